//! What the next round does otherwise, so that its records give the file back.

use crate::library::model::Index;
use crate::store::pairing::{Comparison, Difference};
use crate::store::{Cell, ObjectId, Store};
use crate::support::diagnostic::Position;
use std::collections::BTreeMap;

pub struct Repairs {
    /// For each object, whether no template may have it.
    pub barred: Vec<bool>,
    /// The values that a template's object has, and that its record does not give it. Null is an empty wrapper.
    pub extras: BTreeMap<ObjectId, Vec<(Index, Cell)>>,
}

impl Repairs {
    pub fn new(store: &Store) -> Self {
        Repairs {
            barred: vec![false; store.objects().len()],
            extras: BTreeMap::new(),
        }
    }

    /// Says whether any of them is new. Other matches may then give other values, so the extras are forgotten.
    pub fn bar(&mut self, objects: impl IntoIterator<Item = ObjectId>) -> bool {
        let is_new =
            |&object: &ObjectId| !std::mem::replace(&mut self.barred[object.0 as usize], true);
        let has_barred = objects.into_iter().filter(is_new).count() > 0;
        if has_barred {
            self.extras.clear();
        }
        has_barred
    }

    /// Takes the smallest step that may remove each difference between the file and what its records make, and says
    /// whether there was any. `seed_at` gives the object from which the record at a position was found.
    pub fn mend(
        &mut self,
        comparison: &Comparison,
        claimed: &[bool],
        seed_at: impl Fn(Position) -> Option<ObjectId>,
    ) -> bool {
        let [file, made] = &comparison.sides;
        let (mut misfits, mut makers, mut extras) = (Vec::new(), Vec::new(), Vec::new());
        for difference in &comparison.differences {
            match difference {
                Difference::Alone(0, object) => misfits.push(*object),
                Difference::Alone(_, object) => {
                    makers.extend(seed_at(made.captions.view.store[*object].position))
                }
                Difference::Moved([object, _])
                | Difference::Recast([object, _])
                | Difference::Reordered([object, _], _) => misfits.push(*object),
                Difference::Changed([object, _], index, [lost, added]) => {
                    let store = file.captions.view.store;
                    let is_due = |targets: &[Cell]| {
                        targets
                            .iter()
                            .filter_map(|value| value.object())
                            .filter(|&target| file.is_alone(target))
                            .collect::<Vec<_>>()
                    };
                    let is_tried = self
                        .extras
                        .get(object)
                        .is_some_and(|own| own.iter().any(|extra| extra.0 == *index));
                    match &is_due(lost)[..] {
                        [] if added.is_empty()
                            && claimed[object.0 as usize]
                            && !is_tried
                            && store.fields(*object).any(|field| field.0 == *index) =>
                        {
                            let values = if lost.is_empty() {
                                &[Cell::NULL]
                            } else {
                                &lost[..]
                            };
                            extras.extend(values.iter().map(|&value| (*object, (*index, value))));
                        }
                        [] => misfits.push(*object),
                        // The reference may be right once its target is there.
                        targets => misfits.extend(targets.iter().map(|&target| {
                            if self.barred[target.0 as usize] {
                                *object
                            } else {
                                target
                            }
                        })),
                    }
                }
            }
        }
        // An object that has been barred already is in the wrong owner.
        let free = |object| {
            std::iter::successors(Some(object), |&object| file.owner(object))
                .find(|object| !self.barred[object.0 as usize])
        };
        let misfits: Vec<_> = misfits.into_iter().filter_map(free).collect();
        if self.bar(misfits) {
            return true;
        }
        let has_extras = !extras.is_empty();
        for (object, extra) in extras {
            self.extras.entry(object).or_default().push(extra);
        }
        has_extras || self.bar(makers)
    }
}
