//! Reference data: the classes and individuals that data may name, from YAML and OWL.

mod loader;
mod owl;
mod rdf;
mod sources;
mod terms;
mod yaml;

pub use owl::has_owl_name;
pub use sources::{load, read};
pub use terms::{ReferenceData, TermId, is_iri};
pub use yaml::KEY;
pub use yaml::Parsed;
