//! Gives each file, and each sheet, to the tables of a mapping that read it.

use super::cells::Getter;
use super::definition::{Layout, Mapping};
use super::documents;
use super::fields::{Field, Fields};
use super::plan::Plan;
use super::rows::{Cells, Rows};
use super::shapes::Shapes;
use crate::records::choice::{is_named, name_unread_sheets, unknown_columns};
use crate::records::formats::{Content, DataFile, Sheet, each_document};
use crate::records::options::{Format, Options};
use crate::records::plain::Plain;
use crate::records::shape::directive;
use crate::records::sink::Sink;
use crate::records::table::{Clues, Reading, Table};
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, listed, quoted};
use crate::support::input::{Input, STANDARD_INPUT};
use crate::support::text::{Kind, Node, Style, fits_pattern, loosely};
use foldhash::HashSet;
use indexmap::IndexSet;
use std::sync::Arc;

pub struct MappedFiles<'m> {
    sink: &'m mut dyn Sink,
    options: &'m Options,
    plans: &'m [Plan],
    is_short_form: bool,
    /// How many records each table has read.
    counts: Vec<usize>,
}

/// A table of the mapping, and the table of a file that it reads.
struct Match<'t> {
    index: usize,
    plan: Plan,
    table: Table<'t>,
}

fn text(text: &str, start: u32) -> Node<'_> {
    Node::at(
        start,
        if text.is_empty() {
            Kind::Null
        } else {
            Kind::Scalar(text.into(), Style::Cell)
        },
    )
}

fn headers<'f>(table: &Table, span: &'f dyn Fn(usize) -> Span) -> Fields<'f> {
    Fields {
        names: (0..table.width())
            .map(|column| table.headers.get(column).cloned().unwrap_or_default())
            .collect(),
        span,
        are_paths: false,
    }
}

fn says_what_it_is(key: &str) -> bool {
    matches!(directive(key), Some("$template" | "$block"))
}

