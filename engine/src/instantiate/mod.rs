//! Records to objects, in stages that each hand their result to the next.
//!
//! `load` makes each record a pending instance, with its references still as names. `unify` joins the records that
//! are one thing, and `tree` links the rows of trees. `resolve` finds what a name means, `execute` runs each
//! instance's plan after whatever it refers to, and `place` sees that every object has its place in the file.

mod attach;
mod defaults;
mod execute;
mod intake;
mod load;
mod pipeline;
mod place;
mod resolve;
mod run;
mod tree;
mod unify;

pub use defaults::check_defaults;
pub use pipeline::{Progress, check_run, convert, convert_from, make_objects, take_records};
pub use run::Run;
