//! Objects to bytes.

mod buffer;
mod header;
mod json;
mod markup;
mod xml;

pub use header::SCHEMA_INSTANCE;
pub use json::write as json;
pub use xml::write as xml;
