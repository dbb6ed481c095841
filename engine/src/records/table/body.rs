//! Goes through the rows of a table, and passes on those that are records. Each other row gets a finding.

use super::footer::{self, Records};
use super::header::{Rows, Table, is_fence};
use crate::records::formats::{LARGE_FILE, Merge, Row, delimited};
use crate::records::sink::Sink;
use crate::support::diagnostic::{Code, Diagnostic, Grid, GridRow, Severity, counted, quoted};
use crate::support::parallel;
use crate::support::text::{Kind, Node};
use std::borrow::Cow;

/// What the reader of a table knows about its rows.
#[derive(Default)]
pub struct Reading {
    /// The column in which every record has a value.
    pub key: Option<usize>,
    /// The columns whose values are used.
    pub columns: Vec<usize>,
    pub last_row: Option<u32>,
}

/// What came of going through a table.
#[derive(Default)]
pub struct Outcome {
    pub findings: Vec<Diagnostic>,
    /// Some row could not be read at all.
    pub is_incomplete: bool,
}

impl Outcome {
    pub fn hand_to(self, sink: &mut dyn Sink) {
        self.findings
            .into_iter()
            .for_each(|finding| sink.report(finding));
        if self.is_incomplete {
            sink.lose_data();
        }
    }
}

struct Body<'b, 'r> {
    table: &'b Table<'b>,
    reading: &'b Reading,
    emit: &'b mut dyn FnMut(&Row),
    outcome: Outcome,
    places: Vec<GridRow>,
    records: Records,
    /// The rows that are a footer unless a record follows, and whether an empty row stands before them.
    held: Vec<Row<'r>>,
    after_gap: bool,
    /// Rows that have more cells than the header, all of them empty, and rows that have fewer. Each with how many.
    long: Vec<(u32, usize)>,
    short: Vec<(u32, usize)>,
    hidden: Vec<u32>,
    past_the_end: usize,
}

impl Table<'_> {
    /// Calls `emit` with each row that is a record.
    pub fn read(&self, reading: &Reading, emit: &mut dyn FnMut(&Row)) -> Outcome {
        let (outcome, places, records, held, long, short, hidden) = Default::default();
        let mut body = Body {
            table: self,
            reading,
            emit,
            outcome,
            places,
            records,
            held,
            after_gap: false,
            long,
            short,
            hidden,
            past_the_end: 0,
        };
        match &self.rows {
            Rows::Sheet(sheet) => sheet.rows.iter().for_each(|row| body.row(row)),
            Rows::Text { text, separator } => {
                let parse = |emit: &mut dyn FnMut(_)| {
                    delimited::read(text, *separator, |row| {
                        emit(row);
                        true
                    });
                };
                parallel::pipe(text.len() > LARGE_FILE, parse, |row| body.row(row));
            }
        }
        body.finish()
    }
}

