//! JSON and YAML as tables: the records are the rows, and their keys and paths the columns.

use crate::support::text::{Kind, Node};
use indexmap::IndexMap;

/// A record, and the index of the one under which it stands.
pub struct Nested<'d> {
    pub node: &'d Node<'d>,
    pub parent: Option<usize>,
}

/// The name and the value of a map such as `{name: quantity, value: 2}`, in a list of which the names serve as keys.
fn pair<'n, 'a>(node: &'n Node<'a>) -> Option<(&'n str, &'n Node<'a>)> {
    let field = |keys: &[&str]| {
        node.entries()
            .iter()
            .find(|entry| keys.iter().any(|key| entry.key.eq_ignore_ascii_case(key)))
    };
    Some((
        field(&["name", "key"])?.value.text()?,
        &field(&["value"])
            .filter(|_| node.entries().len() == 2)?
            .value,
    ))
}

/// The keys of a map or of a list of pairs, and their values.
fn members<'n, 'a>(node: &'n Node<'a>) -> Option<Vec<(&'n str, &'n Node<'a>)>> {
    match &node.kind {
        Kind::Map(entries) => Some(
            entries
                .iter()
                .map(|entry| (&*entry.key, &entry.value))
                .collect(),
        ),
        Kind::List(items) if !items.is_empty() => items.iter().map(pair).collect(),
        _ => None,
    }
}

/// Adds the values that a path leads to. A key may hold dots itself, and a number picks an item of a list.
pub fn look_up<'n, 'a>(node: &'n Node<'a>, path: &str, found: &mut Vec<&'n Node<'a>>) {
    let mut step = |rest: Option<&str>, value: &'n Node<'a>| match rest {
        Some("") => found.push(value),
        Some(rest) => rest
            .strip_prefix('.')
            .into_iter()
            .for_each(|rest| look_up(value, rest, found)),
        None => {}
    };
    let first = path.split('.').next().unwrap_or(path);
    match (&node.kind, first.parse::<usize>().ok(), members(node)) {
        (Kind::List(items), Some(index), _) => items
            .get(index)
            .into_iter()
            .for_each(|item| step(Some(&path[first.len()..]), item)),
        (_, _, Some(members)) => members
            .into_iter()
            .for_each(|(key, value)| step(path.strip_prefix(key), value)),
        (Kind::List(items), ..) => items.iter().for_each(|item| look_up(item, path, found)),
        _ => {}
    }
}

/// The value of a column in a record.
pub fn cell<'n>(record: &'n Node, path: &str) -> Node<'n> {
    let mut found = Vec::new();
    look_up(record, path, &mut found);
    let values: Vec<_> = found
        .into_iter()
        .flat_map(Node::items)
        .filter(|value| value.text() != Some(""))
        .collect();
    match values[..] {
        [] => Node::at(record.start, Kind::Null),
        [only] => only.borrowed(),
        [first, ..] => Node::at(
            first.start,
            Kind::List(values.into_iter().map(Node::borrowed).collect()),
        ),
    }
}

/// The records at a path, or else at the top, each followed by those under its `nested` key.
pub fn records<'d>(
    documents: &'d [Node<'d>],
    path: Option<&str>,
    nested: Option<&str>,
) -> Vec<Nested<'d>> {
    let below = |node: &'d Node<'d>, path: &str| {
        let mut found = Vec::new();
        look_up(node, path, &mut found);
        found.into_iter().flat_map(Node::items)
    };
    let tops: Vec<_> = match path {
        Some(path) => documents
            .iter()
            .flat_map(|document| below(document, path))
            .collect(),
        None => documents.iter().collect(),
    };
    let mut pending: Vec<_> = tops
        .into_iter()
        .rev()
        .map(|node| Nested { node, parent: None })
        .collect();
    let mut all = Vec::new();
    while let Some(record) = pending.pop() {
        let children = nested.into_iter().flat_map(|key| below(record.node, key));
        pending.extend(children.rev().map(|node| Nested {
            node,
            parent: Some(all.len()),
        }));
        all.push(record);
    }
    all
}

/// The path of each value in some records, with the offset at which it first stands.
pub fn columns(records: &[Nested], nested: Option<&str>) -> IndexMap<String, u32> {
    fn add(node: &Node, path: &mut String, nested: Option<&str>, all: &mut IndexMap<String, u32>) {
        match (members(node), &node.kind) {
            (Some(members), _) => {
                let length = path.len();
                for (key, value) in members {
                    path.extend([if length == 0 { "" } else { "." }, key]);
                    if nested != Some(path) {
                        add(value, path, nested, all);
                    }
                    path.truncate(length);
                }
            }
            (_, Kind::List(items)) if !items.is_empty() => {
                items.iter().for_each(|item| add(item, path, nested, all))
            }
            _ if path.is_empty() || all.contains_key(path.as_str()) => {}
            _ => _ = all.insert(path.clone(), node.start),
        }
    }
    let mut all = IndexMap::new();
    for record in records {
        add(record.node, &mut String::new(), nested, &mut all);
    }
    all
}
