//! The facade: a library of templates, and the pipeline from data to an exchange.

use crate::compile::template::{TemplateId, Type};
use crate::compile::{self, model_constraints};
use crate::data::Options;
use crate::diagnostic::{Code, Diagnostic, Report, Span, has_errors};
use crate::exchange::Exchange;
use crate::feed::Feed;
use crate::instantiate::{Machine, Run};
use crate::library::Library;
use crate::reference::ReferenceData;
use crate::spec::{Catalog, Files};
use crate::store::{Cell, View};
use crate::text::{decode, loosely};
use crate::{model, parallel, rules};
use foldhash::HashSet;
use std::path::{Path, PathBuf};

/// The bytes of a data file, and the name by which findings call it. The name's extension gives the format.
#[derive(Debug, Clone)]
pub struct Input {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}

impl Input {
    /// Data that is in memory.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Input { name: name.into(), bytes: bytes.into() }
    }

    /// Reads a file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Report> {
        let name = path.as_ref().display().to_string();
        let bytes = parallel::read(path.as_ref()).map_err(|error| Diagnostic::io("read", &name, &error))?;
        Ok(Input { name, bytes })
    }
}

/// Says what an [`Engine`] has beyond the built-in library.
#[derive(Debug, Clone, Default)]
pub struct Builder {
    specs: Vec<PathBuf>,
    reference_data: Vec<PathBuf>,
}

impl Builder {
    /// Adds a spec file, or all those under a folder. Earlier ones hide later ones, and all hide the library.
    pub fn specs(mut self, path: impl Into<PathBuf>) -> Self {
        self.specs.push(path.into());
        self
    }

    /// Adds a file of reference data: YAML, RDF/XML or Turtle.
    pub fn reference_data(mut self, path: impl Into<PathBuf>) -> Self {
        self.reference_data.push(path.into());
        self
    }

    /// Loads the model and the reference data. Templates are loaded when they are first used.
    pub fn build(&self) -> Result<Engine, Report> {
        let engine = self.build_for(None)?;
        if has_errors(&engine.findings) { Err(Report(engine.findings)) } else { Ok(engine) }
    }

    /// An engine that looks in a file, and then in its folder, or else in a folder, before it looks anywhere else.
    pub(crate) fn build_for(&self, first: Option<&Path>) -> Result<Engine, Report> {
        let mut findings = Vec::new();
        let mut layers = first.iter().map(|path| Files::at(path, &mut findings)).collect::<Result<Vec<_>, _>>()?;
        layers.extend(first.filter(|path| !path.is_dir()).map(Files::beside));
        for path in &self.specs {
            layers.push(Files::at(path, &mut findings)?);
        }
        let mut added: Vec<_> = layers.iter().flat_map(Files::reference_data).cloned().collect();
        for path in &self.reference_data {
            added.push(decode::read(path, &mut findings)?);
        }
        let (own_model, built_in) = (layers.iter().any(|files| files.models().next().is_some()), Files::built_in());
        let terms: Vec<_> = built_in.reference_data().cloned().collect();
        layers.push(built_in);
        let model =
            model::build(&layers.iter().rev().flat_map(Files::models).cloned().collect::<Vec<_>>()).map_err(Report)?;
        let terms = ReferenceData::load(&terms, &added, &model, &mut findings);
        let mut engine = Engine { library: Library::new(model, terms), catalog: Catalog::new(&layers), findings };
        if own_model {
            engine.check_model();
        }
        Ok(engine)
    }
}

/// The model, the reference data and the templates.
#[derive(Debug)]
pub struct Engine {
    pub(crate) library: Library,
    pub(crate) catalog: Catalog,
    /// What has been found in the specs and the reference data that have been loaded.
    pub(crate) findings: Vec<Diagnostic>,
}

/// The stages of a run that take time.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Progress {
    Read(usize),
    Instantiated(usize, usize),
    Checking,
}

