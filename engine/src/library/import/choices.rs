//! The elements and attributes of a type to properties, and its wrappers to choices.

use super::content::{Alternatives, Element, Holds};
use super::schema::{Schemas, Tag};
use super::targets::Targets;
use super::values::ValueTypes;
use crate::library::model::{Multiplicity, header_key};
use crate::support::diagnostic::{Diagnostic, quoted};
use serde_json::{Map, Value, json};

pub struct Properties<'i, 's> {
    pub schemas: &'i Schemas<'s>,
    pub targets: Targets<'s>,
    pub value_types: ValueTypes,
    pub choices: Map<String, Value>,
    /// The wrappers that are no choices, each with the name of the plain block that stands for it.
    pub plain: Vec<(String, &'s Tag)>,
    pub findings: &'i mut Vec<Diagnostic>,
}

fn with_bounds(mut entry: Value, occurs: Multiplicity) -> Value {
    if occurs != Multiplicity::ONE {
        entry["multiplicity"] = occurs.to_string().into();
    }
    entry
}

impl<'s> Properties<'_, 's> {
    /// The entry of an element of a block.
    pub fn element(&mut self, block: &'s str, element: Element<'s>) -> Value {
        let wrapped = match element.holds {
            Holds::Wrapper(tag) if !element.occurs.is_many() => self.schemas.alternatives(tag),
            _ => None,
        };
        let mut entry = match wrapped {
            Some(inner) => self.wrapper(block, element, inner),
            None => with_bounds(self.item(block, element, element.name), element.occurs),
        };
        let is_many = entry["multiplicity"]
            .as_str()
            .and_then(|text| text.parse::<Multiplicity>().ok())
            .is_some_and(Multiplicity::is_many);
        let is_list = self
            .targets
            .attribute(block, element.name)
            .map_or(entry.get("value").is_some(), |own| own.is_list);
        if is_many && is_list {
            entry["repeats"] = true.into();
        }
        if !element.name.starts_with(|c: char| c.is_ascii_uppercase()) {
            entry["xmlName"] = element.name.into();
        }
        for key in ["default", "fixed", "nillable"]
            .into_iter()
            .filter(|key| element.tag.get(key).is_some_and(|own| own != "false"))
        {
            self.findings.push(element.tag.not_carried(
                &format!("`{key}` on {}", quoted(element.name)),
                "it is passed over",
            ));
        }
        entry
    }

    /// What one element holds.
    fn item(&mut self, block: &'s str, element: Element<'s>, path: &str) -> Value {
        match element.holds {
            Holds::Reference => json!({"refers": self.targets.of(self.schemas, block, path)}),
            Holds::Block(name) => json!({"contains": name}),
            Holds::Value(name, tag) => {
                json!({"value": self.value_types.add(self.schemas, (name, tag), element.tag, self.findings)})
            }
            Holds::Wrapper(tag) => json!({"contains": self.plain_block(tag, element.name)}),
        }
    }

    fn plain_block(&mut self, tag: &'s Tag, element: &str) -> String {
        if let Some(known) = self.plain.iter().find(|known| std::ptr::eq(known.1, tag)) {
            return known.0.clone();
        }
        let is_free = |name: &String| {
            self.schemas.tag("complexType", name).is_none()
                && self.plain.iter().all(|known| known.0 != *name)
        };
        let numbered = (1..).map(|number| {
            if number == 1 {
                element.to_owned()
            } else {
                format!("{element}{number}")
            }
        });
        let name = tag
            .get("name")
            .map(str::to_owned)
            .or(numbered.into_iter().find(is_free))
            .unwrap_or_default();
        self.plain.push((name.clone(), tag));
        name
    }

    fn wrapper(&mut self, block: &'s str, element: Element<'s>, inner: Alternatives<'s>) -> Value {
        let is_required = element.occurs.min > 0;
        let bounds = |own: Multiplicity| Multiplicity {
            min: if is_required { own.min } else { 0 },
            ..own
        };
        if let ([only], [], Multiplicity::ONE, None) = (
            &inner.elements[..],
            &inner.attributes[..],
            inner.picks,
            inner.name,
        ) {
            let least = if inner.may_be_empty {
                0
            } else {
                only.occurs.min
            };
            let item = self.item(block, *only, &format!("{}/{}", element.name, only.name));
            let mut entry = with_bounds(
                item,
                bounds(Multiplicity {
                    min: least,
                    ..only.occurs
                }),
            );
            entry["xml"] = if is_required && least == 0 {
                "wrappedAlways"
            } else {
                "wrapped"
            }
            .into();
            if least > 0 {
                entry["least"] = least.into();
            }
            if entry["contains"] != only.name {
                entry["item"] = only.name.into();
            }
            return entry;
        }
        let choice = self.choice(block, element.name, &inner);
        let mut name = inner
            .name
            .map_or(format!("{block}{}", element.name), str::to_owned);
        while self
            .choices
            .get(&name)
            .is_some_and(|known| *known != choice)
        {
            name += "Or";
        }
        self.choices.insert(name.clone(), choice);
        let mut entry = with_bounds(json!({"choice": name}), bounds(inner.picks));
        if !is_required && inner.picks.min > 1 {
            entry["least"] = inner.picks.min.into();
        }
        entry
    }

