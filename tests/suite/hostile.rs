//! Input that is too large, too deep or plain noise is refused with a message, and deep data that is valid works.

use crate::sandbox::{ELEMENT, Sandbox, assert_findings, files_under, project, seeded};
use plcs_engine::{Engine, Input};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use std::cell::RefCell;
use std::io::Write;

#[track_caller]
fn refused(file: &str, content: impl AsRef<[u8]>, arguments: &[&str], finding: &str) {
    let (code, _, findings) = Sandbox::new()
        .write(file, content)
        .write("one.csv", "ids\n1\n")
        .findings(arguments);
    assert_findings(&findings, &[finding]);
    assert_eq!(code, 1);
}

#[test]
fn nesting_has_a_limit() {
    for file in ["deep.json", "deep.yaml"] {
        refused(
            file,
            "[".repeat(100_000),
            &["run", ELEMENT, file],
            "error[limit] … nesting limit",
        );
    }
}

#[test]
fn aliases_have_a_limit() {
    let level = |at: usize| {
        format!(
            "a{at}: &a{at} [{}]\n",
            vec![format!("*a{}", at - 1); 10].join(", ")
        )
    };
    let text = "a0: &a0 x\n".to_owned() + &(1..12).map(level).collect::<String>();
    refused(
        "laughs.yaml",
        &text,
        &["run", ELEMENT, "laughs.yaml"],
        "error[limit] … alias",
    );
    refused(
        "laughs.yaml",
        format!("template: T:T\n{text}"),
        &["lint", "laughs.yaml"],
        "error[limit] … alias",
    );
}

#[test]
fn entities_have_a_limit() {
    let level = |at: usize| {
        format!(
            "<!ENTITY e{at} \"{}\">",
            format!("&e{};", at - 1).repeat(10)
        )
    };
    let text = format!(
        "<!DOCTYPE r [<!ENTITY e0 \"laugh\">{}]><r a=\"&e11;\">&e11;</r>",
        (1..12).map(level).collect::<String>()
    );
    refused(
        "laughs.xml",
        &text,
        &["check", "laughs.xml"],
        "error[limit] … entit",
    );
    refused(
        "laughs.owl",
        &text,
        &["run", ELEMENT, "one.csv", "--refdata", "laughs.owl"],
        "error[limit] … entit",
    );
}

#[test]
fn workbooks_and_cells_have_limits() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive
        .start_file(
            "xl/sharedStrings.xml",
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
    (0..160).for_each(|_| archive.write_all(&vec![b' '; 1 << 20]).unwrap());
    refused(
        "bomb.xlsx",
        archive.finish().unwrap().into_inner(),
        &["run", ELEMENT, "bomb.xlsx"],
        "error[limit]",
    );
    refused(
        "wide.csv",
        format!("ids\n{}\n", "x".repeat(2 << 20)),
        &["run", ELEMENT, "wide.csv"],
        "error[limit] … cell size limit",
    );
}

#[test]
fn a_chain_a_hundred_thousand_deep_runs_and_comes_back() {
    let sandbox = Sandbox::new();
    let rows: String = (0..100_000)
        .rev()
        .map(|at| format!("N{},Node,N{at}\n", at + 1))
        .collect();
    sandbox
        .write("chain.csv", format!("code,title,parent\n{rows}N0,Root,\n"))
        .ok("run CodedFunction.yaml chain.csv -o out.xml --deny-warnings");
    assert_eq!(
        sandbox
            .ok("extract CodedFunction.yaml out.xml --deny-warnings")
            .matches("\"parent\"")
            .count(),
        100_000
    );
}

type Edits = Vec<(Index, usize, Vec<u8>)>;

/// Cuts and insertions, of bytes that mean something in one format or another.
fn edits() -> impl Strategy<Value = Edits> {
    let byte = prop_oneof![4 => prop::sample::select(&b"\"'\\,;:{}[]<>&*!|#$-.=/ \t\r\n0e"[..]), 1 => any::<u8>()];
    vec((any::<Index>(), 0..12_usize, vec(byte, 0..4)), 1..5)
}

