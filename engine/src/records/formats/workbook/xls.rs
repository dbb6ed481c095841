//! Excel 97-2003 workbooks ([MS-XLS]). calamine gives the values, and the records of the file their formats.

use super::builder::{Budget, Fault, SheetBuilder};
use super::cell::{self, CellFormat};
use crate::records::formats::delimited::indent;
use crate::records::formats::row::{Merge, Sheet};
use crate::support::text::Kind;
use calamine::{Data, Reader, SheetType, SheetVisible, Xls};
use foldhash::HashMap;
use std::io::{Cursor, Read};

const END: u16 = 0x0A;
const PASSWORD: u16 = 0x2F;
const COLUMN: u16 = 0x7D;
const SHEET: u16 = 0x85;
const NUMBERS: u16 = 0xBD;
const STYLE: u16 = 0xE0;
const ROW: u16 = 0x208;
const FORMAT: u16 = 0x41E;
const BEGIN: u16 = 0x809;
/// A formula, a number in either form, and a string in either form.
const CELLS: [u16; 5] = [0x06, 0x203, 0x27E, 0xFD, 0x204];

/// The type and the bytes of each record.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, (data, rest)) = (
            word(stream, 0),
            stream.get(4..)?.split_at_checked(word(stream, 2).into())?,
        );
        stream = rest;
        Some((kind, data))
    })
}

fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..)
        .and_then(|rest| rest.first_chunk())
        .map_or(0, |bytes| u16::from_le_bytes(*bytes))
}

pub fn read(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, Fault> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes))?, Vec::new());
    if file.exists("EncryptedPackage") {
        return Err(Fault::Encrypted);
    }
    let book = file
        .open_stream("Workbook")
        .map_err(|_| "it is another kind of document, or older than Excel 97")?;
    book.take(bytes.len() as u64).read_to_end(&mut stream)?;
    let (formats, starts) = globals(&stream)?;
    let (mut workbook, mut sheets) = (Xls::new(Cursor::new(bytes))?, Vec::new());
    for (about, start) in workbook.sheets_metadata().to_vec().into_iter().zip(starts) {
        if about.typ != SheetType::WorkSheet {
            continue;
        }
        let values = workbook.worksheet_range(&about.name)?;
        let merged = workbook.merge_cells_by_sheet_name(&about.name)?;
        let mut builder =
            SheetBuilder::new(about.name, about.visible != SheetVisible::Visible, budget);
        let styles = layout(stream.get(start..).unwrap_or_default(), &mut builder.sheet);
        for region in merged {
            let rows = region.start.0.saturating_add(1)..region.end.0.saturating_add(2);
            builder.sheet.merges.push(Merge {
                rows,
                columns: region.start.1 as usize..region.end.1 as usize + 1,
            });
        }
        let ((top, left), general) = (values.start().unwrap_or_default(), CellFormat::default());
        for (row, column, value) in values.used_cells() {
            let (row, column) = (top + row as u32, left as usize + column);
            let format = styles
                .get(&(row, column))
                .and_then(|&style| formats.get(style))
                .unwrap_or(&general);
            let depth = format.indent
                + if let Data::String(text) = value {
                    indent(text)
                } else {
                    0
                };
            builder.put(
                row + 1,
                column,
                content(value, format, workbook.has_1904_epoch()),
                depth,
            )?;
        }
        sheets.push(builder.finish()?);
    }
    Ok(sheets)
}

/// The format of each style, and where each sheet starts.
fn globals(stream: &[u8]) -> Result<(Vec<CellFormat>, Vec<usize>), Fault> {
    let (mut codes, mut formats, mut starts) = (
        HashMap::<u16, CellFormat>::default(),
        Vec::new(),
        Vec::new(),
    );
    for (kind, data) in records(stream).take_while(|record| record.0 != END) {
        match kind {
            PASSWORD => return Err(Fault::Encrypted),
            SHEET => starts.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
            FORMAT => {
                let (is_wide, text) = (word(data, 4) & 1 == 1, data.get(5..).unwrap_or_default());
                let code = match is_wide {
                    true => encoding_rs::UTF_16LE.decode_without_bom_handling(text).0,
                    false => encoding_rs::mem::decode_latin1(text),
                };
                codes.insert(word(data, 0), CellFormat::new(&code));
            }
            STYLE => {
                let id = word(data, 2);
                let mut format = codes
                    .entry(id)
                    .or_insert_with(|| CellFormat::built_in(id.into()))
                    .clone();
                format.indent = usize::from(word(data, 8) & 0xF);
                formats.push(format);
            }
            _ => {}
        }
    }
    Ok((formats, starts))
}

/// Notes what is hidden in a sheet, and gives the style of each cell by its row and column from 0.
fn layout(stream: &[u8], sheet: &mut Sheet) -> HashMap<(u32, usize), usize> {
    let (mut styles, mut depth) = (HashMap::default(), 0);
    for (kind, data) in records(stream) {
        let (row, column) = (u32::from(word(data, 0)), usize::from(word(data, 2)));
        match kind {
            // A chart within the sheet has its own beginning and end.
            BEGIN => depth += 1,
            END if depth <= 1 => break,
            END => depth -= 1,
            _ if depth > 1 => {}
            ROW if word(data, 12) & 0x20 != 0 => sheet.hidden_rows.push(row + 1..row + 2),
            COLUMN if word(data, 8) & 1 != 0 => sheet.hidden_columns.push(row as usize..column + 1),
            NUMBERS => {
                let cells = data.get(4..).unwrap_or_default().chunks_exact(6);
                styles.extend(
                    (column..)
                        .zip(cells)
                        .map(|(column, cell)| ((row, column), usize::from(word(cell, 0)))),
                );
            }
            _ if CELLS.contains(&kind) => _ = styles.insert((row, column), word(data, 4).into()),
            _ => {}
        }
    }
    styles
}

fn content(value: &Data, format: &CellFormat, from_1904: bool) -> Kind<'static> {
    match value {
        Data::Empty => Kind::Null,
        Data::Error(error) => cell::error(&error.to_string()),
        Data::Bool(flag) => cell::flag(*flag),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => format.text(text),
        Data::Int(integer) => format.number(&integer.to_string(), from_1904),
        Data::Float(real) => format.number(&real.to_string(), from_1904),
        Data::DateTime(date) => format.number(&date.as_f64().to_string(), from_1904),
    }
}
