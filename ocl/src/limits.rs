//! The bounds that stop a runaway expression.

use std::fmt;

/// How much an [`Evaluator`](crate::Evaluator) may do, over all its evaluations.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Steps of work. Memory is paid for in steps too, so this also bounds what is allocated.
    pub steps: u64,
    /// Items in one collection, those of nested collections included.
    pub collection_size: u64,
}

impl Limits {
    /// How deep an expression, or a value, may nest.
    pub const NESTING: usize = 256;

    /// The limits for a model that holds this many objects.
    pub fn for_objects(count: usize) -> Self {
        let count = count as u64;
        Limits {
            steps: count.saturating_mul(1_000).saturating_add(200_000_000),
            collection_size: count.saturating_mul(16).saturating_add(10_000_000),
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Limits::for_objects(0)
    }
}

/// The limit that stopped an evaluation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Exceeded {
    /// [`Limits::steps`].
    Steps,
    /// [`Limits::collection_size`].
    CollectionSize,
    /// [`Limits::NESTING`].
    Nesting,
}

impl fmt::Display for Exceeded {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Exceeded::Steps => "the expression went past the step limit",
            Exceeded::CollectionSize => "a collection grew past the collection size limit",
            Exceeded::Nesting => "a value grew past the nesting limit",
        })
    }
}

impl std::error::Error for Exceeded {}

/// What is left of the limits.
pub(crate) struct Budget {
    steps: u64,
    collection_size: u64,
}

/// At this rate the default steps buy under 700 MB.
const BYTES_PER_STEP: usize = 3;

impl Budget {
    pub fn new(limits: Limits) -> Self {
        Budget {
            steps: limits.steps,
            collection_size: limits.collection_size,
        }
    }

    #[inline]
    pub fn spend(&mut self, steps: u64) -> Result<(), Exceeded> {
        let left = self.steps.checked_sub(steps);
        self.steps = left.unwrap_or(0);
        left.map(|_| ()).ok_or(Exceeded::Steps)
    }

    pub fn allocate(&mut self, bytes: usize) -> Result<(), Exceeded> {
        self.spend((bytes / BYTES_PER_STEP) as u64)
    }

    pub fn allocate_items(&mut self, count: usize) -> Result<(), Exceeded> {
        self.admit(count as u64, 0)?;
        self.allocate(count.saturating_mul(size_of::<crate::Value>()))
    }

    pub fn admit(&self, size: u64, depth: usize) -> Result<(), Exceeded> {
        if size > self.collection_size {
            Err(Exceeded::CollectionSize)
        } else if depth > Limits::NESTING {
            Err(Exceeded::Nesting)
        } else {
            Ok(())
        }
    }
}
