//! All the matches of one pattern. Where there are many objects to start from, two cores share them.

use super::attempt::{Attempt, Fit, Matcher};
use super::pattern::{ALWAYS, Pattern, VariableId};
use crate::store::{Cell, InstanceId, ObjectId, Store, Tag};
use crate::support::parallel::{self, Apart};

/// From this many seeds on, they are matched in two halves, whatever the number of cores.
const MANY: usize = 2048;

pub struct Match {
    pub instance: InstanceId,
    /// Each with whether no other match may have it.
    pub objects: Vec<(ObjectId, bool)>,
    pub fit: Fit,
}

impl Match {
    pub fn claim(&self, matcher: &mut Matcher) {
        for &(object, exclusive) in &self.objects {
            matcher.claimed[object.0 as usize] = true;
            matcher.is_exclusive[object.0 as usize] |= exclusive;
        }
    }
}

/// Finds matches. It keeps the copy of the file's store in which the second core makes its instances.
#[derive(Default)]
pub struct Coverer(Option<Apart<Store>>);

impl Coverer {
    /// One that has made its copy already, if the file is large enough to need it.
    pub fn ready_for(store: &Store) -> Self {
        Coverer((store.objects().len() > 8 * MANY).then(|| Apart(store.clone())))
    }

    /// Its copy of the store, for the sake of the memory.
    pub fn into_store(self) -> Store {
        self.0.map_or_else(Store::default, |Apart(copy)| copy)
    }

    /// Matches a pattern from each object that is still unclaimed, and claims what it finds.
    pub fn cover<'m>(&mut self, matcher: &mut Matcher<'m>, pattern: &'m Pattern<'m>) -> Vec<Match> {
        let is_outside_each = |variable| pattern.scope(variable) == ALWAYS;
        let has_outside = pattern.objects().any(|object| is_outside_each(object.0));
        let mut matches = Vec::new();
        for (variable, block) in pattern.objects() {
            if has_outside && !is_outside_each(variable) {
                continue;
            }
            let all = matcher.graph.of_block(block).iter().copied();
            let seeds: Vec<_> = all
                .filter(|seed| !matcher.claimed[seed.0 as usize])
                .collect();
            matches.extend(if seeds.len() < MANY {
                from_seeds(matcher, pattern, variable, &seeds)
            } else {
                self.in_halves(matcher, pattern, variable, &seeds)
            });
        }
        matches
    }

    /// A match in the second half that has an object of one in the first is made again, knowing of that one.
    fn in_halves<'m>(
        &mut self,
        matcher: &mut Matcher<'m>,
        pattern: &'m Pattern<'m>,
        variable: VariableId,
        seeds: &[ObjectId],
    ) -> Vec<Match> {
        let (first, second) = seeds.split_at(seeds.len() / 2);
        let Apart(copy) = self.0.get_or_insert_with(|| Apart(matcher.store.clone()));
        copy.truncate_instances(0);
        let start = copy.extent();
        let claimed_before = matcher.claimed.clone();
        let mut helper = Apart(matcher.beside(copy));
        let (mut matches, mut later) = parallel::both_with(
            || from_seeds(matcher, pattern, variable, first),
            &mut helper,
            |Apart(helper)| from_seeds(helper, pattern, variable, second),
        );
        let Apart(helper) = helper;
        let relinked = |&wanted| Cell::new(Tag::Link, matcher.links.insert_full(wanted).0);
        let links: Vec<_> = helper.links.iter().map(relinked).collect();
        let shift = matcher
            .store
            .append(helper.store, start, |link| links[link.index()]);

        let is_taken = |&(object, _): &(ObjectId, bool)| {
            matcher.claimed[object.0 as usize] && !claimed_before[object.0 as usize]
        };
        let count = later.len();
        later.retain(|found| !found.objects.iter().any(is_taken));
        for found in &mut later {
            found.instance = shift
                .cell(found.instance.into())
                .instance()
                .unwrap_or(found.instance);
            found.claim(matcher);
        }
        let has_clashed = later.len() < count;
        matches.append(&mut later);
        if has_clashed {
            matches.extend(from_seeds(matcher, pattern, variable, second));
        }
        matches
    }
}

fn from_seeds<'m>(
    matcher: &mut Matcher<'m>,
    pattern: &'m Pattern<'m>,
    variable: VariableId,
    seeds: &[ObjectId],
) -> Vec<Match> {
    let mut matches = Vec::new();
    for &seed in seeds {
        if matcher.claimed[seed.0 as usize] {
            continue;
        }
        let Some(instance) = Attempt::new(matcher, pattern, None).record(variable, seed) else {
            continue;
        };
        let found = Match {
            instance,
            objects: matcher.covered.clone(),
            fit: std::mem::take(&mut matcher.fit),
        };
        matcher.uncover(0);
        found.claim(matcher);
        matches.push(found);
    }
    matches
}
