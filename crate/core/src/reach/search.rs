//! The breadth-first searches with which some methods answer.

use super::ReachEvent;
use crate::{
    graph::{Adjacency, Node},
    marks::Marks,
    trace::Tracer,
};

/// The working memory of questions. Keep it from one to the next, so that each costs only what it touches.
#[derive(Debug, Default)]
pub struct Scratch {
    marks: Marks,
    queues: [Vec<u32>; 2],
}

/// One question on its way.
pub(super) struct Asked<'a, T> {
    pub scratch: &'a mut Scratch,
    pub tracer: &'a mut T,
    pub reads: u64,
}

impl<T: Tracer<ReachEvent>> Asked<'_, T> {
    /// Enters no node past `last`. `name` gives the real node that events call one by.
    pub fn search(
        &mut self,
        lists: &Adjacency,
        [source, target]: [u32; 2],
        last: u32,
        name: impl Fn(u32) -> Node,
    ) -> bool {
        let Scratch { marks, queues: [queue, _] } = self.scratch;
        marks.reset(lists.node_count());
        marks.set(source, 0);
        queue.clear();
        queue.push(source);
        let mut next = 0;
        while let Some(&parent) = queue.get(next) {
            next += 1;
            for &node in lists.successors(parent) {
                self.reads += 1;
                if node > last {
                    self.tracer
                        .step(|| ReachEvent::Beyond { node: name(node), parent: name(parent) });
                    // Lists rise, so the rest lie past it too.
                    break;
                }
                if marks.get(node).is_none() {
                    self.tracer.step(|| ReachEvent::Visit {
                        node: name(node),
                        parent: name(parent),
                        backward: false,
                    });
                    if node == target {
                        return true;
                    }
                    marks.set(node, 0);
                    queue.push(node);
                }
            }
        }
        false
    }

    /// Goes on at the end that has fewer nodes waiting, until the two meet or one runs out.
    pub fn search_both_ways(&mut self, lists: &[Adjacency; 2], ends: [Node; 2]) -> bool {
        let Scratch { marks, queues } = self.scratch;
        marks.reset(lists[0].node_count());
        for (side, queue) in (0..).zip(queues.iter_mut()) {
            queue.clear();
            queue.push(ends[side as usize]);
            marks.set(ends[side as usize], side);
        }
        let mut next = [0, 0];
        loop {
            let side = usize::from(queues[1].len() - next[1] < queues[0].len() - next[0]);
            let Some(&parent) = queues[side].get(next[side]) else { return false };
            next[side] += 1;
            for &node in lists[side].successors(parent) {
                self.reads += 1;
                let mark = marks.get(node);
                if mark != Some(side as u32) {
                    self.tracer.step(|| ReachEvent::Visit { node, parent, backward: side == 1 });
                    if mark.is_some() {
                        return true;
                    }
                    marks.set(node, side as u32);
                    queues[side].push(node);
                }
            }
        }
    }
}
