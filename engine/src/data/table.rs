//! Finds the header of a table among its first rows.

use super::columns::check_header;
use super::{Options, Row, delimited};
use crate::compile::template::TemplateId;
use crate::library::Library;

/// The header must be among this many rows that are not empty.
pub const HEADER_ROWS: usize = 50;

pub struct HeaderFinder<'f> {
    pub library: &'f Library,
    pub template: TemplateId,
    pub options: &'f Options,
}

impl Row<'_> {
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_null()).count()
    }

    pub fn texts(&self) -> Vec<String> {
        self.cells.iter().map(|cell| cell.text().unwrap_or_default().to_owned()).collect()
    }
}

/// Where the header is, and how many of its cells name a property.
#[derive(Debug, Clone, Copy, Default)]
pub struct Header {
    pub row_number: u32,
    pub known: usize,
    /// How many cells it has filled.
    pub width: usize,
}

impl HeaderFinder<'_> {
    fn rate(&self, row: &Row) -> Header {
        let is_known = |text: &&str| check_header(self.library, self.template, self.options.path(text)).is_ok();
        let known =
            row.cells.iter().take(crate::limits::COLUMNS).filter_map(|cell| cell.text()).filter(is_known).count();
        Header { row_number: row.place.number, known, width: row.filled() }
    }

    /// The first row that names the most properties; if none names any, the first that is more than a title.
    fn best(rated: impl IntoIterator<Item = Header>) -> Option<Header> {
        rated.into_iter().min_by_key(|header| std::cmp::Reverse((header.known, header.width > 1)))
    }

    pub fn in_rows(&self, rows: &[Row]) -> Option<Header> {
        Self::best(rows.iter().take(HEADER_ROWS).map(|row| self.rate(row)))
    }

    /// The header of delimited text, and the separator under which it names the most properties.
    pub fn in_text(&self, text: &str, usual: u8) -> Option<(Header, u8)> {
        let declared = delimited::declared_separator(text);
        let candidates =
            [usual].into_iter().chain(delimited::SEPARATORS).filter(|_| declared.is_none()).chain(declared);
        let found = candidates.filter_map(|separator| {
            let mut rated = Vec::new();
            delimited::read(&text[..text.floor_char_boundary(1 << 22)], separator, |row| {
                rated.extend(
                    (row.filled() > 0 && (declared.is_none() || row.place.number > 1)).then(|| self.rate(&row)),
                );
                rated.len() < HEADER_ROWS
            });
            Some((Self::best(rated)?, separator))
        });
        found.min_by_key(|(header, _)| std::cmp::Reverse((header.known, header.width)))
    }
}
