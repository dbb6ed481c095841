//! A template or a mapping that has been opened, and what can be done with it.

use super::library::Engine;
use super::options::{ExtractOptions, RunOptions};
use super::success::Success;
use crate::exchange::Exchange;
use crate::instantiate;
use crate::instantiate::Progress;
use crate::library::template::TemplateId;
use crate::records::{Options, Subject, draft};
use crate::support::diagnostic::{Code, Diagnostic, Report};
use crate::support::input::Input;

/// What a command's SPEC names: a template of the library, a spec file or a mapping. [`Builder::open`](crate::Builder::open) gives one.
#[derive(Debug)]
pub struct Spec {
    pub(super) engine: Engine,
    pub(super) subject: Subject,
    /// As the user wrote it.
    pub(super) name: String,
    /// The templates after the first in its file.
    pub(super) others: Vec<TemplateId>,
}

impl Spec {
    /// Turns data into an exchange, as `engine run` does.
    pub fn run(
        &mut self,
        data: impl IntoIterator<Item = Input>,
        options: &RunOptions,
    ) -> Result<Exchange<'_>, Report> {
        self.run_with_progress(data, options, &|_| ())
    }

    pub(crate) fn run_with_progress(
        &mut self,
        data: impl IntoIterator<Item = Input>,
        options: &RunOptions,
        progress: &dyn Fn(Progress),
    ) -> Result<Exchange<'_>, Report> {
        let options = Options {
            spec: self.name.clone(),
            ..options.0.clone()
        };
        let (run, mut findings) = instantiate::convert(
            &mut self.engine.templates,
            &self.subject,
            data,
            &options,
            progress,
        );
        if let Some(choice) = self.how_to_choose() {
            let may_be_for_another = |finding: &&mut Diagnostic| {
                finding.0.code == Code::UnknownProperty
                    || finding.message().contains("ignored the unknown")
            };
            findings
                .iter_mut()
                .filter(may_be_for_another)
                .for_each(|finding| {
                    finding.0.help = format!("{choice}. Otherwise: {}", finding.0.help)
                });
        }
        Exchange::new(&self.engine.templates.library, run, findings)
    }

    fn how_to_choose(&self) -> Option<String> {
        let (library, Subject::Template(first)) = (&self.engine.templates.library, &self.subject)
        else {
            return None;
        };
        let (first, other, file) = (
            &library[*first].name,
            &library[*self.others.last()?].name,
            &self.name,
        );
        Some(format!(
            "{first} ran, as the first template of {file}; to run another, name it, as in `engine \
             run {other} --specs {file} …`"
        ))
    }

    /// Drafts a mapping for some files, as `engine map` does. Of the options, it takes the format, the encoding and the sheets.
    pub fn draft_mapping(
        &mut self,
        data: impl IntoIterator<Item = Input>,
        options: &RunOptions,
    ) -> Result<Success<String>, Report> {
        self.engine.without_errors()?;
        let template = self.template()?;
        let (text, findings) =
            draft::draft(&mut self.engine.templates, template, data, &options.0)?;
        Success::unless_failed(text, findings)
    }

    /// Turns an exchange file back into records, as `engine extract` does.
    pub fn extract(
        &mut self,
        file: Input,
        options: ExtractOptions,
    ) -> Result<Success<Vec<u8>>, Report> {
        self.engine.extract_for(Some(&self.subject), file, options)
    }

    pub(crate) fn template(&self) -> Result<TemplateId, Diagnostic> {
        match self.subject {
            Subject::Template(template) => Ok(template),
            Subject::Mapping(_) => Err(Diagnostic::new(
                Code::Usage,
                format!("{} is a mapping", self.name),
                "name a template or a spec file",
            )),
        }
    }
}
