//! What an open element is.

use crate::library::model::Index;
use crate::store::ObjectId;

/// One property of one object.
#[derive(Clone, Copy)]
pub struct Place {
    pub object: ObjectId,
    pub index: Index,
}

#[derive(Clone, Copy)]
pub enum Open {
    /// With how many children it has had, and its offset.
    Root(usize, u32),
    Header(HeaderPart),
    Container,
    /// With the property of its last child, and how many children that property has had.
    Object(ObjectId, Index, u32),
    Wrapper(Wrapper),
    Choice(Choosing),
    /// With its offset.
    Value(Place, u32),
    Reference,
    /// Something that is not looked into.
    Skipped,
}

#[derive(Clone, Copy)]
pub struct Wrapper {
    pub place: Place,
    /// How many children it has had, and must have.
    pub count: u32,
    pub least: u32,
    pub offset: u32,
}

/// The element of a choice.
#[derive(Clone, Copy)]
pub struct Choosing {
    /// Its first part.
    pub place: Place,
    /// How many times an alternative has been chosen.
    pub picks: u32,
    /// The last of those, and how many of its elements have stood in a row.
    pub last: u16,
    pub run: u32,
    pub offset: u32,
}

/// What an element of the header holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    Fields,
    Party,
    Address,
    Text,
    Line,
    DateTime,
    Uuid,
}

#[derive(Clone, Copy)]
pub struct HeaderPart {
    pub holds: Holds,
    /// The field of the header that it is, or stands in.
    pub field: u8,
    /// The first of its own elements that may still come.
    pub next: u8,
    pub offset: u32,
}
