//! Finds the header of a table among its first rows.

use crate::records::formats::{Row, Sheet, delimited};
use crate::support::diagnostic::{Code, Diagnostic, GridRow, Source, Span, column_letters};
use crate::support::limits;
use crate::support::text::Node;
use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

/// The header must be among this many rows that are not empty.
const HEADER_ROWS: usize = 50;

/// Where the rows of a table are.
pub enum Rows<'a> {
    Text { text: Cow<'a, str>, separator: u8 },
    Sheet(&'a Sheet),
}

pub struct Table<'a> {
    pub rows: Rows<'a>,
    /// Its offsets count cells.
    pub source: Arc<Source>,
    /// The header of each column, which may be empty.
    pub headers: Vec<String>,
    /// The numbers of the rows that the header takes.
    pub header_rows: Range<u32>,
    /// The offset of the header's first cell.
    pub header_offset: u32,
    /// How many headers are known.
    pub known: usize,
}

/// What tells a header from other rows.
#[derive(Clone, Copy)]
pub struct Clues<'c> {
    pub is_known: &'c dyn Fn(&str) -> bool,
    /// The number of its row, if the user has said.
    pub row: Option<u32>,
}

/// A row that may be the header.
struct Candidate {
    place: GridRow,
    /// The number of the first row after it.
    end: u32,
    headers: Vec<String>,
    known: usize,
    filled: usize,
}

impl Candidate {
    fn new(row: &Row, end: u32, headers: Vec<String>, clues: Clues) -> Candidate {
        let named = || {
            headers
                .iter()
                .take(limits::COLUMNS)
                .filter(|header| !header.is_empty())
        };
        let (known, filled) = (
            named().filter(|header| (clues.is_known)(header)).count(),
            named().count(),
        );
        Candidate {
            place: row.place,
            end,
            headers,
            known,
            filled,
        }
    }

    fn of(row: &Row, clues: Clues) -> Candidate {
        let headers =
            (0..row.cells.len()).map(|column| row.text(column).unwrap_or_default().to_owned());
        Candidate::new(row, row.place.number + 1, headers.collect(), clues)
    }

    /// A header of two rows has cells that are merged down over both, or across the columns that the lower one names.
    fn of_two_rows(sheet: &Sheet, upper: &Row, lower: &Row, clues: Clues) -> Option<Candidate> {
        let merges: Vec<_> = sheet.merges_at(upper.place.number).collect();
        let group = |column: usize| {
            merges
                .iter()
                .find(|merge| merge.columns.len() > 1 && merge.columns.contains(&column))
        };
        let is_merged_down = merges
            .iter()
            .any(|merge| merge.rows.contains(&lower.place.number));
        let is_under_groups = (0..lower.cells.len())
            .all(|column| lower.is_empty_at(column) || group(column).is_some());
        let has_single = (0..upper.cells.len())
            .any(|column| !upper.is_empty_at(column) && group(column).is_none());
        if lower.place.number != upper.place.number + 1
            || !(is_merged_down || (is_under_groups && has_single))
        {
            return None;
        }
        let header = |column: usize| match (
            upper.text(group(column).map_or(column, |merge| merge.columns.start)),
            lower.text(column),
        ) {
            (Some(above), Some(below)) if above != below => {
                let mut names = vec![
                    format!("{above} {below}"),
                    format!("{above}.{below}"),
                    below.to_owned(),
                ];
                names.extend(group(column).is_none().then(|| above.to_owned()));
                names
                    .iter()
                    .find(|name| (clues.is_known)(name))
                    .unwrap_or(&names[0])
                    .clone()
            }
            (_, Some(only)) => only.to_owned(),
            _ => upper.text(column).unwrap_or_default().to_owned(),
        };
        let headers = (0..upper.cells.len().max(lower.cells.len()))
            .map(header)
            .collect();
        let end = merges
            .iter()
            .map(|merge| merge.rows.end)
            .fold(lower.place.number + 1, u32::max);
        Some(Candidate::new(upper, end, headers, clues))
    }

    /// The first that has the most known headers; if none has any, the first that is more than a title.
    fn best(all: Vec<Candidate>) -> Option<Candidate> {
        let widest = all.iter().map(|candidate| candidate.filled).max()?;
        let is_wide =
            |candidate: &Candidate| candidate.filled > 1 && 2 * candidate.filled > widest.min(12);
        all.into_iter().min_by_key(|candidate| {
            std::cmp::Reverse((candidate.known, is_wide(candidate), candidate.filled > 1))
        })
    }
}

