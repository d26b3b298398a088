//! The first offsets of a compressed graph, as Elias and Fano store them.

use serde::Serialize;

use crate::references::{Compressed, EntropySettings};

const SHOWN: usize = 10;
/// Later offsets are left out once the bitmap is this long.
const LONGEST_BITMAP: u64 = 48;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Offset {
    /// The number of its record.
    index: usize,
    value: u64,
    high: u64,
    low: u64,
    /// The position of its one in the bitmap.
    one: u64,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Offsets {
    first: Vec<Offset>,
    count: usize,
    record_bits: u64,
    low_width: u64,
    /// One for each node, and one for every 16.
    bits: u64,
    grouped_bits: u64,
}

pub fn offsets(lists: &Compressed) -> Offsets {
    let (stored, low_width) = (&lists.offsets, lists.offsets.low_width);
    let offset = |index| {
        let found = stored.find(index);
        let value = stored.offset(found);
        Offset {
            index,
            value,
            high: value >> low_width,
            low: value & ((1 << low_width) - 1),
            one: found.one,
        }
    };
    // An empty list takes one bit, so a run of them would show only 0, 1, 2 and so on.
    let filled = (1..stored.len()).find(|&next| offset(next).value > next as u64);
    let from = filled.filter(|&next| next > SHOWN).map_or(0, |next| next - 2);
    let start = if from == 0 { 0 } else { offset(from).one };
    Offsets {
        first: (from..stored.len().min(from + SHOWN))
            .map(offset)
            .take_while(|offset| offset.one < start + LONGEST_BITMAP)
            .collect(),
        count: stored.len(),
        record_bits: lists.statistics().bits,
        low_width,
        bits: lists.offset_bits(),
        grouped_bits: lists.grouped(EntropySettings::default().offset_step).offset_bits(),
    }
}
