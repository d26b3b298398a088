//! Hopcroft and Tarjan's search for blocks: the parts that no one node's failure divides.

use super::{
    DivideEvent,
    depth_first::{DepthFirst, Visitor},
    multigraph::Multigraph,
};
use crate::trace::Tracer;

/// A block is its top, at which the search entered it, and its members. No node is a member of two.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub top: u32,
    /// Where its members lie among those of all blocks.
    start: u32,
    end: u32,
    pub is_bridge: bool,
}

#[derive(Clone, Copy)]
struct State {
    time: u32,
    /// The earliest discovery time that one edge out of the node's subtree reaches.
    low: u32,
    /// Where the node stands among the open ones.
    height: u32,
}

/// The search's results, and buffers that the next search uses again.
#[derive(Default)]
pub(super) struct Blocks {
    /// Each after all blocks below it. A node without a neighbour is in none.
    pub all: Vec<Block>,
    members: Vec<u32>,
    /// Discovered nodes whose block is not closed yet.
    open: Vec<u32>,
    search: DepthFirst<State>,
}

impl Blocks {
    /// Takes O(n + m).
    pub fn search(&mut self, graph: &Multigraph, tracer: &mut impl Tracer<DivideEvent>) {
        let Self { all, members, open, search } = self;
        all.clear();
        members.clear();
        search.search(graph, &mut Closing { all, members, open, tracer });
    }

    /// In order of discovery, which for a cycle is the order around it.
    #[inline]
    pub fn members(&self, block: &Block) -> &[u32] {
        &self.members[block.start as usize..block.end as usize]
    }

    /// The top, and then the members.
    pub fn nodes(&self, block: &Block) -> Vec<u32> {
        [&[block.top], self.members(block)].concat()
    }
}

struct Closing<'a, T> {
    all: &'a mut Vec<Block>,
    members: &'a mut Vec<u32>,
    open: &'a mut Vec<u32>,
    tracer: &'a mut T,
}

impl<T: Tracer<DivideEvent>> Visitor for Closing<'_, T> {
    type State = State;

    #[inline(always)]
    fn discover(&mut self, node: u32, edge: Option<u32>, time: u32) -> State {
        self.tracer.step(|| DivideEvent::Discover { node, edge, time });
        let height = self.open.len() as u32;
        if edge.is_some() {
            self.open.push(node);
        }
        State { time, low: time, height }
    }

    #[inline(always)]
    fn meet(&mut self, at: &mut State, [node, ancestor]: [u32; 2], edge: u32, time: u32) {
        at.low = at.low.min(time);
        if time < at.time {
            self.tracer.step(|| DivideEvent::Back { node, ancestor, edge, low: at.low });
        }
    }

    #[inline(always)]
    fn retreat(&mut self, at: &mut State, child: State, [parent, node]: [u32; 2], edge: u32) {
        at.low = at.low.min(child.low);
        let (start, is_bridge) = (self.members.len(), child.low > at.time);
        if child.low >= at.time {
            // Most blocks are bridges, and one number is not worth a call to copy memory.
            match self.open[child.height as usize..] {
                [member] => self.members.push(member),
                ref members => self.members.extend_from_slice(members),
            }
            self.open.truncate(child.height as usize);
            let (start, end) = (start as u32, self.members.len() as u32);
            self.all.push(Block { top: parent, start, end, is_bridge });
        }
        self.tracer.step(|| DivideEvent::Return {
            node,
            parent,
            edge,
            low: at.low,
            closed: self.members[start..].to_vec(),
            is_bridge,
        });
    }
}
