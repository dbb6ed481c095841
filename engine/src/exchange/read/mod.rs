//! An exchange file, whoever wrote it, to objects in the store. The model alone says what may stand where.

mod elements;
mod events;
mod received;

pub use received::{Received, read, read_as_far_as_possible};
