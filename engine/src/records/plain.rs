//! Files whose headers and keys are properties, or are made so with `--map`.

use super::choice::{choose_sheets, unknown_columns};
use super::formats::{Content, DataFile, Row, Sheet, each_document};
use super::options::{Conventions, Format, Options};
use super::setting::Setting;
use super::shape::{Shape, check_header, directive, is_key_path};
use super::sink::{Sink, Stream};
use super::table::{Clues, Reading, Table};
use crate::library::template::TemplateId;
use crate::support::diagnostic::{Code, Diagnostic, Source, listed, quoted};
use crate::support::text::loosely;
use crate::support::text::{Kind, Node};
use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;
use std::sync::Arc;

pub struct Plain<'p> {
    pub sink: &'p mut dyn Sink,
    options: &'p Options,
    main: TemplateId,
    settings: Vec<Setting>,
    pub renames_used: Vec<bool>,
    /// The columns of the current file that were passed over.
    skipped: IndexSet<String>,
    pub count: usize,
}

/// How the columns of a table are read for one template.
struct Layout {
    shape: Shape,
    /// The unknown columns that have not been reported. One is reported when it first holds a value.
    unknown: Vec<usize>,
    has_unknown: bool,
}

/// A table that is being read.
struct Columns<'t> {
    table: &'t Table<'t>,
    /// The path of each column.
    paths: Vec<String>,
    /// The columns in which a row may say what it is.
    naming: Vec<usize>,
    layouts: HashMap<TemplateId, Layout>,
}

impl<'p> Plain<'p> {
    pub fn new(
        sink: &'p mut dyn Sink,
        options: &'p Options,
        main: TemplateId,
    ) -> Result<Self, Diagnostic> {
        let mut settings = Vec::new();
        for (path, value) in &options.settings {
            let added = Setting::add(
                &mut settings,
                sink.library(),
                main,
                path,
                Setting::value(value),
            );
            added.map_err(|fault| {
                Diagnostic::new(
                    Code::Usage,
                    format!("--set {path}: {}", fault.message()),
                    fault.help(),
                )
            })?;
        }
        Ok(Plain {
            sink,
            options,
            main,
            settings,
            renames_used: vec![false; options.renames.len()],
            skipped: IndexSet::new(),
            count: 0,
        })
    }

    pub fn file(&mut self, file: &DataFile) -> Result<(), Diagnostic> {
        let outcome = match &file.content {
            Content::Documents(source, format) => {
                file.findings
                    .iter()
                    .for_each(|finding| self.sink.report(finding.clone()));
                self.documents(source, *format)
            }
            Content::Delimited(source, usual) => {
                let table = Table::of_text(
                    source,
                    *usual,
                    Clues {
                        is_known: &self.knows(self.main),
                        row: None,
                    },
                )?;
                let Some(table) = table else { return Ok(()) };
                file.findings
                    .iter()
                    .for_each(|finding| self.sink.report(table.at_cell(finding.clone())));
                self.table(&table, self.main)
            }
            Content::Workbook(sheets) => self.workbook(&file.name, sheets),
        };
        self.name_skipped(&file.name);
        outcome
    }

    pub fn name_skipped(&mut self, file: &str) {
        if !self.skipped.is_empty() {
            let message = format!(
                "{file}: ignored the unknown {}",
                listed(self.skipped.drain(..))
            );
            self.sink.report(
                Diagnostic::new(Code::Skipped, message, "--map gives a column its property").note(),
            );
        }
    }

    /// Whether a sheet is one that SPEC can read: it says what its rows are, or SPEC knows its columns.
    fn is_for_main(&self, file: &str, sheet: &Sheet) -> Result<bool, Diagnostic> {
        let is_known = self.knows(self.main);
        let Some(table) = Table::of_sheet(
            file,
            sheet,
            Clues {
                is_known: &is_known,
                row: None,
            },
        )?
        else {
            return Ok(true);
        };
        let is_filled = |column: usize| {
            sheet
                .rows
                .iter()
                .any(|row| row.place.number >= table.header_rows.end && !row.is_empty_at(column))
        };
        let names_kind = table
            .headers
            .iter()
            .any(|header| matches!(directive(header), Some("$template" | "$block")));
        let mut columns = table.headers.iter().enumerate();
        Ok(names_kind
            || self.options.conventions.ignore_unknown
            || columns.all(|(column, header)| is_known(header) || !is_filled(column)))
    }

