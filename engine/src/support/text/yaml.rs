//! YAML, behind one module. serde_yaml reads files of a fixed shape and writes YAML. What users type goes through
//! saphyr's events instead, because those keep each scalar's text and place, and repeated keys.

use super::node::too_deep;
use super::node::{Entry, Kind, Node, Style};
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted};
use crate::support::limits;
use saphyr_parser::{Event, Parser, ScalarStyle};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

/// Reads a file of a fixed shape.
pub fn deserialize<T: DeserializeOwned>(source: &Arc<Source>) -> Result<T, Diagnostic> {
    serde_yaml::from_str(&source.text).map_err(|error| {
        let at = error.location().map_or(0, |location| location.index());
        let message = error.to_string();
        let code = if message.contains("unknown field") {
            Code::UnknownKey
        } else {
            Code::BadSpec
        };
        Diagnostic::new(
            code,
            message,
            "docs/model.md lists the keys of a model file",
        )
        .at(&source.span(at..at))
    })
}

pub fn serialize(value: &impl Serialize) -> String {
    // Only maps with keys that are not text can fail, and JSON values have none.
    serde_yaml::to_string(value).unwrap_or_default()
}

/// The documents of a file.
pub fn documents(source: &Arc<Source>) -> Result<Vec<Node<'static>>, Diagnostic> {
    let mut all = Vec::new();
    read(source, false, |document| all.push(document))?;
    Ok(all)
}

/// Calls `emit` with each document, or, with `split`, with each item of a document that is a list.
pub fn read(
    source: &Arc<Source>,
    split: bool,
    mut emit: impl FnMut(Node<'static>),
) -> Result<(), Diagnostic> {
    let room = limits::ALIAS_EXPANSION + source.text.len();
    let mut builder = Builder {
        source,
        open: Vec::new(),
        anchors: HashMap::new(),
        room,
    };
    let mut offsets = Offsets {
        text: &source.text,
        ascii: source.text.is_ascii(),
        characters: 0,
        bytes: 0,
    };
    if let Some(at) = memchr::memchr(0, source.text.as_bytes()) {
        // The parser would take it for the end of the file.
        return Err(not_yaml(
            "it holds a NUL character",
            &source.span(at..at + 1),
        ));
    }
    for event in Parser::new_from_str(&source.text) {
        let (event, span) = event.map_err(|error| {
            let at = offsets.of(error.marker().index());
            let span = source.span(at..at);
            if error.info().contains("recursion limit") {
                return too_deep(&span);
            }
            let mut finding = not_yaml(error.info(), &span);
            finding.0.help =
                super::mend::help(&source.text, span.line_and_column().0).unwrap_or(finding.0.help);
            finding
        })?;
        let range = offsets.of(span.start.index())..offsets.of(span.end.index());
        let Some(node) = builder.event(event, range)? else {
            continue;
        };
        match &mut builder.open[..] {
            [] if node.is_null() || (split && matches!(node.kind, Kind::List(_))) => {}
            [] => emit(node),
            [
                Open {
                    node:
                        Node {
                            kind: Kind::List(_),
                            ..
                        },
                    ..
                },
            ] if split => emit(node),
            [.., parent] => parent.add(node, source)?,
        }
    }
    Ok(())
}

fn not_yaml(reason: &str, span: &Span) -> Diagnostic {
    let help = "check the indentation, and quote a value that holds `: ` or ` #`, or starts with \
                a quote or a bracket";
    Diagnostic::new(Code::Syntax, format!("this is not YAML: {reason}"), help).at(span)
}

/// Turns the parser's counts of characters into bytes. Events come nearly in order, so a cursor does.
struct Offsets<'a> {
    text: &'a str,
    ascii: bool,
    characters: usize,
    bytes: usize,
}

impl Offsets<'_> {
    fn of(&mut self, index: usize) -> usize {
        if self.ascii {
            return index.min(self.text.len());
        }
        for character in self.text[self.bytes..]
            .chars()
            .take(index.saturating_sub(self.characters))
        {
            (self.characters, self.bytes) =
                (self.characters + 1, self.bytes + character.len_utf8());
        }
        for character in self.text[..self.bytes]
            .chars()
            .rev()
            .take(self.characters.saturating_sub(index))
        {
            (self.characters, self.bytes) =
                (self.characters - 1, self.bytes - character.len_utf8());
        }
        self.bytes
    }
}

struct Builder<'s> {
    source: &'s Arc<Source>,
    open: Vec<Open>,
    anchors: HashMap<usize, Node<'static>>,
    /// How much more anchors and aliases may copy.
    room: usize,
}

struct Open {
    node: Node<'static>,
    anchor: usize,
    key: Option<Node<'static>>,
    /// What `<<` brought in. The map's own keys win over these.
    merged: Vec<Entry<'static>>,
}

