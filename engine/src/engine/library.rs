//! The engine: a library of templates, ready to run.

use super::builder::Builder;
use crate::compile::Templates;
use crate::exchange::Exchange;
use crate::instantiate;
use crate::library::template::TemplateId;
use crate::records::{Options, Subject};
use crate::support::diagnostic::{Report, has_errors};
use crate::support::input::Input;

/// The model, the reference data and the templates.
#[derive(Debug)]
pub struct Engine {
    pub(super) templates: Templates,
}

impl Builder {
    /// Loads the model and the reference data. Templates are loaded when they are first used.
    pub fn build(&self) -> Result<Engine, Report> {
        let templates = self.templates(None)?;
        if has_errors(&templates.findings) {
            Err(Report(templates.findings))
        } else {
            Ok(Engine { templates })
        }
    }
}

impl Engine {
    /// Starts from the built-in library.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Instantiates the records of some data. Those without a `$template` of their own instantiate `template`.
    ///
    /// A spec with errors fails this run and all later ones of this engine. For options and mappings, see
    /// [`Builder::open`].
    pub fn run(
        &mut self,
        template: &str,
        data: impl IntoIterator<Item = Input>,
    ) -> Result<Exchange<'_>, Report> {
        let subject = Subject::Template(
            self.templates
                .load(template)
                .ok_or_else(|| self.templates.catalog.unknown(template))?,
        );
        let options = Options {
            spec: template.to_owned(),
            ..Options::default()
        };
        let (run, findings) =
            instantiate::convert(&mut self.templates, &subject, data, &options, &|_| ());
        Exchange::new(&self.templates.library, run, findings)
    }

    /// Compiles every template, and gives them sorted by name. Warnings about specs are left to `lint`.
    pub(super) fn load_all(&mut self) -> Result<Vec<TemplateId>, Report> {
        let all = self.templates.load_all();
        self.without_errors().map(|()| all)
    }

    pub(super) fn without_errors(&mut self) -> Result<(), Report> {
        instantiate::check_defaults(&mut self.templates);
        self.templates
            .findings
            .retain(|finding| finding.is_error() || !finding.is_about_template());
        if has_errors(&self.templates.findings) {
            Err(Report(self.templates.findings.clone()))
        } else {
            Ok(())
        }
    }
}
