//! The rules that relate instances through shared values: `acyclic` and `consistent`.

use super::rule::{Findings, Rule};
use super::unique::{describe_value, repeats};
use crate::library::template::Expression;
use crate::store::{Cell, Origin, Sameness, View, mix};
use crate::support::diagnostic::spell_loop;
use crate::support::loops;
use foldhash::HashMap;
use plcs_ocl::{Evaluator, Exceeded, Value};

/// The values of one expression for many instances, side by side.
struct Column<'v> {
    values: Vec<Value<'v>>,
    /// Where the values of each instance end.
    ends: Vec<usize>,
}

impl<'v> Column<'v> {
    fn range(&self, subject: usize) -> std::ops::Range<usize> {
        subject.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[subject]
    }

    fn add(&mut self, value: &Value<'v>) {
        match value {
            Value::Null | Value::Invalid => {}
            Value::Collection(all) => all.items().iter().for_each(|item| self.add(item)),
            other => self.values.push(other.clone()),
        }
    }
}

/// For each value, the index of the first that equals it.
fn number(view: &View, values: &[Value]) -> Vec<usize> {
    let hashes: Vec<_> = values.iter().map(|value| value.hash(view)).collect();
    let mut numbers: Vec<_> = (0..values.len()).collect();
    for (later, first) in repeats(&hashes, |one, other| {
        values[one].equals(&values[other], view)
    }) {
        numbers[later] = first;
    }
    numbers
}

