//! How the things of a model are numbered.

/// A block or a select. Blocks are numbered first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BlockId(pub u16);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ValueTypeId(pub u16);

/// The name of a property, whichever block has it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct NameId(pub u16);

/// A property's place among those of its block, inherited ones first. This is their order in XML.
pub type Index = u8;