    fn knows(&self, template: TemplateId) -> impl Fn(&str) -> bool {
        move |header| check_header(self.sink.library(), template, self.options.path(header)).is_ok()
    }

    fn open(
        &mut self,
        source: &Arc<Source>,
        size: usize,
        template: TemplateId,
        has_semicolons: bool,
    ) -> Result<Stream, Diagnostic> {
        let stream = self.sink.open(
            source,
            size,
            template,
            Conventions {
                has_semicolons,
                ..self.options.conventions
            },
        )?;
        Ok(Stream {
            settings: self.settings.clone(),
            ..stream
        })
    }

    fn close(&mut self, stream: &Stream) {
        self.count += stream.count as usize;
        self.skipped.extend(self.sink.close());
    }

    fn documents(&mut self, source: &Arc<Source>, format: Format) -> Result<(), Diagnostic> {
        let mut stream = self.open(source, source.text.len(), self.main, false)?;
        let outcome = each_document(source, format, |node| self.document(&mut stream, node));
        self.close(&stream);
        outcome
    }

    pub fn some_documents(
        &mut self,
        source: &Arc<Source>,
        nodes: &[Node],
    ) -> Result<(), Diagnostic> {
        let mut stream = self.open(source, source.text.len(), self.main, false)?;
        nodes
            .iter()
            .for_each(|node| self.document(&mut stream, node));
        self.close(&stream);
        self.name_skipped(&source.name);
        Ok(())
    }

    /// A record of JSON or YAML. Keys that are renamed, or are paths, are read as the columns of a table are.
    fn document(&mut self, stream: &mut Stream, node: &Node) {
        let (entries, options) = (node.entries(), self.options);
        let is_column = |key: &str| {
            key.bytes().any(|byte| byte == b'.')
                || (!options.renames.is_empty() && options.rename(key).is_some())
        };
        let repeats = || {
            entries
                .iter()
                .map(|entry| &entry.key)
                .collect::<HashSet<_>>()
                .len()
                < entries.len()
        };
        if !entries.iter().any(|entry| is_column(&entry.key)) || repeats() {
            return self.sink.record(stream, node, false);
        }
        for at in entries
            .iter()
            .filter_map(|entry| options.rename(&entry.key))
        {
            self.renames_used[at] = true;
        }
        let headers = || entries.iter().map(|entry| options.path(&entry.key));
        let template = self
            .named_template(headers().zip(entries.iter().map(|entry| &entry.value)))
            .flatten();
        let shape = Shape::new(
            self.sink.library(),
            template.unwrap_or(self.main),
            headers().enumerate(),
        );
        let record = Node {
            start: node.start,
            ..shape.fill(&mut |column| entries[column].value.clone())
        };
        self.sink.record(stream, &record, false);
    }

    /// If a `$template` or `$block` is among some cells: the template that it names, if there is one.
    fn named_template<'n>(
        &mut self,
        mut cells: impl Iterator<Item = (&'n str, &'n Node<'n>)>,
    ) -> Option<Option<TemplateId>> {
        cells.find_map(|(header, cell)| match directive(header)? {
            "$template" => Some(self.sink.templates().load(cell.text()?.trim())),
            "$block" => Some(
                self.sink
                    .library()
                    .model
                    .block(cell.text()?.trim())
                    .map(|block| TemplateId(block.0)),
            ),
            _ => None,
        })
    }

