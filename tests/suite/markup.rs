//! Exchange files, compared up to uids, prefixes and order, with none of the engine's own code.

use crate::graph;
use quick_xml::events::{BytesStart, Event};
use serde_json::{Map, Value, json};

/// Each element becomes an object that points at its parent, in the form that `graph` compares.
fn elements(xml: &str) -> String {
    let (mut reader, mut all, mut open) =
        (quick_xml::Reader::from_str(xml), Vec::new(), Vec::new());
    let mut raw = String::new();
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) => {
                all.push(element(&tag, &all, open.last().copied()));
                open.push(all.len() - 1);
                raw.clear();
            }
            Event::Empty(tag) => all.push(element(&tag, &all, open.last().copied())),
            Event::End(_) => {
                let at = open.pop().unwrap();
                let text = quick_xml::escape::unescape(&raw).unwrap();
                let text = match text.parse::<f64>() {
                    Ok(number) if all[at]["block"] == "ValueComponent" => number.to_string(),
                    _ => text.into_owned(),
                };
                if at + 1 == all.len() && !text.is_empty() {
                    all[at]["properties"]["text"] = format!(" {text}").into();
                }
            }
            Event::Text(text) => raw.push_str(&text),
            Event::GeneralRef(name) => raw.push_str(&format!("&{};", &*name)),
            Event::Eof => break,
            _ => {}
        }
    }
    let start = all.iter().position(|each| each["block"] == "DataContainer");
    json!({"objects": all[start.unwrap()..]}).to_string()
}

fn element(tag: &BytesStart, earlier: &[Value], parent: Option<usize>) -> Value {
    let (mut uid, mut properties) = (format!("#{}", earlier.len()), Map::new());
    let block = tag.local_name().as_ref().to_owned();
    for attribute in tag.attributes().map(Result::unwrap) {
        let (name, value) = (attribute.key.local_name(), &*attribute.value);
        let value = match name.as_ref() {
            "uid" => {
                uid = format!("#uid {value}");
                continue;
            }
            "type" => value.rsplit(':').next().unwrap().to_owned(),
            name if name.ends_with("Ref") => format!("#uid {value}"),
            _ => value.to_owned(),
        };
        properties.insert(name.as_ref().to_owned(), value.into());
    }
    if let Some(parent) = parent.filter(|_| block != "DataContainer") {
        let within = &earlier[parent]["uid"];
        // The steps of a task are the one list whose order counts.
        if earlier[parent]["block"] == "Elements" {
            let is_sibling = |each: &&Value| each["properties"]["parent"] == *within;
            properties.insert(
                "step".into(),
                earlier.iter().filter(is_sibling).count().into(),
            );
        }
        properties.insert("parent".into(), within.clone());
    }
    json!({"uid": uid, "block": block, "properties": properties})
}

pub fn same(one: &str, other: &str) -> bool {
    graph::same(&elements(one), &elements(other))
}

#[test]
fn a_reference_that_is_moved_makes_another_file() {
    let file = |first: &str, second: &str, target: &str| {
        format!(
            r#"<DataContainer><A uid="{first}" id="1"/><A uid="{second}" id="2"/><B><To uidRef="{target}"/></B></DataContainer>"#
        )
    };
    assert!(same(&file("a", "b", "a"), &file("x", "a", "x")));
    assert!(!same(&file("a", "b", "a"), &file("a", "b", "b")));
}
