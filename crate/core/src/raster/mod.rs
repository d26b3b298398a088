//! The k²-raster of Ladra, Paramá and Silva-Coira (2016): a k²-tree for cells with values.
//!
//! Each block knows its lowest and highest value. A block of one value is not cut, and a search
//! skips every block that cannot match. Values are replaced by their places among the distinct
//! ones, and those are stored as differences from the parent's, which are small on a smooth map.
//!
//! - **T** has a bit for each block above the cells: 1 if it has several values and is cut again.
//! - **Max** has, for each block and cell, its parent's highest less its own.
//! - **Min** has, for each 1 of T, its own lowest less its parent's.
//!
//! The authors write those numbers in codes of variable length. Here each level has one width for
//! Max and one for Min.
//!
//! ```
//! use graphfold::{formats::read_grid, k2tree::Area, raster::{Cover, Raster}, trace::Silent};
//!
//! let (grid, _) = read_grid(b"5 5 7 7\n5 5 7 7\n5 5 7 9\n5 5 8 9")?;
//! let raster = Raster::new(&grid, 2, &mut Silent)?;
//! let all = Area { top: 0, bottom: 3, left: 0, right: 3 };
//! assert_eq!(raster.value(3, 2, &mut Silent), Some(8.0));
//! assert_eq!(raster.cells(all, 8.5..=20.0, &mut Silent), [(2, 3), (3, 3)]);
//! assert_eq!(raster.cover(all, 0.0..=9.0, &mut Silent), Cover::All);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod build;
mod event;
mod grid;
mod places;
mod query;

pub use event::{BuildEvent, Level, Node, QueryEvent, Verdict};
pub use grid::Grid;
pub use query::Cover;

use serde::Serialize;

use crate::{
    bits::Bits,
    k2tree::{Area, Block, Directory, Shape},
};

/// A grid of values stored as a tree of blocks.
#[derive(Clone, Debug)]
pub struct Raster {
    shape: Shape,
    /// The cells that are not padding.
    area: Area,
    /// The distinct values, rising. No data, if there is any, comes first as NaN.
    values: Vec<f64>,
    t: Bits,
    directory: Directory,
    max: Bits,
    min: Bits,
    /// From the root's children down.
    levels: Vec<StoredLevel>,
}

#[derive(Clone, Copy, Debug)]
struct StoredLevel {
    level: Level,
    /// The ones of T above it.
    ones_before: u64,
    /// Where its numbers start in Max and in Min.
    max_start: u64,
    min_start: u64,
}

/// The bits that a [`Raster`] takes. The table of values is left out, as it is for a plain grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RasterSize {
    /// Which blocks are cut.
    pub t: u64,
    /// The highest values.
    pub max: u64,
    /// The lowest values.
    pub min: u64,
    /// The rank directory, at 32 bits an entry.
    pub directory: u64,
    /// The widths of the levels' numbers, at 8 bits each.
    pub widths: u64,
    /// All of those.
    pub total: u64,
    /// To compare: the grid with ⌈log₂ d⌉ bits in each cell, for d distinct values.
    pub plain: u64,
}

impl Raster {
    /// The height of the grid.
    pub fn rows(&self) -> u32 {
        self.area.bottom + 1
    }

    /// The width of the grid.
    pub fn columns(&self) -> u32 {
        self.area.right + 1
    }

    /// The distinct values, rising, so the value at each place. No data comes first, as NaN.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The space that it takes.
    pub fn size(&self) -> RasterSize {
        let (t, max, min) = (self.t.len(), self.max.len(), self.min.len());
        let directory = 32 * self.directory.len() as u64;
        // Cells have no lowest value of their own.
        let widths = self.levels.iter().map(|it| if it.level.side > 1 { 16 } else { 8 }).sum();
        let plain = self.area.cell_count() * u64::from(width_of(self.values.len() as u32 - 1));
        let total = t + max + min + directory + widths;
        RasterSize { t, max, min, directory, widths, total, plain }
    }

    /// The root has no position, and holds every value.
    fn root(&self) -> Node {
        let (block, highest) = (self.shape.root(), self.values.len() as u32 - 1);
        Node { block, position: None, lowest: 0, highest, max: 0, min: None }
    }

    /// Where the children of a node with several values start.
    #[inline(always)]
    fn children(&self, parent: Node) -> u64 {
        parent.position.map_or(0, |position| self.rank(position) * self.shape.group_len())
    }

    #[inline(always)]
    fn rank(&self, position: u64) -> u64 {
        self.directory.rank(&self.t, position).total()
    }

    #[inline(always)]
    fn child(&self, parent: Node, block: Block, position: u64) -> Node {
        let StoredLevel { level, ones_before, max_start, min_start } = self.levels[block.depth - 1];
        let max = number_at(&self.max, max_start, level.max_width, position - level.start);
        let min = (block.side > 1 && self.t.get(position)).then(|| {
            number_at(&self.min, min_start, level.min_width, self.rank(position) - 1 - ones_before)
        });
        let highest = parent.highest - max;
        let lowest = min.map_or(highest, |min| parent.lowest + min);
        Node { block, position: Some(position), lowest, highest, max, min }
    }
}

/// The bits that the largest of some numbers needs.
fn width_of(largest: u32) -> u32 {
    u32::BITS - largest.leading_zeros()
}

#[inline(always)]
fn number_at(bits: &Bits, start: u64, width: u32, index: u64) -> u32 {
    if width == 0 { 0 } else { bits.field(start + index * u64::from(width), width.into()) as u32 }
}
