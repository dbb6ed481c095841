//! The PLCS PSM exchange file.

use super::{Buffer, in_chunks};
use crate::library::model::{BlockId, Content, Index, Model, Property, Xml};
use crate::store::{Cell, Fields, ObjectId, Status, View};
use std::io::{self, Write};

pub const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// Writes each root object on one line, or with `indent` each element.
pub fn write(view: View, out: &mut dyn Write, indent: bool) -> io::Result<()> {
    let (model, store) = (&view.library.model, view.store);
    let mut head = b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<cmn:Uos".to_vec();
    for (prefix, namespace) in
        [("cmn", &*model.namespaces.envelope), ("plcs", &model.namespaces.blocks), ("xsi", SCHEMA_INSTANCE)]
    {
        head.put([" xmlns:", prefix, "=\""]);
        text(&mut head, namespace.as_bytes());
        head.put(["\""]);
    }
    head.put([">\n<Header/>\n<DataContainer xsi:type=\"plcs:", &model.namespaces.container, "\">\n"]);
    out.write_all(&head)?;
    in_chunks(store.objects().len(), out, |range, out| {
        let mut writer = Writer { view, model, out, open: Vec::new(), indent };
        for object in range
            .map(|at| ObjectId(at as u32))
            .filter(|&object| store.owner(object).is_none() && store[object].status == Status::Kept)
        {
            writer.root(object);
        }
    })?;
    out.write_all(b"</DataContainer>\n</cmn:Uos>\n")
}

/// White space other than a space is written as a reference, since a parser would change it otherwise.
fn text(out: &mut Vec<u8>, text: &[u8]) {
    const SPECIAL: [bool; 256] = {
        let mut table = [false; 256];
        let (special, mut at) = (b"&<>\"\t\n\r", 0);
        while at < special.len() {
            (table[special[at] as usize], at) = (true, at + 1);
        }
        table
    };
    if !text.iter().fold(false, |found, &byte| found | SPECIAL[usize::from(byte)]) {
        return out.extend_from_slice(text);
    }
    text.iter().for_each(|&byte| match byte {
        b'&' => out.put(["&amp;"]),
        b'<' => out.put(["&lt;"]),
        b'>' => out.put(["&gt;"]),
        b'"' => out.put(["&quot;"]),
        b'\t' => out.put(["&#9;"]),
        b'\n' => out.put(["&#10;"]),
        b'\r' => out.put(["&#13;"]),
        _ => out.push(byte),
    });
}

struct Writer<'w> {
    view: View<'w>,
    model: &'w Model,
    out: &'w mut Vec<u8>,
    /// The objects whose elements are open. Containment can be as deep as the data, so this does not recurse.
    open: Vec<Open<'w>>,
    indent: bool,
}

struct Open<'w> {
    tag: &'w str,
    block: BlockId,
    fields: Fields<'w>,
    has_attributes: bool,
    /// The wrappers that must stand even if empty, and are still to come.
    always: &'w [Index],
    /// The property that is being written, and its remaining values.
    current: Option<(&'w Property, &'w [Cell])>,
    depth: usize,
}

fn is_wrapped(property: &Property) -> bool {
    matches!(property.xml, Xml::Wrapped | Xml::WrappedAlways)
}

impl<'w> Writer<'w> {
    fn root(&mut self, object: ObjectId) {
        let block = self.view.store[object].block;
        self.start(object, &self.model[block].name, block, 0);
        while let Some(open) = self.open.last_mut() {
            let depth = open.depth;
            match &mut open.current {
                Some((property, values @ [_, ..])) => {
                    let (property, value) = (*property, values[0]);
                    *values = &values[1..];
                    self.value(property, value, depth + 1 + usize::from(is_wrapped(property)));
                }
                finished => {
                    if let Some((property, _)) = finished.take().filter(|(property, _)| is_wrapped(property)) {
                        self.tag("</", &property.xml_name, ">", depth + 1);
                    }
                    self.next_property();
                }
            }
        }
        self.out.put(["\n"]);
    }

    fn next_property(&mut self) {
        let Some(open) = self.open.last_mut() else { return };
        let (mut rest, block, depth) = (open.fields.clone(), open.block, open.depth);
        let field =
            rest.find(|field| !open.has_attributes || self.model.property(block, field.0).xml != Xml::Attribute);
        let always = open.always.first().copied().filter(|&always| field.is_none_or(|field| always <= field.0));
        open.always = &open.always[usize::from(always.is_some())..];
        let next = match (always, field) {
            (Some(empty), _) if field.is_none_or(|field| field.0 != empty) => Some((empty, &[][..])),
            _ => {
                open.fields = rest;
                field
            }
        };
        let Some((index, values)) = next else {
            let tag = open.tag;
            self.open.pop();
            return self.tag("</", tag, ">", depth);
        };
        let property = self.model.property(block, index);
        open.current = Some((property, values));
        if is_wrapped(property) {
            self.tag("<", &property.xml_name, ">", depth + 1);
        }
    }

    #[inline(always)]
    fn tag(&mut self, before: &str, name: &str, after: &str, depth: usize) {
        if self.indent && (depth > 0 || before == "</") {
            self.out.put(["\n", &"  ".repeat(depth)]);
        }
        self.out.put([before, name, after]);
    }

    fn value(&mut self, property: &'w Property, value: Cell, depth: usize) {
        let tag = match (&property.item, value.object()) {
            _ if !is_wrapped(property) => &property.xml_name,
            (None, Some(object)) => &self.model[self.view.store[object].block].name,
            (item, _) => item.as_ref().unwrap_or(&property.xml_name),
        };
        match (property.content, value.object()) {
            (Content::Contains(declared), Some(object)) => self.start(object, tag, declared, depth),
            (_, Some(object)) => {
                self.tag("<", tag, " uidRef=\"", depth);
                self.out.uid(object);
                self.out.put(["\"/>"]);
            }
            _ => {
                self.tag("<", tag, ">", depth);
                self.scalar(value);
                self.out.put(["</", tag, ">"]);
            }
        }
    }

    fn scalar(&mut self, value: Cell) {
        match value.object() {
            Some(object) => self.out.uid(object),
            None => match self.view.store.bytes(value) {
                Some(bytes) => text(self.out, bytes),
                None => self.out.put([&self.view.store.scalar(value).unwrap_or_default()]),
            },
        }
    }

    fn start(&mut self, object: ObjectId, tag: &'w str, declared: BlockId, depth: usize) {
        let (store, model) = (self.view.store, self.model);
        let block = store[object].block;
        self.tag("<", tag, " uid=\"", depth);
        self.out.uid(object);
        if block != declared {
            self.out.put(["\" xsi:type=\"plcs:", &model[block].name]);
        }
        let (always, mut content) = (&model[block].always[..], None);
        let (mut has_elements, mut has_attributes) = (!always.is_empty(), false);
        for (index, values) in store.fields(object) {
            let property = model.property(block, index);
            match property.xml {
                Xml::Attribute => {
                    self.out.put(["\" ", &property.xml_name, "=\""]);
                    self.scalar(values[0]);
                    has_attributes = true;
                }
                Xml::Text => content = Some(values[0]),
                _ => has_elements = true,
            }
        }
        if let Some(content) = content {
            self.out.put(["\">"]);
            self.scalar(content);
            self.out.put(["</", tag, ">"]);
        } else if has_elements {
            self.out.put(["\">"]);
            self.open.push(Open {
                tag,
                block,
                fields: store.fields(object),
                has_attributes,
                always,
                current: None,
                depth,
            });
        } else {
            self.out.put(["\"/>"]);
        }
    }
}
