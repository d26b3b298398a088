//! One row or one column, a whole level at a time, in a tree of one matrix that has no colours.
//!
//! The groups of a level do not depend on one another, so the processor works on several at once,
//! and each is read as a word, not bit by bit. A listener is told of the same groups depth first,
//! which is the order in which a person can follow them.

use super::{
    Area, Block, K2Tree, QueryEvent,
    descent::{Below, Descent},
};
use crate::{
    bits::{bits_from, ones_through},
    trace::Tracer,
};

/// Enough for most rows of a sparse graph, so that the buffers seldom grow.
const FIRST_CAPACITY: usize = 128;

#[derive(Clone, Copy)]
pub(crate) enum Line {
    Row(u32),
    Column(u32),
}

/// A block that is not empty and meets the line.
#[derive(Clone, Copy, Debug, Default)]
struct Visit {
    /// The number of its group of children: the rank of its 1. The parts of a full block have no
    /// bits, and keep its group of zeros.
    group: u32,
    /// Where it starts along the line.
    origin: u32,
}

/// The buffers with which a tree lists rows as [`Successors`](crate::graph::Successors).
#[derive(Clone, Debug)]
pub struct Scratch {
    visits: Vec<Visit>,
    next: Vec<Visit>,
    pub(super) cells: Vec<u32>,
}

impl Scratch {
    pub(super) fn new() -> Self {
        let [visits, next] = [(); 2].map(|()| vec![Visit::default(); FIRST_CAPACITY]);
        Self { visits, next, cells: Vec::new() }
    }
}

/// How the line crosses every group of one level.
#[derive(Clone, Copy)]
struct Crossing {
    /// The place in a group of the first child on the line, and the distance to the next.
    first: u32,
    stride: u32,
    /// The side of a child.
    side: u32,
}

impl Line {
    pub(super) fn area(self) -> Area {
        match self {
            Self::Row(row) => Area { top: row, bottom: row, left: 0, right: u32::MAX },
            Self::Column(at) => Area { top: 0, bottom: u32::MAX, left: at, right: at },
        }
    }

    #[inline(always)]
    fn crossing(self, k: u32, side: u32) -> Crossing {
        let digit = |at: u32| if k == 2 { u32::from(at & side != 0) } else { at / side % k };
        match self {
            Self::Row(row) => Crossing { first: digit(row) * k, stride: 1, side },
            Self::Column(column) => Crossing { first: digit(column), stride: k, side },
        }
    }

    fn origin_of(self, block: Block) -> u32 {
        if matches!(self, Self::Row(_)) { block.column } else { block.row }
    }
}

