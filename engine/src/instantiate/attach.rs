//! When all records have run: follows the names in exact records, and lets owners turn into what their contents ask for.

use super::load::{Loaded, Loader, LooseEnd, Tie};
use super::run::{Run, Stage, stage};
use crate::library::Library;
use crate::library::model::{BlockId, Content, Index, TermKind};
use crate::library::reference::is_iri;
use crate::store::{Cell, InstanceId, ObjectId, State, Status, Tag};
use crate::support::diagnostic::{Code, Diagnostic, listed, quoted};
use crate::support::text::loosely;

pub struct Attacher<'l, 'r> {
    pub library: &'l Library,
    pub run: &'r mut Run,
    pub loaded: &'r mut Loaded,
}
stage!(Attacher);

/// Why a name cannot be followed, and the remedy. It is `None` where the cause has been reported.
type Outcome<T = ()> = Result<T, Option<(Code, String, String)>>;

fn refusal<T>(code: Code, message: String, help: &str) -> Outcome<T> {
    Err(Some((code, message, help.to_owned())))
}

impl Attacher<'_, '_> {
    pub fn attach_all(&mut self) {
        self.promote_owners();
        let mut ends = std::mem::take(&mut self.loaded.loose_ends);
        ends.sort_by_key(|end| !matches!(end.tie, Tie::Of));
        for end in ends
            .into_iter()
            .filter(|_| !self.run.stopped)
            .collect::<Vec<_>>()
        {
            let outcome = match end.tie {
                Tie::Of => self.add_to(end),
                Tie::In(property) => self.put_in(end, property),
                Tie::Refers(index) => self.refer(end, index),
            };
            let Err(fault) = outcome else { continue };
            let (store, names) = (&self.run.store, &self.loaded.names);
            let position = names
                .written_at(store, end.name)
                .unwrap_or(store[end.object].position);
            if let Some(record) = self.run.record_at(position) {
                self.run.store[self.run.records[record].instance].state = State::Failed;
            }
            if let Some((code, message, help)) = fault {
                self.report(position, Diagnostic::new(code, message, help));
            }
        }
    }

    /// What an exact record holds changes nothing.
    fn promote_owners(&mut self) {
        let (model, store, exact) = (
            &self.library.model,
            &mut self.run.store,
            &self.loaded.exact_parts,
        );
        if model.blocks().all(|block| !model[block].is_promotion) {
            return;
        }
        for object in store.objects() {
            if let Some((narrower, owner)) = model[store[object].block]
                .owner_becomes
                .zip(store.owner(object))
                && store[object].status == Status::Kept
                && model[narrower].parent == Some(store[owner].block)
                && exact.binary_search(&object).is_err()
            {
                store[owner].block = narrower;
            }
        }
    }

    /// The record that has a name as its `$id`, or else the only one that has it as its key.
    fn record(&mut self, name: Cell) -> Outcome<Option<InstanceId>> {
        let (store, names) = (&self.run.store, &mut self.loaded.names);
        let text = store.text(name).unwrap_or_default();
        if let Some(found) = names.by_id(store, text) {
            return Ok(Some(found));
        } else if names.key_index.is_none() {
            names.index_keys(store);
        }
        let mut keyed = names.by_key(store, text).map(|key| key.instance);
        match keyed.next() {
            Some(first) if keyed.any(|other| other != first) => refusal(
                Code::AmbiguousReference,
                format!("several records are named {}", quoted(text)),
                "give the one that is meant a `$id`, and name that",
            ),
            found => Ok(found),
        }
    }

    /// The object that a name means: at the port or the member that it says, or at the first port that fits.
    fn locate(
        &mut self,
        written: Cell,
        wanted: &str,
        fits: impl Fn(BlockId) -> bool,
    ) -> Outcome<ObjectId> {
        let name = if written.is(Tag::Link) {
            self.loaded.names.links[written.index()].name
        } else {
            written
        };
        let (record, library) = (self.record(name)?, self.library);
        let text = self.run.store.text(name).unwrap_or_default().to_owned();
        let values = match record {
            Some(record) if self.run.store[record].state != State::Done => return Err(None),
            Some(record) => {
                let template = &library[self.run.store[record].template];
                let slots: Vec<_> = match self.loaded.names.port(&self.run.store, written) {
                    None => template.port_slots().collect(),
                    Some(port) => match template.port(port).or(template
                        .members
                        .iter()
                        .position(|member| member.name == port))
                    {
                        Some(slot) => vec![slot],
                        None => {
                            return refusal(
                                Code::UnknownPort,
                                format!("{} has no port or part {}", template.name, quoted(port)),
                                "`engine show` lists them",
                            );
                        }
                    },
                };
                slots
                    .into_iter()
                    .map(|slot| self.run.store.slot(record, slot))
                    .collect()
            }
            None => vec![self.term(&text, name, &fits)?],
        };
        let (view, objects) = (self.view(), values.into_iter().filter_map(Cell::object));
        let mut objects = objects.map(|object| view.store.current(object));
        match objects
            .find(|&object| fits(view.store[object].block) || fits(view.block_as_target(object)))
        {
            Some(object) => Ok(object),
            None => refusal(
                Code::WrongReference,
                format!("{} gives no {wanted}", quoted(&text)),
                "name another record, or another `$port`",
            ),
        }
    }

