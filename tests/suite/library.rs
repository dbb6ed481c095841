//! The built-in templates: each says where it comes from, and its example runs, loses nothing and comes back.

use crate::graph;
use crate::sandbox::{Sandbox, files_under, project};
use serde_json::Value;
use std::fs;

pub fn names(sandbox: &Sandbox) -> Vec<String> {
    sandbox
        .ok("list")
        .lines()
        .map(|line| line.split(' ').next().unwrap().to_owned())
        .collect()
}

/// The records of each template's example, as its page shows them.
pub fn examples(sandbox: &Sandbox) -> Vec<(String, Vec<Value>)> {
    sandbox.ok("doc -o site --deny-warnings");
    let example = |name: &str| {
        let page = sandbox.read(&format!("site/{}.html", name.replace(':', ".")));
        let escaped = page
            .split("<pre>")
            .nth(1)
            .unwrap()
            .split("</pre>")
            .next()
            .unwrap();
        serde_yaml::from_str(&quick_xml::escape::unescape(escaped).unwrap()).unwrap()
    };
    names(sandbox)
        .into_iter()
        .map(|name| (name.clone(), example(&name)))
        .collect()
}

pub fn properties(sandbox: &Sandbox, name: &str) -> Vec<String> {
    sandbox
        .ok(&format!("show {name} --format csv"))
        .trim()
        .split(',')
        .map(|header| header.split('.').next().unwrap().to_owned())
        .collect()
}

fn write(sandbox: &Sandbox, records: &[Value]) {
    sandbox.write("example.json", serde_json::to_string(records).unwrap());
}

#[test]
fn there_are_fifty_and_they_lint_clean() {
    let sandbox = Sandbox::new();
    sandbox.ok("lint --deny-warnings");
    assert!(names(&sandbox).len() >= 50);
    for line in sandbox.ok("list").lines() {
        let (name, purpose) = line.split_once(' ').unwrap();
        assert!(purpose.trim().ends_with('.'), "{name} has no purpose");
        assert!(
            sandbox.ok(&format!("show {name}")).contains("\nSource: "),
            "{name} does not say where it comes from"
        );
    }
}

#[test]
fn each_example_passes_check_and_comes_back() {
    let sandbox = Sandbox::new();
    for (name, records) in examples(&sandbox) {
        write(&sandbox, &records);
        let objects = sandbox.ok(&format!("run {name} example.json --deny-warnings"));
        sandbox.ok(&format!("run {name} example.json -o out.xml"));
        sandbox.ok("check out.xml --deny-warnings");
        for data in ["back.json", "back.csv", "back.xlsx"] {
            let outcome = sandbox.run(&[
                "extract",
                "--all",
                &name,
                "out.xml",
                "-o",
                data,
                "--deny-warnings",
            ]);
            assert_eq!(outcome.code, 0, "{name} to {data}: {}", outcome.stderr);
            assert!(
                graph::same(&objects, &sandbox.ok(&format!("run {name} {data}"))),
                "{name} through {data}"
            );
        }
        if records.last().unwrap().get("$template").is_none() {
            let own: Vec<Value> =
                serde_json::from_str(&sandbox.ok(&format!("extract {name} out.xml"))).unwrap();
            assert!(
                own.iter().any(|record| record.get("$template").is_none()),
                "no record of {name} in {own:?}"
            );
        }
    }
}

/// The map in a record that has all these keys.
fn holder<'v>(
    value: &'v mut Value,
    keys: &[String],
) -> Option<&'v mut serde_json::Map<String, Value>> {
    let map = value.as_object_mut()?;
    if keys.iter().all(|key| map.contains_key(key)) {
        Some(map)
    } else {
        map.values_mut().find_map(|inner| holder(inner, keys))
    }
}

/// Each example gives every property. Leaving one out must change the objects, or be refused.
#[test]
fn every_property_reaches_the_output() {
    let sandbox = Sandbox::new();
    for (name, records) in examples(&sandbox) {
        write(&sandbox, &records);
        let (whole, keys) = (
            sandbox.ok(&format!("run {name} example.json")),
            properties(&sandbox, &name),
        );
        for key in &keys {
            let mut fewer = records.clone();
            holder(fewer.last_mut().unwrap(), &keys)
                .unwrap_or_else(|| panic!("the example of {name} lacks one of {keys:?}"))
                .remove(key);
            write(&sandbox, &fewer);
            let outcome = sandbox.run(&["run", &name, "example.json"]);
            assert!(
                outcome.code == 1 || !graph::same(&whole, &outcome.stdout),
                "{name}: `{key}` changes nothing"
            );
        }
    }
}

