//! Object graphs, compared up to uids and order.

use serde_json::Value;
use std::collections::{BTreeMap, HashMap};
use std::hash::{DefaultHasher, Hash, Hasher};

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

pub fn objects(output: &str) -> Vec<Value> {
    serde_json::from_str::<Value>(output).unwrap()["objects"]
        .as_array()
        .unwrap()
        .clone()
}

pub fn census(output: &str) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    objects(output).iter().for_each(|object| {
        *counts
            .entry(object["block"].as_str().unwrap().to_owned())
            .or_default() += 1
    });
    counts
}

/// Colours each object by its values and, round by round, by its neighbours, until that tells no more apart.
pub fn fingerprint(output: &str) -> Vec<u64> {
    let objects = objects(output);
    let places: HashMap<_, _> = objects
        .iter()
        .enumerate()
        .map(|(at, object)| (object["uid"].as_str().unwrap(), at))
        .collect();
    let (mut colours, mut edges) = (Vec::new(), Vec::new());
    for (from, object) in objects.iter().enumerate() {
        let mut own = vec![hash(object["block"].as_str())];
        for (name, value) in object["properties"].as_object().unwrap() {
            for item in value
                .as_array()
                .map_or(std::slice::from_ref(value), Vec::as_slice)
            {
                match item.as_str().and_then(|uid| places.get(uid)) {
                    Some(&to) => edges.push((from, name, to)),
                    None => own.push(hash((name, item.to_string()))),
                }
            }
        }
        own.sort_unstable();
        colours.push(hash(own));
    }
    let distinct = |colours: &[u64]| {
        colours
            .iter()
            .collect::<std::collections::HashSet<_>>()
            .len()
    };
    loop {
        let mut next: Vec<_> = colours.iter().map(hash).collect();
        for &(from, name, to) in &edges {
            next[from] = next[from].wrapping_add(hash(("out", name, colours[to])));
            next[to] = next[to].wrapping_add(hash(("in", name, colours[from])));
        }
        if distinct(&next) == distinct(&colours) {
            next.sort_unstable();
            return next;
        }
        colours = next;
    }
}

/// Whether the JSON outputs of two runs hold the same objects.
pub fn same(one: &str, other: &str) -> bool {
    fingerprint(one) == fingerprint(other)
}

#[test]
fn a_link_that_is_turned_round_makes_another_graph() {
    let graph = |first: &str, second: &str, link: [&str; 2]| {
        let node =
            |uid, id| serde_json::json!({"uid": uid, "block": "Node", "properties": {"id": id}});
        let link = serde_json::json!({"uid": "_9", "block": "Link", "properties": {"from": link[0], "to": link[1]}});
        serde_json::json!({"objects": [node(first, "a"), node(second, "b"), link]}).to_string()
    };
    assert!(same(
        &graph("_1", "_2", ["_1", "_2"]),
        &graph("_2", "_1", ["_2", "_1"])
    ));
    assert!(!same(
        &graph("_1", "_2", ["_1", "_2"]),
        &graph("_1", "_2", ["_2", "_1"])
    ));
}
