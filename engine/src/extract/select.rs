//! Of all the matches of all templates, the ones that become records; and their references to each other.

use super::attempt::{Cells, Matcher, Wanted};
use super::cover::Coverer;
use super::pattern::{ALWAYS, Pattern};
use crate::library::model::TermKind;
use crate::library::spec::Role;
use crate::library::template::{Slot, TemplateId};
use crate::store::{ByObject, InstanceId, ObjectId, Tag, View};
use crate::support::parallel;
use foldhash::{HashMap, HashSet};
use std::cmp::Reverse;

/// How many records one core looks through at a time.
const BATCH: usize = 1 << 13;

/// The records of a file.
pub struct Selection {
    pub records: Vec<InstanceId>,
    /// For each object, whether a record has it.
    pub claimed: Vec<bool>,
    /// The references to templates that no record meets.
    pub unmet: Vec<Wanted>,
    /// For each object: whether a record only passes it on, that record, and its port.
    ports: ByObject<(bool, InstanceId, u16)>,
}

impl Selection {
    /// The records that have an object at a port, those that made it first.
    pub fn offering(&self, object: ObjectId) -> impl Iterator<Item = (InstanceId, Slot)> {
        self.ports
            .get(object)
            .iter()
            .map(|entry| (entry.1, entry.2.into()))
    }
}

/// Whether a template can be a record of its own, and the file has each block that it always makes.
pub fn may_occur(
    library: &crate::library::Library,
    graph: &super::graph::Graph,
    pattern: &Pattern,
) -> bool {
    let mut always = pattern
        .objects()
        .filter(|object| pattern.variables[object.0].group == ALWAYS);
    always.all(|(variable, block)| {
        let has_place = library.model[block].root || pattern.owners(variable).next().is_some();
        has_place && !graph.of_block(block).is_empty()
    })
}

/// Whether the file has a class for each restriction that every record of a template must keep.
fn has_its_classes(matcher: &Matcher, pattern: &Pattern) -> bool {
    let (model, template) = (&matcher.library.model, &matcher.library[pattern.template]);
    let blocks = [TermKind::Class, TermKind::Individual].map(|kind| model.block_for(kind));
    let terms = blocks
        .iter()
        .flatten()
        .flat_map(|&block| matcher.graph.of_block(block));
    let members = template.public().iter().enumerate();
    members
        .filter(|&(slot, member)| member.role == Role::Part && template.needs(slot))
        .flat_map(|(_, member)| &member.restrictions)
        .filter(|restriction| restriction.some || restriction.default.is_some())
        .all(|restriction| {
            terms
                .clone()
                .any(|&term| matcher.satisfies(term.into(), restriction))
        })
}

/// A match of a `preferred` template wins; then the one with more objects, the better fit, the earlier template.
pub fn select(
    mut matcher: Matcher,
    coverer: &mut Coverer,
    templates: &[TemplateId],
    preferred: &[TemplateId],
) -> Selection {
    let patterns = templates
        .iter()
        .filter_map(|template| matcher.patterns.get(template));
    let patterns: Vec<_> = patterns
        .filter(|pattern| {
            may_occur(matcher.library, matcher.graph, pattern) && has_its_classes(&matcher, pattern)
        })
        .collect();
    let mut matches = Vec::new();
    for pattern in &patterns {
        let is_preferred = preferred.contains(&pattern.template);
        let found = coverer.cover(&mut matcher, pattern);
        matches.extend(found.into_iter().map(|found| (is_preferred, found)));
        matcher.claimed.fill(false);
        matcher.is_exclusive.fill(false);
    }
    matches.sort_by_key(|(is_preferred, found)| {
        Reverse((*is_preferred, found.objects.len(), found.fit))
    });
    let (mut records, mut spare) = (Vec::new(), Vec::new());
    for (_, found) in matches {
        let is_claimed = |object: ObjectId| matcher.claimed[object.0 as usize];
        if found.objects.iter().any(|&(object, exclusive)| {
            (exclusive && is_claimed(object)) || matcher.is_exclusive[object.0 as usize]
        }) {
            continue;
        } else if found.objects.iter().all(|entry| is_claimed(entry.0)) {
            spare.push(found.instance);
        } else {
            found.claim(&mut matcher);
            records.push(found.instance);
        }
    }
    // What a losing match had alone may still fit in a smaller one.
    for pattern in &patterns {
        records.extend(
            coverer
                .cover(&mut matcher, pattern)
                .iter()
                .map(|found| found.instance),
        );
    }
    link(matcher, records, &spare)
}

