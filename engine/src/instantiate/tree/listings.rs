//! A subassembly is defined once. Where its lines are listed again they add nothing, and they must not differ.

use super::forest::{Above, Forest, Line};
use super::parents::Placed;
use crate::instantiate::run::{Run, Stage, stage};
use crate::library::Library;
use crate::records::RowId;
use crate::store::{Cell, InstanceId, mix};
use crate::support::diagnostic::{Code, Diagnostic, Position};
use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;

/// Some lines of one parent that stand together.
struct Listing {
    /// The row that they are under. Without one, they are all the lines of a table that merely name the parent.
    row: Option<RowId>,
    tree: u32,
    /// Sorted by their hashes.
    lines: Vec<(u64, Line)>,
}

pub struct Listings<'l, 'r> {
    library: &'l Library,
    run: &'r mut Run,
    forest: &'r Forest,
    /// For each tree that names parents: whether some lines stand apart from the use of their subassembly.
    is_unordered: Vec<bool>,
    /// In those trees, how often each record is used.
    uses: HashMap<(u32, InstanceId), usize>,
}

stage!(Listings);

impl<'l, 'r> Listings<'l, 'r> {
    pub fn drop_repeats(
        library: &'l Library,
        run: &'r mut Run,
        forest: &'r Forest,
        mut placed: Vec<Placed>,
    ) {
        let (mut uses, mut is_unordered) = (HashMap::default(), vec![false; forest.trees.len()]);
        for line in forest
            .lines
            .iter()
            .filter(|line| !matches!(line.parent, Above::Row(_)) && !line.is_implied)
        {
            *uses
                .entry((line.tree, forest[line.child].instance))
                .or_default() += 1;
        }
        for own in placed.iter().filter(|own| own.listing.is_none()) {
            let line = forest.lines[own.line as usize];
            is_unordered[line.tree as usize] |=
                !line.is_implied && uses.contains_key(&(line.tree, own.parent));
        }
        placed.sort_by_key(|own| own.parent);
        let mut listings = Listings {
            library,
            run,
            forest,
            is_unordered,
            uses,
        };
        for group in placed.chunk_by(|one, other| one.parent == other.parent) {
            if group
                .iter()
                .any(|own| own.listing.is_none() || own.listing != group[0].listing)
            {
                listings.of_parent(group);
            }
        }
    }

    fn of_parent(&mut self, group: &[Placed]) {
        let (forest, parent) = (self.forest, group[0].parent);
        let (implied, given): (Vec<_>, Vec<_>) = group
            .iter()
            .map(|own| (own.listing, forest.lines[own.line as usize]))
            .partition(|own| own.1.is_implied);
        let mut children: HashSet<_> = given
            .iter()
            .filter(|_| !implied.is_empty())
            .map(|own| forest[own.1.child].instance)
            .collect();
        for (_, line) in implied
            .iter()
            .filter(|own| !children.insert(forest[own.1.child].instance))
        {
            self.discard(line);
        }
        let mut by_row = IndexMap::<_, Listing>::new();
        for (row, line) in given {
            by_row
                .entry((line.tree, row))
                .or_insert(Listing {
                    row,
                    tree: line.tree,
                    lines: Vec::new(),
                })
                .lines
                .push((self.hash(&line), line));
        }
        let mut all: Vec<_> = by_row.into_values().collect();
        all.iter_mut()
            .for_each(|listing| listing.lines.sort_by_key(|line| line.0));
        let mut kept = Vec::new();
        for listing in self.pool_unordered(parent, all) {
            self.keep_unless_repeated(parent, listing, &mut kept);
        }
    }

    /// In a table that names parents in any order, a line comes after a use of its parent only by chance. Every line
    /// counts there, unless the same ones plainly stand under each use.
    fn pool_unordered(&mut self, parent: InstanceId, all: Vec<Listing>) -> Vec<Listing> {
        let (mut pooled, mut all) = (Vec::new(), all.into_iter().peekable());
        while let Some(first) = all.next() {
            let others: Vec<_> =
                std::iter::from_fn(|| all.next_if(|next| next.tree == first.tree)).collect();
            let is_repeated = |other: &Listing| {
                self.are_equal(&first, other)
                    && (first.row.and(other.row).is_some() || first.lines.len() > 1)
            };
            if !self.is_unordered[first.tree as usize]
                || (!others.is_empty() && others.iter().all(is_repeated))
            {
                pooled.extend([first].into_iter().chain(others));
                continue;
            }
            let mut whole = Listing { row: None, ..first };
            whole
                .lines
                .extend(others.into_iter().flat_map(|other| other.lines));
            whole.lines.sort_by_key(|line| line.0);
            self.warn_if_exploded(parent, &whole);
            pooled.push(whole);
        }
        pooled
    }

