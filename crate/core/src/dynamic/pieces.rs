//! Connected components, by flooding.

use super::{NONE, multigraph::Multigraph, refill};

#[derive(Default)]
pub(super) struct Pieces {
    /// For each node, the lowest one of its component.
    pub component: Vec<u32>,
    waiting: Vec<u32>,
}

impl Pieces {
    /// Takes O(n + m).
    pub fn search(&mut self, graph: &Multigraph) {
        let Self { component, waiting } = self;
        refill(component, graph.first.len(), NONE);
        for root in 0..graph.size().nodes {
            if component[root as usize] != NONE {
                continue;
            }
            component[root as usize] = root;
            let mut next = Some(root);
            while let Some(node) = next {
                for (_, to) in graph.arcs_from(node) {
                    if std::mem::replace(&mut component[to as usize], root) == NONE {
                        waiting.push(to);
                    }
                }
                next = waiting.pop();
            }
        }
    }
}
