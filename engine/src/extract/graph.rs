//! The objects of a file, with the ways back that matching needs.

use crate::library::Library;
use crate::library::model::{BlockId, Content, NameId};
use crate::store::{ObjectId, Store};

pub struct Graph {
    by_block: Vec<Vec<ObjectId>>,
    /// For a contained object, the property of its owner that holds it.
    places: Vec<Option<NameId>>,
    /// Target, property and holder of each reference, sorted.
    references: Vec<(ObjectId, u16, ObjectId)>,
}

impl Graph {
    pub fn new(library: &Library, store: &Store) -> Self {
        let model = &library.model;
        let (by_block, places) = (
            vec![Vec::new(); model.block_count()],
            vec![None; store.objects().len()],
        );
        let mut graph = Graph {
            by_block,
            places,
            references: Vec::new(),
        };
        for holder in store.kept() {
            graph.by_block[usize::from(store[holder].block.0)].push(holder);
            let plain = model.unpromoted(store[holder].block);
            graph.by_block[usize::from(plain.0)]
                .extend((plain != store[holder].block).then_some(holder));
            for (index, values) in store.fields(holder) {
                let property = model.property(store[holder].block, index);
                for target in values.iter().filter_map(|value| value.object()) {
                    match property.content {
                        Content::Contains(_) => graph.places[target.0 as usize] = Some(property.id),
                        _ => graph.references.push((target, property.id.0, holder)),
                    }
                }
            }
        }
        graph.references.sort_unstable();
        graph
    }

    /// The objects that refer to a target.
    pub fn users(&self, target: ObjectId) -> impl Iterator<Item = ObjectId> {
        let found = &self.references[self.references.partition_point(|entry| entry.0 < target)..];
        found
            .iter()
            .take_while(move |entry| entry.0 == target)
            .map(|entry| entry.2)
    }

    pub fn is_referred_to(&self, target: ObjectId) -> bool {
        self.users(target).next().is_some()
    }

    /// The objects that a template may have made as this block.
    pub fn of_block(&self, block: BlockId) -> &[ObjectId] {
        &self.by_block[usize::from(block.0)]
    }

    pub fn place(&self, object: ObjectId) -> Option<NameId> {
        self.places[object.0 as usize]
    }

    /// The objects whose property refers to a target.
    pub fn referrers(&self, target: ObjectId, property: NameId) -> impl Iterator<Item = ObjectId> {
        let start = self
            .references
            .partition_point(|entry| (entry.0, entry.1) < (target, property.0));
        let found = self.references[start..]
            .iter()
            .take_while(move |entry| (entry.0, entry.1) == (target, property.0));
        found.map(|entry| entry.2)
    }

    pub fn refers(&self, holder: ObjectId, property: NameId, target: ObjectId) -> bool {
        self.references
            .binary_search(&(target, property.0, holder))
            .is_ok()
    }
}
