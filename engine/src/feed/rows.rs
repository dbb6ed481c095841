//! The rows of a table to records.

use super::{Feed, Origin};
use crate::compile::template::TemplateId;
use crate::data::columns::{Shape, check_header, directive};
use crate::data::table::{Header, HeaderFinder};
use crate::data::workbook::Sheet;
use crate::data::{Row, delimited};
use crate::diagnostic::{Code, Diagnostic, Grid, Severity, Source, Span, column_letters, quoted, suggest};
use crate::limits;
use crate::text::{Kind, Node};
use foldhash::HashMap;
use std::rc::Rc;

/// A table that is being read.
struct Table {
    template: TemplateId,
    header: Header,
    grid: Grid,
    /// The path of each column.
    paths: Vec<String>,
    layouts: HashMap<TemplateId, Layout>,
    /// Rows that have more cells than the header, all of them empty, and how many rows there are in all.
    overlong: Vec<(Span, usize)>,
    rows: usize,
}

/// How the columns are read for one template.
struct Layout {
    shape: Rc<Shape>,
    /// The unknown columns that have not been reported. One is reported when it first holds a value.
    unknown: Vec<usize>,
    has_unknown: bool,
}

impl Table {
    fn new(template: TemplateId, header: Header, sheet: Option<String>) -> Self {
        let grid = Grid { sheet, ..Grid::default() };
        Table { template, header, grid, paths: Vec::new(), layouts: HashMap::default(), overlong: Vec::new(), rows: 0 }
    }
}

fn cell_span(origin: &Origin, row: &Row, column: usize) -> Span {
    let offset = row.place.offset as usize + column;
    origin.source.span(offset..offset)
}

fn too_many_cells(span: &Span, count: usize, expected: usize) -> Diagnostic {
    let message = format!("the row has {count} cells, but the header has {expected}");
    Diagnostic::new(Code::BadRow, message, "put a value that holds the separator in double quotes").at(span)
}

