//! Finds the steps of a plan that have a shortcut.

use super::compiler::Compiler;
use crate::library::Library;
use crate::library::formula::{Access, Formula, Hop};
use crate::library::model::Content;
use crate::library::shortcut::{Read, Room, Shortcut};
use crate::library::spec::Role;
use crate::library::template::{
    Action, Binding, Expression, Member, Part, Slot, Step, Target, Template, TemplateId, Type,
};

pub(super) fn compile(compiler: &mut Compiler) {
    for at in 0..compiler.template().plan.len() {
        let shortcut = of(
            compiler.library,
            compiler.template(),
            &compiler.template().plan[at],
        );
        compiler.template_mut().plan[at].shortcut = shortcut;
    }
}

fn of(library: &Library, template: &Template, step: &Step) -> Shortcut {
    let found = match step.action {
        Action::Prepare(slot) => {
            (template.members[slot].multiplicity.min <= 1).then_some(Shortcut::Given(slot as u16))
        }
        Action::Classify(slot) => classify(library, &template.members[slot], slot as u16),
        Action::Complete(slot) => complete(&template.members[slot], slot as u16),
        Action::Port(slot) => {
            let from = template
                .ports
                .get(slot - template.first_port)
                .and_then(|port| match &port.formula {
                    Formula::Join(all) if let [one, other] = &all[..] => {
                        Some((read(one)?, Some(read(other)?)))
                    }
                    only => Some((read(only)?, None)),
                });
            from.map(|from| Shortcut::Port {
                to: slot as u16,
                from,
            })
        }
        Action::Make(part) => make(library, template, &template.parts[part], step),
        Action::Bind(binding) => {
            let binding = &template.bindings[binding];
            give(library, template, binding).or_else(|| pass(library, template, binding))
        }
        Action::Build(_) => None,
    };
    found.unwrap_or_default()
}

/// The template of a part, and the one slot in it that the part's only restriction is on.
fn restricted_slot(member: &Member) -> Option<(TemplateId, u16)> {
    let [only] = &member.restrictions[..] else {
        return None;
    };
    let [
        Hop {
            access: Access::Slot(slot),
            of,
            ..
        },
    ] = only.path[..]
    else {
        return None;
    };
    (member.content == Type::Template(of)).then_some((of, slot))
}

fn classify(library: &Library, member: &Member, slot: u16) -> Option<Shortcut> {
    let (template, class) = restricted_slot(member)?;
    let is_public = usize::from(class) < library[template].public_count;
    (is_public && member.role == Role::Part).then_some(Shortcut::Classify {
        slot,
        template,
        class,
    })
}

fn complete(member: &Member, slot: u16) -> Option<Shortcut> {
    let unrestricted = member.restrictions.is_empty();
    match (member.role, member.content) {
        _ if member.only_read => None,
        (Role::Part | Role::Private, Type::Template(template)) => {
            let class = if unrestricted {
                None
            } else {
                Some(restricted_slot(member)?.1)
            };
            Some(Shortcut::Run {
                slot,
                template,
                class,
            })
        }
        _ => {
            // The slots of a record are settled once it has run, but its objects may get more values.
            let mut hops = member
                .restrictions
                .iter()
                .flat_map(|restriction| &restriction.path);
            hops.all(|hop| matches!(hop.access, Access::Slot(_)))
                .then_some(Shortcut::Refer { slot, unrestricted })
        }
    }
}

fn make(library: &Library, template: &Template, part: &Part, step: &Step) -> Option<Shortcut> {
    let is_due = part
        .when
        .iter()
        .all(|when| when.formula.is_guard() && step.guards[1] == when.formula.guard());
    if !is_due || part.each.is_some() || part.distinct.is_some() {
        return None;
    }
    let slot = part.slot as u16;
    let block = match template.members[part.slot].content {
        Type::Object(block) => block,
        Type::Template(template) => return Some(Shortcut::Nest { slot, template }),
        Type::Value(_) | Type::Unknown => return None,
    };
    Some(match &part.identity[..] {
        [] => Shortcut::Create {
            slot,
            block,
            entity: part.entity || library.model[block].root,
        },
        key => Shortcut::Identify {
            slot,
            block,
            key: one_or_two(key)?,
        },
    })
}

