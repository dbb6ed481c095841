//! Sees that the values of the parts of a choice are such as its element can hold.

use crate::library::model::Index;
use crate::store::{ObjectId, View};
use crate::support::diagnostic::{Code, Diagnostic, listed};

pub fn faults(view: View, object: ObjectId) -> Vec<Diagnostic> {
    let (store, model, block) = (view.store, &view.library.model, view.store[object].block);
    let (mut found, mut last) = (Vec::new(), None);
    for (index, values) in store.fields(object) {
        let property = model.property(block, index);
        match property.choice {
            Some(part) if last.replace(index - part.part) != Some(index - part.part) => {
                found.extend(fault(view, object, index - part.part))
            }
            None if (1..property.least as usize).contains(&values.len()) => {
                let (name, least) = (&property.name, property.least);
                let message = format!(
                    "`{name}` of {} takes none or at least {least}",
                    model[block].name
                );
                found.push(Diagnostic::new(
                    Code::Multiplicity,
                    message,
                    "give it more, or none",
                ));
            }
            _ => {}
        }
    }
    for &first in &model[block].always {
        // A property that must have a value has a rule of its own.
        let property = model.property(block, first);
        let Some(part) = property.choice.filter(|_| property.multiplicity.min == 0) else {
            continue;
        };
        let parts = first..first + model.choice(part).part_count;
        if !model.choice(part).may_be_empty
            && !store.fields(object).any(|field| parts.contains(&field.0))
        {
            found.extend(fault(view, object, first));
        }
    }
    found
}

/// What is wrong with the choice that starts at a property, whose element stands.
fn fault(view: View, object: ObjectId, first: Index) -> Option<Diagnostic> {
    let (model, block) = (&view.library.model, view.store[object].block);
    let part = model.property(block, first).choice?;
    let choice = model.choice(part);
    let count = |part: u8| view.store.values(object, first + part).len();
    let picks: usize = (0..choice.part_count)
        .map(|part| choice.picks(part, count(part)))
        .sum();
    let is_short = choice
        .alternatives
        .iter()
        .any(|own| (1..own.occurs.min as usize).contains(&count(own.part)));
    if !is_short && (part.picks.allows(picks) || (picks == 0 && choice.may_be_empty)) {
        return None;
    }
    let parts = (0..choice.part_count).filter(|&part| choice.of_part(part).next().is_some());
    let names = listed(parts.map(|part| &model.property(block, first + part).name));
    let wanted = part.picks.in_words();
    let message = format!(
        "{} takes {wanted} of {names}, but has {picks}",
        model[block].name
    );
    Some(Diagnostic::new(
        Code::Multiplicity,
        message,
        format!("give it {wanted}"),
    ))
}
