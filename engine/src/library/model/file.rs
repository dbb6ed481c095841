//! A model file, as it is written.

use super::header::HeaderFields;
use super::meaning::Reading;
use super::multiplicity::Multiplicity;
use super::types::{Base, Namespaces, TermKind, Xml};
use crate::support::diagnostic::{Diagnostic, Source};
use crate::support::text::yaml;
use indexmap::IndexMap;
use serde::Deserialize;
use std::borrow::Cow;
use std::sync::Arc;

/// The path and the JSON of each built-in model file.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/models.rs"));

impl ModelFile {
    pub fn parse(source: &Arc<Source>) -> Result<ModelFile, Diagnostic> {
        let is_built_in = matches!(source.text, Cow::Borrowed(_));
        let json = BUILT_IN
            .iter()
            .find(|file| is_built_in && file.0 == source.name);
        match json.and_then(|file| serde_json::from_str(file.1).ok()) {
            Some(file) => Ok(file),
            None => yaml::deserialize(source),
        }
    }
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ModelFile {
    pub model: String,
    pub part_of: Option<String>,
    pub description: String,
    pub namespaces: Option<Namespaces>,
    pub header: Option<HeaderFields>,
    pub needs_uids: bool,
    pub untyped_references: bool,
    pub classes_as_individuals: bool,
    pub reading: Option<Reading>,
    pub value_types: IndexMap<String, ValueTypeEntry>,
    pub common: IndexMap<String, PropertyEntry>,
    pub selects: IndexMap<String, String>,
    pub choices: IndexMap<String, ChoiceEntry>,
    pub blocks: IndexMap<String, BlockEntry>,
    pub amends: IndexMap<String, Amendment>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ValueTypeEntry {
    pub base: Base,
    pub description: Option<String>,
    #[serde(default)]
    pub any_form: bool,
    #[serde(default)]
    pub one_of: Vec<String>,
    #[serde(default)]
    pub constraints: IndexMap<String, String>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct BlockEntry {
    pub extends: Option<String>,
    pub r#abstract: bool,
    pub root: bool,
    pub element: Option<String>,
    pub plain: bool,
    pub external: Option<String>,
    pub common: String,
    pub properties: IndexMap<String, PropertyEntry>,
    pub narrows: IndexMap<String, String>,
    pub assignments: String,
    pub holds: String,
    pub owner: IndexMap<String, String>,
    pub owner_becomes: Option<String>,
    pub primary: Option<String>,
    pub stands_for: Option<TermKind>,
    pub constraints: IndexMap<String, String>,
}

/// What one file changes in a block of another.
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct Amendment {
    pub rename: IndexMap<String, String>,
    pub primary: Option<String>,
    pub constraints: IndexMap<String, String>,
}

#[derive(Deserialize, Default, Clone)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PropertyEntry {
    pub contains: Option<String>,
    pub refers: Option<String>,
    pub value: Option<String>,
    pub choice: Option<String>,
    pub multiplicity: Multiplicity,
    pub least: u32,
    pub repeats: bool,
    pub xml: Xml,
    pub xml_name: Option<String>,
    pub item: Option<String>,
    /// In a choice, the element that stands around two or more.
    pub set: Option<String>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ChoiceEntry {
    /// Blocks, each chosen by an element of its own name.
    pub refers: Option<String>,
    pub contains: Option<String>,
    pub elements: IndexMap<String, PropertyEntry>,
    pub attributes: IndexMap<String, PropertyEntry>,
    pub may_be_empty: bool,
}

#[cfg(test)]
mod tests {
    use super::{BUILT_IN, ModelFile};

    #[test]
    fn each_built_in_file_is_read_from_its_json() {
        assert!(BUILT_IN.len() > 10);
        for (path, json) in BUILT_IN {
            let fault = serde_json::from_str::<ModelFile>(json).err();
            assert!(fault.is_none(), "{path}: {fault:?}");
        }
    }
}
