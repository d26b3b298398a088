//! One row or one column, a whole level at a time, as the plain tree does it.

use super::{CompactTree, Level, Vocabulary, query::part_at};
use crate::{
    bits::bits_from,
    graph::{Node, Successors},
    k2tree::Line,
};

/// A block that is not empty and meets the line.
#[derive(Clone, Copy, Debug, Default)]
struct Visit {
    /// Its number in its level, and then its place in the cut list.
    block: u32,
    /// Where it starts along the line.
    origin: u32,
}

/// A visit whose number in the vocabulary has more bits to come.
#[derive(Clone, Copy, Debug, Default)]
struct Pending {
    visit: u32,
    /// Where they stand in the next level of the code.
    index: u32,
}

/// The buffers with which a [`CompactTree`] lists rows as [`Successors`].
#[derive(Clone, Debug)]
pub struct CompactScratch {
    visits: Vec<Visit>,
    next: Vec<Visit>,
    pending: Vec<Pending>,
    cells: Vec<u32>,
}

impl CompactTree {
    /// Where the line holds an edge, rising. `on_read` is told how many bits each step reads.
    #[inline(always)]
    pub(crate) fn along<'a>(
        &self,
        line: Line,
        scratch: &'a mut CompactScratch,
        on_read: &mut impl FnMut(u64),
    ) -> &'a [u32] {
        let (Line::Row(at) | Line::Column(at)) = line;
        scratch.cells.clear();
        if at < self.node_count && self.half {
            self.sweep(Line::Column(at), scratch, on_read);
            scratch.cells.pop_if(|row| *row == at);
            self.sweep(Line::Row(at), scratch, on_read);
        } else if at < self.node_count {
            self.sweep(line, scratch, on_read);
        }
        &scratch.cells
    }

    fn sweep(&self, line: Line, scratch: &mut CompactScratch, on_read: &mut impl FnMut(u64)) {
        let CompactScratch { visits, next, pending, cells } = scratch;
        let (mut visits, mut next, mut count) = (visits, next, 1);
        visits[0] = Visit::default();
        for level in &self.levels {
            if next.len() < count * 4 {
                next.resize(count * 8, Visit::default());
            }
            let current = &mut visits[..count];
            if let Some(vocabulary) = &level.vocabulary {
                if pending.len() < count {
                    pending.resize(2 * count, Pending::default());
                }
                vocabulary.place_all(current, pending, on_read);
            }
            on_read(count as u64 * u64::from(level.k));
            let side = level.side / level.k;
            let digit = |at: u32| at >> side.ilog2() & (level.k - 1);
            count = match line {
                Line::Row(row) => level.split::<1>(current, part_at(digit(row), 0), next),
                Line::Column(column) => level.split::<2>(current, part_at(0, digit(column)), next),
            };
            std::mem::swap(&mut visits, &mut next);
        }
        cells.extend(visits[..count].iter().map(|cell| cell.origin));
    }
}

impl Vocabulary {
    /// [`Self::place`] for all the visits, a level of the code at a time. Whether a number goes on
    /// cannot be predicted, so each is written to `pending` and only some are counted.
    #[inline(always)]
    fn place_all(
        &self,
        visits: &mut [Visit],
        pending: &mut [Pending],
        on_read: &mut impl FnMut(u64),
    ) {
        let mut count = 0;
        if let Some(flags) = &self.flags {
            on_read(visits.len() as u64);
            let read = flags.reader();
            for (visit, Visit { block, .. }) in (0..).zip(visits.iter_mut()) {
                let (bits, flagged) = read(*block as usize / 256, *block);
                pending[count] = Pending { visit, index: flagged.wrapping_sub(1) };
                count += (bits & 1) as usize;
                *block = (self.entries + *block - flagged) & (bits & 1).wrapping_sub(1);
            }
        } else {
            for (visit, Visit { block, .. }) in (0..).zip(visits.iter_mut()) {
                pending[count] = Pending { visit, index: std::mem::take(block) };
                count += 1;
            }
        }
        let mut shift = 0;
        for level in &self.numbers.levels {
            let has_marks = level.marks.bits.len() > 0;
            on_read(count as u64 * (level.width + u64::from(has_marks)));
            let (read, reached) = (level.marks.reader(), std::mem::take(&mut count));
            for at in 0..reached {
                let Pending { visit, index } = pending[at];
                let chunk = level.chunks.field(u64::from(index) * level.width, level.width);
                visits[visit as usize].block |= (chunk as u32) << shift;
                if has_marks {
                    let (bits, marked) = read(index as usize / 256, index);
                    pending[count] = Pending { visit, index: marked.wrapping_sub(1) };
                    count += (bits & 1) as usize;
                }
            }
            if count == 0 {
                break;
            }
            shift += level.width;
        }
    }
}

