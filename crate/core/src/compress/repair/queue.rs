//! Pairs by falling count, and then by their symbols.
//!
//! A count only falls, and most pairs die before their turn. So each waits in a bucket for the
//! count that it last had, and only those that still have the highest count enter a heap. One heap
//! for all of them would outgrow the cache.

use std::{cmp::Reverse, collections::BinaryHeap};

/// Its symbols, and its number.
pub(super) type Entry = ([u32; 2], u32);

#[derive(Default)]
pub(super) struct Queue {
    /// By count, up to but not including that of `highest`.
    buckets: Vec<Vec<Entry>>,
    highest: BinaryHeap<Reverse<Entry>>,
    has_started: bool,
}

impl Queue {
    /// After the first [`Self::pop`], `count` is at most that of the last pair that it gave.
    pub fn push(&mut self, entry: Entry, count: u32) {
        if !self.has_started && self.buckets.len() <= count as usize {
            self.buckets.resize_with(count as usize + 1, Vec::new);
        }
        match self.buckets.get_mut(count as usize) {
            Some(bucket) => bucket.push(entry),
            None => self.highest.push(Reverse(entry)),
        }
    }

    /// The first pair with a count of `least` or more. `count_of` tells a pair's true count.
    #[inline(never)]
    pub fn pop(&mut self, least: u32, count_of: impl Fn(u32) -> u32) -> Option<Entry> {
        self.has_started = true;
        loop {
            while let Some(Reverse(entry)) = self.highest.pop() {
                match count_of(entry.1) {
                    count if count as usize == self.buckets.len() => return Some(entry),
                    count if count >= least => self.push(entry, count),
                    _ => {}
                }
            }
            for entry in self.buckets.pop()? {
                let count = count_of(entry.1);
                if count >= least {
                    self.push(entry, count);
                }
            }
        }
    }
}
