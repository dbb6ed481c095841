//! The `models` of a spec: for each other model, the entries that take the place of the spec's own.

use crate::support::text::{Entry, Kind, Node};

type Yaml = Node<'static>;

pub const KEY: &str = "models";

/// Removes an entry from a map, and gives its value.
pub fn take(map: &mut Yaml, key: &str) -> Option<Yaml> {
    let Kind::Map(entries) = &mut map.kind else {
        return None;
    };
    let at = entries.iter().position(|entry| entry.key == key)?;
    Some(entries.remove(at).value)
}

/// Lays a map over another, `levels` deep. A `~` removes its entry, unless it is kept to do that later.
pub fn lay(base: &mut Yaml, own: &Yaml, levels: usize, keeps_removals: bool) {
    let Kind::Map(entries) = &mut base.kind else {
        return;
    };
    for entry in own.entries() {
        let at = entries.iter().position(|known| known.key == entry.key);
        let is_map = |node: &Yaml| matches!(node.kind, Kind::Map(_));
        match at {
            _ if entry.value.is_nothing() && !keeps_removals => {
                entries.retain(|known| known.key != entry.key)
            }
            Some(at)
                if levels > 1
                    && is_map(&entry.value)
                    && is_map(&entries[at].value)
                    && entry.key != "example" =>
            {
                lay(
                    &mut entries[at].value,
                    &entry.value,
                    levels - 1,
                    keeps_removals,
                )
            }
            Some(at) => entries[at] = entry.clone(),
            None if levels > 1 && is_map(&entry.value) && !keeps_removals => {
                let mut value = Node {
                    kind: Kind::Map(Vec::new()),
                    ..entry.value
                };
                lay(&mut value, &entry.value, levels - 1, false);
                entries.push(Entry {
                    value,
                    ..entry.clone()
                });
            }
            None => entries.push(entry.clone()),
        }
    }
}

/// Drops from what a base says for another model all that the spec says anew, so that the spec's word counts there too.
pub fn yield_to(section: &mut Yaml, own: &Yaml, levels: usize) {
    let Kind::Map(entries) = &mut section.kind else {
        return;
    };
    entries.retain_mut(|entry| match own.get(&entry.key) {
        Some(over) if levels > 1 && matches!(over.kind, Kind::Map(_)) && entry.key != "example" => {
            yield_to(&mut entry.value, over, levels - 1);
            true
        }
        over => over.is_none(),
    });
}
