//! The blocks that each reference may lead to: as the EXPRESS says, or else as the keys do.

use super::express::{Attribute, Express};
use super::keys::Keys;
use super::schema::Schemas;
use foldhash::HashMap;
use indexmap::IndexMap;

pub const ANY: &str = "Any";

pub struct Targets<'s> {
    pub express: &'s Express,
    keys: Keys<'s>,
    /// The names of the blocks and of the groups, by their lower case.
    blocks: HashMap<String, &'s str>,
    groups: HashMap<String, &'s str>,
    pub selects: IndexMap<String, String>,
    /// The references of which nothing says what they lead to.
    pub untyped: Vec<String>,
}

impl<'s> Targets<'s> {
    pub fn new(schemas: &Schemas<'s>, express: &'s Express, keys: Keys<'s>) -> Self {
        let lower = |(name, _): (&'s str, _)| (name.to_lowercase(), name);
        Targets {
            express,
            keys,
            blocks: schemas
                .all("complexType")
                .filter(|own| schemas.is_block(own.0))
                .map(lower)
                .collect(),
            groups: schemas.all("group").map(lower).collect(),
            selects: IndexMap::new(),
            untyped: Vec::new(),
        }
    }

    /// Whether anything at all says what references lead to.
    pub fn are_known(&self) -> bool {
        !(self.express.entities.is_empty() && self.keys.is_empty())
    }

    pub fn block(&self, name: &str) -> Option<&'s str> {
        self.blocks.get(&name.to_lowercase()).copied()
    }

    /// The attribute that an element, or an XML attribute such as `idRoleRef`, stands for.
    pub fn attribute(&self, block: &str, xml_name: &str) -> Option<&'s Attribute> {
        let name = xml_name.to_lowercase();
        let bare = name
            .strip_suffix("ref")
            .map(|bare| bare.strip_prefix("id").unwrap_or(bare));
        let exact = self.express.attribute(block, |own| own == name);
        exact.or_else(|| {
            self.express
                .attribute(block, |own| bare.is_some_and(|bare| own.ends_with(bare)))
        })
    }

    /// A block, a select, or blocks with bars between them.
    pub fn of_type(&mut self, of: &str) -> Option<String> {
        let blocks: Vec<_> = self
            .express
            .members(of)
            .filter_map(|name| self.block(name))
            .collect();
        let members = Some(blocks.join(" | ")).filter(|members| !members.is_empty())?;
        let group = self
            .groups
            .get(of)
            .filter(|name| blocks.len() > 1 && self.block(name).is_none());
        Some(group.map_or(members.clone(), |&name| {
            self.selects.insert(name.to_owned(), members);
            name.to_owned()
        }))
    }

    /// `path` is the element or `@attribute` of a block, perhaps with the element inside it after a slash.
    pub fn of(&mut self, schemas: &Schemas<'s>, block: &'s str, path: &str) -> String {
        let (outer, item) = path.split_once('/').unwrap_or((path, ""));
        let attribute = self.attribute(block, outer.trim_start_matches('@'));
        if let Some(found) = attribute.and_then(|attribute| self.of_type(&attribute.of)) {
            return found;
        }
        let keyed = Vec::from_iter(self.keys.targets(schemas, block, path)).join(" | ");
        match self.block(item).filter(|_| self.are_known()) {
            Some(named) => named.to_owned(),
            None if !keyed.is_empty() => keyed,
            None => {
                self.untyped.push(format!("{block}/{path}"));
                ANY.to_owned()
            }
        }
    }
}
