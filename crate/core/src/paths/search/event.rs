//! What a search reports. A depth counts the nodes of the way so far, with both its ends.

use serde::Serialize;

use crate::paths::{Crossing, Occurrence, Segment};

/// One move of a search, and how things stand after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SearchEvent {
    /// What happened.
    pub action: SearchMove,
    /// The work so far.
    pub cost: SearchCost,
    /// The nodes or segments in the frontier.
    pub waiting: usize,
    /// The item that a `Take` or `Discard` is about, as the number of the move with which it joined
    /// the frontier, counted from 1. It has left if `waiting` falls, and has lost that node if not.
    pub joined: Option<u32>,
}

/// The work of a search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SearchCost {
    /// Nodes taken from the frontier and expanded.
    pub steps: u64,
    /// Distinct nodes marked.
    pub nodes: u64,
    /// Entries read from adjacency lists, paths and indexes.
    pub entries: u64,
}

/// What a search does. `backward` marks the half of `bidirectional` that starts at the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum SearchMove {
    /// A `node` that the search starts from joins the frontier.
    Start { node: u32, backward: bool },
    /// A `node` leaves the frontier, alone or from a `segment`, to be expanded. It is the
    /// segment's first node, or its last in `dfs-segments` without a limit.
    Take { node: u32, depth: u32, segment: Option<Segment>, backward: bool },
    /// A `node` leaves the frontier but was expanded before. With a limit, the rest of its
    /// `segment` goes too, which `whole` tells.
    Discard { node: u32, depth: u32, segment: Option<Segment>, whole: bool },
    /// A `node`, read `at` some place, joins the frontier; `again` if it had a greater depth.
    Add { node: u32, at: Option<Occurrence>, depth: u32, again: bool, backward: bool },
    /// A `node` is read but was seen before; or it is `full`, with no room left for the target.
    Pass { node: u32, at: Option<Occurrence>, depth: u32, full: bool },
    /// The node being expanded lies `at` some place. The `stretch` after it is still to be scanned,
    /// and was `cut` if the limit shortened it.
    Enter { at: Occurrence, stretch: Option<Segment>, cut: bool },
    /// A `segment` joins the frontier as one item; it was `cut` if the limit shortened it.
    Push { segment: Segment, cut: bool },
    /// The merge-join compares an entry of the node, `mine`, with one of the target, `theirs`.
    /// They `hit` if they give an answer.
    Compare { mine: Occurrence, theirs: Occurrence, hit: bool },
    /// The same for a `crossing` in the H-Index list of the path entered `at` some place.
    Cross { at: Occurrence, crossing: Crossing, theirs: Occurrence, hit: bool },
    /// The `node` read `at` some place is the target, or belongs to the other half of the search.
    Meet { node: u32, at: Option<Occurrence> },
    /// The search has come to a `node`. Stands in for dropped moves.
    Progress { node: u32 },
    /// The search is over, and has `found` a path or not.
    Done { found: bool },
}
