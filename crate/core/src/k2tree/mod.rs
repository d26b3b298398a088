//! The k²-tree of Brisaboa, Ladra and Navarro (2009), with the compression of ones of
//! de Bernardo, Álvarez-García, Brisaboa, Navarro and Pedreira (2013).
//!
//! The adjacency matrix is padded to side kʰ and cut into k×k blocks. A block is 1 if it holds an
//! edge, and is then cut again. The bits are written level by level: the last level is **L**, the
//! others are **T**. The children of the 1 at position x start at rank₁(T, x) · k² in T followed
//! by L, so the tree needs no pointers.
//!
//! ```text
//! 0 1 | 1 0
//! 0 0 | 0 0      T = 1110
//! ----+----      L = 0100 1000 0101
//! 0 1 | 0 0
//! 0 1 | 0 0
//! ```
//!
//! ```
//! use graphfold::{graph::Adjacency, k2tree::{K2Tree, Settings}, trace::Silent};
//!
//! let lists = Adjacency::from_arcs(4, [(0, 1), (0, 2), (2, 1), (3, 1)].into_iter());
//! let tree = K2Tree::by_sorting(&lists, Settings::default(), &mut Silent)?;
//! assert!(tree.t().eq([true, true, true, false]));
//! assert_eq!(tree.predecessors(1, &mut Silent), [0, 2, 3]);
//! # Ok::<(), graphfold::k2tree::BuildError>(())
//! ```
//!
//! There are two ways to build the same bits. [`K2Tree::by_subdivision`] follows the definition and
//! reports every bit; [`K2Tree::by_sorting`] is the fast one, and the one that benchmarks time.
//!
//! [`CompactTree`] answers the same queries from about half the bits, by storing repeated blocks once.
//!
//! With [`Settings::ones`], a block full of ones is a 1 whose k² children are all 0. The root is
//! never stored that way, because an all-zero first group means an empty graph. A [`Builder`] makes
//! the other [`Variant`], with two bits for a leaf, and the [`MultiTree`] of several matrices.
//! [`raster`](crate::raster) has the tree for cells with values.

mod builder;
mod by_sorting;
mod by_subdivision;
mod compact;
mod density;
mod descent;
mod event;
mod inspect;
mod multi;
mod query;
mod rank;
mod saved;
mod settings;
mod shape;
mod successors;
mod sweep;
mod variant;
mod z_order;

pub use builder::Builder;
pub use compact::{CompactScratch, CompactSettings, CompactTree};
pub use density::Density;
pub use event::{BuildEvent, Cost, Level, QueryEvent};
pub use inspect::TreeBit;
pub use multi::MultiTree;
pub use query::Matrix;
pub use rank::Rank;
pub use settings::{BuildError, Settings};
pub use shape::{Area, Block};
pub use sweep::Scratch;
pub use variant::{Variant, VariantSizes};

use std::ops::Range;

use serde::Serialize;

use crate::{bits::Bits, trace::Tracer};
pub(crate) use rank::Directory;
pub(crate) use settings::MAX_TREE_BITS;
pub(crate) use shape::Shape;
pub(crate) use sweep::Line;

/// An adjacency matrix stored as a tree of bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct K2Tree {
    shape: Shape,
    variant: Variant,
    /// More than one only inside a [`MultiTree`]. Each then has a bit at the start of T.
    matrices: u32,
    /// T followed by L.
    bits: Bits,
    /// C: for each 0 of T, whether its block is full. Empty unless leaves take two bits.
    colours: Bits,
    /// Where each level's bits start, from the root's children down.
    level_starts: Vec<u64>,
    directory: Directory,
}

/// The bits that a [`K2Tree`] takes, but for those of [`K2Tree::c`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TreeSize {
    /// All levels but the last.
    pub t: u64,
    /// The last level.
    pub l: u64,
    /// The rank directory, at 32 bits an entry.
    pub directory: u64,
}

