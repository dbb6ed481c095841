//! Checks of a template as a whole. What they warn of runs, but is not what its author meant.

mod comparisons;
mod literals;
mod nesting;
mod parts;
mod values;

pub use comparisons::check as comparisons;
pub use literals::check as literals;
pub use nesting::nesting;
pub use parts::check as parts;
pub use values::check as values;
