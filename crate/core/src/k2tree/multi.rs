//! Several matrices in one tree, as Tsianaka (2017) proposes.

use std::ops::Range;

use super::{K2Tree, Matrix, QueryEvent, TreeBit, TreeSize, VariantSizes, descent::Descent};
use crate::trace::Tracer;

/// Matrices on the same nodes, with one T, one L and one directory. That saves no bits over a tree
/// for each.
///
/// T starts with a bit for each of the m matrices, and each level then has the blocks of the first
/// matrix, of the second, and so on. The children of the 1 at x start at m + (rank₁(T, x) − 1) · k².
/// A single matrix has no bit, and so the bits of its [`K2Tree`].
///
/// ```
/// use graphfold::{graph::Adjacency, k2tree::{Builder, Variant}, trace::Silent};
///
/// let rail = Adjacency::from_arcs(4, [(0, 1), (2, 1)].into_iter());
/// let road = Adjacency::from_arcs(4, [(0, 1), (3, 3)].into_iter());
/// let tree = Builder::new(Variant::Plain).several_by_sorting(&[&rail, &road], &mut Silent)?;
/// assert_eq!(tree.which(0, 1, &mut Silent), [0, 1]);
/// assert_eq!(tree.matrix(1).unwrap().successors(3, &mut Silent), [3]);
/// # Ok::<(), graphfold::k2tree::BuildError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MultiTree(pub(super) K2Tree);

impl MultiTree {
    /// The number of matrices.
    pub fn matrix_count(&self) -> usize {
        self.0.matrices as usize
    }

    /// The matrix with this number, from 0.
    pub fn matrix(&self, number: u32) -> Option<Matrix<'_>> {
        (number < self.0.matrices).then_some(Matrix { tree: &self.0, number })
    }

    /// The tree as an ordinary one, if it has a single matrix.
    pub fn single(&self) -> Option<&K2Tree> {
        (!self.0.has_matrix_bits()).then_some(&self.0)
    }

    /// The matrices that have an edge in this cell, rising. It takes one descent for each matrix.
    pub fn which(&self, row: u32, column: u32, tracer: &mut impl Tracer<QueryEvent>) -> Vec<u32> {
        Descent::run(&self.0, tracer, |descent| {
            let has_edge = |&matrix: &u32| {
                descent.turn_to(matrix);
                descent.link(matrix, row, column)
            };
            (0..self.0.matrices).filter(has_edge).collect()
        })
    }

    /// As [`K2Tree::t`].
    pub fn t(&self) -> impl Iterator<Item = bool> {
        self.0.t()
    }

    /// As [`K2Tree::l`].
    pub fn l(&self) -> impl Iterator<Item = bool> {
        self.0.l()
    }

    /// As [`K2Tree::c`].
    pub fn c(&self) -> impl Iterator<Item = bool> {
        self.0.c()
    }

    /// As [`K2Tree::c_len`].
    pub fn c_len(&self) -> u64 {
        self.0.c_len()
    }

    /// As [`K2Tree::size`].
    pub fn size(&self) -> TreeSize {
        self.0.size()
    }

    /// As [`K2Tree::variant_sizes`].
    pub fn variant_sizes(&self) -> VariantSizes {
        self.0.variant_sizes()
    }

    /// As [`K2Tree::describe`].
    pub fn describe(&self, span: Range<u64>) -> Vec<TreeBit> {
        self.0.describe(span)
    }

    /// As [`K2Tree::describe_colours`].
    pub fn describe_colours(&self, span: Range<u64>) -> Vec<TreeBit> {
        self.0.describe_colours(span)
    }
}
