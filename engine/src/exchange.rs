//! The result of a run.

use crate::diagnostic::Diagnostic;
use crate::instantiate::Run;
use crate::library::Library;
use crate::store::View;
use crate::write;
use std::collections::BTreeMap;
use std::io::{self, Write};

/// PSM objects that keep every rule, ready to be written.
#[derive(Debug)]
pub struct Exchange<'e> {
    pub(crate) library: &'e Library,
    pub(crate) run: Run,
    pub(crate) findings: Vec<Diagnostic>,
}

impl Exchange<'_> {
    fn view(&self) -> View<'_> {
        View { library: self.library, store: &self.run.store }
    }

    /// Writes a PLCS PSM exchange file.
    pub fn write_xml(&self, mut out: impl Write) -> io::Result<()> {
        write::xml(self.view(), &mut out, false)
    }

    /// Writes the objects, and the ports of each record, as JSON.
    pub fn write_json(&self, mut out: impl Write) -> io::Result<()> {
        write::json(self.view(), &self.run.records, &mut out)
    }

    /// How many objects there are of each block.
    pub fn census(&self) -> BTreeMap<&str, usize> {
        self.view().census()
    }

    /// The warnings and notes of the run.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.findings
    }
}
