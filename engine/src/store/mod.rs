//! The arena: PSM objects, template instances and their values, pointing at each other by index.

mod by_object;
mod captions;
mod cell;
mod compare;
mod describe;
mod instances;
mod joining;
mod objects;
pub mod pairing;
mod record;
mod reservation;
mod rows;
mod tables;
mod view;

pub use by_object::ByObject;
pub use captions::Captions;
pub use cell::{Cell, InstanceId, ObjectId, Tag};
pub use compare::{mix, spread};
pub use joining::Extent;
pub use objects::Fields;
pub use record::Record;
pub use reservation::Reservation;
pub use rows::{Origin, Sameness, State, Status};
pub use tables::{Number, Store};
pub use view::View;
