//! Shrinks the block-cut forest to its active nodes: prunes it, redraws each block that is left, and
//! splices out the chains. With k active nodes, at most 4k nodes and 7k edges remain.

use std::ops::Range;

use super::{
    DivideEvent, NONE, blocks::Blocks, event::Detail, multigraph::Multigraph, reduce::Equivalent,
    refill,
};
use crate::trace::Tracer;

#[derive(Clone, Copy)]
struct Slot {
    /// Its node in the equivalent graph, once it is known to stay.
    number: u32,
    /// How many of the blocks that are left hold it.
    blocks: u32,
    /// If a spliced chain has come as far as this node: where that starts, and whether it is double.
    chain_start: u32,
    is_chain_double: bool,
}

impl Slot {
    /// One comparison in place of two, since neither alone can be predicted.
    fn is_inactive_in(self, blocks: u32) -> bool {
        (self.number ^ NONE) | (self.blocks ^ blocks) == 0
    }

    fn numbered(&mut self, graph: &mut Multigraph) -> u32 {
        if self.number == NONE {
            self.number = graph.add_node();
        }
        self.number
    }
}

/// What is left of a block.
#[derive(Clone, Copy, Default)]
struct Remnant {
    block: u32,
    start: u32,
    end: u32,
    is_bridge: bool,
}

impl Remnant {
    fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// What two double edges in a row become.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DoubleChain {
    /// They carry two paths with no edge in common.
    Double,
    /// Both of those paths pass the middle node.
    Single,
}

#[derive(Default)]
pub(super) struct BlockForest {
    slots: Vec<Slot>,
    remnants: Vec<Remnant>,
    /// The nodes of all remnants.
    nodes: Vec<u32>,
}

impl BlockForest {
    /// `component` gives the node that each of the `count` has melted into.
    pub fn activate(
        &mut self,
        count: u32,
        component: impl Fn(u32) -> u32,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
    ) {
        let unused = Slot { number: NONE, blocks: 0, chain_start: NONE, is_chain_double: false };
        refill(&mut self.slots, count as usize, unused);
        into.activate(ends, &mut self.slots, component, |slot| &mut slot.number);
    }

    pub fn shrink<T: Tracer<DivideEvent>>(
        &mut self,
        blocks: &Blocks,
        chain: DoubleChain,
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    ) {
        tracer.milestone(|| found(blocks, self.slots.len(), detail));
        self.prune_from_below(blocks);
        self.prune_from_above(&mut into.graph);
        self.splice(chain, &mut into.graph);
        if T::LISTENS {
            self.report(blocks, into, detail, tracer);
        }
    }

    /// Keeps the members that are active or have a block left below them. All are written and only
    /// some are counted, which is faster than branching.
    fn prune_from_below(&mut self, blocks: &Blocks) {
        let Self { slots, remnants, nodes } = self;
        nodes.resize(nodes.len().max(slots.len() + blocks.all.len() + 1), 0);
        remnants.resize(blocks.all.len(), Remnant::default());
        let (slots, nodes, mut count, mut start) = (&mut slots[..], &mut nodes[..], 0, 0);
        for (index, block) in (0..).zip(&blocks.all) {
            nodes[start as usize] = block.top;
            let mut end = start + 1;
            for &member in blocks.members(block) {
                let slot = &mut slots[member as usize];
                let stays = u32::from(!slot.is_inactive_in(0));
                nodes[end as usize] = member;
                slot.blocks += stays;
                end += stays;
            }
            let stays = u32::from(end > start + 1);
            slots[block.top as usize].blocks += stays;
            remnants[count] = Remnant { block: index, start, end, is_bridge: block.is_bridge };
            count += stays as usize;
            start += stays * (end - start);
        }
        remnants.truncate(count);
    }

