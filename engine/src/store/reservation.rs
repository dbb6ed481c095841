//! Memory for the objects of a large run, made ready on another core. The first touch of each page is dear.

use super::cell::Cell;
use super::objects::END;
use super::rows::{Field, Object, Sameness, Status};
use super::tables::Store;
use crate::library::model::BlockId;

pub struct Reservation {
    objects: Vec<Object>,
    fields: Vec<Field>,
}

impl Reservation {
    /// A guess at what this many template instances make. The tables still grow if it is too small.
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
            objects: vec![object; 2 * count],
            fields: vec![
                Field {
                    index: 0,
                    value: Cell::NULL,
                    next: END
                };
                3 * count
            ],
        }
    }
}

impl Store {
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
