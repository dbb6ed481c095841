//! One reader for each format of table, and the choice among all formats.

pub mod delimited;
mod file;
mod row;
pub mod workbook;

pub use file::{Content, DataFile, LARGE_FILE, each_document};
pub use row::{Merge, Row, Sheet};
