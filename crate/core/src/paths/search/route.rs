//! From marks to an answer.

use super::{SearchEvent, run::Run};
use crate::{
    graph::Node,
    paths::{PathLists, Segment},
    trace::Tracer,
};

impl<L: PathLists, T: Tracer<SearchEvent>> Run<'_, L, T> {
    /// The way from the source to the node in `slot`, and on along `rest`. It uses up the marks.
    #[inline(never)]
    pub fn route(&mut self, slot: u32, rest: &[Segment]) -> Vec<Node> {
        if !self.writes_route {
            return Vec::new();
        }
        let mut walk = self.way_back(slot);
        walk.reverse();
        for &Segment { path, from, to } in rest {
            let path = self.lists.path(path);
            walk.extend_from_slice(path.get(from as usize..=to as usize).unwrap_or_default());
        }
        // From the source along one path, nothing can repeat.
        if slot != 0 || rest.len() > 1 {
            self.erase_loops(&mut walk);
        }
        walk
    }

    /// The nodes from the one in `slot` back to where its search started.
    pub fn way_back(&self, mut slot: u32) -> Vec<Node> {
        let visits = &self.memory.visits;
        let mut nodes = Vec::new();
        loop {
            let visit = visits[slot as usize];
            nodes.push(visit.node);
            if visit.parent == slot {
                return nodes;
            }
            slot = visit.parent;
            if let Some(at) = visit.along {
                let (path, parent) = (self.lists.path(at.path), visits[slot as usize].node);
                let before = path.get(..at.position as usize).unwrap_or_default();
                nodes.extend(before.iter().rev().take_while(|&&node| node != parent));
            }
        }
    }

    /// Stretches of different paths can cross; what lies between two visits of a node is cut out.
    fn erase_loops(&mut self, walk: &mut Vec<Node>) {
        let last_seen = &mut self.memory.slots;
        last_seen.reset(self.lists.node_count());
        (0..).zip(&*walk).for_each(|(at, &node)| last_seen.set(node, at));
        let (mut kept, mut at) = (0, 0);
        while let Some(&node) = walk.get(at) {
            walk[kept] = node;
            kept += 1;
            at = last_seen.get(node).map_or(at, |last| last as usize) + 1;
        }
        walk.truncate(kept);
    }
}
