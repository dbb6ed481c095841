//! Finds the steps of a plan that have a shortcut.

use super::compiler::Compiler;
use crate::library::Library;
use crate::library::formula::{Access, Hop};
use crate::library::model::Content;
use crate::library::shortcut::{Read, Shortcut};
use crate::library::spec::Role;
use crate::library::template::{Action, Binding, Expression, Slot, Step, Target, Template, Type};

pub(super) fn compile(compiler: &mut Compiler) {
    for at in 0..compiler.template().plan.len() {
        let shortcut = of(compiler.library, compiler.template(), &compiler.template().plan[at]);
        compiler.template_mut().plan[at].shortcut = shortcut;
    }
}

fn of(library: &Library, template: &Template, step: &Step) -> Shortcut {
    let found = match step.action {
        Action::Prepare(slot) => (template.members[slot].multiplicity.min <= 1).then_some(Shortcut::Given(slot as u16)),
        Action::Complete(slot) => {
            let member = &template.members[slot];
            (member.restrictions.is_empty() && !member.only_read).then_some(Shortcut::Settled(slot as u16))
        }
        Action::Port(slot) => template
            .ports
            .get(slot - template.first_port)
            .and_then(read)
            .map(|from| Shortcut::Port { to: slot as u16, from }),
        Action::Make(part) => {
            let part = &template.parts[part];
            let is_due = part.when.iter().all(|when| when.formula.is_guard() && step.guards[1] == when.formula.guard());
            match template.members[part.slot].content {
                Type::Object(block)
                    if is_due && part.each.is_none() && part.identity.is_empty() && part.distinct.is_none() =>
                {
                    Some(Shortcut::Create {
                        slot: part.slot as u16,
                        block,
                        entity: part.entity || library.model[block].root,
                    })
                }
                _ => None,
            }
        }
        Action::Bind(binding) => {
            let binding = &template.bindings[binding];
            give(library, template, binding).or_else(|| pass(library, template, binding))
        }
        Action::Classify(_) | Action::Build(_) => None,
    };
    found.unwrap_or_default()
}

fn read(expression: &Expression) -> Option<Read> {
    match expression.formula.as_path()? {
        (slot, []) => Some(Read { slot: slot as u16, inner: None }),
        (slot, [Hop { access: Access::Slot(inner), of, .. }]) => {
            Some(Read { slot: slot as u16, inner: Some((*inner, *of)) })
        }
        _ => None,
    }
}

fn pass(library: &Library, template: &Template, binding: &Binding) -> Option<Shortcut> {
    let (Target::Member(path), [value], None) = (&binding.target, &binding.values[..], binding.paired) else {
        return None;
    };
    let (&[nested, to], Read { slot: from, inner: None }) = (&path[..], read(value)?) else { return None };
    let (Role::Private, Type::Template(inner)) = (template.members[nested].role, template.members[nested].content)
    else {
        return None;
    };
    let (given, wanted) = (template.public().get(Slot::from(from))?, &library[inner].members[to]);
    (given.content == wanted.content && given.multiplicity.max <= wanted.multiplicity.max).then_some(Shortcut::Pass {
        nested: nested as u16,
        to: to as u16,
        from,
    })
}

fn give(library: &Library, template: &Template, binding: &Binding) -> Option<Shortcut> {
    let (Target::Object { root, path, property, contains, .. }, [value], None) =
        (&binding.target, &binding.values[..], binding.paired)
    else {
        return None;
    };
    let (holder, from, model) = (&template.members[*root], read(value)?, &library.model);
    let (Role::Private, Type::Object(block), []) = (holder.role, holder.content, &path[..]) else { return None };
    let index = model.index_of(Some(block).filter(|&block| !model.is_select(block))?, *property)?;
    let (property, source) = (model.property(block, index), &template.members[Slot::from(from.slot)]);
    let fits = match (property.content, source.content, from.inner) {
        // The value kept the rules of its type when it came in.
        (Content::Value(wanted), Type::Value(given), None) => wanted == given && source.role == Role::Value,
        (Content::Contains(wanted) | Content::Refers(wanted), Type::Object(given), None) => {
            model.conforms(given, wanted)
        }
        (Content::Contains(wanted) | Content::Refers(wanted), Type::Template(given), Some((port, _))) => {
            let port = library[given].members.get(Slot::from(port))?;
            matches!(port.content, Type::Object(given) if model.conforms(given, wanted))
        }
        _ => false,
    };
    let many = property.multiplicity.is_many();
    fits.then_some(Shortcut::Give { holder: *root as u16, index, from, contains: *contains, many })
}
