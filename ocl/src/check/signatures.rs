//! The static side of the standard library: what each operation takes and gives.

use crate::Operation::{self, *};
use crate::{Kind, Model, Type};

pub(super) enum Parameter {
    Value(Type),
    Type,
}

impl Parameter {
    pub fn name(&self, model: &dyn Model) -> String {
        if let Parameter::Value(wanted) = self {
            wanted.name(model)
        } else {
            "a type".into()
        }
    }
}

/// The result of an operator, if it applies to these operands.
pub(super) fn operator(
    operation: Operation,
    operands: &[&Type],
    model: &dyn Model,
) -> Option<Type> {
    let all = |wanted: Type| {
        operands
            .iter()
            .all(|operand| operand.conforms(&wanted, model))
            .then_some(wanted)
    };
    let number = || all(Type::Integer).or_else(|| all(Type::Real));
    let unique = |operand: &&Type| matches!(operand, Type::Collection(kind, _) if kind.is_unique());
    match operation {
        Equal | Unequal => Some(Type::Boolean),
        And | Or | Xor | Implies | Not => all(Type::Boolean),
        Less | Greater | AtMost | AtLeast => number()
            .or_else(|| all(Type::String))
            .map(|_| Type::Boolean),
        _ if operands.contains(&&Type::Unknown) => None,
        Add => number().or_else(|| all(Type::String)),
        Subtract if operands.iter().all(unique) => Some(operands[0].clone()),
        Divide => all(Type::Real),
        _ => number(),
    }
}

/// The parameters of an operation, if the source has it.
pub(super) fn parameters(
    operation: Operation,
    source: &Type,
    model: &dyn Model,
) -> Option<Vec<Parameter>> {
    let is = |wanted: Type| source.conforms(&wanted, model);
    let values: &[Type] = match operation {
        IsKindOf | IsTypeOf | AsType => return Some(vec![Parameter::Type]),
        SelectByKind | SelectByType if source.is_collection() => {
            return Some(vec![Parameter::Type]);
        }
        IsUndefined | IsInvalid | ToSet | TypeOf => &[],
        _ if source.is_collection() => return collection_parameters(operation, source, model),
        ToString if is(Type::Real) || is(Type::Boolean) || is(Type::String) => &[],
        Abs | Floor | Round if is(Type::Real) => &[],
        Max | Min if is(Type::Real) => &[Type::Real],
        Div | Mod if is(Type::Integer) => &[Type::Integer],
        ToInteger if is(Type::UnlimitedNatural) => &[],
        _ if !is(Type::String) => return None,
        Size | Characters | ToInteger | ToReal | ToBoolean | ToUpperCase | ToLowerCase | Trim => {
            &[]
        }
        Concat | IndexOf | EqualsIgnoreCase | StartsWith | EndsWith | Matches => &[Type::String],
        ReplaceAll => &[Type::String, Type::String],
        At => &[Type::Integer],
        Substring => &[Type::Integer, Type::Integer],
        _ => return None,
    };
    Some(values.iter().cloned().map(Parameter::Value).collect())
}

fn collection_parameters(
    operation: Operation,
    source: &Type,
    model: &dyn Model,
) -> Option<Vec<Parameter>> {
    let Type::Collection(kind, item) = source else {
        return None;
    };
    let values = match operation {
        Size | IsEmpty | NotEmpty | AsSet | AsOrderedSet | AsBag | AsSequence | Flatten => vec![],
        Sum | Max | Min if item.conforms(&Type::Real, model) => vec![],
        Max | Min if item.conforms(&Type::String, model) => vec![],
        Includes | Excludes | Count | Including | Excluding => vec![Type::Any],
        IncludesAll | ExcludesAll | Product | Union | Intersection => {
            vec![Type::collection(Kind::Collection, Type::Any)]
        }
        SymmetricDifference if kind.is_unique() => {
            vec![Type::collection(Kind::Collection, Type::Any)]
        }
        _ if !kind.is_ordered() => return None,
        First | Last | Reverse => vec![],
        Append | Prepend | IndexOf => vec![Type::Any],
        At => vec![Type::Integer],
        InsertAt => vec![Type::Integer, Type::Any],
        SubSequence if *kind == Kind::Sequence => vec![Type::Integer, Type::Integer],
        SubOrderedSet if *kind == Kind::OrderedSet => vec![Type::Integer, Type::Integer],
        _ => return None,
    };
    Some(values.into_iter().map(Parameter::Value).collect())
}

/// The result of a call whose source and arguments have these types.
pub(super) fn result(operation: Operation, operands: &[&Type], model: &dyn Model) -> Type {
    let (source, last) = (operands[0], operands[operands.len() - 1]);
    let split = |collection: &Type| match collection {
        Type::Collection(kind, item) => (*kind, (**item).clone()),
        other => (Kind::Collection, other.clone()),
    };
    let ((kind, item), (other_kind, other_item)) = (split(source), split(last));
    let number = |of: &Type| {
        if of.conforms(&Type::Integer, model) {
            Type::Integer
        } else {
            of.clone()
        }
    };
    match operation {
        IsUndefined | IsInvalid | IsKindOf | IsTypeOf | ToBoolean | EqualsIgnoreCase
        | StartsWith | EndsWith | Matches | IsEmpty | NotEmpty | Includes | Excludes
        | IncludesAll | ExcludesAll => Type::Boolean,
        Floor | Round | Div | Mod | ToInteger | Size | IndexOf | Count => Type::Integer,
        ToReal => Type::Real,
        TypeOf => Type::Classifier,
        AsType => last.clone(),
        ToSet => Type::collection(Kind::Set, source.clone()),
        Characters => Type::collection(Kind::Sequence, Type::String),
        Abs | Sum | Max | Min => number(&item.common(&other_item, model)),
        _ if !source.is_collection() => Type::String,
        _ if *last == Type::Unknown => Type::Unknown,
        First | Last | At => item,
        AsSet => Type::collection(Kind::Set, item),
        AsOrderedSet => Type::collection(Kind::OrderedSet, item),
        AsBag => Type::collection(Kind::Bag, item),
        AsSequence => Type::collection(Kind::Sequence, item),
        Flatten => Type::collection(kind, source.innermost().clone()),
        SelectByKind | SelectByType => Type::collection(kind, last.clone()),
        Including | Append | Prepend | InsertAt => Type::collection(kind, item.common(last, model)),
        Union => Type::collection(kind.union(other_kind), item.common(&other_item, model)),
        Intersection => Type::collection(kind.intersection(other_kind), item),
        SymmetricDifference => Type::collection(Kind::Set, item.common(&other_item, model)),
        Product => Type::collection(
            Kind::Set,
            Type::Tuple([("first".into(), item), ("second".into(), other_item)].into()),
        ),
        _ => source.clone(),
    }
}
