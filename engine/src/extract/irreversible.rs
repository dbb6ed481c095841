//! The bindings of a template that cannot be read backwards.

use super::pattern::Pattern;
use crate::library::Library;
use crate::support::diagnostic::{Code, Diagnostic, Severity, quoted};

/// Names what cannot be read backwards. It is a warning only if a property's value is lost by it.
pub fn irreversible(library: &Library, pattern: &Pattern) -> Vec<Diagnostic> {
    let template = &library[pattern.template];
    let lost: Vec<_> = (0..template.public_count)
        .filter(|&slot| pattern.uses(slot) == 0)
        .collect();
    let names: Vec<_> = lost
        .iter()
        .map(|&slot| quoted(&template.members[slot].name))
        .collect();
    let (severity, help) = match &names[..] {
        [] => (
            Severity::Note,
            "other bindings give all the properties, so nothing need change".to_owned(),
        ),
        _ => (
            Severity::Warning,
            format!(
                "the records lack {}; bind each somewhere as it is, too",
                names.join(", ")
            ),
        ),
    };
    let conditions = template
        .parts
        .iter()
        .flat_map(|part| &part.when)
        .filter(|when| when.reads.iter().any(|slot| lost.contains(slot)));
    let all = pattern
        .computed
        .iter()
        .cloned()
        .chain(conditions.map(|when| (format!("when: {}", when.text), &when.span)));
    let finding = |(text, span): (String, _)| {
        let message = format!("{}: {} cannot be reversed", template.name, quoted(&text));
        Diagnostic::new(Code::Irreversible, message, &help)
            .at(span)
            .with_severity(severity)
    };
    all.map(finding).collect()
}
