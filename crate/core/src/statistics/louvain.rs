//! The Louvain method: nodes move to the neighbouring community that raises modularity most, then
//! each community becomes one node, and so on until nothing moves.
//!
//! Gains are whole numbers, so every machine finds the same communities.

use super::{NODES_PER_REPORT, share};
use crate::graph::{Adjacency, Node};

/// A level ends on a sweep that gains less modularity than this, or after so many sweeps. Without
/// either, a few nodes at a time can go on moving for thousands of sweeps.
const LEAST_GAIN: f64 = 1e-6;
const MOST_SWEEPS: usize = 32;

pub(super) struct Communities {
    /// Each node's community, from 0.
    of: Vec<Node>,
    pub count: usize,
}

/// `simple` holds each edge both ways, and no loop.
pub(super) fn communities(simple: &Adjacency, progress: &mut dyn FnMut(f64)) -> Communities {
    let count = simple.node_count();
    let mut found = Communities { of: (0..count as Node).collect(), count };
    // How many sweeps there will be is not known, so each takes a fifth of what is left.
    let mut left = 1.0;
    let mut level = Level::of_nodes(simple);
    loop {
        let mut moves = Moves::new(&level);
        for _ in 0..MOST_SWEEPS {
            let gain = moves.sweep(&mut |done| progress(1.0 - left * (1.0 - done / 5.0)));
            left *= 0.8;
            if gain < LEAST_GAIN {
                break;
            }
        }
        let merged = Communities::numbered(moves.community);
        if merged.count == found.count {
            return found;
        }
        found.of.iter_mut().for_each(|community| *community = merged.of[*community as usize]);
        found.count = merged.count;
        level = level.contracted(&merged);
    }
}

impl Communities {
    /// Numbers them in the order of their first nodes.
    fn numbered(mut of: Vec<Node>) -> Self {
        let (mut numbers, mut count) = (vec![None; of.len()], 0);
        for community in &mut of {
            *community = *numbers[*community as usize].get_or_insert_with(|| {
                count += 1;
                count - 1
            });
        }
        Self { of, count: count as usize }
    }

    pub fn modularity(&self, simple: &Adjacency) -> f64 {
        let (mut volumes, mut inside) = (vec![0_u64; self.count], 0_u64);
        for (from, to) in simple.arcs() {
            let community = self.of[from as usize];
            volumes[community as usize] += 1;
            inside += u64::from(community == self.of[to as usize]);
        }
        let (arcs, by_chance) =
            (simple.arc_count() as f64, volumes.iter().map(|it| it * it).sum::<u64>());
        share(inside as f64, arcs) - share(by_chance as f64, arcs * arcs)
    }
}

/// A graph whose nodes are the communities of the level before.
struct Level {
    offsets: Vec<u32>,
    /// A neighbour, and how many of the graph's edges lead to it.
    links: Vec<(Node, u32)>,
    /// The sum of the degrees of the graph's nodes in each.
    volumes: Vec<u32>,
}

impl Level {
    fn of_nodes(simple: &Adjacency) -> Self {
        let (offsets, targets) = simple.as_parts();
        Self {
            offsets: offsets.to_vec(),
            links: targets.iter().map(|&to| (to, 1)).collect(),
            volumes: simple.lists().map(|list| list.len() as u32).collect(),
        }
    }

    fn links_of(&self, node: usize) -> &[(Node, u32)] {
        &self.links[self.offsets[node] as usize..self.offsets[node + 1] as usize]
    }

    fn contracted(&self, merged: &Communities) -> Self {
        let members = Adjacency::from_arcs(merged.of.len(), merged.of.iter().copied().zip(0..));
        let mut next = Self { offsets: vec![0], links: Vec::new(), volumes: Vec::new() };
        let mut tally = Tally::new(merged.count);
        for (community, nodes) in (0..).zip(members.lists().take(merged.count)) {
            nodes.iter().for_each(|&node| tally.add(self.links_of(node as usize), &merged.of));
            next.links.extend(tally.drain().filter(|&(other, _)| other != community));
            next.offsets.push(next.links.len() as u32);
            next.volumes.push(nodes.iter().map(|&node| self.volumes[node as usize]).sum());
        }
        next
    }
}

/// Adds up links by the community that they lead to.
struct Tally {
    edges: Vec<u32>,
    met: Vec<Node>,
}

