//! Tokens to events. The tokenizer checks names, characters and the prolog; this checks what spans several tokens.

use super::entities::{Entities, Fault, Reference, predefined, reference, with_line_feeds};
use super::events::{Attribute, Handler, Name, Scope, Start, is_local_name, is_space, same_prefix};
use super::plain;
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::limits;
use std::borrow::Cow;
use std::sync::Arc;
use xmlparser::{ElementEnd, Token, Tokenizer};

pub fn read(source: &Arc<Source>, handler: &mut impl Handler) -> Result<(), Diagnostic> {
    let text = &*source.text;
    let entities = Entities::declared(text).map_err(|fault| ill_formed(source, fault))?;
    let mut reader = Reader::new(handler, &entities, text);
    let outcome = reader.finish(&mut Tokenizer::from(text), text);
    outcome.map_err(|fault| reader.report(source, fault))
}

fn ill_formed(source: &Arc<Source>, (at, reason): Fault) -> Diagnostic {
    let message = format!("this is not well-formed XML: {reason}");
    let help = "correct it here, or ask for the file again";
    Diagnostic::new(Code::Syntax, message, help).at(&source.span(at..at))
}

fn may_follow_root(token: &Token) -> bool {
    match token {
        Token::Text { text } => text.chars().all(is_space),
        _ => matches!(
            token,
            Token::Comment { .. } | Token::ProcessingInstruction { .. }
        ),
    }
}

/// An element that has started.
struct Open<'t> {
    prefix: &'t str,
    local: &'t str,
    offset: usize,
    /// How many prefixes were in force around it.
    outer_prefixes: usize,
}

pub(super) struct Reader<'t, H> {
    handler: &'t mut H,
    entities: &'t Entities,
    /// The bytes that entities may still add. It is none once they have added too many.
    room: Option<usize>,
    expanding: Vec<&'t str>,
    scope: Scope<'t>,
    open: Vec<Open<'t>>,
    /// Those of the start tag at hand.
    attributes: Vec<Attribute<'t>>,
    has_root: bool,
}

impl<'t, H: Handler> Reader<'t, H> {
    pub fn new(handler: &'t mut H, entities: &'t Entities, text: &str) -> Self {
        Reader {
            handler,
            entities,
            room: Some(limits::ENTITY_EXPANSION + 10 * text.len()),
            expanding: Vec::new(),
            scope: Scope::default(),
            open: Vec::new(),
            attributes: Vec::new(),
            has_root: false,
        }
    }

    pub fn report(&self, source: &Arc<Source>, fault: Fault) -> Diagnostic {
        if self.room.is_some() {
            return ill_formed(source, fault);
        }
        let message = format!(
            "entities expand past the entity expansion limit of {} bytes",
            limits::ENTITY_EXPANSION
        );
        let help = "save the file with its entities written out";
        Diagnostic::new(Code::Limit, message, help).at(&source.span(fault.0..fault.0))
    }

    pub fn open_offsets(&self) -> Vec<usize> {
        self.open.iter().map(|open| open.offset).collect()
    }

    /// The name of the element that started last, of those that are open.
    pub fn innermost(&self) -> Option<&str> {
        self.open.last().map(|open| open.local)
    }

    /// Reads the file up to an offset, and says whether a token ends there.
    pub fn advance(&mut self, tokens: &mut Tokenizer<'t>, until: usize) -> Result<bool, Fault> {
        self.content(tokens, until, 0, None)?;
        Ok(tokens.stream().pos() == until)
    }

    /// Reads the rest of the file.
    pub fn finish(&mut self, tokens: &mut Tokenizer<'t>, text: &str) -> Result<(), Fault> {
        self.content(tokens, usize::MAX, 0, None)?;
        if self.has_root && self.open.is_empty() {
            return Ok(());
        }
        Err((text.len(), "it ends before its root element does".into()))
    }

