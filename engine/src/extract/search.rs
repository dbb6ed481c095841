//! From one object to a whole match: down through its properties, up to its owner, and back along references.
//!
//! The search is greedy. Each value goes to the term that fits it best, and a choice that has succeeded is not
//! reopened, so the cost of a match is bounded by its size.

use super::attempt::{Attempt, Cells};
use super::pattern::{ALWAYS, Assembly, Fact, GroupId, Kind, Term, VariableId};
use crate::library::model::Index;
use crate::store::{Cell, InstanceId, ObjectId, Origin};
use smallvec::SmallVec;

impl<'m> Attempt<'_, 'm> {
    /// The instance in which a term has an object, if there is one.
    pub fn solve(
        &mut self,
        term: &'m Term<'m>,
        object: ObjectId,
        origin: Origin,
    ) -> Option<InstanceId> {
        self.complete(object, origin, |this| this.explain(term, object.into()))
    }

    /// The record that made an object as one of its private parts, if there is one.
    pub fn record(&mut self, variable: VariableId, object: ObjectId) -> Option<InstanceId> {
        self.complete(object, Origin::Record, |this| {
            this.assign(variable, object.into())
        })
    }

    fn complete(
        &mut self,
        seed: ObjectId,
        origin: Origin,
        start: impl FnOnce(&mut Self) -> bool,
    ) -> Option<InstanceId> {
        let mark = self.mark();
        let found = (start(self) && self.close(ALWAYS))
            .then(|| self.instance(seed, origin))
            .flatten();
        if found.is_none() {
            self.undo(mark);
        }
        found
    }

    /// Matches one item of an `each`, starting from one of its variables.
    pub fn item(&mut self, variable: VariableId, value: Cell) -> bool {
        let (pattern, mark) = (self.pattern, self.mark());
        let closed =
            |&group: &GroupId| pattern.groups[group].each.is_some() && !self.is_open(group);
        let Some(scope) = pattern
            .lineage(pattern.variables[variable].group)
            .filter(closed)
            .last()
        else {
            return false;
        };
        let Some((item, collection)) = &pattern.groups[scope].each else {
            return false;
        };
        self.open.push(scope);
        let matched = self.assign(variable, value) && self.close(scope);
        self.open.pop();
        let item = self.values(*item).first().copied();
        self.shelve(scope, mark);
        matched && item.is_none_or(|item| collection.iter().any(|term| self.explain(term, item)))
    }

    /// Takes an object as a private part, with its owner and its properties.
    pub fn bind(&mut self, variable: VariableId, object: ObjectId) -> bool {
        let (pattern, model, at) = (self.pattern, &self.matcher.library.model, object.0 as usize);
        let Kind::Object {
            block,
            ref identity,
            exclusive,
        } = pattern.variables[variable].kind
        else {
            return false;
        };
        let is_taken = (identity.is_none() && self.matcher.is_covered[at])
            || (exclusive && self.matcher.claimed[at])
            || self.matcher.is_exclusive[at];
        let own = self.matcher.store[object].block;
        if (own != block && model.unpromoted(own) != block) || is_taken || self.matcher.barred[at] {
            return false;
        }
        self.push(variable, object.into());
        self.matcher.cover(object, exclusive);
        let mut present = SmallVec::<[Index; 16]>::new();
        for (index, values) in self.matcher.store.fields(object) {
            self.matcher.fit.completeness -= values.len() as i64;
            present.push(index);
        }
        let is_placed =
            model[block].root || self.given == Some(object) || self.place(variable, object);
        let is_moot = |index| own == block && !present.contains(&index);
        let held = pattern.links[variable].held.iter();
        is_placed
            && held
                .filter(|held| !held.optional.is_some_and(is_moot))
                .all(|held| self.descend(&pattern.facts[held.fact], object))
    }

    fn place(&mut self, variable: VariableId, object: ObjectId) -> bool {
        let (pattern, place) = (self.pattern, self.matcher.graph.place(object));
        let Some(owner) = self.matcher.store.owner(object) else {
            return false;
        };
        let owners = &pattern.links[variable].owners;
        let is_passed_on = self.given.is_some() && owners.is_empty();
        is_passed_on
            || owners.iter().map(|&fact| &pattern.facts[fact]).any(|fact| {
                Some(fact.property) == place && self.explain(&fact.holder, owner.into())
            })
    }

    /// Explains the values of one property by the terms that are bound to it.
    fn descend(&mut self, fact: &'m Fact<'m>, holder: ObjectId) -> bool {
        let (model, block) = (
            &self.matcher.library.model,
            self.matcher.store[holder].block,
        );
        let Some(index) = model.index_of(block, fact.property) else {
            return false;
        };
        let may_lack = || model.property(block, index).multiplicity.min == 0;
        let explained = match (self.matcher.store.values(holder, index), &fact.terms[..]) {
            ([], terms) => {
                let is_unknown =
                    |(term, certain): &(Term, bool)| !certain && self.found(term).is_none();
                return may_lack() && (fact.is_optional || terms.iter().all(is_unknown));
            }
            // Most properties have one value for one term, which leaves nothing to choose.
            (&[value], [(term, certain)]) if self.found(term).is_none() => {
                let is_explained = self.explain(term, value);
                (is_explained || !certain).then_some(i64::from(is_explained))
            }
            _ => self.share(fact, holder, index),
        };
        let Some(explained) = explained else {
            return false;
        };
        self.matcher.fit.completeness += explained;
        explained > 0 || may_lack()
    }

    /// The private object that a term is, once it has been found.
    fn found(&self, term: &Term) -> Option<ObjectId> {
        self.values(self.pattern.object(term)?).first()?.object()
    }

    /// How many values of a property its terms explain. `None` if a term lacks the value that it must have.
    fn share(&mut self, fact: &'m Fact<'m>, holder: ObjectId, index: Index) -> Option<i64> {
        let (mut hits, mut taken) = (
            SmallVec::<[i64; 4]>::from_elem(0, fact.terms.len()),
            Cells::new(),
        );
        for ((term, _), hits) in fact.terms.iter().zip(&mut hits) {
            let known = self.found(term);
            if known.is_some_and(|known| !self.holds(fact, holder, known)) {
                return None;
            }
            *hits += i64::from(known.is_some());
            taken.extend(known.map(Cell::from));
        }
        let hungry = |this: &Self, hits: &[i64]| -> SmallVec<[usize; 4]> {
            (0..hits.len())
                .filter(|&at| hits[at] == 0 || this.takes_many(&fact.terms[at].0))
                .collect()
        };
        // A shared object may have very many values, of which the record's own are known already.
        let mut candidates = hungry(self, &hits);
        let values = match candidates[..] {
            [] => &[],
            _ => self.matcher.store.values(holder, index),
        };
        let values = self.matcher.unclaimed_first(Cells::from_slice(values));
        for (at, &value) in values.iter().enumerate() {
            if taken.contains(&value) {
                continue;
            }
            if at > 0 {
                candidates = hungry(self, &hits);
            }
            // The last is not tried twice if it wins. Values tend to come in the order of their terms.
            if let Some(likeliest) = candidates.iter().position(|&term| hits[term] == 0) {
                candidates[likeliest..].rotate_left(1);
            }
            if let Some(best) = self.choose(fact, &candidates, value) {
                hits[best] += 1;
            }
        }
        let mut terms = fact.terms.iter().zip(&hits);
        terms
            .all(|((_, certain), &hits)| hits > 0 || !certain)
            .then(|| hits.iter().sum())
    }

    fn holds(&self, fact: &Fact, holder: ObjectId, value: ObjectId) -> bool {
        let (graph, store) = (self.matcher.graph, &*self.matcher.store);
        match fact.contains {
            true => store.owner(value) == Some(holder) && graph.place(value) == Some(fact.property),
            false => graph.refers(holder, fact.property, value),
        }
    }

    fn takes_many(&self, term: &Term) -> bool {
        match term {
            Term::Variable(variable) => match &self.pattern.variables[*variable] {
                own if matches!(own.kind, Kind::Public) => own.member.multiplicity.is_many(),
                _ => !self.is_open(self.pattern.scope(*variable)),
            },
            Term::Port { of, .. } | Term::Restricted(of, _) | Term::Given { value: of, .. } => {
                self.takes_many(of)
            }
            Term::Fields { fields, .. } => fields
                .iter()
                .take(1)
                .flat_map(|field| &field.1)
                .any(|term| self.takes_many(term)),
            Term::Literal(_) => false,
            Term::Opaque => true,
        }
    }

    /// Gives a value to the term that fits it best. Of equals, one that must have a value wins, and then the first.
    fn choose(&mut self, fact: &'m Fact<'m>, candidates: &[usize], value: Cell) -> Option<usize> {
        let (mark, mut best) = (self.mark(), None);
        for &at in candidates {
            if self.explain(&fact.terms[at].0, value) {
                let own = Some((self.matcher.fit, fact.terms[at].1, std::cmp::Reverse(at)));
                if own > best && Some(&at) == candidates.last() {
                    return Some(at);
                }
                best = best.max(own);
                self.undo(mark);
            }
        }
        let at = best?.2.0;
        self.explain(&fact.terms[at].0, value).then_some(at)
    }

    /// Finds what else belongs to a scope, and sees that nothing is missing from it.
    fn close(&mut self, scope: GroupId) -> bool {
        let mut searched = SmallVec::<[VariableId; 8]>::new();
        while let Some((fact, term)) = self.next_lead(scope, &searched) {
            searched.extend(fact.holder.variable());
            let targets = self.known(term, false).into_iter().filter_map(Cell::object);
            let holders =
                targets.flat_map(|target| self.matcher.graph.referrers(target, fact.property));
            for holder in self
                .matcher
                .unclaimed_first(holders.map(Cell::from).collect())
            {
                if self.explain(&fact.holder, holder) && !self.takes_many(&fact.holder) {
                    break;
                }
            }
        }
        let pattern = self.pattern;
        for fact in pattern.scopes[scope]
            .outside
            .iter()
            .map(|&at| &pattern.facts[at])
        {
            let is_found = |(term, _): &(Term, bool)| {
                pattern.object(term).is_some() && !self.known(term, true).is_empty()
            };
            if !fact.terms.iter().all(is_found) {
                for holder in self
                    .known(&fact.holder, false)
                    .into_iter()
                    .filter_map(Cell::object)
                {
                    self.all_or_nothing(|this| this.descend(fact, holder));
                }
            }
        }
        let mut assemblies = pattern
            .assemblies
            .iter()
            .rev()
            .filter(|assembly| pattern.scope(assembly.whole) == scope);
        self.is_whole(scope) && assemblies.all(|assembly| self.assemble(assembly))
    }

    /// Makes a part of the properties that were found for it, unless none were, or it has been found by a port.
    fn assemble(
        &mut self,
        Assembly {
            whole,
            template,
            properties,
        }: &Assembly,
    ) -> bool {
        let (own, found) = (
            &self.matcher.library[*template],
            properties
                .clone()
                .map(|variable| self.values(variable).to_vec()),
        );
        let found: Vec<_> = found.collect();
        if found.iter().all(Vec::is_empty) || !self.values(*whole).is_empty() {
            return true;
        }
        let part = self
            .matcher
            .store
            .add_instance(*template, own.members.len(), Origin::Part, 0);
        found
            .iter()
            .enumerate()
            .for_each(|(slot, values)| self.matcher.store.fill_slot(part, slot, values));
        found
            .iter()
            .enumerate()
            .all(|(slot, values)| !values.is_empty() || !own.needs(slot))
            && self.assign(*whole, part.into())
    }

    /// A reference whose target is known and whose holder is not.
    fn next_lead(
        &self,
        scope: GroupId,
        searched: &[VariableId],
    ) -> Option<(&'m Fact<'m>, &'m Term<'m>)> {
        let pattern = self.pattern;
        let lead = pattern.scopes[scope].leads.iter().find(|lead| {
            self.values(lead.holder).is_empty()
                && !self.values(lead.target).is_empty()
                && !searched.contains(&lead.holder)
        })?;
        let fact = &pattern.facts[lead.fact];
        Some((fact, &fact.terms[lead.term].0))
    }

    /// Whether each group of a scope is made wholly or not at all, and no object is had twice that could not be.
    fn is_whole(&mut self, scope: GroupId) -> bool {
        let pattern = self.pattern;
        let own = || pattern.scopes[scope].objects.iter().copied();
        let mut made = SmallVec::<[bool; 24]>::from_elem(false, pattern.groups.len());
        let found = own().filter(|&variable| !self.values(variable).is_empty());
        for group in found
            .flat_map(|variable| pattern.lineage(pattern.variables[variable].group))
            .chain([scope])
        {
            made[group] = true;
        }
        for variable in own().filter(|&variable| made[pattern.variables[variable].group]) {
            let Some(object) = self
                .values(variable)
                .first()
                .and_then(|value| value.object())
            else {
                return false;
            };
            if self.has_earlier_twin(variable, object) {
                return false;
            }
            // An empty identity makes a new object each time.
            if let Kind::Object {
                identity: Some(key),
                ..
            } = &pattern.variables[variable].kind
                && key.iter().all(|&read| self.values(read).is_empty())
            {
                if self.matcher.claimed[object.0 as usize] {
                    return false;
                }
                self.matcher
                    .covered
                    .iter_mut()
                    .rfind(|entry| entry.0 == object)
                    .into_iter()
                    .for_each(|entry| entry.1 = true);
            }
        }
        let mut flags = pattern
            .groups
            .iter()
            .zip(made)
            .filter(|group| group.1)
            .flat_map(|group| &group.0.flag);
        flags.all(|(flag, holds)| self.explain(flag, (*holds).into()))
    }

    /// Whether an `identity` would take an object for an earlier one in its owner, since neither has what tells them
    /// apart, as two versions without ids have not.
    fn has_earlier_twin(&self, variable: VariableId, object: ObjectId) -> bool {
        let (pattern, store, model) = (
            self.pattern,
            &*self.matcher.store,
            &self.matcher.library.model,
        );
        let (
            Kind::Object {
                identity: Some(key),
                block,
                ..
            },
            Some(owner),
        ) = (&pattern.variables[variable].kind, store.owner(object))
        else {
            return false;
        };
        type Variables = SmallVec<[VariableId; 4]>;
        let (objects, given): (Variables, Variables) = key
            .iter()
            .copied()
            .partition(|&read| matches!(pattern.variables[read].kind, Kind::Object { .. }));
        if objects.is_empty()
            || given.is_empty()
            || given.iter().any(|&read| !self.values(read).is_empty())
        {
            return false;
        }
        let tells_apart = |fact: &&Fact| {
            pattern.object(&fact.holder) == Some(variable)
                && fact
                    .terms
                    .iter()
                    .any(|term| term.0.variable().is_some_and(|read| given.contains(&read)))
        };
        let telling: Vec<_> = pattern
            .facts
            .iter()
            .filter(tells_apart)
            .filter_map(|fact| model.index_of(*block, fact.property))
            .collect();
        let siblings = self
            .matcher
            .graph
            .place(object)
            .and_then(|place| model.index_of(store[owner].block, place))
            .map_or(&[][..], |index| store.values(owner, index));
        let mut earlier = siblings
            .iter()
            .filter_map(|sibling| sibling.object())
            .take_while(|&sibling| sibling != object);
        earlier.any(|sibling| {
            model.unpromoted(store[sibling].block) == model.unpromoted(*block)
                && telling
                    .iter()
                    .all(|&index| store.values(sibling, index).is_empty())
        })
    }
}
