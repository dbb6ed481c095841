//! The entries of model files to properties and choices.

use super::builder::{ASSIGNMENT, Builder};
use super::choice::{Alternative, Choice, ChoicePart};
use super::file::{BlockEntry, ChoiceEntry, PropertyEntry};
use super::ids::{BlockId, NameId};
use super::meaning::Meaning;
use super::multiplicity::Multiplicity;
use super::types::{Content, Property, Xml};
use crate::support::diagnostic::{Code, Source, suggest};
use std::sync::Arc;

impl Builder {
    /// A property that has no name yet.
    fn property(&mut self, source: &Arc<Source>, name: &str, entry: &PropertyEntry) -> Property {
        let content = match (&entry.contains, &entry.refers, &entry.value) {
            (Some(blocks), None, None) if blocks.contains('|') => {
                Content::Contains(self.object_type(source, blocks))
            }
            (Some(block), None, None) => {
                Content::Contains(self.block(source, block).unwrap_or(BlockId(0)))
            }
            (None, Some(target), None) => Content::Refers(self.object_type(source, target)),
            (None, None, Some(value)) => self
                .model
                .value_type(value)
                .map(Content::Value)
                .unwrap_or_else(|| {
                    self.unknown(source, value);
                    Content::Refers(BlockId(0))
                }),
            _ => {
                let help = "give one of `contains`, `refers`, `value` and `choice`";
                self.fail(
                    source,
                    name,
                    Code::BadSpec,
                    format!("`{name}` has no single type"),
                    help,
                );
                Content::Refers(BlockId(0))
            }
        };
        let item = entry.item.clone().or_else(|| match content {
            Content::Contains(block) | Content::Refers(block) if !self.model.is_select(block) => {
                Some(self.model[block].name.clone())
            }
            _ => None,
        });
        Property {
            name: name.to_owned(),
            id: NameId(0),
            content,
            multiplicity: entry.multiplicity,
            repeats: entry.repeats,
            xml: entry.xml,
            xml_name: xml_name(name, entry),
            item,
            least: entry.least,
            choice: None,
            meaning: Meaning::Other,
        }
    }

    pub fn register(&mut self, mut property: Property) -> u16 {
        let next = NameId(self.model.names.len() as u16);
        property.id = self
            .model
            .names
            .get(&property.name)
            .copied()
            .unwrap_or(next);
        if property.id == next {
            self.model.names.insert(property.name.clone(), next);
        }
        self.model.properties.push(property);
        (self.model.properties.len() - 1) as u16
    }

    /// Adds the property of an entry to a list, or for a choice all its parts.
    pub fn add_property(
        &mut self,
        source: &Arc<Source>,
        name: &str,
        entry: &PropertyEntry,
        all: &mut Vec<u16>,
    ) {
        let Some(written) = &entry.choice else {
            let property = self.property(source, name, entry);
            return all.push(self.register(property));
        };
        let Some((choice, parts)) = self.choices.get(written).cloned() else {
            let help = suggest(written, self.choices.keys(), "declare it under `choices`");
            return self.fail(
                source,
                written,
                Code::UnknownBlock,
                format!("the model has no choice `{written}`"),
                help,
            );
        };
        let (bounds, count) = (entry.multiplicity, parts.len());
        let picks = Multiplicity {
            min: bounds.min.max(entry.least).max(1),
            max: bounds.max,
        };
        let is_required = bounds.min > 0;
        for (part, mut property) in (0..).zip(parts) {
            let own = &self.model.choices[usize::from(choice)];
            if own.of_part(part).next().is_some() {
                let is_many = picks.is_many() || own.picks(part, 2) == 1;
                property.multiplicity = Multiplicity {
                    min: u32::from(is_required && count == 1 && !own.may_be_empty),
                    max: if is_many { u32::MAX } else { 1 },
                };
                property.repeats = entry.repeats;
            } else {
                property.multiplicity = Multiplicity {
                    min: u32::from(is_required).min(property.multiplicity.min),
                    max: 1,
                };
            }
            property.name.insert_str(0, name);
            (property.xml, property.xml_name) = (Xml::Chosen, xml_name(name, entry));
            property.choice = Some(ChoicePart {
                choice,
                part,
                picks,
                is_required,
            });
            all.push(self.register(property));
        }
    }

