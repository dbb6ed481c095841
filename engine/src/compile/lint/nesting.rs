//! Templates that would make each other without end.

use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{TemplateId, Type};
use crate::support::diagnostic::{Code, Diagnostic, spell_loop};
use crate::support::loops;

/// Reports templates that would make each other without end.
pub fn nesting(library: &Library, batch: &[TemplateId], findings: &mut Vec<Diagnostic>) {
    let nested = |id: TemplateId| {
        library[id]
            .members
            .iter()
            .filter_map(|member| match member.content {
                Type::Template(inner)
                    if member.role == Role::Private || member.default.is_some() =>
                {
                    Some((member, inner))
                }
                Type::Template(inner)
                    if member.role == Role::Part && member.multiplicity.min > 0 =>
                {
                    Some((member, inner))
                }
                _ => None,
            })
    };
    for members in loops::find(
        batch
            .iter()
            .flat_map(|&id| nested(id).map(move |(_, inner)| (id.0.into(), inner.0.into()))),
    ) {
        let [first, second] = [0, 1].map(|at| TemplateId(members[at % members.len()] as u16));
        let (Some(spec), Some((member, _))) = (
            &library[first].spec,
            nested(first).find(|(_, inner)| *inner == second),
        ) else {
            continue;
        };
        let parts = spec.parts.iter().map(|part| (&part.name, &part.type_name));
        let written = parts
            .chain(
                spec.properties
                    .iter()
                    .map(|property| (&property.name, &property.type_name)),
            )
            .find(|(name, _)| name.text == member.name);
        let message = format!(
            "templates nest without end: {}",
            spell_loop(&members, |&at| library[TemplateId(at as u16)].name.clone())
        );
        let span = &written
            .and_then(|(_, type_name)| type_name.as_ref())
            .unwrap_or(&spec.name)
            .span;
        findings.push(
            Diagnostic::new(
                Code::TemplateCycle,
                message,
                "make one of them an optional reference",
            )
            .at(span),
        );
    }
}
