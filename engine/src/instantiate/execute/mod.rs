//! Pending instances to objects: each runs the plan of its template.

mod bind;
mod evaluate;
mod executor;
mod frame;
mod identity;
mod learn;
mod make;
mod merge;
mod properties;
mod restrict;
mod schedule;
mod shortcuts;
mod steps;

pub use executor::Executor;
