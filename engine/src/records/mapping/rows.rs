//! The rows of one table to records and lines, as a plan says.

use super::cells::{Fault, Getter};
use super::definition::Layout;
use super::lines::{Lines, LinkData, Standing};
use super::plan::{Owner, Plan};
use super::shapes::{Shapes, key_path};
use super::tree::{self, Placed};
use crate::records::options::Conventions;
use crate::records::sink::{Parent, RowId, Sink, Stream, Tree};
use crate::records::values::numbers;
use crate::records::values::numbers::Decimal;
use crate::support::diagnostic::{Code, Diagnostic, Source, counted, quoted};
use crate::support::text::{Kind, Node, Style};
use std::sync::Arc;

/// A row, with its cells in the order of the plan's inputs.
pub struct Cells<'a> {
    pub start: u32,
    pub cells: Vec<Node<'a>>,
    /// How deep the level column is indented.
    pub indent: usize,
    /// In nested JSON or YAML, what became of the record around it.
    pub around: Option<Placed>,
}

/// The rows that one cause has skipped.
#[derive(Default)]
struct Skipped {
    count: usize,
    first: u32,
}

impl Skipped {
    fn add(&mut self, start: u32) {
        if self.count == 0 {
            self.first = start;
        }
        self.count += 1;
    }
}

pub struct Rows<'r> {
    plan: &'r Plan,
    shapes: &'r Shapes,
    source: &'r Arc<Source>,
    stream: Stream,
    lines: Option<Lines<'r>>,
    /// For each column that is filled down, the last value that it had.
    above: Vec<Kind<'static>>,
    is_level_the_key: bool,
    unwanted: Skipped,
    under_unwanted: Skipped,
}

impl<'r> Rows<'r> {
    pub fn open(
        sink: &mut dyn Sink,
        plan: &'r Plan,
        shapes: &'r Shapes,
        source: &'r Arc<Source>,
        size: usize,
        has_semicolons: bool,
    ) -> Result<Self, Diagnostic> {
        let conventions = Conventions {
            has_semicolons,
            ..plan.table.conventions
        };
        let open = |sink: &mut dyn Sink, source: &Arc<Source>, size, template| {
            Ok::<_, Diagnostic>(Stream {
                settings: plan.settings.clone(),
                ..sink.open(source, size, template, conventions)?
            })
        };
        let mut root = None;
        if let Some(record) = &plan.table.root {
            let written = &plan.table.template.span.source;
            let mut stream = open(sink, written, written.text.len(), plan.template)?;
            let key = record.text().or_else(|| {
                record
                    .get(key_path(sink.library(), plan.template).split('.').next()?)?
                    .text()
            });
            root = sink
                .row(&mut stream, record)
                .map(|row| (row, key.unwrap_or_default().to_owned()));
        }
        let (stream, mut lines) = (open(sink, source, size, plan.template)?, None);
        if let Some(link) = plan.link {
            let tree = Tree {
                records: stream.clone(),
                links: open(sink, source, size, link.template)?,
                parent: link.parent,
                child: link.child,
            };
            sink.begin_tree(&tree);
            lines
                .insert(Lines::new(tree, plan.layout.as_ref(), source))
                .root = root;
        }
        let key = plan
            .key(sink.library())
            .and_then(|key| plan.targets[key].getter.input());
        let is_level_the_key = key.is_some()
            && matches!(&plan.layout, Some(Layout::Level(level)) if level.input() == key);
        let (above, (unwanted, under_unwanted)) =
            (vec![Kind::Null; plan.fill_down.len()], Default::default());
        Ok(Rows {
            plan,
            shapes,
            source,
            stream,
            lines,
            above,
            is_level_the_key,
            unwanted,
            under_unwanted,
        })
    }

    fn report(&self, sink: &mut dyn Sink, (offset, finding): Fault) {
        sink.report(finding.at(&self.source.span(offset as usize..offset as usize)));
    }

    pub fn add(&mut self, sink: &mut dyn Sink, mut row: Cells) -> Placed {
        self.clean(&mut row);
        self.convert(sink, &row).unwrap_or_else(|fault| {
            self.report(sink, fault);
            sink.lose_data();
            Placed::Failed
        })
    }

