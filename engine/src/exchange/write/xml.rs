//! The PLCS PSM exchange file.

use super::buffer::{Buffer, in_chunks};
use super::markup::{BlockTags, Element, Markup, PropertyTags};
use crate::library::model::{BlockId, Content, Xml};
use crate::store::{Cell, Fields, ObjectId, Status, Store, View};
use crate::support::text::any_byte;
use std::io::{self, Write};

pub const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// Objects that lie deeper than this below the one at hand are written after it, so that no recursion is as deep as the data.
const DEPTH: usize = 100;

/// Writes each root object on one line.
pub fn write(view: View, out: &mut dyn Write) -> io::Result<()> {
    let (model, store) = (&view.library.model, view.store);
    let mut head = b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<cmn:Uos".to_vec();
    for (prefix, namespace) in [
        ("cmn", &*model.namespaces.envelope),
        ("plcs", &model.namespaces.blocks),
        ("xsi", SCHEMA_INSTANCE),
    ] {
        head.put([" xmlns:", prefix, "=\""]);
        text(&mut head, namespace.as_bytes());
        head.put(["\""]);
    }
    head.put([
        ">\n<Header/>\n<DataContainer xsi:type=\"plcs:",
        &model.namespaces.container,
        "\">\n",
    ]);
    out.write_all(&head)?;
    let markup = Markup::new(model);
    in_chunks(store.objects().len(), out, |range, out| {
        let roots = range
            .map(|at| ObjectId(at as u32))
            .filter(|&object| !store[object].has_owner() && store[object].status == Status::Kept);
        let mut writer = Writer {
            store,
            markup: &markup,
            out,
            deferred: Vec::new(),
        };
        roots.for_each(|root| writer.root(root));
    })?;
    out.write_all(b"</DataContainer>\n</cmn:Uos>\n")
}

/// White space other than a space is written as a reference, since a parser would change it otherwise.
fn text(out: &mut Vec<u8>, text: &[u8]) {
    if !any_byte(text, |byte| {
        (byte < b' ') | (byte == b'&') | (byte == b'"') | (byte | 2 == b'>')
    }) {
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
    store: &'w Store,
    markup: &'w Markup<'w>,
    out: &'w mut Vec<u8>,
    /// The objects that lie too deep, each with its place in the output.
    deferred: Vec<(usize, Contained<'w>)>,
}

/// An object, its element, and the block that the element is declared to hold.
#[derive(Clone, Copy)]
struct Contained<'w>(ObjectId, &'w Element, BlockId);

impl<'w> Writer<'w> {
    fn root(&mut self, root: ObjectId) {
        let block = self.store[root].block;
        self.object(Contained(root, &self.markup.of(block).element, block), 0);
        // Each deferred object, with the bytes that come after it.
        let mut pending = Vec::new();
        loop {
            pending.extend(
                self.deferred
                    .drain(..)
                    .rev()
                    .map(|(at, object)| (Some(object), self.out.split_off(at))),
            );
            match pending.pop() {
                Some((Some(object), after)) => {
                    pending.push((None, after));
                    self.object(object, 0);
                }
                Some((None, after)) => self.out.extend(after),
                None => return self.out.push(b'\n'),
            }
        }
    }

    fn object(&mut self, Contained(object, element, declared): Contained<'w>, depth: usize) {
        let (block, fields) = (self.store[object].block, self.store.fields(object));
        let tags = self.markup.of(block);
        element.object.write(self.out);
        self.out.uid_digits(object);
        if block != declared {
            tags.declared_type.write(self.out);
        }
        let (mut has_elements, mut content) = (!tags.always.is_empty(), None);
        if tags.has_attributes {
            for (index, values) in fields.clone() {
                let property = &tags.properties[usize::from(index)];
                match property.xml {
                    Xml::Attribute => {
                        property.attribute.write(self.out);
                        self.scalar(values[0]);
                    }
                    Xml::Text => content = Some(values[0]),
                    _ => has_elements = true,
                }
            }
        } else {
            has_elements |= !fields.is_empty();
        }
        if content.is_none() && !has_elements {
            return self.out.put(["\"/>"]);
        }
        self.out.put(["\">"]);
        match content {
            Some(content) => self.scalar(content),
            None => self.elements(tags, fields, depth),
        }
        element.end.write(self.out);
    }

    #[inline(always)]
    fn elements(&mut self, tags: &'w BlockTags, fields: Fields<'w>, depth: usize) {
        // The wrappers that must stand even if empty, and are still to come.
        let mut always = &tags.always[..];
        for (index, values) in fields {
            while let Some(&empty) = always.first().filter(|&&first| first <= index) {
                always = &always[1..];
                if empty != index {
                    self.empty_wrapper(&tags.properties[usize::from(empty)]);
                }
            }
            let property = &tags.properties[usize::from(index)];
            if property.xml != Xml::Attribute {
                self.property(property, values, depth);
            }
        }
        always
            .iter()
            .for_each(|&empty| self.empty_wrapper(&tags.properties[usize::from(empty)]));
    }

    fn empty_wrapper(&mut self, property: &'w PropertyTags) {
        self.property(property, &[], 0);
    }

    #[inline(always)]
    fn property(&mut self, property: &'w PropertyTags, values: &[Cell], depth: usize) {
        if let Some(wrapper) = &property.wrapper {
            wrapper.start.write(self.out);
        }
        for &value in values {
            let by_block = || {
                value
                    .object()
                    .map(|object| &self.markup.of(self.store[object].block).element)
            };
            let Some(element) = property.item.as_ref().or_else(by_block) else {
                continue;
            };
            match (property.content, value.object()) {
                (Content::Contains(declared), Some(object)) if depth < DEPTH => {
                    self.object(Contained(object, element, declared), depth + 1)
                }
                (Content::Contains(declared), Some(object)) => self
                    .deferred
                    .push((self.out.len(), Contained(object, element, declared))),
                (_, Some(object)) => {
                    element.reference.write(self.out);
                    self.out.uid_digits(object);
                    self.out.put(["\"/>"]);
                }
                _ => {
                    element.start.write(self.out);
                    self.scalar(value);
                    element.end.write(self.out);
                }
            }
        }
        if let Some(wrapper) = &property.wrapper {
            wrapper.end.write(self.out);
        }
    }

    #[inline(always)]
    fn scalar(&mut self, value: Cell) {
        if let Some(object) = value.object() {
            self.out.push(b'_');
            self.out.uid_digits(object);
        } else if let Some(bytes) = self.store.bytes(value) {
            text(self.out, bytes);
        } else {
            self.out
                .put([&self.store.scalar(value).unwrap_or_default()]);
        }
    }
}
