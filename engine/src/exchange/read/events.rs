//! XML text to starts, ends and text, with prefixes and entities resolved. No DTD or outside resource is loaded.

use super::elements::Builder;
use crate::exchange::write::SCHEMA_INSTANCE;
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::text::entities;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::{NamespaceResolver, QName, ResolveResult};
use quick_xml::{NsReader, XmlVersion};
use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

/// A name and its namespace, which is empty if it has none.
#[derive(Clone, Copy)]
pub(super) struct Name<'n> {
    pub namespace: &'n str,
    pub local: &'n str,
}

pub(super) struct Start<'s> {
    pub offset: u32,
    pub name: Name<'s>,
    /// What `xsi:type` names.
    pub declared: Option<Name<'s>>,
    /// The other attributes, without namespace declarations and schema hints.
    pub attributes: &'s [(&'s str, Cow<'s, str>)],
}

pub(super) fn read(source: &Arc<Source>, builder: &mut Builder) -> Result<(), Diagnostic> {
    let (entities, mut reader) = (entities::declared(source)?, NsReader::from_str(&source.text));
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0_usize;
    loop {
        let offset = reader.buffer_position() as u32;
        let outcome = match reader.read_event() {
            Ok(Event::Start(element)) => {
                depth += 1;
                start(&element, offset, reader.resolver(), &entities, builder)
            }
            Ok(Event::End(_)) => {
                depth = depth.saturating_sub(1);
                builder.end();
                Ok(())
            }
            Ok(Event::Text(text)) => builder.text(&text.xml10_content(), offset),
            Ok(Event::CData(text)) => builder.text(&text.xml10_content(), offset),
            Ok(Event::GeneralRef(name)) => match name.resolve_char_ref() {
                Ok(Some(character)) => builder.text(character.encode_utf8(&mut [0; 4]), offset),
                Ok(None) => entity(&name, &entities)
                    .ok_or_else(|| format!("the entity &{}; is not declared in the file as text", &*name))
                    .and_then(|text| builder.text(text, offset)),
                Err(error) => Err(error.to_string()),
            },
            Ok(Event::Eof) if depth == 0 && builder.has_root() => return Ok(()),
            Ok(Event::Eof) => Err("it ends before its root element does".into()),
            Ok(_) => Ok(()),
            Err(error) => Err(error.to_string()),
        };
        if let Err(reason) = outcome {
            let span = source.span(offset as usize..offset as usize);
            return Err(Diagnostic::new(
                Code::Syntax,
                format!("this is not well-formed XML: {reason}"),
                "correct it here, or ask for the file again",
            )
            .at(&span));
        }
    }
}

fn entity<'e>(name: &str, entities: &'e HashMap<String, String>) -> Option<&'e str> {
    resolve_predefined_entity(name).or_else(|| entities.get(name).map(String::as_str))
}

fn resolve<'n>(name: &'n str, resolver: &'n NamespaceResolver) -> Result<Name<'n>, String> {
    match resolver.resolve_element(QName(name)) {
        (ResolveResult::Bound(namespace), local) => Ok(Name { namespace: namespace.0, local: local.into_inner() }),
        (ResolveResult::Unbound, _) => Ok(Name { namespace: "", local: name }),
        (ResolveResult::Unknown(prefix), _) => Err(format!("the prefix `{prefix}` is not declared")),
    }
}

fn start(
    element: &BytesStart,
    offset: u32,
    resolver: &NamespaceResolver,
    entities: &HashMap<String, String>,
    builder: &mut Builder,
) -> Result<(), String> {
    let (mut attributes, mut declared) = (Vec::new(), None);
    for attribute in element.attributes() {
        let attribute = attribute.map_err(|error| error.to_string())?;
        let value = attribute
            .normalized_value_with(XmlVersion::Explicit1_0, 2, |name| entity(name, entities))
            .map_err(|error| error.to_string())?;
        let key = attribute.key.0;
        match key
            .contains(':')
            .then_some(key)
            .filter(|key| !key.starts_with("xmlns:"))
            .map(|key| resolve(key, resolver))
            .transpose()?
        {
            Some(Name { namespace: SCHEMA_INSTANCE, local: "type" }) => declared = Some(value),
            Some(Name { namespace: SCHEMA_INSTANCE, .. }) => {}
            None if attribute.key.as_namespace_binding().is_some() => {}
            _ => attributes.push((key, value)),
        }
    }
    let declared = declared.as_deref().map(|name| resolve(name.trim(), resolver)).transpose()?;
    builder.start(&Start { offset, name: resolve(element.name().0, resolver)?, declared, attributes: &attributes })
}
