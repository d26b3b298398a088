//! In post-order, a subtree is a range of numbers. What a supernode reaches is a few subtrees.

use std::cmp::Ordering;

use super::{NONE, ReachEvent, TooLarge, search::Asked, supernodes::Supernodes};
use crate::trace::Tracer;

/// Its first and last number.
type Interval = [u32; 2];

#[derive(Clone, Debug)]
pub(super) struct Intervals {
    numbers: Vec<u32>,
    /// They are made from the last position back, so a list starts where the next position's ends.
    ends: Vec<u32>,
    pub entries: Vec<Interval>,
}

impl Intervals {
    pub fn new(
        supernodes: &Supernodes,
        limit: usize,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> Result<Self, TooLarge> {
        let Supernodes { heads, children, .. } = supernodes;
        let numbers = post_order(supernodes, tracer);
        let mut built = Self { numbers, ends: vec![0; heads.len() + 1], entries: Vec::new() };
        let mut union = Union::default();
        for at in (0..heads.len()).rev() {
            built.gather(at, children.successors(at as u32), &mut union);
            TooLarge::check(
                "the intervals",
                built.entries.len() + union.joined.len(),
                limit.min(NONE as usize),
            )?;
            built.entries.extend(&union.joined);
            built.ends[at] = built.entries.len() as u32;
            tracer.step(|| ReachEvent::Gather { node: heads[at], intervals: union.joined.clone() });
        }
        built.entries.shrink_to_fit();
        Ok(built)
    }

    /// It is a call of its own, because V8 optimises a function only for its next call.
    #[inline(never)]
    fn gather(&self, at: usize, children: &[u32], union: &mut Union) {
        union.joined.clear();
        union.joined.push([self.numbers[at]; 2]);
        for &child in children {
            // A child that an earlier one reaches has nothing to add.
            if !holds(&union.joined, self.numbers[child as usize], |_| {}) {
                union.add(self.of(child));
            }
        }
        union.join();
    }

    fn of(&self, at: u32) -> &[Interval] {
        &self.entries[self.ends[at as usize + 1] as usize..self.ends[at as usize] as usize]
    }

    pub fn reaches(
        &self,
        [source, target]: [u32; 2],
        asked: &mut Asked<impl Tracer<ReachEvent>>,
    ) -> bool {
        let (intervals, number) = (self.of(source), self.numbers[target as usize]);
        asked.reads += 1;
        asked.tracer.step(|| ReachEvent::Intervals { number, intervals: intervals.to_vec() });
        holds(intervals, number, |at| {
            asked.reads += 1;
            asked.tracer.step(|| ReachEvent::Probe { at });
        })
    }

    pub fn size_in_bits(&self) -> u64 {
        32 * (self.numbers.len() + self.ends.len() + 2 * self.entries.len()) as u64
    }
}

#[inline(always)]
fn holds(intervals: &[Interval], number: u32, mut probe: impl FnMut(usize)) -> bool {
    let (mut start, mut end) = (0, intervals.len());
    while start < end {
        let at = start.midpoint(end);
        probe(at);
        match number.cmp(&number.clamp(intervals[at][0], intervals[at][1])) {
            Ordering::Less => end = at,
            Ordering::Greater => start = at + 1,
            Ordering::Equal => return true,
        }
    }
    false
}

/// Each supernode hangs from its latest parent. Roots and children are taken by position.
fn post_order(
    Supernodes { heads, children, .. }: &Supernodes,
    tracer: &mut impl Tracer<ReachEvent>,
) -> Vec<u32> {
    let count = heads.len();
    // The roots hang from one more, at the end.
    let (mut parents, mut sizes) = (vec![count; count], vec![1_u32; count + 1]);
    children.arcs().for_each(|(parent, child)| parents[child as usize] = parent as usize);
    (0..count).rev().for_each(|at| sizes[parents[at]] += sizes[at]);
    // Where the next subtree below each starts. Once all are placed, that is its own number.
    let mut numbers = vec![0; count + 1];
    for at in 0..count {
        numbers[at] = numbers[parents[at]];
        numbers[parents[at]] += sizes[at];
    }
    numbers.truncate(count);
    report(heads, &parents, &numbers, tracer);
    numbers
}

fn report<T: Tracer<ReachEvent>>(
    heads: &[u32],
    parents: &[usize],
    numbers: &[u32],
    tracer: &mut T,
) {
    if !T::LISTENS {
        return;
    }
    let mut order = vec![0; heads.len()];
    numbers.iter().enumerate().for_each(|(at, &number)| order[number as usize] = at);
    for at in order {
        let parent = heads.get(parents[at]).copied();
        tracer.step(|| ReachEvent::Number { node: heads[at], number: numbers[at], parent });
    }
}

/// Lists wait until they are as long as what is joined, so that a hub's many short ones cost little.
#[derive(Default)]
struct Union {
    joined: Vec<Interval>,
    waiting: Vec<Interval>,
    spare: Vec<Interval>,
}

impl Union {
    fn add(&mut self, intervals: &[Interval]) {
        self.waiting.extend(intervals);
        if 2 * self.waiting.len() >= self.joined.len() {
            self.join();
        }
    }

    fn join(&mut self) {
        let Self { joined, waiting, spare } = self;
        if waiting.is_empty() {
            return;
        }
        // The stable sort finds the runs that are sorted already.
        waiting.sort_by_key(|interval| interval[0]);
        spare.resize(joined.len() + waiting.len() + 1, [0; 2]);
        let mut open = joined[0].min(waiting[0]);
        let (mut ours, mut theirs, mut count, total) = (0, 0, 0, joined.len() + waiting.len());
        joined.push([NONE; 2]);
        waiting.push([NONE; 2]);
        // No branch depends on the numbers: the open interval is always written, and sometimes counted.
        for _ in 0..total {
            let is_ours = joined[ours][0] <= waiting[theirs][0];
            let [first, last] =
                std::hint::select_unpredictable(is_ours, joined[ours], waiting[theirs]);
            (ours, theirs) = (ours + usize::from(is_ours), theirs + usize::from(!is_ours));
            let is_apart = first > open[1] + 1;
            spare[count] = open;
            count += usize::from(is_apart);
            open = [std::hint::select_unpredictable(is_apart, first, open[0]), open[1].max(last)];
        }
        spare[count] = open;
        spare.truncate(count + 1);
        std::mem::swap(joined, spare);
        waiting.clear();
    }
}
