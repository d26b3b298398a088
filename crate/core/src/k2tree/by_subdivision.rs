//! Building as the definition reads: cut every block that holds an edge, level by level.

use std::ops::Range;

use super::{Block, BuildError, BuildEvent, Builder, K2Tree, Level, Settings, Variant, Written};
use crate::{bits::Bits, graph::Adjacency, trace::Tracer};

impl K2Tree {
    /// Builds from the top, reporting every cut and every bit. O(m log m · h) for m arcs and h
    /// levels; [`Self::by_sorting`] gives the same tree faster.
    pub fn by_subdivision(
        lists: &Adjacency,
        settings: Settings,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<Self, BuildError> {
        Builder::from(settings).by_subdivision(lists, tracer)
    }
}

/// A block, and where its cells are among those of all the matrices.
struct Part {
    matrix: u32,
    block: Block,
    cells: Range<usize>,
}

impl Part {
    fn is_full(&self) -> bool {
        self.cells.len() as u64 == self.block.cell_count()
    }
}

struct Subdivision<'a, T> {
    variant: Variant,
    written: Written,
    /// The blocks that got a 1 on this level.
    waiting: Vec<Part>,
    /// The matrix that was last reported.
    matrix: Option<u32>,
    tracer: &'a mut T,
}

impl<T: Tracer<BuildEvent>> Subdivision<'_, T> {
    fn turn_to(&mut self, matrix: u32) {
        if self.written.matrices > 1 && self.matrix.replace(matrix) != Some(matrix) {
            self.tracer.step(|| BuildEvent::Matrix { matrix });
        }
    }

    fn write_bit(&mut self, part: Part) {
        let Written { bits, colours, .. } = &mut self.written;
        let (block, cells, position) = (part.block, part.cells.len(), bits.len());
        if self.variant == Variant::TwoBit && block.side > 1 && (cells == 0 || part.is_full()) {
            let (index, is_black) = (colours.len(), cells > 0);
            bits.push_zeros(1);
            colours.push_field(1, is_black.into());
            return self.tracer.step(|| BuildEvent::Leaf { block, position, index, is_black });
        }
        bits.push_field(1, (cells > 0).into());
        self.tracer.step(|| BuildEvent::Bit { block, cells, position });
        if cells > 0 {
            self.waiting.push(part);
        }
    }
}

pub(super) fn build(
    builder: Builder,
    matrices: &[&Adjacency],
    tracer: &mut impl Tracer<BuildEvent>,
) -> Result<K2Tree, BuildError> {
    let (shape, variant) = (builder.shape_of(matrices)?, builder.variant);
    tracer.milestone(|| BuildEvent::Pad { side: shape.side(0), height: shape.height() });

    let (mut cells, mut roots) = (Vec::<(u32, u32)>::new(), Vec::new());
    for (matrix, lists) in (0..).zip(matrices) {
        let first = cells.len();
        cells.extend(lists.arcs());
        roots.push(Part { matrix, block: shape.root(), cells: first..cells.len() });
    }
    let written = Written {
        matrices: matrices.len() as u32,
        bits: Bits::default(),
        colours: Bits::default(),
        level_starts: Vec::new(),
    };
    let mut state = Subdivision { variant, written, waiting: roots, matrix: None, tracer };

    for depth in usize::from(matrices.len() == 1)..=shape.height() {
        let (start, colours) = (state.written.bits.len(), state.written.colours.len());
        let most = start + colours + state.waiting.len() as u64 * shape.group_len();
        builder.settings.check_size(start, most)?;
        state.written.level_starts.push(start);
        state.matrix = None;

        for part in std::mem::take(&mut state.waiting) {
            state.turn_to(part.matrix);
            if depth == 0 {
                state.write_bit(part);
                continue;
            }
            let (block, children) = (part.block, state.written.bits.len());
            if variant == Variant::Ones && start > 0 && part.is_full() {
                state.written.bits.push_zeros(shape.group_len());
                state.tracer.step(|| BuildEvent::Full { block, children });
                continue;
            }
            let Part { matrix, cells: span, .. } = part;
            state.tracer.step(|| BuildEvent::Cut { block, cells: span.len(), children });

            let place_of = |&(row, column): &_| shape.child_holding(block, row, column).1;
            cells[span.clone()].sort_unstable_by_key(place_of);
            let mut next = span.start;
            for place in 0..shape.group_len() {
                let held = cells[next..span.end].partition_point(|cell| place_of(cell) == place);
                let block = shape.nth_child(block, place);
                state.write_bit(Part { matrix, block, cells: next..next + held });
                next += held;
            }
        }
        let Written { bits, colours: all, .. } = &state.written;
        state.tracer.milestone(|| {
            let black = all.count_ones(colours..all.len());
            let level = Level::measure(bits, start..bits.len(), depth, &shape, variant, black);
            BuildEvent::Level { level }
        });
    }
    Ok(K2Tree::with_directory(shape, builder, state.written, state.tracer))
}
