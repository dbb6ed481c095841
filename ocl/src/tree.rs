//! The typed tree that checking produces. A host reads it to learn what an expression depends on.

use crate::pattern::Pattern;
use crate::{ClassId, Iteration, Kind, Operation, PropertyId, Text, Type, Value};
use std::ops::Range;

/// A checked expression, ready to evaluate.
#[derive(Debug, Clone)]
pub struct Expression {
    pub(crate) root: Node,
    pub(crate) locals: usize,
    pub(crate) constants: usize,
    pub(crate) null_safe: bool,
}

impl Expression {
    /// The top of the tree.
    pub fn root(&self) -> &Node {
        &self.root
    }
}

/// One part of an expression.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Node {
    /// What it computes.
    pub form: Form,
    /// The type of its value.
    pub result: Type,
    /// Its bytes in the text.
    pub span: Range<usize>,
}

/// What a [`Node`] computes. Implicit sources, implicit `collect` and implicit `oclAsSet` are all spelt out.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Form {
    /// A literal.
    Literal(Literal),
    /// The variable at this index of the [`Scope`](crate::Scope).
    Variable(usize),
    /// A variable that the expression itself declares.
    Local(usize),
    /// The last read of an accumulator, which may be changed in place.
    Take(usize),
    /// A collection literal: its items, each with the end of its range if it is one.
    Collection(Kind, Vec<(Node, Option<Node>)>),
    /// A tuple literal, sorted by field name.
    Tuple(Vec<(String, Node)>),
    /// Condition, then, else.
    If(Box<[Node; 3]>),
    /// A local, then its value and the body.
    Let(usize, Box<[Node; 2]>),
    /// A property of an object.
    Property(Box<Node>, PropertyId),
    /// A field of a tuple, by position.
    Field(Box<Node>, usize),
    /// An operation on its source and arguments.
    Call(Operation, Vec<Node>),
    /// An operation whose argument is a type.
    TypeCall(Operation, Box<Node>, Type),
    /// `matches` or `replaceAll` with a pattern that is already compiled.
    PatternCall(Operation, Vec<Node>, Pattern),
    /// The instances of a class.
    AllInstances(ClassId),
    /// An iteration, the locals that it binds, then its source and body.
    Loop(Iteration, Range<usize>, Box<[Node; 2]>),
    /// `iterate`: the item's local (the accumulator's is the next), then the source, the first value and the body.
    Iterate(usize, Box<[Node; 3]>),
    /// A part that reads no variable, so that an evaluator computes it once.
    Constant(usize, Box<Node>),
}

/// A literal.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Literal {
    /// `null`.
    Null,
    /// `invalid`.
    Invalid,
    /// `*`.
    Unlimited,
    /// `true` or `false`.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// A number with a fraction or an exponent.
    Real(f64),
    /// A string, with its escapes decoded.
    String(String),
    /// A type used as a value.
    Type(Type),
}

impl Literal {
    pub(crate) fn value(&self) -> Value<'_> {
        match self {
            Literal::Null => Value::Null,
            Literal::Invalid => Value::Invalid,
            Literal::Unlimited => Value::Unlimited,
            Literal::Boolean(flag) => Value::Boolean(*flag),
            Literal::Integer(integer) => Value::Integer(*integer),
            Literal::Real(real) => Value::Real(*real),
            Literal::String(text) => Value::String(Text::Borrowed(text)),
            Literal::Type(named) => Value::Type(named.clone().into()),
        }
    }

    pub(crate) fn result(&self) -> Type {
        match self {
            Literal::Null => Type::Void,
            Literal::Invalid => Type::Invalid,
            Literal::Unlimited => Type::UnlimitedNatural,
            Literal::Boolean(_) => Type::Boolean,
            Literal::Integer(_) => Type::Integer,
            Literal::Real(_) => Type::Real,
            Literal::String(_) => Type::String,
            Literal::Type(_) => Type::Classifier,
        }
    }
}

/// One listing of a node's children serves for both shared and exclusive borrows.
macro_rules! children {
    ($form:expr, $iter:ident) => {
        match $form {
            Form::Literal(_)
            | Form::Variable(_)
            | Form::Local(_)
            | Form::Take(_)
            | Form::AllInstances(_) => Vec::new(),
            Form::Collection(_, items) => items
                .$iter()
                .flat_map(|(first, last)| [first].into_iter().chain(last))
                .collect(),
            Form::Tuple(fields) => fields.$iter().map(|(_, field)| field).collect(),
            Form::If(parts) | Form::Iterate(_, parts) => parts.$iter().collect(),
            Form::Let(_, parts) | Form::Loop(_, _, parts) => parts.$iter().collect(),
            Form::Property(one, _)
            | Form::Field(one, _)
            | Form::TypeCall(_, one, _)
            | Form::Constant(_, one) => {
                vec![one]
            }
            Form::Call(_, operands) | Form::PatternCall(_, operands, _) => {
                operands.$iter().collect()
            }
        }
    };
}

impl Node {
    /// The nodes directly below this one.
    pub fn children(&self) -> Vec<&Node> {
        children!(&self.form, iter)
    }

    pub(crate) fn children_mut(&mut self) -> Vec<&mut Node> {
        children!(&mut self.form, iter_mut)
    }

    /// This node and all below it, parents first.
    pub fn descendants(&self) -> impl Iterator<Item = &Node> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(node.children().into_iter().rev());
            Some(node)
        })
    }

    /// The node itself, or what it wraps if it is a [`Form::Constant`].
    pub fn plain(&self) -> &Node {
        if let Form::Constant(_, inner) = &self.form {
            inner
        } else {
            self
        }
    }
}
