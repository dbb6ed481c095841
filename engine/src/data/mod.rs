//! Data files as people keep them: their formats, their tables, and their ways to write dates, flags and numbers.

pub mod columns;
pub mod dates;
pub mod delimited;
pub mod scalars;
pub mod table;
pub mod workbook;

use crate::diagnostic::GridRow;
use crate::text::{Node, loosely};
use std::path::Path;

/// How to read the data of a run.
#[derive(Debug, Default, Clone)]
pub struct Options {
    pub format: Option<Format>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
    /// Columns or keys, and the paths that they stand for.
    pub renames: Vec<(String, String)>,
    /// Paths, and the values for the records that lack them.
    pub settings: Vec<(String, String)>,
    pub ignore_unknown: bool,
    pub date_order: Option<dates::DateOrder>,
    pub strict_dates: bool,
}

impl Options {
    /// The index of the rename that applies to a column or a key.
    pub fn rename(&self, header: &str) -> Option<usize> {
        let exact = self.renames.iter().position(|rename| rename.0 == header);
        exact.or_else(|| self.renames.iter().position(|rename| loosely(&rename.0) == loosely(header)))
    }

    /// The path that a column or a key stands for.
    pub fn path<'h>(&'h self, header: &'h str) -> &'h str {
        self.rename(header).map_or(header, |at| &self.renames[at].1)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// JSON or JSON Lines
    #[value(alias = "jsonl")]
    Json,
    /// YAML
    Yaml,
    /// A table with commas, semicolons or bars between its cells
    Csv,
    /// A table with tabs between its cells
    Tsv,
    /// An Excel workbook
    Xlsx,
}

impl Format {
    pub fn of_name(name: &Path) -> Option<Format> {
        Some(match name.extension()?.to_str()?.to_lowercase().as_str() {
            "json" | "jsonl" | "ndjson" => Format::Json,
            "yaml" | "yml" => Format::Yaml,
            "csv" => Format::Csv,
            "tsv" | "tab" => Format::Tsv,
            "xlsx" | "xlsm" | "xls" | "ods" => Format::Xlsx,
            _ => return None,
        })
    }

    /// For standard input, and for a name that does not tell.
    pub fn of_text(text: &str) -> Format {
        let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or("");
        let key = first
            .split_once(':')
            .filter(|(key, rest)| !key.contains([',', ';', '\t', ' ']) && (rest.is_empty() || rest.starts_with(' ')));
        if first.starts_with(['[', '{']) {
            Format::Json
        } else if first == "-" || first.starts_with("- ") || first.starts_with("---") || key.is_some() {
            Format::Yaml
        } else {
            Format::Csv
        }
    }
}

/// One row of a table.
#[derive(Debug, Clone)]
pub struct Row<'a> {
    pub place: GridRow,
    pub cells: Vec<Node<'a>>,
}

/// Text without the padding that spreadsheets and exports leave around it.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'))
}
