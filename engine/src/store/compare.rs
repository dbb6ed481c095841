//! When two values are the same: parts and contained objects by value, everything else by identity.

use super::cell::{Cell, InstanceId, ObjectId, Tag};
use super::rows::{Origin, Sameness};
use super::tables::Number;
use super::view::View;
use crate::library::model::Content;
use crate::library::spec::Role;
use std::hash::{BuildHasher, Hasher};
use std::sync::LazyLock;

/// Values that nest deeper than this count as different, so that comparing never recurses as deep as the data.
const COMPARED_DEPTH: usize = 200;
/// A hash looks this deep, which reaches the text of a name's class and of an identifier's context.
const HASHED_DEPTH: usize = 4;

static HASHER: LazyLock<foldhash::fast::RandomState> = LazyLock::new(Default::default);

/// Spreads half a hash over a whole one.
#[inline]
pub fn spread(half: u32) -> u64 {
    u64::from(half) * 0x1_0000_0001
}

/// Folds a number into a hash.
#[inline]
pub fn mix(hash: u64, number: u64) -> u64 {
    let product =
        u128::from(hash.rotate_left(23) ^ number ^ 0x2545_F491_4F6C_DD1D) * 0x9E37_79B9_7F4A_7C15;
    product as u64 ^ (product >> 64) as u64
}

impl View<'_> {
    /// Whether two values are the same, as a binding, an `identity` and a constraint have it.
    #[inline]
    pub fn same(&self, one: Cell, other: Cell) -> bool {
        one == other || self.equal(one, other, false, COMPARED_DEPTH)
    }

    pub fn all_same(&self, ones: &[Cell], others: &[Cell]) -> bool {
        self.all_equal(ones, others, false, COMPARED_DEPTH)
    }

    fn all_equal(&self, ones: &[Cell], others: &[Cell], inside: bool, depth: usize) -> bool {
        ones.len() == others.len()
            && ones
                .iter()
                .zip(others)
                .all(|(&one, &other)| one == other || self.equal(one, other, inside, depth))
    }

    /// `inside` says that the values belong to two things that are being compared by value.
    #[inline(always)]
    fn equal(&self, one: Cell, other: Cell, inside: bool, depth: usize) -> bool {
        let store = self.store;
        if let Some((one, other)) = one.object().zip(other.object()) {
            let (one, other) = (store.current(one), store.current(other));
            return one == other
                || (depth > 0
                    && store[one].sameness != Sameness::Entity
                    && self.equal_objects(one, other, inside, depth - 1));
        }
        match (one.tag(), other.tag()) {
            (Tag::Text, Tag::Text) => store.bytes(one) == store.bytes(other),
            (Tag::Number, Tag::Number) => store.number(one) == store.number(other),
            _ => one
                .instance()
                .zip(other.instance())
                .is_some_and(|(one, other)| depth > 0 && self.equal_parts(one, other, depth - 1)),
        }
    }

    #[inline(never)]
    fn equal_objects(&self, one: ObjectId, other: ObjectId, inside: bool, depth: usize) -> bool {
        let (store, first, second) = (self.store, &self.store[one], &self.store[other]);
        let by_value = match (first.sameness, second.sameness) {
            (Sameness::Entity, _) | (_, Sameness::Entity) => false,
            (Sameness::Part, Sameness::Part) => true,
            _ => inside || store.owner(one).is_none() || store.owner(other).is_none(),
        };
        if !by_value || first.block != second.block {
            return false;
        }
        let mut others = store.fields(other);
        let matched = store.fields(one).all(|(index, values)| {
            let contains = matches!(
                self.library.model.property(first.block, index).content,
                Content::Contains(_)
            );
            others.next().is_some_and(|field| {
                field.0 == index && self.all_equal(values, field.1, contains, depth)
            })
        });
        matched && others.next().is_none()
    }

    #[inline(never)]
    fn equal_parts(&self, one: InstanceId, other: InstanceId, depth: usize) -> bool {
        let (store, template) = (self.store, self.store[one].template);
        store[one].origin == Origin::Part
            && store[other].origin == Origin::Part
            && store[other].template == template
            && self.library[template]
                .public()
                .iter()
                .enumerate()
                .all(|(slot, member)| {
                    self.all_equal(
                        store.slot_items(one, slot),
                        store.slot_items(other, slot),
                        member.role == Role::Part,
                        depth,
                    )
                })
    }

    /// A number that values which are the same share.
    #[inline]
    pub fn hash(&self, cell: Cell) -> u64 {
        mix(0, self.hash_to(cell, HASHED_DEPTH))
    }

    pub fn hash_all(&self, cells: &[Cell]) -> u64 {
        cells
            .iter()
            .fold(0, |hash, &cell| mix(hash, self.hash_to(cell, HASHED_DEPTH)))
    }

    /// Most values are text or stand for themselves, and take no call.
    #[inline(always)]
    fn hash_to(&self, cell: Cell, depth: usize) -> u64 {
        let store = self.store;
        match cell.tag() {
            Tag::Text => {
                let mut hasher = HASHER.build_hasher();
                hasher.write(store.bytes(cell).unwrap_or_default());
                hasher.finish()
            }
            Tag::Object => match store.current(ObjectId(cell.index() as u32)) {
                object if store[object].sameness == Sameness::Entity => Cell::from(object).0.into(),
                object => self.hash_object(object, depth),
            },
            _ => self.hash_other(cell, depth),
        }
    }

    fn hash_object(&self, object: ObjectId, depth: usize) -> u64 {
        let mut hash = 1;
        let Some(depth) = depth.checked_sub(1) else {
            return hash;
        };
        for (_, values) in self.store.fields(object) {
            for &value in values {
                hash = mix(hash, self.hash_to(value, depth));
            }
        }
        hash
    }

    fn hash_other(&self, cell: Cell, depth: usize) -> u64 {
        let store = self.store;
        if let Some(part) = cell
            .instance()
            .filter(|&instance| store[instance].origin == Origin::Part)
        {
            let slots = store.slots(
                part,
                if depth == 0 {
                    0
                } else {
                    self.library[store[part].template].public_count
                },
            );
            let values = slots.iter().flat_map(|slot| store.items(slot));
            return values.fold(2, |hash, &value| mix(hash, self.hash_to(value, depth - 1)));
        }
        match store.number(cell) {
            Some(Number::Integer(integer)) => mix(1, integer as u64),
            Some(Number::Real(real)) => mix(2, (real + 0.0).to_bits()),
            None => cell.0.into(),
        }
    }
}
