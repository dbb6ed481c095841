//! The entities that an XML file declares for itself, and the limit on their expansion.

use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::limits;
use regex::Regex;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

static DECLARATION: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r#"<!ENTITY\s*%?\s*([^\s"']+)\s*(?:"([^"]*)"|'([^']*)')"#).ok());
static REFERENCE: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"&([^\s&;]+);").ok());

/// The internal entities by name, each with those declared before it expanded. External ones are never loaded.
pub fn declared(source: &Arc<Source>) -> Result<HashMap<String, String>, Diagnostic> {
    let (text, mut entities) = (&*source.text, HashMap::<String, String>::new());
    if memchr::memmem::find(text.as_bytes(), b"<!ENTITY").is_none() {
        return Ok(entities);
    }
    let (Some(declaration), Some(reference)) = (&*DECLARATION, &*REFERENCE) else { return Ok(entities) };
    let mut room = limits::ENTITY_EXPANSION + 10 * text.len();
    let mut pay = |within: &str, at: usize, entities: &HashMap<String, String>| {
        let size = reference
            .captures_iter(within)
            .filter_map(|found| entities.get(&found[1]))
            .map(String::len)
            .fold(0, usize::saturating_add);
        room.checked_sub(size).map(|left| room = left).ok_or_else(|| {
            let message =
                format!("entities expand past the entity expansion limit of {} bytes", limits::ENTITY_EXPANSION);
            Diagnostic::new(Code::Limit, message, "save the file with its entities written out")
                .at(&source.span(at..at))
        })
    };
    for found in declaration.captures_iter(text) {
        let Some(value) = found.get(2).or(found.get(3)) else { continue };
        pay(value.as_str(), value.start(), &entities)?;
        let expanded = reference.replace_all(value.as_str(), |inner: &regex::Captures| {
            let known = entities.get(&inner[1]).cloned();
            known.unwrap_or_else(|| quick_xml::escape::unescape(&inner[0]).map_or(inner[0].to_owned(), String::from))
        });
        // XML keeps the first declaration of a name and some parsers the last, so the longer is what must fit.
        if entities.get(&found[1]).is_none_or(|first| first.len() < expanded.len()) {
            entities.insert(found[1].to_owned(), expanded.into_owned());
        }
    }
    pay(text, 0, &entities)?;
    Ok(entities)
}
