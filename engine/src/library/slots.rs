//! How templates and their members are numbered.

/// The ids below the number of blocks are those of the templates that `$block` records instantiate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TemplateId(pub u16);

/// The place of a member in its template, and of its value in an instance.
pub type Slot = usize;

/// The bit of a slot in a guard. The last bit stands for all later slots, and is always set.
pub fn bit(slot: Slot) -> u64 {
    1 << slot.min(63)
}

pub const ALWAYS: u64 = 1 << 63;
