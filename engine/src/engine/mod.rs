//! The facade: all that a command can do, as types and methods.

mod builder;
mod describe;
mod inspect;
mod library;
mod lint;
mod models;
mod open;
mod options;
mod receive;
mod spec;
mod success;

pub use builder::Builder;
pub use describe::{Description, Listing};
pub use library::Engine;
pub use options::{ExtractOptions, RunOptions};
pub use receive::Query;
pub use spec::Spec;
pub use success::Success;
