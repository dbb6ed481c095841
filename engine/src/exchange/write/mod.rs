//! Objects to bytes.

mod buffer;
mod json;
mod markup;
mod xml;

pub use json::write as json;
pub use xml::{SCHEMA_INSTANCE, write as xml};
