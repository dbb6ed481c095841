//! A small model: an aircraft has a wing and a pump, and the wing has a tank that feeds itself.

use plcs_ocl::{ClassId, Kind, Model, ObjectId, Objects, PropertyId, Type, Value};

pub struct Machines;

const CLASSES: [&str; 2] = ["Item", "Pump"];
const ITEM: ClassId = ClassId(0);
const PUMP: ClassId = ClassId(1);
const PROPERTIES: [&str; 5] = ["name", "mass", "parent", "children", "flow"];
/// Name, class, mass and children.
const OBJECTS: [(&str, ClassId, i64, &[u32]); 4] = [
    ("aircraft", ITEM, 900, &[1, 2]),
    ("wing", ITEM, 80, &[3]),
    ("pump", PUMP, 2, &[]),
    ("tank", ITEM, 80, &[3]),
];

impl Model for Machines {
    fn find_type(&self, name: &str) -> Option<Type> {
        CLASSES
            .iter()
            .position(|&known| known == name)
            .map(|at| Type::Class(ClassId(at as u32)))
    }

    fn type_names(&self) -> Vec<String> {
        CLASSES.map(String::from).into()
    }

    fn class_name(&self, class: ClassId) -> String {
        CLASSES[class.0 as usize].into()
    }

    fn find_property(&self, class: ClassId, name: &str) -> Option<(PropertyId, Type)> {
        let at = self
            .property_names(class)
            .iter()
            .position(|known| known == name)?;
        let types = [
            Type::String,
            Type::Integer,
            Type::Class(ITEM),
            Type::collection(Kind::Sequence, Type::Class(ITEM)),
            Type::Real,
        ];
        Some((PropertyId(at as u32), types[at].clone()))
    }

    fn property_names(&self, class: ClassId) -> Vec<String> {
        PROPERTIES[..if class == PUMP { 5 } else { 4 }]
            .iter()
            .map(|&name| name.into())
            .collect()
    }

    fn conforms(&self, class: ClassId, other: ClassId) -> bool {
        class == other || other == ITEM
    }

    fn common_class(&self, one: ClassId, other: ClassId) -> Option<ClassId> {
        Some(if one == other { one } else { ITEM })
    }
}

impl Objects for Machines {
    fn property(&self, object: ObjectId, property: PropertyId) -> Value<'_> {
        let (name, _, mass, children) = OBJECTS[object.0 as usize];
        let parent = (0..object.0).find(|&other| OBJECTS[other as usize].3.contains(&object.0));
        match PROPERTIES[property.0 as usize] {
            "name" => name.into(),
            "mass" => Value::Integer(mass),
            "parent" => parent.map_or(Value::Null, |parent| Value::Object(ObjectId(parent))),
            "children" => Value::sequence(
                children
                    .iter()
                    .map(|&child| Value::Object(ObjectId(child)))
                    .collect(),
            ),
            _ => Value::Real(1.5),
        }
    }

    fn instances(&self, class: ClassId) -> Vec<ObjectId> {
        (0..4)
            .map(ObjectId)
            .filter(|&object| self.is_kind_of(object, class))
            .collect()
    }

    fn class_of(&self, object: ObjectId) -> ClassId {
        OBJECTS[object.0 as usize].1
    }

    fn is_kind_of(&self, object: ObjectId, class: ClassId) -> bool {
        self.conforms(self.class_of(object), class)
    }

    fn label(&self, object: ObjectId) -> String {
        OBJECTS[object.0 as usize].0.into()
    }

    fn class_label(&self, class: ClassId) -> String {
        self.class_name(class)
    }
}
