//! The rules of blocks and value types, compiled when they are first asked for.

use super::expression::{check, require_boolean};
use super::index::Library;
use super::spec::{Ocl, Test};
use super::template::{Constraint, TemplateId, Type};
use super::types::Types;
use crate::support::diagnostic::{Diagnostic, Severity};
use crate::support::text::fields::Word;

impl Library {
    /// The rules of a type. Those of the model have been checked when it was loaded, or by the library's own tests.
    pub fn constraints(&self, of: Type) -> &[Constraint] {
        let cache = match of {
            Type::Object(block) => &self.block_rules[usize::from(block.0)],
            Type::Value(value) => &self.value_rules[usize::from(value.0)],
            Type::Template(template) => return &self[template].constraints,
            Type::Unknown => return &[],
        };
        cache.get_or_init(|| model_constraints(self, of, &mut Vec::new()))
    }
}

/// The rules that the model states for a block or a value type.
pub fn model_constraints(
    library: &Library,
    of: Type,
    findings: &mut Vec<Diagnostic>,
) -> Vec<Constraint> {
    let (written, source) = match of {
        Type::Object(block) => (
            &library.model[block].constraints,
            library.model[block].source.as_ref(),
        ),
        Type::Value(value) => (
            &library.model[value].constraints,
            Some(&library.model[value].source),
        ),
        Type::Template(_) | Type::Unknown => return Vec::new(),
    };
    let types = Types::new(library);
    let mut scope = plcs_ocl::Scope::default();
    (scope.variables, scope.check_patterns) =
        (vec![("self".into(), types.ocl_type(of, false))], true);
    let compile = |(name, text): &(String, String)| {
        let source = source?;
        let span = source.span(
            source
                .text
                .find(text)
                .map_or(0..0, |at| at..at + text.len()),
        );
        let ocl = Ocl::parse(
            Word {
                text: text.clone(),
                span,
            },
            0,
            findings,
        );
        let checked = check(&ocl, &types, &scope, TemplateId(0), 0)
            .and_then(|expression| require_boolean(expression, &ocl, &types));
        let test = Test::Holds(checked.map_err(|found| findings.extend(found)).ok()?);
        Some(Constraint {
            name: name.clone(),
            message: None,
            severity: Severity::Error,
            test,
            is_left_to_base: false,
        })
    };
    written.iter().filter_map(compile).collect()
}
