//! The rules that objects and instances must keep once all are in: multiplicities, and the constraints of blocks and
//! templates. `run` and `check` share them.

mod all;
mod choices;
mod conditions;
mod groups;
mod multiplicities;
mod rule;
mod unique;
mod values;

pub use all::check;
pub use conditions::describe_reads;
pub use rule::Places;
pub use values::{DATE_HELP, bad_date, check_value, has_base, satisfies};
