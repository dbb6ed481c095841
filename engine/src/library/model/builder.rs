//! A model on its way to being built, and the names of its types.

use super::ids::BlockId;
use super::types::{Block, Model, Property};
use crate::support::diagnostic::{Code, Diagnostic, Source, suggest};
use foldhash::HashMap;
use std::sync::Arc;

/// `assignments: X` is short for holding `XAssignment`, and makes the block a member of `XAssignmentSelect`.
pub const ASSIGNMENT: &str = "Assignment";
pub const SELECT: &str = "Select";
pub const ANY: &str = "Any";

#[derive(Default)]
pub struct Builder {
    pub model: Model,
    /// The properties that many blocks have, by the word that stands for each.
    pub shared: HashMap<String, Vec<u16>>,
    /// The number of each choice, and its parts, each named by what follows the name of the property.
    pub choices: HashMap<String, (u16, Vec<Property>)>,
    pub errors: Vec<Diagnostic>,
}

impl Builder {
    /// Reports at the first place where the file has the word, since serde keeps no positions.
    pub fn fail(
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

    pub fn unknown(&mut self, source: &Arc<Source>, name: &str) {
        let help = suggest(name, self.model.type_names(), "declare it under `blocks`");
        self.fail(
            source,
            name,
            Code::UnknownBlock,
            format!("the model has no `{name}`"),
            help,
        );
    }

    pub fn add_select(&mut self, name: &str, members: Vec<BlockId>, named: bool) -> BlockId {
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

    pub fn block(&mut self, source: &Arc<Source>, name: &str) -> Option<BlockId> {
        let found = self.model.blocks_by_name.get(name).copied();
        if found.is_none() {
            self.unknown(source, name);
        }
        found
    }

    pub fn alternatives(&mut self, source: &Arc<Source>, written: &str) -> Vec<BlockId> {
        if written == ANY {
            return vec![self.model.any()];
        }
        written
            .split('|')
            .filter_map(|name| self.block(source, name.trim()))
            .collect()
    }

    pub fn object_type(&mut self, source: &Arc<Source>, written: &str) -> BlockId {
        self.model.object_type(written).unwrap_or_else(|| {
            let members = self.alternatives(source, written);
            self.add_select(written, members, false)
        })
    }
}
