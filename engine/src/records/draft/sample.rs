//! The cells of a table, column by column.

use super::wanted::Wanted;
use crate::library::Library;
use crate::records::formats::{Content, DataFile, Sheet, each_document};
use crate::records::mapping::{documents, tree};
use crate::records::options::Format;
use crate::records::table::{Clues, Reading, Table};
use crate::support::diagnostic::{Diagnostic, Source, column_letters};
use crate::support::text::{Kind, Node, Style, loosely, trim};
use foldhash::HashSet;
use indexmap::IndexSet;
use std::sync::Arc;

/// What people write in a cell that they mean to be empty.
const PLACEHOLDERS: [&str; 14] = [
    "-", "--", "---", "–", "—", "n/a", "n.a.", "null", "none", "nan", "(blank)", "(none)", "k.a.",
    "\\n",
];

#[derive(Default)]
pub struct Column {
    pub name: String,
    /// A placeholder is no value.
    pub cells: Vec<Option<String>>,
    pub placeholders: IndexSet<String>,
    pub indents: Vec<usize>,
    /// Whether its numbers are written as text, so that their decimal mark is to be told.
    pub is_typed: bool,
}

#[derive(Default)]
pub struct Sample {
    /// The file's name, without and with its extension.
    pub stem: String,
    pub file: String,
    pub sheet: Option<String>,
    pub records: Option<String>,
    pub nested: Option<String>,
    pub columns: Vec<Column>,
    /// The texts of the rows above the header.
    pub title: Vec<String>,
}

impl Column {
    fn add(&mut self, cell: Option<&Node>, indent: usize) {
        let text = cell
            .and_then(|cell| cell.items().first()?.written())
            .map(trim)
            .filter(|text| !text.is_empty());
        let is_placeholder = text.is_some_and(|text| {
            PLACEHOLDERS
                .iter()
                .any(|known| known.eq_ignore_ascii_case(text))
        });
        self.placeholders
            .extend(text.filter(|_| is_placeholder).map(str::to_owned));
        self.cells
            .push(text.filter(|_| !is_placeholder).map(str::to_owned));
        self.indents
            .push(indent + text.map_or(0, |text| tree::leaders(text).0));
        self.is_typed |= matches!(
            cell,
            Some(Node {
                kind: Kind::Scalar(_, Style::Cell | Style::Quoted),
                ..
            })
        );
    }

    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().flatten().map(String::as_str)
    }

    pub fn distinct(&self) -> HashSet<&str> {
        self.values().collect()
    }

    pub fn is_empty(&self) -> bool {
        self.values().next().is_none()
    }

    /// The share of its values that pass a test.
    pub fn share(&self, test: impl Fn(&str) -> bool) -> f64 {
        self.values().filter(|value| test(value)).count() as f64
            / self.values().count().max(1) as f64
    }

    pub fn all(&self, test: impl Fn(&str) -> bool) -> bool {
        !self.is_empty() && self.values().all(test)
    }

    /// Whether it only numbers the rows or their positions, as 1, 2, 3 or 10, 20, 30 or 1.1, 1.2 do.
    pub fn is_numbering(&self) -> bool {
        self.all(|value| {
            value
                .split('.')
                .all(|step| step.len() <= 4 && step.parse::<u16>().is_ok())
        })
    }
}

impl Sample {
    fn new(file: &DataFile) -> Sample {
        Sample {
            stem: file.stem().to_owned(),
            file: file.short_name().to_owned(),
            ..Sample::default()
        }
    }

    pub fn row_count(&self) -> usize {
        self.columns.first().map_or(0, |column| column.cells.len())
    }