    fn workbook(&mut self, file: &str, sheets: &[Sheet]) -> Result<(), Diagnostic> {
        let (chosen, mut tables) = (
            choose_sheets(self.sink, file, sheets, &self.options.sheets)?,
            Vec::new(),
        );
        for sheet in chosen {
            let named = self.template_of_sheet(file, sheet)?;
            let clues = Clues {
                is_known: &self.knows(named.unwrap_or(self.main)),
                row: None,
            };
            tables.extend(Table::of_sheet(file, sheet, clues)?.map(|table| (sheet, named, table)));
        }
        let has_records = tables
            .iter()
            .any(|(_, named, table)| named.is_some() || table.known > 0);
        let mapped = |table: &Table| -> HashSet<_> {
            table
                .headers
                .iter()
                .filter_map(|header| self.options.rename(header))
                .collect()
        };
        let all_mapped: Vec<_> = tables
            .iter()
            .filter(|entry| entry.1.is_none())
            .map(|entry| mapped(&entry.2))
            .collect();
        let is_chosen = !self.options.sheets.is_empty();
        let mut plan = Vec::new();
        for (sheet, named, table) in &tables {
            let (width, own) = (
                table
                    .headers
                    .iter()
                    .filter(|header| !header.is_empty())
                    .count(),
                mapped(table),
            );
            // A price list or a change log has the id column too, but not the rest, and columns of its own instead.
            let is_other_table = !own.is_empty()
                && table.known < width
                && all_mapped
                    .iter()
                    .any(|other| own.len() < other.len() && own.is_subset(other));
            let is_notes = has_records && named.is_none() && width == 1;
            let reason = match table.known {
                _ if is_chosen => None,
                0 if self.options.conventions.ignore_unknown || is_notes => {
                    Some("has no known column")
                }
                _ => (named.is_none() && is_other_table)
                    .then_some("has only some of the mapped columns"),
            };
            plan.push((sheet, named.unwrap_or(self.main), table, reason));
        }
        for (sheet, template, table, reason) in plan {
            let Some(reason) = reason else {
                self.table(table, template)?;
                continue;
            };
            let message = format!(
                "{file}: skipped the sheet {}, which {reason}",
                quoted(&sheet.name)
            );
            let help = "name the sheets to read with --sheet; if this one holds other records, \
                        name it after their template";
            self.sink
                .report(Diagnostic::new(Code::Skipped, message, help).warning());
        }
        Ok(())
    }

    /// The template that a sheet is named after.
    pub fn template_of_sheet(
        &mut self,
        file: &str,
        sheet: &Sheet,
    ) -> Result<Option<TemplateId>, Diagnostic> {
        let cells = sheet.rows.iter().take(50).flat_map(|row| &row.cells);
        let mut names = self
            .sink
            .templates()
            .first_names_like(&sheet.name, Some(self.main));
        if names.is_empty() {
            names = self
                .sink
                .templates()
                .names_like(&sheet.name, Some(self.main));
            // A template that came later takes no sheet that SPEC can read, unless the name has its context.
            let is_bare = |name: &String| {
                loosely(name.rsplit(':').next().unwrap_or(name)) == loosely(&sheet.name)
            };
            if names.first().is_some_and(is_bare) && self.is_for_main(file, sheet)? {
                return Ok(None);
            }
        }
        match &names[..] {
            [] => Ok(None),
            [name] => Ok(self.sink.templates().load(name)),
            // Rows that say what they are need no sheet name.
            _ if cells
                .filter_map(Node::text)
                .any(|text| matches!(directive(text), Some("$template" | "$block"))) =>
            {
                Ok(Some(self.main))
            }
            several => {
                let message = format!(
                    "{file}: the sheet {} could be {}",
                    quoted(&sheet.name),
                    several.join(" or ")
                );
                Err(Diagnostic::new(
                    Code::UnknownTemplate,
                    message,
                    "put the context in its name, with a dot or a space after it",
                ))
            }
        }
    }

    pub fn sheet(
        &mut self,
        file: &str,
        sheet: &Sheet,
        template: TemplateId,
    ) -> Result<(), Diagnostic> {
        let table = Table::of_sheet(
            file,
            sheet,
            Clues {
                is_known: &self.knows(template),
                row: None,
            },
        )?;
        table.map_or(Ok(()), |table| self.table(&table, template))
    }

