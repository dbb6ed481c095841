//! A template's example as data.

use crate::library::Library;
use crate::library::model::Base;
use crate::library::template::{Template, Type};
use crate::support::text::{Kind, Node, Style};
use serde_json::Value;

/// Unquoted scalars become flags and numbers only where that keeps their text.
pub fn json(node: &Node) -> Value {
    match &node.kind {
        Kind::Scalar(text, style) => {
            let typed = serde_json::from_str::<Value>(text)
                .ok()
                .filter(|_| *style == Style::Plain);
            let is_same = |value: &Value| {
                (value.is_number() || value.is_boolean()) && value.to_string().as_str() == text
            };
            typed
                .filter(is_same)
                .unwrap_or_else(|| text.as_ref().into())
        }
        Kind::List(items) => items.iter().map(json).collect(),
        Kind::Map(entries) => entries
            .iter()
            .map(|entry| (entry.key.as_ref(), json(&entry.value)))
            .collect(),
        Kind::Formatted(cell) => cell.shown.as_str().into(),
        Kind::Null | Kind::Faulty(_) => Value::Null,
    }
}

/// The records of the spec's example, if it has one.
pub fn records(template: &Template) -> Vec<Value> {
    template
        .spec
        .iter()
        .flat_map(|spec| spec.example.items())
        .map(json)
        .collect()
}

/// The last record of the example; without one, a record with a placeholder for each property that must be given.
pub fn sample(library: &Library, template: &Template) -> Value {
    let placeholder = |slot: usize| {
        let member = &template.members[slot];
        let value = match library.primary_path(member.content).1 {
            Type::Value(value) if library.model[value].base == Base::Boolean => true.into(),
            Type::Value(value)
                if matches!(library.model[value].base, Base::Integer | Base::Real) =>
            {
                1.into()
            }
            Type::Value(value) if library.model[value].base == Base::DateTime => {
                "2024-03-01".into()
            }
            _ => Value::from(format!("<{}>", library.type_name(member.content))),
        };
        (member.name.as_str(), value)
    };
    let block = template
        .spec
        .is_none()
        .then(|| ("$block", template.name.as_str().into()));
    let needed = (0..template.public_count)
        .filter(|&slot| template.needs(slot))
        .map(placeholder);
    records(template)
        .pop()
        .unwrap_or_else(|| block.into_iter().chain(needed).collect())
}
