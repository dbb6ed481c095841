//! One constraint that is being checked, and how its failures are reported.

use crate::library::template::{Constraint, TemplateId, Type};
use crate::store::{Cell, View};
use crate::support::diagnostic::{Code, Diagnostic, Position, Span};
use plcs_ocl::Limits;

/// How the things that break a rule are known to the user: as records, or as elements of a file.
pub trait Places: Sync {
    fn span(&self, cell: Cell) -> Span;
    fn name(&self, cell: Cell) -> String;
}

pub type Findings = Vec<(Position, Diagnostic)>;

pub fn about(
    view: View,
    places: &dyn Places,
    cell: Cell,
    mut finding: Diagnostic,
) -> (Position, Diagnostic) {
    finding.0.record = Some(places.name(cell));
    (
        view.store.position(cell).unwrap_or(0),
        finding.at(&places.span(cell)),
    )
}

pub struct Rule<'r> {
    pub view: View<'r>,
    pub places: &'r dyn Places,
    pub of: Type,
    pub constraint: &'r Constraint,
    pub limits: Limits,
    /// All objects or instances of the type.
    pub all: &'r [Cell],
    /// The variants of the template that have removed the rule, or have made it their own.
    pub exempt: &'r [TemplateId],
}

impl Rule<'_> {
    pub fn is_exempt(&self, cell: Cell) -> bool {
        cell.instance()
            .is_some_and(|instance| self.exempt.contains(&self.view.store[instance].template))
    }

    /// A failure of the rule at one object or instance, which may involve others.
    pub fn failure(
        &self,
        subject: Cell,
        detail: &str,
        help: &str,
        others: &[Cell],
    ) -> (Position, Diagnostic) {
        let Constraint {
            name,
            message,
            severity,
            ..
        } = self.constraint;
        let own = message.as_ref().map_or(String::new(), |message| {
            format!("{}: ", message.trim().trim_end_matches('.'))
        });
        let message = format!(
            "rule {name} of {}: {own}{detail}",
            self.view.library.type_name(self.of)
        );
        let finding = Diagnostic::new(Code::Constraint, message, help)
            .with_severity(*severity)
            .rule(name);
        let finding = others.iter().take(12).fold(finding, |finding, &other| {
            finding.related(&self.places.span(other), self.places.name(other))
        });
        about(self.view, self.places, subject, finding)
    }
}
