//! OCL 2.4 expressions over any object model.
//!
//! Text goes through three stages: [`parse`] gives a [`Syntax`], [`check`] resolves its names and types against a
//! [`Model`], and an [`Evaluator`] computes a [`Value`] from the [`Objects`] of that model.
//!
//! ```
//! use plcs_ocl::{Evaluator, Limits, NoModel, Scope, check, parse};
//!
//! let syntax = parse("Set{3, 1, 2}->sortedBy(x | -x)").unwrap();
//! let expression = check(&syntax, &NoModel, &Scope::default()).unwrap();
//! let value = Evaluator::new(&expression, &NoModel, Limits::default()).evaluate(&[]).unwrap();
//! assert_eq!(value.display(&NoModel).to_string(), "OrderedSet{3, 2, 1}");
//! ```

mod check;
mod collection;
mod error;
mod evaluate;
mod hoist;
mod limits;
mod model;
mod operation;
mod parse;
mod pattern;
mod print;
mod syntax;
pub mod tree;
mod types;
mod value;

pub use check::{Scope, check};
pub use collection::Collection;
pub use error::{Error, ErrorKind, nearest};
pub use evaluate::Evaluator;
pub use limits::{Exceeded, Limits};
pub use model::{ClassId, Model, NoModel, ObjectId, Objects, PropertyId};
pub use operation::{Iteration, Operation};
pub use parse::parse;
pub use syntax::Syntax;
pub use tree::Expression;
pub use types::{Kind, Type};
pub use value::{Text, Tuple, Value};
