//! Objects counted by block, for a message.

use crate::store::{ObjectId, View};
use crate::support::diagnostic::counted;
use std::collections::BTreeMap;

/// As in `3 objects: 1 Address, 2 Identifier`.
pub fn census(view: View, objects: impl IntoIterator<Item = ObjectId>) -> String {
    let mut counts = BTreeMap::<&str, usize>::new();
    for object in objects {
        *counts
            .entry(&view.library.model[view.store[object].block].name)
            .or_default() += 1;
    }
    let listed: Vec<_> = counts
        .iter()
        .map(|(block, count)| format!("{count} {block}"))
        .collect();
    format!(
        "{}: {}",
        counted(counts.values().sum(), "object"),
        listed.join(", ")
    )
}
