//! The lines of trees to links: each finds its parent, and a subassembly that is listed again adds nothing.

mod forest;
mod listings;
mod parents;

pub use forest::Forest;
pub use listings::Listings;
pub use parents::{Parents, find_rows_by_id};
