//! The pairs that have been found so far, and what each side looks like from them.

use super::colours::{Graph, NONE};
use crate::library::model::Meaning;
use crate::store::captions::Captions;
use crate::store::cell::ObjectId;
use crate::store::compare::mix;
use crate::store::view::View;
use foldhash::HashMap;

/// The partner of an object of which the other side has a perfect copy.
const SETTLED: u32 = NONE - 1;

pub struct Side<'v> {
    pub graph: Graph,
    pub captions: Captions<'v>,
    partners: Vec<u32>,
    is_first: bool,
    /// A hash of the ids on the way down to an object, which most edits leave as it is.
    pub(super) addresses: Vec<u64>,
    /// How many references lead to an object or into it, and the hash of where they stand.
    pub(super) incoming: Vec<(u32, u64)>,
    /// The hash of an object and all inside it, by the labels at the start of the sweep at hand.
    pub(super) trees: Vec<u64>,
    /// The objects that have no partner, and whose owners have.
    pub(super) open: Vec<ObjectId>,
}

pub fn hash_text(text: &str) -> u64 {
    text.bytes().fold(4, |hash, byte| mix(hash, byte.into()))
}

impl<'v> Side<'v> {
    fn new(view: View<'v>, graph: Graph, is_first: bool) -> Self {
        let (captions, count) = (Captions::new(view), graph.own.len());
        let (mut addresses, mut incoming) = (vec![0_u64; count], vec![(0_u32, 0_u64); count]);
        for object in graph.objects() {
            let (at, block) = (
                object.0 as usize,
                view.library.model.unpromoted(view.store[object].block),
            );
            let ids = captions.ids(object).fold(u64::from(block.0), |sum, id| {
                sum.wrapping_add(hash_text(id))
            });
            let own = view.iri(object.into()).map_or(ids, hash_text);
            addresses[at] = mix(
                addresses
                    .get(graph.owners[at] as usize)
                    .copied()
                    .unwrap_or(5),
                own,
            );
        }
        let add = |sum: &mut (u32, u64), (count, hash): (u32, u64)| {
            *sum = (sum.0 + count, sum.1.wrapping_add(hash))
        };
        for reference in &graph.references {
            add(
                &mut incoming[reference.target as usize],
                (
                    1,
                    mix(addresses[reference.holder as usize], reference.place.into()),
                ),
            );
        }
        for at in graph.order.iter().rev().map(|&at| at as usize) {
            let own = incoming[at];
            incoming
                .get_mut(graph.owners[at] as usize)
                .into_iter()
                .for_each(|owner| add(owner, own));
        }
        Side {
            graph,
            captions,
            partners: vec![NONE; count],
            is_first,
            addresses,
            incoming,
            trees: Vec::new(),
            open: Vec::new(),
        }
    }

    pub fn owner(&self, object: ObjectId) -> Option<ObjectId> {
        self.captions.view.store.owner(object)
    }

    pub fn partner(&self, object: ObjectId) -> Option<ObjectId> {
        Some(self.partners[object.0 as usize])
            .filter(|&partner| partner < SETTLED)
            .map(ObjectId)
    }

    /// Whether the other side has nothing for it.
    pub fn is_alone(&self, object: ObjectId) -> bool {
        self.partners[object.0 as usize] == NONE
    }

    pub fn alone(&self) -> impl Iterator<Item = ObjectId> {
        self.graph.objects().filter(|&object| self.is_alone(object))
    }

    /// Whether some reference leads to it, or to something inside it.
    pub fn is_referred_to(&self, object: ObjectId) -> bool {
        self.incoming[object.0 as usize].0 > 0
    }

    /// A number that an object shares with its partner.
    pub(super) fn label(&self, object: ObjectId) -> u64 {
        match self.partners[object.0 as usize] {
            NONE => self.addresses[object.0 as usize],
            SETTLED => self.graph.colours[object.0 as usize],
            partner => mix(6, if self.is_first { object.0 } else { partner }.into()),
        }
    }

    pub(super) fn parts(&self, object: ObjectId) -> impl Iterator<Item = ObjectId> {
        let fields = self.captions.view.store.fields(object);
        let contained =
            fields.filter(move |field| self.captions.property(object, field.0).contains());
        contained
            .flat_map(|field| field.1)
            .filter_map(|value| value.object())
    }

    /// Whether others are known by it, so that it must find its partner before they look for theirs.
    pub(super) fn is_landmark(&self, object: ObjectId) -> bool {
        self.is_referred_to(object)
            || matches!(
                self.captions.stands_in(object),
                Meaning::Versions | Meaning::Views
            )
            || self.captions.is_thing(object)
    }

    pub(super) fn set_partner(&mut self, object: ObjectId, partner: ObjectId) {
        self.partners[object.0 as usize] = partner.0;
        let parts: Vec<_> = self.parts(object).collect();
        self.open.extend(parts);
    }
}

/// The two sides, with each root settled that has a copy of its colour. Where one side has more copies than the other,
/// it matters which are referred to, so those are left open.
pub fn sides<'v>(views: [View<'v>; 2], [first, second]: [Graph; 2]) -> [Side<'v>; 2] {
    let mut sides = [
        Side::new(views[0], first, true),
        Side::new(views[1], second, false),
    ];
    let mut counts = HashMap::<u64, [u32; 2]>::default();
    for (number, side) in sides.iter().enumerate() {
        for root in side
            .graph
            .objects()
            .filter(|&object| side.owner(object).is_none())
        {
            counts
                .entry(side.graph.colours[root.0 as usize])
                .or_default()[number] += 1;
        }
    }
    for side in &mut sides {
        for at in side.graph.order.iter().map(|&at| at as usize) {
            let is_settled = match side.partners.get(side.graph.owners[at] as usize) {
                Some(&owner) => owner == SETTLED,
                None => counts
                    .get(&side.graph.colours[at])
                    .is_some_and(|count| count[0] == count[1]),
            };
            if is_settled {
                side.partners[at] = SETTLED;
            } else if side.graph.owners[at] == NONE {
                side.open.push(ObjectId(at as u32));
            }
        }
    }
    sides
}
