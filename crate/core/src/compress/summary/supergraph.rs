//! The graph of supernodes, with the count of arcs behind each pair, and what a merge would save.

use crate::graph::{Adjacency, Node};

/// A supernode, and how many arcs lead to it or come from it.
pub(super) type Arcs = (u32, u32);

/// What `arcs` of the `possible` ones cost: each by itself, or a superedge and the missing ones.
#[inline(always)]
fn cost(arcs: u64, possible: u64) -> u64 {
    arcs.min(1 + possible - arcs)
}

/// A rising list for each supernode.
#[derive(Default)]
struct Lists {
    ends: Vec<u32>,
    entries: Vec<Arcs>,
}

impl Lists {
    #[inline(always)]
    fn get(&self, at: u32) -> &[Arcs] {
        let start = at.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.entries[start as usize..self.ends[at as usize] as usize]
    }

    fn arcs(&self, from: u32, to: u32) -> u64 {
        let list = self.get(from);
        list.binary_search_by_key(&to, |it| it.0).map_or(0, |at| list[at].1.into())
    }

    /// Sorts the list, and adds up the entries for one supernode.
    #[inline(never)]
    fn push(&mut self, list: &mut [Arcs]) {
        list.sort_unstable_by_key(|it| it.0);
        let sum = |alike: &[Arcs]| (alike[0].0, alike.iter().map(|it| it.1).sum());
        self.entries.extend(list.chunk_by(|a, b| a.0 == b.0).map(sum));
        self.ends.push(self.entries.len() as u32);
    }

    fn transposed(&self) -> Self {
        let (mut ends, mut total) = (vec![0; self.ends.len()], 0);
        self.entries.iter().for_each(|&(to, _)| ends[to as usize] += 1);
        ends.iter_mut().for_each(|end| total += std::mem::replace(end, total));
        let mut entries = vec![(0, 0); self.entries.len()];
        for from in 0..ends.len() as u32 {
            for &(to, arcs) in self.get(from) {
                entries[ends[to as usize] as usize] = (from, arcs);
                ends[to as usize] += 1;
            }
        }
        Self { ends, entries }
    }
}

/// The cost of all pairs that touch either of two supernodes.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub before: u64,
    pub after: u64,
}

/// Supernodes are numbered in the order of their leaders. Loops are left out.
pub(super) struct Supergraph {
    pub leaders: Vec<Node>,
    sizes: Vec<u32>,
    /// Out, and in.
    lists: [Lists; 2],
    /// The cost of each one's pairs with other supernodes, out and in.
    costs: [Vec<u32>; 2],
}

impl Supergraph {
    pub fn of_single_nodes(graph: &Adjacency) -> Self {
        let mut out = Lists::default();
        out.entries.reserve_exact(graph.arc_count());
        for (from, list) in (0..).zip(graph.lists()) {
            out.entries.extend(list.iter().filter(|&&to| to != from).map(|&to| (to, 1)));
            out.ends.push(out.entries.len() as u32);
        }
        Self::new((0..graph.node_count() as Node).collect(), vec![1; graph.node_count()], out)
    }

    fn new(leaders: Vec<Node>, sizes: Vec<u32>, out: Lists) -> Self {
        let incoming = out.transposed();
        let costs = [&out, &incoming].map(|lists| {
            (0..sizes.len() as u32).map(|at| cost_of_list(at, lists.get(at), &sizes)).collect()
        });
        Self { leaders, sizes, lists: [out, incoming], costs }
    }

    /// Merges each supernode with its partner, which may be itself. Also gives each one's new number.
    pub fn merged(self, partners: &[u32]) -> (Self, Vec<u32>) {
        let Self { leaders: old_leaders, sizes: old_sizes, lists: [old, _], .. } = self;
        let kept = || (0..).zip(partners.iter().copied()).filter(|(at, partner)| at <= partner);
        let mut numbers = vec![0; partners.len()];
        for (number, (at, partner)) in (0..).zip(kept()) {
            (numbers[at as usize], numbers[partner as usize]) = (number, number);
        }
        let (mut leaders, mut sizes) = (Vec::new(), Vec::new());
        let (mut out, mut list) = (Lists::default(), Vec::new());
        out.entries.reserve_exact(old.entries.len());
        for (at, partner) in kept() {
            let parts = &[at, partner][..1 + usize::from(at != partner)];
            leaders.push(old_leaders[at as usize]);
            sizes.push(parts.iter().map(|&part| old_sizes[part as usize]).sum());
            list.clear();
            for &part in parts {
                list.extend(old.get(part).iter().map(|&(to, arcs)| (numbers[to as usize], arcs)));
            }
            out.push(&mut list);
        }
        drop(old);
        (Self::new(leaders, sizes, out), numbers)
    }

