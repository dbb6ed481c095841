//! Looking at an exchange file, comparing two, and making a model of a schema.

use super::library::Engine;
use super::success::Success;
use crate::exchange::read;
use crate::inspect::{self, Changes, Overview};
use crate::library::import;
use crate::library::model::BlockId;
use crate::library::template::Type;
use crate::support::diagnostic::{Code, Diagnostic, Report, has_errors};
use crate::support::input::Input;
use crate::support::parallel;
use std::sync::Mutex;

impl Engine {
    /// Reads an exchange file to show it, as `engine view` does. Its faults are warnings, unless no object can be read.
    pub fn view(&mut self, file: Input) -> Result<Success<Overview<'_>>, Report> {
        let (own_links, library) = (self.own_links(), &self.templates.library);
        let (mut file, outcome) = read::read_as_far_as_possible(library, file)?;
        match outcome {
            Ok(()) => file.check(library),
            // The rest of the file would have what these lack.
            Err(fault) => {
                file.findings
                    .retain(|finding| finding.0.code != Code::DanglingReference);
                file.findings.push(fault);
            }
        }
        if file.store.objects().len() == 0 && has_errors(&file.findings) {
            return Err(Report(file.findings));
        }
        let faults = file
            .findings
            .iter()
            .filter(|finding| finding.0.code != Code::UnknownClass);
        let diagnostics = faults.cloned().map(Diagnostic::warning).collect();
        Ok(Success {
            value: Overview {
                library,
                file,
                own_links,
            },
            diagnostics,
        })
    }

    /// The blocks that the templates of a user's trees make their links of.
    fn own_links(&mut self) -> Vec<BlockId> {
        let catalog = &self.templates.catalog;
        let own = catalog
            .names()
            .into_iter()
            .filter(|name| !catalog.is_built_in(name));
        let links: Vec<_> = own
            .filter_map(|name| catalog.spec(name, &mut Vec::new())?.tree)
            .collect();
        let links: Vec<_> = links
            .iter()
            .filter_map(|tree| self.templates.load(&tree.link.text))
            .collect();
        let members = links.into_iter().flat_map(|link| {
            self.templates.library[link]
                .parts
                .iter()
                .map(move |part| (link, part.slot))
        });
        members
            .filter_map(|(link, slot)| {
                if let Type::Object(block) = self.templates.library[link].members[slot].content {
                    Some(block)
                } else {
                    None
                }
            })
            .collect()
    }

    /// Compares two exchange files, as `engine diff` does.
    pub fn diff(&self, old: Input, new: Input) -> Result<Success<Changes>, Report> {
        let (library, is_large) = (&self.templates.library, old.bytes.len() > 1 << 20);
        let take = |file: &Mutex<Option<Input>>| {
            file.lock()
                .ok()?
                .take()
                .map(|file| super::receive::receive(library, file))
        };
        let (mut files, mut findings) = (Vec::new(), Vec::new());
        for outcome in parallel::map(
            &[old, new].map(|file| Mutex::new(Some(file))),
            is_large,
            take,
        )
        .into_iter()
        .flatten()
        {
            match outcome {
                Ok(Success { value, diagnostics }) => {
                    files.push(value);
                    findings.extend(diagnostics);
                }
                Err(report) => findings.extend(report.0),
            }
        }
        match &files[..] {
            [old, new] => Success::unless_failed(inspect::diff(library, [old, new]), findings),
            _ => Err(Report(findings)),
        }
    }

    /// Turns XML schemas, and perhaps their EXPRESS, into the name and the text of each model file, as `engine import`
    /// does. Without a name, the model gets that of its schema's file.
    pub fn import(
        files: impl IntoIterator<Item = Input>,
        name: Option<&str>,
    ) -> Result<Success<Vec<(String, String)>>, Report> {
        let mut findings = Vec::new();
        let files = import::import(files.into_iter().collect(), name, &mut findings)?;
        Success::unless_failed(files, findings)
    }
}
