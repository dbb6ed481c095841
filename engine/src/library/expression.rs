//! OCL that has been parsed, to an expression that is ready to run.

use super::formula::{Formula, Subject};
use super::spec::Ocl;
use super::template::{Expression, TemplateId};
use super::types::Types;
use crate::support::diagnostic::{Code, Diagnostic};
use plcs_ocl::Scope;
use plcs_ocl::tree::Form;

/// Checks an expression whose scope has `members` variables, and then perhaps `self`.
pub fn check(
    ocl: &Ocl,
    types: &Types,
    scope: &Scope,
    template: TemplateId,
    members: usize,
) -> Result<Expression, Vec<Diagnostic>> {
    let syntax = ocl.syntax.as_ref().ok_or(Vec::new())?;
    let checked = plcs_ocl::check(syntax, types, scope).map_err(|errors| {
        errors
            .iter()
            .map(|error| ocl.finding(error))
            .collect::<Vec<_>>()
    })?;
    let mut reads: Vec<_> = checked
        .root()
        .descendants()
        .filter_map(|node| {
            if let Form::Variable(slot) = node.form {
                Some(slot)
            } else {
                None
            }
        })
        .collect();
    reads.retain(|&slot| slot < members);
    reads.sort_unstable();
    reads.dedup();
    let formula = Formula::of(checked.root(), Subject::Variable(members, template));
    let (text, source) = (ocl.text(), ocl.scalar.text[ocl.offset..].to_owned());
    Ok(Expression {
        text,
        source,
        span: ocl.scalar.span.clone(),
        ocl: checked,
        formula,
        scalar: ocl.scalar.clone(),
        offset: ocl.offset,
        template,
        reads,
    })
}

/// Reports an expression that is not a condition.
pub fn require_boolean(
    expression: Expression,
    ocl: &Ocl,
    types: &Types,
) -> Result<Expression, Vec<Diagnostic>> {
    let root = expression.ocl.root();
    if matches!(
        root.result,
        plcs_ocl::Type::Boolean | plcs_ocl::Type::Unknown
    ) {
        return Ok(expression);
    }
    let message = format!("expected a condition, found {}", root.result.name(types));
    let help = "compare the value, or test it with `->notEmpty()`, `->forAll(…)` or `->exists(…)`";
    Err(vec![
        Diagnostic::new(Code::NotBoolean, message, help).at(&ocl.locate(&root.span)),
    ])
}
