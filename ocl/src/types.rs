//! Static types and their conformance.

use crate::{ClassId, Model};
use std::sync::Arc;

/// The kinds of collection.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Unique and unordered.
    Set,
    /// Unique and ordered.
    OrderedSet,
    /// Unordered, with repeats.
    Bag,
    /// Ordered, with repeats.
    Sequence,
    /// Any of the four. Only types have this kind.
    Collection,
}

impl Kind {
    pub(crate) fn is_unique(self) -> bool {
        matches!(self, Kind::Set | Kind::OrderedSet)
    }

    pub(crate) fn is_ordered(self) -> bool {
        matches!(self, Kind::OrderedSet | Kind::Sequence)
    }

    pub(crate) fn with_repeats(self) -> Kind {
        match self {
            Kind::Set => Kind::Bag,
            Kind::OrderedSet => Kind::Sequence,
            other => other,
        }
    }

    pub(crate) fn without_repeats(self) -> Kind {
        match self {
            Kind::Bag => Kind::Set,
            Kind::Sequence => Kind::OrderedSet,
            other => other,
        }
    }

    pub(crate) fn ordered(self) -> Kind {
        match self {
            Kind::Set => Kind::OrderedSet,
            Kind::Bag => Kind::Sequence,
            other => other,
        }
    }

    pub(crate) fn union(self, other: Kind) -> Kind {
        match (
            self.is_ordered() && other.is_ordered(),
            self.is_unique() && other.is_unique(),
        ) {
            _ if self == Kind::Collection || other == Kind::Collection => Kind::Collection,
            (true, true) => Kind::OrderedSet,
            (true, false) => Kind::Sequence,
            (false, true) => Kind::Set,
            (false, false) => Kind::Bag,
        }
    }

    pub(crate) fn intersection(self, other: Kind) -> Kind {
        if self.is_unique() || other.is_unique() {
            Kind::Set
        } else {
            Kind::Bag
        }
    }
}

/// The type of an expression.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Type {
    /// `OclAny`, which every type conforms to.
    Any,
    /// `OclVoid`, the type of `null`.
    Void,
    /// `OclInvalid`, the type of `invalid`.
    Invalid,
    /// `Boolean`.
    Boolean,
    /// `UnlimitedNatural`, the type of `*`.
    UnlimitedNatural,
    /// `Integer`, of 64 bits.
    Integer,
    /// `Real`, of 64 bits.
    Real,
    /// `String`.
    String,
    /// A class of the model.
    Class(ClassId),
    /// A collection and the type of its items.
    Collection(Kind, Arc<Type>),
    /// A tuple's fields, sorted by name.
    Tuple(Arc<[(String, Type)]>),
    /// The type of a type, which `oclType()` gives.
    Classifier,
    /// The type of something already reported as wrong. It fits anywhere, so that one mistake gives one error.
    Unknown,
}

impl Type {
    pub(crate) const NAMED: [(&str, Type); 8] = [
        ("OclAny", Type::Any),
        ("OclVoid", Type::Void),
        ("OclInvalid", Type::Invalid),
        ("Boolean", Type::Boolean),
        ("UnlimitedNatural", Type::UnlimitedNatural),
        ("Integer", Type::Integer),
        ("Real", Type::Real),
        ("String", Type::String),
    ];

    /// A collection type.
    pub fn collection(kind: Kind, item: Type) -> Type {
        Type::Collection(kind, Arc::new(item))
    }

    /// The type of the items under any depth of collections; for other types, the type itself.
    pub fn innermost(&self) -> &Type {
        let mut inner = self;
        while let Type::Collection(_, item) = inner {
            inner = item;
        }
        inner
    }

    /// Whether this is a collection type.
    pub fn is_collection(&self) -> bool {
        matches!(self, Type::Collection(..))
    }

    pub(crate) fn is_bottom(&self) -> bool {
        matches!(self, Type::Void | Type::Invalid | Type::Unknown)
    }

    /// Whether a value of this type may stand where `other` is wanted.
    pub fn conforms(&self, other: &Type, model: &dyn Model) -> bool {
        match (self, other) {
            (Type::Invalid | Type::Unknown, _) | (_, Type::Any | Type::Unknown) => true,
            (Type::Void, other) => *other != Type::Invalid,
            (Type::UnlimitedNatural, Type::Integer | Type::Real) | (Type::Integer, Type::Real) => {
                true
            }
            (Type::Class(class), Type::Class(other)) => model.conforms(*class, *other),
            (Type::Collection(kind, item), Type::Collection(wanted, other)) => {
                (kind == wanted || *wanted == Kind::Collection) && item.conforms(other, model)
            }
            (Type::Tuple(fields), Type::Tuple(others)) => {
                same_names(fields, others)
                    && fields
                        .iter()
                        .zip(&**others)
                        .all(|(a, b)| a.1.conforms(&b.1, model))
            }
            _ => self == other,
        }
    }

    /// The most specific type that both conform to.
    pub(crate) fn common(&self, other: &Type, model: &dyn Model) -> Type {
        match (self, other) {
            _ if self.conforms(other, model) && *other != Type::Unknown => other.clone(),
            _ if other.conforms(self, model) => self.clone(),
            (Type::Class(one), Type::Class(two)) => model
                .common_class(*one, *two)
                .map_or(Type::Any, Type::Class),
            (Type::Collection(kind, one), Type::Collection(second, two)) => Type::collection(
                if kind == second {
                    *kind
                } else {
                    Kind::Collection
                },
                one.common(two, model),
            ),
            (Type::Tuple(one), Type::Tuple(two)) if same_names(one, two) => Type::Tuple(
                one.iter()
                    .zip(&**two)
                    .map(|(a, b)| (a.0.clone(), a.1.common(&b.1, model)))
                    .collect(),
            ),
            _ => Type::Any,
        }
    }

    /// Whether the type has at most `room` parts. A chain of `let`s can double a tuple type at each link.
    pub(crate) fn fits(&self, room: &mut usize) -> bool {
        let Some(left) = room.checked_sub(1) else {
            return false;
        };
        *room = left;
        match self {
            Type::Collection(_, item) => item.fits(room),
            Type::Tuple(fields) => fields.iter().all(|(_, field)| field.fits(room)),
            _ => true,
        }
    }

    /// The type as OCL writes it.
    pub fn name(&self, model: &dyn Model) -> String {
        self.name_with(&|class| model.class_name(class))
    }

    pub(crate) fn name_with(&self, class_name: &dyn Fn(ClassId) -> String) -> String {
        match self {
            Type::Class(class) => class_name(*class),
            Type::Collection(kind, item) => format!("{kind:?}({})", item.name_with(class_name)),
            Type::Tuple(fields) => {
                let fields: Vec<_> = fields
                    .iter()
                    .map(|(name, field)| format!("{name}: {}", field.name_with(class_name)))
                    .collect();
                format!("Tuple({})", fields.join(", "))
            }
            Type::Classifier => "Classifier".into(),
            _ => Type::NAMED
                .iter()
                .find(|(_, named)| named == self)
                .map_or("OclAny", |(name, _)| name)
                .into(),
        }
    }
}

fn same_names(one: &[(String, Type)], other: &[(String, Type)]) -> bool {
    one.iter()
        .map(|field| &field.0)
        .eq(other.iter().map(|field| &field.0))
}
