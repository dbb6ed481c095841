//! The library as people read it: at the terminal, in an editor and as pages. All of it comes from compiled templates.

mod block_diagram;
mod entry;
mod example;
mod parametric;
pub mod schema;
pub mod site;
mod svg;
pub mod terminal;

/// A spec to start from, with `TEMPLATE_NAME` for its name.
const STARTER: &str = include_str!("starter.yaml");

pub fn starter(name: &str) -> String {
    STARTER.replace("TEMPLATE_NAME", name)
}