    /// Reads the text of an entity, which must close the elements that it starts, and no others.
    fn entity(&mut self, text: &'t str, used_at: usize) -> Result<(), Fault> {
        let (mut tokens, outer) = (
            Tokenizer::from_fragment(text, 0..text.len()),
            self.open.len(),
        );
        self.content(&mut tokens, usize::MAX, outer, Some(used_at))?;
        if self.open.len() == outer {
            return Ok(());
        }
        let reason = "an entity starts an element that it does not end";
        Err((used_at, reason.into()))
    }

    /// Reads tokens of the file, or of an entity that is used at an offset. They may not close the `outer` elements.
    fn content(
        &mut self,
        tokens: &mut Tokenizer<'t>,
        until: usize,
        outer: usize,
        used_at: Option<usize>,
    ) -> Result<(), Fault> {
        let (text, mut reached) = (tokens.stream().span().as_str(), 0);
        while reached < until
            && let Some(token) = tokens.next()
        {
            let token = token.map_err(|error| syntax_fault(text, &error, used_at))?;
            let span = token.span();
            let at = used_at.unwrap_or(span.start());
            reached = span.end();
            let is_after_root = self.open.is_empty() && self.has_root;
            let outcome = match token {
                _ if is_after_root && !may_follow_root(&token) => {
                    let indent = span.len() - span.trim_start_matches(is_space).len();
                    return Err((at + indent, "this follows the root element".into()));
                }
                Token::Text { .. } if is_after_root => Ok(()),
                Token::ElementStart {
                    prefix,
                    local,
                    span,
                } => self.begin(prefix.as_str(), local.as_str(), &span, at),
                Token::Attribute { span, .. } if span.starts_with(':') => {
                    Err("a name starts with a colon".into())
                }
                Token::Attribute {
                    prefix,
                    local,
                    value,
                    ..
                } => self.attribute(prefix.as_str(), local.as_str(), value.as_str()),
                Token::ElementEnd {
                    end: ElementEnd::Open,
                    ..
                } => self.start(),
                Token::ElementEnd {
                    end: ElementEnd::Empty,
                    ..
                } => self.start().map(|()| self.end()),
                Token::ElementEnd {
                    end: ElementEnd::Close(prefix, local),
                    span,
                } => match self.open[outer..].last() {
                    Some(open)
                        if open.local == local.as_str()
                            && same_prefix(open.prefix, prefix.as_str())
                            && !span.starts_with("</:") =>
                    {
                        self.end();
                        Ok(())
                    }
                    Some(open) => Err(format!("`{span}` does not close `{}`", open.local)),
                    None => Err(format!("`{span}` closes nothing")),
                },
                Token::Text { text } => {
                    self.text(text.as_str(), at, used_at.is_some())?;
                    Ok(())
                }
                Token::Cdata { text, .. } => {
                    self.characters(&text, at);
                    Ok(())
                }
                Token::ProcessingInstruction {
                    target, content, ..
                } => {
                    let is_spaced = content.is_none_or(|content| content.start() > target.end());
                    let is_legal =
                        is_spaced && is_local_name(&target) && !target.eq_ignore_ascii_case("xml");
                    is_legal
                        .then_some(())
                        .ok_or_else(|| format!("`<?{target}` cannot stand here"))
                }
                Token::Declaration { span, .. } => {
                    let runs_on = ["\"encoding", "'encoding", "\"standalone", "'standalone"]
                        .iter()
                        .any(|run| span.contains(run));
                    (!runs_on)
                        .then_some(())
                        .ok_or_else(|| "the declaration lacks a space".to_owned())
                }
                _ => Ok(()),
            };
            outcome.map_err(|reason| (at, reason))?;
            let is_between_tags = matches!(token, Token::ElementEnd { .. } | Token::Text { .. });
            if is_between_tags && used_at.is_none() && reached < until {
                let passed = self.pass_plain(text, reached, until)?;
                if passed > reached {
                    (*tokens, reached) =
                        (Tokenizer::from_fragment(text, passed..text.len()), passed);
                }
            }
        }
        Ok(())
    }