impl Builder<'_> {
    /// The node that this event completes, if it completes one.
    fn event(
        &mut self,
        event: Event,
        range: Range<usize>,
    ) -> Result<Option<Node<'static>>, Diagnostic> {
        let is_quoted = matches!(
            event,
            Event::Scalar(_, ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted, ..)
        );
        let end = self
            .source
            .text
            .get(range.clone())
            .filter(|_| is_quoted)
            .and_then(quoted_length)
            .map_or(range.end, |length| range.start + length);
        let node = |kind| Node {
            start: range.start as u32,
            end: end as u32,
            kind,
        };
        if let Event::Scalar(.., Some(tag))
        | Event::SequenceStart(_, Some(tag))
        | Event::MappingStart(_, Some(tag)) = &event
        {
            check_tag(tag, &self.source.span(range.clone()))?;
        }
        let (node, anchor) = match event {
            Event::Scalar(text, ScalarStyle::Plain, anchor, None) if matches!(&*text, "" | "~") => {
                (node(Kind::Null), anchor)
            }
            Event::Scalar(_, _, anchor, Some(tag)) if tag.suffix == "null" => {
                (node(Kind::Null), anchor)
            }
            Event::Scalar(text, style, anchor, tag) => {
                let style = if style == ScalarStyle::Plain && tag.is_none() {
                    Style::Plain
                } else {
                    Style::Quoted
                };
                (node(Kind::Scalar(text.into_owned().into(), style)), anchor)
            }
            Event::SequenceStart(anchor, _) => {
                return self.begin(node(Kind::List(Vec::new())), anchor);
            }
            Event::MappingStart(anchor, _) => {
                return self.begin(node(Kind::Map(Vec::new())), anchor);
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(Open {
                    mut node,
                    anchor,
                    merged,
                    ..
                }) = self.open.pop()
                else {
                    return Ok(None);
                };
                if let (Kind::Map(entries), false) = (&mut node.kind, merged.is_empty()) {
                    let mut keys: std::collections::HashSet<_> =
                        entries.iter().map(|entry| entry.key.clone()).collect();
                    entries.extend(
                        merged
                            .into_iter()
                            .filter(|entry| keys.insert(entry.key.clone())),
                    );
                }
                (node, anchor)
            }
            Event::Alias(anchor) => {
                let span = self.source.span(range);
                let anchored = self
                    .anchors
                    .get(&anchor)
                    .ok_or_else(|| not_yaml("an alias stands inside its own anchor", &span))?;
                return copy(anchored, self.open.len(), &mut self.room, &span).map(Some);
            }
            _ => return Ok(None),
        };
        if anchor > 0 {
            self.anchors.insert(
                anchor,
                copy(&node, 0, &mut self.room, &node.span(self.source))?,
            );
        }
        Ok(Some(node))
    }

    fn begin(
        &mut self,
        node: Node<'static>,
        anchor: usize,
    ) -> Result<Option<Node<'static>>, Diagnostic> {
        if self.open.len() > limits::NESTING {
            return Err(too_deep(&node.span(self.source)));
        }
        self.open.push(Open {
            node,
            anchor,
            key: None,
            merged: Vec::new(),
        });
        Ok(None)
    }
}

/// The parser's span of a quoted scalar goes on over the comment after it.
fn quoted_length(written: &str) -> Option<usize> {
    let mut characters = written.char_indices().peekable();
    let (_, quote) = characters.next()?;
    loop {
        match characters.next()? {
            (_, '\\') if quote == '"' => _ = characters.next(),
            (_, '\'') if quote == '\'' && characters.next_if(|next| next.1 == '\'').is_some() => {}
            (at, found) if found == quote => return Some(at + 1),
            _ => {}
        }
    }
}

/// A tag that only says which sort of value follows is harmless. Any other changes what the value means.
fn check_tag(tag: &saphyr_parser::Tag, span: &Span) -> Result<(), Diagnostic> {
    const PLAIN: [&str; 8] = [
        "str",
        "int",
        "float",
        "bool",
        "null",
        "seq",
        "map",
        "timestamp",
    ];
    let is_bare = format!("{}{}", tag.handle, tag.suffix) == "!";
    if is_bare || (tag.is_yaml_core_schema() && PLAIN.contains(&tag.suffix.as_str())) {
        return Ok(());
    }
    let name = quoted(&format!(
        "{}{}",
        if tag.is_yaml_core_schema() {
            "!!"
        } else {
            &tag.handle
        },
        tag.suffix
    ));
    Err(Diagnostic::new(
        Code::Syntax,
        format!("the tag {name} is not known"),
        "write the value itself; if its text starts with `!`, put it in quotes",
    )
    .at(span))
}

