//! Files to records, and records back to files.
//!
//! `formats` reads bytes into rows or nodes, and `table` finds the header and the records among rows. `plain` takes
//! headers for properties, and `mapping` takes them as a mapping says. Both hand their records to a [`Sink`].

mod choice;
pub mod draft;
pub mod formats;
pub mod mapping;
mod options;
mod plain;
mod reader;
mod setting;
pub mod shape;
mod sink;
mod table;
pub mod values;

pub use options::{Conventions, Format, Options};
pub use reader::{Subject, read, read_json, read_nodes};
pub use setting::Setting;
pub use sink::{Parent, RowId, Sink, Stream, Tree};
