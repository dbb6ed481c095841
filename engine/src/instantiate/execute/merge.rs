//! Values to the property of an object: equal ones are merged, and conflicts reported.

use super::frame::{Halt, Outcome};
use crate::instantiate::run::{Run, Stage, stage};
use crate::library::Library;
use crate::library::model::{Content, Index, Property};
use crate::store::{Cell, ObjectId, Sameness, Status, View, mix, spread};
use crate::support::diagnostic::{Code, Diagnostic, Position};
use foldhash::HashMap;
use hashbrown::HashTable;

/// Up to this many values, a property is scanned for one that is there already. Longer ones are hashed.
pub const SCANNED: usize = 16;

#[derive(Debug, Default)]
pub struct Merges {
    /// The values of long properties, by the hash of object, property and value.
    values: HashTable<(u32, ObjectId, Index, Cell)>,
    /// Who set a single value, where that is not who made the object.
    setters: HashMap<(ObjectId, Index), Position>,
    pub has_merged: bool,
}

pub struct Merger<'l, 'r> {
    pub library: &'l Library,
    pub run: &'r mut Run,
    pub merges: &'r mut Merges,
}

stage!(Merger);

impl Merger<'_, '_> {
    /// Sets a single-valued property, or adds to a many-valued one what it does not have.
    pub fn add_values(
        &mut self,
        holder: ObjectId,
        index: Index,
        property: &Property,
        values: &[Cell],
        position: Position,
    ) -> Outcome {
        let contains = matches!(property.content, Content::Contains(_));
        let repeated = property.repeats
            && !self
                .view()
                .all_same(self.run.store.values(holder, index), values);
        for (at, &value) in values.iter().enumerate() {
            let store = &self.run.store;
            let object = value.object().map(|object| store.current(object));
            let (value, present) = (
                object.map_or(value, Cell::from),
                store.values(holder, index),
            );
            let owned = object
                .filter(|_| contains)
                .and_then(|object| Some((object, store.owner(object)?)));
            let known = match owned {
                _ if present.is_empty() || repeated => None,
                _ if property.repeats => present.get(at).copied(),
                Some((_, owner)) if owner != holder => None,
                None if contains
                    && object.is_some_and(|object| store[object].sameness == Sameness::Entity) =>
                {
                    None
                }
                _ => self.find_value(holder, index, value),
            };
            match (known, owned) {
                (Some(known), None) if contains => self.merge(value, known),
                (Some(_), _) => {}
                (None, Some((object, owner))) => {
                    return Err(self.second_owner(object, [owner, holder], position));
                }
                _ if !property.multiplicity.is_many() && !present.is_empty() => {
                    return Err(self.conflict(holder, index, property, value, position));
                }
                _ => {
                    let count = present.len() + 1;
                    self.run.store.add_value(holder, index, value);
                    if let Some(object) = object.filter(|_| contains) {
                        self.run.store.set_owner(object, holder);
                    }
                    if count >= SCANNED {
                        self.index_values(
                            holder,
                            index,
                            if count == SCANNED { 0 } else { count - 1 },
                        );
                    } else if !property.multiplicity.is_many()
                        && self.run.store[holder].position != position
                    {
                        self.merges.setters.insert((holder, index), position);
                    }
                }
            }
        }
        Ok(())
    }

    fn value_hash(view: View, holder: ObjectId, index: Index, value: Cell) -> u32 {
        mix(
            view.hash(value),
            u64::from(holder.0) << 8 | u64::from(index),
        ) as u32
    }

    fn find_value(&self, holder: ObjectId, index: Index, value: Cell) -> Option<Cell> {
        let (view, present) = (self.view(), self.run.store.values(holder, index));
        if present.len() < SCANNED {
            return present
                .iter()
                .copied()
                .find(|&known| view.same(known, value));
        }
        let hash = Self::value_hash(view, holder, index, value);
        let found = self.merges.values.find(spread(hash), |entry| {
            (entry.0, entry.1, entry.2) == (hash, holder, index) && view.same(entry.3, value)
        });
        // An object that has been added to since it was hashed is still itself.
        let is_inside = || {
            value
                .object()
                .is_some_and(|object| view.store.owner(object) == Some(holder))
                && present.contains(&value)
        };
        found
            .map(|entry| entry.3)
            .or_else(|| is_inside().then_some(value))
    }

    fn index_values(&mut self, holder: ObjectId, index: Index, from: usize) {
        let view = View {
            library: self.library,
            store: &self.run.store,
        };
        for &value in &view.store.values(holder, index)[from..] {
            let hash = Self::value_hash(view, holder, index, value);
            self.merges
                .values
                .insert_unique(spread(hash), (hash, holder, index, value), |entry| {
                    spread(entry.0)
                });
        }
    }

    /// Lets an object that is there already, and all inside it, stand for an equal one.
    fn merge(&mut self, spare: Cell, known: Cell) {
        let (store, model) = (&mut self.run.store, &self.library.model);
        let mut pending = vec![(spare, known)];
        while let Some((spare, known)) = pending.pop() {
            let Some((spare, known)) = spare
                .object()
                .zip(known.object().map(|known| store.current(known)))
                .filter(|pair| pair.0 != pair.1)
            else {
                continue;
            };
            for ((index, spares), (_, knowns)) in store.fields(spare).zip(store.fields(known)) {
                if let Content::Contains(_) = model.property(store[spare].block, index).content {
                    pending.extend(spares.iter().copied().zip(knowns.iter().copied()));
                }
            }
            store.set_owner(spare, known);
            store[spare].status = Status::Merged;
            self.merges.has_merged = true;
        }
    }

    #[cold]
    fn second_owner(
        &mut self,
        object: ObjectId,
        owners: [ObjectId; 2],
        position: Position,
    ) -> Halt {
        let (view, first) = (self.view(), self.run.store[owners[0]].position);
        let [old, new] = owners.map(|owner| view.describe(owner.into()));
        let message = format!(
            "{} cannot go into {new}: it is already inside {old}, from {}",
            view.describe(object.into()),
            self.name_record(first)
        );
        self.report(
            position,
            self.beside(
                Diagnostic::new(
                    Code::Ownership,
                    message,
                    "an object has one owner; give each its own, with an id or a context that \
                     differs",
                ),
                first,
            ),
        );
        Halt::Fault
    }

    #[cold]
    fn conflict(
        &mut self,
        holder: ObjectId,
        index: Index,
        property: &Property,
        value: Cell,
        position: Position,
    ) -> Halt {
        let (view, store) = (self.view(), &self.run.store);
        let first = self
            .merges
            .setters
            .get(&(holder, index))
            .copied()
            .unwrap_or(store[holder].position);
        let (object, old, new) = (
            view.describe(holder.into()),
            view.describe_all(store.values(holder, index)),
            view.describe(value),
        );
        let message = format!(
            "`{}` of {object} cannot be {new}: {} has made it {old}",
            property.name,
            self.name_record(first)
        );
        let finding = Diagnostic::new(
            Code::Conflict,
            message,
            "make the two records agree, or give them different ids",
        );
        let written = store
            .position(value)
            .filter(|&at| self.run.record_at(at) == self.run.record_at(position));
        self.report(written.unwrap_or(position), self.beside(finding, first));
        Halt::Fault
    }
}
