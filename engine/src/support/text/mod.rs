//! Bytes to text, and text to a tree of lists, maps and scalars. Specs and data both come in this way.

pub mod decode;
mod encoding;

pub mod fields;
pub mod json;
mod mend;
mod node;
mod scan;
mod words;
pub mod xml;
pub mod yaml;

pub use encoding::Encoding;
pub use node::{Entry, FAULTY_CELL_HELP, Formatted, Kind, Node, Style};
pub use scan::any_byte;
pub use words::{fits_pattern, loosely, trim};
