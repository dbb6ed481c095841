//! A rule of the form `collection->isUnique(key)` is one pass over a hash table, and names the things that collide.

use super::rule::{Findings, Rule};
use crate::library::formula::{Formula, Subject};
use crate::library::template::Expression;
use crate::store::{Cell, View, mix};
use crate::support::diagnostic::{Diagnostic, quoted};
use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use plcs_ocl::tree::{Form, Node};
use plcs_ocl::{Evaluator, Exceeded, Iteration, Kind, Value};

/// For each item that equals an earlier one: its index, and that of the first.
pub(super) fn repeats(hashes: &[u64], equal: impl Fn(usize, usize) -> bool) -> Vec<(usize, usize)> {
    let mut table = HashTable::<u32>::with_capacity(hashes.len());
    let mut found = Vec::new();
    for (at, &hash) in hashes.iter().enumerate() {
        match table.entry(
            hash,
            |&first| hashes[first as usize] == hash && equal(first as usize, at),
            |&first| hashes[first as usize],
        ) {
            Entry::Occupied(first) => found.push((at, *first.get() as usize)),
            Entry::Vacant(free) => _ = free.insert(at as u32),
        }
    }
    found
}

/// Whether the first part of a key tells all items apart by itself, and the others cannot be invalid.
fn plainly_unique(view: View, key: &[Formula], items: &[Cell]) -> bool {
    let is_property = |part: &Formula| matches!(part, Formula::Path(hops) if hops.len() == 1);
    let [first, _, ..] = key else { return false };
    let (mut cells, mut seen) = (Vec::new(), HashTable::<u32>::with_capacity(items.len()));
    let mut hashes = Vec::with_capacity(items.len());
    key.iter().all(is_property)
        && items.iter().all(|&item| {
            cells.clear();
            view.compute(first, item, true, &mut cells);
            let hash = view.hash_all(&cells);
            let is_new = seen.find(hash, |&at| hashes[at as usize] == hash).is_none();
            seen.insert_unique(hash, hashes.len() as u32, |&at| hashes[at as usize]);
            hashes.push(hash);
            is_new
        })
}

/// The parts of a key: the items of a sequence literal, or else the key itself.
fn key_parts(body: &Node) -> Vec<&Node> {
    match &body.plain().form {
        Form::Collection(Kind::Sequence, items) if items.iter().all(|item| item.1.is_none()) => {
            items.iter().map(|item| &item.0).collect()
        }
        _ => vec![body],
    }
}

/// The objects and instances in a value.
pub(super) fn cells_in(value: &Value, out: &mut Vec<Cell>) {
    match value {
        Value::Object(object) => out.push((*object).into()),
        Value::Collection(all) => all.items().iter().for_each(|item| cells_in(item, out)),
        Value::Tuple(tuple) => tuple
            .fields()
            .iter()
            .for_each(|field| cells_in(&field.1, out)),
        _ => {}
    }
}

pub(super) fn describe_value(view: View, value: &Value) -> String {
    match value {
        Value::Null => view.describe(Cell::NULL),
        Value::String(text) => quoted(text),
        Value::Collection(all) if all.items().len() < 2 => {
            describe_value(view, all.items().first().unwrap_or(&Value::Null))
        }
        other => other.display(&view).to_string().chars().take(300).collect(),
    }
}

