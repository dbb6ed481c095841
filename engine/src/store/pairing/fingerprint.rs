//! Whether two stores hold the same objects, where one of them is there long before the other.

use super::colours::{Detail, Graph, ROUNDS};
use crate::store::view::View;

/// The sum of a store's colours, once looking further tells no more of its targets apart.
///
/// A store that has the same sum after as many rounds had the same colours in each round, so
/// [`compare`](super::compare) would stop there too, and find no difference.
#[derive(Clone, Copy)]
pub struct Fingerprint {
    detail: Detail,
    rounds: usize,
    total: u64,
}

impl Fingerprint {
    pub fn of(view: View, detail: Detail) -> Fingerprint {
        let (mut graph, mut spare) = (Graph::new(view, detail), Vec::new());
        let (mut rounds, mut known) = (0, None);
        while rounds < ROUNDS {
            graph.refine(&mut spare);
            rounds += 1;
            let count = graph.target_colours().len();
            if known.replace(count) == Some(count) {
                break;
            }
        }
        Fingerprint {
            detail,
            rounds,
            total: graph.total(),
        }
    }

    pub fn fits(&self, view: View) -> bool {
        let (mut graph, mut spare) = (Graph::new(view, self.detail), Vec::new());
        for _ in 0..self.rounds {
            graph.refine(&mut spare);
        }
        graph.total() == self.total
    }
}