    /// Reads plain text and tags inside the root, up to the offset that it returns.
    fn pass_plain(&mut self, text: &'t str, mut at: usize, until: usize) -> Result<usize, Fault> {
        while let Some(&Open { prefix, local, .. }) = self.open.last()
            && let Some(characters) = plain::text(&text[at..])
        {
            if !characters.is_empty() {
                self.characters(characters, at);
                at += characters.len();
            }
            let tag = &text[at..];
            if at >= until {
                break;
            } else if let Some(rest) = plain::after_end_tag(tag, local)
                && prefix.is_empty()
            {
                self.end();
                at = text.len() - rest.len();
            } else if let Some((local, rest)) = plain::start_tag(tag, &mut self.attributes) {
                self.open("", local, at);
                at = text.len() - rest.len();
                self.start().map_err(|reason| (at, reason))?;
                if rest.starts_with('/') {
                    self.end();
                    at += 1;
                }
                at += 1;
            } else {
                break;
            }
        }
        Ok(at)
    }

    fn begin(
        &mut self,
        prefix: &'t str,
        local: &'t str,
        tag: &str,
        offset: usize,
    ) -> Result<(), String> {
        if tag.starts_with("<:") {
            return Err("a name starts with a colon".into());
        }
        self.has_root = true;
        self.attributes.clear();
        self.open(prefix, local, offset);
        Ok(())
    }

    fn open(&mut self, prefix: &'t str, local: &'t str, offset: usize) {
        self.open.push(Open {
            prefix,
            local,
            offset,
            outer_prefixes: self.scope.0.len(),
        });
    }

    fn attribute(
        &mut self,
        prefix: &'t str,
        local: &'t str,
        written: &'t str,
    ) -> Result<(), String> {
        let mut value = Cow::Borrowed(written);
        if written.bytes().any(|byte| byte < b' ' || byte == b'&') {
            value = Cow::Owned(String::new());
            self.attribute_value(&with_line_feeds(written), value.to_mut())?;
        }
        let declared = match (prefix, local) {
            ("xmlns", _) => local,
            ("", "xmlns") => "",
            _ => {
                self.attributes.push(Attribute {
                    prefix,
                    local,
                    value,
                });
                return Ok(());
            }
        };
        let own = &self.scope.0[self.open.last().map_or(0, |open| open.outer_prefixes)..];
        if own.iter().any(|(known, _)| *known == declared)
            || self.scope.0.len() > limits::XML_ATTRIBUTES
        {
            return Err(format!(
                "the prefix `{declared}` is declared twice, or after too many others"
            ));
        }
        self.scope.declare(declared, value)
    }

    fn attribute_value(&mut self, mut written: &str, value: &mut String) -> Result<(), String> {
        loop {
            let (plain, rest) = written
                .split_once('&')
                .map_or((written, None), |(plain, rest)| (plain, Some(rest)));
            if plain.contains('<') {
                return Err("an entity puts `<` in an attribute".into());
            }
            value.extend(
                plain
                    .chars()
                    .map(|character| if character < ' ' { ' ' } else { character }),
            );
            let Some(rest) = rest else { return Ok(()) };
            let (found, rest) = reference(rest)?;
            match self.expand(found)? {
                Expansion::Character(character) => value.push(character),
                Expansion::Text(text) => {
                    self.attribute_value(text, value)?;
                    self.expanding.pop();
                }
            }
            written = rest;
        }
    }

