//! Checks operators and calls with `.` and `->`.

use super::signatures::{self, Parameter};
use super::{Checker, node, suggest, unknown};
use crate::pattern::Pattern;
use crate::syntax::{self, Name, Syntax, TypeName, Variable};
use crate::tree::{Form, Literal, Node};
use crate::{ErrorKind, Iteration, Kind, Operation, Type};
use std::ops::Range;

impl Checker<'_> {
    pub(super) fn operator(
        &mut self,
        operation: Operation,
        symbol: &str,
        operands: &[Syntax],
        span: &Range<usize>,
    ) -> Node {
        let operands: Vec<_> = operands.iter().map(|operand| self.check(operand)).collect();
        let types: Vec<_> = operands.iter().map(|operand| &operand.result).collect();
        match signatures::operator(operation, &types, self.model) {
            Some(result) => node(Form::Call(operation, operands), result, span),
            None if types.contains(&&Type::Unknown) => unknown(span),
            None => {
                let names: Vec<_> = types
                    .iter()
                    .map(|operand| operand.name(self.model))
                    .collect();
                let help = match types.iter().any(|operand| operand.is_collection()) {
                    true => {
                        "take one item with `->first()`, or go through them with `->forAll` or \
                         `->collect`"
                    }
                    false => {
                        "convert a value with `toString()`, `toInteger()` or `toReal()`, or \
                         compare it"
                    }
                };
                self.fail(
                    ErrorKind::Type,
                    span,
                    format!("`{symbol}` does not apply to {}", names.join(" and ")),
                    help,
                )
            }
        }
    }

    pub(super) fn dot_call(
        &mut self,
        source: Option<&Syntax>,
        name: &Name,
        arguments: &[Syntax],
        span: &Range<usize>,
    ) -> Node {
        let Some(source) = source else {
            return self.implicit_call(name, arguments, span);
        };
        if name.text == "allInstances" && arguments.is_empty() {
            return match self.type_argument(source) {
                Type::Class(class) => node(
                    Form::AllInstances(class),
                    Type::collection(Kind::Set, Type::Class(class)),
                    span,
                ),
                Type::Boolean => self.listed(
                    Type::Boolean,
                    &[Literal::Boolean(true), Literal::Boolean(false)],
                    span,
                ),
                Type::Void => self.listed(Type::Void, &[Literal::Null], span),
                Type::Unknown => unknown(span),
                other => {
                    let message = format!(
                        "the instances of {} cannot be listed",
                        other.name(self.model)
                    );
                    self.fail(ErrorKind::Type, span, message, "name a class of the model")
                }
            };
        }
        let source = self.check(source);
        self.call_on_items(source, name, arguments, span)
    }

    fn listed(&self, item: Type, values: &[Literal], span: &Range<usize>) -> Node {
        let items = values
            .iter()
            .map(|value| (node(Form::Literal(value.clone()), item.clone(), span), None))
            .collect();
        node(
            Form::Collection(Kind::Set, items),
            Type::collection(Kind::Set, item),
            span,
        )
    }

    /// With `.`, an operation on a collection applies to each item, unless it can only be meant for the whole.
    fn call_on_items(
        &mut self,
        source: Node,
        name: &Name,
        arguments: &[Syntax],
        span: &Range<usize>,
    ) -> Node {
        let collection_type = matches!(
            arguments,
            [Syntax {
                form: syntax::Form::Type(TypeName::Collection(..)),
                ..
            }]
        );
        let whole =
            collection_type || matches!(name.text.as_str(), "oclIsUndefined" | "oclIsInvalid");
        if source.result.is_collection() && !whole {
            return self.implicit_collect(source, span, |this, item| {
                this.call_on_items(item, name, arguments, span)
            });
        }
        self.call(source, name, arguments, span)
    }

    fn implicit_call(&mut self, name: &Name, arguments: &[Syntax], span: &Range<usize>) -> Node {
        let mut sources = self.implicit_locals(span);
        sources.extend(self.variable("self", span));
        let applies = |source: &&Node| {
            source.result == Type::Unknown || self.has_operation(&source.result, &name.text)
        };
        match sources.iter().find(applies).or(sources.first()) {
            Some(source) => self.call(source.clone(), name, arguments, span),
            None => {
                let help = format!("call an operation on a value, as in `x.{}()`", name.text);
                self.fail(
                    ErrorKind::UnknownOperation,
                    &name.span,
                    format!("unknown operation `{}`", name.text),
                    help,
                )
            }
        }
    }

    pub(super) fn arrow_call(
        &mut self,
        source: &Syntax,
        name: &Name,
        variables: &[Variable],
        arguments: &[Syntax],
        span: &Range<usize>,
    ) -> Node {
        let source = self.as_collection(source);
        if let Some((_, iteration)) = Iteration::ALL.iter().find(|known| known.0 == name.text) {
            return self.iteration(*iteration, source, name, variables, arguments, span);
        }
        if name.text == "iterate" {
            let help = "write `iterate(item; total : Integer = 0 | total + item)`";
            return self.fail(
                ErrorKind::Type,
                &name.span,
                "`iterate` needs an accumulator".into(),
                help,
            );
        }
        if let Some(variable) = variables
            .first()
            .filter(|_| Operation::named(&name.text).is_some())
        {
            return self.fail(
                ErrorKind::Type,
                &variable.name.span,
                format!("`{}` takes no variable", name.text),
                "remove it",
            );
        }
        self.call(source, name, arguments, span)
    }

    /// The source of `->`: a single value stands for the set that holds it.
    pub(super) fn as_collection(&mut self, source: &Syntax) -> Node {
        let source = self.check(source);
        if source.result.is_collection() || source.result == Type::Unknown {
            return source;
        }
        let (result, span) = (
            Type::collection(Kind::Set, source.result.clone()),
            source.span.clone(),
        );
        node(Form::Call(Operation::ToSet, vec![source]), result, &span)
    }

    fn has_operation(&self, source: &Type, name: &str) -> bool {
        Operation::named(name).is_some_and(|operation| {
            signatures::parameters(operation, source, self.model).is_some()
        })
    }

    fn call(
        &mut self,
        source: Node,
        name: &Name,
        arguments: &[Syntax],
        span: &Range<usize>,
    ) -> Node {
        if source.result == Type::Unknown {
            return unknown(span);
        }
        let known = Operation::named(&name.text).and_then(|operation| {
            Some((
                operation,
                signatures::parameters(operation, &source.result, self.model)?,
            ))
        });
        let Some((operation, parameters)) = known else {
            return self.unknown_operation(&source.result, name);
        };
        if parameters.len() != arguments.len() {
            let plural = if parameters.len() == 1 { "" } else { "s" };
            let message = format!(
                "`{}` takes {} argument{plural}, not {}",
                name.text,
                parameters.len(),
                arguments.len()
            );
            let names: Vec<_> = parameters
                .iter()
                .map(|parameter| parameter.name(self.model))
                .collect();
            return self.fail(
                ErrorKind::Type,
                &name.span,
                message,
                format!("write `{}({})`", name.text, names.join(", ")),
            );
        }
        if let ([argument], true) = (arguments, operation.takes_type()) {
            let named = self.type_argument(argument);
            let result = signatures::result(operation, &[&source.result, &named], self.model);
            return node(
                Form::TypeCall(operation, Box::new(source), named),
                result,
                span,
            );
        }
        let mut operands = vec![source];
        for (argument, parameter) in arguments.iter().zip(&parameters) {
            operands.push(self.check_as(
                argument,
                if let Parameter::Value(wanted) = parameter {
                    wanted
                } else {
                    &Type::Any
                },
            ));
        }
        let types: Vec<_> = operands.iter().map(|operand| &operand.result).collect();
        let result = signatures::result(operation, &types, self.model);
        let form = match self.literal_pattern(operation, &operands) {
            Some(pattern) => Form::PatternCall(operation, operands, pattern),
            None => Form::Call(operation, operands),
        };
        node(form, result, span)
    }

    fn literal_pattern(&mut self, operation: Operation, operands: &[Node]) -> Option<Pattern> {
        let argument = operands
            .get(1)
            .filter(|_| matches!(operation, Operation::Matches | Operation::ReplaceAll))?;
        let Form::Literal(Literal::String(text)) = &argument.form else {
            return None;
        };
        let pattern = Pattern::new(operation, text, Pattern::LITERAL_SIZE);
        if let (Err(reason), true) = (&pattern, self.scope.check_patterns) {
            let help = "correct it; a backslash is written twice, and look-around and \
                        back-references are not supported";
            self.fail(
                ErrorKind::Pattern,
                &argument.span,
                format!("this is not a regular expression: {reason}"),
                help,
            );
        }
        pattern.ok()
    }

    fn type_argument(&mut self, argument: &Syntax) -> Type {
        match &argument.form {
            syntax::Form::Name(name) => self.resolve(&TypeName::Named(name.clone())),
            syntax::Form::Type(name) => self.resolve(name),
            _ => {
                self.fail(
                    ErrorKind::Type,
                    &argument.span,
                    "expected a type".into(),
                    "write the name of a type",
                )
                .result
            }
        }
    }

    fn unknown_operation(&mut self, source: &Type, Name { text, span }: &Name) -> Node {
        let iterations = || {
            Iteration::ALL
                .iter()
                .map(|known| known.0)
                .chain(["iterate"])
        };
        let mut names: Vec<_> = Operation::ALL.iter().map(|known| known.0).collect();
        names.retain(|name| self.has_operation(source, name));
        names.extend(iterations().filter(|_| source.is_collection()));
        let sequence = Type::collection(Kind::Sequence, source.innermost().clone());
        let on_sequence =
            self.has_operation(&sequence, text) || iterations().any(|name| name == text);
        let help = match (on_sequence, source.is_collection()) {
            (true, false) => {
                format!("a collection operation is called with an arrow: `->{text}(…)`")
            }
            (true, true) => "give the collection an order first, with `->asSequence()` or \
                             `->sortedBy(…)`"
                .to_owned(),
            (false, true) if self.has_operation(source.innermost(), text) => {
                format!("call it with a dot: `.{text}(…)`")
            }
            _ => suggest(
                text,
                &names,
                "the OCL page of the manual lists the operations of each type",
            ),
        };
        self.fail(
            ErrorKind::UnknownOperation,
            span,
            format!("{} has no operation `{text}`", source.name(self.model)),
            help,
        )
    }
}
