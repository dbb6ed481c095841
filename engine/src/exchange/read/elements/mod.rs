//! Elements to objects.

mod builder;
mod choices;
mod envelope;
mod header;
mod objects;
mod open;
mod references;

pub use builder::Builder;
