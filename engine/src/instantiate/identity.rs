//! The table behind `identity`: which object of a block was made for which values.

use super::Machine;
use super::names::spread;
use crate::model::BlockId;
use crate::store::{Cell, ObjectId, Sameness, View, mix};
use hashbrown::HashTable;

#[derive(Debug, Default)]
pub(super) struct Identities {
    /// It is read at random, so it holds only the place of each entry, to stay in the cache.
    table: HashTable<u32>,
    entries: Vec<Entry>,
    keys: Vec<Cell>,
}

#[derive(Debug)]
struct Entry {
    hash: u32,
    object: ObjectId,
    /// Where its key starts among the keys. It ends where the next one starts.
    start: u32,
}

impl Identities {
    /// Most records make an object or two that have an identity, and growing the table is dear.
    pub fn for_records(count: usize) -> Self {
        Identities { table: HashTable::with_capacity(count + count / 2), ..Identities::default() }
    }
}

impl Machine<'_> {
    /// Ends one value of a key, which starts at `start`, and puts it in an order that equal sets share.
    #[inline]
    pub(super) fn close_key_value(&self, key: &mut Vec<Cell>, start: usize) {
        if key.len() > start + 1 {
            let view = self.view();
            let mut values = key.split_off(start);
            values.sort_by_cached_key(|&value| view.hash(value));
            values.dedup_by(|one, other| view.same(*one, *other));
            key.append(&mut values);
        }
        key.push(Cell::NULL);
    }

    /// The object of a block that has this key, made now if there is none or if the key is empty.
    pub(super) fn identified(&mut self, block: BlockId, key: &[Cell], position: u32) -> ObjectId {
        let (store, Identities { table, entries, keys }) = (&mut self.run.store, &mut self.run.identities);
        if key.iter().all(|value| value.is_null()) {
            return store.add_object(block, Sameness::Entity, position);
        }
        let view = View { library: self.library, store };
        let hash = mix(view.hash_all(key), block.0.into()) as u32;
        let same = |&at: &u32| {
            let (entry, end) =
                (&entries[at as usize], entries.get(at as usize + 1).map_or(keys.len(), |next| next.start as usize));
            entry.hash == hash
                && view.store[entry.object].block == block
                && view.all_same(&keys[entry.start as usize..end], key)
        };
        if let Some(&at) = table.find(spread(hash), same) {
            return entries[at as usize].object;
        }
        let object = store.add_object(block, Sameness::Entity, position);
        table.insert_unique(spread(hash), entries.len() as u32, |&at| spread(entries[at as usize].hash));
        entries.push(Entry { hash, object, start: keys.len() as u32 });
        keys.extend_from_slice(key);
        object
    }
}
