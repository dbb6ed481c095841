//! What every stage uses, and what knows nothing of PLCS: findings, text, limits, threads and files.

pub mod dates;
pub mod diagnostic;
pub mod file;
pub mod input;
pub mod limits;
pub mod loops;
pub mod memo;
pub mod parallel;
pub mod text;
