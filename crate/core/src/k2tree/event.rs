//! What building and querying report. Positions count through T followed by L.

use std::ops::Range;

use serde::Serialize;

use super::{Area, Block, Rank, Variant, shape::Shape};
use crate::bits::Bits;

/// A step of building.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum BuildEvent {
    /// The matrix is padded with zeros to `side`, which is k to the power `height`.
    Pad { side: u32, height: usize },
    /// A block with `cells` ones is cut; its children's bits will start at `children`.
    Cut { block: Block, cells: usize, children: u64 },
    /// A block with `cells` ones gets its bit at `position`.
    Bit { block: Block, cells: usize, position: u64 },
    /// A block full of ones gets k² zeros at `children` and is not cut.
    Full { block: Block, children: u64 },
    /// With two bits for a leaf, an empty or full block gets a 0 at `position`, and at `index` in C
    /// whether it `is_black`, which is full.
    #[serde(rename_all = "camelCase")]
    #[non_exhaustive]
    Leaf { block: Block, position: u64, index: u64, is_black: bool },
    /// Among several matrices, the blocks that follow are those of this one.
    #[non_exhaustive]
    Matrix { matrix: u32 },
    /// A level is complete.
    Level { level: Level },
    /// The rank directory is made, with so many `entries`.
    Directory { entries: usize },
}

/// One level of a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Level {
    /// 1 for the root's children; 0 for the bits of whole matrices, if there are several.
    pub depth: usize,
    /// The side of its blocks.
    pub side: u32,
    /// Its first position.
    pub start: u64,
    /// The position after its last.
    pub end: u64,
    /// How many of its bits are 1.
    pub ones: u64,
    /// How many of its groups are all zero and so stand for a full block.
    pub full: u64,
    /// With two bits for a leaf, how many of its zeros stand for a full block.
    pub black: u64,
}

impl Level {
    pub(super) fn measure(
        bits: &Bits,
        span: Range<u64>,
        depth: usize,
        shape: &Shape,
        variant: Variant,
        black: u64,
    ) -> Self {
        let has_marks = variant == Variant::Ones && span.start > 0;
        Self {
            depth,
            side: shape.side(depth),
            start: span.start,
            end: span.end,
            ones: bits.count_ones(span.clone()),
            full: if has_marks { bits.count_zero_groups(span, shape.group_len()) } else { 0 },
            black,
        }
    }
}

/// A step of a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum QueryEvent {
    /// The `bit` of a block is read at `position`. A 1 for a single cell is an edge.
    Read { block: Block, position: u64, bit: bool },
    /// The `rank` of a block's 1 at `position` gives where its `children` start.
    Descend { block: Block, position: u64, rank: Rank, children: u64 },
    /// A block's `children` are all 0, so it is full and every cell of `area` is an edge.
    Full { block: Block, children: u64, area: Area },
    /// With two bits for a leaf, the `rank` of a block's 0 at `position` gives its `index` in C. If
    /// it is black there, every cell of `area` is an edge.
    #[non_exhaustive]
    Colour { block: Block, position: u64, rank: Rank, index: u64, area: Option<Area> },
    /// A question to several matrices turns to this one.
    #[non_exhaustive]
    Matrix { matrix: u32 },
    /// A block that is not empty lies wholly inside the range, which settles "any link".
    Inside { block: Block, position: u64 },
    /// The search below a block is over, at this `cost` so far. Stands in for dropped steps.
    Searched { block: Block, position: u64, cost: Cost },
    /// The query is answered, at this `cost`.
    Done { cost: Cost },
}

/// The work of a query.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cost {
    /// Bits read: one for each block, and one for each colour.
    pub reads: u64,
    /// Ranks computed.
    pub ranks: u64,
    /// Bits counted for those ranks, past the directory's entries.
    pub scanned: u64,
    /// Edges found.
    pub found: u64,
}
