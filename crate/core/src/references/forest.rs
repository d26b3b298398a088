//! Measures of a forest of references, in linear time and without recursion.

use crate::graph::Node;

/// The reference of each node.
pub(super) type References = [Option<Node>];

/// Visits every node of a forest after its reference.
pub(super) fn top_down(references: &References, mut visit: impl FnMut(usize)) {
    let mut is_met = vec![false; references.len()];
    let mut chain = Vec::new();
    for start in 0..references.len() as Node {
        let mut next = Some(start);
        while let Some(node) = next.map(|node| node as usize).filter(|&node| !is_met[node]) {
            is_met[node] = true;
            chain.push(node);
            next = references[node];
        }
        chain.drain(..).rev().for_each(&mut visit);
    }
}

/// A node whose chain comes back to it, if the references are no forest after all.
pub(super) fn node_on_cycle(references: &References) -> Option<Node> {
    let (mut is_visited, mut found) = (vec![false; references.len()], None);
    top_down(references, |node| {
        found = found.or(references[node].filter(|&reference| !is_visited[reference as usize]));
        is_visited[node] = true;
    });
    found
}

/// How many other lists each node needs.
pub(super) fn depths(references: &References) -> Vec<u32> {
    let mut depths = vec![0; references.len()];
    top_down(references, |node| {
        depths[node] = references[node].map_or(0, |reference| depths[reference as usize] + 1);
    });
    depths
}

/// How far the chains go on below each node, where every reference points backwards.
pub(super) fn heights(references: &References) -> Vec<u32> {
    let mut heights = vec![0; references.len()];
    for (node, reference) in references.iter().enumerate().rev() {
        if let &Some(reference) = reference {
            heights[reference as usize] = heights[reference as usize].max(heights[node] + 1);
        }
    }
    heights
}
