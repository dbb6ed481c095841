//! XLSX to sheets of rows.

use super::Row;
use crate::diagnostic::{Code, Diagnostic, GridRow};
use crate::limits;
use crate::text::{Kind, Node, Style};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::io::{Cursor, Read};

pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    pub rows: Vec<Row<'static>>,
    /// How many offsets its cells take.
    pub size: usize,
}

pub fn read(file: &str, bytes: &[u8]) -> Result<Vec<Sheet>, Diagnostic> {
    let damaged = |reason: &dyn std::fmt::Display| {
        Diagnostic::new(
            Code::Syntax,
            format!("{file} is not an XLSX workbook: {reason}"),
            "open it in a spreadsheet program and save it as .xlsx, with no password",
        )
    };
    let limit = limits::WORKBOOK_EXPANSION + 100 * bytes.len() as u64;
    let too_large = || {
        let message = format!("{file} expands past the workbook expansion limit of {limit} bytes");
        Diagnostic::new(Code::Limit, message, "delete unused rows and columns, or save the sheets as CSV")
    };
    // The sizes that a zip file declares can be false, so the parts are unpacked once just to count.
    let (mut archive, mut room) = (zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?, limit);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| damaged(&error))?;
        let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(|error| damaged(&error))?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let (mut sheets, mut room) = (Vec::new(), limit);
    for about in workbook.sheets_metadata().to_vec().into_iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let mut sheet =
            Sheet { name: about.name, hidden: about.visible != SheetVisible::Visible, rows: Vec::new(), size: 0 };
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name).map_err(|error| damaged(&error))?;
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(|error| damaged(&error))?;
        while let Some(cell) = cells.next_cell_with_formula().map_err(|error| damaged(&error))? {
            let (row, column) = (cell.pos.0.saturating_add(1), cell.pos.1 as usize);
            let kind = content(&cell.value, cell.formula.is_some()).unwrap_or_else(Kind::Faulty);
            room = room
                .checked_sub(
                    sheet.put(row, column, kind).ok_or_else(|| damaged(&"a cell is out of order or out of range"))?,
                )
                .ok_or_else(too_large)?;
        }
        // A cell that is merged down over several rows belongs to each of them.
        for region in merged {
            let within = |row: u32| sheet.rows.partition_point(|known| known.place.number <= row);
            let (rows, column) =
                (within(region.start.0)..within(region.end.0.saturating_add(1)), region.start.1 as usize);
            let first = sheet.rows.get(rows.start).filter(|first| first.place.number - 1 == region.start.0);
            let Some(kind) = first.and_then(|first| first.cells.get(column)).map(|cell| cell.kind.clone()) else {
                continue;
            };
            for row in rows.skip(1) {
                room = room.checked_sub(put(&mut sheet.rows[row], column, kind.clone())).ok_or_else(too_large)?;
            }
        }
        sheet.number_cells();
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// Sets a cell, and returns the bytes that it takes.
fn put(row: &mut Row<'static>, column: usize, kind: Kind<'static>) -> u64 {
    let added = (column + 1).saturating_sub(row.cells.len());
    row.cells.resize_with(row.cells.len() + added, Node::default);
    row.cells[column].kind = kind;
    (added.max(1) * size_of::<Node>() + row.cells[column].text().map_or(0, str::len)) as u64
}

impl Sheet {
    fn put(&mut self, number: u32, column: usize, kind: Kind<'static>) -> Option<u64> {
        if matches!(kind, Kind::Null) {
            return Some(0);
        }
        if self.rows.last().is_none_or(|last| last.place.number < number) {
            self.rows.push(Row { place: GridRow { offset: 0, number, line: number }, cells: Vec::new() });
        }
        self.rows
            .last_mut()
            .filter(|row| row.place.number == number && column < limits::COLUMNS)
            .map(|row| put(row, column, kind))
    }

    /// Makes each row as wide as the first few, so that an empty cell under a header has a place too.
    fn number_cells(&mut self) {
        let width = self.rows.iter().take(super::table::HEADER_ROWS).map(|row| row.cells.len()).max().unwrap_or(0);
        for row in &mut self.rows {
            row.place.offset = self.size as u32;
            (0..).zip(&mut row.cells).for_each(|(column, cell)| cell.start = row.place.offset.wrapping_add(column));
            self.size += row.cells.len().max(width);
        }
    }
}

fn content(value: &DataRef, is_formula: bool) -> Result<Kind<'static>, String> {
    let text = |text: &str, style| {
        Some(super::trim(text))
            .filter(|text| !text.is_empty())
            .map_or(Kind::Null, |text| Kind::Scalar(text.to_owned().into(), style))
    };
    Ok(match value {
        DataRef::Empty if is_formula => return Err("has a formula that was never calculated".into()),
        DataRef::Empty => Kind::Null,
        DataRef::Error(error) => return Err(format!("holds the error {error}")),
        DataRef::String(string) | DataRef::DurationIso(string) => text(string, Style::Cell),
        DataRef::SharedString(string) => text(string, Style::Cell),
        DataRef::Bool(flag) => text(if *flag { "TRUE" } else { "FALSE" }, Style::Cell),
        DataRef::Int(integer) => text(&integer.to_string(), Style::Number),
        // Excel shows 15 digits, so 0.1 + 0.2 is 0.3 to its user.
        DataRef::Float(real) if real.fract() != 0.0 => {
            text(&format!("{real:.14e}").parse().unwrap_or(*real).to_string(), Style::Number)
        }
        DataRef::Float(real) => text(&real.to_string(), Style::Number),
        DataRef::DateTimeIso(date) => text(date, Style::Date),
        DataRef::DateTime(date) if date.is_duration() || !(1.0..2_958_466.0).contains(&date.as_f64()) => {
            return Err("is formatted as a time or a date, but holds no calendar date".into());
        }
        DataRef::DateTime(date) => {
            let (year, month, day, hour, minute, second, milli) = date.to_ymd_hms_milli();
            let time = match (hour, minute, second, milli) {
                (0, 0, 0, 0) => String::new(),
                (.., 0) => format!("T{hour:02}:{minute:02}:{second:02}"),
                _ => format!("T{hour:02}:{minute:02}:{second:02}.{milli:03}"),
            };
            text(&format!("{year:04}-{month:02}-{day:02}{time}"), Style::Date)
        }
    })
}
