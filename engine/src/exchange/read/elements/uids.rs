//! The objects of a file by their uids.

use crate::store::{Cell, ObjectId, Store};
use crate::support::parallel;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;

const LARGE: usize = 1 << 14;

pub struct UidIndex<'u> {
    names: &'u Store,
    uids: &'u [(Cell, ObjectId)],
    hasher: RandomState,
    /// One for each core to fill. They hold only places among the uids, so that they stay in the processor's cache.
    tables: Vec<HashTable<u32>>,
}

fn table_for(hash: u64) -> usize {
    (hash >> 40 & 1) as usize
}

impl<'u> UidIndex<'u> {
    /// Also gives each uid that is used again, after the object that had it first.
    pub fn new(names: &'u Store, uids: &'u [(Cell, ObjectId)]) -> (Self, Vec<(ObjectId, Cell)>) {
        let mut index = UidIndex {
            names,
            uids,
            hasher: RandomState::default(),
            tables: Vec::new(),
        };
        let filled = parallel::map(&[0, 1], uids.len() > LARGE, |&number| index.fill(number));
        let (tables, repeats): (_, Vec<_>) = filled.into_iter().unzip();
        index.tables = tables;
        let mut repeats = repeats.concat();
        repeats.sort_unstable_by_key(|repeat| repeat.1);
        (index, repeats)
    }

    fn fill(&self, number: usize) -> (HashTable<u32>, Vec<(ObjectId, Cell)>) {
        let (mut table, mut repeats) = (HashTable::with_capacity(self.uids.len() / 2), Vec::new());
        for (at, &(uid, _)) in (0..).zip(self.uids) {
            let hash = self.hash(self.text(at));
            if table_for(hash) != number {
                continue;
            }
            let same = |&other: &u32| self.text(other) == self.text(at);
            let entry = table.entry(hash, same, |&other| self.hash(self.text(other)));
            let first = *entry.or_insert(at).get();
            repeats.extend((first != at).then(|| (self.uids[first as usize].1, uid)));
        }
        (table, repeats)
    }

    /// Most files number their uids in order. Those that differ only in the last two digits get neighbouring places
    /// in a table, which the low bits choose, and different tags, which are the high bits.
    fn hash(&self, uid: &[u8]) -> u64 {
        let &[ref stem @ .., tens, ones] = uid else {
            return self.hasher.hash_one(uid);
        };
        let number = u64::from(tens) * 10 + u64::from(ones);
        self.hasher
            .hash_one(stem)
            .wrapping_add(number | number << 57)
    }

    fn text(&self, at: u32) -> &[u8] {
        self.names
            .bytes(self.uids[at as usize].0)
            .unwrap_or_default()
    }

    pub fn find(&self, uid: Cell) -> Option<ObjectId> {
        let text = self.names.bytes(uid)?;
        let hash = self.hash(text);
        let at = self.tables[table_for(hash)].find(hash, |&other| self.text(other) == text)?;
        Some(self.uids[*at as usize].1)
    }
}
