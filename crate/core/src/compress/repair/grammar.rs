//! Names the most frequent pair until none is frequent, without ever counting afresh.
//!
//! A list holds a symbol only once, so the places of a pair never overlap. And they all arise
//! together, when the newer of its two symbols does. So a pair's places are one slice that never
//! grows, and no hash table is needed to find a pair.

use std::ops::Range;

use super::queue::Queue;
use crate::{
    compress::{CompressorEvent, event::MOST_LISTS_TOLD},
    graph::{Adjacency, Node},
    references::Progress,
    trace::Tracer,
};

/// A rule costs two symbols, and saves one wherever it is used.
const LEAST_COUNT: u32 = 3;
const NONE: u32 = u32::MAX;

/// A place in the lists. Its parts are read together, and so are kept together.
#[derive(Clone, Copy)]
struct Link {
    symbol: u32,
    previous: u32,
    next: u32,
    /// The pair that starts here, if that was ever frequent.
    pair: u32,
}

struct Pair {
    count: u32,
    /// In [`Grammar::places`]. Some may have been lost to other pairs since.
    places: Range<u32>,
}

pub(super) struct Grammar<'a> {
    pub rules: Vec<[u32; 2]>,
    offsets: &'a [u32],
    links: Vec<Link>,
    pairs: Vec<Pair>,
    places: Vec<u32>,
    queue: Queue,
    /// The new pairs that end in the newest name, and those that start with it.
    beside: [Vec<u64>; 2],
}

/// One place of a pair: its other symbol, and then the place.
fn occurrence(other: u32, place: u32) -> u64 {
    u64::from(other) << 32 | u64::from(place)
}

impl<'a> Grammar<'a> {
    pub fn new(
        lists: &'a Adjacency,
        tracer: &mut impl Tracer<CompressorEvent>,
        progress: &mut dyn FnMut(f64),
    ) -> Self {
        let mut grammar = Self::linked(lists);
        grammar.count_first_pairs(lists);
        // No more can be replaced than this, and a web graph comes close.
        let progress = &mut Progress::new(grammar.places.len(), progress);
        while let Some((pair, id)) =
            grammar.queue.pop(LEAST_COUNT, |id| grammar.pairs[id as usize].count)
        {
            let symbol = (lists.node_count() + grammar.rules.len()) as u32;
            tracer.step(|| {
                let lists = grammar.owners(id).take(MOST_LISTS_TOLD).collect();
                CompressorEvent::Rule {
                    symbol,
                    pair,
                    count: grammar.pairs[id as usize].count,
                    lists,
                }
            });
            grammar.rules.push(pair);
            grammar.replace(id, symbol, progress);
        }
        grammar
    }

    /// The symbols of a node's list.
    pub fn list(&self, node: Node) -> impl Iterator<Item = u32> {
        let (start, end) = (self.offsets[node as usize], self.offsets[node as usize + 1]);
        let first = self.links.get(start as usize).filter(|_| start < end);
        std::iter::successors(first, |link| self.links.get(link.next as usize)).map(|it| it.symbol)
    }

    fn linked(lists: &'a Adjacency) -> Self {
        let (offsets, targets) = lists.as_parts();
        let link = |(place, &symbol): (u32, _)| Link {
            symbol,
            previous: place.wrapping_sub(1),
            next: place + 1,
            pair: NONE,
        };
        let mut links = Vec::from_iter((0..).zip(targets).map(link));
        for span in offsets.windows(2).filter(|span| span[0] < span[1]) {
            links[span[0] as usize].previous = NONE;
            links[span[1] as usize - 1].next = NONE;
        }
        let (rules, pairs, places, queue, beside) = Default::default();
        Self { rules, offsets, links, pairs, places, queue, beside }
    }

    /// Buckets the places by their symbol, so that each sort is a short one.
    fn count_first_pairs(&mut self, lists: &Adjacency) {
        let starts = || (0..).zip(&self.links).filter(|(_, link)| link.next != NONE);
        let mut ends = vec![0_u32; lists.node_count()];
        starts().for_each(|(_, link)| ends[link.symbol as usize] += 1);
        let mut total = 0;
        ends.iter_mut().for_each(|end| total += std::mem::replace(end, total));
        let mut occurrences = vec![0; total as usize];
        for (place, link) in starts() {
            let (end, second) = (&mut ends[link.symbol as usize], self.links[link.next as usize]);
            occurrences[*end as usize] = occurrence(second.symbol, place);
            *end += 1;
        }
        let mut start = 0;
        for (first, &end) in (0..).zip(&ends) {
            self.add_pairs(&mut occurrences[start..end as usize], |second| [first, second]);
            start = end as usize;
        }
    }

    #[inline(never)]
    fn add_pairs(&mut self, occurrences: &mut [u64], symbols: impl Fn(u32) -> [u32; 2]) {
        occurrences.sort_unstable();
        for alike in occurrences.chunk_by(|a, b| a >> 32 == b >> 32) {
            let (id, count) = (self.pairs.len() as u32, alike.len() as u32);
            if count >= LEAST_COUNT {
                let start = self.places.len() as u32;
                self.places.extend(alike.iter().map(|&it| it as u32));
                alike.iter().for_each(|&it| self.links[it as u32 as usize].pair = id);
                self.pairs.push(Pair { count, places: start..start + count });
                self.queue.push((symbols((alike[0] >> 32) as u32), id), count);
            }
        }
    }

    /// Only the pairs beside a replacement change.
    #[inline(never)]
    fn replace(&mut self, id: u32, symbol: u32, progress: &mut Progress) {
        let [mut before, mut after] = std::mem::take(&mut self.beside);
        for at in self.keep_live_places(id) {
            let place = self.places[at];
            let Link { previous, next: second, .. } = self.links[place as usize];
            let next = self.links[second as usize].next;
            self.links[place as usize] = Link { symbol, previous, next, pair: NONE };
            self.forget_pair_at(second);
            if previous != NONE {
                self.forget_pair_at(previous);
                before.push(occurrence(self.links[previous as usize].symbol, previous));
            }
            if let Some(link) = self.links.get_mut(next as usize) {
                link.previous = place;
                after.push(occurrence(link.symbol, place));
            }
            progress.tick();
        }
        self.add_pairs(&mut before, |first| [first, symbol]);
        self.add_pairs(&mut after, |second| [symbol, second]);
        self.beside = [before, after];
        self.beside.iter_mut().for_each(Vec::clear);
    }

    /// Moves the places that still have a pair to the front of its slice. The places lie far apart,
    /// and a loop without a branch waits for all of them at once.
    fn keep_live_places(&mut self, id: u32) -> Range<usize> {
        let Range { start, end } = self.pairs[id as usize].places;
        let (places, mut live) = (&mut self.places[start as usize..end as usize], 0);
        for at in 0..places.len() {
            places[live] = places[at];
            live += usize::from(self.links[places[at] as usize].pair == id);
        }
        start as usize..start as usize + live
    }

    fn forget_pair_at(&mut self, place: u32) {
        let id = std::mem::replace(&mut self.links[place as usize].pair, NONE);
        if let Some(pair) = self.pairs.get_mut(id as usize) {
            pair.count -= 1;
        }
    }

    /// The nodes whose lists hold a pair.
    fn owners(&self, id: u32) -> impl Iterator<Item = Node> {
        let places = self.pairs[id as usize].places.clone().map(|at| self.places[at as usize]);
        places
            .filter(move |&place| self.links[place as usize].pair == id)
            .map(|place| self.offsets.partition_point(|&start| start <= place) as Node - 1)
    }
}
