//! The information model: blocks, selects and value types, read from `specs/model/`.

mod build;
mod file;
mod multiplicity;
mod types;

pub use build::build;
pub use multiplicity::Multiplicity;
pub use types::{
    Base, BlockId, Content, Index, Model, NameId, Property, TermKind, ValueTypeId, Xml,
};
