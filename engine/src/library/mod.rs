//! What is known before any data: the model, the reference data, the specs, and templates in their compiled form.

mod blocks;
pub mod expression;
pub mod formula;
pub mod import;
mod index;
pub mod model;
pub mod model_rules;
pub mod reference;
pub mod shortcut;
mod slots;
pub mod spec;
pub mod template;
pub mod types;

pub use index::Library;