fn damaged(mut bytes: Vec<u8>, edits: &Edits) -> Vec<u8> {
    for (place, cut, inserted) in edits {
        let at = place.index(bytes.len() + 1);
        bytes.splice(at..(at + cut).min(bytes.len()), inserted.iter().copied());
    }
    bytes
}

/// A workbook whose parts are damaged inside an archive that is sound.
fn damaged_inside(workbook: &[u8], part: &Index, edits: &Edits) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(std::io::Cursor::new(workbook)).unwrap();
    let (mut new, chosen) = (
        zip::ZipWriter::new(std::io::Cursor::new(Vec::new())),
        part.index(old.len()),
    );
    for at in 0..old.len() {
        let (mut file, mut bytes) = (old.by_index(at).unwrap(), Vec::new());
        std::io::copy(&mut file, &mut bytes).unwrap();
        new.start_file(
            String::from_utf8_lossy(file.name_raw()),
            zip::write::SimpleFileOptions::default(),
        )
        .unwrap();
        new.write_all(&if at == chosen {
            damaged(bytes, edits)
        } else {
            bytes
        })
        .unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
fn no_bytes_make_a_data_reader_panic() {
    let sandbox = Sandbox::new();
    sandbox.ok("run OASIS:FunctionalElement aircraft.json --refdata acme-refdata.yaml -o out.xml");
    let records: serde_json::Value = serde_json::from_str(&sandbox.read("aircraft.json")).unwrap();
    sandbox.write("aircraft.yaml", serde_yaml::to_string(&records).unwrap());
    for ending in ["csv", "xlsx"] {
        sandbox.ok(&format!(
            "extract --all out.xml --refdata acme-refdata.yaml -o aircraft.{ending}"
        ));
    }
    let engine = RefCell::new(
        Engine::builder()
            .reference_data(sandbox.path("acme-refdata.yaml"))
            .build()
            .unwrap(),
    );
    proptest!(seeded(500), |(edits in edits(), part: Index, noise in vec(any::<u8>(), 0..64))| {
        for name in ["aircraft.json", "aircraft.yaml", "aircraft.csv", "aircraft.xlsx"] {
            let sample = std::fs::read(sandbox.path(name)).unwrap();
            let inside = name.ends_with("xlsx").then(|| damaged_inside(&sample, &part, &edits));
            for bytes in [damaged(sample, &edits), noise.clone()].into_iter().chain(inside) {
                match engine.borrow_mut().run(ELEMENT, [Input::new(name, bytes)]) {
                    Ok(exchange) => exchange.write_xml(std::io::sink()).unwrap(),
                    Err(report) => prop_assert!(report.to_string().contains("error")),
                }
            }
        }
    });
}

/// The sandbox fails on any exit code but 0, 1 and 2.
#[test]
fn no_bytes_make_a_command_panic() {
    let (sandbox, specs) = (Sandbox::new(), files_under(&project("specs/templates")));
    proptest!(seeded(150), |(edits in edits(), spec: Index)| {
        let copy = |from: &std::path::Path, to| _ = sandbox.write(to, damaged(std::fs::read(from).unwrap(), &edits));
        copy(&specs[spec.index(specs.len())], "own/spec.yaml");
        copy(&project("tests/files/partner.xml"), "in.xml");
        copy(&project("tests/files/classes.ttl"), "in.ttl");
        copy(&project("tests/files/classes.owl"), "in.owl");
        for line in ["lint own/spec.yaml", "check in.xml", "extract --all in.xml", "lint in.ttl in.owl"] {
            let outcome = sandbox.run(&line.split(' ').collect::<Vec<_>>());
            prop_assert!(outcome.code == 0 || outcome.stderr.contains("help:"), "{line}: {}", outcome.stderr);
        }
    });
}
