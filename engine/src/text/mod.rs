//! Bytes to text, and text to a tree of lists, maps and scalars. Specs and data both come in this way.

pub mod decode;
pub mod entities;
pub mod fields;
pub mod json;
pub mod yaml;

use crate::diagnostic::{Code, Diagnostic, Source, Span};
use crate::limits;
use std::borrow::Cow;
use std::sync::Arc;

/// A value as it was written. Scalars stay text until it is known what is wanted of them.
#[derive(Debug, Clone, Default)]
pub struct Node<'a> {
    pub start: u32,
    pub end: u32,
    pub kind: Kind<'a>,
}

#[derive(Debug, Clone, Default)]
pub enum Kind<'a> {
    #[default]
    Null,
    Scalar(Cow<'a, str>, Style),
    List(Vec<Node<'a>>),
    Map(Vec<Entry<'a>>),
    /// A cell that has no usable value, and why. It is an error only if its column is read.
    Faulty(String),
}

/// How a scalar was written, which bears on how it may be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Quoted,
    /// Unquoted YAML.
    Plain,
    /// A cell of text in a table.
    Cell,
    /// A number of JSON or of a workbook, whose point is a decimal point for certain.
    Number,
    /// JSON's `true` or `false`.
    Boolean,
    /// A workbook's date, as ISO text.
    Date,
}

#[derive(Debug, Clone)]
pub struct Entry<'a> {
    pub key: Cow<'a, str>,
    pub start: u32,
    pub end: u32,
    pub value: Node<'a>,
}

impl<'a> Node<'a> {
    pub fn at(start: u32, kind: Kind<'a>) -> Self {
        Node { start, end: start, kind }
    }

    pub fn text(&self) -> Option<&str> {
        if let Kind::Scalar(text, _) = &self.kind { Some(text) } else { None }
    }

    pub fn entries(&self) -> &[Entry<'a>] {
        if let Kind::Map(entries) = &self.kind { entries } else { &[] }
    }

    pub fn get(&self, key: &str) -> Option<&Node<'a>> {
        self.entries().iter().find(|entry| entry.key == key).map(|entry| &entry.value)
    }

    /// The items of a list; one value is a list of one, and no value an empty list.
    pub fn items(&self) -> &[Node<'a>] {
        match &self.kind {
            Kind::List(items) => items,
            Kind::Null => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    /// Whether it is null, or YAML's word for that. In data, that word may be a name.
    pub fn is_nothing(&self) -> bool {
        matches!(&self.kind, Kind::Scalar(text, Style::Plain) if text == "null") || self.is_null()
    }

    pub fn span(&self, source: &Arc<Source>) -> Span {
        source.span(self.start as usize..self.end as usize)
    }

    /// What sort of thing it is, for a message.
    pub fn sort(&self) -> &'static str {
        match self.kind {
            Kind::Null | Kind::Faulty(_) => "nothing",
            Kind::Scalar(..) => "a single value",
            Kind::List(_) => "a list",
            Kind::Map(_) => "a map",
        }
    }

    /// Visits this node and all below it.
    pub fn walk<'n>(&'n self, visit: &mut impl FnMut(&'n Node<'a>)) {
        visit(self);
        let mut below = |node: &'n Node<'a>| if node.text().is_some() { visit(node) } else { node.walk(visit) };
        match &self.kind {
            Kind::List(items) => items.iter().for_each(below),
            Kind::Map(entries) => entries.iter().for_each(|entry| below(&entry.value)),
            _ => {}
        }
    }
}

impl<'a> Entry<'a> {
    /// An entry whose key stands nowhere but where its value does.
    pub fn new(key: impl Into<Cow<'a, str>>, value: Node<'a>) -> Self {
        Entry { key: key.into(), start: value.start, end: value.start, value }
    }

    pub fn key_span(&self, source: &Arc<Source>) -> Span {
        source.span(self.start as usize..self.end as usize)
    }
}

/// A name without its case, spaces, underscores and hyphens, so that `Start date` matches `startDate`.
pub fn loosely(name: &str) -> String {
    name.chars().filter(|&c| !c.is_whitespace() && c != '_' && c != '-').flat_map(char::to_lowercase).collect()
}

fn too_deep(span: &Span) -> Diagnostic {
    let message = format!("lists and maps nest past the nesting limit of {}", limits::NESTING);
    Diagnostic::new(Code::Limit, message, "write the records side by side and link them by `$id`").at(span)
}
