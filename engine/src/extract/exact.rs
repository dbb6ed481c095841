//! The `$block` records of what templates leave.

use super::datum::{Datum, Field};
use super::records::Records;
use crate::library::model::{BlockId, Content, Index};
use crate::library::template::TemplateId;
use crate::store::{Cell, ObjectId};

fn field<'r>(key: &'r str, values: impl IntoIterator<Item = Datum<'r>>) -> Field<'r> {
    Field {
        key,
        is_primary: false,
        values: values.into_iter().collect(),
    }
}

impl<'r> Records<'r> {
    /// All of a record but its block and its `$id`.
    pub(super) fn exact_record(&mut self, object: ObjectId) -> Vec<Field<'r>> {
        let (store, model) = (self.view.store, &self.view.library.model);
        let mut fields = Vec::new();
        if self.residue.is_claimed(object) {
            fields.push(field(
                "$of",
                self.name_of(object, Some(store[object].block)),
            ));
        } else if let Some(owner) = store.owner(object) {
            fields.push(field("$in", self.name_of(owner, None)));
            let holds = |content| {
                matches!(content, Content::Contains(wanted)
                if model.is(store[object].block, wanted))
            };
            let places: Vec<_> = model
                .properties(store[owner].block)
                .filter(|own| holds(own.1.content))
                .collect();
            let place = places.iter().filter(|_| places.len() > 1).find(|own| {
                store
                    .values(owner, own.0)
                    .binary_search(&object.into())
                    .is_ok()
            });
            fields.extend(place.map(|own| Field::text("$as", &own.1.name)));
        } else {
            fields.push(field("$exact", [Datum::Flag(true)]));
        }
        self.add_properties(object, &mut fields);
        fields
    }

    fn add_properties(&mut self, object: ObjectId, fields: &mut Vec<Field<'r>>) {
        let (store, residue) = (self.view.store, self.residue);
        for (index, values) in store.fields(object) {
            let property = self.view.library.model.property(store[object].block, index);
            let extras = || {
                residue
                    .extras(object)
                    .iter()
                    .filter(move |extra: &&(Index, Cell)| extra.0 == index)
                    .map(|extra| extra.1)
            };
            let own: Vec<_> = if residue.is_claimed(object) && !property.contains() {
                extras().collect()
            } else {
                values.to_vec()
            };
            let data: Vec<_> = own
                .into_iter()
                .filter_map(|value| self.exact_value(property.content, value))
                .collect();
            let stands_empty = values.is_empty()
                && residue.nests
                && (!residue.is_claimed(object) || extras().next().is_some());
            fields.extend((stands_empty || !data.is_empty()).then(|| field(&property.name, data)));
        }
    }

    fn exact_value(&mut self, content: Content, value: Cell) -> Option<Datum<'r>> {
        match (content, value.object()) {
            (Content::Contains(declared), Some(part)) if self.residue.is_nested(part) => {
                let mut fields = Vec::from_iter(self.kind(value, Some(TemplateId(declared.0))));
                fields.extend(self.names.id(value).map(|id| Field::text("$id", id)));
                self.add_properties(part, &mut fields);
                Some(Datum::Map(fields))
            }
            (Content::Contains(_), Some(part)) => {
                self.named
                    .extend((!self.residue.is_claimed(part)).then_some(value));
                None
            }
            (Content::Refers(wanted), Some(target)) => self
                .term(target)
                .or_else(|| self.name_of(target, Some(wanted))),
            _ => Datum::of(self.view.store, value),
        }
    }

    /// A class or an individual by its own name, if that gives just this object.
    pub(super) fn term(&mut self, object: ObjectId) -> Option<Datum<'r>> {
        let residue = self.residue;
        let find = || {
            Some((
                residue.term_name(object)?,
                residue.goes_without_saying(object),
            ))
        };
        let (name, goes_without_saying) = (*self.terms.entry(object).or_insert_with(find))?;
        self.named
            .extend((!goes_without_saying).then_some(Cell::from(object)));
        Some(Datum::Text(name.into()))
    }

    /// The name of any object. It needs no port if that is the first which has an object of the `wanted` type.
    fn name_of(&mut self, object: ObjectId, wanted: Option<BlockId>) -> Option<Datum<'r>> {
        let (store, library) = (self.view.store, self.view.library);
        if !self.residue.is_claimed(object) {
            let record = self.residue.record_of(object).map(Cell::from);
            self.named.extend(record);
            return (self.residue.is_whole || record.is_some())
                .then(|| Datum::Text(self.names.name(object.into())));
        }
        let Some(address) = self.residue.address(object) else {
            self.nameless
                .extend(self.residue.is_whole.then_some(object));
            return None;
        };
        self.named.push(address.record.into());
        let (name, template) = (
            self.names.name(address.instance.into()),
            &library[store[address.instance].template],
        );
        let mut ports = template
            .port_slots()
            .filter_map(|slot| store.slot(address.instance, slot).object());
        let first =
            wanted.and_then(|wanted| ports.find(|&own| library.model.is(store[own].block, wanted)));
        Some(if first == Some(object) {
            Datum::Text(name)
        } else {
            Datum::link(name, Some(&template.members[address.slot].name))
        })
    }
}