/// Replaces each link with its record. A spare match, which only repeats objects of others, is added if it is named.
fn link(matcher: Matcher, mut records: Vec<InstanceId>, spare: &[InstanceId]) -> Selection {
    let (chosen, offers) = (records.len(), offers(&matcher, &[&records, spare].concat()));
    let (mut done, mut unmet, mut added) = (0, Vec::new(), HashSet::default());
    while done < records.len() {
        let view = matcher.view();
        let holders = parallel::map_batches(&records[done..], BATCH, |_, batch| {
            slots_with_links(view, batch)
        });
        done = records.len();
        for (instance, slot) in holders.into_iter().flatten() {
            let mut linked = Cells::new();
            for &value in matcher.store.slot_items(instance, slot) {
                let Some(wanted) = matcher.link(value) else {
                    linked.push(value);
                    continue;
                };
                let Some((record, rank)) = offers[value.index()] else {
                    unmet.push(wanted);
                    continue;
                };
                linked.push(record.into());
                if rank >= chosen && added.insert(record) {
                    records.push(record);
                }
            }
            if linked.len() > 1 {
                let mut seen = HashSet::default();
                linked.retain(|&mut value| seen.insert(value));
            }
            matcher.store.fill_slot(instance, slot, &linked);
        }
    }
    let ports = ports(&matcher, &records);
    Selection {
        records,
        claimed: matcher.claimed,
        unmet,
        ports,
    }
}

/// The public properties of some records, and of their parts, that have a link among their values.
fn slots_with_links(view: View, records: &[InstanceId]) -> Vec<(InstanceId, Slot)> {
    let (View { library, store }, mut pending, mut found) = (view, records.to_vec(), Vec::new());
    while let Some(instance) = pending.pop() {
        let slots = store.slots(instance, library[store[instance].template].public_count);
        for (slot, cell) in slots.iter().enumerate().filter(|own| !own.1.is_null()) {
            let values = store.items(cell);
            pending.extend(values.iter().filter_map(|value| value.instance()));
            if values.iter().any(|value| value.is(Tag::Link)) {
                found.push((instance, slot));
            }
        }
    }
    found
}

/// For each link, the first of the records that meets it, and its place among them.
fn offers(matcher: &Matcher, records: &[InstanceId]) -> Vec<Option<(InstanceId, usize)>> {
    let (library, store, links) = (matcher.library, &*matcher.store, &matcher.links);
    let mut offers = vec![None; matcher.links.len()];
    let mut is_wanted = vec![false; matcher.claimed.len()];
    for wanted in &matcher.links {
        is_wanted[wanted.object.0 as usize] = true;
    }
    // For each template, the slots at which its records have a port that some link asks for.
    let asked: HashSet<_> = matcher.links.iter().filter_map(|link| link.port).collect();
    let patterns = matcher.patterns;
    let slots_of = |own: TemplateId| {
        let slot_count = patterns.get(&own).map_or(0, |own| own.slots.len());
        let inner = (library[own].members.len()..slot_count).map(|port| (own, port));
        library
            .lineage(own)
            .flat_map(|base| library[base].port_slots().map(move |port| (base, port)))
            .chain(inner)
            .filter(|port| asked.contains(port))
            .filter_map(|port| Some((port, library.slot_in(own, port.0, port.1)?)))
            .collect::<Vec<_>>()
    };
    let offered = parallel::map_batches(records, BATCH, |first, records| {
        let (mut slots, mut offered) = (HashMap::default(), Vec::new());
        for (at, &record) in (first..).zip(records) {
            let own = store[record].template;
            for &(port, slot) in &*slots.entry(own).or_insert_with(|| slots_of(own)) {
                let values = store.slot_items(record, slot).iter();
                for object in values.filter_map(|value| value.object()) {
                    let port = Some(port);
                    if is_wanted[object.0 as usize]
                        && let Some(link) = links.get_index_of(&Wanted { object, port })
                    {
                        offered.push((link, (record, at)));
                    }
                }
            }
        }
        offered
    });
    for (link, offer) in offered.into_iter().flatten() {
        offers[link].get_or_insert(offer);
    }
    offers
}

fn ports(matcher: &Matcher, records: &[InstanceId]) -> ByObject<(bool, InstanceId, u16)> {
    let (View { library, store }, patterns) = (matcher.view(), matcher.patterns);
    let ports = parallel::map_batches(records, BATCH, |_, records| {
        let mut ports = Vec::new();
        for &record in records {
            let template = store[record].template;
            let Some(pattern) = patterns.get(&template) else {
                continue;
            };
            for port in library[template].port_slots() {
                // A name stands for all that is at a port, so one among several cannot be named.
                if let [only] = store.slot_items(record, port)
                    && let Some(object) = only.object()
                {
                    let is_passed_on = pattern.slots[port]
                        .iter()
                        .all(|term| pattern.object(term).is_none());
                    ports.push((object, (is_passed_on, record, port as u16)));
                }
            }
        }
        ports
    });
    ByObject::new(matcher.claimed.len(), &ports.concat())
}
