//! An exchange file back to records, from the same bindings that `run` follows.
//!
//! Each template becomes a pattern (`reverse`), the patterns are matched against the objects (`search`, `explain`), and
//! the best matches are kept (`select`). They are written as data (`records`), with what they leave (`residue`). That
//! data is then run and compared with the file (`self_check`). What differs is put right in another round (`repair`),
//! or else reported (`account`).

mod account;
mod attempt;
mod census;
mod classes;
mod cover;
mod datum;
mod defaults;
mod exact;
mod explain;
mod extraction;
mod graph;
mod instance;
mod irreversible;
mod layout;
mod listing;
mod matching;
mod names;
mod output;
mod pattern;
mod records;
mod repair;
mod residue;
mod reverse;
mod search;
mod select;
mod self_check;
mod table;

pub use classes::draft_reference_data;
pub use extraction::{Request, extract};
pub use layout::extract_mapped;
pub use output::Format;
