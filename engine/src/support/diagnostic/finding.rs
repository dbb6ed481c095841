//! A finding, and a report of several.

use super::code::Code;
use super::source::Span;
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
        self.0
            .span
            .iter()
            .try_for_each(|span| write!(f, "{span}: "))?;
        self.0
            .record
            .iter()
            .try_for_each(|record| write!(f, "{record}: "))?;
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

impl std::error::Error for Report {}

pub(crate) fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}