impl Feed<'_> {
    fn finder(&self, template: TemplateId) -> HeaderFinder<'_> {
        HeaderFinder { library: &self.engine.library, template, options: &self.run.options }
    }

    pub(super) fn delimited(&mut self, origin: &mut Origin, usual: u8) -> Result<(), Diagnostic> {
        let source = origin.source;
        let Some((header, separator)) = self.finder(self.main).in_text(&source.text, usual) else { return Ok(()) };
        let text = delimited::check_quotes(source, separator)?;
        let (mut table, mut outcome) = (Table::new(self.main, header, None), Ok(()));
        let declared = delimited::declared_separator(&text).is_some();
        delimited::read(&text, separator, |row| {
            if !(declared && row.place.number == 1) {
                outcome = self.row(origin, &mut table, &row);
            }
            outcome.is_ok()
        });
        // Some exports end every row but the header with a separator.
        if table.overlong.len() < table.rows.max(2) {
            self.findings
                .extend(table.overlong.iter().map(|(span, count)| too_many_cells(span, *count, table.paths.len())));
        }
        _ = source.grid.set(table.grid);
        outcome
    }

    pub(super) fn workbook(&mut self, file: &str, sheets: Vec<Sheet>) -> Result<(), Diagnostic> {
        let holds_records = |sheet: &Sheet| {
            !self.engine.names_like(&sheet.name, Some(self.main)).is_empty()
                || self.finder(self.main).in_rows(&sheet.rows).is_some_and(|header| header.known > 0)
        };
        let has_records = sheets.iter().filter(|sheet| !sheet.hidden).any(holds_records);
        sheets.into_iter().try_for_each(|sheet| self.sheet(file, sheet, has_records))
    }

    /// In a workbook that `has_records`, a sheet with no known name and one unknown column is taken for notes.
    fn sheet(&mut self, file: &str, sheet: Sheet, has_records: bool) -> Result<(), Diagnostic> {
        let named = self.engine.names_like(&sheet.name, Some(self.main));
        let template = match &named[..] {
            [] => self.main,
            [name] => self.engine.load(name).unwrap_or(self.main),
            // Rows that say what they are need no sheet name.
            _ if sheet
                .rows
                .iter()
                .take(1)
                .flat_map(|row| &row.cells)
                .any(|cell| cell.text().and_then(directive) == Some("$template")) =>
            {
                self.main
            }
            several => {
                let message = format!("{file}: the sheet {} could be {}", quoted(&sheet.name), several.join(" or "));
                return Err(Diagnostic::new(
                    Code::UnknownTemplate,
                    message,
                    "put the context in its name, with a dot or a space after it",
                ));
            }
        };
        let Some(header) = self.finder(template).in_rows(&sheet.rows) else { return Ok(()) };
        let skip = |why: &str, help| {
            Diagnostic::new(
                Code::Skipped,
                format!("{file}: skipped the sheet {}, which {why}", quoted(&sheet.name)),
                help,
            )
            .warning()
        };
        if sheet.hidden {
            self.findings.push(skip("is hidden", "unhide it if it holds records, or delete it"));
        } else if header.known == 0
            && (self.run.options.ignore_unknown || (has_records && named.is_empty() && header.width == 1))
        {
            self.findings.push(skip(
                "has no known column",
                "if it holds records, name it after their template or --map its columns",
            ));
        } else {
            let (source, mut table) = (Source::new(file, ""), Table::new(template, header, Some(sheet.name)));
            let mut origin = self.origin(&source, sheet.size)?;
            let outcome = sheet.rows.iter().try_for_each(|row| self.row(&mut origin, &mut table, row));
            _ = source.grid.set(table.grid);
            return outcome;
        }
        Ok(())
    }

    fn row(&mut self, origin: &mut Origin, table: &mut Table, row: &Row) -> Result<(), Diagnostic> {
        if row.cells.iter().all(Node::is_null) {
            return Ok(());
        }
        table.grid.rows.push(row.place);
        if table.paths.is_empty() {
            return self.row_above_data(origin, table, row);
        }
        if row.cells.iter().map(|cell| cell.text().unwrap_or_default()).eq(&table.grid.headers) {
            let finding = Diagnostic::new(Code::Skipped, "skipped a row that repeats the header", "delete the row");
            self.findings.push(finding.at(&cell_span(origin, row, 0)).with_severity(Severity::Note));
        } else if self.check_width(origin, table, row) {
            self.data_row(origin, table, row);
        }
        Ok(())
    }

    fn row_above_data(&mut self, origin: &Origin, table: &mut Table, row: &Row) -> Result<(), Diagnostic> {
        let span = cell_span(origin, row, 0);
        if row.place.number < table.header.row_number {
            // A title has a cell or two. A row as full as the header may be data.
            let severity = if row.filled() >= table.header.known.max(3) { Severity::Warning } else { Severity::Note };
            let finding = Diagnostic::new(
                Code::Skipped,
                format!("skipped a row above the header, which is row {}", table.header.row_number),
                "if it is data, move it below the header",
            );
            self.findings.push(finding.at(&span).with_severity(severity));
            return Ok(());
        }
        if row.cells.len() > limits::COLUMNS {
            return Err(Diagnostic::new(
                Code::Limit,
                format!("the table has more than the limit of {} columns", limits::COLUMNS),
                "check its line ends",
            )
            .at(&span));
        }
        let options = &self.run.options;
        table.grid.headers = row.texts();
        table
            .grid
            .headers
            .iter()
            .filter_map(|header| options.rename(header))
            .for_each(|at| self.renames_used[at] = true);
        table.paths = table.grid.headers.iter().map(|header| options.path(header).to_owned()).collect();
        // Unless rows name their own templates, an unknown header is wrong even over an empty column.
        if !table.paths.iter().any(|path| matches!(directive(path), Some("$template" | "$block"))) {
            self.report_unknown(origin, table, table.template, row);
        }
        Ok(())
    }

    /// Whether the row's cells can be trusted to stand under their headers.
    fn check_width(&mut self, origin: &Origin, table: &mut Table, row: &Row) -> bool {
        let (count, width) = (row.cells.len(), table.paths.len());
        table.rows += 1;
        if count <= width {
            return true;
        }
        if table.grid.sheet.is_some() {
            // Columns to the right of the last header are unnamed, like any other without one.
            table.paths.resize(count, String::new());
            table.layouts.values_mut().for_each(|layout| layout.unknown.extend(width..count));
        } else if row.cells[width..].iter().all(Node::is_null) {
            table.overlong.push((cell_span(origin, row, width), count));
        } else {
            self.findings.push(too_many_cells(&cell_span(origin, row, width), count, width));
            self.run.incomplete = true;
            return false;
        }
        true
    }

    /// Reports, or skips, the unknown columns in which this row has a value.
    fn report_unknown<'t>(
        &mut self,
        origin: &Origin,
        table: &'t mut Table,
        template: TemplateId,
        row: &Row,
    ) -> &'t Layout {
        let (library, paths) = (&self.engine.library, &table.paths);
        let layout = table.layouts.entry(template).or_insert_with(|| {
            let (known, unknown): (Vec<_>, Vec<_>) =
                (0..paths.len()).partition(|&column| check_header(library, template, &paths[column]).is_ok());
            Layout {
                shape: Rc::new(Shape::new(
                    library,
                    template,
                    known.into_iter().map(|column| (column, paths[column].as_str())),
                )),
                unknown,
                has_unknown: false,
            }
        });
        for column in layout.unknown.extract_if(.., |column| row.cells.get(*column).is_some_and(|cell| !cell.is_null()))
        {
            let header = table.grid.headers.get(column).filter(|header| !header.is_empty());
            if self.run.options.ignore_unknown {
                self.skipped.insert(header.cloned().unwrap_or_else(|| format!("column {}", column_letters(column))));
                continue;
            }
            let finding = match (header, check_header(library, template, &paths[column])) {
                (Some(header), Err((segment, owner))) => {
                    let names = owner.iter().flat_map(|&owner| library[owner].public()).map(|member| &member.name);
                    let help = format!(
                        "{} (--map '{header}=PROPERTY' renames a column, and --ignore-unknown skips it)",
                        suggest(segment, names, "`engine show` lists the properties")
                    );
                    Diagnostic::new(
                        Code::UnknownProperty,
                        format!("{} has no property {}", library[template].name, quoted(&paths[column])),
                        help,
                    )
                }
                _ => Diagnostic::new(
                    Code::BadRow,
                    "this column has a value but no header",
                    "give it a header, or skip it with --ignore-unknown",
                ),
            };
            self.findings.push(finding.at(&cell_span(origin, row, column)));
            layout.has_unknown |= header.is_some();
        }
        layout
    }

    fn data_row(&mut self, origin: &mut Origin, table: &mut Table, row: &Row) {
        let (usual, start) = (table.template, row.place.offset);
        let template = self.template_of(
            table.paths.iter().map(String::as_str).zip(&row.cells).filter(|(path, _)| path.starts_with('$')),
            usual,
        );
        let named = table.paths.iter().zip(&row.cells).any(|(path, cell)| {
            path.starts_with('$') && !cell.is_null() && matches!(directive(path), Some("$template" | "$block"))
        });
        let is_unknown = named
            && template == usual
            && !row.cells.iter().any(|cell| cell.text() == Some(&self.engine.library[usual].name));
        // A row whose template is unknown has that reported, rather than each of its columns.
        let empty = Row { cells: Vec::new(), place: row.place };
        let layout = self.report_unknown(origin, table, template, if is_unknown { &empty } else { row });
        let (shape, excused) = (layout.shape.clone(), layout.has_unknown);
        let mut cell = |column: usize| match row.cells.get(column) {
            Some(Node { start, kind: Kind::Scalar(text, style), .. }) => {
                Node::at(*start, Kind::Scalar((&**text).into(), *style))
            }
            Some(other) => other.clone(),
            // A short row of a text file has no offsets for the cells that it lacks.
            None => Node::at(start + if table.grid.sheet.is_some() { column as u32 } else { 0 }, Kind::Null),
        };
        let kind = Some(shape.fill(&mut cell).kind)
            .filter(|kind| !matches!(kind, Kind::Null))
            .unwrap_or(Kind::Map(Vec::new()));
        let record = Node::at(start, kind);
        self.load_named_templates(origin, &record);
        self.record(origin, &record, usual, excused);
    }
}
