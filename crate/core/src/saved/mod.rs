//! A structure with its nodes' names, as one file that answers without being built again.
//!
//! ```
//! use graphfold::{
//!     formats::{ReadOptions, read},
//!     graph::{Numbering, Order, Successors},
//!     k2tree::{CompactSettings, CompactTree},
//!     saved::Saved,
//! };
//!
//! let graph = read(b"quay mill\nmill reef", ReadOptions::default(), &mut |_| {})?.graph;
//! let numbering = Numbering::new(Order::Bisection, graph.adjacency());
//! let lists = numbering.renumber(graph.adjacency());
//! let tree = CompactTree::new(&lists, CompactSettings::for_graph(&graph));
//! let bytes = Saved::new(&graph, &numbering, tree).to_bytes();
//!
//! let saved = Saved::from_bytes(&bytes)?;
//! let (tree, names) = (saved.structure(), saved.names());
//! let mill = names.iter().position(|name| name == "mill").unwrap() as u32;
//! assert_eq!(names.get(tree.successors(mill, &mut tree.scratch())[0]), "reef");
//! # Ok::<(), graphfold::formats::ReadError>(())
//! ```

mod fields;
mod structure;

pub(crate) use fields::{Damage, Reader, Writer, ensure};
pub use structure::{Scratch, Structure};

use crate::{
    formats::ReadError,
    graph::{Graph, Names, Node, Numbering, Successors},
    k2tree::{Area, CompactTree, K2Tree, Variant},
    limits::MAX_EDGES,
    references::EntropyCoded,
    trace::Silent,
};

/// As in PNG, the odd bytes show a transfer that took the file for text.
const SIGNATURE: &[u8] = b"\x89GFOLD\r\n";
/// Version 2 added two bits for a leaf. Any other structure is written as version 1, which earlier
/// releases can read.
const LATEST_VERSION: u64 = 2;
pub(crate) const MOST_ARCS: u64 = 2 * MAX_EDGES as u64;

/// A [`Structure`] and what is needed to ask it in the user's terms. Nodes are numbered by their
/// places in the order that it was built in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saved {
    names: Names,
    labels: Names,
    directed: bool,
    edge_count: usize,
    structure: Structure,
}

impl Saved {
    /// `structure` must have been built from the graph's lists as `numbering` renumbers them.
    ///
    /// # Panics
    /// If the three differ in their number of nodes.
    pub fn new(graph: &Graph, numbering: &Numbering, structure: impl Into<Structure>) -> Self {
        let (structure, nodes) = (structure.into(), numbering.nodes());
        assert!(
            nodes.len() == graph.node_count() && nodes.len() == structure.node_count(),
            "another number of nodes"
        );
        let (names, labels) = (graph.names().reordered(nodes), graph.labels().reordered(nodes));
        Self {
            names,
            labels,
            directed: graph.is_directed(),
            edge_count: graph.edge_count(),
            structure,
        }
    }

    /// What answers the queries.
    pub fn structure(&self) -> &Structure {
        &self.structure
    }

    /// The id of the node at each place.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// Whether edges have a direction.
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// The number of edges; an undirected one counts once.
    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    /// Decodes every list.
    pub fn to_graph(&self) -> Graph {
        let mut scratch = self.structure.scratch();
        let mut list = |from| {
            self.structure
                .successors(from, &mut scratch)
                .iter()
                .map(|&to| (from, to))
                .collect::<Vec<_>>()
        };
        let mut arcs = match &self.structure {
            Structure::Plain(tree) => tree.range(Area::ALL, &mut Silent),
            Structure::Compact(tree) => tree.range(Area::ALL),
            Structure::Entropy(_) => (0..self.names.len() as Node).flat_map(&mut list).collect(),
        };
        arcs.retain(|(from, to)| self.directed || from <= to);
        Graph::new(self.names.clone(), &arcs, self.directed).with_labels(self.labels.clone())
    }

    /// The file's content.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Writer(SIGNATURE.to_vec());
        let is_two_bit =
            matches!(&self.structure, Structure::Plain(tree) if tree.variant() == Variant::TwoBit);
        let version = if is_two_bit { 2 } else { 1 };
        for number in [version, self.directed.into(), self.edge_count as u64] {
            out.number(number);
        }
        out.names(&self.names);
        out.names(&self.labels);
        match &self.structure {
            Structure::Plain(tree) => {
                out.number(0);
                tree.save(&mut out);
            }
            Structure::Compact(tree) => {
                out.number(1);
                tree.save(&mut out);
            }
            Structure::Entropy(lists) => {
                out.number(2);
                lists.save(&mut out);
            }
        }
        out.with_checksum()
    }

    /// Whether a file starts as a saved structure does.
    pub(crate) fn is_signed(bytes: &[u8]) -> bool {
        bytes.starts_with(&SIGNATURE[..6])
    }

    /// Checks the file and builds nothing. One that is cut or damaged is refused.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        let refusal = |found: &str| ReadError::new("a whole saved structure", found);
        if !Self::is_signed(bytes) {
            return Err(refusal("another kind of file"));
        }
        let mut input = Reader::checked(bytes, SIGNATURE)
            .ok_or_else(|| refusal("one that is cut short or damaged"))?;
        match input.number(0..=u64::MAX) {
            Ok(1..=LATEST_VERSION) => Self::load(&mut input)
                .map_err(|Damage| refusal("one that is damaged, or past the limits")),
            _ => Err(refusal("one from a later version of Graphfold")),
        }
    }

    fn load(input: &mut Reader) -> Result<Self, Damage> {
        let (directed, edges) = (input.number(0..=1)? == 1, input.number(0..=MOST_ARCS)?);
        let (names, labels) = (input.names()?, input.names()?);
        let count = names.len();
        ensure((labels.is_empty() || labels.len() == count) && names.are_distinct())?;
        let (structure, cells): (Structure, _) = match input.number(0..=2)? {
            0 => K2Tree::load(input, count).map(|(tree, cells)| (tree.into(), cells))?,
            1 => CompactTree::load(input, count).map(|(tree, cells)| (tree.into(), cells))?,
            _ => EntropyCoded::load(input, count).map(|(lists, arcs)| (lists.into(), arcs))?,
        };
        let is_half = matches!(&structure, Structure::Compact(tree) if tree.is_half());
        // A loop is one arc, and any other undirected edge two.
        let (least, most) = if directed && is_half {
            (cells, 2 * cells)
        } else if directed || is_half {
            (cells, cells)
        } else {
            (cells / 2, cells)
        };
        ensure(input.0.is_empty() && (least..=most).contains(&edges))?;
        Ok(Self { names, labels, directed, edge_count: edges as usize, structure })
    }
}
