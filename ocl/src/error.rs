//! What can be wrong with the text of an expression.

use std::fmt;
use std::ops::Range;

/// A mistake found while parsing or checking.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The sort of mistake.
    pub kind: ErrorKind,
    /// The bytes of the expression that are at fault.
    pub span: Range<usize>,
    /// One line on what is wrong.
    pub message: String,
    /// What to change.
    pub help: String,
}

/// The sorts of [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not OCL.
    Syntax,
    /// The text is nested past [`Limits::NESTING`](crate::Limits::NESTING).
    TooDeep,
    /// No variable or property has the name.
    UnknownName,
    /// The type has no such operation.
    UnknownOperation,
    /// No type has the name.
    UnknownType,
    /// A value has the wrong type for its place.
    Type,
    /// A regular expression does not compile.
    Pattern,
}

impl Error {
    pub(crate) fn new(
        kind: ErrorKind,
        span: Range<usize>,
        message: String,
        help: impl Into<String>,
    ) -> Self {
        Error {
            kind,
            span,
            message,
            help: help.into(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// The candidate that `name` is most likely a misspelling of, if any is close.
pub fn nearest<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    let name: String = name
        .chars()
        .take(200)
        .flat_map(char::to_lowercase)
        .collect();
    let mut best = None;
    for candidate in candidates {
        let other = candidate.as_ref().to_lowercase();
        let edits = strsim::osa_distance(&name, &other);
        let (short, long) = if name.len() < other.len() {
            (&name, &other)
        } else {
            (&other, &name)
        };
        let close = edits <= long.chars().count().div_ceil(3)
            || (short.len() >= 3 && long.contains(short.as_str()));
        if close
            && (edits == 0 || long.len() > 2)
            && edits < long.len().max(1)
            && best.as_ref().is_none_or(|(least, _)| edits < *least)
        {
            best = Some((edits, candidate));
        }
    }
    best.map(|(_, candidate)| candidate)
}
