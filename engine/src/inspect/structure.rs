//! The trees of a file, and the things that stand in none.

use crate::library::model::{BlockId, Meaning, Purpose};
use crate::store::{Captions, ObjectId};
use foldhash::HashSet;
use indexmap::IndexMap;
use std::borrow::Cow;

/// A child under its parent.
pub struct Line<'v> {
    pub link: ObjectId,
    pub child: ObjectId,
    /// The number and the unit.
    pub amount: Option<(Cow<'v, str>, Cow<'v, str>)>,
}

pub struct Structure<'v> {
    pub captions: Captions<'v>,
    /// For each object in a tree, the lines under it.
    pub lines: IndexMap<ObjectId, Vec<Line<'v>>, foldhash::fast::RandomState>,
    pub tops: Vec<ObjectId>,
    /// By block.
    pub rest: Vec<(&'v str, Vec<ObjectId>)>,
}

impl<'v> Structure<'v> {
    /// `own_links` are blocks that a user's templates link records with.
    pub fn new(captions: Captions<'v>, own_links: &[BlockId]) -> Self {
        let store = captions.view.store;
        let ends = |object: ObjectId| match own_links.contains(&store[object].block) {
            true => captions.ends_of_any(object),
            false => captions.ends(object),
        };
        let all = store.objects().filter_map(|link| Some((link, ends(link)?)));
        let (members, links): (Vec<_>, Vec<_>) =
            all.partition(|own| captions.purpose(own.0) == Purpose::Membership);
        // A breakdown shows those of its elements that have no parent in it.
        let mut breakdowns = foldhash::HashMap::<ObjectId, Vec<ObjectId>>::default();
        members.iter().for_each(|&(_, (breakdown, element))| {
            breakdowns.entry(element).or_default().push(breakdown)
        });
        let covered = links.iter().flat_map(|&(_, (parent, child))| {
            breakdowns
                .get(&parent)
                .into_iter()
                .flatten()
                .map(move |&own| (own, child))
        });
        let covered: HashSet<_> = covered.collect();
        let mut lines = IndexMap::<_, Vec<_>, _>::default();
        for &(link, (parent, child)) in members
            .iter()
            .filter(|own| !covered.contains(&own.1))
            .chain(&links)
        {
            let holders = [Some(link), captions.first(link, Meaning::Child)]
                .into_iter()
                .flatten();
            let amount = holders
                .filter_map(|holder| captions.first(holder, Meaning::Quantity))
                .find_map(|quantity| captions.amount(quantity));
            lines.entry(parent).or_default().push(Line {
                link,
                child,
                amount,
            });
            lines.entry(child).or_default();
        }
        let mut structure = Structure {
            captions,
            lines,
            tops: Vec::new(),
            rest: Vec::new(),
        };
        structure.find_tops();
        structure.find_rest();
        structure
    }

    /// What is in a loop has no top, so its first object serves.
    fn find_tops(&mut self) {
        let children: HashSet<_> = self
            .lines
            .values()
            .flatten()
            .map(|line| line.child)
            .collect();
        let (mut reached, nodes) = (HashSet::default(), self.lines.keys());
        for &top in nodes
            .clone()
            .filter(|node| !children.contains(node))
            .chain(nodes)
        {
            let mut pending = Vec::from_iter(reached.insert(top).then_some(top));
            self.tops.extend(&pending);
            while let Some(node) = pending.pop() {
                pending.extend(
                    self.lines[&node]
                        .iter()
                        .map(|line| line.child)
                        .filter(|&child| reached.insert(child)),
                );
            }
        }
    }

    fn find_rest(&mut self) {
        let (captions, store) = (&self.captions, self.captions.view.store);
        let shown: HashSet<_> = self
            .lines
            .keys()
            .map(|&node| captions.thing(node))
            .collect();
        let is_listed = |&object: &ObjectId| match store.owner(object) {
            None => captions.ends(object).is_none() && captions.thing(object) == object,
            Some(_) => captions.is_thing(object),
        };
        let mut rest = std::collections::BTreeMap::<_, Vec<_>>::new();
        for object in store
            .objects()
            .filter(is_listed)
            .filter(|object| !shown.contains(object))
        {
            rest.entry(captions.block_name(object))
                .or_default()
                .push(object);
        }
        self.rest = rest.into_iter().collect();
    }

    /// The id of an object or else what it holds, its name, and its version.
    pub fn label(&self, object: ObjectId) -> [Cow<'v, str>; 3] {
        let (captions, thing) = (&self.captions, self.captions.thing(object));
        let id = captions
            .view
            .iri(thing.into())
            .or_else(|| captions.ids(thing).next());
        let id = id.map_or_else(|| captions.title(thing).into(), Cow::from);
        let name = captions
            .name(thing)
            .filter(|name| *name != id)
            .unwrap_or_default();
        let versions = captions
            .values(object, Meaning::Versions)
            .filter_map(|own| captions.version(own.object()?));
        let version = captions
            .version(object)
            .map_or_else(|| versions.collect::<Vec<_>>().join(", ").into(), Cow::from);
        [id, name, version]
    }
}
