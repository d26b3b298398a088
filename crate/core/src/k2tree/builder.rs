//! The settings of any variant, and the ways to build from them.

use super::{
    BuildError, BuildEvent, K2Tree, MultiTree, Settings, Variant, by_sorting, by_subdivision,
    shape::Shape,
};
use crate::{graph::Adjacency, trace::Tracer};

/// Builds a tree of any [`Variant`], for one matrix or for several.
///
/// ```
/// use graphfold::{graph::Adjacency, k2tree::{Builder, Variant}, trace::Silent};
///
/// let lists = Adjacency::from_arcs(4, [(0, 0), (0, 1), (1, 0), (1, 1), (3, 3)].into_iter());
/// let tree = Builder::new(Variant::TwoBit).by_sorting(&lists, &mut Silent)?;
/// assert!(tree.t().eq([false, false, false, true]));
/// assert!(tree.c().eq([true, false, false]));
/// # Ok::<(), graphfold::k2tree::BuildError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Builder {
    pub(super) settings: Settings,
    pub(super) variant: Variant,
}

impl From<Settings> for Builder {
    fn from(settings: Settings) -> Self {
        Self { settings, variant: if settings.ones { Variant::Ones } else { Variant::Plain } }
    }
}

impl Builder {
    /// With the k and the rank step of [`Settings::default`].
    pub fn new(variant: Variant) -> Self {
        Self { settings: Settings::default(), variant }
    }

    /// See [`Settings::k`].
    #[must_use]
    pub fn k(mut self, k: u32) -> Self {
        self.settings.k = k;
        self
    }

    /// See [`Settings::rank_step`].
    #[must_use]
    pub fn rank_step(mut self, rank_step: u32) -> Self {
        self.settings.rank_step = rank_step;
        self
    }

    /// As [`K2Tree::by_sorting`].
    pub fn by_sorting(
        self,
        lists: &Adjacency,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<K2Tree, BuildError> {
        by_sorting::build(self, &[lists], tracer)
    }

    /// As [`K2Tree::by_subdivision`].
    pub fn by_subdivision(
        self,
        lists: &Adjacency,
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<K2Tree, BuildError> {
        by_subdivision::build(self, &[lists], tracer)
    }

    /// [`Self::by_sorting`] for matrices on the same nodes.
    pub fn several_by_sorting(
        self,
        matrices: &[&Adjacency],
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<MultiTree, BuildError> {
        by_sorting::build(self, matrices, tracer).map(MultiTree)
    }

    /// [`Self::by_subdivision`] for matrices on the same nodes.
    pub fn several_by_subdivision(
        self,
        matrices: &[&Adjacency],
        tracer: &mut impl Tracer<BuildEvent>,
    ) -> Result<MultiTree, BuildError> {
        by_subdivision::build(self, matrices, tracer).map(MultiTree)
    }

    pub(super) fn shape_of(self, matrices: &[&Adjacency]) -> Result<Shape, BuildError> {
        let count = matrices.first().ok_or(BuildError::Matrices)?.node_count();
        if matrices.iter().any(|lists| lists.node_count() != count) {
            return Err(BuildError::Matrices);
        }
        self.settings.check(count)?;
        Ok(Shape::new(count, self.settings.k))
    }
}
