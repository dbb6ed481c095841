//! Flags and numbers as people type them.

use crate::text::Style;

pub fn flag(text: &str) -> Option<bool> {
    let text = text.trim();
    let is = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is(&["true", "yes", "y", "1", "1.0", "x", "ja", "sant"]) {
        Some(true)
    } else {
        is(&["false", "no", "n", "0", "0.0", "nej", "falskt"]).then_some(false)
    }
}

/// Rewrites a number with a decimal point and no grouping, or says why it cannot be done safely.
fn plain(text: &str, style: Style) -> Result<String, &'static str> {
    let text = text.trim().replace('\u{2212}', "-");
    if style == Style::Number {
        return Ok(text);
    }
    let once = |at: &usize| text.matches(&text[*at..=*at]).count() == 1;
    let point = text.rfind(['.', ',']).filter(once);
    let (whole, fraction) = point.map_or((&*text, ""), |at| (&text[..at], &text[at + 1..]));
    let groups: Vec<_> =
        whole.trim_start_matches(['-', '+']).split(['.', ',', '\'', ' ', '\u{a0}', '\u{202f}']).collect();
    let could_group = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    if groups.len() > 1 && !(could_group && groups[1..].iter().all(|group| group.len() == 3)) {
        return Err("is not a number");
    }
    if groups.len() == 1
        && could_group
        && fraction.len() == 3
        && text.contains(',')
        && fraction.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Err("is ambiguous: its comma may mark decimals or thousands");
    }
    let sign = &whole[..whole.len() - whole.trim_start_matches(['-', '+']).len()];
    Ok([sign, &groups.concat(), if point.is_some() { "." } else { "" }, fraction].concat())
}

pub fn real(text: &str, style: Style) -> Result<f64, &'static str> {
    plain(text, style)?.parse().ok().filter(|real: &f64| real.is_finite()).ok_or("is not a number")
}

pub fn integer(text: &str, style: Style) -> Result<i64, &'static str> {
    let plain = plain(text, style)?;
    let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    if fraction == "000" && style != Style::Number && whole != "0" {
        return Err("is ambiguous: its point may mark decimals or thousands");
    }
    let exact = whole.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'));
    let scientific = || {
        plain.parse().ok().filter(|real: &f64| plain.contains(['e', 'E']) && real.fract() == 0.0 && real.abs() < 9e15)
    };
    exact.or_else(|| scientific().map(|real| real as i64)).ok_or("is not a whole number of at most 18 digits")
}

/// The first character that XML 1.0 has no way to write.
pub fn unwritable(text: &str) -> Option<char> {
    // A scan of bytes without a branch is vectorised, and nearly all text passes it.
    if text.bytes().fold(0, |suspect, byte| suspect | u8::from(byte < 0x20) | u8::from(byte == 0xEF)) == 0 {
        return None;
    }
    text.chars().find(|&c| (c < ' ' && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{FFFE}' | '\u{FFFF}'))
}
