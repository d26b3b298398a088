//! A picture of part of the matrix, counted from the tree alone.

use super::{Area, Block, K2Tree, Matrix, Variant};

/// How many edges lie in each square of a grid.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Density {
    /// The cells that the grid covers.
    pub area: Area,
    /// The side of a square, in cells.
    pub square: u32,
    /// The squares in one row of the grid.
    pub columns: usize,
    /// The edges in each square, row by row.
    pub counts: Vec<u32>,
}

impl K2Tree {
    /// Counts the edges around `window` on a grid about `resolution` squares across, or a coarser
    /// one if the levels down to `max_depth` allow no more. `None` if the window is all padding.
    pub fn density(&self, window: Area, resolution: u32, max_depth: usize) -> Option<Density> {
        Matrix::from(self).density(window, resolution, max_depth)
    }

    pub(super) fn density_of(
        &self,
        matrix: u32,
        window: Area,
        resolution: u32,
        max_depth: usize,
    ) -> Option<Density> {
        let window = self.shape.clip(window)?;
        let extent = (window.bottom - window.top).max(window.right - window.left) + 1;
        let finest = extent.div_ceil(resolution.max(1));
        let deepest = max_depth.clamp(1, self.shape.height());
        let depth = (1..deepest).find(|&depth| self.shape.side(depth) <= finest).unwrap_or(deepest);
        // Whole blocks, so that each falls into one square.
        let side = self.shape.side(depth);
        let square = (finest + side / 2).max(side) / side * side;

        let (down, up) = (|at| at / square * square, |at| (at / square + 1) * square - 1);
        let area = Area {
            top: down(window.top),
            bottom: up(window.bottom),
            left: down(window.left),
            right: up(window.right),
        };
        let columns = ((area.right - area.left + 1) / square) as usize;
        let rows = ((area.bottom - area.top + 1) / square) as usize;
        let mut density = Density { area, square, columns, counts: vec![0; rows * columns] };
        if self.has_matrix_bits() {
            self.count_block(&mut density, self.shape.root(), matrix.into(), depth);
        } else {
            self.count_into(&mut density, self.shape.root(), 0, depth);
        }
        Some(density)
    }

    fn count_into(&self, density: &mut Density, parent: Block, children: u64, depth: usize) {
        for (block, place) in self.shape.children_meeting(parent, density.area) {
            self.count_block(density, block, children + place, depth);
        }
    }

    #[inline(always)]
    fn count_block(&self, density: &mut Density, block: Block, position: u64, depth: usize) {
        if !self.bits.get(position) {
            if self.black_leaves(position..position + 1) > 0 {
                density.fill(block.area());
            }
        } else if block.depth == depth {
            *density.count_at(block.row, block.column) += self.edges_below(block, position);
        } else {
            match self.children(position) {
                next if self.is_full(next) => density.fill(block.area()),
                next => self.count_into(density, block, next, depth),
            }
        }
    }

    /// A block's descendants are one run of bits on each level, so none of them is visited.
    fn edges_below(&self, block: Block, position: u64) -> u32 {
        let group_len = self.shape.group_len();
        let (mut run, mut in_full_blocks) = (position..position + 1, 0);
        for depth in block.depth..self.shape.height() {
            let ones = self.bits.count_ones(run.clone());
            if ones == 0 {
                break;
            }
            let end = self.children(run.end - 1) + group_len;
            run = end - ones * group_len..end;
            let black = self.black_leaves(run.clone());
            in_full_blocks += black * u64::from(self.shape.side(depth + 1)).pow(2);
            if self.variant == Variant::Ones {
                let full = self.bits.count_zero_groups(run.clone(), group_len);
                in_full_blocks += full * u64::from(self.shape.side(depth)).pow(2);
            }
        }
        (in_full_blocks + self.bits.count_ones(run)) as u32
    }
}

impl Matrix<'_> {
    /// As [`K2Tree::density`].
    pub fn density(self, window: Area, resolution: u32, max_depth: usize) -> Option<Density> {
        self.tree.density_of(self.number, window, resolution, max_depth)
    }
}

impl Density {
    fn count_at(&mut self, row: u32, column: u32) -> &mut u32 {
        let (i, j) = ((row - self.area.top) / self.square, (column - self.area.left) / self.square);
        &mut self.counts[i as usize * self.columns + j as usize]
    }

    fn fill(&mut self, full: Area) {
        let square = self.square;
        let Some(full) = full.overlap(self.area) else { return };
        let starts = |first: u32, last| (first / square * square..=last).step_by(square as usize);
        for top in starts(full.top, full.bottom) {
            for left in starts(full.left, full.right) {
                let cells = Area { top, bottom: top + square - 1, left, right: left + square - 1 };
                *self.count_at(top, left) += cells.overlap(full).map_or(0, Area::cell_count) as u32;
            }
        }
    }
}