    /// Applies `fillDown` and `nulls`, and takes the dots off a cell that they indent.
    fn clean(&mut self, row: &mut Cells) {
        let (plan, cells) = (self.plan, &mut row.cells);
        let path: Vec<_> = match &plan.layout {
            Some(Layout::Path(columns, _)) if !plan.fill_down.is_empty() => {
                columns.iter().filter_map(Getter::input).collect()
            }
            _ => Vec::new(),
        };
        // The steps of a path after the last that a row gives are no part of it.
        let after_end = path
            .iter()
            .rposition(|&input| !cells[input].is_null())
            .map_or(&[][..], |last| &path[last + 1..]);
        for (&input, above) in plan.fill_down.iter().zip(&mut self.above) {
            if cells[input].is_null() && !after_end.contains(&input) {
                cells[input].kind = above.clone();
            } else {
                *above = cells[input].clone().into_owned().kind;
            }
        }
        for cell in cells.iter_mut().filter(|cell| {
            cell.written()
                .is_some_and(|text| plan.table.nulls.iter().any(|null| null == text))
        }) {
            cell.kind = Kind::Null;
        }
        if let (Some(Layout::Level(level)), Some(lines)) = (&plan.layout, &mut self.lines)
            && let Some(cell) = level
                .input()
                .filter(|_| level.is_plain())
                .map(|input| &mut cells[input])
            && lines.is_indented(cell.text(), self.is_level_the_key)
            && let Some((dots @ 1.., rest)) = cell.text().map(tree::leaders)
        {
            row.indent += dots;
            cell.kind = Kind::Scalar(rest.to_owned().into(), Style::Cell);
        }
    }

    fn is_wanted(&self, row: &Cells) -> Result<bool, Fault> {
        let Some(condition) = &self.plan.condition else {
            return Ok(true);
        };
        Ok(condition
            .evaluate(&row.cells, &self.plan.inputs, row.start)?
            .text()
            == Some("true"))
    }

    fn convert(&mut self, sink: &mut dyn Sink, row: &Cells) -> Result<Placed, Fault> {
        let (plan, is_wanted) = (self.plan, self.is_wanted(row)?);
        let mut offset = row.start;
        let standing = match (&plan.layout, &mut self.lines) {
            (Some(Layout::Nested(_)) | None, _) | (_, None) => Ok(Standing::Under(row.around)),
            (Some(layout), Some(lines)) => {
                let cells: Result<Vec<_>, _> = layout
                    .columns()
                    .iter()
                    .map(|getter| getter.get(&row.cells, &plan.inputs, row.start))
                    .collect();
                offset = cells
                    .iter()
                    .flatten()
                    .next()
                    .map_or(offset, |cell| cell.start);
                cells.and_then(|cells| lines.standing(layout, cells, row.indent))
            }
        };
        // A row that is not wanted need have no place in the tree.
        let standing = if is_wanted {
            standing?
        } else {
            standing.unwrap_or(Standing::Under(None))
        };
        if !is_wanted
            || self
                .lines
                .as_ref()
                .is_some_and(|lines| lines.is_under_skipped(&standing))
        {
            if is_wanted {
                &mut self.under_unwanted
            } else {
                &mut self.unwanted
            }
            .add(row.start);
            self.enter(&standing, Placed::Skipped);
            return Ok(Placed::Skipped);
        }
        let mut values = self
            .values(row, &standing, offset)
            .inspect_err(|_| self.enter(&standing, Placed::Failed))?;
        let is_root = self
            .lines
            .as_ref()
            .and_then(|lines| lines.root.as_ref())
            .is_some_and(|root| values[self.shapes.id].text() == Some(&root.1));
        let given = sink.row(
            &mut self.stream,
            &self
                .shapes
                .record
                .record(row.start, &mut |at| std::mem::take(&mut values[at])),
        );
        let placed = given.map_or(Placed::Failed, Placed::Given);
        self.enter(&standing, placed);
        if let Some(given) = given {
            self.link(sink, standing, given, values, (row.start, offset), is_root);
        }
        Ok(placed)
    }

    fn enter(&mut self, standing: &Standing, row: Placed) {
        if let Some(lines) = &mut self.lines {
            lines.enter(standing, row);
        }
    }

