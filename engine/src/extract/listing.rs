//! The records that a data file lists, in their order.

use super::records::Records;
use crate::library::template::{TemplateId, Type};
use crate::store::{Cell, Store};
use crate::support::diagnostic::Position;
use crate::support::parallel;
use std::ops::Range;

/// How many records one core tries at a time.
const BATCH: usize = 2048;

#[derive(Default)]
pub struct Listing {
    /// Each template's stand together.
    pub records: Vec<Cell>,
    /// The template that records need not name.
    pub usual: Option<TemplateId>,
    /// For each record, where its JSON is. None is kept once a `$id` is made up, which may belong in any.
    lines: Vec<Option<Line>>,
    batches: Vec<Vec<u8>>,
}

#[derive(Clone)]
struct Line {
    batch: usize,
    bytes: Range<usize>,
}

struct Entry {
    record: Cell,
    position: Option<Position>,
    group: TemplateId,
    line: Option<Line>,
}

/// Records that have been tried apart from the others.
struct Batch<'r> {
    records: Records<'r>,
    json: Vec<u8>,
    lines: Vec<Range<usize>>,
}

/// A set of instances and objects of one store.
struct RecordSet(Vec<[bool; 2]>);

impl RecordSet {
    fn new(store: &Store) -> Self {
        let count = store.objects().len().max(store.instances().len());
        RecordSet(vec![[false; 2]; count])
    }

    fn contains(&self, record: Cell) -> bool {
        self.0[record.index()][usize::from(record.object().is_some())]
    }

    /// Says whether the record is new.
    fn insert(&mut self, record: Cell) -> bool {
        let own = &mut self.0[record.index()][usize::from(record.object().is_some())];
        !std::mem::replace(own, true)
    }
}

impl Listing {
    /// The records of one template, or of all, with those that they name.
    pub fn new(records: &mut Records, only: Option<TemplateId>) -> Listing {
        let view = records.view;
        let is_asked =
            |record: &Cell| only.is_none_or(|only| view.type_of(*record) == Type::Template(only));
        let matched = records.selection.records.iter().copied().map(Cell::from);
        let mut due: Vec<_> = matched.filter(is_asked).collect();
        if records.residue.is_whole {
            due.extend(records.residue.listed().into_iter().map(Cell::from));
        }
        let mut listing = Listing {
            usual: only,
            ..Listing::default()
        };
        let [mut listed, mut named] = [view.store; 2].map(RecordSet::new);
        due.retain(|&record| listed.insert(record));
        let mut entries = Vec::new();
        while !due.is_empty() {
            entries.append(&mut listing.try_all(records, &due));
            let is_new = |&record: &Cell| named.insert(record) && listed.insert(record);
            due = records.named.drain(..).filter(is_new).collect();
        }
        entries.retain(|&Entry { record, .. }| {
            only.is_some() || !records.in_place.contains(&record) || named.contains(record)
        });
        entries.sort_by_key(|entry| entry.position);
        let mut groups = indexmap::IndexSet::<_, foldhash::fast::RandomState>::default();
        entries.sort_by_cached_key(|entry| groups.insert_full(entry.group).0);
        let is_final = !records.names.has_ids();
        for entry in entries {
            listing.records.push(entry.record);
            listing.lines.push(entry.line.filter(|_| is_final));
        }
        listing
    }

    /// Finds what records name. Made-up `$id`s are numbered in order, so a batch that needs one is tried in its turn.
    fn try_all(&mut self, records: &mut Records, list: &[Cell]) -> Vec<Entry> {
        let entry = |&record: &Cell| Entry {
            record,
            position: records.view.store.position(record),
            group: records.group(record),
            line: None,
        };
        let (mut entries, usual): (Vec<_>, _) = (list.iter().map(entry).collect(), self.usual);
        entries.sort_by_key(|entry| entry.position);
        let tried =
            parallel::map_batches(&entries, BATCH, |_, batch| try_apart(records, batch, usual));
        for (entries, tried) in entries.chunks_mut(BATCH).zip(tried) {
            let Some(own) = tried else {
                for entry in entries {
                    records.top(entry.record, usual);
                }
                continue;
            };
            records.absorb(own.records);
            let batch = self.batches.len();
            for (entry, bytes) in entries.iter_mut().zip(own.lines) {
                entry.line = Some(Line { batch, bytes });
            }
            self.batches.push(own.json);
        }
        entries
    }

    /// About how many bytes the records take as JSON.
    pub fn size(&self) -> usize {
        self.batches.iter().map(Vec::len).sum::<usize>() + 8 * self.records.len()
    }

    pub fn write_json(
        &self,
        records: &mut Records,
        at: usize,
        out: &mut Vec<u8>,
    ) -> serde_json::Result<()> {
        match self.lines[at].clone() {
            Some(line) => out.extend_from_slice(&self.batches[line.batch][line.bytes]),
            None => serde_json::to_writer(out, &records.record(self.records[at], self.usual))?,
        }
        Ok(())
    }
}

/// `None` if a record needs a `$id` to be made up.
fn try_apart<'r>(
    all: &Records<'r>,
    entries: &[Entry],
    usual: Option<TemplateId>,
) -> Option<Batch<'r>> {
    let mut batch = Batch {
        records: all.apart(),
        json: Vec::new(),
        lines: Vec::new(),
    };
    for entry in entries {
        let (datum, start) = (batch.records.top(entry.record, usual), batch.json.len());
        if batch.records.names.has_ids() {
            return None;
        } else if all.residue.nests {
            serde_json::to_writer(&mut batch.json, &datum).ok()?;
            batch.lines.push(start..batch.json.len());
        }
    }
    Some(batch)
}
