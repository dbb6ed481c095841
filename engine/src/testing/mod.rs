//! `engine test`: runs the examples of specs, and the cases that their authors keep beside them.

mod case;
mod outline;
mod trial;

pub use case::{CASE_KEYS, KEYS};
pub use trial::test;
