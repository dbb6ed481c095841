//! Records in the layout of a mapping: its columns, and its kind of tree.

mod cells;
mod rows;
mod sheets;

pub use sheets::extract_mapped;
