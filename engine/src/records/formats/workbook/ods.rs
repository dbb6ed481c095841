//! OpenDocument spreadsheets. A cell holds both its value and the text that its format shows.

use super::builder::{Budget, Fault, SheetBuilder};
use super::cell;
use super::package::{Element, Package, Step, walk};
use crate::records::formats::delimited::indent;
use crate::records::formats::row::{Merge, Sheet};
use crate::records::values::scalars::is_error_value;
use crate::support::text::{Kind, Node, Style};
use foldhash::HashMap;
use std::ops::Range;

#[derive(Default, Clone, Copy)]
struct CellStyle {
    indent: usize,
    /// Whether it has a number format of its own.
    is_formatted: bool,
    is_hidden: bool,
}

#[derive(Default)]
struct OpenCell {
    kind: String,
    value: String,
    text: String,
    paragraphs: usize,
    has_formula: bool,
    style: CellStyle,
    repeats: usize,
}

#[derive(Default)]
struct Reader {
    styles: HashMap<String, CellStyle>,
    open_style: String,
    /// The columns that have been declared, in runs, each with its style.
    columns: Vec<(Range<usize>, CellStyle)>,
    rows: Range<u32>,
    column: usize,
    cells: Vec<(usize, Kind<'static>, usize)>,
    open: Option<OpenCell>,
    in_paragraph: bool,
    /// How deep it is within a comment or a drawing, whose text is not the cell's.
    aside: usize,
}

pub fn read(package: &mut Package, budget: &mut Budget) -> Result<Vec<Sheet>, Fault> {
    if package.has("META-INF/manifest.xml")
        && package
            .part("META-INF/manifest.xml")?
            .contains("encryption-data")
    {
        return Err(Fault::Encrypted);
    }
    let (mut reader, mut sheets) = (Reader::default(), Vec::<Sheet>::new());
    let mut builder = SheetBuilder::new(String::new(), false, budget);
    for part in ["styles.xml", "content.xml"] {
        if !package.has(part) {
            continue;
        }
        walk(&package.part(part)?, |step| match step {
            Step::End("table") if reader.aside == 0 => {
                let sheet = std::mem::take(&mut builder.sheet);
                sheets.push(
                    SheetBuilder {
                        sheet,
                        budget: builder.budget,
                    }
                    .finish()?,
                );
                Ok(())
            }
            Step::Start("database-range", element) if element.is_set("totals-row") => {
                mark_totals(
                    &mut sheets,
                    &element.get("target-range-address").unwrap_or_default(),
                );
                Ok(())
            }
            step => reader.step(step, &mut builder),
        })?;
    }
    Ok(sheets)
}

/// `address` is such as `Parts.A1:Parts.C9`.
fn mark_totals(sheets: &mut [Sheet], address: &str) {
    let row = address
        .rsplit(|c: char| !c.is_ascii_digit())
        .next()
        .and_then(|digits| digits.parse::<u32>().ok());
    let is_it = |sheet: &&mut Sheet| {
        address
            .trim_start_matches(['$', '\''])
            .strip_prefix(&sheet.name)
            .is_some_and(|rest| rest.starts_with(['.', '\'']))
    };
    if let Some(sheet) = sheets.iter_mut().find(is_it) {
        sheet.total_rows.extend(row);
    }
}

fn is_hidden(element: &Element) -> bool {
    matches!(
        element.get("visibility").as_deref(),
        Some("collapse" | "filter")
    )
}

/// A left margin, in the steps of ten points by which a cell is indented.
fn indent_steps(margin: &str) -> Option<usize> {
    let (number, unit) = margin.split_at(margin.find(char::is_alphabetic)?);
    let points = match unit {
        "cm" => 72.0 / 2.54,
        "mm" => 72.0 / 25.4,
        "in" => 72.0,
        _ => 1.0,
    };
    Some(
        (number.parse::<f64>().ok()? * points / 10.0)
            .round()
            .min(255.0) as usize,
    )
}

/// `PT36H30M00S` as a number of days.
fn days(duration: &str) -> Option<f64> {
    let span: jiff::Span = duration.parse().ok()?;
    span.total((jiff::Unit::Day, jiff::SpanRelativeTo::days_are_24_hours()))
        .ok()
}

impl Reader {
    fn style(&self, element: &Element, key: &str) -> Option<CellStyle> {
        self.styles.get(&*element.get(key)?).copied()
    }

