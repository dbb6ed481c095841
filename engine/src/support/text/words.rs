//! Text as people type it.

/// A name without its case, spaces, underscores and hyphens, so that `Start date` matches `startDate`.
pub fn loosely(name: &str) -> String {
    name.chars()
        .filter(|&c| !c.is_whitespace() && c != '_' && c != '-')
        .flat_map(char::to_lowercase)
        .collect()
}

/// Text without the padding that spreadsheets and exports leave around it.
#[inline]
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => text,
        _ => text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')),
    }
}

/// Whether a name fits a pattern in which `*` is any text. Case does not count.
pub fn fits_pattern(name: &str, pattern: &str) -> bool {
    let (name, pattern) = (name.trim().to_lowercase(), pattern.trim().to_lowercase());
    let Some((head, tail)) = pattern.split_once('*') else {
        return name == pattern;
    };
    let (middle, last) = tail.rsplit_once('*').unwrap_or(("", tail));
    let Some(inside) = name
        .strip_prefix(head)
        .and_then(|rest| rest.strip_suffix(last))
    else {
        return false;
    };
    middle
        .split('*')
        .try_fold(inside, |rest, piece| Some(rest.split_once(piece)?.1))
        .is_some()
}
