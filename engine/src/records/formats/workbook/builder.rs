//! Puts a sheet together from its cells, within the limit on a workbook's size.

use crate::records::formats::row::{Merge, Row, Sheet};
use crate::support::diagnostic::GridRow;
use crate::support::limits;
use crate::support::text::{Kind, Node};

pub enum Fault {
    Damaged(String),
    Encrypted,
    TooLarge,
}

impl<E: std::fmt::Display> From<E> for Fault {
    fn from(error: E) -> Self {
        Fault::Damaged(error.to_string())
    }
}

/// How many more bytes may be taken.
pub struct Budget(pub u64);

impl Budget {
    pub fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.0 = self.0.checked_sub(bytes as u64).ok_or(Fault::TooLarge)?;
        Ok(())
    }
}

pub struct SheetBuilder<'b> {
    pub sheet: Sheet,
    pub budget: &'b mut Budget,
}

impl<'b> SheetBuilder<'b> {
    pub fn new(name: String, hidden: bool, budget: &'b mut Budget) -> Self {
        SheetBuilder {
            sheet: Sheet {
                name,
                hidden,
                ..Sheet::default()
            },
            budget,
        }
    }

    /// Sets a cell. Rows count from 1 and must come in order.
    pub fn put(
        &mut self,
        number: u32,
        column: usize,
        kind: Kind<'static>,
        indent: usize,
    ) -> Result<(), Fault> {
        if matches!(kind, Kind::Null) {
            return Ok(());
        }
        let rows = &mut self.sheet.rows;
        if rows.last().is_none_or(|last| last.place.number < number) {
            self.budget.spend(size_of::<Row>())?;
            rows.push(Row {
                place: GridRow {
                    offset: 0,
                    number,
                    line: number,
                },
                cells: Vec::new(),
                indents: Vec::new(),
            });
        }
        let row = rows
            .last_mut()
            .filter(|row| row.place.number == number && column < limits::COLUMNS);
        let row = row.ok_or("a cell is out of order or out of range")?;
        row.indents.extend((indent > 0).then_some((column, indent)));
        self.budget.spend(set(row, column, kind))
    }

    pub fn finish(mut self) -> Result<Sheet, Fault> {
        self.sheet.merges.sort_by_key(|merge| merge.rows.start);
        self.sheet.hidden_rows.sort_by_key(|rows| rows.start);
        for merge in self.sheet.merges.clone() {
            self.fill_merge(&merge)?;
        }
        // Each row is as wide as the widest, so that an empty cell under a header has a place too.
        let width = self
            .sheet
            .rows
            .iter()
            .map(|row| row.cells.len())
            .max()
            .unwrap_or(0);
        self.sheet.size = width * self.sheet.rows.len();
        for (index, row) in self.sheet.rows.iter_mut().enumerate() {
            row.place.offset = (index * width) as u32;
            for (column, cell) in (0..).zip(&mut row.cells) {
                cell.start = row.place.offset.wrapping_add(column);
            }
        }
        Ok(self.sheet)
    }

    /// A merged cell belongs to each of its rows, and to its first column. What lies hidden under it is no value.
    fn fill_merge(&mut self, merge: &Merge) -> Result<(), Fault> {
        let within = |row: u32| {
            self.sheet
                .rows
                .partition_point(|known| known.place.number < row)
        };
        let (rows, column) = (
            within(merge.rows.start)..within(merge.rows.end),
            merge.columns.start,
        );
        let first = self
            .sheet
            .rows
            .get(rows.start)
            .filter(|first| first.place.number == merge.rows.start);
        let kind = first
            .and_then(|first| first.cells.get(column))
            .map(|cell| cell.kind.clone())
            .unwrap_or_default();
        for row in self.sheet.rows.get_mut(rows).unwrap_or_default() {
            for cell in row.cells.iter_mut().take(merge.columns.end).skip(column) {
                cell.kind = Kind::Null;
            }
            let taken = if matches!(kind, Kind::Null) {
                0
            } else {
                set(row, column, kind.clone())
            };
            self.budget.spend(taken + 1)?;
        }
        Ok(())
    }
}

/// Sets a cell, and returns the bytes that it takes.
fn set(row: &mut Row<'static>, column: usize, kind: Kind<'static>) -> usize {
    let added = (column + 1).saturating_sub(row.cells.len());
    row.cells
        .resize_with(row.cells.len() + added, Node::default);
    row.cells[column].kind = kind;
    added.max(1) * size_of::<Node>() + row.cells[column].text().map_or(0, str::len)
}
