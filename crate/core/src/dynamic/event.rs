//! What dividing reports. Each range's graph numbers its own nodes and edges from 0.

use serde::Serialize;

/// The operations from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Span {
    /// The first operation, from 0.
    pub start: u32,
    /// The operation after the last.
    pub end: u32,
}

impl Span {
    pub(super) fn len(self) -> u32 {
        self.end - self.start
    }

    pub(super) fn indices(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    pub(super) fn covers(self, other: Self) -> bool {
        (self.start <= other.start) & (other.end <= self.end)
    }

    pub(super) fn halves(self) -> [Self; 2] {
        let middle = self.start + self.len().div_ceil(2);
        [Self { end: middle, ..self }, Self { start: middle, ..self }]
    }
}

/// Which ranges report their steps, and how closely. The others are solved all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Watch {
    /// Only ranges that overlap these operations. One query gives its descent from the root.
    pub window: Span,
    /// Only ranges with at least so many operations.
    pub shortest: u32,
    /// The lists in events are left empty for a graph with more nodes and edges than this.
    pub most_listed: usize,
    /// The search for bridges or blocks is reported step by step in graphs with up to so many nodes.
    pub most_searched: usize,
    /// Ranges whose lists are given report their [`DivideEvent::Origins`] too.
    pub origins: bool,
}

impl Default for Watch {
    /// Every step of every range, without origins.
    fn default() -> Self {
        let window = Span { start: 0, end: u32::MAX };
        Self {
            window,
            shortest: 0,
            most_listed: usize::MAX,
            most_searched: usize::MAX,
            origins: false,
        }
    }
}

impl Watch {
    pub(super) fn covers(&self, span: Span) -> bool {
        span.len() >= self.shortest && span.start < self.window.end && self.window.start < span.end
    }

    pub(super) fn detail(&self, size: GraphSize) -> Detail {
        let has_lists = size.total() <= self.most_listed as u64;
        Detail { has_lists, has_search: has_lists && size.nodes as usize <= self.most_searched }
    }
}

/// How closely one range is reported.
#[derive(Clone, Copy)]
pub(super) struct Detail {
    pub has_lists: bool,
    pub has_search: bool,
}

impl Detail {
    pub fn list<T>(self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        if self.has_lists { items.into_iter().collect() } else { Vec::new() }
    }
}

/// How large a graph is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GraphSize {
    /// Its nodes.
    pub nodes: u32,
    /// Its edges, counting each parallel one.
    pub edges: u32,
}

impl GraphSize {
    pub(super) fn total(self) -> u64 {
        u64::from(self.nodes) + u64::from(self.edges)
    }
}

/// Nodes, edges and operations handled so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Work {
    /// By dividing.
    pub divide: u64,
    /// By recomputing, had it answered the same queries.
    pub recompute: u64,
}

/// A step of dividing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum DivideEvent {
    /// A range inherits a graph of this `size`. `nodes` gives one real node for each of its own.
    Enter { span: Span, depth: usize, size: GraphSize, nodes: Vec<u32>, edges: Vec<[u32; 2]> },
    /// `count` edges become permanent, in the order of their operations. Loops are listed but not
    /// added, so the graph gets this `size`.
    Permanent { count: usize, size: GraphSize, edges: Vec<[u32; 2]> },
    /// `count` nodes are active. `named` pairs each real node in the range with its representative.
    Active { count: usize, named: Vec<(u32, u32)> },
    /// The search reaches `node` at `time`, along `edge` unless it starts there.
    Discover { node: u32, edge: Option<u32>, time: u32 },
    /// `edge` leads from `node` back to an ancestor, which leaves the node with this `low` link.
    Back { node: u32, ancestor: u32, edge: u32, low: u32 },
    /// The search returns along `edge` to `parent`, which is left with this `low` link.
    Retreat { node: u32, parent: u32, edge: u32, low: u32, is_bridge: bool },
    /// The search has found `count` bridges, which join these `ends`.
    Bridges { count: usize, ends: Vec<[u32; 2]> },
    /// `count` components remain. Each node melts `into` the first found of its component.
    Contract { count: usize, into: Vec<u32> },
    /// `count` inactive leaves are removed.
    Leaves { count: usize, nodes: Vec<u32> },
    /// `count` inactive nodes are spliced out. Each of the `chains` keeps only its two ends.
    Splice { count: usize, chains: Vec<Vec<u32>> },
    /// `count` inactive nodes without an edge are dropped.
    Isolated { count: usize, nodes: Vec<u32> },
    /// The search for blocks returns along `edge` to `parent`, which is left with this `low` link.
    /// If any nodes are `closed`, they and the parent are a block.
    #[non_exhaustive]
    Return { node: u32, parent: u32, edge: u32, low: u32, closed: Vec<u32>, is_bridge: bool },
    /// There are `count` `blocks` with an edge, of which those with these numbers are `bridges`.
    #[non_exhaustive]
    Blocks { count: usize, blocks: Vec<Vec<u32>>, bridges: Vec<u32>, cut_nodes: Vec<u32> },
    /// `count` inactive `nodes` are pruned from the block-cut forest, which leaves these `blocks`,
    /// in the same order. One that is gone is empty.
    #[non_exhaustive]
    Prune { count: usize, nodes: Vec<u32>, blocks: Vec<Vec<u32>> },
    /// The `count` blocks that are left are redrawn, as these `edges`.
    #[non_exhaustive]
    Redraw { count: usize, edges: Vec<[u32; 2]> },
    /// `count` inactive `nodes` between two blocks of two are spliced out, which leaves these `edges`.
    #[non_exhaustive]
    Join { count: usize, nodes: Vec<u32>, edges: Vec<[u32; 2]> },
    /// What the range's graph stands for: the `operations` whose edges became permanent, and the
    /// real nodes that are `members` of each component, after the real node that names it. Members
    /// are known only if every range above was listed. Comes only with [`Watch::origins`].
    Origins { operations: Vec<u32>, members: Option<Vec<(u32, Vec<u32>)>> },
    /// The range's equivalent graph is finished, and has this `size`.
    Reduced { size: GraphSize, work: Work },
    /// The query that is this `operation` is answered.
    Answer { operation: u32, answer: bool, work: Work },
    /// A range has no query, and so needs no work.
    Skip { span: Span, depth: usize },
    /// Ranges that are not watched have answered `queries`, of which so many with `yes`.
    Unwatched { span: Span, queries: usize, yes: usize, work: Work },
}
