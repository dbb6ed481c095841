//! A large file, read from its start and from its middle side by side.
//!
//! The place in the middle is a guess. The second half counts only if the first reader arrives exactly there, with the
//! same elements open, and nothing is wrong after it. Otherwise the first reader goes on, so the result is the same.

use super::entities::{Entities, Fault};
use super::events::{Handler, is_space};
use super::reader::{Reader, read};
use crate::support::diagnostic::{Diagnostic, Source};
use crate::support::parallel;
use std::sync::Arc;
use xmlparser::Tokenizer;

const LARGE: usize = 1 << 20;

/// Two offsets at which children of one element seem to start.
#[derive(Clone, Copy)]
struct Seam {
    first_child: usize,
    middle: usize,
}

/// Reads a file whose bulk is the children of `list`, an element in the root. If it gives a handler, that is one from
/// `second` which has had what stands before the first child, and then all that `handler` has not had.
pub fn read_in_halves<H: Handler + Send>(
    source: &Arc<Source>,
    list: &str,
    handler: &mut H,
    second: impl Fn() -> H + Sync,
    is_sound: impl Fn(&H) -> bool + Sync,
) -> Result<Option<H>, Diagnostic> {
    let text = &*source.text;
    // The limit on what entities add is one for the whole file.
    let no_entities = || Entities::declared(text).ok().filter(Entities::is_empty);
    let Some((seam, entities)) = seam(text, list).and_then(|seam| Some((seam, no_entities()?)))
    else {
        return read(source, handler).map(|()| None);
    };
    let (mut reader, mut tokens) = (Reader::new(handler, &entities, text), Tokenizer::from(text));
    let (arrived, rest) = parallel::both(
        || reader.advance(&mut tokens, seam.middle),
        || {
            let mut handler = second();
            let open = second_half(Reader::new(&mut handler, &entities, text), text, seam, list)?;
            is_sound(&handler).then_some((handler, open))
        },
    );
    let outcome = arrived.and_then(|is_there| match rest {
        Some((rest, open)) if is_there && reader.open_offsets() == open => Ok(Some(rest)),
        _ => reader.finish(&mut tokens, text).map(|()| None),
    });
    outcome.map_err(|fault: Fault| reader.report(source, fault))
}

/// Children are looked for where a line starts as that of the first one does.
fn seam(text: &str, list: &str) -> Option<Seam> {
    if text.len() < LARGE {
        return None;
    }
    let tag = text.find(&format!("<{list}"))?;
    let inside = tag + text[tag..].find('>')? + 1;
    let first_child = inside + text[inside..].find(|next| !is_space(next))?;
    let line = inside + text[inside..first_child].rfind('\n')?;
    let (opening, half) = (text.get(line..=first_child)?, text.len() / 2);
    let middle = memchr::memmem::find_iter(&text.as_bytes()[half..], opening)
        .map(|found| half + found + opening.len() - 1)
        .find(|&child| child > first_child && !text[child..].starts_with("</"))?;
    Some(Seam {
        first_child,
        middle,
    })
}

/// The offsets of the elements that are open at the seam, if the rest of the file is well-formed from there.
fn second_half<'t, H: Handler>(
    mut reader: Reader<'t, H>,
    text: &'t str,
    seam: Seam,
    list: &str,
) -> Option<Vec<usize>> {
    let is_there = reader.advance(&mut Tokenizer::from(text), seam.first_child);
    let open = reader.open_offsets();
    if is_there != Ok(true) || open.len() != 2 || reader.innermost() != Some(list) {
        return None;
    }
    let mut rest = Tokenizer::from_fragment(text, seam.middle..text.len());
    reader.finish(&mut rest, text).ok().map(|()| open)
}
