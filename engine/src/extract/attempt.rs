//! The state of matching: what the variables hold so far, and the means to take that back.

use super::graph::Graph;
use super::pattern::{ALWAYS, GroupId, Pattern, Term, VariableId};
use crate::library::Library;
use crate::library::reference::TermId;
use crate::library::template::Restriction;
use crate::library::template::{Slot, TemplateId};
use crate::rules;
use crate::store::{Cell, ObjectId, Store, Tag, View};
use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;
use std::cell::RefCell;

/// A few values. Matching makes many such lists, and nearly all are short.
pub type Cells = smallvec::SmallVec<[Cell; 4]>;

/// A reference to an object, by a given port of a given template or else by any port.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Wanted {
    pub object: ObjectId,
    pub port: Option<(TemplateId, Slot)>,
}

/// How well terms fit values. The greater is the better.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    /// Less one for each value of a matched object that no term explains.
    pub completeness: i64,
    /// The depth of the classes that literals, restrictions and defaults asked for.
    pub specificity: i64,
}

/// What all attempts on a file share.
pub struct Matcher<'m> {
    pub library: &'m Library,
    pub patterns: &'m HashMap<TemplateId, Pattern<'m>>,
    pub graph: &'m Graph,
    pub store: &'m mut Store,
    /// The references that no record turned out to meet.
    pub unavailable: &'m HashSet<Wanted>,
    /// For each object, whether no match may have it.
    pub barred: &'m [bool],
    /// Whether a class that the reference data lacks keeps every restriction.
    pub is_lenient: bool,
    /// The references to templates. Until they are linked, a link cell stands for each.
    pub links: IndexSet<Wanted, foldhash::fast::RandomState>,
    /// For each object, whether an earlier match has it.
    pub claimed: Vec<bool>,
    /// For each object, whether a record has it that can share it with no other.
    pub is_exclusive: Vec<bool>,
    /// The objects of the match at hand, each with whether no other match may have it.
    pub covered: Vec<(ObjectId, bool)>,
    /// For each object, whether it is among the covered.
    pub is_covered: Vec<bool>,
    pub fit: Fit,
    /// How many parts lie between the pattern at hand and the record.
    pub depth: usize,
    pub recalled: Recalled,
}

/// What a matcher keeps only to save work.
#[derive(Default)]
pub struct Recalled {
    /// Whether a class keeps a restriction, which is known by its address.
    verdicts: RefCell<HashMap<(Cell, usize), bool>>,
    depths: RefCell<HashMap<TermId, i64>>,
    /// The tables of values of attempts that have ended.
    tables: Vec<Vec<Cells>>,
}

/// One pattern on its way to a match.
pub struct Attempt<'a, 'm> {
    pub matcher: &'a mut Matcher<'m>,
    pub pattern: &'m Pattern<'m>,
    /// The values of each variable; after those, the values that each had for earlier items of its `each`.
    values: Vec<Cells>,
    /// Where each value went, in order.
    trail: smallvec::SmallVec<[usize; 12]>,
    /// The `each` groups of which one item is being matched.
    pub open: Vec<GroupId>,
    /// In a part, the object at its port, which the template around it gives an owner.
    pub given: Option<ObjectId>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    trail: usize,
    covered: usize,
    instances: usize,
    fit: Fit,
}

impl<'m> Matcher<'m> {
    /// A matcher that starts from the same claims, in a copy of the store.
    pub fn beside<'b>(&self, store: &'b mut Store) -> Matcher<'b>
    where
        'm: 'b,
    {
        Matcher {
            store,
            links: IndexSet::default(),
            claimed: self.claimed.clone(),
            is_exclusive: self.is_exclusive.clone(),
            covered: Vec::new(),
            is_covered: vec![false; self.claimed.len()],
            recalled: Recalled::default(),
            ..*self
        }
    }

    /// How many classes a class is or descends from.
    pub fn depth_of(&self, class: TermId) -> i64 {
        let count = || self.library.terms.ancestry(class).count() as i64;
        *self
            .recalled
            .depths
            .borrow_mut()
            .entry(class)
            .or_insert_with(count)
    }
    pub fn view(&self) -> View<'_> {
        View {
            library: self.library,
            store: self.store,
        }
    }

    pub fn cover(&mut self, object: ObjectId, exclusive: bool) {
        if !std::mem::replace(&mut self.is_covered[object.0 as usize], true) {
            self.covered.push((object, exclusive));
        }
    }

    pub fn satisfies(&self, class: Cell, restriction: &Restriction) -> bool {
        let view = self.view();
        let verdict = || {
            rules::satisfies(view, class, restriction)
                || (self.is_lenient && view.iri(class).is_some() && view.term(class).is_none())
        };
        if class.object().is_none() {
            return verdict();
        }
        let key = (class, std::ptr::from_ref(restriction).addr());
        *self
            .recalled
            .verdicts
            .borrow_mut()
            .entry(key)
            .or_insert_with(verdict)
    }

    pub fn uncover(&mut self, from: usize) {
        self.covered
            .drain(from..)
            .for_each(|(object, _)| self.is_covered[object.0 as usize] = false);
    }

    pub fn link(&self, cell: Cell) -> Option<Wanted> {
        cell.is(Tag::Link).then(|| self.links[cell.index()])
    }

    /// Puts the objects that no match has before the others, and otherwise keeps their order.
    pub fn unclaimed_first(&self, mut cells: Cells) -> Cells {
        cells.sort_by_key(|cell| {
            cell.object()
                .is_some_and(|object| self.claimed[object.0 as usize])
        });
        cells
    }
}

