//! Operations on numbers. `None` is `invalid`: an overflow, a division by zero or a missing operand.

use crate::Operation::{self, *};
use crate::Value;

pub(super) fn call<'a>(
    operation: Operation,
    source: &Value<'a>,
    argument: &Value<'a>,
) -> Option<Value<'a>> {
    let integer = match (operation, source, argument) {
        (Max | Min, ..) => {
            let keep = source.compare(argument)?.is_ge() == (operation == Max);
            let chosen = if keep { source } else { argument };
            let mixed = matches!(source, Value::Real(_)) || matches!(argument, Value::Real(_));
            return Some(
                chosen
                    .as_real()
                    .filter(|_| mixed)
                    .map_or(chosen.clone(), Value::Real),
            );
        }
        (Negate, Value::Integer(one), _) => one.checked_neg(),
        (Abs, Value::Integer(one), _) => one.checked_abs(),
        (Floor | Round | ToInteger, Value::Integer(one), _) => Some(*one),
        (Floor, Value::Real(real), _) => whole(real.floor()),
        (Round, Value::Real(real), _) => whole(if real - real.floor() >= 0.5 {
            real.ceil()
        } else {
            real.floor()
        }),
        (Add, Value::Integer(one), Value::Integer(two)) => one.checked_add(*two),
        (Subtract, Value::Integer(one), Value::Integer(two)) => one.checked_sub(*two),
        (Multiply, Value::Integer(one), Value::Integer(two)) => one.checked_mul(*two),
        (Div, Value::Integer(one), Value::Integer(two)) => one.checked_div(*two),
        (Mod, Value::Integer(one), Value::Integer(two)) => {
            (*two != 0).then(|| one.wrapping_rem(*two))
        }
        _ => return real(operation, source.as_real()?, argument.as_real()).map(Value::real),
    };
    integer.map(Value::Integer)
}

fn real(operation: Operation, one: f64, two: Option<f64>) -> Option<f64> {
    Some(match operation {
        Negate => -one,
        Abs => one.abs(),
        Add => one + two?,
        Subtract => one - two?,
        Multiply => one * two?,
        Divide => one / two?,
        _ => return None,
    })
}

fn whole(real: f64) -> Option<i64> {
    i64::try_from(real as i128).ok()
}
