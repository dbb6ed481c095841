//! Findings as data: what is wrong, where, and what to change.

mod code;
mod render;
mod source;

pub(crate) use code::Code;
pub(crate) use render::{write_json, write_text};
pub(crate) use source::{Grid, GridRow, Position, Source, Sources, Span, column_letters};

use std::fmt;

/// How much a [`Diagnostic`] matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Something that was asked for, said for the record.
    Note,
    /// Probably a mistake, but the result is still right for the input.
    Warning,
    /// No result can be given.
    Error,
}

impl Severity {
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        }
    }
}

/// One finding about a spec, a data file or an exchange file. It displays as one line.
#[derive(Debug, Clone)]
pub struct Diagnostic(pub(crate) Box<Finding>);

#[derive(Debug, Clone)]
pub(crate) struct Finding {
    pub code: Code,
    pub severity: Severity,
    pub message: String,
    pub help: String,
    pub span: Option<Span>,
    /// Other places that take part, each with what it is.
    pub related: Vec<(Span, String)>,
    pub rule: Option<String>,
    pub record: Option<String>,
}

impl Diagnostic {
    pub(crate) fn new(code: Code, message: impl Into<String>, help: impl Into<String>) -> Self {
        let (message, help, severity) = (message.into(), help.into(), Severity::Error);
        Diagnostic(Box::new(Finding {
            code,
            severity,
            message,
            help,
            span: None,
            related: Vec::new(),
            rule: None,
            record: None,
        }))
    }

    /// The file system refused.
    pub(crate) fn io(action: &str, path: impl fmt::Display, error: &std::io::Error) -> Self {
        Diagnostic::new(
            Code::Io,
            format!("cannot {action} {path}: {error}"),
            "check the path, its permissions and the free space",
        )
    }

    pub(crate) fn at(mut self, span: &Span) -> Self {
        self.0.span = Some(span.clone());
        self
    }

    pub(crate) fn with_severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    pub(crate) fn note(self) -> Self {
        self.with_severity(Severity::Note)
    }

    pub(crate) fn warning(self) -> Self {
        self.with_severity(Severity::Warning)
    }

    pub(crate) fn related(mut self, span: &Span, label: impl Into<String>) -> Self {
        self.0.related.push((span.clone(), label.into()));
        self
    }

    pub(crate) fn rule(mut self, rule: impl Into<String>) -> Self {
        self.0.rule = Some(rule.into());
        self
    }

    pub(crate) fn is_error(&self) -> bool {
        self.0.severity == Severity::Error
    }

    /// Whether it is about how a template is written, rather than about which files were loaded.
    pub(crate) fn is_about_template(&self) -> bool {
        !matches!(self.0.code, Code::Skipped | Code::Syntax)
    }

    /// The stable name of this sort of finding, such as `unknown-property`.
    pub fn code(&self) -> &'static str {
        self.0.code.as_str()
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to change.
    pub fn help(&self) -> &str {
        &self.0.help
    }

    /// The file, and the line and column from 1.
    pub fn location(&self) -> Option<(&str, usize, usize)> {
        let span = self.0.span.as_ref()?;
        let (line, column) = span.line_and_column();
        Some((&span.source.name, line, column))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.span.iter().try_for_each(|span| write!(f, "{span}: "))?;
        self.0.record.iter().try_for_each(|record| write!(f, "{record}: "))?;
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Diagnostic {}

/// Everything that was found when a job failed, warnings included. It displays as the command line shows it.
#[derive(Debug, Clone)]
pub struct Report(pub(crate) Vec<Diagnostic>);

impl Report {
    /// The findings.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl From<Diagnostic> for Report {
    fn from(diagnostic: Diagnostic) -> Self {
        Report(vec![diagnostic])
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write_text(f, &self.0, false, Some(render::SHOWN_OF_A_KIND))
    }
}

impl std::error::Error for Report {}

pub(crate) use render::SHOWN_OF_A_KIND;

pub(crate) fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}

/// A remedy for an unknown name: the nearest known one, or else a short list of them, or else `otherwise`.
pub(crate) fn suggest<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>, otherwise: &str) -> String {
    let known: Vec<S> = known.into_iter().collect();
    match plcs_ocl::nearest(name, &known) {
        Some(near) => format!("did you mean `{}`?", near.as_ref()),
        None if (1..=16).contains(&known.len()) => {
            format!("use one of: {}", known.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", "))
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
    shown + if text.chars().nth(160).is_some() { "…`" } else { "`" }
}

/// Whether a character takes no room, or looks like a plain space and is not one.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character, '\u{80}'..='\u{a0}' | '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' | '\u{205f}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Some of a user's texts for a message, each in backticks.
pub(crate) fn listed<S: AsRef<str>>(texts: impl IntoIterator<Item = S>) -> String {
    texts.into_iter().map(|text| quoted(text.as_ref())).collect::<Vec<_>>().join(", ")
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