impl Drop for Attempt<'_, '_> {
    fn drop(&mut self) {
        for &at in &self.trail {
            self.values[at].clear();
        }
        self.matcher
            .recalled
            .tables
            .push(std::mem::take(&mut self.values));
    }
}

impl<'a, 'm> Attempt<'a, 'm> {
    pub fn new(
        matcher: &'a mut Matcher<'m>,
        pattern: &'m Pattern<'m>,
        given: Option<ObjectId>,
    ) -> Self {
        let mut values = matcher.recalled.tables.pop().unwrap_or_default();
        if values.len() < 2 * pattern.variables.len() {
            values.resize_with(2 * pattern.variables.len(), Cells::new);
        }
        Attempt {
            matcher,
            pattern,
            values,
            trail: Default::default(),
            open: Vec::new(),
            given,
        }
    }

    pub fn values(&self, variable: VariableId) -> &[Cell] {
        &self.values[variable]
    }

    #[inline]
    pub fn push(&mut self, variable: VariableId, value: Cell) {
        self.values[variable].push(value);
        self.trail.push(variable);
    }

    pub fn is_open(&self, scope: GroupId) -> bool {
        scope == ALWAYS || self.open.contains(&scope)
    }

    /// Ends an item of an `each` that began at a mark, so that its variables are free for the next.
    pub fn shelve(&mut self, scope: GroupId, mark: Mark) {
        let count = self.pattern.variables.len();
        for at in &mut self.trail[mark.trail..] {
            if *at < count && self.pattern.scope(*at) == scope {
                let value = self.values[*at].pop();
                *at += count;
                self.values[*at].extend(value);
            }
        }
    }

    /// The values of a term as far as they are known. With `shelved`, for the items of an `each` that are done.
    pub fn known(&self, term: &Term, shelved: bool) -> Cells {
        let mut cells = Cells::new();
        self.add_known(term, shelved, &mut cells);
        cells
    }

    /// The values of a variable. With `shelved`, those for earlier items if it has none.
    pub fn latest(&self, variable: VariableId, shelved: bool) -> &[Cell] {
        match &self.values[variable][..] {
            [] if shelved => &self.values[variable + self.pattern.variables.len()],
            own => own,
        }
    }

    pub fn add_known(&self, term: &Term, shelved: bool, cells: &mut Cells) {
        match term {
            Term::Variable(variable) => {
                for &value in self.latest(*variable, shelved) {
                    cells.push(value);
                }
            }
            Term::Restricted(of, _) | Term::Given { value: of, .. } => {
                self.add_known(of, shelved, cells)
            }
            Term::Port {
                of, template, slot, ..
            } => {
                for cell in self.known(of, shelved) {
                    match (cell.instance(), self.matcher.link(cell)) {
                        (Some(part), _) => {
                            cells.extend_from_slice(self.matcher.store.slot_items(part, *slot))
                        }
                        (_, Some(link)) if link.port == Some((*template, *slot)) => {
                            cells.push(link.object.into())
                        }
                        _ => {}
                    }
                }
            }
            Term::Literal(_) | Term::Fields { .. } | Term::Opaque => {}
        }
    }

    pub fn mark(&self) -> Mark {
        let Matcher {
            covered,
            store,
            fit,
            ..
        } = &*self.matcher;
        Mark {
            trail: self.trail.len(),
            covered: covered.len(),
            instances: store.instances().len(),
            fit: *fit,
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        for &at in &self.trail[mark.trail..] {
            self.values[at].pop();
        }
        self.trail.truncate(mark.trail);
        self.matcher.uncover(mark.covered);
        self.matcher.store.truncate_instances(mark.instances);
        self.matcher.fit = mark.fit;
    }

    /// Does all of a step, or nothing of it.
    pub fn all_or_nothing(&mut self, step: impl FnOnce(&mut Self) -> bool) -> bool {
        let mark = self.mark();
        let done = step(self);
        if !done {
            self.undo(mark);
        }
        done
    }
}
