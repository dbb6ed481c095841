//! Values, and when two are equal.

use crate::{Collection, Kind, ObjectId, Objects, Type};
use std::cmp::Ordering;
use std::hash::BuildHasher;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::LazyLock;

/// The result of an expression. It may borrow text from the expression and from the model.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub enum Value<'a> {
    /// No value.
    #[default]
    Null,
    /// The result of an operation that has none, such as `1 / 0`.
    Invalid,
    /// `*`, which is greater than any number.
    Unlimited,
    /// `true` or `false`.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// A finite number.
    Real(f64),
    /// Text.
    String(Text<'a>),
    /// An object of the model.
    Object(ObjectId),
    /// A collection, which never holds `invalid`.
    Collection(Rc<Collection<'a>>),
    /// A tuple.
    Tuple(Rc<Tuple<'a>>),
    /// A type.
    Type(Rc<Type>),
}

/// Text that is cheap to clone.
#[derive(Debug, Clone)]
pub enum Text<'a> {
    /// From the expression or the model.
    Borrowed(&'a str),
    /// Computed.
    Shared(Rc<str>),
}

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        match self {
            Text::Borrowed(text) => text,
            Text::Shared(text) => text,
        }
    }
}

/// Named fields.
#[derive(Debug)]
pub struct Tuple<'a> {
    fields: Vec<(&'a str, Value<'a>)>,
    extent: Extent,
}

impl<'a> Tuple<'a> {
    pub(crate) fn value(fields: Vec<(&'a str, Value<'a>)>) -> Value<'a> {
        let extent = fields
            .iter()
            .fold(Extent::EMPTY, |extent, (_, field)| extent.with(field));
        Value::Tuple(Rc::new(Tuple { fields, extent }))
    }

    /// The fields, sorted by name.
    pub fn fields(&self) -> &[(&'a str, Value<'a>)] {
        &self.fields
    }
}

/// How much a value holds and how deep, which bounds the cost of comparing, printing and dropping it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Extent {
    pub size: u64,
    pub depth: usize,
}

impl Extent {
    pub const EMPTY: Extent = Extent { size: 0, depth: 1 };

    pub fn with(self, item: &Value) -> Extent {
        let inner = item.extent();
        Extent {
            size: self.size.saturating_add(inner.size).saturating_add(1),
            depth: self.depth.max(inner.depth + 1),
        }
    }
}

static HASHER: LazyLock<foldhash::fast::RandomState> = LazyLock::new(Default::default);

impl<'a> Value<'a> {
    /// A sequence of these items.
    pub fn sequence(items: Vec<Value<'a>>) -> Self {
        Collection::of(Kind::Sequence, items).into()
    }

    pub(crate) fn real(real: f64) -> Self {
        if real.is_finite() {
            Value::Real(real)
        } else {
            Value::Invalid
        }
    }

    pub(crate) fn is_invalid(&self) -> bool {
        matches!(self, Value::Invalid)
    }

    pub(crate) fn as_real(&self) -> Option<f64> {
        match *self {
            Value::Integer(integer) => Some(integer as f64),
            Value::Real(real) => Some(real),
            _ => None,
        }
    }

    pub(crate) fn extent(&self) -> Extent {
        match self {
            Value::Collection(collection) => collection.extent,
            Value::Tuple(tuple) => tuple.extent,
            Value::String(text) => Extent {
                size: text.len() as u64 / 32,
                depth: 0,
            },
            _ => Extent { size: 0, depth: 0 },
        }
    }

    /// The order of two numbers or two strings.
    pub(crate) fn compare(&self, other: &Value) -> Option<Ordering> {
        // Going through f64 alone would make distinct large integers equal.
        let mixed = |integer: i64, real: f64| {
            (integer as f64)
                .partial_cmp(&real)
                .map(|order| order.then(i128::from(integer).cmp(&(real as i128))))
        };
        match (self, other) {
            (Value::Integer(one), Value::Integer(two)) => Some(one.cmp(two)),
            (Value::Real(one), Value::Real(two)) => one.partial_cmp(two),
            (Value::Integer(one), Value::Real(two)) => mixed(*one, *two),
            (Value::Real(one), Value::Integer(two)) => mixed(*two, *one).map(Ordering::reverse),
            (Value::String(one), Value::String(two)) => Some((**one).cmp(&**two)),
            (Value::Unlimited, Value::Unlimited) => Some(Ordering::Equal),
            (Value::Unlimited, number) => number.as_real().map(|_| Ordering::Greater),
            (number, Value::Unlimited) => number.as_real().map(|_| Ordering::Less),
            _ => None,
        }
    }

    /// Whether two values are equal, as `=` has it.
    pub fn equals(&self, other: &Value, objects: &dyn Objects) -> bool {
        match (self, other) {
            (Value::Null, Value::Null) => true,
            (Value::Boolean(one), Value::Boolean(two)) => one == two,
            (Value::Object(one), Value::Object(two)) => objects.equal(*one, *two),
            (Value::Type(one), Value::Type(two)) => one == two,
            (Value::Collection(one), Value::Collection(two)) => one.equals(two, objects),
            (Value::Tuple(one), Value::Tuple(two)) => {
                one.fields.len() == two.fields.len()
                    && one
                        .fields
                        .iter()
                        .zip(&two.fields)
                        .all(|(a, b)| a.0 == b.0 && a.1.equals(&b.1, objects))
            }
            _ => self.compare(other) == Some(Ordering::Equal),
        }
    }

    /// A number that equal values share.
    pub fn hash(&self, objects: &dyn Objects) -> u64 {
        let chain = |hash: u64, item: &Value| HASHER.hash_one((hash, item.hash(objects)));
        match self {
            Value::Null | Value::Invalid | Value::Unlimited | Value::Type(_) => 0,
            Value::Boolean(flag) => HASHER.hash_one(flag),
            Value::Integer(integer) => HASHER.hash_one(integer),
            Value::Real(real) if real.fract() == 0.0 && real.abs() <= i64::MAX as f64 => {
                HASHER.hash_one(*real as i64)
            }
            Value::Real(real) => HASHER.hash_one(real.to_bits()),
            Value::String(text) => HASHER.hash_one(&**text),
            Value::Object(object) => HASHER.hash_one(objects.hash(*object)),
            Value::Tuple(tuple) => tuple.fields.iter().map(|(_, field)| field).fold(1, chain),
            Value::Collection(all) if all.kind().is_ordered() => all.items().iter().fold(2, chain),
            Value::Collection(all) => all
                .items()
                .iter()
                .fold(3, |hash, item| chain(3, item).wrapping_add(hash)),
        }
    }
}

impl<'a> From<&'a str> for Value<'a> {
    fn from(text: &'a str) -> Self {
        Value::String(Text::Borrowed(text))
    }
}

impl<'a> From<Collection<'a>> for Value<'a> {
    fn from(collection: Collection<'a>) -> Self {
        Value::Collection(Rc::new(collection))
    }
}
