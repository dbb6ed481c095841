//! The exchange file.

use super::buffer::{Buffer, in_chunks};
use super::markup::{BlockTags, Element, Markup, PropertyTags};
use crate::library::model::{BlockId, Content, Xml};
use crate::store::{Cell, Fields, ObjectId, Status, Store, View};

use std::io::{self, Write};

use super::header::head;
use super::markup::{prefixes, text};
use crate::library::model::{Alternative, Index};

/// Objects that lie deeper than this below the one at hand are written after it, so that no recursion is as deep as the data.
const DEPTH: usize = 100;

/// Writes each root object on one line.
pub fn write(view: View, out: &mut dyn Write) -> io::Result<()> {
    let (model, store) = (&view.library.model, view.store);
    out.write_all(&head(model, &store.header))?;
    let markup = Markup::new(model);
    in_chunks(store.objects().len(), out, |range, out| {
        let roots = range
            .map(|at| ObjectId(at as u32))
            .filter(|&object| !store[object].has_owner() && store[object].status == Status::Kept);
        let mut writer = Writer {
            view,
            store,
            markup: &markup,
            out,
            deferred: Vec::new(),
        };
        roots.for_each(|root| writer.root(root));
    })?;
    write!(out, "</DataContainer>\n</{}:Uos>\n", prefixes(model).0)
}

struct Writer<'w> {
    view: View<'w>,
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
        let block = self.view.library.model[block].element.unwrap_or(block);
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
        if tags.is_plain {
            return self.plain(object, element, depth);
        }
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
            None if tags.has_choices => self.elements_and_choices(object, depth),
            None => self.elements(tags, fields, depth),
        }
        element.end.write(self.out);
    }

    /// An object that has no uid.
    fn plain(&mut self, object: ObjectId, element: &Element, depth: usize) {
        let (model, block) = (&self.view.library.model, self.store[object].block);
        let attributes = self
            .store
            .fields(object)
            .map(|(index, values)| (model.property(block, index), values));
        let attributes = attributes.filter(|own| own.0.xml == Xml::Attribute);
        self.start_tag(
            &element.name,
            attributes.map(|(property, values)| (&*property.xml_name, values)),
        );
        match model[block]
            .text
            .and_then(|index| self.store.values(object, index).first())
        {
            Some(&content) => self.scalar(content),
            None => self.elements_and_choices(object, depth),
        }
        element.end.write(self.out);
    }

    fn start_tag<'a>(
        &mut self,
        name: &str,
        attributes: impl Iterator<Item = (&'a str, &'a [Cell])>,
    ) {
        self.out.put(["<", name]);
        for (name, &value) in attributes.filter_map(|(name, values)| Some((name, values.first()?)))
        {
            self.out.put([" ", name, "=\""]);
            self.scalar(value);
            self.out.push(b'"');
        }
        self.out.push(b'>');
    }

    #[inline(never)]
    fn elements_and_choices(&mut self, object: ObjectId, depth: usize) {
        let (model, store, block) = (
            &self.view.library.model,
            self.store,
            self.store[object].block,
        );
        let tags = self.markup.of(block);
        let first_part = |(index, _)| {
            index
                - model
                    .property(block, index)
                    .choice
                    .map_or(0, |own| own.part)
        };
        let mut given = store.fields(object).map(first_part).peekable();
        let mut always = tags.always.iter().copied().peekable();
        while let Some(index) = given.peek().into_iter().chain(always.peek()).min().copied() {
            while given
                .next_if_eq(&index)
                .or(always.next_if_eq(&index))
                .is_some()
            {}
            let property = &tags.properties[usize::from(index)];
            match property.xml {
                Xml::Attribute | Xml::Text => {}
                Xml::Chosen => self.choice(object, index, depth),
                _ => self.property(property, store.values(object, index), depth),
            }
        }
    }

    /// The element of the choice that starts at a property.
    fn choice(&mut self, object: ObjectId, first: Index, depth: usize) {
        let (model, store, block) = (
            &self.view.library.model,
            self.store,
            self.store[object].block,
        );
        let head = model.property(block, first);
        let Some(choice) = head.choice.map(|part| model.choice(part)) else {
            return;
        };
        let attributes = choice
            .attributes
            .iter()
            .map(|(name, part)| (name.as_str(), store.values(object, first + part)));
        self.start_tag(&head.xml_name, attributes);
        for part in 0..choice.part_count {
            let (values, tags) = (
                store.values(object, first + part),
                &self.markup.of(block).properties[usize::from(first + part)],
            );
            let set = choice
                .of_part(part)
                .find(|own| own.is_set && values.len() > 1);
            set.iter()
                .for_each(|set| self.out.put(["<", &set.name, ">"]));
            for &value in values {
                // The narrowest alternative that fits, or with untyped references the first.
                let own = value
                    .object()
                    .map(|object| self.view.block_as_target(object));
                let distance = |alternative: &Alternative| {
                    own.and_then(|own| {
                        model
                            .lineage(own)
                            .position(|block| Some(block) == alternative.block)
                    })
                };
                let alternatives = choice
                    .of_part(part)
                    .zip(&tags.alternatives)
                    .filter(|own| !own.0.is_set);
                if let Some((alternative, element)) =
                    alternatives.min_by_key(|own| distance(own.0).unwrap_or(usize::MAX))
                {
                    let content = match (tags.content, alternative.block) {
                        (Content::Contains(_), Some(declared)) => Content::Contains(declared),
                        (content, _) => content,
                    };
                    self.item(content, element, value, depth);
                }
            }
            set.iter()
                .for_each(|set| self.out.put(["</", &set.name, ">"]));
        }
        self.out.put(["</", &head.xml_name, ">"]);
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
            self.item(property.content, element, value, depth);
        }
        if let Some(wrapper) = &property.wrapper {
            wrapper.end.write(self.out);
        }
    }

    #[inline(always)]
    fn item(&mut self, content: Content, element: &'w Element, value: Cell, depth: usize) {
        match (content, value.object()) {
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
