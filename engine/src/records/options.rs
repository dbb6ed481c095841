//! How to read the data of a run.

use super::values::numbers::Decimal;
use crate::support::dates::DateOrder;
use crate::support::input::STANDARD_INPUT;
use crate::support::text::{Encoding, loosely};
use std::path::Path;

/// What the options of `engine run` say.
#[derive(Debug, Default, Clone)]
pub struct Options {
    pub format: Option<Format>,
    pub encoding: Option<Encoding>,
    /// Columns or keys, and the paths that they stand for.
    pub renames: Vec<(String, String)>,
    /// Paths, and the values for the records that lack them.
    pub settings: Vec<(String, String)>,
    pub conventions: Conventions,
    /// `KIND:COLUMN`.
    pub tree: Option<String>,
    pub root: Option<String>,
    pub sheets: Vec<String>,
    /// Fields of the header, and their values.
    pub header: Vec<(String, String)>,
    /// SPEC as the user wrote it, for help that shows a command.
    pub spec: String,
}

/// How one file, or one table, writes its values.
#[derive(Debug, Default, Clone, Copy)]
pub struct Conventions {
    pub ignore_unknown: bool,
    pub date_order: Option<DateOrder>,
    pub strict_dates: bool,
    pub decimal: Option<Decimal>,
    /// Semicolons stand between its cells, as they do where the decimal mark is a comma.
    pub has_semicolons: bool,
}

impl Options {
    /// The index of the rename that applies to a column or a key.
    pub fn rename(&self, header: &str) -> Option<usize> {
        let exact = self.renames.iter().position(|rename| rename.0 == header);
        exact.or_else(|| {
            self.renames
                .iter()
                .position(|rename| loosely(&rename.0) == loosely(header))
        })
    }

    /// The path that a column or a key stands for.
    pub fn path<'h>(&'h self, header: &'h str) -> &'h str {
        self.rename(header).map_or(header, |at| &self.renames[at].1)
    }

    /// The command that drafts a mapping for a file, ready for a shell.
    pub fn draft_command(&self, file: &str) -> String {
        let word = |text: &str| match text
            .chars()
            .all(|c| c.is_alphanumeric() || "/._-:+".contains(c))
        {
            true => text.to_owned(),
            false => format!("'{}'", text.replace('\'', r"'\''")),
        };
        format!(
            "engine map {} {}",
            word(&self.spec),
            word(if file == STANDARD_INPUT { "-" } else { file })
        )
    }
}

/// The format of a data file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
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
    /// A workbook: XLSX, XLS or ODS
    #[value(alias = "xls", alias = "ods")]
    Xlsx,
}

impl Format {
    pub(crate) fn of_name(name: &Path) -> Option<Format> {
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
    pub(crate) fn of_text(text: &str) -> Format {
        let first = text
            .lines()
            .map(str::trim)
            .find(|line| !line.is_empty() && !line.starts_with('#'))
            .unwrap_or("");
        let key = first.split_once(':').filter(|(key, rest)| {
            !key.contains([',', ';', '\t', ' ']) && (rest.is_empty() || rest.starts_with(' '))
        });
        if first.starts_with(['[', '{']) {
            Format::Json
        } else if first == "-"
            || first.starts_with("- ")
            || first.starts_with("---")
            || key.is_some()
        {
            Format::Yaml
        } else {
            Format::Csv
        }
    }
}
