//! One thing, one record. Rows of a mapping, and records in place of references, may give what another record gives,
//! in whole or in part. Those are joined before anything runs, so that the thing has one version and one view.

use super::load::{Key, Names, Standing};
use super::run::{Run, Stage, stage};
use crate::library::Library;
use crate::library::spec::Role;
use crate::library::template::{Member, Part, Slot, Target, TemplateId, Type};
use crate::store::{Cell, InstanceId, State, mix};
use crate::support::diagnostic::{Code, Diagnostic};
use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;

/// Which templates make things that are known by their keys, rather than events or links.
#[derive(Default)]
pub struct Things(HashMap<TemplateId, Option<Vec<Slot>>>);

impl Things {
    /// For such a template, the properties beside its key that tell one thing from another, such as its version.
    pub fn identifying(&mut self, library: &Library, id: TemplateId) -> Option<&[Slot]> {
        let derive = || {
            let (template, mut slots) = (&library[id], identifying(library, id, 0));
            let key = *template.key.first()?;
            let has_tree = template
                .spec
                .as_ref()
                .is_some_and(|spec| spec.tree.is_some());
            let is_thing = has_tree || (slots.contains(&key) && !makes_distinct(library, id, 0));
            slots.retain(|&slot| slot != key);
            is_thing.then_some(slots)
        };
        self.0.entry(id).or_insert_with(derive).as_deref()
    }
}

/// How deep nested templates are looked into.
const DEPTH: usize = 8;

/// The public properties that an `identity` depends on.
fn identifying(library: &Library, id: TemplateId, depth: usize) -> Vec<Slot> {
    let template = &library[id];
    let mut slots: IndexSet<_> = template
        .parts
        .iter()
        .flat_map(|part| &part.identity)
        .flat_map(|value| value.reads.clone())
        .collect();
    for binding in &template.bindings {
        let Target::Member(path) = &binding.target else {
            continue;
        };
        let feeds = match (&template.members[path[0]], path.get(1)) {
            (
                Member {
                    role: Role::Private,
                    content: Type::Template(inner),
                    ..
                },
                Some(slot),
            ) => depth < DEPTH && identifying(library, *inner, depth + 1).contains(slot),
            _ => slots.contains(&path[0]),
        };
        slots.extend(
            binding
                .values
                .iter()
                .filter(|_| feeds)
                .flat_map(|value| value.reads.clone()),
        );
    }
    slots
        .into_iter()
        .filter(|&slot| slot < template.public_count)
        .collect()
}

fn makes_distinct(library: &Library, id: TemplateId, depth: usize) -> bool {
    let nests_one = |part: &Part| {
        matches!(library[id].members[part.slot].content, Type::Template(inner)
        if depth < DEPTH && makes_distinct(library, inner, depth + 1))
    };
    library[id]
        .parts
        .iter()
        .any(|part| part.distinct.is_some() || nests_one(part))
}

/// For each record that has been joined to another, that other.
#[derive(Default)]
pub struct Survivors(HashMap<InstanceId, InstanceId>);

impl Survivors {
    pub fn of(&self, instance: InstanceId) -> InstanceId {
        self.0.get(&instance).copied().unwrap_or(instance)
    }
}

pub struct Unifier<'l, 'r> {
    library: &'l Library,
    run: &'r mut Run,
    survivors: Survivors,
}

stage!(Unifier);

/// A record among those that have one key.
#[derive(Clone, Copy)]
struct Candidate {
    instance: InstanceId,
    standing: Standing,
    /// How many of its identifying properties it gives.
    filled: usize,
}

impl<'l, 'r> Unifier<'l, 'r> {
    pub fn unify(library: &'l Library, run: &'r mut Run, names: &mut Names) -> Survivors {
        if names
            .keys
            .iter()
            .all(|key| key.standing == Standing::Listed)
        {
            return Survivors::default();
        }
        let first_keys = names
            .keys
            .chunk_by(|one, other| one.instance == other.instance)
            .map(|keys| keys[0]);
        let entry = |key: Key| {
            (
                run.store[key.instance].template,
                names.hash(run.store.text(key.text).unwrap_or_default()),
                key.instance,
                key.standing,
            )
        };
        let mut entries: Vec<_> = first_keys.map(entry).collect();
        entries.sort_unstable_by_key(|entry| (entry.1, entry.0, entry.2));
        let mut groups: Vec<_> = entries
            .chunk_by(|one, other| (one.0, one.1) == (other.0, other.1))
            .filter(|group| group.len() > 1)
            .collect();
        // Hashes differ from run to run, and must not show in the order of anything.
        groups.sort_unstable_by_key(|group| group[0].2);
        let (mut unifier, mut things) = (
            Unifier {
                library,
                run,
                survivors: Survivors::default(),
            },
            Things::default(),
        );
        for group in groups {
            let Some(identifying) = things.identifying(library, group[0].0) else {
                continue;
            };
            let filled = |instance| {
                identifying
                    .iter()
                    .filter(|&&slot| !unifier.run.store.slot(instance, slot).is_null())
                    .count()
            };
            let group = group
                .iter()
                .map(|&(.., instance, standing)| Candidate {
                    instance,
                    standing,
                    filled: filled(instance),
                })
                .collect();
            unifier.join_all(group, identifying);
        }
        unifier.redirect(names)
    }

    fn redirect(self, names: &mut Names) -> Survivors {
        let Unifier { run, survivors, .. } = self;
        if !survivors.0.is_empty() {
            run.store.rewrite(|_, cell| {
                cell.instance()
                    .map_or(cell, |instance| survivors.of(instance).into())
            });
            names.redirect(|instance| survivors.of(instance));
            let mut listed = HashSet::default();
            for record in &mut run.records {
                record.instance = survivors.of(record.instance);
                record.is_repeat = !listed.insert(record.instance);
            }
        }
        survivors
    }

