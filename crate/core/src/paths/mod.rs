//! Path collections, their indexes, and twelve ways to ask whether one node leads to another.
//!
//! A [`Collection`] is a list of paths, each of distinct nodes. Its [`PathIndex`] tells where each
//! node occurs (the P-Index) and where each path meets others (the L-Index); an [`HIndex`] lists
//! every change from one path to another. A [`Searcher`] can then follow a whole path in one step,
//! and knows that it has arrived as soon as it stands on a path that leads to the target.
//! That beats a search of adjacency arrays from one end only where a path exists. Where none does,
//! everything reachable must be seen, and the index makes that several times as slow.
//!
//! A [`NearSearch`] lists every path that is nearly as short as the shortest, in any graph.
//!
//! The P-Index, there called the PathIndex, and the searches by children, nodes and segments are from
//! Boula (2007). The L-Index is from Kontogianni (2009), and the H-Index and path-first search from
//! Bouros, Skiadopoulos, Dalamagas, Sacharidis and Sellis (2009).
//!
//! ```
//! use graphfold::graph::Walks;
//! use graphfold::paths::{Collection, Indexes, PathIndex, Question, Search, Searcher};
//! use graphfold::trace::Silent;
//!
//! // 0 ─ 1 ─ 2
//! //     └── 3 ─ 4
//! let walks = Walks::from_iter([[0, 1, 2], [1, 3, 4]]);
//! let index = PathIndex::new(Collection::from_walks(&walks, 5, &mut Silent), &mut Silent);
//!
//! let mut searcher = Searcher::default();
//! let mut ask = |source, target| {
//!     let question = Question { search: Search::BfsSegments, source, target, limit: None };
//!     searcher.find(Indexes::new(&index), question, &mut Silent)
//! };
//! assert_eq!(ask(0, 4)?, Some(vec![0, 1, 3, 4]));
//! assert_eq!(ask(2, 4)?, None);
//! # Ok::<(), graphfold::paths::SearchError>(())
//! ```

mod collection;
mod decompose;
mod event;
mod flat;
mod h_index;
mod index;
mod lists;
mod near;
mod search;
mod split;

pub use collection::Collection;
pub use decompose::Decomposition;
pub use event::{ChildEvent, IndexEvent, WalkEvent};
pub use h_index::{Crossing, HIndex, HIndexTooLarge};
pub use index::PathIndex;
pub use lists::{Link, Occurrence, PathLists, Segment, children, legs};
pub use near::{NearEvent, NearOutcome, NearPaths, NearSearch};
pub use search::{
    Indexes, Question, Search, SearchCost, SearchError, SearchEvent, SearchMove, Searcher,
};
pub(crate) use split::split_repeats;
