//! A bit string that counts its ones in constant time, for 6.3% more bits.

use crate::bits::{Bits, QUAD, bits_from, ones_through};

/// Within so many bits, a count fits 16 of them.
const STRETCH: u64 = 1 << 16;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct RankedBits {
    pub bits: Bits,
    /// The ones before each stretch, and from there to each four words. The first of each list is
    /// always 0: it spares a branch, says nothing, and is not counted in the size.
    stretches: Vec<u32>,
    quads: Vec<u16>,
}

impl RankedBits {
    pub fn new(bits: Bits) -> Self {
        let (mut stretches, mut quads, mut ones) = (vec![0], vec![0], 0_u32);
        for start in (QUAD..bits.len()).step_by(QUAD as usize) {
            ones = ones.wrapping_add(bits.count_in_quad(start - 1));
            stretches.extend(start.is_multiple_of(STRETCH).then_some(ones));
            quads.push(ones.wrapping_sub(stretches[stretches.len() - 1]) as u16);
        }
        Self { bits, stretches, quads }
    }

    /// For bits whose ones nobody counts.
    pub fn without_counts(bits: Bits) -> Self {
        Self { bits, ..Self::default() }
    }

    pub fn size_of(len: u64) -> u64 {
        let last = len.saturating_sub(1);
        len + 32 * (last / STRETCH) + 16 * (last / QUAD)
    }

    pub fn size_in_bits(&self) -> u64 {
        if self.quads.is_empty() { self.bits.len() } else { Self::size_of(self.bits.len()) }
    }

    /// The ones up to and including `position`.
    #[inline(always)]
    pub fn rank(&self, position: u64) -> u32 {
        self.reader()((position / QUAD) as usize, position as u32).1
    }

    /// From the number of a quad and a position in it, to the bits from there on and the rank.
    #[inline(always)]
    pub fn reader(&self) -> impl Fn(usize, u32) -> (u32, u32) {
        let (words, stretches) = (self.bits.quads(), &self.stretches[..]);
        let counts = &self.quads[..words.len()];
        move |quad, position| {
            let before = stretches[quad / (STRETCH / QUAD) as usize] + u32::from(counts[quad]);
            (bits_from(&words[quad], position), before + ones_through(&words[quad], position))
        }
    }

    pub fn ones(&self) -> u64 {
        self.bits.count_ones(0..self.bits.len())
    }
}
