//! A model that is imported from schemas in the older style, with `keyref` and an envelope of its own.

use crate::markup;
use crate::sandbox::{Sandbox, assert_findings};

fn schemas() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.copy("tests/files/schemas");
    sandbox
}

#[test]
fn an_import_that_is_not_given_is_named() {
    let sandbox = schemas();
    let (code, _, findings) = sandbox.findings(&["import", "yard.xsd", "-o", "yard"]);
    assert_findings(
        &findings,
        &["error[missing-import] yard.xsd:4: … common.xsd"],
    );
    assert!(code == 1 && !sandbox.path("yard").exists());
}

#[test]
fn the_model_checks_a_file_and_gives_it_back() {
    let sandbox = schemas();
    let (_, _, findings) = sandbox.findings(&["import", "yard.xsd", "common.xsd", "-o", "yard"]);
    assert_findings(&findings, &["warning[not-carried] yard.xsd:24: … any"]);
    let file = sandbox.read("yard.xml");
    sandbox.ok("extract --all yard.xml --model yard --deny-warnings -o back.json");
    assert!(markup::same(
        &file,
        &sandbox.ok("run Ship back.json --model yard --format xml")
    ));
    for (old, new, expected) in [
        (
            "uidRef=\"dock\"",
            "uidRef=\"ship\"",
            "error[wrong-reference] bad.xml:5:",
        ),
        ("ketch", "yawl", "error[constraint] bad.xml:5: … sloop"),
        ("P3D", "3 days", "error … bad.xml:5:"),
    ] {
        sandbox.write("bad.xml", file.replace(old, new));
        assert_findings(
            &sandbox.findings(&["check", "bad.xml", "--model", "yard"]).2,
            &[expected],
        );
    }
}
