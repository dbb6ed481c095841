//! Sees that each object has as many values of each property as its block allows.

use super::rule::{Findings, Places, about};
use crate::store::{ObjectId, Tag, View};
use crate::support::diagnostic::{Code, Diagnostic};

pub fn multiplicities(view: View, places: &dyn Places) -> Findings {
    let (store, model) = (view.store, &view.library.model);
    let mut found = Vec::new();
    for object in store.kept() {
        let block = store[object].block;
        let (mut required, mut within) = (&model[block].required[..], true);
        for (index, values) in store.packed_fields(object) {
            if let Some(rest) = required
                .strip_prefix(&[index])
                .filter(|_| !values.is_null())
            {
                required = rest;
            }
            // One value is within any bounds but those that start above it.
            if values.is(Tag::List) || model[block].needs_several {
                within &= model
                    .property(block, index)
                    .multiplicity
                    .allows(store.items(&values).len());
            }
        }
        if model[block].has_choices {
            let faults = super::choices::faults(view, object);
            found.extend(
                faults
                    .into_iter()
                    .map(|finding| about(view, places, object.into(), finding)),
            );
        }
        if !(within && required.is_empty()) {
            found.extend(
                faults(view, object).map(|finding| about(view, places, object.into(), finding)),
            );
        }
    }
    found
}

#[cold]
fn faults(view: View, object: ObjectId) -> impl Iterator<Item = Diagnostic> {
    let (model, block) = (&view.library.model, view.store[object].block);
    model
        .properties(block)
        .filter_map(move |(index, property)| {
            let (count, bounds) = (
                view.store.values(object, index).len(),
                property.multiplicity,
            );
            let message = || {
                format!(
                    "`{}` [{bounds}] of {} takes {}, but has {count}",
                    property.name,
                    model[block].name,
                    bounds.in_words()
                )
            };
            (!bounds.allows(count)).then(|| {
                Diagnostic::new(
                    Code::Multiplicity,
                    message(),
                    format!(
                        "give it {} ({} in XML)",
                        bounds.in_words(),
                        property.xml_name
                    ),
                )
            })
        })
}
