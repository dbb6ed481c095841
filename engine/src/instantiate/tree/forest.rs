//! The rows and lines of all trees, as they were read.

use crate::records::{Parent, RowId, Stream, Tree};
use crate::store::{Cell, InstanceId, Store};
use crate::support::diagnostic::Position;

#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub instance: InstanceId,
    pub position: Position,
    /// Whether a line leads to it, so that it is a use of its record.
    pub is_used: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Above {
    Row(RowId),
    Record(RowId),
    Named(Cell),
}

#[derive(Debug, Clone, Copy)]
pub struct Line {
    pub link: InstanceId,
    pub parent: Above,
    pub child: RowId,
    /// Its index among the trees.
    pub tree: u32,
    pub is_implied: bool,
}

#[derive(Default)]
pub struct Forest {
    pub trees: Vec<Tree>,
    pub rows: Vec<Row>,
    pub lines: Vec<Line>,
}

impl std::ops::Index<RowId> for Forest {
    type Output = Row;

    fn index(&self, row: RowId) -> &Row {
        &self.rows[row.0 as usize]
    }
}

impl Forest {
    pub fn begin(&mut self, tree: &Tree) {
        self.trees.push(tree.clone());
    }

    pub fn add_row(&mut self, instance: InstanceId, position: Position) -> RowId {
        self.rows.push(Row {
            instance,
            position,
            is_used: false,
        });
        RowId(self.rows.len() as u32 - 1)
    }

    /// The stream of the tree at hand, with one more link counted.
    pub fn next_link(&mut self) -> Option<&Stream> {
        let links = &mut self.trees.last_mut()?.links;
        links.count += 1;
        Some(links)
    }

    pub fn add_line(
        &mut self,
        store: &mut Store,
        link: InstanceId,
        parent: Parent,
        child: RowId,
        is_implied: bool,
    ) {
        let Some(tree) = self.trees.last() else {
            return;
        };
        let parent = match parent {
            Parent::Row(row) => Above::Row(row),
            Parent::Record(row) => Above::Record(row),
            Parent::Named(name) => Above::Named(store.add_text(
                name.text().unwrap_or_default(),
                tree.links.start + name.start,
            )),
        };
        self.rows[child.0 as usize].is_used = !is_implied;
        self.lines.push(Line {
            link,
            parent,
            child,
            tree: self.trees.len() as u32 - 1,
            is_implied,
        });
    }
}
