//! Complex types to blocks.

use super::choices::Properties;
use super::content::Holds;
use super::schema::Tag;
use crate::library::model::header_key;
use crate::support::diagnostic::quoted;
use serde_json::{Map, Value, json};

/// The blocks that this family of models has for reference data: what each stands for, and its property for the IRI.
const TERMS: [(&str, &str, &str); 2] = [
    ("ExternalOwlClass", "class", "class"),
    ("ExternalOwlObject", "individual", "individual"),
];
/// The attribute by which a stand-in for an object of another file names that object's block.
const EXTERNAL: &str = "typeRef";
/// The attribute of EXPRESS whose place the owner of a relationship takes in XML.
const RELATING: &str = "relating";

impl<'s> Properties<'_, 's> {
    pub fn blocks(&mut self, roots: &[&str]) -> Map<String, Value> {
        let (schemas, mut blocks) = (self.schemas, Map::new());
        for (name, declared) in schemas
            .all("complexType")
            .filter(|own| schemas.is_block(own.0))
        {
            let mut entry = json!({});
            if let Some(parent) = schemas
                .lineage(name)
                .nth(1)
                .filter(|parent| schemas.is_block(parent))
            {
                entry["extends"] = parent.into();
            }
            if declared.tag.is_true("abstract") {
                entry["abstract"] = true.into();
            }
            if let Some(element) = schemas.lineage(name).find(|own| roots.contains(own)) {
                entry["root"] = true.into();
                if element != name {
                    entry["element"] = element.into();
                }
            }
            self.add_content(name, declared.tag, &mut entry);
            self.add_redeclarations(name, &mut entry);
            blocks.insert(name.to_owned(), entry);
        }
        let mut next = 0;
        while let Some((name, tag)) = self.plain.get(next).cloned() {
            let mut entry = json!({"plain": true});
            self.add_content(tag.get("name").unwrap_or_default(), tag, &mut entry);
            blocks.insert(name, entry);
            next += 1;
        }
        blocks
    }

    fn add_content(&mut self, name: &'s str, tag: &'s Tag, entry: &mut Value) {
        let (body, mut properties) = (tag.body(), Vec::<(String, Value)>::new());
        let base = body
            .get("base")
            .filter(|base| self.schemas.tag("complexType", base).is_none());
        let is_plain_subtype =
            entry.get("plain").is_some() && base.is_none() && body.get("base").is_some();
        if body.name == "restriction" || is_plain_subtype {
            self.findings.push(body.not_carried(
                &format!("this `xsd:{}` of a complex type", body.name),
                "its base is not narrowed, and a wrapper inherits nothing",
            ));
        }
        let row = if body.name == "restriction" {
            Vec::new()
        } else {
            self.schemas.row(body, self.findings)
        };
        let is_mixed = tag.is_true("mixed")
            || tag
                .child("complexContent")
                .is_some_and(|own| own.is_true("mixed"));
        if is_mixed && !row.is_empty() {
            self.findings.push(tag.not_carried(
                &format!("text among the elements of {}", quoted(name)),
                "`check` refuses such text",
            ));
        } else if is_mixed || base.is_some() {
            let of = self.value_types.add(
                self.schemas,
                (base.unwrap_or("xs:string"), None),
                body,
                self.findings,
            );
            properties.push(("value".into(), json!({"value": of, "xml": "text"})));
            entry["primary"] = "value".into();
        }
        for element in row {
            let own = header_key(element.name);
            if properties.iter().any(|known| known.0 == own) {
                self.findings.push(element.tag.unsupported());
            } else {
                properties.push((own, self.element(name, element)));
            }
        }
        // Any number of a block under its own name is written short, where those come last.
        let is_holding = |(own, entry): &(String, Value)| {
            entry.as_object().is_some_and(|entry| entry.len() == 2)
                && entry["multiplicity"] == "0..*"
                && entry["contains"].as_str().is_some_and(|held| {
                    header_key(held) == *own && self.schemas.tag("complexType", held).is_some()
                })
        };
        let held = properties.split_off(
            properties
                .iter()
                .rposition(|own| !is_holding(own))
                .map_or(0, |last| last + 1),
        );
        for tag in self
            .schemas
            .attributes(body)
            .into_iter()
            .filter(|_| body.name != "restriction")
        {
            if let Some((mut own, mut property)) = self.attribute(name, tag) {
                if properties.iter().any(|known| known.0 == own) {
                    property["xmlName"] = tag.get("name").into();
                    own += "Attribute";
                }
                properties.push((own, property));
            }
        }
        let has = |name: &str| properties.iter().any(|own| own.0 == name);
        if let Some((_, kind, primary)) =
            TERMS.into_iter().find(|term| term.0 == name && has(term.2))
        {
            (entry["standsFor"], entry["primary"]) = (kind.into(), primary.into());
        }
        if has(EXTERNAL) {
            entry["external"] = EXTERNAL.into();
        }
        if !properties.is_empty() {
            entry["properties"] = Map::from_iter(properties).into();
        }
        if !held.is_empty() {
            entry["holds"] = held
                .iter()
                .filter_map(|own| own.1["contains"].as_str())
                .collect::<Vec<_>>()
                .join(" ")
                .into();
        }
    }

    /// What the EXPRESS makes narrower in a subtype than it is in the supertype.
    fn add_redeclarations(&mut self, name: &'s str, entry: &mut Value) {
        let (schemas, express) = (self.schemas, self.targets.express);
        let attributes = express
            .entities
            .get(&name.to_lowercase())
            .into_iter()
            .flatten();
        for attribute in attributes.filter(|own| own.is_redeclared) {
            let ancestors = schemas
                .lineage(name)
                .skip(1)
                .filter_map(|own| schemas.tag("complexType", own));
            let mut inherited = ancestors.flat_map(|tag| schemas.row(tag.body(), &mut Vec::new()));
            match inherited.find(|own| own.name.eq_ignore_ascii_case(&attribute.name)) {
                Some(element) if matches!(element.holds, Holds::Reference) => {
                    if let Some(target) = self.targets.of_type(&attribute.of) {
                        entry["narrows"][header_key(element.name)] = target.into();
                    }
                }
                None if attribute.name == RELATING => {
                    let wider = schemas
                        .lineage(name)
                        .nth(1)
                        .and_then(|parent| self.targets.attribute(parent, RELATING));
                    let is_one_step = |owner: &&'s str| {
                        let parent = schemas.lineage(owner).nth(1);
                        parent.is_some()
                            && parent == wider.and_then(|wider| self.targets.block(&wider.of))
                            && schemas
                                .tag("complexType", owner)
                                .is_some_and(|tag| !tag.is_true("abstract"))
                    };
                    if let Some(owner) = self.targets.block(&attribute.of).filter(is_one_step) {
                        entry["ownerBecomes"] = owner.into();
                    }
                }
                _ => {}
            }
        }
    }
}
