//! The inner loop of a run: it passes the steps that have nothing to do, and takes those that have a shortcut.

use super::frame::Frame;
use super::identity::Identities;
use super::merge::SCANNED;
use super::schedule::Task;
use crate::instantiate::resolve::Resolutions;
use crate::library::Library;
use crate::library::model::Index;
use crate::library::shortcut::{Read, Room, Shortcut};
use crate::library::template::{TemplateId, bit};
use crate::store::{Cell, InstanceId, ObjectId, Sameness, State, Status, Store, Tag};

/// All that a shortcut can touch.
pub struct Shortcuts<'s> {
    pub library: &'s Library,
    pub resolutions: &'s Resolutions,
    pub identities: &'s mut Identities,
}

/// Moves a frame on to the next task that is not done by its shortcut alone.
#[inline(always)]
pub fn advance<'t>(
    store: &mut Store,
    frame: &mut Frame,
    tasks: &'t [Task],
    mut shortcuts: Shortcuts,
) -> Option<&'t Task> {
    let first = store.first_slot(frame.instance);
    let tasks = &tasks[..frame.schedule.end as usize];
    let mut next = frame.schedule.next as usize;
    while let Some(task) = tasks.get(next) {
        let is_due = frame.present & task.guards[0] != 0 && frame.present & task.guards[1] != 0;
        if is_due && (frame.failed || shortcuts.take(store, task, first, frame).is_none()) {
            frame.schedule.next = next as u32;
            return Some(task);
        }
        next += 1;
    }
    None
}

impl Shortcuts<'_> {
    /// `None` if the case is not a plain one. `first` is where the instance's slots start.
    #[inline(always)]
    fn take(&mut self, store: &mut Store, task: &Task, first: usize, frame: &mut Frame) -> Option<()> {
        let own = |slot: u16| first + usize::from(slot);
        let (slot, value) = match task.shortcut {
            Shortcut::None | Shortcut::Run { .. } => return None,
            Shortcut::Given(slot) if !store.cell(own(slot)).is_null() => return Some(()),
            Shortcut::Given(slot) => (slot, learnt(task)?),
            Shortcut::Refer { slot, unrestricted } => {
                let written = store.cell(own(slot));
                if unrestricted && written.is(Tag::Object) {
                    return Some(());
                }
                let is_known = self.resolutions.token(written)? == task.seen;
                return is_known.then(|| store.set_cell(own(slot), task.gave));
            }
            Shortcut::Classify { slot, template, class } => {
                let part = pending(store, store.cell(own(slot)), template)?;
                let is_open = store.slot(part, class.into()).is_null();
                return if is_open {
                    learnt(task).map(|value| store.set_slot(part, class.into(), value))
                } else {
                    Some(())
                };
            }
            Shortcut::Port { to, from } => return read(store, first, from).map(|value| store.set_cell(own(to), value)),
            Shortcut::Create { slot, block, entity } => {
                let sameness = if entity || frame.is_line { Sameness::Entity } else { Sameness::Contained };
                (slot, store.add_object(block, sameness, frame.position).into())
            }
            Shortcut::Identify { slot, block, key } => {
                let (mut cells, mut length) = ([Cell::NULL; 4], 0);
                for from in [Some(key.0), key.1].into_iter().flatten() {
                    cells[length] = read(store, first, from).filter(|value| !value.is(Tag::List))?;
                    length += 1 + usize::from(!cells[length].is_null());
                }
                (slot, self.identities.object(self.library, store, block, &cells[..length], frame.position).into())
            }
            Shortcut::Pass { part, template, to, from } => {
                let part = pending(store, store.cell(own(part)), template)?;
                let value = read(store, first, from).filter(|value| from.inner.is_none() || value.is(Tag::Object))?;
                return store.slot(part, to.into()).is_null().then(|| store.set_slot(part, to.into(), value));
            }
            Shortcut::Give { holder, index, from, contains, room } => {
                let holder = store.cell(own(holder)).object()?;
                // Who sets a single value on another record's object is remembered, to be named in a conflict.
                if store[holder].status == Status::Merged
                    || (room == Room::One && store[holder].position != frame.position)
                {
                    return None;
                }
                // If only the first value is given here, the step in full finds it there already.
                let value = read(store, first, from.0)?;
                let Some(second) = from.1 else { return give(store, holder, index, value, contains, room) };
                let values = [value, read(store, first, second)?];
                return values.into_iter().try_for_each(|value| match value {
                    Cell::NULL => Some(()),
                    _ => give(store, holder, index, value, contains, room),
                });
            }
        };
        store.set_cell(own(slot), value);
        frame.present |= bit(slot.into());
        Some(())
    }
}

#[inline(always)]
fn learnt(task: &Task) -> Option<Cell> {
    Some(task.gave).filter(|value| !value.is_null())
}

/// One instance of just this template, which has not run.
#[inline(always)]
pub fn pending(store: &Store, cell: Cell, template: TemplateId) -> Option<InstanceId> {
    cell.instance().filter(|&part| store[part].template == template && store[part].state == State::Pending)
}

#[inline(always)]
fn read(store: &Store, first: usize, from: Read) -> Option<Cell> {
    let value = store.cell(first + usize::from(from.slot));
    let Some((inner, template)) = from.inner else { return Some(value) };
    match value.instance() {
        Some(instance) if store[instance].template == template => Some(store.slot(instance, inner.into())),
        _ => value.is_null().then_some(value),
    }
}

#[inline(always)]
fn give(store: &mut Store, holder: ObjectId, index: Index, value: Cell, contains: bool, room: Room) -> Option<()> {
    let Some(object) = value.object() else {
        return ((value.is(Tag::Text) || value.is(Tag::Number)) && store.add_first_value(holder, index, value))
            .then_some(());
    };
    // A merged object has the one that took its place as its owner.
    let is_free = if contains { !store[object].has_owner() } else { store[object].status != Status::Merged };
    if !is_free
        || !(store.add_first_value(holder, index, value)
            || (room == Room::Many && add_new(store, holder, index, value)))
    {
        return None;
    }
    if contains {
        store.set_owner(object, holder);
    }
    Some(())
}

/// Adds a value to a short list, if it plainly differs from all that are there.
#[inline(never)]
fn add_new(store: &mut Store, holder: ObjectId, index: Index, value: Cell) -> bool {
    let present = store.values(holder, index);
    let is_new = present.len() + 1 < SCANNED && present.iter().all(|&known| store.plainly_differ(known, value));
    if is_new {
        store.add_value(holder, index, value);
    }
    is_new
}
