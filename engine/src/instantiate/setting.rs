//! `--set`: a value for the records that lack it.

use super::Machine;
use super::accept::Scalar;
use crate::compile::template::{Slot, TemplateId, Type};
use crate::data::columns::{find_property, template_for};
use crate::diagnostic::{Code, Diagnostic, Position, suggest};
use crate::library::Library;
use crate::spec::Role;
use crate::store::Cell;
use crate::text::Style;

/// A value for every record of the main template that lacks one.
#[derive(Debug)]
pub struct Setting {
    pub(super) template: TemplateId,
    pub(super) path: Vec<Slot>,
    pub(super) value: String,
}

impl Setting {
    pub fn new(library: &Library, template: TemplateId, path: &str, value: &str) -> Result<Setting, Diagnostic> {
        let (mut at, mut slots) = (Some(template), Vec::new());
        for segment in path.split('.') {
            let Some((slot, member)) =
                at.and_then(|at| find_property(&library[at], segment).map(|slot| (slot, &library[at].members[slot])))
            else {
                let names = at.iter().flat_map(|&at| library[at].public()).map(|member| &member.name);
                let message = format!("--set {path}: {} has no such property", library[template].name);
                return Err(Diagnostic::new(
                    Code::Usage,
                    message,
                    suggest(segment, names, "the path may lead only through parts"),
                ));
            };
            slots.push(slot);
            at = template_for(library, member).filter(|_| member.role == Role::Part);
        }
        Ok(Setting { template, path: slots, value: value.to_owned() })
    }
}

impl Machine<'_> {
    /// Gives a setting to each instance or object on its path that lacks it.
    pub(super) fn apply(&mut self, holder: Cell, path: &[Slot], text: &str, position: Position) {
        let (library, store) = (self.library, &self.run.store);
        let (Some((&slot, rest)), Some(template)) = (
            path.split_first(),
            holder
                .instance()
                .map(|instance| store[instance].template)
                .or(holder.object().map(|object| TemplateId(store[object].block.0))),
        ) else {
            return;
        };
        let Some(member) = library[template].public().get(slot) else { return };
        let present = holder
            .instance()
            .map_or_else(
                || holder.object().map_or(&[][..], |object| store.values(object, slot as u8)),
                |instance| store.slot_items(instance, slot),
            )
            .to_vec();
        if present.is_empty() && library.primary_path(member.content).0.starts_with(rest) {
            let value = self.accept(member, Scalar { text, style: Style::Cell, position, is_data: true });
            match (holder.instance(), holder.object()) {
                (Some(instance), _) => self.run.store.set_slot(instance, slot, value),
                (_, Some(object)) if !value.is_null() => self.run.store.add_value(object, slot as u8, value),
                _ => {}
            }
        }
        let expected = template_for(library, member)
            .map(|inner| library.block_of(inner).map_or(Type::Template(inner), Type::Object));
        for inner in present
            .into_iter()
            .filter(|&inner| {
                [expected, template_for(library, member).map(Type::Template)]
                    .contains(&Some(self.view().type_of(inner)))
            })
            .collect::<Vec<_>>()
        {
            self.apply(inner, rest, text, position);
        }
    }
}
