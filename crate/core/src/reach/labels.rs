//! Pruned landmark labels, a form of the 2-hop labels of Cohen, Halperin, Kaplan and Zwick (2002).
//! Out(v) holds landmarks that v reaches, and In(v) landmarks that reach v, both by rank.

use std::cmp::Reverse;

use super::{
    NONE, ReachEvent, TooLarge,
    label_sweep::{LANDMARKS, sweep},
    reversed,
    search::Asked,
    supernodes::Supernodes,
};
use crate::{
    graph::{Adjacency, Node},
    trace::Tracer,
};

/// Scatters ties. By plain position, a long path would take quadratic space.
const SCATTER: u32 = 2_654_435_769;

/// A sweep takes as long as reading about so many entries for each node and edge.
const SWEEP_COST: u64 = 4;
/// Past so many supernodes, its 64 bytes for each would be too much.
const MOST_SWEPT: usize = 4_000_000;

#[derive(Clone, Debug)]
pub(super) struct Labels {
    ins: Adjacency,
    outs: Adjacency,
    /// The node that names each rank. Only for tracers.
    landmarks: Vec<Node>,
}

struct Labelling<'a> {
    heads: &'a [Node],
    landmarks: Vec<Node>,
    /// The In lists, and the Out lists.
    lists: [Vec<Vec<u32>>; 2],
    /// By rank: whether it is in the list that the current search compares with.
    is_shared: Vec<bool>,
    /// For each supernode, the last search that met it.
    met: Vec<u32>,
    queue: Vec<u32>,
    /// The entries that searches have had to read lately.
    cost: u64,
}

impl Labels {
    /// Once a run of searches has cost as much as a sweep, the next landmarks are swept. That gives
    /// the same labels but has no steps to tell of, so a listener gets only searches.
    pub fn new<T: Tracer<ReachEvent>>(
        supernodes: &Supernodes,
        limit: usize,
        tracer: &mut T,
    ) -> Result<Self, TooLarge> {
        let Supernodes { heads, children, .. } = supernodes;
        let (count, parents) = (heads.len(), reversed(children));
        let degrees = |at| [&parents, children].map(|lists| lists.successors(at).len());
        let mut ranking: Vec<_> = (0..count as u32).collect();
        ranking.sort_by_cached_key(|&at| {
            let [above, below] = degrees(at).map(|degree| degree as u64 + 1);
            (Reverse(above * below), at.wrapping_mul(SCATTER))
        });
        let mut labelling = Labelling {
            heads,
            landmarks: ranking.iter().map(|&at| heads[at as usize]).collect(),
            lists: [(); 2].map(|()| vec![Vec::new(); count]),
            is_shared: vec![false; count],
            met: vec![NONE; count],
            queue: Vec::new(),
            cost: 0,
        };
        let mut ranks = vec![0; count];
        (0..).zip(&ranking).for_each(|(rank, &at)| ranks[at as usize] = rank);
        let sweep_cost = SWEEP_COST * (count + children.arc_count()) as u64;
        let (limit, mut entries, mut rank) = (limit.min(NONE as usize), 0, 0);
        while let Some(&at) = ranking.get(rank as usize) {
            if !T::LISTENS && count <= MOST_SWEPT && labelling.cost > sweep_cost {
                let [ins, outs] = &mut labelling.lists;
                entries += sweep(rank, &ranks, &mut (0..count), children, ins, limit - entries);
                entries += sweep(
                    rank,
                    &ranks,
                    &mut (0..count).rev(),
                    &parents,
                    outs,
                    limit.saturating_sub(entries),
                );
                (rank, labelling.cost) = (rank + LANDMARKS as u32, 0);
            } else {
                if (rank as usize).is_multiple_of(LANDMARKS) {
                    labelling.cost = 0;
                }
                let [above, below] = degrees(at);
                tracer.step(|| ReachEvent::Landmark {
                    node: heads[at as usize],
                    parents: above,
                    children: below,
                });
                entries += labelling.spread(at, rank, children, false, tracer);
                entries += labelling.spread(at, rank, &parents, true, tracer);
                rank += 1;
            }
            TooLarge::check("the labels", entries, limit)?;
        }
        let [ins, outs] = labelling.lists.map(flattened);
        Ok(Self { ins, outs, landmarks: labelling.landmarks })
    }

    pub fn reaches(
        &self,
        [source, target]: [u32; 2],
        asked: &mut Asked<impl Tracer<ReachEvent>>,
    ) -> bool {
        let (outs, ins) = (self.outs.successors(source), self.ins.successors(target));
        let named =
            |ranks: &[u32]| ranks.iter().map(|&rank| self.landmarks[rank as usize]).collect();
        asked.tracer.step(|| ReachEvent::Lists { outs: named(outs), ins: named(ins) });
        let mut at = [0, 0];
        asked.reads += 1;
        while let (Some(out), Some(into)) = (outs.get(at[0]), ins.get(at[1])) {
            asked.reads += 1;
            asked.tracer.step(|| ReachEvent::Compare { at });
            if out == into {
                return true;
            }
            at = [at[0] + usize::from(out < into), at[1] + usize::from(into < out)];
        }
        false
    }

    pub fn entries(&self) -> usize {
        self.ins.arc_count() + self.outs.arc_count()
    }

    pub fn size_in_bits(&self) -> u64 {
        self.ins.size_in_bits() + self.outs.size_in_bits()
    }
}

fn flattened(lists: Vec<Vec<u32>>) -> Adjacency {
    let (mut offsets, mut ranks) = (vec![0], Vec::with_capacity(lists.iter().map(Vec::len).sum()));
    for list in lists {
        ranks.extend(list);
        offsets.push(ranks.len() as u32);
    }
    Adjacency::from_parts(offsets, ranks).expect("landmarks are added by rank")
}

impl Labelling<'_> {
    /// Labels what the landmark reaches along `edges`, where no earlier one lies between, and counts
    /// that. It is a call of its own, because V8 optimises a function only for its next call.
    #[inline(never)]
    fn spread(
        &mut self,
        landmark: u32,
        rank: u32,
        edges: &Adjacency,
        backward: bool,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> usize {
        let Self { heads, landmarks, lists: [ins, outs], is_shared, met, queue, cost } = self;
        let (written, own) = if backward {
            (outs, &ins[landmark as usize])
        } else {
            (ins, &outs[landmark as usize])
        };
        own.iter().for_each(|&earlier| is_shared[earlier as usize] = true);
        let (search, mut next) = (2 * rank + u32::from(backward), 0);
        written[landmark as usize].push(rank);
        queue.clear();
        queue.push(landmark);
        while let Some(&parent) = queue.get(next) {
            next += 1;
            for &node in edges.successors(parent) {
                if std::mem::replace(&mut met[node as usize], search) == search {
                    continue;
                }
                let list = &mut written[node as usize];
                *cost += list.len() as u64;
                let shared = list.iter().find(|&&earlier| is_shared[earlier as usize]);
                tracer.step(|| ReachEvent::Label {
                    node: heads[node as usize],
                    parent: heads[parent as usize],
                    backward,
                    pruned_by: shared.map(|&earlier| landmarks[earlier as usize]),
                });
                if shared.is_none() {
                    list.push(rank);
                    queue.push(node);
                }
            }
        }
        own.iter().for_each(|&earlier| is_shared[earlier as usize] = false);
        queue.len()
    }
}
