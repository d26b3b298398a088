//! Near-shortest paths, by Byers and Waterman (1984) and Carlyle and Wood (2003).

use serde::Serialize;

use super::SearchError;
use crate::{
    graph::{Adjacency, Node},
    trace::Tracer,
};

/// The distance of a node from which no path leads to the target.
const NO_WAY: u32 = u32::MAX;

/// Lists the paths that are nearly as short as the shortest. Lengths count edges.
///
/// One backward breadth-first search finds each node's distance to the target. A depth-first search
/// for each length then takes only the turns after which that distance still fits.
///
/// ```
/// use graphfold::{graph::Adjacency, paths::NearSearch, trace::Silent};
///
/// let lists = Adjacency::from_arcs(4, [(0, 1), (1, 3), (1, 2), (2, 3)].into_iter());
/// let found = NearSearch::between(0, 3).within_percent(50).find(&lists, &mut Silent)?;
/// assert_eq!(found.paths, [vec![0, 1, 3], vec![0, 1, 2, 3]]);
/// # Ok::<(), graphfold::paths::SearchError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NearSearch {
    source: Node,
    target: Node,
    percent: u32,
    most: usize,
}

/// What a [`NearSearch`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NearPaths {
    /// The edges of a shortest path, if there is a path.
    pub shortest: Option<u32>,
    /// By length, and then by node order. None repeats a node.
    pub paths: Vec<Vec<Node>>,
    /// False if the search stopped at one of its limits.
    pub complete: bool,
    distances: Vec<u32>,
}

impl NearPaths {
    /// The fewest edges from a node to the target, if a path leads there.
    pub fn distance(&self, node: Node) -> Option<u32> {
        self.distances.get(node as usize).copied().filter(|&distance| distance != NO_WAY)
    }
}

/// What a [`NearSearch`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum NearEvent {
    /// A `node` gets its `distance` from its child `via`. The target is first, and has no `via`.
    #[non_exhaustive]
    Measure { node: u32, distance: u32, via: Option<u32> },
    /// Every distance is known. Paths from `shortest` to `longest` are wanted.
    #[non_exhaustive]
    Bound { shortest: u32, longest: u32 },
    /// The search for paths of exactly this `length` starts at the source.
    #[non_exhaustive]
    Round { length: u32 },
    /// The edge from the end of the path to `node` is tried, with this `outcome`.
    #[non_exhaustive]
    Try { node: u32, outcome: NearOutcome },
    /// The path's last `node` has no edge left to try, and leaves it.
    #[non_exhaustive]
    Back { node: u32 },
    /// The search is over, with so many edges `tried`.
    #[non_exhaustive]
    Done { tried: u32 },
}

/// What becomes of an edge that a [`NearSearch`] tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum NearOutcome {
    /// The path goes on along it.
    Taken,
    /// It leads to a node of the path.
    Repeat,
    /// The target is too far from its end, or out of reach.
    Hopeless,
    /// It ends a shorter path, which an earlier round has listed.
    Early,
    /// It ends a path of the round's length, which is listed.
    Listed,
    /// It ends one path more than is wanted, which stops the search.
    Surplus,
}

impl NearSearch {
    /// Dead ends can be exponentially many, so a search stops after trying this many edges.
    const MOST_TRIED: u32 = 50_000_000;

    /// For up to 100 paths that are at most 20% longer than the shortest.
    pub fn between(source: Node, target: Node) -> Self {
        Self { source, target, percent: 20, most: 100 }
    }

    /// How much longer than the shortest a path may be. The edges to spare are rounded down.
    pub fn within_percent(self, percent: u32) -> Self {
        Self { percent, ..self }
    }

    /// How many paths to list.
    pub fn at_most(self, most: usize) -> Self {
        Self { most, ..self }
    }

