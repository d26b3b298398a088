//! A bit string with 64-bit positions.

use std::ops::Range;

use bitvec::{array::BitArray, order::Lsb0};

/// On wasm32 one `BitVec` ends at 2²⁹ bits and cannot store `u64`, hence a vector of these.
type Word = BitArray<[u32; 2], Lsb0>;

/// The bits in four words. The words come in whole fours, for [`Bits::count_in_quad`].
pub(crate) const QUAD: u64 = 256;

pub(crate) type Quad = [Word; 4];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    words: Vec<Word>,
    len: u64,
}

impl Bits {
    pub fn len(&self) -> u64 {
        self.len
    }

    /// `None` if the words hold a 1 past `len`, or are not just enough.
    pub fn from_words(len: u64, words: &[u64]) -> Option<Self> {
        let mut bits = Self::default();
        let is_clean = len.is_multiple_of(64) || words.last()? >> (len % 64) == 0;
        (words.len() as u64 == len.div_ceil(64) && is_clean).then(|| {
            bits.push_zeros(len);
            (0..).zip(words).for_each(|(index, &word)| bits.set_in_word(index, word));
            bits
        })
    }

    pub fn words(&self) -> impl Iterator<Item = u64> {
        (0..self.len.div_ceil(64)).map(|index| self.word(index))
    }

    /// Appends the lowest 1 to 64 bits of `field`.
    #[inline]
    pub fn push_field(&mut self, len: u64, field: u64) {
        self.push_zeros(len);
        self.set_field(self.len - len, len, field);
    }

    pub fn push_zeros(&mut self, count: u64) {
        self.len += count;
        self.words.resize(4 * self.len.div_ceil(QUAD) as usize, Word::ZERO);
    }

    #[inline]
    pub fn set(&mut self, position: u64) {
        let halves = &mut self.words[(position / 64) as usize].data;
        halves[(position / 32 % 2) as usize] |= 1 << (position % 32);
    }

    #[inline]
    pub fn get(&self, position: u64) -> bool {
        self.word(position / 64) >> (position % 64) & 1 == 1
    }

    #[inline]
    pub fn count_ones(&self, span: Range<u64>) -> u64 {
        if span.is_empty() {
            return 0;
        }
        let (first, last) = (span.start / 64, (span.end - 1) / 64);
        let mut word = self.word(first) & (u64::MAX << (span.start % 64));
        let mut ones = 0;
        for next in first + 1..last + 1 {
            ones += u64::from(word.count_ones());
            word = self.word(next);
        }
        ones + u64::from((word << (63 - (span.end - 1) % 64)).count_ones())
    }

    /// The ones from the last multiple of [`QUAD`] up to and including `position`.
    #[inline(always)]
    pub fn count_in_quad(&self, position: u64) -> u32 {
        ones_through(&self.quads()[(position / QUAD) as usize], position as u32)
    }

    /// The words in fours. A loop that holds this slice need not look it up at every turn.
    #[inline(always)]
    pub fn quads(&self) -> &[Quad] {
        self.words.as_chunks().0
    }

    /// From 1 to 64 bits, lowest first.
    #[inline]
    pub fn field(&self, start: u64, len: u64) -> u64 {
        let spilled = self.word((start + len - 1) / 64) << 1 << (63 - start % 64);
        (self.word(start / 64) >> (start % 64) | spilled) & u64::MAX >> (64 - len)
    }

    /// Writes the lowest 1 to 64 bits of `field` where there are only zeros.
    #[inline]
    pub fn set_field(&mut self, start: u64, len: u64, field: u64) {
        let field = field & u64::MAX >> (64 - len);
        self.set_in_word(start / 64, field << (start % 64));
        self.set_in_word((start + len - 1) / 64, field >> 1 >> (63 - start % 64));
    }

    /// The position of the one that follows `skipped` others, from `start` on. It must exist.
    #[inline(always)]
    pub fn nth_one_from(&self, start: u64, mut skipped: u32) -> u64 {
        let mut index = start / 64;
        let mut word = self.word(index) & u64::MAX << (start % 64);
        while let Some(left) = skipped.checked_sub(word.count_ones()) {
            (skipped, index) = (left, index + 1);
            word = self.word(index);
        }
        64 * index + nth_one(word, skipped)
    }

