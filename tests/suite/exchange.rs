//! `engine check`: files as others write them pass, and each planted fault is found on its line.

use crate::sandbox::{Sandbox, assert_findings, project};

fn partner() -> String {
    std::fs::read_to_string(project("tests/files/partner.xml")).unwrap()
}

fn check(bytes: impl AsRef<[u8]>) -> (i32, String, Vec<String>) {
    Sandbox::new()
        .write("in.xml", bytes)
        .findings(&["check", "in.xml"])
}

/// Replaces text that stands once in the file, and expects one finding on that line.
#[track_caller]
fn plant(old: &str, new: &str, finding: &str) {
    let good = partner();
    assert_eq!(good.matches(old).count(), 1, "{old}");
    let line = good[..good.find(old).unwrap()].matches('\n').count() + 1;
    let (severity, rest) = finding.split_once(' ').unwrap();
    let (code, _, findings) = check(good.replace(old, new));
    assert_findings(&findings, &[&format!("{severity} in.xml:{line}: … {rest}")]);
    assert_eq!(code, i32::from(severity.starts_with("error")));
}

#[test]
fn a_partners_file_passes_and_is_counted() {
    let (code, census, findings) = check(partner());
    assert_findings(&findings, &[]);
    assert!(
        code == 0
            && census.contains("2 FunctionalElement\n")
            && census.contains("1 FunctionalElementUsage\n"),
        "{census}"
    );
}

#[test]
fn any_encoding_gives_the_same_text() {
    let utf16 = format!("\u{feff}{}", partner().replace("UTF-8", "UTF-16"))
        .encode_utf16()
        .flat_map(u16::to_be_bytes)
        .collect();
    let latin = partner()
        .replace("UTF-8", "ISO-8859-1")
        .chars()
        .map(|character| character as u8)
        .collect();
    for bytes in [partner().into_bytes(), utf16, latin] {
        let outcome = Sandbox::new().write("in.xml", bytes).run(&[
            "ocl",
            "LocalizedString.allInstances().value->asSet()",
            "--in",
            "in.xml",
        ]);
        assert_eq!(
            outcome.stdout,
            "Set{'Bränsle & <luft>', 'Store fuel at Acme'}\n"
        );
    }
}

#[test]
fn a_partners_file_is_extracted() {
    let records = Sandbox::new()
        .write("in.xml", partner())
        .ok("extract --all in.xml --deny-warnings");
    assert!(
        records.contains(r#""ids":"28","descriptions":"Bränsle & <luft>""#)
            && records.contains(r#""parent":"28","child":"28-10""#),
        "{records}"
    );
}

#[test]
fn unknown_and_misplaced_elements() {
    plant(
        "<!-- more of 28 -->",
        "<Colour/>",
        "error[unknown-element] Colour",
    );
    plant(
        "<!-- more of 28 -->",
        "<Description><Descriptor \
         uid='late'><LocalizedString>x</LocalizedString></Descriptor></Description>",
        "error[misplaced-element] Description",
    );
    plant(
        "<!-- more roots -->",
        "<Identifier uid='stray' id='x'/>",
        "error[misplaced-element] Identifier",
    );
    plant(
        "<!-- more roots -->",
        "<Adress uid='typo'/>",
        "error[unknown-element] `Address`",
    );
}

#[test]
fn multiplicities() {
    plant(
        "<Related uidRef=\"store-view\"/>",
        "",
        "error[multiplicity] `related` [1] … has 0",
    );
    plant(
        "<Related uidRef=\"store-view\"/>",
        "<Related uidRef='store-view'/><Related uidRef='fuel-view'/>",
        "error[multiplicity] this is number 2",
    );
}

#[test]
fn bad_values() {
    plant(
        "2024-03-01T00:00:00Z",
        "2024-02-30T00:00:00Z",
        "error[bad-date] 2024-02-30",
    );
    plant(
        "2024-03-01T00:00:00Z",
        "2024-03-01T00:00:00+01:00",
        "error[bad-date] XSDDATETIME",
    );
    plant(
        "lang=\"sv\"",
        "lang=\"sv_SE\"",
        "error[constraint] XSDLANGUAGE",
    );
}

#[test]
fn uids_and_references() {
    plant(
        "<!-- more roots -->",
        "<Address uid='fuel'/>",
        "error[repeated-uid] `fuel`",
    );
    plant(
        "<Related uidRef=\"store-view\"/>",
        "<Related uidRef='stor-view'/>",
        "error[dangling-reference] `stor-view`",
    );
    plant(
        "<Related uidRef=\"store-view\"/>",
        "<Related uidRef='period'/>",
        "error[wrong-reference] DatedEffectivity",
    );
}

#[test]
fn rules_and_classes() {
    plant(
        "id=\"28-10\"",
        "id=\"28\"",
        "error[constraint] rule ur1 of Identifier … line",
    );
    plant(
        "#Support_stage",
        "#Home_made_stage",
        "warning[unknown-class] Home_made_stage",
    );
}

#[test]
fn nothing_outside_the_file_is_loaded() {
    let sandbox = Sandbox::new();
    sandbox.write("secret.txt", "classified").write(
        "in.xml",
        partner().replace(
            "<!ENTITY firm \"Acme\">",
            "<!ENTITY firm SYSTEM \"secret.txt\">",
        ),
    );
    let (code, _, findings) = sandbox.findings(&["check", "in.xml"]);
    assert_eq!(code, 1);
    assert_findings(&findings, &["firm"]);
}

#[test]
fn a_file_that_is_cut_off_or_is_other_xml_is_refused() {
    assert_findings(
        &check(&partner()[..partner().find("<!-- more roots").unwrap()]).2,
        &["error[syntax]"],
    );
    assert_eq!(check("<html><body/></html>").0, 1);
}

#[test]
fn json_findings_go_to_standard_output() {
    let outcome = Sandbox::new()
        .write("in.xml", partner().replace("id=\"28-10\"", "id=\"28\""))
        .run(&["check", "in.xml", "--format", "json"]);
    let findings: serde_json::Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!((outcome.code, &findings[0]["rule"]), (1, &"ur1".into()));
}
