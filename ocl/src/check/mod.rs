//! [`Syntax`] to a typed [`Expression`]: names are resolved and every mistake is collected.

mod calls;
mod loops;
mod signatures;

use crate::syntax::{self, Definition, Name, Syntax, TypeName};
use crate::tree::{Expression, Form, Literal, Node};
use crate::{Error, ErrorKind, Kind, Limits, Model, Operation, Type, hoist, nearest, parse};
use std::ops::Range;

/// What an expression can see, and how it treats what is absent.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Scope {
    /// The variables, whose values are passed to [`Evaluator::evaluate`](crate::Evaluator::evaluate) in this order.
    /// The properties of one named `self` may be read without naming it.
    pub variables: Vec<(String, Type)>,
    /// A property of `null` is `null`, and `->` reads `null` as an empty collection, where OCL gives `invalid`.
    pub null_safe: bool,
    /// A literal regular expression that does not compile is an error, where OCL gives `invalid`.
    pub check_patterns: bool,
}

/// Resolves the names and types of an expression.
pub fn check(syntax: &Syntax, model: &dyn Model, scope: &Scope) -> Result<Expression, Vec<Error>> {
    let mut checker = Checker {
        model,
        scope,
        visible: Vec::new(),
        locals: 0,
        errors: Vec::new(),
    };
    let mut root = checker.check(syntax);
    if !checker.errors.is_empty() {
        return Err(checker.errors);
    }
    let constants = hoist::constants(&mut root);
    Ok(Expression {
        root,
        locals: checker.locals,
        constants,
        null_safe: scope.null_safe,
    })
}

struct Checker<'c> {
    model: &'c dyn Model,
    scope: &'c Scope,
    visible: Vec<Local>,
    locals: usize,
    errors: Vec<Error>,
}

struct Local {
    /// An iterator's variable may have none; its properties are then in scope instead.
    name: Option<String>,
    index: usize,
    result: Type,
}

fn node(form: Form, result: Type, span: &Range<usize>) -> Node {
    Node {
        form,
        result,
        span: span.clone(),
    }
}

fn unknown(span: &Range<usize>) -> Node {
    node(Form::Literal(Literal::Invalid), Type::Unknown, span)
}

fn suggest<S: AsRef<str>>(name: &str, candidates: &[S], otherwise: &str) -> String {
    match nearest(name, candidates) {
        Some(near) => format!("did you mean `{}`?", near.as_ref()),
        None if (1..=16).contains(&candidates.len()) => {
            let distinct: std::collections::BTreeSet<_> =
                candidates.iter().map(AsRef::as_ref).collect();
            format!("use one of: {}", Vec::from_iter(distinct).join(", "))
        }
        None => otherwise.to_owned(),
    }
}