impl K2Tree {
    /// The bits of every level but the last.
    pub fn t(&self) -> impl Iterator<Item = bool> {
        (0..self.t_len()).map(|position| self.bits.get(position))
    }

    /// The bits of the last level.
    pub fn l(&self) -> impl Iterator<Item = bool> {
        (self.t_len()..self.bits.len()).map(|position| self.bits.get(position))
    }

    /// With two bits for a leaf, the colour of each 0 of T: whether its block is full. Else nothing.
    pub fn c(&self) -> impl Iterator<Item = bool> {
        (0..self.c_len()).map(|index| self.colours.get(index))
    }

    /// The number of bits in [`Self::c`].
    pub fn c_len(&self) -> u64 {
        self.colours.len()
    }

    /// How it stores a block full of ones.
    pub fn variant(&self) -> Variant {
        self.variant
    }

    /// The space that T, L and the directory take.
    pub fn size(&self) -> TreeSize {
        TreeSize {
            t: self.t_len(),
            l: self.bits.len() - self.t_len(),
            directory: 32 * self.directory.len() as u64,
        }
    }

    /// The last step of both ways to build.
    fn with_directory(
        shape: Shape,
        builder: Builder,
        written: Written,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Self {
        let Written { matrices, bits, colours, level_starts } = written;
        let t_len = level_starts[level_starts.len() - 1];
        let directory = Directory::new(&bits, t_len, builder.settings.rank_step);
        tracer.milestone(|| BuildEvent::Directory { entries: directory.len() });
        Self { shape, variant: builder.variant, matrices, bits, colours, level_starts, directory }
    }

    fn t_len(&self) -> u64 {
        self.level_starts[self.level_starts.len() - 1]
    }

    /// Each level's positions, with the depth of its blocks.
    fn levels(&self) -> impl DoubleEndedIterator<Item = (usize, Range<u64>)> {
        let starts = &self.level_starts;
        let first_depth = self.shape.height() + 1 - starts.len();
        (0..starts.len()).map(move |at| {
            (first_depth + at, starts[at]..starts.get(at + 1).copied().unwrap_or(self.bits.len()))
        })
    }

    #[inline(always)]
    fn has_matrix_bits(&self) -> bool {
        self.matrices > 1
    }

    /// The length of the first group, which is the root's.
    #[inline(always)]
    fn head_len(&self) -> u64 {
        if self.has_matrix_bits() { self.matrices.into() } else { self.shape.group_len() }
    }

    /// Where the children of the 1 with this rank start.
    #[inline(always)]
    fn group_start(&self, rank: u64) -> u64 {
        self.head_len() + (rank - 1) * self.shape.group_len()
    }

    /// The ones of T before `position`, which may be its end.
    fn ones_before(&self, position: u64) -> u64 {
        position.checked_sub(1).map_or(0, |last| self.directory.rank(&self.bits, last).total())
    }

    /// Where the children of the 1 at `position` in T start.
    fn children(&self, position: u64) -> u64 {
        self.group_start(self.directory.rank(&self.bits, position).total())
    }

    /// Whether the group at `children`, which is not the root's, stands for a block full of ones.
    #[inline]
    fn is_full(&self, children: u64) -> bool {
        self.variant == Variant::Ones
            && self.bits.count_ones(children..children + self.shape.group_len()) == 0
    }

    /// How many of the zeros in a span are black leaves.
    fn black_leaves(&self, span: Range<u64>) -> u64 {
        if self.variant != Variant::TwoBit || span.start >= self.t_len() {
            return 0;
        }
        let zeros_before = |position| position - self.ones_before(position);
        self.colours.count_ones(zeros_before(span.start)..zeros_before(span.end))
    }
}

/// A tree without its directory.
struct Written {
    matrices: u32,
    bits: Bits,
    colours: Bits,
    level_starts: Vec<u64>,
}
