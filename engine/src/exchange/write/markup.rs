//! The tags of each block and property, put together once so that writing one is a single copy.

use crate::library::model::{BlockId, Content, Index, Model, Property, Xml};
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
}

pub struct BlockTags {
    pub element: Element,
    pub declared_type: Piece,
    pub properties: Vec<PropertyTags>,
    /// Whether it has properties that stand in its start tag, or as its text.
    pub has_attributes: bool,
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
                    .map(|(_, property)| property_tags(property)),
            );
            let properties: Vec<_> = properties.collect();
            BlockTags {
                element: Element::new(&own.name),
                declared_type: Piece::new(format!("\" xsi:type=\"plcs:{}", own.name)),
                has_attributes: properties
                    .iter()
                    .any(|property| matches!(property.xml, Xml::Attribute | Xml::Text)),
                properties,
                always: own.always.clone(),
            }
        })
    }
}

fn property_tags(property: &Property) -> PropertyTags {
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
        attribute: Piece::new(format!("\" {name}=\"")),
    }
}
