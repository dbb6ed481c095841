//! Dates, numbers and flags as people type them.

pub mod dates;
pub mod numbers;
pub mod scalars;
