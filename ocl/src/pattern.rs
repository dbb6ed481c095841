//! Regular expressions, as `matches` and `replaceAll` use them.

use crate::Operation;
use regex::{Captures, Regex, RegexBuilder};

/// A compiled regular expression.
#[derive(Debug, Clone)]
pub struct Pattern(Regex);

impl Pattern {
    /// The bytes that a pattern may take once compiled. `\w` is any letter of Unicode, so `\w{1,1000}` takes many.
    pub(crate) const LITERAL_SIZE: usize = 1 << 27;
    /// The same for a pattern that is computed, of which there may be a new one for each item.
    pub(crate) const COMPUTED_SIZE: usize = 1 << 23;
    /// Compiles the pattern for an operation, or says in one line what is wrong with it.
    pub(crate) fn new(operation: Operation, text: &str, size_limit: usize) -> Result<Self, String> {
        let build = |text: &str| {
            let reason = |error: regex::Error| match error {
                regex::Error::CompiledTooBig(_) => {
                    "it repeats too much; write `+`, and test the length with `size()`".to_owned()
                }
                _ => error
                    .to_string()
                    .lines()
                    .last()
                    .unwrap_or("")
                    .replace("error: ", ""),
            };
            RegexBuilder::new(text)
                .size_limit(size_limit)
                .build()
                .map(Pattern)
                .map_err(reason)
        };
        if operation != Operation::Matches {
            return build(text);
        }
        // A stray `)` could pair up with the bracket that anchoring adds.
        if text.contains(')') {
            build(text)?;
        }
        build(&format!("\\A(?:{text})\\z"))
    }

    pub(crate) fn matches(&self, text: &str) -> bool {
        self.0.is_match(text)
    }

    /// Replaces every match, stopping once the result is longer than `room`.
    /// `$1` is a group and `\` makes the next character plain; naming a missing group gives `None`.
    pub(crate) fn replace_all(&self, text: &str, replacement: &str, room: usize) -> Option<String> {
        let (mut result, mut end) = (String::new(), 0);
        for groups in self.0.captures_iter(text) {
            let whole = groups.get(0)?;
            result.push_str(&text[end..whole.start()]);
            end = whole.end();
            expand(&groups, replacement, room, &mut result)?;
            if result.len() > room {
                break;
            }
        }
        Some(result + &text[end..])
    }
}

fn expand(groups: &Captures, replacement: &str, room: usize, result: &mut String) -> Option<()> {
    let mut characters = replacement.chars().peekable();
    while let Some(character) = characters.next().filter(|_| result.len() <= room) {
        match character {
            '\\' => result.push(characters.next()?),
            '$' => {
                let mut group = characters
                    .next()?
                    .to_digit(10)
                    .filter(|&n| (n as usize) < groups.len())?
                    as usize;
                while let Some(digit) = characters.peek().and_then(|next| next.to_digit(10))
                    && group * 10 + (digit as usize) < groups.len()
                {
                    group = group * 10 + digit as usize;
                    characters.next();
                }
                result.push_str(groups.get(group).map_or("", |found| found.as_str()));
            }
            _ => result.push(character),
        }
    }
    Some(())
}