    /// The caller pops `expanding` when it has read a text.
    fn expand(&mut self, reference: Reference) -> Result<Expansion<'t>, String> {
        let name = match reference {
            Reference::Character(character) => return Ok(Expansion::Character(character)),
            Reference::Entity(name) => name,
        };
        if let Some(character) = predefined(name) {
            return Ok(Expansion::Character(character));
        }
        let text = self.entities.get(name)?;
        if self.expanding.len() > limits::NESTING
            || self
                .expanding
                .iter()
                .any(|&outer| std::ptr::eq(outer, text))
        {
            return Err(format!(
                "the entity &{name}; holds itself, or nests too deep"
            ));
        }
        self.room = self.room.and_then(|room| room.checked_sub(text.len() + 1));
        self.room.ok_or_else(String::new)?;
        self.expanding.push(text);
        Ok(Expansion::Text(text))
    }

    fn start(&mut self) -> Result<(), String> {
        let Some(open) = self.open.last() else {
            return Ok(());
        };
        let namespace = |prefix| {
            self.scope
                .namespace(prefix)
                .ok_or_else(|| format!("the prefix `{prefix}` is not declared"))
        };
        if self.attributes.len() > limits::XML_ATTRIBUTES {
            return Err(format!(
                "an element has more than {} attributes",
                limits::XML_ATTRIBUTES
            ));
        }
        for (index, own) in self.attributes.iter().enumerate() {
            let own_namespace = |attribute: &Attribute<'t>| match attribute.prefix {
                "" => Ok(""),
                prefix => namespace(prefix),
            };
            let wanted = own_namespace(own)?;
            if self.attributes[..index]
                .iter()
                .any(|other| other.local == own.local && own_namespace(other) == Ok(wanted))
            {
                return Err(format!("the attribute `{}` stands twice", own.local));
            }
        }
        self.handler.start(&Start {
            offset: open.offset as u32,
            prefix: open.prefix,
            name: Name {
                namespace: namespace(open.prefix)?,
                local: open.local,
            },
            attributes: &self.attributes,
            scope: &self.scope,
            declarations: &self.scope.0[open.outer_prefixes..],
        });
        Ok(())
    }

    fn end(&mut self) {
        self.scope
            .0
            .truncate(self.open.pop().map_or(0, |open| open.outer_prefixes));
        self.handler.end();
    }

    fn text(&mut self, whole: &'t str, offset: usize, is_entity: bool) -> Result<(), Fault> {
        if !is_entity && memchr::memchr2(b'&', b'\r', whole.as_bytes()).is_none() {
            self.handler.text(whole, offset as u32);
            return Ok(());
        }
        let mut rest = whole;
        loop {
            let at = if is_entity {
                offset
            } else {
                offset + whole.len() - rest.len()
            };
            let plain = &rest[..rest
                .bytes()
                .position(|byte| byte == b'&')
                .unwrap_or(rest.len())];
            match is_entity {
                true => self.handler.text(plain, at as u32),
                false => self.characters(plain, at),
            }
            let Some(after) = rest.get(plain.len() + 1..) else {
                return Ok(());
            };
            let at = if is_entity { at } else { at + plain.len() };
            let (found, after) = reference(after).map_err(|reason| (at, reason))?;
            match self.expand(found).map_err(|reason| (at, reason))? {
                Expansion::Character(character) => self
                    .handler
                    .text(character.encode_utf8(&mut [0; 4]), at as u32),
                Expansion::Text(text) => {
                    self.entity(text, at)?;
                    self.expanding.pop();
                }
            }
            rest = after;
        }
    }

    fn characters(&mut self, text: &str, offset: usize) {
        match text.bytes().any(|byte| byte == b'\r') {
            true => self.handler.text(&with_line_feeds(text), offset as u32),
            false => self.handler.text(text, offset as u32),
        }
    }
}

enum Expansion<'t> {
    Character(char),
    Text(&'t str),
}

/// The tokenizer gives a row and a column, both in its message and apart.
fn syntax_fault(text: &str, error: &xmlparser::Error, used_at: Option<usize>) -> Fault {
    let row: usize = text
        .split_inclusive('\n')
        .take(error.pos().row as usize - 1)
        .map(str::len)
        .sum();
    let column: usize = text[row..]
        .chars()
        .take(error.pos().col as usize - 1)
        .map(char::len_utf8)
        .sum();
    let reason = error
        .to_string()
        .replacen(&format!(" at {}", error.pos()), "", 1)
        .replace(" cause ", ": ");
    // A second place, of the very character, would be counted from the start of an entity's text.
    let reason = reason
        .rsplit_once(" at ")
        .filter(|parts| {
            parts
                .1
                .split(':')
                .all(|number| number.parse::<u32>().is_ok())
        })
        .map_or(&*reason, |parts| parts.0);
    let is_declaration = text[row + column..].starts_with("<?xml");
    let misplaced = if is_declaration {
        "the declaration must be at the very start of the file"
    } else {
        "this cannot stand here"
    };
    (
        used_at.unwrap_or(row + column),
        reason.replace("unknown token", misplaced),
    )
}
