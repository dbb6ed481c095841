//! A tree of lists, maps and scalars, as it was written.

use crate::support::diagnostic::{Code, Diagnostic, Source, Span};
use crate::support::limits;
use std::borrow::Cow;
use std::sync::Arc;

/// What to do about a [`Kind::Faulty`] cell.
pub const FAULTY_CELL_HELP: &str = "correct the cell; if it is a formula, open the file in a \
                                    spreadsheet program, let it calculate, and save it";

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
    /// A cell of a workbook that shows other text than its value has.
    Formatted(Box<Formatted>),
    List(Vec<Node<'a>>),
    Map(Vec<Entry<'a>>),
    /// A cell that has no usable value, and why. It is an error only if its column is read.
    Faulty(String),
}

#[derive(Debug, Clone)]
pub struct Formatted {
    /// What the number format makes of the value.
    pub shown: String,
    pub value: String,
    pub style: Style,
}

/// How a scalar was written, which bears on how it may be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Quoted,
    /// Unquoted YAML.
    Plain,
    /// A cell of text in a table.
    Cell,
    /// A number of JSON, whose point is a decimal point for certain.
    Number,
    /// A number of a workbook, which keeps only 15 digits.
    CellNumber,
    /// A workbook's time of day or length of time, as a number of days.
    Duration,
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
        Node {
            start,
            end: start,
            kind,
        }
    }

    /// The values that are not null: none, one, or a list of them.
    pub fn list(start: u32, values: impl IntoIterator<Item = Node<'a>>) -> Self {
        let mut values: Vec<_> = values
            .into_iter()
            .filter(|value| !value.is_null())
            .collect();
        if values.len() > 1 {
            Node::at(start, Kind::List(values))
        } else {
            values.pop().unwrap_or(Node::at(start, Kind::Null))
        }
    }

    #[inline]
    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Scalar(text, _) => Some(text),
            Kind::Formatted(cell) => Some(&cell.shown),
            _ => None,
        }
    }

    /// The text of a cell, or the error value that it shows.
    pub fn written(&self) -> Option<&str> {
        match &self.kind {
            Kind::Faulty(reason) => reason
                .rsplit(' ')
                .next()
                .filter(|value| value.starts_with('#')),
            _ => self.text(),
        }
    }

    /// Places the node, and all below it, at one offset.
    pub fn move_to(&mut self, start: u32) {
        (self.start, self.end) = (start, start);
        match &mut self.kind {
            Kind::List(items) => items.iter_mut().for_each(|item| item.move_to(start)),
            Kind::Map(entries) => {
                for entry in entries {
                    (entry.start, entry.end) = (start, start);
                    entry.value.move_to(start);
                }
            }
            _ => {}
        }
    }

    /// The text of its value, whatever a number format shows.
    pub fn value(&self) -> Option<&str> {
        if let Kind::Formatted(cell) = &self.kind {
            Some(&cell.value)
        } else {
            self.text()
        }
    }

    /// The same node, which borrows its text.
    #[inline]
    pub fn borrowed(&self) -> Node<'_> {
        match &self.kind {
            Kind::Scalar(text, style) => {
                Node::at(self.start, Kind::Scalar(Cow::Borrowed(text), *style))
            }
            _ => self.clone(),
        }
    }

    pub fn into_owned(self) -> Node<'static> {
        let entry = |Entry {
                         key,
                         start,
                         end,
                         value,
                     }: Entry| Entry {
            key: key.into_owned().into(),
            start,
            end,
            value: value.into_owned(),
        };
        let kind = match self.kind {
            Kind::Null => Kind::Null,
            Kind::Scalar(text, style) => Kind::Scalar(text.into_owned().into(), style),
            Kind::Formatted(cell) => Kind::Formatted(cell),
            Kind::List(items) => Kind::List(items.into_iter().map(Node::into_owned).collect()),
            Kind::Map(entries) => Kind::Map(entries.into_iter().map(entry).collect()),
            Kind::Faulty(reason) => Kind::Faulty(reason),
        };
        Node {
            start: self.start,
            end: self.end,
            kind,
        }
    }

    pub fn entries(&self) -> &[Entry<'a>] {
        if let Kind::Map(entries) = &self.kind {
            entries
        } else {
            &[]
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node<'a>> {
        self.entries()
            .iter()
            .find(|entry| entry.key == key)
            .map(|entry| &entry.value)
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
            Kind::Scalar(..) | Kind::Formatted(_) => "a single value",
            Kind::List(_) => "a list",
            Kind::Map(_) => "a map",
        }
    }

    /// Visits this node and all below it.
    pub fn walk<'n>(&'n self, visit: &mut impl FnMut(&'n Node<'a>)) {
        visit(self);
        let mut below = |node: &'n Node<'a>| {
            if node.text().is_some() {
                visit(node)
            } else {
                node.walk(visit)
            }
        };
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
        Entry {
            key: key.into(),
            start: value.start,
            end: value.start,
            value,
        }
    }

    pub fn key_span(&self, source: &Arc<Source>) -> Span {
        source.span(self.start as usize..self.end as usize)
    }
}

pub fn too_deep(span: &Span) -> Diagnostic {
    let message = format!(
        "lists and maps nest past the nesting limit of {}",
        limits::NESTING
    );
    Diagnostic::new(
        Code::Limit,
        message,
        "write the records side by side and link them by `$id`",
    )
    .at(span)
}
