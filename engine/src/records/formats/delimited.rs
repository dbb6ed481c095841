//! CSV and TSV to rows.

use super::row::Row;
use crate::records::values::scalars::is_error_value;
use crate::support::diagnostic::{Code, Diagnostic, GridRow, Source};
use crate::support::text::{Kind, Node, Style, trim};
use std::borrow::Cow;
use std::sync::Arc;

/// What stands on the lines around a block of Markdown.
pub const FENCE: &str = "```";

pub const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// The separator that a first line such as `sep=;` declares, as Excel reads it.
pub fn declared_separator(text: &str) -> Option<u8> {
    match text.lines().next()?.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] => Some(*separator),
        _ => None,
    }
}

/// Whether a spreadsheet would take the text for a formula or an error, once any leading apostrophes are gone.
pub fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['=', '+', '-', '@']) || is_error_value(text) || text.starts_with(FENCE)
}

/// A cell without its padding, and without what guards its text against a spreadsheet.
fn content<'t>(field: &str, keep: impl Fn(&str) -> Cow<'t, str>) -> Kind<'t> {
    let text = trim(field);
    let text = match text.as_bytes() {
        [] | b"=\"\"" => return Kind::Null,
        [b'#', ..] if is_error_value(text) => {
            return Kind::Faulty(format!("holds the error {text}"));
        }
        [b'\'', ..] if needs_guard(text) => &text[1..],
        // A formula that is nothing but text is how exports keep the zeros of `00417`.
        [b'=', b'"', inner @ .., b'"'] if !inner.contains(&b'"') => &text[2..text.len() - 1],
        _ => text,
    };
    Kind::Scalar(keep(text), Style::Cell)
}

/// How many offsets the cells of a text take at most.
pub fn size(text: &str, separator: u8) -> usize {
    1 + text
        .bytes()
        .filter(|&byte| byte == separator || byte == b'\n' || byte == b'\r')
        .count()
}

/// Calls `emit` with each row until it returns false. Offsets count cells, and there are no more than bytes.
pub fn read<'t>(text: &'t str, separator: u8, mut emit: impl FnMut(Row<'t>) -> bool) {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let (mut record, mut cells) = (csv::StringRecord::new(), 0);
    // A row that has line breaks inside its cells takes several lines.
    let (mut line, mut inside, mut counted) = (1_u32, 0, 0);
    // The text is UTF-8 and rows may have any length, so the reader has nothing to fail on.
    while reader.read_record(&mut record).unwrap_or(false) {
        let start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        let start = start
            + text.as_bytes()[start..]
                .iter()
                .take_while(|byte| matches!(byte, b'\r' | b'\n'))
                .count();
        (line, counted) = (line + line_breaks(&text.as_bytes()[counted..start]), start);
        let number = line.saturating_sub(inside);
        let mut row = Row {
            place: GridRow {
                offset: cells,
                number,
                line,
            },
            cells: Vec::with_capacity(record.len()),
            indents: Vec::new(),
        };
        // Up to the first quote, each field stands in the text as it is, and need not be copied.
        let mut at = start;
        for (column, field) in record.iter().enumerate() {
            let keep = |part: &str| {
                let from = at + (part.as_ptr().addr() - field.as_ptr().addr());
                text.get(from..from + part.len())
                    .filter(|&same| same == part)
                    .map_or_else(|| part.to_owned().into(), Cow::Borrowed)
            };
            row.cells
                .push(Node::at(cells + column as u32, content(field, keep)));
            if !field.starts_with(|c: char| c.is_ascii_graphic())
                && !trim(field).is_empty()
                && indent(field) > 0
            {
                row.indents.push((column, indent(field)));
            }
            at += field.len() + 1;
        }
        if !emit(row) {
            return;
        }
        cells += record.len() as u32;
        inside += line_breaks(record.as_slice().as_bytes());
    }
}

/// How many white space characters stand before a text.
pub fn indent(text: &str) -> usize {
    text.chars().take_while(|c| c.is_whitespace()).count()
}

fn line_breaks(bytes: &[u8]) -> u32 {
    memchr::memchr2_iter(b'\n', b'\r', bytes)
        .filter(|&at| !bytes[at..].starts_with(b"\r\n"))
        .count() as u32
}

/// The text without padding before its opening quotes. The csv crate would keep such quotes as text, and would let a
/// quote that is never closed swallow the rows after it, so that is refused here.
pub fn check_quotes(source: &Arc<Source>, separator: u8) -> Result<Cow<'_, str>, Diagnostic> {
    let (text, bytes) = (&*source.text, source.text.as_bytes());
    let is_padding = |byte: &&u8| matches!(byte, b' ' | b'\t') && **byte != separator;
    let ends_cell = |byte: Option<&u8>| {
        byte.is_none_or(|&byte| byte == separator || byte == b'\n' || byte == b'\r')
    };
    let (mut cleaned, mut copied) = (String::new(), 0);
    let mut quotes = memchr::memchr_iter(b'"', bytes).peekable();
    while let Some(open) = quotes.next() {
        let padding = bytes[..open].iter().rev().take_while(is_padding).count();
        if !ends_cell(bytes[..open - padding].last()) {
            continue;
        }
        let close = loop {
            match quotes.next() {
                Some(at) if quotes.next_if_eq(&(at + 1)).is_some() => {}
                found => break found,
            }
        };
        let closed = close
            .is_some_and(|at| ends_cell(bytes[at + 1..].iter().find(|byte| !is_padding(byte))));
        if !closed {
            let help = "put the whole cell in quotes, and write each quote inside it twice";
            return Err(Diagnostic::new(
                Code::BadRow,
                "this quote does not close at the end of its cell",
                help,
            )
            .at(&source.span(open..open + 1)));
        }
        let inside = &bytes[open + 1..close.unwrap_or(open + 1)];
        let is_lone =
            |before: Option<&u8>, after: Option<&u8>| ends_cell(before) && ends_cell(after);
        let is_ditto = is_lone(None, inside.first())
            && is_lone(inside.last(), None)
            && inside.contains(&separator)
            && line_breaks(inside) > 0;
        if is_ditto {
            let message = "this quote stands alone, and so does a later one, which makes one cell \
                           of the rows between them";
            let help = "if it means the same as above, write the value; for a quote as text, \
                        write four of them";
            return Err(
                Diagnostic::new(Code::BadRow, message, help).at(&source.span(open..open + 1))
            );
        }
        if padding > 0 {
            cleaned.push_str(&text[copied..open - padding]);
            copied = open;
        }
    }
    Ok(if copied == 0 {
        text.into()
    } else {
        (cleaned + &text[copied..]).into()
    })
}
