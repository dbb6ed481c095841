//! A user's copy of a built-in template: unchanged, it does the same, and a slip in it does not go unnoticed.

use crate::graph;
use crate::library::examples;
use crate::sandbox::{Sandbox, project};
use plcs_engine::{Builder, Engine, Input, RunOptions};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::fs;

/// The objects of a run, or none if it fails, and the code and the rule of each finding.
fn outcome(
    builder: &Builder,
    template: &str,
    records: &[Value],
) -> (Option<Vec<u64>>, Vec<String>) {
    let data = Input::new("data.json", json!(records).to_string());
    let kinds = |findings: &[plcs_engine::Diagnostic]| {
        let kind = |finding: &plcs_engine::Diagnostic| {
            let rule = finding
                .message()
                .split("rule ")
                .nth(1)
                .and_then(|rest| rest.split(' ').next());
            format!("{:?} {} {rule:?}", finding.severity(), finding.code())
        };
        findings.iter().map(kind).collect()
    };
    match builder
        .open(template)
        .unwrap()
        .run([data], &RunOptions::default())
    {
        Ok(exchange) => {
            let mut output = Vec::new();
            exchange.write_json(&mut output).unwrap();
            (
                Some(graph::fingerprint(&String::from_utf8(output).unwrap())),
                kinds(exchange.diagnostics()),
            )
        }
        Err(report) => (None, kinds(report.diagnostics())),
    }
}

#[test]
fn an_empty_variant_gives_the_objects_and_the_warnings_of_its_base() {
    let sandbox = Sandbox::new();
    let examples = examples(&sandbox);
    let variant = |name: &str| format!("Own:My{}", name.replace(':', ""));
    let specs = examples
        .iter()
        .map(|(name, _)| format!("---\ntemplate: {}\nbasedOn: {name}\n", variant(name)));
    sandbox
        .write("own/all.yaml", specs.collect::<String>())
        .ok("lint own --deny-warnings");
    sandbox.ok("test own");
    let builder = Engine::builder().specs(sandbox.path("own"));
    for (name, records) in &examples {
        // The records that it names are of variants too.
        let mut varied = records.clone();
        for template in varied
            .iter_mut()
            .filter_map(|record| record.get_mut("$template"))
        {
            *template = variant(template.as_str().unwrap()).into();
        }
        let expected = outcome(&builder, name, records);
        assert!(expected.0.is_some(), "{name}");
        assert_eq!(
            outcome(&builder, &variant(name), &varied),
            expected,
            "{name}"
        );
        // A record that is given twice breaks the rules on repeats.
        let twice = |records: &[Value]| [records, &records[records.len() - 1..]].concat();
        assert_eq!(
            outcome(&builder, &variant(name), &twice(&varied)),
            outcome(&builder, name, &twice(records)),
            "{name}"
        );
    }
}

/// Each way of changing one binding, rule or multiplicity of a spec.
fn changes(spec: &Value) -> Vec<(String, Value)> {
    let mut all = Vec::new();
    let mut add = |what: String, change: &dyn Fn(&mut Value)| {
        let mut changed = spec.clone();
        change(&mut changed);
        all.extend((changed != *spec).then_some((what, changed)));
    };
    let keys = |section: &str| {
        Vec::from_iter(
            spec[section]
                .as_object()
                .into_iter()
                .flat_map(|map| map.keys().cloned()),
        )
    };
    for section in ["bindings", "constraints"] {
        for key in keys(section) {
            add(format!("drop {key}"), &|spec| {
                _ = spec[section].as_object_mut().unwrap().shift_remove(&key)
            });
        }
    }
    for pair in keys("bindings").windows(2) {
        add(format!("swap {pair:?}"), &|changed| {
            changed["bindings"][&pair[0]] = spec["bindings"][&pair[1]].clone();
            changed["bindings"][&pair[1]] = spec["bindings"][&pair[0]].clone();
        });
    }
    for section in ["references", "parts", "values"] {
        for key in keys(section)
            .into_iter()
            .filter(|key| spec[section][key].is_object())
        {
            for bounds in ["1", "0..1", "0..*"] {
                add(format!("{key} {bounds}"), &|spec| {
                    spec[section][&key]["multiplicity"] = bounds.into()
                });
            }
        }
    }
    all
}

/// `cargo test changed_spec -- --nocapture` prints the counts.
#[test]
fn a_changed_spec_is_reported_or_gives_the_same_objects() {
    let (sandbox, builder) = (Sandbox::new(), Engine::builder());
    let (examples, mut all) = (examples(&sandbox), Vec::new());
    let file = |name: &str, ending: &str| {
        fs::read_to_string(project(&format!(
            "specs/templates/{}{ending}",
            name.replace(':', "/")
        )))
        .unwrap()
    };
    for (name, records) in &examples {
        let spec = serde_yaml::from_str(&file(name, ".yaml")).unwrap();
        all.extend(
            changes(&spec)
                .into_iter()
                .map(|(what, changed)| (name, records, what, changed)),
        );
    }
    let (mut random, mut counts) = (
        TestRng::from_seed(RngAlgorithm::ChaCha, &[39; 32]),
        BTreeMap::<_, usize>::new(),
    );
    for _ in 0..400 {
        let (name, records, what, changed) =
            all.swap_remove(random.next_u32() as usize % all.len());
        sandbox.write("own/spec.yaml", serde_yaml::to_string(&changed).unwrap());
        sandbox.write("own/spec.test.yaml", file(name, ".test.yaml"));
        let own = [sandbox.path("own")];
        let verdict = if !builder
            .lint(&own)
            .is_ok_and(|linted| linted.diagnostics.is_empty())
        {
            "reported by lint"
        } else if builder.test(&own).is_err() {
            "caught by test"
        } else {
            let with_change = builder.clone().specs(&own[0]);
            assert_eq!(
                outcome(&with_change, name, records).0,
                outcome(&builder, name, records).0,
                "{name}: {what}"
            );
            "the same objects"
        };
        *counts.entry(verdict).or_default() += 1;
    }
    println!("{counts:?}");
    assert_eq!(counts.len(), 3, "{counts:?}");
}
