//! Finds the loops in a graph, for every check that forbids them.

use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::NodeFiltered;
use std::collections::HashSet;

/// One loop from each tangle of the graph with these edges: its nodes in order, starting from the lowest.
pub fn find(edges: impl IntoIterator<Item = (u32, u32)>) -> Vec<Vec<usize>> {
    let graph = DiGraph::<(), ()>::from_edges(edges);
    if petgraph::algo::toposort(&graph, None).is_ok() {
        return Vec::new();
    }
    let mut loops: Vec<_> = kosaraju_scc(&graph)
        .into_iter()
        .filter_map(|tangle| loop_in(&graph, tangle))
        .collect();
    loops.sort();
    loops
}

fn loop_in(graph: &DiGraph<(), ()>, tangle: Vec<NodeIndex>) -> Option<Vec<usize>> {
    let start = *tangle.iter().min()?;
    if tangle.len() == 1 {
        return graph
            .contains_edge(start, start)
            .then(|| vec![start.index()]);
    }
    let members: HashSet<_> = tangle.into_iter().collect();
    let next = graph
        .neighbors(start)
        .filter(|next| *next != start && members.contains(next))
        .min()?;
    let inside = NodeFiltered::from_fn(graph, |node| members.contains(&node));
    let (_, mut path) = astar(&inside, next, |node| node == start, |_| 1, |_| 0)?;
    path.rotate_right(1);
    Some(path.into_iter().map(NodeIndex::index).collect())
}
