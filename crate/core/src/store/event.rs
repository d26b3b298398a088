//! What building, adding and removing report.

use serde::{Deserialize, Serialize};

/// One of the two indexes that every store has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum IndexKind {
    /// For each node, the paths that it lies in.
    P,
    /// For each path, its links.
    L,
}

/// A node's place in a path. The P-Index files it under the node and the L-Index under the path.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Pair {
    /// The node's name.
    pub node: String,
    /// The path's number.
    pub path: u32,
    /// The node's position in it, from 0.
    pub position: u32,
}

/// A few neighbouring pairs of a stored list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Excerpt {
    /// The node's name, or the path's number in decimal.
    pub key: String,
    /// How many pairs the whole list has.
    pub length: u32,
    /// How many of them come before `pairs`.
    pub skipped: u32,
    /// The pairs, in the list's order.
    pub pairs: Vec<Pair>,
}

/// A list that has just been written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Merged {
    /// The list around the last of its new pairs.
    pub list: Excerpt,
    /// How many pairs are new.
    pub added: u32,
}

/// The work done for one index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tally {
    /// Times that the pool was emptied, into the lists or into a run.
    pub flushes: u64,
    /// Pairs in those flushes; after a removal, pairs deleted.
    pub pairs: u64,
    /// Blocks that held them.
    pub blocks: u64,
    /// Times that a list was written.
    pub writes: u64,
}

/// A step of changing a store.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum StoreEvent {
    /// Work on an `index` begins. The P-Index has so many `pairs` by now.
    Begin { index: IndexKind, pairs: u64 },
    /// A `path` is stored.
    Path { path: u32 },
    /// A node's P-Index `list` is read to see whether it is a link; when adding, `at` a new path.
    Examine { list: Excerpt, at: Option<Pair> },
    /// A node that lay in one old path, as `pair` says, has become a link.
    Promote { pair: Pair },
    /// A `pair` goes into a `slot` of a `block`.
    Push { pair: Pair, block: u32, slot: u32 },
    /// A flush begins, because a pair is `waiting` for a block or because none is left to come.
    Flush { waiting: Option<Pair> },
    /// A key's pairs are merged into its list.
    Merge { merged: Merged },
    /// The pool is written as a sorted `run` with so many `keys` and `pairs`.
    Run { run: u64, keys: u32, pairs: u32 },
    /// Stands in for dropped steps: the `tally` so far, and of the last flush the pair that was
    /// `waiting`, the first lists `merged`, and how many blocks had each `fill` from one pair up.
    /// While runs are merged, `fill` is empty.
    Progress { tally: Tally, waiting: Option<Pair>, merged: Vec<Merged>, fill: Vec<u32> },
    /// Work on an `index` ends with this `tally`.
    End { index: IndexKind, tally: Tally },
    /// A `pair` is deleted from a P-Index `list`.
    Delete { pair: Pair, list: Excerpt },
    /// So many nodes stop being links, and are `removed` from another path's L-Index `list`.
    Unlink { list: Excerpt, removed: u32 },
    /// A `path` is deleted with its L-Index list, which had so many `links`.
    Drop { path: u32, links: u32 },
    /// So many of the H-Index's new entries are `written`, out of a `total`. The first of these
    /// comes as soon as the total is known, before the L-Index begins.
    #[non_exhaustive]
    Crossings { written: u64, total: u64 },
}
