//! The shape of the source: imports run one way, and no type is spread over many files.

use crate::sandbox::{files_under, project};
use petgraph::graph::DiGraph;
use regex::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// The path of each module, and its text.
fn modules() -> BTreeMap<Vec<String>, String> {
    let root = project("engine/src");
    let module = |path: std::path::PathBuf| {
        let steps = path.strip_prefix(&root).unwrap().with_extension("");
        let steps = steps
            .iter()
            .map(|step| step.to_str().unwrap().to_owned())
            .filter(|step| step != "mod");
        (steps.collect(), fs::read_to_string(&path).unwrap())
    };
    files_under(&root).into_iter().map(module).collect()
}

#[test]
fn imports_run_one_way_between_folders_and_within_them() {
    let (modules, path) = (
        modules(),
        Regex::new(r"\b(crate|super)((?:::\w+)+|::\{)").unwrap(),
    );
    let mut imports = BTreeSet::new();
    for (from, text) in &modules {
        let code = text.lines().filter(|line| {
            !line.trim_start().starts_with("//") && !line.starts_with("    use super")
        });
        for found in code.flat_map(|line| path.captures_iter(line)) {
            let mut to = if &found[1] == "crate" {
                Vec::new()
            } else {
                from[..from.len() - 1].to_vec()
            };
            for step in found[2].split("::").skip(1) {
                if step == "super" {
                    _ = to.pop()
                } else {
                    to.push(step.to_owned())
                }
            }
            while !to.is_empty() && !modules.contains_key(&to) {
                to.pop();
            }
            // It counts between the two entries of the folder in which their paths part.
            let shared = from
                .iter()
                .zip(&to)
                .take_while(|pair| pair.0 == pair.1)
                .count();
            assert!(
                shared < to.len() || to == *from,
                "{from:?} imports from {to:?}, which holds it"
            );
            if shared < from.len() {
                imports.insert((from[..=shared].join("/"), to[..=shared].join("/")));
            }
        }
    }
    let (mut graph, mut nodes) = (DiGraph::new(), BTreeMap::new());
    for (from, to) in &imports {
        let [from, to] =
            [from, to].map(|name| *nodes.entry(name).or_insert_with(|| graph.add_node(name)));
        graph.add_edge(from, to, ());
    }
    let loops: Vec<Vec<_>> = petgraph::algo::tarjan_scc(&graph)
        .into_iter()
        .filter(|group| group.len() > 1)
        .map(|group| group.into_iter().map(|node| graph[node]).collect())
        .collect();
    assert!(loops.is_empty(), "{loops:#?}");
    assert!(fs::read_dir(project("engine/src")).unwrap().count() <= 16);
}

#[test]
fn no_type_has_its_methods_in_more_than_seven_files() {
    let (block, mut files) = (
        Regex::new(r"(?m)^impl(?:<[^>]*>)? (\w+)(?:<[^>]*>)? \{").unwrap(),
        BTreeMap::new(),
    );
    for (module, text) in modules() {
        for found in block.captures_iter(&text) {
            files
                .entry((module[0].clone(), found[1].to_owned()))
                .or_insert_with(BTreeSet::new)
                .insert(module.clone());
        }
    }
    files.retain(|_, modules| modules.len() > 7);
    assert!(files.is_empty(), "{files:?}");
}