    /// A record joins the one that says the same of what identifies it, or else the only one that says more.
    fn join_all(&mut self, mut group: Vec<Candidate>, identifying: &[Slot]) {
        group.sort_by_key(|candidate| {
            (
                std::cmp::Reverse(candidate.filled),
                candidate.standing != Standing::Listed,
            )
        });
        let (mut kept, mut alike) = (
            Vec::<Candidate>::new(),
            HashMap::<u64, Vec<Candidate>>::default(),
        );
        for candidate in group {
            let (view, store, own) = (self.view(), &self.run.store, candidate.instance);
            let key = store
                .slot_items(own, self.library[store[own].template].key[0])
                .first()
                .map_or(0, |&key| view.hash(key));
            let alike = alike
                .entry(identifying.iter().fold(key, |hash, &slot| {
                    mix(hash, view.hash_all(store.slot_items(own, slot)))
                }))
                .or_default();
            let fits = |other: &&Candidate| {
                candidate.standing != Standing::Listed
                    && self.agree(**other, candidate, identifying)
            };
            let mut fuller = kept
                .iter()
                .take_while(|other| other.filled > candidate.filled)
                .filter(fits);
            let found = match alike.iter().find(fits) {
                Some(same) => (Some(*same), None),
                None => (fuller.next().copied(), fuller.next().copied()),
            };
            if let (Some(survivor), None) = found {
                self.join(survivor.instance, own);
                continue;
            } else if let (Some(one), Some(other)) = found {
                self.warn_of_ambiguity(own, [one.instance, other.instance]);
            }
            kept.push(candidate);
            alike.push(candidate);
        }
    }

    /// Whether two records have one key, and nothing that one gives contradicts the other.
    fn agree(&self, kept: Candidate, spare: Candidate, identifying: &[Slot]) -> bool {
        let (view, store) = (self.view(), &self.run.store);
        let template = &self.library[store[kept.instance].template];
        // A record that mentions itself must not come to wait for itself.
        let record = |candidate: Candidate| self.run.record_at(store[candidate.instance].position);
        if spare.standing == Standing::InPlace
            && kept.standing != Standing::InPlace
            && record(kept) == record(spare)
        {
            return false;
        }
        template.public().iter().enumerate().all(|(slot, member)| {
            match [kept, spare].map(|candidate| store.slot_items(candidate.instance, slot)) {
                [[one, ..], [other, ..]] if slot == template.key[0] => view.same(*one, *other),
                [[] | [Cell::FAULT], _] | [_, [] | [Cell::FAULT]] => true,
                [ones, others] => {
                    (member.multiplicity.is_many() && !identifying.contains(&slot))
                        || view.all_same(ones, others)
                }
            }
        })
    }

    fn join(&mut self, kept: InstanceId, spare: InstanceId) {
        for (slot, member) in self.library[self.run.store[kept].template]
            .public()
            .iter()
            .enumerate()
        {
            let (view, store) = (self.view(), &self.run.store);
            let (present, given) = (store.slot_items(kept, slot), store.slot_items(spare, slot));
            let (known, new): (Vec<Cell>, Vec<Cell>) = given
                .iter()
                .partition(|&&value| present.iter().any(|&known| view.same(known, value)));
            let (all, differs) = (
                [present, &new].concat(),
                known.len() < present.len() && member.role != Role::Reference,
            );
            if !new.is_empty() {
                if differs && !all.contains(&Cell::FAULT) {
                    self.warn_of_difference(member, [kept, spare], slot);
                }
                let packed = self.pack(member, &all, self.run.store[spare].position);
                self.run.store.set_slot(kept, slot, packed);
            }
            known
                .into_iter()
                .for_each(|value| self.run.store.discard_part(self.library, value));
        }
        if self.run.store[spare].state != State::Pending {
            self.run.store[kept].state = State::Tainted;
        }
        self.run.store[spare].state = State::Repeat;
        self.survivors.0.insert(spare, kept);
    }

    fn warn_of_difference(&mut self, member: &Member, [kept, spare]: [InstanceId; 2], slot: Slot) {
        let (view, store) = (self.view(), &self.run.store);
        let [first, own] = [kept, spare].map(|instance| store.slot_items(instance, slot));
        let place = |values: &[Cell], instance: InstanceId| {
            values
                .first()
                .and_then(|&value| store.position(value))
                .unwrap_or(store[instance].position)
        };
        let message = format!(
            "one id has different `{}`, and gets them all: {} is {} here, but {} in {}",
            member.name,
            view.describe(spare.into()),
            view.describe_all(own),
            view.describe_all(first),
            self.name_record(store[kept].position)
        );
        let finding = Diagnostic::new(
            Code::Conflict,
            message,
            "make the two agree, or give them different ids",
        )
        .warning();
        self.report(place(own, spare), self.beside(finding, place(first, kept)));
    }

    fn warn_of_ambiguity(&mut self, own: InstanceId, others: [InstanceId; 2]) {
        let [one, other] = others.map(|instance| self.run.store[instance].position);
        let message = format!(
            "{} could be {} or {}",
            self.view().describe(own.into()),
            self.name_record(one),
            self.name_record(other)
        );
        let finding = Diagnostic::new(
            Code::AmbiguousReference,
            message,
            "give it the version, or whatever else tells those two apart",
        );
        self.report(
            self.run.store[own].position,
            self.beside(self.beside(finding, one), other).warning(),
        );
    }
}
