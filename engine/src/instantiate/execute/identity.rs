//! The table behind `identity`: which object of a block was made for which values.

use crate::library::Library;
use crate::library::model::BlockId;
use crate::store::{Cell, ObjectId, Sameness, Store, View, mix, spread};
use crate::support::diagnostic::Position;
use hashbrown::HashTable;

#[derive(Debug, Default)]
pub struct Identities {
    /// It is read at random, so it holds only the place of each entry, to stay in the cache.
    table: HashTable<(u32, u32)>,
    entries: Vec<Entry>,
    keys: Vec<Cell>,
    /// By object: one more than the place of the first entry whose key starts with it. A version is known by its
    /// product and a view by its version, and most have one, so most entries are found here and are never hashed.
    first_of: Vec<u32>,
}

#[derive(Debug)]
struct Entry {
    object: ObjectId,
    /// Where its key starts among the keys. It ends where the next one starts.
    start: u32,
}

/// Ends one value of a key, which starts at `start`, and puts it in an order that equal sets share.
#[inline]
pub fn close_key_value(view: View, key: &mut Vec<Cell>, start: usize) {
    if key.len() > start + 1 {
        let mut values = key.split_off(start);
        values.sort_by_cached_key(|&value| view.hash(value));
        values.dedup_by(|one, other| view.same(*one, *other));
        key.append(&mut values);
    }
    key.push(Cell::NULL);
}

impl Identities {
    /// About every other record makes an object that is hashed, and growing the table is dear.
    pub fn for_records(count: usize) -> Self {
        Identities {
            table: HashTable::with_capacity(count / 2),
            ..Identities::default()
        }
    }

    /// The object of a block that has this key, made now if there is none or if the key is empty.
    pub fn object(
        &mut self,
        library: &Library,
        store: &mut Store,
        block: BlockId,
        key: &[Cell],
        position: Position,
    ) -> ObjectId {
        if key.iter().all(|value| value.is_null()) {
            return store.add_object(block, Sameness::Entity, position);
        }
        let (view, next) = (View { library, store }, self.entries.len() as u32);
        let (entries, keys) = (&self.entries, &self.keys);
        let is_it = |at: u32| {
            let (entry, end) = (
                &entries[at as usize],
                entries
                    .get(at as usize + 1)
                    .map_or(keys.len(), |next| next.start as usize),
            );
            view.store[entry.object].block == block
                && view.all_same(&keys[entry.start as usize..end], key)
        };
        let anchor = key[0]
            .object()
            .filter(|&object| view.store[object].sameness == Sameness::Entity)
            .map(|object| object.0 as usize);
        if anchor.is_some_and(|anchor| anchor >= self.first_of.len()) {
            self.first_of.resize(view.store.objects().len() + 4096, 0);
        }
        match anchor.map(|anchor| &mut self.first_of[anchor]) {
            Some(first @ 0) => *first = next + 1,
            Some(first) if is_it(*first - 1) => return entries[*first as usize - 1].object,
            _ => {
                let hash = mix(view.hash_all(key), block.0.into()) as u32;
                if let Some(&(_, at)) = self
                    .table
                    .find(spread(hash), |&(known, at)| known == hash && is_it(at))
                {
                    return entries[at as usize].object;
                }
                self.table
                    .insert_unique(spread(hash), (hash, next), |entry| spread(entry.0));
            }
        }
        let object = store.add_object(block, Sameness::Entity, position);
        self.entries.push(Entry {
            object,
            start: self.keys.len() as u32,
        });
        self.keys.extend_from_slice(key);
        object
    }
}
