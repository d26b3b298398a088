//! Labels for many landmarks in one pass, for graphs on which pruning is dear.
//!
//! A pruned search gives a node its landmark just if no earlier landmark lies on any path between
//! the two. In topological order, two bits for each landmark decide that without reading a list.

use crate::graph::Adjacency;

pub(super) const LANDMARKS: usize = 256;

type Set = [u64; LANDMARKS / 64];

/// The landmarks that reach a node, and those that do so through an earlier one.
#[derive(Clone, Copy, Default)]
struct Arrivals {
    all: Set,
    covered: Set,
}

/// Adds the landmarks from rank `first` on to `lists`, and counts the entries. It stops once they
/// are past `room`. `order` has every supernode before all that `edges` leads to from it.
#[inline(never)]
pub(super) fn sweep(
    first: u32,
    ranks: &[u32],
    order: &mut dyn Iterator<Item = usize>,
    edges: &Adjacency,
    lists: &mut [Vec<u32>],
    room: usize,
) -> usize {
    let (mut arrivals, mut entries) = (vec![Arrivals::default(); ranks.len()], 0);
    for at in order {
        let Arrivals { mut all, mut covered } = arrivals[at];
        for (word, start) in (first..).step_by(64).take(all.len()).enumerate() {
            let own = 1_u64.unbounded_shl(ranks[at].wrapping_sub(start));
            let later = u64::MAX.unbounded_shl((ranks[at] + 1).saturating_sub(start));
            all[word] |= own;
            covered[word] |= all[word] & later;
            let mut new = all[word] & !covered[word];
            entries += new.count_ones() as usize;
            while new != 0 {
                lists[at].push(start + new.trailing_zeros());
                new &= new - 1;
            }
        }
        if entries > room {
            break;
        }
        for &next in if all == Set::default() { &[] } else { edges.successors(at as u32) } {
            let next = &mut arrivals[next as usize];
            for word in 0..all.len() {
                next.all[word] |= all[word];
                next.covered[word] |= covered[word];
            }
        }
    }
    entries
}
