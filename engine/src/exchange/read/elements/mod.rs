//! Elements to objects.

mod builder;
mod header;
mod objects;
mod references;

pub use builder::Builder;