    /// Like [`Self::nth_one_from`], but backwards from just before `end`.
    #[inline(always)]
    pub fn nth_one_before(&self, end: u64, mut skipped: u32) -> u64 {
        let mut index = end / 64;
        let mut word = self.word(index) & !(u64::MAX << (end % 64));
        while let Some(left) = skipped.checked_sub(word.count_ones()) {
            (skipped, index) = (left, index - 1);
            word = self.word(index);
        }
        64 * index + nth_one(word, word.count_ones() - 1 - skipped)
    }

    /// Cuts `span` into groups of `group_len` and counts those without a 1.
    pub fn count_zero_groups(&self, span: Range<u64>, group_len: u64) -> u64 {
        let starts = span.step_by(group_len as usize);
        starts.map(|start| u64::from(self.count_ones(start..start + group_len) == 0)).sum()
    }

    /// The positions of the ones from `start` on.
    pub fn ones_from(&self, start: u64) -> impl Iterator<Item = u64> {
        let first = start / 64;
        (first..)
            .zip(&self.words[first as usize..])
            .flat_map(|(index, word)| word.iter_ones().map(move |at| index * 64 + at as u64))
            .skip_while(move |&position| position < start)
    }

    #[inline]
    fn word(&self, index: u64) -> u64 {
        value(self.words[index as usize])
    }

    #[inline]
    fn set_in_word(&mut self, index: u64, ones: u64) {
        let [low, high] = &mut self.words[index as usize].data;
        *low |= ones as u32;
        *high |= (ones >> 32) as u32;
    }
}

#[inline(always)]
fn value(word: Word) -> u64 {
    let [low, high] = word.data;
    u64::from(high) << 32 | u64::from(low)
}

/// The bits from `position` on, lowest first, as far as its word goes. Positions wrap at [`QUAD`].
#[inline(always)]
pub(crate) fn bits_from(quad: &Quad, position: u32) -> u32 {
    (value(quad[(position / 64 % 4) as usize]) >> (position % 64)) as u32
}

/// The ones up to and including `position`, which wraps at [`QUAD`]. It counts words that it may
/// not need, which costs less than a branch that cannot be predicted.
#[inline(always)]
pub(crate) fn ones_through(quad: &Quad, position: u32) -> u32 {
    let ones = |at: usize| value(quad[at]).count_ones();
    let before_each_word = (ones(0) | ones(1) << 8 | ones(2) << 16).wrapping_mul(0x0101_0100);
    let word = position / 64 % 4;
    (before_each_word >> (8 * word) & 0xff)
        + (value(quad[word as usize]) << (63 - position % 64)).count_ones()
}

/// The position of the one that follows `skipped` others, without a branch (Vigna, 2008): all bytes
/// are counted at once to find the right one, and a table finishes.
#[inline(always)]
fn nth_one(word: u64, skipped: u32) -> u64 {
    const BYTES: u64 = 0x0101_0101_0101_0101;
    let pairs = word - (word >> 1 & (0x55 * BYTES));
    let nibbles = (pairs & (0x33 * BYTES)) + (pairs >> 2 & (0x33 * BYTES));
    let running = ((nibbles + (nibbles >> 4)) & (0x0f * BYTES)).wrapping_mul(BYTES);
    let is_beyond = !(((u64::from(skipped) | 0x80) * BYTES) - running) & (0x80 * BYTES);
    let start = is_beyond.trailing_zeros() & 56;
    let within = skipped - u32::from((running << 8 >> start) as u8);
    u64::from(start) + u64::from(ONES_OF[usize::from((word >> start) as u8)][within as usize % 8])
}

/// The positions of the ones in each byte.
static ONES_OF: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut byte = 1_usize;
    while byte < 256 {
        let (mut rest, mut nth) = (byte, 0);
        while rest != 0 {
            table[byte][nth] = rest.trailing_zeros() as u8;
            (rest, nth) = (rest & (rest - 1), nth + 1);
        }
        byte += 1;
    }
    table
};
