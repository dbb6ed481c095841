//! Mappings: how somebody's file is laid out. docs/mappings.md describes their keys.
//!
//! A `definition` is read from YAML, or made of a command's options. Its `plan` has the templates and the OCL
//! checked. For each file, `files` finds the `fields` that the plan reads, `rows` makes each row a record and a link,
//! and `lines` ties that row to its parent.

mod cells;
mod definition;
pub mod documents;
mod fields;
mod files;
mod lines;
mod plan;
mod read;
mod rows;
mod shapes;
mod short_forms;
pub mod tree;

pub use cells::NumberRange;
pub use definition::{Column, Layout, Mapping, Reads, UNDECIDED};
pub use files::MappedFiles;
pub use plan::{LINK, Link, Owner, Plan};
pub use read::{COLUMN_KEYS, KEY, KEYS, TABLE_KEYS, TREE_KEYS};
pub use shapes::key_path;