    /// The first part has the name of the property. Another adds `As` and its element, or the key of its attribute.
    pub fn add_choice(&mut self, source: &Arc<Source>, name: &str, entry: &ChoiceEntry) {
        let (mut choice, mut parts) = (Choice::default(), Vec::<Property>::new());
        let suffix = |parts: &[Property], element: &str| match parts {
            [] => String::new(),
            _ => format!("As{}", with_first(element, char::to_ascii_uppercase)),
        };
        for (written, is_reference) in [(&entry.refers, true), (&entry.contains, false)] {
            let Some(written) = written else { continue };
            let blocks = self.alternatives(source, written);
            choice
                .alternatives
                .extend(blocks.iter().map(|&block| Alternative {
                    name: self.model[block].name.clone(),
                    part: parts.len() as u8,
                    block: Some(block),
                    occurs: Multiplicity::ONE,
                    is_set: false,
                }));
            let (own, is_untyped) = (Some(written.clone()), self.model.has_untyped_references);
            let part = match is_reference {
                true => PropertyEntry {
                    refers: own,
                    ..PropertyEntry::default()
                },
                false => PropertyEntry {
                    contains: own,
                    ..PropertyEntry::default()
                },
            };
            let mut part = self.property(source, name, &part);
            if is_reference && is_untyped {
                part.content = Content::Refers(self.model.any());
            }
            part.name = suffix(&parts, if blocks.len() == 1 { written } else { "Object" });
            parts.push(part);
        }
        for (element, written) in &entry.elements {
            let mut part = self.property(source, element, written);
            let block = match part.content {
                Content::Contains(block) | Content::Refers(block) => Some(block),
                Content::Value(_) => None,
            };
            for (name, is_set) in [(element, false)]
                .into_iter()
                .chain(written.set.iter().map(|set| (set, true)))
            {
                let (part, occurs) = (parts.len() as u8, written.multiplicity);
                choice.alternatives.push(Alternative {
                    name: name.clone(),
                    part,
                    block,
                    occurs,
                    is_set,
                });
            }
            (part.name, part.item) = (suffix(&parts, element), Some(element.clone()));
            parts.push(part);
        }
        for (key, written) in &entry.attributes {
            let mut part = self.property(source, key, written);
            choice.attributes.push((
                written.xml_name.as_ref().unwrap_or(key).clone(),
                parts.len() as u8,
            ));
            part.name = if parts.is_empty() {
                String::new()
            } else {
                with_first(key, char::to_ascii_uppercase)
            };
            parts.push(part);
        }
        if !(1..usize::from(u8::MAX)).contains(&parts.len()) {
            let message = format!("the choice `{name}` has no alternatives, or too many");
            return self.fail(
                source,
                name,
                Code::BadSpec,
                message,
                "give it `refers`, `contains` or some `elements`",
            );
        }
        choice.part_count = parts.len() as u8;
        choice.may_be_empty =
            entry.may_be_empty || choice.alternatives.iter().any(|own| own.occurs.min == 0);
        self.choices
            .insert(name.to_owned(), (self.model.choices.len() as u16, parts));
        self.model.choices.push(choice);
    }

    /// The property that holds any number of a block, and is named after it.
    fn add_holding(&mut self, source: &Arc<Source>, block: &str, all: &mut Vec<u16>) {
        if let Some(known) = self.shared.get(block) {
            return all.extend(known);
        }
        let entry = PropertyEntry {
            contains: Some(block.to_owned()),
            multiplicity: Multiplicity::ANY,
            xml_name: Some(block.to_owned()),
            ..Default::default()
        };
        self.add_property(
            source,
            &with_first(block, char::to_ascii_lowercase),
            &entry,
            all,
        );
        self.shared
            .insert(block.to_owned(), all[all.len() - 1..].to_vec());
    }

    pub fn own_properties(&mut self, source: &Arc<Source>, entry: &BlockEntry) -> Vec<u16> {
        let mut own = Vec::new();
        for word in entry.common.split_ascii_whitespace() {
            match self.shared.get(word) {
                Some(properties) => own.extend(properties),
                None => self.fail(
                    source,
                    word,
                    Code::UnknownProperty,
                    format!("no common property is named `{word}`"),
                    "declare it under `common`",
                ),
            }
        }
        for (name, property) in &entry.properties {
            self.add_property(source, name, property, &mut own);
        }
        let mut name = String::new();
        for word in entry.assignments.split_ascii_whitespace() {
            name.clear();
            name.extend([word, ASSIGNMENT]);
            self.add_holding(source, &name, &mut own);
        }
        for block in entry.holds.split_ascii_whitespace() {
            self.add_holding(source, block, &mut own);
        }
        own
    }
}

pub fn xml_name(name: &str, entry: &PropertyEntry) -> String {
    entry.xml_name.clone().unwrap_or_else(|| match entry.xml {
        Xml::Attribute => name.to_owned(),
        _ => with_first(name, char::to_ascii_uppercase),
    })
}

fn with_first(name: &str, change: fn(&char) -> char) -> String {
    name.chars()
        .take(1)
        .map(|first| change(&first))
        .chain(name.chars().skip(1))
        .collect()
}
