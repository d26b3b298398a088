//! What would split a graph, and by how much, read off its block-cut forest.

use std::collections::HashMap;

use foldhash::fast::RandomState;
use serde::Serialize;

use super::{Cut, Property, Snapshot, blocks::Blocks, multigraph::Multigraph, schedule::unordered};
use crate::{graph::Node, trace::Silent};

/// A failure that splits a piece of the graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct WeakPoint {
    /// What fails. An edge has its lower node first.
    pub cut: Cut,
    /// How many nodes it parts from the largest part that is left.
    pub cuts_off: u32,
}

impl Snapshot {
    /// The failures that the property guards against and the graph does not survive, the worst
    /// first: its bridges, or for [`Property::TwoVertex`] its cut nodes. [`Property::ThreeEdge`] adds
    /// pairs of edges. Any two edges of a cycle in the cactus are such a pair, so only the worst
    /// of each cycle is given. Takes O(n + m), and then sorts.
    pub fn weak_points(&self, property: Property) -> Vec<WeakPoint> {
        let labels = self.labels(property);
        let forest = WeighedForest::new(&self.graph, &labels);
        let mut points = match property {
            Property::TwoVertex => forest.cut_nodes(),
            _ => forest.cut_edges(&self.graph, &labels),
        };
        points.sort_unstable_by_key(|point| (std::cmp::Reverse(point.cuts_off), point.cut));
        points
    }
}

/// The blocks of a contracted graph, with the real nodes counted.
struct WeighedForest {
    blocks: Blocks,
    /// For each node, the real ones in it and below it, and those in its whole piece.
    below: Vec<u32>,
    piece: Vec<u32>,
}

impl WeighedForest {
    fn new(graph: &Multigraph, labels: &[Node]) -> Self {
        let (mut contracted, mut blocks) = (Multigraph::default(), Blocks::default());
        contracted.contract_from(graph, labels);
        blocks.search(&contracted, &mut Silent);
        let mut below = vec![0; labels.len()];
        labels.iter().for_each(|&label| below[label as usize] += 1);
        for block in &blocks.all {
            below[block.top as usize] += weight(&below, blocks.members(block));
        }
        let mut piece = below.clone();
        for block in blocks.all.iter().rev() {
            let whole = piece[block.top as usize];
            blocks.members(block).iter().for_each(|&member| piece[member as usize] = whole);
        }
        Self { blocks, below, piece }
    }

    fn cut_nodes(&self) -> Vec<WeakPoint> {
        let above = self.piece.iter().zip(&self.below).map(|(piece, below)| piece - below);
        let mut largest: Vec<_> = above.collect();
        for block in &self.blocks.all {
            let part = &mut largest[block.top as usize];
            *part = weight(&self.below, self.blocks.members(block)).max(*part);
        }
        let point = |(node, largest): (Node, u32)| WeakPoint {
            cut: Cut::Node { node },
            cuts_off: self.piece[node as usize] - 1 - largest,
        };
        (0..).zip(largest).map(point).filter(|point| point.cuts_off > 0).collect()
    }

    /// Every block is a bridge or a cycle.
    fn cut_edges(&self, graph: &Multigraph, labels: &[Node]) -> Vec<WeakPoint> {
        let mut between = HashMap::<_, Vec<_>, RandomState>::default();
        for [a, b] in graph.edges().filter(|&[a, b]| labels[a as usize] != labels[b as usize]) {
            let key = unordered([labels[a as usize], labels[b as usize]]);
            between.entry(key).or_default().push([a.min(b), a.max(b)]);
        }
        let mut points = Vec::with_capacity(self.blocks.all.len());
        for block in &self.blocks.all {
            let around = self.blocks.nodes(block);
            let mut edge_into = |at: usize| {
                let key = unordered([around[at - 1], around[at % around.len()]]);
                between
                    .get_mut(&key)
                    .and_then(Vec::pop)
                    .expect("a block's nodes are joined in turn")
            };
            let (cuts_off, start, end) = self.evenest_stretch(&around);
            let cut = if block.is_bridge {
                Cut::Bridge { bridge: edge_into(start) }
            } else {
                let [one, other] = [edge_into(start), edge_into(end)];
                Cut::Pair { edges: [one.min(other), one.max(other)] }
            };
            points.push(WeakPoint { cut, cuts_off });
        }
        points
    }

    /// The stretch of a cycle, after its top, that comes nearest to half the piece: the smaller of
    /// the two sides, and where the stretch starts and ends.
    fn evenest_stretch(&self, around: &[Node]) -> (u32, usize, usize) {
        let (whole, weight) =
            (self.piece[around[0] as usize], |at: usize| self.below[around[at] as usize]);
        let (mut best, mut start, mut sum) = ((0, 1, 2), 1, 0);
        for last in 1..around.len() {
            sum += weight(last);
            loop {
                best = best.max((sum.min(whole - sum), start, last + 1));
                if 2 * sum <= whole {
                    break;
                }
                (sum, start) = (sum - weight(start), start + 1);
            }
        }
        best
    }
}

fn weight(below: &[u32], nodes: &[Node]) -> u32 {
    nodes.iter().map(|&node| below[node as usize]).sum()
}
