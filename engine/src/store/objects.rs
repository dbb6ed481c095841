//! PSM objects, and the values of their properties.

use super::cell::{Cell, ObjectId};
use super::rows::{Field, Object, Sameness, Status};
use super::tables::Store;
use crate::library::model::{BlockId, Index};
use crate::support::diagnostic::Position;

impl std::ops::Index<ObjectId> for Store {
    type Output = Object;

    #[inline]
    fn index(&self, object: ObjectId) -> &Object {
        &self.objects[object.0 as usize]
    }
}

impl std::ops::IndexMut<ObjectId> for Store {
    #[inline]
    fn index_mut(&mut self, object: ObjectId) -> &mut Object {
        &mut self.objects[object.0 as usize]
    }
}

#[derive(Clone)]
pub struct Fields<'s> {
    store: &'s Store,
    next: u32,
}

impl Fields<'_> {
    pub fn is_empty(&self) -> bool {
        self.next == END
    }
}

impl<'s> Iterator for Fields<'s> {
    type Item = (Index, &'s [Cell]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let field = self.store.fields.get(self.next as usize)?;
        self.next = field.next;
        Some((field.index, self.store.items(&field.value)))
    }
}

pub(super) const END: u32 = u32::MAX;

impl Store {
    pub fn add_object(
        &mut self,
        block: BlockId,
        sameness: Sameness,
        position: Position,
    ) -> ObjectId {
        self.objects.push(Object {
            block,
            sameness,
            status: Status::Kept,
            owner: Cell::NULL,
            fields: END,
            position,
        });
        ObjectId(self.objects.len() as u32 - 1)
    }

    /// Every object, whatever its status.
    pub fn objects(&self) -> impl ExactSizeIterator<Item = ObjectId> + use<> {
        (0..self.objects.len() as u32).map(ObjectId)
    }

    pub fn kept(&self) -> impl Iterator<Item = ObjectId> {
        self.objects()
            .filter(|&object| self[object].status == Status::Kept)
    }

    /// In a file that has been read, the last object that starts at or before an offset.
    pub fn object_at(&self, position: Position) -> Option<ObjectId> {
        let after = self
            .objects
            .partition_point(|object| object.position <= position);
        Some(ObjectId(after.checked_sub(1)? as u32))
    }

    /// The kept objects of some blocks.
    pub fn kept_where(&self, is_wanted: impl Fn(BlockId) -> bool) -> Vec<Cell> {
        let mut found = Vec::new();
        for (at, object) in self.objects.iter().enumerate() {
            if is_wanted(object.block) && object.status == Status::Kept {
                found.push(ObjectId(at as u32).into());
            }
        }
        found
    }

    #[inline]
    pub fn owner(&self, object: ObjectId) -> Option<ObjectId> {
        self[object].owner.object()
    }

    pub fn set_owner(&mut self, object: ObjectId, owner: ObjectId) {
        self[object].owner = owner.into();
    }

    /// The object itself, or the one that it was merged into.
    #[inline]
    pub fn current(&self, mut object: ObjectId) -> ObjectId {
        while let Object {
            status: Status::Merged,
            owner,
            ..
        } = self[object]
        {
            object = ObjectId(owner.index() as u32);
        }
        object
    }

    /// The properties that have values, in the block's order.
    #[inline]
    pub fn fields(&self, object: ObjectId) -> Fields<'_> {
        Fields {
            store: self,
            next: self[object].fields,
        }
    }

    /// The same, each with the one cell that holds its values.
    #[inline]
    pub fn packed_fields(&self, object: ObjectId) -> impl Iterator<Item = (Index, Cell)> {
        let field = |at: u32| self.fields.get(at as usize);
        std::iter::successors(field(self[object].fields), move |own| field(own.next))
            .map(|own| (own.index, own.value))
    }

    #[inline(always)]
    pub fn values(&self, object: ObjectId, index: Index) -> &[Cell] {
        match self.find_field(object, index) {
            Ok(at) => self.items(&self.fields[at as usize].value),
            Err(_) => &[],
        }
    }

    /// Whether a look at their first values tells two values apart. If not, they may still differ.
    #[inline]
    pub fn plainly_differ(&self, mut one: Cell, mut other: Cell) -> bool {
        for _ in 0..3 {
            let Some((first, second)) = one.object().zip(other.object()) else {
                return self
                    .bytes(one)
                    .zip(self.bytes(other))
                    .is_some_and(|(one, other)| one != other);
            };
            let (first, second) = (&self[first], &self[second]);
            if one == other || first.status == Status::Merged || second.status == Status::Merged {
                return false;
            }
            if first.sameness == Sameness::Entity || second.sameness == Sameness::Entity {
                return true;
            }
            match (
                self.fields.get(first.fields as usize),
                self.fields.get(second.fields as usize),
            ) {
                (Some(first), Some(second)) if first.index == second.index => {
                    (one, other) = (first.value, second.value)
                }
                (first, second) => return first.is_some() || second.is_some(),
            }
        }
        false
    }

    /// The one cell that holds the values of a property.
    #[inline(always)]
    pub fn packed(&self, object: ObjectId, index: Index) -> Cell {
        self.find_field(object, index)
            .map_or(Cell::NULL, |at| self.fields[at as usize].value)
    }

    /// The field of a property if it has one, or else the field after which it would stand.
    #[inline]
    fn find_field(&self, object: ObjectId, index: Index) -> Result<u32, u32> {
        let (mut previous, mut next) = (END, self[object].fields);
        while let Some(field) = self
            .fields
            .get(next as usize)
            .filter(|field| field.index <= index)
        {
            if field.index == index {
                return Ok(next);
            }
            (previous, next) = (next, field.next);
        }
        Err(previous)
    }

    #[inline]
    fn insert_field(&mut self, object: ObjectId, previous: u32, index: Index, value: Cell) {
        let new = self.fields.len() as u32;
        let link = self
            .fields
            .get_mut(previous as usize)
            .map_or(&mut self.objects[object.0 as usize].fields, |field| {
                &mut field.next
            });
        let next = std::mem::replace(link, new);
        self.fields.push(Field { index, value, next });
    }

    /// Adds a value to a property.
    pub fn add_value(&mut self, object: ObjectId, index: Index, value: Cell) {
        match self.find_field(object, index) {
            Ok(at) => {
                self.fields[at as usize].value =
                    self.appended(self.fields[at as usize].value, value)
            }
            Err(previous) => self.insert_field(object, previous, index, value),
        }
    }

    /// Adds a value to a property, unless it has one.
    #[inline]
    pub fn add_first_value(&mut self, object: ObjectId, index: Index, value: Cell) -> bool {
        self.find_field(object, index)
            .map_err(|previous| self.insert_field(object, previous, index, value))
            .is_err()
    }
}
