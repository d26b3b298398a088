//! Building from cells sorted in Z-order. A cell shares the top of its path with the cell before
//! it, and adds one group to each level below the point where they part.

use super::{
    BuildError, BuildEvent, Builder, K2Tree, Level, Settings, Variant, Written, shape::Shape,
    z_order,
};
use crate::{bits::Bits, graph::Adjacency, trace::Tracer};

/// More than the 25 levels of the tallest tree; a power of two, so that indexes need no check.
const LEVELS: usize = 32;

impl K2Tree {
    /// Builds in time linear in the arcs and the tree, with 8 to 16 bytes of working memory for
    /// each arc and 8 for each node. It reports whole levels only.
    pub fn by_sorting(
        lists: &Adjacency,
        settings: Settings,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<Self, BuildError> {
        Builder::from(settings).by_sorting(lists, tracer)
    }
}

pub(super) fn build(
    builder: Builder,
    matrices: &[&Adjacency],
    tracer: &mut impl Tracer<BuildEvent>,
) -> Result<K2Tree, BuildError> {
    let shape = builder.shape_of(matrices)?;
    tracer.milestone(|| BuildEvent::Pad { side: shape.side(0), height: shape.height() });

    let (written, black) = write(builder, matrices, &shape)?;
    let Written { bits, level_starts: starts, .. } = &written;
    for (at, &start) in starts.iter().enumerate() {
        tracer.milestone(|| {
            let span = start..starts.get(at + 1).copied().unwrap_or(bits.len());
            let black = if span.end <= black.len() { black.count_ones(span.clone()) } else { 0 };
            let depth = shape.height() + 1 + at - starts.len();
            let level = Level::measure(bits, span, depth, &shape, builder.variant, black);
            BuildEvent::Level { level }
        });
    }
    Ok(K2Tree::with_directory(shape, builder, written, tracer))
}

/// With the tree, where its black leaves are in T.
fn write(
    Builder { settings, variant }: Builder,
    matrices: &[&Adjacency],
    shape: &Shape,
) -> Result<(Written, Bits), BuildError> {
    let has_bit = matrices.len() > 1;
    let paths_of =
        |lists| Paths { keys: z_order::sorted_keys(lists, shape), shape, variant, has_bit };
    let all: Vec<_> = matrices.iter().copied().map(paths_of).collect();

    // Each level holds the part of the first matrix, then that of the second, and so on.
    let mut parts: Vec<_> = all.iter().map(Paths::level_lens).collect();
    let mut level_starts = if has_bit { vec![0] } else { Vec::new() };
    let mut end = if has_bit { all.len() as u64 } else { 0 };
    for level in 0..shape.height() {
        level_starts.push(end);
        for part in &mut parts {
            end += std::mem::replace(&mut part[level], end);
        }
    }
    let t_len = level_starts[level_starts.len() - 1];
    let black_len = if variant == Variant::TwoBit { t_len } else { 0 };
    settings.check_size(t_len, end + black_len)?;

    let [mut bits, mut black, mut colours] = [(); 3].map(|()| Bits::default());
    bits.push_zeros(end);
    black.push_zeros(black_len);
    for (number, (paths, starts)) in (0..).zip(all.iter().zip(parts)) {
        paths.write(number, starts, &mut bits, &mut black);
    }
    colours.push_zeros(black_len - bits.count_ones(0..black_len));
    let (mut counted, mut ones) = (0, 0);
    for position in black.ones_from(0) {
        ones += bits.count_ones(counted..position);
        colours.set(position - ones);
        counted = position;
    }
    Ok((Written { matrices: all.len() as u32, bits, colours, level_starts }, black))
}

/// The sorted cells as paths from the root. Levels count from 0 here.
struct Paths<'a> {
    keys: Vec<u64>,
    shape: &'a Shape,
    variant: Variant,
    /// The matrix has a bit of its own, so it may be a leaf itself.
    has_bit: bool,
}

/// The part of a cell's path that no earlier cell has.
struct Branch {
    key: u64,
    /// The level at which it leaves the path before it, within a group that is already there.
    fork: usize,
    /// The level after its last bit. Short of the height, it ends in a full block.
    end: usize,
}