    /// Drops the tops that lead nowhere, and redraws blocks of three nodes or more as cycles.
    fn prune_from_above(&mut self, graph: &mut Multigraph) {
        let slots = &mut self.slots[..];
        for remnant in self.remnants.iter_mut().rev() {
            let top = &mut slots[self.nodes[remnant.start as usize] as usize];
            if top.is_inactive_in(1) {
                top.blocks = 0;
                remnant.start += 1;
            }
            match self.nodes[remnant.range()] {
                [_, _] | [] => {}
                [alone] => {
                    slots[alone as usize].blocks -= 1;
                    remnant.start += 1;
                }
                ref cycle @ [.., last] => {
                    let mut from = slots[last as usize].numbered(graph);
                    for &node in cycle {
                        let to = slots[node as usize].numbered(graph);
                        graph.add_edge([std::mem::replace(&mut from, to), to]);
                    }
                }
            }
        }
    }

    /// Redraws the blocks of two nodes, joining those that meet at an inactive node in no other.
    fn splice(&mut self, chain: DoubleChain, graph: &mut Multigraph) {
        let slots = &mut self.slots[..];
        for remnant in &self.remnants {
            let [a, b] = self.nodes[remnant.range()] else { continue };
            let mut is_double = !remnant.is_bridge;
            let [a, b] = [a, b].map(|node| {
                let slot = slots[node as usize];
                if slot.chain_start == NONE {
                    return node;
                }
                is_double &= slot.is_chain_double && chain == DoubleChain::Double;
                slot.chain_start
            });
            let mut is_finished = true;
            for (end, other) in [(a, b), (b, a)] {
                let slot = &mut slots[end as usize];
                if slot.is_inactive_in(2) {
                    (slot.chain_start, slot.is_chain_double) = (other, is_double);
                    is_finished = false;
                }
            }
            if is_finished {
                let ends = [a, b].map(|node| slots[node as usize].numbered(graph));
                graph.add_edge(ends);
                if is_double {
                    graph.add_edge(ends);
                }
            }
        }
    }

    fn report(
        &self,
        blocks: &Blocks,
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut impl Tracer<DivideEvent>,
    ) {
        refill(&mut into.origins, into.graph.first.len(), NONE);
        let (mut pruned, mut spliced) = (Vec::new(), Vec::new());
        for (node, slot) in (0..).zip(&self.slots) {
            match slot {
                _ if into.melted[node as usize] != node => {}
                Slot { number: NONE, blocks: 0, .. } => pruned.push(node),
                Slot { number: NONE, .. } => spliced.push(node),
                Slot { number, .. } => into.origins[*number as usize] = node,
            }
        }
        let left = || self.remnants.iter().map(|it| (it, &self.nodes[it.range()]));
        tracer.milestone(|| {
            let mut kept = vec![Vec::new(); blocks.all.len()];
            left().for_each(|(remnant, nodes)| kept[remnant.block as usize] = nodes.to_vec());
            DivideEvent::Prune {
                count: pruned.len(),
                nodes: detail.list(pruned),
                blocks: detail.list(kept),
            }
        });
        // Around two nodes, a cycle is a double edge.
        let edges = left().flat_map(|(remnant, nodes)| {
            let around = nodes.iter().zip(nodes.iter().cycle().skip(1));
            around.skip(remnant.is_bridge.into()).map(|(&from, &to)| [from, to])
        });
        tracer.milestone(|| DivideEvent::Redraw {
            count: left().filter(|(_, nodes)| !nodes.is_empty()).count(),
            edges: detail.list(edges),
        });
        let edges = into.graph.edges().map(|ends| ends.map(|end| into.origins[end as usize]));
        tracer.milestone(|| DivideEvent::Join {
            count: spliced.len(),
            nodes: detail.list(spliced),
            edges: detail.list(edges),
        });
    }
}

fn found(blocks: &Blocks, nodes: usize, detail: Detail) -> DivideEvent {
    let lists: Vec<_> = blocks.all.iter().map(|block| blocks.nodes(block)).collect();
    let mut held = vec![0_u32; nodes];
    lists.iter().flatten().for_each(|&node| held[node as usize] += 1);
    let bridges = (0..).zip(&blocks.all).filter(|(_, block)| block.is_bridge);
    DivideEvent::Blocks {
        count: lists.len(),
        blocks: detail.list(lists),
        bridges: detail.list(bridges.map(|(index, _)| index)),
        cut_nodes: detail.list((0..).zip(held).filter(|&(_, held)| held > 1).map(|it| it.0)),
    }
}
