//! A mapping, as it is written.

use crate::library::spec::Ocl;
use crate::records::options::Conventions;
use crate::support::text::fields::Word;
use crate::support::text::{Encoding, Node};
use foldhash::HashMap;

use crate::library::model::{Header, Model};
use crate::support::diagnostic::Diagnostic;

/// What a draft has in place of something that it could not tell.
pub const UNDECIDED: &str = "?";

#[derive(Debug, Clone)]
pub struct Mapping {
    pub tables: Vec<TableMapping>,
    /// Fields of the header, and their values.
    pub header: Vec<(Word, String)>,
    /// Whether it is made of a command's options.
    pub is_short_form: bool,
}

#[derive(Debug, Clone)]
pub struct TableMapping {
    pub template: Word,
    pub files: Vec<String>,
    pub sheets: Vec<String>,
    pub records: Option<Word>,
    pub header_row: Option<u32>,
    pub last_row: Option<u32>,
    /// Paths of properties, and where their values come from.
    pub columns: Vec<(Word, Column)>,
    pub settings: Vec<(Word, Node<'static>)>,
    pub ignored: Vec<String>,
    pub ignores_rest: bool,
    pub nulls: Vec<String>,
    pub fill_down: Vec<Word>,
    pub condition: Option<Ocl>,
    pub conventions: Conventions,
    pub encoding: Option<Encoding>,
    pub tree: Option<Layout<Column>>,
    pub root: Option<Node<'static>>,
}

#[derive(Debug, Clone)]
pub enum Reads {
    Column(Word),
    Ocl(Ocl),
}

/// Where a value comes from, and what is done to it on the way.
#[derive(Debug, Clone)]
pub struct Column {
    pub reads: Reads,
    pub separators: Vec<String>,
    pub ranges: bool,
    /// Texts, and what replaces each.
    pub values: HashMap<String, Node<'static>>,
}

/// How a table says which row is whose parent.
#[derive(Debug, Clone)]
pub enum Layout<C> {
    Parent(C),
    Level(C),
    Outline(C, String),
    Path(Vec<C>, String),
    Nested(String),
}

impl<C> Layout<C> {
    pub fn columns(&self) -> &[C] {
        match self {
            Layout::Parent(column) | Layout::Level(column) | Layout::Outline(column, _) => {
                std::slice::from_ref(column)
            }
            Layout::Path(columns, _) => columns,
            Layout::Nested(_) => &[],
        }
    }

    pub fn map<D>(&self, mut change: impl FnMut(&C) -> D) -> Layout<D> {
        match self {
            Layout::Parent(column) => Layout::Parent(change(column)),
            Layout::Level(column) => Layout::Level(change(column)),
            Layout::Outline(column, separator) => {
                Layout::Outline(change(column), separator.clone())
            }
            Layout::Path(columns, separator) => {
                Layout::Path(columns.iter().map(change).collect(), separator.clone())
            }
            Layout::Nested(key) => Layout::Nested(key.clone()),
        }
    }
}

impl Layout<Column> {
    pub const KINDS: [&str; 5] = ["parent", "level", "outline", "path", "nested"];

    /// `None` unless the kind is known, and has as many columns as it takes.
    pub fn new(kind: &str, mut columns: Vec<Column>, separator: Option<String>) -> Option<Self> {
        let separator = |usual: &str| {
            separator
                .filter(|separator| !separator.is_empty())
                .unwrap_or_else(|| usual.to_owned())
        };
        if kind == "path" && !columns.is_empty() {
            return Some(Layout::Path(columns, separator("/")));
        }
        match (kind, columns.pop().filter(|_| columns.is_empty())?) {
            ("parent", column) => Some(Layout::Parent(column)),
            ("level", column) => Some(Layout::Level(column)),
            ("outline", column) => Some(Layout::Outline(column, separator("."))),
            (
                "nested",
                Column {
                    reads: Reads::Column(key),
                    ..
                },
            ) => Some(Layout::Nested(key.text)),
            _ => None,
        }
    }
}

impl Column {
    pub fn new(reads: Reads) -> Column {
        Column {
            reads,
            separators: Vec::new(),
            ranges: false,
            values: HashMap::default(),
        }
    }
}

impl TableMapping {
    pub fn new(template: Word) -> TableMapping {
        TableMapping {
            template,
            files: Vec::new(),
            sheets: Vec::new(),
            records: None,
            header_row: None,
            last_row: None,
            columns: Vec::new(),
            settings: Vec::new(),
            ignored: Vec::new(),
            ignores_rest: false,
            nulls: Vec::new(),
            fill_down: Vec::new(),
            condition: None,
            conventions: Conventions::default(),
            encoding: None,
            tree: None,
            root: None,
        }
    }
}

impl Mapping {
    /// The header that it gives an exchange file.
    pub fn header(&self, model: &Model, findings: &mut Vec<Diagnostic>) -> Header {
        let mut header = Header::default();
        for (key, value) in &self.header {
            findings.extend(
                header
                    .add(&model.header, &key.text, value)
                    .err()
                    .map(|fault| fault.at(&key.span)),
            );
        }
        header
    }
}
