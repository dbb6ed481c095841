//! A file as one page. The trees come first, and the script parses the objects only as they are looked at.

use super::structure::Structure;
use crate::exchange::read::Received;
use crate::store::{Captions, ObjectId};
use crate::support::parallel;
use foldhash::HashMap;
use indexmap::IndexSet;
use serde::Serialize;
use std::io::{self, Write};

/// How many objects are parsed together.
const CHUNK: usize = 2048;

/// What the page needs at once. Objects are known by their numbers, and blocks and properties by their places here.
#[derive(Serialize)]
struct Index<'i> {
    file: &'i str,
    header: &'i indexmap::IndexMap<String, Vec<String>>,
    chunk: usize,
    count: usize,
    blocks: Vec<&'i str>,
    properties: Vec<&'i str>,
    /// Object, the thing that it is a view of, that thing's block, id, name and version.
    rows: Vec<(u32, u32, u16, [std::borrow::Cow<'i, str>; 3])>,
    /// The rows of parent and child, the link, the number and the unit.
    lines: Vec<(usize, usize, u32, &'i str, &'i str)>,
    tops: Vec<usize>,
    /// The first of the rows that stand in no tree.
    rest: usize,
    /// Object, its owners, severity, line, message and help.
    findings: Vec<(Vec<u32>, &'i str, usize, &'i str, &'i str)>,
}

/// JSON that cannot end the element that it stands in.
fn data(id: &str, json: &[u8], out: &mut Vec<u8>) {
    out.extend(format!("<script type=\"application/json\" id=\"{id}\">").bytes());
    for (at, piece) in json.split(|&byte| byte == b'<').enumerate() {
        out.extend_from_slice(if at == 0 { b"" } else { br"\u003c" });
        out.extend_from_slice(piece);
    }
    out.extend(b"</script>\n");
}

pub fn write(structure: &Structure, file: &Received, out: &mut dyn Write) -> io::Result<()> {
    let (captions, store, model) = (
        &structure.captions,
        &file.store,
        &structure.captions.view.library.model,
    );
    let mut properties = vec![""; model.name_count()];
    model
        .blocks()
        .flat_map(|block| model.properties(block))
        .for_each(|(_, own)| properties[usize::from(own.id.0)] = &own.name);
    let rest = structure.rest.iter().flat_map(|kind| &kind.1);
    let objects: IndexSet<_, foldhash::fast::RandomState> =
        structure.lines.keys().chain(rest).copied().collect();
    let row = |object: ObjectId| objects.get_index_of(&object).unwrap_or_default();
    let lines = structure
        .lines
        .iter()
        .flat_map(|(&parent, lines)| lines.iter().map(move |line| (parent, line)));
    let index = Index {
        file: &file.source.name,
        header: &store.header.0,
        chunk: CHUNK,
        count: store.objects().len(),
        blocks: model.blocks().map(|block| &*model[block].name).collect(),
        properties,
        rows: objects
            .iter()
            .map(|&object| {
                (
                    object.0,
                    captions.thing(object).0,
                    store[captions.thing(object)].block.0,
                    structure.label(object),
                )
            })
            .collect(),
        lines: lines
            .map(|(parent, line)| {
                let (number, unit) = line
                    .amount
                    .as_ref()
                    .map_or(("", ""), |(number, unit)| (number, unit));
                (row(parent), row(line.child), line.link.0, number, unit)
            })
            .collect(),
        tops: structure.tops.iter().copied().map(row).collect(),
        rest: structure.lines.len(),
        findings: file
            .findings
            .iter()
            .map(|finding| {
                let object = finding
                    .0
                    .span
                    .as_ref()
                    .and_then(|span| store.object_at(span.range.start as u32));
                let owners = std::iter::successors(object, |&object| store.owner(object))
                    .take(100)
                    .map(|object| object.0);
                (
                    owners.collect(),
                    finding.severity().as_str(),
                    finding.location().map_or(0, |own| own.1),
                    finding.message(),
                    finding.help(),
                )
            })
            .collect(),
    };
    let mut head = include_str!("page.html")
        .replace("/* style */", include_str!("page.css"))
        .into_bytes();
    data("index", &serde_json::to_vec(&index)?, &mut head);
    head.extend(concat!("<script>\n", include_str!("page.js"), "</script>\n").bytes());
    out.write_all(&head)?;
    let mut users = HashMap::<ObjectId, Vec<u32>>::default();
    for holder in store.objects() {
        let references = store
            .fields(holder)
            .filter(|field| !captions.property(holder, field.0).contains());
        references
            .flat_map(|field| field.1)
            .filter_map(|value| value.object())
            .for_each(|target| users.entry(target).or_default().push(holder.0));
    }
    let chunk = |number: usize, out: &mut Vec<u8>| {
        let mut json = Vec::new();
        for at in number * CHUNK..index.count.min((number + 1) * CHUNK) {
            json.push(if json.is_empty() { b'[' } else { b',' });
            // Writing to a vector cannot fail.
            _ = object(
                captions,
                ObjectId(at as u32),
                users.get(&ObjectId(at as u32)),
                &mut json,
            );
        }
        json.push(b']');
        data(&format!("objects-{number}"), &json, out);
    };
    parallel::stream(index.count.div_ceil(CHUNK), chunk, |bytes| {
        out.write_all(bytes)
    })
}

/// Its block; how far before it its owner stands, and the property there; its title and its users, if it has any; and
/// then a property and a value in turn. A number among those is a reference.
fn object(
    captions: &Captions,
    object: ObjectId,
    users: Option<&Vec<u32>>,
    out: &mut Vec<u8>,
) -> io::Result<()> {
    let store = captions.view.store;
    let distance = store.owner(object).map_or(0, |owner| object.0 - owner.0);
    write!(
        out,
        "[{},{distance},{},",
        store[object].block.0,
        captions.place(object).map_or(0, |place| place.id.0)
    )?;
    match users.is_some() || distance == 0 || captions.ends(object).is_some() {
        true => serde_json::to_writer(
            &mut *out,
            &(captions.title(object), users.map_or(&[][..], Vec::as_slice)),
        )?,
        false => out.push(b'0'),
    }
    for (index, values) in store.fields(object) {
        let property = captions.property(object, index);
        for &value in values.iter().filter(|_| !property.contains()) {
            write!(out, ",{},", property.id.0)?;
            match value.object() {
                Some(target) => write!(out, "{}", target.0)?,
                None => serde_json::to_writer(&mut *out, &captions.text(value))?,
            }
        }
    }
    out.write_all(b"]")
}
