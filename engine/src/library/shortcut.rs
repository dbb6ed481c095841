//! The commonest steps of a plan, worked out to the slot and the property.
//!
//! A shortcut covers only the plain case of its step, such as one value for a property that is still empty. In any
//! other case it changes nothing, and the step runs in full.

use super::model::{BlockId, Index};
use super::slots::TemplateId;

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
    /// There is nothing to do if the slot has a value. Otherwise it gets the default that all instances share.
    Given(u16),
    /// A reference that names what it named last time gets the same again. If it is `unrestricted`, any object will do.
    Refer { slot: u16, unrestricted: bool },
    /// One part that has not run, and the slot in it of the class that is restricted.
    Run {
        slot: u16,
        template: TemplateId,
        class: Option<u16>,
    },
    /// One part, and the slot in it that a restriction gives a default.
    Classify {
        slot: u16,
        template: TemplateId,
        class: u16,
    },
    /// One value, or the union of two.
    Port { to: u16, from: (Read, Option<Read>) },
    /// A private instance that is made whenever its step is due.
    Nest { slot: u16, template: TemplateId },
    /// A private object that is made anew whenever its step is due.
    Create {
        slot: u16,
        block: BlockId,
        entity: bool,
    },
    /// A private object with an `identity`.
    Identify {
        slot: u16,
        block: BlockId,
        key: (Read, Option<Read>),
    },
    /// Values for a property of a part, which takes them as they are.
    Pass {
        part: u16,
        template: TemplateId,
        to: u16,
        from: Read,
    },
    /// Values that are known to fit, for a property of an object.
    Give {
        holder: u16,
        index: Index,
        from: (Read, Option<Read>),
        contains: bool,
        room: Room,
    },
}

/// How many values a binding may add to a property.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Room {
    One,
    /// Many, but only while it has none: they are its default, or their order matters.
    First,
    Many,
}
