//! The rules on single values: those of value types, and restrictions on classes.

use crate::library::Library;
use crate::library::model::{Base, TermKind, ValueTypeId};
use crate::library::template::{Restriction, Type};
use crate::records::values::scalars;
use crate::store::{Cell, Number, View};
use crate::support::dates;
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use plcs_ocl::{Evaluator, Limits, Value};

pub const DATE_HELP: &str = "write a date that exists, in the form 2024-03-01T00:00:00Z";

/// Whether a value is of the sort that a value type is made of.
pub fn has_base(view: View, value: Cell, value_type: ValueTypeId) -> bool {
    match view.library.model[value_type].base {
        Base::String | Base::Name => view.store.text(value).is_some(),
        Base::DateTime => view.store.text(value).is_some_and(dates::is_standard),
        Base::Integer => matches!(view.store.number(value), Some(Number::Integer(_))),
        Base::Real => view.store.number(value).is_some(),
        Base::Boolean => value == Cell::TRUE || value == Cell::FALSE,
    }
}

/// A date's error, under the name of its type's rule.
pub fn bad_date(
    library: &Library,
    value_type: ValueTypeId,
    name: &str,
    text: &str,
    reason: &str,
    help: &str,
) -> Diagnostic {
    let own = &library.model[value_type];
    let rule = own.constraints.first().map_or(&own.name, |rule| &rule.0);
    Diagnostic::new(
        Code::BadDate,
        format!(
            "rule {rule} of {}: `{name}` {} {reason}",
            own.name,
            quoted(text)
        ),
        help,
    )
    .rule(rule)
}

/// What is wrong with a value of a property, if anything.
pub fn check_value(
    view: View,
    value: Cell,
    value_type: ValueTypeId,
    name: &str,
) -> Option<Diagnostic> {
    let (own, text) = (&view.library.model[value_type], view.store.text(value));
    if let Some(character) = text.and_then(scalars::unwritable) {
        let message = format!(
            "`{name}`: {} holds U+{:04X}, which XML cannot hold",
            view.describe(value),
            u32::from(character)
        );
        return Some(Diagnostic::new(
            Code::BadValue,
            message,
            "remove that character",
        ));
    }
    if own.base == Base::Name
        && text.is_some_and(|text| {
            !text.starts_with(|c: char| c.is_ascii_graphic())
                && crate::support::text::trim(text).is_empty()
        })
    {
        return Some(Diagnostic::new(
            Code::BadValue,
            format!("`{name}` is blank"),
            "give it a value",
        ));
    }
    if own.any_form && text.is_some_and(dates::is_schema_date_time) {
        return None;
    }
    if value == Cell::FAULT || (own.constraints.is_empty() && own.base != Base::DateTime) {
        return None;
    }
    let broken = view
        .library
        .constraints(Type::Value(value_type))
        .iter()
        .find_map(|constraint| {
            let expression = constraint.test.expressions().first()?;
            let result = Evaluator::new(&expression.ocl, &view, Limits::default())
                .evaluate(&[view.value(value)]);
            (!matches!(result, Ok(Value::Boolean(true)))).then_some((constraint, expression))
        });
    match (broken, text.filter(|_| own.base == Base::DateTime)) {
        (Some((_, rule)), Some(date)) => Some(bad_date(
            view.library,
            value_type,
            name,
            date,
            &format!("breaks {}", quoted(&rule.text)),
            DATE_HELP,
        )),
        (None, Some(date)) if !dates::is_standard(date) => Some(bad_date(
            view.library,
            value_type,
            name,
            date,
            "does not exist in the calendar",
            DATE_HELP,
        )),
        (Some((constraint, rule)), None) => {
            let message = format!(
                "rule {} of {}: `{name}` {} breaks {}",
                constraint.name,
                own.name,
                view.describe(value),
                quoted(&rule.text)
            );
            let help = format!(
                "write {}",
                own.description
                    .as_deref()
                    .unwrap_or("a value that keeps the rule")
            );
            Some(Diagnostic::new(Code::Constraint, message, help).rule(&constraint.name))
        }
        (None, _) => None,
    }
}

/// Whether a class or an individual is one that a restriction allows.
pub fn satisfies(view: View, class: Cell, restriction: &Restriction) -> bool {
    let (model, terms) = (&view.library.model, &view.library.terms);
    let is_individual = class.object().is_some_and(|object| {
        model[view.store[object].block].stands_for == Some(TermKind::Individual)
    });
    let falls_under = |term, to| {
        if is_individual {
            terms.is_member(term, to)
        } else {
            terms.descends(term, to)
        }
    };
    let allowed = |term| {
        restriction
            .to
            .iter()
            .any(|&to| falls_under(term, to) && !(restriction.strict && term == to))
    };
    view.term(class).is_some_and(allowed)
}