impl Checker<'_> {
    fn check(&mut self, syntax: &Syntax) -> Node {
        use syntax::Form as Written;
        let span = &syntax.span;
        let checked = match &syntax.form {
            Written::Literal(literal) => {
                node(Form::Literal(literal.clone()), literal.result(), span)
            }
            Written::Name(name) => self.name(name),
            Written::Type(name) => node(
                Form::Literal(Literal::Type(self.resolve(name))),
                Type::Classifier,
                span,
            ),
            Written::Collection(kind, declared, items) => {
                self.collection(*kind, declared.as_ref(), items, span)
            }
            Written::Tuple(fields) => self.tuple(fields, span),
            Written::If(parts) => self.conditional(parts, span),
            Written::Let(definition, body) => self.let_in(definition, body, span),
            Written::Operator(operation, symbol, operands) => {
                self.operator(*operation, symbol, operands, span)
            }
            Written::Property(source, name) => {
                let source = self.check(source);
                self.property(source, name, span)
            }
            Written::Call(source, name, arguments) => {
                self.dot_call(source.as_deref(), name, arguments, span)
            }
            Written::Arrow(source, name, variables, arguments) => {
                self.arrow_call(source, name, variables, arguments, span)
            }
            Written::Iterate(source, item, accumulator, body) => {
                self.iterate(source, item.as_ref(), accumulator, body, span)
            }
        };
        if checked.result.fits(&mut { 4 * Limits::NESTING }) {
            return checked;
        }
        self.errors.push(parse::too_deep(span.clone()));
        unknown(span)
    }

    fn fail(
        &mut self,
        kind: ErrorKind,
        span: &Range<usize>,
        message: String,
        help: impl Into<String>,
    ) -> Node {
        self.errors
            .push(Error::new(kind, span.clone(), message, help));
        unknown(span)
    }

    fn require(&mut self, given: &Node, wanted: &Type) {
        if !given.result.conforms(wanted, self.model) {
            let (found, wanted) = (given.result.name(self.model), wanted.name(self.model));
            let help = format!("write an expression of type {wanted}");
            self.fail(
                ErrorKind::Type,
                &given.span,
                format!("expected {wanted}, found {found}"),
                help,
            );
        }
    }

    fn check_as(&mut self, syntax: &Syntax, wanted: &Type) -> Node {
        let checked = self.check(syntax);
        self.require(&checked, wanted);
        checked
    }

    fn declare(&mut self, name: Option<&Name>, result: Type) -> usize {
        self.visible.push(Local {
            name: name.map(|name| name.text.clone()),
            index: self.locals,
            result,
        });
        self.locals += 1;
        self.locals - 1
    }

    fn variable(&self, name: &str, span: &Range<usize>) -> Option<Node> {
        let index = self
            .scope
            .variables
            .iter()
            .position(|variable| variable.0 == name)?;
        Some(node(
            Form::Variable(index),
            self.scope.variables[index].1.clone(),
            span,
        ))
    }

    /// The iterators without a name, innermost first.
    fn implicit_locals(&self, span: &Range<usize>) -> Vec<Node> {
        let unnamed = self
            .visible
            .iter()
            .rev()
            .filter(|local| local.name.is_none());
        unnamed
            .map(|local| node(Form::Local(local.index), local.result.clone(), span))
            .collect()
    }

    fn name(&mut self, name: &Name) -> Node {
        let (text, span) = (&name.text, &name.span);
        if let Some(local) = self
            .visible
            .iter()
            .rev()
            .find(|local| local.name.as_ref() == Some(text))
        {
            return node(Form::Local(local.index), local.result.clone(), span);
        }
        let (mut sources, own) = (self.implicit_locals(span), self.variable("self", span));
        let has_it = |source: &&Node| self.has_property(&source.result, text);
        if let Some(source) = sources.iter().find(has_it) {
            return self.property(source.clone(), name, span);
        } else if let Some(variable) = self.variable(text, span) {
            return variable;
        } else if let Some(source) = own.iter().find(has_it) {
            return self.property(source.clone(), name, span);
        } else if let Some(named) = self.find_type(text) {
            return node(Form::Literal(Literal::Type(named)), Type::Classifier, span);
        }
        sources.extend(own);
        if sources.iter().any(|source| source.result == Type::Unknown) {
            return unknown(span);
        }
        let mut names: Vec<_> = self
            .visible
            .iter()
            .filter_map(|local| local.name.clone())
            .collect();
        names.extend(
            self.scope
                .variables
                .iter()
                .map(|variable| variable.0.clone())
                .filter(|name| !name.is_empty()),
        );
        names.extend(
            sources
                .iter()
                .flat_map(|source| self.property_names(&source.result)),
        );
        let help = suggest(
            text,
            &names,
            "put text in single quotes, or declare the name with `let`",
        );
        self.fail(
            ErrorKind::UnknownName,
            span,
            format!("unknown name `{text}`"),
            help,
        )
    }

    fn has_property(&self, of: &Type, name: &str) -> bool {
        match of {
            Type::Class(class) => self.model.find_property(*class, name).is_some(),
            Type::Tuple(fields) => fields.iter().any(|field| field.0 == name),
            _ => false,
        }
    }

    fn property_names(&self, of: &Type) -> Vec<String> {
        match of {
            Type::Class(class) => self.model.property_names(*class),
            Type::Tuple(fields) => fields.iter().map(|field| field.0.clone()).collect(),
            _ => Vec::new(),
        }
    }

    fn property(&mut self, source: Node, name: &Name, span: &Range<usize>) -> Node {
        match source.result.clone() {
            Type::Unknown => return unknown(span),
            Type::Collection(..) => {
                return self
                    .implicit_collect(source, span, |this, item| this.property(item, name, span));
            }
            Type::Class(class) => {
                if let Some((property, result)) = self.model.find_property(class, &name.text) {
                    return node(Form::Property(Box::new(source), property), result, span);
                }
            }
            Type::Tuple(fields) => {
                if let Some(at) = fields.iter().position(|field| field.0 == name.text) {
                    return node(
                        Form::Field(Box::new(source), at),
                        fields[at].1.clone(),
                        span,
                    );
                }
            }
            _ => {}
        }
        let help = match Operation::named(&name.text) {
            Some(_) => format!("an operation needs brackets: `{}()`", name.text),
            None => suggest(
                &name.text,
                &self.property_names(&source.result),
                "check the name, or cast with `oclAsType`",
            ),
        };
        let message = format!(
            "{} has no property `{}`",
            source.result.name(self.model),
            name.text
        );
        self.fail(ErrorKind::UnknownName, &name.span, message, help)
    }

    fn find_type(&self, name: &str) -> Option<Type> {
        let primitive = Type::NAMED
            .iter()
            .find(|known| known.0 == name)
            .map(|known| known.1.clone());
        primitive.or_else(|| self.model.find_type(name))
    }

    fn resolve(&mut self, name: &TypeName) -> Type {
        match name {
            TypeName::Collection(kind, item) => Type::collection(*kind, self.resolve(item)),
            TypeName::Tuple(fields) => {
                let fields = fields
                    .iter()
                    .map(|(name, field)| (name, self.resolve(field)))
                    .collect();
                Type::Tuple(self.sort_fields(fields).into())
            }
            TypeName::Named(Name { text, span }) => self.find_type(text).unwrap_or_else(|| {
                let mut names = self.model.type_names();
                names.extend(Type::NAMED.iter().map(|known| known.0.to_owned()));
                let help = suggest(text, &names, "name a class of the model");
                self.fail(
                    ErrorKind::UnknownType,
                    span,
                    format!("unknown type `{text}`"),
                    help,
                )
                .result
            }),
        }
    }

    fn sort_fields<T>(&mut self, mut fields: Vec<(&Name, T)>) -> Vec<(String, T)> {
        fields.sort_by_key(|field| &field.0.text);
        for pair in fields
            .windows(2)
            .filter(|pair| pair[0].0.text == pair[1].0.text)
        {
            let Name { text, span } = pair[1].0;
            self.fail(
                ErrorKind::Type,
                span,
                format!("the tuple has two fields named `{text}`"),
                "rename one",
            );
        }
        fields
            .into_iter()
            .map(|(name, field)| (name.text.clone(), field))
            .collect()
    }

    /// The value of a definition, with the type that it declares if it declares one.
    fn define(&mut self, definition: &Definition) -> (Node, Type) {
        let value = self.check(&definition.value);
        let result = definition
            .variable
            .declared
            .as_ref()
            .map_or(value.result.clone(), |name| self.resolve(name));
        self.require(&value, &result);
        (value, result)
    }

    fn let_in(&mut self, definition: &Definition, body: &Syntax, span: &Range<usize>) -> Node {
        let (value, declared) = self.define(definition);
        let local = self.declare(Some(&definition.variable.name), declared);
        let body = self.check(body);
        self.visible.pop();
        let result = body.result.clone();
        node(Form::Let(local, Box::new([value, body])), result, span)
    }

    fn conditional(
        &mut self,
        [condition, then, otherwise]: &[Syntax; 3],
        span: &Range<usize>,
    ) -> Node {
        let parts = [
            self.check_as(condition, &Type::Boolean),
            self.check(then),
            self.check(otherwise),
        ];
        let result = parts[1].result.common(&parts[2].result, self.model);
        node(Form::If(Box::new(parts)), result, span)
    }

    fn tuple(&mut self, fields: &[Definition], span: &Range<usize>) -> Node {
        let fields = fields
            .iter()
            .map(|field| (&field.variable.name, self.define(field)))
            .collect();
        let fields = self.sort_fields(fields);
        let result = Type::Tuple(
            fields
                .iter()
                .map(|(name, (_, result))| (name.clone(), result.clone()))
                .collect(),
        );
        node(
            Form::Tuple(
                fields
                    .into_iter()
                    .map(|(name, (value, _))| (name, value))
                    .collect(),
            ),
            result,
            span,
        )
    }

    fn collection(
        &mut self,
        kind: Kind,
        declared: Option<&TypeName>,
        items: &[(Syntax, Option<Syntax>)],
        span: &Range<usize>,
    ) -> Node {
        if kind == Kind::Collection {
            return self.fail(
                ErrorKind::Type,
                span,
                "`Collection` is abstract".into(),
                "write Set, OrderedSet, Bag or Sequence",
            );
        }
        let declared = declared.map(|name| self.resolve(name));
        let check_item = |(first, last): &(Syntax, Option<Syntax>)| match last {
            Some(last) => (
                self.check_as(first, &Type::Integer),
                Some(self.check_as(last, &Type::Integer)),
            ),
            None => (
                self.check_as(first, declared.as_ref().unwrap_or(&Type::Any)),
                None,
            ),
        };
        let items: Vec<_> = items.iter().map(check_item).collect();
        let common = |common: Type, (item, _): &(Node, _)| common.common(&item.result, self.model);
        let item = declared.unwrap_or_else(|| items.iter().fold(Type::Void, common));
        let broken =
            items.iter().any(|(item, _)| item.result == Type::Unknown) && item == Type::Void;
        node(
            Form::Collection(kind, items),
            Type::collection(kind, if broken { Type::Unknown } else { item }),
            span,
        )
    }
}
