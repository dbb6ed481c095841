//! Records as the rows of a CSV file or a workbook, under the headers that `run` reads.

use super::datum::{Datum, Values};
use crate::records::formats::delimited::needs_guard;
use crate::store::Number;
use indexmap::IndexMap;
use rust_xlsxwriter::{Format, Workbook, XlsxError};

/// The rows of a sheet that can hold records.
pub const SHEET_ROWS: usize = 1_048_575;
const SHEET_NAME_LENGTH: usize = 31;
/// A spreadsheet keeps this many digits of a number.
const DIGITS: usize = 15;

/// Takes the cells of one row.
pub type Emit<'e, 'l, E> = &'e mut dyn FnMut(Vec<Option<Datum<'l>>>) -> Result<(), E>;

/// The columns that one value takes: one for itself, then those of its properties.
#[derive(Debug, Default)]
struct Columns<'l> {
    is_bare: bool,
    /// Each with the most values that any row has.
    fields: IndexMap<&'l str, (usize, Columns<'l>)>,
}

/// Takes from a value what stands under its bare header: itself, or the end of its primary path.
fn take_bare<'l>(value: &mut Option<Datum<'l>>) -> Option<Datum<'l>> {
    let Some(Datum::Map(fields)) = value else {
        return value.take();
    };
    let field = fields
        .iter_mut()
        .find(|field| field.is_primary && field.values.len() == 1)?;
    let mut inner = field.values.pop();
    let bare = take_bare(&mut inner);
    field.values.extend(inner);
    bare
}

impl<'l> Columns<'l> {
    /// Makes room for a value. Under the bare header of a primary property stands the value around it.
    fn widen(&mut self, value: Datum<'l>) {
        let mut rest = Some(value);
        self.is_bare |= take_bare(&mut rest).is_some();
        let Some(Datum::Map(fields)) = rest else {
            return;
        };
        for field in fields.into_iter().filter(|field| !field.values.is_empty()) {
            let (count, inner) = self.fields.entry(field.key).or_default();
            *count = field.values.len().max(*count);
            field
                .values
                .into_iter()
                .for_each(|value| inner.widen(value));
        }
    }

    fn headers(&self, path: &str, out: &mut Vec<String>) {
        out.extend(self.is_bare.then(|| path.to_owned()));
        for (key, (count, inner)) in &self.fields {
            let path = if path.is_empty() {
                (*key).to_owned()
            } else {
                format!("{path}.{key}")
            };
            (0..*count).for_each(|_| inner.headers(&path, out));
        }
    }

    fn cells(&self, mut value: Option<Datum<'l>>, out: &mut Vec<Option<Datum<'l>>>) {
        let bare = take_bare(&mut value);
        out.extend(self.is_bare.then_some(bare));
        let mut fields = if let Some(Datum::Map(fields)) = value {
            fields
        } else {
            Vec::new()
        };
        for (key, (count, inner)) in &self.fields {
            let field = fields.iter_mut().find(|field| field.key == *key);
            let mut values = field
                .map_or(Values::new(), |field| std::mem::take(&mut field.values))
                .into_iter();
            (0..*count).for_each(|_| inner.cells(values.next(), out));
        }
    }
}

/// Gives the header, and then each row. `record` is asked twice for each, so that they need not all be in memory.
pub fn rows<'l, E>(
    count: usize,
    mut record: impl FnMut(usize) -> Datum<'l>,
    emit: Emit<'_, 'l, E>,
) -> Result<(), E> {
    if count == 0 {
        return Ok(());
    }
    let (mut columns, mut headers) = (Columns::default(), Vec::new());
    (0..count).for_each(|at| columns.widen(record(at)));
    columns
        .fields
        .sort_by_cached_key(|key, _| !key.starts_with('$'));
    columns.headers("", &mut headers);
    emit(
        headers
            .into_iter()
            .map(|header| Some(Datum::text(header)))
            .collect(),
    )?;
    (0..count).try_for_each(|at| {
        let mut cells = Vec::new();
        columns.cells(Some(record(at)), &mut cells);
        emit(cells)
    })
}

/// With a byte order mark, without which a spreadsheet program takes the file for its local code page.
pub fn csv<'l>(
    rows: impl FnOnce(Emit<'_, 'l, csv::Error>) -> Result<(), csv::Error>,
) -> Result<Vec<u8>, csv::Error> {
    let mut writer = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    let cell = |value: Option<Datum>| match value {
        Some(Datum::Text(text)) if needs_guard(&text) => format!("'{text}"),
        other => other.and_then(|value| value.scalar()).unwrap_or_default(),
    };
    rows(&mut |cells| writer.write_record(cells.into_iter().map(cell)))?;
    writer
        .into_inner()
        .map_err(|error| error.into_error().into())
}

/// Adds a sheet, named as nearly as the format allows after its template.
pub fn sheet<'l>(
    workbook: &mut Workbook,
    name: &str,
    rows: impl FnOnce(Emit<'_, 'l, XlsxError>) -> Result<(), XlsxError>,
) -> Result<(), XlsxError> {
    let taken: Vec<_> = workbook
        .worksheets()
        .iter()
        .map(|sheet| sheet.name().to_lowercase())
        .collect();
    let shortened = |number: usize| {
        let suffix = if number == 1 {
            String::new()
        } else {
            format!(" {number}")
        };
        name.chars()
            .take(SHEET_NAME_LENGTH - suffix.len())
            .collect::<String>()
            + &suffix
    };
    // Excel keeps the name `History` for itself.
    let is_free = |name: &String| {
        !taken.contains(&name.to_lowercase()) && !name.eq_ignore_ascii_case("History")
    };
    let name = (1..).map(shortened).find(is_free).unwrap_or_default();
    let sheet = workbook
        .add_worksheet()
        .set_name(name)?
        .set_freeze_panes(1, 0)?;
    let (header, text, mut row) = (
        Format::new().set_bold(),
        Format::new().set_num_format("@"),
        0,
    );
    rows(&mut |cells| {
        for (column, value) in (0..=u16::MAX).zip(cells) {
            let (Some(value), format) = (value, if row == 0 { &header } else { &text }) else {
                continue;
            };
            match (value.scalar().unwrap_or_default(), value) {
                (digits, Datum::Number(Number::Real(real)))
                    if digits.len() <= DIGITS && real.is_finite() =>
                {
                    sheet.write_number(row, column, real)
                }
                (digits, Datum::Number(Number::Integer(whole))) if digits.len() <= DIGITS => {
                    sheet.write_number(row, column, whole as f64)
                }
                (content, _) => sheet.write_string_with_format(row, column, content, format),
            }?;
        }
        row += 1;
        Ok::<_, XlsxError>(())
    })?;
    sheet.autofit();
    Ok(())
}

/// A workbook with a fixed date of creation, so that the same records give the same bytes.
pub fn workbook() -> Workbook {
    let mut workbook = Workbook::new();
    if let Ok(date) = rust_xlsxwriter::ExcelDateTime::from_ymd(2000, 1, 1) {
        workbook
            .set_properties(&rust_xlsxwriter::DocProperties::new().set_creation_datetime(&date));
    }
    workbook
}
