//! The model, as the engine holds it.

use super::multiplicity::Multiplicity;
use crate::support::diagnostic::Source;
use foldhash::HashMap;
use serde::Deserialize;
use std::sync::Arc;

use super::choice::{Choice, ChoicePart};
use super::header::HeaderFields;
use super::ids::{BlockId, Index, NameId, ValueTypeId};
use super::meaning::{Meaning, Purpose};

#[derive(Debug, Default)]
pub struct Block {
    pub name: String,
    /// The model file that declares it.
    pub source: Option<Arc<Source>>,
    pub parent: Option<BlockId>,
    pub is_abstract: bool,
    /// Whether it may stand directly in the data container.
    pub root: bool,
    /// The ancestor whose name its element has there, if it does not have its own.
    pub element: Option<BlockId>,
    /// Whether it is only an element around values, with no uid.
    pub is_plain: bool,
    /// For a stand-in for an object of another file, the property that names that object's block.
    pub external: Option<Index>,
    /// What its owner turns into by holding it, if that owner is of the parent of this block.
    pub owner_becomes: Option<BlockId>,
    /// Whether its parent turns into it so.
    pub is_promotion: bool,
    pub purpose: Purpose,
    /// The property that is the text of its element.
    pub text: Option<Index>,
    /// Whether some property is part of a choice, or has a wrapper that may not be empty.
    pub has_choices: bool,
    /// For a select, its alternatives.
    pub members: Vec<BlockId>,
    pub(super) properties: Vec<u16>,
    /// How many of the properties come from the parent.
    pub inherited: usize,
    pub required: Vec<Index>,
    /// Whether one value is too few for some property.
    pub needs_several: bool,
    /// The properties whose wrapper stands even when it is empty.
    pub always: Vec<Index>,
    /// The name of the way back to the object that contains this one, and that object's type.
    pub owner: Option<(String, BlockId)>,
    pub primary: Option<Index>,
    pub stands_for: Option<TermKind>,
    pub(super) takes_terms: bool,
    /// Names and OCL.
    pub constraints: Vec<(String, String)>,
}

#[derive(Debug, Clone)]
pub struct Property {
    pub name: String,
    pub id: NameId,
    pub content: Content,
    pub multiplicity: Multiplicity,
    /// Whether equal values may stand twice, as coordinates do.
    pub repeats: bool,
    pub xml: Xml,
    pub xml_name: String,
    /// The element of each value inside a wrapper. Without one, it is named after the block of the value.
    pub item: Option<String>,
    /// How many values its wrapper must hold, where it stands.
    pub least: u32,
    pub choice: Option<ChoicePart>,
    pub meaning: Meaning,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Value(ValueTypeId),
    Contains(BlockId),
    Refers(BlockId),
}

/// How a property is written in XML.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Xml {
    #[default]
    Element,
    Wrapped,
    /// The wrapper stands even when it is empty.
    WrappedAlways,
    Attribute,
    Text,
    /// As its choice says.
    #[serde(skip)]
    Chosen,
}

#[derive(Debug)]
pub struct ValueType {
    pub name: String,
    pub source: Arc<Source>,
    pub base: Base,
    /// Whether a date may have any form that XML Schema allows.
    pub any_form: bool,
    pub description: Option<String>,
    pub constraints: Vec<(String, String)>,
}

/// What a value type is made of, which decides how data is read as it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Base {
    String,
    /// Text that names something, so it cannot be blank.
    Name,
    DateTime,
    Integer,
    Real,
    Boolean,
}

/// The two things that reference data declares.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TermKind {
    Class,
    Individual,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Namespaces {
    pub envelope: String,
    pub blocks: String,
    pub container: String,
    /// That of the root element, if it is not the envelope's.
    pub root: Option<String>,
}

