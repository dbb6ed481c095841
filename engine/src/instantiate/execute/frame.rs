//! An instance that is running, and the stack of those that wait.

use super::schedule::Schedule;
use crate::store::{InstanceId, Origin, Store};
use crate::support::diagnostic::Position;

#[derive(Debug, Default)]
pub struct Stack {
    pub frames: Vec<Frame>,
    /// The instances that the current step waits for, after any that have been put on the stack while it ran.
    pub waiting: Vec<InstanceId>,
    /// How many instances have been started since the last record was.
    pub started: usize,
    /// How many instances are running in calls, and so are not among the frames.
    pub calls: u32,
}

/// An instance on its way through its plan.
#[derive(Debug, Clone, Copy)]
pub struct Frame {
    pub instance: InstanceId,
    pub position: Position,
    pub schedule: Schedule,
    /// The properties that were given, as guards read them.
    pub given: u64,
    /// How many items of an `each` the current step has done.
    pub pairs_done: u32,
    /// How many templates lie between it and a record.
    pub depth: u32,
    /// The slots that hold a value, as guards read them. Zero until the instance has started.
    pub present: u64,
    pub failed: bool,
    /// Whether it is, or belongs to, a line of a tree.
    pub is_line: bool,
}

/// Why a step did not finish.
pub enum Halt {
    /// It runs again once the waiting instances have.
    Wait,
    /// It has been reported.
    Fault,
}

pub type Outcome<T = ()> = Result<T, Halt>;

impl Frame {
    /// `around` is the frame that needs it.
    #[inline]
    pub fn new(store: &Store, instance: InstanceId, around: Option<&Frame>) -> Frame {
        let (own, depth) = (
            &store[instance],
            around.map_or(0, |around| around.depth + 1),
        );
        let is_line = own.origin == Origin::Line
            || (own.origin == Origin::Private && around.is_some_and(|around| around.is_line));
        Frame {
            instance,
            position: own.position,
            schedule: Schedule::default(),
            given: 0,
            pairs_done: 0,
            depth,
            present: 0,
            failed: false,
            is_line,
        }
    }
}
