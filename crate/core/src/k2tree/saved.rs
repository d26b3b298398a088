//! A plain tree's part of a saved file. Loading checks all that a query relies on.

use std::ops::Range;

use super::{Area, Builder, K2Tree, Variant, Written, shape::Shape};
use crate::{
    bits::Bits,
    saved::{Damage, MOST_ARCS, Reader, Writer, ensure},
    trace::Silent,
};

/// A file names a variant by its place here.
const VARIANTS: [Variant; 3] = [Variant::Plain, Variant::Ones, Variant::TwoBit];

impl K2Tree {
    pub(crate) fn node_count(&self) -> usize {
        self.shape.node_count as usize
    }

    pub(crate) fn save(&self, out: &mut Writer) {
        let settings = [
            self.shape.k.into(),
            VARIANTS.iter().take_while(|&&variant| variant != self.variant).count() as u64,
            self.directory.step(),
            self.bits.len(),
        ];
        settings.into_iter().for_each(|number| out.number(number));
        out.bits(&self.bits);
        out.bits(&self.colours);
    }

    /// With the number of cells that it stores.
    pub(crate) fn load(input: &mut Reader, node_count: usize) -> Result<(Self, u64), Damage> {
        let k = input.number(2..=16)? as u32;
        let variant = VARIANTS[input.number(0..=2)? as usize];
        let builder =
            Builder::new(variant).k(k).rank_step(input.number(1..=u32::MAX.into())? as u32);
        let len = input.number(0..=u64::MAX)?;
        let (bits, shape) = (input.bits(len)?, Shape::new(node_count, k));
        let (mut level_starts, mut end, mut blocks) = (Vec::new(), 0, 1);
        for _ in 0..shape.height() {
            let level = end..end + blocks * shape.group_len();
            ensure(level.end <= len)?;
            level_starts.push(end);
            (end, blocks) = (level.end, bits.count_ones(level));
        }
        let t_len = level_starts[level_starts.len() - 1];
        ensure(end == len && builder.settings.check_size(t_len, len).is_ok())?;
        let colours = match variant {
            Variant::TwoBit => input.bits(t_len - bits.count_ones(0..t_len))?,
            _ => Bits::default(),
        };

        // Seen as a graph as large as the padded matrix, it shows any cell in the padding.
        let mut tree = Self::with_directory(
            Shape::new(shape.side(0) as usize, k),
            builder,
            Written { matrices: 1, bits, colours, level_starts },
            &mut Silent,
        );
        let mut cells = blocks;
        for (depth, level) in tree.levels() {
            let empty = if depth == 1 { 0 } else { tree.empty_groups(level.clone()) };
            ensure(variant == Variant::Ones || empty == 0)?;
            for (full, depth) in [(empty, depth - 1), (tree.black_leaves(level), depth)] {
                cells =
                    cells.saturating_add(full.saturating_mul(u64::from(shape.side(depth)).pow(2)));
            }
        }
        ensure(cells <= MOST_ARCS)?;
        let padding = [
            Area { top: shape.node_count, ..Area::ALL },
            Area { left: shape.node_count, ..Area::ALL },
        ];
        ensure(!padding.iter().any(|&area| tree.any_link(area, &mut Silent)))?;
        tree.shape = shape;
        Ok((tree, cells))
    }

    /// The groups with neither a 1 nor a black leaf.
    fn empty_groups(&self, level: Range<u64>) -> u64 {
        let len = self.shape.group_len();
        let groups = level.step_by(len as usize).map(|start| start..start + len);
        let is_empty = |group: &Range<u64>| {
            self.bits.count_ones(group.clone()) == 0 && self.black_leaves(group.clone()) == 0
        };
        groups.filter(is_empty).count() as u64
    }
}
