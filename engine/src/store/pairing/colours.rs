//! Colours: numbers that two objects share if they have the same values, contents, owners and targets, and so on.

use crate::library::model::Content;
use crate::store::cell::ObjectId;
use crate::store::compare::mix;
use crate::store::view::View;
use crate::support::parallel;

/// How many references deep a colour looks, at most.
const ROUNDS: usize = 30;
pub const NONE: u32 = u32::MAX;

/// What counts as a difference.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub enum Detail {
    /// What a reader would call one.
    Meaning,
    /// Also a block that its contents have made narrower.
    Blocks,
    /// Also a wrapper that stands empty.
    Markup,
}

#[derive(Clone, Copy)]
pub struct Reference {
    pub holder: u32,
    pub target: u32,
    /// Its property, and its place there if order counts.
    pub place: u32,
}

/// The objects of a store, in arrays that are indexed by their numbers.
pub struct Graph {
    /// Each owner comes before what it holds.
    pub(super) order: Vec<u32>,
    pub(super) owners: Vec<u32>,
    pub(super) places: Vec<u32>,
    /// The hash of the block and the plain values.
    pub(super) own: Vec<u64>,
    pub(super) references: Vec<Reference>,
    pub(super) is_target: Vec<bool>,
    pub(super) colours: Vec<u64>,
    /// Room for the next round's colours.
    spare: Vec<u64>,
    pub(super) detail: Detail,
}

fn reset<T: Clone>(table: &mut Vec<T>, count: usize, value: T) {
    table.clear();
    table.resize(count, value);
}

impl Graph {
    pub fn new(view: View, detail: Detail) -> Graph {
        let (order, owners, places, own, references, is_target, colours, spare) =
            Default::default();
        let mut graph = Graph {
            order,
            owners,
            places,
            own,
            references,
            is_target,
            colours,
            spare,
            detail,
        };
        graph.load(view);
        graph
    }

    /// Becomes the graph of a store, with no colours yet, and keeps its memory.
    pub(super) fn load(&mut self, view: View) {
        let (store, model, count) = (view.store, &view.library.model, view.store.objects().len());
        self.order.clear();
        self.order.reserve(count);
        self.references.clear();
        reset(&mut self.owners, count, NONE);
        reset(&mut self.places, count, 0);
        reset(&mut self.own, count, 0);
        reset(&mut self.is_target, count, false);
        reset(&mut self.colours, count, 0);
        let mut pending = Vec::new();
        for root in store.kept().filter(|&object| !store[object].has_owner()) {
            pending.push(root);
            while let Some(object) = pending.pop() {
                let (block, first) = (store[object].block, pending.len());
                let counted = if self.detail == Detail::Meaning {
                    model.unpromoted(block)
                } else {
                    block
                };
                let mut own = mix(1, counted.0.into());
                for (index, values) in store.fields(object) {
                    let property = model.property(block, index);
                    if values.is_empty() && self.detail == Detail::Markup {
                        own = own.wrapping_add(mix(2, property.id.0.into()));
                    }
                    for (at, &value) in (0_u32..).zip(values) {
                        let place =
                            u32::from(property.id.0) | if property.repeats { at << 16 } else { 0 };
                        match (property.content, value.object()) {
                            (Content::Contains(_), Some(part)) => {
                                (self.owners[part.0 as usize], self.places[part.0 as usize]) =
                                    (object.0, place);
                                pending.push(part);
                            }
                            (_, Some(target)) => {
                                self.references.push(Reference {
                                    holder: object.0,
                                    target: target.0,
                                    place,
                                });
                                self.is_target[target.0 as usize] = true;
                            }
                            _ => own = own.wrapping_add(mix(view.hash(value), place.into())),
                        }
                    }
                }
                pending[first..].reverse();
                self.own[object.0 as usize] = own;
                self.order.push(object.0);
            }
        }
    }

    pub(super) fn objects(&self) -> impl DoubleEndedIterator<Item = ObjectId> {
        self.order.iter().copied().map(ObjectId)
    }

    /// For each object, the hash of it and all inside it, with a label for each target.
    pub(super) fn trees(&self, label: impl Fn(ObjectId) -> u64) -> Vec<u64> {
        let mut sums = Vec::new();
        self.fill_trees(&mut sums, label);
        sums
    }

    fn fill_trees(&self, sums: &mut Vec<u64>, label: impl Fn(ObjectId) -> u64) {
        sums.clone_from(&self.own);
        for &Reference {
            holder,
            target,
            place,
        } in &self.references
        {
            sums[holder as usize] =
                sums[holder as usize].wrapping_add(mix(label(ObjectId(target)), place.into()));
        }
        for at in self.order.iter().rev().map(|&at| at as usize) {
            let tree = mix(sums[at], 3);
            sums[at] = tree;
            if let Some(owner) = sums.get_mut(self.owners[at] as usize) {
                *owner = owner.wrapping_add(mix(tree, self.places[at].into()));
            }
        }
    }

    /// Makes the colours look one reference further.
    pub(super) fn refine(&mut self) {
        let mut colours = std::mem::take(&mut self.spare);
        self.fill_trees(&mut colours, |target| self.colours[target.0 as usize]);
        for at in self.order.iter().map(|&at| at as usize) {
            if let Some(&owner) = colours.get(self.owners[at] as usize) {
                colours[at] = mix(mix(owner, self.places[at].into()), colours[at]);
            }
        }
        self.spare = std::mem::replace(&mut self.colours, colours);
    }

    /// The colours that targets have, sorted and each once.
    pub(super) fn target_colours(&self) -> Vec<u64> {
        let all = self.colours.iter().zip(&self.is_target);
        let mut targets: Vec<_> = all.filter(|own| *own.1).map(|own| *own.0).collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    }

    /// The hash of all its objects, in whatever order.
    pub(super) fn total(&self) -> u64 {
        self.order
            .iter()
            .fold(0, |sum, &at| sum.wrapping_add(self.colours[at as usize]))
    }
}

/// Repeats a round of colouring until looking further tells no more targets apart, and says how many that took. Each
/// round gives the number of colours that targets have.
pub fn until_stable(mut round: impl FnMut() -> usize) -> usize {
    let mut known = None;
    for rounds in 1..=ROUNDS {
        let count = round();
        if known.replace(count) == Some(count) {
            return rounds;
        }
    }
    ROUNDS
}

/// Colours two graphs alike.
pub fn colour(graphs: &mut [Graph; 2]) {
    let is_large = graphs[0].order.len() > 10_000;
    let [first, second] = graphs;
    let refine = |graph: &mut Graph| {
        graph.refine();
        graph.target_colours()
    };
    until_stable(|| {
        let (mut targets, others) = match is_large {
            true => parallel::both_with(|| refine(first), second, refine),
            false => (refine(first), refine(second)),
        };
        targets.extend(others);
        // The sort finds the two runs, and only merges them.
        targets.sort();
        targets.dedup();
        targets.len()
    });
    (first.spare, second.spare) = Default::default();
}
