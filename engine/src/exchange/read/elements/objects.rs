//! The element of an object, and those of its properties.

use super::builder::Builder;
use super::open::{Open, Place, Wrapper};
use crate::exchange::read::events::Start;
use crate::library::model::{Base, BlockId, Content, Index, Xml};
use crate::rules;
use crate::store::Cell;
use crate::store::{Number, ObjectId, Sameness, Status, View};
use crate::support::diagnostic::{Code, quoted};

impl Builder<'_> {
    pub(super) fn in_object(
        &mut self,
        element: &Start,
        object: ObjectId,
        last: Index,
        count: u32,
    ) -> Open {
        let (model, block, name) = (self.model, self.store[object].block, element.name.local);
        let is_it = |&index: &Index| {
            let property = model.property(block, index);
            property.xml_name == name && property.starts_element()
        };
        let ids = self.element_names.get(name).map_or(&[][..], Vec::as_slice);
        let Some(index) = ids
            .iter()
            .filter_map(|&id| model.index_of(block, id))
            .find(is_it)
        else {
            return self.unknown(
                element,
                &model[block].name,
                model
                    .properties(block)
                    .map(|(_, property)| property)
                    .filter(|property| property.starts_element())
                    .map(|property| property.xml_name.as_str()),
            );
        };
        let (place, property) = (Place { object, index }, model.property(block, index));
        if index < last {
            let later = &model.property(block, last).xml_name;
            self.fail(
                Code::MisplacedElement,
                element.offset,
                format!("`{name}` stands after `{later}` in {}", model[block].name),
                format!("move it before `{later}`"),
            );
        } else {
            self.check_wrappers(object, last + Index::from(count > 0)..index);
        }
        let count = if index == last { count + 1 } else { 1 };
        self.update(Open::Object(object, index, count));
        match property.xml {
            Xml::Element => self.item(element, place, count, None),
            _ if count > 1 => self.fail(
                Code::Multiplicity,
                element.offset,
                format!("`{name}` stands twice in {}", model[block].name),
                "put all its values in one",
            ),
            Xml::Chosen => self.open_choice(element, place),
            _ => Open::Wrapper(Wrapper {
                place,
                count: 0,
                least: property.least,
                offset: element.offset,
            }),
        }
    }

    /// A wrapper that stands empty where it need not is kept, as a property with no values.
    pub(super) fn end_wrapper(
        &mut self,
        Wrapper {
            place,
            count,
            least,
            offset,
        }: Wrapper,
    ) {
        self.require(place, count, least, offset);
        if count == 0 && self.property(place).xml == Xml::Wrapped {
            self.store
                .add_first_value(place.object, place.index, Cell::NULL);
        }
    }

    pub(super) fn attribute(&mut self, place: Place, text: &str, offset: u32) {
        match self.property(place).content {
            Content::Refers(wanted) => self.refer(place, text, wanted, offset),
            _ => self.value(place, text, offset),
        }
    }

    /// Reports each wrapper that must stand even when empty, among properties that have been passed over.
    pub(super) fn check_wrappers(&mut self, object: ObjectId, passed: std::ops::Range<Index>) {
        let (model, own) = (self.model, self.store[object]);
        for &index in model[own.block]
            .always
            .iter()
            .filter(|index| passed.contains(index))
        {
            if model.property(own.block, index).multiplicity.min > 0 {
                self.store[object].status = Status::Dropped;
            }
            self.fail(
                Code::Multiplicity,
                own.position,
                format!(
                    "{} has no `{}`",
                    model[own.block].name,
                    model.property(own.block, index).xml_name
                ),
                "add it",
            );
        }
    }

    pub(super) fn in_wrapper(&mut self, element: &Start, place: Place, count: u32) -> Open {
        let (property, name) = (self.property(place), element.name.local);
        match (&property.item, property.content) {
            (Some(item), _) if item == name => self.item(element, place, count, None),
            (None, Content::Refers(select))
                if self
                    .model
                    .block(name)
                    .is_some_and(|block| self.model.is(block, select)) =>
            {
                self.item(element, place, count, self.model.block(name))
            }
            (item, _) => self.unknown(element, &property.xml_name, item.as_deref()),
        }
    }

    /// One value of a property. `named` is the block that the element's own name says a reference is to.
    pub(super) fn item(
        &mut self,
        element: &Start,
        place: Place,
        count: u32,
        named: Option<BlockId>,
    ) -> Open {
        let property = self.property(place);
        if count > property.multiplicity.max {
            let (block, bounds) = (
                &self.model[self.store[place.object].block].name,
                property.multiplicity,
            );
            let message = format!(
                "`{}` [{bounds}] of {block} takes {}, but this is number {count}",
                property.name,
                bounds.in_words()
            );
            return self.fail(Code::Multiplicity, element.offset, message, "remove it");
        }
        match property.content {
            Content::Contains(block) => self.object(element, named.unwrap_or(block), Some(place)),
            Content::Value(_) => {
                self.text.clear();
                Open::Value(place, element.offset)
            }
            Content::Refers(wanted) => {
                let named = named.filter(|_| !self.model.has_untyped_references);
                for (key, value) in element.attributes() {
                    if key == "uidRef" {
                        self.refer(place, value, named.unwrap_or(wanted), element.offset)
                    } else {
                        self.unknown_attribute(element, key)
                    }
                }
                if !element
                    .attributes()
                    .any(|attribute| attribute.0 == "uidRef")
                {
                    self.fail(
                        Code::BadValue,
                        element.offset,
                        format!("`{}` has no `uidRef`", element.name.local),
                        "add the uid of the object that it refers to",
                    );
                    self.store[place.object].status = Status::Dropped;
                }
                Open::Reference
            }
        }
    }

    pub(super) fn object(
        &mut self,
        element: &Start,
        declared: BlockId,
        owner: Option<Place>,
    ) -> Open {
        let (model, offset) = (self.model, element.offset);
        let block = element.declared.map_or(Some(declared), |name| {
            model
                .block(name.local)
                .filter(|_| name.namespace == model.namespaces.blocks)
        });
        let Some(block) =
            block.filter(|&block| model.is(block, declared) && !model[block].is_abstract)
        else {
            owner
                .iter()
                .for_each(|owner| self.store[owner.object].status = Status::Dropped);
            let message = format!(
                "{} is not a concrete kind of {}",
                quoted(element.declared.unwrap_or(element.name).local),
                model[declared].name
            );
            return self.fail(
                Code::UnknownBlock,
                offset,
                message,
                format!("give it an xsi:type from {}", model.namespaces.blocks),
            );
        };
        let object = self.store.add_object(block, Sameness::Entity, offset);
        if let Some(Place {
            object: owner,
            index,
        }) = owner
        {
            self.store.add_value(owner, index, object.into());
            self.store.set_owner(object, owner);
        }
        if model.needs_uids
            && !model[block].is_plain
            && !element.attributes().any(|own| own.0 == "uid")
        {
            self.fail(
                Code::BadValue,
                offset,
                format!("{} has no `uid`", model[block].name),
                "give it one",
            );
        }
        for (key, value) in element.attributes() {
            if key == "uid" && !model[block].is_plain {
                self.add_uid(value.trim_ascii(), object, offset);
                continue;
            }
            let known = &self.attributes[usize::from(block.0)];
            match known.iter().rfind(|known| known.0 == key) {
                Some(&(_, index)) => self.attribute(Place { object, index }, value, offset),
                None => self.unknown_attribute(element, key),
            }
        }
        self.text.clear();
        Open::Object(object, 0, 0)
    }

    pub(super) fn value(&mut self, place: Place, text: &str, offset: u32) {
        let property = self.property(place);
        let Content::Value(value_type) = property.content else {
            return;
        };
        let (own, trimmed) = (&self.model[value_type], text.trim_ascii());
        let is_double = matches!(trimmed, "INF" | "-INF" | "NaN")
            || trimmed
                .bytes()
                .all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
        let value = match own.base {
            Base::String | Base::Name => Some(self.store.add_text(text, offset)),
            Base::DateTime => Some(self.store.add_text(trimmed, offset)),
            Base::Integer => trimmed
                .parse()
                .ok()
                .map(|integer| self.store.add_number(Number::Integer(integer), offset)),
            Base::Real => trimmed
                .parse()
                .ok()
                .filter(|_| is_double)
                .map(|real| self.store.add_number(Number::Real(real), offset)),
            Base::Boolean => matches!(trimmed, "true" | "1" | "false" | "0")
                .then(|| matches!(trimmed, "true" | "1").into()),
        };
        let Some(value) = value else {
            self.fail(
                Code::BadValue,
                offset,
                format!(
                    "`{}`: {} is not of the type {}",
                    property.name,
                    quoted(text),
                    own.name
                ),
                "write it as XML Schema does",
            );
            self.store[place.object].status = Status::Dropped;
            return;
        };
        let finding = rules::check_value(
            View {
                library: self.library,
                store: &self.store,
            },
            value,
            value_type,
            &property.name,
        );
        self.findings.extend(
            finding.map(|finding| finding.at(&self.source.span(offset as usize..offset as usize))),
        );
        self.store.add_value(place.object, place.index, value);
    }
}
