//! Specs to templates that are ready to run. This is the one checker: `lint` reports what it finds, and `run` needs
//! it to find no error.

mod bindings;
mod blocks;
mod declare;
mod expressions;
pub mod formula;
mod lint;
mod plan;
mod properties;
pub mod shortcut;
pub mod template;
pub mod types;

pub use blocks::{block_template, model_constraints};

use crate::diagnostic::{Code, Diagnostic, Span, has_errors};
use crate::library::Library;
use crate::spec::{Catalog, Spec};
use std::sync::Arc;
use template::{Template, TemplateId};

/// Compiles a template and all that it names. `None` if the catalog has no such template.
pub fn load(
    library: &mut Library,
    catalog: &Catalog,
    name: &str,
    findings: &mut Vec<Diagnostic>,
) -> Option<TemplateId> {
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
        lint::check,
        shortcut::compile,
    ] {
        for &id in &batch {
            let Some(spec) = library[id].spec.clone() else { continue };
            stage(&mut Compiler { library, id, spec: &spec, findings, before });
        }
    }
    lint::nesting(library, &batch, findings);
    let broken = has_errors(&findings[before..]) || library.has_broken();
    batch.iter().for_each(|&id| library.template_mut(id).broken = broken);
    batch.first().copied()
}

/// One template on its way through a stage.
struct Compiler<'c> {
    library: &'c mut Library,
    id: TemplateId,
    spec: &'c Arc<Spec>,
    findings: &'c mut Vec<Diagnostic>,
    /// How many findings there were before this batch.
    before: usize,
}

impl Compiler<'_> {
    fn template(&self) -> &Template {
        &self.library[self.id]
    }

    fn template_mut(&mut self) -> &mut Template {
        self.library.template_mut(self.id)
    }

    fn fail(&mut self, code: Code, span: &Span, message: String, help: impl Into<String>) {
        self.findings.push(Diagnostic::new(code, message, help).at(span));
    }

    fn warn(&mut self, code: Code, span: &Span, message: String, help: impl Into<String>) {
        self.findings.push(Diagnostic::new(code, message, help).at(span).warning());
    }

    fn types(&self) -> types::Types<'_> {
        types::Types {
            library: self.library,
            own: None,
            unsettled: has_errors(&self.findings[self.before..]) || self.library.has_broken(),
        }
    }
}
