//! Figures that describe a graph's shape, to set beside what a compressor saves on it.
//!
//! ```
//! use graphfold::{graph::{Graph, Names}, statistics::GraphStatistics};
//!
//! // Two triangles with an edge between them.
//! let edges = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3)];
//! let figures = GraphStatistics::of(&Graph::new(Names::numbered(6), &edges, false), &mut |_| {});
//! assert_eq!(figures.degrees, [(2, 4), (3, 2)]);
//! assert_eq!((figures.components, figures.communities), (1, 2));
//! ```

mod clustering;
mod louvain;

use std::{borrow::Cow, collections::BTreeMap};

use serde::Serialize;

use crate::graph::{Adjacency, Graph, Node};

const NODES_PER_REPORT: usize = 1 << 12;

/// A graph's shape in figures. Those from `components` on ignore direction and loops.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct GraphStatistics {
    /// The share of the possible edges that exist, loops apart; 0 with fewer than two nodes.
    pub density: f64,
    /// The lowest degree. A degree counts edges in and out together, and so a loop twice.
    pub min_degree: u32,
    /// The highest degree.
    pub max_degree: u32,
    /// The mean degree.
    pub mean_degree: f64,
    /// Each degree that occurs, rising, with the number of nodes that have it.
    pub degrees: Vec<(u32, u32)>,
    /// The number of connected components. An isolated node is one.
    pub components: usize,
    /// The share of a node's pairs of neighbours that are joined (Watts and Strogatz, 1998),
    /// averaged over the nodes that have such a pair; 0 if none has.
    pub clustering: f64,
    /// The number of communities that the Louvain method finds (Blondel, Guillaume, Lambiotte and
    /// Lefebvre, 2008), visiting nodes in order. An isolated node is one.
    pub communities: usize,
    /// The share of edges inside those communities, less what chance would put there (Newman and
    /// Girvan, 2004); 0 without edges.
    pub modularity: f64,
}

impl GraphStatistics {
    /// Measures a graph, and tells `progress` the fraction done. Counting triangles takes
    /// O(m √m) for m edges, however large the hubs are.
    pub fn of(graph: &Graph, progress: &mut dyn FnMut(f64)) -> Self {
        let (nodes, edges) = (graph.node_count() as f64, graph.edge_count() as f64);
        let loops = graph.edges().filter(|(from, to)| from == to).count();
        let possible = nodes * (nodes - 1.0) / if graph.is_directed() { 1.0 } else { 2.0 };
        let degrees = degree_counts(graph);
        let simple = if graph.is_directed() || loops > 0 {
            Cow::Owned(undirected_without_loops(graph.adjacency()))
        } else {
            Cow::Borrowed(graph.adjacency())
        };
        let clustering = clustering::mean(&simple, &mut |done| progress(0.4 * done));
        let found = louvain::communities(&simple, &mut |done| progress(0.4 + 0.6 * done));
        Self {
            density: share(edges - loops as f64, possible),
            min_degree: degrees.first().map_or(0, |&(degree, _)| degree),
            max_degree: degrees.last().map_or(0, |&(degree, _)| degree),
            mean_degree: share(2.0 * edges, nodes),
            degrees,
            components: count_components(&simple),
            clustering,
            communities: found.count,
            modularity: found.modularity(&simple),
        }
    }
}

/// A share of nothing is 0.
fn share(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { 0.0 }
}

fn degree_counts(graph: &Graph) -> Vec<(u32, u32)> {
    let mut degrees = vec![0; graph.node_count()];
    for (from, to) in graph.edges() {
        degrees[from as usize] += 1;
        degrees[to as usize] += 1;
    }
    let mut counts = BTreeMap::new();
    for degree in degrees {
        *counts.entry(degree).or_default() += 1;
    }
    counts.into_iter().collect()
}

fn undirected_without_loops(lists: &Adjacency) -> Adjacency {
    let arcs = lists.arcs().filter(|(from, to)| from != to);
    Adjacency::from_arcs(lists.node_count(), arcs.flat_map(|(from, to)| [(from, to), (to, from)]))
}

fn count_components(simple: &Adjacency) -> usize {
    let (mut is_met, mut waiting, mut count) = (vec![false; simple.node_count()], Vec::new(), 0);
    let mut is_new = |node: Node| !std::mem::replace(&mut is_met[node as usize], true);
    for root in 0..simple.node_count() as Node {
        if is_new(root) {
            count += 1;
            waiting.push(root);
        }
        while let Some(node) = waiting.pop() {
            waiting.extend(simple.successors(node).iter().filter(|&&to| is_new(to)));
        }
    }
    count
}
