//! The one structure behind all four kinds of collection.

use crate::value::Extent;
use crate::{Kind, Objects, Value};
use hashbrown::HashTable;
use std::cell::OnceCell;

/// Up to this many items, a scan is quicker than a hash table.
const SCANNED: usize = 8;

/// Items in the order in which they were added, whatever the kind, so that results are repeatable.
#[derive(Debug, Clone)]
pub struct Collection<'a> {
    kind: Kind,
    items: Vec<Value<'a>>,
    pub(crate) extent: Extent,
    /// Where each distinct item first stands. Built on the first look-up.
    index: OnceCell<HashTable<u32>>,
}

impl<'a> Collection<'a> {
    /// Takes the items as they are; for a set, the caller knows that they differ.
    pub(crate) fn of(kind: Kind, items: Vec<Value<'a>>) -> Self {
        Collection {
            kind,
            extent: items.iter().fold(Extent::EMPTY, Extent::with),
            items,
            index: OnceCell::new(),
        }
    }

    /// Drops repeats if the kind has none.
    pub(crate) fn new(kind: Kind, items: Vec<Value<'a>>, objects: &dyn Objects) -> Self {
        if !kind.is_unique() {
            return Collection::of(kind, items);
        }
        let mut set = Collection::of(kind, Vec::with_capacity(items.len()));
        items.into_iter().for_each(|item| set.push(item, objects));
        set
    }

    /// Which of the four kinds it is.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The items.
    pub fn items(&self) -> &[Value<'a>] {
        &self.items
    }

    /// Adds an item at the end, unless this is a set that has it.
    pub(crate) fn push(&mut self, item: Value<'a>, objects: &dyn Objects) {
        let searched = self.kind.is_unique() || self.index.get().is_some();
        let known = searched && self.position(&item, objects).is_some();
        if known && self.kind.is_unique() {
            return;
        }
        if let Some(index) = self.index.get_mut().filter(|_| !known) {
            index.insert_unique(item.hash(objects), self.items.len() as u32, |&at| {
                self.items[at as usize].hash(objects)
            });
        }
        self.extent = self.extent.with(&item);
        self.items.push(item);
    }

    /// Where an equal item first stands.
    pub fn position(&self, wanted: &Value, objects: &dyn Objects) -> Option<usize> {
        if self.items.len() <= SCANNED {
            return self
                .items
                .iter()
                .position(|item| item.equals(wanted, objects));
        }
        let item = |at: &u32| &self.items[*at as usize];
        let index = self.index.get_or_init(|| {
            let mut index = HashTable::with_capacity(self.items.len());
            for (at, new) in (0..).zip(&self.items) {
                index
                    .entry(
                        new.hash(objects),
                        |old| item(old).equals(new, objects),
                        |old| item(old).hash(objects),
                    )
                    .or_insert(at);
            }
            index
        });
        index
            .find(wanted.hash(objects), |at| item(at).equals(wanted, objects))
            .map(|&at| at as usize)
    }

    pub(crate) fn contains(&self, item: &Value, objects: &dyn Objects) -> bool {
        self.position(item, objects).is_some()
    }

    /// The items that `other` has too, each as often as both have it.
    pub(crate) fn shared_with<'s>(
        &'s self,
        other: &'s Collection,
        objects: &'s dyn Objects,
    ) -> impl Iterator<Item = &'s Value<'a>> {
        let mut left = vec![0_usize; other.items.len()];
        other
            .items
            .iter()
            .filter_map(|item| other.position(item, objects))
            .for_each(|at| left[at] += 1);
        self.items.iter().filter(move |item| {
            other
                .position(item, objects)
                .and_then(|at| left[at].checked_sub(1).map(|rest| left[at] = rest))
                .is_some()
        })
    }

    pub(crate) fn equals(&self, other: &Collection, objects: &dyn Objects) -> bool {
        if self.kind != other.kind || self.items.len() != other.items.len() {
            return false;
        }
        if self.kind.is_ordered() || self.items.len() == 1 {
            return self
                .items
                .iter()
                .zip(&other.items)
                .all(|(one, two)| one.equals(two, objects));
        }
        // Pairing by hash compares each pair of items once, however deep sets are nested in sets.
        let mut unpaired: HashTable<(u64, Vec<&Value>)> = HashTable::new();
        for item in &other.items {
            let hash = item.hash(objects);
            unpaired
                .entry(hash, |group| group.0 == hash, |group| group.0)
                .or_insert((hash, Vec::new()))
                .get_mut()
                .1
                .push(item);
        }
        self.items.iter().all(|item| {
            let hash = item.hash(objects);
            unpaired
                .find_mut(hash, |group| group.0 == hash)
                .is_some_and(|(_, group)| {
                    group
                        .iter()
                        .position(|other| item.equals(other, objects))
                        .map(|at| group.swap_remove(at))
                        .is_some()
                })
        })
    }
}
