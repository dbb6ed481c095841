//! Finds the record that is each line's parent, and the row under which the line is listed.

use super::forest::{Above, Forest, Line};
use crate::instantiate::load::{Loaded, Loader, Names, Standing};
use crate::instantiate::run::{Run, Stage, stage};
use crate::instantiate::unify::Survivors;
use crate::library::Library;
use crate::library::template::TemplateId;
use crate::records::RowId;
use crate::records::mapping::key_path;
use crate::records::shape::Shape;
use crate::store::{Cell, InstanceId, Store};
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted};
use crate::support::text::{Kind, Node, Style};
use foldhash::HashMap;
use indexmap::IndexSet;

/// A line, and where it stands.
#[derive(Debug, Clone, Copy)]
pub struct Placed {
    pub parent: InstanceId,
    /// The row under which it is listed. Without one, it merely names its parent.
    pub listing: Option<RowId>,
    /// Its index among the lines.
    pub line: u32,
}

/// A `$id` that one row has means that very row. This is settled before rows are joined.
pub fn find_rows_by_id(forest: &mut Forest, names: &Names, store: &Store) {
    if names.ids.is_empty() || forest.lines.is_empty() {
        return;
    }
    let mut rows = HashMap::default();
    for (row, known) in (0..).map(RowId).zip(&forest.rows) {
        rows.entry(known.instance)
            .and_modify(|only| *only = None)
            .or_insert(Some(row));
    }
    for line in &mut forest.lines {
        let Above::Named(name) = line.parent else {
            continue;
        };
        let row = store
            .text(name)
            .and_then(|name| *rows.get(&names.by_id(store, name)?)?);
        line.parent = row.map_or(line.parent, Above::Row);
    }
}

/// The rows that lead down to the line at hand, in a table that lists each subassembly under its use.
#[derive(Default)]
struct Branch {
    rows: Vec<(InstanceId, Option<RowId>)>,
    counts: HashMap<InstanceId, usize>,
}

impl Branch {
    fn holds(&self, record: InstanceId) -> bool {
        self.counts.get(&record).is_some_and(|&count| count > 0)
    }

    fn push(&mut self, record: InstanceId, row: Option<RowId>) {
        self.rows.push((record, row));
        *self.counts.entry(record).or_default() += 1;
    }

    /// Goes back up to a record, and gives its row. One that is not on the branch starts a new one.
    fn return_to(&mut self, record: InstanceId) -> Option<RowId> {
        while let Some((left, _)) = self.rows.pop_if(|last| last.0 != record) {
            self.counts.entry(left).and_modify(|count| *count -= 1);
        }
        if self.rows.is_empty() {
            self.push(record, None);
        }
        self.rows.last()?.1
    }
}

pub struct Parents<'l, 'r> {
    library: &'l Library,
    run: &'r mut Run,
    loaded: &'r mut Loaded,
    /// The parents that no row gives.
    made: HashMap<(TemplateId, String), Option<InstanceId>>,
    branch: Branch,
}

stage!(Parents);

impl<'l, 'r> Parents<'l, 'r> {
    /// Gives each link its two ends.
    pub fn find(
        library: &'l Library,
        run: &'r mut Run,
        loaded: &'r mut Loaded,
        forest: &mut Forest,
        survivors: &Survivors,
    ) -> Vec<Placed> {
        forest
            .rows
            .iter_mut()
            .for_each(|row| row.instance = survivors.of(row.instance));
        let mut parents = Parents {
            library,
            run,
            loaded,
            made: HashMap::default(),
            branch: Branch::default(),
        };
        let mut placed = Vec::with_capacity(forest.lines.len());
        for (index, line) in forest.lines.iter().enumerate() {
            if index > 0 && forest.lines[index - 1].tree != line.tree {
                parents.branch = Branch::default();
            }
            let (found, tree) = (
                parents.place(forest, line),
                &forest.trees[line.tree as usize],
            );
            parents.run.store.set_slot(
                line.link,
                tree.parent,
                found.map_or(Cell::FAULT, |found| found.0.into()),
            );
            parents
                .run
                .store
                .set_slot(line.link, tree.child, forest[line.child].instance.into());
            placed.extend(found.map(|(parent, listing)| Placed {
                parent,
                listing,
                line: index as u32,
            }));
        }
        if !parents.made.is_empty() {
            parents.loaded.names.key_index = None;
        }
        placed
    }

