//! `--set`, and a mapping's `set`: values for the records that lack them.

use super::shape::{find_property, template_for};
use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{Slot, TemplateId};
use crate::support::diagnostic::{Code, Diagnostic, quoted, suggest};
use crate::support::text::{Kind, Node, Style};

/// A value for every record of a template that lacks one.
#[derive(Debug, Clone)]
pub struct Setting {
    pub template: TemplateId,
    pub path: Vec<Slot>,
    pub value: Node<'static>,
}

impl Setting {
    /// Adds a value to those that are set. A second one for a path makes a list, if the property takes one.
    pub fn add(
        all: &mut Vec<Setting>,
        library: &Library,
        template: TemplateId,
        path: &str,
        value: Node<'static>,
    ) -> Result<(), Diagnostic> {
        let (mut at, mut slots, mut is_many) = (Some(template), Vec::new(), false);
        for segment in path.split('.') {
            let Some((slot, member)) = at.and_then(|at| {
                find_property(&library[at], segment).map(|slot| (slot, &library[at].members[slot]))
            }) else {
                let names = at
                    .iter()
                    .flat_map(|&at| library[at].public())
                    .map(|member| &member.name);
                let message = format!(
                    "{} has no property {} to set",
                    library[template].name,
                    quoted(path)
                );
                return Err(Diagnostic::new(
                    Code::UnknownProperty,
                    message,
                    suggest(segment, names, "the path may lead only through parts"),
                ));
            };
            slots.push(slot);
            is_many = member.multiplicity.is_many();
            at = template_for(library, member).filter(|_| member.role == Role::Part);
        }
        match all
            .iter_mut()
            .find(|known| known.template == template && known.path == slots)
        {
            Some(known) if known.value.text().is_some() && known.value.text() == value.text() => {}
            Some(known) if is_many => {
                known.value.kind = Kind::List([known.value.items(), value.items()].concat())
            }
            Some(_) => {
                let message = format!("{} is set twice, and takes one value", quoted(path));
                return Err(Diagnostic::new(Code::RepeatedKey, message, "keep one"));
            }
            None => all.push(Setting {
                template,
                path: slots,
                value,
            }),
        }
        // A part must be there before anything can be set inside it.
        all.sort_by_key(|setting| setting.path.len());
        Ok(())
    }

    /// The value of `--set PATH=VALUE`.
    pub fn value(text: &str) -> Node<'static> {
        Node::at(0, Kind::Scalar(text.to_owned().into(), Style::Cell))
    }
}
