//! `engine map`: a mapping that is guessed from a file, with the reason for each guess.
//!
//! A `sample` has the cells of a table, and `wanted` the properties with their usual headers. `guess` picks a column for
//! each, `layout` finds the tree, and `print` writes the YAML. What cannot be told is left undecided, and does not run.

mod columns;
mod drafted;
mod guess;
mod layout;
mod print;
mod sample;
mod wanted;

pub use print::draft;
