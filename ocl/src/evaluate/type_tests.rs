//! Type tests and casts.

use super::{Evaluator, Outcome};
use crate::Operation::{self, *};
use crate::tree::Node;
use crate::{Kind, NoModel, Type, Value};

impl<'a> Evaluator<'a> {
    pub(super) fn type_call(
        &mut self,
        operation: Operation,
        source: &'a Node,
        named: &Type,
    ) -> Outcome<'a> {
        let selects = matches!(operation, SelectByKind | SelectByType);
        let source = if selects {
            self.source(source)?
        } else {
            self.value(source)?
        };
        self.budget.spend(source.extent().size)?;
        Ok(match (operation, &source) {
            (_, Value::Invalid) => Value::Invalid,
            (IsKindOf, _) => Value::Boolean(self.is_kind_of(&source, named)),
            (IsTypeOf, _) => Value::Boolean(self.is_type_of(&source, named)),
            (AsType, Value::Integer(integer)) if *named == Type::Real => {
                Value::Real(*integer as f64)
            }
            (AsType, _) if self.is_kind_of(&source, named) => source,
            (SelectByKind | SelectByType, Value::Collection(all)) => {
                let keep = |item: &&Value| match operation {
                    SelectByKind => !matches!(item, Value::Null) && self.is_kind_of(item, named),
                    _ => self.is_type_of(item, named),
                };
                self.collection(
                    all.kind(),
                    all.items().iter().filter(keep).cloned().collect(),
                )?
            }
            _ => Value::Invalid,
        })
    }

    fn is_kind_of(&self, value: &Value, named: &Type) -> bool {
        match (value, named) {
            (_, Type::Any) => true,
            (Value::Integer(integer), Type::UnlimitedNatural) => *integer >= 0,
            (Value::Object(object), Type::Class(class)) => self.objects.is_kind_of(*object, *class),
            (Value::Collection(all), Type::Collection(kind, item)) => {
                (*kind == all.kind() || *kind == Kind::Collection)
                    && all.items().iter().all(|one| self.is_kind_of(one, item))
            }
            (Value::Tuple(tuple), Type::Tuple(fields)) => {
                tuple.fields().len() == fields.len()
                    && tuple
                        .fields()
                        .iter()
                        .zip(&**fields)
                        .all(|(one, field)| one.0 == field.0 && self.is_kind_of(&one.1, &field.1))
            }
            (Value::Collection(_) | Value::Tuple(_), _) => false,
            _ => self.type_of(value).conforms(named, &NoModel),
        }
    }

    fn is_type_of(&self, value: &Value, named: &Type) -> bool {
        self.type_of(value) == *named
    }

    /// The most specific type that a value has.
    pub(super) fn type_of(&self, value: &Value) -> Type {
        match value {
            Value::Null => Type::Void,
            Value::Invalid => Type::Invalid,
            Value::Unlimited => Type::UnlimitedNatural,
            Value::Boolean(_) => Type::Boolean,
            Value::Integer(_) => Type::Integer,
            Value::Real(_) => Type::Real,
            Value::String(_) => Type::String,
            Value::Type(_) => Type::Classifier,
            Value::Object(object) => Type::Class(self.objects.class_of(*object)),
            Value::Tuple(tuple) => Type::Tuple(
                tuple
                    .fields()
                    .iter()
                    .map(|(name, field)| (name.to_string(), self.type_of(field)))
                    .collect(),
            ),
            Value::Collection(all) => {
                let item = all.items().iter().fold(Type::Void, |common, item| {
                    common.common(&self.type_of(item), &NoModel)
                });
                Type::collection(all.kind(), item)
            }
        }
    }
}