impl K2Tree {
    /// Where the line holds an edge, rising.
    pub(super) fn sweep<'a, T: Tracer<QueryEvent>>(
        &self,
        line: Line,
        scratch: &'a mut Scratch,
        tracer: &mut T,
    ) -> &'a [u32] {
        scratch.cells.clear();
        Descent::run(self, tracer, |descent| {
            let Some(wanted) = self.shape.clip(line.area()) else { return };
            let mut levels = Vec::new();
            self.levels_along(line, scratch, |visits| {
                if T::LISTENS {
                    levels.push(visits.to_vec());
                }
            });
            if T::LISTENS {
                descent.report(self.shape.root(), line, wanted, &levels);
            }
        });
        &scratch.cells
    }

    /// Shows `observe` the visits of each level from the root down, and adds the cells to `scratch`.
    fn levels_along(&self, line: Line, scratch: &mut Scratch, mut observe: impl FnMut(&[Visit])) {
        let (k, height) = (self.shape.k, self.shape.height());
        let Scratch { visits, next, cells } = scratch;
        let (mut visits, mut next) = (visits, next);
        visits[0] = Visit::default();
        let mut count = 1;
        if self.bits.count_ones(0..self.shape.group_len()) == 0 {
            return observe(&visits[..count]);
        }
        for depth in 1..=height {
            if next.len() < count * k as usize {
                next.resize(2 * count * k as usize, Visit::default());
            }
            let (level, crossing) = (&visits[..count], line.crossing(k, self.shape.side(depth)));
            observe(level);
            count = match (k, line) {
                (2, Line::Row(_)) => self.split_in_two::<1>(level, crossing, depth == height, next),
                (2, _) => self.split_in_two::<2>(level, crossing, depth == height, next),
                _ => self.split(level, crossing, depth == height, next),
            };
            std::mem::swap(&mut visits, &mut next);
        }
        cells.extend(visits[..count].iter().map(|cell| cell.origin));
    }

    /// Writes the children of `visits` that lie on the line and are 1, and counts them.
    fn split(&self, visits: &[Visit], on: Crossing, is_last: bool, next: &mut [Visit]) -> usize {
        let (k, group_len) = (self.shape.k, self.shape.group_len());
        let mut on_line = [0_u64; 4];
        for place in (0..k).map(|child| on.first + child * on.stride) {
            on_line[place as usize / 64] |= 1 << (place % 64);
        }
        let mut count = 0;
        let mut push = |visit| {
            next[count] = visit;
            count += 1;
        };
        for &Visit { group, origin } in visits {
            let start = u64::from(group) * group_len;
            if self.is_full(start) {
                (0..k).for_each(|child| push(Visit { group, origin: origin + child * on.side }));
                continue;
            }
            for (offset, mask) in (0..group_len).step_by(64).zip(on_line) {
                let word = self.bits.field(start + offset, (group_len - offset).min(64));
                let mut hits = word & mask;
                while hits != 0 {
                    let place = offset as u32 + hits.trailing_zeros();
                    let group = if is_last { 0 } else { self.rank(start + u64::from(place)) };
                    let child = (place - on.first) / on.stride;
                    push(Visit { group, origin: origin + child * on.side });
                    hits &= hits - 1;
                }
            }
        }
        count
    }

    /// [`Self::split`] for k = 2, with a loop of its own for each way to find a rank.
    #[inline(never)]
    fn split_in_two<const STRIDE: u32>(
        &self,
        visits: &[Visit],
        on: Crossing,
        is_last: bool,
        next: &mut [Visit],
    ) -> usize {
        let quads = self.bits.quads();
        let read = |group: u32| bits_from(&quads[group as usize / 64], group << 2) & 0b1111;
        let place = |group: u32| group << 2 | on.first & 3;
        match self.directory.by_quad() {
            _ if is_last => halve::<STRIDE>(visits, on, next, read, |_| 0),
            Some(counts) => halve::<STRIDE>(visits, on, next, read, |group| {
                let quad = group as usize / 64;
                counts[quad] + ones_through(&quads[quad], place(group))
            }),
            None => halve::<STRIDE>(visits, on, next, read, |group| {
                self.rank(4 * u64::from(group) + u64::from(on.first))
            }),
        }
    }

    #[inline(always)]
    fn rank(&self, position: u64) -> u32 {
        self.directory.rank(&self.bits, position).total() as u32
    }
}

/// Both children are always written, and a 0 is written over by whatever comes next, so that no
/// branch depends on the bits. `rank` counts up to a group's first child on the line.
#[inline(always)]
fn halve<const STRIDE: u32>(
    visits: &[Visit],
    on: Crossing,
    next: &mut [Visit],
    read: impl Fn(u32) -> u32,
    rank: impl Fn(u32) -> u32,
) -> usize {
    let mut count = 0;
    for &Visit { group, origin } in visits {
        let (bits, groups) = match read(group) {
            0 => (0b1111, [group; 2]),
            four => {
                let (bits, rank) = (four >> on.first, rank(group));
                (bits, [rank, rank + (bits >> 1 & (STRIDE - 1)) + 1])
            }
        };
        let (pair, has_first) = (&mut next[count..count + 2], (bits & 1) as usize);
        pair[0] = Visit { group: groups[0], origin };
        pair[has_first] = Visit { group: groups[1], origin: origin + on.side };
        count += has_first + (bits >> STRIDE & 1) as usize;
    }
    count
}

impl<T: Tracer<QueryEvent>> Descent<'_, T> {
    /// Tells of the group that the sweep visited for `parent`, and of those below it.
    fn report(&mut self, parent: Block, line: Line, wanted: Area, levels: &[Vec<Visit>]) {
        let visits = &levels[parent.depth];
        let visit = visits[visits.partition_point(|it| it.origin < line.origin_of(parent))];
        let children = u64::from(visit.group) * self.tree.shape.group_len();
        for (block, place) in self.tree.shape.children_meeting(parent, wanted) {
            let position = children + place;
            if self.read(block, position) {
                if let Below::Children(_) = self.open(block, position, wanted) {
                    self.report(block, line, wanted, levels);
                }
                self.leave(block, position);
            }
        }
    }
}