impl Tally {
    fn new(communities: usize) -> Self {
        Self { edges: vec![0; communities], met: Vec::new() }
    }

    #[inline(never)]
    fn add(&mut self, links: &[(Node, u32)], community_of: &[Node]) {
        for &(to, edges) in links {
            let community = community_of[to as usize];
            if self.edges[community as usize] == 0 {
                self.met.push(community);
            }
            self.edges[community as usize] += edges;
        }
    }

    /// In the order in which they were met. It is empty once all have been taken.
    fn drain(&mut self) -> impl Iterator<Item = (Node, u32)> {
        self.met.drain(..).map(|it| (it, std::mem::take(&mut self.edges[it as usize])))
    }
}

/// The communities of one level's nodes, while they move.
struct Moves<'a> {
    level: &'a Level,
    community: Vec<Node>,
    volumes: Vec<u32>,
    arcs: i64,
    tally: Tally,
}

impl<'a> Moves<'a> {
    fn new(level: &'a Level) -> Self {
        let volumes = level.volumes.clone();
        Self {
            level,
            community: (0..volumes.len() as Node).collect(),
            arcs: volumes.iter().copied().map(i64::from).sum(),
            tally: Tally::new(volumes.len()),
            volumes,
        }
    }

    /// Gives the modularity gained.
    fn sweep(&mut self, progress: &mut dyn FnMut(f64)) -> f64 {
        let (count, mut gain) = (self.community.len(), 0);
        for node in 0..count {
            if node.is_multiple_of(NODES_PER_REPORT) {
                progress(node as f64 / count as f64);
            }
            gain += self.settle(node);
        }
        share(2.0 * gain as f64, (self.arcs * self.arcs) as f64)
    }

    /// Moves a node to its best community, and gives the gain times arcs² / 2. On a tie it stays.
    #[inline(never)]
    fn settle(&mut self, node: usize) -> i64 {
        let Self { level, community, volumes, arcs, tally } = self;
        let (home, volume) = (community[node], level.volumes[node]);
        volumes[home as usize] -= volume;
        tally.add(level.links_of(node), community);
        let worth = |joined: Node, edges: u32| {
            *arcs * i64::from(edges) - i64::from(volumes[joined as usize]) * i64::from(volume)
        };
        let staying = worth(home, tally.edges[home as usize]);
        let offers = tally.drain().map(|(other, edges)| (other, worth(other, edges)));
        let (best, most) =
            offers.fold((home, staying), |best, offer| if offer.1 > best.1 { offer } else { best });
        community[node] = best;
        volumes[best as usize] += volume;
        most - staying
    }
}

#[cfg(test)]
mod tests {
    use proptest::{
        prelude::*,
        test_runner::{Config, RngSeed},
    };

    use super::*;
    use crate::statistics::undirected_without_loops;

    /// The definition, over every pair of nodes.
    fn plain_modularity(simple: &Adjacency, of: &[Node]) -> f64 {
        let arcs = simple.arc_count() as f64;
        let mut sum = 0.0;
        for (one, list) in simple.lists().enumerate() {
            for (other, theirs) in simple.lists().enumerate().filter(|it| of[it.0] == of[one]) {
                let joined = f64::from(u8::from(list.contains(&(other as Node))));
                sum += joined - share((list.len() * theirs.len()) as f64, arcs);
            }
        }
        share(sum, arcs)
    }

    proptest! {
        #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Config::default() })]

        #[test]
        fn modularity_is_as_defined_and_no_merge_would_raise_it(arcs in prop::collection::vec((0..24_u32, 0..24_u32), 0..80)) {
            let simple = undirected_without_loops(&Adjacency::from_arcs(24, arcs.into_iter()));
            let found = communities(&simple, &mut |_| {});
            let modularity = found.modularity(&simple);
            prop_assert!((modularity - plain_modularity(&simple, &found.of)).abs() < 1e-12);
            for (one, other) in simple.arcs().map(|(from, to)| (found.of[from as usize], found.of[to as usize])) {
                let merged: Vec<_> = found.of.iter().map(|&it| if it == one { other } else { it }).collect();
                prop_assert!(plain_modularity(&simple, &merged) < modularity + 1e-12);
            }
        }
    }
}
