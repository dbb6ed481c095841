//! After the last record: decides which objects are in the result, and sees that each has a place in the file.

use super::Machine;
use crate::compile::template::{Slot, TemplateId, Type};
use crate::diagnostic::{Code, Diagnostic};
use crate::store::{Cell, Fate, ObjectId, State, Tag};

/// How many owners an object may have above it before it is climbed from with care.
const SHALLOW: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unseen,
    Climbing,
    Settled,
}

impl Machine<'_> {
    pub(super) fn settle(&mut self) {
        if self.run.bound.merged {
            self.run.store.rewrite(|store, cell| cell.object().map_or(cell, |object| store.current(object).into()));
        }
        (self.run.bound, self.run.identities, self.run.names) = Default::default();
        let failed = self.run.incomplete
            || self.run.findings.iter().any(|finding| finding.0.is_error())
            || self.run.records.iter().any(|record| self.run.store[record.instance].state != State::Done);
        if failed {
            self.drop_failed();
        }
        if !failed && self.is_settled() {
            return;
        }
        let mut marks = vec![Mark::Unseen; self.run.store.objects().len()];
        let (mut path, mut dropped) = (Vec::new(), false);
        for object in self.run.store.objects() {
            if matches!(self.run.store[object].fate, Fate::Kept | Fate::Optional)
                && marks[object.0 as usize] == Mark::Unseen
            {
                dropped |= self.climb(object, &mut marks, &mut path, failed) == Fate::Dropped;
            }
        }
        if dropped && !failed {
            self.check_references();
        }
    }

    /// Whether every object is plainly kept: a root, or a few owners below one.
    fn is_settled(&self) -> bool {
        let (store, model) = (&self.run.store, &self.library.model);
        let is_rooted = |mut object: ObjectId| {
            for _ in 0..SHALLOW {
                let Some(owner) = store.owner(object) else { return model[store[object].block].root };
                object = owner;
            }
            false
        };
        store
            .objects()
            .all(|object| store[object].fate == Fate::Merged || (store[object].fate == Fate::Kept && is_rooted(object)))
    }

    /// What a failed record made is left out of the rules, which would only repeat its error.
    fn drop_failed(&mut self) {
        let run = &mut *self.run;
        let mut failed = vec![run.stopped; run.records.len()];
        for (index, record) in run.records.iter().enumerate() {
            failed[index] |= run.store[record.instance].state != State::Done;
        }
        let has_failed = |run: &super::Run, position| run.record_at(position).is_some_and(|record| failed[record]);
        for object in run.store.objects() {
            if has_failed(run, run.store[object].position) && run.store[object].fate != Fate::Merged {
                run.store[object].fate = Fate::Dropped;
            }
        }
        for instance in run.store.instances() {
            if has_failed(run, run.store[instance].position) {
                run.store[instance].state = State::Failed;
            }
        }
    }

    /// Goes up from an object to one whose fate is known, and gives that fate to all on the way.
    fn climb(&mut self, mut object: ObjectId, marks: &mut [Mark], path: &mut Vec<ObjectId>, quiet: bool) -> Fate {
        let fate = loop {
            let (own, store) = (self.run.store[object], &self.run.store);
            let (message, help) = match (marks[object.0 as usize], store.owner(object)) {
                (Mark::Settled, _) => break own.fate,
                _ if own.fate == Fate::Dropped => break own.fate,
                (Mark::Climbing, _) => {
                    ("is inside itself", "remove one of the records that put these objects inside each other")
                }
                (Mark::Unseen, owner) => {
                    marks[object.0 as usize] = Mark::Climbing;
                    path.push(object);
                    match owner {
                        Some(owner) => {
                            object = owner;
                            continue;
                        }
                        None if self.library.model[own.block].root => break Fate::Kept,
                        None if quiet || own.fate == Fate::Optional => break Fate::Dropped,
                        None => (
                            "has no owner, so it would be lost",
                            "it can stand only inside another object; give what it belongs to, or remove it",
                        ),
                    }
                }
            };
            let message = format!("{} {message}", self.view().describe(object.into()));
            self.report(own.position, Diagnostic::new(Code::Ownership, message, help));
            break Fate::Dropped;
        };
        for object in path.drain(..) {
            (self.run.store[object].fate, marks[object.0 as usize]) = (fate, Mark::Settled);
        }
        fate
    }

    fn check_references(&mut self) {
        let (view, store) = (self.view(), &self.run.store);
        let is_dropped = |value: &&Cell| value.object().is_some_and(|target| store[target].fate == Fate::Dropped);
        let dangling = store
            .kept()
            .filter(|_| !self.run.findings.iter().any(|finding| finding.0.is_error()))
            .filter_map(|object| {
                let target = store.fields(object).flat_map(|field| field.1).find(is_dropped)?;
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

    /// What is wrong with the default of a property, as far as that can be told without data.
    pub fn check_default(&mut self, template: TemplateId, slot: Slot) -> Vec<Diagnostic> {
        let member = &self.library[template].members[slot];
        let default = self.default_of(member, 0);
        let mut pending = vec![(member, default)];
        while let Some((member, packed)) = pending.pop() {
            for value in self.run.store.items(&packed).to_vec() {
                if let Some(instance) = value.instance() {
                    let inner = &self.library[self.run.store[instance].template];
                    pending.extend(
                        inner
                            .public()
                            .iter()
                            .enumerate()
                            .map(|(slot, member)| (member, self.run.store.slot(instance, slot))),
                    );
                } else if value.is(Tag::Text)
                    && matches!(member.content, Type::Object(block) if self.library.model.takes_terms(block))
                {
                    let class = self.resolve(value, member);
                    member
                        .restrictions
                        .iter()
                        .for_each(|restriction| _ = self.check_restriction(restriction, &[class], &[], 0));
                }
            }
        }
        self.run.findings.drain(..).map(|finding| finding.0).collect()
    }
}
