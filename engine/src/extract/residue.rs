//! What the records of templates leave of a file: which of those objects get records, and how theirs can be named.

use super::census::census;
use super::graph::Graph;
use super::repair::Repairs;
use super::select::Selection;
use crate::library::model::{Index, TermKind};
use crate::library::reference::is_iri;
use crate::library::template::Slot;
use crate::store::{Cell, InstanceId, ObjectId, Origin, View};
use crate::support::diagnostic::{Code, Diagnostic};
use crate::support::limits;
use foldhash::HashMap;
use std::sync::OnceLock;

/// How deep objects nest in a record. Each level may take a list and a map.
const DEPTH: u8 = (limits::NESTING / 2 - 4) as u8;

/// Where the record of a template has an object.
#[derive(Clone, Copy)]
pub struct Address {
    pub record: InstanceId,
    /// The record itself, or one of its parts.
    pub instance: InstanceId,
    pub slot: Slot,
}

pub struct Residue<'r> {
    view: View<'r>,
    selection: &'r Selection,
    graph: &'r Graph,
    repairs: &'r Repairs,
    /// Whether a record may hold others. In a table, each object has a row of its own.
    pub nests: bool,
    /// Whether all of it is kept, rather than only what the records of templates name.
    pub is_whole: bool,
    /// For each object that no template has, how deep it stands in its record.
    depths: Vec<u8>,
    addresses: OnceLock<HashMap<ObjectId, Address>>,
}

impl<'r> Residue<'r> {
    pub fn new(
        view: View<'r>,
        selection: &'r Selection,
        graph: &'r Graph,
        repairs: &'r Repairs,
        nests: bool,
        is_whole: bool,
    ) -> Self {
        let mut depths = vec![0; view.store.objects().len()];
        // In a file, an owner comes before what it holds.
        for object in view
            .store
            .objects()
            .filter(|object| nests && !selection.claimed[object.0 as usize])
        {
            depths[object.0 as usize] = view
                .store
                .owner(object)
                .map_or(0, |owner| (depths[owner.0 as usize] + 1) % DEPTH);
        }
        Residue {
            view,
            selection,
            graph,
            repairs,
            nests,
            is_whole,
            depths,
            addresses: OnceLock::new(),
        }
    }

    pub fn is_claimed(&self, object: ObjectId) -> bool {
        self.selection.claimed[object.0 as usize]
    }

    /// Whether an object is written inside the record of its owner.
    pub fn is_nested(&self, object: ObjectId) -> bool {
        self.depths[object.0 as usize] > 0
    }

    pub fn extras(&self, object: ObjectId) -> &[(Index, Cell)] {
        self.repairs.extras.get(&object).map_or(&[], Vec::as_slice)
    }

    /// The text for which a run makes just this class or individual, if there is any.
    pub fn term_name(&self, object: ObjectId) -> Option<&'r str> {
        let (iri, library) = (self.view.iri(object.into())?, self.view.library);
        let kind = library.model[self.view.store[object].block].stands_for?;
        match library
            .terms
            .exact(iri)
            .map(|term| (term, &library.terms[term]))
        {
            _ if self.repairs.barred[object.0 as usize] || self.view.store[object].has_owner() => {
                None
            }
            Some((id, term))
                if term.iri != iri || (term.kind != kind && !library.is_individual_too(id)) =>
            {
                None
            }
            Some((id, term)) => Some(if library.terms.exact(&term.name) == Some(id) {
                &term.name
            } else {
                iri
            }),
            None => is_iri(iri).then_some(iri),
        }
    }

    /// Whether the mere use of a class or an individual makes all that the file has of it.
    pub fn goes_without_saying(&self, object: ObjectId) -> bool {
        let is_class = self.view.library.model[self.view.store[object].block].stands_for
            == Some(TermKind::Class);
        self.term_name(object).is_some()
            && (is_class || self.view.term(object.into()).is_some())
            && self.view.store.fields(object).count() == 1
            && self.graph.is_referred_to(object)
    }

    fn left(&self) -> impl Iterator<Item = ObjectId> {
        self.view
            .store
            .kept()
            .filter(|&object| !self.is_claimed(object) && !self.goes_without_saying(object))
    }

    /// The objects that get a `$block` record. For one that a template has, that record is an addition.
    pub fn listed(&self) -> Vec<ObjectId> {
        let holder = |object| match self
            .view
            .store
            .owner(object)
            .filter(|_| self.is_nested(object))
        {
            Some(owner) => self.is_claimed(owner).then_some(owner),
            None => Some(object),
        };
        let mut listed: Vec<_> = self
            .left()
            .filter_map(holder)
            .chain(self.repairs.extras.keys().copied())
            .collect();
        listed.sort_unstable();
        listed.dedup();
        listed
    }

    /// The object of the record in which one that no template has is written, unless that is an addition.
    pub fn record_of(&self, object: ObjectId) -> Option<ObjectId> {
        let mut owners =
            std::iter::successors(Some(object), |&object| self.view.store.owner(object));
        owners
            .find(|&object| !self.is_nested(object))
            .filter(|&object| !self.is_claimed(object))
    }

    pub fn note(&self) -> Option<Diagnostic> {
        let left: Vec<_> = self.left().collect();
        let parts = [
            (!left.is_empty()).then(|| format!("no template has {}", census(self.view, left))),
            (!self.repairs.extras.is_empty()).then(|| {
                format!(
                    "templates lack values of {}",
                    census(self.view, self.repairs.extras.keys().copied())
                )
            }),
        ];
        let message = parts
            .into_iter()
            .flatten()
            .reduce(|one, other| format!("{one}; {other}"))?;
        let help = "they are kept as `$block` records; if the sender has classes of their own, \
                    `engine refdata` lets templates take more";
        Some(Diagnostic::new(Code::KeptAsBlocks, message, help).note())
    }

    pub fn address(&self, object: ObjectId) -> Option<Address> {
        self.addresses
            .get_or_init(|| self.find_addresses())
            .get(&object)
            .copied()
    }

    /// A record's own members come before those of its parts, and ports before the rest.
    fn find_addresses(&self) -> HashMap<ObjectId, Address> {
        let (View { library, store }, mut addresses) = (self.view, HashMap::default());
        let mut all: Vec<_> = self
            .selection
            .records
            .iter()
            .map(|&record| (record, record))
            .collect();
        let mut next = 0;
        while let Some(&(record, instance)) = all.get(next) {
            let template = &library[store[instance].template];
            let is_hidden = |&slot: &Slot| {
                template
                    .members
                    .iter()
                    .filter(|own| own.name == template.members[slot].name)
                    .count()
                    > 1
            };
            for slot in template
                .port_slots()
                .chain((0..template.first_port).filter(|slot| !is_hidden(slot)))
            {
                let values = store.slot_items(instance, slot);
                let is_own = template.members[slot].role != crate::library::spec::Role::Reference;
                if let ([only], true) = (values, is_own)
                    && let Some(object) = only.object()
                {
                    addresses.entry(object).or_insert(Address {
                        record,
                        instance,
                        slot,
                    });
                }
                let parts = values
                    .iter()
                    .filter_map(|value| value.instance())
                    .filter(|&part| store[part].origin == Origin::Part);
                all.extend(
                    parts
                        .filter(|_| slot < template.public_count)
                        .map(|part| (record, part)),
                );
            }
            next += 1;
        }
        addresses
    }
}
