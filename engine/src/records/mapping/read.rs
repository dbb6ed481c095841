//! A YAML document to a [`Mapping`].

use super::definition::{Column, Layout, Mapping, Reads, TableMapping, UNDECIDED};
use crate::library::spec::Ocl;
use crate::records::values::numbers::Decimal;
use crate::support::dates::DateOrder;
use crate::support::diagnostic::{Code, Diagnostic, Source, has_errors, quoted};
use crate::support::text::fields::Reader;
use crate::support::text::{Encoding, Kind, Node};
use std::sync::Arc;

/// The key that marks a document as a mapping, and gives its name.
pub const KEY: &str = "mapping";
pub const KEYS: &[&str] = &[KEY, "description", "header", "tables"];
pub const TABLE_KEYS: &[&str] = &[
    "template",
    "file",
    "sheet",
    "records",
    "headerRow",
    "lastRow",
    "columns",
    "set",
    "ignore",
    "nulls",
    "fillDown",
    "where",
    "decimal",
    "dateOrder",
    "encoding",
    "tree",
    "root",
];
pub const COLUMN_KEYS: &[&str] = &["column", "ocl", "split", "ranges", "values"];
pub const TREE_KEYS: &[&str] = &["parent", "level", "outline", "path", "nested", "separator"];

type Yaml = Node<'static>;

impl Mapping {
    /// `None` if it has errors, which have been reported.
    pub fn read(
        source: &Arc<Source>,
        document: &Yaml,
        findings: &mut Vec<Diagnostic>,
    ) -> Option<Mapping> {
        let (before, mut reader) = (findings.len(), Reader { source, findings });
        let fields = reader.fields(document, KEYS);
        let listed = fields.get("tables").map_or(&[][..], Node::items);
        if listed.is_empty() {
            let help = "add `tables:`, and under it `- template: …` with its `columns`";
            reader.fail(
                Code::MissingKey,
                &document.span(source),
                "the mapping has no `tables`".into(),
                help,
            );
        }
        listed
            .iter()
            .for_each(|node| refuse_undecided(&mut reader, node));
        if has_errors(&reader.findings[before..]) {
            return None;
        }
        let tables = listed
            .iter()
            .filter_map(|node| table(&mut reader, node))
            .collect();
        let mut header = Vec::new();
        for (key, node) in reader.entries(fields.get("header")) {
            let inner = node
                .entries()
                .iter()
                .map(|entry| (format!("{}.{}", key.text, entry.key), &entry.value));
            for (text, node) in
                inner.chain(node.entries().is_empty().then(|| (key.text.clone(), node)))
            {
                let key = crate::support::text::fields::Word {
                    text,
                    span: key.span.clone(),
                };
                header.extend(
                    texts(&mut reader, Some(node))
                        .into_iter()
                        .map(|value| (key.clone(), value)),
                );
            }
        }
        (!has_errors(&findings[before..])).then_some(Mapping {
            header,
            tables,
            is_short_form: false,
        })
    }
}

fn refuse_undecided(reader: &mut Reader, table: &Yaml) {
    let inner = ["columns", "set"]
        .into_iter()
        .filter_map(|key| table.get(key))
        .flat_map(Node::entries);
    for entry in table
        .entries()
        .iter()
        .chain(inner)
        .filter(|entry| entry.value.text() == Some(UNDECIDED))
    {
        let help = "the draft could not tell; its comment says what may stand here";
        reader.fail(
            Code::Undecided,
            &entry.value.span(reader.source),
            format!("`{}` is yet to be filled in", entry.key),
            help,
        );
    }
}

fn texts(reader: &mut Reader, node: Option<&Yaml>) -> Vec<String> {
    reader
        .words(node)
        .into_iter()
        .map(|word| word.text)
        .collect()
}

