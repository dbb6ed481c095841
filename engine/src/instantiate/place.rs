//! After the last record: decides which objects are in the result, and sees that each has a place in the file.

use super::run::{Run, Stage, stage};
use crate::library::Library;
use crate::store::{Cell, ObjectId, Record, State, Status, Store};
use crate::support::diagnostic::{Code, Diagnostic};

/// How many owners an object may have above it before it is climbed from with care.
const SHALLOW: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unseen,
    Climbing,
    Settled,
}

pub struct Placer<'l, 'r> {
    pub library: &'l Library,
    pub run: &'r mut Run,
}

stage!(Placer);

impl Placer<'_, '_> {
    pub fn place_all(&mut self) {
        let failed = self.run.incomplete
            || self.run.findings.iter().any(|finding| finding.0.is_error())
            || self
                .run
                .records
                .iter()
                .any(|record| has_failed(&self.run.store, record));
        if failed {
            self.drop_failed();
        }
        if !failed && self.are_all_placed() {
            return;
        }
        let mut marks = vec![Mark::Unseen; self.run.store.objects().len()];
        let (mut path, mut dropped) = (Vec::new(), false);
        for object in self.run.store.objects() {
            if matches!(
                self.run.store[object].status,
                Status::Kept | Status::Optional
            ) && marks[object.0 as usize] == Mark::Unseen
            {
                dropped |= self.climb(object, &mut marks, &mut path, failed) == Status::Dropped;
            }
        }
        if dropped && !failed {
            self.check_references();
        }
    }

    /// Whether every object is plainly kept: a root, or a few owners below one.
    fn are_all_placed(&self) -> bool {
        let (store, model) = (&self.run.store, &self.library.model);
        let is_rooted = |mut object: ObjectId| {
            for _ in 0..SHALLOW {
                let Some(owner) = store.owner(object) else {
                    return model[store[object].block].root;
                };
                object = owner;
            }
            false
        };
        // In a loop of owners, some object is owned by an earlier one. Only those need be climbed from.
        let mut has_dropped = false;
        let are_placed =
            store
                .objects()
                .all(|object| match (store[object].status, store.owner(object)) {
                    (Status::Kept, Some(owner)) if owner > object => true,
                    (Status::Kept, _) => is_rooted(object),
                    (status, _) => {
                        has_dropped |= status == Status::Dropped;
                        status != Status::Optional
                    }
                });
        are_placed && (!has_dropped || store.kept().all(is_rooted))
    }

    /// What a failed record made is left out of the rules, which would only repeat its error.
    fn drop_failed(&mut self) {
        let run = &mut *self.run;
        let mut failed = vec![run.stopped; run.records.len()];
        for (index, record) in run.records.iter().enumerate() {
            failed[index] |= has_failed(&run.store, record);
        }
        let has_failed =
            |run: &Run, position| run.record_at(position).is_some_and(|record| failed[record]);
        for object in run.store.objects() {
            if has_failed(run, run.store[object].position)
                && run.store[object].status != Status::Merged
            {
                run.store[object].status = Status::Dropped;
            }
        }
        for instance in run.store.instances() {
            if has_failed(run, run.store[instance].position) {
                run.store[instance].state = State::Failed;
            }
        }
    }

    /// Goes up from an object to one whose status is known, and gives that status to all on the way.
    fn climb(
        &mut self,
        mut object: ObjectId,
        marks: &mut [Mark],
        path: &mut Vec<ObjectId>,
        quiet: bool,
    ) -> Status {
        let status = loop {
            let (own, store) = (self.run.store[object], &self.run.store);
            let (message, help) = match (marks[object.0 as usize], store.owner(object)) {
                (Mark::Settled, _) => break own.status,
                _ if own.status == Status::Dropped => break own.status,
                (Mark::Climbing, _) => (
                    "is inside itself",
                    "remove one of the records that put these objects inside each other",
                ),
                (Mark::Unseen, owner) => {
                    marks[object.0 as usize] = Mark::Climbing;
                    path.push(object);
                    match owner {
                        Some(owner) => {
                            object = owner;
                            continue;
                        }
                        None if self.library.model[own.block].root => break Status::Kept,
                        None if quiet || own.status == Status::Optional => break Status::Dropped,
                        None => (
                            "has no owner, so it would be lost",
                            "it can stand only inside another object; give what it belongs to, or \
                             remove it",
                        ),
                    }
                }
            };
            let message = format!("{} {message}", self.view().describe(object.into()));
            self.report(
                own.position,
                Diagnostic::new(Code::Ownership, message, help),
            );
            break Status::Dropped;
        };
        for object in path.drain(..) {
            (self.run.store[object].status, marks[object.0 as usize]) = (status, Mark::Settled);
        }
        status
    }

    fn check_references(&mut self) {
        let (view, store) = (self.view(), &self.run.store);
        let is_dropped = |value: &&Cell| {
            value
                .object()
                .is_some_and(|target| store[target].status == Status::Dropped)
        };
        let dangling = store
            .kept()
            .filter(|_| !self.run.findings.iter().any(|finding| finding.0.is_error()))
            .filter_map(|object| {
                let target = store
                    .fields(object)
                    .flat_map(|field| field.1)
                    .find(is_dropped)?;
                let message = format!(
                    "{} refers to {}, which has no owner",
                    view.describe(object.into()),
                    view.describe(*target)
                );
                Some((
                    Diagnostic::new(Code::Ownership, message, "bind it to an owner in the spec"),
                    store[object].position,
                ))
            });
        let dangling: Vec<_> = dangling.collect();
        self.run.findings.extend(dangling);
    }
}

fn has_failed(store: &Store, record: &Record) -> bool {
    !matches!(store[record.instance].state, State::Done | State::Repeat)
}