fn copy(
    node: &Node<'static>,
    depth: usize,
    room: &mut usize,
    span: &Span,
) -> Result<Node<'static>, Diagnostic> {
    fn height(node: &Node) -> usize {
        let items = if let Kind::List(items) = &node.kind {
            &items[..]
        } else {
            &[]
        };
        1 + items
            .iter()
            .chain(node.entries().iter().map(|entry| &entry.value))
            .map(height)
            .max()
            .unwrap_or(0)
    }
    let mut size = 0;
    node.walk(&mut |inner| {
        size += 1
            + (inner.text().map_or(0, str::len)
                + inner
                    .entries()
                    .iter()
                    .map(|entry| entry.key.len())
                    .sum::<usize>())
                / 64
    });
    *room = room.checked_sub(size).ok_or_else(|| {
        let message = format!(
            "aliases expand past the alias expansion limit of {} nodes",
            limits::ALIAS_EXPANSION
        );
        Diagnostic::new(
            Code::Limit,
            message,
            "give the shared value a `$id` and refer to it instead",
        )
        .at(span)
    })?;
    if depth + height(node) > limits::NESTING + 1 {
        Err(too_deep(span))
    } else {
        Ok(node.clone())
    }
}

impl Open {
    fn add(&mut self, node: Node<'static>, source: &Arc<Source>) -> Result<(), Diagnostic> {
        match (&mut self.node.kind, self.key.take()) {
            (Kind::List(items), _) => items.push(node),
            (_, None) => self.key = Some(node),
            (
                _,
                Some(Node {
                    kind: Kind::Scalar(key, Style::Plain),
                    ..
                }),
            ) if key == "<<" => {
                if let Some(other) = node
                    .items()
                    .iter()
                    .find(|item| !matches!(item.kind, Kind::Map(_)))
                {
                    let help = "name an anchor, as in `<<: *base`";
                    return Err(Diagnostic::new(
                        Code::Syntax,
                        format!("`<<` merges maps, not {}", other.sort()),
                        help,
                    )
                    .at(&other.span(source)));
                }
                self.merged
                    .extend(node.items().iter().flat_map(Node::entries).cloned());
            }
            (
                Kind::Map(entries),
                Some(Node {
                    start,
                    end,
                    kind: Kind::Scalar(key, _),
                }),
            ) => {
                // An absent value has no text of its own to point at.
                let value = if node.is_null() {
                    Node { start, end, ..node }
                } else {
                    node
                };
                entries.push(Entry {
                    key,
                    start,
                    end,
                    value,
                });
            }
            (_, Some(key)) => {
                return Err(not_yaml("a key must be a single value", &key.span(source)));
            }
        }
        Ok(())
    }
}

/// The part of a scalar's span that holds these bytes of its value, through quotes, escapes and folded lines.
/// If the value is not what stands there, the whole span.
pub fn narrow(span: &Span, value: &str, part: Range<usize>) -> Span {
    let raw = span.source.text.get(span.range.clone()).unwrap_or("");
    let quote = raw
        .chars()
        .next()
        .filter(|first| matches!(first, '"' | '\'') && raw != value);
    // The text of a block scalar starts below its header.
    let header = raw
        .find(['\n', '\r'])
        .filter(|_| raw.starts_with(['>', '|']));
    let (mut at, mut found) = (
        header.unwrap_or(usize::from(quote.is_some())),
        None::<Range<usize>>,
    );
    for (offset, character) in value
        .char_indices()
        .filter(|(_, c)| !c.is_whitespace())
        .take_while(|(offset, _)| *offset < part.end)
    {
        let Some(written) = next_written(raw, at, quote, character) else {
            return span.clone();
        };
        at = written.end;
        if offset >= part.start {
            found = Some(found.map_or(written.start, |range| range.start)..written.end);
        }
    }
    found.map_or(span.clone(), |range| {
        span.source
            .span(span.range.start + range.start..span.range.start + range.end)
    })
}

/// Where the next character that is not white space is written, if it is the expected one.
fn next_written(
    raw: &str,
    mut at: usize,
    quote: Option<char>,
    expected: char,
) -> Option<Range<usize>> {
    loop {
        let rest = raw.get(at..)?.trim_start();
        at = raw.len() - rest.len();
        let length = match (quote, rest.as_bytes()) {
            (Some('"'), [b'\\', b'n' | b'r' | b't' | b' ' | b'\n' | b'\r', ..]) => {
                at += 2;
                continue;
            }
            (Some('"'), [b'\\', b'x', ..]) => 4,
            (Some('"'), [b'\\', b'u', ..]) => 6,
            (Some('"'), [b'\\', b'U', ..]) => 10,
            (Some('"'), [b'\\', ..]) | (Some('\''), [b'\'', ..]) => 2,
            _ => rest.starts_with(expected).then_some(expected.len_utf8())?,
        };
        return Some(at..at + length);
    }
}
