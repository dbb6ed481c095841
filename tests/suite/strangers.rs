//! Files that others wrote: all of them comes back, and `diff` names what was changed.

use crate::markup;
use crate::sandbox::{ELEMENT, Sandbox, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;
use regex::Regex;
use serde_json::Value;
use std::cell::RefCell;
use std::collections::BTreeMap;

fn faults() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.copy("tests/files/faults/receiving");
    sandbox
}

/// Extracts a file, runs its records, and gives them if they make the same objects.
#[track_caller]
fn records(sandbox: &Sandbox, what: &str, file: &str, options: &str) -> Vec<Value> {
    sandbox.ok(&format!(
        "extract {what} {file} {options} --deny-warnings -o back.json"
    ));
    let spec = if what == "--all" { ELEMENT } else { what };
    let back = sandbox.ok(&format!("run {spec} back.json {options} --format xml"));
    assert!(
        markup::same(&sandbox.read(file), &back),
        "{file}:\n{}\n{back}",
        sandbox.read(file)
    );
    serde_json::from_str(&sandbox.read("back.json")).unwrap()
}

fn count(records: &[Value], template: &str) -> usize {
    records
        .iter()
        .filter(|record| record["$template"] == template)
        .count()
}

#[test]
fn what_templates_cannot_say_comes_back_beside_them() {
    let sandbox = faults();
    for (file, parts) in [
        ("id-context.xml", 1),
        ("serial-context.xml", 2),
        ("class-padding.xml", 1),
        ("foreign/f1-own-rd.xml", 0),
        ("foreign/f3-langs.xml", 2),
        ("foreign/f4-extra.xml", 1),
    ] {
        assert_eq!(
            count(&records(&sandbox, "--all", file, ""), "OASIS:Part"),
            parts,
            "{file}"
        );
    }
}

#[test]
fn a_step_that_is_repeated_comes_back_in_its_place() {
    let (sandbox, options) = (
        faults(),
        "--specs repeated-step/task.yaml --refdata repeated-step/acme.yaml",
    );
    sandbox.ok(&format!(
        "run Acme:Task repeated-step/t.csv {options} -o in.xml"
    ));
    for what in ["--all", "Acme:Task"] {
        let all = records(&sandbox, what, "in.xml", options);
        let task = all.iter().find(|record| record["id"] == "T-1").unwrap();
        assert_eq!(task["steps"], serde_json::json!(["Drain", "Wait", "Drain"]));
    }
}

#[test]
fn a_row_that_makes_a_part_and_its_link_comes_back_with_both() {
    let sandbox = faults();
    sandbox.ok("run row-template/bom.yaml row-template/b1.csv -o in.xml");
    let all = records(&sandbox, "row-template/bom.yaml", "in.xml", "");
    let bolt =
        serde_json::json!({"id": "BOLT", "name": "Bolt", "parent": "WING", "quantity": 40.0});
    assert!(all.contains(&bolt), "{all:?}");
}

#[test]
fn a_draft_of_the_senders_classes_lets_templates_find_their_records() {
    let sandbox = faults();
    sandbox.ok("run OASIS:FunctionalElement functions.csv -o own.xml");
    let renamed = Regex::new("<Class>[^<#]*#([A-Z])").unwrap();
    let own = sandbox.read("own.xml");
    sandbox.write(
        "functions.xml",
        &*renamed.replace_all(&own, "<Class>urn:them#Their_$1"),
    );
    for (file, template, wanted) in [
        ("foreign/f1-own-rd.xml", "OASIS:Part", 2),
        ("functions.xml", ELEMENT, 3),
    ] {
        sandbox.ok(&format!("refdata {file} -o sender.yaml"));
        sandbox.ok(&format!(
            "check {file} --refdata sender.yaml --deny-warnings"
        ));
        let all = records(&sandbox, "--all", file, "--refdata sender.yaml");
        assert_eq!(count(&all, template), wanted, "{all:?}");
        assert!(
            all.iter().all(|record| record.get("$block").is_none()),
            "{all:?}"
        );
    }
}

#[test]
fn a_bill_of_materials_comes_back_in_its_mappings_layout() {
    let sandbox = Sandbox::new();
    sandbox.ok("run bom.yaml bom.csv -o in.xml");
    for table in ["back.csv", "back.xlsx"] {
        sandbox.ok(&format!(
            "extract bom.yaml in.xml --deny-warnings -o {table}"
        ));
        let back = sandbox.ok(&format!("run bom.yaml {table} --format xml"));
        assert!(markup::same(&sandbox.read("in.xml"), &back));
    }
    let table = sandbox.read("back.csv");
    assert!(
        table.contains("Level,Part No.,Rev,Description,Qty Per,UM"),
        "{table}"
    );
    assert!(
        table.contains("2,700-0019,A,\"Hose, 19 mm\",1.8,m"),
        "{table}"
    );
}

