//! Runs extracted records as `engine run` would, and says whether they give the file back.

use super::output::{Format, misfit};
use crate::compile::Templates;
use crate::instantiate::{self, Run};
use crate::library::template::TemplateId;
use crate::records::{self, Conventions, Options, Sink, Subject};
use crate::store::pairing::{Detail, Fingerprint};
use crate::store::{Store, View};
use crate::support::diagnostic::{Diagnostic, Source};
use crate::support::input::Input;
use crate::support::parallel;
use std::sync::Arc;

/// What findings call the extracted data.
const RECORDS: &str = "the records";

/// A copy of extracted data as the input of a run, and the options that read it.
pub fn as_input(bytes: &[u8], format: Format) -> (Input, Options) {
    let options = Options {
        format: Some(format.into()),
        ..Options::default()
    };
    (Input::new(RECORDS, bytes), options)
}

/// A data file that has been extracted.
pub enum Data {
    /// A run shares the text, which saves a copy.
    Json(Arc<Source>),
    Table(Vec<u8>, Format),
}

impl Data {
    pub fn new(bytes: Vec<u8>, format: Format) -> Result<Data, Diagnostic> {
        Ok(match format {
            Format::Json => Data::Json(Source::new(
                RECORDS,
                String::from_utf8(bytes).map_err(misfit)?,
            )),
            Format::Csv | Format::Xlsx => Data::Table(bytes, format),
        })
    }

    pub fn into_bytes(self) -> Vec<u8> {
        match self {
            Data::Json(source) => Arc::try_unwrap(source)
                .map_or_else(|shared| shared.text.clone(), |own| own.text)
                .into_owned()
                .into_bytes(),
            Data::Table(bytes, _) => bytes,
        }
    }

    fn read(&self, sink: &mut dyn Sink, main: TemplateId) {
        match self {
            Data::Json(source) => records::read_json(sink, main, source),
            Data::Table(bytes, format) => {
                let (input, options) = as_input(bytes, *format);
                records::read(sink, &Subject::Template(main), [input], &options);
            }
        }
    }
}

pub struct SelfCheck {
    /// The template of the records that name none.
    pub main: TemplateId,
    pub detail: Detail,
}

pub struct Trial {
    pub run: Run,
    /// The errors of the run.
    pub faults: Vec<Diagnostic>,
    /// Whether the run has made the objects of the file, and no others.
    pub is_same: bool,
}

impl SelfCheck {
    /// Runs the data in the empty store `memory`. The comparing is done meanwhile, on a core that the run leaves idle.
    pub fn run(
        &self,
        templates: &mut Templates,
        data: &Data,
        file: &Store,
        memory: Store,
    ) -> Trial {
        let read = |sink: &mut dyn Sink| data.read(sink, self.main);
        let taken = instantiate::take_records(templates, memory, read, &|_| ());
        let library = &templates.library;
        let view = |store| View { library, store };
        let make =
            |taken| instantiate::make_objects(library, taken, Conventions::default(), &|_| ());
        let ((run, findings), mut fingerprint) = parallel::both(
            || taken.map(make).unwrap_or_default(),
            || Fingerprint::of(view(file), self.detail),
        );
        let made = view(&run.store);
        let (mut faults, is_same) = parallel::both_with(
            || instantiate::check_run(templates, &run, findings),
            &mut fingerprint,
            |fingerprint| fingerprint.fits(made),
        );
        parallel::discard(fingerprint);
        faults.retain(Diagnostic::is_error);
        Trial {
            run,
            faults,
            is_same,
        }
    }
}
