//! An interpreter for PLCSlib templates: records in, an ISO 10303-239 exchange file out.
//!
//! ```
//! use plcs_engine::{Engine, Input};
//!
//! let mut engine = Engine::builder().build()?;
//! let data = Input::new("functions.csv", "ids,names\n28,Provide fuel\n28-10,Store fuel\n");
//! let exchange = engine.run("OASIS:FunctionalElement", [data])?;
//! assert_eq!(exchange.census()["FunctionalElement"], 2);
//!
//! let mut xml = Vec::new();
//! exchange.write_xml(&mut xml)?;
//! assert!(String::from_utf8(xml)?.contains("Provide fuel"));
//!
//! let report = engine.run("OASIS:FunctionalElement", [Input::new("bad.json", r#"{"idz": "28"}"#)]).unwrap_err();
//! assert_eq!(report.diagnostics()[0].code(), "unknown-property");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cli;
mod compile;
mod data;
mod diagnostic;
mod engine;
mod exchange;
mod extract;
mod feed;
mod instantiate;
mod library;
mod limits;
mod loops;
mod manual;
mod model;
mod parallel;
mod receive;
mod reference;
mod rules;
mod spec;
mod store;
mod text;
mod write;

pub use diagnostic::{Diagnostic, Report, Severity};
pub use engine::{Builder, Engine, Input};
pub use exchange::Exchange;

#[doc(hidden)]
pub use cli::main as command_line;