impl Level {
    /// Writes the parts that lie on the line and hold an edge, and counts them. There is no branch
    /// on the bits: every part is written, and an empty one is written over by the next.
    #[inline(never)]
    fn split<const STRIDE: u32>(&self, visits: &[Visit], first: u32, next: &mut [Visit]) -> usize {
        if self.k == 4 {
            self.split_in_four::<STRIDE>(visits, first, next)
        } else if self.side == 2 {
            let quads = self.parts.bits.quads();
            let read = |quad, position| (bits_from(&quads[quad], position), 0);
            self.split_in_two::<STRIDE>(visits, first, next, read)
        } else {
            self.split_in_two::<STRIDE>(visits, first, next, self.parts.reader())
        }
    }

    #[inline(always)]
    fn split_in_two<const STRIDE: u32>(
        &self,
        visits: &[Visit],
        first: u32,
        next: &mut [Visit],
        read: impl Fn(usize, u32) -> (u32, u32),
    ) -> usize {
        let (mut count, side) = (0, self.side / 2);
        for &Visit { block, origin } in visits {
            let (bits, rank) = read(block as usize / 64, block << 2 | first & 3);
            let (pair, has_first) = (&mut next[count..count + 2], (bits & 1) as usize);
            pair[0] = Visit { block: rank.wrapping_sub(1), origin };
            pair[has_first] =
                Visit { block: rank + (bits >> 1 & (STRIDE - 1)), origin: origin + side };
            count += has_first + (bits >> STRIDE & 1) as usize;
        }
        count
    }

    #[inline(always)]
    fn split_in_four<const STRIDE: u32>(
        &self,
        visits: &[Visit],
        first: u32,
        next: &mut [Visit],
    ) -> usize {
        let (mut count, side, read) = (0, self.side / 4, self.parts.reader());
        for &Visit { block, origin } in visits {
            let (bits, rank) = read(block as usize / 16, block << 4 | first & 15);
            let (four, mut found, before) = (&mut next[count..count + 4], 0, rank - (bits & 1));
            for (along, step) in (0..).zip([0, STRIDE, 4 * STRIDE, 5 * STRIDE]) {
                let block = before + (bits & ((1 << step) - 1)).count_ones();
                four[found] = Visit { block, origin: origin + along * side };
                found += (bits >> step & 1) as usize;
            }
            count += found;
        }
        count
    }
}

impl Successors for CompactTree {
    type Scratch = CompactScratch;

    fn scratch(&self) -> CompactScratch {
        let [visits, next] = [(); 2].map(|()| vec![Visit::default(); 128]);
        CompactScratch { visits, next, pending: Vec::new(), cells: Vec::new() }
    }

    fn successors<'a>(&'a self, node: Node, scratch: &'a mut CompactScratch) -> &'a [Node] {
        self.along(Line::Row(node), scratch, &mut |_| {})
    }

    fn has_arc(&self, from: Node, to: Node, _: &mut CompactScratch) -> bool {
        self.link(from, to)
    }

    /// A bit that the row meets again, through a vocabulary, counts again, up to the size of the tree.
    fn bits_read(&self, node: Node, scratch: &mut CompactScratch) -> u64 {
        let mut total = 0;
        self.along(Line::Row(node), scratch, &mut |bits| total += bits);
        total.min(self.size_in_bits())
    }

    fn size_in_bits(&self) -> u64 {
        let of_level = |level: &Level| {
            level.parts.size_in_bits() + level.vocabulary.as_ref().map_or(0, |it| it.size_in_bits())
        };
        self.levels.iter().map(of_level).sum()
    }
}
