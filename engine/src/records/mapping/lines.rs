//! Ties each row of a tree to its parent, and passes its line on.

use super::cells::{Fault, faulty_cell};
use super::definition::Layout;
use super::shapes::Shapes;
use super::tree::{self, Addresses, Levels, Placed};
use crate::records::sink::{Parent, RowId, Sink, Tree};
use crate::support::diagnostic::{Code, Diagnostic, Source, quoted};
use crate::support::text::{Kind, Node, Style};
use std::sync::Arc;

/// Where a row stands.
pub enum Standing<'a> {
    /// At the top, or under a row that has been read.
    Under(Option<Placed>),
    Level(usize, Option<Placed>),
    Address(Vec<String>),
    Named(Node<'a>),
}

/// What a row says about its link.
pub struct LinkData<'a> {
    pub record: Node<'a>,
    /// The offset of the first value that is lost if the row has no parent.
    pub notable: Option<u32>,
    /// The offset of the cell that gives the parent.
    pub offset: u32,
}

/// A row whose parent may still come.
struct Waiting {
    row: RowId,
    steps: Vec<String>,
    link: LinkData<'static>,
}

pub struct Lines<'l> {
    pub tree: Tree,
    source: &'l Arc<Source>,
    /// The root, and its key.
    pub root: Option<(RowId, String)>,
    /// `None` until the first row has shown whether levels are numbers or indentation.
    levels: Option<(Levels, bool)>,
    addresses: Addresses,
    separator: String,
    is_path: bool,
    waiting: Vec<Waiting>,
    pub count: usize,
}

fn bad_tree(offset: u32, message: String, help: &str) -> Fault {
    (offset, Diagnostic::new(Code::BadTree, message, help))
}

impl<'l> Lines<'l> {
    pub fn new<C>(tree: Tree, layout: Option<&Layout<C>>, source: &'l Arc<Source>) -> Self {
        let separator = match layout {
            Some(Layout::Outline(_, separator) | Layout::Path(_, separator)) => separator.clone(),
            _ => String::new(),
        };
        let is_path = matches!(layout, Some(Layout::Path(..)));
        Lines {
            tree,
            source,
            root: None,
            levels: None,
            addresses: Addresses::default(),
            separator,
            is_path,
            waiting: Vec::new(),
            count: 0,
        }
    }

    /// Whether the level column holds indented text. The first row decides, unless the column is the record's key.
    pub fn is_indented(&mut self, text: Option<&str>, is_key: bool) -> bool {
        let is_indented = || is_key || text.is_some_and(|text| tree::level(text).is_none());
        self.levels
            .get_or_insert_with(|| {
                if is_indented() {
                    (Levels::default(), true)
                } else {
                    (Levels::numbered(), false)
                }
            })
            .1
    }

