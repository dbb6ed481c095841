//! Model files to a [`Model`].

use super::file::{BlockEntry, ModelFile, PropertyEntry};
use super::multiplicity::Multiplicity;
use super::types::{
    Block, BlockId, Content, Index, Model, NameId, Property, TermKind, ValueType, Xml,
};
use crate::support::diagnostic::{Code, Diagnostic, Source, spell_loop, suggest};
use crate::support::text::yaml;
use crate::support::{loops, parallel};
use foldhash::HashMap;
use indexmap::IndexMap;
use std::sync::Arc;

/// `assignments: X` is short for holding `XAssignment`, and makes the block a member of `XAssignmentSelect`.
const ASSIGNMENT: &str = "Assignment";
const SELECT: &str = "Select";
const ANY: &str = "Any";

/// Builds the model. A later file takes the place of an earlier one with the same `model` name.
pub fn build(sources: &[Arc<Source>]) -> Result<Model, Vec<Diagnostic>> {
    let (mut files, mut errors) = (IndexMap::new(), Vec::new());
    // Parsing the model is most of what a small run does.
    for (source, parsed) in
        sources
            .iter()
            .zip(parallel::map(sources, true, yaml::deserialize::<ModelFile>))
    {
        match parsed {
            Ok(file) => _ = files.insert(file.model.clone(), (source, file)),
            Err(error) => errors.push(error),
        }
    }
    let mut builder = Builder {
        model: Model::default(),
        shared: HashMap::default(),
        errors,
    };
    let mut files: Vec<_> = files.into_values().collect();
    let stages = [Builder::declare, Builder::link, Builder::fill];
    for stage in stages {
        if builder.errors.is_empty() {
            stage(&mut builder, &mut files);
        }
    }
    if builder.errors.is_empty() {
        Ok(builder.model)
    } else {
        Err(builder.errors)
    }
}

type Files<'s> = [(&'s Arc<Source>, ModelFile)];

struct Builder {
    model: Model,
    /// The properties that many blocks have, by the word that stands for each.
    shared: HashMap<String, u16>,
    errors: Vec<Diagnostic>,
}

impl Builder {
    /// Reports at the first place where the file has the word, since serde keeps no positions.
    fn fail(
        &mut self,
        source: &Arc<Source>,
        word: &str,
        code: Code,
        message: String,
        help: impl Into<String>,
    ) {
        let whole = |&(at, _): &(usize, &str)| {
            !source.text[at + word.len()..].starts_with(char::is_alphanumeric)
        };
        let at = source
            .text
            .match_indices(word)
            .find(whole)
            .map_or(0, |found| found.0);
        self.errors
            .push(Diagnostic::new(code, message, help).at(&source.span(at..at + word.len())));
    }

    fn unknown(&mut self, source: &Arc<Source>, name: &str) {
        let help = suggest(name, self.model.type_names(), "declare it under `blocks`");
        self.fail(
            source,
            name,
            Code::UnknownBlock,
            format!("the model has no `{name}`"),
            help,
        );
    }

    fn declare(&mut self, files: &mut Files) {
        for (source, file) in files.iter_mut() {
            if let Some(namespaces) = file.namespaces.take() {
                self.model.namespaces = namespaces;
                self.model.context = file.model.split('/').next().unwrap_or_default().to_owned();
            }
            for (name, entry) in file.value_types.drain(..) {
                let constraints = entry.constraints.into_iter().collect();
                self.model.value_types.push(ValueType {
                    name,
                    source: source.clone(),
                    base: entry.base,
                    description: entry.description,
                    constraints,
                });
            }
            for (name, entry) in &mut file.blocks {
                let id = BlockId(self.model.types.len() as u16);
                if self.model.blocks_by_name.insert(name.clone(), id).is_some()
                    || id.0 > i16::MAX as u16 / 4
                {
                    self.fail(
                        source,
                        name,
                        Code::RepeatedName,
                        format!("the block `{name}` is declared twice, or is one too many"),
                        "remove one",
                    );
                }
                entry
                    .stands_for
                    .iter()
                    .for_each(|&kind| self.model.term_blocks[kind as usize] = Some(id));
                self.model.types.push(Block {
                    name: name.clone(),
                    source: Some(source.clone()),
                    is_abstract: entry.r#abstract,
                    root: entry.root,
                    stands_for: entry.stands_for,
                    constraints: entry.constraints.drain(..).collect(),
                    ..Block::default()
                });
            }
        }
        self.model.block_count = self.model.types.len();
    }

