//! Finds sets of entries that many lists share, and gives each set to a new node.

use std::{cmp::Reverse, ops::Range};

use crate::{
    compress::{CompressorEvent, event::MOST_LISTS_TOLD, groups::groups},
    graph::Adjacency,
    marks::Marks,
    trace::Tracer,
};

const PASSES: u32 = 10;
const GROUP_CAP: usize = 1024;
/// A virtual node has a record too, so saving fewer arcs than this seldom saves bits.
const LEAST_SAVING: i64 = 4;

/// Rising lists that only ever get shorter, so each stays where it is. Virtual nodes are numbered
/// on from the real ones, by age.
pub(super) struct Lists {
    spans: Vec<Range<u32>>,
    entries: Vec<u32>,
}

impl Lists {
    pub fn len(&self) -> u32 {
        self.spans.len() as u32
    }

    pub fn get(&self, node: u32) -> &[u32] {
        slice(&self.entries, &self.spans[node as usize])
    }

    /// Puts a new node with these rising entries in their place in the lists of `owners`.
    fn add_between(&mut self, owners: &[u32], shared: &[u32]) {
        let node = self.len();
        for &owner in owners {
            let span = &mut self.spans[owner as usize];
            let (mut end, mut shared) = (span.start, shared.iter().peekable());
            for at in span.clone() {
                let entry = self.entries[at as usize];
                self.entries[end as usize] = entry;
                end += u32::from(shared.next_if_eq(&&entry).is_none());
            }
            self.entries[end as usize] = node;
            span.end = end + 1;
        }
        let start = self.entries.len() as u32;
        self.entries.extend_from_slice(shared);
        self.spans.push(start..self.entries.len() as u32);
    }
}

fn slice<'a, T>(items: &'a [T], span: &Range<u32>) -> &'a [T] {
    &items[span.start as usize..span.end as usize]
}

/// The arcs saved if `lists` lists share `length` entries.
fn saving(lists: usize, length: usize) -> i64 {
    lists as i64 * length as i64 - lists as i64 - length as i64
}

pub(super) fn mine(
    graph: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> Lists {
    let (offsets, targets) = graph.as_parts();
    let spans = offsets.windows(2).map(|span| span[0]..span[1]).collect();
    let (mut lists, mut trie) = (Lists { spans, entries: targets.to_vec() }, Trie::default());
    for pass in 1..=PASSES {
        let before = lists.len();
        let members = (0..before).filter(|&node| lists.get(node).len() >= 2).collect();
        for group in groups(members, GROUP_CAP, pass, |node| lists.get(node).iter().copied()).iter()
        {
            trie.fill(&lists, group, before);
            trie.take_prefixes(&mut lists, pass, tracer);
        }
        tracer.summary(|| CompressorEvent::Pass { pass, made: (lists.len() - before) as usize });
        progress(f64::from(pass) / f64::from(PASSES));
    }
    lists
}

/// The lists of one group, each with its most common entries first, and sorted. Those that share
/// a prefix are then neighbours, which is all that is needed of a trie.
#[derive(Default)]
struct Trie {
    counts: Marks,
    /// The complement of an entry's count, and then the entry.
    keys: Vec<u64>,
    rows: Vec<Row>,
    prefixes: Vec<Prefix>,
}

struct Row {
    owner: u32,
    keys: Range<u32>,
    is_changed: bool,
}

struct Prefix {
    length: usize,
    rows: Range<u32>,
    lowest_owner: u32,
}

impl Trie {
    /// Entries are below `node_count`.
    #[inline(never)]
    fn fill(&mut self, lists: &Lists, group: &[u32], node_count: u32) {
        let Self { counts, keys, rows, .. } = self;
        counts.reset(node_count as usize);
        for &entry in group.iter().flat_map(|&owner| lists.get(owner)) {
            counts.set(entry, counts.get(entry).unwrap_or(0) + 1);
        }
        keys.clear();
        rows.clear();
        for &owner in group {
            let start = keys.len();
            keys.extend(lists.get(owner).iter().filter_map(|&entry| {
                let count = counts.get(entry).filter(|&count| count > 1)?;
                Some(u64::from(!count) << 32 | u64::from(entry))
            }));
            keys[start..].sort_unstable();
            rows.push(Row { owner, keys: start as u32..keys.len() as u32, is_changed: false });
        }
        rows.sort_unstable_by_key(|row| (slice(keys, &row.keys), row.owner));
        self.find_prefixes();
    }

    /// Only a prefix that cannot grow without losing a list is worth a try.
    fn find_prefixes(&mut self) {
        let Self { keys, rows, prefixes, .. } = self;
        prefixes.clear();
        // The prefixes of the current row that earlier rows have too: a length, and the first row.
        let mut open: Vec<(usize, u32)> = Vec::new();
        for (at, row) in (0..).zip(rows.iter()) {
            let next = rows.get(at as usize + 1).map_or(&[][..], |next| slice(keys, &next.keys));
            let common =
                slice(keys, &row.keys).iter().zip(next).take_while(|(a, b)| a == b).count();
            let mut start = at;
            while let Some((length, first)) = open.pop_if(|&mut (length, _)| length > common) {
                start = first;
                let sharing = slice(rows, &(first..at + 1));
                if saving(sharing.len(), length) >= LEAST_SAVING {
                    let lowest_owner = sharing.iter().fold(u32::MAX, |low, row| low.min(row.owner));
                    prefixes.push(Prefix { length, rows: first..at + 1, lowest_owner });
                }
            }
            if open.last().map_or(0, |&(length, _)| length) < common {
                open.push((common, start));
            }
        }
        prefixes.sort_unstable_by_key(|it| {
            (Reverse((saving(it.rows.len(), it.length), it.length)), it.lowest_owner)
        });
    }

    #[inline(never)]
    fn take_prefixes(
        &mut self,
        lists: &mut Lists,
        pass: u32,
        tracer: &mut impl Tracer<CompressorEvent>,
    ) {
        let (mut owners, mut shared) = (Vec::new(), Vec::new());
        for Prefix { length, rows, .. } in &self.prefixes {
            let rows = &mut self.rows[rows.start as usize..rows.end as usize];
            owners.clear();
            owners.extend(rows.iter().filter(|row| !row.is_changed).map(|row| row.owner));
            if saving(owners.len(), *length) < LEAST_SAVING {
                continue;
            }
            rows.iter_mut().for_each(|row| row.is_changed = true);
            shared.clear();
            shared
                .extend(slice(&self.keys, &rows[0].keys)[..*length].iter().map(|&key| key as u32));
            shared.sort_unstable();
            tracer.step(|| {
                let (node, count, mut told) = (lists.len(), owners.len(), owners.clone());
                told.sort_unstable();
                told.truncate(MOST_LISTS_TOLD);
                CompressorEvent::VirtualNode {
                    pass,
                    node,
                    entries: shared.clone(),
                    count,
                    lists: told,
                }
            });
            lists.add_between(&owners, &shared);
        }
    }
}
