mod collections;
mod indexes;
mod near;
mod searches;

use graphfold::{
    graph::{Adjacency, Node, Walks},
    paths::{Collection, PathIndex},
    trace::Silent,
};
use proptest::prelude::*;

const EXAMPLE: [&[Node]; 11] = [
    &[1, 12, 2, 10, 3, 4],
    &[2, 4, 5, 9, 3],
    &[5, 8],
    &[1, 14, 15, 6, 16, 17],
    &[1, 6, 7, 8],
    &[1, 3],
    &[9, 11, 8],
    &[1, 13, 2],
    &[12, 14],
    &[16, 18, 19, 20],
    &[18, 21, 22],
];

fn indexed(walks: &[impl AsRef<[Node]>], nodes: usize) -> PathIndex {
    let walks: Walks = walks.iter().map(|walk| walk.as_ref().iter().copied()).collect();
    PathIndex::new(Collection::from_walks(&walks, nodes, &mut Silent), &mut Silent)
}

fn edges_of<'a>(walks: impl Iterator<Item = &'a [Node]>) -> Vec<(Node, Node)> {
    let mut edges: Vec<_> = walks.flat_map(|walk| walk.windows(2)).map(|e| (e[0], e[1])).collect();
    edges.retain(|(from, to)| from != to);
    edges.sort_unstable();
    edges
}

fn graph_of(collection: &Collection) -> Adjacency {
    Adjacency::from_arcs(collection.node_count(), edges_of(collection.paths()).into_iter())
}

/// Walks with repeats, and their number of nodes. Some have a hub, whose list is long.
fn walks() -> impl Strategy<Value = (Vec<Vec<Node>>, usize)> {
    (1..30_u32, 1..40_usize, any::<bool>()).prop_flat_map(|(nodes, most, hub)| {
        let node = prop_oneof![3 => 0..nodes, 1 => 0..if hub { 1 } else { nodes }];
        let walks = prop::collection::vec(prop::collection::vec(node, 0..9), 0..most);
        (walks, Just(nodes as usize))
    })
}
