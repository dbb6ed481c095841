//! Finds the mistakes in specs, mappings and reference data.

use super::builder::Builder;
use super::success::Success;
use crate::compile::Templates;
use crate::instantiate;
use crate::library::reference::has_owl_name;
use crate::library::template::TemplateId;
use crate::records::mapping::{self, Link, Mapping, Plan};
use crate::support::diagnostic::{Code, Diagnostic, Report, has_errors};
use crate::testing;
use indexmap::IndexMap;
use std::path::PathBuf;

impl Builder {
    /// Checks files or folders, or with none the built-in library, as `engine lint` does. It gives the number of
    /// templates and mappings that it has checked.
    pub fn lint(&self, paths: &[PathBuf]) -> Result<Success<usize>, Report> {
        let (mut findings, mut count) = (Vec::new(), 0);
        self.with_each(paths, &mut findings, |templates, own| {
            count += own.len() + lint(templates, own)
        })?;
        let place = |finding: &Diagnostic| {
            finding
                .0
                .span
                .as_ref()
                .map(|span| (span.source.name.clone(), span.range.start))
        };
        let mut distinct: IndexMap<_, _> = findings
            .into_iter()
            .map(|finding| ((place(&finding), finding.0.message.clone()), finding))
            .collect();
        distinct.sort_by(|one, _, other, _| one.0.cmp(&other.0));
        Success::unless_failed(count, distinct.into_values().collect())
    }

    /// Runs the examples and the cases of files or folders, or with none those of the library, as `engine test` does. It
    /// gives the number of cases.
    pub fn test(&self, paths: &[PathBuf]) -> Result<Success<usize>, Report> {
        let (mut findings, mut count) = (Vec::new(), 0);
        self.with_each(paths, &mut findings, |templates, own| {
            // The library's cases are for its own templates, and not for one that takes the place of those.
            let last = templates
                .catalog
                .built_in_layer()
                .saturating_sub(usize::from(!paths.is_empty()));
            count += testing::test(templates, own, last);
        })?;
        if count == 0 && !has_errors(&findings) {
            let help =
                "give the spec an `example`, or write `tests:` and `cases:` in a file beside it";
            findings.push(Diagnostic::new(
                Code::TestFailed,
                "there is nothing to test",
                help,
            ));
        }
        Success::unless_failed(count, findings)
    }

    /// Loads each path as `run` would, with the others as its library, and visits it with its own templates.
    pub(super) fn with_each(
        &self,
        paths: &[PathBuf],
        findings: &mut Vec<Diagnostic>,
        mut visit: impl FnMut(&mut Templates, &[TemplateId]),
    ) -> Result<(), Report> {
        let (ontologies, specs): (Vec<_>, Vec<_>) = paths
            .iter()
            .partition(|path| has_owl_name(&path.to_string_lossy()));
        let builder = ontologies
            .into_iter()
            .fold(self.clone(), Builder::reference_data);
        if specs.is_empty() {
            let mut templates = builder.templates(None)?;
            if paths.is_empty() {
                templates.check_model();
                let all = templates.load_all();
                visit(&mut templates, &all);
            }
            findings.append(&mut templates.findings);
        }
        for &path in &specs {
            let others = specs
                .iter()
                .filter(|&&other| other != path)
                .fold(builder.clone(), |builder, other| builder.specs(other));
            match others.templates(Some(path)) {
                Ok(mut templates) => {
                    // The other paths have their own turns.
                    templates
                        .findings
                        .retain(|finding| finding.0.code != Code::Skipped);
                    let own = templates.load_first_layer(!path.is_dir());
                    visit(&mut templates, &own);
                    findings.append(&mut templates.findings);
                }
                Err(report) => findings.extend(report.0),
            }
        }
        Ok(())
    }
}

/// Adds what a run finds only when it needs it, and gives the number of mappings.
fn lint(templates: &mut Templates, own: &[TemplateId]) -> usize {
    let mut findings = Vec::new();
    for &id in own {
        let spec = templates.library[id].spec.clone();
        if spec.is_some_and(|spec| {
            spec.tree
                .as_ref()
                .is_some_and(|tree| !spec.is_inherited(&tree.link.span))
        }) {
            findings.extend(Link::of(templates, id).err());
        }
    }
    let mappings = templates
        .catalog
        .first_documents(mapping::KEY, &mut findings);
    for (source, document) in &mappings {
        let Some(mapping) = Mapping::read(source, document, &mut findings) else {
            continue;
        };
        mapping.header(&templates.library.model, &mut findings);
        for table in &mapping.tables {
            Plan::new(templates, table, &mut findings);
        }
    }
    instantiate::check_defaults(templates);
    templates.findings.append(&mut findings);
    mappings.len()
}
