//! Whether two stores hold the same objects, where one of them is there long before the other.

use super::colours::{Detail, Graph, until_stable};
use crate::store::view::View;

/// The sum of a store's colours, once looking further tells no more of its targets apart.
///
/// A store that has the same sum after as many rounds had the same colours in each round, so
/// [`compare`](super::compare) would stop there too, and find no difference.
pub struct Fingerprint {
    rounds: usize,
    total: u64,
    /// It is kept for its memory.
    graph: Graph,
}

impl Fingerprint {
    pub fn of(view: View, detail: Detail) -> Fingerprint {
        let mut graph = Graph::new(view, detail);
        let rounds = until_stable(|| {
            graph.refine();
            graph.target_colours().len()
        });
        Fingerprint {
            rounds,
            total: graph.total(),
            graph,
        }
    }

    pub fn fits(&mut self, view: View) -> bool {
        self.graph.load(view);
        for _ in 0..self.rounds {
            self.graph.refine();
        }
        self.graph.total() == self.total
    }
}