    fn step(&mut self, step: Step, builder: &mut SheetBuilder) -> Result<(), Fault> {
        let count = |element: &Element, key| element.number::<u32>(key).unwrap_or(1).max(1);
        match step {
            Step::Start(..) if self.aside > 0 => self.aside += 1,
            Step::End(_) if self.aside > 0 => self.aside -= 1,
            Step::Text(_) if self.aside > 0 => {}
            Step::Start("style", element) => {
                let inherited = self
                    .style(&element, "parent-style-name")
                    .unwrap_or_default();
                let is_formatted = inherited.is_formatted
                    || element
                        .get("data-style-name")
                        .is_some_and(|name| name != "N0");
                self.open_style = element.get("name").unwrap_or_default().into_owned();
                self.styles.insert(
                    self.open_style.clone(),
                    CellStyle {
                        is_formatted,
                        ..inherited
                    },
                );
            }
            Step::End("style") => self.open_style.clear(),
            Step::Start("paragraph-properties" | "table-properties", element) => {
                if let Some(style) = self.styles.get_mut(&self.open_style) {
                    style.indent = element
                        .get("margin-left")
                        .and_then(|margin| indent_steps(&margin))
                        .unwrap_or(style.indent);
                    style.is_hidden |= element.get("display").is_some_and(|shown| shown == "false");
                }
            }
            Step::Start(name, element) if self.open.is_some() => {
                self.in_cell(name, &element, builder.budget)?
            }
            Step::Start("table", element) => {
                builder.sheet.name = element.get("name").unwrap_or_default().into_owned();
                builder.sheet.hidden = self
                    .style(&element, "style-name")
                    .is_some_and(|style| style.is_hidden);
                (self.rows, self.columns) = (1..1, Vec::new());
            }
            Step::Start("table-column", element) => {
                let first = self.columns.last().map_or(0, |run| run.0.end);
                let columns = first..first + count(&element, "number-columns-repeated") as usize;
                builder
                    .sheet
                    .hidden_columns
                    .extend(is_hidden(&element).then(|| columns.clone()));
                self.columns.push((
                    columns,
                    self.style(&element, "default-cell-style-name")
                        .unwrap_or_default(),
                ));
            }
            Step::Start("table-row", element) => {
                self.rows = self.rows.end
                    ..self
                        .rows
                        .end
                        .saturating_add(count(&element, "number-rows-repeated"));
                self.column = 0;
                builder
                    .sheet
                    .hidden_rows
                    .extend(is_hidden(&element).then(|| self.rows.clone()));
            }
            Step::Start("table-cell" | "covered-table-cell", element) => {
                let [down, across] = ["number-rows-spanned", "number-columns-spanned"]
                    .map(|key| count(&element, key));
                if down > 1 || across > 1 {
                    let rows = self.rows.start..self.rows.start.saturating_add(down);
                    builder.sheet.merges.push(Merge {
                        rows,
                        columns: self.column..self.column + across as usize,
                    });
                }
                self.open = Some(self.open_cell(
                    &element,
                    count(&element, "number-columns-repeated") as usize,
                ));
            }
            Step::Text(text) if self.in_paragraph => {
                self.open.iter_mut().for_each(|open| open.text += text)
            }
            Step::End("p" | "h") => self.in_paragraph = false,
            Step::End("table-cell" | "covered-table-cell") => self.close_cell(builder.budget)?,
            Step::End("table-row") if !self.cells.is_empty() => {
                for row in self.rows.clone() {
                    for (column, kind, indent) in &self.cells {
                        builder.put(row, *column, kind.clone(), *indent)?;
                    }
                }
                self.cells.clear();
            }
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&self, element: &Element, repeats: usize) -> OpenCell {
        let of_column = self
            .columns
            .get(self.columns.partition_point(|run| run.0.end <= self.column))
            .map(|run| run.1);
        let value = [
            "value",
            "date-value",
            "time-value",
            "boolean-value",
            "string-value",
        ]
        .into_iter()
        .find_map(|key| element.get(key));
        OpenCell {
            kind: element.get("value-type").unwrap_or_default().into_owned(),
            value: value.unwrap_or_default().into_owned(),
            has_formula: element.get("formula").is_some(),
            style: self
                .style(element, "style-name")
                .or(of_column)
                .unwrap_or_default(),
            repeats,
            ..OpenCell::default()
        }
    }

    fn in_cell(&mut self, name: &str, element: &Element, budget: &mut Budget) -> Result<(), Fault> {
        let Some(open) = &mut self.open else {
            return Ok(());
        };
        match name {
            "p" | "h" => {
                open.text.extend((open.paragraphs > 0).then_some('\n'));
                open.paragraphs += 1;
                self.in_paragraph = true;
            }
            "s" => {
                let count = element.number("c").unwrap_or(1);
                budget.spend(count)?;
                open.text += &" ".repeat(count);
            }
            "tab" => open.text.push('\t'),
            "line-break" => open.text.push('\n'),
            _ if self.in_paragraph && name != "annotation" => {}
            _ => self.aside = 1,
        }
        Ok(())
    }

    fn close_cell(&mut self, budget: &mut Budget) -> Result<(), Fault> {
        let Some(open) = self.open.take() else {
            return Ok(());
        };
        let (kind, columns) = (content(&open), self.column..self.column + open.repeats);
        self.column = columns.end;
        if !matches!(kind, Kind::Null) {
            budget.spend(
                open.repeats
                    .saturating_mul(size_of::<Node>() + open.text.len()),
            )?;
            self.cells.extend(
                columns
                    .map(|column| (column, kind.clone(), open.style.indent + indent(&open.text))),
            );
        }
        Ok(())
    }
}

fn content(open: &OpenCell) -> Kind<'static> {
    let OpenCell { value, text, .. } = open;
    let is_error = is_error_value(text) || text.starts_with("Err:");
    match (open.kind.as_str(), value.parse::<f64>(), days(value)) {
        _ if open.has_formula && is_error => cell::error(text),
        ("", ..) if open.has_formula && open.paragraphs == 0 => cell::uncalculated(),
        // With no format of its own, a cell shows as many digits as its column has room for.
        ("float", Ok(number), _) if !open.style.is_formatted => {
            cell::formatted("", cell::digits(value, number), Style::CellNumber)
        }
        ("float" | "percentage" | "currency", Ok(number), _) => {
            cell::formatted(text, cell::digits(value, number), Style::CellNumber)
        }
        ("date", ..) => cell::formatted(
            text,
            value.trim_end_matches("T00:00:00").to_owned(),
            Style::Date,
        ),
        ("time", _, Some(days)) => cell::formatted(text, days.to_string(), Style::Duration),
        ("boolean", ..) => cell::flag(value == "true"),
        _ => cell::text(if open.paragraphs > 0 { text } else { value }),
    }
}
