//! What `run` writes, and what it leaves alone.

use crate::graph;
use crate::sandbox::{ELEMENT, Sandbox};
use plcs_engine::{Engine, Input};
use serde_json::{Value, json};
use std::io::Read;
use std::process::Stdio;

const AIRCRAFT: &str = "run OASIS:FunctionalElement aircraft.json --refdata acme-refdata.yaml";

/// Enough records to be read and written on several threads.
fn many(count: usize) -> String {
    (0..count)
        .map(|at| {
            format!(
                "{}\n",
                json!({"ids": format!("F-{at}"), "names": format!("Function {at}")})
            )
        })
        .collect()
}

#[test]
fn the_aircraft_has_its_objects() {
    let sandbox = Sandbox::new();
    let census = graph::census(&sandbox.ok(AIRCRAFT));
    let expected = [
        ("FunctionalElement", 3),
        ("FunctionalElementUsage", 2),
        ("DatedEffectivity", 1),
        ("BreakdownElement", 1),
        ("BreakdownElementVersion", 2),
        ("ItemDesignAssociation", 2),
        ("PhysicalElement", 1),
        ("Organization", 1),
    ];
    assert_eq!(expected.map(|(block, _)| (block, census[block])), expected);
    sandbox.ok(&format!("{AIRCRAFT} -o out.xml"));
    assert_eq!(
        sandbox.read("out.xml").matches("Maintenance cost").count(),
        1
    );
}

#[test]
fn the_order_of_the_records_does_not_matter() {
    let sandbox = Sandbox::new();
    let (first, mut records) = (
        sandbox.ok(AIRCRAFT),
        serde_json::from_str::<Vec<Value>>(&sandbox.read("aircraft.json")).unwrap(),
    );
    records.reverse();
    for _ in 0..records.len() {
        sandbox.write("aircraft.json", serde_json::to_string(&records).unwrap());
        assert!(graph::same(&first, &sandbox.ok(AIRCRAFT)));
        records.rotate_left(1);
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let sandbox = Sandbox::new();
    sandbox.write("many.json", many(20_000));
    for format in ["xml", "json"] {
        let line = format!("{AIRCRAFT} many.json --format {format}");
        assert!(sandbox.ok(&line) == sandbox.ok(&line));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn one_core_gives_the_same_bytes_as_several() {
    let sandbox = Sandbox::new();
    let line = format!("run {ELEMENT} many.json --format xml");
    let several = sandbox.write("many.json", many(20_000)).ok(&line);
    let allowed = rustix::thread::sched_getaffinity(None).unwrap();
    let mut one = rustix::thread::CpuSet::new();
    one.set((0..).find(|&core| allowed.is_set(core)).unwrap());
    rustix::thread::sched_setaffinity(None, &one).unwrap();
    let single = sandbox.ok(&line);
    rustix::thread::sched_setaffinity(None, &allowed).unwrap();
    assert!(single == several);
}

#[test]
fn an_error_leaves_the_output_file_as_it_was() {
    let sandbox = Sandbox::new();
    sandbox
        .write("out.xml", "before")
        .write("bad.json", r#"[{"ids": "1"}, {"names": "No id"}]"#);
    assert_eq!(
        sandbox
            .run(&["run", ELEMENT, "bad.json", "-o", "out.xml"])
            .code,
        1
    );
    assert_eq!(sandbox.read("out.xml"), "before");
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_nothing() {
    let sandbox = Sandbox::new();
    sandbox
        .write("many.json", many(5_000))
        .write("folder/out.xml", "before");
    // With the signal ignored, the limit on file size refuses a write as a full disk does. Otherwise it kills.
    for (trap, code) in [("trap '' XFSZ;", Some(2)), ("", None)] {
        let script = format!(
            "{trap} ulimit -c 0; ulimit -f 200; exec \"$0\" run {ELEMENT} many.json -o \
             folder/out.xml"
        );
        let mut shell = std::process::Command::new("sh");
        let output = shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_engine")])
            .current_dir(sandbox.path(""))
            .output()
            .unwrap();
        assert_eq!(output.status.code(), code);
        assert_eq!(sandbox.read("folder/out.xml"), "before");
        assert!(
            !cfg!(target_os = "linux")
                || std::fs::read_dir(sandbox.path("folder")).unwrap().count() == 1
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let sandbox = Sandbox::new();
    let mut command =
        sandbox
            .write("many.json", many(5_000))
            .command(&["run", ELEMENT, "many.json"]);
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (output.status.code(), &output.stderr[..]),
        (Some(2), &b""[..])
    );
}

#[test]
fn standard_input_is_read_in_any_format() {
    let sandbox = Sandbox::new();
    for text in ["{\"ids\": \"28\"}", "- ids: 28\n", "ids\n28\n"] {
        let input = std::fs::File::open(sandbox.write("input", text).path("input")).unwrap();
        let output = sandbox
            .command(&["run", ELEMENT, "-"])
            .stdin(input)
            .output()
            .unwrap();
        assert!(
            String::from_utf8(output.stdout)
                .unwrap()
                .contains(r#""idString":"28""#),
            "{text}"
        );
    }
}

#[test]
fn many_errors_of_a_kind_are_summed_up_but_all_in_json() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.json", "{\"names\": \"No id\"}\n".repeat(3_000));
    let text = sandbox.run(&["run", ELEMENT, "bad.json"]).stderr;
    assert!(
        text.matches("is missing").count() <= 11 && text.contains("2990"),
        "{text}"
    );
    assert_eq!(
        sandbox.findings(&["run", ELEMENT, "bad.json"]).2.len(),
        3_000
    );
}

#[test]
fn the_library_writes_what_the_command_does() {
    let sandbox = Sandbox::new();
    let mut engine = Engine::builder()
        .reference_data(sandbox.path("acme-refdata.yaml"))
        .build()
        .unwrap();
    let (exchange, mut xml) = (
        engine
            .run(
                ELEMENT,
                [Input::read(sandbox.path("aircraft.json")).unwrap()],
            )
            .unwrap(),
        Vec::new(),
    );
    exchange.write_xml(&mut xml).unwrap();
    assert_eq!(
        String::from_utf8(xml).unwrap(),
        sandbox.ok(&format!("{AIRCRAFT} --format xml"))
    );
}
