//! A model, such as the PLCS PSM: its blocks, selects and value types, read from model files.

mod build;
mod builder;
mod choice;
mod file;
mod header;
mod ids;
mod meaning;
mod multiplicity;
mod properties;
mod types;

pub use build::build;
pub use choice::{Alternative, Choice, ChoicePart};
pub use header::{ADDRESS, FieldKind, Header, header_key, is_uuid};
pub use ids::{BlockId, Index, NameId, ValueTypeId};
pub use meaning::{Meaning, Purpose};
pub use multiplicity::Multiplicity;
pub use types::{Base, Content, Model, Property, TermKind, Xml};

/// The name of the model that is used unless another is chosen.
pub const DEFAULT: &str = "psm";
