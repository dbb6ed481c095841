//! Exchange files as people read them: one as trees or as a page, and two as their differences.

mod changes;
mod overview;
mod page;
mod structure;
mod text;
mod wording;

pub use changes::{Change, ChangeKind, Changes};
pub use overview::Overview;
pub use wording::diff;