    fn warn_if_exploded(&mut self, parent: InstanceId, listing: &Listing) {
        let uses = self.uses.get(&(listing.tree, parent)).copied().unwrap_or(0);
        if uses > 1
            && listing
                .lines
                .chunk_by(|one, other| one.0 == other.0)
                .all(|equal| equal.len() % uses == 0)
        {
            let name = self.view().describe(parent.into());
            let message = format!(
                "{name} is used {uses} times, and each of its lines stands as often; they all \
                 count"
            );
            let help = "if they are only listed again for each use, keep one set, or put each set \
                        right after its use";
            self.report(
                self.position(listing),
                Diagnostic::new(Code::BadTree, message, help).warning(),
            );
        }
    }

    fn keep_unless_repeated(
        &mut self,
        parent: InstanceId,
        listing: Listing,
        kept: &mut Vec<Listing>,
    ) {
        let is_use = |listing: &Listing| listing.row.is_some_and(|row| self.forest[row].is_used);
        let children: HashSet<_> = listing
            .lines
            .iter()
            .map(|line| self.forest[line.1.child].instance)
            .collect();
        let overlaps = |other: &Listing| {
            other
                .lines
                .iter()
                .any(|line| children.contains(&self.forest[line.1.child].instance))
        };
        // Two tables may each add other lines under one top, or under a parent that they name.
        let is_rival = |other: &&Listing| match (listing.row, other.row) {
            (None, None) => false,
            (Some(_), Some(_)) => is_use(&listing) || is_use(other) || overlaps(other),
            _ => overlaps(other),
        };
        let Some(first) = kept.iter().find(is_rival) else {
            return kept.push(listing);
        };
        if !self.are_equal(first, &listing) {
            self.report_difference(parent, first, &listing);
        }
        listing.lines.iter().for_each(|line| self.discard(&line.1));
    }

    fn discard(&mut self, line: &Line) {
        self.run.store.discard(self.library, line.link);
        if let Some(record) = self.run.record_at(self.run.store[line.link].position) {
            // A row's own link, and those that its path implies, stand at one position.
            let near = self.run.records[..=record]
                .iter_mut()
                .rev()
                .find(|record| record.instance == line.link);
            near.into_iter().for_each(|record| record.is_repeat = true);
        }
    }

    fn values(&self, line: &Line) -> impl Iterator<Item = &[Cell]> {
        let link = line.link;
        (0..self.library[self.run.store[link].template].public_count)
            .map(move |slot| self.run.store.slot_items(link, slot))
    }

    fn hash(&self, line: &Line) -> u64 {
        self.values(line)
            .fold(0, |hash, values| mix(hash, self.view().hash_all(values)))
    }

    fn are_equal(&self, one: &Listing, other: &Listing) -> bool {
        let same = |(one, other): (&(u64, Line), &(u64, Line))| {
            self.values(&one.1)
                .zip(self.values(&other.1))
                .all(|(ones, others)| self.view().all_same(ones, others))
        };
        one.lines.len() == other.lines.len() && one.lines.iter().zip(&other.lines).all(same)
    }

    fn position(&self, listing: &Listing) -> Position {
        let first_line = || {
            listing
                .lines
                .iter()
                .map(|line| self.forest[line.1.child].position)
                .min()
                .unwrap_or(0)
        };
        listing
            .row
            .map_or_else(first_line, |row| self.forest[row].position)
    }

    fn report_difference(&mut self, parent: InstanceId, first: &Listing, later: &Listing) {
        let mut balance = HashMap::<u64, i64>::default();
        for (listing, sign) in [(first, 1), (later, -1)] {
            listing
                .lines
                .iter()
                .for_each(|line| *balance.entry(line.0).or_default() += sign);
        }
        let odd = |listing: &Listing| {
            listing
                .lines
                .iter()
                .filter(|line| balance[&line.0] != 0)
                .map(|line| line.1)
                .min_by_key(|line| line.child)
        };
        let (own, other, view) = (odd(later), odd(first), self.view());
        let child = own.or(other).map_or(String::new(), |line| {
            format!(
                ", in {}",
                view.describe(self.forest[line.child].instance.into())
            )
        });
        let message = format!(
            "{} is listed again with other lines than before{child}",
            view.describe(parent.into())
        );
        let help = "a subassembly has one set of lines: make the two agree, give one another id \
                    or version, or list all its lines in one place; a quantity is for one parent, \
                    not for the whole product";
        let span = |position| self.run.sources.span(position);
        let mut finding = Diagnostic::new(Code::BadTree, message, help)
            .related(&span(self.position(first)), "first listed here");
        for line in [other, own].into_iter().flatten() {
            finding = finding.related(
                &span(self.forest[line.child].position),
                "a line that differs",
            );
        }
        self.report(self.position(later), finding);
    }
}
