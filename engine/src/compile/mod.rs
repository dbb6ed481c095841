//! Specs to templates that are ready to run. This is the one checker: `lint` reports what it finds, and `run` needs
//! it to find no error.

mod bindings;
mod compiler;
mod declare;
mod expressions;
mod lint;
mod plan;
mod properties;
mod shortcut;
mod templates;

pub use templates::Templates;
