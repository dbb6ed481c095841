//! One table of a draft, as it grows.

use super::sample::{Column, Sample};
use super::wanted::Wanted;
use foldhash::HashMap;
use indexmap::IndexSet;

/// One key of a table, or of its `columns` or `set`, with the reason for it.
pub struct Line {
    pub key: String,
    /// As YAML. `None` is undecided.
    pub value: Option<String>,
    pub reason: String,
}

pub struct Drafted<'d> {
    pub sample: &'d Sample,
    pub wanted: &'d Wanted,
    pub keys: Vec<Line>,
    pub columns: Vec<Line>,
    pub settings: Vec<Line>,
    /// The columns that something reads.
    pub used: IndexSet<usize>,
    /// The column of each property that has one.
    pub given: HashMap<usize, usize>,
    /// The columns that hold the record's key and its parent's.
    pub id: Option<usize>,
    pub parent: Option<usize>,
    pub has_path: bool,
}

/// Text as a YAML scalar that may stand inside brackets.
pub fn yaml(text: &str) -> String {
    let is_plain = text.starts_with(|c: char| c.is_alphabetic() || c == '$')
        && !text.ends_with(' ')
        && !text.eq_ignore_ascii_case("null")
        && text != "rest"
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || " ._-/()$".contains(c));
    if is_plain {
        text.to_owned()
    } else {
        serde_json::Value::from(text).to_string()
    }
}

pub fn yaml_list(texts: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", texts.into_iter().collect::<Vec<_>>().join(", "))
}

impl Line {
    pub fn new(key: &str, value: String, reason: impl Into<String>) -> Line {
        Line {
            key: key.to_owned(),
            value: Some(value),
            reason: reason.into(),
        }
    }

    pub fn undecided(key: &str, reason: impl Into<String>) -> Line {
        Line {
            key: key.to_owned(),
            value: None,
            reason: reason.into(),
        }
    }
}

impl<'d> Drafted<'d> {
    pub fn new(sample: &'d Sample, wanted: &'d Wanted) -> Self {
        let (keys, columns, settings, used, given) = Default::default();
        Drafted {
            sample,
            wanted,
            keys,
            columns,
            settings,
            used,
            given,
            id: None,
            parent: None,
            has_path: false,
        }
    }

    pub fn column(&self, at: usize) -> &'d Column {
        &self.sample.columns[at]
    }

    /// A column as a mapping names it. One whose header is repeated is named by its letter.
    pub fn name(&self, at: usize) -> String {
        let name = &self.column(at).name;
        yaml(
            name.rsplit_once(" (")
                .and_then(|(_, last)| last.strip_suffix(')'))
                .filter(|last| last.starts_with("column "))
                .unwrap_or(name),
        )
    }

    pub fn names(&self, columns: &[usize]) -> String {
        columns
            .iter()
            .map(|&at| self.name(at))
            .collect::<Vec<_>>()
            .join(" or ")
    }

    /// The columns that have values, that nothing reads yet, and that pass a test.
    pub fn free(&self, test: impl Fn(&Column) -> bool) -> Vec<usize> {
        (0..self.sample.columns.len())
            .filter(|at| {
                !self.used.contains(at) && !self.column(*at).is_empty() && test(self.column(*at))
            })
            .collect()
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.keys.iter().any(|line| line.key == key)
    }

    /// Gives a property a column. `options` are more keys of the column's map.
    pub fn give(
        &mut self,
        property: usize,
        column: usize,
        options: &str,
        reason: impl Into<String>,
    ) {
        let value = if options.is_empty() {
            self.name(column)
        } else {
            format!("{{column: {}, {options}}}", self.name(column))
        };
        self.columns.push(Line::new(
            &self.wanted.properties[property].path,
            value,
            reason,
        ));
        self.used.insert(column);
        self.given.insert(property, column);
    }
}
