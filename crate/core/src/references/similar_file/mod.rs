//! The file `NAME.similar`. BV files cannot hold a reference that points forwards.

mod bytes;

use super::{
    Compressed, Method, forest,
    layout::{Layout, Reach, ZETA_K},
    stream::Stream,
    unpack::Unpacker,
};
use crate::{
    formats::ReadError,
    graph::{Adjacency, Graph, Names, Node, Numbering},
};

/// Lists that [`Method::Similarity`] compressed, with their nodes' names or without. Nodes are
/// numbered by their places in the order that the lists were compressed in.
///
/// ```
/// use graphfold::{
///     graph::{Graph, Numbering, Order},
///     references::{Compressed, Method, Settings, SimilarFile},
/// };
///
/// let graph = Graph::new(["quay", "mill", "reef"].into_iter().collect(), &[(0, 1), (0, 2)], true);
/// let numbering = Numbering::new(Order::File, graph.adjacency());
/// let lists = numbering.renumber(graph.adjacency());
/// let compressed = Compressed::new(&lists, Settings::of(Method::Similarity));
/// let bytes = SimilarFile::new(&graph, &numbering, &compressed).unwrap().to_bytes();
///
/// let file = SimilarFile::from_bytes(&bytes)?;
/// assert_eq!((file.successors(0)?, file.lists_read(0)), (vec![1, 2], 1));
/// assert_eq!(file.to_graph()?, graph);
/// # Ok::<(), graphfold::formats::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SimilarFile {
    /// Empty if the file is anonymous.
    names: Names,
    labels: Names,
    directed: bool,
    arcs: u64,
    min_interval: u32,
    starts: Vec<u64>,
    stream: Stream,
    /// As the records give them. They form no circle.
    references: Vec<Option<Node>>,
}

fn refusal(found: impl Into<String>) -> ReadError {
    ReadError::new("a whole .similar file", found)
}

fn damaged_record(node: Node) -> ReadError {
    refusal(format!("one whose record number {node} is damaged"))
}

impl SimilarFile {
    /// `lists` must have been compressed from the graph's as `numbering` renumbers them. `None` if
    /// another method did that: see [`Compressed::to_bv`].
    ///
    /// # Panics
    /// If the three differ in their number of nodes.
    pub fn new(graph: &Graph, numbering: &Numbering, lists: &Compressed) -> Option<Self> {
        let nodes = numbering.nodes();
        assert!(
            nodes.len() == graph.node_count() && nodes.len() == lists.offsets.len(),
            "another number of nodes"
        );
        (lists.settings.method == Method::Similarity).then(|| Self {
            names: graph.names().reordered(nodes),
            labels: graph.labels().reordered(nodes),
            directed: graph.is_directed(),
            arcs: lists.statistics.arcs as u64,
            min_interval: lists.settings.min_interval,
            starts: lists.offsets.iter().collect(),
            stream: lists.stream.clone(),
            references: lists.references(),
        })
    }

    /// Without names and labels. A graph's shape can still give a node away, as can its number.
    pub fn anonymous(self) -> Self {
        Self { names: Names::default(), labels: Names::default(), ..self }
    }

    /// Whether the names were left out.
    pub fn is_anonymous(&self) -> bool {
        self.names.is_empty()
    }

    /// A copy of each node's id. In an anonymous file that is its number.
    pub fn to_names(&self) -> Names {
        if self.is_anonymous() { Names::numbered(self.starts.len()) } else { self.names.clone() }
    }

    /// One node's list, rising. Only the records of its chain are unpacked.
    ///
    /// # Errors
    /// If one of those is damaged.
    ///
    /// # Panics
    /// If the node is not in the graph.
    pub fn successors(&self, node: Node) -> Result<Vec<Node>, ReadError> {
        let (mut unpacker, mut source, mut list) = (self.unpacker(), Vec::new(), Vec::new());
        for link in Vec::from_iter(self.chain(node)).into_iter().rev() {
            std::mem::swap(&mut source, &mut list);
            self.unpack(link, &source, &mut list, &mut unpacker)?;
        }
        Ok(list)
    }

    /// How many lists [`Self::successors`] unpacks: the depth of the node's chain, and one.
    ///
    /// # Panics
    /// If the node is not in the graph.
    pub fn lists_read(&self, node: Node) -> usize {
        self.chain(node).count()
    }

    /// Unpacks every list once, each after that of its reference.
    ///
    /// # Errors
    /// If a record is damaged, or an undirected edge is in only one of its two lists.
    pub fn to_graph(&self) -> Result<Graph, ReadError> {
        let mut order = Vec::with_capacity(self.starts.len());
        forest::top_down(&self.references, |node| order.push(node));
        // It grows with what is really there, whatever the file claims.
        let mut unpacked: Vec<Node> = Vec::new();
        let (mut spans, mut list, mut unpacker) =
            (vec![0..0; order.len()], Vec::new(), self.unpacker());
        for node in order {
            let source = self.references[node].map_or(0..0, |it| spans[it as usize].clone());
            self.unpack(node as Node, &unpacked[source], &mut list, &mut unpacker)?;
            spans[node] = unpacked.len()..unpacked.len() + list.len();
            unpacked.extend_from_slice(&list);
        }
        let (mut offsets, mut targets) = (vec![0], Vec::with_capacity(unpacked.len()));
        for span in spans {
            targets.extend_from_slice(&unpacked[span]);
            offsets.push(targets.len() as u32);
        }
        let lists = Adjacency::from_parts(offsets, targets).expect("each list has been checked");
        let has_way_back = |(from, to)| lists.successors(to).binary_search(&from).is_ok();
        if !self.directed && !lists.arcs().all(has_way_back) {
            return Err(refusal("an undirected one with an edge that goes only one way"));
        }
        let graph = Graph::from_adjacency(self.to_names(), lists, self.directed);
        Ok(graph.with_labels(self.labels.clone()))
    }

    fn chain(&self, node: Node) -> impl Iterator<Item = Node> {
        std::iter::successors(Some(node), |&link| self.references[link as usize])
    }

    fn unpacker(&self) -> Unpacker {
        let layout = Layout { reach: Reach::Anywhere, min_interval: self.min_interval };
        Unpacker::new(layout, ZETA_K, self.starts.len())
    }

    fn end_of(&self, node: Node) -> u64 {
        self.starts.get(node as usize + 1).copied().unwrap_or(self.stream.len())
    }

    /// `source` is the list of the node's reference.
    #[inline(never)]
    fn unpack(
        &self,
        node: Node,
        source: &[Node],
        list: &mut Vec<Node>,
        unpacker: &mut Unpacker,
    ) -> Result<(), ReadError> {
        let mut reader = self.stream.reader(self.starts[node as usize]);
        let head = unpacker.head(&mut reader, node);
        let is_sound = head.and_then(|head| unpacker.body(&mut reader, head, source, list)).is_ok()
            && reader.position == self.end_of(node)
            && list.is_sorted_by(|a, b| a < b);
        if is_sound { Ok(()) } else { Err(damaged_record(node)) }
    }
}
