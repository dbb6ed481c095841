//! Flags as people type them, and what spreadsheets do to text.

use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{Member, Type};
use crate::support::text::any_byte;

pub fn flag(text: &str) -> Option<bool> {
    let text = text.trim();
    let is = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is(&["true", "yes", "y", "1", "1.0", "x", "ja", "sant"]) {
        Some(true)
    } else {
        is(&["false", "no", "n", "0", "0.0", "nej", "falskt"]).then_some(false)
    }
}

/// Whether text is what a spreadsheet shows in a cell whose formula has failed.
pub fn is_error_value(text: &str) -> bool {
    const ERRORS: [&str; 22] = [
        "#N/A",
        "#REF!",
        "#VALUE!",
        "#DIV/0!",
        "#NAME?",
        "#NUM!",
        "#NULL!",
        "#SPILL!",
        "#CALC!",
        "#ERROR!",
        "#NV",
        "#BEZUG!",
        "#WERT!",
        "#ZAHL!",
        "#ÜBERLAUF!",
        "#SAKNAS!",
        "#REFERENS!",
        "#VÄRDEFEL!",
        "#DIVISION/0!",
        "#NAMN?",
        "#OGILTIGT!",
        "#SKÄRNING!",
    ];
    // A column that is too narrow for its number is saved as a row of hashes.
    text.starts_with('#')
        && (ERRORS.contains(&text) || (text.len() > 4 && text.bytes().all(|byte| byte == b'#')))
}

/// Whether text has the form that a spreadsheet gives a long number, as in `7.73145E+12`.
pub fn is_exponent_form(text: &str) -> bool {
    let Some((mantissa, exponent)) = text.split_once("E+").or_else(|| text.split_once("e+")) else {
        return false;
    };
    let digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, "0"));
    whole.len() == 1 && digits(whole) && digits(fraction) && digits(exponent)
}

/// Whether `yes` and `no` say if a part is there, rather than being its text.
pub fn wants_flag(library: &Library, member: &Member) -> bool {
    member.role == Role::Part
        && match library
            .primary_path(member.create.map_or(member.content, Type::Template))
            .1
        {
            Type::Object(block) => library.model.takes_terms(block),
            Type::Template(_) => true,
            Type::Value(_) | Type::Unknown => false,
        }
}

/// The first character that XML 1.0 has no way to write.
pub fn unwritable(text: &str) -> Option<char> {
    if !any_byte(text.as_bytes(), |byte| (byte < 0x20) | (byte == 0xEF)) {
        return None;
    }
    text.chars().find(|&c| {
        (c < ' ' && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{FFFE}' | '\u{FFFF}')
    })
}