#[derive(Debug, Default)]
pub struct Model {
    /// What `--model` and specs call it.
    pub name: String,
    pub header: HeaderFields,
    /// Whether any class may be given where an individual is wanted.
    pub has_classes_as_individuals: bool,
    /// Whether every object must have a uid.
    pub needs_uids: bool,
    /// Whether the names of the alternatives of a choice say nothing of what they may refer to.
    pub has_untyped_references: bool,
    /// The endings of the classes that make a description a name.
    pub name_classes: Vec<String>,
    pub(super) choices: Vec<Choice>,
    /// The context that may be written before a block's name.
    pub context: String,
    pub namespaces: Namespaces,
    pub value_types: Vec<ValueType>,
    /// Blocks, then selects.
    pub(super) types: Vec<Block>,
    pub(super) block_count: usize,
    pub(super) blocks_by_name: HashMap<String, BlockId>,
    pub(super) selects_by_name: HashMap<String, BlockId>,
    pub(super) properties: Vec<Property>,
    pub(super) names: HashMap<String, NameId>,
    /// For each block and name, the index of the property, or `Index::MAX`.
    pub(super) indexes: Vec<Index>,
    /// For each type, a bit for each block that conforms to it.
    pub(super) conforming: Vec<u64>,
    /// The blocks that stand for classes and for individuals.
    pub(super) term_blocks: [Option<BlockId>; 2],
}

impl std::ops::Index<BlockId> for Model {
    type Output = Block;

    #[inline]
    fn index(&self, block: BlockId) -> &Block {
        &self.types[block.0 as usize]
    }
}

impl std::ops::Index<ValueTypeId> for Model {
    type Output = ValueType;

    #[inline]
    fn index(&self, value_type: ValueTypeId) -> &ValueType {
        &self.value_types[value_type.0 as usize]
    }
}

impl Property {
    /// Whether it has an element in its object's, of which no earlier property is a part.
    pub fn starts_element(&self) -> bool {
        !matches!(self.xml, Xml::Attribute | Xml::Text)
            && self.choice.is_none_or(|own| own.part == 0)
    }

    pub fn contains(&self) -> bool {
        matches!(self.content, Content::Contains(_))
    }
}

impl Model {
    pub fn choice(&self, part: ChoicePart) -> &Choice {
        &self.choices[usize::from(part.choice)]
    }

    /// The block as a template makes it, before it has turned into a narrower one by what it holds.
    #[inline]
    pub fn unpromoted(&self, block: BlockId) -> BlockId {
        self[block]
            .parent
            .filter(|_| self[block].is_promotion)
            .unwrap_or(block)
    }

    /// The namespace of the root element.
    pub fn root_namespace(&self) -> &str {
        self.namespaces
            .root
            .as_ref()
            .unwrap_or(&self.namespaces.envelope)
    }

    /// How many names of properties it has.
    pub fn name_count(&self) -> usize {
        self.names.len()
    }

    pub fn block_count(&self) -> usize {
        self.block_count
    }

    pub fn blocks(&self) -> impl Iterator<Item = BlockId> + use<> {
        (0..self.block_count as u16).map(BlockId)
    }

    /// The selects that have a name.
    pub fn selects(&self) -> impl Iterator<Item = BlockId> {
        (self.block_count..self.types.len())
            .map(|at| BlockId(at as u16))
            .filter(|&id| self.selects_by_name.contains_key(&self[id].name))
    }

    pub fn is_select(&self, block: BlockId) -> bool {
        block.0 as usize >= self.block_count
    }

