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

// Each module uses only those above it.
mod support;

mod library;

mod compile;

mod records;

mod store;

mod rules;

mod instantiate;

mod exchange;

mod extract;

mod inspect;

mod testing;

mod present;

mod engine;

mod cli;

pub use engine::{
    Builder, Description, Engine, ExtractOptions, Listing, Query, RunOptions, Spec, Success,
};
pub use exchange::Exchange;
pub use extract::Format as RecordFormat;
pub use inspect::{Change, ChangeKind, Changes, Overview};
pub use records::Format as InputFormat;
pub use records::values::numbers::Decimal;
pub use support::dates::DateOrder;
pub use support::diagnostic::{Diagnostic, Report, Severity};
pub use support::input::Input;

#[doc(hidden)]
pub use cli::main as command_line;
