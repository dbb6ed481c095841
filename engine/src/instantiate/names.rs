//! The tables of what records are called: their `$id`s and their keys.

use crate::compile::template::{Slot, TemplateId, Type};
use crate::parallel;
use crate::store::{Cell, InstanceId, Store, Tag};
use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use indexmap::IndexSet;
use std::hash::BuildHasher;

/// What the records of a run are called.
#[derive(Debug, Default)]
pub(super) struct Names {
    hasher: RandomState,
    /// With half of the hash, so that growing the table reads no text.
    pub ids: HashTable<(u32, Cell, InstanceId)>,
    pub keys: Vec<Key>,
    /// The keys by their text. Many runs name records only by `$id`, so this is built when first needed.
    pub key_index: Option<HashTable<(u32, Vec<u32>)>>,
    pub created: HashMap<TemplateId, HashMap<String, InstanceId>>,
    /// Records that stand in place of a reference, by their signature.
    pub in_place: HashMap<String, InstanceId>,
    pub links: Vec<Link>,
    /// How the records of a template stand for a type.
    pub fitting: HashMap<(TemplateId, Type), Fitting>,
    /// The texts of the data that stand for references.
    pub mentioned: Vec<Cell>,
    /// By the number of such a text, the record that has it as its `$id`.
    pub known: Vec<Cell>,
    skipped: IndexSet<String>,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Key {
    pub text: Cell,
    pub instance: InstanceId,
    pub in_place: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Link {
    pub name: Cell,
    pub port: Cell,
    /// YAML's bare `null` is a name if a record has it, and otherwise no value.
    pub optional: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Fitting {
    Never,
    /// The first port that may fit, which always does if it has a value.
    AtPort(Slot),
    Sometimes,
}

/// Spreads half a hash over a whole one.
pub(super) fn spread(half: u32) -> u64 {
    u64::from(half) * 0x1_0000_0001
}

impl Names {
    pub fn link(&mut self, name: Cell, port: Cell, optional: bool) -> Cell {
        self.links.push(Link { name, port, optional });
        Cell::new(Tag::Link, self.links.len() - 1)
    }

    /// The port that a value names, if it names one.
    pub fn port<'s>(&self, store: &'s Store, written: Cell) -> Option<&'s str> {
        written.is(Tag::Link).then(|| self.links[written.index()].port).and_then(|port| store.text(port))
    }

    pub fn skip(&mut self, key: &str) {
        if !self.skipped.contains(key) {
            self.skipped.insert(key.to_owned());
        }
    }

    pub fn hash(&self, text: &str) -> u32 {
        self.hasher.hash_one(text) as u32
    }

    pub fn by_id(&self, store: &Store, name: &str) -> Option<InstanceId> {
        let hash = self.hash(name);
        self.ids.find(spread(hash), |entry| entry.0 == hash && store.text(entry.1) == Some(name)).map(|entry| entry.2)
    }

    /// Looks all mentioned names up at once. One after another, each would wait for memory by itself.
    pub fn look_up_all(&mut self, store: &Store) {
        let mentioned = std::mem::take(&mut self.mentioned);
        let chunks: Vec<_> = mentioned.chunks(1 << 14).filter(|_| !self.ids.is_empty()).collect();
        let look_up =
            |&name: &Cell| store.text(name).and_then(|name| self.by_id(store, name)).map_or(Cell::NULL, Cell::from);
        let found = parallel::map(&chunks, true, |chunk| chunk.iter().map(look_up).collect::<Vec<_>>());
        self.known = vec![Cell::NULL; chunks.last().and(mentioned.last()).map_or(0, |last| last.index() + 1)];
        mentioned.iter().zip(found.iter().flatten()).for_each(|(name, &record)| self.known[name.index()] = record);
    }

    pub fn index_keys(&mut self, store: &Store) {
        let mut index = HashTable::<(u32, Vec<u32>)>::with_capacity(self.keys.len());
        for (at, key) in (0..).zip(&self.keys) {
            let hash = self.hash(store.text(key.text).unwrap_or_default());
            let same = |entry: &(u32, Vec<u32>)| {
                entry.0 == hash && store.text(self.keys[entry.1[0] as usize].text) == store.text(key.text)
            };
            index
                .entry(spread(hash), same, |entry| spread(entry.0))
                .or_insert((hash, Vec::with_capacity(1)))
                .get_mut()
                .1
                .push(at);
        }
        self.key_index = Some(index);
    }

    pub fn by_key(&self, store: &Store, name: &str) -> impl Iterator<Item = Key> + use<'_> {
        let hash = self.hash(name);
        let same =
            |entry: &(u32, Vec<u32>)| entry.0 == hash && store.text(self.keys[entry.1[0] as usize].text) == Some(name);
        let found = self.key_index.as_ref().and_then(|index| index.find(spread(hash), same));
        found.map_or(&[][..], |entry| &entry.1).iter().map(|&at| self.keys[at as usize])
    }
}

impl super::Run {
    /// The keys that were passed over as unknown since the last call.
    pub fn take_skipped(&mut self) -> IndexSet<String> {
        std::mem::take(&mut self.names.skipped)
    }
}
