//! CSV and TSV to rows.

use super::Row;
use crate::diagnostic::{Code, Diagnostic, GridRow, Source};
use crate::text::{Kind, Node, Style};
use std::borrow::Cow;
use std::sync::Arc;

pub const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

/// The separator that a first line such as `sep=;` declares, as Excel reads it.
pub fn declared_separator(text: &str) -> Option<u8> {
    match text.lines().next()?.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] => Some(*separator),
        _ => None,
    }
}

/// Whether a spreadsheet would run the text as a formula, once any leading apostrophes are gone.
pub fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// A cell's text without its padding, and without the apostrophe that keeps a formula from running.
fn content(field: &str) -> &str {
    let text = super::trim(field);
    text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(text)
}

/// Calls `emit` with each row until it returns false. Offsets count cells, and there are no more than bytes.
pub fn read(text: &str, separator: u8, mut emit: impl FnMut(Row) -> bool) {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder.has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut record, mut cells) = (csv::StringRecord::new(), 0);
    // A row that has line breaks inside its cells takes several lines.
    let (mut line, mut inside, mut counted) = (1_u32, 0, 0);
    // The text is UTF-8 and rows may have any length, so the reader has nothing to fail on.
    while reader.read_record(&mut record).unwrap_or(false) {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = start + text.as_bytes()[start..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        (line, counted) = (line + line_breaks(&text.as_bytes()[counted..start]), start);
        let number = line.saturating_sub(inside);
        let node = |(column, field)| {
            let kind = Some(content(field))
                .filter(|text| !text.is_empty())
                .map_or(Kind::Null, |text| Kind::Scalar(text.into(), Style::Cell));
            Node::at(cells + column, kind)
        };
        if !emit(Row { place: GridRow { offset: cells, number, line }, cells: (0..).zip(&record).map(node).collect() })
        {
            return;
        }
        cells += record.len() as u32;
        inside += line_breaks(record.as_slice().as_bytes());
    }
}

fn line_breaks(bytes: &[u8]) -> u32 {
    memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| !bytes[at..].starts_with(b"\r\n")).count() as u32
}

/// The text without padding before its opening quotes. The csv crate would keep such quotes as text, and would let a
/// quote that is never closed swallow the rows after it, so that is refused here.
pub fn check_quotes(source: &Arc<Source>, separator: u8) -> Result<Cow<'_, str>, Diagnostic> {
    let (text, bytes) = (&*source.text, source.text.as_bytes());
    let is_padding = |byte: &&u8| matches!(byte, b' ' | b'\t') && **byte != separator;
    let ends_cell = |byte: Option<&u8>| byte.is_none_or(|&byte| byte == separator || byte == b'\n' || byte == b'\r');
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
        let closed = close.is_some_and(|at| ends_cell(bytes[at + 1..].iter().find(|byte| !is_padding(byte))));
        if !closed {
            let help = "put the whole cell in quotes, and write each quote inside it twice";
            return Err(Diagnostic::new(Code::BadRow, "this quote does not close at the end of its cell", help)
                .at(&source.span(open..open + 1)));
        }
        if padding > 0 {
            cleaned.push_str(&text[copied..open - padding]);
            copied = open;
        }
    }
    Ok(if copied == 0 { text.into() } else { (cleaned + &text[copied..]).into() })
}
