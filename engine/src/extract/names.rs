//! What records are called: by their key where only one has it, and otherwise by a `$id` that is made up.

use crate::store::{Cell, InstanceId, View};
use foldhash::HashMap;

pub struct Names<'v> {
    view: View<'v>,
    /// How many records have each key.
    keys: HashMap<String, u32>,
    ids: HashMap<Cell, String>,
    /// The last number that was put after each stem.
    numbers: HashMap<String, u32>,
}

impl<'v> Names<'v> {
    pub fn new(view: View<'v>, records: &[InstanceId]) -> Self {
        let mut names = Names {
            view,
            keys: HashMap::default(),
            ids: HashMap::default(),
            numbers: HashMap::default(),
        };
        for &record in records {
            names
                .keys_of(record.into())
                .into_iter()
                .for_each(|key| *names.keys.entry(key).or_default() += 1);
        }
        names
    }

    fn keys_of(&self, record: Cell) -> Vec<String> {
        let (store, Some(instance)) = (self.view.store, record.instance()) else {
            return Vec::new();
        };
        let path = &self.view.library[store[instance].template].key;
        let mut cells = if path.is_empty() {
            Vec::new()
        } else {
            vec![record]
        };
        for &slot in path {
            cells = cells
                .iter()
                .filter_map(|cell| cell.instance())
                .flat_map(|at| store.slot_items(at, slot))
                .copied()
                .collect();
        }
        cells
            .into_iter()
            .filter_map(|cell| self.view.caption(cell))
            .map(String::from)
            .collect()
    }

    /// The name by which to refer to a record, or to an object that is a `$block` record.
    pub fn name(&mut self, record: Cell) -> String {
        if let Some(id) = self.ids.get(&record) {
            return id.clone();
        }
        let keys = self.keys_of(record);
        let is_record = record
            .instance()
            .is_some_and(|own| self.view.store[own].origin == crate::store::Origin::Record);
        if let Some(key) = keys
            .iter()
            .find(|&key| is_record && self.keys.get(key) == Some(&1))
        {
            return key.clone();
        }
        let kind = self
            .view
            .library
            .type_name(self.view.type_of(record))
            .rsplit(':')
            .next()
            .unwrap_or_default();
        let stem = keys.first().map_or(kind, String::as_str);
        let number = self.numbers.entry(stem.to_owned()).or_default();
        let id = loop {
            *number += 1;
            let id = format!("{stem}#{number}");
            if !self.keys.contains_key(&id) {
                break id;
            }
        };
        self.ids.insert(record, id.clone());
        id
    }

    /// How many `$id`s have been made up.
    pub fn count(&self) -> usize {
        self.ids.len()
    }

    /// The `$id` of a record that has been given one.
    pub fn id(&self, record: Cell) -> Option<&str> {
        self.ids.get(&record).map(String::as_str)
    }
}
