//! The differences between two exchange files, as data and as text.

use super::text::printable;
use serde::Serialize;
use std::fmt;
use std::io::{self, Write};

/// What has become of something.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ChangeKind {
    /// Only the new file has it.
    Added,
    /// Only the old file has it.
    Removed,
    /// It has another value.
    Changed,
    /// It stands under another parent.
    Moved,
}

/// One difference. It displays as a sentence.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Change {
    /// What has happened.
    pub kind: ChangeKind,
    /// What it has happened to: an id, or for a link `CHILD in PARENT`.
    pub subject: String,
    /// The block of the subject.
    pub block: String,
    /// The part of the subject that differs, if not all of it does.
    pub property: Option<String>,
    /// The old value, or the old parent.
    pub from: Option<String>,
    /// The new value, or the new parent.
    pub to: Option<String>,
    /// Where it stands in the old file.
    pub old_line: Option<usize>,
    /// Where it stands in the new file.
    pub new_line: Option<usize>,
    /// The sentence.
    pub text: String,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&printable(&self.text))
    }
}

/// How two exchange files differ. [`Engine::diff`](crate::Engine::diff) gives it.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Changes {
    /// The differences between their objects.
    pub changes: Vec<Change>,
    /// Those between their headers, which do not make the files differ.
    pub header: Vec<Change>,
}

impl Changes {
    /// Writes a line for each.
    pub fn write_text(&self, mut out: impl Write) -> io::Result<()> {
        self.header
            .iter()
            .try_for_each(|change| writeln!(out, "({change})"))?;
        self.changes
            .iter()
            .try_for_each(|change| writeln!(out, "{change}"))
    }

    /// Writes them as one JSON object.
    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        serde_json::to_writer_pretty(&mut out, self)?;
        writeln!(out)
    }
}
