//! A graph with named nodes, and the orders in which its nodes can be numbered.

mod adjacency;
mod names;
mod order;
mod sequence;
mod successors;
mod suggest;

pub use adjacency::Adjacency;
pub use names::{NameIndex, Names};
pub use order::{Numbering, Order};
pub(crate) use order::{OrderEvent, plain_tree_bits};
pub use sequence::{Action, Contact, MatrixEdges, Operation, Sequence, Walks};
pub use successors::Successors;

/// A node's number, from 0.
pub type Node = u32;

/// Named nodes and distinct edges. An undirected edge is stored as two arcs, a loop as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    names: Names,
    labels: Names,
    adjacency: Adjacency,
    directed: bool,
    edge_count: usize,
}

impl Graph {
    /// A graph with one node for each name. Repeated edges are merged.
    ///
    /// # Panics
    /// If an edge names a node that has no name.
    pub fn new(names: Names, edges: &[(Node, Node)], directed: bool) -> Self {
        let forward = edges.iter().copied();
        let adjacency = if directed {
            Adjacency::from_arcs(names.len(), forward)
        } else {
            let backward = edges.iter().map(|&(from, to)| (to, from));
            Adjacency::from_arcs(names.len(), forward.chain(backward))
        };
        Self::from_adjacency(names, adjacency, directed)
    }

    /// A graph from finished lists. Those of an undirected graph must hold each edge both ways.
    ///
    /// # Panics
    /// If there is not one name for each list.
    pub fn from_adjacency(names: Names, adjacency: Adjacency, directed: bool) -> Self {
        assert_eq!(names.len(), adjacency.node_count(), "one name for each node");
        let edge_count = if directed {
            adjacency.arc_count()
        } else {
            adjacency.arcs().filter(|(from, to)| from <= to).count()
        };
        Self { names, labels: Names::default(), adjacency, directed, edge_count }
    }

    /// The same graph with a label for each node, empty where it has none; or with no labels.
    ///
    /// # Panics
    /// If there are some labels, but not one for each node.
    pub fn with_labels(self, labels: Names) -> Self {
        assert!(labels.is_empty() || labels.len() == self.names.len(), "one label for each node");
        Self { labels, ..self }
    }

    /// What [`Self::with_labels`] was given.
    pub fn labels(&self) -> &Names {
        &self.labels
    }

    /// What to show in place of a node's id, if anything.
    pub fn label(&self, node: Node) -> Option<&str> {
        (!self.labels.is_empty()).then(|| self.labels.get(node)).filter(|label| !label.is_empty())
    }

    /// The nodes' ids, as the file spelled them.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The arcs.
    pub fn adjacency(&self) -> &Adjacency {
        &self.adjacency
    }

    /// Whether edges have a direction.
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.names.len()
    }

    /// The number of edges; an undirected one counts once.
    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    /// Every edge once, sorted.
    pub fn edges(&self) -> impl Iterator<Item = (Node, Node)> {
        self.adjacency.arcs().filter(|(from, to)| self.directed || from <= to)
    }

    /// The same arcs read the other way: an undirected edge becomes two directed ones, and two
    /// opposite directed edges become one.
    pub fn with_direction(&self, directed: bool) -> Self {
        let arcs: Vec<_> = self.adjacency.arcs().collect();
        Self::new(self.names.clone(), &arcs, directed).with_labels(self.labels.clone())
    }

    /// A copy with the edge removed if it is there, and added if it is not.
    pub fn with_edge_toggled(&self, from: Node, to: Node) -> Self {
        let edge = if self.directed { (from, to) } else { (from.min(to), from.max(to)) };
        let mut edges: Vec<_> = self.edges().filter(|&other| other != edge).collect();
        if edges.len() == self.edge_count {
            edges.push(edge);
        }
        Self::new(self.names.clone(), &edges, self.directed).with_labels(self.labels.clone())
    }
}
