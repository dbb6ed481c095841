//! The table behind `identity`: which object of a block was made for which values.

use super::Machine;
use super::resolve::spread;
use crate::model::BlockId;
use crate::store::{Cell, ObjectId, Sameness, View, mix};
use hashbrown::HashTable;

#[derive(Debug, Default)]
pub(super) struct Identities {
    table: HashTable<Entry>,
    keys: Vec<Cell>,
}

#[derive(Debug)]
struct Entry {
    hash: u32,
    object: ObjectId,
    /// Where its key is among the keys.
    start: u32,
    length: u32,
}

impl Machine<'_> {
    /// Ends one value of a key, which starts at `start`, and puts it in an order that equal sets share.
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
        let (store, Identities { table, keys }) = (&mut self.run.store, &mut self.run.identities);
        if key.iter().all(|value| value.is_null()) {
            return store.add_object(block, Sameness::Entity, position);
        }
        let view = View { library: self.library, store };
        let hash = mix(view.hash_all(key), block.0.into()) as u32;
        let same = |entry: &Entry| {
            entry.hash == hash
                && view.store[entry.object].block == block
                && view.all_same(&keys[entry.start as usize..][..entry.length as usize], key)
        };
        if let Some(entry) = table.find(spread(hash), same) {
            return entry.object;
        }
        let object = store.add_object(block, Sameness::Entity, position);
        table.insert_unique(
            spread(hash),
            Entry { hash, object, start: keys.len() as u32, length: key.len() as u32 },
            |entry| spread(entry.hash),
        );
        keys.extend_from_slice(key);
        object
    }
}