    fn term(&mut self, text: &str, name: Cell, fits: impl Fn(BlockId) -> bool) -> Outcome<Cell> {
        let (library, position) = (self.library, self.run.store.position(name).unwrap_or(0));
        let mut loader = Loader {
            library,
            run: self.run,
            loaded: self.loaded,
        };
        if let Ok(term) = library.terms.exact(text).ok_or(()).or_else(|()| {
            if is_iri(text) {
                Err(())
            } else {
                library.terms.find(text).map_err(drop)
            }
        }) {
            let takes = |kind| library.model.block_for(kind).is_some_and(&fits);
            return Ok(
                match library.is_individual_too(term) && !takes(TermKind::Class) {
                    true => loader.class_as_individual(term, position),
                    false => loader.term_object(term, position),
                },
            );
        }
        let kinds = [TermKind::Class, TermKind::Individual]
            .into_iter()
            .filter(|&kind| library.model.block_for(kind).is_some_and(&fits));
        match kinds
            .into_iter()
            .find_map(|kind| loader.shared_term(kind, text, position))
        {
            Some(object) => Ok(object.into()),
            None if self.run.incomplete => Err(None),
            None => refusal(
                Code::UnknownReference,
                format!("no record or class is named {}", quoted(text)),
                "add a record with that `$id` or key",
            ),
        }
    }

    fn refer(&mut self, end: LooseEnd, index: Index) -> Outcome {
        let (model, holder) = (&self.library.model, self.run.store.current(end.object));
        let Content::Refers(wanted) = model.property(self.run.store[holder].block, index).content
        else {
            return Ok(());
        };
        let target = self.locate(end.name, &model[wanted].name, |block| {
            model.is(block, wanted)
        })?;
        self.run.store.add_value(holder, index, target.into());
        Ok(())
    }

    fn put_in(&mut self, end: LooseEnd, property: Cell) -> Outcome {
        let (model, block) = (&self.library.model, self.run.store[end.object].block);
        let named = self.run.store.text(property).map(loosely);
        let places = |owner: BlockId| -> Vec<_> {
            let holds =
                |content| matches!(content, Content::Contains(wanted) if model.is(block, wanted));
            let all = model.properties(owner).filter(|own| holds(own.1.content));
            all.filter(|own| {
                named
                    .as_ref()
                    .is_none_or(|name| loosely(&own.1.name) == *name)
            })
            .collect()
        };
        let wanted = format!("object that can hold this {}", model[block].name);
        let owner = self.locate(end.name, &wanted, |owner| !places(owner).is_empty())?;
        let places = places(self.run.store[owner].block);
        let [(index, _)] = places[..] else {
            let message = format!(
                "{} could stand in {}",
                model[block].name,
                listed(places.iter().map(|own| &own.1.name))
            );
            return refusal(Code::AmbiguousReference, message, "say which with `$as`");
        };
        match self.run.store.owner(end.object) {
            None => {}
            // A record that names it has put it there already.
            Some(known)
                if known == owner
                    && self
                        .run
                        .store
                        .values(owner, index)
                        .contains(&end.object.into()) =>
            {
                return Ok(());
            }
            Some(_) => {
                let message = format!(
                    "another record has given this {} an owner",
                    model[block].name
                );
                return refusal(
                    Code::Ownership,
                    message,
                    "remove `$in`, or give that record an object of its own",
                );
            }
        }
        self.run.store.add_value(owner, index, end.object.into());
        self.run.store.set_owner(end.object, owner);
        Ok(())
    }

    /// Moves the values of the object that carries them to the one that they are for.
    fn add_to(&mut self, end: LooseEnd) -> Outcome {
        let (model, carrier) = (&self.library.model, end.object);
        let block = self.run.store[carrier].block;
        let target = self.locate(end.name, &model[block].name, |own| model.is(own, block))?;
        let store = &mut self.run.store;
        if !model.is(store[target].block, block) {
            return refusal(
                Code::WrongReference,
                "the object is in another file".into(),
                "name an object of this one",
            );
        }
        let fields: Vec<_> = store
            .fields(carrier)
            .map(|(index, values)| (index, values.to_vec()))
            .collect();
        for (index, values) in fields {
            if values.is_empty() {
                store.add_first_value(target, index, Cell::NULL);
            }
            for value in values {
                store.add_value(target, index, value);
                value
                    .object()
                    .into_iter()
                    .for_each(|part| store.set_owner(part, target));
            }
        }
        store.set_owner(carrier, target);
        store[carrier].status = Status::Merged;
        Ok(())
    }
}
