//! The baseline.

use super::{
    NONE, Schedule,
    multigraph::{Arc, Multigraph},
    reduce::{Reduce, TwoEdge},
};
use crate::graph::Action;

impl Schedule {
    /// Finds the bridges anew, in O(n + m), for each query that follows a change. An insertion or
    /// a deletion takes constant time, and a query allocates nothing.
    pub fn recompute(&self) -> Vec<bool> {
        self.recompute_by::<TwoEdge>()
    }

    pub(super) fn recompute_by<R: Reduce>(&self) -> Vec<bool> {
        let mut living = LivingGraph::new(self);
        (0..self.starting as u32).for_each(|edge| living.insert(edge));
        let (mut found, mut answers) = (R::default(), Vec::new());
        for (at, (operation, &edge)) in self.operations.iter().zip(&self.changed).enumerate() {
            match operation.action {
                Action::Query => {
                    if self.follows_change(at) {
                        found.search(&living.graph);
                    }
                    answers.push(found.holds(operation.ends));
                }
                _ if edge == NONE => {}
                Action::Insert => living.insert(edge),
                Action::Delete => living.delete(edge),
            }
        }
        answers
    }

    /// Whether the last search is of no use to this query.
    pub(super) fn follows_change(&self, query: usize) -> bool {
        self.operations[..query].last().is_none_or(|last| last.action != Action::Query)
    }
}

/// Has two arcs for every lifetime, and keeps the living ones in doubly linked lists.
struct LivingGraph {
    graph: Multigraph,
    previous: Vec<u32>,
}

impl LivingGraph {
    fn new(schedule: &Schedule) -> Self {
        let targets = schedule.lifetimes.iter().flat_map(|lifetime| lifetime.ends);
        let arcs: Vec<_> = targets.map(|to| Arc { to, next: NONE }).collect();
        let previous = vec![NONE; arcs.len()];
        Self { graph: Multigraph { first: vec![NONE; schedule.nodes], arcs }, previous }
    }

    fn insert(&mut self, edge: u32) {
        let Multigraph { first, arcs } = &mut self.graph;
        for arc in [2 * edge, 2 * edge + 1] {
            let next = std::mem::replace(&mut first[arcs[arc as usize ^ 1].to as usize], arc);
            arcs[arc as usize].next = next;
            if next != NONE {
                self.previous[next as usize] = arc;
            }
        }
    }

    fn delete(&mut self, edge: u32) {
        let Multigraph { first, arcs } = &mut self.graph;
        for arc in [2 * edge as usize, 2 * edge as usize + 1] {
            let (previous, next) = (self.previous[arc], arcs[arc].next);
            match previous {
                NONE => first[arcs[arc ^ 1].to as usize] = next,
                _ => arcs[previous as usize].next = next,
            }
            if next != NONE {
                self.previous[next as usize] = previous;
            }
        }
    }
}