impl Paths<'_> {
    /// Whether the whole matrix is empty, or full and stored as such.
    fn is_leaf(&self) -> bool {
        let is_full = self.keys.len() as u64 == self.shape.root().cell_count();
        self.has_bit && (self.keys.is_empty() || is_full && self.variant != Variant::Plain)
    }

    /// The bits that the matrix has on each level below its own.
    fn level_lens(&self) -> [u64; LEVELS] {
        let (mut lens, group_len) = ([0; LEVELS], self.shape.group_len());
        if self.is_leaf() {
            lens[0] = group_len * u64::from(self.variant == Variant::Ones && !self.keys.is_empty());
            return lens;
        }
        let (mut forks, mut full) = ([0_u64; LEVELS], [0_u64; LEVELS]);
        self.for_each_branch(|branch| {
            forks[branch.fork % LEVELS] += 1;
            if self.variant != Variant::Plain {
                full[branch.end % LEVELS] += 1;
            }
        });
        // A level has one group for each block above it that holds a cell. Those of full blocks
        // lead no further, and with two bits for a leaf they are not written.
        let (mut groups, mut blocks) = (1, 0);
        for level in 0..self.shape.height() {
            let unwritten = if self.variant == Variant::TwoBit { full[level] } else { 0 };
            lens[level] = (groups - unwritten) * group_len;
            blocks = blocks + forks[level] - full[level];
            groups = blocks;
        }
        lens
    }

    /// `groups` are where the matrix's part of each level starts.
    fn write(&self, number: u64, mut groups: [u64; LEVELS], bits: &mut Bits, black: &mut Bits) {
        let is_two_bit = self.variant == Variant::TwoBit;
        if self.has_bit && !self.keys.is_empty() {
            if is_two_bit && self.is_leaf() { black.set(number) } else { bits.set(number) }
        }
        if self.is_leaf() {
            return;
        }
        let (height, group_len) = (self.shape.height(), self.shape.group_len());
        let width = z_order::digit_width(self.shape);
        // From here on, the start of each level's latest group; only the top one is there at first.
        for start in &mut groups[1..height] {
            *start -= group_len;
        }
        self.for_each_branch(|Branch { key, fork, end }| {
            let place = |shift: u32| key >> shift & ((1 << width) - 1);
            let ones_end = end - usize::from(is_two_bit && end < height);
            let mut shift = (height - fork) as u32 * width;
            for level in fork..ones_end {
                shift -= width;
                bits.set(groups[level % LEVELS] + place(shift));
                groups[(level + 1) % LEVELS] += group_len;
            }
            if ones_end < end {
                black.set(groups[ones_end % LEVELS] + place(shift - width));
            }
        });
    }

    #[inline(always)]
    fn for_each_branch(&self, mut visit: impl FnMut(Branch)) {
        let (height, width) = (self.shape.height(), z_order::digit_width(self.shape));
        let level_of_bit: [u8; 64] =
            std::array::from_fn(|bit| (height - 1).saturating_sub(bit / width as usize) as u8);
        let mut previous = self.keys.first().map_or(0, |first| !first);
        let mut at = 0;
        while let Some(&key) = self.keys.get(at) {
            let fork = usize::from(level_of_bit[((key ^ previous) | 1).ilog2() as usize]);
            let (end, cells) = if self.variant != Variant::Plain {
                self.full_block_from(at, fork, width)
            } else {
                (height, 1)
            };
            visit(Branch { key, fork, end });
            (previous, at) = (key, at + cells);
        }
    }

    /// The depth and cell count of the largest full block below `fork` that starts with key `at`.
    /// A block of s cells is full exactly if the key s − 1 places on still lies in it.
    #[inline]
    fn full_block_from(&self, at: usize, fork: usize, width: u32) -> (usize, usize) {
        let (mut depth, mut cells, mut shift) = (self.shape.height(), 1, 0);
        while depth > fork + 1 {
            let larger = cells as u64 * self.shape.group_len();
            shift += width;
            let last =
                usize::try_from(at as u64 + larger - 1).ok().and_then(|at| self.keys.get(at));
            if last.is_none_or(|last| last >> shift != self.keys[at] >> shift) {
                break;
            }
            (depth, cells) = (depth - 1, larger as usize);
        }
        (depth, cells)
    }
}
