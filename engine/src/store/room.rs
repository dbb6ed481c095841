//! Memory for the objects of a large run, made ready on another core. The first touch of each page is dear.

use super::objects::{END, Field, Object};
use super::{Cell, Fate, Sameness, Store};
use crate::model::BlockId;

pub struct Room {
    objects: Vec<Object>,
    fields: Vec<Field>,
}

impl Room {
    /// A guess at what this many template instances make. The tables still grow if it is too small.
    pub fn for_instances(count: usize) -> Room {
        let object = Object {
            block: BlockId(0),
            sameness: Sameness::Part,
            fate: Fate::Dropped,
            owner: Cell::NULL,
            fields: END,
            position: 0,
        };
        Room {
            objects: vec![object; 2 * count],
            fields: vec![Field { index: 0, value: Cell::NULL, next: END }; 3 * count],
        }
    }
}

impl Store {
    pub fn move_into(&mut self, room: Room) {
        fn relocate<T: Copy>(table: &mut Vec<T>, mut room: Vec<T>) {
            room.clear();
            room.extend_from_slice(table);
            *table = room;
        }
        relocate(&mut self.objects, room.objects);
        relocate(&mut self.fields, room.fields);
    }
}
