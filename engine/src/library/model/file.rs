//! A model file, as it is written.

use indexmap::IndexMap;
use serde::Deserialize;

use super::multiplicity::Multiplicity;
use super::types::{Base, Namespaces, TermKind, Xml};

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ModelFile {
    pub model: String,
    pub description: String,
    pub namespaces: Option<Namespaces>,
    pub value_types: IndexMap<String, ValueTypeEntry>,
    pub common: IndexMap<String, PropertyEntry>,
    pub selects: IndexMap<String, String>,
    pub blocks: IndexMap<String, BlockEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ValueTypeEntry {
    pub base: Base,
    pub description: Option<String>,
    #[serde(default)]
    pub constraints: IndexMap<String, String>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct BlockEntry {
    pub extends: Option<String>,
    pub r#abstract: bool,
    pub root: bool,
    pub common: String,
    pub properties: IndexMap<String, PropertyEntry>,
    pub assignments: String,
    pub holds: String,
    pub owner: IndexMap<String, String>,
    pub primary: Option<String>,
    pub stands_for: Option<TermKind>,
    pub constraints: IndexMap<String, String>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PropertyEntry {
    pub contains: Option<String>,
    pub refers: Option<String>,
    pub value: Option<String>,
    pub multiplicity: Multiplicity,
    pub repeats: bool,
    pub xml: Xml,
    pub xml_name: Option<String>,
    pub item: Option<String>,
}
