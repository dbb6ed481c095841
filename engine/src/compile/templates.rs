//! The library together with the specs that it may still load. A template is compiled when it is first named.

use super::compiler::Compiler;
use super::{bindings, declare, expressions, lint, plan, properties, shortcut};
use crate::library::Library;
use crate::library::model::ValueTypeId;
use crate::library::model_rules::model_constraints;
use crate::library::spec::Catalog;
use crate::library::template::{TemplateId, Type};
use crate::support::diagnostic::{Code, Diagnostic, has_errors};
use crate::support::text::loosely;

#[derive(Debug)]
pub struct Templates {
    pub library: Library,
    pub catalog: Catalog,
    /// What has been found in the specs and the reference data that have been loaded.
    pub findings: Vec<Diagnostic>,
    /// The templates whose defaults have yet to be tried as data, which only a later stage can do.
    pub unproven: Vec<TemplateId>,
}

impl Templates {
    /// Compiles a template and all that it names, unless that has been done. `None` if there is none of that name.
    pub fn load(&mut self, name: &str) -> Option<TemplateId> {
        let Templates {
            library,
            catalog,
            findings,
            unproven,
        } = self;
        if let Some(known) = library.loaded(name) {
            return Some(known);
        }
        let before = findings.len();
        // Templates name each other in loops, so each stage runs over all of them before the next begins.
        let batch = declare::all(library, catalog, name, findings);
        expressions::infer_types(library, &batch);
        for stage in [
            properties::compile,
            properties::compile_paths,
            expressions::compile,
            bindings::compile,
            plan::compile,
            lint::parts,
            lint::values,
            lint::literals,
            lint::comparisons,
            shortcut::compile,
        ] {
            for &id in &batch {
                let Some(spec) = library[id].spec.clone() else {
                    continue;
                };
                stage(&mut Compiler {
                    library,
                    id,
                    spec: &spec,
                    findings,
                    before,
                });
            }
        }
        lint::nesting(library, &batch, findings);
        let broken = has_errors(&findings[before..]) || library.has_broken();
        for &id in &batch {
            library.template_mut(id).broken = broken;
        }
        unproven.extend(&batch);
        batch.first().copied()
    }

    /// The template that a name means. Its context may be left out where only one has the name.
    pub fn find(&mut self, name: &str) -> Result<TemplateId, Diagnostic> {
        let names = if self.catalog.has(name) {
            vec![name.to_owned()]
        } else {
            self.names_like(name, None)
        };
        if names.len() > 1 {
            let message = format!("`{name}` could be {}", names.join(" or "));
            return Err(Diagnostic::new(
                Code::UnknownTemplate,
                message,
                "write it with its context",
            ));
        }
        names
            .first()
            .and_then(|name| self.load(name))
            .ok_or_else(|| self.catalog.unknown(name))
    }

    /// Compiles the templates of the file or folder that is looked in first, and returns them in order.
    pub fn load_first_layer(&mut self, is_file: bool) -> Vec<TemplateId> {
        let names = self.catalog.first_layer(is_file, &mut self.findings);
        names.iter().filter_map(|name| self.load(name)).collect()
    }

    /// Compiles every template, and returns them sorted by name.
    pub fn load_all(&mut self) -> Vec<TemplateId> {
        let names: Vec<_> = self
            .catalog
            .names()
            .into_iter()
            .map(str::to_owned)
            .collect();
        names.iter().filter_map(|name| self.load(name)).collect()
    }

    /// Compiles every rule of the model, to report those that are wrong.
    pub fn check_model(&mut self) {
        let model = &self.library.model;
        let values = (0..model.value_types.len()).map(|at| Type::Value(ValueTypeId(at as u16)));
        for of in model.blocks().map(Type::Object).chain(values) {
            model_constraints(&self.library, of, &mut self.findings);
        }
    }

    /// The templates that a loose name may mean, with or without its context. Those in the context of `near` win.
    pub fn names_like(&self, name: &str, near: Option<TemplateId>) -> Vec<String> {
        let (wanted, context) = (loosely(&name.replace([':', '.'], "")), |name: &str| {
            name.split(':').next().map(str::to_owned)
        });
        let fits = |name: &&str| {
            [
                name.rsplit(':').next().unwrap_or(name),
                &name.replace(':', ""),
            ]
            .iter()
            .any(|form| loosely(form) == wanted)
        };
        let all: Vec<_> = self
            .catalog
            .names()
            .into_iter()
            .filter(fits)
            .map(str::to_owned)
            .collect();
        let own: Vec<_> = all
            .iter()
            .filter(|name| {
                near.is_some_and(|near| context(&self.library[near].name) == context(name))
            })
            .cloned()
            .collect();
        if own.is_empty() { all } else { own }
    }
}