fn table(reader: &mut Reader, node: &Yaml) -> Option<TableMapping> {
    let fields = reader.fields(node, TABLE_KEYS);
    let mut table =
        TableMapping::new(reader.required(&fields, "template", &node.span(reader.source))?);
    table.files = texts(reader, fields.get("file"));
    table.sheets = texts(reader, fields.get("sheet"));
    table.records = reader.word(fields.get("records"));
    table.header_row = row_number(reader, fields.get("headerRow"));
    table.last_row = row_number(reader, fields.get("lastRow"));
    for (path, written) in reader.entries(fields.get("columns")) {
        if written.is_null() {
            reader.expected(
                written,
                "a column",
                "write its header here, in quotes if it starts with `#`",
            );
        }
        table.columns.extend(
            columns(reader, written)
                .into_iter()
                .map(|column| (path.clone(), column)),
        );
    }
    table.settings = reader
        .entries(fields.get("set"))
        .into_iter()
        .map(|(path, value)| (path, value.clone()))
        .collect();
    table.ignores_rest = fields.get("ignore").and_then(Node::text) == Some("rest");
    table.ignored = texts(reader, fields.get("ignore").filter(|_| !table.ignores_rest));
    // Here YAML's `null` is the text that a table has.
    table.nulls = texts(reader, node.get("nulls"));
    table.fill_down = reader.words(fields.get("fillDown"));
    table.condition = reader
        .word(fields.get("where"))
        .map(|text| Ocl::parse(text, 0, reader.findings));
    table.conventions.decimal = reader.choice(
        fields.get("decimal"),
        &[("comma", Decimal::Comma), ("point", Decimal::Point)],
    );
    table.conventions.date_order = reader.choice(
        fields.get("dateOrder"),
        &[
            ("dmy", DateOrder::Dmy),
            ("mdy", DateOrder::Mdy),
            ("ymd", DateOrder::Ymd),
        ],
    );
    if let Some(label) = reader.word(fields.get("encoding")) {
        table.encoding = Encoding::named(&label.text);
        if table.encoding.is_none() {
            reader.fail(
                Code::BadSpec,
                &label.span,
                format!("{} is no encoding", quoted(&label.text)),
                Encoding::HELP,
            );
        }
    }
    table.tree = fields.get("tree").and_then(|node| layout(reader, node));
    table.root = fields.get("root").cloned();
    Some(table)
}

fn row_number(reader: &mut Reader, node: Option<&Yaml>) -> Option<u32> {
    let word = reader.word(node)?;
    let number = word.text.parse().ok().filter(|&number| number > 0);
    if number.is_none() {
        reader.fail(
            Code::BadSpec,
            &word.span,
            format!("{} is not the number of a row", quoted(&word.text)),
            "count from 1, as a spreadsheet does",
        );
    }
    number
}

fn columns(reader: &mut Reader, node: &Yaml) -> Vec<Column> {
    node.items()
        .iter()
        .filter_map(|item| column(reader, item))
        .collect()
}

fn column(reader: &mut Reader, node: &Yaml) -> Option<Column> {
    if !matches!(node.kind, Kind::Map(_)) {
        return reader.word(Some(node)).map(Reads::Column).map(Column::new);
    }
    let fields = reader.fields(node, COLUMN_KEYS);
    let reads = match (
        reader.word(fields.get("column")),
        reader.word(fields.get("ocl")),
    ) {
        (Some(name), None) => Reads::Column(name),
        (None, Some(text)) => Reads::Ocl(Ocl::parse(text, 0, reader.findings)),
        _ => {
            reader.fail(
                Code::MissingKey,
                &node.span(reader.source),
                "the value needs one source".into(),
                "give either `column` or `ocl`",
            );
            return None;
        }
    };
    let separators = texts(reader, fields.get("split"));
    if let Some(empty) = node
        .get("split")
        .filter(|_| separators.is_empty() || separators.iter().any(String::is_empty))
    {
        reader.expected(
            empty,
            "a separator",
            r#"write it in quotes, as in `split: ","` or `split: " "`"#,
        );
    }
    let values = reader
        .entries(fields.get("values"))
        .into_iter()
        .map(|(from, to)| (from.text, to.clone()))
        .collect();
    Some(Column {
        reads,
        separators,
        ranges: reader.flag(fields.get("ranges")),
        values,
    })
}

fn layout(reader: &mut Reader, node: &Yaml) -> Option<Layout<Column>> {
    let (before, fields) = (reader.findings.len(), reader.fields(node, TREE_KEYS));
    let given: Vec<_> = Layout::KINDS
        .into_iter()
        .filter_map(|kind| Some((kind, fields.get(kind)?)))
        .collect();
    let layout = match given[..] {
        [(kind, written)] => Layout::new(
            kind,
            columns(reader, written),
            reader.text(fields.get("separator")),
        ),
        _ => None,
    };
    if layout.is_none() && reader.findings.len() == before {
        let help = "write one of {parent: COLUMN}, {level: COLUMN}, {outline: COLUMN}, {path: \
                    COLUMN}, {path: [COLUMNS]} and {nested: KEY}";
        reader.fail(
            Code::BadSpec,
            &node.span(reader.source),
            "the tree needs one layout".into(),
            help,
        );
    }
    layout
}
