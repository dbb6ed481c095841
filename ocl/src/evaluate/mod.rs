//! A typed [`Expression`] to a [`Value`].

mod collections;
mod loops;
mod numbers;
mod strings;
mod type_tests;

use crate::limits::Budget;
use crate::pattern::Pattern;
use crate::tree::{Expression, Form, Node};
use crate::{Collection, Exceeded, Kind, Limits, Objects, Operation, Text, Tuple, Type, Value};
use std::collections::HashMap;

type Outcome<'a> = Result<Value<'a>, Exceeded>;

/// What a collection or tuple costs beyond its items, in bytes.
const OVERHEAD: usize = 128;

/// Evaluates one expression, any number of times, over objects that do not change meanwhile.
/// Whatever reads no variable is computed once, and the limits cover all the evaluations together.
pub struct Evaluator<'a> {
    expression: &'a Expression,
    objects: &'a dyn Objects,
    budget: Budget,
    variables: Vec<Value<'a>>,
    locals: Vec<Value<'a>>,
    constants: Vec<Option<Value<'a>>>,
    /// Patterns that were computed, by whether they are anchored and by their text.
    patterns: HashMap<(bool, String), Option<Pattern>>,
}

impl<'a> Evaluator<'a> {
    /// An evaluator that has done no work yet.
    pub fn new(expression: &'a Expression, objects: &'a dyn Objects, limits: Limits) -> Self {
        Evaluator {
            expression,
            objects,
            budget: Budget::new(limits),
            variables: Vec::new(),
            locals: vec![Value::Null; expression.locals],
            constants: vec![None; expression.constants],
            patterns: HashMap::new(),
        }
    }