impl Rule<'_> {
    /// An absent value, or navigation from one, gives an instance nothing here.
    fn column<'v>(
        &'v self,
        expression: &'v Expression,
        subjects: &[Cell],
    ) -> Result<Column<'v>, Exceeded> {
        let (view, mut cells) = (&self.view, Vec::new());
        let mut evaluator = Evaluator::new(&expression.ocl, view, self.limits);
        let mut column = Column {
            values: Vec::with_capacity(subjects.len()),
            ends: Vec::with_capacity(subjects.len()),
        };
        for &subject in subjects {
            cells.clear();
            match view.compute(&expression.formula, subject, false, &mut cells) {
                Some(()) => cells.iter().for_each(|&cell| column.add(&view.value(cell))),
                None => {
                    column.add(&evaluator.evaluate(&view.variables(expression, subject, None))?)
                }
            }
            column.ends.push(column.values.len());
        }
        Ok(column)
    }

    /// The number of the object or instance that an expression gives, if it plainly gives one that stands for itself.
    #[inline]
    fn entity(
        &self,
        expression: &Expression,
        subject: Cell,
        scratch: &mut Vec<Cell>,
    ) -> Option<usize> {
        let store = self.view.store;
        scratch.clear();
        self.view
            .compute(&expression.formula, subject, false, scratch)?;
        let [only] = scratch[..] else { return None };
        let object = only
            .object()
            .filter(|&object| store[object].sameness == Sameness::Entity)
            .map(|_| only.index());
        object.or_else(|| {
            only.instance()
                .filter(|&instance| store[instance].origin != Origin::Part)
                .map(|_| store.objects().len() + only.index())
        })
    }

    /// Links between entities have no loop if each starts from one that was made before its end, or each from a later one.
    fn plainly_has_no_loop(&self, [from, to]: [&Expression; 2], subjects: &[Cell]) -> bool {
        let mut scratch = Vec::new();
        let mut directions = subjects.iter().map(|&subject| {
            Some(self.entity(from, subject, &mut scratch)?.cmp(&self.entity(
                to,
                subject,
                &mut scratch,
            )?))
        });
        directions.next().flatten().is_some_and(|first| {
            first.is_ne() && directions.all(|direction| direction == Some(first))
        })
    }

    /// Instances share no group if each has an entity that was made after the one before.
    fn plainly_share_nothing(&self, group: &Expression, subjects: &[Cell]) -> bool {
        let (mut scratch, mut last) = (Vec::new(), None);
        subjects.iter().all(|&subject| {
            let own = self.entity(group, subject, &mut scratch);
            std::mem::replace(&mut last, own) < own
        })
    }

    pub(super) fn acyclic(
        &self,
        [from, to]: &[Expression; 2],
        subjects: &[Cell],
    ) -> Result<Findings, Exceeded> {
        if self.plainly_has_no_loop([from, to], subjects) {
            return Ok(Vec::new());
        }
        let (mut from, mut to) = (self.column(from, subjects)?, self.column(to, subjects)?);
        let (offset, mut values) = (from.values.len(), std::mem::take(&mut from.values));
        values.append(&mut to.values);
        let (numbers, from, to) = (&number(&self.view, &values), &from, &to);
        let links = || {
            (0..subjects.len()).flat_map(move |subject| {
                from.range(subject).flat_map(move |one| {
                    to.range(subject)
                        .map(move |other| ((numbers[one], numbers[offset + other]), subject))
                })
            })
        };
        let loops = loops::find(links().map(|((one, other), _)| (one as u32, other as u32)));
        let makers: HashMap<_, _> = links()
            .take(if loops.is_empty() { 0 } else { usize::MAX })
            .collect();
        let report = |members: Vec<usize>| {
            let edges = members.iter().zip(members.iter().cycle().skip(1));
            let makers: Vec<_> = edges
                .filter_map(|(&one, &other)| makers.get(&(one, other)))
                .map(|&subject| subjects[subject])
                .collect();
            let (last, others) = makers.split_last()?;
            let detail = format!(
                "the links make a loop, {}",
                spell_loop(&members, |&at| describe_value(self.view, &values[at]))
            );
            Some(self.failure(
                *last,
                &detail,
                "remove one of these links, or turn it round",
                others,
            ))
        };
        Ok(loops.into_iter().filter_map(report).collect())
    }

    pub(super) fn consistent(
        &self,
        [group, value]: &[Expression; 2],
        subjects: &[Cell],
    ) -> Result<Findings, Exceeded> {
        if self.plainly_share_nothing(group, subjects) {
            return Ok(Vec::new());
        }
        let (view, groups) = (&self.view, self.column(group, subjects)?);
        let group_of = |subject| &groups.values[groups.range(subject)];
        let hashes: Vec<_> = (0..subjects.len())
            .map(|subject| {
                group_of(subject)
                    .iter()
                    .fold(0, |hash, one| mix(hash, one.hash(view)))
            })
            .collect();
        let same = |ones: &[Value], others: &[Value]| {
            ones.len() == others.len()
                && ones
                    .iter()
                    .zip(others)
                    .all(|(one, other)| one.equals(other, view))
        };
        let sharing = repeats(&hashes, |one, other| same(group_of(one), group_of(other)));
        let values = self.column(value, if sharing.is_empty() { &[] } else { subjects })?;
        let value_of = |subject| &values.values[values.range(subject)];
        let within = |ones: &[Value], others: &[Value]| {
            ones.iter()
                .all(|one| others.iter().any(|other| one.equals(other, view)))
        };
        let show = |values: &[Value]| {
            values
                .iter()
                .take(5)
                .map(|one| describe_value(*view, one))
                .collect::<Vec<_>>()
                .join(", ")
        };
        // Within each group, the first instance that gives a value is what the others are held to.
        let (mut givers, mut found) = (HashMap::default(), Vec::new());
        for (later, first) in sharing
            .into_iter()
            .filter(|&(later, _)| !value_of(later).is_empty() && !group_of(later).is_empty())
        {
            let giver = *givers
                .entry(first)
                .or_insert(if value_of(first).is_empty() {
                    later
                } else {
                    first
                });
            let (own, given) = (value_of(later), value_of(giver));
            let agree = same(own, given) || (within(own, given) && within(given, own));
            if !agree {
                let other = self.places.name(subjects[giver]);
                let detail = format!(
                    "{} of {} is {} here, but {} in {other}",
                    value.text,
                    show(group_of(later)),
                    show(own),
                    show(given)
                );
                found.push(self.failure(
                    subjects[later],
                    &detail,
                    "make the two agree, or give them different ids",
                    &[subjects[giver]],
                ));
            }
        }
        Ok(found)
    }
}
