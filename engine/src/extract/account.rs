//! The check on an extraction: its records are run, and the objects that they make are counted off against the file's.

use crate::library::model::Content;
use crate::store::{Cell, ObjectId, View, mix};
use crate::support::diagnostic::{Code, Diagnostic, Source, counted};
use foldhash::HashMap;
use std::collections::BTreeMap;
use std::sync::Arc;

/// What an object is by itself: its block, its owner's block, its values, and the classes and blocks that it refers to.
fn signature(view: View, object: ObjectId) -> u64 {
    let (store, block) = (view.store, view.store[object].block);
    let kind = |object: ObjectId| u64::from(store[object].block.0) + 1;
    let value = |&cell: &Cell| match cell.object() {
        Some(target) if view.iri(cell).is_some() => store
            .fields(target)
            .take(1)
            .fold(0, |_, field| view.hash_all(field.1)),
        Some(target) => kind(target),
        None => view.hash(cell),
    };
    let is_own = |index| {
        !matches!(
            view.library.model.property(block, index).content,
            Content::Contains(_)
        )
    };
    let own = store.fields(object).filter(|field| is_own(field.0));
    own.flat_map(|(index, values)| values.iter().map(move |cell| (index, cell)))
        .fold(
            mix(kind(object), store.owner(object).map_or(0, kind)),
            |hash, (index, cell)| hash.wrapping_add(mix(index.into(), value(cell))),
        )
}

/// Warns of the objects that only the file has, and of those that only its records make.
/// Of equal objects, those that no match has `claimed` are the ones that are left over.
pub fn compare(file: View, claimed: &[bool], source: &Arc<Source>, made: View) -> Vec<Diagnostic> {
    let mut spare = HashMap::<u64, (ObjectId, usize)>::default();
    made.store.kept().for_each(|object| {
        spare
            .entry(signature(made, object))
            .or_insert((object, 0))
            .1 += 1
    });
    let mut lost = Vec::new();
    for is_claimed in [true, false] {
        for object in file
            .store
            .kept()
            .filter(|object| claimed[object.0 as usize] == is_claimed)
        {
            match spare.get_mut(&signature(file, object)) {
                Some((_, count @ 1..)) => *count -= 1,
                _ => lost.push((object, 1)),
            }
        }
    }
    let mut findings = Vec::new();
    if let Some(&(first, _)) = lost.iter().min() {
        let (at, message) = (
            file.store[first].position as usize,
            format!("no record accounts for {}", census(file, lost)),
        );
        let help = "the first is shown; try --all, pass the sender's classes with --refdata, \
                    or add a template for them with --specs";
        findings.push(
            Diagnostic::new(Code::Unaccounted, message, help)
                .at(&source.span(at..at))
                .warning(),
        );
    }
    let added: Vec<_> = spare.into_values().filter(|entry| entry.1 > 0).collect();
    if !added.is_empty() {
        let message = format!(
            "the records make what {} does not hold in that form, {}",
            source.name,
            census(made, added)
        );
        let help = "a template gives these a default or a form of its own; compare the files before you pass the records on";
        findings.push(Diagnostic::new(Code::Unaccounted, message, help).warning());
    }
    findings
}

/// As in `3 objects: 1 Address, 2 Identifier`.
fn census(view: View, objects: Vec<(ObjectId, usize)>) -> String {
    let mut counts = BTreeMap::<&str, usize>::new();
    for (object, count) in objects {
        *counts
            .entry(&view.library.model[view.store[object].block].name)
            .or_default() += count;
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
