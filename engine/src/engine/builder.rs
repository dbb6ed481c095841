//! Loads the model and the reference data, and finds the specs.

use crate::compile::Templates;
use crate::library::spec::{Catalog, Files, yaml_files};
use crate::library::{Library, model, reference};
use crate::support::diagnostic::Report;
use std::path::{Path, PathBuf};

use super::models;
use crate::support::input::Input;

/// Says what an [`Engine`](crate::Engine) has beyond the built-in library.
#[derive(Debug, Clone, Default)]
pub struct Builder {
    specs: Vec<PathBuf>,
    reference_data: Vec<PathBuf>,
    model: Option<PathBuf>,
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

    /// Chooses the model: `psm`, which is the default, `ap239`, one that is among the specs, or a folder of model files.
    pub fn model(mut self, name: impl Into<PathBuf>) -> Self {
        self.model = Some(name.into());
        self
    }

    /// Unless a model has been chosen, chooses the one whose namespace an exchange file has.
    pub fn model_of(mut self, file: &Input) -> Self {
        if self.model.is_none() {
            let own = self
                .specs
                .iter()
                .filter_map(|path| Files::at(path, false, &mut Vec::new()).ok());
            self.model =
                models::recognise(&own.chain([Files::built_in()]).collect::<Vec<_>>(), file)
                    .map(PathBuf::from);
        }
        self
    }

    /// Every file that it adds to the library.
    pub(crate) fn files(&self) -> Vec<PathBuf> {
        let under = |path: &PathBuf| {
            if path.is_dir() {
                yaml_files(path, 32).unwrap_or_default()
            } else {
                vec![path.clone()]
            }
        };
        self.specs
            .iter()
            .chain(&self.reference_data)
            .chain(self.model.iter().filter(|path| path.is_dir()))
            .flat_map(under)
            .collect()
    }

    /// Templates that are looked for in a file and then in its folder, or else in a folder, before anywhere else.
    pub(super) fn templates(&self, first: Option<&Path>) -> Result<Templates, Report> {
        let mut findings = Vec::new();
        let mut layers = first
            .iter()
            .map(|path| Files::at(path, false, &mut findings))
            .collect::<Result<Vec<_>, _>>()?;
        layers.extend(first.filter(|path| !path.is_dir()).map(Files::beside));
        for path in &self.specs {
            layers.push(Files::at(path, true, &mut findings)?);
        }
        let mut added: Vec<_> = layers.iter().flat_map(Files::reference_data).collect();
        for path in &self.reference_data {
            added.push(reference::read(path, &mut findings)?);
        }
        let built_in = Files::built_in();
        let terms: Vec<_> = built_in.reference_data().collect();
        layers.push(built_in);
        let (chosen, terms) = crate::support::parallel::both(
            || models::choose(self.model.as_deref(), &layers, &mut findings),
            || reference::Parsed::new(&terms),
        );
        let chosen = chosen?;
        // The library's classes are named after the blocks of the default model, whichever is in use.
        let usual = (chosen.model.name != model::DEFAULT)
            .then(|| models::choose(None, &layers, &mut findings))
            .transpose()?;
        let terms = reference::load(
            terms,
            &added,
            &usual.as_ref().unwrap_or(&chosen).model,
            &mut findings,
        );
        let models::Chosen {
            model,
            is_users: has_own_model,
        } = chosen;
        let catalog = Catalog::new(layers, &model.name);
        let mut templates = Templates {
            library: Library::new(model, terms),
            catalog,
            findings,
            unproven: Vec::new(),
        };
        if has_own_model {
            templates.check_model();
        }
        Ok(templates)
    }
}
