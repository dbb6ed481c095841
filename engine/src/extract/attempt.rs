//! The state of matching: what the variables hold so far, and the means to take that back.

use super::graph::Graph;
use super::pattern::{ALWAYS, GroupId, Pattern, Term, VariableId};
use crate::library::Library;
use crate::library::template::{Slot, TemplateId};
use crate::store::{Cell, ObjectId, Store, Tag, View};
use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;

use crate::library::template::Restriction;
use crate::rules;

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

impl Matcher<'_> {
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
        rules::satisfies(view, class, restriction)
            || (self.is_lenient && view.iri(class).is_some() && view.term(class).is_none())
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

impl<'a, 'm> Attempt<'a, 'm> {
    pub fn new(
        matcher: &'a mut Matcher<'m>,
        pattern: &'m Pattern<'m>,
        given: Option<ObjectId>,
    ) -> Self {
        let has_each = pattern.groups.iter().any(|group| group.each.is_some());
        let mut values = Vec::new();
        values.resize_with(
            pattern.variables.len() * (1 + usize::from(has_each)),
            Cells::new,
        );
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

    pub fn add_known(&self, term: &Term, shelved: bool, cells: &mut Cells) {
        match term {
            Term::Variable(variable) if shelved && self.values[*variable].is_empty() => {
                let earlier = self.values.get(variable + self.pattern.variables.len());
                cells.extend_from_slice(earlier.map_or(&[], |earlier| earlier));
            }
            Term::Variable(variable) => cells.extend_from_slice(&self.values[*variable]),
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
