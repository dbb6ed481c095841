//! The table among the rows of a file or a sheet: its header, and which rows are its records.

mod body;
mod footer;
mod header;

pub use body::Reading;
pub use header::{Clues, Table};
