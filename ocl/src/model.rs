//! The two traits through which OCL sees a model: its classes when checking, its objects when evaluating.

use crate::{Type, Value};

/// A class, numbered by the [`Model`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassId(pub u32);

/// A property, numbered by the [`Model`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PropertyId(pub u32);

/// An object, numbered by the [`Objects`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ObjectId(pub u32);

/// The classes that an expression may name.
pub trait Model {
    /// The type of this name, whose segments are joined by `::`.
    fn find_type(&self, name: &str) -> Option<Type>;
    /// The names that [`Model::find_type`] knows, for suggestions.
    fn type_names(&self) -> Vec<String>;
    /// The name of a class.
    fn class_name(&self, class: ClassId) -> String;
    /// A property of a class, and the type of its value.
    fn find_property(&self, class: ClassId, name: &str) -> Option<(PropertyId, Type)>;
    /// The names that [`Model::find_property`] knows, for suggestions.
    fn property_names(&self, class: ClassId) -> Vec<String>;
    /// Whether every instance of `class` is one of `other`.
    fn conforms(&self, class: ClassId, other: ClassId) -> bool;
    /// The most specific class that both conform to.
    fn common_class(&self, one: ClassId, other: ClassId) -> Option<ClassId>;
}

/// The objects that an expression may read.
pub trait Objects {
    /// The value of a property.
    fn property(&self, object: ObjectId, property: PropertyId) -> Value<'_>;
    /// The instances of a class and of its subclasses.
    fn instances(&self, class: ClassId) -> Vec<ObjectId>;
    /// The class that an object was made from.
    fn class_of(&self, object: ObjectId) -> ClassId;
    /// Whether an object belongs to the class or to a subclass.
    fn is_kind_of(&self, object: ObjectId, class: ClassId) -> bool;
    /// How an object is printed.
    fn label(&self, object: ObjectId) -> String;
    /// How a class is printed.
    fn class_label(&self, class: ClassId) -> String;
    /// Whether two objects are equal. A model with value objects overrides this and [`Objects::hash`] together.
    fn equal(&self, one: ObjectId, other: ObjectId) -> bool {
        one == other
    }
    /// A number that equal objects share.
    fn hash(&self, object: ObjectId) -> u64 {
        object.0.into()
    }
}

/// The empty model, for expressions over literals alone.
#[derive(Debug, Clone, Copy, Default)]
pub struct NoModel;

impl Model for NoModel {
    fn find_type(&self, _: &str) -> Option<Type> {
        None
    }
    fn type_names(&self) -> Vec<String> {
        Vec::new()
    }
    fn class_name(&self, _: ClassId) -> String {
        String::new()
    }
    fn find_property(&self, _: ClassId, _: &str) -> Option<(PropertyId, Type)> {
        None
    }
    fn property_names(&self, _: ClassId) -> Vec<String> {
        Vec::new()
    }
    fn conforms(&self, class: ClassId, other: ClassId) -> bool {
        class == other
    }
    fn common_class(&self, _: ClassId, _: ClassId) -> Option<ClassId> {
        None
    }
}

impl Objects for NoModel {
    fn property(&self, _: ObjectId, _: PropertyId) -> Value<'_> {
        Value::Invalid
    }
    fn instances(&self, _: ClassId) -> Vec<ObjectId> {
        Vec::new()
    }
    fn class_of(&self, _: ObjectId) -> ClassId {
        ClassId(0)
    }
    fn is_kind_of(&self, _: ObjectId, _: ClassId) -> bool {
        false
    }
    fn label(&self, _: ObjectId) -> String {
        String::new()
    }
    fn class_label(&self, _: ClassId) -> String {
        String::new()
    }
}
