//! rank₁ over T from a directory of running counts.

use serde::Serialize;

use crate::bits::{Bits, QUAD};

/// How rank₁(T, x), the ones up to and including x, was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Rank {
    /// The directory entry that was read: x divided by the step.
    pub entry: usize,
    /// Its value: the ones before `from`.
    pub stored: u32,
    /// Where counting began.
    pub from: u64,
    /// The ones counted from there to x.
    pub counted: u32,
}

impl Rank {
    /// The rank itself.
    #[inline]
    pub fn total(self) -> u64 {
        u64::from(self.stored + self.counted)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Directory {
    step: u64,
    /// Entry i counts the ones before position i · step.
    counts: Vec<u32>,
}

impl Directory {
    pub fn new(bits: &Bits, t_len: u64, step: u32) -> Self {
        let step = u64::from(step);
        let mut ones = 0;
        let counts = (0..t_len.div_ceil(step))
            .map(|entry| {
                ones += bits.count_ones(entry.saturating_sub(1) * step..entry * step) as u32;
                ones
            })
            .collect();
        Self { step, counts }
    }

    pub fn step(&self) -> u64 {
        self.step
    }

    /// The entries, if there is one for each four words.
    pub fn by_quad(&self) -> Option<&[u32]> {
        (self.step == QUAD).then_some(&self.counts)
    }

    pub fn len(&self) -> usize {
        self.counts.len()
    }

    #[inline(always)]
    pub fn rank(&self, bits: &Bits, position: u64) -> Rank {
        if self.step != QUAD {
            return self.rank_by_scanning(bits, position);
        }
        let (entry, counted) = ((position / QUAD) as usize, bits.count_in_quad(position));
        Rank { entry, stored: self.counts[entry], from: position - position % QUAD, counted }
    }

    #[inline]
    fn rank_by_scanning(&self, bits: &Bits, position: u64) -> Rank {
        let entry = if self.step.is_power_of_two() {
            position >> self.step.trailing_zeros()
        } else {
            position / self.step
        };
        let from = entry * self.step;
        let counted = bits.count_ones(from..position + 1) as u32;
        Rank { entry: entry as usize, stored: self.counts[entry as usize], from, counted }
    }

    /// The position in T whose rank is `rank`, from 1.
    pub fn select(&self, bits: &Bits, rank: u64) -> u64 {
        let entry = self.counts.partition_point(|&ones| u64::from(ones) < rank) - 1;
        let skipped = rank - u64::from(self.counts[entry]) - 1;
        bits.ones_from(entry as u64 * self.step)
            .nth(skipped as usize)
            .expect("every group but the first has a parent")
    }

    /// The entry that starts at `position`, if one does.
    pub fn entry_at(&self, position: u64) -> Option<u32> {
        let entry = self.counts.get((position / self.step) as usize)?;
        position.is_multiple_of(self.step).then_some(*entry)
    }
}
