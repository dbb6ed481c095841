//! The steps on a public property: its default, and then what its names and parts come to.

use super::executor::Executor;
use super::frame::{Frame, Halt, Outcome};
use crate::instantiate::load::Place;
use crate::instantiate::run::Stage;
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, Template, Type, bit};
use crate::store::{Cell, InstanceId, Origin, Status, Tag};
use crate::support::diagnostic::{Code, Diagnostic, Position, listed, quoted};
use crate::support::text::Node;

impl<'m> Executor<'m, '_> {
    pub fn prepare(&mut self, frame: &mut Frame, slot: Slot, member: &'m Member) -> Outcome {
        if self.run.store.slot(frame.instance, slot).is_null() {
            let value = self.default_of(member, frame.position);
            self.set(frame, slot, value)?;
        }
        let values = self.run.store.slot_items(frame.instance, slot);
        if values.len() >= member.multiplicity.min as usize {
            return Ok(());
        }
        let values = values.to_vec();
        self.wrong_count(member, &values, frame.position);
        Err(Halt::Fault)
    }

    pub fn default_of(&mut self, member: &'m Member, position: Position) -> Cell {
        let Some(default) = &member.default else {
            return self.class_by_default(member, position);
        };
        let key = std::ptr::from_ref(member).addr();
        if let Some(part) = self.part_of_class(member, default, position) {
            return part;
        }
        // A part is made anew each time, but a reference to a record in place always gives the same instance.
        if member.role != Role::Reference
            || default.entries().is_empty() && default.text().is_some()
        {
            return self
                .loader()
                .property(member, default, Place::Default(position));
        }
        self.defaults.get(&key).copied().unwrap_or_else(|| {
            let value = self
                .loader()
                .property(member, default, Place::Default(position));
            *self.defaults.entry(key).or_insert(value)
        })
    }

    /// A default that is the name of a class is looked up once, rather than loaded as data for each record.
    #[inline]
    fn part_of_class(
        &mut self,
        member: &'m Member,
        default: &Node,
        position: Position,
    ) -> Option<Cell> {
        let library = self.library;
        let inner = library
            .template_of(member.content)
            .filter(|&inner| member.role == Role::Part && library.block_of(inner).is_none())?;
        let term = self
            .default_terms
            .get(std::ptr::from_ref(member).addr() as u64, || {
                let (term, primary) = (
                    library.terms.exact(default.text()?)?,
                    &library[inner].members[library[inner].primary?],
                );
                let Type::Object(wanted) = primary.content else {
                    return None;
                };
                (primary.role == Role::Reference && member.create.is_none())
                    .then_some(term)
                    .filter(|_| {
                        library
                            .model
                            .term_block(wanted, library.terms[term].kind)
                            .is_some()
                    })
            })?;
        let object = self.loader().term_object(term, position);
        Some(self.loader().wrap(inner, object, Origin::Part, position))
    }

    /// Loads the default of a property and checks its classes, which is all that can be told without data.
    pub fn try_default(&mut self, member: &'m Member) {
        let mut pending = vec![(member, self.default_of(member, 0))];
        while let Some((member, packed)) = pending.pop() {
            let takes_terms = matches!(member.content, Type::Object(block)
                if self.library.model.takes_terms(block));
            for value in self.run.store.items(&packed).to_vec() {
                if let Some(instance) = value.instance() {
                    let inner = self.library[self.run.store[instance].template]
                        .public()
                        .iter()
                        .enumerate();
                    pending.extend(
                        inner.map(|(slot, member)| (member, self.run.store.slot(instance, slot))),
                    );
                } else if value.is(Tag::Text) && takes_terms {
                    let class = self.resolver().resolve(value, member);
                    for restriction in &member.restrictions {
                        self.check_restriction(restriction, &[class], &[], 0);
                    }
                }
            }
        }
    }

    pub fn classify_parts(&mut self, instance: InstanceId, slot: Slot, member: &Member) {
        for restriction in member
            .restrictions
            .iter()
            .filter(|_| member.role == Role::Part)
        {
            for at in 0..self.run.store.slot_items(instance, slot).len() {
                if let Some((part, class)) = self.run.store.slot_items(instance, slot)[at]
                    .instance()
                    .zip(restriction.default)
                {
                    self.classify(part, &restriction.path, class);
                }
            }
        }
    }

    pub fn complete(&mut self, frame: &mut Frame, slot: Slot, member: &'m Member) -> Outcome {
        let written = self.run.store.slot(frame.instance, slot);
        if written.is(Tag::List) {
            return self.complete_list(frame, slot, member);
        }
        let named = self.await_one(frame, member, written)?;
        if !named.is_null() {
            self.check_named(frame, member, &[named], &[written]);
        }
        match self.resolver().take(named, written, member, frame.position) {
            Cell::FAULT => Err(Halt::Fault),
            value if value.is_null() || value.is(Tag::List) => {
                let values = self.run.store.items(&value).to_vec();
                self.keep(frame, slot, member, &values)
            }
            value => self.set(frame, slot, value),
        }
    }

    #[inline(never)]
    fn complete_list(&mut self, frame: &mut Frame, slot: Slot, member: &'m Member) -> Outcome {
        let (mut written, mut named) = (self.buffer(), self.buffer());
        written.extend_from_slice(self.run.store.slot_items(frame.instance, slot));
        self.await_all(frame, member, &written, &mut named)?;
        self.check_named(frame, member, &named, &written);
        let mut values = self.take_all(frame, member, &written, &named)?;
        if self.library[self.run.store[frame.instance].template]
            .key
            .first()
            == Some(&slot)
            && member.role == Role::Part
        {
            values = self.view().key_order(member, &values);
        }
        let outcome = if values == written {
            Ok(())
        } else {
            self.keep(frame, slot, member, &values)
        };
        [written, named, values]
            .into_iter()
            .for_each(|buffer| self.recycle(buffer));
        outcome
    }

    #[inline]
    fn check_named(
        &mut self,
        frame: &mut Frame,
        member: &Member,
        named: &[Cell],
        written: &[Cell],
    ) {
        for restriction in &member.restrictions {
            frame.failed |= !self.check_restriction(restriction, named, written, frame.position);
        }
        if member.only_read {
            named.iter().for_each(|&part| self.make_optional(part));
        }
    }

    fn keep(&mut self, frame: &mut Frame, slot: Slot, member: &Member, values: &[Cell]) -> Outcome {
        let packed = match values {
            [] if member.multiplicity.min > 0 => self.wrong_count(member, &[], frame.position),
            _ => self.pack(member, values, frame.position),
        };
        self.set(frame, slot, packed)
    }

    /// What a value names, once that has run.
    #[inline]
    fn await_one(&mut self, frame: &Frame, member: &'m Member, written: Cell) -> Outcome<Cell> {
        let named = if matches!(written.tag(), Tag::Text | Tag::Link) {
            self.resolver().resolve(written, member)
        } else {
            written
        };
        match named.instance().map_or(Ok(named), |instance| {
            self.await_instance(frame, instance, member, written)
        })? {
            Cell::FAULT => Err(Halt::Fault),
            named => Ok(named),
        }
    }

    /// Resolves each name, and waits for every instance that has not run.
    pub fn await_all(
        &mut self,
        frame: &Frame,
        member: &'m Member,
        written: &[Cell],
        named: &mut Vec<Cell>,
    ) -> Outcome {
        // Every name is looked up before anything runs, so that each fault is reported, and reported once.
        for &cell in written {
            named.push(if matches!(cell.tag(), Tag::Text | Tag::Link) {
                self.resolver().resolve(cell, member)
            } else {
                cell
            });
        }
        if named.contains(&Cell::FAULT) {
            return Err(Halt::Fault);
        }
        for (at, &written) in written.iter().enumerate() {
            let Some(instance) = named[at].instance() else {
                continue;
            };
            match self.await_instance(frame, instance, member, written) {
                Ok(Cell::FAULT) => return Err(Halt::Fault),
                Ok(_) => {}
                Err(halt) => {
                    self.wait_also_for(&named[at + 1..]);
                    return Err(halt);
                }
            }
        }
        Ok(())
    }

    /// What the property gets of each thing that was named.
    pub fn take_all(
        &mut self,
        frame: &Frame,
        member: &Member,
        written: &[Cell],
        named: &[Cell],
    ) -> Outcome<Vec<Cell>> {
        let mut values = self.buffer();
        for (&written, &named) in written.iter().zip(named) {
            let taken = self.resolver().take(named, written, member, frame.position);
            values.extend_from_slice(self.run.store.items(&taken));
        }
        if values.contains(&Cell::FAULT) {
            Err(Halt::Fault)
        } else {
            Ok(values)
        }
    }

    /// Warns of each value that was given for nothing but parts which have not been made.
    #[cold]
    pub fn warn_of_lost_values(&mut self, frame: &Frame, template: &Template) {
        for &(slot, outlets) in template.at_risk.iter().filter(|risk| {
            frame.given & frame.present & bit(risk.0) != 0 && frame.present & risk.1 == 0
        }) {
            let (store, values) = (
                &self.run.store,
                self.run.store.slot_items(frame.instance, slot),
            );
            let own = values
                .first()
                .and_then(|&value| store.position(value))
                .filter(|&at| self.run.record_at(at) == self.run.record_at(frame.position));
            let absent: Vec<_> = (0..template.first_port.min(63))
                .filter(|&outlet| outlets & bit(outlet) != 0)
                .collect();
            let condition = template
                .parts
                .iter()
                .filter(|part| absent.contains(&part.slot))
                .find_map(|part| part.when.as_ref());
            let names = listed(absent.iter().map(|&outlet| &template.members[outlet].name));
            let message = format!(
                "`{}` is {}, and reaches no object, since {} has no {names} here",
                template.members[slot].name,
                self.view().describe_all(values),
                template.name
            );
            let help = condition.map_or(format!("give {names} too"), |when| {
                format!(
                    "that is made only when {}: give what it needs",
                    quoted(&when.text)
                )
            });
            self.report(
                own.unwrap_or(frame.position),
                Diagnostic::new(
                    Code::LostValue,
                    message,
                    format!("{help}, or remove the value"),
                )
                .warning(),
            );
        }
    }

    fn make_optional(&mut self, part: Cell) {
        let (store, model) = (&mut self.run.store, &self.library.model);
        if let Some(object) = part.object().filter(|&object| {
            !model[store[object].block].root && store[object].status == Status::Kept
        }) {
            store[object].status = Status::Optional;
        } else if let Some(instance) = part
            .instance()
            .filter(|&instance| matches!(store[instance].origin, Origin::Part | Origin::Private))
        {
            let template = &self.library[store[instance].template];
            let own = template.members.iter().enumerate().filter(|(_, member)| {
                matches!(member.role, Role::Part | Role::Private)
                    || template.spec.is_none() && member.role == Role::Port
            });
            let inner: Vec<_> = own
                .flat_map(|(slot, _)| store.slot_items(instance, slot))
                .copied()
                .collect();
            inner.into_iter().for_each(|cell| self.make_optional(cell));
        }
    }
}
