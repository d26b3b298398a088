//! From a bit to its block and back, for drawing the tree without unpacking it.

use std::ops::Range;

use serde::Serialize;

use super::{Block, K2Tree, Variant};

/// One bit of T or L, and what it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TreeBit {
    /// Its place in T followed by L.
    pub position: u64,
    /// Its value.
    pub bit: bool,
    /// The block that it stands for.
    pub block: Block,
    /// The matrix that the block is in: 0, unless there are several.
    pub matrix: u32,
    /// The position of the 1 above it; `None` below the root.
    pub parent: Option<u64>,
    /// Whether it is a 1 for a full block, one of the zeros that mark its parent so, or a black leaf.
    pub full: bool,
    /// With two bits for a leaf, the place in C of a 0 of T.
    pub colour: Option<u64>,
    /// The count in the rank directory, if an entry starts here.
    pub stored: Option<u32>,
}

impl K2Tree {
    /// Describes the bits in `span` that exist.
    pub fn describe(&self, span: Range<u64>) -> Vec<TreeBit> {
        let (head_len, end) = (self.head_len(), span.end.min(self.bits.len()));
        let mut described = Vec::new();
        let mut start = span.start;
        while start < end {
            let parent = self.parent_of(start);
            let group = parent.map_or(0..head_len, |parent| {
                let children = self.children(parent);
                children..children + self.shape.group_len()
            });
            let above = parent.map(|parent| self.block_at(parent));
            let marks_full = parent.is_some() && self.is_full(group.start);
            for position in start..group.end.min(end) {
                let (bit, is_in_t) = (self.bits.get(position), position < self.t_len());
                let (matrix, block) = self.child_of(above, position - group.start);
                let colour = (self.variant == Variant::TwoBit && is_in_t && !bit)
                    .then(|| position - self.ones_before(position));
                described.push(TreeBit {
                    position,
                    bit,
                    block,
                    matrix,
                    parent,
                    full: marks_full
                        || bit && is_in_t && self.is_full(self.children(position))
                        || colour.is_some_and(|index| self.colours.get(index)),
                    colour,
                    stored: self.directory.entry_at(position).filter(|_| is_in_t),
                });
            }
            start = group.end;
        }
        described
    }

    /// Describes the zeros of T whose colours are at `span` in C.
    pub fn describe_colours(&self, span: Range<u64>) -> Vec<TreeBit> {
        let leaf = |index| {
            let (mut first, mut last) = (0, self.t_len() - 1);
            while first < last {
                let middle = (first + last) / 2;
                if middle + 1 - self.ones_before(middle + 1) > index {
                    last = middle;
                } else {
                    first = middle + 1;
                }
            }
            self.describe(first..first + 1)
        };
        (span.start..span.end.min(self.c_len())).flat_map(leaf).collect()
    }

    fn parent_of(&self, position: u64) -> Option<u64> {
        let rank = position.checked_sub(self.head_len())? / self.shape.group_len() + 1;
        Some(self.directory.select(&self.bits, rank))
    }

    /// The matrix and the block that a bit stands for.
    fn block_at(&self, position: u64) -> (u32, Block) {
        match self.parent_of(position) {
            None => self.child_of(None, position),
            Some(up) => self.child_of(Some(self.block_at(up)), position - self.children(up)),
        }
    }

    fn child_of(&self, above: Option<(u32, Block)>, place: u64) -> (u32, Block) {
        match above {
            Some((matrix, parent)) => (matrix, self.shape.nth_child(parent, place)),
            None if self.has_matrix_bits() => (place as u32, self.shape.root()),
            None => (0, self.shape.nth_child(self.shape.root(), place)),
        }
    }
}
