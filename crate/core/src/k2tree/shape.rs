//! The geometry of a padded matrix and its blocks.

use serde::{Deserialize, Serialize};

/// A square of the padded matrix that one bit stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Block {
    /// 0 for the whole matrix, 1 for its k² parts, and so on.
    pub depth: usize,
    /// Its first row.
    pub row: u32,
    /// Its first column.
    pub column: u32,
    /// Its width and height, in cells.
    pub side: u32,
}

/// A rectangle of cells, bounds included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Area {
    /// The first row.
    pub top: u32,
    /// The last row.
    pub bottom: u32,
    /// The first column.
    pub left: u32,
    /// The last column.
    pub right: u32,
}

impl Block {
    pub(crate) fn area(self) -> Area {
        let last = self.side - 1;
        Area {
            top: self.row,
            bottom: self.row + last,
            left: self.column,
            right: self.column + last,
        }
    }

    pub(crate) fn cell_count(self) -> u64 {
        u64::from(self.side).pow(2)
    }
}

impl Area {
    /// Every cell of any matrix.
    pub(crate) const ALL: Self = Self { top: 0, bottom: u32::MAX, left: 0, right: u32::MAX };

    pub(crate) fn overlap(self, other: Self) -> Option<Self> {
        let (top, bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
        let (left, right) = (self.left.max(other.left), self.right.min(other.right));
        (top <= bottom && left <= right).then_some(Self { top, bottom, left, right })
    }

    pub(crate) fn contains(self, other: Self) -> bool {
        self.overlap(other) == Some(other)
    }

    pub(crate) fn cell_count(self) -> u64 {
        u64::from(self.bottom - self.top + 1) * u64::from(self.right - self.left + 1)
    }

    pub(crate) fn cells(self) -> impl Iterator<Item = (u32, u32)> {
        (self.top..=self.bottom)
            .flat_map(move |row| (self.left..=self.right).map(move |column| (row, column)))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    pub k: u32,
    pub node_count: u32,
    /// The side of a block at each depth: kʰ first, 1 last.
    sides: Vec<u32>,
}

impl Shape {
    pub fn new(node_count: usize, k: u32) -> Self {
        let node_count = node_count as u32;
        let mut sides = vec![k, 1];
        while sides[0] < node_count {
            sides.insert(0, sides[0] * k);
        }
        Self { k, node_count, sides }
    }

    pub fn height(&self) -> usize {
        self.sides.len() - 1
    }

    #[inline]
    pub fn side(&self, depth: usize) -> u32 {
        self.sides[depth]
    }

    /// k²: the bits in a group of siblings.
    #[inline]
    pub fn group_len(&self) -> u64 {
        u64::from(self.k * self.k)
    }

    pub fn root(&self) -> Block {
        Block { depth: 0, row: 0, column: 0, side: self.sides[0] }
    }

    /// The child in row `i` and column `j` of the cut, and its place among its siblings.
    #[inline]
    pub fn child(&self, parent: Block, i: u32, j: u32) -> (Block, u64) {
        let depth = parent.depth + 1;
        let side = self.sides[depth];
        let (row, column) = (parent.row + i * side, parent.column + j * side);
        (Block { depth, row, column, side }, u64::from(i * self.k + j))
    }

    pub fn nth_child(&self, parent: Block, place: u64) -> Block {
        self.child(parent, place as u32 / self.k, place as u32 % self.k).0
    }

    #[inline]
    pub fn child_holding(&self, parent: Block, row: u32, column: u32) -> (Block, u64) {
        let side = self.sides[parent.depth + 1];
        self.child(parent, (row - parent.row) / side, (column - parent.column) / side)
    }

    /// The children that meet `area`, which must meet `parent`, in row-major order.
    #[inline]
    pub fn children_meeting(
        &self,
        parent: Block,
        area: Area,
    ) -> impl Iterator<Item = (Block, u64)> {
        let side = self.sides[parent.depth + 1];
        let meeting = |origin: u32, first: u32, last: u32| {
            first.saturating_sub(origin) / side..((last - origin) / side).min(self.k - 1) + 1
        };
        let columns = meeting(parent.column, area.left, area.right);
        meeting(parent.row, area.top, area.bottom)
            .flat_map(move |i| columns.clone().map(move |j| self.child(parent, i, j)))
    }

    /// The part of `area` that is not padding.
    pub fn clip(&self, area: Area) -> Option<Area> {
        let last = self.node_count.checked_sub(1)?;
        area.overlap(Area { top: 0, bottom: last, left: 0, right: last })
    }
}
