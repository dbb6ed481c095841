//! Operations on strings. Positions count characters, from 1.

use super::{Evaluator, Outcome};
use crate::Operation::{self, *};
use crate::pattern::Pattern;
use crate::{Exceeded, Kind, Value};

/// The longest result that `replaceAll` builds before it gives up.
const LONGEST_REPLACEMENT: usize = 1 << 26;
/// Compiling a pattern can take milliseconds.
const STEPS_TO_COMPILE: u64 = 100_000;
/// How many computed patterns are kept, each of which may take megabytes.
const PATTERNS_KEPT: usize = 32;

impl<'a> Evaluator<'a> {
    pub(super) fn string_call(
        &mut self,
        operation: Operation,
        text: &str,
        first: &Value,
        second: &Value,
        pattern: Option<&Pattern>,
    ) -> Outcome<'a> {
        self.budget
            .spend(text.len() as u64 / 4 + first.extent().size)?;
        Ok(match (operation, first, second) {
            (Size, ..) => Value::Integer(text.chars().count() as i64),
            (ToString, ..) => self.text(text)?,
            (Trim, ..) => self.text(text.trim())?,
            (ToUpperCase, ..) => self.text(&text.to_uppercase())?,
            (ToLowerCase, ..) => self.text(&text.to_lowercase())?,
            (ToBoolean, ..) => Value::Boolean(text == "true"),
            (ToInteger, ..) => text.parse().map_or(Value::Invalid, Value::Integer),
            (ToReal, ..) => text.parse().map_or(Value::Invalid, Value::real),
            (Characters, ..) => {
                self.budget.allocate_items(text.len())?;
                let characters = text
                    .chars()
                    .map(|character| self.text(character.encode_utf8(&mut [0; 4])));
                let characters = characters.collect::<Result<_, _>>()?;
                self.collection(Kind::Sequence, characters)?
            }
            (Add | Concat, Value::String(other), _) => {
                // The parts are joined and then copied, so the result is held twice for a moment.
                self.budget.allocate((text.len() + other.len()) / 2)?;
                self.text(&[text, other].concat())?
            }
            (StartsWith, Value::String(other), _) => Value::Boolean(text.starts_with(&**other)),
            (EndsWith, Value::String(other), _) => Value::Boolean(text.ends_with(&**other)),
            (EqualsIgnoreCase, Value::String(other), _) => {
                Value::Boolean(text.to_uppercase() == other.to_uppercase())
            }
            (IndexOf, Value::String(other), _) => {
                let found = text.find(&**other).filter(|_| !text.is_empty());
                Value::Integer(found.map_or(0, |at| text[..at].chars().count() as i64 + 1))
            }
            (At, Value::Integer(at), _) => self.substring(text, *at, *at)?,
            (Substring, Value::Integer(lower), Value::Integer(upper)) => {
                self.substring(text, *lower, *upper)?
            }
            (Matches | ReplaceAll, Value::String(written), _) => match pattern {
                Some(pattern) => self.apply(pattern, operation, text, second)?,
                None => match self.compile(operation, written)? {
                    Some(pattern) => self.apply(&pattern, operation, text, second)?,
                    None => Value::Invalid,
                },
            },
            _ => Value::Invalid,
        })
    }

    fn substring(&mut self, text: &str, lower: i64, upper: i64) -> Outcome<'a> {
        if lower < 1 || lower > upper || upper > text.chars().count() as i64 {
            return Ok(Value::Invalid);
        }
        self.text(
            &text
                .chars()
                .take(upper as usize)
                .skip(lower as usize - 1)
                .collect::<String>(),
        )
    }

    fn compile(
        &mut self,
        operation: Operation,
        written: &str,
    ) -> Result<Option<Pattern>, Exceeded> {
        let key = (operation == Matches, written.to_owned());
        if let Some(known) = self.patterns.get(&key) {
            self.budget.spend(100)?;
            return Ok(known.clone());
        }
        self.budget
            .spend(STEPS_TO_COMPILE + 1_000 * written.len() as u64)?;
        if self.patterns.len() >= PATTERNS_KEPT {
            self.patterns.clear();
        }
        Ok(self
            .patterns
            .entry(key)
            .or_insert(Pattern::new(operation, written, Pattern::COMPUTED_SIZE).ok())
            .clone())
    }

    fn apply(
        &mut self,
        pattern: &Pattern,
        operation: Operation,
        text: &str,
        replacement: &Value,
    ) -> Outcome<'a> {
        match (operation, replacement) {
            (Matches, _) => Ok(Value::Boolean(pattern.matches(text))),
            (_, Value::String(replacement)) => {
                self.budget
                    .spend(text.len() as u64 * (8 + replacement.len() as u64 / 4))?;
                match pattern.replace_all(text, replacement, LONGEST_REPLACEMENT) {
                    Some(result) if result.len() > LONGEST_REPLACEMENT => Err(Exceeded::Steps),
                    Some(result) => self.text(&result),
                    None => Ok(Value::Invalid),
                }
            }
            _ => Ok(Value::Invalid),
        }
    }
}
