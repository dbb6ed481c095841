//! What a binding does: it gives data to an instance that has not run, or values to an object.

use super::Machine;
use super::accept::Scalar;
use super::execute::{Frame, Halt, Outcome};
use super::names::spread;
use crate::compile::template::{Binding, Member, Slot, Target, Template, TemplateId, Type};
use crate::diagnostic::{Code, Diagnostic, Position};
use crate::model::{Content, Index, NameId, Property};
use crate::spec::Role;
use crate::store::{Cell, Fate, InstanceId, ObjectId, Sameness, State, Tag, View, mix};
use crate::text::Style;
use foldhash::HashMap;
use hashbrown::HashTable;

/// Up to this many values, a property is scanned for one that is there already. Longer ones are hashed.
const SCANNED: usize = 16;

#[derive(Debug, Default)]
pub(super) struct Bound {
    /// The values of long properties, by the hash of object, property and value.
    values: HashTable<(u32, ObjectId, Index, Cell)>,
    /// Who set a single value, where that is not who made the object.
    setters: HashMap<(ObjectId, Index), Position>,
    pub merged: bool,
}

impl<'m> Machine<'m> {
    pub(super) fn bind(&mut self, frame: &mut Frame, template: &'m Template, binding: &'m Binding) -> Outcome {
        let Some(part) = binding.paired.map(|part| template.parts[part].slot) else {
            return self.bind_once(frame, binding, None);
        };
        // For each item, the part and its variable hold just that pair.
        let (instance, slots) = (frame.instance, [part, part + 1]);
        let whole = slots.map(|slot| self.run.store.slot(instance, slot));
        let mut outcome = Ok(());
        while outcome.is_ok() && (frame.pairs_done as usize) < self.run.store.items(&whole[0]).len() {
            for (slot, all) in slots.into_iter().zip(&whole) {
                self.run.store.set_slot(instance, slot, self.run.store.items(all)[frame.pairs_done as usize]);
            }
            outcome = self.bind_once(frame, binding, Some(part));
            frame.pairs_done += u32::from(outcome.is_ok());
        }
        slots.into_iter().zip(whole).for_each(|(slot, all)| self.run.store.set_slot(instance, slot, all));
        outcome.map(|()| frame.pairs_done = 0)
    }

    fn bind_once(&mut self, frame: &mut Frame, binding: &'m Binding, pair: Option<Slot>) -> Outcome {
        match &binding.target {
            Target::Member(path) => self.supply(frame, frame.instance, path, Some((binding, pair))),
            Target::Object { root, path, property, is_default, .. } => {
                let only = self.run.store.slot(frame.instance, *root).object().filter(|_| path.is_empty());
                if let Some(holder) = only {
                    return self.bind_object(frame, binding, pair, holder, *property, *is_default);
                }
                let mut holders = self.buffer();
                self.run
                    .store
                    .slot_items(frame.instance, *root)
                    .iter()
                    .for_each(|&from| _ = self.view().follow(from, path, false, &mut holders));
                let outcome = holders
                    .iter()
                    .filter_map(|holder| holder.object())
                    .try_for_each(|holder| self.bind_object(frame, binding, pair, holder, *property, *is_default));
                self.recycle(holders);
                outcome
            }
        }
    }