    /// The value of the expression, given those of its scope's variables.
    pub fn evaluate(&mut self, variables: &[Value<'a>]) -> Outcome<'a> {
        self.evaluate_part(&self.expression.root, variables, None)
    }

    /// The value of one node of the expression, with a value for the local of the iteration around it, if it has one.
    pub fn evaluate_part(
        &mut self,
        node: &'a Node,
        variables: &[Value<'a>],
        local: Option<(usize, Value<'a>)>,
    ) -> Outcome<'a> {
        self.variables.clear();
        self.variables.extend_from_slice(variables);
        if let Some((index, value)) = local
            && let Some(slot) = self.locals.get_mut(index)
        {
            *slot = value;
        }
        self.value(node)
    }

    fn value(&mut self, node: &'a Node) -> Outcome<'a> {
        self.budget.spend(1)?;
        Ok(match &node.form {
            Form::Literal(literal) => literal.value(),
            Form::Variable(index) => self
                .variables
                .get(*index)
                .cloned()
                .unwrap_or(Value::Invalid),
            Form::Local(index) => self.locals.get(*index).cloned().unwrap_or(Value::Invalid),
            Form::Take(index) => self
                .locals
                .get_mut(*index)
                .map_or(Value::Invalid, std::mem::take),
            Form::Collection(kind, items) => return self.collection_literal(*kind, items),
            Form::Tuple(fields) => return self.tuple_literal(fields),
            Form::If(parts) => match self.value(&parts[0])? {
                Value::Boolean(holds) => return self.value(&parts[if holds { 1 } else { 2 }]),
                _ => Value::Invalid,
            },
            Form::Let(local, parts) => {
                self.locals[*local] = self.value(&parts[0])?;
                return self.value(&parts[1]);
            }
            Form::Property(source, property) => match self.value(source)? {
                Value::Object(object) => {
                    let value = self.objects.property(object, *property);
                    self.budget.spend(value.extent().size.saturating_mul(8))?;
                    value
                }
                absent => self.navigate_from(&absent),
            },
            Form::Field(source, index) => match self.value(source)? {
                Value::Tuple(tuple) => tuple
                    .fields()
                    .get(*index)
                    .map_or(Value::Invalid, |field| field.1.clone()),
                absent => self.navigate_from(&absent),
            },
            Form::Call(operation, operands) => {
                return self.call(*operation, operands, None, &node.result);
            }
            Form::PatternCall(operation, operands, pattern) => {
                return self.call(*operation, operands, Some(pattern), &node.result);
            }
            Form::TypeCall(operation, source, named) => {
                return self.type_call(*operation, source, named);
            }
            Form::AllInstances(class) => {
                let instances = self.objects.instances(*class);
                self.budget.allocate_items(instances.len())?;
                Collection::of(
                    Kind::Set,
                    instances.into_iter().map(Value::Object).collect(),
                )
                .into()
            }
            Form::Loop(iteration, locals, parts) => {
                return self.iteration(*iteration, locals, parts);
            }
            Form::Iterate(local, parts) => return self.iterate(*local, parts),
            Form::Constant(index, inner) => match &self.constants[*index] {
                Some(known) => known.clone(),
                None => {
                    let value = self.value(inner)?;
                    self.constants[*index].insert(value).clone()
                }
            },
        })
    }

    fn navigate_from(&self, absent: &Value) -> Value<'a> {
        if self.expression.null_safe && matches!(absent, Value::Null) {
            Value::Null
        } else {
            Value::Invalid
        }
    }

    /// A node's value where a collection is needed of it.
    fn source(&mut self, node: &'a Node) -> Outcome<'a> {
        Ok(match (self.value(node)?, &node.result) {
            (Value::Null, Type::Collection(kind, _)) if self.expression.null_safe => {
                Collection::of(*kind, Vec::new()).into()
            }
            (value, _) => value,
        })
    }

    fn call(
        &mut self,
        operation: Operation,
        operands: &'a [Node],
        pattern: Option<&Pattern>,
        result: &Type,
    ) -> Outcome<'a> {
        use Operation::*;
        if let (And | Or | Xor | Implies, [left, right]) = (operation, operands) {
            return self.logic(operation, left, right);
        }
        let mut values = [Value::Null, Value::Null, Value::Null];
        for (value, operand) in values.iter_mut().zip(operands) {
            let sees_null = matches!(operation, Equal | Unequal | IsUndefined);
            *value = if sees_null {
                self.value(operand)?
            } else {
                self.source(operand)?
            };
        }
        let [source, first, second] = values;
        Ok(match (operation, source) {
            (IsInvalid, source) => Value::Boolean(source.is_invalid()),
            (IsUndefined, source) => Value::Boolean(matches!(source, Value::Null | Value::Invalid)),
            (_, source) if source.is_invalid() || first.is_invalid() || second.is_invalid() => {
                Value::Invalid
            }
            (Equal | Unequal, source) => {
                self.budget.spend(
                    source
                        .extent()
                        .size
                        .min(first.extent().size)
                        .saturating_mul(4),
                )?;
                Value::Boolean(source.equals(&first, self.objects) == (operation == Equal))
            }
            (Less | Greater | AtMost | AtLeast, source) => {
                self.budget.spend(source.extent().size)?;
                source.compare(&first).map_or(Value::Invalid, |order| {
                    Value::Boolean(if order.is_eq() {
                        matches!(operation, AtMost | AtLeast)
                    } else {
                        order.is_lt() == matches!(operation, Less | AtMost)
                    })
                })
            }
            (Not, Value::Boolean(flag)) => Value::Boolean(!flag),
            (Not, Value::Null) => Value::Null,
            (ToSet, Value::Null) => self.collection(Kind::Set, Vec::new())?,
            (ToSet, source) => self.collection(Kind::Set, vec![source])?,
            (TypeOf, source) => Value::Type(self.type_of(&source).into()),
            (_, Value::String(text)) => {
                return self.string_call(operation, &text, &first, &second, pattern);
            }
            (ToString, source) => self.text(&source.display(self.objects).to_string())?,
            (_, Value::Collection(collection)) => {
                return self.collection_call(operation, collection, first, second, result);
            }
            (_, source) => numbers::call(operation, &source, &first).unwrap_or(Value::Invalid),
        })
    }

    /// The four-valued logic of OCL 2.4, clause 11.5.4: a deciding operand wins over `invalid`, and that over `null`.
    fn logic(&mut self, operation: Operation, left: &'a Node, right: &'a Node) -> Outcome<'a> {
        let deciding = operation != Operation::And;
        let left = match self.value(left)? {
            Value::Boolean(flag) if operation == Operation::Implies => Value::Boolean(!flag),
            other => other,
        };
        let decides = |value: &Value| {
            operation != Operation::Xor
                && matches!(value, Value::Boolean(flag) if *flag == deciding)
        };
        if decides(&left) {
            return Ok(left);
        }
        Ok(match (left, self.value(right)?) {
            (_, right) if decides(&right) => right,
            (Value::Boolean(one), Value::Boolean(two)) => {
                Value::Boolean(if operation == Operation::Xor {
                    one != two
                } else {
                    two
                })
            }
            (Value::Invalid, _) | (_, Value::Invalid) => Value::Invalid,
            _ => Value::Null,
        })
    }

    fn collection_literal(
        &mut self,
        kind: Kind,
        written: &'a [(Node, Option<Node>)],
    ) -> Outcome<'a> {
        let mut items = Vec::with_capacity(written.len());
        for (first, last) in written {
            match (
                self.value(first)?,
                last.as_ref().map(|last| self.value(last)).transpose()?,
            ) {
                (Value::Integer(first), Some(Value::Integer(last))) => {
                    let count = u64::try_from((i128::from(last) - i128::from(first) + 1).max(0))
                        .unwrap_or(u64::MAX);
                    self.budget
                        .admit(count.saturating_add(items.len() as u64), 0)?;
                    items.extend((first..=last).map(Value::Integer));
                }
                (Value::Invalid, _) | (_, Some(_)) => return Ok(Value::Invalid),
                (item, None) => items.push(item),
            }
        }
        self.collection(kind, items)
    }

    fn tuple_literal(&mut self, written: &'a [(String, Node)]) -> Outcome<'a> {
        let mut fields = Vec::with_capacity(written.len());
        for (name, field) in written {
            match self.value(field)? {
                Value::Invalid => return Ok(Value::Invalid),
                value => fields.push((name.as_str(), value)),
            }
        }
        self.tuple(fields)
    }

    fn tuple(&mut self, fields: Vec<(&'a str, Value<'a>)>) -> Outcome<'a> {
        self.budget.allocate(OVERHEAD + size_of_val(&fields[..]))?;
        self.admitted(Tuple::value(fields))
    }

    fn collection(&mut self, kind: Kind, items: Vec<Value<'a>>) -> Outcome<'a> {
        self.budget.allocate(OVERHEAD)?;
        self.budget.allocate_items(items.len())?;
        if kind.is_unique() {
            self.pay_to_search(&items)?;
        }
        self.admitted(Collection::new(kind, items, self.objects).into())
    }

    /// Pays for hashing each of these values and looking it up.
    fn pay_to_search(&mut self, values: &[Value]) -> Result<(), Exceeded> {
        self.budget.spend(
            values
                .iter()
                .fold(0_u64, |steps, value| {
                    steps.saturating_add(value.extent().size + 2)
                })
                .saturating_mul(4),
        )
    }

    fn admitted(&self, value: Value<'a>) -> Outcome<'a> {
        let extent = value.extent();
        self.budget.admit(extent.size, extent.depth).map(|()| value)
    }

    fn text(&mut self, text: &str) -> Outcome<'a> {
        self.budget.allocate(text.len() + 32)?;
        Ok(Value::String(Text::Shared(text.into())))
    }
}
