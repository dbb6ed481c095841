//! Template instances, and their slots.

use super::cell::{Cell, InstanceId};
use super::rows::{Instance, Origin, State};
use super::rows::{Sameness, Status};
use super::tables::Store;
use crate::library::Library;
use crate::library::template::{Slot, TemplateId};
use crate::support::diagnostic::Position;

impl std::ops::Index<InstanceId> for Store {
    type Output = Instance;

    #[inline]
    fn index(&self, instance: InstanceId) -> &Instance {
        &self.instances[instance.0 as usize]
    }
}

impl std::ops::IndexMut<InstanceId> for Store {
    #[inline]
    fn index_mut(&mut self, instance: InstanceId) -> &mut Instance {
        &mut self.instances[instance.0 as usize]
    }
}

impl Store {
    pub fn add_instance(
        &mut self,
        template: TemplateId,
        size: usize,
        origin: Origin,
        position: Position,
    ) -> InstanceId {
        self.instances.push(Instance {
            template,
            origin,
            state: State::Pending,
            slots: self.slots.len() as u32,
            position,
        });
        self.slots.resize(self.slots.len() + size, Cell::NULL);
        InstanceId(self.instances.len() as u32 - 1)
    }

    /// Drops the objects that loading has made for a part which will never run.
    pub fn discard_part(&mut self, library: &Library, part: Cell) {
        if let Some(object) = part
            .object()
            .filter(|&object| self[object].sameness == Sameness::Part)
        {
            self[object].status = Status::Dropped;
        } else if let Some(instance) = part
            .instance()
            .filter(|&instance| self[instance].origin == Origin::Part)
        {
            self.discard(library, instance);
        }
    }

    /// Marks a pending instance as one that another stands for.
    pub fn discard(&mut self, library: &Library, instance: InstanceId) {
        self[instance].state = State::Repeat;
        for slot in 0..library[self[instance].template].public_count {
            for at in 0..self.slot_items(instance, slot).len() {
                self.discard_part(library, self.slot_items(instance, slot)[at]);
            }
        }
    }

    /// Forgets the instances after the first `count`.
    pub fn truncate_instances(&mut self, count: usize) {
        self.instances
            .get(count)
            .into_iter()
            .for_each(|first| self.slots.truncate(first.slots as usize));
        self.instances.truncate(count);
    }

    pub fn instances(&self) -> impl ExactSizeIterator<Item = InstanceId> + use<> {
        (0..self.instances.len() as u32).map(InstanceId)
    }

    /// The first `count` slots of an instance.
    #[inline]
    pub fn slots(&self, instance: InstanceId, count: usize) -> &[Cell] {
        &self.slots[self[instance].slots as usize..][..count]
    }

    /// Where the slots of an instance start among those of all instances, for [`Store::cell`] and [`Store::set_cell`].
    #[inline]
    pub fn first_slot(&self, instance: InstanceId) -> usize {
        self[instance].slots as usize
    }

    #[inline]
    pub fn cell(&self, at: usize) -> Cell {
        self.slots[at]
    }

    #[inline]
    pub fn set_cell(&mut self, at: usize, value: Cell) {
        self.slots[at] = value;
    }

    #[inline]
    pub fn slot(&self, instance: InstanceId, slot: Slot) -> Cell {
        self.slots[self[instance].slots as usize + slot]
    }

    #[inline]
    pub fn slot_items(&self, instance: InstanceId, slot: Slot) -> &[Cell] {
        self.items(&self.slots[self[instance].slots as usize + slot])
    }

    #[inline]
    pub fn set_slot(&mut self, instance: InstanceId, slot: Slot, value: Cell) {
        let at = self[instance].slots as usize + slot;
        self.slots[at] = value;
    }

    #[inline]
    pub fn fill_slot(&mut self, instance: InstanceId, slot: Slot, values: &[Cell]) {
        let packed = self.pack(values);
        self.set_slot(instance, slot, packed);
    }
}