    fn place(&mut self, forest: &Forest, line: &Line) -> Option<(InstanceId, Option<RowId>)> {
        let parent = match line.parent {
            Above::Row(row) => return Some((forest[row].instance, Some(row))),
            Above::Record(row) if line.is_implied => return Some((forest[row].instance, None)),
            Above::Record(row) => forest[row].instance,
            Above::Named(name) => self.named(name, &forest.trees[line.tree as usize])?,
        };
        let listing = self.branch.return_to(parent);
        self.branch
            .push(forest[line.child].instance, Some(line.child));
        Some((parent, listing))
    }

    fn named(&mut self, name: Cell, tree: &crate::records::Tree) -> Option<InstanceId> {
        let (library, store, names) = (self.library, &self.run.store, &mut self.loaded.names);
        if names.key_index.is_none() {
            names.index_keys(store);
        }
        let (text, position) = (store.text(name)?, store.position(name)?);
        let fits = |record: &InstanceId| {
            library.fits(
                store[*record].template,
                library[tree.links.template].members[tree.parent].content,
            )
        };
        let mut found: Vec<_> = names.by_id(store, text).filter(fits).into_iter().collect();
        if found.is_empty() {
            found = names
                .by_key(store, text)
                .map(|key| key.instance)
                .filter(fits)
                .collect::<IndexSet<_>>()
                .into_iter()
                .collect();
        }
        if found
            .iter()
            .filter(|&&record| self.branch.holds(record))
            .count()
            == 1
        {
            found.retain(|&record| self.branch.holds(record));
        }
        match found[..] {
            [] => self.make(text.to_owned(), position, tree),
            [only] => Some(only),
            [one, other, ..] => {
                let [one, other] = [one, other].map(|record| store[record].position);
                let message = format!(
                    "the parent {} could be {} or {}",
                    quoted(text),
                    self.name_record(one),
                    self.name_record(other)
                );
                let help = "map the column that tells them apart, such as the parent's version, \
                            to `link.parent.PROPERTY`; or make the two agree";
                self.report(
                    position,
                    self.beside(
                        self.beside(
                            Diagnostic::new(Code::AmbiguousReference, message, help),
                            one,
                        ),
                        other,
                    ),
                );
                None
            }
        }
    }

    fn make(
        &mut self,
        key: String,
        position: Position,
        tree: &crate::records::Tree,
    ) -> Option<InstanceId> {
        let (template, stream) = (tree.records.template, &tree.records);
        if let Some(&known) = self.made.get(&(template, key.clone())) {
            return known;
        } else if self.run.incomplete {
            return None;
        }
        let message = format!(
            "no row gives the parent {}, so it is made with nothing but that key",
            quoted(&key)
        );
        let help = "if it is the top of the tree, name it as the `root`; otherwise add its row, \
                    or correct the cell";
        self.report(
            position,
            Diagnostic::new(Code::UnknownReference, message, help).warning(),
        );
        let shape = Shape::new(
            self.library,
            template,
            [(0, key_path(self.library, template).as_str())],
        );
        let offset = position - tree.links.start;
        let node = shape.record(offset, &mut |_| {
            Node::at(offset, Kind::Scalar(key.as_str().into(), Style::Cell))
        });
        self.loaded.conventions = stream.conventions;
        let made = Loader {
            library: self.library,
            run: self.run,
            loaded: self.loaded,
        }
        .record(&node, stream, Standing::InPlace, false);
        *self
            .made
            .entry((template, key.clone()))
            .or_insert(made.map(|record| record.instance))
    }
}
