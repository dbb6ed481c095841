//! The command line: a thin shell over the engine. Findings become text and exit codes here, and nowhere else.

mod arguments;
mod author;
mod convert;
mod invocation;
mod receive;
mod start;
mod streams;

pub use start::main;
