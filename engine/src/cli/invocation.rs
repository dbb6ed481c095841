//! What the commands share.

use super::streams::{Destination, Outcome};
use crate::engine::{Builder, Success};
use crate::support::diagnostic::{Diagnostic, Report, Severity, has_errors};
use std::path::PathBuf;

pub struct Invocation {
    pub builder: Builder,
    pub deny_warnings: bool,
    pub findings: Vec<Diagnostic>,
    /// Whether `diff` has found a difference.
    pub differs: bool,
}

impl Invocation {
    /// Keeps findings to print at the end, and stops the command if any is an error.
    pub fn note(&mut self, findings: impl IntoIterator<Item = Diagnostic>) -> Outcome {
        let denied = |finding: Diagnostic| match finding.severity() {
            Severity::Warning if self.deny_warnings => finding.with_severity(Severity::Error),
            _ => finding,
        };
        self.findings.extend(findings.into_iter().map(denied));
        if has_errors(&self.findings) {
            Err(Report(Vec::new()))
        } else {
            Ok(())
        }
    }

    /// The value of a job, once its findings have been kept.
    pub fn take<T>(&mut self, outcome: Result<Success<T>, Report>) -> Outcome<T> {
        let Success { value, diagnostics } = outcome?;
        self.note(diagnostics).map(|()| value)
    }

    /// Reads an exchange file, and takes its model unless one has been chosen.
    pub fn receive(&mut self, path: &std::path::Path) -> Outcome<crate::support::input::Input> {
        let file = super::streams::read(path)?;
        self.builder = std::mem::take(&mut self.builder).model_of(&file);
        Ok(file)
    }

    /// Where to write, which is no file that the command reads.
    pub fn destination<'p>(
        &self,
        output: Option<PathBuf>,
        inputs: impl IntoIterator<Item = &'p PathBuf>,
    ) -> Outcome<Destination> {
        let library = if output.is_some() {
            self.builder.files()
        } else {
            Vec::new()
        };
        Destination::new(
            output,
            &inputs
                .into_iter()
                .cloned()
                .chain(library)
                .collect::<Vec<_>>(),
        )
    }
}
