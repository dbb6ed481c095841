//! The entities that an XML file declares for itself, and the references to them.

use super::events::is_local_name;
use foldhash::HashMap;
use xmlparser::{EntityDefinition, Token, Tokenizer, XmlCharExt};

/// What is wrong, and where in the file.
pub type Fault = (usize, String);

/// What stands between `&` and `;`.
pub enum Reference<'r> {
    Character(char),
    Entity(&'r str),
}

/// Reads the reference that text starts with, after its `&`. Gives the rest of the text too.
pub fn reference(text: &str) -> Result<(Reference<'_>, &str), String> {
    let fault = || "`&` starts no reference; write `&amp;` for the sign itself".to_owned();
    let (name, rest) = text.split_once(';').ok_or_else(fault)?;
    let Some(number) = name.strip_prefix('#') else {
        return is_local_name(name)
            .then_some((Reference::Entity(name), rest))
            .ok_or_else(fault);
    };
    let (digits, radix) = number
        .strip_prefix('x')
        .map_or((number, 10), |digits| (digits, 16));
    let code = u32::from_str_radix(digits, radix)
        .ok()
        .filter(|_| !digits.starts_with('+'));
    let character = code
        .and_then(char::from_u32)
        .filter(XmlCharExt::is_xml_char);
    let character =
        character.ok_or_else(|| format!("&{name}; is no character that XML can hold"))?;
    Ok((Reference::Character(character), rest))
}

pub fn predefined(name: &str) -> Option<char> {
    Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        _ => return None,
    })
}

pub fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// The replacement text of each entity. An external one has none, since it is never loaded.
#[derive(Default)]
pub struct Entities(HashMap<String, Option<String>>);

impl Entities {
    /// Reads the document type. A fault of syntax is left for the reading of the whole file to find.
    pub fn declared(text: &str) -> Result<Entities, Fault> {
        let (mut entities, mut read_to) = (Entities::default(), 0);
        for token in Tokenizer::from(text).map_while(Result::ok) {
            let place = token.span();
            // The tokenizer passes over the declarations of elements and attributes.
            let passed = text.get(read_to..place.start()).unwrap_or_default();
            let has_default = |list: &str| {
                list.split('>')
                    .next()
                    .is_some_and(|list| list.contains(['"', '\'']))
            };
            if passed.split("<!ATTLIST").skip(1).any(has_default) {
                return Err((
                    read_to,
                    "its DTD gives attributes default values, which are not applied".into(),
                ));
            }
            read_to = place.end();
            match token {
                Token::ElementStart { .. } => break,
                Token::EntityDeclaration {
                    name,
                    definition,
                    span,
                } => {
                    let value = match definition {
                        EntityDefinition::EntityValue(value) => {
                            Some(replacement(&value).map_err(|reason| (value.start(), reason))?)
                        }
                        EntityDefinition::ExternalId(_) => None,
                    };
                    let is_parameter = span
                        .strip_prefix("<!ENTITY")
                        .is_some_and(|rest| rest.trim_start().starts_with('%'));
                    if !is_parameter {
                        entities.0.entry(name.to_string()).or_insert(value);
                    }
                }
                _ => {}
            }
        }
        Ok(entities)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, name: &str) -> Result<&str, String> {
        let text = self.0.get(name).and_then(Option::as_deref);
        text.ok_or_else(|| format!("the entity &{name}; is not declared in the file as text"))
    }
}

/// Characters are put in when an entity is declared, and other entities when it is used.
fn replacement(value: &str) -> Result<String, String> {
    if value.contains('%') || !value.chars().all(|character| character.is_xml_char()) {
        return Err("an entity's value holds `%` or a control character".into());
    }
    let (value, mut text) = (with_line_feeds(value), String::new());
    let mut rest = value.as_str();
    while let Some((before, after)) = rest.split_once('&') {
        let (found, after) = reference(after)?;
        text.push_str(before);
        match found {
            Reference::Character(character) => text.push(character),
            Reference::Entity(name) => text.extend(["&", name, ";"]),
        }
        rest = after;
    }
    Ok(text + rest)
}
