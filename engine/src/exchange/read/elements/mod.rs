//! Elements to objects.

mod builder;
mod choices;
mod envelope;
mod header;
mod objects;
mod open;
mod references;
mod uids;

pub use builder::Builder;
