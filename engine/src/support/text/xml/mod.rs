//! XML as a conforming parser reads it, for exchange files and for OWL. Nothing outside the file is loaded.

mod entities;
mod events;
mod halves;
mod plain;
mod reader;

pub use events::{Attribute, Handler, Name, Start, is_local_name, is_space};
pub use halves::read_in_halves;
pub use reader::read;
