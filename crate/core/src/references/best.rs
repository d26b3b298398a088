//! Chooses references as Zuckerli does (Versari, Comsa, Conte and Grossi, 2020): the best forest
//! first, and the depth limit afterwards.

use super::{
    forest,
    progress::Progress,
    window::{Choice, WindowSearch},
};
use crate::{graph::Node, trace::Silent};

/// Passes over the nodes: one for the forest, the others to cut and choose again.
pub(super) const PASSES: usize = 4;

/// A greater limit is cut to this, which keeps the dynamic programme linear. At most one reference
/// in so many is lost by it, and choosing again wins most of those back.
const DEEPEST_CUT: u32 = 1024;

/// Finds a node's cheapest reference among those that are allowed, in whatever codes are used.
pub(super) trait Search {
    fn cheapest(&mut self, node: Node, is_allowed: impl Fn(Node) -> bool) -> Choice;
}

impl Search for WindowSearch<'_> {
    // V8 optimises a function only for its next call, so the work on one node is a call.
    #[inline(never)]
    fn cheapest(&mut self, node: Node, is_allowed: impl Fn(Node) -> bool) -> Choice {
        self.choose(node, is_allowed, &mut Silent)
    }
}

/// Takes O(window · edges + min(depth, 1024) · nodes).
pub(super) fn choose(
    mut search: impl Search,
    node_count: usize,
    limit: u32,
    progress: &mut Progress,
) -> Vec<Option<Node>> {
    // References point backwards, so each node's own best choice makes the best forest.
    let favourites: Vec<Choice> = (0..node_count as Node)
        .map(|node| {
            progress.tick();
            search.cheapest(node, |_| true)
        })
        .collect();
    let whole = references_of(&favourites);
    if forest::heights(&whole).iter().all(|&height| height <= limit) {
        return whole;
    }
    let savings: Vec<_> = favourites.iter().map(saving_of).collect();
    let mut choices = vec![None; whole.len()];
    for depth in cut_depths(limit.min(DEEPEST_CUT)) {
        let mut references = whole.clone();
        cut(&mut references, &savings, depth);
        let heights = forest::heights(&references);
        let rival = choose_again(&heights, &favourites, &mut search, limit, progress);
        adopt_better_parts(&mut choices, &rival);
    }
    references_of(&choices)
}

/// The cut cannot foresee what choosing again will win back, so three are tried: to the limit; one
/// level short, which leaves every root room to choose; and to nothing, which is the greedy window.
fn cut_depths(limit: u32) -> [u32; PASSES - 1] {
    [limit, limit.saturating_sub(1), 0]
}

/// Takes over each part in which `rival` saves more. No reference of either leaves a part, so no
/// chain changes its depth.
fn adopt_better_parts(choices: &mut [Choice], rival: &[Choice]) {
    fn part_of(links: &mut [usize], mut node: usize) -> usize {
        while links[node] != node {
            links[node] = links[links[node]];
            node = links[node];
        }
        node
    }
    let mut links: Vec<_> = (0..choices.len()).collect();
    for (node, (&ours, &theirs)) in choices.iter().zip(rival).enumerate() {
        for (other, _) in ours.into_iter().chain(theirs) {
            let parts = [node, other as usize].map(|end| part_of(&mut links, end));
            links[parts[0].max(parts[1])] = parts[0].min(parts[1]);
        }
    }
    let mut gains = vec![0_i64; choices.len()];
    for (node, (ours, theirs)) in choices.iter().zip(rival).enumerate() {
        gains[part_of(&mut links, node)] += saving_of(theirs) as i64 - saving_of(ours) as i64;
    }
    for (node, (ours, &theirs)) in choices.iter_mut().zip(rival).enumerate() {
        if gains[part_of(&mut links, node)] > 0 {
            *ours = theirs;
        }
    }
}

fn saving_of(choice: &Choice) -> u64 {
    choice.map_or(0, |(_, saving)| saving)
}

fn references_of(choices: &[Choice]) -> Vec<Option<Node>> {
    choices.iter().map(|choice| choice.map(|(reference, _)| reference)).collect()
}

/// Removes the references that save least in all, so that no chain is deeper than `limit`.
fn cut(references: &mut [Option<Node>], savings: &[u64], limit: u32) {
    // `losses[v][room]`: the bits lost below v if chains may go on for only `room` levels there.
    // It falls as the room grows, and is 0 past its end. A row lives until its node is reached.
    let mut losses: Vec<Vec<u64>> = vec![Vec::new(); references.len()];
    let mut room_needed = vec![0; references.len()];
    for node in (0..references.len()).rev() {
        let below = std::mem::take(&mut losses[node]);
        let Some(reference) = references[node] else { continue };
        // What is lost even with all the room is no reason for or against this reference.
        let unavoidable = below.get(limit as usize).copied().unwrap_or(0);
        let if_kept = below.iter().take(limit as usize).map(|loss| loss - unavoidable);
        let saving = savings[node];
        room_needed[node] = 1 + if_kept.clone().take_while(|&loss| loss >= saving).count() as u32;
        let above = &mut losses[reference as usize];
        above.resize(above.len().max(if_kept.len() + 1), 0);
        for (total, loss) in above.iter_mut().zip([saving].into_iter().chain(if_kept)) {
            *total += loss.min(saving);
        }
    }
    let mut rooms = vec![limit; references.len()];
    for (node, reference) in references.iter_mut().enumerate() {
        *reference = reference.filter(|&other| rooms[other as usize] >= room_needed[node]);
        rooms[node] = reference.map_or(limit, |other| rooms[other as usize] - 1);
    }
}

/// Gives each node the cheapest reference with room for the chains that the cut left below it.
fn choose_again(
    heights: &[u32],
    favourites: &[Choice],
    search: &mut impl Search,
    limit: u32,
    progress: &mut Progress,
) -> Vec<Choice> {
    let mut depths = vec![0; heights.len()];
    let choices = favourites.iter().enumerate().map(|(node, &favourite)| {
        progress.tick();
        let has_room = |other: Node| depths[other as usize] + heights[node] < limit;
        let choice = match favourite? {
            (other, _) if has_room(other) => favourite,
            _ if heights[node] < limit => search.cheapest(node as Node, has_room),
            _ => None,
        };
        depths[node] = depths[choice?.0 as usize] + 1;
        choice
    });
    choices.collect()
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, sample::Index, test_runner::RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(2020),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_other_cut_saves_more(
            nodes in prop::collection::vec((any::<Index>(), 1..20_u64), 1..10),
            limit in 0..4_u32,
        ) {
            let parent = |node: usize| node.checked_sub(1 + nodes[node].0.index(2));
            let whole: Vec<_> = (0..nodes.len()).map(|v| parent(v).map(|p| p as Node)).collect();
            let savings: Vec<_> = nodes.iter().map(|node| node.1).collect();
            let saved = |kept: &[Option<Node>]| {
                let fits = forest::depths(kept).iter().all(|&depth| depth <= limit);
                let kept = kept.iter().zip(&savings).filter(|(kept, _)| kept.is_some());
                fits.then(|| kept.map(|(_, saving)| saving).sum::<u64>())
            };
            let subset = |mask: u32| -> Vec<_> {
                (0..).zip(&whole).map(|(v, kept)| kept.filter(|_| mask >> v & 1 == 1)).collect()
            };
            let most = (0..1 << nodes.len()).filter_map(|mask| saved(&subset(mask))).max();
            let mut ours = whole.clone();
            cut(&mut ours, &savings, limit);
            prop_assert_eq!(saved(&ours), most);
        }
    }
}