    pub fn len(&self) -> u32 {
        self.leaders.len() as u32
    }

    pub fn targets(&self, from: u32) -> &[Arcs] {
        self.lists[0].get(from)
    }

    /// The targets for which a superedge costs less than the arcs.
    pub fn superedges(&self, from: u32) -> impl Iterator<Item = u32> {
        let pays =
            move |&&(to, arcs): &&Arcs| cost(arcs.into(), self.possible(from, to)) < arcs.into();
        self.targets(from).iter().filter(pays).map(|it| it.0)
    }

    fn size(&self, at: u32) -> u64 {
        self.sizes[at as usize].into()
    }

    fn possible(&self, from: u32, to: u32) -> u64 {
        self.size(from) * (self.size(to) - u64::from(from == to))
    }

    /// What merging `a` and `b` would do, unless `is_enough` refuses the best that can still come
    /// of it. That spares most walks: a merged pair costs at least as much as either of its parts.
    #[inline(never)]
    pub fn try_merge(&self, a: u32, b: u32, is_enough: impl Fn(Trial) -> bool) -> Option<Trial> {
        let pairs = [(a, a), (a, b), (b, a), (b, b)];
        let arcs = pairs.map(|(from, to)| self.lists[0].arcs(from, to));
        let [aa, ab, ba, bb] =
            std::array::from_fn(|at| cost(arcs[at], self.possible(pairs[at].0, pairs[at].1)));
        let own = |side: usize, at: u32| u64::from(self.costs[side][at as usize]);
        let others = [[own(0, a) - ab, own(0, b) - ba], [own(1, a) - ba, own(1, b) - ab]];
        let least = others.map(|[of_a, of_b]| of_a.max(of_b));
        let size = self.size(a) + self.size(b);
        let mut trial = Trial {
            before: aa + ab + ba + bb + others.as_flattened().iter().sum::<u64>(),
            after: cost(arcs.iter().sum(), size * (size - 1)) + least[0] + least[1],
        };
        for (lists, least) in self.lists.iter().zip(least) {
            if !is_enough(trial) {
                return None;
            }
            trial.after += self.cost_together(lists, a, b) - least;
        }
        is_enough(trial).then_some(trial)
    }

    /// One walk along both lists.
    #[inline(always)]
    fn cost_together(&self, lists: &Lists, a: u32, b: u32) -> u64 {
        const END: Arcs = (u32::MAX, 0);
        let (ours, theirs, size) = (lists.get(a), lists.get(b), self.size(a) + self.size(b));
        let (mut i, mut j, mut total) = (0, 0, 0);
        while i < ours.len() || j < theirs.len() {
            let (x, y) = (*ours.get(i).unwrap_or(&END), *theirs.get(j).unwrap_or(&END));
            let (other, in_ours, in_theirs) = (x.0.min(y.0), x.0 <= y.0, y.0 <= x.0);
            let arcs = x.1 * u32::from(in_ours) + y.1 * u32::from(in_theirs);
            if other != a && other != b {
                total += cost(arcs.into(), size * self.size(other));
            }
            (i, j) = (i + usize::from(in_ours), j + usize::from(in_theirs));
        }
        total
    }
}

#[inline(never)]
fn cost_of_list(owner: u32, list: &[Arcs], sizes: &[u32]) -> u32 {
    let size = |at: u32| u64::from(sizes[at as usize]);
    let others = list.iter().filter(|it| it.0 != owner);
    others.map(|&(other, arcs)| cost(arcs.into(), size(owner) * size(other)) as u32).sum()
}
