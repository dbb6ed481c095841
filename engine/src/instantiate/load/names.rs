//! The tables of what records are called: their `$id`s and their keys.

use crate::store::{Cell, InstanceId, Origin, Store, Tag, spread};
use crate::support::diagnostic::Position;
use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use indexmap::IndexSet;
use smallvec::SmallVec;
use std::hash::BuildHasher;
use std::iter::Copied;
use std::slice;

/// What the records of a run are called.
#[derive(Debug, Default)]
pub struct Names {
    hasher: RandomState,
    /// With half of the hash, so that growing the table reads no text.
    pub ids: HashTable<(u32, Cell, InstanceId)>,
    pub keys: Vec<Key>,
    /// The keys by their text. Many runs name records only by `$id`, so this is built when first needed.
    pub key_index: Option<HashTable<SameKeys>>,

    /// Records that stand in place of a reference, by their signature.
    pub in_place: HashMap<String, InstanceId>,
    pub links: Vec<Link>,

    /// The texts of the data that stand for references.
    pub mentioned: Vec<Cell>,
    /// The keys of maps that were passed over as unknown.
    pub skipped: IndexSet<String>,
}

/// The keys that have one text.
#[derive(Debug)]
pub struct SameKeys {
    hash: u32,
    keys: SmallVec<[Key; 1]>,
}

#[derive(Debug, Clone, Copy)]
pub struct Key {
    pub text: Cell,
    pub instance: InstanceId,
    pub standing: Standing,
}

impl Key {
    pub fn is_in_place(&self) -> bool {
        self.standing == Standing::InPlace
    }
}

/// How a record is given.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// At the top of a file, where it stands for itself.
    Listed,
    /// As a row of a mapping, which other rows may repeat.
    Row,
    /// In place of a reference, or implied by a row.
    InPlace,
    /// As the link of a row to its parent.
    Line,
}

#[derive(Debug, Clone, Copy)]
pub struct Link {
    pub name: Cell,
    pub port: Cell,
    /// YAML's bare `null` is a name if a record has it, and otherwise no value.
    pub optional: bool,
}

impl Names {
    pub fn link(&mut self, name: Cell, port: Cell, optional: bool) -> Cell {
        self.links.push(Link {
            name,
            port,
            optional,
        });
        Cell::new(Tag::Link, self.links.len() - 1)
    }

    /// The port that a value names, if it names one.
    pub fn port<'s>(&self, store: &'s Store, written: Cell) -> Option<&'s str> {
        written
            .is(Tag::Link)
            .then(|| self.links[written.index()].port)
            .and_then(|port| store.text(port))
    }

    /// Where a name or a part was written.
    pub fn written_at(&self, store: &Store, cell: Cell) -> Option<Position> {
        let cell = if cell.is(Tag::Link) {
            self.links[cell.index()].name
        } else {
            cell
        };
        let is_own = cell.is(Tag::Text)
            || cell
                .instance()
                .is_some_and(|instance| store[instance].origin == Origin::Part);
        store.position(cell).filter(|_| is_own)
    }

    /// Lets the names of some records mean others.
    pub fn redirect(&mut self, change: impl Fn(InstanceId) -> InstanceId) {
        self.key_index = None;
        let ids = self.ids.iter_mut().map(|entry| &mut entry.2);
        for instance in ids
            .chain(self.keys.iter_mut().map(|key| &mut key.instance))
            .chain(self.in_place.values_mut())
        {
            *instance = change(*instance);
        }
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
        self.ids
            .find(spread(hash), |entry| {
                entry.0 == hash && store.text(entry.1) == Some(name)
            })
            .map(|entry| entry.2)
    }

    pub fn index_keys(&mut self, store: &Store) {
        let mut index = HashTable::with_capacity(self.keys.len());
        for &key in &self.keys {
            let text = store.text(key.text);
            let hash = self.hash(text.unwrap_or_default());
            let same = |own: &SameKeys| own.hash == hash && store.text(own.keys[0].text) == text;
            let entry = index.entry(spread(hash), same, |own| spread(own.hash));
            let keys = SmallVec::new();
            entry
                .or_insert(SameKeys { hash, keys })
                .get_mut()
                .keys
                .push(key);
        }
        self.key_index = Some(index);
    }

    pub fn by_key(&self, store: &Store, name: &str) -> Copied<slice::Iter<'_, Key>> {
        let hash = self.hash(name);
        let same = |own: &SameKeys| own.hash == hash && store.text(own.keys[0].text) == Some(name);
        let found = self
            .key_index
            .as_ref()
            .and_then(|index| index.find(spread(hash), same));
        found.map_or(&[][..], |own| &own.keys).iter().copied()
    }
}
