//! The commonest steps of a plan, worked out to the slot and the property.
//!
//! A shortcut covers only the plain case of its step, such as one value for a property that is still empty. In any
//! other case it changes nothing, and the step runs in full.

use super::model::{BlockId, Index};
use super::template::TemplateId;

/// A member, or one member of the instance that it holds.
#[derive(Debug, Clone, Copy)]
pub struct Read {
    pub slot: u16,
    /// A slot, and the template that has it there.
    pub inner: Option<(u16, TemplateId)>,
}

#[derive(Debug, Clone, Copy, Default)]
pub enum Shortcut {
    #[default]
    None,
    /// There is nothing to do if the slot has a value.
    Given(u16),
    /// There is nothing to do if the slot has one object.
    Settled(u16),
    Port {
        to: u16,
        from: Read,
    },
    /// A private object that is made anew whenever its step is due.
    Create {
        slot: u16,
        block: BlockId,
        entity: bool,
    },
    /// The values of a member, for a property of a nested template that takes them as they are.
    Pass {
        nested: u16,
        to: u16,
        from: u16,
    },
    /// A value that is known to fit, for a property of a private object.
    Give {
        holder: u16,
        index: Index,
        from: Read,
        contains: bool,
        many: bool,
    },
}
