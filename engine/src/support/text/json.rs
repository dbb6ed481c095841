//! JSON and JSON Lines to nodes, one record at a time.

use super::node::too_deep;
use super::node::{Entry, Kind, Node, Style};
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::limits;
use jiter::{Jiter, JiterError, Peek};
use std::borrow::Cow;
use std::sync::Arc;

/// Calls `emit` with each record: the items of top-level lists, and the other top-level values.
pub fn read<'a>(source: &'a Arc<Source>, mut emit: impl FnMut(Node<'a>)) -> Result<(), Diagnostic> {
    let mut reader = Reader {
        text: &source.text,
        parser: Jiter::new(source.text.as_bytes()),
    };
    reader.records(&mut emit).map_err(|fault| match fault {
        Fault::TooDeep(at) => too_deep(&source.span(at..at)),
        Fault::Syntax(error) => {
            let help = "correct it here; JSON has double quotes, no comments and no comma after a \
                        last item";
            let message = format!("this is not JSON: {}", error.error_type);
            Diagnostic::new(Code::Syntax, message, help).at(&source.span(error.index..error.index))
        }
    })
}

enum Fault {
    Syntax(Box<JiterError>),
    TooDeep(usize),
}

impl From<JiterError> for Fault {
    fn from(error: JiterError) -> Self {
        Fault::Syntax(Box::new(error))
    }
}

struct Reader<'a> {
    text: &'a str,
    parser: Jiter<'a>,
}

impl<'a> Reader<'a> {
    fn records(&mut self, emit: &mut impl FnMut(Node<'a>)) -> Result<(), Fault> {
        while self.parser.finish().is_err() {
            let first = self.parser.peek()?;
            if first != Peek::Array {
                emit(self.value(first, 0)?);
                continue;
            }
            let mut next = self.parser.known_array()?;
            while let Some(peek) = next {
                emit(self.value(peek, 1)?);
                next = self.parser.array_step()?;
            }
        }
        Ok(())
    }

    /// Most values are strings, which take no call.
    #[inline(always)]
    fn value(&mut self, peek: Peek, depth: usize) -> Result<Node<'a>, Fault> {
        if peek != Peek::String {
            return self.other(peek, depth);
        }
        let start = self.parser.current_index() as u32;
        Ok(Node::at(
            start,
            Kind::Scalar(borrow(self.text, self.parser.known_str()?).0, Style::Quoted),
        ))
    }

    fn other(&mut self, peek: Peek, depth: usize) -> Result<Node<'a>, Fault> {
        let (text, start) = (self.text, self.parser.current_index());
        if depth > limits::NESTING {
            return Err(Fault::TooDeep(start));
        }
        let kind = match peek {
            Peek::Object => {
                let mut entries = Vec::with_capacity(6);
                let mut next = self.parser.known_object()?.map(|key| borrow(text, key));
                while let Some((key, offset)) = next {
                    let peek = self.parser.peek()?;
                    let value = self.value(peek, depth + 1)?;
                    let start = offset.map_or(value.start, |offset| offset as u32 - 1);
                    entries.push(Entry {
                        key,
                        start,
                        end: start,
                        value,
                    });
                    next = self.parser.next_key()?.map(|key| borrow(text, key));
                }
                Kind::Map(entries)
            }
            Peek::Array => {
                let (mut items, mut next) = (Vec::new(), self.parser.known_array()?);
                while let Some(peek) = next {
                    items.push(self.value(peek, depth + 1)?);
                    next = self.parser.array_step()?;
                }
                Kind::List(items)
            }
            Peek::Null => self.parser.known_null().map(|()| Kind::Null)?,
            Peek::True | Peek::False => Kind::Scalar(
                if self.parser.known_bool(peek)? {
                    "true"
                } else {
                    "false"
                }
                .into(),
                Style::Boolean,
            ),
            _ => {
                let length = self.parser.known_number_bytes(peek)?.len();
                Kind::Scalar(
                    text.get(start..start + length).unwrap_or_default().into(),
                    Style::Number,
                )
            }
        };
        Ok(Node::at(start as u32, kind))
    }
}

/// A parsed string as a slice of the file, with its offset, unless escapes made the parser copy it.
#[inline(always)]
fn borrow<'a>(text: &'a str, parsed: &str) -> (Cow<'a, str>, Option<usize>) {
    let offset = parsed.as_ptr().addr().wrapping_sub(text.as_ptr().addr());
    match text
        .get(offset..offset.wrapping_add(parsed.len()))
        .filter(|_| offset > 0)
    {
        Some(slice) => (slice.into(), Some(offset)),
        None => (parsed.to_owned().into(), None),
    }
}
