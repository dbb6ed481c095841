//! The plain tags and text that make up nearly all of an exchange file, found without the tokenizer.
//!
//! Nothing here refuses anything. What is not plainly well-formed gives `None`, and is left to the tokenizer.

use super::events::Attribute;

const NAME_START: u8 = 1;
const NAME: u8 = 2;
const VALUE: u8 = 4;
const TEXT: u8 = 8;

/// Where each byte may stand and mean only itself. 0xEF starts U+FFFE and U+FFFF, which XML forbids.
static CLASSES: [u8; 256] = {
    let (mut classes, mut at) = ([0; 256], 0);
    while at < classes.len() {
        classes[at] = match at as u8 {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => NAME_START | NAME | VALUE | TEXT,
            b'0'..=b'9' | b'-' | b'.' => NAME | VALUE | TEXT,
            b'\t' | b'\n' | b'\r' | b'"' => TEXT,
            b']' => VALUE,
            ..b' ' | b'<' | b'&' | 0xEF => 0,
            _ => VALUE | TEXT,
        };
        at += 1;
    }
    classes
};

/// How many bytes at the start are of a class.
fn run_of(class: u8, bytes: &[u8]) -> usize {
    bytes
        .iter()
        .position(|&byte| CLASSES[usize::from(byte)] & class == 0)
        .unwrap_or(bytes.len())
}

/// The text before the next tag, which may be empty.
pub fn text(rest: &str) -> Option<&str> {
    let (text, rest) = rest.split_at_checked(run_of(TEXT, rest.as_bytes()))?;
    rest.starts_with('<').then_some(text)
}

/// What follows the end tag of an element that has no prefix.
pub fn after_end_tag<'t>(rest: &'t str, name: &str) -> Option<&'t str> {
    rest.strip_prefix("</")?
        .strip_prefix(name)?
        .strip_prefix('>')
}

/// A name with no colon, and what follows it.
#[inline]
fn name(rest: &str) -> Option<(&str, &str)> {
    if CLASSES[usize::from(*rest.as_bytes().first()?)] & NAME_START == 0 {
        return None;
    }
    rest.split_at_checked(run_of(NAME, rest.as_bytes()))
}

/// The name of a start tag that has no prefix, and the rest from its `>` or `/>` on. It declares no namespace.
pub fn start_tag<'t>(
    rest: &'t str,
    attributes: &mut Vec<Attribute<'t>>,
) -> Option<(&'t str, &'t str)> {
    let (element, mut rest) = name(rest.strip_prefix('<')?)?;
    attributes.clear();
    while let Some(attribute) = rest.strip_prefix(' ') {
        let (first, after) = name(attribute).filter(|found| found.0 != "xmlns")?;
        let (prefix, (local, after)) = match after.strip_prefix(':') {
            Some(local) => (first, name(local)?),
            None => ("", (first, after)),
        };
        let quoted = after.strip_prefix("=\"")?;
        let (value, after) = quoted.split_at_checked(run_of(VALUE, quoted.as_bytes()))?;
        rest = after.strip_prefix('"')?;
        attributes.push(Attribute {
            prefix,
            local,
            value: value.into(),
        });
    }
    (rest.starts_with('>') || rest.starts_with("/>")).then_some((element, rest))
}
