//! The result of a run.

use crate::exchange::write;
use crate::instantiate::Run;
use crate::library::Library;
use crate::store::View;
use crate::support::diagnostic::{Diagnostic, Report, has_errors};
use std::collections::BTreeMap;
use std::io::{self, Write};

/// PSM objects that keep every rule, ready to be written.
#[derive(Debug)]
pub struct Exchange<'e> {
    library: &'e Library,
    run: Run,
    findings: Vec<Diagnostic>,
}

impl<'e> Exchange<'e> {
    /// The result of a run, unless some finding is an error.
    pub(crate) fn new(
        library: &'e Library,
        run: Run,
        findings: Vec<Diagnostic>,
    ) -> Result<Self, Report> {
        if has_errors(&findings) {
            Err(Report(findings))
        } else {
            Ok(Exchange {
                library,
                run,
                findings,
            })
        }
    }
    fn view(&self) -> View<'_> {
        View {
            library: self.library,
            store: &self.run.store,
        }
    }

    /// Writes an exchange file.
    pub fn write_xml(&self, mut out: impl Write) -> io::Result<()> {
        write::xml(self.view(), &mut out)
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
