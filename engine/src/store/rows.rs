//! What the tables hold of an object and of a template instance.

use super::cell::Cell;
use crate::library::model::{BlockId, Index};
use crate::library::template::TemplateId;
use crate::support::diagnostic::Position;

#[derive(Debug, Clone, Copy)]
pub struct Object {
    pub block: BlockId,
    pub sameness: Sameness,
    pub status: Status,
    /// The object that contains it; for a merged one, the object that took its place.
    pub(super) owner: Cell,
    /// The first of its fields, or `END`.
    pub(super) fields: u32,
    /// Where the data that made it stands.
    pub position: Position,
}

impl Object {
    pub fn has_owner(&self) -> bool {
        !self.owner.is_null()
    }
}

/// When two objects count as the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sameness {
    /// Only as itself.
    Entity,
    /// By value, until it has an owner.
    Contained,
    /// Always by value: it is a part of a record.
    Part,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Kept,
    /// It was made only to be read, and is dropped if it gets no owner.
    Optional,
    /// An equal object was there already.
    Merged,
    Dropped,
}

/// An object sets few of its block's dozens of properties, so those are a linked list, in the block's order.
#[derive(Debug, Clone, Copy)]
pub(super) struct Field {
    pub index: Index,
    pub value: Cell,
    pub next: u32,
}

#[derive(Debug, Clone, Copy)]
pub struct Instance {
    pub template: TemplateId,
    pub origin: Origin,
    pub state: State,
    pub(super) slots: u32,
    pub position: Position,
}

/// How an instance came to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A record of the data, at the top or in place of a reference.
    Record,
    /// A line of a tree. What it makes is its own, even if another line makes the same.
    Line,
    /// Made for a reference by `create` or `default`.
    Created,
    Part,
    Private,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum State {
    Pending,
    /// It has an error already, but runs to find its others.
    Tainted,
    Running,
    Done,
    Failed,
    /// Another instance says the same, and runs in its place.
    Repeat,
}
