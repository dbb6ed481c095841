//! What `-o` may replace, and what it keeps of that.
#![cfg(unix)]

use crate::sandbox::{Sandbox, assert_findings, words};
use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};

const RUN: &str = "run OASIS:FunctionalElement functions.csv";

#[test]
fn a_log_that_standard_output_is_added_to_is_kept() {
    let sandbox = Sandbox::new();
    let log = fs::File::options()
        .append(true)
        .open(sandbox.write("log", "earlier\n").path("log"))
        .unwrap();
    let line = format!("{RUN} --format json -o /dev/stdout");
    assert!(
        sandbox
            .command(&words(&line))
            .stdout(log)
            .status()
            .unwrap()
            .success()
    );
    assert!(sandbox.read("log").starts_with("earlier\n{\"objects\""));
}

#[test]
fn no_input_is_replaced() {
    let sandbox = Sandbox::new();
    sandbox.write("own/a.yaml", "template: Own:A\nbasedOn: OASIS:Part\n");
    for (more, file) in [
        ("", "functions.csv"),
        ("--refdata acme-refdata.yaml", "acme-refdata.yaml"),
        ("--specs own", "own/a.yaml"),
    ] {
        let (before, line) = (
            sandbox.read(file),
            format!("{RUN} {more} --format xml -o ./{file}"),
        );
        assert_findings(
            &sandbox.findings(&words(&line)).2,
            &["error[usage] … both an input and the output"],
        );
        assert_eq!(sandbox.read(file), before);
    }
}

#[test]
fn a_link_to_no_file_stays_a_link() {
    let sandbox = Sandbox::new();
    symlink("real.xml", sandbox.path("link.xml")).unwrap();
    sandbox.ok(&format!("{RUN} -o link.xml"));
    assert!(
        sandbox.path("link.xml").is_symlink() && sandbox.read("real.xml").contains("Provide fuel")
    );
}

#[test]
fn a_replaced_file_keeps_its_owner_and_its_permissions() {
    let sandbox = Sandbox::new();
    let path = sandbox.write("out.xml", "before").path("out.xml");
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    // Only root can give a file away, and only some file systems have access lists.
    _ = chown(&path, Some(4321), Some(4321));
    #[cfg(target_os = "linux")]
    let access_list = {
        const NAME: &str = "system.posix_acl_access";
        let entries: [(u16, u16, u32); 5] =
            [(1, 6, !0), (2, 4, 77), (4, 4, !0), (16, 4, !0), (32, 0, !0)];
        let bytes = entries.iter().flat_map(|(tag, rights, id)| {
            [
                &tag.to_le_bytes()[..],
                &rights.to_le_bytes(),
                &id.to_le_bytes(),
            ]
            .concat()
        });
        let list: Vec<u8> = 2_u32.to_le_bytes().into_iter().chain(bytes).collect();
        _ = rustix::fs::setxattr(&path, NAME, &list, rustix::fs::XattrFlags::empty());
        || {
            let mut value = [0; 64];
            rustix::fs::getxattr(&path, NAME, &mut value[..])
                .ok()
                .map(|_| value)
        }
    };
    #[cfg(not(target_os = "linux"))]
    let access_list = || ();
    let access = || {
        fs::metadata(&path)
            .map(|file| (file.uid(), file.gid(), file.mode(), access_list()))
            .unwrap()
    };
    let before = access();
    sandbox.ok(&format!("{RUN} -o out.xml"));
    assert!(sandbox.read("out.xml").contains("Provide fuel"));
    assert_eq!(access(), before);
}

#[test]
fn the_site_loses_its_stale_pages_and_nothing_else() {
    let sandbox = Sandbox::new();
    sandbox
        .write("own/a.yaml", "template: Own:A\nbasedOn: OASIS:Part\n")
        .ok("doc --specs own -o site");
    assert!(sandbox.path("site/Own.A.html").exists());
    sandbox
        .write("site/Own.Notes.html", "mine")
        .ok("doc -o site");
    assert!(!sandbox.path("site/Own.A.html").exists());
    assert_eq!(sandbox.read("site/Own.Notes.html"), "mine");
}
