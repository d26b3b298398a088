//! A depth-first search with its stack on the heap, which tells a [`Visitor`] of every edge.

use super::{NONE, multigraph::Multigraph, refill};

/// `edge` is the number of the edge that a step takes. Times count from 1.
pub(super) trait Visitor {
    /// What it keeps for each node on the search's path.
    type State: Copy;

    fn discover(&mut self, node: u32, edge: Option<u32>, time: u32) -> Self::State;

    /// An edge leads to a node that was discovered at `time`. It may be a loop, but is never the
    /// edge that the search came along.
    fn meet(&mut self, at: &mut Self::State, step: [u32; 2], edge: u32, time: u32);

    /// The search goes back along `step`, which is from parent to child.
    fn retreat(&mut self, at: &mut Self::State, child: Self::State, step: [u32; 2], edge: u32);
}

#[derive(Clone, Copy)]
struct Visit<State> {
    node: u32,
    next_arc: u32,
    /// Only this arc is skipped, so that a parallel edge does lead back to the parent.
    arc_to_parent: u32,
    state: State,
}

pub(super) struct DepthFirst<State> {
    /// When each node was discovered; 0 for one without an edge, which is passed over.
    pub times: Vec<u32>,
    path: Vec<Visit<State>>,
}

impl<State> Default for DepthFirst<State> {
    fn default() -> Self {
        Self { times: Vec::new(), path: Vec::new() }
    }
}

impl<State: Copy> DepthFirst<State> {
    #[inline(always)]
    pub fn search(&mut self, graph: &Multigraph, visitor: &mut impl Visitor<State = State>) {
        let (first, arcs) = (&graph.first[..], &graph.arcs[..]);
        refill(&mut self.times, first.len(), 0);
        let (times, path, mut time) = (&mut self.times[..], &mut self.path, 0);
        for (root, &next_arc) in (0..).zip(first) {
            if (times[root as usize] != 0) | (next_arc == NONE) {
                continue;
            }
            time += 1;
            times[root as usize] = time;
            let state = visitor.discover(root, None, time);
            let mut at = Visit { node: root, next_arc, arc_to_parent: NONE, state };
            loop {
                while let Some(arc) = arcs.get(at.next_arc as usize) {
                    let (taken, node) = (std::mem::replace(&mut at.next_arc, arc.next), arc.to);
                    let seen = times[node as usize];
                    if seen == 0 {
                        time += 1;
                        times[node as usize] = time;
                        let state = visitor.discover(node, Some(taken / 2), time);
                        let next_arc = first[node as usize];
                        // Many nodes of an equivalent graph are leaves, and those need no visit.
                        if (next_arc == taken ^ 1) & (arcs[taken as usize ^ 1].next == NONE) {
                            visitor.retreat(&mut at.state, state, [at.node, node], taken / 2);
                            continue;
                        }
                        path.push(at);
                        at = Visit { node, next_arc, arc_to_parent: taken ^ 1, state };
                    } else if taken != at.arc_to_parent {
                        visitor.meet(&mut at.state, [at.node, node], taken / 2, seen);
                    }
                }
                let Some(mut parent) = path.pop() else { break };
                let (step, edge) = ([parent.node, at.node], at.arc_to_parent / 2);
                visitor.retreat(&mut parent.state, at.state, step, edge);
                at = parent;
            }
        }
    }
}