    /// `cells` are those of the layout's columns, and `indent` is that of the first.
    pub fn standing<'a, C>(
        &mut self,
        layout: &Layout<C>,
        mut cells: Vec<Node<'a>>,
        indent: usize,
    ) -> Result<Standing<'a>, Fault> {
        for cell in &cells {
            match &cell.kind {
                Kind::Faulty(reason) => return Err(faulty_cell(cell, reason)),
                Kind::List(_) | Kind::Map(_) => {
                    return Err(bad_tree(
                        cell.start,
                        format!("the tree takes one value here, not {}", cell.sort()),
                        "name one column; `column C` names the third",
                    ));
                }
                _ => {}
            }
        }
        let Some(first) = cells.first() else {
            return Ok(Standing::Under(None));
        };
        let missing = |what: &str| {
            bad_tree(
                first.start,
                format!("the row has no {what}"),
                "fill it in, or leave such rows out with `where`",
            )
        };
        match layout {
            Layout::Parent(_) => Ok(cells
                .pop()
                .filter(|cell| !cell.is_nothing())
                .map_or(Standing::Under(None), Standing::Named)),
            Layout::Level(_) => self.at_level(
                first.text().ok_or_else(|| missing("level"))?,
                indent,
                first.start,
            ),
            Layout::Outline(..) => {
                let steps = self.addresses.outline(
                    first.text().ok_or_else(|| missing("outline number"))?,
                    &self.separator,
                );
                Ok(Standing::Address(
                    steps.into_iter().map(str::to_owned).collect(),
                ))
            }
            Layout::Path(..) | Layout::Nested(_) => {
                let last = cells
                    .iter()
                    .rposition(|cell| !cell.is_null())
                    .ok_or_else(|| missing("path"))?;
                let steps: Vec<_> = match &cells[..] {
                    [only] => tree::steps(only.text().unwrap_or_default(), &self.separator),
                    _ => cells[..=last]
                        .iter()
                        .map(|cell| cell.text().unwrap_or_default())
                        .collect(),
                };
                if let Some(empty) = steps.iter().position(|step| step.is_empty()) {
                    let help = "fill it in; if an empty cell means the one above, list its column \
                                under `fillDown`";
                    return Err(bad_tree(
                        cells[empty.min(last)].start,
                        format!("step {} of the path is empty", empty + 1),
                        help,
                    ));
                }
                Ok(Standing::Address(
                    steps.into_iter().map(str::to_owned).collect(),
                ))
            }
        }
    }

    fn at_level<'a>(
        &mut self,
        text: &str,
        indent: usize,
        offset: u32,
    ) -> Result<Standing<'a>, Fault> {
        let (levels, is_indented) = self
            .levels
            .get_or_insert_with(|| (Levels::numbered(), false));
        let not_level = || {
            bad_tree(
                offset,
                format!("{} is not a level", quoted(text)),
                "write a whole number; for numbers such as 1.2.1, the layout is `outline`",
            )
        };
        let depth = if *is_indented {
            indent
        } else {
            tree::level(text).ok_or_else(not_level)?
        };
        levels
            .parent(depth)
            .map(|parent| Standing::Level(depth, parent))
            .map_err(|above| {
                levels.enter(depth, Placed::Failed);
                let message = match is_indented {
                    true => format!(
                        "the row is indented by {depth} under one that is indented by {above}, \
                         which is not one step"
                    ),
                    false => format!("the level jumps from {above} to {depth}"),
                };
                bad_tree(
                    offset,
                    message,
                    "correct it, or add the row that is missing above it",
                )
            })
    }

    /// Whether the row stands under one that `where` has skipped.
    pub fn is_under_skipped(&self, standing: &Standing) -> bool {
        let parent = match standing {
            Standing::Under(parent) | Standing::Level(_, parent) => *parent,
            Standing::Address(steps) => {
                self.addresses.get(&self.address(&steps[..steps.len() - 1]))
            }
            Standing::Named(_) => None,
        };
        parent == Some(Placed::Skipped)
    }

    pub fn address(&self, steps: &[String]) -> String {
        steps.join(&self.separator)
    }

    /// Notes what became of a row, for those that stand under it.
    pub fn enter(&mut self, standing: &Standing, row: Placed) {
        match (standing, &mut self.levels) {
            (Standing::Level(depth, _), Some((levels, _))) => levels.enter(*depth, row),
            (Standing::Address(steps), _) => {
                self.addresses.enter(self.address(steps), steps.len(), row)
            }
            _ => {}
        }
    }

    pub fn add(
        &mut self,
        sink: &mut dyn Sink,
        standing: Standing,
        row: RowId,
        link: LinkData,
        is_root: bool,
    ) {
        let parent = match standing {
            Standing::Named(name) => return self.line(sink, Parent::Named(name), row, &link),
            Standing::Under(parent) | Standing::Level(_, parent) => parent,
            Standing::Address(steps) if steps.len() == 1 => None,
            Standing::Address(steps) => {
                match self.addresses.get(&self.address(&steps[..steps.len() - 1])) {
                    None => {
                        return self.waiting.push(Waiting {
                            row,
                            steps,
                            link: LinkData {
                                record: link.record.into_owned(),
                                ..link
                            },
                        });
                    }
                    parent => parent,
                }
            }
        };
        self.add_under(sink, parent, row, &link, is_root);
    }

    pub fn line(&mut self, sink: &mut dyn Sink, parent: Parent, row: RowId, link: &LinkData) {
        self.count += 1;
        sink.line(parent, row, Some(&link.record), link.offset);
    }

    fn add_under(
        &mut self,
        sink: &mut dyn Sink,
        parent: Option<Placed>,
        row: RowId,
        link: &LinkData,
        is_root: bool,
    ) {
        match (
            parent,
            self.root.as_ref().filter(|_| !is_root),
            link.notable,
        ) {
            (Some(Placed::Given(parent)), ..) => self.line(sink, Parent::Row(parent), row, link),
            (Some(Placed::Failed), ..) | (None, None, None) => {}
            (Some(Placed::Skipped), ..) => {
                let fault = bad_tree(
                    link.offset,
                    "`where` keeps this row, and skips its parent further down".into(),
                    "let it keep both or neither",
                );
                self.report(sink, fault);
            }
            (None, Some(&(root, _)), _) => self.line(sink, Parent::Record(root), row, link),
            (None, None, Some(offset)) => {
                let message =
                    "this value belongs to a link, and is left out since the row has no parent";
                self.report(
                    sink,
                    (
                        offset,
                        Diagnostic::new(
                            Code::Skipped,
                            message,
                            "to put the row under something, give the table a `root`",
                        )
                        .note(),
                    ),
                );
            }
        }
    }

    pub fn report(&self, sink: &mut dyn Sink, (offset, finding): Fault) {
        sink.report(finding.at(&self.source.span(offset as usize..offset as usize)));
    }

    /// Links the rows whose parents came after them, or never did.
    pub fn finish(&mut self, sink: &mut dyn Sink, shapes: &Shapes) {
        for Waiting { row, steps, link } in std::mem::take(&mut self.waiting) {
            let above = &steps[..steps.len() - 1];
            let parent = match self.addresses.get(&self.address(above)) {
                None if self.is_path => Some(self.ancestor(sink, shapes, above, link.offset)),
                None if self.addresses.fewest != Some(steps.len()) => {
                    let message = format!(
                        "{} has no parent: no row is {}",
                        quoted(&self.address(&steps)),
                        quoted(&self.address(above))
                    );
                    self.report(
                        sink,
                        bad_tree(
                            link.offset,
                            message,
                            "add that row, or correct the number; a spreadsheet may have made 1.1 \
                             of 1.10",
                        ),
                    );
                    continue;
                }
                parent => parent,
            };
            self.add_under(sink, parent, row, &link, false);
        }
    }

    /// Makes the record at the end of a path that no row has, and those above it.
    fn ancestor(
        &mut self,
        sink: &mut dyn Sink,
        shapes: &Shapes,
        steps: &[String],
        offset: u32,
    ) -> Placed {
        let mut parent = None;
        for length in 1..=steps.len() {
            let address = self.address(&steps[..length]);
            if let Some(known) = self.addresses.get(&address) {
                parent = Some(known);
                continue;
            }
            let text = |text: &str| Kind::Scalar(text.to_owned().into(), Style::Cell);
            let record = shapes.record.record(offset, &mut |value| match value {
                _ if value == shapes.id => Node::at(offset, text(&address)),
                _ if value == shapes.name => Node::at(offset, text(&steps[length - 1])),
                _ => Node::at(offset, Kind::Null),
            });
            let made = sink.implied(&self.tree.records, &record);
            let root = self
                .root
                .as_ref()
                .filter(|root| root.1 != address)
                .map(|root| Placed::Given(root.0));
            if let (Some(Placed::Given(parent)), Some(made)) = (parent.or(root), made) {
                sink.line(Parent::Record(parent), made, None, offset);
            }
            let made = made.map_or(Placed::Failed, Placed::Given);
            self.addresses.enter(address, length, made);
            parent = Some(made);
        }
        parent.unwrap_or(Placed::Failed)
    }
}
