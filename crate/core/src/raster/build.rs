//! Lowest and highest values are found from the cells up, and written from the root down.

use super::{BuildEvent, Grid, Level, Node, Raster, StoredLevel, places::places_of, width_of};
use crate::{
    bits::Bits,
    k2tree::{Area, Block, BuildError, Directory, MAX_TREE_BITS, Settings, Shape},
    trace::Tracer,
};

/// The lowest and highest place in each block of one size that is not all padding.
struct Spans {
    rows: usize,
    columns: usize,
    /// Empty for cells, whose lowest is their highest.
    lowest: Vec<u32>,
    highest: Vec<u32>,
}

impl Spans {
    fn lowest(&self) -> &[u32] {
        if self.lowest.is_empty() { &self.highest } else { &self.lowest }
    }

    /// Those of the blocks that are k times as wide.
    fn coarser(&self, k: usize) -> Self {
        let (rows, columns) = (self.rows.div_ceil(k), self.columns.div_ceil(k));
        let (mut lowest, mut highest) = (vec![u32::MAX; rows * columns], vec![0; rows * columns]);
        for row in 0..self.rows {
            let (from, to) = (row * self.columns..(row + 1) * self.columns, row / k * columns);
            fold_row(&self.lowest()[from.clone()], k, &mut lowest[to..], u32::min);
            fold_row(&self.highest[from], k, &mut highest[to..], u32::max);
        }
        Self { rows, columns, lowest, highest }
    }

    /// Visits the k² children of a block that is one size up, in order.
    #[inline(always)]
    fn for_each_child(&self, parent: Cut, k: u32, mut visit: impl FnMut(Cut)) {
        let lowest = self.lowest();
        for row in parent.row * k..(parent.row + 1) * k {
            for column in parent.column * k..(parent.column + 1) * k {
                let is_real = (row as usize) < self.rows && (column as usize) < self.columns;
                let (lowest, highest) = if is_real {
                    let at = row as usize * self.columns + column as usize;
                    (lowest[at], self.highest[at])
                } else {
                    (parent.highest, parent.highest)
                };
                visit(Cut { row, column, lowest, highest });
            }
        }
    }
}

#[inline(never)]
fn fold_row(row: &[u32], k: usize, into: &mut [u32], fold: impl Fn(u32, u32) -> u32) {
    for (parts, kept) in row.chunks(k).zip(into) {
        *kept = parts.iter().copied().fold(*kept, &fold);
    }
}

/// A block, by its row and column among those of its size.
#[derive(Clone, Copy)]
struct Cut {
    row: u32,
    column: u32,
    lowest: u32,
    highest: u32,
}

impl Raster {
    /// Builds in time linear in the cells, once their distinct values are sorted. k is from 2 to 16.
    pub fn new(
        grid: &Grid,
        k: u32,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<Self, BuildError> {
        let settings = Settings { k, ..Settings::default() };
        settings.check(0)?;
        let (rows, columns) = (grid.rows(), grid.columns());
        let shape = Shape::new(rows.max(columns), k);
        let (values, places) = places_of(grid.cells());
        let mut pyramid = vec![Spans { rows, columns, lowest: Vec::new(), highest: places }];
        for finer in 0..shape.height() - 1 {
            pyramid.push(pyramid[finer].coarser(k as usize));
        }

        let mut raster = Self {
            shape,
            area: Area { top: 0, bottom: rows as u32 - 1, left: 0, right: columns as u32 - 1 },
            values,
            t: Bits::default(),
            directory: Directory::new(&Bits::default(), 0, settings.rank_step),
            max: Bits::default(),
            min: Bits::default(),
            levels: Vec::new(),
        };
        let root = raster.root();
        tracer.milestone(|| BuildEvent::Measured { root });
        let whole = Cut { row: 0, column: 0, lowest: 0, highest: root.highest };
        let mut parents = Vec::from_iter((root.highest > 0).then_some(whole));
        while let Some(spans) = pyramid.pop().filter(|_| !parents.is_empty()) {
            parents = raster.add_level(&parents, &spans, tracer)?;
        }
        raster.directory = Directory::new(&raster.t, raster.t.len(), settings.rank_step);
        Ok(raster)
    }

    /// Writes the children of `parents`, and gives those that are cut in turn.
    fn add_level(
        &mut self,
        parents: &[Cut],
        spans: &Spans,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<Vec<Cut>, BuildError> {
        let (k, depth) = (self.shape.k, self.levels.len() + 1);
        let (side, blocks) =
            (self.shape.side(depth), parents.len() as u64 * self.shape.group_len());
        let (mut largest_max, mut largest_min, mut cut) = (0, 0, 0);
        for &parent in parents {
            spans.for_each_child(parent, k, |Cut { lowest, highest, .. }| {
                largest_max = largest_max.max(parent.highest - highest);
                if lowest < highest {
                    (largest_min, cut) = (largest_min.max(lowest - parent.lowest), cut + 1);
                }
            });
        }
        let (start, max_width, min_width) =
            (self.t.len(), width_of(largest_max), width_of(largest_min));
        let level = Level { depth, side, start, blocks, cut, max_width, min_width };
        let (max_start, min_start) = (self.max.len(), self.min.len());
        let (max_len, min_len) = (blocks * u64::from(max_width), cut * u64::from(min_width));
        if self.size().total + blocks + max_len + min_len > MAX_TREE_BITS {
            return Err(BuildError::TooLarge);
        }
        let ones_before = self.levels.last().map_or(0, |above| above.ones_before + above.level.cut);
        self.levels.push(StoredLevel { level, ones_before, max_start, min_start });
        self.t.push_zeros(if side > 1 { blocks } else { 0 });
        self.max.push_zeros(max_len);
        self.min.push_zeros(min_len);

        let (mut next, mut index) = (Vec::with_capacity(cut as usize), 0);
        for &parent in parents {
            spans.for_each_child(parent, k, |child| {
                let Cut { row, column, lowest, highest } = child;
                let max = parent.highest - highest;
                let min = (lowest < highest).then(|| lowest - parent.lowest);
                set_number(&mut self.max, max_start, max_width, index, max);
                if let Some(min) = min {
                    self.t.set(start + index);
                    set_number(&mut self.min, min_start, min_width, next.len() as u64, min);
                    next.push(child);
                }
                tracer.step(|| {
                    let block = Block { depth, row: row * side, column: column * side, side };
                    let position = Some(start + index);
                    BuildEvent::Write { node: Node { block, position, lowest, highest, max, min } }
                });
                index += 1;
            });
        }
        tracer.milestone(|| BuildEvent::Level { level });
        Ok(next)
    }
}

#[inline(always)]
fn set_number(bits: &mut Bits, start: u64, width: u32, index: u64, number: u32) {
    if width > 0 {
        bits.set_field(start + index * u64::from(width), width.into(), number.into());
    }
}