impl MappedFiles<'_> {
    pub fn read(
        sink: &mut dyn Sink,
        mut mapping: Mapping,
        inputs: impl IntoIterator<Item = Input>,
        options: &Options,
    ) -> Result<(), Diagnostic> {
        mapping.apply(options)?;
        let mut findings = Vec::new();
        let plans: Vec<_> = mapping
            .tables
            .iter()
            .filter_map(|table| Plan::new(sink.templates(), table, &mut findings))
            .collect();
        findings
            .into_iter()
            .for_each(|finding| sink.report(finding));
        if plans.len() < mapping.tables.len() {
            sink.lose_data();
            return Ok(());
        }
        let mut files = MappedFiles {
            sink,
            options,
            plans: &plans,
            is_short_form: mapping.is_short_form,
            counts: vec![0; plans.len()],
        };
        for input in inputs {
            if let Err(finding) = files.file(input) {
                files.sink.report(finding);
                files.sink.lose_data();
            }
        }
        let idle = plans
            .iter()
            .zip(&files.counts)
            .filter(|(_, count)| **count == 0 && !files.sink.has_failed());
        for (plan, _) in idle.collect::<Vec<_>>() {
            let help = "pass its file too; or correct its `file`, `sheet`, `records` or `where`";
            let message = format!("the table of {} reads no record", plan.table.template.text);
            files.sink.report(
                Diagnostic::new(Code::Skipped, message, help).at(&plan.table.template.span),
            );
        }
        Ok(())
    }

    fn file(&mut self, input: Input) -> Result<(), Diagnostic> {
        let name = input.name.replace('\\', "/");
        let short = name.rsplit('/').next().unwrap_or_default();
        let fits = |pattern: &String| {
            [
                short,
                short.rsplit_once('.').map_or(short, |parts| parts.0),
                &name,
            ]
            .iter()
            .any(|name| fits_pattern(name, pattern))
        };
        // Standard input has no name to go by.
        let wants = |plan: &Plan| {
            plan.table.files.is_empty()
                || name == STANDARD_INPUT
                || plan.table.files.iter().any(fits)
        };
        let plans: Vec<_> = (0..self.plans.len())
            .filter(|&index| wants(&self.plans[index]))
            .collect();
        let encoding = plans
            .iter()
            .find_map(|&index| self.plans[index].table.encoding)
            .or(self.options.encoding);
        let file = DataFile::open(input, self.options.format, encoding)?;
        let is_read = match &file.content {
            Content::Documents(source, format) => self.documents(&file, source, *format, &plans)?,
            Content::Delimited(source, usual) => {
                self.tables(&file, &plans, |clues| Table::of_text(source, *usual, clues))?
            }
            Content::Workbook(sheets) => self.workbook(&file, sheets, &plans)?,
        };
        if is_read {
            return Ok(());
        }
        let wanted: IndexSet<_> = plans
            .iter()
            .flat_map(|&index| &self.plans[index].inputs.0)
            .map(|input| &input.text)
            .collect();
        let help = match wanted.is_empty() {
            true => {
                "add a table for it, let a table's `file` fit its name, or leave it out".to_owned()
            }
            false => format!(
                "no header of it is among {}; see to `sheet`, `records` and `headerRow`, or draft \
                 a mapping with `{}`",
                listed(wanted),
                self.draft_command(&file, plans[0])
            ),
        };
        Err(Diagnostic::new(
            Code::Skipped,
            format!("no table of the mapping reads {}", file.name),
            help,
        ))
    }

    fn draft_command(&self, file: &DataFile, index: usize) -> String {
        let spec = if self.is_short_form {
            &self.options.spec
        } else {
            &self.plans[index].table.template.text
        };
        Options {
            spec: spec.clone(),
            ..Options::default()
        }
        .draft_command(&file.name)
    }

    /// Reads records that say themselves what they are, as a run without a mapping does.
    fn as_plain(
        &mut self,
        read: impl FnOnce(&mut Plain) -> Result<(), Diagnostic>,
    ) -> Result<bool, Diagnostic> {
        let options = Options {
            conventions: self.options.conventions,
            spec: self.options.spec.clone(),
            ..Options::default()
        };
        read(&mut Plain::new(
            self.sink,
            &options,
            self.plans[0].template,
        )?)
        .map(|()| true)
    }

    fn workbook(
        &mut self,
        file: &DataFile,
        sheets: &[Sheet],
        plans: &[usize],
    ) -> Result<bool, Diagnostic> {
        let (mut unread, mut is_read) = (Vec::new(), false);
        for sheet in sheets.iter().filter(|sheet| !sheet.rows.is_empty()) {
            let main = self.plans[0].template;
            let named = self
                .sink
                .templates()
                .first_names_like(&sheet.name, Some(main));
            let is_other = self.is_short_form
                && self.options.sheets.is_empty()
                && !sheet.hidden
                && named.len() == 1;
            if let Some(other) = is_other
                .then(|| self.sink.templates().load(&named[0]))
                .flatten()
                .filter(|&other| other != main)
            {
                is_read |= self.as_plain(|plain| {
                    plain
                        .sheet(&file.name, sheet, other)
                        .map(|()| plain.name_skipped(&file.name))
                })?;
                continue;
            }
            let wants = |&index: &usize| match &self.plans[index].table.sheets[..] {
                [] => !sheet.hidden,
                patterns => is_named(sheet, patterns),
            };
            let plans: Vec<_> = plans.iter().copied().filter(wants).collect();
            if self.tables(file, &plans, |clues| {
                Table::of_sheet(&file.name, sheet, clues)
            })? {
                is_read = true;
            } else {
                unread.push(sheet);
            }
        }
        name_unread_sheets(self.sink, &file.name, &unread);
        Ok(is_read)
    }

    /// Reads one text file or one sheet with each of the plans that it concerns.
    fn tables<'t>(
        &mut self,
        file: &DataFile,
        plans: &[usize],
        find: impl Fn(Clues) -> Result<Option<Table<'t>>, Diagnostic>,
    ) -> Result<bool, Diagnostic> {
        let (library, mut matches) = (self.sink.library(), Vec::new());
        for &index in plans {
            let plan = &self.plans[index];
            let Some(table) = find(Clues {
                is_known: &|header| plan.knows(library, header),
                row: plan.table.header_row,
            })?
            else {
                continue;
            };
            let span = |column| table.header_span(column);
            let fields = headers(&table, &span);
            let has_inputs = plan
                .inputs
                .0
                .iter()
                .any(|input| !fields.find(&input.text).is_empty());
            let is_self_describing = !has_inputs
                && table.sheet().is_none()
                && table.headers.iter().any(|header| says_what_it_is(header));
            if fields.concern(library, plan) && !is_self_describing {
                matches.push(Match {
                    index,
                    plan: fields.complete(library, plan, self.is_short_form),
                    table,
                });
            }
        }
        let Some(first) = matches.first() else {
            let table = matches!(file.content, Content::Delimited(..))
                .then(|| {
                    find(Clues {
                        is_known: &says_what_it_is,
                        row: None,
                    })
                })
                .transpose()?;
            return if table.flatten().is_some_and(|table| table.known > 0) {
                self.as_plain(|plain| plain.file(file))
            } else {
                Ok(false)
            };
        };
        file.findings
            .iter()
            .for_each(|finding| self.sink.report(first.table.at_cell(finding.clone())));
        let span = |column| first.table.header_span(column);
        let mut unread = headers(&first.table, &span)
            .unread(&matches.iter().map(|found| &found.plan).collect::<Vec<_>>());
        let mut filled = HashSet::default();
        for found in &matches {
            self.table(file, found, &unread, &mut filled)?;
        }
        // A column with neither a header nor a value is none.
        unread.retain(|column| {
            filled.contains(column)
                || first
                    .table
                    .headers
                    .get(*column)
                    .is_some_and(|header| !header.is_empty())
        });
        let names: Vec<_> = unread
            .iter()
            .map(|&column| first.table.column_name(column))
            .collect();
        self.report_unread(
            file,
            first.index,
            &names,
            unread.first().map(|&column| span(column)),
        );
        Ok(true)
    }

    fn report_unread(
        &mut self,
        file: &DataFile,
        index: usize,
        names: &[String],
        span: Option<Span>,
    ) {
        let (Some(span), command) = (span, self.draft_command(file, index)) else {
            return;
        };
        let finding = if self.options.conventions.ignore_unknown {
            Diagnostic::new(
                Code::Skipped,
                format!("{}: ignored the unknown {}", file.name, listed(names)),
                "--map gives a column its property",
            )
            .note()
        } else if self.is_short_form {
            let names: Vec<_> = names.iter().map(String::as_str).collect();
            unknown_columns(
                self.sink.library(),
                self.plans[index].template,
                &names,
                &command,
            )
            .at(&span)
        } else {
            let help = format!(
                "give each a property under `columns`, or list it under `ignore`; `{command}` \
                 drafts a mapping anew"
            );
            Diagnostic::new(
                Code::UnknownProperty,
                format!("the mapping does not read {}", listed(names)),
                help,
            )
            .at(&span)
        };
        self.sink.report(finding);
    }

    /// Where the inputs of a plan are, unless some are missing, which is reported.
    fn locate(&mut self, fields: &Fields, plan: &Plan, what: &str) -> Option<Vec<Field>> {
        let missing = match fields.locate(plan, what) {
            Ok(located) => return Some(located),
            Err(missing) => missing,
        };
        missing
            .into_iter()
            .for_each(|finding| self.sink.report(finding));
        self.sink.lose_data();
        None
    }

    /// `filled` gets those of the `unread` columns that hold a value.
    fn table(
        &mut self,
        file: &DataFile,
        Match { index, plan, table }: &Match,
        unread: &[usize],
        filled: &mut HashSet<usize>,
    ) -> Result<(), Diagnostic> {
        let (span, sheet) = (
            |column| table.header_span(column),
            table.sheet().map_or("", |sheet| &sheet.name),
        );
        let what = if sheet.is_empty() {
            file.name.clone()
        } else {
            format!("{}, sheet {},", file.name, quoted(sheet))
        };
        let Some(fields) = self.locate(&headers(table, &span), plan, &what) else {
            // Going through the table is what gives its cells their places.
            table.read(&Reading::default(), &mut |_| ());
            return Ok(());
        };
        let columns = |input: usize| {
            if let Field::Columns(columns) = &fields[input] {
                &columns[..]
            } else {
                &[]
            }
        };
        let column = |getter: &Getter| columns(getter.input()?).first().copied();
        let key = plan
            .key(self.sink.library())
            .map(|key| &plan.targets[key].getter);
        let key = key.or(plan.layout.as_ref().and_then(|layout| {
            layout
                .columns()
                .first()
                .filter(|_| !matches!(layout, Layout::Parent(_)))
        }));
        let key = key.filter(|key| {
            !key.input()
                .is_some_and(|input| plan.fill_down.contains(&input))
        });
        let level = if let Some(Layout::Level(level)) = &plan.layout {
            column(level)
        } else {
            None
        };
        let reading = Reading {
            key: key.and_then(column),
            columns: (0..fields.len()).flat_map(columns).copied().collect(),
            last_row: plan.table.last_row,
        };
        let shapes = Shapes::new(self.sink.library(), plan);
        let mut rows = Rows::open(
            self.sink,
            plan,
            &shapes,
            &table.source,
            table.size(),
            table.has_semicolons(),
        )?;
        let outcome = table.read(&reading, &mut |row| {
            let start = row.place.offset;
            let absent = |column: usize| {
                Node::at(
                    start + if sheet.is_empty() { 0 } else { column as u32 },
                    Kind::Null,
                )
            };
            let cell = |&column: &usize| {
                row.cells
                    .get(column)
                    .map_or_else(|| absent(column), Node::borrowed)
            };
            let cells = fields.iter().map(|field| match field {
                Field::Columns(columns) if columns.len() == 1 => cell(&columns[0]),
                Field::Columns(columns) => {
                    Node::list(cell(&columns[0]).start, columns.iter().map(cell))
                }
                Field::File => text(file.stem(), start),
                Field::Sheet => text(sheet, start),
                Field::Row => text(&row.place.number.to_string(), start).into_owned(),
            });
            filled.extend(unread.iter().filter(|&&column| !row.is_empty_at(column)));
            rows.add(
                self.sink,
                Cells {
                    start,
                    cells: cells.collect(),
                    indent: level.map_or(0, |level| row.indent(level)),
                    around: None,
                },
            );
        });
        outcome.hand_to(self.sink);
        self.counts[*index] += rows.close(self.sink);
        Ok(())
    }

    fn documents(
        &mut self,
        file: &DataFile,
        source: &Arc<Source>,
        format: Format,
        plans: &[usize],
    ) -> Result<bool, Diagnostic> {
        let mut all = Vec::new();
        each_document(source, format, |node| all.push(node.clone()))?;
        let main = &self.sink.library()[self.plans[0].template].name;
        let is_other = |node: &Node| {
            node.entries()
                .iter()
                .any(|entry| says_what_it_is(&entry.key) && entry.value.text() != Some(main))
        };
        let (others, own): (Vec<_>, Vec<_>) = all.into_iter().partition(is_other);
        file.findings
            .iter()
            .for_each(|finding| self.sink.report(finding.clone()));
        let mut is_read =
            !others.is_empty() && self.as_plain(|plain| plain.some_documents(source, &others))?;
        let mut matches = Vec::new();
        for &index in plans {
            let plan = &self.plans[index];
            let nested = if let Some(Layout::Nested(key)) = &plan.layout {
                Some(key.as_str())
            } else {
                None
            };
            let path = plan.table.records.as_ref().map(|path| path.text.as_str());
            let records = documents::records(&own, path, nested);
            let columns = documents::columns(&records, nested);
            let span =
                |column: usize| source.span(columns[column] as usize..columns[column] as usize);
            let fields = Fields {
                names: columns.keys().cloned().collect(),
                span: &span,
                are_paths: true,
            };
            if fields.concern(self.sink.library(), plan) {
                let plan = fields.complete(self.sink.library(), plan, self.is_short_form);
                self.records(file, source, (index, &plan), &fields, &records)?;
                matches.push((index, plan, path, columns));
            }
        }
        is_read = !matches.is_empty() || (is_read && own.is_empty());
        for (index, _, path, columns) in &matches {
            let sharing: Vec<_> = matches
                .iter()
                .filter(|other| other.2 == *path)
                .map(|other| &other.1)
                .collect();
            let span =
                |column: usize| source.span(columns[column] as usize..columns[column] as usize);
            let fields = Fields {
                names: columns.keys().cloned().collect(),
                span: &span,
                are_paths: true,
            };
            let unread = fields.unread(&sharing);
            let names: Vec<_> = unread
                .iter()
                .map(|&column| fields.names[column].clone())
                .collect();
            self.report_unread(
                file,
                *index,
                &names,
                unread.first().map(|&column| span(column)),
            );
        }
        Ok(is_read)
    }

    fn records(
        &mut self,
        file: &DataFile,
        source: &Arc<Source>,
        (index, plan): (usize, &Plan),
        fields: &Fields,
        records: &[documents::Nested],
    ) -> Result<(), Diagnostic> {
        let Some(located) = self.locate(fields, plan, &file.name) else {
            return Ok(());
        };
        // A name that fits a key only loosely is looked up as that key is written.
        let path = |input: usize, columns: &[usize]| {
            let name = plan.inputs.0[input].text.as_str();
            columns
                .first()
                .map(|&column| fields.names[column].as_str())
                .filter(|key| loosely(key) == loosely(name))
                .unwrap_or(name)
        };
        let paths: Vec<_> = located
            .iter()
            .enumerate()
            .map(|(input, field)| {
                if let Field::Columns(columns) = field {
                    path(input, columns)
                } else {
                    ""
                }
            })
            .collect();
        let shapes = Shapes::new(self.sink.library(), plan);
        let (mut rows, mut placed) = (
            Rows::open(self.sink, plan, &shapes, source, source.text.len(), false)?,
            Vec::new(),
        );
        for (number, record) in (1_u32..).zip(records) {
            let start = record.node.start;
            let cells: Vec<_> = located
                .iter()
                .zip(&paths)
                .map(|(field, path)| match field {
                    Field::Columns(_) => documents::cell(record.node, path),
                    Field::File => text(file.stem(), start),
                    Field::Sheet => text("", start),
                    Field::Row => text(&number.to_string(), start).into_owned(),
                })
                .collect();
            placed.push(rows.add(
                self.sink,
                Cells {
                    start,
                    cells,
                    indent: 0,
                    around: record.parent.map(|parent| placed[parent]),
                },
            ));
        }
        self.counts[index] += rows.close(self.sink);
        Ok(())
    }
}
