//! Records to objects. Each record first becomes a pending instance, with its references still as names. Once all are
//! in, each instance runs its template's plan, after whatever it refers to.

mod accept;
mod bind;
mod evaluate;
mod execute;
mod give;
mod identity;
mod load;
mod make;
mod names;
mod nested;
mod properties;
mod resolve;
mod restrict;
mod setting;
mod settle;
mod shortcuts;

pub use accept::wants_flag;
pub use setting::Setting;

use crate::data::Options;
use crate::diagnostic::{Diagnostic, Position, Sources, quoted};
use crate::library::Library;
use crate::store::{Cell, InstanceId, Store, View};

/// A record at the top of a data file.
#[derive(Debug, Clone, Copy)]
pub struct Record {
    pub instance: InstanceId,
    position: Position,
    /// Its place in its file, from 1.
    number: u32,
    pub id: Cell,
    /// Its first key, as the data gave it.
    key: Cell,
}

/// What a run has made so far.
#[derive(Debug, Default)]
pub struct Run {
    pub store: Store,
    pub sources: Sources,
    pub records: Vec<Record>,
    pub options: Options,
    /// Some data could not be read at all, so a name that is not found may well be in it.
    pub incomplete: bool,
    /// Where the records start that could not be loaded, in order.
    refused: Vec<Position>,
    /// A limit was reached, and nothing more is tried.
    stopped: bool,
    findings: Vec<(Diagnostic, Position)>,
    names: names::Names,
    terms: restrict::Terms,
    identities: identity::Identities,
    bound: give::Bound,
    stack: execute::Stack,
    /// The instances that are the defaults of references, by the address of the property.
    defaults: foldhash::HashMap<usize, Cell>,
    /// Emptied vectors, kept so that a step allocates nothing.
    buffers: Vec<Vec<Cell>>,
}

impl Run {
    pub fn new(options: Options) -> Self {
        Run { options, ..Run::default() }
    }

    fn record_at(&self, position: Position) -> Option<usize> {
        let at = self.records.partition_point(|record| record.position <= position).checked_sub(1)?;
        let refused = self.refused[..self.refused.partition_point(|&start| start <= position)].last();
        refused.is_none_or(|&start| start <= self.records[at].position).then_some(at)
    }

    /// The record that holds a position, as in ``record 5 (OASIS:Part `AC-100`)``.
    pub fn name_record(&self, library: &Library, position: Position) -> Option<String> {
        let record = self.records[self.record_at(position)?];
        let mut names: Vec<_> =
            [record.key, record.id].into_iter().filter_map(|name| self.store.text(name)).map(quoted).collect();
        names.dedup();
        let names = if names.is_empty() { String::new() } else { format!(" {}", names.join(", $id ")) };
        Some(format!("record {} ({}{names})", record.number, library[self.store[record.instance].template].name))
    }

    /// The findings, each placed in its file and its record.
    pub fn take_findings(&mut self, library: &Library) -> Vec<Diagnostic> {
        let findings = std::mem::take(&mut self.findings);
        findings.into_iter().map(|(finding, position)| self.place(library, finding, position)).collect()
    }

    pub fn place(&self, library: &Library, mut finding: Diagnostic, position: Position) -> Diagnostic {
        finding.0.record = self.name_record(library, position);
        finding.at(&self.sources.span(position))
    }
}

/// A run and its library, at work.
pub struct Machine<'m> {
    library: &'m Library,
    run: &'m mut Run,
}

impl<'m> Machine<'m> {
    pub fn new(library: &'m Library, run: &'m mut Run) -> Self {
        Machine { library, run }
    }

    fn view(&self) -> View<'_> {
        View { library: self.library, store: &self.run.store }
    }

    /// Keeps a finding, and gives the cell that stands for the value that it is about.
    #[cold]
    fn report(&mut self, position: Position, finding: Diagnostic) -> Cell {
        self.run.findings.push((finding, position));
        Cell::FAULT
    }

    /// Whether there are so many findings that a costly hint on one more would help nobody.
    fn is_swamped(&self) -> bool {
        self.run.findings.len() > 200
    }

    fn name_record(&self, position: Position) -> String {
        self.run.name_record(self.library, position).unwrap_or_default()
    }

    /// Adds another record's place to a finding.
    fn beside(&self, finding: Diagnostic, position: Position) -> Diagnostic {
        finding.related(&self.run.sources.span(position), self.name_record(position))
    }

    #[inline]
    fn buffer(&mut self) -> Vec<Cell> {
        self.run.buffers.pop().unwrap_or_default()
    }

    #[inline]
    fn recycle(&mut self, mut buffer: Vec<Cell>) {
        buffer.clear();
        self.run.buffers.push(buffer);
    }
}
