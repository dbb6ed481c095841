//! The model and the templates as OCL's type checker sees them.

use super::formula::{Access, Hop};
use super::index::Library;
use super::model::ValueTypeId;
use super::template::{Member, TemplateId, Type};
use crate::library::model::{Base, BlockId, Content, Multiplicity};
use plcs_ocl::{ClassId, Kind, PropertyId};

const FIRST_TEMPLATE: u32 = 1 << 16;

impl From<ClassId> for Type {
    fn from(ClassId(number): ClassId) -> Self {
        if number < FIRST_TEMPLATE {
            Type::Object(BlockId(number as u16))
        } else {
            Type::Template(TemplateId(number as u16))
        }
    }
}

impl From<BlockId> for ClassId {
    fn from(block: BlockId) -> Self {
        ClassId(block.0.into())
    }
}

impl From<TemplateId> for ClassId {
    fn from(template: TemplateId) -> Self {
        ClassId(FIRST_TEMPLATE + u32::from(template.0))
    }
}

impl From<Content> for Type {
    fn from(content: Content) -> Self {
        match content {
            Content::Value(value) => Type::Value(value),
            Content::Contains(block) | Content::Refers(block) => Type::Object(block),
        }
    }
}

pub struct Types<'l> {
    pub library: &'l Library,
    /// In a template's constraints: that template, whose bare name and private parts they may use.
    pub own: Option<TemplateId>,
    /// There, the bare name that means a template, and that template. An inherited rule keeps those of its author.
    pub named: Option<(&'l str, TemplateId)>,
    /// Whether types that are `Unknown` are still being inferred, or belong to a template with errors.
    pub unsettled: bool,
}

impl<'l> Types<'l> {
    pub fn new(library: &'l Library) -> Self {
        Types {
            library,
            own: None,
            named: None,
            unsettled: false,
        }
    }
    pub fn ocl_type(&self, content: Type, many: bool) -> plcs_ocl::Type {
        let single = match content {
            Type::Object(block) => plcs_ocl::Type::Class(block.into()),
            Type::Template(template) if self.library[template].spec.is_some() => {
                plcs_ocl::Type::Class(template.into())
            }
            Type::Unknown if !self.unsettled => plcs_ocl::Type::Any,
            Type::Unknown | Type::Template(_) => return plcs_ocl::Type::Unknown,
            Type::Value(value) => match self.library.model[value].base {
                Base::String | Base::Name | Base::DateTime => plcs_ocl::Type::String,
                Base::Integer => plcs_ocl::Type::Integer,
                Base::Real => plcs_ocl::Type::Real,
                Base::Boolean => plcs_ocl::Type::Boolean,
            },
        };
        if many {
            plcs_ocl::Type::collection(Kind::Sequence, single)
        } else {
            single
        }
    }

    /// What a slot holds that is given values of an OCL type, and how many.
    pub fn stored(&self, result: &plcs_ocl::Type) -> (Type, Multiplicity) {
        let of_base = |base| {
            self.library
                .model
                .value_types
                .iter()
                .position(|known| known.base == base)
        };
        let value =
            |base| of_base(base).map_or(Type::Unknown, |at| Type::Value(ValueTypeId(at as u16)));
        let content = match result.innermost() {
            plcs_ocl::Type::Class(class) => (*class).into(),
            plcs_ocl::Type::String => value(Base::String),
            plcs_ocl::Type::Integer => value(Base::Integer),
            plcs_ocl::Type::Real => value(Base::Real),
            plcs_ocl::Type::Boolean => value(Base::Boolean),
            _ => Type::Unknown,
        };
        (
            content,
            if result.is_collection() {
                Multiplicity::ANY
            } else {
                Multiplicity::OPTIONAL
            },
        )
    }

    /// The members of a template that `.name` may read, those that win first.
    fn visible(&self, id: TemplateId) -> impl Iterator<Item = (usize, &Member)> {
        let template = &self.library[id];
        let inner = if self.own == Some(id) || self.named.is_some_and(|named| named.1 == id) {
            template.first_port
        } else {
            template.public_count
        };
        template
            .port_slots()
            .chain(0..inner)
            .map(|slot| (slot, &template.members[slot]))
    }

    /// Where `.name` leads from a value of a type.
    pub fn hop(&self, from: Type, name: &str) -> Option<(Hop, Type)> {
        let model = &self.library.model;
        match from {
            Type::Template(template) => self
                .visible(template)
                .find(|(_, member)| member.name == name)
                .map(|(slot, member)| {
                    (
                        Hop::slot(template, slot, member.multiplicity.is_many()),
                        member.content,
                    )
                }),
            Type::Object(block) => match (model.find_property(block, name), &model[block].owner) {
                (Some(found), _) => Some((
                    Hop::from_object(Access::Property(found.id), found.multiplicity.is_many()),
                    found.content.into(),
                )),
                (_, Some((back, owner))) if back == name => Some((
                    Hop::from_object(Access::Owner(*owner), false),
                    Type::Object(*owner),
                )),
                _ => None,
            },
            Type::Value(_) | Type::Unknown => None,
        }
    }

    pub fn names(&self, of: Type) -> Vec<String> {
        let model = &self.library.model;
        match of {
            Type::Template(template) => self
                .visible(template)
                .map(|(_, member)| member.name.clone())
                .collect(),
            Type::Object(block) => model
                .property_names(block)
                .into_iter()
                .chain(model[block].owner.iter().map(|owner| owner.0.clone()))
                .collect(),
            Type::Value(_) | Type::Unknown => Vec::new(),
        }
    }
}

impl plcs_ocl::Model for Types<'_> {
    fn find_type(&self, name: &str) -> Option<plcs_ocl::Type> {
        let (library, model) = (self.library, &self.library.model);
        let template = self
            .named
            .filter(|named| named.0 == name)
            .map(|named| named.1)
            .or_else(|| library.loaded(&name.replace("::", ":")));
        let found = template
            .map(Type::Template)
            .or(model.object_type(name).map(Type::Object))
            .or(model.value_type(name).map(Type::Value));
        found.map(|found| self.ocl_type(found, false))
    }

    fn type_names(&self) -> Vec<String> {
        let own = self.named.map(|named| named.0);
        self.library
            .model
            .type_names()
            .chain(own)
            .map(str::to_owned)
            .collect()
    }

    fn class_name(&self, class: ClassId) -> String {
        self.library.type_name(class.into()).to_owned()
    }

    fn find_property(&self, class: ClassId, name: &str) -> Option<(PropertyId, plcs_ocl::Type)> {
        self.hop(class.into(), name)
            .map(|(hop, content)| (hop.into(), self.ocl_type(content, hop.many)))
    }

    fn property_names(&self, class: ClassId) -> Vec<String> {
        self.names(class.into())
    }

    fn conforms(&self, class: ClassId, other: ClassId) -> bool {
        match (class.into(), other.into()) {
            (Type::Object(one), Type::Object(two)) => self.library.model.conforms(one, two),
            (Type::Template(one), Type::Template(two)) => self.library.is_kind_of(one, two),
            _ => false,
        }
    }

    fn common_class(&self, one: ClassId, other: ClassId) -> Option<ClassId> {
        match (one.into(), other.into()) {
            (Type::Object(one), Type::Object(two)) => {
                Some(self.library.model.common(one, two).into())
            }
            (Type::Template(one), Type::Template(two)) => self
                .library
                .lineage(one)
                .find(|&base| self.library.is_kind_of(two, base))
                .map(ClassId::from),
            _ => None,
        }
    }
}
