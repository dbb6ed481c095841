//! Files, and places in them.

use crate::support::limits;
use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// A text file, or one table of a file.
#[derive(Debug)]
pub struct Source {
    pub name: String,
    pub text: Cow<'static, str>,
    /// For a table, offsets count cells instead of bytes. It is set once the table has been read.
    pub grid: OnceLock<Grid>,
    line_starts: OnceLock<Vec<u32>>,
}

/// Where the cells of a table are. A cell's offset is that of its row plus its column.
#[derive(Debug, Default)]
pub struct Grid {
    pub sheet: Option<String>,
    pub headers: Vec<String>,
    pub rows: Vec<GridRow>,
}

#[derive(Debug, Clone, Copy)]
pub struct GridRow {
    pub offset: u32,
    /// As a spreadsheet counts. It falls behind the line after a cell with a line break.
    pub number: u32,
    pub line: u32,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<Cow<'static, str>>) -> Arc<Source> {
        Arc::new(Source {
            name: name.into(),
            text: text.into(),
            grid: OnceLock::new(),
            line_starts: OnceLock::new(),
        })
    }

    pub fn span(self: &Arc<Self>, range: Range<usize>) -> Span {
        Span {
            source: self.clone(),
            range,
        }
    }

    /// The line, from 1, that holds an offset, and the offset at which that line starts.
    pub fn line_of(&self, offset: usize) -> (usize, usize) {
        let starts = self.line_starts.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let breaks = memchr::memchr2_iter(b'\n', b'\r', bytes)
                .filter(|&at| !bytes[at..].starts_with(b"\r\n"));
            [0].into_iter()
                .chain(breaks.map(|at| at as u32 + 1))
                .collect()
        });
        let line = starts.partition_point(|&start| start as usize <= offset);
        (line, starts[line - 1] as usize)
    }
}

/// A stretch of a [`Source`].
#[derive(Debug, Clone)]
pub struct Span {
    pub source: Arc<Source>,
    pub range: Range<usize>,
}

/// Past this many bytes into a line, columns count bytes: counting characters for each of many errors in a file
/// that is one long line would be quadratic.
const COUNTED_COLUMNS: usize = 4096;

impl Span {
    /// The row of a table that the span is in, and its column from 0.
    pub fn cell(&self) -> Option<(&Grid, GridRow, usize)> {
        let grid = self.source.grid.get()?;
        let row = grid.rows[grid
            .rows
            .partition_point(|row| row.offset as usize <= self.range.start)
            .checked_sub(1)?];
        Some((grid, row, self.range.start - row.offset as usize))
    }

    /// The text of the line in which it starts.
    pub fn line(&self) -> &str {
        self.source.text[self.source.line_of(self.range.start).1..]
            .lines()
            .next()
            .unwrap_or_default()
    }

    /// The line and the column, from 1.
    pub fn line_and_column(&self) -> (usize, usize) {
        self.line_and_column_at(self.range.start)
    }

    pub fn line_and_column_at(&self, offset: usize) -> (usize, usize) {
        if let Some((_, row, column)) = self.cell() {
            return (row.line as usize, column + 1);
        }
        let (line, start) = self.source.line_of(offset);
        let before = self
            .source
            .text
            .get(start..offset)
            .filter(|before| before.len() <= COUNTED_COLUMNS);
        (
            line,
            1 + before.map_or(offset - start, |before| before.chars().count()),
        )
    }

    /// The bytes to underline. An empty span, which is all that data keeps, grows to the token that starts there.
    pub fn underlined(&self) -> Range<usize> {
        let (text, start) = (
            &self.source.text,
            self.source.text.floor_char_boundary(self.range.start),
        );
        if !self.range.is_empty() {
            return start..text.floor_char_boundary(self.range.end).max(start);
        }
        let rest = &text[start..text.floor_char_boundary(start + 200)];
        let rest = rest.split(['\n', '\r']).next().unwrap_or("");
        let length = match rest.chars().next() {
            Some(quote @ ('"' | '\'')) => {
                let closes = |&(at, c): &(usize, char)| c == quote && !rest[..at].ends_with('\\');
                rest.char_indices()
                    .skip(1)
                    .find(closes)
                    .map_or(rest.len(), |(at, _)| at + 1)
            }
            Some('{' | '[') => 1,
            Some('<') => rest.find([' ', '>']).unwrap_or(rest.len()),
            _ => rest
                .split([',', '}', ']', '<'])
                .next()
                .and_then(|word| word.split(": ").next())
                .map_or(0, str::len),
        };
        start..start + length
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (name, (line, column)) = (&self.source.name, self.line_and_column());
        let Some((grid, row, index)) = self.cell() else {
            return write!(f, "{name}:{line}:{column}");
        };
        match &grid.sheet {
            Some(sheet) => write!(f, "{name}, sheet `{sheet}`")?,
            None => write!(f, "{name}:{line}")?,
        }
        write!(f, ", row {}, column {}", row.number, column_letters(index))?;
        grid.headers
            .get(index)
            .filter(|header| !header.is_empty())
            .map_or(Ok(()), |header| write!(f, " ({header})"))
    }
}

/// A column's name in a spreadsheet: A, B, …, Z, AA.
pub fn column_letters(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 {
        letter.into()
    } else {
        format!("{}{letter}", column_letters(index / 26 - 1))
    }
}

/// A place in the data of a run, in four bytes: the sources are numbered through, one after another.
pub type Position = u32;

/// The sources of a run's data.
#[derive(Debug, Default)]
pub struct Sources {
    starts: Vec<(Position, Arc<Source>)>,
    end: usize,
}

impl Sources {
    /// Adds a source that has `length` offsets and returns the position of its first, unless the run has no room left.
    pub fn add(&mut self, source: &Arc<Source>, length: usize) -> Option<Position> {
        let start = self.end as Position;
        self.end = Some(self.end + length + 1).filter(|&end| end <= limits::INPUT_SIZE)?;
        self.starts.push((start, source.clone()));
        Some(start)
    }

    /// Where a span starts, if it is in one of these sources.
    pub fn position(&self, span: &Span) -> Option<Position> {
        let (start, _) = self
            .starts
            .iter()
            .find(|entry| Arc::ptr_eq(&entry.1, &span.source))?;
        Some(start + span.range.start as Position)
    }

    pub fn span(&self, position: Position) -> Span {
        match self.starts[..self.starts.partition_point(|entry| entry.0 <= position)].last() {
            Some((start, source)) => {
                source.span((position - start) as usize..(position - start) as usize)
            }
            None => Source::new("<no file>", "").span(0..0),
        }
    }
}
