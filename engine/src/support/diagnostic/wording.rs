//! The phrases that messages share.

/// A remedy for an unknown name: the nearest known one, or else a short list of them, or else `otherwise`.
pub(crate) fn suggest<S: AsRef<str>>(
    name: &str,
    known: impl IntoIterator<Item = S>,
    otherwise: &str,
) -> String {
    let known: Vec<S> = known.into_iter().collect();
    match plcs_ocl::nearest(name, &known) {
        Some(near) => format!("did you mean `{}`?", near.as_ref()),
        None if (1..=16).contains(&known.len()) => {
            format!(
                "use one of: {}",
                known
                    .iter()
                    .map(AsRef::as_ref)
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        None => otherwise.to_owned(),
    }
}

/// A user's text for a message: on one line, of bounded length, in backticks.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown = String::from("`");
    for character in text.chars().take(160) {
        if character.is_control() || is_invisible(character) {
            shown.extend(character.escape_default())
        } else {
            shown.push(character)
        }
    }
    shown
        + if text.chars().nth(160).is_some() {
            "…`"
        } else {
            "`"
        }
}

/// Whether a character takes no room, or looks like a plain space and is not one.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character,
        '\u{80}'..='\u{a0}' | '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}'
        | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' | '\u{205f}'..='\u{206f}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Some of a user's texts for a message, each in backticks.
pub(crate) fn listed<S: AsRef<str>>(texts: impl IntoIterator<Item = S>) -> String {
    texts
        .into_iter()
        .map(|text| quoted(text.as_ref()))
        .collect::<Vec<_>>()
        .join(", ")
}

/// A count and its noun: `1 record`, `2 records`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A loop spelt out, `a -> b -> a`, with the middle of a long one left out.
pub(crate) fn spell_loop<T>(members: &[T], name: impl Fn(&T) -> String) -> String {
    let mut names: Vec<_> = members.iter().take(12).map(&name).collect();
    if members.len() > names.len() {
        names.push(format!("… {} more", members.len() - names.len()));
    }
    names.extend(members.first().map(name));
    names.join(" -> ")
}
