//! The tags of each block and property, put together once so that writing one is a single copy.

use super::buffer::Buffer;
use crate::library::model::{BlockId, Content, Index, Model, Property, Xml};
use crate::support::text::any_byte;
use std::sync::OnceLock;

/// Nearly every tag fits, and a copy of a fixed size takes no call.
const SHORT: usize = 64;

pub struct Piece {
    padded: [u8; SHORT],
    text: String,
}

impl Piece {
    fn new(text: String) -> Piece {
        let mut padded = [0; SHORT];
        padded
            .iter_mut()
            .zip(text.bytes())
            .for_each(|(place, byte)| *place = byte);
        Piece { padded, text }
    }

    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        if self.text.len() > SHORT {
            return out.extend_from_slice(self.text.as_bytes());
        }
        let end = out.len() + self.text.len();
        out.extend_from_slice(&self.padded);
        out.truncate(end);
    }
}

/// The tags of one element name.
pub struct Element {
    pub name: String,
    /// Up to the digits of a uid, for an object and for a reference.
    pub object: Piece,
    pub reference: Piece,
    pub start: Piece,
    pub end: Piece,
}

impl Element {
    fn new(name: &str) -> Element {
        let [object, reference, start, end] = [
            format!("<{name} uid=\"_"),
            format!("<{name} uidRef=\"_"),
            format!("<{name}>"),
            format!("</{name}>"),
        ]
        .map(Piece::new);
        Element {
            name: name.to_owned(),
            object,
            reference,
            start,
            end,
        }
    }
}

pub struct PropertyTags {
    pub xml: Xml,
    pub content: Content,
    /// The element around all its values.
    pub wrapper: Option<Element>,
    /// The element of each value. Without one, that is named after the block of the value.
    pub item: Option<Element>,
    /// From the quote that ends the attribute before to the one that starts this one.
    pub attribute: Piece,
    /// For a part of a choice, the element of each of its alternatives.
    pub alternatives: Vec<Element>,
}

pub struct BlockTags {
    pub element: Element,
    pub declared_type: Piece,
    pub properties: Vec<PropertyTags>,
    /// Whether it has properties that stand in its start tag, or as its text.
    pub has_attributes: bool,
    pub has_choices: bool,
    pub is_plain: bool,
    pub always: Vec<Index>,
}

pub struct Markup<'m> {
    model: &'m Model,
    blocks: Vec<OnceLock<BlockTags>>,
}

impl<'m> Markup<'m> {
    pub fn new(model: &'m Model) -> Self {
        Markup {
            model,
            blocks: model.blocks().map(|_| OnceLock::new()).collect(),
        }
    }

    #[inline(always)]
    pub fn of(&self, block: BlockId) -> &BlockTags {
        self.blocks[usize::from(block.0)].get_or_init(|| {
            let (own, properties) = (
                &self.model[block],
                self.model
                    .properties(block)
                    .map(|(_, property)| property_tags(self.model, property)),
            );
            let properties: Vec<_> = properties.collect();
            BlockTags {
                element: Element::new(&own.name),
                declared_type: Piece::new(format!(
                    "\" xsi:type=\"{}:{}",
                    prefixes(self.model).1,
                    own.name
                )),
                has_choices: own.has_choices,
                is_plain: own.is_plain,
                has_attributes: properties
                    .iter()
                    .any(|property| matches!(property.xml, Xml::Attribute | Xml::Text)),
                properties,
                always: own.always.clone(),
            }
        })
    }
}

/// The prefixes of the root element and of the blocks.
pub fn prefixes(model: &Model) -> (&'static str, &'static str) {
    if model.root_namespace() == model.namespaces.blocks {
        ("n0", "n0")
    } else {
        ("cmn", "plcs")
    }
}

/// White space other than a space is written as a reference, since a parser would change it otherwise.
pub fn text(out: &mut Vec<u8>, text: &[u8]) {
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

fn property_tags(model: &Model, property: &Property) -> PropertyTags {
    let alternatives = property
        .choice
        .into_iter()
        .flat_map(|own| model.choice(own).of_part(own.part));
    let (name, is_wrapped) = (
        property.xml_name.as_str(),
        matches!(property.xml, Xml::Wrapped | Xml::WrappedAlways),
    );
    let item = if is_wrapped {
        property
            .item
            .as_deref()
            .or(matches!(property.content, Content::Value(_)).then_some(name))
    } else {
        Some(name)
    };
    PropertyTags {
        xml: property.xml,
        content: property.content,
        wrapper: is_wrapped.then(|| Element::new(name)),
        item: item.map(Element::new),
        alternatives: alternatives.map(|own| Element::new(&own.name)).collect(),
        attribute: Piece::new(format!("\" {name}=\"")),
    }
}
