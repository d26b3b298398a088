//! Twelve searches from four loops, which share one [`Run`]: its marks, frontier and tracer.

mod bidirectional;
mod by_children;
mod by_paths;
mod by_segments;
mod event;
mod frontier;
mod join;
mod question;
mod route;
mod run;

pub use event::{SearchCost, SearchEvent, SearchMove};
pub use question::{Question, Search, SearchError};

use super::{HIndex, PathLists};
use crate::{
    graph::{Adjacency, Node},
    trace::Tracer,
};
use by_paths::Shortcut;
use by_segments::End;
use run::{Memory, Run};

/// What a search may read. All parts must describe the same collection.
#[derive(Debug)]
pub struct Indexes<'a, L> {
    lists: &'a L,
    adjacency: Option<&'a Adjacency>,
    parents: Option<&'a Adjacency>,
    h_index: Option<&'a HIndex>,
}

impl<'a, L: PathLists> Indexes<'a, L> {
    /// Enough for every search but the two over adjacency lists, and `pfs-h` unless the lists
    /// [have the H-Index](PathLists::has_crossings).
    pub fn new(lists: &'a L) -> Self {
        Self { lists, adjacency: None, parents: None, h_index: None }
    }

    /// Adds what `bfs-adjacency` and `dfs-adjacency` read.
    pub fn with_adjacency(self, adjacency: &'a Adjacency) -> Self {
        Self { adjacency: Some(adjacency), ..self }
    }

    /// Adds the adjacency lists of the reversed graph. Given lists both ways, `bidirectional` reads
    /// those, which is several times as fast as finding each neighbour through the P-Index.
    pub fn with_parents(self, parents: &'a Adjacency) -> Self {
        Self { parents: Some(parents), ..self }
    }

    /// Adds what `pfs-h` reads.
    pub fn with_h_index(self, h_index: &'a HIndex) -> Self {
        Self { h_index: Some(h_index), ..self }
    }
}

/// The working memory of searches. Keep it from one to the next: its marks need no clearing, so a
/// search costs only what it touches.
#[derive(Debug, Default)]
pub struct Searcher {
    memory: Memory,
}

impl Searcher {
    /// A path from the source to the target, without repeated nodes, if there is one.
    ///
    /// A search takes each node once and scans each stretch of a path once; the common-path test
    /// adds a logarithmic factor, and `pfs-h` joins a path's H-Index list each time it enters the
    /// path further back. With a limit, a depth-first search takes a node again whenever it finds a
    /// shorter way there, so at most `limit` times.
    pub fn find<L: PathLists>(
        &mut self,
        indexes: Indexes<L>,
        question: Question,
        tracer: &mut impl Tracer<SearchEvent>,
    ) -> Result<Option<Vec<Node>>, SearchError> {
        self.search(indexes, question, true, tracer)
    }

    /// The same search, which does not write out its path.
    #[cfg(feature = "bench")]
    pub(crate) fn reaches<L: PathLists>(
        &mut self,
        indexes: Indexes<L>,
        question: Question,
    ) -> Result<bool, SearchError> {
        Ok(self.search(indexes, question, false, &mut crate::trace::Silent)?.is_some())
    }

    fn search<L: PathLists>(
        &mut self,
        indexes: Indexes<L>,
        question: Question,
        writes_route: bool,
        tracer: &mut impl Tracer<SearchEvent>,
    ) -> Result<Option<Vec<Node>>, SearchError> {
        use Search::*;
        let Indexes { lists, adjacency, parents, h_index } = indexes;
        let Question { search, source, target, .. } = question;
        question.check(lists.node_count())?;

        let mut run = Run::new(&mut self.memory, lists, question, tracer);
        run.writes_route = writes_route;
        let route = match search {
            _ if source == target => Some(vec![source]),
            BfsAdjacency | DfsAdjacency => {
                run.by_adjacency(adjacency.ok_or(SearchError::NoAdjacency(search))?)
            }
            BfsChildren | DfsChildren => run.by_children(),
            BfsNodes | DfsNodes => run.by_paths(Shortcut::None),
            DfsSegments if question.limit.is_none() => run.by_segments(End::Last),
            BfsSegments | DfsSegments => run.by_segments(End::First),
            PfsP => run.by_paths(Shortcut::CommonPath),
            PfsH if h_index.is_none() && !lists.has_crossings() => {
                return Err(SearchError::NoHIndex);
            }
            PfsH => run.by_paths(Shortcut::Crossings(h_index)),
            Links => run.by_paths(Shortcut::LinksOnly),
            Bidirectional => run.bidirectional(adjacency.zip(parents).map(Into::into)),
        };
        run.finish(route.is_some());
        Ok(route)
    }
}
