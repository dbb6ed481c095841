//! Files large enough to be read and matched in halves. The halves must never show in a result.

use crate::markup;
use crate::sandbox::{ELEMENT, Sandbox};
use serde_json::{Value, json};

const COUNT: usize = 2400;

/// The file of some records, which is past the size from which two cores read it.
fn file(sandbox: &Sandbox, records: impl Iterator<Item = Value>) -> String {
    let lines: String = records.map(|record| format!("{record}\n")).collect();
    let xml = sandbox
        .write("in.json", lines)
        .ok(&format!("run {ELEMENT} in.json --format xml"));
    assert!(xml.len() > 1 << 20);
    xml
}

fn element(at: usize) -> Value {
    json!({"ids": format!("F-{at}"), "names": format!("Function {at}"), "versionId": "A"})
}

/// Replaces the last place where some text stands.
fn near_end(xml: &str, old: &str, new: &str) -> String {
    let (before, after) = xml.rsplit_once(old).unwrap();
    format!("{before}{new}{after}")
}

#[test]
fn reading_in_halves_finds_what_reading_from_the_start_does() {
    let sandbox = Sandbox::new();
    let good = file(&sandbox, (0..COUNT).map(element));
    let starts: Vec<_> = good
        .match_indices("<FunctionalElement ")
        .map(|found| found.0)
        .collect();
    let [early, late] = [starts[COUNT / 4], starts[3 * COUNT / 4]];
    let around_middle = |open: &str, close: &str| {
        let (before, middle, after) = (&good[..early], &good[early..late], &good[late..]);
        format!("{before}{open}{middle}{close}{after}")
    };
    let first_uid = good[starts[0]..].split('"').nth(1).unwrap();
    let container = good.lines().find(|line| line.contains("<DataContainer"));
    let second_container = format!("</DataContainer>{}", container.unwrap());
    let twin = format!("<Organization uid=\"{first_uid}\"/></DataContainer>");
    let cases = [
        (0, good.clone()),
        (0, good.replace(">\n", ">")),
        (0, around_middle("<!--", "-->")),
        (0, around_middle(&second_container, "")),
        (0, around_middle("", &second_container)),
        (0, format!("{good}<!-- the end -->")),
        (1, around_middle("<![CDATA[", "]]>")),
        (1, around_middle("<Group>", "</Group>")),
        (1, around_middle("<Colour/>", "<Colour/>")),
        (1, around_middle("", "<p:Colour/>")),
        (1, near_end(&good, "</DataContainer>", &twin)),
        (1, near_end(&good, "classRef=\"", "classRef=\"none")),
        (1, near_end(&good, "</Id>", "</Name>")),
        (1, near_end(&good, "</DataContainer>", "")),
        (1, format!("{good}<Uos/>")),
        (1, format!("{good}more")),
        (1, good[..late].to_owned()),
    ];
    for (number, (code, xml)) in cases.iter().enumerate() {
        // A file that declares an entity is read from its start alone.
        let prologs = ["", "<!DOCTYPE Uos [<!ENTITY e 'e'>]>"];
        let [halves, whole] = prologs.map(|prolog| {
            let xml = xml.replacen("?>", &format!("?>{prolog:40}"), 1);
            sandbox.write("in.xml", xml).findings(&["check", "in.xml"])
        });
        assert_eq!(halves, whole, "case {number}");
        assert_eq!(halves.0, *code, "case {number}: {halves:?}");
    }
}

#[test]
fn records_that_share_objects_across_the_halves_come_back() {
    let sandbox = Sandbox::new();
    // Each id has two versions, so a link to one needs a made-up name.
    let versions = ["A", "B"].into_iter().flat_map(|version| {
        (0..COUNT / 2).map(move |at| {
            let mut record = element(at);
            record["versionId"] = version.into();
            record["$id"] = format!("{version}{at}").into();
            record
        })
    });
    let links = (2..COUNT).map(|at| {
        let version = ["A", "B"][at % 2];
        json!({
            "$template": "OASIS:FunctionalBreakdownStructure",
            "parent": format!("{version}{}", at / 16),
            "child": format!("{version}{}", at / 2),
        })
    });
    let xml = file(&sandbox, versions.chain(links));
    let extracted = sandbox
        .write("in.xml", &xml)
        .ok("extract --all in.xml --deny-warnings");
    let records: Vec<Value> = serde_json::from_str(&extracted).unwrap();
    let count = |template: &str| {
        let is_it = |record: &&Value| record["$template"] == template;
        records.iter().filter(is_it).count()
    };
    assert_eq!(count(ELEMENT), COUNT);
    assert_eq!(count("OASIS:FunctionalBreakdownStructure"), COUNT - 2);
    assert!(!extracted.contains("$block"));
    let back = sandbox
        .write("back.json", extracted)
        .ok(&format!("run {ELEMENT} back.json --format xml"));
    assert!(markup::same(&xml, &back));
}

#[test]
fn one_difference_among_thousands_is_found_and_mended() {
    let sandbox = Sandbox::new();
    let good = file(&sandbox, (0..COUNT).map(element));
    // The template gives each version's id a context, so it fits the last element and yet cannot make it.
    let (before, rest) = good.rsplit_once(" idContextRef=\"").unwrap();
    let xml = format!("{before}{}", rest.split_once('"').unwrap().1);
    sandbox.write("in.xml", &xml);
    for data in ["back.json", "back.csv"] {
        sandbox.ok(&format!("extract --all in.xml --deny-warnings -o {data}"));
        let records = sandbox.read(data);
        assert!(records.contains("$block"), "{data}");
        assert!(records.matches(ELEMENT).count() >= COUNT - 1, "{data}");
        let back = sandbox.ok(&format!("run {ELEMENT} {data} --format xml"));
        assert!(markup::same(&xml, &back), "{data}");
    }
}
