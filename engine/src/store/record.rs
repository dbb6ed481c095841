//! The records that a run was given.

use super::cell::{Cell, InstanceId};
use crate::support::diagnostic::Position;

/// A record at the top of a data file, or a row of a table.
#[derive(Debug, Clone, Copy)]
pub struct Record {
    pub instance: InstanceId,
    pub position: Position,
    /// Its place in its file, from 1.
    pub number: u32,
    pub id: Cell,
    /// Its first key, as the data gave it.
    pub key: Cell,
    /// Whether it only repeats what another record says, and so adds nothing of its own.
    pub is_repeat: bool,
}
