//! A template's bindings to a pattern. Nested templates are inlined, so that the pattern speaks only of objects and
//! of the template's own public properties.

mod conversions;
mod expressions;
mod reverser;

pub use reverser::pattern;
