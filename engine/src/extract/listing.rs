//! The records that a data file lists, in their order.

use super::records::Records;
use crate::library::template::{TemplateId, Type};
use crate::store::Cell;
use crate::support::parallel;
use foldhash::{HashMap, HashSet};
use std::ops::Range;

/// How many records one core tries at a time.
const BATCH: usize = 2048;

#[derive(Default)]
pub struct Listing {
    /// Each template's stand together.
    pub records: Vec<Cell>,
    /// The template that records need not name.
    pub usual: Option<TemplateId>,
    /// The batch and the place of each record's JSON. None is kept once a `$id` is made up, which may belong in any.
    lines: HashMap<Cell, (usize, Range<usize>)>,
    batches: Vec<Vec<u8>>,
}

/// Records that have been tried apart from the others.
struct Batch<'r> {
    records: Records<'r>,
    json: Vec<u8>,
    lines: Vec<Range<usize>>,
}

impl Listing {
    /// The records of one template, or of all, with those that they name.
    pub fn new(records: &mut Records, only: Option<TemplateId>) -> Listing {
        let view = records.view;
        let is_asked =
            |record: &Cell| only.is_none_or(|only| view.type_of(*record) == Type::Template(only));
        let matched = records.selection.records.iter().copied().map(Cell::from);
        let mut list: Vec<_> = matched.filter(is_asked).collect();
        if records.residue.is_whole {
            list.extend(records.residue.listed().into_iter().map(Cell::from));
        }
        let mut listing = Listing {
            usual: only,
            ..Listing::default()
        };
        let mut listed: HashSet<_> = list.iter().copied().collect();
        let (mut named, mut tried) = (HashSet::default(), 0);
        while tried < list.len() {
            listing.try_all(records, &list[tried..]);
            tried = list.len();
            let is_new = |&record: &Cell| named.insert(record) && listed.insert(record);
            list.extend(records.named.drain(..).filter(is_new));
        }
        list.retain(|record| {
            only.is_some() || !records.in_place.contains(record) || named.contains(record)
        });
        list.sort_by_cached_key(|&record| view.store.position(record));
        let mut kinds = indexmap::IndexSet::<_, foldhash::fast::RandomState>::default();
        list.sort_by_cached_key(|&record| kinds.insert_full(records.group(record)).0);
        listing.records = list;
        listing
    }

    /// Finds what records name. Made-up `$id`s are numbered in order, so a batch that needs one is tried in its turn.
    fn try_all(&mut self, records: &mut Records, list: &[Cell]) {
        let (batches, usual): (Vec<_>, _) = (list.chunks(BATCH).collect(), self.usual);
        let tried = parallel::map(&batches, true, |batch| try_apart(records, batch, usual));
        self.lines.reserve(list.len());
        for (list, tried) in batches.into_iter().zip(tried) {
            let Some(batch) = tried else {
                for &record in list {
                    records.top(record, usual);
                }
                continue;
            };
            records.absorb(batch.records);
            let lines = batch
                .lines
                .into_iter()
                .map(|line| (self.batches.len(), line));
            self.lines.extend(list.iter().copied().zip(lines));
            self.batches.push(batch.json);
        }
        if records.names.has_ids() {
            (self.lines, self.batches) = Default::default();
        }
    }

    pub fn write_json(
        &self,
        records: &mut Records,
        record: Cell,
        out: &mut Vec<u8>,
    ) -> serde_json::Result<()> {
        match self.lines.get(&record) {
            Some((batch, line)) => out.extend_from_slice(&self.batches[*batch][line.clone()]),
            None => serde_json::to_writer(out, &records.record(record, self.usual))?,
        }
        Ok(())
    }
}

/// `None` if a record needs a `$id` to be made up.
fn try_apart<'r>(all: &Records<'r>, list: &[Cell], usual: Option<TemplateId>) -> Option<Batch<'r>> {
    let mut batch = Batch {
        records: all.apart(),
        json: Vec::new(),
        lines: Vec::new(),
    };
    for &record in list {
        let (datum, start) = (batch.records.top(record, usual), batch.json.len());
        if batch.records.names.has_ids() {
            return None;
        } else if all.residue.nests {
            serde_json::to_writer(&mut batch.json, &datum).ok()?;
            batch.lines.push(start..batch.json.len());
        }
    }
    Some(batch)
}