    /// Parents and selects.
    fn link(&mut self, files: &mut Files) {
        self.add_select(ANY, self.model.blocks().collect(), true);
        let mut holders = IndexMap::<&str, Vec<BlockId>, foldhash::fast::RandomState>::default();
        for (block, (source, entry)) in self.model.blocks().zip(block_entries(files)) {
            self.model.types[block.0 as usize].parent = entry
                .extends
                .as_ref()
                .and_then(|parent| self.block(source, parent));
            entry
                .assignments
                .split_ascii_whitespace()
                .for_each(|word| holders.entry(word).or_default().push(block));
        }
        for (source, file) in files.iter() {
            for (name, members) in &file.selects {
                let members = self.alternatives(source, members);
                self.add_select(name, members, true);
            }
        }
        for (word, members) in holders {
            let name = format!("{word}{ASSIGNMENT}{SELECT}");
            if !self.model.selects_by_name.contains_key(&name) {
                self.add_select(&name, members, true);
            }
        }
        let edges = self
            .model
            .blocks()
            .filter_map(|block| Some((block.0.into(), self.model[block].parent?.0.into())));
        for members in loops::find(edges) {
            let Block {
                name,
                source: Some(source),
                ..
            } = &self.model.types[members[0]]
            else {
                continue;
            };
            let message = format!(
                "blocks extend each other: {}",
                spell_loop(&members, |&at| self.model.types[at].name.clone())
            );
            self.fail(
                &source.clone(),
                &name.clone(),
                Code::ClassCycle,
                message,
                "remove one `extends`",
            );
        }
    }

    fn add_select(&mut self, name: &str, members: Vec<BlockId>, named: bool) -> BlockId {
        let id = BlockId(self.model.types.len() as u16);
        self.model.types.push(Block {
            name: name.to_owned(),
            members,
            ..Block::default()
        });
        if named {
            self.model.selects_by_name.insert(name.to_owned(), id);
        }
        id
    }

    fn block(&mut self, source: &Arc<Source>, name: &str) -> Option<BlockId> {
        let found = self.model.blocks_by_name.get(name).copied();
        if found.is_none() {
            self.unknown(source, name);
        }
        found
    }

    fn alternatives(&mut self, source: &Arc<Source>, written: &str) -> Vec<BlockId> {
        if written == ANY {
            return vec![self.model.any()];
        }
        written
            .split('|')
            .filter_map(|name| self.block(source, name.trim()))
            .collect()
    }

    fn object_type(&mut self, source: &Arc<Source>, written: &str) -> BlockId {
        self.model.object_type(written).unwrap_or_else(|| {
            let members = self.alternatives(source, written);
            self.add_select(written, members, false)
        })
    }

