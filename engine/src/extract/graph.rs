//! The objects of a file, with the ways back that matching needs.

use crate::library::Library;
use crate::library::model::{BlockId, Content, NameId};
use crate::store::{ByObject, ObjectId, Store};

pub struct Graph {
    by_block: Vec<Vec<ObjectId>>,
    /// For a contained object, the property of its owner that holds it.
    places: Vec<Option<NameId>>,
    /// For each target, the property and the holder of each reference to it.
    references: ByObject<(u16, ObjectId)>,
}

impl Graph {
    pub fn new(library: &Library, store: &Store) -> Self {
        let model = &library.model;
        let mut by_block = vec![Vec::new(); model.block_count()];
        let (mut places, mut references) = (vec![None; store.objects().len()], Vec::new());
        for holder in store.kept() {
            by_block[usize::from(store[holder].block.0)].push(holder);
            let plain = model.unpromoted(store[holder].block);
            by_block[usize::from(plain.0)].extend((plain != store[holder].block).then_some(holder));
            for (index, values) in store.fields(holder) {
                let property = model.property(store[holder].block, index);
                for target in values.iter().filter_map(|value| value.object()) {
                    match property.content {
                        Content::Contains(_) => places[target.0 as usize] = Some(property.id),
                        _ => references.push((target, (property.id.0, holder))),
                    }
                }
            }
        }
        Graph {
            by_block,
            references: ByObject::new(places.len(), &references),
            places,
        }
    }

    /// The objects that refer to a target.
    pub fn users(&self, target: ObjectId) -> impl Iterator<Item = ObjectId> {
        self.references.get(target).iter().map(|entry| entry.1)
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
        let all = self.references.get(target);
        let found = all[all.partition_point(|entry| entry.0 < property.0)..].iter();
        found
            .take_while(move |entry| entry.0 == property.0)
            .map(|entry| entry.1)
    }

    pub fn refers(&self, holder: ObjectId, property: NameId, target: ObjectId) -> bool {
        self.references
            .get(target)
            .binary_search(&(property.0, holder))
            .is_ok()
    }
}
