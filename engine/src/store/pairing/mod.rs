//! Two sets of objects side by side: which objects are the same thing, and how they differ. Order and uids do not count.

mod colours;
mod differences;
mod fingerprint;
mod pairs;
mod passes;
mod signatures;

pub use colours::Detail;
pub use differences::{Comparison, Difference, compare};
pub use fingerprint::Fingerprint;
pub use pairs::Side;
