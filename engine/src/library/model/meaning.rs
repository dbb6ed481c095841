//! What the properties and blocks of a model are to a reader. `view` and `diff` know a model by nothing else.

use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Meaning {
    #[default]
    Other,
    Id,
    Name,
    Description,
    /// What its object says, as the text of a name or the number of a quantity.
    Content,
    Unit,
    Classes,
    Versions,
    Views,
    /// The lower end of a link or of a membership.
    Child,
    /// The upper end, where that is not the owner.
    Parent,
    Quantity,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Purpose {
    #[default]
    Other,
    /// It puts a child under a parent.
    Link,
    /// It puts an element into a breakdown.
    Membership,
    /// A link may lead to it in place of its owner.
    Occurrence,
}

/// Names are separated by spaces, and one that the model lacks is passed over.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Reading {
    /// By their names in XML.
    pub properties: IndexMap<Meaning, String>,
    pub blocks: IndexMap<Purpose, String>,
    /// A description is a name if it has a class that ends in one of these.
    pub name_classes: String,
}