    fn choice(&mut self, block: &'s str, wrapper: &str, inner: &Alternatives<'s>) -> Value {
        let (mut choice, mut rest) = (json!({}), inner.elements.clone());
        let mut sets = Vec::new();
        rest.retain(|own| {
            let held = self
                .set_of(own)
                .filter(|&held| inner.elements.iter().any(|other| is_single(other, held)));
            sets.extend(held.map(|held| (held, own.name)));
            held.is_none()
        });
        let is_reference = |own: &mut Element<'s>| {
            matches!(own.holds, Holds::Reference)
                && own.occurs == Multiplicity::ONE
                && self.schemas.is_block(own.name)
        };
        let referred: Vec<_> = rest
            .extract_if(.., is_reference)
            .map(|own| own.name)
            .collect();
        let is_object = |own: &mut Element| {
            is_single(own, own.name) && sets.iter().all(|set| set.0 != own.name)
        };
        let contained: Vec<_> = rest.extract_if(.., is_object).map(|own| own.name).collect();
        for (key, blocks) in [("refers", referred), ("contains", contained)]
            .into_iter()
            .filter(|own| !own.1.is_empty())
        {
            choice[key] = blocks.join(" | ").into();
        }
        // Objects come before values, so that the first part, which has the name of the property, is the richer one.
        rest.sort_by_key(|own| matches!(own.holds, Holds::Value(..)));
        for element in rest {
            let item = self.item(block, element, &format!("{wrapper}/{}", element.name));
            let mut entry = with_bounds(item, element.occurs);
            if let Some(set) = sets.iter().find(|set| set.0 == element.name) {
                entry["set"] = set.1.into();
            }
            choice["elements"][element.name] = entry;
        }
        for tag in &inner.attributes {
            if let Some((name, mut entry)) = self.attribute(block, tag) {
                entry.as_object_mut().map(|entry| entry.shift_remove("xml"));
                entry["xmlName"] = tag.get("name").into();
                choice["attributes"][if name == "idString" { "string" } else { &name }] = entry;
            }
        }
        if inner.may_be_empty {
            choice["mayBeEmpty"] = true.into();
        }
        choice
    }

    /// The block of which an element holds two or more, if that is all that it does.
    fn set_of(&self, element: &Element<'s>) -> Option<&'s str> {
        let Holds::Wrapper(tag) = element.holds else {
            return None;
        };
        let inner = self
            .schemas
            .alternatives(tag)
            .filter(|inner| inner.attributes.is_empty() && !inner.may_be_empty)?;
        let [
            Element {
                holds: Holds::Block(held),
                name,
                occurs:
                    Multiplicity {
                        min: 2,
                        max: u32::MAX,
                    },
                ..
            },
        ] = inner.elements[..]
        else {
            return None;
        };
        (name == held && element.occurs == Multiplicity::ONE && inner.picks == Multiplicity::ONE)
            .then_some(held)
    }

    /// The name and the entry of an attribute. Those of an identifier get the names that they have in the PSM.
    pub fn attribute(&mut self, block: &'s str, tag: &'s Tag) -> Option<(String, Value)> {
        let Some(name) = tag.get("name").filter(|_| tag.name == "attribute") else {
            self.findings.push(tag.unsupported());
            return None;
        };
        let of = tag.get("type").unwrap_or(if tag.children.is_empty() {
            "xs:string"
        } else {
            name
        });
        let (own, is_reference) = match name {
            "uid" => return None,
            "id" => ("idString".to_owned(), false),
            "idRoleRef" => ("role".to_owned(), true),
            "idContextRef" => ("identificationContext".to_owned(), true),
            _ => (header_key(name), of == "xs:IDREF"),
        };
        let entry = match is_reference {
            true => json!({"refers": self.targets.of(self.schemas, block, &format!("@{name}"))}),
            false => {
                json!({"value": self.value_types.add(self.schemas, (of, tag.child("simpleType")), tag, self.findings)})
            }
        };
        let mut entry = with_bounds(
            entry,
            if tag.get("use") == Some("required") {
                Multiplicity::ONE
            } else {
                Multiplicity::OPTIONAL
            },
        );
        entry["xml"] = "attribute".into();
        if own != name {
            entry["xmlName"] = name.into();
        }
        if tag.get("fixed").or(tag.get("default")).is_some() {
            self.findings.push(tag.not_carried(
                &format!("the fixed or default value of {}", quoted(name)),
                "it is passed over",
            ));
        }
        Some((own, entry))
    }
}

/// Whether an element is one object of a block, under that block's name.
fn is_single(element: &Element, block: &str) -> bool {
    matches!(element.holds, Holds::Block(held) if held == block)
        && element.name == block
        && element.occurs == Multiplicity::ONE
}
