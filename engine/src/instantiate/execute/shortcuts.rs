//! The inner loop of a run: it passes the steps that have nothing to do, and takes those that have a shortcut.

use super::frame::Frame;
use super::schedule::Task;
use crate::library::shortcut::{Read, Shortcut};
use crate::library::template::bit;
use crate::store::{Sameness, State, Status, Store, Tag};

/// Moves a frame on to the next step that must run in full, and gives its place in the plan.
#[inline(always)]
pub fn advance(store: &mut Store, frame: &mut Frame, tasks: &[Task]) -> Option<usize> {
    let (first, mut present) = (store.first_slot(frame.instance), frame.present);
    let mut tasks = tasks[frame.schedule.next as usize..frame.schedule.end as usize].iter();
    let task = tasks.find(|task| {
        let is_due = present & task.guards[0] != 0 && present & task.guards[1] != 0;
        is_due && (frame.failed || take(store, &task.shortcut, first, frame, &mut present).is_none())
    });
    frame.present = present;
    frame.schedule.next = frame.schedule.end - tasks.len() as u32 - u32::from(task.is_some());
    task.map(|task| task.step as usize)
}

/// `None` if the case is not a plain one. `first` is where the instance's slots start.
#[inline(always)]
fn take(store: &mut Store, shortcut: &Shortcut, first: usize, frame: &Frame, present: &mut u64) -> Option<()> {
    let own = |slot: u16| first + usize::from(slot);
    let read = |store: &Store, from: Read| match (store.cell(own(from.slot)), from.inner) {
        (value, None) => Some(value),
        (value, Some((inner, template))) => value
            .instance()
            .filter(|&instance| store[instance].template == template)
            .map(|instance| store.slot(instance, inner.into())),
    };
    match *shortcut {
        Shortcut::None => None,
        Shortcut::Given(slot) => (!store.cell(own(slot)).is_null()).then_some(()),
        Shortcut::Settled(slot) => store.cell(own(slot)).object().map(drop),
        Shortcut::Port { to, from } => read(store, from).map(|value| store.set_cell(own(to), value)),
        Shortcut::Create { slot, block, entity } => {
            let object = store.add_object(
                block,
                if entity || frame.is_line { Sameness::Entity } else { Sameness::Contained },
                frame.position,
            );
            store.set_cell(own(slot), object.into());
            *present |= bit(slot.into());
            Some(())
        }
        Shortcut::Pass { nested, to, from } => {
            let nested = store.cell(own(nested)).instance()?;
            let is_open = store[nested].state == State::Pending && store.slot(nested, to.into()).is_null();
            is_open.then(|| store.set_slot(nested, to.into(), store.cell(own(from))))
        }
        Shortcut::Give { holder, index, from, contains, many } => {
            let (holder, value) = (store.cell(own(holder)).object()?, read(store, from)?);
            let (own, inner) = (store[holder], value.object().map(|object| (object, store[object])));
            let is_plain = match inner {
                // A merged object has the one that took its place as its owner.
                Some((_, inner)) => {
                    if contains {
                        !inner.has_owner()
                    } else {
                        inner.status != Status::Merged
                    }
                }
                None => value.is(Tag::Text) || value.is(Tag::Number),
            };
            // Who sets a single value on another record's object is remembered, to be named in a conflict.
            let is_own = own.status != Status::Merged && (many || own.position == frame.position);
            (is_plain && is_own && store.add_first_value(holder, index, value)).then_some(())?;
            if let (Some((object, _)), true) = (inner, contains) {
                store.set_owner(object, holder);
            }
            Some(())
        }
    }
}
