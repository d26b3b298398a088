//! The proof of one answer. Menger (1927): there are as many disjoint paths as the smallest cut
//! has members, so units of flow through the real graph find one or the other.

use serde::Serialize;

use super::{NONE, Property, Schedule, Snapshot, multigraph::Multigraph};
use crate::graph::Node;

/// Why two nodes have a [`Property`], or lack it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Proof {
    /// As many disjoint paths as the property asks for, or else all that there are; the shortest
    /// first. They lead from the first node to the second, and repeat no node. Where two take the
    /// same step, they use parallel edges. From a node to itself, each is that node alone.
    pub paths: Vec<Vec<u32>>,
    /// If they are too few: the smallest cut that is nearest to the first node.
    pub cut: Option<Cut>,
}

/// What must fail to part some nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Cut {
    /// Nothing: there is no path. The first node has `reached` so many, itself among them.
    Apart { reached: usize },
    /// One edge.
    Bridge { bridge: [u32; 2] },
    /// One node.
    Node { node: u32 },
    /// Two `edges`, which may be parallel.
    Pair { edges: [[u32; 2]; 2] },
}

/// A [`Proof`] for 2-edge-connectivity. Paths lead from its first node to its second, and repeat no node.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Witness {
    /// Yes: two `paths` with no edge in common, the shorter first. Where both take the same step,
    /// they use parallel edges. From a node to itself, both are that node alone.
    Paths { paths: [Vec<u32>; 2] },
    /// No: there is a `path`, but every path crosses the `bridge`.
    Bridge { bridge: [u32; 2], path: Vec<u32> },
    /// No: there is no path. The first node can reach so many nodes, itself among them.
    Apart { reached: usize },
}

impl Schedule {
    /// Proves the answer to an operation, in O(n + m + t); `None` if that is not a query.
    pub fn witness(&self, operation: usize) -> Option<Witness> {
        let Proof { mut paths, cut } = self.asking(Property::TwoEdge).prove(operation)?;
        Some(match cut {
            Some(Cut::Apart { reached }) => Witness::Apart { reached },
            Some(Cut::Bridge { bridge }) => Witness::Bridge { bridge, path: paths.pop()? },
            _ => Witness::Paths { paths: paths.try_into().ok()? },
        })
    }
}

impl Snapshot {
    /// Proves that two nodes have a property, or that they lack it, in O(n + m).
    ///
    /// # Panics
    /// If either is not a node.
    pub fn prove(&self, property: Property, [source, target]: [Node; 2]) -> Proof {
        let nodes = self.graph.size().nodes;
        assert!(source.max(target) < nodes, "expected two nodes below {nodes}");
        let is_split = property == Property::TwoVertex && source != target;
        let mut flow = if is_split {
            Flow::through_nodes(&self.graph, source, target)
        } else {
            Flow::new(self.graph.clone(), false, source, target)
        };
        let is_reached = flow.fill(property.paths());
        let walks: Vec<_> = (0..property.paths()).map_while(|_| flow.take_path()).collect();
        let cut = is_reached.map(|is_reached| {
            let crossing = |walk: &Vec<Node>| {
                let at = walk.iter().take_while(|&&node| is_reached[node as usize]).count();
                [walk[at - 1] % nodes, walk[at] % nodes]
            };
            match Vec::from_iter(walks.iter().map(crossing))[..] {
                [[_, node]] if is_split && node != target => Cut::Node { node },
                [bridge] => Cut::Bridge { bridge },
                [one, other] => Cut::Pair { edges: [one.min(other), one.max(other)] },
                _ => {
                    let is_in = |&node: &u32| is_reached[node as usize] || node == source;
                    Cut::Apart { reached: (0..nodes).filter(is_in).count() }
                }
            }
        });
        let path = |walk: Vec<Node>| {
            let mut path: Vec<_> = walk.into_iter().map(|node| node % nodes).collect();
            path.dedup();
            path
        };
        Proof { paths: walks.into_iter().map(path).collect(), cut }
    }
}

struct Flow {
    graph: Multigraph,
    /// Whether only the first arc of each edge may carry a unit.
    is_directed: bool,
    /// For each arc. An edge carries at most one unit, in one direction.
    carries: Vec<bool>,
    source: Node,
    target: Node,
}

impl Flow {
    fn new(graph: Multigraph, is_directed: bool, source: Node, target: Node) -> Self {
        Self { carries: vec![false; graph.arcs.len()], graph, is_directed, source, target }
    }

    /// Flow enters node v at v and leaves it at n + v, so that a node too carries just one unit.
    fn through_nodes(graph: &Multigraph, source: Node, target: Node) -> Self {
        let n = graph.size().nodes;
        let between = graph.edges().flat_map(|[a, b]| [[n + a, b], [n + b, a]]);
        let edges = (0..n).map(|node| [node, n + node]).chain(between);
        Self::new(Multigraph::new(2 * n as usize, edges), true, n + source, target)
    }

    /// Sends so many units. If they do not all fit, gives the nodes that one more could reach.
    fn fill(&mut self, units: usize) -> Option<Vec<bool>> {
        let has_room = |flow: &Self, arc: usize| {
            if flow.is_directed && arc % 2 == 1 {
                flow.carries[arc ^ 1]
            } else {
                !flow.carries[arc]
            }
        };
        (0..units).find_map(|_| self.shortest_path(has_room).map(|arcs| self.send(&arcs)).err())
    }

    /// The arcs from source to target, or else which nodes can be reached.
    fn shortest_path(&self, is_open: fn(&Self, usize) -> bool) -> Result<Vec<u32>, Vec<bool>> {
        let nodes = self.graph.first.len();
        let (mut is_reached, mut arrival) = (vec![false; nodes], vec![NONE; nodes]);
        is_reached[self.source as usize] = true;
        let mut queue = std::collections::VecDeque::from([self.source]);
        while !is_reached[self.target as usize] {
            let Some(node) = queue.pop_front() else { return Err(is_reached) };
            for (arc, to) in self.graph.arcs_from(node) {
                if !is_reached[to as usize] && is_open(self, arc as usize) {
                    (is_reached[to as usize], arrival[to as usize]) = (true, arc);
                    queue.push_back(to);
                }
            }
        }
        let (mut arcs, mut node) = (Vec::new(), self.target);
        while node != self.source {
            let arc = arrival[node as usize];
            arcs.push(arc);
            node = self.graph.arcs[arc as usize ^ 1].to;
        }
        arcs.reverse();
        Ok(arcs)
    }

    /// A unit sent against another cancels it.
    fn send(&mut self, arcs: &[u32]) {
        for &arc in arcs {
            self.carries[arc as usize] = !std::mem::take(&mut self.carries[arc as usize ^ 1]);
        }
    }

    fn take_path(&mut self) -> Option<Vec<Node>> {
        let arcs = self.shortest_path(|flow, arc| flow.carries[arc]).ok()?;
        arcs.iter().for_each(|&arc| self.carries[arc as usize] = false);
        let rest = arcs.iter().map(|&arc| self.graph.arcs[arc as usize].to);
        Some(std::iter::once(self.source).chain(rest).collect())
    }
}
