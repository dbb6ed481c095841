//! Rows and sheets, whichever format they come from.

use crate::support::diagnostic::GridRow;
use crate::support::text::Node;
use std::ops::Range;

/// One row of a table.
#[derive(Debug, Clone)]
pub struct Row<'a> {
    pub place: GridRow,
    pub cells: Vec<Node<'a>>,
    /// The columns whose cells are indented, each with its depth.
    pub indents: Vec<(usize, usize)>,
}

impl Row<'_> {
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_null()).count()
    }

    pub fn text(&self, column: usize) -> Option<&str> {
        self.cells.get(column)?.text()
    }

    pub fn is_empty_at(&self, column: usize) -> bool {
        self.cells.get(column).is_none_or(Node::is_null)
    }

    pub fn indent(&self, column: usize) -> usize {
        self.indents
            .iter()
            .find(|indent| indent.0 == column)
            .map_or(0, |indent| indent.1)
    }
}

/// Cells that are merged into one. Rows count from 1, and columns from 0.
#[derive(Debug, Clone)]
pub struct Merge {
    pub rows: Range<u32>,
    pub columns: Range<usize>,
}

#[derive(Debug, Default)]
pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    /// Those that are not empty.
    pub rows: Vec<Row<'static>>,
    /// How many offsets its cells take.
    pub size: usize,
    /// Sorted by their first row.
    pub merges: Vec<Merge>,
    /// In order.
    pub hidden_rows: Vec<Range<u32>>,
    pub hidden_columns: Vec<Range<usize>>,
    /// The rows that the workbook marks as the totals of a table.
    pub total_rows: Vec<u32>,
}

impl Sheet {
    /// The merges that start in a row.
    pub fn merges_at(&self, row: u32) -> impl Iterator<Item = &Merge> {
        let first = self.merges.partition_point(|merge| merge.rows.start < row);
        self.merges[first..]
            .iter()
            .take_while(move |merge| merge.rows.start == row)
    }

    pub fn is_hidden_row(&self, row: u32) -> bool {
        let at = self.hidden_rows.partition_point(|rows| rows.end <= row);
        self.hidden_rows
            .get(at)
            .is_some_and(|rows| rows.contains(&row))
    }
}
