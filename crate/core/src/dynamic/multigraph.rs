//! An undirected graph that takes parallel edges, and is quick to refill.

use super::{GraphSize, NONE, refill};

/// One direction of an edge. Edge e has the arcs 2e and 2e + 1, so `arc ^ 1` is the way back.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arc {
    pub to: u32,
    /// The next arc out of the same node.
    pub next: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Multigraph {
    /// Each node's first arc.
    pub first: Vec<u32>,
    pub arcs: Vec<Arc>,
}

impl Multigraph {
    pub fn new(nodes: usize, edges: impl IntoIterator<Item = [u32; 2]>) -> Self {
        let mut graph = Self::default();
        graph.reset(nodes);
        edges.into_iter().for_each(|ends| graph.add_edge(ends));
        graph
    }

    pub fn reset(&mut self, nodes: usize) {
        refill(&mut self.first, nodes, NONE);
        self.arcs.clear();
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.first.clone_from(&other.first);
        self.arcs.clone_from(&other.arcs);
    }

    /// `other` with each edge moved to its ends' components. The other nodes stay, without edges.
    pub fn contract_from(&mut self, other: &Self, component: &[u32]) {
        self.reset(component.len());
        other.edges().for_each(|ends| self.add_edge(ends.map(|end| component[end as usize])));
    }

    #[inline]
    pub fn add_node(&mut self) -> u32 {
        self.first.push(NONE);
        self.first.len() as u32 - 1
    }

    /// A loop is left out, since it lies on no path.
    #[inline]
    pub fn add_edge(&mut self, [a, b]: [u32; 2]) {
        if a == b {
            return;
        }
        let arc = self.arcs.len() as u32;
        let out = Arc { to: b, next: std::mem::replace(&mut self.first[a as usize], arc) };
        let back = Arc { to: a, next: std::mem::replace(&mut self.first[b as usize], arc + 1) };
        self.arcs.extend([out, back]);
    }

    pub fn size(&self) -> GraphSize {
        GraphSize { nodes: self.first.len() as u32, edges: self.arcs.len() as u32 / 2 }
    }

    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> {
        self.arcs.chunks_exact(2).map(|pair| [pair[1].to, pair[0].to])
    }

    /// The arcs out of a node, each with the node that it leads to.
    pub fn arcs_from(&self, node: u32) -> impl Iterator<Item = (u32, u32)> {
        let mut next = self.first[node as usize];
        std::iter::from_fn(move || {
            let arc = self.arcs.get(next as usize)?;
            Some((std::mem::replace(&mut next, arc.next), arc.to))
        })
    }
}
