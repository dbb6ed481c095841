//! What a job gives when it has found no error.

use crate::support::diagnostic::{Diagnostic, Report, has_errors};

/// A result, with the warnings and notes that were found on the way to it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Success<T> {
    /// The result.
    pub value: T,
    /// The warnings and notes.
    pub diagnostics: Vec<Diagnostic>,
}

impl<T> Success<T> {
    /// The value, unless some finding is an error.
    pub(crate) fn unless_failed(value: T, diagnostics: Vec<Diagnostic>) -> Result<Self, Report> {
        if has_errors(&diagnostics) {
            Err(Report(diagnostics))
        } else {
            Ok(Success { value, diagnostics })
        }
    }
}
