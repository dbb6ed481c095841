//! The likenesses by which an object may be taken for one on the other side. Each is a hash, or is not for that object.

use super::pairs::{Side, hash_text};
use crate::library::model::{Meaning, Purpose};
use crate::store::cell::{Cell, ObjectId};
use crate::store::compare::mix;

pub type Signature = fn(&Side, ObjectId) -> Option<u64>;

/// How many objects of a tree are looked at for its features.
const LOOKED_AT: usize = 48;

fn sum(hashes: impl Iterator<Item = u64>) -> Option<u64> {
    hashes.reduce(u64::wrapping_add)
}

fn hash(side: &Side, value: Cell) -> u64 {
    value.object().map_or_else(
        || side.captions.view.hash(value),
        |part| side.trees[part.0 as usize],
    )
}

fn targets(side: &Side, object: ObjectId) -> impl Iterator<Item = (u64, ObjectId)> {
    let fields = side
        .captions
        .view
        .store
        .fields(object)
        .filter(move |field| !side.captions.property(object, field.0).contains());
    fields.flat_map(|(index, values)| {
        values
            .iter()
            .filter_map(move |value| Some((index.into(), value.object()?)))
    })
}

/// Whether an object says nothing but which others it refers to, as a unit or a context does.
fn is_light(side: &Side, object: ObjectId) -> bool {
    let view = side.captions.view;
    let only_refers = || {
        side.parts(object).next().is_none()
            && view
                .store
                .fields(object)
                .flat_map(|field| field.1)
                .all(|value| value.object().is_some())
    };
    view.iri(object.into()).is_some()
        || (side.owner(object).is_none() && side.is_referred_to(object) && only_refers())
}

/// Only objects of one block, in one property of owners that are a pair, are compared.
pub fn group(side: &Side, object: ObjectId) -> u64 {
    let view = side.captions.view;
    let block = view.library.model.unpromoted(view.store[object].block);
    let place = u64::from(side.graph.places[object.0 as usize] & 0xffff) << 16 | u64::from(block.0);
    mix(
        side.owner(object).map_or(0, |owner| side.label(owner)),
        place,
    )
}

pub fn whole(side: &Side, object: ObjectId) -> Option<u64> {
    Some(side.trees[object.0 as usize])
}

/// Its identifiers, with their roles and contexts.
pub fn identifiers(side: &Side, object: ObjectId) -> Option<u64> {
    sum(side
        .captions
        .values(object, Meaning::Id)
        .map(|value| hash(side, value)))
}

pub fn id_texts(side: &Side, object: ObjectId) -> Option<u64> {
    let held = side.captions.thing(object);
    let own = if side.owner(held) == Some(object) {
        held
    } else {
        object
    };
    side.captions
        .view
        .iri(object.into())
        .map(hash_text)
        .or_else(|| sum(side.captions.ids(own).map(hash_text)))
}

/// A version or a view that has no id.
pub fn unnamed(side: &Side, object: ObjectId) -> Option<u64> {
    let is_one = matches!(
        side.captions.stands_in(object),
        Meaning::Versions | Meaning::Views
    );
    (is_one && side.captions.ids(object).next().is_none()).then_some(0)
}

/// The end of a class's IRI, which stays when it moves to another namespace.
pub fn local_name(side: &Side, object: ObjectId) -> Option<u64> {
    side.captions
        .view
        .iri(object.into())?
        .rsplit(['#', '/', ':'])
        .next()
        .map(hash_text)
}

/// Who refers to an object that has no id. What one alone uses is better spoken of as a change to that user.
pub fn users(side: &Side, object: ObjectId) -> Option<u64> {
    let (count, hash) = side.incoming[object.0 as usize];
    (count > u32::from(is_light(side, object)) && side.captions.ids(object).next().is_none())
        .then_some(hash)
}

/// All its names and descriptions, which stay when a thing gets another id, and the places where it is used.
pub fn names(side: &Side, object: ObjectId) -> Option<u64> {
    let all = [Meaning::Name, Meaning::Description]
        .into_iter()
        .flat_map(|meaning| side.captions.values(object, meaning));
    sum(all
        .filter_map(|value| side.captions.text(value))
        .map(|text| hash_text(&text)))
    .filter(|_| side.captions.is_thing(object))
}

/// Its own values and targets, whatever it holds.
pub fn surface(side: &Side, object: ObjectId) -> Option<u64> {
    let targets = sum(targets(side, object).map(|(index, target)| mix(side.label(target), index)))?;
    Some(mix(side.graph.own[object.0 as usize], targets))
}

/// The text of a name, whatever its classes and its language.
pub fn content(side: &Side, object: ObjectId) -> Option<u64> {
    side.captions.values(object, Meaning::Content).next()?;
    side.captions
        .text(object.into())
        .map(|text| hash_text(&text))
}

pub fn is_link(side: &Side, object: ObjectId) -> bool {
    side.captions.purpose(object) == Purpose::Link && side.owner(object).is_some()
}

/// The hash of each value and reference in an object and in the first objects inside it.
pub fn features(side: &Side, object: ObjectId) -> Vec<u64> {
    let (view, mut all, mut next, mut features) = (side.captions.view, vec![object], 0, Vec::new());
    while let Some(&object) = all.get(next) {
        for (index, values) in view.store.fields(object) {
            let property = side.captions.property(object, index);
            for &value in values.iter().take(LOOKED_AT) {
                match value.object() {
                    Some(part) if property.contains() => {
                        all.extend((all.len() < LOOKED_AT).then_some(part))
                    }
                    Some(target) => features.push(mix(side.label(target), property.id.0.into())),
                    None => features.push(mix(view.hash(value), property.id.0.into())),
                }
            }
        }
        next += 1;
    }
    features.sort_unstable();
    features.dedup();
    features
}

/// Whether two objects that are only somewhat alike may be one that has changed, rather than two.
pub fn may_be_one([first, second]: &[Side; 2], [one, other]: [ObjectId; 2]) -> bool {
    let things = [(first, one), (second, other)].map(|(side, object)| {
        Some(side.captions.thing(object)).filter(|&thing| {
            side.captions.is_thing(thing)
                && (thing == object || side.owner(thing) == Some(object))
                && side.captions.stands_in(object) == Meaning::Other
        })
    });
    if let [Some(one), Some(other)] = things {
        return first
            .captions
            .ids(one)
            .take(LOOKED_AT)
            .any(|id| second.captions.ids(other).any(|own| own == id));
    }
    // A link to something that has gone is not the link to something that has come.
    let is_about_a_stranger = |side: &Side, object| {
        let is_stranger = |target| {
            side.is_alone(side.captions.thing(target))
                && side.captions.is_thing(side.captions.thing(target))
        };
        side.captions.stands_in(object) == Meaning::Other
            && targets(side, object).any(|own| is_stranger(own.1))
    };
    !(is_light(first, one)
        || (is_about_a_stranger(first, one) && is_about_a_stranger(second, other)))
}