impl Rule<'_> {
    /// `None` if the rule has another form, or depends on `self`.
    pub(super) fn unique(
        &self,
        expression: &Expression,
        subjects: &[Cell],
    ) -> Option<Result<Findings, Exceeded>> {
        let Form::Constant(_, whole) = &expression.ocl.root().form else {
            return None;
        };
        let Form::Loop(Iteration::IsUnique, locals, parts) = &whole.form else {
            return None;
        };
        let ([source, body], local) = (&**parts, locals.start);
        let direct = match source.plain().form {
            Form::AllInstances(class) if self.of == class.into() => {
                self.unique_paths(expression, self.all, body, local)
            }
            _ => None,
        };
        direct.map(Ok).or_else(|| {
            self.unique_values(expression, subjects, source, body, local)
                .transpose()
        })
    }

    fn collision(
        &self,
        expression: &Expression,
        later: Cell,
        first: Cell,
        parts: &[&Node],
        values: Vec<String>,
    ) -> (u32, Diagnostic) {
        let names = parts.iter().map(|part| {
            expression
                .source
                .get(part.span.clone())
                .unwrap_or("the key")
        });
        let key: Vec<_> = names
            .zip(values)
            .map(|(name, value)| format!("{name} is {value}"))
            .collect();
        let detail = format!(
            "{} is the same in that {}",
            self.places.name(first),
            key.join(" and ")
        );
        self.failure(
            later,
            &detail,
            "remove one of the two, or change one of these values",
            &[first],
        )
    }

    /// The quick way, for keys that are paths from each instance.
    fn unique_paths(
        &self,
        expression: &Expression,
        items: &[Cell],
        body: &Node,
        local: usize,
    ) -> Option<Findings> {
        let (view, parts) = (self.view, key_parts(body));
        let formulas: Vec<_> = parts
            .iter()
            .map(|part| Formula::exact(part, Subject::Local(local)))
            .collect();
        if plainly_unique(view, &formulas, items) {
            return Some(Vec::new());
        }
        let (mut cells, mut hashes) = (Vec::new(), Vec::with_capacity(items.len()));
        for &item in items {
            cells.clear();
            for formula in &formulas {
                view.compute(formula, item, true, &mut cells)?;
            }
            hashes.push(view.hash_all(&cells));
        }
        let part = |formula, item| {
            let mut cells = Vec::new();
            view.compute(formula, item, true, &mut cells);
            cells
        };
        let equal = |one: usize, other: usize| {
            formulas.iter().all(|formula| {
                view.all_same(&part(formula, items[one]), &part(formula, items[other]))
            })
        };
        let report = |(later, first): (usize, usize)| {
            let values = formulas
                .iter()
                .map(|formula| view.describe_all(&part(formula, items[later])))
                .collect();
            self.collision(expression, items[later], items[first], &parts, values)
        };
        let counts = |&(later, first): &(usize, usize)| {
            !(self.is_exempt(items[later]) && self.is_exempt(items[first]))
        };
        Some(
            repeats(&hashes, equal)
                .into_iter()
                .filter(counts)
                .map(report)
                .collect(),
        )
    }

    /// The general way. If the source or a key is invalid, the rule is left to fail as a whole.
    fn unique_values(
        &self,
        expression: &Expression,
        subjects: &[Cell],
        source: &Node,
        body: &Node,
        local: usize,
    ) -> Result<Option<Findings>, Exceeded> {
        let (view, parts) = (&self.view, key_parts(body));
        let mut evaluator = Evaluator::new(&expression.ocl, view, self.limits);
        let Value::Collection(all) = evaluator.evaluate_part(source, &[], None)? else {
            return Ok(None);
        };
        let mut keys = Vec::with_capacity(all.items().len() * parts.len());
        for item in all.items() {
            for part in &parts {
                keys.push(evaluator.evaluate_part(part, &[], Some((local, item.clone())))?);
            }
        }
        if parts.is_empty() || keys.iter().any(|key| matches!(key, Value::Invalid)) {
            return Ok(None);
        }
        let keys: Vec<_> = keys.chunks(parts.len()).collect();
        let hashes: Vec<_> = keys
            .iter()
            .map(|key| key.iter().fold(0, |hash, part| mix(hash, part.hash(view))))
            .collect();
        // An item may be a tuple, of which the instance of the rule's own type is what the user must look at.
        let subject = |at: usize| {
            let mut cells = Vec::new();
            cells_in(&all.items()[at], &mut cells);
            cells
                .iter()
                .find(|&&cell| self.all.binary_search(&cell).is_ok())
                .or(cells.first())
                .or(subjects.first())
                .copied()
                .unwrap_or_default()
        };
        let report = |(later, first): (usize, usize)| {
            let values = keys[later]
                .iter()
                .map(|part| describe_value(*view, part))
                .collect();
            self.collision(expression, subject(later), subject(first), &parts, values)
        };
        let equal = |one: usize, other: usize| {
            keys[one]
                .iter()
                .zip(keys[other])
                .all(|(one, other)| one.equals(other, view))
        };
        let counts = |&(later, first): &(usize, usize)| {
            !(self.is_exempt(subject(later)) && self.is_exempt(subject(first)))
        };
        Ok(Some(
            repeats(&hashes, equal)
                .into_iter()
                .filter(counts)
                .map(report)
                .collect(),
        ))
    }
}
