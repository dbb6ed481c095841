//! Values in the words of a message.

use super::cell::{Cell, ObjectId};
use super::rows::Sameness;
use super::view::View;
use crate::library::formula::{Access, Hop};
use crate::library::reference::TermId;
use crate::library::template::{Member, Restriction, Type};
use crate::support::diagnostic::quoted;
use std::borrow::Cow;

use crate::library::model::{BlockId, Meaning};

impl<'v> View<'v> {
    /// The text that a user knows a value by.
    pub fn caption(&self, cell: Cell) -> Option<Cow<'v, str>> {
        let step = |&cell: &Cell| match (cell.object(), cell.instance()) {
            (Some(object), _) => self.known_by(self.store.current(object)),
            (_, Some(instance)) => {
                let template = &self.library[self.store[instance].template];
                self.store
                    .slot_items(
                        instance,
                        template.key.first().copied().or(template.primary)?,
                    )
                    .first()
                    .copied()
            }
            _ => None,
        };
        let text = std::iter::successors(Some(cell), step)
            .take(16)
            .find_map(|cell| self.store.scalar(cell))?;
        Some(
            self.library
                .terms
                .exact(&text)
                .map_or(text, |term| self.library.terms[term].name.as_str().into()),
        )
    }

    /// An object is known by its own text; else, if it is a version or a view, by its owner; else by its first value.
    fn known_by(&self, object: ObjectId) -> Option<Cell> {
        let store = self.store;
        let firsts = || {
            store
                .fields(object)
                .filter_map(|field| field.1.first().copied())
        };
        let meaning = |object: ObjectId, wanted: &[Meaning]| {
            let is_it = |index| {
                wanted.contains(
                    &self
                        .library
                        .model
                        .property(store[object].block, index)
                        .meaning,
                )
            };
            store
                .fields(object)
                .filter(|field| is_it(field.0))
                .find_map(|field| field.1.first().copied())
        };
        let id = meaning(object, &[Meaning::Id]);
        let owner = store
            .owner(object)
            .filter(|_| store[object].sameness == Sameness::Entity)
            .filter(|&owner| {
                id.is_none() || meaning(owner, &[Meaning::Versions, Meaning::Views]).is_some()
            })
            .map(Cell::from);
        let is_text = |value: &Cell| store.text(*value).is_some();
        id.filter(is_text)
            .or_else(|| firsts().find(is_text))
            .or(owner)
            .or(id)
            .or(firsts().next())
    }

    pub fn describe(&self, cell: Cell) -> String {
        let is_term = cell.object().is_some_and(|object| {
            self.library.model[self.store[object].block]
                .stands_for
                .is_some()
        });
        match (self.type_of(cell), self.caption(cell)) {
            (Type::Object(block), Some(caption)) if !is_term => {
                format!("{} {}", self.library.model[block].name, quoted(&caption))
            }
            (_, Some(caption)) => quoted(&caption),
            (Type::Unknown, None) => "nothing".into(),
            (known, None) => format!("the {}", self.library.type_name(known)),
        }
    }

    pub fn describe_all(&self, cells: &[Cell]) -> String {
        let shown: Vec<_> = cells
            .iter()
            .take(5)
            .map(|&cell| self.describe(cell))
            .chain((cells.len() > 5).then(|| "…".into()))
            .collect();
        if shown.len() < 2 {
            self.describe(cells.first().copied().unwrap_or_default())
        } else {
            format!("[{}]", shown.join(", "))
        }
    }

    /// What a step from an instance or an object is called.
    pub fn hop_name(&self, from: Cell, hop: Hop) -> Option<&str> {
        let model = &self.library.model;
        match (self.type_of(from), hop.access) {
            (Type::Template(_), Access::Slot(slot)) => {
                Some(&self.library[hop.of].members.get(usize::from(slot))?.name)
            }
            (Type::Object(block), Access::Property(name)) => {
                Some(&model.property(block, model.index_of(block, name)?).name)
            }
            (Type::Object(block), Access::Owner(_)) => Some(&model[block].owner.as_ref()?.0),
            _ => None,
        }
    }

    /// The values of a record's key in an order that does not depend on how they were given, so that the first is always
    /// the same one. Those of the class that the key is restricted to come first.
    pub fn key_order(&self, member: &Member, values: &[Cell]) -> Vec<Cell> {
        let is_usual = |value: Cell| {
            let mut classes = Vec::new();
            let is_its_own = |restriction: &Restriction| {
                self.follow(value, &restriction.path, false, &mut classes);
                classes
                    .drain(..)
                    .filter_map(|class| self.term(class))
                    .any(|term| {
                        restriction
                            .to
                            .iter()
                            .any(|&to| self.library.terms.descends(term, to))
                    })
            };
            member.restrictions.iter().all(is_its_own)
        };
        let captions = |value: Cell| -> Vec<_> {
            let count = value.instance().map_or(0, |part| {
                self.library[self.store[part].template].public_count
            });
            let inner = value
                .instance()
                .map_or(&[][..], |part| self.store.slots(part, count))
                .iter()
                .flat_map(|slot| self.store.items(slot));
            [&value]
                .into_iter()
                .chain(inner)
                .map(|&cell| self.caption(cell))
                .collect()
        };
        let mut sorted = values.to_vec();
        sorted.sort_by_cached_key(|&value| (!is_usual(value), captions(value)));
        sorted
    }
}

impl<'v> View<'v> {
    /// The IRI that an object stands for, if it is of a block that stands for one.
    pub fn iri(&self, cell: Cell) -> Option<&'v str> {
        let object = cell.object()?;
        let block = &self.library.model[self.store[object].block];
        self.store.text(
            *self
                .store
                .values(object, block.stands_for.and(block.primary)?)
                .first()?,
        )
    }

    pub fn term(&self, cell: Cell) -> Option<TermId> {
        self.library.terms.exact(self.iri(cell)?.trim_ascii())
    }

    /// The block of an object, or of the one in another file that it stands in for.
    #[inline]
    pub fn block_as_target(&self, object: ObjectId) -> BlockId {
        let (model, block) = (&self.library.model, self.store[object].block);
        let named = model[block]
            .external
            .and_then(|index| self.store.text(self.store.packed(object, index)));
        named.and_then(|name| model.block(name)).unwrap_or(block)
    }
}