    fn table(&mut self, table: &Table, template: TemplateId) -> Result<(), Diagnostic> {
        let mut stream = self.open(
            &table.source,
            table.size(),
            template,
            table.has_semicolons(),
        )?;
        for at in table
            .headers
            .iter()
            .filter_map(|header| self.options.rename(header))
        {
            self.renames_used[at] = true;
        }
        let width = table.width();
        let path = |column: usize| {
            table
                .headers
                .get(column)
                .map_or("", |header| self.options.path(header))
                .to_owned()
        };
        let paths: Vec<_> = (0..width).map(path).collect();
        let naming = (0..width)
            .filter(|&column| matches!(directive(&paths[column]), Some("$template" | "$block")))
            .collect();
        let mut columns = Columns {
            table,
            paths,
            naming,
            layouts: HashMap::default(),
        };
        let library = self.sink.library();
        let known: Vec<_> = (0..width)
            .filter(|&column| check_header(library, template, &columns.paths[column]).is_ok())
            .collect();
        let key = known.iter().copied().find(|&column| {
            columns.naming.is_empty() && is_key_path(library, template, &columns.paths[column])
        });
        // Unless rows name their own templates, an unknown header is wrong even over an empty column.
        if columns.naming.is_empty() {
            self.layout(&mut columns, template, table.header_offset, |column| {
                table
                    .headers
                    .get(column)
                    .is_some_and(|header| !header.is_empty())
            });
        }
        let outcome = table.read(
            &Reading {
                key,
                columns: known,
                last_row: None,
            },
            &mut |row| self.row(&mut stream, &mut columns, row),
        );
        outcome.hand_to(self.sink);
        self.close(&stream);
        Ok(())
    }

    /// How a template reads the columns. It reports, or skips, the unknown ones that are filled in the row at an offset.
    fn layout<'c>(
        &mut self,
        columns: &'c mut Columns,
        template: TemplateId,
        offset: u32,
        is_filled: impl Fn(usize) -> bool,
    ) -> &'c Layout {
        let (
            Columns {
                table,
                paths,
                layouts,
                ..
            },
            library,
        ) = (columns, self.sink.library());
        let layout = layouts.entry(template).or_insert_with(|| {
            let (known, unknown): (Vec<_>, Vec<_>) = (0..paths.len())
                .partition(|&column| check_header(library, template, &paths[column]).is_ok());
            let shape = Shape::new(
                library,
                template,
                known
                    .into_iter()
                    .map(|column| (column, paths[column].as_str())),
            );
            Layout {
                shape,
                unknown,
                has_unknown: false,
            }
        });
        let met: Vec<_> = layout
            .unknown
            .extract_if(.., |column| is_filled(*column))
            .collect();
        if self.options.conventions.ignore_unknown || met.is_empty() {
            self.skipped
                .extend(met.into_iter().map(|column| table.column_name(column)));
            return layout;
        }
        let (unnamed, named): (Vec<_>, Vec<_>) = met
            .into_iter()
            .partition(|&column| paths[column].is_empty());
        if let Some(&first) = named.first() {
            let named: Vec<_> = named.iter().map(|&column| paths[column].as_str()).collect();
            let finding = unknown_columns(
                library,
                template,
                &named,
                &self.options.draft_command(&table.source.name),
            );
            self.sink
                .report(finding.at(&table.span(offset + first as u32)));
            layout.has_unknown = true;
        }
        for column in unnamed {
            let finding = Diagnostic::new(
                Code::BadRow,
                "this column has a value but no header",
                "give it a header, or skip it with --ignore-unknown",
            );
            self.sink
                .report(finding.at(&table.span(offset + column as u32)));
        }
        layout
    }

    fn row(&mut self, stream: &mut Stream, columns: &mut Columns, row: &Row) {
        let (start, is_sheet) = (row.place.offset, columns.table.sheet().is_some());
        let naming = columns
            .naming
            .iter()
            .filter_map(|&column| Some((columns.paths[column].as_str(), row.cells.get(column)?)));
        let named = self.named_template(naming);
        // A row whose template is unknown has that reported, rather than each of its columns.
        let is_filled = |column: usize| named != Some(None) && !row.is_empty_at(column);
        let layout = self.layout(
            columns,
            named.flatten().unwrap_or(stream.template),
            start,
            is_filled,
        );
        // A short row of a text file has no offsets for the cells that it lacks.
        let absent =
            |column: usize| Node::at(start + if is_sheet { column as u32 } else { 0 }, Kind::Null);
        let record = layout.shape.record(start, &mut |column| {
            row.cells
                .get(column)
                .map_or_else(|| absent(column), Node::borrowed)
        });
        self.sink.record(stream, &record, layout.has_unknown);
    }
}
