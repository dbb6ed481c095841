//! An element that holds a choice among references, values and objects, and perhaps attributes of its own.
//!
//! A property holds one sort of thing, so a choice becomes several properties that follow each other: its parts.

use super::ids::BlockId;
use super::multiplicity::Multiplicity;

#[derive(Debug, Default)]
pub struct Choice {
    pub alternatives: Vec<Alternative>,
    /// The name of each attribute in XML, and its part.
    pub attributes: Vec<(String, u8)>,
    pub part_count: u8,
    pub may_be_empty: bool,
}

/// An element that may be chosen.
#[derive(Debug)]
pub struct Alternative {
    pub name: String,
    pub part: u8,
    /// The block that it holds or refers to.
    pub block: Option<BlockId>,
    /// How many of it in a row count as choosing it once.
    pub occurs: Multiplicity,
    /// Whether it stands around two or more values of its part.
    pub is_set: bool,
}

/// A property's place in a choice.
#[derive(Debug, Clone, Copy)]
pub struct ChoicePart {
    pub(super) choice: u16,
    pub part: u8,
    /// How many times an alternative is chosen, where the element stands.
    pub picks: Multiplicity,
    /// Whether the element must stand.
    pub is_required: bool,
}

impl Choice {
    pub fn of_part(&self, part: u8) -> impl Iterator<Item = &Alternative> {
        self.alternatives.iter().filter(move |own| own.part == part)
    }

    /// How many times some values of a part choose an alternative.
    pub fn picks(&self, part: u8, count: usize) -> usize {
        let most = |own: &Alternative| if own.is_set { u32::MAX } else { own.occurs.max };
        self.of_part(part)
            .map(most)
            .max()
            .map_or(0, |most| count.div_ceil(most as usize))
    }
}
