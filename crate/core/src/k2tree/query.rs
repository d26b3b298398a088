//! The five queries. Rows and columns outside the graph hold no edge. Recursion goes no deeper
//! than the tree, which has at most 25 levels.

use std::ops::ControlFlow;

use super::{
    Area, Block, K2Tree, Line, QueryEvent, Scratch, Variant,
    descent::{Below, Descent},
};
use crate::trace::Tracer;

/// One matrix of a [`MultiTree`](super::MultiTree), or that of a [`K2Tree`], to put queries to.
#[derive(Clone, Copy, Debug)]
pub struct Matrix<'a> {
    pub(super) tree: &'a K2Tree,
    pub(super) number: u32,
}

impl<'a> From<&'a K2Tree> for Matrix<'a> {
    fn from(tree: &'a K2Tree) -> Self {
        Self { tree, number: 0 }
    }
}

impl K2Tree {
    /// Whether the cell holds an edge. Reads one bit for each level.
    pub fn link(&self, row: u32, column: u32, tracer: &mut impl Tracer<QueryEvent>) -> bool {
        Matrix::from(self).link(row, column, tracer)
    }

    /// The columns of the edges in `row`, rising.
    pub fn successors(&self, row: u32, tracer: &mut impl Tracer<QueryEvent>) -> Vec<u32> {
        Matrix::from(self).successors(row, tracer)
    }

    /// The rows of the edges in `column`, rising.
    pub fn predecessors(&self, column: u32, tracer: &mut impl Tracer<QueryEvent>) -> Vec<u32> {
        Matrix::from(self).predecessors(column, tracer)
    }

    /// The row and column of each edge in `area`, in the order in which the descent meets them.
    pub fn range(&self, area: Area, tracer: &mut impl Tracer<QueryEvent>) -> Vec<(u32, u32)> {
        Matrix::from(self).range(area, tracer)
    }

    /// Whether `area` holds an edge. Stops at the first non-empty block that lies wholly inside.
    pub fn any_link(&self, area: Area, tracer: &mut impl Tracer<QueryEvent>) -> bool {
        Matrix::from(self).any_link(area, tracer)
    }

    pub(crate) fn sweep_into<'a>(
        &self,
        line: Line,
        scratch: &'a mut Scratch,
        tracer: &mut impl Tracer<QueryEvent>,
    ) -> &'a [u32] {
        Matrix::from(self).along(line, scratch, tracer)
    }
}

impl Matrix<'_> {
    /// As [`K2Tree::link`].
    pub fn link(self, row: u32, column: u32, tracer: &mut impl Tracer<QueryEvent>) -> bool {
        Descent::run(self.tree, tracer, |descent| descent.link(self.number, row, column))
    }

    /// As [`K2Tree::successors`].
    pub fn successors(self, row: u32, tracer: &mut impl Tracer<QueryEvent>) -> Vec<u32> {
        self.listed(Line::Row(row), tracer)
    }

    /// As [`K2Tree::predecessors`].
    pub fn predecessors(self, column: u32, tracer: &mut impl Tracer<QueryEvent>) -> Vec<u32> {
        self.listed(Line::Column(column), tracer)
    }

    /// As [`K2Tree::range`].
    pub fn range(self, area: Area, tracer: &mut impl Tracer<QueryEvent>) -> Vec<(u32, u32)> {
        let (shape, mut cells) = (&self.tree.shape, Vec::new());
        Descent::run(self.tree, tracer, |descent| {
            let Some(wanted) = shape.clip(area) else { return };
            match descent.enter_matrix(self.number, wanted) {
                Below::Nothing => {}
                Below::Edges(edges) => cells.extend(edges.cells()),
                Below::Children(next) => descent.list(shape.root(), next, wanted, &mut cells),
            }
        });
        cells
    }

    /// As [`K2Tree::any_link`].
    pub fn any_link(self, area: Area, tracer: &mut impl Tracer<QueryEvent>) -> bool {
        let shape = &self.tree.shape;
        Descent::run(self.tree, tracer, |descent| {
            shape.clip(area).is_some_and(|wanted| {
                // Padding is empty, so a block that sticks out only into it counts as inside.
                let widen = |last| if last + 1 == shape.node_count { u32::MAX } else { last };
                let bounds =
                    Area { bottom: widen(wanted.bottom), right: widen(wanted.right), ..wanted };
                if self.tree.has_matrix_bits() {
                    descent.find_in(shape.root(), self.number.into(), wanted, bounds).is_break()
                } else {
                    descent.find(shape.root(), 0, wanted, bounds).is_break()
                }
            })
        })
    }

    fn listed(self, line: Line, tracer: &mut impl Tracer<QueryEvent>) -> Vec<u32> {
        let mut scratch = Scratch::new();
        self.along(line, &mut scratch, tracer);
        scratch.cells
    }

    /// The sweep knows neither colours nor matrices, so such a tree takes a line as a range.
    pub(super) fn along<'a>(
        self,
        line: Line,
        scratch: &'a mut Scratch,
        tracer: &mut impl Tracer<QueryEvent>,
    ) -> &'a [u32] {
        if self.tree.variant != Variant::TwoBit && !self.tree.has_matrix_bits() {
            return self.tree.sweep(line, scratch, tracer);
        }
        let place = |(row, column)| if matches!(line, Line::Row(_)) { column } else { row };
        scratch.cells.clear();
        scratch.cells.extend(self.range(line.area(), tracer).into_iter().map(place));
        &scratch.cells
    }
}

impl<T: Tracer<QueryEvent>> Descent<'_, T> {
    #[inline]
    pub(super) fn link(&mut self, matrix: u32, row: u32, column: u32) -> bool {
        let shape = &self.tree.shape;
        let Some(cell) = shape.clip(Area { top: row, bottom: row, left: column, right: column })
        else {
            return false;
        };
        let (mut parent, mut below) = (shape.root(), self.enter_matrix(matrix, cell));
        while let Below::Children(children) = below {
            let (block, place) = shape.child_holding(parent, row, column);
            (parent, below) = (block, self.enter(block, children + place, cell));
        }
        matches!(below, Below::Edges(_))
    }

    fn list(&mut self, parent: Block, children: u64, wanted: Area, found: &mut Vec<(u32, u32)>) {
        for (block, place) in self.tree.shape.children_meeting(parent, wanted) {
            let position = children + place;
            match self.enter(block, position, wanted) {
                Below::Nothing => continue,
                Below::Edges(edges) => edges.cells().for_each(|cell| found.push(cell)),
                Below::Children(next) => self.list(block, next, wanted, found),
            }
            self.leave(block, position);
        }
    }

    fn find(
        &mut self,
        parent: Block,
        children: u64,
        wanted: Area,
        bounds: Area,
    ) -> ControlFlow<()> {
        for (block, place) in self.tree.shape.children_meeting(parent, wanted) {
            self.find_in(block, children + place, wanted, bounds)?;
        }
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn find_in(
        &mut self,
        block: Block,
        position: u64,
        wanted: Area,
        bounds: Area,
    ) -> ControlFlow<()> {
        let below = if !self.read(block, position) {
            self.leaf(block, position, wanted)
        } else if block.side > 1 && bounds.contains(block.area()) {
            self.stop_inside(block, position);
            return ControlFlow::Break(());
        } else {
            self.open(block, position, wanted)
        };
        match below {
            Below::Nothing => {}
            Below::Edges(_) => return ControlFlow::Break(()),
            Below::Children(next) => {
                self.find(block, next, wanted, bounds)?;
                self.leave(block, position);
            }
        }
        ControlFlow::Continue(())
    }
}
