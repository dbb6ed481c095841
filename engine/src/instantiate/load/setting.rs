//! Gives settings to the records that lack them.

use super::loader::{Loader, Place};
use crate::library::template::{Slot, TemplateId};
use crate::records::shape::template_for;
use crate::store::Cell;
use crate::support::diagnostic::Position;
use crate::support::text::Node;

impl Loader<'_, '_> {
    /// Gives a value to each instance or object on a path that lacks it. The path starts from a `declared`.
    pub fn apply(
        &mut self,
        holder: Cell,
        declared: TemplateId,
        path: &[Slot],
        value: &Node,
        position: Position,
    ) {
        let (library, store) = (self.library, &self.run.store);
        let Some((&slot, rest)) = path.split_first() else {
            return;
        };
        let (template, slot, present) = match (holder.instance(), holder.object()) {
            (Some(instance), _) if library.is_kind_of(store[instance].template, declared) => {
                let Some(own) = library.slot_in(store[instance].template, declared, slot) else {
                    return;
                };
                (
                    store[instance].template,
                    own,
                    store.slot_items(instance, own).to_vec(),
                )
            }
            (_, Some(object)) if library.block_of(declared) == Some(store[object].block) => {
                (declared, slot, store.values(object, slot as u8).to_vec())
            }
            _ => return,
        };
        let member = &library[template].members[slot];
        if present.is_empty() && library.primary_path(member.content).0.starts_with(rest) {
            let value = self.property(member, value, Place::Setting(position));
            match (holder.instance(), holder.object()) {
                (Some(instance), _) => self.run.store.set_slot(instance, slot, value),
                (_, Some(object)) if !value.is_null() => {
                    self.run.store.add_value(object, slot as u8, value)
                }
                _ => {}
            }
        }
        if let Some(inner) = template_for(library, &library[declared].members[path[0]]) {
            present
                .into_iter()
                .for_each(|part| self.apply(part, inner, rest, value, position));
        }
    }
}
