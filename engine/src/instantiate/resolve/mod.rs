//! Names to the records that have them, and records to the objects at their ports.

mod ports;
mod resolver;

pub use resolver::{Fitting, Resolutions, Resolver};
