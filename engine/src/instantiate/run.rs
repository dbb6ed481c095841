//! What the stages of a run build together, and how they report on it.

use crate::library::Library;
use crate::library::template::{Member, TemplateId};
use crate::store::{Cell, InstanceId, Origin, Record, Store, View};
use crate::support::diagnostic::{Code, Diagnostic, Position, Sources, quoted};

/// What a run has made so far.
#[derive(Debug, Default)]
pub struct Run {
    pub store: Store,
    pub sources: Sources,
    pub records: Vec<Record>,
    /// Some data could not be read at all, so a name that is not found may well be in it.
    pub(super) incomplete: bool,
    /// Where the records start that could not be loaded, in order.
    pub(super) refused: Vec<Position>,
    /// A limit was reached, and nothing more is tried.
    pub(super) stopped: bool,
    pub(super) findings: Vec<(Diagnostic, Position)>,
    /// Emptied vectors, kept so that a step allocates nothing.
    buffers: Vec<Vec<Cell>>,
}

impl Run {
    pub(super) fn new(store: Store) -> Run {
        Run {
            store,
            ..Run::default()
        }
    }

    pub fn record_at(&self, position: Position) -> Option<usize> {
        let at = self
            .records
            .partition_point(|record| record.position <= position)
            .checked_sub(1)?;
        let refused =
            self.refused[..self.refused.partition_point(|&start| start <= position)].last();
        refused
            .is_none_or(|&start| start <= self.records[at].position)
            .then_some(at)
    }

    /// Whether a position is that of the link of a tree's row.
    fn is_line_at(&self, position: Position) -> bool {
        let record = self.record_at(position).map(|at| self.records[at]);
        record.is_some_and(|record| {
            record.position == position && self.store[record.instance].origin == Origin::Line
        })
    }

    /// The record that holds a position, as in ``record 5 (OASIS:Part `AC-100`)``.
    pub(super) fn name_record(&self, library: &Library, position: Position) -> Option<String> {
        let record = self.records[self.record_at(position)?];
        let mut names: Vec<_> = [record.key, record.id]
            .into_iter()
            .filter_map(|name| self.store.text(name))
            .map(quoted)
            .collect();
        names.dedup();
        let names = if names.is_empty() {
            String::new()
        } else {
            format!(" {}", names.join(", $id "))
        };
        Some(format!(
            "record {} ({}{names})",
            record.number, library[self.store[record.instance].template].name
        ))
    }

    /// The findings, each placed in its file and its record.
    pub(super) fn take_findings(&mut self, library: &Library) -> Vec<Diagnostic> {
        let mut placed = Vec::new();
        for (mut finding, position) in std::mem::take(&mut self.findings) {
            finding.0.record = self.name_record(library, position);
            placed.push(finding.at(&self.sources.span(position)));
        }
        placed
    }
}

/// A stage at work on a run.
pub trait Stage<'l> {
    fn library(&self) -> &'l Library;
    fn run(&self) -> &Run;
    fn run_mut(&mut self) -> &mut Run;

    #[inline]
    fn view<'v>(&'v self) -> View<'v>
    where
        'l: 'v,
    {
        View {
            library: self.library(),
            store: &self.run().store,
        }
    }

    /// Keeps a finding, and gives the cell that stands for the value that it is about.
    #[cold]
    fn report(&mut self, position: Position, finding: Diagnostic) -> Cell {
        self.run_mut().findings.push((finding, position));
        Cell::FAULT
    }

    /// Whether there are so many findings that a costly hint on one more would help nobody.
    fn has_many_findings(&self) -> bool {
        self.run().findings.len() > 200
    }

    fn name_record(&self, position: Position) -> String {
        self.run()
            .name_record(self.library(), position)
            .unwrap_or_default()
    }

    /// Adds another record's place to a finding.
    fn beside(&self, finding: Diagnostic, position: Position) -> Diagnostic {
        finding.related(
            &self.run().sources.span(position),
            self.name_record(position),
        )
    }

    /// Ends the run at a limit.
    fn stop(&mut self, position: Position, message: String, help: &str) {
        self.report(position, Diagnostic::new(Code::Limit, message, help));
        self.run_mut().stopped = true;
    }

    /// Whether the run has stopped, as it does when the store is full.
    fn is_full(&mut self, position: Position) -> bool {
        if !self.run().stopped && self.run().store.is_full() {
            let message = "the run has made more values than it can number".into();
            self.stop(position, message, "split the data over several runs");
        }
        self.run().stopped
    }

    #[inline]
    fn new_instance(
        &mut self,
        template: TemplateId,
        origin: Origin,
        position: Position,
    ) -> InstanceId {
        let size = self.library()[template].members.len();
        self.run_mut()
            .store
            .add_instance(template, size, origin, position)
    }

    /// One cell for the values of a property, if it may have that many.
    #[inline]
    fn pack(&mut self, member: &Member, values: &[Cell], position: Position) -> Cell {
        if values.contains(&Cell::FAULT) {
            Cell::FAULT
        } else if values.len() > member.multiplicity.max as usize {
            self.wrong_count(member, values, position)
        } else {
            self.run_mut().store.pack(values)
        }
    }

    #[cold]
    fn wrong_count(&mut self, member: &Member, values: &[Cell], position: Position) -> Cell {
        let (name, multiplicity) = (&member.name, member.multiplicity);
        let (found, help) = match values.len() {
            0 if self.run().is_line_at(position) => (
                "is missing".to_owned(),
                format!("give `link.{name}` a column, or a value as in `--set link.{name}=…`"),
            ),
            0 => ("is missing".to_owned(), format!("give `{name}` a value")),
            count => (
                format!("has {count}: {}", self.view().describe_all(values)),
                format!("give `{name}` {}", multiplicity.in_words()),
            ),
        };
        let last_bound = if multiplicity.max == u32::MAX {
            multiplicity.min
        } else {
            multiplicity.max
        };
        let plural = if last_bound == 1 { "" } else { "s" };
        let message = format!(
            "`{name}` [{multiplicity}] takes {} value{plural}, but {found}",
            multiplicity.in_words()
        );
        self.report(position, Diagnostic::new(Code::Multiplicity, message, help))
    }

    #[inline]
    fn buffer(&mut self) -> Vec<Cell> {
        self.run_mut().buffers.pop().unwrap_or_default()
    }

    #[inline]
    fn recycle(&mut self, mut buffer: Vec<Cell>) {
        buffer.clear();
        self.run_mut().buffers.push(buffer);
    }
}

/// Makes a [`Stage`] of a type that has the fields `library` and `run`.
macro_rules! stage {
    ($name:ident) => {
        impl<'l> $crate::instantiate::run::Stage<'l> for $name<'l, '_> {
            #[inline(always)]
            fn library(&self) -> &'l $crate::library::Library {
                self.library
            }
            #[inline(always)]
            fn run(&self) -> &$crate::instantiate::run::Run {
                self.run
            }
            #[inline(always)]
            fn run_mut(&mut self) -> &mut $crate::instantiate::run::Run {
                self.run
            }
        }
    };
}
pub(super) use stage;
