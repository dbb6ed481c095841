//! The text of `engine show`.

use super::entry::{Entry, Link, Row};
use super::example;
use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{TemplateId, Type};
use crate::records::shape::template_for;
use crate::records::values::scalars::wants_flag;
use crate::support::text::yaml;

pub fn show(library: &Library, of: Type) -> String {
    let entry = Entry::new(library, of);
    let mut lines = vec![entry.name.clone()];
    lines.extend(
        [&entry.description]
            .into_iter()
            .filter(|text| !text.is_empty())
            .cloned(),
    );
    lines.extend(entry.coverage.map(|coverage| format!("Source: {coverage}")));
    lines.extend(
        entry
            .source
            .iter()
            .chain(&entry.notes)
            .map(|text| format!("  {text}")),
    );
    lines.extend(
        entry
            .relatives
            .iter()
            .map(|(relation, links)| format!("{relation}: {}", names(links, ", "))),
    );
    section(&mut lines, "Properties", &entry.properties);
    section(&mut lines, "Ports", &entry.ports);
    lines.extend((!entry.rules.is_empty()).then(|| "\nRules".to_owned()));
    for rule in &entry.rules {
        lines.push(format!("  {} ({})", rule.name, rule.severity));
        lines.extend(
            [&rule.description, &rule.test]
                .into_iter()
                .filter(|text| !text.is_empty())
                .map(|text| format!("      {text}")),
        );
    }
    if let Some(template) = library.template_of(of) {
        lines.push("\nSample record".into());
        lines.extend(
            yaml::serialize(&example::sample(library, &library[template]))
                .lines()
                .map(|line| format!("  {line}")),
        );
    }
    lines.join("\n") + "\n"
}

fn names(links: &[Link], separator: &str) -> String {
    links
        .iter()
        .map(|link| link.name.as_str())
        .collect::<Vec<_>>()
        .join(separator)
}

fn section(lines: &mut Vec<String>, title: &str, rows: &[Row]) {
    let width = rows.iter().map(|row| row.name.chars().count()).max();
    lines.extend(width.map(|_| format!("\n{title}")));
    for (row, width) in rows.iter().zip(width.into_iter().cycle()) {
        let Row {
            name,
            kind,
            multiplicity,
            ..
        } = row;
        lines.push(format!(
            "  {name:width$}  {multiplicity:4}  {kind:9}  {}",
            names(&row.types, " | ")
        ));
        let notes = [&row.description]
            .into_iter()
            .chain(&row.details)
            .filter(|text| !text.is_empty() && *text != name);
        lines.extend(notes.map(|text| format!("      {text}")));
    }
}

/// A header row with a column for each property, and for each of a part that has no primary one.
pub fn header(library: &Library, template: TemplateId) -> String {
    let mut headers = Vec::from_iter(library.block_of(template).map(|_| "$block".to_owned()));
    for member in library[template].public() {
        let inner = template_for(library, member)
            .filter(|_| member.role == Role::Part && !wants_flag(library, member));
        match inner
            .filter(|&inner| library[inner].primary.is_none() && library.block_of(inner).is_none())
        {
            Some(inner) => headers.extend(
                library[inner]
                    .public()
                    .iter()
                    .map(|own| format!("{}.{}", member.name, own.name)),
            ),
            None => headers.push(member.name.clone()),
        }
    }
    headers.join(",") + "\n"
}