    /// Gives the values of a binding, or without one a fault, to each empty property that a path of parts leads to.
    pub(super) fn supply(
        &mut self,
        frame: &mut Frame,
        instance: InstanceId,
        path: &[Slot],
        binding: Option<(&'m Binding, Option<Slot>)>,
    ) -> Outcome {
        let Some((&slot, rest)) = path.split_first() else { return Ok(()) };
        if !rest.is_empty() {
            for at in 0..self.run.store.slot_items(instance, slot).len() {
                let inner = self.run.store.slot_items(instance, slot)[at].instance();
                if let Some(inner) =
                    inner.filter(|&inner| matches!(self.run.store[inner].state, State::Pending | State::Tainted))
                {
                    self.supply(frame, inner, rest, binding)?;
                }
            }
            return Ok(());
        }
        if !self.run.store.slot(instance, slot).is_null() {
            return Ok(());
        }
        let mut packed = Cell::FAULT;
        if let Some((binding, pair)) = binding {
            let (member, mut values) = (&self.library[self.run.store[instance].template].members[slot], self.buffer());
            binding.values.iter().try_for_each(|value| self.evaluate(value, frame, pair, &mut values))?;
            self.convert_all(&mut values, member, frame.position);
            packed = self.pack(member, &values, frame.position);
            self.recycle(values);
        }
        if instance == frame.instance {
            return self.set(frame, slot, packed);
        }
        self.run.store.set_slot(instance, slot, packed);
        Ok(())
    }

    #[inline]
    fn convert_all(&mut self, values: &mut Vec<Cell>, member: &'m Member, position: Position) {
        values.retain_mut(|value| {
            *value = self.convert(*value, member, position);
            !value.is_null()
        });
    }

    /// A computed value as data for a property.
    fn convert(&mut self, value: Cell, member: &'m Member, position: Position) -> Cell {
        let (library, store) = (self.library, &self.run.store);
        let fits = match (self.view().type_of(value), member.content) {
            (Type::Object(block), Type::Object(wanted)) => library.model.is(block, wanted),
            (Type::Template(template), wanted) => wanted == Type::Template(template) || library.fits(template, wanted),
            (Type::Unknown, Type::Value(value_type)) if crate::rules::has_base(self.view(), value, value_type) => {
                let is_blank = store.text(value) == Some("");
                return if is_blank {
                    Cell::NULL
                } else {
                    self.checked(value, value_type, &member.name, store.position(value).unwrap_or(position))
                };
            }
            (Type::Unknown, _) if value.is(Tag::Text) && member.role == Role::Reference => {
                store.text(value) != Some("") || return Cell::NULL
            }
            (Type::Unknown, _) => {
                let (text, position) =
                    (store.scalar(value).unwrap_or_default().into_owned(), store.position(value).unwrap_or(position));
                let style = match value.tag() {
                    Tag::Text => Style::Quoted,
                    Tag::Number => Style::Number,
                    _ => Style::Boolean,
                };
                return self.accept(member, Scalar { text: &text, style, position, is_data: false });
            }
            _ => false,
        };
        if fits {
            return value;
        }
        let message = format!(
            "`{}` takes {}, but is given {}",
            member.name,
            library.type_name(member.content),
            self.view().describe(value)
        );
        self.report(position, Diagnostic::new(Code::WrongReference, message, "name a record of that kind"))
    }

    fn bind_object(
        &mut self,
        frame: &Frame,
        binding: &'m Binding,
        pair: Option<Slot>,
        holder: ObjectId,
        name: NameId,
        is_default: bool,
    ) -> Outcome {
        let (model, holder) = (&self.library.model, self.run.store.current(holder));
        let block = self.run.store[holder].block;
        let index = model.index_of(block, name);
        if is_default && index.is_some_and(|index| !self.run.store.values(holder, index).is_empty()) {
            return Ok(());
        }
        let mut values = self.buffer();
        let outcome = binding.values.iter().try_for_each(|value| self.evaluate(value, frame, pair, &mut values)).and_then(|()| {
            let Some(index) = index else {
                let message = format!("`{}` cannot be bound: {} has no such property", binding.text, self.view().describe(holder.into()));
                self.report(frame.position, Diagnostic::new(Code::WrongReference, message, "name a record of another kind, or another `$port` of it"));
                return Err(Halt::Fault);
            };
            let property = model.property(block, index);
            let fits = |value: &Cell| value.object().is_some_and(|object| matches!(property.content, Content::Contains(wanted) | Content::Refers(wanted) if model.is(self.run.store[object].block, wanted)));
            if !values.iter().all(fits) {
                self.fit(frame, &self.library[TemplateId(block.0)].members[usize::from(index)], &mut values)?;
            }
            self.give(holder, index, property, &values, frame.position)
        });
        self.recycle(values);
        outcome
    }

    /// Turns text, records and numbers into what the property of a block holds.
    fn fit(&mut self, frame: &Frame, member: &'m Member, values: &mut Vec<Cell>) -> Outcome {
        self.convert_all(values, member, frame.position);
        if matches!(member.content, Type::Value(_)) {
            return if values.contains(&Cell::FAULT) { Err(Halt::Fault) } else { Ok(()) };
        }
        let mut named = self.buffer();
        self.await_all(frame, member, values, &mut named)?;
        let taken = self.take_all(frame, member, values, &named)?;
        self.recycle(named);
        self.recycle(std::mem::replace(values, taken));
        Ok(())
    }

    /// Sets a single-valued property, or adds to a many-valued one what it does not have.
    pub(super) fn give(
        &mut self,
        holder: ObjectId,
        index: Index,
        property: &Property,
        values: &[Cell],
        position: Position,
    ) -> Outcome {
        let contains = matches!(property.content, Content::Contains(_));
        let repeated = property.repeats && !self.view().all_same(self.run.store.values(holder, index), values);
        for (at, &value) in values.iter().enumerate() {
            let store = &self.run.store;
            let object = value.object().map(|object| store.current(object));
            let (value, present) = (object.map_or(value, Cell::from), store.values(holder, index));
            let owned = object.filter(|_| contains).and_then(|object| Some((object, store.owner(object)?)));
            let known = match owned {
                _ if present.is_empty() || repeated => None,
                _ if property.repeats => present.get(at).copied(),
                Some((_, owner)) if owner != holder => None,
                None if contains && object.is_some_and(|object| store[object].sameness == Sameness::Entity) => None,
                _ => self.find_value(holder, index, value),
            };
            match (known, owned) {
                (Some(known), None) if contains => self.merge(value, known),
                (Some(_), _) => {}
                (None, Some((object, owner))) => return Err(self.second_owner(object, [owner, holder], position)),
                _ if !property.multiplicity.is_many() && !present.is_empty() => {
                    return Err(self.conflict(holder, index, property, value, position));
                }
                _ => {
                    let count = present.len() + 1;
                    self.run.store.add_value(holder, index, value);
                    object.filter(|_| contains).into_iter().for_each(|object| self.run.store.set_owner(object, holder));
                    if count >= SCANNED {
                        self.index_values(holder, index, if count == SCANNED { 0 } else { count - 1 });
                    } else if !property.multiplicity.is_many() && self.run.store[holder].position != position {
                        self.run.bound.setters.insert((holder, index), position);
                    }
                }
            }
        }
        Ok(())
    }

    fn value_hash(view: View, holder: ObjectId, index: Index, value: Cell) -> u32 {
        mix(view.hash(value), u64::from(holder.0) << 8 | u64::from(index)) as u32
    }

    fn find_value(&self, holder: ObjectId, index: Index, value: Cell) -> Option<Cell> {
        let (view, present) = (self.view(), self.run.store.values(holder, index));
        if present.len() < SCANNED {
            return present.iter().copied().find(|&known| view.same(known, value));
        }
        let hash = Self::value_hash(view, holder, index, value);
        let found = self.run.bound.values.find(spread(hash), |entry| {
            (entry.0, entry.1, entry.2) == (hash, holder, index) && view.same(entry.3, value)
        });
        // An object that has been added to since it was hashed is still itself.
        let is_inside = || {
            value.object().is_some_and(|object| view.store.owner(object) == Some(holder)) && present.contains(&value)
        };
        found.map(|entry| entry.3).or_else(|| is_inside().then_some(value))
    }

    fn index_values(&mut self, holder: ObjectId, index: Index, from: usize) {
        let view = View { library: self.library, store: &self.run.store };
        for &value in &view.store.values(holder, index)[from..] {
            let hash = Self::value_hash(view, holder, index, value);
            self.run.bound.values.insert_unique(spread(hash), (hash, holder, index, value), |entry| spread(entry.0));
        }
    }

    /// Lets an object that is there already, and all inside it, stand for an equal one.
    fn merge(&mut self, spare: Cell, known: Cell) {
        let (store, model) = (&mut self.run.store, &self.library.model);
        let mut pending = vec![(spare, known)];
        while let Some((spare, known)) = pending.pop() {
            let Some((spare, known)) =
                spare.object().zip(known.object().map(|known| store.current(known))).filter(|pair| pair.0 != pair.1)
            else {
                continue;
            };
            for ((index, spares), (_, knowns)) in store.fields(spare).zip(store.fields(known)) {
                if let Content::Contains(_) = model.property(store[spare].block, index).content {
                    pending.extend(spares.iter().copied().zip(knowns.iter().copied()));
                }
            }
            store.set_owner(spare, known);
            (store[spare].fate, self.run.bound.merged) = (Fate::Merged, true);
        }
    }

    #[cold]
    fn second_owner(&mut self, object: ObjectId, owners: [ObjectId; 2], position: Position) -> Halt {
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
                    "an object has one owner; give each its own, with an id or a context that differs",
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
        let first = self.run.bound.setters.get(&(holder, index)).copied().unwrap_or(store[holder].position);
        let (object, old, new) =
            (view.describe(holder.into()), view.describe_all(store.values(holder, index)), view.describe(value));
        let message =
            format!("`{}` of {object} cannot be {new}: {} has made it {old}", property.name, self.name_record(first));
        let finding =
            Diagnostic::new(Code::Conflict, message, "make the two records agree, or give them different ids");
        let written = store.position(value).filter(|&at| self.run.record_at(at) == self.run.record_at(position));
        self.report(written.unwrap_or(position), self.beside(finding, first));
        Halt::Fault
    }
}