    /// The name without the model's context, if it has that one.
    pub fn local<'n>(&self, name: &'n str) -> &'n str {
        name.strip_prefix(&self.context)
            .and_then(|rest| rest.strip_prefix(':'))
            .map_or(name, |rest| rest.trim_start_matches(':'))
    }

    pub fn block(&self, name: &str) -> Option<BlockId> {
        self.blocks_by_name.get(self.local(name)).copied()
    }

    /// A select, or else a block.
    pub fn object_type(&self, name: &str) -> Option<BlockId> {
        self.selects_by_name
            .get(self.local(name))
            .copied()
            .or_else(|| self.block(name))
    }

    pub fn value_type(&self, name: &str) -> Option<ValueTypeId> {
        self.value_types
            .iter()
            .position(|known| known.name == self.local(name))
            .map(|at| ValueTypeId(at as u16))
    }

    pub fn type_names(&self) -> impl Iterator<Item = &str> {
        let objects = self
            .blocks()
            .chain(self.selects())
            .map(|block| self[block].name.as_str());
        objects.chain(self.value_types.iter().map(|known| known.name.as_str()))
    }

    /// Whether an object of `block` may stand where `wanted` is.
    #[inline]
    pub fn is(&self, block: BlockId, wanted: BlockId) -> bool {
        let word = self.conforming
            [wanted.0 as usize * self.block_count.div_ceil(64) + block.0 as usize / 64];
        word >> (block.0 % 64) & 1 == 1
    }

    fn bits(&self, of: BlockId) -> &[u64] {
        let words = self.block_count.div_ceil(64);
        &self.conforming[of.0 as usize * words..][..words]
    }

    /// Whether every object of one type is of the other.
    pub fn conforms(&self, given: BlockId, wanted: BlockId) -> bool {
        self.bits(given)
            .iter()
            .zip(self.bits(wanted))
            .all(|(given, wanted)| given & !wanted == 0)
    }

    /// Whether some object may be of both types.
    pub fn overlaps(&self, one: BlockId, other: BlockId) -> bool {
        self.bits(one)
            .iter()
            .zip(self.bits(other))
            .any(|(one, other)| one & other != 0)
    }

    /// The most specific type that both conform to: a shared ancestor, or else the select of all blocks.
    pub fn common(&self, one: BlockId, other: BlockId) -> BlockId {
        self.lineage(one)
            .find(|&ancestor| self.conforms(other, ancestor))
            .unwrap_or(self.any())
    }

    /// The select of all blocks.
    pub fn any(&self) -> BlockId {
        BlockId(self.block_count as u16)
    }

    /// The block, its parent, and so on.
    pub fn lineage(&self, block: BlockId) -> impl Iterator<Item = BlockId> {
        std::iter::successors(Some(block), |&block| self[block].parent)
    }

    pub fn properties(&self, block: BlockId) -> impl ExactSizeIterator<Item = (Index, &Property)> {
        self[block]
            .properties
            .iter()
            .enumerate()
            .map(|(index, &at)| (index as Index, &self.properties[at as usize]))
    }

    #[inline]
    pub fn property(&self, block: BlockId, index: Index) -> &Property {
        &self.properties[self[block].properties[index as usize] as usize]
    }

    #[inline]
    pub fn index_of(&self, block: BlockId, name: NameId) -> Option<Index> {
        Some(self.indexes[block.0 as usize * self.names.len() + name.0 as usize])
            .filter(|&index| index != Index::MAX)
    }

    /// A property of a block; of a select, that of the first alternative that has it.
    pub fn find_property(&self, of: BlockId, name: &str) -> Option<&Property> {
        if self.is_select(of) {
            return self[of]
                .members
                .iter()
                .find_map(|&member| self.find_property(member, name));
        }
        Some(self.property(of, self.index_of(of, *self.names.get(name)?)?))
    }

    pub fn property_names(&self, of: BlockId) -> Vec<String> {
        if !self.is_select(of) {
            return self
                .properties(of)
                .map(|(_, property)| property.name.clone())
                .collect();
        }
        let all: indexmap::IndexSet<_> = self[of]
            .members
            .iter()
            .flat_map(|&member| self.property_names(member))
            .collect();
        all.into_iter().collect()
    }

    /// The block that a class or an individual becomes, if `wanted` names it outright.
    pub fn term_block(&self, wanted: BlockId, kind: TermKind) -> Option<BlockId> {
        self.term_blocks[kind as usize].filter(|&block| {
            wanted == block || (wanted != self.any() && self[wanted].members.contains(&block))
        })
    }

    pub fn block_for(&self, kind: TermKind) -> Option<BlockId> {
        self.term_blocks[kind as usize]
    }

    /// Whether text that is given for this type names a class or an individual.
    #[inline]
    pub fn takes_terms(&self, wanted: BlockId) -> bool {
        self[wanted].takes_terms
    }
}