/// One of the matches of a pattern.
fn one_of<'t>(pattern: &str, text: &'t str, pick: Index) -> Option<regex::Captures<'t>> {
    let mut all: Vec<_> = Regex::new(pattern).unwrap().captures_iter(text).collect();
    (!all.is_empty()).then(|| all.swap_remove(pick.index(all.len())))
}

const EDITS: [&str; 4] = [
    "move a reference",
    "add an object",
    "rename a class",
    "remove a value",
];

/// The edited text, and what `diff` must say of it.
fn edited(text: &str, edit: &str, [first, second]: [Index; 2]) -> Option<(String, &'static str)> {
    let (found, new, said) = match edit {
        "move a reference" => {
            let reference = one_of(r#"Ref="([^"]*)""#, text, first)?.get(1)?;
            let target = format!(r#"(<\w+) uid="{}"( xsi:type="[^"]*")?"#, reference.as_str());
            let target = one_of(&target, text, first)?;
            let kind = target.get(2).map_or("", |kind| kind.as_str());
            let other = one_of(
                &format!(r#"{} uid="([^"]*)"{kind}"#, &target[1]),
                text,
                second,
            )?;
            (reference, other[1].to_owned(), " from ")
        }
        "add an object" => {
            let (before, new) = *second.get(&[
                ("()</DataContainer>", r#"<Address uid="new"><Town>Novel</Town></Address>"#),
                ("()</Id>", r#"<Identifier uid="new" id="Novel"/>"#),
                ("()</Description>", r#"<Descriptor uid="new"><LocalizedString uid="newer">Novel</LocalizedString></Descriptor>"#),
            ]);
            (
                one_of(before, text, first)?.get(1)?,
                new.to_owned(),
                "Novel",
            )
        }
        "rename a class" => {
            let class = one_of("<(?:Class|Individual)>([^<]*)", text, first)?.get(1)?;
            (class, "urn:them#Novel".to_owned(), "Novel")
        }
        _ => {
            let optional = r#" (idRoleRef|idContextRef|lang)="[^"]*"|<ClassifiedAs>.*?</ClassifiedAs>|<Description>.*?</Description>|<Quantity>.*?</Quantity>|<EndBound>.*?</EndBound>"#;
            (one_of(optional, text, first)?.get(0)?, String::new(), "")
        }
    };
    (found.as_str() != new).then(|| {
        (
            [&text[..found.start()], &new, &text[found.end()..]].concat(),
            said,
        )
    })
}

#[test]
fn an_edited_file_comes_back_and_its_diff_is_that_edit() {
    let (sandbox, classes) = (Sandbox::new(), "--refdata acme-refdata.yaml");
    let good = [
        sandbox.ok(&format!(
            "run {ELEMENT} aircraft.json {classes} --format xml"
        )),
        sandbox.ok("run bom.yaml bom.csv --format xml"),
        sandbox.ok("run support.yaml support.xlsx --format xml"),
    ];
    let tried = RefCell::new(BTreeMap::<&str, usize>::new());
    let choices = (
        any::<Index>(),
        proptest::sample::select(&EDITS[..]),
        any::<[Index; 2]>(),
    );
    let outcome = TestRunner::new(seeded(160)).run(&choices, |(file, edit, picks)| {
        let old = file.get(&good);
        let Some((new, said)) = edited(old, edit, picks) else {
            return Ok(());
        };
        sandbox.write("old.xml", old).write("new.xml", &new);
        if sandbox.run(&["check", "new.xml"]).code != 0 || markup::same(old, &new) {
            return Ok(());
        }
        *tried.borrow_mut().entry(edit).or_default() += 1;
        records(&sandbox, "--all", "new.xml", classes);
        let outcome = sandbox.run(&["diff", "old.xml", "new.xml"]);
        let at = old
            .bytes()
            .zip(new.bytes())
            .take_while(|(one, other)| one == other)
            .count();
        let context = format!(
            "{edit} at {}\n{}",
            &new[at - 80..(at + 80).min(new.len())],
            outcome.stdout
        );
        prop_assert_eq!(outcome.code, 1, "{}", context);
        // A wrapper that is removed takes all its items along, and each is a line about the same subject.
        let mut subjects: Vec<_> = outcome
            .stdout
            .lines()
            .map(|line| line.split(": ").next())
            .collect();
        if edit == "remove a value" {
            subjects.dedup();
        }
        prop_assert!(
            subjects.len() == 1 && outcome.stdout.contains(said),
            "{}",
            context
        );
        Ok(())
    });
    outcome.unwrap();
    let tried = tried.into_inner();
    println!("{tried:?}");
    assert!(EDITS.iter().all(|edit| tried[edit] >= 15), "{tried:?}");
}

#[test]
fn order_and_uids_are_no_difference() {
    let sandbox = Sandbox::new();
    let text = sandbox.ok("run bom.yaml bom.csv --format xml");
    let mut lines: Vec<_> = text.lines().collect();
    let is_root = |line: &&str| line.contains(" uid=");
    let (first, last) = (
        lines.iter().position(is_root).unwrap(),
        lines.iter().rposition(is_root).unwrap(),
    );
    lines[first..=last].reverse();
    sandbox
        .write("old.xml", &text)
        .write("new.xml", lines.join("\n").replace("=\"_", "=\"other"));
    assert_eq!(sandbox.ok("diff old.xml new.xml"), "");
}

#[test]
fn diff_speaks_of_ids_and_mentions_the_header_without_counting_it() {
    let sandbox = Sandbox::new();
    sandbox.ok("run bom.yaml bom.csv --header name=D1 -o old.xml");
    sandbox.ok("run bom.yaml bom.csv --header name=D2 -o same.xml");
    assert_eq!(
        sandbox.ok("diff old.xml same.xml"),
        "(header: name changed from \"D1\" to \"D2\")\n"
    );
    let impeller = "..2,300-0071,A,Impeller,1,EA,88.10\n";
    let table = sandbox
        .read("bom.csv")
        .replace(impeller, "")
        .replace(",1.8,", ",2.5,");
    sandbox.write(
        "new.csv",
        table.replace("..2,900-0530", &format!("{impeller}..2,900-0530")),
    );
    sandbox.ok("run bom.yaml new.csv --header name=D1 -o new.xml");
    let outcome = sandbox.run(&["diff", "old.xml", "new.xml", "--format", "json"]);
    let report: Value = serde_json::from_str(&outcome.stdout).unwrap();
    let mut changes: Vec<_> = report["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|change| change["text"].as_str().unwrap())
        .collect();
    changes.sort_unstable();
    let expected = [
        "300-0071: moved from 200-1180 to 200-1215",
        "700-0019 in 200-1215: quantity changed from \"1.8 Metre\" to \"2.5 Metre\"",
    ];
    assert_eq!((outcome.code, changes), (1, expected.to_vec()));
    assert_eq!(sandbox.run(&["diff", "old.xml", "bom.csv"]).code, 2);
}

#[test]
fn a_file_with_faults_can_be_viewed() {
    let sandbox = Sandbox::new();
    let text = sandbox.ok("run bom.yaml bom.csv --format xml");
    let text = text.replacen(
        "<InitialContext uidRef=\"",
        "<InitialContext uidRef=\"gone",
        1,
    );
    sandbox.write("in.xml", text.replace("Impeller", "&lt;/script>"));
    assert!(
        sandbox
            .ok("view in.xml")
            .contains("├─ 300-0071  </script>  version A  × 1 Each")
    );
    let page = sandbox.ok("view in.xml --format html");
    assert!(page.contains("gone_"));
    assert_eq!(
        page.matches("</script>").count(),
        page.matches("<script").count()
    );
}

#[test]
fn the_header_survives_extract_and_run_in_both_models() {
    let fields = "--header name=D-1 --header 'author=A & B' --header author.address=Quay --header \
                  author.address=Ely --header organization=ACME --header timeStamp=2026-03-01 \
                  --header documentation=<none>";
    for model in ["psm", "ap239"] {
        let sandbox = Sandbox::new();
        sandbox.ok(&format!(
            "run bom.yaml bom.csv --model {model} {fields} -o in.xml"
        ));
        let header = |xml: &str| {
            xml.split_once("<Header>")
                .unwrap()
                .1
                .split_once("</Header>")
                .unwrap()
                .0
                .to_owned()
        };
        let first = header(&sandbox.read("in.xml"));
        assert!(
            first.contains("A &amp; B")
                && first.contains("2026-03-01T00:00:00Z")
                && first.contains("plcs-engine")
        );
        assert!(sandbox.ok("view in.xml").starts_with("name: D-1\n"));
        for data in ["back.json", "back.csv", "back.xlsx"] {
            sandbox.ok(&format!("extract --all in.xml --deny-warnings -o {data}"));
            let back = sandbox.ok(&format!(
                "run OASIS:Part {data} --model {model} --format xml"
            ));
            assert_eq!(header(&back), first, "{model} through {data}");
        }
        sandbox.write(
            "bad.xml",
            sandbox
                .read("in.xml")
                .replace("2026-03-01T00:00:00Z", "March"),
        );
        assert_eq!(sandbox.run(&["check", "bad.xml"]).code, 1);
    }
}
