//! The moves that every query is made of. Each does its work and reports it.

use super::{Area, Block, Cost, K2Tree, QueryEvent, Variant};
use crate::trace::Tracer;

/// Past a trace's budget, one coarse step is reported for each block at this depth or above.
const SUMMARY_DEPTH: usize = 2;

pub(super) struct Descent<'a, T> {
    pub tree: &'a K2Tree,
    tracer: &'a mut T,
    cost: Cost,
}

/// What lies below a bit.
pub(super) enum Below {
    /// The block is empty.
    Nothing,
    /// Every cell of this area is an edge.
    Edges(Area),
    /// The block is mixed, and its children start here.
    Children(u64),
}

impl<'a, T: Tracer<QueryEvent>> Descent<'a, T> {
    /// Runs a query and reports its end.
    #[inline]
    pub fn run<R>(tree: &'a K2Tree, tracer: &'a mut T, query: impl FnOnce(&mut Self) -> R) -> R {
        let mut descent = Self { tree, tracer, cost: Cost::default() };
        let answer = query(&mut descent);
        descent.tracer.milestone(|| QueryEvent::Done { cost: descent.cost });
        answer
    }

    #[inline(always)]
    pub fn read(&mut self, block: Block, position: u64) -> bool {
        let bit = self.tree.bits.get(position);
        self.count(|cost| cost.reads += 1);
        self.tracer.step(|| QueryEvent::Read { block, position, bit });
        bit
    }

    /// Looks below the 1 at `position`, whose block meets `wanted`.
    #[inline(always)]
    pub fn open(&mut self, block: Block, position: u64, wanted: Area) -> Below {
        if block.side == 1 {
            self.count(|cost| cost.found += 1);
            return Below::Edges(block.area());
        }
        let rank = self.tree.directory.rank(&self.tree.bits, position);
        let children = self.tree.group_start(rank.total());
        self.count(|cost| {
            cost.ranks += 1;
            cost.scanned += position + 1 - rank.from;
        });
        self.tracer.step(|| QueryEvent::Descend { block, position, rank, children });
        if !self.tree.is_full(children) {
            return Below::Children(children);
        }
        let area = block.area().overlap(wanted).expect("only blocks that meet it are opened");
        self.count(|cost| cost.found += area.cell_count());
        self.tracer.step(|| QueryEvent::Full { block, children, area });
        Below::Edges(area)
    }

    /// Looks at the 0 at `position`, whose block meets `wanted`.
    #[inline(always)]
    pub fn leaf(&mut self, block: Block, position: u64, wanted: Area) -> Below {
        if self.tree.variant != Variant::TwoBit || block.side == 1 {
            return Below::Nothing;
        }
        self.colour(block, position, wanted).map_or(Below::Nothing, Below::Edges)
    }

    /// The edges, if the leaf is black. It is kept out of the loops of the other variants.
    #[cold]
    #[inline(never)]
    fn colour(&mut self, block: Block, position: u64, wanted: Area) -> Option<Area> {
        let rank = self.tree.directory.rank(&self.tree.bits, position);
        let index = position - rank.total();
        let area = block.area().overlap(wanted).filter(|_| self.tree.colours.get(index));
        self.count(|cost| {
            cost.reads += 1;
            cost.ranks += 1;
            cost.scanned += position + 1 - rank.from;
            cost.found += area.map_or(0, Area::cell_count);
        });
        self.tracer.step(|| QueryEvent::Colour { block, position, rank, index, area });
        area
    }

    /// Reads a block's bit and looks below it.
    #[inline(always)]
    pub fn enter(&mut self, block: Block, position: u64, wanted: Area) -> Below {
        if self.read(block, position) {
            self.open(block, position, wanted)
        } else {
            self.leaf(block, position, wanted)
        }
    }

    /// A matrix on its own has no bit, and is always cut.
    #[inline(always)]
    pub fn enter_matrix(&mut self, number: u32, wanted: Area) -> Below {
        if self.tree.has_matrix_bits() {
            self.enter(self.tree.shape.root(), number.into(), wanted)
        } else {
            Below::Children(0)
        }
    }

    pub fn turn_to(&mut self, matrix: u32) {
        self.tracer.step(|| QueryEvent::Matrix { matrix });
    }

    #[inline(always)]
    pub fn stop_inside(&mut self, block: Block, position: u64) {
        self.tracer.milestone(|| QueryEvent::Inside { block, position });
    }

    #[inline(always)]
    pub fn leave(&mut self, block: Block, position: u64) {
        if T::LISTENS && block.depth <= SUMMARY_DEPTH {
            self.tracer.summary(|| QueryEvent::Searched { block, position, cost: self.cost });
        }
    }

    #[inline(always)]
    fn count(&mut self, add: impl FnOnce(&mut Cost)) {
        if T::LISTENS {
            add(&mut self.cost);
        }
    }
}
