//! Checks iterations.

use super::{Checker, node, unknown};
use crate::syntax::{self, Definition, Name, Syntax, Variable};
use crate::tree::{Form, Node};
use crate::{ErrorKind, Iteration, Kind, Limits, Type, hoist, parse};
use std::ops::Range;

fn kind_and_item(collection: &Type) -> (Kind, Type) {
    match collection {
        Type::Collection(kind, item) => (*kind, (**item).clone()),
        _ => (Kind::Sequence, Type::Unknown),
    }
}

impl Checker<'_> {
    /// `source.x` for a collection: `source->collect(item | item.x)`.
    pub(super) fn implicit_collect(
        &mut self,
        source: Node,
        span: &Range<usize>,
        body: impl FnOnce(&mut Self, Node) -> Node,
    ) -> Node {
        let (kind, item) = kind_and_item(&source.result);
        let local = self.locals;
        self.locals += 1;
        let body = body(self, node(Form::Local(local), item, &source.span));
        if body.result == Type::Unknown {
            return unknown(span);
        }
        let result = Type::collection(kind.with_repeats(), body.result.innermost().clone());
        node(
            Form::Loop(
                Iteration::Collect,
                local..local + 1,
                Box::new([source, body]),
            ),
            result,
            span,
        )
    }

    fn declare_iterator(&mut self, variable: Option<&Variable>, item: &Type) -> usize {
        let mut result = item.clone();
        if let Some(Variable {
            name,
            declared: Some(declared),
        }) = variable
        {
            result = self.resolve(declared);
            self.require(&node(Form::Local(0), item.clone(), &name.span), &result);
        }
        self.declare(variable.map(|variable| &variable.name), result)
    }

    pub(super) fn iteration(
        &mut self,
        iteration: Iteration,
        source: Node,
        name: &Name,
        variables: &[Variable],
        arguments: &[Syntax],
        span: &Range<usize>,
    ) -> Node {
        if let Some(extra) = variables
            .get(1)
            .filter(|_| !matches!(iteration, Iteration::ForAll | Iteration::Exists))
        {
            let help = "only `forAll` and `exists` take several";
            return self.fail(
                ErrorKind::Type,
                &extra.name.span,
                format!("`{}` takes one variable", name.text),
                help,
            );
        }
        if self.visible.len() + variables.len() > Limits::NESTING {
            self.errors.push(parse::too_deep(span.clone()));
            return unknown(span);
        }
        let several;
        let body = match arguments {
            [body] => body,
            [first, .., last] if iteration == Iteration::IsUnique => {
                let form = syntax::Form::Collection(
                    Kind::Sequence,
                    None,
                    arguments.iter().map(|key| (key.clone(), None)).collect(),
                );
                several = Syntax {
                    form,
                    span: first.span.start..last.span.end,
                    depth: 0,
                };
                &several
            }
            _ => {
                let help = format!("write `{}(x | …)`", name.text);
                return self.fail(
                    ErrorKind::Type,
                    &name.span,
                    format!("`{}` takes one expression", name.text),
                    help,
                );
            }
        };
        let ((kind, item), outer, first) = (
            kind_and_item(&source.result),
            self.visible.len(),
            self.locals,
        );
        for index in 0..variables.len().max(1) {
            self.declare_iterator(variables.get(index), &item);
        }
        let (locals, iterator) = (first..self.locals, self.visible[outer].result.clone());
        let body = self.check(body);
        self.visible.truncate(outer);
        let result = self.iteration_result(iteration, kind, item, iterator, &body);
        let result = if source.result == Type::Unknown && result != Type::Boolean {
            Type::Unknown
        } else {
            result
        };
        node(
            Form::Loop(iteration, locals, Box::new([source, body])),
            result,
            span,
        )
    }

    fn iteration_result(
        &mut self,
        iteration: Iteration,
        kind: Kind,
        item: Type,
        iterator: Type,
        body: &Node,
    ) -> Type {
        use Iteration::*;
        if matches!(iteration, Select | Reject | ForAll | Exists | One | Any) {
            self.require(body, &Type::Boolean);
        }
        match iteration {
            ForAll | Exists | One | IsUnique => Type::Boolean,
            Any => item,
            Select | Reject => Type::collection(kind, item),
            Collect => Type::collection(kind.with_repeats(), body.result.innermost().clone()),
            CollectNested => Type::collection(kind.with_repeats(), body.result.clone()),
            SortedBy => {
                if ![Type::Real, Type::String]
                    .iter()
                    .any(|ordered| body.result.conforms(ordered, self.model))
                {
                    let message = format!(
                        "values of type {} have no order",
                        body.result.name(self.model)
                    );
                    self.fail(
                        ErrorKind::Type,
                        &body.span,
                        message,
                        "sort by a number or a string",
                    );
                }
                Type::collection(kind.ordered(), item)
            }
            Closure => {
                // The body is applied again to what it gives.
                let next = if body.result.is_collection() {
                    kind_and_item(&body.result).1
                } else {
                    body.result.clone()
                };
                if !iterator.is_bottom() && !next.conforms(&iterator, self.model) {
                    let (next, item) = (next.name(self.model), iterator.name(self.model));
                    let help = format!(
                        "declare the variable with a type that both conform to, or select the \
                         items that are {item}"
                    );
                    self.fail(
                        ErrorKind::Type,
                        &body.span,
                        format!("`closure` starts from {item} but reaches {next}"),
                        help,
                    );
                }
                Type::collection(kind.without_repeats(), item.common(&next, self.model))
            }
        }
    }

    pub(super) fn iterate(
        &mut self,
        source: &Syntax,
        item: Option<&Variable>,
        accumulator: &Definition,
        body: &Syntax,
        span: &Range<usize>,
    ) -> Node {
        let source = self.as_collection(source);
        let (first, result) = self.define(accumulator);
        let outer = self.visible.len();
        let local = self.declare_iterator(item, &kind_and_item(&source.result).1);
        self.declare(Some(&accumulator.variable.name), result.clone());
        let mut body = self.check(body);
        self.visible.truncate(outer);
        if !body.result.conforms(&result, self.model) {
            let (found, name) = (
                body.result.name(self.model),
                &accumulator.variable.name.text,
            );
            let message = format!(
                "`{name}` is {}, but the body gives {found}",
                result.name(self.model)
            );
            self.fail(
                ErrorKind::Type,
                &body.span,
                message,
                format!("declare its type: `{name} : {found} = …`"),
            );
        }
        hoist::accumulate_in_place(&mut body, local + 1);
        node(
            Form::Iterate(local, Box::new([source, first, body])),
            result,
            span,
        )
    }
}