impl<'a> Table<'a> {
    fn new(file: &str, rows: Rows<'a>, header: Candidate) -> Result<Table<'a>, Diagnostic> {
        if header.headers.len() > limits::COLUMNS {
            let message = format!(
                "{file}: the table has more than the limit of {} columns",
                limits::COLUMNS
            );
            return Err(Diagnostic::new(Code::Limit, message, "check its line ends"));
        }
        let Candidate {
            place,
            end,
            headers,
            known,
            ..
        } = header;
        Ok(Table {
            rows,
            source: Source::new(file, ""),
            headers,
            header_rows: place.number..end,
            header_offset: place.offset,
            known,
        })
    }

    /// `None` if the sheet is empty.
    pub fn of_sheet(
        file: &str,
        sheet: &'a Sheet,
        clues: Clues,
    ) -> Result<Option<Table<'a>>, Diagnostic> {
        let rows = sheet
            .rows
            .iter()
            .enumerate()
            .filter(|(_, row)| clues.row.is_none_or(|told| row.place.number == told));
        let candidate = |(at, row): (usize, &Row)| {
            let double = sheet
                .rows
                .get(at + 1)
                .and_then(|lower| Candidate::of_two_rows(sheet, row, lower, clues));
            double.unwrap_or_else(|| Candidate::of(row, clues))
        };
        let best = Candidate::best(rows.take(HEADER_ROWS).map(candidate).collect());
        best.map(|header| Table::new(file, Rows::Sheet(sheet), header))
            .transpose()
    }

    /// The separator is the one under which most headers are known.
    pub fn of_text(
        source: &'a Arc<Source>,
        usual: u8,
        clues: Clues,
    ) -> Result<Option<Table<'a>>, Diagnostic> {
        let declared = delimited::declared_separator(&source.text);
        let separators = [usual]
            .into_iter()
            .chain(delimited::SEPARATORS)
            .filter(|_| declared.is_none())
            .chain(declared);
        let under = |separator: u8| {
            let mut all = Vec::new();
            delimited::read(
                &source.text[..source.text.floor_char_boundary(1 << 22)],
                separator,
                |row| {
                    let is_possible = clues
                        .row
                        .map_or(declared.is_none() || row.place.number > 1, |told| {
                            row.place.number == told
                        });
                    if is_possible && row.filled() > 0 && !is_fence(&row) {
                        all.push(Candidate::of(&row, clues));
                    }
                    all.len() < HEADER_ROWS && clues.row.is_none_or(|told| row.place.number < told)
                },
            );
            Some((Candidate::best(all)?, separator))
        };
        let best = separators
            .filter_map(under)
            .min_by_key(|(header, _)| std::cmp::Reverse((header.known, header.filled)));
        let Some((mut header, separator)) = best else {
            return Ok(None);
        };
        let text = delimited::check_quotes(source, separator)?;
        if let Cow::Owned(text) = &text {
            // Padding before a quote is gone now, so the header's own cells may read otherwise.
            delimited::read(text, separator, |row| {
                let is_header = row.place.number == header.place.number;
                if is_header {
                    header = Candidate::of(&row, clues);
                }
                !is_header
            });
        }
        Table::new(&source.name, Rows::Text { text, separator }, header).map(Some)
    }

    pub fn sheet(&self) -> Option<&'a Sheet> {
        if let Rows::Sheet(sheet) = self.rows {
            Some(sheet)
        } else {
            None
        }
    }

    /// How many columns it has. Those of a sheet may go on after its last header.
    pub fn width(&self) -> usize {
        self.sheet()
            .map_or(0, |sheet| sheet.size / sheet.rows.len().max(1))
            .max(self.headers.len())
    }

    /// The texts above the header.
    pub fn title(&self) -> Vec<String> {
        let mut texts = Vec::new();
        let mut add = |row: &Row| {
            let is_above = row.place.number < self.header_rows.start;
            texts.extend(
                row.cells
                    .iter()
                    .filter_map(Node::text)
                    .filter(|_| is_above)
                    .map(str::to_owned),
            );
            is_above
        };
        match &self.rows {
            Rows::Text { text, separator } => delimited::read(text, *separator, |row| add(&row)),
            Rows::Sheet(sheet) => _ = sheet.rows.iter().all(add),
        }
        texts
    }

    pub fn has_semicolons(&self) -> bool {
        matches!(
            self.rows,
            Rows::Text {
                separator: b';',
                ..
            }
        )
    }

    /// How many offsets its cells take.
    pub fn size(&self) -> usize {
        match &self.rows {
            Rows::Text { text, separator } => delimited::size(text, *separator),
            Rows::Sheet(sheet) => sheet.size,
        }
    }

    pub fn span(&self, offset: u32) -> Span {
        self.source.span(offset as usize..offset as usize)
    }

    pub fn header_span(&self, column: usize) -> Span {
        self.span(self.header_offset + column as u32)
    }

    /// What a column is called: by its header, or else as in `column C`.
    pub fn column_name(&self, column: usize) -> String {
        let header = self.headers.get(column).filter(|header| !header.is_empty());
        header
            .cloned()
            .unwrap_or_else(|| format!("column {}", column_letters(column)))
    }

    /// A finding about a place in the text of the file, moved to the cell that holds that place.
    pub fn at_cell(&self, mut finding: Diagnostic) -> Diagnostic {
        if let (Some(span), Rows::Text { separator, .. }) = (&finding.0.span, &self.rows) {
            let mut offset = 0;
            delimited::read(&span.source.text[..span.range.end], *separator, |row| {
                offset = row.cells.last().map_or(offset, |cell| cell.start);
                true
            });
            finding.0.span = Some(self.span(offset));
        }
        finding
    }
}

/// Whether a row opens or closes a block of Markdown.
pub fn is_fence(row: &Row) -> bool {
    row.text(0)
        .is_some_and(|text| text.starts_with(delimited::FENCE) || text == "~~~")
        && row.filled() == 1
}
