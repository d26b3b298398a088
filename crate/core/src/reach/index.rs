//! One type for all the methods.

use serde::Serialize;

use super::{
    Method, NONE, ReachEvent, Scratch, Settings, TooLarge, chains::Chains, closure::Closure,
    intervals::Intervals, labels::Labels, reversed, search::Asked, supernodes::Supernodes,
};
use crate::{
    graph::{Adjacency, Node},
    trace::Tracer,
};

/// All that is needed to tell whether one node reaches another.
#[derive(Clone, Debug)]
pub struct Index {
    kind: Kind,
    facts: Facts,
    node_count: usize,
}

/// What an index holds. A count is missing where its method has no such thing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "ReachFacts"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Facts {
    /// All that a question reads, except the real graph.
    pub bits: u64,
    /// The strongly connected components.
    pub supernodes: Option<usize>,
    /// The edges between them.
    pub super_edges: Option<usize>,
    /// What [`Method::Chains`] merges them into.
    pub groups: Option<usize>,
    /// Intervals, or landmarks in lists.
    pub entries: Option<usize>,
    /// In the closure, the pairs that one edge or more joins.
    pub pairs: Option<u64>,
    /// Its rounds, with the last, which adds nothing.
    pub rounds: Option<u32>,
    /// The rows of all its joins, repeats included.
    pub joined: Option<u64>,
}

#[derive(Clone, Debug)]
enum Kind {
    Bfs(Adjacency),
    Bidirectional([Adjacency; 2]),
    Closure(Closure),
    /// `heads` are only for tracers.
    Contracted {
        position: Vec<u32>,
        heads: Vec<Node>,
        between: Between,
    },
}

/// How a question between two supernodes is answered.
#[derive(Clone, Debug)]
enum Between {
    Search(Adjacency),
    Forward(Adjacency),
    Chains(Chains),
    Intervals(Intervals),
    Labels(Labels),
}

impl Index {
    /// Building is linear, except that intervals, labels and the closure can be quadratic. Those are
    /// refused at their limits; the closure's is 1,000 nodes.
    pub fn new(
        lists: &Adjacency,
        settings: Settings,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> Result<Self, TooLarge> {
        let (node_count, mut facts) = (lists.node_count(), Facts::default());
        let kind = match settings.method {
            Method::Bfs => Kind::Bfs(lists.clone()),
            Method::Bidirectional => {
                facts.bits = lists.size_in_bits();
                Kind::Bidirectional([lists.clone(), reversed(lists)])
            }
            Method::Closure => {
                let closure = Closure::new(lists, settings.join, tracer)?;
                let Closure { pairs, rounds, joined, .. } = closure;
                facts.bits = (node_count * node_count) as u64;
                (facts.pairs, facts.rounds, facts.joined) =
                    (Some(pairs), Some(rounds), Some(joined));
                Kind::Closure(closure)
            }
            _ => {
                let supernodes = Supernodes::new(lists, tracer);
                let between = Between::new(&supernodes, settings, &mut facts, tracer)?;
                let Supernodes { position, heads, children } = supernodes;
                facts.bits += 32 * node_count as u64;
                (facts.supernodes, facts.super_edges) =
                    (Some(heads.len()), Some(children.arc_count()));
                Kind::Contracted { position, heads, between }
            }
        };
        Ok(Self { kind, facts, node_count })
    }

    /// Its size and counts.
    pub fn facts(&self) -> Facts {
        self.facts
    }

    /// The place of a node's supernode in an order in which every edge points forward; `None` if
    /// the method has no supernodes.
    pub fn position(&self, node: Node) -> Option<u32> {
        let Kind::Contracted { position, .. } = &self.kind else { return None };
        position.get(node as usize).copied()
    }

    /// Whether a path leads from the first node to the second.
    ///
    /// # Panics
    /// If either is not a node.
    pub fn reaches(
        &self,
        ends: [Node; 2],
        scratch: &mut Scratch,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> bool {
        assert!(
            (ends[0].max(ends[1]) as usize) < self.node_count,
            "expected two nodes of the graph"
        );
        let mut asked = Asked { scratch, tracer, reads: 0 };
        let is_reached = match &self.kind {
            _ if ends[0] == ends[1] => true,
            Kind::Bfs(lists) => asked.search(lists, ends, NONE, |node| node),
            Kind::Bidirectional(lists) => asked.search_both_ways(lists, ends),
            Kind::Closure(closure) => {
                asked.reads += 1;
                closure.holds(ends)
            }
            Kind::Contracted { position, heads, between } => {
                let (ends, name) =
                    (ends.map(|end| position[end as usize]), |at| heads[at as usize]);
                asked.reads += 2;
                asked.tracer.step(|| ReachEvent::Ends { ends: ends.map(name) });
                ends[0] == ends[1] || between.reaches(ends, name, &mut asked)
            }
        };
        asked.tracer.milestone(|| ReachEvent::Answer { is_reached, reads: asked.reads });
        is_reached
    }
}

impl Between {
    fn new(
        supernodes: &Supernodes,
        settings: Settings,
        facts: &mut Facts,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> Result<Self, TooLarge> {
        Ok(match settings.method {
            Method::Chains => {
                let chains = Chains::new(supernodes, tracer);
                (facts.bits, facts.groups) =
                    (chains.size_in_bits(), Some(chains.children.node_count()));
                Self::Chains(chains)
            }
            Method::Intervals => {
                let intervals = Intervals::new(supernodes, settings.most_entries, tracer)?;
                (facts.bits, facts.entries) =
                    (intervals.size_in_bits(), Some(intervals.entries.len()));
                Self::Intervals(intervals)
            }
            Method::Labels => {
                let labels = Labels::new(supernodes, settings.most_entries, tracer)?;
                (facts.bits, facts.entries) = (labels.size_in_bits(), Some(labels.entries()));
                Self::Labels(labels)
            }
            method => {
                let children = supernodes.children.clone();
                facts.bits = children.size_in_bits();
                if method == Method::Topological {
                    Self::Forward(children)
                } else {
                    Self::Search(children)
                }
            }
        })
    }

    #[inline(always)]
    fn reaches(
        &self,
        ends: [u32; 2],
        name: impl Fn(u32) -> Node,
        asked: &mut Asked<impl Tracer<ReachEvent>>,
    ) -> bool {
        match self {
            Self::Search(children) => asked.search(children, ends, NONE, name),
            Self::Forward(children) => {
                asked.tracer.step(|| ReachEvent::Positions { positions: ends });
                ends[0] < ends[1] && asked.search(children, ends, ends[1], name)
            }
            Self::Chains(chains) => chains.reaches(ends, asked),
            Self::Intervals(intervals) => intervals.reaches(ends, asked),
            Self::Labels(labels) => labels.reaches(ends, asked),
        }
    }
}
