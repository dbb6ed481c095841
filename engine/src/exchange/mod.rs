//! Objects to XML and JSON, and XML to objects. The model alone says what stands where.

pub mod read;
mod result;
pub mod write;

pub use result::Exchange;
