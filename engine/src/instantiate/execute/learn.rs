//! What a step comes to when it runs in full is kept with its task, for the shortcut to use next time.

use super::executor::Executor;
use super::frame::Frame;
use crate::instantiate::resolve::{Fitting, Resolutions};
use crate::library::shortcut::Shortcut;
use crate::library::spec::Role;
use crate::library::template::{Template, Type};
use crate::store::{Cell, Origin, Sameness, Store, Tag};

/// Whether many records can have this very value.
fn is_shared(store: &Store, value: Cell) -> bool {
    value
        .object()
        .is_some_and(|object| store[object].sameness == Sameness::Entity)
        || value.instance().is_some_and(|instance| {
            matches!(store[instance].origin, Origin::Record | Origin::Created)
        })
}

/// The value that a step is about to work on, if its shortcut can learn.
#[inline(always)]
pub fn subject(store: &Store, frame: &Frame, shortcut: Shortcut) -> Option<Cell> {
    match shortcut {
        Shortcut::Given(slot) | Shortcut::Refer { slot, .. } => {
            Some(store.slot(frame.instance, slot.into()))
        }
        Shortcut::Classify {
            slot,
            template,
            class,
        } => {
            let part = super::shortcuts::pending(
                store,
                store.slot(frame.instance, slot.into()),
                template,
            )?;
            store
                .slot(part, class.into())
                .is_null()
                .then(|| part.into())
        }
        _ => None,
    }
}

/// Notes the result of the frame's task, which has gone well for a subject.
#[inline(always)]
pub fn learn(executor: &mut Executor, frame: &Frame, template: &Template, subject: Cell) {
    let (store, task) = (
        &executor.run.store,
        &mut executor.schedules.tasks[frame.schedule.next as usize],
    );
    let own = |slot: u16| store.slot(frame.instance, slot.into());
    let (seen, gave) = match (task.shortcut, subject.instance()) {
        (Shortcut::Given(slot), _)
            if template.members[usize::from(slot)].role == Role::Reference =>
        {
            (Cell::NULL, own(slot))
        }
        (Shortcut::Classify { class, .. }, Some(part)) => {
            (Cell::NULL, store.slot(part, class.into()))
        }
        (Shortcut::Refer { slot, .. }, _)
            if let Some(token) = executor.resolutions.token(subject) =>
        {
            (token, own(slot))
        }
        _ => return,
    };
    if is_shared(store, gave) {
        (task.seen, task.gave) = ([seen, task.seen[0]], [gave, task.gave[0]]);
    }
    let Shortcut::Refer {
        slot,
        unrestricted: true,
    } = task.shortcut
    else {
        return;
    };
    let wanted = template.members[usize::from(slot)].content;
    // Text might be a class next time.
    let takes_terms =
        matches!(wanted, Type::Object(block) if executor.library.model.takes_terms(block));
    if let Some(record) =
        Resolutions::record_of(seen).filter(|_| gave.is(Tag::Object) && !takes_terms)
        && let Fitting::AtPort(port) = executor.resolver().fitting(record, wanted)
    {
        executor.schedules.tasks[frame.schedule.next as usize].port =
            Some((executor.run.store[record].template, port as u16));
    }
}