    /// Stops on finding one path more than is wanted, or after trying 50,000,000 edges.
    pub fn find(
        self,
        lists: &Adjacency,
        tracer: &mut impl Tracer<NearEvent>,
    ) -> Result<NearPaths, SearchError> {
        let (nodes, highest) = (lists.node_count(), self.source.max(self.target));
        if highest as usize >= nodes {
            return Err(SearchError::UnknownNode(highest));
        }
        let distances = distances_to(self.target, lists, tracer);
        let found = NearPaths { shortest: None, paths: Vec::new(), complete: true, distances };
        let mut walk =
            Walk { search: self, lists, is_on_path: vec![false; nodes], tried: 0, found };
        if let Some(shortest) = walk.found.distance(self.source) {
            let spare = u64::from(shortest) * u64::from(self.percent) / 100;
            let longest = (u64::from(shortest) + spare).min(nodes as u64 - 1) as u32;
            tracer.milestone(|| NearEvent::Bound { shortest, longest });
            walk.found.shortest = Some(shortest);
            walk.found.complete = match shortest {
                0 => walk.list(vec![self.source]),
                _ => (shortest..=longest).all(|length| walk.round(length, tracer)),
            };
        }
        tracer.milestone(|| NearEvent::Done { tried: walk.tried });
        Ok(walk.found)
    }
}

fn distances_to(target: Node, lists: &Adjacency, tracer: &mut impl Tracer<NearEvent>) -> Vec<u32> {
    let parents = Adjacency::from_arcs(lists.node_count(), lists.arcs().map(|(a, b)| (b, a)));
    let mut distances = vec![NO_WAY; lists.node_count()];
    distances[target as usize] = 0;
    tracer.step(|| NearEvent::Measure { node: target, distance: 0, via: None });
    let (mut queue, mut next) = (vec![target], 0);
    while let Some(&via) = queue.get(next) {
        next += 1;
        let distance = distances[via as usize] + 1;
        for &node in parents.successors(via) {
            if distances[node as usize] == NO_WAY {
                distances[node as usize] = distance;
                queue.push(node);
                tracer.step(|| NearEvent::Measure { node, distance, via: Some(via) });
            }
        }
    }
    distances
}

/// What the depth-first searches share.
struct Walk<'a> {
    search: NearSearch,
    lists: &'a Adjacency,
    is_on_path: Vec<bool>,
    tried: u32,
    found: NearPaths,
}

impl Walk<'_> {
    /// False if there is no room for the path.
    fn list(&mut self, path: Vec<Node>) -> bool {
        let has_room = self.found.paths.len() < self.search.most;
        self.found.paths.extend(has_room.then_some(path));
        has_room
    }

    /// Lists the paths of exactly this length. False if a limit stopped it.
    #[inline(never)]
    fn round(&mut self, length: u32, tracer: &mut impl Tracer<NearEvent>) -> bool {
        let (NearSearch { source, target, .. }, lists) = (self.search, self.lists);
        tracer.step(|| NearEvent::Round { length });
        self.is_on_path[source as usize] = true;
        // Each node of the path, with the children that it has yet to try.
        let mut path = vec![(source, lists.successors(source).iter())];
        while let Some((last, children)) = path.last_mut() {
            let Some(&node) = children.next() else {
                self.is_on_path[*last as usize] = false;
                tracer.step(|| NearEvent::Back { node: *last });
                path.pop();
                continue;
            };
            if self.tried == NearSearch::MOST_TRIED {
                return false;
            }
            self.tried += 1;
            let edges = path.len() as u32;
            let outcome = if self.is_on_path[node as usize] {
                NearOutcome::Repeat
            } else if edges.saturating_add(self.found.distances[node as usize]) > length {
                NearOutcome::Hopeless
            } else if node != target {
                self.is_on_path[node as usize] = true;
                path.push((node, lists.successors(node).iter()));
                NearOutcome::Taken
            } else if edges < length {
                NearOutcome::Early
            } else if self.list(path.iter().map(|(node, _)| *node).chain([target]).collect()) {
                NearOutcome::Listed
            } else {
                NearOutcome::Surplus
            };
            tracer.step(|| NearEvent::Try { node, outcome });
            if outcome == NearOutcome::Surplus {
                return false;
            }
        }
        true
    }
}
