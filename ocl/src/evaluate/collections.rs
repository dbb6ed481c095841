//! Operations on collections that take no body.

use super::{Evaluator, Outcome, numbers};
use crate::Operation::{self, *};
use crate::{Collection, Kind, Type, Value};
use std::rc::Rc;

/// Appends a value, or the items under any depth of collections in it.
pub(super) fn flatten_into<'a>(items: &mut Vec<Value<'a>>, value: &Value<'a>) {
    match value {
        Value::Collection(inner) => inner
            .items()
            .iter()
            .for_each(|item| flatten_into(items, item)),
        other => items.push(other.clone()),
    }
}

impl<'a> Evaluator<'a> {
    pub(super) fn collection_call(
        &mut self,
        operation: Operation,
        source: Rc<Collection<'a>>,
        first: Value<'a>,
        second: Value<'a>,
        result: &Type,
    ) -> Outcome<'a> {
        let (objects, kind, items) = (self.objects, source.kind(), source.items());
        let index = |value: &Value, count: usize| match *value {
            Value::Integer(at) if at >= 1 && at <= count as i64 => Some(at as usize - 1),
            _ => None,
        };
        let or_invalid = |item: Option<&Value<'a>>| item.cloned().unwrap_or(Value::Invalid);
        if matches!(
            operation,
            Includes | Excludes | IndexOf | Including | Append
        ) {
            self.pay_to_search(std::slice::from_ref(&first))?;
        } else if !matches!(
            operation,
            Size | IsEmpty
                | NotEmpty
                | First
                | Last
                | At
                | IncludesAll
                | ExcludesAll
                | SubSequence
                | SubOrderedSet
        ) {
            self.budget.spend(source.extent.size)?;
        }
        Ok(match operation {
            Size => Value::Integer(items.len() as i64),
            IsEmpty | NotEmpty => Value::Boolean(items.is_empty() == (operation == IsEmpty)),
            Includes | Excludes => {
                Value::Boolean(source.contains(&first, objects) == (operation == Includes))
            }
            Count => Value::Integer(
                items
                    .iter()
                    .filter(|item| item.equals(&first, objects))
                    .count() as i64,
            ),
            IndexOf => source
                .position(&first, objects)
                .map_or(Value::Invalid, |at| Value::Integer(at as i64 + 1)),
            First => or_invalid(items.first()),
            Last => or_invalid(items.last()),
            At => or_invalid(index(&first, items.len()).map(|at| &items[at])),
            Sum => {
                let zero = if *result == Type::Real {
                    Value::Real(0.0)
                } else {
                    Value::Integer(0)
                };
                items
                    .iter()
                    .try_fold(zero, |sum, item| numbers::call(Add, &sum, item))
                    .unwrap_or(Value::Invalid)
            }
            Max | Min => {
                let best = |start: &Value<'a>| {
                    items.iter().try_fold(start.clone(), |best, item| {
                        numbers::call(operation, &best, item)
                    })
                };
                items.first().and_then(best).unwrap_or(Value::Invalid)
            }
            AsSet => self.collection(Kind::Set, items.to_vec())?,
            AsOrderedSet => self.collection(Kind::OrderedSet, items.to_vec())?,
            AsBag => self.collection(Kind::Bag, items.to_vec())?,
            AsSequence => self.collection(Kind::Sequence, items.to_vec())?,
            Reverse => self.collection(kind, items.iter().rev().cloned().collect())?,
            Flatten => {
                let mut flat = Vec::new();
                items.iter().for_each(|item| flatten_into(&mut flat, item));
                self.collection(kind, flat)?
            }
            Excluding => self.collection(
                kind,
                items
                    .iter()
                    .filter(|item| !item.equals(&first, objects))
                    .cloned()
                    .collect(),
            )?,
            Append if kind.is_unique() && source.contains(&first, objects) => {
                self.insert(&source, items.len(), first)?
            }
            Including | Append => self.push(source, first)?,
            Prepend => self.insert(&source, 0, first)?,
            InsertAt => {
                match index(
                    &first,
                    items.len()
                        + usize::from(!(kind.is_unique() && source.contains(&second, objects))),
                ) {
                    Some(at) => self.insert(&source, at, second)?,
                    None => Value::Invalid,
                }
            }
            SubSequence | SubOrderedSet => {
                match (index(&first, items.len()), index(&second, items.len())) {
                    (Some(lower), Some(upper)) if lower <= upper => {
                        self.collection(kind, items[lower..=upper].to_vec())?
                    }
                    _ => Value::Invalid,
                }
            }
            _ => match &first {
                Value::Collection(other) => self.combine(operation, &source, other)?,
                _ => Value::Invalid,
            },
        })
    }

    /// Adds an item at the end, in place if nothing else holds the collection.
    fn push(&mut self, mut source: Rc<Collection<'a>>, item: Value<'a>) -> Outcome<'a> {
        self.budget.allocate_items(
            2 + if Rc::strong_count(&source) > 1 {
                2 * source.items().len() + 8
            } else {
                0
            },
        )?;
        Rc::make_mut(&mut source).push(item, self.objects);
        self.admitted(Value::Collection(source))
    }

    /// Puts an item at a position; an ordered set that has it moves it there.
    fn insert(&mut self, source: &Collection<'a>, at: usize, item: Value<'a>) -> Outcome<'a> {
        let mut items = source.items().to_vec();
        if source.kind().is_unique() {
            items.retain(|old| !old.equals(&item, self.objects));
        }
        items.insert(at.min(items.len()), item);
        self.collection(source.kind(), items)
    }

    fn combine(
        &mut self,
        operation: Operation,
        one: &Collection<'a>,
        other: &Collection<'a>,
    ) -> Outcome<'a> {
        let objects = self.objects;
        let without = |all: &Collection<'a>, some: &Collection<'a>| -> Vec<Value<'a>> {
            all.items()
                .iter()
                .filter(|item| !some.contains(item, objects))
                .cloned()
                .collect()
        };
        self.pay_to_search(other.items())?;
        match operation {
            IncludesAll => Ok(Value::Boolean(
                other.items().iter().all(|item| one.contains(item, objects)),
            )),
            ExcludesAll => Ok(Value::Boolean(
                !other.items().iter().any(|item| one.contains(item, objects)),
            )),
            Union => {
                self.budget.admit(one.extent.size + other.extent.size, 0)?;
                self.collection(
                    one.kind().union(other.kind()),
                    [one.items(), other.items()].concat(),
                )
            }
            Intersection => self.collection(
                one.kind().intersection(other.kind()),
                one.shared_with(other, objects).cloned().collect(),
            ),
            Subtract => self.collection(one.kind(), without(one, other)),
            SymmetricDifference => self.collection(
                Kind::Set,
                [without(one, other), without(other, one)].concat(),
            ),
            Product => {
                self.budget.admit(
                    (one.items().len() as u64).saturating_mul(other.items().len() as u64),
                    0,
                )?;
                let pairs = one
                    .items()
                    .iter()
                    .flat_map(|first| other.items().iter().map(move |second| (first, second)));
                let pairs = pairs.map(|(first, second)| {
                    self.tuple(vec![("first", first.clone()), ("second", second.clone())])
                });
                let pairs = pairs.collect::<Result<_, _>>()?;
                self.collection(Kind::Set, pairs)
            }
            _ => Ok(Value::Invalid),
        }
    }
}