/// A property that must be given cannot be left out, but `extract` can find it only if it is in the file.
#[test]
fn every_property_can_be_read_back() {
    let sandbox = Sandbox::new();
    sandbox.ok("run OASIS:FunctionalElement aircraft.json --refdata acme-refdata.yaml -o out.xml");
    for name in names(&sandbox) {
        let (_, _, findings) = sandbox.findings(&[
            "extract",
            &name,
            "out.xml",
            "--refdata",
            "acme-refdata.yaml",
        ]);
        assert!(
            !findings
                .iter()
                .any(|finding| finding.contains("[irreversible-binding]")),
            "{findings:#?}"
        );
    }
}

#[test]
fn no_rust_source_names_a_template_or_its_properties() {
    let sandbox = Sandbox::new();
    let templates = names(&sandbox);
    let mut words: Vec<_> = templates
        .iter()
        .flat_map(|name| properties(&sandbox, name))
        .collect();
    // Single words such as `value` and `parent` are plain English too.
    words.retain(|word| word.contains(char::is_uppercase));
    // It is a key of reference data as well.
    words.retain(|word| word != "memberOf");
    let local = templates
        .iter()
        .map(|name| name.split(':').nth(1).unwrap().to_owned());
    words.extend(
        local
            .filter(|name| name.matches(char::is_uppercase).count() > 1)
            .chain(["OASIS".into(), "SwedishDefence".into()]),
    );
    let sources = ["engine", "ocl/src"]
        .into_iter()
        .flat_map(|folder| files_under(&project(folder)));
    for path in sources.filter(|path| path.extension().is_some_and(|ending| ending == "rs")) {
        let text = fs::read_to_string(&path).unwrap();
        for line in text.lines().filter(|line| {
            !["///", "//!"]
                .iter()
                .any(|start| line.trim_start().starts_with(start))
        }) {
            let found = line
                .split(|c: char| !c.is_alphanumeric() && c != '_')
                .find(|token| words.iter().any(|word| word == token));
            assert_eq!(found, None, "{}: {line}", path.display());
        }
    }
}

/// No shortcut or formula covers a `let`, so in this copy of the library the OCL evaluator computes every value.
#[test]
fn shortcuts_and_formulas_agree_with_the_evaluator() {
    fn hide(value: &mut Value) {
        match value {
            Value::String(text) => *text = format!("let unused = 0 in ({text})"),
            Value::Array(items) => items.iter_mut().for_each(hide),
            Value::Object(entries) => entries.values_mut().for_each(hide),
            _ => {}
        }
    }
    let sandbox = Sandbox::new();
    let specs = files_under(&project("specs/templates"));
    for (at, path) in specs
        .iter()
        .filter(|path| !path.to_string_lossy().ends_with(".test.yaml"))
        .enumerate()
    {
        let mut spec: Value = serde_yaml::from_str(&fs::read_to_string(path).unwrap()).unwrap();
        ["bindings", "ports"]
            .into_iter()
            .for_each(|key| spec.get_mut(key).into_iter().for_each(hide));
        for part in spec
            .get_mut("private")
            .and_then(Value::as_object_mut)
            .into_iter()
            .flat_map(|parts| parts.values_mut())
        {
            ["when", "identity"]
                .into_iter()
                .for_each(|key| part.get_mut(key).into_iter().for_each(hide));
        }
        sandbox.write(
            &format!("slow/{at}.yaml"),
            serde_yaml::to_string(&spec).unwrap(),
        );
    }
    assert!(
        sandbox
            .ok("show OASIS:Part --specs slow")
            .contains("let unused")
    );
    for (name, records) in examples(&sandbox) {
        write(&sandbox, &records);
        let line = format!("run {name} example.json");
        assert!(
            graph::same(
                &sandbox.ok(&line),
                &sandbox.ok(&format!("{line} --specs slow"))
            ),
            "{name}"
        );
    }
}
