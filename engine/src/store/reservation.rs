//! Memory for a large run, made ready on another core or taken from a store that is done with it. The first touch of
//! each page is dear.

use super::cell::Cell;
use super::objects::END;
use super::rows::{Field, Object, Sameness, Status};
use super::tables::Store;
use crate::library::model::BlockId;
use crate::support::parallel;

/// A guess at how many objects, and how many of their fields, a template instance makes.
const OBJECTS: usize = 2;
const FIELDS: usize = 3;

pub struct Reservation {
    objects: Vec<Object>,
    fields: Vec<Field>,
}

impl Reservation {
    /// Room for what this many template instances make. The tables still grow if it is too small.
    pub fn for_instances(count: usize) -> Reservation {
        let object = Object {
            block: BlockId(0),
            sameness: Sameness::Part,
            status: Status::Dropped,
            owner: Cell::NULL,
            fields: END,
            position: 0,
        };
        Reservation {
            objects: vec![object; OBJECTS * count],
            fields: vec![
                Field {
                    index: 0,
                    value: Cell::NULL,
                    next: END
                };
                FIELDS * count
            ],
        }
    }
}

impl Store {
    /// Whether a [`Reservation`] for this many instances would add little.
    pub fn has_room_for(&self, instances: usize) -> bool {
        self.objects.capacity() >= instances && self.fields.capacity() >= instances
    }

    /// An empty store that has the memory of this one, and that of the instances of another, which loses them.
    pub fn recycled(self, other: &mut Store) -> Store {
        fn emptied<T>(mut table: Vec<T>) -> Vec<T> {
            table.clear();
            table
        }
        parallel::discard((self.instances, self.slots));
        let mut characters = self.characters;
        characters.clear();
        Store {
            objects: emptied(self.objects),
            fields: emptied(self.fields),
            instances: emptied(std::mem::take(&mut other.instances)),
            slots: emptied(std::mem::take(&mut other.slots)),
            lists: emptied(self.lists),
            texts: emptied(self.texts),
            characters,
            ..Store::default()
        }
    }

    pub fn move_into(&mut self, reserved: Reservation) {
        fn relocate<T: Copy>(table: &mut Vec<T>, mut reserved: Vec<T>) {
            reserved.clear();
            reserved.extend_from_slice(table);
            *table = reserved;
        }
        relocate(&mut self.objects, reserved.objects);
        relocate(&mut self.fields, reserved.fields);
    }
}
