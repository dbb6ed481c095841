//! The start of an exchange file, up to its data container.

use super::buffer::Buffer;
use super::markup::{prefixes, text};
use crate::library::model::{ADDRESS, FieldKind, Header, Model, header_key};

pub const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

pub fn head(model: &Model, header: &Header) -> Vec<u8> {
    let ((root, blocks), mut out) = (prefixes(model), Vec::new());
    out.put([
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<",
        root,
        ":Uos",
    ]);
    let declared = [
        (root, model.root_namespace()),
        (blocks, &model.namespaces.blocks),
        ("xsi", SCHEMA_INSTANCE),
    ];
    for (prefix, namespace) in &declared[usize::from(root == blocks)..] {
        out.put([" xmlns:", prefix, "=\""]);
        text(&mut out, namespace.as_bytes());
        out.put(["\""]);
    }
    out.put([">\n<Header>"]);
    for (name, &kind) in &model.header.0 {
        let key = header_key(name);
        let (values, lines) = (header.get(&key), header.get(&(key + ADDRESS)));
        if kind != FieldKind::Party {
            values
                .iter()
                .for_each(|value| element(&mut out, name, value));
        } else if !(values.is_empty() && lines.is_empty()) {
            out.put(["<", name, ">"]);
            element(&mut out, "Name", values.first().map_or("", String::as_str));
            if !lines.is_empty() {
                out.put(["<Address>"]);
                lines
                    .iter()
                    .for_each(|line| element(&mut out, "AddressLine", line));
                out.put(["</Address>"]);
            }
            out.put(["</", name, ">"]);
        }
    }
    out.put([
        "</Header>\n<DataContainer xsi:type=\"",
        blocks,
        ":",
        &model.namespaces.container,
        "\">\n",
    ]);
    out
}

fn element(out: &mut Vec<u8>, name: &str, value: &str) {
    out.put(["<", name, ">"]);
    text(out, value.as_bytes());
    out.put(["</", name, ">"]);
}