impl Engine {
    /// Starts from the built-in library.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Instantiates the records of some data. Those without a `$template` of their own instantiate `template`.
    ///
    /// A spec with errors fails this run and all later ones of this engine.
    pub fn run(&mut self, template: &str, data: impl IntoIterator<Item = Input>) -> Result<Exchange<'_>, Report> {
        let template = self.load(template).ok_or_else(|| self.catalog.unknown(template))?;
        let (run, findings) = self.execute(template, data, Options::default(), &|_| ());
        if has_errors(&findings) {
            Err(Report(findings))
        } else {
            Ok(Exchange { library: &self.library, run, findings })
        }
    }

    /// The run as far as it got, and everything that was found on the way.
    pub(crate) fn execute(
        &mut self,
        template: TemplateId,
        data: impl IntoIterator<Item = Input>,
        options: Options,
        progress: &dyn Fn(Progress),
    ) -> (Run, Vec<Diagnostic>) {
        let (mut run, reading) = (Run::new(options), |count| progress(Progress::Read(count)));
        if has_errors(&self.findings) {
            return (run, self.findings.clone());
        }
        let found = Feed::new(self, &mut run, template, &reading).map_or_else(
            |finding| vec![finding],
            |mut feed| {
                data.into_iter().for_each(|input| feed.add(input));
                feed.finish()
            },
        );
        let (library, total) = (&self.library, run.records.len());
        Machine::new(library, &mut run).instantiate(&|done| progress(Progress::Instantiated(done, total)));
        progress(Progress::Checking);
        let mut findings = [found, run.take_findings(library)].concat();
        let view = View { library, store: &run.store };
        let broken = rules::check(view, &Records { view, run: &run });
        // Where a rule explains why a part has no place, saying that it has none would be a second error for one cause.
        let explained: HashSet<_> =
            broken.iter().filter(|rule| rule.is_error()).flat_map(|rule| &rule.0.record).collect();
        findings.retain(|own| {
            own.0.code != Code::Ownership || own.0.record.as_ref().is_none_or(|record| !explained.contains(record))
        });
        findings.extend(broken);
        findings.sort_by_cached_key(|finding| finding.0.span.as_ref().and_then(|span| run.sources.position(span)));
        findings.splice(0..0, self.findings.iter().cloned());
        (run, findings)
    }

    /// Compiles a template if that has not been done. `None` if there is none of that name.
    pub(crate) fn load(&mut self, name: &str) -> Option<TemplateId> {
        if let Some(known) = self.library.loaded(name) {
            return Some(known);
        }
        let before = self.library.templates().count();
        let loaded = compile::load(&mut self.library, &self.catalog, name, &mut self.findings);
        for template in self.library.templates().skip(before) {
            let Some(spec) = &self.library[template].spec else { continue };
            for (slot, default) in spec
                .properties
                .iter()
                .enumerate()
                .filter_map(|(slot, property)| Some((slot, property.default.as_ref()?)))
            {
                let (mut scratch, span) = (Run::default(), default.span(&spec.name.span.source));
                for mut finding in Machine::new(&self.library, &mut scratch).check_default(template, slot) {
                    finding.0.code =
                        if finding.0.code == Code::UnknownClass { Code::UnknownClass } else { Code::BadDefault };
                    self.findings.push(finding.at(&span));
                }
            }
        }
        loaded
    }

    /// Compiles the templates of the file or folder that is looked in first, and returns them in order.
    pub(crate) fn load_first_layer(&mut self, is_file: bool) -> Vec<TemplateId> {
        let names = self.catalog.first_layer(is_file, &mut self.findings);
        names.iter().filter_map(|name| self.load(name)).collect()
    }

    /// Compiles every template, and returns them sorted by name.
    pub(crate) fn load_all(&mut self) -> Vec<TemplateId> {
        let names: Vec<_> = self.catalog.names().into_iter().map(str::to_owned).collect();
        names.iter().filter_map(|name| self.load(name)).collect()
    }

    pub(crate) fn check_model(&mut self) {
        let model = &self.library.model;
        let values = (0..model.value_types.len()).map(|at| Type::Value(model::ValueTypeId(at as u16)));
        model
            .blocks()
            .map(Type::Object)
            .chain(values)
            .for_each(|of| _ = model_constraints(&self.library, of, &mut self.findings));
    }

    /// The templates that a loose name may mean, with or without its context. Those in the context of `near` win.
    pub(crate) fn names_like(&self, name: &str, near: Option<TemplateId>) -> Vec<String> {
        let (wanted, context) =
            (loosely(&name.replace([':', '.'], "")), |name: &str| name.split(':').next().map(str::to_owned));
        let fits = |name: &&str| {
            [name.rsplit(':').next().unwrap_or(name), &name.replace(':', "")].iter().any(|form| loosely(form) == wanted)
        };
        let all: Vec<_> = self.catalog.names().into_iter().filter(fits).map(str::to_owned).collect();
        let own: Vec<_> = all
            .iter()
            .filter(|name| near.is_some_and(|near| context(&self.library[near].name) == context(name)))
            .cloned()
            .collect();
        if own.is_empty() { all } else { own }
    }
}

/// In a run, an object is known by the record that made it.
struct Records<'r> {
    view: View<'r>,
    run: &'r Run,
}

impl rules::Places for Records<'_> {
    fn span(&self, cell: Cell) -> Span {
        self.run.sources.span(self.run.store.position(cell).unwrap_or(0))
    }

    fn name(&self, cell: Cell) -> String {
        self.run.name_record(self.view.library, self.run.store.position(cell).unwrap_or(0)).unwrap_or_default()
    }
}
