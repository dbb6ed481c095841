//! Picks the reader for each file of reference data.

use super::loader;
use super::owl;
use super::terms::ReferenceData;
use super::yaml;
use crate::library::model::Model;
use crate::support::diagnostic::{Diagnostic, Source};
use crate::support::text::decode;
use std::path::Path;
use std::sync::Arc;

/// RDF/XML declares its own encoding.
pub fn read(path: &Path, findings: &mut Vec<Diagnostic>) -> Result<Arc<Source>, Diagnostic> {
    let name = path.display().to_string();
    let bytes = std::fs::read(path).map_err(|error| Diagnostic::io("read", &name, &error))?;
    match bytes.starts_with(b"<?xml") {
        true => decode::xml(&name, bytes, findings),
        false => decode::decode(&name, bytes, None, findings),
    }
}

/// Reads the files, built-in ones first. They may name each other's classes in any order.
pub fn load(
    built_in: yaml::Parsed,
    added: &[Arc<Source>],
    model: &Model,
    findings: &mut Vec<Diagnostic>,
) -> ReferenceData {
    let mut loader = loader::Loader::new(findings);
    let (owl, added): (Vec<_>, Vec<_>) = added
        .iter()
        .cloned()
        .partition(|source| owl::is_owl(source));
    yaml::load(built_in, &added, model, &mut loader);
    loader.is_added = true;
    owl::load(&owl, &mut loader);
    loader.finish()
}