    fn add_property(&mut self, source: &Arc<Source>, name: &str, entry: &PropertyEntry) -> u16 {
        let content = match (&entry.contains, &entry.refers, &entry.value) {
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
                self.fail(
                    source,
                    name,
                    Code::BadSpec,
                    format!("`{name}` has no single type"),
                    "give one of `contains`, `refers` and `value`",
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
        let xml_name = entry.xml_name.clone().unwrap_or_else(|| match entry.xml {
            Xml::Attribute => name.to_owned(),
            _ => with_first(name, char::to_ascii_uppercase),
        });
        let next = NameId(self.model.names.len() as u16);
        let id = *self.model.names.entry(name.to_owned()).or_insert(next);
        let PropertyEntry {
            multiplicity,
            repeats,
            xml,
            ..
        } = *entry;
        self.model.properties.push(Property {
            name: name.to_owned(),
            id,
            content,
            multiplicity,
            repeats,
            xml,
            xml_name,
            item,
        });
        self.model.properties.len() as u16 - 1
    }

    /// The property that holds any number of a block, and is named after it.
    fn holding(&mut self, source: &Arc<Source>, block: &str) -> u16 {
        self.shared.get(block).copied().unwrap_or_else(|| {
            let entry = PropertyEntry {
                contains: Some(block.to_owned()),
                multiplicity: Multiplicity::ANY,
                ..Default::default()
            };
            let property =
                self.add_property(source, &with_first(block, char::to_ascii_lowercase), &entry);
            *self.shared.entry(block.to_owned()).or_insert(property)
        })
    }

    fn own_properties(&mut self, source: &Arc<Source>, entry: &BlockEntry) -> Vec<u16> {
        let mut own = Vec::new();
        for word in entry.common.split_ascii_whitespace() {
            match self.shared.get(word) {
                Some(&property) => own.push(property),
                None => self.fail(
                    source,
                    word,
                    Code::UnknownProperty,
                    format!("no common property is named `{word}`"),
                    "declare it under `common`",
                ),
            }
        }
        own.extend(
            entry
                .properties
                .iter()
                .map(|(name, property)| self.add_property(source, name, property)),
        );
        let mut name = String::new();
        for word in entry.assignments.split_ascii_whitespace() {
            name.clear();
            name.extend([word, ASSIGNMENT]);
            own.push(self.holding(source, &name));
        }
        own.extend(
            entry
                .holds
                .split_ascii_whitespace()
                .map(|block| self.holding(source, block)),
        );
        own
    }

    /// Properties, and the tables that make look-ups constant.
    fn fill(&mut self, files: &mut Files) {
        for (source, file) in files.iter() {
            for (name, entry) in &file.common {
                let property = self.add_property(source, name, entry);
                self.shared.insert(name.clone(), property);
            }
        }
        let entries: Vec<_> = block_entries(files).collect();
        let own: Vec<_> = entries
            .iter()
            .map(|(source, entry)| self.own_properties(source, entry))
            .collect();
        let names = self.model.names.len();
        self.model.indexes = vec![Index::MAX; names * entries.len()];
        for (block, (source, entry)) in self.model.blocks().zip(&entries) {
            let lineage: Vec<_> = self
                .model
                .lineage(block)
                .map(|ancestor| ancestor.0 as usize)
                .collect();
            let all: Vec<u16> = lineage
                .iter()
                .rev()
                .flat_map(|&ancestor| &own[ancestor])
                .copied()
                .collect();
            let (mut required, mut always, mut primary) = (Vec::new(), Vec::new(), None);
            for (index, property) in
                (0..Index::MAX).zip(all.iter().map(|&at| &self.model.properties[at as usize]))
            {
                self.model.indexes[block.0 as usize * names + property.id.0 as usize] = index;
                required.extend((property.multiplicity.min > 0).then_some(index));
                always.extend((property.xml == Xml::WrappedAlways).then_some(index));
                primary =
                    primary.or((entry.primary.as_ref() == Some(&property.name)).then_some(index));
            }
            if all.len() >= Index::MAX as usize
                || (primary.is_none() && (entry.primary.is_some() || entry.stands_for.is_some()))
            {
                let name = self.model[block].name.clone();
                let message = format!(
                    "`{name}` has over {} properties, or lacks its primary one",
                    Index::MAX - 1
                );
                self.fail(
                    source,
                    &name,
                    Code::BadSpec,
                    message,
                    "correct its properties",
                );
            }
            let owner = lineage
                .iter()
                .find_map(|&ancestor| entries[ancestor].1.owner.first())
                .map(|(name, owner)| {
                    let holders = lineage
                        .iter()
                        .filter(|_| owner == ANY)
                        .find_map(|&ancestor| {
                            self.model
                                .selects_by_name
                                .get(&format!("{}{SELECT}", self.model.types[ancestor].name))
                                .copied()
                        });
                    (
                        name.clone(),
                        holders.unwrap_or_else(|| self.object_type(source, owner)),
                    )
                });
            let needs_several = all
                .iter()
                .any(|&at| self.model.properties[at as usize].multiplicity.min > 1);
            let target = &mut self.model.types[block.0 as usize];
            target.always = always;
            target.needs_several = needs_several;
            target.inherited = all.len() - own[block.0 as usize].len();
            (
                target.properties,
                target.required,
                target.primary,
                target.owner,
            ) = (all, required, primary, owner);
        }
        self.model.conforming = conformance(&self.model);
        for at in 0..self.model.types.len() {
            let takes = |kind| self.model.term_block(BlockId(at as u16), kind).is_some();
            self.model.types[at].takes_terms =
                takes(TermKind::Class) || takes(TermKind::Individual);
        }
    }
}

fn block_entries<'f>(files: &'f Files) -> impl Iterator<Item = (&'f Arc<Source>, &'f BlockEntry)> {
    files
        .iter()
        .flat_map(|(source, file)| file.blocks.values().map(move |entry| (*source, entry)))
}

fn conformance(model: &Model) -> Vec<u64> {
    let words = model.block_count.div_ceil(64);
    let mut bits = vec![0; words * model.types.len()];
    for block in model.blocks() {
        model.lineage(block).for_each(|ancestor| {
            bits[ancestor.0 as usize * words + block.0 as usize / 64] |= 1 << (block.0 % 64)
        });
    }
    for (at, select) in model.types.iter().enumerate() {
        for member in &select.members {
            (0..words)
                .for_each(|word| bits[at * words + word] |= bits[member.0 as usize * words + word]);
        }
    }
    bits
}

fn with_first(name: &str, change: fn(&char) -> char) -> String {
    name.chars()
        .take(1)
        .map(|first| change(&first))
        .chain(name.chars().skip(1))
        .collect()
}
