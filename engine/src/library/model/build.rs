//! Model files to a [`Model`].

use super::builder::{ANY, ASSIGNMENT, Builder, SELECT};
use super::file::{BlockEntry, ModelFile};
use super::ids::{BlockId, Index};
use super::meaning::Reading;
use super::properties::xml_name;
use super::types::{Block, Content, Model, TermKind, ValueType, Xml};
use crate::support::diagnostic::{Code, Diagnostic, Source, spell_loop};
use crate::support::loops;
use indexmap::IndexMap;
use std::sync::Arc;

/// Builds the model. A later file takes the place of an earlier one with the same `model` name.
pub fn build(name: &str, sources: &[Arc<Source>]) -> Result<Model, Vec<Diagnostic>> {
    let (mut files, mut errors) = (IndexMap::new(), Vec::new());
    for source in sources {
        match ModelFile::parse(source) {
            Ok(file) => _ = files.insert(file.model.clone(), (source, file)),
            Err(error) => errors.push(error),
        }
    }
    let mut builder = Builder {
        errors,
        ..Builder::default()
    };
    name.clone_into(&mut builder.model.name);
    let mut files: Vec<_> = files.into_values().collect();
    let stages = [
        Builder::amend,
        Builder::declare,
        Builder::link,
        Builder::fill,
        Builder::interpret,
    ];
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

impl Builder {
    fn amend(&mut self, files: &mut Files) {
        for at in 0..files.len() {
            let source = files[at].0;
            for (name, amendment) in std::mem::take(&mut files[at].1.amends) {
                let Some(block) = files
                    .iter_mut()
                    .find_map(|file| file.1.blocks.get_mut(&name))
                else {
                    self.unknown(source, &name);
                    continue;
                };
                for (from, to) in amendment.rename {
                    let Some((index, _, mut property)) = block.properties.shift_remove_full(&from)
                    else {
                        let message = format!("`{name}` has no property `{from}` of its own");
                        self.fail(
                            source,
                            &from,
                            Code::UnknownProperty,
                            message,
                            "name one of its `properties`",
                        );
                        continue;
                    };
                    property.xml_name = Some(xml_name(&from, &property));
                    block.properties.shift_remove(&to);
                    block
                        .properties
                        .shift_insert(index.min(block.properties.len()), to, property);
                }
                block.primary = amendment.primary.or(block.primary.take());
                block.constraints.extend(amendment.constraints);
            }
        }
    }

    fn declare(&mut self, files: &mut Files) {
        for (source, file) in files.iter_mut() {
            if let Some(header) = file.header.take() {
                self.model.header = header;
            }
            self.model.needs_uids |= file.needs_uids;
            self.model.has_classes_as_individuals |= file.classes_as_individuals;
            self.model.has_untyped_references |= file.untyped_references;
            if let Some(namespaces) = file.namespaces.take() {
                self.model.namespaces = namespaces;
                self.model.context = file.model.split('/').next().unwrap_or_default().to_owned();
            }
            for (name, entry) in file.value_types.drain(..) {
                let mut constraints: Vec<_> = entry.constraints.into_iter().collect();
                let mut description = entry.description;
                if !entry.one_of.is_empty() {
                    let literal = |text: &String| {
                        format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"))
                    };
                    let tests: Vec<_> = entry.one_of.iter().map(literal).collect();
                    constraints.push((
                        "oneOf".into(),
                        format!("Set{{{}}}->includes(self)", tests.join(", ")),
                    ));
                    description
                        .get_or_insert_with(|| format!("one of {}", entry.one_of.join(", ")));
                }
                self.model.value_types.push(ValueType {
                    name,
                    source: source.clone(),
                    base: entry.base,
                    any_form: entry.any_form,
                    description,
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
                    is_plain: entry.plain,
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
            let [element, becomes] = [&entry.element, &entry.owner_becomes]
                .map(|name| name.as_ref().and_then(|name| self.block(source, name)));
            let own = &mut self.model.types[block.0 as usize];
            (own.element, own.owner_becomes) = (element, becomes);
            if let Some(becomes) = becomes {
                self.model.types[becomes.0 as usize].is_promotion = true;
            }
            entry
                .assignments
                .split_ascii_whitespace()
                .for_each(|word| holders.entry(word).or_default().push(block));
        }
        for (source, file) in files.iter() {
            let of_choices = file
                .choices
                .iter()
                .filter_map(|(name, choice)| Some((name, choice.refers.as_ref()?)));
            let is_free = |name: &&String| !self.model.blocks_by_name.contains_key(*name);
            let of_choices: Vec<_> = of_choices.filter(|choice| is_free(&choice.0)).collect();
            for (name, members) in of_choices.into_iter().chain(&file.selects) {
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

    /// Gives inherited references the narrower targets that a block asks for.
    fn narrow(&mut self, (source, entry): (&Arc<Source>, &BlockEntry), all: &mut [u16]) {
        for (name, target) in &entry.narrows {
            let is_it = |at: &&mut u16| {
                let property = &self.model.properties[**at as usize];
                property.name == *name && matches!(property.content, Content::Refers(_))
            };
            let Some(at) = all.iter_mut().find(is_it) else {
                let message = format!("there is no reference `{name}` to narrow");
                return self.fail(
                    source,
                    name,
                    Code::UnknownProperty,
                    message,
                    "name one that the block inherits",
                );
            };
            let mut property = self.model.properties[*at as usize].clone();
            property.content = Content::Refers(self.object_type(source, target));
            *at = self.register(property);
        }
    }

    /// Says what each property and block is to a reader.
    fn interpret(&mut self, files: &mut Files) {
        let model = &mut self.model;
        for reading in files.iter_mut().filter_map(|file| file.1.reading.take()) {
            let Reading {
                properties,
                blocks,
                name_classes,
            } = reading;
            let meanings: foldhash::HashMap<_, _> = properties
                .iter()
                .flat_map(|(&meaning, names)| {
                    names
                        .split_ascii_whitespace()
                        .map(move |name| (name, meaning))
                })
                .collect();
            for property in &mut model.properties {
                property.meaning = meanings
                    .get(&*property.xml_name)
                    .copied()
                    .unwrap_or(property.meaning);
            }
            for (purpose, names) in blocks {
                let named: Vec<_> = names
                    .split_ascii_whitespace()
                    .filter_map(|name| model.block(name))
                    .collect();
                for block in model.blocks() {
                    if named.iter().any(|&named| model.is(block, named)) {
                        model.types[block.0 as usize].purpose = purpose;
                    }
                }
            }
            model
                .name_classes
                .extend(name_classes.split_ascii_whitespace().map(str::to_lowercase));
        }
    }

    /// Properties, and the tables that make look-ups constant.
    fn fill(&mut self, files: &mut Files) {
        for (source, file) in files.iter() {
            for (name, entry) in &file.choices {
                self.add_choice(source, name, entry);
            }
        }
        for (source, file) in files.iter() {
            for (name, entry) in &file.common {
                let mut properties = Vec::new();
                self.add_property(source, name, entry, &mut properties);
                self.shared.insert(name.clone(), properties);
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
            let mut all: Vec<u16> = lineage
                .iter()
                .rev()
                .flat_map(|&ancestor| &own[ancestor])
                .copied()
                .collect();
            for &ancestor in lineage.iter().rev() {
                self.narrow(entries[ancestor], &mut all);
            }
            let has_choices = all
                .iter()
                .map(|&at| &self.model.properties[at as usize])
                .any(|property| property.choice.is_some() || property.least > 1);
            let (mut text, mut external) = (None, None);
            let (mut required, mut always, mut primary) = (Vec::new(), Vec::new(), None);
            for (index, property) in
                (0..Index::MAX).zip(all.iter().map(|&at| &self.model.properties[at as usize]))
            {
                self.model.indexes[block.0 as usize * names + property.id.0 as usize] = index;
                required.extend((property.multiplicity.min > 0).then_some(index));
                let must_stand = property
                    .choice
                    .is_some_and(|own| own.is_required && own.part == 0);
                always.extend((must_stand || property.xml == Xml::WrappedAlways).then_some(index));
                text = text.or((property.xml == Xml::Text).then_some(index));
                external =
                    external.or((entry.external.as_ref() == Some(&property.name)).then_some(index));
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
            let becomes = lineage
                .iter()
                .find_map(|&ancestor| self.model.types[ancestor].owner_becomes);
            let target = &mut self.model.types[block.0 as usize];
            (target.has_choices, target.text, target.external) = (has_choices, text, external);
            target.owner_becomes = becomes;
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
        if self.model.properties.len().max(self.model.types.len()) > usize::from(u16::MAX) {
            let help = "a model may have 65,535 of each";
            return self.errors.push(Diagnostic::new(
                Code::Limit,
                "the model has too many properties or types",
                help,
            ));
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
