//! Records to pending instances.

mod exact;
mod habits;
mod loader;
mod names;
mod nested;
mod notices;
mod properties;
mod scalars;
mod setting;
mod terms;

pub use loader::{Loaded, Loader, LooseEnd, Place, Tie};
pub use names::{Key, Link, Names, Standing};
pub use notices::Scalar;
