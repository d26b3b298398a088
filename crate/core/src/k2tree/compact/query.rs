//! The five queries. Rows and columns outside the graph hold no edge. Recursion goes no deeper
//! than the tree.

use std::ops::ControlFlow;

use super::CompactTree;
use crate::{
    graph::Successors,
    k2tree::{Area, Line},
};

/// A block's parts stand in Z-order, also where there are 16.
#[inline(always)]
pub(super) fn part_at(row: u32, column: u32) -> u32 {
    (row & 2) << 2 | (column & 2) << 1 | (row & 1) << 1 | column & 1
}

fn mirrored(Area { top, bottom, left, right }: Area) -> Area {
    Area { top: left, bottom: right, left: top, right: bottom }
}

impl CompactTree {
    /// Whether the cell holds an edge.
    pub fn link(&self, row: u32, column: u32) -> bool {
        let (row, column) = if self.half && row > column { (column, row) } else { (row, column) };
        let mut block = 0;
        row.max(column) < self.node_count
            && self.levels.iter().all(|level| {
                let digit = |at: u32| at >> (level.side / level.k).ilog2() & (level.k - 1);
                let position = u64::from(level.place(block)) * level.group_len()
                    + u64::from(part_at(digit(row), digit(column)));
                if level.side > 2 {
                    block = level.parts.rank(position).wrapping_sub(1);
                }
                level.parts.bits.get(position)
            })
    }

    /// The columns of the edges in `row`, rising. For many rows, [`Successors`] reuses its buffers.
    pub fn successors(&self, row: u32) -> Vec<u32> {
        self.along(Line::Row(row), &mut self.scratch(), &mut |_| {}).to_vec()
    }

    /// The rows of the edges in `column`, rising.
    pub fn predecessors(&self, column: u32) -> Vec<u32> {
        self.along(Line::Column(column), &mut self.scratch(), &mut |_| {}).to_vec()
    }

    /// The row and column of each edge in `area`, in no particular order.
    pub fn range(&self, area: Area) -> Vec<(u32, u32)> {
        let mut cells = Vec::new();
        _ = self.each_cell(area, &mut |row, column| {
            cells.push((row, column));
            ControlFlow::Continue(())
        });
        cells
    }

    /// Whether `area` holds an edge.
    pub fn any_link(&self, area: Area) -> bool {
        self.each_cell(area, &mut |_, _| ControlFlow::Break(())).is_break()
    }

    fn each_cell(
        &self,
        area: Area,
        visit: &mut dyn FnMut(u32, u32) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        self.each_stored(area, 0, 0, (0, 0), visit)?;
        if self.half {
            let mut mirror = |row, column| {
                if row < column { visit(column, row) } else { ControlFlow::Continue(()) }
            };
            self.each_stored(mirrored(area), 0, 0, (0, 0), &mut mirror)?;
        }
        ControlFlow::Continue(())
    }

    /// The stored cells of `area` within a block, whose top left cell is `corner`.
    pub(crate) fn each_stored(
        &self,
        area: Area,
        depth: usize,
        block: u32,
        corner: (u32, u32),
        visit: &mut dyn FnMut(u32, u32) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Some(level) = self.levels.get(depth) else { return visit(corner.0, corner.1) };
        let (start, side) =
            (u64::from(level.place(block)) * level.group_len(), level.side / level.k);
        let mut parts = level.parts.bits.field(start, level.group_len());
        let mut next = if side > 1 { level.parts.rank(start) - (parts & 1) as u32 } else { 0 };
        while parts != 0 {
            let part = parts.trailing_zeros();
            let (row, column) = (
                corner.0 + side * (part >> 2 & 2 | part >> 1 & 1),
                corner.1 + side * (part >> 1 & 2 | part & 1),
            );
            if area
                .overlap(Area {
                    top: row,
                    bottom: row + (side - 1),
                    left: column,
                    right: column + (side - 1),
                })
                .is_some()
            {
                self.each_stored(area, depth + 1, next, (row, column), visit)?;
            }
            (parts, next) = (parts & (parts - 1), next + 1);
        }
        ControlFlow::Continue(())
    }
}
