//! A data file, in whichever format it turns out to be.

use super::row::Sheet;
use super::workbook;
use crate::records::options::Format;
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::input::Input;
use crate::support::parallel;
use crate::support::text::{Encoding, Node, decode, json, yaml};
use std::sync::Arc;

/// A file of this many bytes is parsed on a second core.
pub const LARGE_FILE: usize = 1 << 18;

pub struct DataFile {
    pub name: String,
    pub content: Content,
    /// What there is to say about its encoding.
    pub findings: Vec<Diagnostic>,
}

pub enum Content {
    /// JSON or YAML.
    Documents(Arc<Source>, Format),
    /// Text, and the separator that its name suggests.
    Delimited(Arc<Source>, u8),
    Workbook(Vec<Sheet>),
}

impl DataFile {
    pub fn open(
        Input { name, bytes }: Input,
        format: Option<Format>,
        encoding: Option<Encoding>,
    ) -> Result<DataFile, Diagnostic> {
        let (format, mut findings) = (format.or(Format::of_name(name.as_ref())), Vec::new());
        if format == Some(Format::Xlsx) || workbook::is_workbook(&bytes) {
            return Ok(DataFile {
                content: Content::Workbook(workbook::read(&name, &bytes)?),
                name,
                findings,
            });
        }
        let source = decode::decode(&name, bytes, encoding, &mut findings)?;
        if source.text.trim().is_empty() {
            let help = "check that it was saved, or that the command before the pipe worked";
            return Err(Diagnostic::new(
                Code::Syntax,
                format!("{name} is empty"),
                help,
            ));
        }
        let content = match format.unwrap_or_else(|| Format::of_text(&source.text)) {
            format @ (Format::Json | Format::Yaml) => Content::Documents(source, format),
            Format::Tsv => Content::Delimited(source, b'\t'),
            _ => Content::Delimited(source, b','),
        };
        Ok(DataFile {
            name,
            content,
            findings,
        })
    }

    /// The name without its folder.
    pub fn short_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// The name without its folder and its extension.
    pub fn stem(&self) -> &str {
        self.short_name()
            .rsplit_once('.')
            .map_or(self.short_name(), |parts| parts.0)
    }
}

/// Uses each item of a top-level list, and each other top-level value.
pub fn each_document<'s>(
    source: &'s Arc<Source>,
    format: Format,
    consume: impl FnMut(&Node<'s>),
) -> Result<(), Diagnostic> {
    let parse = |emit: &mut dyn FnMut(Node<'s>)| match format {
        Format::Json => json::read(source, emit),
        // The closure shortens the nodes' lifetime, which is static.
        #[expect(clippy::redundant_closure)]
        _ => yaml::read(source, true, |node| emit(node)),
    };
    parallel::pipe(source.text.len() > LARGE_FILE, parse, consume)
}
