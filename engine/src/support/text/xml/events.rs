//! What a reader of XML is told: starts, text and ends, with prefixes and entities resolved.

use std::borrow::Cow;
use xmlparser::XmlCharExt;

const XML: &str = "http://www.w3.org/XML/1998/namespace";
const XMLNS: &str = "http://www.w3.org/2000/xmlns/";

/// Offsets are in the file. What comes from an entity has the offset of the reference to it.
pub trait Handler {
    fn start(&mut self, element: &Start);
    fn text(&mut self, text: &str, offset: u32);
    fn end(&mut self);
}

/// A name and its namespace, which is empty if it has none.
#[derive(Clone, Copy, PartialEq)]
pub struct Name<'n> {
    pub namespace: &'n str,
    pub local: &'n str,
}

pub struct Attribute<'a> {
    pub prefix: &'a str,
    pub local: &'a str,
    pub value: Cow<'a, str>,
}

pub struct Start<'s> {
    pub offset: u32,
    pub prefix: &'s str,
    pub name: Name<'s>,
    /// Without the declarations of namespaces.
    pub attributes: &'s [Attribute<'s>],
    pub scope: &'s Scope<'s>,
    /// The prefixes that this element declares, each with its namespace.
    pub declarations: &'s [(&'s str, Cow<'s, str>)],
}

/// The prefixes in force, innermost last. The default namespace has the empty one.
#[derive(Default)]
pub struct Scope<'s>(pub(super) Vec<(&'s str, Cow<'s, str>)>);

impl<'s> Scope<'s> {
    #[inline]
    pub fn namespace(&self, prefix: &str) -> Option<&str> {
        match self.0.iter().rfind(|(known, _)| same_prefix(known, prefix)) {
            Some((_, namespace)) => Some(namespace),
            None if prefix.is_empty() => Some(""),
            None => (prefix == "xml").then_some(XML),
        }
    }

    pub(super) fn declare(
        &mut self,
        prefix: &'s str,
        namespace: Cow<'s, str>,
    ) -> Result<(), String> {
        if prefix == "xmlns" || namespace == XMLNS || (prefix == "xml") != (namespace == XML) {
            return Err("the prefixes `xml` and `xmlns` and their namespaces are reserved".into());
        }
        if namespace.is_empty() && !prefix.is_empty() {
            return Err(format!("the prefix `{prefix}` has an empty namespace"));
        }
        if namespace.contains(|c: char| c.is_whitespace() || "<>\"{}|\\^`".contains(c)) {
            return Err(format!("the namespace `{namespace}` is not a URI"));
        }
        self.0.push((prefix, namespace));
        Ok(())
    }
}

/// Most prefixes are empty, and some processors are slow to compare two empty strings as memory.
#[inline]
pub(super) fn same_prefix(one: &str, other: &str) -> bool {
    one.len() == other.len()
        && one
            .bytes()
            .zip(other.bytes())
            .all(|(one, other)| one == other)
}

/// Whether text is a name with no colon, as an `xs:ID` must be.
pub fn is_local_name(text: &str) -> bool {
    let is_plain = || {
        text.bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    };
    text.starts_with(|first: char| first.is_xml_name_start())
        && (is_plain() || text.chars().all(|c| c != ':' && c.is_xml_name()))
}

pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}
