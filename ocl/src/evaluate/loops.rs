//! Iterations.

use super::collections::flatten_into;
use super::{Evaluator, Outcome};
use crate::Iteration::{self, *};
use crate::tree::Node;
use crate::{Collection, Kind, Value};
use std::cmp::Ordering;
use std::ops::Range;

impl<'a> Evaluator<'a> {
    pub(super) fn iteration(
        &mut self,
        iteration: Iteration,
        locals: &Range<usize>,
        [source, body]: &'a [Node; 2],
    ) -> Outcome<'a> {
        let Value::Collection(source) = self.source(source)? else {
            return Ok(Value::Invalid);
        };
        match iteration {
            ForAll | Exists => {
                self.quantify(iteration == Exists, locals.clone(), source.items(), body)
            }
            Select | Reject | One | Any => self.filter(iteration, locals.start, &source, body),
            Closure => self.closure(locals.start, &source, body),
            Collect | CollectNested | IsUnique | SortedBy => {
                self.map(iteration, locals.start, &source, body)
            }
        }
    }

    fn body(&mut self, local: usize, item: &Value<'a>, body: &'a Node) -> Outcome<'a> {
        self.locals[local] = item.clone();
        self.value(body)
    }

    /// `exists` or `forAll`, over every way to give each local an item.
    fn quantify(
        &mut self,
        deciding: bool,
        locals: Range<usize>,
        items: &[Value<'a>],
        body: &'a Node,
    ) -> Outcome<'a> {
        let mut result = Value::Boolean(!deciding);
        for item in items {
            self.locals[locals.start] = item.clone();
            let rest = locals.start + 1..locals.end;
            match if rest.is_empty() {
                self.value(body)?
            } else {
                self.quantify(deciding, rest, items, body)?
            } {
                Value::Boolean(flag) if flag == deciding => return Ok(Value::Boolean(flag)),
                Value::Boolean(_) => {}
                undefined if !result.is_invalid() => result = undefined,
                _ => {}
            }
        }
        Ok(result)
    }

    fn filter(
        &mut self,
        iteration: Iteration,
        local: usize,
        source: &Collection<'a>,
        body: &'a Node,
    ) -> Outcome<'a> {
        let mut kept = Vec::new();
        for item in source.items() {
            match self.body(local, item, body)? {
                Value::Boolean(flag) if flag == (iteration != Reject) => kept.push(item.clone()),
                Value::Boolean(_) => {}
                _ => return Ok(Value::Invalid),
            }
        }
        Ok(match iteration {
            One => Value::Boolean(kept.len() == 1),
            Any => kept.into_iter().next().unwrap_or(Value::Invalid),
            _ => {
                self.budget.allocate_items(kept.capacity() + 4)?;
                Collection::of(source.kind(), kept).into()
            }
        })
    }

    fn map(
        &mut self,
        iteration: Iteration,
        local: usize,
        source: &Collection<'a>,
        body: &'a Node,
    ) -> Outcome<'a> {
        self.budget.allocate_items(source.items().len() / 2)?;
        let mut results = Vec::with_capacity(source.items().len());
        for item in source.items() {
            match self.body(local, item, body)? {
                Value::Invalid => return Ok(Value::Invalid),
                Value::Null
                    if iteration == Collect
                        && self.expression.null_safe
                        && body.result.is_collection() => {}
                many @ Value::Collection(_) if iteration == Collect => {
                    self.budget.spend(many.extent().size)?;
                    self.budget
                        .admit(results.len() as u64 + many.extent().size, 0)?;
                    flatten_into(&mut results, &many);
                }
                result => results.push(result),
            }
        }
        match iteration {
            IsUnique => {
                self.pay_to_search(&results)?;
                Ok(Value::Boolean(
                    Collection::new(Kind::Set, results, self.objects)
                        .items()
                        .len()
                        == source.items().len(),
                ))
            }
            SortedBy if results.iter().any(|key| key.compare(&results[0]).is_none()) => {
                Ok(Value::Invalid)
            }
            SortedBy => {
                self.pay_to_search(&results)?;
                let mut order: Vec<_> = (0..results.len()).collect();
                order.sort_by(|&one, &other| {
                    results[one]
                        .compare(&results[other])
                        .unwrap_or(Ordering::Equal)
                });
                self.collection(
                    source.kind().ordered(),
                    order
                        .into_iter()
                        .map(|at| source.items()[at].clone())
                        .collect(),
                )
            }
            _ => self.collection(source.kind().with_repeats(), results),
        }
    }

    /// The source's items and all that they lead to, depth first.
    fn closure(&mut self, local: usize, source: &Collection<'a>, body: &'a Node) -> Outcome<'a> {
        let mut reached = Collection::of(source.kind().without_repeats(), Vec::new());
        self.budget.allocate_items(source.items().len() + 4)?;
        let mut pending: Vec<_> = source.items().iter().rev().cloned().collect();
        while let Some(item) = pending.pop() {
            self.pay_to_search(std::slice::from_ref(&item))?;
            let known = reached.items().len();
            reached.push(item.clone(), self.objects);
            self.budget
                .admit(reached.extent.size, reached.extent.depth)?;
            if reached.items().len() == known || matches!(item, Value::Null) {
                continue;
            }
            self.budget.allocate_items(3)?;
            match self.body(local, &item, body)? {
                Value::Invalid => return Ok(Value::Invalid),
                Value::Null => {}
                Value::Collection(next) => {
                    self.budget.allocate_items(2 * next.items().len())?;
                    pending.extend(next.items().iter().rev().cloned());
                }
                next => pending.push(next),
            }
        }
        Ok(reached.into())
    }

    pub(super) fn iterate(
        &mut self,
        local: usize,
        [source, first, body]: &'a [Node; 3],
    ) -> Outcome<'a> {
        let Value::Collection(source) = self.source(source)? else {
            return Ok(Value::Invalid);
        };
        self.locals[local + 1] = self.value(first)?;
        for item in source.items() {
            self.locals[local + 1] = self.body(local, item, body)?;
        }
        Ok(std::mem::take(&mut self.locals[local + 1]))
    }
}
