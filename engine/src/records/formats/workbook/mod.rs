//! Workbooks to sheets of rows.
//!
//! calamine gives values, but not the digits as they are stored, the hidden rows or the indentation. So XLSX and ODS
//! are read here, over quick-xml, and for XLS calamine's values are joined with the records that it passes over.

mod builder;
mod cell;
mod ods;
mod open;
mod package;
mod xls;
mod xlsx;

pub use open::{is_workbook, read};
