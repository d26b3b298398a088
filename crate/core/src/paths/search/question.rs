use std::fmt;

use serde::{Deserialize, Serialize};

use super::frontier::Discipline;

/// A way to search. `Bfs…` keeps its frontier in a queue; `Dfs…`, `Pfs…` and `Links` in a stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Search {
    /// The baseline: one node's children, from adjacency lists. Finds a shortest path.
    BfsAdjacency,
    /// The same with a stack.
    DfsAdjacency,
    /// One node's children, from the P-Index. Finds a shortest path.
    BfsChildren,
    /// The same with a stack.
    DfsChildren,
    /// Adds every unseen node of the rest of each path through a node.
    BfsNodes,
    /// The same with a stack: path-first search.
    DfsNodes,
    /// Stops at a path common to a node and the target; else adds each rest of a path whole.
    BfsSegments,
    /// The same with a stack. Without a limit, it takes the top segment's last node first.
    DfsSegments,
    /// Path-first search with the common-path test.
    PfsP,
    /// As `PfsP`, and looks one change of path ahead in the H-Index.
    PfsH,
    /// As `PfsP`, but adds only links, from the L-Index.
    Links,
    /// Breadth-first from both ends. Finds a shortest path.
    Bidirectional,
}

impl Search {
    /// Every search.
    pub const ALL: &[Self] = &[
        Self::BfsAdjacency,
        Self::DfsAdjacency,
        Self::BfsChildren,
        Self::DfsChildren,
        Self::BfsNodes,
        Self::DfsNodes,
        Self::BfsSegments,
        Self::DfsSegments,
        Self::PfsP,
        Self::PfsH,
        Self::Links,
        Self::Bidirectional,
    ];

    /// Whether it takes a limit on the nodes in its answer.
    pub fn takes_limit(self) -> bool {
        use Search::*;
        matches!(
            self,
            BfsAdjacency | BfsChildren | Bidirectional | DfsAdjacency | DfsNodes | DfsSegments
        )
    }

    pub(super) fn discipline(self) -> Discipline {
        use Search::*;
        match self {
            BfsAdjacency | BfsChildren | BfsNodes | BfsSegments | Bidirectional => {
                Discipline::Queue
            }
            _ => Discipline::Stack,
        }
    }
}

/// Its name in the command and in addresses, such as `bfs-segments`.
impl fmt::Display for Search {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(out)
    }
}

/// Does a path lead from one node to another?
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Question {
    /// How to find out.
    pub search: Search,
    /// Where the path starts.
    pub source: u32,
    /// Where it ends.
    pub target: u32,
    /// The most nodes that it may have, with both its ends.
    #[serde(default)]
    pub limit: Option<u32>,
}

impl Question {
    pub(super) fn check(self, node_count: usize) -> Result<(), SearchError> {
        let highest = self.source.max(self.target);
        match self.limit {
            Some(_) if !self.search.takes_limit() => Err(SearchError::TakesNoLimit(self.search)),
            Some(0) => Err(SearchError::ZeroLimit),
            _ if highest as usize >= node_count => Err(SearchError::UnknownNode(highest)),
            _ => Ok(()),
        }
    }
}

/// Why a question was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// This search cannot keep to a limit.
    #[error("{} takes no limit; these do: {}", .0, limited_searches())]
    TakesNoLimit(Search),
    /// Every path has a node.
    #[error("expected a limit of at least 1 node, found 0")]
    ZeroLimit,
    /// The source or the target is not a node.
    #[error("the collection has no node number {0}")]
    UnknownNode(u32),
    /// This search was given no adjacency lists.
    #[error("{0} reads adjacency lists, which this collection does not have")]
    NoAdjacency(Search),
    /// `pfs-h` was given no H-Index.
    #[error("pfs-h reads the H-Index, which this collection does not have")]
    NoHIndex,
}

fn limited_searches() -> String {
    let limited = Search::ALL.iter().filter(|search| search.takes_limit());
    limited.map(Search::to_string).collect::<Vec<_>>().join(", ")
}
