//! Each multiplicity on the five pages, tried with no value, one and two.

use crate::sandbox::project;
use indexmap::IndexMap;
use plcs_engine::{Engine, Input};
use serde::Deserialize;
use serde_json::Value;

#[derive(Deserialize)]
struct Table {
    given: Vec<Value>,
    /// For each template and property, the page's multiplicity and two values.
    pages: IndexMap<String, IndexMap<String, (String, Value, Value)>>,
}

#[test]
fn each_is_kept_and_each_breach_is_named() {
    let table: Table = serde_yaml::from_str(include_str!("../files/multiplicities.yaml")).unwrap();
    let mut engine = Engine::builder()
        .reference_data(project("docs/examples/acme-refdata.yaml"))
        .build()
        .unwrap();
    for (template, properties) in &table.pages {
        for (name, (multiplicity, one, other)) in properties {
            for count in 0..=2 {
                let mut record: Value = properties
                    .iter()
                    .map(|(name, own)| (name, own.1.clone()))
                    .collect();
                record[name] = [one, other].into_iter().take(count).cloned().collect();
                let data: String = table
                    .given
                    .iter()
                    .chain([&record])
                    .map(Value::to_string)
                    .collect();
                let errors: Vec<_> = match engine.run(template, [Input::new("data.json", data)]) {
                    Ok(_) => Vec::new(),
                    Err(report) => report
                        .diagnostics()
                        .iter()
                        .map(|finding| finding.message().to_owned())
                        .collect(),
                };
                let expected = match (multiplicity.as_str(), count) {
                    ("1", 0) => "takes exactly 1 value, but is missing",
                    ("1", 2) => "takes exactly 1 value, but has 2",
                    ("1..*", 0) => "takes at least 1 value, but is missing",
                    ("0..1", 2) => "takes at most 1 value, but has 2",
                    _ => {
                        assert_eq!(errors, [""; 0], "{template} with {count} of {name}");
                        continue;
                    }
                };
                let message = format!("`{name}` [{multiplicity}] {expected}");
                assert!(
                    matches!(&errors[..], [only] if only.starts_with(&message)),
                    "{template}: {message}: {errors:?}"
                );
            }
        }
    }
}
