//! Reads the maps of a spec or reference data file, reporting every mistake and carrying on.

use super::node::{Entry, Kind, Node};
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted, suggest};
use std::collections::HashMap;
use std::sync::Arc;

/// A scalar and its place.
#[derive(Debug, Clone)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

pub struct Reader<'r> {
    pub source: &'r Arc<Source>,
    pub findings: &'r mut Vec<Diagnostic>,
}

/// The entries of a map by their known keys.
pub struct Fields<'n>(Vec<(&'static str, &'n Node<'static>)>);

impl<'n> Fields<'n> {
    pub fn get(&self, key: &str) -> Option<&'n Node<'static>> {
        self.0
            .iter()
            .find(|field| field.0 == key)
            .map(|field| field.1)
            .filter(|node| !node.is_nothing())
    }
}

impl Reader<'_> {
    pub fn fail(&mut self, code: Code, span: &Span, message: String, help: impl Into<String>) {
        self.findings
            .push(Diagnostic::new(code, message, help).at(span));
    }

    pub fn expected(&mut self, node: &Node, wanted: &str, help: &str) {
        self.fail(
            Code::BadSpec,
            &node.span(self.source),
            format!("expected {wanted}, found {}", node.sort()),
            help,
        );
    }

    /// The entries of a map, each key once.
    pub fn entries<'n>(
        &mut self,
        node: Option<&'n Node<'static>>,
    ) -> Vec<(Word, &'n Node<'static>)> {
        let Some(node) = node else { return Vec::new() };
        if !matches!(node.kind, Kind::Map(_) | Kind::Null) {
            self.expected(node, "a map", "write `name: value` pairs here");
        }
        let mut seen = HashMap::<&str, &Entry>::new();
        let mut entries = Vec::new();
        for entry in node.entries() {
            let span = entry.key_span(self.source);
            match seen.insert(&entry.key, entry) {
                None => entries.push((
                    Word {
                        text: entry.key.to_string(),
                        span,
                    },
                    &entry.value,
                )),
                Some(first) => {
                    let message = format!("the key {} is repeated", quoted(&entry.key));
                    let finding = Diagnostic::new(
                        Code::RepeatedKey,
                        message,
                        "keep one, or put both values in a list",
                    );
                    self.findings.push(
                        finding
                            .at(&span)
                            .related(&first.key_span(self.source), "first given here"),
                    );
                }
            }
        }
        entries
    }

    /// A misspelt key is reported and then taken for the one that was meant, so that its absence is not reported too.
    pub fn fields<'n>(&mut self, node: &'n Node<'static>, known: &[&'static str]) -> Fields<'n> {
        let mut fields = Vec::new();
        for (key, value) in self.entries(Some(node)) {
            let exact = known.iter().find(|&&name| name == key.text);
            if exact.is_none() {
                let help = self.how_to_indent(node, &key, known).unwrap_or_else(|| {
                    suggest(
                        &key.text,
                        known,
                        &format!("use one of: {}", known.join(", ")),
                    )
                });
                self.fail(
                    Code::UnknownKey,
                    &key.span,
                    format!("unknown key {}", quoted(&key.text)),
                    help,
                );
            }
            let meant = exact.or_else(|| {
                plcs_ocl::nearest(&key.text, known).filter(|near| node.get(near).is_none())
            });
            fields.extend(meant.map(|&name| (name, value)));
        }
        Fields(fields)
    }

    /// Help for a key that is far from any known one, and stands right after a map that it may belong to.
    fn how_to_indent(&self, map: &Node, key: &Word, known: &[&str]) -> Option<String> {
        let at = map
            .entries()
            .iter()
            .position(|entry| entry.start as usize == key.span.range.start)?;
        let above = map.entries()[..at]
            .last()
            .filter(|_| plcs_ocl::nearest(&key.text, known).is_none())?;
        let (line, column) = above
            .value
            .entries()
            .first()?
            .key_span(self.source)
            .line_and_column();
        let (mended, others) = (
            " ".repeat(column - 1) + key.span.line().trim(),
            known.join(", "),
        );
        (line > above.key_span(self.source).line_and_column().0).then(|| {
            format!(
                "use one of: {others}; or if it belongs under `{}`, indent it:\n{mended}",
                above.key
            )
        })
    }

    pub fn word(&mut self, node: Option<&Node>) -> Option<Word> {
        let node = node?;
        if node.text().is_none() {
            self.expected(
                node,
                "text",
                "write one value here, in quotes if it holds `: ` or starts with a bracket",
            );
        }
        Some(Word {
            text: node.text()?.to_owned(),
            span: node.span(self.source),
        })
    }

    pub fn text(&mut self, node: Option<&Node>) -> Option<String> {
        self.word(node).map(|word| word.text)
    }

    /// One scalar, or a list of them.
    pub fn words(&mut self, node: Option<&Node>) -> Vec<Word> {
        node.map_or(&[][..], Node::items)
            .iter()
            .filter_map(|item| self.word(Some(item)))
            .collect()
    }

    pub fn required(&mut self, fields: &Fields, key: &str, owner: &Span) -> Option<Word> {
        if fields.get(key).is_none() {
            self.fail(
                Code::MissingKey,
                owner,
                format!("`{key}` is missing"),
                format!("add `{key}: …`"),
            );
        }
        self.word(fields.get(key))
    }

    pub fn choice<T: Copy>(&mut self, node: Option<&Node>, choices: &[(&str, T)]) -> Option<T> {
        let word = self.word(node)?;
        let chosen = choices
            .iter()
            .find(|choice| choice.0.eq_ignore_ascii_case(&word.text));
        if chosen.is_none() {
            let help = suggest(&word.text, choices.iter().map(|choice| choice.0), "");
            self.fail(
                Code::BadSpec,
                &word.span,
                format!("{} is not a choice here", quoted(&word.text)),
                help,
            );
        }
        chosen.map(|choice| choice.1)
    }

    pub fn flag(&mut self, node: Option<&Node>) -> bool {
        self.choice(node, &[("true", true), ("false", false)])
            .unwrap_or(false)
    }
}

impl Word {
    /// The place of some bytes of the text.
    pub fn narrow(&self, part: std::ops::Range<usize>) -> Span {
        super::yaml::narrow(&self.span, &self.text, part)
    }

    /// The names between the dots of a path.
    pub fn segments(&self) -> Vec<Word> {
        let mut start = 0;
        let segment = |text: &str| {
            let span = self.narrow(start..start + text.len());
            start += text.len() + 1;
            Word {
                text: text.trim().to_owned(),
                span,
            }
        };
        self.text.split('.').map(segment).collect()
    }
}