    fn values<'a>(
        &self,
        row: &'a Cells,
        standing: &Standing,
        offset: u32,
    ) -> Result<Vec<Node<'a>>, Fault>
    where
        'r: 'a,
    {
        let mut values = Vec::with_capacity(self.shapes.count);
        for target in &self.plan.targets {
            values.push(
                target
                    .getter
                    .get(&row.cells, &self.plan.inputs, row.start)?,
            );
        }
        values.resize(self.shapes.count, Node::at(offset, Kind::Null));
        if let (Some(Layout::Path(..)), Standing::Address(steps), Some(lines)) =
            (&self.plan.layout, standing, &self.lines)
        {
            for (at, default) in [
                (self.shapes.id, lines.address(steps)),
                (self.shapes.name, steps[steps.len() - 1].clone()),
            ] {
                if values[at].is_null() {
                    values[at] = Node::at(offset, Kind::Scalar(default.into(), Style::Cell));
                }
            }
        }
        Ok(values)
    }

    /// `offsets` are those of the row, and of the cell that gives its parent.
    fn link(
        &mut self,
        sink: &mut dyn Sink,
        standing: Standing,
        row: RowId,
        mut values: Vec<Node>,
        offsets: (u32, u32),
        is_root: bool,
    ) {
        let (shapes, has_root) = (self.shapes, self.plan.table.root.is_some() && !is_root);
        let is_top = !has_root
            && (matches!(&standing, Standing::Under(None) | Standing::Level(_, None))
                || matches!(&standing, Standing::Address(steps) if steps.len() == 1));
        for &(number, unit) in &shapes.quantities {
            if let Some(unit) = unit
                .filter(|&unit| values[number].is_null() && !values[unit].is_null())
                .map(|unit| std::mem::take(&mut values[unit]))
            {
                let message = format!(
                    "the line has no quantity, so its unit {} is left out",
                    quoted(unit.text().unwrap_or_default())
                );
                if !is_top {
                    self.report(
                        sink,
                        (
                            values[number].start,
                            Diagnostic::new(
                                Code::Skipped,
                                message,
                                "give the quantity, or empty the unit",
                            )
                            .warning(),
                        ),
                    );
                }
            }
        }
        let may_be_top = !matches!(
            standing,
            Standing::Under(Some(_)) | Standing::Level(_, Some(_)) | Standing::Named(_)
        );
        let notable = may_be_top.then(|| self.notable(&values)).flatten();
        let record = shapes
            .link
            .record(offsets.0, &mut |at| std::mem::take(&mut values[at]));
        let (Some(lines), link) = (
            &mut self.lines,
            LinkData {
                record,
                notable,
                offset: offsets.1,
            },
        ) else {
            return;
        };
        match (standing, &shapes.parent) {
            (Standing::Named(key), Some(shape)) => {
                let parent = shape.record(key.start, &mut |at| {
                    if at == shapes.parent_key {
                        key.clone()
                    } else {
                        std::mem::take(&mut values[at])
                    }
                });
                if let Some(parent) = sink.implied(&self.stream, &parent) {
                    lines.line(sink, Parent::Record(parent), row, &link);
                }
            }
            (standing, _) => lines.add(sink, standing, row, link, is_root),
        }
    }

    /// The offset of the first value of a link that is more than a quantity of one.
    fn notable(&self, values: &[Node]) -> Option<u32> {
        let is_one = |at: usize| {
            values[at].value().is_some_and(|text| {
                numbers::real(
                    numbers::split_unit(text).map_or(text, |parts| parts.0),
                    Some(Decimal::Point),
                ) == Ok(1.0)
            })
        };
        let is_plain = |at: usize| {
            self.shapes
                .quantities
                .iter()
                .any(|&(number, unit)| (at == number || unit == Some(at)) && is_one(number))
        };
        let is_notable = |&at: &usize| {
            self.plan.targets[at].owner != Owner::Record && !values[at].is_null() && !is_plain(at)
        };
        (0..self.plan.targets.len())
            .find(is_notable)
            .map(|at| values[at].start)
    }

    /// How many rows were read, with those that `where` skipped.
    pub fn close(mut self, sink: &mut dyn Sink) -> usize {
        if let Some(lines) = &mut self.lines {
            lines.finish(sink, self.shapes);
            if lines.count == 0 && self.stream.count > 1 && !sink.has_failed() {
                let message = format!(
                    "{}: no row has a parent, so the tree has no links",
                    self.source.name
                );
                sink.report(
                    Diagnostic::new(
                        Code::BadTree,
                        message,
                        "check the column and the separator that `tree` names",
                    )
                    .warning(),
                );
            }
        }
        if let Skipped {
            count: count @ 1..,
            first,
        } = self.unwanted
        {
            let message = format!("`where` skipped {}, starting here", counted(count, "row"));
            self.report(
                sink,
                (
                    first,
                    Diagnostic::new(
                        Code::Skipped,
                        message,
                        "if they are records, change the condition",
                    )
                    .note(),
                ),
            );
        }
        if let Skipped {
            count: count @ 1..,
            first,
        } = self.under_unwanted
        {
            let message = format!(
                "skipped {} under those that `where` skipped, starting here",
                counted(count, "row")
            );
            self.report(
                sink,
                (
                    first,
                    Diagnostic::new(
                        Code::Skipped,
                        message,
                        "if they are wanted, let `where` keep their parents",
                    )
                    .warning(),
                ),
            );
        }
        sink.close();
        self.stream.count as usize
    }
}
