//! What some files hold beyond a graph: the order or the groups in which its edges come.

use super::{Adjacency, Node, Numbering};

/// The walks, operations, contacts or matrices that a graph was made from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Sequence {
    /// A path file. The graph is directed, and has every step as an edge.
    Walks(Walks),
    /// An operations file. The graph is undirected, and has every edge that is ever inserted.
    Operations(Vec<Operation>),
    /// An edge list with a column of times, in the file's order.
    Contacts(Vec<Contact>),
    /// Several graphs on the same nodes. The graph has the edges of them all.
    Matrices(Vec<MatrixEdges>),
}

/// One of several graphs on the same nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MatrixEdges {
    /// What it is called, such as its file's name.
    pub title: String,
    /// Whether its edges have a direction.
    pub directed: bool,
    /// Every edge once.
    pub edges: Vec<[Node; 2]>,
}

impl MatrixEdges {
    /// From its three parts.
    pub fn new(title: String, directed: bool, edges: Vec<[Node; 2]>) -> Self {
        Self { title, directed, edges }
    }

    /// Its arcs, between the places that a numbering of all the nodes gives.
    pub fn lists(&self, numbering: &Numbering) -> Adjacency {
        let places = numbering.places();
        let forward =
            self.edges.iter().map(|&[from, to]| (places[from as usize], places[to as usize]));
        let backward = forward.clone().filter(|_| !self.directed).map(|(from, to)| (to, from));
        Adjacency::from_arcs(places.len(), forward.chain(backward))
    }

    /// As [`Graph::with_direction`](super::Graph::with_direction).
    pub fn with_direction(&self, directed: bool) -> Self {
        let both_ways = |&[from, to]: &[Node; 2]| [[from, to], [to, from]];
        let mut edges: Vec<_> = if self.directed && directed {
            self.edges.clone()
        } else {
            self.edges
                .iter()
                .flat_map(both_ways)
                .filter(|[from, to]| directed || from <= to)
                .collect()
        };
        edges.sort_unstable();
        edges.dedup();
        Self::new(self.title.clone(), directed, edges)
    }
}

impl Sequence {
    pub(crate) fn for_each_node(&mut self, visit: impl FnMut(&mut Node)) {
        match self {
            Self::Walks(walks) => walks.nodes.iter_mut().for_each(visit),
            Self::Operations(operations) => {
                operations.iter_mut().flat_map(|it| &mut it.ends).for_each(visit)
            }
            Self::Contacts(contacts) => {
                contacts.iter_mut().flat_map(|it| &mut it.ends).for_each(visit)
            }
            Self::Matrices(matrices) => {
                matrices.iter_mut().flat_map(|it| it.edges.as_flattened_mut()).for_each(visit)
            }
        }
    }
}

/// Sequences of nodes as a file has them: a node may repeat, even directly.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Walks {
    nodes: Vec<Node>,
    ends: Vec<u32>,
}

impl Walks {
    /// Adds a walk at the end.
    pub fn push(&mut self, walk: impl IntoIterator<Item = Node>) {
        self.nodes.extend(walk);
        self.ends.push(self.nodes.len() as u32);
    }

    /// The number of walks.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// Every walk, in order.
    pub fn iter(&self) -> impl Iterator<Item = &[Node]> + Clone {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts.zip(&self.ends).map(|(&start, &end)| &self.nodes[start as usize..end as usize])
    }
}

impl<W: IntoIterator<Item = Node>> FromIterator<W> for Walks {
    fn from_iter<I: IntoIterator<Item = W>>(items: I) -> Self {
        let mut walks = Self::default();
        items.into_iter().for_each(|walk| walks.push(walk));
        walks
    }
}

/// What an [`Operation`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Action {
    /// Adds an edge.
    Insert,
    /// Removes an edge.
    Delete,
    /// Asks about two nodes.
    Query,
}

/// One change to, or question about, an undirected graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operation {
    /// What it does.
    pub action: Action,
    /// Its two nodes.
    pub ends: [Node; 2],
    /// Its line in the file, from 1; 0 if it has none.
    pub line: u32,
}

/// An edge at a time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    /// Its two nodes.
    pub ends: [Node; 2],
    /// In the file's own unit; dates are in seconds.
    pub time: f64,
}
