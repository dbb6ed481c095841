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
use crate::store::{Cell, InstanceId, ObjectId, Origin, Sameness, State, Status, Store, Tag};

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
    fn take(
        &mut self,
        store: &mut Store,
        task: &Task,
        first: usize,
        frame: &mut Frame,
    ) -> Option<()> {
        let own = |slot: u16| first + usize::from(slot);
        let (slot, value) = match task.shortcut {
            Shortcut::None | Shortcut::Run { class: Some(_), .. } => return None,
            Shortcut::Run { slot, template, .. } => {
                return done(store, store.cell(own(slot)).instance()?, template).map(drop);
            }
            Shortcut::Nest { slot, template } => {
                let size = self.library[template].members.len();
                (
                    slot,
                    store
                        .add_instance(template, size, Origin::Private, frame.position)
                        .into(),
                )
            }
            Shortcut::Given(slot) if !store.cell(own(slot)).is_null() => return Some(()),
            Shortcut::Given(slot) => (slot, learnt(task)?),
            Shortcut::Refer { slot, unrestricted } => {
                let written = store.cell(own(slot));
                if unrestricted && written.is(Tag::Object) {
                    return Some(());
                }
                let token = self.resolutions.token(written)?;
                let value = match task.seen.iter().position(|&seen| seen == token) {
                    Some(at) => task.gave[at],
                    None => {
                        let (template, port) = task.port?;
                        let record = done(store, Resolutions::record_of(token)?, template)?;
                        store.slot(record, port.into()).object()?.into()
                    }
                };
                store.set_cell(own(slot), value);
                return Some(());
            }
            Shortcut::Classify {
                slot,
                template,
                class,
            } => {
                let part = pending(store, store.cell(own(slot)), template)?;
                let is_open = store.slot(part, class.into()).is_null();
                return if is_open {
                    learnt(task).map(|value| store.set_slot(part, class.into(), value))
                } else {
                    Some(())
                };
            }
            Shortcut::Port { to, from } => {
                let mut value = read(store, first, from.0)?;
                if let Some(second) = from.1 {
                    value = match [value, read(store, first, second)?] {
                        [Cell::NULL, only] | [only, Cell::NULL] => only,
                        both if both.iter().any(|value| value.is(Tag::List)) => return None,
                        both => store.pack(&both),
                    };
                }
                store.set_cell(own(to), value);
                return Some(());
            }
            Shortcut::Create {
                slot,
                block,
                entity,
            } => {
                let sameness = if entity || frame.is_line {
                    Sameness::Entity
                } else {
                    Sameness::Contained
                };
                (
                    slot,
                    store.add_object(block, sameness, frame.position).into(),
                )
            }
            Shortcut::Identify { slot, block, key } => {
                let (mut cells, mut length) = ([Cell::NULL; 4], 0);
                for from in [Some(key.0), key.1].into_iter().flatten() {
                    cells[length] =
                        read(store, first, from).filter(|value| !value.is(Tag::List))?;
                    length += 1 + usize::from(!cells[length].is_null());
                }
                (
                    slot,
                    self.identities
                        .object(self.library, store, block, &cells[..length], frame.position)
                        .into(),
                )
            }
            Shortcut::Pass {
                part,
                template,
                to,
                from,
            } => {
                let part = pending(store, store.cell(own(part)), template)?;
                let value = read(store, first, from)
                    .filter(|value| from.inner.is_none() || value.is(Tag::Object))?;
                return store
                    .slot(part, to.into())
                    .is_null()
                    .then(|| store.set_slot(part, to.into(), value));
            }
            Shortcut::Give {
                holder,
                index,
                from,
                contains,
                room,
            } => {
                let holder = store.cell(own(holder)).object()?;
                // Who sets a single value on another record's object is remembered, to be named in a conflict.
                if store[holder].status == Status::Merged
                    || (room == Room::One && store[holder].position != frame.position)
                {
                    return None;
                }
                // If only some values are given here, the step in full finds those there already.
                let value = read(store, first, from.0)?;
                if from.1.is_none() && !value.is(Tag::List) {
                    return give(store, holder, index, value, contains, room);
                }
                let values = [
                    value,
                    from.1
                        .map_or(Some(Cell::NULL), |second| read(store, first, second))?,
                ];
                return (room == Room::Many)
                    .then(|| give_all(store, holder, index, values, contains))?;
            }
        };
        store.set_cell(own(slot), value);
        frame.present |= bit(slot.into());
        Some(())
    }
}

#[inline(always)]
fn learnt(task: &Task) -> Option<Cell> {
    Some(task.gave[0]).filter(|value| !value.is_null())
}

/// One instance of just this template, which has not run.
#[inline(always)]
pub fn pending(store: &Store, cell: Cell, template: TemplateId) -> Option<InstanceId> {
    cell.instance()
        .filter(|&part| store[part].template == template && store[part].state == State::Pending)
}

#[inline(always)]
fn done(store: &Store, instance: InstanceId, template: TemplateId) -> Option<InstanceId> {
    (store[instance].template == template && store[instance].state == State::Done)
        .then_some(instance)
}

#[inline(always)]
fn read(store: &Store, first: usize, from: Read) -> Option<Cell> {
    let value = store.cell(first + usize::from(from.slot));
    let Some((inner, template)) = from.inner else {
        return Some(value);
    };
    match value.instance() {
        Some(instance) if store[instance].template == template => {
            Some(store.slot(instance, inner.into()))
        }
        _ => value.is_null().then_some(value),
    }
}

#[inline(always)]
fn give(
    store: &mut Store,
    holder: ObjectId,
    index: Index,
    value: Cell,
    contains: bool,
    room: Room,
) -> Option<()> {
    let Some(object) = value.object() else {
        return ((value.is(Tag::Text) || value.is(Tag::Number))
            && store.add_first_value(holder, index, value))
        .then_some(());
    };
    // A merged object has the one that took its place as its owner.
    let is_free = if contains {
        !store[object].has_owner()
    } else {
        store[object].status != Status::Merged
    };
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

#[inline(never)]
fn give_all(
    store: &mut Store,
    holder: ObjectId,
    index: Index,
    values: [Cell; 2],
    contains: bool,
) -> Option<()> {
    for packed in &values {
        for at in 0..store.items(packed).len() {
            give(
                store,
                holder,
                index,
                store.items(packed)[at],
                contains,
                Room::Many,
            )?;
        }
    }
    Some(())
}

/// Adds a value to a short list, if it plainly differs from all that are there.
#[inline(never)]
fn add_new(store: &mut Store, holder: ObjectId, index: Index, value: Cell) -> bool {
    let present = store.values(holder, index);
    let is_new = present.len() + 1 < SCANNED
        && present
            .iter()
            .all(|&known| store.plainly_differ(known, value));
    if is_new {
        store.add_value(holder, index, value);
    }
    is_new
}
