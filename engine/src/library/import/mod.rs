//! Turns XML schemas in the style of ISO 10303-15, with their EXPRESS, into model files.

mod blocks;
mod choices;
mod content;
mod envelope;
mod express;
mod files;
mod keys;
mod print;
mod schema;
mod targets;
mod values;

pub use files::import;
