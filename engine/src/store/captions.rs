//! Objects as a reader knows them: by their ids, names and versions. It needs no reference data.

use super::cell::{Cell, ObjectId};
use super::view::View;
use crate::library::model::{Index, Meaning, Property, Purpose};
use std::borrow::Cow;

/// How many steps are taken from an object towards its text.
const STEPS: usize = 6;

pub struct Captions<'v> {
    pub view: View<'v>,
    /// For each contained object, the property of its owner that holds it.
    places: Vec<Index>,
}

impl<'v> Captions<'v> {
    pub fn new(view: View<'v>) -> Self {
        let (store, mut places) = (view.store, vec![0; view.store.objects().len()]);
        for owner in store
            .objects()
            .filter(|&owner| store[owner].status != super::rows::Status::Merged)
        {
            for (index, values) in store.fields(owner) {
                if view
                    .library
                    .model
                    .property(store[owner].block, index)
                    .contains()
                {
                    values
                        .iter()
                        .filter_map(|value| value.object())
                        .for_each(|part| places[part.0 as usize] = index);
                }
            }
        }
        Captions { view, places }
    }

    pub fn block_name(&self, object: ObjectId) -> &'v str {
        &self.view.library.model[self.view.store[object].block].name
    }

    pub fn purpose(&self, object: ObjectId) -> Purpose {
        self.view.library.model[self.view.store[object].block].purpose
    }

    pub fn property(&self, object: ObjectId, index: Index) -> &'v Property {
        self.view
            .library
            .model
            .property(self.view.store[object].block, index)
    }

    /// The property of its owner that holds an object.
    pub fn place(&self, object: ObjectId) -> Option<&'v Property> {
        Some(self.property(
            self.view.store.owner(object)?,
            self.places[object.0 as usize],
        ))
    }

    pub fn stands_in(&self, object: ObjectId) -> Meaning {
        self.place(object)
            .map_or(Meaning::Other, |place| place.meaning)
    }

    pub fn values(&self, object: ObjectId, meaning: Meaning) -> impl Iterator<Item = Cell> {
        let fields = self.view.store.fields(object);
        fields
            .filter(move |field| self.property(object, field.0).meaning == meaning)
            .flat_map(|field| field.1)
            .copied()
    }

    pub fn first(&self, object: ObjectId, meaning: Meaning) -> Option<ObjectId> {
        self.values(object, meaning).find_map(Cell::object)
    }

    pub fn ids(&self, object: ObjectId) -> impl Iterator<Item = &'v str> {
        self.values(object, Meaning::Id).filter_map(|value| {
            let text = value.object().map_or(Some(value), |identifier| {
                self.values(identifier, Meaning::Id).next()
            });
            self.view.store.text(text?)
        })
    }

    /// Whether an object is known by ids of its own, rather than as a version, a view or a text of another.
    pub fn is_thing(&self, object: ObjectId) -> bool {
        self.stands_in(object) == Meaning::Other
            && self.purpose(object) == Purpose::Other
            && self.ids(object).next().is_some()
    }

    /// What a version or a view is of. An object that only holds a thing stands for that thing.
    pub fn thing(&self, mut object: ObjectId) -> ObjectId {
        while let Some(owner) = self
            .view
            .store
            .owner(object)
            .filter(|_| matches!(self.stands_in(object), Meaning::Versions | Meaning::Views))
        {
            object = owner;
        }
        let is_holding = |index| {
            self.property(object, index).contains()
                && self
                    .property(object, index)
                    .choice
                    .is_some_and(|own| own.is_required)
        };
        let held = self
            .view
            .store
            .fields(object)
            .filter(|field| is_holding(field.0))
            .find_map(|field| field.1.first()?.object());
        held.filter(|&held| self.is_thing(held) && !self.is_thing(object))
            .unwrap_or(object)
    }

    /// The id of the version that an object is, or is a view of.
    pub fn version(&self, object: ObjectId) -> Option<&'v str> {
        let version = if self.stands_in(object) == Meaning::Views {
            self.view.store.owner(object)?
        } else {
            object
        };
        self.ids(version)
            .next()
            .filter(|_| self.stands_in(version) == Meaning::Versions)
    }

    /// Whether a description is classed as a name.
    pub fn is_name(&self, description: ObjectId) -> bool {
        let endings = &self.view.library.model.name_classes;
        let mut classes = self
            .values(description, Meaning::Classes)
            .filter_map(|class| self.text(class));
        classes.any(|class| {
            endings
                .iter()
                .any(|ending| class.to_lowercase().ends_with(ending))
        })
    }

    /// Its name, or else its first description.
    pub fn name(&self, object: ObjectId) -> Option<Cow<'v, str>> {
        let descriptions = || self.values(object, Meaning::Description);
        let named = || {
            descriptions().nth(1).and_then(|_| {
                descriptions().find(|own| own.object().is_some_and(|own| self.is_name(own)))
            })
        };
        self.text(
            self.values(object, Meaning::Name)
                .next()
                .or_else(named)
                .or_else(|| descriptions().next())?,
        )
    }

    /// The value that says most of an object.
    pub fn gist(&self, object: ObjectId) -> Option<Cell> {
        let (store, block) = (
            self.view.store,
            &self.view.library.model[self.view.store[object].block],
        );
        let first = |index: Index| store.values(object, index).first().copied();
        let sole = || {
            if let [index] = block.required[..] {
                first(index)
            } else {
                None
            }
        };
        let chosen = || {
            store
                .fields(object)
                .find(|field| {
                    self.property(object, field.0)
                        .choice
                        .is_some_and(|own| own.is_required)
                })?
                .1
                .first()
                .copied()
        };
        let meant = [Meaning::Content, Meaning::Id]
            .into_iter()
            .find_map(|meaning| self.values(object, meaning).next());
        meant
            .or_else(|| first(block.primary?))
            .or_else(sole)
            .or_else(|| self.values(object, Meaning::Name).next())
            .or_else(chosen)
    }

    /// A value as a few words. A class is known by its label, or else by the end of its IRI.
    pub fn text(&self, mut value: Cell) -> Option<Cow<'v, str>> {
        for _ in 0..STEPS {
            let Some(object) = value.object() else { break };
            if let Some(iri) = self.view.iri(value).map(str::trim) {
                let local = iri
                    .rsplit(['#', '/'])
                    .next()
                    .filter(|local| !local.is_empty())
                    .unwrap_or(iri);
                let label = self
                    .view
                    .term(value)
                    .map(|term| &self.view.library.terms[term])
                    .filter(|term| term.is_added);
                return Some(
                    label
                        .and_then(|term| term.labels.first())
                        .map_or(local, String::as_str)
                        .into(),
                );
            }
            value = self.gist(self.thing(object))?;
        }
        let text = self.view.store.scalar(value)?;
        Some(
            match text
                .strip_suffix(".0")
                .filter(|_| self.view.store.number(value).is_some())
            {
                Some(whole) => whole.to_owned().into(),
                None => text,
            },
        )
    }

    /// The number and the unit of a quantity.
    pub fn amount(&self, quantity: ObjectId) -> Option<(Cow<'v, str>, Cow<'v, str>)> {
        let unit = self.values(quantity, Meaning::Unit).next()?;
        Some((
            self.text(self.values(quantity, Meaning::Content).next()?)?,
            self.text(unit).unwrap_or_default(),
        ))
    }

    /// What an object is called in a sentence: by its id and version, or else by what it holds.
    pub fn title(&self, object: ObjectId) -> String {
        self.title_to(object, 2)
    }

    fn title_to(&self, object: ObjectId, depth: usize) -> String {
        let (store, thing) = (self.view.store, self.thing(object));
        let inner = |cell: Cell| match cell.object() {
            Some(inner) if depth > 0 => Some(self.title_to(inner, depth - 1)),
            _ => self.text(cell).map(Cow::into_owned),
        };
        if let Some((parent, child)) = self.ends(object) {
            return format!(
                "{} in {}",
                inner(child.into()).unwrap_or_default(),
                inner(parent.into()).unwrap_or_default()
            );
        } else if let Some((number, unit)) = self.amount(object) {
            return format!("{number} {unit}");
        }
        let has_several = || self.values(thing, Meaning::Versions).nth(1).is_some();
        match (
            self.text(thing.into()).or_else(|| self.name(thing)),
            self.version(object).filter(|_| has_several()),
        ) {
            (Some(text), Some(version)) => format!("{text} version {version}"),
            (Some(text), None) => text.into_owned(),
            (None, _) => {
                let own = store
                    .fields(thing)
                    .filter(|field| !self.property(thing, field.0).contains());
                let texts: Vec<_> = own
                    .flat_map(|field| field.1)
                    .take(4)
                    .filter_map(|&cell| inner(cell))
                    .collect();
                if texts.is_empty() {
                    self.block_name(thing).to_owned()
                } else {
                    texts.join(", ")
                }
            }
        }
    }

    /// The parent and the child of a link or of a membership.
    pub fn ends(&self, link: ObjectId) -> Option<(ObjectId, ObjectId)> {
        matches!(self.purpose(link), Purpose::Link | Purpose::Membership)
            .then(|| self.ends_of_any(link))?
    }

    /// The same, of any object that has a child.
    pub fn ends_of_any(&self, link: ObjectId) -> Option<(ObjectId, ObjectId)> {
        let (store, child) = (self.view.store, self.first(link, Meaning::Child)?);
        let child = store
            .owner(child)
            .filter(|_| self.purpose(child) == Purpose::Occurrence)
            .unwrap_or(child);
        Some((
            self.first(link, Meaning::Parent).or(store.owner(link))?,
            child,
        ))
    }
}
