//! A file that a command reads.

use super::diagnostic::{Diagnostic, Report};
use super::parallel;
use std::path::Path;

/// What findings call standard input.
pub const STANDARD_INPUT: &str = "<stdin>";

/// The bytes of a data file, and the name by which findings call it. The name's extension gives the format.
#[derive(Debug, Clone)]
pub struct Input {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}
impl Input {
    /// Data that is in memory.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Input {
            name: name.into(),
            bytes: bytes.into(),
        }
    }

    /// Reads a file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Report> {
        let name = path.as_ref().display().to_string();
        let bytes =
            parallel::read(path.as_ref()).map_err(|error| Diagnostic::io("read", &name, &error))?;
        Ok(Input { name, bytes })
    }
}