fn one_or_two(expressions: &[Expression]) -> Option<(Read, Option<Read>)> {
    match expressions {
        [only] => Some((read(&only.formula)?, None)),
        [first, second] => Some((read(&first.formula)?, Some(read(&second.formula)?))),
        _ => None,
    }
}

/// The type of what is read.
fn content(library: &Library, template: &Template, from: Read) -> Option<Type> {
    Some(match from.inner {
        None => template.members[Slot::from(from.slot)].content,
        Some((inner, of)) => library[of].members.get(Slot::from(inner))?.content,
    })
}

fn read(formula: &Formula) -> Option<Read> {
    // A shortcut goes on only from a single instance, which is its own first.
    let (slot, hops) = match formula {
        Formula::Navigate(source, hop) if let Formula::First(all) = &**source => (
            all.as_path().filter(|path| path.1.is_empty())?.0,
            std::slice::from_ref(hop),
        ),
        other => other.as_path()?,
    };
    match hops {
        [] => Some(Read {
            slot: slot as u16,
            inner: None,
        }),
        [
            Hop {
                access: Access::Slot(inner),
                of,
                ..
            },
        ] => Some(Read {
            slot: slot as u16,
            inner: Some((*inner, *of)),
        }),
        _ => None,
    }
}

fn pass(library: &Library, template: &Template, binding: &Binding) -> Option<Shortcut> {
    let (Target::Member(path), [value], None) =
        (&binding.target, &binding.values[..], binding.paired)
    else {
        return None;
    };
    let (&[part, to], from) = (&path[..], read(&value.formula)?) else {
        return None;
    };
    let (Role::Private | Role::Part, Type::Template(inner)) =
        (template.members[part].role, template.members[part].content)
    else {
        return None;
    };
    let wanted = &library[inner].members[to];
    let fits = match (
        from.inner,
        content(library, template, from)?,
        wanted.content,
    ) {
        (None, given, _) => {
            let own = template.public().get(Slot::from(from.slot))?;
            given == wanted.content && own.multiplicity.max <= wanted.multiplicity.max
        }
        (_, Type::Object(given), Type::Object(wanted)) => library.model.conforms(given, wanted),
        _ => false,
    };
    fits.then_some(Shortcut::Pass {
        part: part as u16,
        template: inner,
        to: to as u16,
        from,
    })
}

fn give(library: &Library, template: &Template, binding: &Binding) -> Option<Shortcut> {
    let (
        Target::Object {
            root,
            path,
            property,
            contains,
            is_default,
        },
        None,
    ) = (&binding.target, binding.paired)
    else {
        return None;
    };
    let (holder, from, model) = (
        &template.members[*root],
        one_or_two(&binding.values)?,
        &library.model,
    );
    let (Role::Private | Role::Reference, Type::Object(block), []) =
        (holder.role, holder.content, &path[..])
    else {
        return None;
    };
    let index = model.index_of(
        Some(block).filter(|&block| !model.is_select(block))?,
        *property,
    )?;
    let property = model.property(block, index);
    let fits = |from: Read| match (property.content, content(library, template, from)) {
        // The value kept the rules of its type when it came in.
        (Content::Value(wanted), Some(Type::Value(given))) => {
            wanted == given && template.members[Slot::from(from.slot)].role == Role::Value
        }
        (Content::Contains(wanted) | Content::Refers(wanted), Some(Type::Object(given))) => {
            model.conforms(given, wanted)
        }
        _ => false,
    };
    let room = match property.multiplicity.is_many() {
        false => Room::One,
        true if *is_default || property.repeats => Room::First,
        true => Room::Many,
    };
    let is_plain = fits(from.0)
        && from
            .1
            .is_none_or(|second| room == Room::Many && fits(second));
    is_plain.then_some(Shortcut::Give {
        holder: *root as u16,
        index,
        from,
        contains: *contains,
        room,
    })
}
