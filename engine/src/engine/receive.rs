//! What can be done with an exchange file.

use super::library::Engine;
use super::options::ExtractOptions;
use super::success::Success;
use crate::exchange::read::{self, Received};
use crate::extract;
use crate::extract::Request;
use crate::library::Library;
use crate::library::spec::Ocl;
use crate::library::types::Types;
use crate::records::Subject;
use crate::store::{Store, View};
use crate::support::diagnostic::{Code, Diagnostic, Report, Source};
use crate::support::input::Input;
use crate::support::text::fields::Word;
use plcs_ocl::{Evaluator, Limits, NoModel, Scope};
use std::collections::BTreeMap;

impl Engine {
    /// Checks an exchange file, as `engine check` does, and counts its objects by block.
    pub fn check(&self, file: Input) -> Result<Success<BTreeMap<String, usize>>, Report> {
        let library = &self.templates.library;
        let mut received = read::read(library, file)?;
        received.check(library);
        let census = View {
            library,
            store: &received.store,
        }
        .census()
        .into_iter()
        .map(|(block, count)| (block.to_owned(), count));
        Success::unless_failed(
            census.collect(),
            [self.templates.findings.clone(), received.findings].concat(),
        )
    }

    /// Turns an exchange file back into the records of every template, as `engine extract --all` does.
    pub fn extract(
        &mut self,
        file: Input,
        options: ExtractOptions,
    ) -> Result<Success<Vec<u8>>, Report> {
        self.extract_for(None, file, options.all(true))
    }

    pub(super) fn extract_for(
        &mut self,
        subject: Option<&Subject>,
        file: Input,
        options: ExtractOptions,
    ) -> Result<Success<Vec<u8>>, Report> {
        let all = self.load_all()?;
        let Success {
            value: received,
            diagnostics,
        } = receive(&self.templates.library, file)?;
        let loading = std::mem::take(&mut self.templates.findings);
        let is_faulty = diagnostics
            .iter()
            .any(|finding| finding.0.code == Code::BadDate);
        let (bytes, findings) = match subject {
            Some(Subject::Mapping(mapping)) if !options.all => extract::extract_mapped(
                &mut self.templates,
                all,
                received,
                mapping,
                options.format,
            )?,
            _ => {
                let template = if let Some(Subject::Template(template)) = subject {
                    Some(*template)
                } else {
                    None
                };
                let request = Request {
                    template,
                    all: options.all,
                    format: options.format,
                };
                extract::extract(&mut self.templates, all, (received, is_faulty), request)?
            }
        };
        Success::unless_failed(bytes, [loading, diagnostics, findings].concat())
    }

    /// Drafts reference data for the classes of a file that the library lacks, as `engine refdata` does.
    pub fn draft_reference_data(&mut self, file: Input) -> Result<Success<String>, Report> {
        let all = self.load_all()?;
        let Success { value, diagnostics } = receive(&self.templates.library, file)?;
        let (text, findings) = extract::draft_reference_data(&self.templates, all, value);
        Success::unless_failed(
            text,
            [self.templates.findings.clone(), diagnostics, findings].concat(),
        )
    }

    /// Opens an exchange file to OCL, as `engine ocl --in` does.
    pub fn query(&self, file: Input) -> Result<Success<Query<'_>>, Report> {
        let Success { value, diagnostics } = receive(&self.templates.library, file)?;
        Ok(Success {
            value: Query(Some((&self.templates.library, value.store))),
            diagnostics,
        })
    }
}

/// A file whose structure is sound. It may break rules, and its dates may have any form.
pub fn receive(library: &Library, file: Input) -> Result<Success<Received>, Report> {
    let mut received = read::read(library, file)?;
    let soften = |finding: Diagnostic| {
        if finding.0.code == Code::BadDate {
            finding.warning()
        } else {
            finding
        }
    };
    let findings = received.findings.drain(..).map(soften).collect();
    Success::unless_failed(received, findings)
}

/// Evaluates OCL over the objects of a file, or by default over none.
#[derive(Debug, Default)]
pub struct Query<'e>(Option<(&'e Library, Store)>);

impl Query<'_> {
    /// The value of an expression, as OCL writes it.
    pub fn evaluate(&self, expression: &str) -> Result<String, Report> {
        match &self.0 {
            None => evaluate(expression, &NoModel, &NoModel, Limits::default()),
            Some((library, store)) => evaluate(
                expression,
                &Types::new(library),
                &View { library, store },
                Limits::for_objects(store.objects().len()),
            ),
        }
    }
}

fn evaluate(
    text: &str,
    model: &dyn plcs_ocl::Model,
    objects: &dyn plcs_ocl::Objects,
    limits: Limits,
) -> Result<String, Report> {
    let (span, mut findings) = (
        Source::new("expression", text.to_owned()).span(0..text.len()),
        Vec::new(),
    );
    let ocl = Ocl::parse(
        Word {
            text: text.to_owned(),
            span,
        },
        0,
        &mut findings,
    );
    let checked = plcs_ocl::check(
        ocl.syntax.as_ref().ok_or(Report(findings))?,
        model,
        &Scope::default(),
    );
    let checked = checked
        .map_err(|errors| Report(errors.iter().map(|error| ocl.finding(error)).collect()))?;
    let value = Evaluator::new(&checked, objects, limits).evaluate(&[]);
    let value = value.map_err(|exceeded| {
        Diagnostic::new(
            Code::Limit,
            exceeded.to_string(),
            "make its ranges and loops smaller",
        )
    })?;
    Ok(value.display(objects).to_string())
}
