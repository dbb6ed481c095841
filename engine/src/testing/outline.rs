//! The objects of a run as indented text, in an order that does not depend on that of the records.

use crate::library::model::Content;
use crate::store::{ObjectId, View};

/// How many owners an object may have before what is inside it is left out.
const DEPTH: usize = 64;

/// Classes and individuals are named where they are used, and have no lines of their own.
pub fn outline(view: View) -> String {
    let (store, model) = (view.store, &view.library.model);
    let roots = store.kept().filter(|&object| {
        !store[object].has_owner() && model[store[object].block].stands_for.is_none()
    });
    let mut texts: Vec<_> = roots.map(|root| object(view, root, "", 0)).collect();
    texts.sort();
    texts.concat()
}

/// An object's block and its plain properties on one line, and then each object inside it.
fn object(view: View, own: ObjectId, role: &str, depth: usize) -> String {
    let (store, model, block) = (view.store, &view.library.model, view.store[own].block);
    let (mut line, mut inside) = (
        format!("{}{role}{}", "  ".repeat(depth), model[block].name),
        String::new(),
    );
    for (index, values) in store.fields(own) {
        let property = model.property(block, index);
        if let Content::Contains(_) = property.content {
            let contained = values
                .iter()
                .filter_map(|value| value.object())
                .filter(|_| depth < DEPTH);
            let mut texts: Vec<_> = contained
                .map(|inner| object(view, inner, &format!("{}: ", property.name), depth + 1))
                .collect();
            if !property.repeats {
                texts.sort();
            }
            inside.extend(texts);
        } else {
            line += &format!(
                ", {} {}",
                property.name,
                values
                    .iter()
                    .map(|&value| view.describe(value))
                    .collect::<Vec<_>>()
                    .join(" and ")
            );
        }
    }
    line + "\n" + &inside
}
