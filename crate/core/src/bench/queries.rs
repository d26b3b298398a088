//! Seeded link, successor and predecessor queries, with their answers from adjacency arrays.

use rand::RngExt;

use super::timer::{Figure, Timer};
use crate::{
    graph::{Adjacency, Node, Numbering, Successors},
    k2tree::{self, K2Tree, Line},
    random::seeded,
    trace::Silent,
};

/// The three queries that are timed, on a structure with its buffers. Lists are lent, since a copy
/// that nobody needs would hide the lead of plain arrays.
pub(super) trait Representation {
    fn link(&mut self, from: Node, to: Node) -> bool;
    fn successors(&mut self, node: Node) -> &[Node];
    fn predecessors(&mut self, node: Node) -> &[Node];
}

/// A structure that answers both ways from the same bits.
pub(super) trait Predecessors: Successors {
    fn predecessors<'a>(&'a self, node: Node, scratch: &'a mut Self::Scratch) -> &'a [Node];
}

impl Predecessors for K2Tree {
    fn predecessors<'a>(&'a self, node: Node, scratch: &'a mut k2tree::Scratch) -> &'a [Node] {
        self.sweep_into(Line::Column(node), scratch, &mut Silent)
    }
}

impl Predecessors for k2tree::CompactTree {
    fn predecessors<'a>(&'a self, node: Node, scratch: &'a mut Self::Scratch) -> &'a [Node] {
        self.along(Line::Column(node), scratch, &mut |_| {})
    }
}

pub(super) struct Reader<'a, S: Successors> {
    stored: &'a S,
    scratch: S::Scratch,
}

impl<'a, S: Successors> Reader<'a, S> {
    pub fn new(stored: &'a S) -> Self {
        Self { stored, scratch: stored.scratch() }
    }

    pub fn has_arc(&mut self, from: Node, to: Node) -> bool {
        self.stored.has_arc(from, to, &mut self.scratch)
    }

    pub fn list(&mut self, node: Node) -> &[Node] {
        self.stored.successors(node, &mut self.scratch)
    }
}

impl<S: Predecessors> Representation for Reader<'_, S> {
    fn link(&mut self, from: Node, to: Node) -> bool {
        self.has_arc(from, to)
    }

    fn successors(&mut self, node: Node) -> &[Node] {
        self.list(node)
    }

    fn predecessors(&mut self, node: Node) -> &[Node] {
        self.stored.predecessors(node, &mut self.scratch)
    }
}

pub(super) fn refilled(spare: &mut Vec<Node>, list: impl Iterator<Item = Node>) -> &[Node] {
    spare.clear();
    spare.extend(list);
    spare
}

pub(super) fn reversed(lists: &Adjacency) -> Adjacency {
    Adjacency::from_arcs(lists.node_count(), lists.arcs().map(|(from, to)| (to, from)))
}

pub(super) fn random_nodes(lists: &Adjacency, count: usize) -> Vec<Node> {
    let mut random = seeded(2);
    (0..count).map(|_| random.random_range(0..lists.node_count() as Node)).collect()
}

pub(super) struct Queries<'a> {
    lists: &'a Adjacency,
    pub parents: Adjacency,
    /// Every edge goes both ways, so a node's predecessors are its successors.
    pub is_symmetric: bool,
    nodes: Vec<Node>,
    /// Every second one is an edge, if there are any; the others are random cells.
    pairs: Vec<(Node, Node)>,
}

impl<'a> Queries<'a> {
    pub fn new(lists: &'a Adjacency, count: usize) -> Self {
        let (mut random, (offsets, targets)) = (seeded(3), lists.as_parts());
        let pair = |at: usize| {
            if at.is_multiple_of(2) || targets.is_empty() {
                return [(); 2].map(|()| random.random_range(0..lists.node_count() as Node)).into();
            }
            let arc = random.random_range(0..targets.len() as u32);
            (offsets.partition_point(|&start| start <= arc) as Node - 1, targets[arc as usize])
        };
        let pairs = (0..count).map(pair).collect();
        let parents = reversed(lists);
        let is_symmetric = parents == *lists;
        Self { lists, parents, is_symmetric, nodes: random_nodes(lists, count), pairs }
    }

    /// The times for a link, a node's successors and a node's predecessors. With a `numbering`,
    /// the graph was stored under that; translating is not timed.
    pub fn time(
        &self,
        timer: Timer,
        graph: &mut dyn Representation,
        numbering: Option<&Numbering>,
    ) -> [Figure; 3] {
        let place = |node: Node| numbering.map_or(node, |it| it.places()[node as usize]);
        let cells: Vec<_> = self.pairs.iter().map(|&(from, to)| (place(from), place(to))).collect();
        let is_link = |at: usize, answer| {
            let (from, to) = self.pairs[at];
            answer == self.lists.successors(from).binary_search(&to).is_ok()
        };
        let link = timer.queries(cells.len(), |at| graph.link(cells[at].0, cells[at].1), is_link);
        let mut listing = |is_backward| {
            let lists = if is_backward { &self.parents } else { self.lists };
            time_listing(timer, graph, (lists, numbering), &self.nodes, is_backward)
        };
        let successors = listing(false);
        let predecessors = if self.is_symmetric { successors.clone() } else { listing(true) };
        [link, successors, predecessors]
    }
}

/// The time to list the neighbours of one of `nodes`, which should be those in `lists`.
pub(super) fn time_listing(
    timer: Timer,
    mut graph: &mut dyn Representation,
    (lists, numbering): (&Adjacency, Option<&Numbering>),
    nodes: &[Node],
    is_backward: bool,
) -> Figure {
    let place = |&node: &Node| numbering.map_or(node, |it| it.places()[node as usize]);
    let node = |&place: &Node| numbering.map_or(place, |it| it.nodes()[place as usize]);
    let places: Vec<_> = nodes.iter().map(place).collect();
    // The timed work reads every entry; the check asks again, to see the list itself.
    timer.queries_on(
        &mut graph,
        places.len(),
        |graph, at| {
            list_of(*graph, places[at], is_backward).iter().copied().fold(0, Node::wrapping_add)
        },
        |graph, at, _| {
            let mut list: Vec<_> =
                list_of(*graph, places[at], is_backward).iter().map(node).collect();
            list.sort_unstable();
            list == lists.successors(nodes[at])
        },
    )
}

#[inline(always)]
fn list_of(graph: &mut dyn Representation, node: Node, is_backward: bool) -> &[Node] {
    if is_backward { graph.predecessors(node) } else { graph.successors(node) }
}
