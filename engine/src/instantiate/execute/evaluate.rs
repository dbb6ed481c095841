//! The value of an expression, as cells: by its formula if that will do, and otherwise by the OCL evaluator.

use super::executor::Executor;
use super::frame::{Frame, Halt, Outcome};
use crate::instantiate::run::Stage;
use crate::library::template::{Expression, Slot};
use crate::store::{Cell, Number};
use crate::support::diagnostic::{Code, Diagnostic, quoted};
use plcs_ocl::{Evaluator, Limits, Value};

impl Executor<'_, '_> {
    /// Adds the values of an expression, without nulls.
    pub fn evaluate(
        &mut self,
        expression: &Expression,
        frame: &Frame,
        pair: Option<Slot>,
        out: &mut Vec<Cell>,
    ) -> Outcome {
        let start = out.len();
        if self
            .view()
            .compute(&expression.formula, frame.instance.into(), false, out)
            .is_none()
        {
            out.truncate(start);
            return self.evaluate_in_full(expression, frame, pair, out);
        }
        if out[start..].iter().any(|value| value.is_null()) {
            out.extract_if(start.., |value| value.is_null())
                .for_each(drop);
        }
        Ok(())
    }

    #[cold]
    fn evaluate_in_full(
        &mut self,
        expression: &Expression,
        frame: &Frame,
        pair: Option<Slot>,
        out: &mut Vec<Cell>,
    ) -> Outcome {
        let view = self.view();
        let variables = view.variables(expression, frame.instance.into(), pair);
        let result = Evaluator::new(
            &expression.ocl,
            &view,
            Limits::for_objects(view.store.objects().len()),
        )
        .evaluate(&variables);
        let mut detached = Vec::new();
        match result.map(|value| detach(&value, &mut detached)) {
            Ok(Some(())) => {}
            Ok(None) => {
                let (text, values) = (
                    quoted(&expression.text),
                    crate::rules::describe_reads(view, expression, frame.instance.into()),
                );
                let help = "correct the values, or guard the expression with `if`; an absent \
                            value, a failed conversion and a division by zero are invalid";
                let finding = Diagnostic::new(
                    Code::InvalidBinding,
                    format!("{text} is invalid{values}"),
                    help,
                )
                .related(&expression.span, "the expression");
                self.report(frame.position, finding);
                return Err(Halt::Fault);
            }
            Err(exceeded) => {
                self.stop(
                    frame.position,
                    format!("{}: {exceeded}", expression.span),
                    "simplify the expression",
                );
                return Err(Halt::Fault);
            }
        }
        out.extend(detached.into_iter().map(|value| match value {
            Detached::Cell(cell) => cell,
            Detached::Number(number) => self.run.store.add_number(number, frame.position),
            Detached::Text(text) => self.run.store.add_text(&text, frame.position),
        }));
        Ok(())
    }
}

/// A value that no longer borrows from the store.
enum Detached {
    Cell(Cell),
    Number(Number),
    Text(String),
}

/// Flattens a value. `None` if it is invalid.
fn detach(value: &Value, out: &mut Vec<Detached>) -> Option<()> {
    match value {
        Value::Null => {}
        Value::Boolean(flag) => out.push(Detached::Cell((*flag).into())),
        Value::Integer(integer) => out.push(Detached::Number(Number::Integer(*integer))),
        Value::Real(real) => out.push(Detached::Number(Number::Real(*real))),
        Value::String(text) => out.push(Detached::Text(text.to_string())),
        Value::Object(object) => out.push(Detached::Cell((*object).into())),
        Value::Collection(all) => all.items().iter().try_for_each(|item| detach(item, out))?,
        _ => return None,
    }
    Some(())
}
