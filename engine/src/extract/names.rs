//! What records are called: by their key where only one has it, and otherwise by a `$id` that is made up.

use crate::store::{Cell, InstanceId, View};
use crate::support::parallel;
use foldhash::{HashMap, HashSet};
use smallvec::SmallVec;
use std::borrow::Cow;
use std::sync::Arc;

pub struct Names<'v> {
    view: View<'v>,
    keys: Arc<Keys<'v>>,
    ids: HashMap<Cell, String>,
    /// The last number that was put after each stem.
    numbers: HashMap<String, u32>,
}

#[derive(Default)]
struct Keys<'v> {
    all: HashSet<Cow<'v, str>>,
    /// Those that several records have.
    shared: HashSet<Cow<'v, str>>,
}

impl<'v> Names<'v> {
    pub fn new(view: View<'v>, records: &[InstanceId]) -> Self {
        let batches: Vec<_> = records.chunks(1 << 12).collect();
        let found: Vec<Vec<_>> = parallel::map(&batches, true, |batch| {
            let keys = batch
                .iter()
                .flat_map(|&record| keys_of(view, record.into()));
            keys.collect()
        });
        let mut keys = Keys::default();
        keys.all.reserve(found.iter().map(Vec::len).sum());
        for key in found.into_iter().flatten() {
            keys.shared.extend(keys.all.replace(key));
        }
        Names {
            view,
            keys: Arc::new(keys),
            ids: HashMap::default(),
            numbers: HashMap::default(),
        }
    }

    pub fn without_ids(&self) -> Self {
        Names {
            view: self.view,
            keys: self.keys.clone(),
            ids: HashMap::default(),
            numbers: HashMap::default(),
        }
    }

    /// The name by which to refer to a record, or to an object that is a `$block` record.
    pub fn name(&mut self, record: Cell) -> Cow<'v, str> {
        if let Some(id) = self.ids.get(&record) {
            return id.clone().into();
        }
        let keys = keys_of(self.view, record);
        let is_record = record
            .instance()
            .is_some_and(|own| self.view.store[own].origin == crate::store::Origin::Record);
        if let Some(key) = keys
            .iter()
            .find(|&key| is_record && !self.keys.shared.contains(key))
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
        let stem = keys.first().map_or(kind, |key| key);
        let number = self.numbers.entry(stem.to_owned()).or_default();
        let id = loop {
            *number += 1;
            let id = format!("{stem}#{number}");
            if !self.keys.all.contains(id.as_str()) {
                break id;
            }
        };
        self.ids.insert(record, id.clone());
        id.into()
    }

    /// Whether any `$id` has been made up.
    pub fn has_ids(&self) -> bool {
        !self.ids.is_empty()
    }

    /// The `$id` of a record that has been given one.
    pub fn id(&self, record: Cell) -> Option<String> {
        self.ids.get(&record).cloned()
    }
}

fn keys_of(view: View<'_>, record: Cell) -> SmallVec<[Cow<'_, str>; 2]> {
    let path = record
        .instance()
        .map_or(&[][..], |own| &view.library[view.store[own].template].key);
    let mut cells: SmallVec<[Cell; 4]> = path.first().map(|_| record).into_iter().collect();
    for &slot in path {
        let instances = cells.iter().filter_map(|cell| cell.instance());
        cells = instances
            .flat_map(|at| view.store.slot_items(at, slot))
            .copied()
            .collect();
    }
    cells
        .into_iter()
        .filter_map(|cell| view.caption(cell))
        .collect()
}
