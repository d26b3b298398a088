//! The lists that a search reads, wherever they are kept.

use std::ops::Deref;

use foldhash::HashSet;
use serde::Serialize;

use super::{ChildEvent, Crossing};
use crate::{graph::Node, trace::Tracer};

/// A P-Index entry: one place where a node lies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Occurrence {
    /// The path's number.
    pub path: u32,
    /// The place in it, from 0.
    pub position: u32,
}

/// An L-Index entry: a node of a path that lies in other paths too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Link {
    /// The node.
    pub node: u32,
    /// Its place in the path.
    pub position: u32,
}

/// A stretch of one path, with both its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Segment {
    /// The path's number.
    pub path: u32,
    /// The first position.
    pub from: u32,
    /// The last position.
    pub to: u32,
}

/// A collection with its P-Index and L-Index, read one list at a time.
///
/// [`PathIndex`](super::PathIndex) lends slices of its arrays. A store can hand out `Rc<[_]>` from
/// a cache instead; if a read fails, it gives an empty list and reports the failure after the
/// search. Searches bear with lists that disagree, as long as every node and path in them is below
/// its count.
pub trait PathLists {
    /// One more than the highest node.
    fn node_count(&self) -> usize;

    /// One more than the highest path number.
    fn path_count(&self) -> usize;

    /// A node's P-Index list, sorted by path.
    fn occurrences(&self, node: Node) -> impl Deref<Target = [Occurrence]>;

    /// A path's nodes.
    fn path(&self, path: u32) -> impl Deref<Target = [Node]>;

    /// A path's L-Index list, sorted by position, so that a search can read just one stretch.
    fn links(&self, path: u32) -> impl Deref<Target = [Link]>;

    /// Whether the H-Index is among these lists, so that `pfs-h` needs no other.
    fn has_crossings(&self) -> bool {
        false
    }

    /// A path's H-Index list, sorted by the other path and then by position in this one. Searches
    /// ask for it only if [`Self::has_crossings`].
    fn crossings(&self, _path: u32) -> impl Deref<Target = [Crossing]> {
        &[] as &[Crossing]
    }
}

/// The distinct nodes that directly follow `node` in some path, in the order of those paths.
pub fn children(
    lists: &impl PathLists,
    node: Node,
    tracer: &mut impl Tracer<ChildEvent>,
) -> Vec<Node> {
    let (mut children, mut seen) = (Vec::new(), HashSet::default());
    for &at in lists.occurrences(node).iter() {
        let child = lists.path(at.path).get(at.position as usize + 1).copied();
        let fresh = child.filter(|&child| seen.insert(child));
        children.extend(fresh);
        tracer.step(|| ChildEvent { at, child, fresh: fresh.is_some() });
    }
    children
}

/// The fewest segments that carry a route; each starts at the node where the one before ends.
/// They stop short if the route takes an edge that no path has.
pub fn legs(lists: &impl PathLists, mut route: &[Node]) -> Vec<Segment> {
    let mut legs = Vec::new();
    while let [first, rest @ ..] = route {
        let ride = |at: &Occurrence| {
            let path = lists.path(at.path);
            let ahead = path.iter().skip(at.position as usize + 1);
            let edges = ahead.zip(rest).take_while(|(one, other)| one == other).count();
            Segment { path: at.path, from: at.position, to: at.position + edges as u32 }
        };
        let occurrences = lists.occurrences(*first);
        let longest = occurrences.iter().rev().map(ride).max_by_key(|leg| leg.to - leg.from);
        let Some(leg) = longest.filter(|leg| leg.from < leg.to) else { break };
        route = &route[(leg.to - leg.from) as usize..];
        legs.push(leg);
    }
    legs
}
