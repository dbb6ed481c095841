//! How the objects that have been paired differ, and which have no partner.

use super::colours::{Detail, Graph, colour};
use super::pairs::{Side, sides};
use super::passes::pair_all;
use crate::library::model::Index;
use crate::store::cell::{Cell, ObjectId};
use crate::store::view::View;
use foldhash::HashMap;

#[derive(Debug)]
pub enum Difference {
    /// Only one side has an object, and all inside it that has not been moved. The number is that of the side.
    Alone(usize, ObjectId),
    /// The two have other owners.
    Moved([ObjectId; 2]),
    /// The two have other blocks.
    Recast([ObjectId; 2]),
    /// The values of a property that only one of the two has. If there are none, one has a wrapper that stands empty.
    Changed([ObjectId; 2], Index, [Vec<Cell>; 2]),
    Reordered([ObjectId; 2], Index),
}

pub struct Comparison<'v> {
    pub sides: [Side<'v>; 2],
    pub differences: Vec<Difference>,
}

/// `None` if the two hold the same objects.
pub fn compare(views: [View; 2], detail: Detail) -> Option<Comparison> {
    let graphs =
        crate::support::parallel::map(&views, views[0].store.objects().len() > 10_000, |&view| {
            Graph::new(view, detail)
        });
    let mut graphs: [Graph; 2] = graphs.try_into().ok()?;
    colour(&mut graphs);
    if graphs[0].total() == graphs[1].total() {
        return None;
    }
    let (mut sides, mut differences) = (sides(views, graphs), Vec::new());
    pair_all(&mut sides);
    for (number, side) in sides.iter().enumerate() {
        for object in side.graph.objects() {
            match side.partner(object) {
                Some(partner) if number == 0 => {
                    of_pair(&sides, [object, partner], &mut differences)
                }
                None if side.is_alone(object)
                    && side.owner(object).is_none_or(|owner| !side.is_alone(owner)) =>
                {
                    differences.push(Difference::Alone(number, object))
                }
                _ => {}
            }
        }
    }
    Some(Comparison { sides, differences })
}

fn of_pair(sides: &[Side; 2], pair: [ObjectId; 2], found: &mut Vec<Difference>) {
    let ([first, second], detail) = (sides, sides[0].graph.detail);
    let stores = sides.each_ref().map(|side| side.captions.view.store);
    if first.owner(pair[0]).map(|owner| first.partner(owner)) != second.owner(pair[1]).map(Some) {
        found.push(Difference::Moved(pair));
    }
    if detail > Detail::Meaning && stores[0][pair[0]].block != stores[1][pair[1]].block {
        found.push(Difference::Recast(pair));
    }
    let fields = |number: usize| {
        stores[number]
            .fields(pair[number])
            .map(move |field| (field.0, number))
    };
    let mut all: Vec<_> = fields(0).chain(fields(1)).collect();
    all.sort_unstable();
    for same in all.chunk_by(|one, other| one.0 == other.0) {
        let (index, number) = same[0];
        let property = sides[number].captions.property(pair[number], index);
        let values = [0, 1].map(|number| stores[number].values(pair[number], index));
        if values.iter().all(|own| own.is_empty()) {
            found.extend(
                (same.len() == 1 && detail == Detail::Markup)
                    .then(|| Difference::Changed(pair, index, Default::default())),
            );
        } else if property.contains() {
            let partners = values[0]
                .iter()
                .filter_map(|part| first.partner(part.object()?));
            let places: HashMap<_, _> = values[1]
                .iter()
                .filter(|_| property.repeats)
                .zip(0..)
                .map(|(&part, at): (_, u32)| (part, at))
                .collect();
            if !partners
                .filter_map(|partner| places.get(&Cell::from(partner)))
                .is_sorted()
            {
                found.push(Difference::Reordered(pair, index));
            }
        } else {
            let hash = |side: &Side, value: Cell| {
                value.object().map_or_else(
                    || side.captions.view.hash(value),
                    |target| side.label(target),
                )
            };
            // An object that is alone has a label that says only roughly what it is.
            let label = |side: &Side, value: Cell| {
                value
                    .object()
                    .is_none_or(|target| !side.is_alone(target))
                    .then(|| hash(side, value))
            };
            let colour =
                |side: &Side, value: Cell| Some(side.graph.colours[value.object()?.0 as usize]);
            let left = unshared(
                sides,
                unshared(sides, values.map(<[Cell]>::to_vec), label),
                colour,
            );
            let in_order = |number: usize| {
                values[number]
                    .iter()
                    .map(move |&value| hash(&sides[number], value))
            };
            if left.iter().any(|own| !own.is_empty()) {
                found.push(Difference::Changed(pair, index, left));
            } else if property.repeats && !in_order(0).eq(in_order(1)) {
                found.push(Difference::Reordered(pair, index));
            }
        }
    }
}

/// The values that are left on each side when those with equal hashes have been counted off.
fn unshared(
    sides: &[Side; 2],
    mut values: [Vec<Cell>; 2],
    hash: impl Fn(&Side, Cell) -> Option<u64>,
) -> [Vec<Cell>; 2] {
    let mut counts = HashMap::<u64, [u32; 2]>::default();
    for (number, side) in sides.iter().enumerate() {
        values[number]
            .iter()
            .filter_map(|&value| hash(side, value))
            .for_each(|hash| counts.entry(hash).or_default()[number] += 1);
    }
    for (number, side) in sides.iter().enumerate() {
        values[number].retain(|&value| {
            match hash(side, value)
                .and_then(|hash| counts.get_mut(&hash))
                .map(|count| &mut count[1 - number])
            {
                Some(others @ 1..) => {
                    *others -= 1;
                    false
                }
                _ => true,
            }
        });
    }
    values
}
