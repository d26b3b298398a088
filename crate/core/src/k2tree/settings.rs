use crate::{limits::MAX_NODES, wording::grouped};

/// 1 GiB. It also keeps every count of ones within the directory's 32 bits.
pub(crate) const MAX_TREE_BITS: u64 = 1 << 33;

/// How to build a [`K2Tree`](super::K2Tree).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// A block is cut into k×k; from 2 to 16.
    pub k: u32,
    /// Store a block full of ones as one group of zeros.
    pub ones: bool,
    /// X: the bits of T for each entry of the rank directory; at least 1.
    pub rank_step: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { k: 2, ones: false, rank_step: 256 }
    }
}

/// Why a tree was not built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// k is outside 2 to 16.
    #[error("expected k from 2 to 16, found {0}")]
    K(u32),
    /// The rank step is 0.
    #[error("expected a rank step of at least 1, found 0")]
    RankStep,
    /// The graph has more than [`MAX_NODES`].
    #[error("expected at most {} nodes (the limit), found {}", grouped(MAX_NODES), grouped(*.0))]
    TooManyNodes(usize),
    /// The tree and its directory would take more than 1 GiB.
    #[error("this tree would pass the limit of 1 GiB; choose a smaller k or a larger rank step")]
    TooLarge,
    /// There is no matrix, or the matrices differ in size.
    #[error("expected one or more matrices with the same number of nodes")]
    Matrices,
}

impl Settings {
    pub(crate) fn check(self, node_count: usize) -> Result<(), BuildError> {
        if !(2..=16).contains(&self.k) {
            Err(BuildError::K(self.k))
        } else if self.rank_step == 0 {
            Err(BuildError::RankStep)
        } else if node_count > MAX_NODES {
            Err(BuildError::TooManyNodes(node_count))
        } else {
            Ok(())
        }
    }

    pub(super) fn check_size(self, t_len: u64, total_len: u64) -> Result<(), BuildError> {
        let directory = 32 * t_len.div_ceil(self.rank_step.into());
        if total_len + directory > MAX_TREE_BITS { Err(BuildError::TooLarge) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_directory_counts_towards_the_size_limit() {
        let with_step = |rank_step| Settings { rank_step, ..Settings::default() };
        assert_eq!(with_step(256).check_size(1 << 30, 1 << 31), Ok(()));
        assert_eq!(with_step(1).check_size(1 << 30, 1 << 31), Err(BuildError::TooLarge));
    }
}
