//! Records to the bytes of a data file.

use super::datum::{Datum, Field};
use super::listing::Listing;
use super::records::Records;
use super::table;
use crate::library::model::{ADDRESS, FieldKind, header_key};
use crate::records::shape::HEADER;
use crate::store::View;
use crate::support::diagnostic::{Code, Diagnostic};

/// The format in which records are extracted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// One record a line
    #[default]
    Json,
    /// One table
    Csv,
    /// A sheet for each template
    Xlsx,
}

impl From<Format> for crate::records::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Json => Self::Json,
            Format::Csv => Self::Csv,
            Format::Xlsx => Self::Xlsx,
        }
    }
}

pub fn misfit(error: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        format!("the records do not fit the format: {error}"),
        "write JSON instead",
    )
}

/// The record of the header, unless a run writes the same by itself.
fn header<'v>(view: View<'v>) -> Option<Datum<'v>> {
    let (header, model) = (&view.store.header, &view.library.model);
    let field = |key, texts: &[String]| Field {
        key,
        is_primary: false,
        values: texts.iter().cloned().map(Datum::text).collect(),
    };
    let map = |key, fields| Field {
        key,
        is_primary: false,
        values: [Datum::Map(fields)].into(),
    };
    let fields = model.header.0.iter().filter_map(|(name, &kind)| {
        let (key, values) = header.0.get_key_value(&header_key(name))?;
        let lines = Some(header.get(&format!("{key}{ADDRESS}"))).filter(|lines| !lines.is_empty());
        Some(match lines.filter(|_| kind == FieldKind::Party) {
            Some(lines) => map(
                key,
                vec![field("name", values), field(&ADDRESS[1..], lines)],
            ),
            None => field(key, values),
        })
    });
    (!header.is_usual()).then(|| Datum::Map(vec![map(HEADER, fields.collect())]))
}

pub fn write<'r>(
    view: View<'r>,
    records: &mut Records<'r>,
    listing: &Listing,
    format: Format,
) -> Result<Vec<u8>, Diagnostic> {
    let (list, usual) = (&listing.records, listing.usual);
    let header = Vec::from_iter(header(view));
    let count = header.len() + list.len();
    match format {
        Format::Json => lines(0..count, listing.size(), |at, out| match header.get(at) {
            Some(header) => serde_json::to_writer(out, header),
            None => listing.write_json(records, at - header.len(), out),
        }),
        Format::Csv => {
            let mut record = |at: usize| {
                header
                    .get(at)
                    .cloned()
                    .unwrap_or_else(|| records.record(list[at - header.len()], usual))
            };
            table::csv(|emit| table::rows(count, &mut record, emit)).map_err(misfit)
        }
        Format::Xlsx => {
            let mut workbook = table::workbook();
            for header in &header {
                table::sheet(&mut workbook, "Header", |emit| {
                    table::rows(1, |_| header.clone(), emit)
                })
                .map_err(misfit)?;
            }
            let kinds: Vec<_> = list
                .chunk_by(|&one, &other| records.group(one) == records.group(other))
                .collect();
            for rows in kinds
                .into_iter()
                .flat_map(|kind| kind.chunks(table::SHEET_ROWS))
            {
                let name = view.library[records.group(rows[0])].local_name();
                table::sheet(&mut workbook, name, |emit| {
                    table::rows(rows.len(), |at| records.record(rows[at], None), emit)
                })
                .map_err(misfit)?;
            }
            workbook.save_to_buffer().map_err(misfit)
        }
    }
}

/// A list with a record on each line.
pub fn json<'d>(records: impl Iterator<Item = Datum<'d>>) -> Result<Vec<u8>, Diagnostic> {
    lines(records, 0, |record, out| {
        serde_json::to_writer(out, &record)
    })
}

fn lines<T>(
    records: impl Iterator<Item = T>,
    size: usize,
    mut write: impl FnMut(T, &mut Vec<u8>) -> serde_json::Result<()>,
) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::with_capacity(size);
    bytes.push(b'[');
    for (at, record) in records.enumerate() {
        bytes.extend(if at == 0 { &b"\n  "[..] } else { b",\n  " });
        write(record, &mut bytes).map_err(misfit)?;
    }
    bytes.extend(b"\n]\n");
    Ok(bytes)
}
