//! What records are called: by their key where only one has it, and otherwise by a `$id` that is made up.

use crate::library::template::Slot;
use crate::store::{Cell, InstanceId, View};
use crate::support::parallel;
use foldhash::{HashMap, HashSet};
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
        let found: Vec<Vec<_>> = parallel::map_batches(records, 1 << 12, |_, batch| {
            let mut keys = Vec::with_capacity(batch.len());
            for &record in batch {
                for_each_key(view, record.into(), &mut |key| keys.push(key));
            }
            keys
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
        let is_record = record
            .instance()
            .is_some_and(|own| self.view.store[own].origin == crate::store::Origin::Record);
        let (mut unique, mut first) = (None, None);
        for_each_key(self.view, record, &mut |key| {
            if is_record && !self.keys.shared.contains(&key) {
                unique.get_or_insert(key);
            } else {
                first.get_or_insert(key);
            }
        });
        if let Some(key) = unique {
            return key;
        }
        let kind = self
            .view
            .library
            .type_name(self.view.type_of(record))
            .rsplit(':')
            .next()
            .unwrap_or_default();
        let stem = first.as_deref().unwrap_or(kind);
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

fn for_each_key<'v>(view: View<'v>, record: Cell, visit: &mut impl FnMut(Cow<'v, str>)) {
    if let Some(own) = record.instance()
        && let path @ [_, ..] = &view.library[view.store[own].template].key[..]
    {
        follow(view, record, path, visit);
    }
}

/// Visits the text at the end of a path through parts.
fn follow<'v>(view: View<'v>, from: Cell, path: &[Slot], visit: &mut impl FnMut(Cow<'v, str>)) {
    match (path, from.instance()) {
        ([], _) => view.caption(from).into_iter().for_each(visit),
        ([slot, rest @ ..], Some(instance)) => {
            for &value in view.store.slot_items(instance, *slot) {
                follow(view, value, rest, visit);
            }
        }
        _ => {}
    }
}
