//! The mean clustering coefficient, from a count of triangles.

use super::{NODES_PER_REPORT, share};
use crate::graph::{Adjacency, Node};

/// `simple` holds each edge both ways, and no loop.
pub(super) fn mean(simple: &Adjacency, progress: &mut dyn FnMut(f64)) -> f64 {
    let (mut sum, mut counted) = (0.0, 0.0);
    for (list, triangles) in simple.lists().zip(triangles_at_each(simple, progress)) {
        let degree = list.len() as f64;
        if list.len() >= 2 {
            sum += f64::from(triangles) / (degree * (degree - 1.0) / 2.0);
            counted += 1.0;
        }
    }
    share(sum, counted)
}

/// Each edge is followed only towards its end of higher degree (after Chiba and Nishizeki, 1985).
/// No list is then longer than √(2m), so a hub's many pairs of neighbours are never tried.
fn triangles_at_each(simple: &Adjacency, progress: &mut dyn FnMut(f64)) -> Vec<u32> {
    let count = simple.node_count();
    let rank = |node: Node| (simple.successors(node).len(), node);
    let upward =
        Adjacency::from_arcs(count, simple.arcs().filter(|&(from, to)| rank(from) < rank(to)));
    let (mut triangles, mut marked_by) = (vec![0; count], vec![Node::MAX; count]);
    for lowest in 0..count {
        if lowest.is_multiple_of(NODES_PER_REPORT) {
            progress(lowest as f64 / count as f64);
        }
        count_from(lowest as Node, &upward, &mut marked_by, &mut triangles);
    }
    triangles
}

#[inline(never)]
fn count_from(lowest: Node, upward: &Adjacency, marked_by: &mut [Node], triangles: &mut [u32]) {
    let above = upward.successors(lowest);
    above.iter().for_each(|&node| marked_by[node as usize] = lowest);
    for &middle in above {
        for &highest in upward.successors(middle) {
            if marked_by[highest as usize] == lowest {
                for corner in [lowest, middle, highest] {
                    triangles[corner as usize] += 1;
                }
            }
        }
    }
}
