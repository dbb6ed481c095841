//! The options of a run and of an extraction.

use crate::extract;
use crate::records::Options;
use crate::records::values::numbers::Decimal;
use crate::support::dates::DateOrder;
use crate::support::diagnostic::{Code, Diagnostic, Report, quoted};
use crate::support::text::Encoding;

/// How to read data. Each method is the option of `engine run` that has its name.
#[derive(Debug, Clone, Default)]
pub struct RunOptions(pub(super) Options);

impl RunOptions {
    /// The format to read, whatever a file's extension.
    pub fn input_format(mut self, format: crate::records::Format) -> Self {
        self.0.format = Some(format);
        self
    }

    /// The encoding of text files that have no byte order mark, such as `windows-1252`. It fails on an unknown name.
    pub fn encoding(mut self, name: &str) -> Result<Self, Report> {
        let unknown = || {
            Diagnostic::new(
                Code::Usage,
                format!("{} is no encoding", quoted(name)),
                Encoding::HELP,
            )
        };
        self.0.encoding = Some(Encoding::named(name).ok_or_else(unknown)?);
        Ok(self)
    }

    /// Reads a column or a key as a property.
    pub fn map(mut self, column: impl Into<String>, path: impl Into<String>) -> Self {
        self.0.renames.push((column.into(), path.into()));
        self
    }

    /// Gives a value to every record that lacks it.
    pub fn set(mut self, path: impl Into<String>, value: impl Into<String>) -> Self {
        self.0.settings.push((path.into(), value.into()));
        self
    }

    /// Links the rows as a tree. `layout` is `KIND:COLUMN`, as in `level:Level`.
    pub fn tree(mut self, layout: impl Into<String>) -> Self {
        self.0.tree = Some(layout.into());
        self
    }

    /// The id of one more record, the parent of all rows that have none.
    pub fn root(mut self, id: impl Into<String>) -> Self {
        self.0.root = Some(id.into());
        self
    }

    /// Reads only the sheets that fit this pattern, or another that is given so.
    pub fn sheet(mut self, pattern: impl Into<String>) -> Self {
        self.0.sheets.push(pattern.into());
        self
    }

    /// Gives a field of the header a value. `now` as the `timeStamp` reads the clock.
    pub fn header(mut self, key: impl Into<String>, value: impl Into<String>) -> Self {
        self.0.header.push((key.into(), value.into()));
        self
    }

    /// Skips unknown columns and keys, and says which.
    pub fn ignore_unknown(mut self, ignore: bool) -> Self {
        self.0.conventions.ignore_unknown = ignore;
        self
    }

    /// How to read a date such as 03/04/2024.
    pub fn date_order(mut self, order: DateOrder) -> Self {
        self.0.conventions.date_order = Some(order);
        self
    }

    /// Takes dates only in the standard's form.
    pub fn strict_dates(mut self, strict: bool) -> Self {
        self.0.conventions.strict_dates = strict;
        self
    }

    /// How to read a number such as 1.250.
    pub fn decimal(mut self, mark: Decimal) -> Self {
        self.0.conventions.decimal = Some(mark);
        self
    }
}

/// What to extract, and in which format. The default is the records of one spec, as JSON.
#[derive(Debug, Clone, Copy, Default)]
pub struct ExtractOptions {
    pub(super) all: bool,
    pub(super) format: extract::Format,
}

impl ExtractOptions {
    /// Takes the records of every template.
    pub fn all(self, all: bool) -> Self {
        ExtractOptions { all, ..self }
    }

    /// The format to write.
    pub fn format(self, format: extract::Format) -> Self {
        ExtractOptions { format, ..self }
    }
}
