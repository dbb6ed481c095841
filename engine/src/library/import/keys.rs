//! What the `key` and `keyref` of a schema say of the targets of references.

use super::schema::{Schemas, Tag};
use foldhash::HashMap;
use std::collections::BTreeSet;

type Blocks<'s> = BTreeSet<&'s str>;

#[derive(Default)]
pub struct Keys<'s> {
    /// The blocks that elements of each name hold.
    held: HashMap<&'s str, Blocks<'s>>,
    /// For the last steps of a selector, with the field after them: the step before those, and the targets.
    references: HashMap<String, Vec<(&'s str, Blocks<'s>)>>,
}

/// The steps of each path of a selector, without prefixes.
fn paths(constraint: &Tag) -> impl Iterator<Item = Vec<&str>> {
    let selector = constraint
        .child("selector")
        .and_then(|tag| tag.get("xpath"))
        .unwrap_or_default();
    selector.split('|').map(|path| {
        let steps = path
            .split('/')
            .filter_map(|step| step.trim().rsplit(':').next());
        steps.filter(|step| !["", "."].contains(step)).collect()
    })
}

impl<'s> Keys<'s> {
    pub fn new(roots: &'s [Tag], schemas: &Schemas<'s>) -> Self {
        let (all, mut keys) = (
            roots.iter().flat_map(Tag::all).collect::<Vec<_>>(),
            Keys::default(),
        );
        if all.iter().all(|tag| tag.name != "keyref") {
            return keys;
        }
        for tag in all.iter().filter(|tag| tag.name == "element") {
            if let Some((name, block)) = tag
                .get("name")
                .zip(tag.get("type").filter(|name| schemas.is_block(name)))
            {
                keys.held.entry(name).or_default().insert(block);
            }
        }
        let mut keyed = HashMap::<&str, Blocks>::default();
        for tag in all
            .iter()
            .filter(|tag| ["key", "unique"].contains(&&*tag.name))
        {
            let blocks = paths(tag)
                .filter_map(|path| keys.held.get(path.last()?))
                .flatten();
            keyed
                .entry(tag.get("name").unwrap_or_default())
                .or_default()
                .extend(blocks);
        }
        for tag in all.iter().filter(|tag| tag.name == "keyref") {
            let field = tag
                .child("field")
                .and_then(|tag| tag.get("xpath"))
                .unwrap_or_default();
            let Some(targets) = tag.get("refer").and_then(|name| keyed.get(name)) else {
                continue;
            };
            for mut path in paths(tag) {
                path.extend(
                    field
                        .split('/')
                        .map(str::trim)
                        .filter(|step| ![".", "@uidRef"].contains(step)),
                );
                for length in 1..=path.len().min(2) {
                    let (before, last) = path.split_at(path.len() - length);
                    let holder = before.last().copied().unwrap_or("*");
                    keys.references
                        .entry(last.join("/"))
                        .or_default()
                        .push((holder, targets.clone()));
                }
            }
        }
        keys
    }

    pub fn is_empty(&self) -> bool {
        self.references.is_empty()
    }

    /// What the reference at a path from a block may lead to. It is empty if no `keyref` says.
    pub fn targets(&self, schemas: &Schemas<'s>, block: &'s str, path: &str) -> Blocks<'s> {
        // A selector knows an element by its name, whichever subtype it holds.
        let is_kin = |&held: &&'s str| {
            schemas.lineage(block).any(|own| own == held)
                || schemas.lineage(held).any(|own| own == block)
        };
        let may_hold = |holder: &str| {
            holder == "*"
                || self
                    .held
                    .get(holder)
                    .is_some_and(|held| held.iter().any(is_kin))
        };
        let found = self
            .references
            .get(path)
            .into_iter()
            .flatten()
            .filter(|own| may_hold(own.0));
        found.flat_map(|own| &own.1).copied().collect()
    }
}
