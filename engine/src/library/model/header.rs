//! The header of an exchange file: the fields that a model gives it, and their values in one file.

use crate::support::dates;
use crate::support::diagnostic::{Code, Diagnostic, quoted, suggest};
use crate::support::text::loosely;
use indexmap::IndexMap;
use serde::Deserialize;

/// The field that names the program, and what it holds unless something else is given.
const SYSTEM: (&str, &str) = ("originatingSystem", env!("CARGO_PKG_NAME"));
/// What follows the key of a party, for the lines of its address.
pub const ADDRESS: &str = ".address";

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum FieldKind {
    Text,
    /// Text, any number of times.
    Texts,
    DateTime,
    Uuid,
    /// A name, and the lines of an address.
    Party,
}

/// The fields by their names in XML, in order.
#[derive(Debug, Deserialize)]
pub struct HeaderFields(pub IndexMap<String, FieldKind>);

/// Those of the first edition of ISO 10303-3000.
impl Default for HeaderFields {
    fn default() -> Self {
        let fields = [
            ("Name", FieldKind::Text),
            ("TimeStamp", FieldKind::DateTime),
            ("Author", FieldKind::Party),
            ("Organization", FieldKind::Party),
            ("PreprocessorVersion", FieldKind::Text),
            ("OriginatingSystem", FieldKind::Text),
            ("Authorization", FieldKind::Text),
            ("Documentation", FieldKind::Text),
        ];
        HeaderFields(fields.map(|(name, kind)| (name.to_owned(), kind)).into())
    }
}

/// What users call the field that has a name in XML.
pub fn header_key(xml_name: &str) -> String {
    let mut letters = xml_name.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_lowercase)
        .chain(letters)
        .collect()
}

pub fn is_uuid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
        && text
            .bytes()
            .all(|byte| byte == b'-' || byte.is_ascii_hexdigit())
}

impl HeaderFields {
    fn keys(&self) -> impl Iterator<Item = (String, FieldKind)> {
        self.0.iter().flat_map(|(name, &kind)| {
            let address =
                (kind == FieldKind::Party).then(|| (header_key(name) + ADDRESS, FieldKind::Texts));
            [(header_key(name), kind)].into_iter().chain(address)
        })
    }
}

/// The values of each field that has any, by its key.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Header(pub IndexMap<String, Vec<String>>);

impl Header {
    pub fn get(&self, key: &str) -> &[String] {
        self.0.get(key).map_or(&[], Vec::as_slice)
    }

    /// Adds a value as a user gives it.
    pub fn add(&mut self, fields: &HeaderFields, key: &str, text: &str) -> Result<(), Diagnostic> {
        let wanted = loosely(key.strip_suffix(".name").unwrap_or(key));
        let Some((key, kind)) = fields.keys().find(|known| loosely(&known.0) == wanted) else {
            let help = suggest(
                key,
                fields.keys().map(|known| known.0),
                "see `engine run --help`",
            );
            return Err(Diagnostic::new(
                Code::UnknownKey,
                format!("the header has no field {}", quoted(key)),
                help,
            ));
        };
        let refusal = |reason: &str, help: &str| {
            Err(Diagnostic::new(
                Code::BadValue,
                format!("`{key}` of the header: {} {reason}", quoted(text)),
                help,
            ))
        };
        let is_writable =
            |c: char| (c >= ' ' || "\t\n\r".contains(c)) && !matches!(c, '\u{fffe}' | '\u{ffff}');
        let value = match kind {
            _ if !text.chars().all(is_writable) => {
                return refusal("has a character that XML cannot hold", "remove it");
            }
            _ if kind != FieldKind::Texts && self.0.contains_key(&key) => {
                return refusal("is its second value", "keep one");
            }
            FieldKind::Uuid if !is_uuid(text) => {
                return refusal(
                    "is no UUID",
                    "write 32 hexadecimal digits, in groups of 8-4-4-4-12",
                );
            }
            FieldKind::DateTime if text == "now" => jiff::Timestamp::now()
                .strftime("%Y-%m-%dT%H:%M:%SZ")
                .to_string(),
            FieldKind::DateTime if !dates::is_schema_date_time(text) => {
                match dates::parse(text, None) {
                    Ok(date) => date.text,
                    Err(_) => {
                        return refusal(
                            "is no certain date",
                            "write it as 2025-05-01T12:00:00Z, or write `now`",
                        );
                    }
                }
            }
            _ => text.to_owned(),
        };
        self.0.entry(key).or_default().push(value);
        Ok(())
    }

    /// Takes each field of another header in place of its own.
    pub fn overlay(&mut self, other: Header) {
        self.0.extend(other.0);
    }

    /// Names this program as the originating system, unless one is named.
    pub fn sign(&mut self) {
        self.0
            .entry(SYSTEM.0.to_owned())
            .or_insert_with(|| vec![SYSTEM.1.to_owned()]);
    }

    /// Whether it says nothing that a run does not write by itself.
    pub fn is_usual(&self) -> bool {
        self.0
            .iter()
            .all(|(key, values)| key == SYSTEM.0 && *values == [SYSTEM.1])
    }
}
