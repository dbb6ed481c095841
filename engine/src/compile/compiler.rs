//! The state that the stages of compiling share.

use crate::library::Library;
use crate::library::spec::Spec;
use crate::library::template::{Expression, Part, Template, TemplateId};
use crate::library::types::Types;
use crate::support::diagnostic::{Code, Diagnostic, Span, has_errors};
use std::sync::Arc;

/// One template on its way through a stage.
pub struct Compiler<'c> {
    pub library: &'c mut Library,
    pub id: TemplateId,
    pub spec: &'c Arc<Spec>,
    pub findings: &'c mut Vec<Diagnostic>,
    /// How many findings there were before this batch.
    pub before: usize,
}

impl Compiler<'_> {
    pub fn template(&self) -> &Template {
        &self.library[self.id]
    }

    pub fn template_mut(&mut self) -> &mut Template {
        self.library.template_mut(self.id)
    }

    pub fn fail(&mut self, code: Code, span: &Span, message: String, help: impl Into<String>) {
        self.findings
            .push(Diagnostic::new(code, message, help).at(span));
    }

    pub fn warn(&mut self, code: Code, span: &Span, message: String, help: impl Into<String>) {
        self.findings
            .push(Diagnostic::new(code, message, help).at(span).warning());
    }

    /// Whether every binding and expression compiled. If not, the one that did not may be what seems to be missing.
    pub fn is_whole(&self) -> bool {
        let (template, spec) = (self.template(), self.spec);
        let unknown = |finding: &Diagnostic| {
            matches!(finding.0.code, Code::UnknownKey | Code::RepeatedKey)
                && finding
                    .0
                    .span
                    .as_ref()
                    .is_some_and(|span| span.source.name == spec.name.span.source.name)
        };
        let constraints = template
            .constraints
            .iter()
            .flat_map(|constraint| constraint.test.expressions());
        self.expressions().count() + constraints.count() == spec.expressions().count()
            && !self.findings[self.before..].iter().any(unknown)
    }

    /// Every compiled expression outside the constraints.
    pub fn expressions(&self) -> impl Iterator<Item = &Expression> {
        let template = self.template();
        let parts = template.parts.iter().flat_map(Part::expressions);
        parts
            .chain(template.bindings.iter().flat_map(|binding| &binding.values))
            .chain(&template.ports)
    }

    pub fn types(&self) -> Types<'_> {
        let unsettled = has_errors(&self.findings[self.before..]) || self.library.has_broken();
        Types {
            unsettled,
            ..Types::new(self.library)
        }
    }
}
