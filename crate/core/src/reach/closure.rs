//! Every pair that one edge or more joins, as a matrix of bits that grows a round of joins at a time.

use super::{Join, ReachEvent, TooLarge};
use crate::{
    graph::{Adjacency, Node},
    trace::Tracer,
};

const MOST_NODES: usize = 1000;

#[derive(Clone, Debug)]
pub(super) struct Closure {
    rows: Vec<Row>,
    pub pairs: u64,
    pub rounds: u32,
    pub joined: u64,
}

/// A set of nodes.
#[derive(Clone, Copy, Debug, Default)]
struct Row([u64; MOST_NODES.div_ceil(64)]);

impl Row {
    fn insert(&mut self, node: Node) {
        self.0[node as usize / 64] |= 1 << (node % 64);
    }

    fn len(&self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    fn nodes(&self) -> impl Iterator<Item = Node> {
        (0..).zip(self.0).flat_map(|(index, word): (Node, u64)| {
            let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * index + rest.trailing_zeros())
        })
    }

    fn combined(&self, other: &Self, combine: fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|at| combine(self.0[at], other.0[at])))
    }

    /// All that `right` pairs with these nodes, and how many rows that join has. It is a call of
    /// its own, because V8 optimises a function only for its next call.
    #[inline(never)]
    fn join(&self, right: &[(Self, u64)]) -> (Self, u64) {
        self.nodes().fold((Self::default(), 0), |(found, joined), middle| {
            let (row, len) = &right[middle as usize];
            (found.combined(row, |a, b| a | b), joined + len)
        })
    }
}

impl Closure {
    pub fn new(
        lists: &Adjacency,
        join: Join,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> Result<Self, TooLarge> {
        if lists.node_count() > MOST_NODES {
            return Err(TooLarge {
                what: "the closure",
                limit: MOST_NODES,
                unit: "nodes",
                instead: "labels",
            });
        }
        let mut new = vec![Row::default(); lists.node_count()];
        lists.arcs().for_each(|(from, to)| new[from as usize].insert(to));
        let counted = |rows: &[Row]| Vec::from_iter(rows.iter().map(|row| (*row, row.len())));
        let (mut right, mut joined) = (counted(&new), 0);
        let mut closure = Self { rows: new.clone(), pairs: 0, rounds: 0, joined: 0 };
        loop {
            let added = new.iter().map(Row::len).sum();
            (closure.pairs, closure.joined) = (closure.pairs + added, closure.joined + joined);
            let pairs =
                (0..).zip(&new).flat_map(|(from, row)| row.nodes().map(move |to| [from, to]));
            tracer.step(|| ReachEvent::Pairs { pairs: pairs.collect() });
            tracer.milestone(|| ReachEvent::Round { round: closure.rounds, joined, added });
            if added == 0 && closure.rounds > 0 {
                return Ok(closure);
            }
            if join == Join::Logarithmic {
                right = counted(&closure.rows);
            }
            (closure.rounds, joined) = (closure.rounds + 1, 0);
            for (known, new) in closure.rows.iter_mut().zip(&mut new) {
                let (found, rows) =
                    if join == Join::SemiNaive { &*new } else { &*known }.join(&right);
                (*new, joined) =
                    (found.combined(known, |found, known| found & !known), joined + rows);
                *known = known.combined(new, |a, b| a | b);
            }
        }
    }

    pub fn holds(&self, [from, to]: [Node; 2]) -> bool {
        self.rows[from as usize].0[to as usize / 64] >> (to % 64) & 1 == 1
    }
}
