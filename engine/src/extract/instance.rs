//! The template instance that a whole match describes.

use super::attempt::{Attempt, Cells};
use crate::library::template::{Restriction, Slot};
use crate::store::{Cell, InstanceId, ObjectId, Origin, State, Tag};
use foldhash::HashSet;

impl Attempt<'_, '_> {
    /// The instance that the variables describe, unless `run` would refuse it.
    pub fn instance(&mut self, seed: ObjectId, origin: Origin) -> Option<InstanceId> {
        let (pattern, template) = (self.pattern, &self.matcher.library[self.pattern.template]);
        for (flag, usual) in &pattern.flags {
            let is_due = |slot| {
                slot < template.public_count
                    && (template.needs(slot) || template.members[slot].default.is_some())
            };
            if flag
                .variable()
                .is_some_and(|variable| is_due(variable) && self.values(variable).is_empty())
            {
                self.explain(flag, (*usual).into());
            }
        }
        let position = self.matcher.store[seed].position;
        let instance = self.matcher.store.add_instance(
            pattern.template,
            pattern.slots.len(),
            origin,
            position,
        );
        for (slot, sole) in pattern.sole_variables.iter().enumerate() {
            // Most slots are one variable with one value or none.
            match sole.map(|only| self.latest(only, true)) {
                Some([]) => {}
                Some(&[value]) if self.will_do(slot, &[value]) => {
                    self.matcher.store.set_slot(instance, slot, value)
                }
                _ if pattern.slots[slot].is_empty() => {}
                _ => {
                    let values = self.gather(slot);
                    if !self.will_do(slot, &values) {
                        return None;
                    }
                    self.matcher.store.fill_slot(instance, slot, &values);
                }
            }
        }
        let store = &mut *self.matcher.store;
        store[instance].state = State::Done;
        let is_given = |&slot: &Slot| !store.slot(instance, slot).is_null();
        pattern.needed.iter().all(is_given).then_some(instance)
    }

    /// The values of a slot. A public property has each once.
    fn gather(&self, slot: Slot) -> Cells {
        let (view, mut values) = (self.matcher.view(), Cells::new());
        for term in &self.pattern.slots[slot] {
            self.add_known(term, true, &mut values);
        }
        let member = view.library[self.pattern.template].public().get(slot);
        let Some(member) = member.filter(|_| values.len() > 1) else {
            return values;
        };
        if !member.multiplicity.is_many() {
            // A later port is a narrower one: a version rather than its product.
            return Cells::from_iter(values.into_iter().max_by_key(|&link| self.port_of(link)));
        }
        if matches!(values[0].tag(), Tag::Object | Tag::Link) || self.pattern.uses(slot) > 1 {
            let mut seen = HashSet::default();
            // Equal parts that have objects of their own were given twice.
            let place = |value: Cell| value.instance().map(|part| view.store[part].position);
            values.retain(|&mut value| seen.insert((view.hash(value), place(value))));
        }
        values
    }

    /// Whether a slot may have these values together.
    #[inline]
    fn will_do(&self, slot: Slot, values: &[Cell]) -> bool {
        let member = self.matcher.library[self.pattern.template]
            .public()
            .get(slot);
        let Some((member, first)) = member.zip(values.first()) else {
            return true;
        };
        let mut of_some = member.restrictions.iter().filter(|own| own.some);
        values.len() >= member.multiplicity.min as usize
            && (first.is(Tag::Link) || of_some.all(|own| self.is_met(own, values)))
    }

    fn is_met(&self, restriction: &Restriction, values: &[Cell]) -> bool {
        let (view, mut classes) = (self.matcher.view(), Vec::new());
        for &value in values {
            _ = view.follow(value, &restriction.path, false, &mut classes);
        }
        classes
            .into_iter()
            .any(|class| self.matcher.satisfies(class, restriction))
    }
}
