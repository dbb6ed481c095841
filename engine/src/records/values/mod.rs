//! Numbers and flags as people type them.

pub mod numbers;
pub mod scalars;
