//! The library together with the specs that it may still load. A template is compiled when it is first named.

use super::bindings;
use super::compiler::Compiler;
use super::declare;
use super::expressions;
use super::lint;
use super::plan;
use super::properties;
use super::shortcut;
use crate::library::Library;
use crate::library::model;
use crate::library::model::ValueTypeId;
use crate::library::model_rules::model_constraints;
use crate::library::spec::Catalog;
use crate::library::spec::Spec;
use crate::library::template::{TemplateId, Type};
use crate::support::diagnostic::{Code, Diagnostic, has_errors};
use crate::support::text::loosely;
use std::sync::Arc;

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
        let model = &library.model.name;
        let is_unbound =
            |spec: &&Arc<Spec>| !spec.models.contains(model) && *model != model::DEFAULT;
        if let Some(spec) = batch
            .iter()
            .filter_map(|&id| library[id].spec.as_ref())
            .find(is_unbound)
            .filter(|_| has_errors(&findings[before..]))
        {
            let message = format!(
                "{} has no bindings for the model `{model}`, so its own were tried",
                spec.name.text
            );
            let help = format!(
                "if those are for another model, give these under `models: {{{model}: …}}`"
            );
            findings.insert(
                before,
                Diagnostic::new(Code::NoBindings, message, help)
                    .at(&spec.name.span)
                    .note(),
            );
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

    /// Compiles a template, unless it is not meant for the model at hand.
    fn load_if_bound(&mut self, name: &str) -> Option<TemplateId> {
        let (count, findings, unproven) = (
            self.library.template_count(),
            self.findings.len(),
            self.unproven.len(),
        );
        let id = self.load(name)?;
        let (template, model) = (&self.library[id], &self.library.model.name);
        let is_meant = *model == model::DEFAULT
            || template
                .spec
                .as_ref()
                .is_some_and(|spec| spec.models.contains(model));
        if is_meant || !has_errors(&self.findings[findings..]) {
            return Some(id);
        }
        self.library.truncate(count);
        self.findings.truncate(findings);
        self.unproven.truncate(unproven);
        None
    }

    /// Compiles every template that has bindings for the model, and returns them sorted by name.
    pub fn load_all(&mut self) -> Vec<TemplateId> {
        self.catalog.parse_all();
        let names: Vec<_> = self
            .catalog
            .names()
            .into_iter()
            .map(str::to_owned)
            .collect();
        names
            .iter()
            .filter_map(|name| self.load_if_bound(name))
            .collect()
    }

    /// Compiles every rule of the model, to report those that are wrong.
    pub fn check_model(&mut self) {
        let model = &self.library.model;
        let values = (0..model.value_types.len()).map(|at| Type::Value(ValueTypeId(at as u16)));
        for of in model.blocks().map(Type::Object).chain(values) {
            model_constraints(&self.library, of, &mut self.findings);
        }
    }

    /// The same, of those that the library has always had, or a user has added.
    pub fn first_names_like(&self, name: &str, near: Option<TemplateId>) -> Vec<String> {
        let mut names = self.names_like(name, near);
        names.retain(|name| self.catalog.edition(name) == 1);
        names
    }

    /// The templates that a loose name may mean, with or without its context. Those of the earliest edition of the
    /// library win, so that a name keeps its meaning; and then those in the context of `near`.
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
        let mut all: Vec<_> = self
            .catalog
            .names()
            .into_iter()
            .filter(fits)
            .map(str::to_owned)
            .collect();
        let earliest = all.iter().map(|name| self.catalog.edition(name)).min();
        all.retain(|name| Some(self.catalog.edition(name)) == earliest);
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
