//! Several graphs as matrices on one set of nodes.

use super::{File, ReadError, builder::plain_integer, bundle};
use crate::{
    graph::{Graph, MatrixEdges, NameIndex, Names, Node, Numbering},
    limits::{MAX_EDGES, MAX_MATRICES, MAX_NODES},
};

/// Whether files are the parts of one graph, for [`read_files`](super::read_files), and not a graph
/// each. The start of each file is enough to tell.
pub fn belong_together(files: &[File]) -> bool {
    files.iter().any(bundle::is_companion)
}

/// Matches the nodes of titled graphs by name. Gives the graph of all their edges, which is directed
/// if any of them is, and each one's own edges.
///
/// If every name is a plain integer, the nodes are in numeric order. Otherwise the first graph's
/// come first, and then those that each later graph adds.
pub fn merge(graphs: &[(&str, &Graph)]) -> Result<(Graph, Vec<MatrixEdges>), ReadError> {
    if graphs.is_empty() {
        return Err(ReadError::new("at least one graph", "none"));
    }
    if graphs.len() > MAX_MATRICES {
        return Err(ReadError::past_limit(MAX_MATRICES, "matrices"));
    }
    if graphs.iter().map(|(_, graph)| graph.edge_count()).sum::<usize>() > MAX_EDGES {
        return Err(ReadError::past_limit(MAX_EDGES, "edges in all"));
    }
    let (mut names, mut index, mut labels) = (Names::default(), NameIndex::default(), Vec::new());
    let mut matrices = Vec::new();
    for &(title, graph) in graphs {
        let mut nodes = Vec::with_capacity(graph.node_count());
        for (own, name) in (0..).zip(graph.names().iter()) {
            let node = index.find(&names, name).unwrap_or_else(|| {
                let node = names.push(name);
                index.insert(&names, node);
                labels.push(None);
                node
            });
            labels[node as usize] = labels[node as usize].or(graph.label(own));
            nodes.push(node);
        }
        if names.len() > MAX_NODES {
            return Err(ReadError::past_limit(MAX_NODES, "nodes in all"));
        }
        let edges = graph.edges().map(|(from, to)| [from, to].map(|end| nodes[end as usize]));
        matrices.push(MatrixEdges::new(title.to_owned(), graph.is_directed(), edges.collect()));
    }

    let mut order: Vec<Node> = (0..names.len() as Node).collect();
    if names.iter().all(|name| plain_integer(name).is_some()) {
        order.sort_by_cached_key(|&node| plain_integer(names.get(node)));
    }
    let numbering = Numbering::from_nodes(order);
    let directed = matrices.iter().any(|matrix| matrix.directed);
    let mut edges = Vec::new();
    for matrix in &mut matrices {
        for ends in &mut matrix.edges {
            let [from, to] = ends.map(|end| numbering.places()[end as usize]);
            *ends = [from, to];
            edges.push((from, to));
            edges.extend((directed && !matrix.directed).then_some((to, from)));
        }
    }
    let in_order = || numbering.nodes().iter().copied();
    let graph = Graph::new(in_order().map(|node| names.get(node)).collect(), &edges, directed);
    let labels = if labels.iter().any(Option::is_some) {
        in_order().map(|node| labels[node as usize].unwrap_or_default()).collect()
    } else {
        Names::default()
    };
    Ok((graph.with_labels(labels), matrices))
}
