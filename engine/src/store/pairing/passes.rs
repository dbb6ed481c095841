//! Finds the pairs: from the surest likeness to the weakest, and from the roots down.

use super::pairs::Side;
use super::signatures::{self as by, Signature};
use crate::store::cell::ObjectId;
use crate::store::compare::mix;
use foldhash::HashMap;
use indexmap::IndexMap;

/// Each round tells apart the objects that refer to those which the round before has paired.
const ROUNDS: usize = 8;

#[derive(Clone, Copy)]
enum Pass {
    /// Pairs two objects that alone have a signature.
    Only(Signature),
    /// Pairs those that share a signature, in their order.
    All(Signature),
    /// Pairs those that share the most features which no other has.
    Likest,
    /// Pairs the last two of a group.
    Last,
}

const SURE: [Pass; 4] = [
    Pass::Only(by::whole),
    Pass::Only(by::identifiers),
    Pass::Only(by::id_texts),
    Pass::Only(by::unnamed),
];
const RENAMED: [Pass; 3] = [
    Pass::Only(by::local_name),
    Pass::Only(by::users),
    Pass::Only(by::names),
];
const CLOSE: [Pass; 4] = [
    Pass::All(by::whole),
    Pass::Only(by::surface),
    Pass::Only(by::content),
    Pass::All(by::surface),
];
const WEAK: [Pass; 2] = [Pass::Likest, Pass::Last];

type Batch = [Vec<ObjectId>; 2];

pub fn pair_all(sides: &mut [Side; 2]) {
    for last in [&RENAMED[..], &[&CLOSE[..1], &WEAK].concat(), &[]] {
        for _ in 0..ROUNDS {
            if !sweep(sides, &SURE, true) {
                break;
            }
        }
        sweep(sides, &[&SURE, last].concat(), true);
    }
    let close = [&CLOSE[..1], &SURE, &CLOSE[1..]].concat();
    sweep(sides, &close, false);
    rehash(sides);
    // A link that has a partner under another owner has been moved.
    let mut links = sides.each_ref().map(|side| {
        side.alone()
            .filter(|&object| by::is_link(side, object))
            .collect()
    });
    for signature in [by::whole, by::surface] {
        let pairs = sharing(sides, &links, signature, false);
        join(sides, &mut links, pairs);
    }
    sweep(sides, &[&close, &WEAK[..]].concat(), false);
}

fn rehash(sides: &mut [Side; 2]) {
    for side in sides {
        side.trees = side.graph.trees(|target| side.label(target));
    }
}

/// Tries some passes on the open objects, and on those that their pairs open. It says whether any were paired.
fn sweep(sides: &mut [Side; 2], passes: &[Pass], only_landmarks: bool) -> bool {
    let (mut left, mut has_paired) = (Batch::default(), false);
    if sides.iter().any(|side| side.open.is_empty()) {
        return false;
    }
    rehash(sides);
    while sides.iter().any(|side| !side.open.is_empty()) {
        let mut batch = Batch::default();
        for ((side, batch), left) in sides.iter_mut().zip(&mut batch).zip(&mut left) {
            for object in std::mem::take(&mut side.open)
                .into_iter()
                .filter(|&object| side.is_alone(object))
            {
                if !only_landmarks || side.is_landmark(object) {
                    batch.push(object)
                } else {
                    left.push(object)
                }
            }
        }
        for &pass in passes {
            let pairs = pairs_by(sides, &batch, pass);
            has_paired |= !pairs.is_empty();
            join(sides, &mut batch, pairs);
        }
        left.iter_mut()
            .zip(batch)
            .for_each(|(left, batch)| left.extend(batch));
    }
    sides
        .iter_mut()
        .zip(left)
        .for_each(|(side, left)| side.open = left);
    has_paired
}

fn pairs_by(sides: &[Side; 2], batch: &Batch, pass: Pass) -> Vec<[ObjectId; 2]> {
    let in_group = |signature: Signature| {
        move |side: &Side, object| Some(mix(by::group(side, object), signature(side, object)?))
    };
    let mut pairs = match pass {
        _ if batch.iter().any(Vec::is_empty) => Vec::new(),
        Pass::Only(signature) => return sharing(sides, batch, in_group(signature), true),
        Pass::All(signature) => return sharing(sides, batch, in_group(signature), false),
        Pass::Likest => likest(sides, batch),
        Pass::Last => sharing(sides, batch, in_group(|_, _| Some(0)), true),
    };
    pairs.retain(|&pair| by::may_be_one(sides, pair));
    pairs
}

fn join(sides: &mut [Side; 2], batch: &mut Batch, pairs: Vec<[ObjectId; 2]>) {
    for [one, other] in pairs {
        if sides[0].is_alone(one) && sides[1].is_alone(other) {
            sides[0].set_partner(one, other);
            sides[1].set_partner(other, one);
        }
    }
    batch
        .iter_mut()
        .zip(&*sides)
        .for_each(|(batch, side)| batch.retain(|&object| side.is_alone(object)));
}

fn sharing(
    sides: &[Side; 2],
    batch: &Batch,
    signature: impl Fn(&Side, ObjectId) -> Option<u64>,
    alone: bool,
) -> Vec<[ObjectId; 2]> {
    let signed = |number: usize| {
        batch[number]
            .iter()
            .filter_map(|&object| Some((signature(&sides[number], object)?, number, object)))
            .collect::<Vec<_>>()
    };
    let (mut all, mut pairs) = ([signed(0), signed(1)].concat(), Vec::new());
    all.sort_unstable();
    for same in all
        .chunk_by(|one, other| one.0 == other.0)
        .filter(|same| !alone || same.len() == 2)
    {
        let (ones, others) = same.split_at(same.partition_point(|own| own.1 == 0));
        pairs.extend(ones.iter().zip(others).map(|(one, other)| [one.2, other.2]));
    }
    // Hashes differ from run to run, and must not show in the order of anything.
    pairs.sort_unstable();
    pairs
}

/// Possible pairs, the likeliest first.
fn likest(sides: &[Side; 2], batch: &Batch) -> Vec<[ObjectId; 2]> {
    let mut having = HashMap::<u64, [(u32, ObjectId); 2]>::default();
    for (number, side) in sides.iter().enumerate() {
        for &object in &batch[number] {
            for feature in by::features(side, object) {
                let own = &mut having
                    .entry(mix(by::group(side, object), feature))
                    .or_insert([(0, object); 2])[number];
                *own = (own.0 + 1, object);
            }
        }
    }
    let mut votes = IndexMap::<[ObjectId; 2], u32>::new();
    for [one, other] in having
        .into_values()
        .filter(|[one, other]| (one.0, other.0) == (1, 1))
    {
        *votes.entry([one.1, other.1]).or_default() += 1;
    }
    votes.sort_by_cached_key(|&pair, &count| (std::cmp::Reverse(count), pair));
    votes.into_keys().collect()
}
