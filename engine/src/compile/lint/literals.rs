//! Literal text that its target would refuse for every record, which would then get the blame.

use crate::compile::compiler::Compiler;
use crate::library::Library;
use crate::library::formula::Access;
use crate::library::model::Base;
use crate::library::template::{Member, Restriction, Target, Template, TemplateId, Type};
use crate::support::dates;
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use plcs_ocl::tree::{Form, Literal, Node};

pub fn check(compiler: &mut Compiler) {
    let (library, template, mut found) = (&*compiler.library, compiler.template(), Vec::new());
    for binding in &template.bindings {
        let Some(target) = target(library, template, &binding.target) else {
            continue;
        };
        for value in &binding.values {
            let mut literals = Vec::new();
            collect(value.ocl.root(), &mut literals);
            found.extend(literals.into_iter().filter_map(|(node, text)| {
                Some(
                    fault(library, target, text)?
                        .at(&value.locate(node))
                        .warning(),
                )
            }));
        }
    }
    compiler.findings.append(&mut found);
}

/// The literals that an expression may give.
fn collect<'n>(node: &'n Node, found: &mut Vec<(&'n Node, &'n str)>) {
    match &node.plain().form {
        Form::Literal(Literal::String(text)) => found.push((node, text)),
        Form::If(parts) => parts[1..].iter().for_each(|branch| collect(branch, found)),
        Form::Collection(_, items) => items.iter().for_each(|item| collect(&item.0, found)),
        _ => {}
    }
}

fn target<'l>(library: &'l Library, template: &'l Template, target: &Target) -> Option<&'l Member> {
    match (target, template.members[target.root()].content) {
        (Target::Member(path), _) => {
            path[1..]
                .iter()
                .try_fold(&template.members[path[0]], |member, &slot| {
                    library[library.template_of(member.content)?]
                        .members
                        .get(slot)
                })
        }
        (Target::Object { path, property, .. }, Type::Object(block))
            if path.is_empty() && !library.model.is_select(block) =>
        {
            library[TemplateId(block.0)]
                .members
                .get(usize::from(library.model.index_of(block, *property)?))
        }
        _ => None,
    }
}

fn fault(library: &Library, target: &Member, text: &str) -> Option<Diagnostic> {
    if matches!(target.content, Type::Value(value) if library.model[value].base == Base::DateTime)
        && !dates::is_standard(text)
    {
        let message = format!(
            "`{}` takes a date, and {} is none",
            target.name,
            quoted(text)
        );
        return dates::parse(text, None).err().map(|_| {
            Diagnostic::new(Code::BadDate, message, "write it as '2024-03-01T00:00:00Z'")
        });
    }
    let (terms, primary) = (&library.terms, library.primary_path(target.content).0);
    let term = library
        .names_term(target.content)
        .then(|| terms.find(text).ok())??;
    let is_on_it = |restriction: &&Restriction| {
        !restriction.some
            && restriction
                .path
                .iter()
                .map(|hop| hop.access)
                .eq(primary.iter().map(|&slot| Access::Slot(slot as u16)))
    };
    let broken = target
        .restrictions
        .iter()
        .filter(is_on_it)
        .find(|restriction| {
            !restriction
                .to
                .iter()
                .any(|&to| terms.descends(term, to) && !(restriction.strict && term == to))
        })?;
    let names = broken
        .to
        .iter()
        .map(|&to| terms[to].name.as_str())
        .collect::<Vec<_>>()
        .join(" or ");
    let message = format!(
        "{} breaks the restriction on `{}`, which must fall under {names}",
        quoted(text),
        broken.text
    );
    Some(Diagnostic::new(
        Code::Restriction,
        message,
        "bind one that does",
    ))
}
