//! An exchange file back to records, from the same bindings that `run` follows.
//!
//! Each template becomes a pattern (`reverse`), the patterns are matched against the objects (`search`, `explain`),
//! the best matches are kept (`select`) and written as data (`records`, `table`). That data is then run, to count
//! what it fails to give back (`account`).

mod account;
mod attempt;
mod datum;
mod defaults;
mod explain;
mod extraction;
mod graph;
mod names;
mod pattern;
mod records;
mod reverse;
mod search;
mod select;
mod table;

pub use extraction::{Format, Request, extract};
