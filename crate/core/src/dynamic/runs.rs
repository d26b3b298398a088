//! Cutting a long sequence into runs of n² operations, so that the recursion is O(log n) deep.

use super::{Lifetime, Property, Schedule, Span};
use crate::graph::{Action, Node};

impl Schedule {
    /// The operations in each run but the last: n², or all of them if there are fewer.
    pub fn run_length(&self) -> usize {
        self.nodes.saturating_mul(self.nodes).min(self.operations.len()).max(1)
    }

    /// Visits each run, with the edges that are alive throughout it.
    pub(super) fn for_each_run(&self, property: Property, mut visit: impl FnMut(Span, &mut Edges)) {
        let (length, total) = (self.run_length(), self.operations.len() as u32);
        if total as usize == length {
            let span = Span { start: 0, end: total };
            let lasting =
                self.lifetimes[..self.starting].iter().filter(|edge| edge.span.covers(span));
            return visit(span, &mut lasting.map(|edge| edge.ends));
        }
        if total == 0 {
            return;
        }
        // Parallel edges can pile up without bound, so listing the living ones would cost more than
        // a run does. A table of counts costs n², and copies beyond the property's paths change no answer.
        let (n, most) = (self.nodes, property.paths().max(2));
        let cell = |&Lifetime { ends: [a, b], .. }| a.min(b) as usize * n + a.max(b) as usize;
        let mut copies = vec![0_u32; n * n];
        self.lifetimes[..self.starting].iter().for_each(|edge| copies[cell(edge)] += 1);
        for start in (0..total).step_by(length) {
            let span = Span { start, end: total.min(start + length as u32) };
            let changed = |action| {
                let matching =
                    span.indices().filter(move |&at| self.operations[at].action == action);
                matching.filter_map(|at| self.lifetime_of(at))
            };
            for edge in changed(Action::Delete).filter(|edge| edge.span.start <= span.start) {
                copies[cell(edge)] -= 1;
            }
            let mut lasting = copies.iter().enumerate().flat_map(|(cell, &count)| {
                std::iter::repeat_n(
                    [(cell / n) as Node, (cell % n) as Node],
                    most.min(count as usize),
                )
            });
            visit(span, &mut lasting);
            for edge in changed(Action::Insert).filter(|edge| edge.span.end >= span.end) {
                copies[cell(edge)] += 1;
            }
        }
    }
}

pub(super) type Edges<'a> = dyn Iterator<Item = [Node; 2]> + 'a;
