//! An expression as it was written, before any name is resolved.

use crate::tree::Literal;
use crate::{Kind, Operation};
use std::ops::Range;

/// A parsed expression. It prints as OCL, with every operator in brackets.
#[derive(Debug, Clone)]
pub struct Syntax {
    pub(crate) form: Form,
    pub(crate) span: Range<usize>,
    pub(crate) depth: usize,
}

#[derive(Debug, Clone)]
pub(crate) enum Form {
    Literal(Literal),
    /// A variable, a property or a type.
    Name(Name),
    Type(TypeName),
    Collection(Kind, Option<TypeName>, Vec<(Syntax, Option<Syntax>)>),
    Tuple(Vec<Definition>),
    If(Box<[Syntax; 3]>),
    Let(Box<Definition>, Box<Syntax>),
    Operator(Operation, &'static str, Vec<Syntax>),
    Property(Box<Syntax>, Name),
    /// `source.name(…)`, or `name(…)` on an implicit source.
    Call(Option<Box<Syntax>>, Name, Vec<Syntax>),
    Arrow(Box<Syntax>, Name, Vec<Variable>, Vec<Syntax>),
    Iterate(Box<Syntax>, Option<Variable>, Box<Definition>, Box<Syntax>),
}

/// A name; the segments of a qualified one are joined by `::`.
#[derive(Debug, Clone)]
pub(crate) struct Name {
    pub text: String,
    pub span: Range<usize>,
}

#[derive(Debug, Clone)]
pub(crate) enum TypeName {
    Named(Name),
    Collection(Kind, Box<TypeName>),
    Tuple(Vec<(Name, TypeName)>),
}

#[derive(Debug, Clone)]
pub(crate) struct Variable {
    pub name: Name,
    pub declared: Option<TypeName>,
}

#[derive(Debug, Clone)]
pub(crate) struct Definition {
    pub variable: Variable,
    pub value: Syntax,
}

impl Form {
    pub fn children(&self) -> Vec<&Syntax> {
        match self {
            Form::Literal(_) | Form::Name(_) | Form::Type(_) => Vec::new(),
            Form::Collection(_, _, items) => items
                .iter()
                .flat_map(|(first, last)| [first].into_iter().chain(last))
                .collect(),
            Form::Tuple(fields) => fields.iter().map(|field| &field.value).collect(),
            Form::If(parts) => parts.iter().collect(),
            Form::Let(definition, body) => vec![&definition.value, body],
            Form::Operator(_, _, operands) => operands.iter().collect(),
            Form::Property(source, _) => vec![source],
            Form::Call(source, _, arguments) => {
                source.as_deref().into_iter().chain(arguments).collect()
            }
            Form::Arrow(source, _, _, arguments) => {
                [&**source].into_iter().chain(arguments).collect()
            }
            Form::Iterate(source, _, accumulator, body) => vec![source, &accumulator.value, body],
        }
    }
}

impl Syntax {
    /// Every name that the expression uses on its own, whether it turns out to be a variable, a property or a type.
    /// A host that loads classes on demand reads this before checking.
    pub fn names(&self) -> Vec<&str> {
        let (mut names, mut pending) = (Vec::new(), vec![self]);
        while let Some(syntax) = pending.pop() {
            match &syntax.form {
                Form::Name(name) => names.push(name.text.as_str()),
                form => pending.extend(form.children()),
            }
        }
        names
    }
}