impl<'r> Body<'_, 'r> {
    fn skip(&mut self, row: &Row, what: &str, help: &str, severity: Severity) {
        let finding = Diagnostic::new(Code::Skipped, format!("skipped {what}"), help);
        self.outcome.findings.push(
            finding
                .at(&self.table.span(row.place.offset))
                .with_severity(severity),
        );
    }

    fn row(&mut self, row: &Row<'r>) {
        if row.cells.iter().all(Node::is_null) {
            return;
        }
        let (table, number) = (self.table, row.place.number);
        self.after_gap |= self
            .places
            .last()
            .is_some_and(|last| last.number + 1 < number);
        self.places.push(row.place);
        if number < table.header_rows.start {
            self.row_above_header(row);
        } else if number < table.header_rows.end {
            self.after_gap = false;
        } else if self.reading.last_row.is_some_and(|last| number > last) {
            self.past_the_end += 1;
        } else if let Some((what, help)) = self.other_than_record(row) {
            self.skip(row, what, help, Severity::Note);
        } else if self.reading.last_row.is_none()
            && footer::may_be_footer(row, self.reading.key, self.after_gap, &self.records)
        {
            self.held.push(row.clone());
        } else {
            for held in std::mem::take(&mut self.held) {
                self.record(&held);
            }
            self.after_gap = false;
            self.record(row);
        }
    }

    fn row_above_header(&mut self, row: &Row) {
        if matches!(&self.table.rows, Rows::Text { text, .. }
            if row.place.number == 1 && delimited::declared_separator(text).is_some())
        {
            return;
        }
        // A title has a cell or two. A row as full as the header may be data.
        let severity = if row.filled() >= self.table.known.max(3) {
            Severity::Warning
        } else {
            Severity::Note
        };
        let what = format!(
            "a row above the header, which is row {}",
            self.table.header_rows.start
        );
        self.skip(
            row,
            &what,
            "if it is data, move it below the header",
            severity,
        );
    }

    /// What a row is, and what to do about it, if it is no record.
    fn other_than_record(&self, row: &Row) -> Option<(&'static str, &'static str)> {
        let (table, number) = (self.table, row.place.number);
        let first = table
            .headers
            .iter()
            .position(|header| !header.is_empty())
            .unwrap_or(0);
        let is_across = |merge: &Merge| {
            merge.columns.start <= first && merge.columns.end >= table.headers.len().max(first + 2)
        };
        if table
            .headers
            .iter()
            .enumerate()
            .all(|(column, header)| row.text(column).unwrap_or_default() == header)
        {
            Some(("a row that repeats the header", "delete the row"))
        } else if table
            .sheet()
            .is_some_and(|sheet| sheet.total_rows.contains(&number))
            || footer::is_total(row, self.reading.key)
        {
            Some((
                "a row of totals",
                "if it is a record, give it a name beside its id",
            ))
        } else if table
            .sheet()
            .is_some_and(|sheet| sheet.merges_at(number).any(is_across))
        {
            Some((
                "a heading that is merged across the table",
                "if it is a record, unmerge its cells",
            ))
        } else {
            is_fence(row).then_some(("the fence of a Markdown block", "delete the line"))
        }
    }

    fn record(&mut self, row: &Row) {
        self.records.count += 1;
        self.records.has_spaced_key |= self
            .reading
            .key
            .and_then(|key| row.text(key))
            .is_some_and(|key| key.contains(' '));
        let (count, width, offset) = (row.cells.len(), self.table.headers.len(), row.place.offset);
        match self.table.rows {
            Rows::Sheet(sheet) => self
                .hidden
                .extend(sheet.is_hidden_row(row.place.number).then_some(offset)),
            Rows::Text { .. } if count > width && !row.cells[width..].iter().all(Node::is_null) => {
                self.outcome
                    .findings
                    .push(self.too_many_cells(offset, count));
                self.outcome.is_incomplete = true;
                return;
            }
            Rows::Text { .. } if count > width => self.long.push((offset, count)),
            Rows::Text { .. }
                if count < width && !self.table.headers[count..].iter().all(String::is_empty) =>
            {
                self.short.push((offset, count))
            }
            Rows::Text { separator, .. } => self.check_swallowed_rows(row, separator),
        }
        (self.emit)(row);
    }

    /// A quote that opens one cell, and a mark of inches that ends a later one, make one cell of two rows.
    fn check_swallowed_rows(&mut self, row: &Row, separator: u8) {
        let count = |line: &str| line.bytes().filter(|&byte| byte == separator).count();
        for (column, cell) in row.cells.iter().enumerate().filter(|_| row.cells.len() > 1) {
            // Only a cell in quotes is a copy, and only such a one can hold a line break.
            let Kind::Scalar(Cow::Owned(text), _) = &cell.kind else {
                continue;
            };
            let Some(((first, _), (_, last))) = text.split_once('\n').zip(text.rsplit_once('\n'))
            else {
                continue;
            };
            if count(first) == row.cells.len() - 1 - column
                && count(last) == column
                && last.ends_with(|c: char| c.is_ascii_digit())
            {
                let message = format!("this cell seems to have swallowed a row: {}", quoted(text));
                let help = "if its quotes are part of the text, put each cell in quotes and write \
                            those inside twice";
                self.outcome.findings.push(
                    Diagnostic::new(Code::BadRow, message, help)
                        .at(&self.table.span(cell.start))
                        .warning(),
                );
            }
        }
    }

    fn too_many_cells(&self, offset: u32, count: usize) -> Diagnostic {
        let width = self.table.headers.len();
        let message = format!("the row has {count} cells, but the header has {width}");
        Diagnostic::new(
            Code::BadRow,
            message,
            "put a value that holds the separator in double quotes",
        )
        .at(&self.table.span(offset + width as u32))
    }

    fn finish(mut self) -> Outcome {
        if let Some(first) = self.held.first().cloned() {
            let text = first.cells.iter().find_map(Node::text).unwrap_or_default();
            let what = format!(
                "a footer of {}, from {}",
                counted(self.held.len(), "row"),
                quoted(text)
            );
            self.skip(
                &first,
                &what,
                "if these are records, give the table a `lastRow` in a mapping",
                Severity::Note,
            );
        }
        if self.past_the_end > 0 {
            let message = format!(
                "{}: skipped {} after `lastRow`",
                self.table.source.name,
                counted(self.past_the_end, "row")
            );
            self.outcome.findings.push(
                Diagnostic::new(
                    Code::Skipped,
                    message,
                    "if they are records, raise `lastRow`",
                )
                .note(),
            );
        }
        self.check_widths();
        self.warn_of_hidden_cells();
        let sheet = self.table.sheet().map(|sheet| sheet.name.clone());
        _ = self.table.source.grid.set(Grid {
            sheet,
            headers: self.table.headers.clone(),
            rows: self.places,
        });
        self.outcome
    }

    /// Some exports end every row but the header with a separator, and some leave out the empty cells at every end.
    /// It is the odd row among regular ones that is suspect.
    fn check_widths(&mut self) {
        if self.long.len() < self.records.count.max(2) {
            let errors: Vec<_> = self
                .long
                .iter()
                .map(|&(offset, count)| self.too_many_cells(offset, count))
                .collect();
            self.outcome.findings.extend(errors);
        }
        for &(offset, count) in self
            .short
            .iter()
            .filter(|_| 2 * self.short.len() <= self.records.count)
        {
            let message = format!(
                "the row has {}, but the header has {}",
                counted(count, "cell"),
                self.table.headers.len()
            );
            let help = "if it is the rest of the row above, put the value that has a line break \
                        in double quotes; otherwise add its separators";
            self.outcome.findings.push(
                Diagnostic::new(Code::BadRow, message, help)
                    .at(&self.table.span(offset))
                    .warning(),
            );
        }
    }

    fn warn_of_hidden_cells(&mut self) {
        let Some(sheet) = self.table.sheet() else {
            return;
        };
        let is_hidden = |column: &usize| {
            sheet
                .hidden_columns
                .iter()
                .any(|columns| columns.contains(column))
        };
        let columns: Vec<_> = self
            .reading
            .columns
            .iter()
            .copied()
            .filter(is_hidden)
            .collect();
        let rows = self.hidden.first().map(|&offset| {
            (
                self.table.span(offset),
                counted(self.hidden.len(), "hidden row"),
            )
        });
        let columns = columns.first().map(|&column| {
            (
                self.table.header_span(column),
                counted(columns.len(), "hidden column"),
            )
        });
        for (span, count) in rows.into_iter().chain(columns) {
            let help = "what is hidden or filtered out is sent like the rest; delete it if it \
                        should not be, or else unhide it";
            self.outcome.findings.push(
                Diagnostic::new(
                    Code::Interpreted,
                    format!("read {count}, starting here"),
                    help,
                )
                .at(&span)
                .warning(),
            );
        }
    }
}
