//! What a binding does: it gives data to an instance that has not run, or values to an object.

use super::executor::Executor;
use super::frame::{Frame, Halt, Outcome};
use crate::instantiate::load::Scalar;
use crate::instantiate::run::Stage;
use crate::library::model::{Content, NameId};
use crate::library::spec::Role;
use crate::library::template::{Binding, Member, Slot, Target, Template, TemplateId, Type};
use crate::store::{Cell, InstanceId, ObjectId, Origin, State, Tag};
use crate::support::diagnostic::{Code, Diagnostic, Position};
use crate::support::text::Style;

impl<'m> Executor<'m, '_> {
    pub fn bind(
        &mut self,
        frame: &mut Frame,
        template: &'m Template,
        binding: &'m Binding,
    ) -> Outcome {
        let Some(part) = binding.paired.map(|part| template.parts[part].slot) else {
            return self.bind_once(frame, binding, None);
        };
        // For each item, the part and its variable hold just that pair.
        let (instance, slots) = (frame.instance, [part, part + 1]);
        let whole = slots.map(|slot| self.run.store.slot(instance, slot));
        let mut outcome = Ok(());
        while outcome.is_ok() && (frame.pairs_done as usize) < self.run.store.items(&whole[0]).len()
        {
            for (slot, all) in slots.into_iter().zip(&whole) {
                self.run.store.set_slot(
                    instance,
                    slot,
                    self.run.store.items(all)[frame.pairs_done as usize],
                );
            }
            outcome = self.bind_once(frame, binding, Some(part));
            frame.pairs_done += u32::from(outcome.is_ok());
        }
        for (slot, all) in slots.into_iter().zip(whole) {
            self.run.store.set_slot(instance, slot, all);
        }
        outcome.map(|()| frame.pairs_done = 0)
    }

    fn bind_once(
        &mut self,
        frame: &mut Frame,
        binding: &'m Binding,
        pair: Option<Slot>,
    ) -> Outcome {
        match &binding.target {
            Target::Member(path) => self.supply(
                frame,
                frame.instance,
                self.run.store[frame.instance].template,
                path,
                Some((binding, pair)),
            ),
            Target::Object {
                root,
                path,
                property,
                is_default,
                ..
            } => {
                let only = self
                    .run
                    .store
                    .slot(frame.instance, *root)
                    .object()
                    .filter(|_| path.is_empty());
                if let Some(holder) = only {
                    return self.bind_object(frame, binding, pair, holder, *property, *is_default);
                }
                let mut holders = self.buffer();
                for &from in self.run.store.slot_items(frame.instance, *root) {
                    self.view().follow(from, path, false, &mut holders);
                }
                let outcome = holders
                    .iter()
                    .filter_map(|holder| holder.object())
                    .try_for_each(|holder| {
                        self.bind_object(frame, binding, pair, holder, *property, *is_default)
                    });
                self.recycle(holders);
                outcome
            }
        }
    }

    /// Gives the values of a binding, or without one a fault, to each empty property that a path of parts leads to.
    pub fn supply(
        &mut self,
        frame: &mut Frame,
        instance: InstanceId,
        declared: TemplateId,
        path: &[Slot],
        binding: Option<(&'m Binding, Option<Slot>)>,
    ) -> Outcome {
        let Some((&first, rest)) = path.split_first() else {
            return Ok(());
        };
        let Some(slot) = self
            .library
            .slot_in(self.run.store[instance].template, declared, first)
        else {
            return Ok(());
        };
        if !rest.is_empty() {
            let Type::Template(declared) = self.library[declared].members[first].content else {
                return Ok(());
            };
            if let Some((binding, pair)) =
                binding.filter(|binding| binding.0.makes_parts && instance != frame.instance)
            {
                self.make_part(frame, (instance, slot), declared, binding, pair)?;
            }
            for at in 0..self.run.store.slot_items(instance, slot).len() {
                let inner = self.run.store.slot_items(instance, slot)[at].instance();
                if let Some(inner) = inner.filter(|&inner| {
                    matches!(self.run.store[inner].state, State::Pending | State::Tainted)
                }) {
                    self.supply(frame, inner, declared, rest, binding)?;
                }
            }
            return Ok(());
        }
        if !self.run.store.slot(instance, slot).is_null() {
            return Ok(());
        }
        let mut packed = Cell::FAULT;
        if let Some((binding, pair)) = binding {
            let (member, mut values) = (
                &self.library[self.run.store[instance].template].members[slot],
                self.buffer(),
            );
            binding
                .values
                .iter()
                .try_for_each(|value| self.evaluate(value, frame, pair, &mut values))?;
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

    /// Makes the part that a binding has a value for, if its slot is empty.
    fn make_part(
        &mut self,
        frame: &Frame,
        (owner, slot): (InstanceId, Slot),
        template: TemplateId,
        binding: &Binding,
        pair: Option<Slot>,
    ) -> Outcome {
        let mut values = self.buffer();
        binding
            .values
            .iter()
            .try_for_each(|value| self.evaluate(value, frame, pair, &mut values))?;
        if !values.is_empty() && self.run.store.slot(owner, slot).is_null() {
            let part = self.new_instance(template, Origin::Part, frame.position);
            self.run.store.set_slot(owner, slot, part.into());
        }
        self.recycle(values);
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
            (Type::Template(template), wanted) => {
                wanted == Type::Template(template) || library.fits(template, wanted)
            }
            (Type::Unknown, Type::Value(value_type))
                if crate::rules::has_base(self.view(), value, value_type) =>
            {
                let (is_blank, position) = (
                    store.text(value) == Some(""),
                    store.position(value).unwrap_or(position),
                );
                return if is_blank {
                    Cell::NULL
                } else {
                    self.loader()
                        .checked(value, value_type, &member.name, position)
                };
            }
            (Type::Unknown, _) if value.is(Tag::Text) && member.role == Role::Reference => {
                return if store.text(value) == Some("") {
                    Cell::NULL
                } else {
                    value
                };
            }
            (Type::Unknown, _) => {
                let (text, position) = (
                    store.scalar(value).unwrap_or_default().into_owned(),
                    store.position(value).unwrap_or(position),
                );
                let style = match value.tag() {
                    Tag::Text => Style::Quoted,
                    Tag::Number => Style::Number,
                    _ => Style::Boolean,
                };
                return self
                    .loader()
                    .read_scalar(member, Scalar::computed(&text, style, position));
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
        self.report(
            position,
            Diagnostic::new(Code::WrongReference, message, "name a record of that kind"),
        )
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
        if is_default && index.is_some_and(|index| !self.run.store.values(holder, index).is_empty())
        {
            return Ok(());
        }
        let mut values = self.buffer();
        binding
            .values
            .iter()
            .try_for_each(|value| self.evaluate(value, frame, pair, &mut values))?;
        let Some(index) = index else {
            let object = self.view().describe(holder.into());
            let message = format!(
                "`{}` cannot be bound: {object} has no such property",
                binding.text
            );
            let help = "name a record of another kind, or another `$port` of it";
            self.report(
                frame.position,
                Diagnostic::new(Code::WrongReference, message, help),
            );
            return Err(Halt::Fault);
        };
        let property = model.property(block, index);
        let fits = |value: &Cell| match (value.object(), property.content) {
            (Some(object), Content::Contains(wanted) | Content::Refers(wanted)) => {
                model.is(self.run.store[object].block, wanted)
            }
            _ => false,
        };
        if !values.iter().all(fits) {
            self.fit(
                frame,
                &self.library[TemplateId(block.0)].members[usize::from(index)],
                &mut values,
            )?;
        }
        self.merger()
            .add_values(holder, index, property, &values, frame.position)?;
        self.recycle(values);
        Ok(())
    }

    /// Turns text, records and numbers into what the property of a block holds.
    fn fit(&mut self, frame: &Frame, member: &'m Member, values: &mut Vec<Cell>) -> Outcome {
        self.convert_all(values, member, frame.position);
        if matches!(member.content, Type::Value(_)) {
            return if values.contains(&Cell::FAULT) {
                Err(Halt::Fault)
            } else {
                Ok(())
            };
        }
        let mut named = self.buffer();
        self.await_all(frame, member, values, &mut named)?;
        let taken = self.take_all(frame, member, values, &named)?;
        self.recycle(named);
        self.recycle(std::mem::replace(values, taken));
        Ok(())
    }
}
