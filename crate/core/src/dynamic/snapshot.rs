//! The graph at one moment, and the groups into which each property sorts its nodes.

use std::collections::HashMap;

use super::{
    NONE, Property, Schedule, ScheduleError, Span,
    blocks::Blocks,
    bridges::Bridges,
    multigraph::Multigraph,
    pieces::Pieces,
    schedule::{check_graph, unordered},
    three_edge::ThreeEdgeComponents,
};
use crate::{graph::Node, trace::Silent};

/// An undirected graph that stands still, and may have parallel edges.
///
/// ```
/// use graphfold::dynamic::{Cut, Property, Snapshot};
///
/// // Two triangles that share node 2.
/// let graph = Snapshot::new(5, &[[0, 1], [1, 2], [2, 0], [2, 3], [3, 4], [4, 2]])?;
/// assert_eq!(graph.components(Property::TwoEdge), [[0, 1, 2, 3, 4]]);
/// assert_eq!(graph.components(Property::TwoVertex), [[0, 1, 2], [2, 3, 4]]);
/// assert_eq!(graph.prove(Property::TwoVertex, [0, 4]).cut, Some(Cut::Node { node: 2 }));
/// # Ok::<(), graphfold::dynamic::ScheduleError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub(super) graph: Multigraph,
}

impl Schedule {
    /// The graph just before an operation; past the last one, the graph at the end.
    pub fn before(&self, operation: usize) -> Snapshot {
        let at = operation.min(self.operations.len()) as u32;
        let moment = Span { start: at, end: at };
        let alive = self.lifetimes.iter().filter(|edge| edge.span.covers(moment));
        Snapshot { graph: Multigraph::new(self.nodes, alive.map(|edge| edge.ends)) }
    }
}

impl Snapshot {
    /// An edge that is listed twice is two edges. Loops are left out.
    pub fn new(nodes: usize, edges: &[[Node; 2]]) -> Result<Self, ScheduleError> {
        check_graph(nodes, edges, &[])?;
        Ok(Self { graph: Multigraph::new(nodes, edges.iter().copied()) })
    }

    /// Each parallel edge is listed.
    pub fn edges(&self) -> impl Iterator<Item = [Node; 2]> {
        self.graph.edges()
    }

    /// The graph after these fail. A failed node stays, without edges, and each failed edge takes
    /// one parallel copy.
    pub fn without(&self, nodes: &[Node], edges: &[[Node; 2]]) -> Self {
        let (has_failed, mut failures) = (self.marked(nodes), HashMap::<_, u32>::new());
        edges.iter().for_each(|&ends| *failures.entry(unordered(ends)).or_default() += 1);
        let stands = |&ends: &[Node; 2]| match failures.get_mut(&unordered(ends)) {
            Some(left @ 1..) => {
                *left -= 1;
                false
            }
            _ => ends.iter().all(|&end| !has_failed[end as usize]),
        };
        Self { graph: Multigraph::new(has_failed.len(), self.edges().filter(stands)) }
    }

    /// The nodes that those failures cut off, rising: of each piece that breaks, all but its
    /// largest part. Of equal parts, the one with the lowest node counts as the largest.
    pub fn cut_off_by(&self, nodes: &[Node], edges: &[[Node; 2]]) -> Vec<Node> {
        let (has_failed, piece) = (self.marked(nodes), self.labels(Property::Connected));
        let mut parts = self.without(nodes, edges).components(Property::Connected);
        parts.retain(|part| !has_failed[part[0] as usize]);
        parts.sort_by_key(|part| (piece[part[0] as usize], std::cmp::Reverse(part.len())));
        let pieces =
            parts.chunk_by(|one, other| piece[one[0] as usize] == piece[other[0] as usize]);
        let mut cut_off: Vec<_> = pieces.flat_map(|parts| parts[1..].concat()).collect();
        cut_off.sort_unstable();
        cut_off
    }

    /// The largest groups whose nodes all have the property with each other, each rising, and
    /// sorted. For [`Property::TwoVertex`] they are the blocks, which overlap in cut nodes; a bridge
    /// is a block too, though its ends lack the property.
    pub fn components(&self, property: Property) -> Vec<Vec<Node>> {
        if property == Property::TwoVertex {
            let mut blocks = Blocks::default();
            blocks.search(&self.graph, &mut Silent);
            let alone = (0..).zip(&self.graph.first).filter(|&(_, &arc)| arc == NONE);
            let lists = blocks.all.iter().map(|block| blocks.nodes(block));
            let mut lists: Vec<_> = lists.chain(alone.map(|(node, _)| vec![node])).collect();
            lists.iter_mut().for_each(|list| list.sort_unstable());
            lists.sort_unstable();
            return lists;
        }
        let (mut places, mut lists) = (vec![NONE; self.graph.first.len()], Vec::new());
        for (node, label) in (0..).zip(self.labels(property)) {
            let place = &mut places[label as usize];
            if *place == NONE {
                *place = lists.len() as u32;
                lists.push(Vec::new());
            }
            lists[*place as usize].push(node);
        }
        lists
    }

    /// For each node, the one that it melts into for this property.
    pub(super) fn labels(&self, property: Property) -> Vec<Node> {
        let nodes = 0..self.graph.size().nodes;
        match property {
            Property::Connected => {
                let mut pieces = Pieces::default();
                pieces.search(&self.graph);
                pieces.component
            }
            Property::TwoEdge => {
                let mut bridges = Bridges::default();
                bridges.search(&self.graph, &mut Silent);
                nodes.map(|node| bridges.component(node)).collect()
            }
            Property::TwoVertex => nodes.collect(),
            Property::ThreeEdge => {
                let mut components = ThreeEdgeComponents::default();
                components.search(&self.graph);
                components.component
            }
        }
    }

    fn marked(&self, nodes: &[Node]) -> Vec<bool> {
        let mut is_marked = vec![false; self.graph.first.len()];
        for &node in nodes {
            is_marked.get_mut(node as usize).into_iter().for_each(|mark| *mark = true);
        }
        is_marked
    }
}
