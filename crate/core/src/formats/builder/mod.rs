//! Collects nodes and edges from any reader, and makes the graph.

mod ids;
mod positions;

use bitvec::vec::BitVec;

use super::{Format, ReadError, Reading};
use crate::{
    graph::{Graph, Names, Node, Numbering, Sequence},
    limits::{MAX_EDGES, MAX_NODES},
    wording::counted,
};
use ids::Ids;
pub(super) use ids::plain_integer;
pub(super) use positions::Axis;
use positions::Positions;

pub(super) struct GraphBuilder {
    pub notices: Vec<String>,
    pub sequence: Option<Sequence>,
    /// What a graph without any edge is.
    pub is_directed_if_empty: bool,
    /// The format lists each edge from both ends, or may repeat one, so repeats are no news.
    pub expects_repeats: bool,
    /// The graph is undirected if every edge has its opposite.
    pub is_matrix: bool,
    pub has_weights: bool,
    /// The file says that it is directed, even if each of its edges goes both ways.
    pub is_declared_directed: bool,
    pub positions: Positions,
    ids: Ids,
    labels: Vec<(Node, String)>,
    edges: Vec<(Node, Node)>,
    /// Set for each undirected edge; it ends after the last of them.
    two_way: BitVec,
}

impl GraphBuilder {
    pub fn for_file_of(bytes: usize) -> Self {
        Self {
            notices: Vec::new(),
            sequence: None,
            is_directed_if_empty: true,
            expects_repeats: false,
            is_matrix: false,
            has_weights: false,
            is_declared_directed: false,
            positions: Positions::default(),
            ids: Ids::for_file_of(bytes),
            labels: Vec::new(),
            edges: Vec::new(),
            two_way: BitVec::new(),
        }
    }

    /// The node with this id, made if it is new.
    #[inline]
    pub fn node(&mut self, id: &str) -> Result<Node, ReadError> {
        self.ids.node(id)
    }

    /// The same for an id that is the plain integer `number`.
    #[inline]
    pub fn numeric_node(&mut self, id: &str, number: usize) -> Result<Node, ReadError> {
        self.ids.numeric_node(id, number)
    }

    /// The same, and gives the node its place in the file's own order.
    pub fn declare(&mut self, id: &str) -> Result<Node, ReadError> {
        self.ids.declare(id)
    }

    /// Makes the nodes 0 to `count` − 1, named from `first` on, in place of any others.
    pub fn number_nodes(&mut self, first: usize, count: u64) -> Result<(), ReadError> {
        self.expect_nodes(count)?;
        self.labels.clear();
        self.ids = Ids::numbered(first..first + count as usize);
        Ok(())
    }

    /// After the edges, declares `count` nodes: from 0, or from 1 if the edges have no node 0.
    /// Nothing is declared if the edges have other names than those.
    pub fn declare_counted(&mut self, count: usize) -> Result<(), ReadError> {
        self.expect_nodes(count as u64)?;
        let Some((least, most)) = self.ids.number_range().filter(|_| !self.ids.is_numbered())
        else {
            return Ok(());
        };
        let first = usize::from(least > 0 && self.edge_count() > 0);
        if most >= first + count {
            return Ok(());
        }
        (first..first + count).try_for_each(|number| self.declare(&number.to_string()).map(drop))
    }

    pub fn label(&mut self, node: Node, label: &str) {
        if !label.is_empty() {
            self.labels.push((node, label.to_owned()));
        }
    }

    pub fn id(&self, node: Node) -> &str {
        self.ids.name(node)
    }

    pub fn has_nodes(&self) -> bool {
        !self.ids.is_empty()
    }

    /// Refuses a declared number of nodes that is past the limit.
    pub fn expect_nodes(&self, count: u64) -> Result<(), ReadError> {
        if count <= MAX_NODES as u64 {
            Ok(())
        } else {
            Err(ReadError::past_limit(MAX_NODES, "nodes"))
        }
    }

    /// Refuses a declared or implied number of further edges that is past the limit.
    pub fn expect_edges(&self, count: u64) -> Result<(), ReadError> {
        let fits = count <= (MAX_EDGES - self.edges.len()) as u64;
        if fits { Ok(()) } else { Err(ReadError::past_limit(MAX_EDGES, "edges")) }
    }

    #[inline]
    pub fn edge(&mut self, from: Node, to: Node, directed: bool) -> Result<(), ReadError> {
        self.expect_edges(1)?;
        if !directed {
            self.two_way.resize(self.edges.len(), false);
            self.two_way.push(true);
        }
        self.edges.push((from, to));
        Ok(())
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    pub fn finish(mut self, format: Format, directed: Option<bool>) -> Result<Reading, ReadError> {
        let (listed, two_way) = (self.edges.len(), self.two_way.count_ones());
        let is_directed = directed.unwrap_or(if listed == 0 {
            self.is_directed_if_empty
        } else {
            two_way < listed || self.is_declared_directed
        });
        if is_directed && two_way > 0 {
            for at in std::mem::take(&mut self.two_way).iter_ones() {
                let (from, to) = self.edges[at];
                self.edges.extend((from != to).then_some((to, from)));
            }
            self.notices
                .push(format!("Read {} as two arcs each.", counted(two_way, "undirected edge")));
        }

        let Self { mut notices, mut sequence, mut labels, mut edges, ids, positions, .. } = self;
        let (names, numbering) = ids.in_order(&mut notices)?;
        let positions = positions.in_order(names.len(), numbering.as_ref().map(Numbering::places));
        if let Some(numbering) = numbering {
            let place = |node: &mut Node| *node = numbering.places()[*node as usize];
            for (from, to) in &mut edges {
                place(from);
                place(to);
            }
            labels.iter_mut().for_each(|(node, _)| place(node));
            sequence.iter_mut().for_each(|sequence| sequence.for_each_node(place));
        }
        let labels = in_node_order(&labels, names.len());
        let mut graph = Graph::new(names, &edges, is_directed).with_labels(labels);

        let repeats = edges.len() - graph.edge_count();
        if repeats > 0 && !self.expects_repeats {
            notices.push(format!("Merged {}.", counted(repeats, "repeated edge")));
        }
        if self.has_weights {
            notices.push("Ignored the weights.".to_owned());
        }
        if self.is_matrix && directed.is_none() && is_symmetric(&graph) {
            graph = graph.with_direction(false);
        }
        Ok(Reading { sequence, notices, positions, ..Reading::new(graph, format) })
    }
}

/// Empty if no node has a label.
fn in_node_order(labels: &[(Node, String)], node_count: usize) -> Names {
    let mut all = vec![""; if labels.is_empty() { 0 } else { node_count }];
    for (node, label) in labels {
        all[*node as usize] = label;
    }
    all.into_iter().collect()
}

fn is_symmetric(graph: &Graph) -> bool {
    let lists = graph.adjacency();
    lists.arcs().all(|(from, to)| lists.successors(to).binary_search(&from).is_ok())
}
