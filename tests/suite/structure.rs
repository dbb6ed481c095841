//! What the JSON output of a run says of its products: their ids, their texts, and how many of each a tree holds.

use serde_json::Value;
use std::collections::{BTreeMap, HashMap};

pub struct Structure {
    objects: Vec<Value>,
    places: HashMap<String, usize>,
    owners: HashMap<usize, usize>,
}

fn items(value: &Value) -> &[Value] {
    value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice)
}

impl Structure {
    pub fn new(output: &str) -> Structure {
        let objects = crate::graph::objects(output);
        let uid = |(at, object): (usize, &Value)| (object["uid"].as_str().unwrap().to_owned(), at);
        let places: HashMap<_, _> = objects.iter().enumerate().map(uid).collect();
        let mut owners = HashMap::new();
        for (at, object) in objects.iter().enumerate() {
            for (name, value) in object["properties"].as_object().unwrap() {
                if ["versions", "viewDefinitions"].contains(&name.as_str())
                    || name.ends_with("Usage")
                {
                    owners.extend(
                        items(value)
                            .iter()
                            .map(|inner| (places[inner.as_str().unwrap()], at)),
                    );
                }
            }
        }
        Structure {
            objects,
            places,
            owners,
        }
    }

    /// The values of one property of one block, sorted.
    pub fn values(&self, block: &str, property: &str) -> Vec<String> {
        let of_block = self
            .objects
            .iter()
            .filter(|object| object["block"] == block);
        let text = |value: &Value| value.as_str().map_or(value.to_string(), str::to_owned);
        let mut values: Vec<_> = of_block
            .map(|object| text(&object["properties"][property]))
            .collect();
        values.sort();
        values
    }

    fn follow(&self, from: usize, property: &str) -> Option<usize> {
        Some(self.places[items(&self.objects[from]["properties"][property])[0].as_str()?])
    }

    /// The id of the product that a view or a link is inside.
    fn id(&self, mut at: usize) -> String {
        while let Some(&owner) = self.owners.get(&at) {
            at = owner;
        }
        self.objects[self.follow(at, "id").unwrap()]["properties"]["idString"]
            .as_str()
            .unwrap()
            .to_owned()
    }

    /// For each id, how many there are in one of each top. A link with no quantity counts once.
    pub fn rolled_up(&self) -> BTreeMap<String, f64> {
        let mut links = Vec::new();
        for at in 0..self.objects.len() {
            if let Some(child) = self.follow(at, "related") {
                let number = |value: usize| {
                    self.objects[value]["properties"]["valueComponent"]
                        .as_f64()
                        .unwrap()
                };
                links.push((
                    self.owners[&at],
                    child,
                    self.follow(at, "quantity").map_or(1.0, number),
                ));
            }
        }
        let mut pending: Vec<_> = links.iter().map(|link| (link.0, 1.0)).collect();
        pending.retain(|(view, _)| links.iter().all(|link| link.1 != *view));
        pending.sort_by_key(|top| top.0);
        pending.dedup();
        let mut totals = BTreeMap::new();
        while let Some((view, count)) = pending.pop() {
            *totals.entry(self.id(view)).or_default() += count;
            pending.extend(
                links
                    .iter()
                    .filter(|link| link.0 == view)
                    .map(|link| (link.1, count * link.2)),
            );
        }
        totals
    }
}