    /// The table of a text file, or that of one sheet.
    pub fn of_table(
        file: &DataFile,
        sheet: Option<&Sheet>,
        wanted: &Wanted,
        library: &Library,
    ) -> Result<Option<Sample>, Diagnostic> {
        let clues = Clues {
            is_known: &|header| wanted.knows(header) || wanted.is_path(library, header),
            row: None,
        };
        let table = match (&file.content, sheet) {
            (_, Some(sheet)) => Table::of_sheet(&file.name, sheet, clues)?,
            (Content::Delimited(source, usual), _) => Table::of_text(source, *usual, clues)?,
            _ => None,
        };
        let Some(table) = table else { return Ok(None) };
        let mut sample = Sample {
            sheet: sheet.map(|sheet| sheet.name.clone()),
            title: table.title(),
            ..Sample::new(file)
        };
        for column in 0..table.width() {
            let name = table.column_name(column);
            let is_repeated = table
                .headers
                .iter()
                .filter(|other| loosely(other) == loosely(&name))
                .count()
                > 1;
            sample.columns.push(Column {
                name,
                ..Column::default()
            });
            sample.columns[column]
                .name
                .extend(is_repeated.then(|| format!(" (column {})", column_letters(column))));
        }
        let headers = wanted
            .key
            .map_or(&[][..], |key| &wanted.properties[key].headers);
        let key = (0..table.headers.len())
            .filter_map(|column| {
                Some((
                    super::wanted::rank(headers, &table.headers[column])?,
                    column,
                ))
            })
            .min();
        table.read(
            &Reading {
                key: key.map(|key| key.1),
                ..Reading::default()
            },
            &mut |row| {
                for (at, column) in sample.columns.iter_mut().enumerate() {
                    column.add(row.cells.get(at), row.indent(at));
                }
            },
        );
        let mut headers = table.headers.iter();
        sample.columns.retain(|column| {
            headers.next().is_some_and(|header| !header.is_empty()) | !column.is_empty()
        });
        Ok(Some(sample))
    }

    pub fn of_documents(
        file: &DataFile,
        source: &Arc<Source>,
        format: Format,
        wanted: &Wanted,
    ) -> Result<Sample, Diagnostic> {
        let (mut all, mut sample) = (Vec::new(), Sample::new(file));
        each_document(source, format, |node| all.push(node.clone()))?;
        let is_record = |node: &Node| {
            node.entries()
                .iter()
                .any(|entry| entry.value.text().is_some() && wanted.knows(&entry.key))
        };
        // The records that a record holds have keys like its own.
        let nests = |record: &Node| {
            let shared = |inner: &Node| {
                inner
                    .entries()
                    .iter()
                    .filter(|entry| {
                        entry.value.text().is_some()
                            && record.get(&entry.key).is_some()
                            && wanted.knows(&entry.key)
                    })
                    .count()
            };
            let is_alike = |inner: &Node| {
                shared(inner) > 1
                    || (shared(inner) == 1
                        && inner.get("value").is_none()
                        && inner
                            .entries()
                            .iter()
                            .filter(|entry| entry.value.text().is_some())
                            .count()
                            <= 2)
            };
            record
                .entries()
                .iter()
                .find(|entry| {
                    matches!(&entry.value.kind, Kind::List(items)
                    if items.iter().any(is_alike))
                })
                .map(|entry| entry.key.to_string())
        };
        if let [only] = &all[..]
            && nests(only).is_none()
        {
            let mut lists = Vec::new();
            find_lists(only, "", &mut lists);
            let best = lists.into_iter().filter(|(_, node)| {
                node.items().iter().any(is_record)
                    && (node.entries().is_empty() || nests(node).is_some())
            });
            sample.records = best
                .min_by_key(|(_, node)| std::cmp::Reverse(node.items().len()))
                .map(|found| found.0);
        }
        sample.nested = documents::records(&all, sample.records.as_deref(), None)
            .iter()
            .find_map(|record| nests(record.node));
        let records = documents::records(&all, sample.records.as_deref(), sample.nested.as_deref());
        for name in documents::columns(&records, sample.nested.as_deref()).into_keys() {
            let mut column = Column::default();
            records
                .iter()
                .for_each(|record| column.add(Some(&documents::cell(record.node, &name)), 0));
            sample.columns.push(Column { name, ..column });
        }
        Ok(sample)
    }
}

/// Adds the lists and maps under a map, each with its path.
fn find_lists<'n>(node: &'n Node<'n>, path: &str, found: &mut Vec<(String, &'n Node<'n>)>) {
    for entry in node
        .entries()
        .iter()
        .filter(|entry| entry.value.text().is_none())
    {
        let path = if path.is_empty() {
            entry.key.to_string()
        } else {
            format!("{path}.{}", entry.key)
        };
        found.push((path.clone(), &entry.value));
        find_lists(&entry.value, &path, found);
    }
}
