use serde::{Deserialize, Serialize};

use crate::wording::grouped;

/// How questions are answered. All from `Supernodes` to `Labels` first contract the cycles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "ReachMethod"))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// No index: a breadth-first search for each question.
    Bfs,
    /// Breadth-first from both ends, for which the reversed lists are kept.
    Bidirectional,
    /// Searches the graph of strongly connected components (Tarjan, 1972).
    Supernodes,
    /// Searches it after parts with one way in and one way out are merged (after Boula, 2007).
    Chains,
    /// Searches it, but never past the target in a topological order (Larson and Deshpande, 1989).
    Topological,
    /// One binary search in ranges of post-order numbers (Agrawal, Borgida and Jagadish, 1989).
    Intervals,
    /// One merge-join of pruned landmark labels (Yano, Akiba, Iwata and Yoshida, 2013).
    #[default]
    Labels,
    /// One bit for every pair, found by joins (Bancilhon and Ramakrishnan; Ioannidis, 1986).
    Closure,
}

/// What each round of [`Method::Closure`] joins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "ReachJoin"))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Join {
    /// All known pairs with the edges.
    Naive,
    /// The last round's new pairs with the edges.
    #[default]
    SemiNaive,
    /// All known pairs with themselves, which doubles the length covered.
    Logarithmic,
}

/// How to build an [`Index`](super::Index).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The kind of index.
    pub method: Method,
    /// Only for [`Method::Closure`].
    pub join: Join,
    /// Intervals and labels are counted as they are built, and refused past so many.
    pub most_entries: usize,
}

impl Settings {
    /// With the semi-naive join, and at most 30,000,000 entries.
    pub fn of(method: Method) -> Self {
        Self { method, join: Join::default(), most_entries: 30_000_000 }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self::of(Method::default())
    }
}

/// The index would pass its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}; use the method `{instead}`", self.reason())]
pub struct TooLarge {
    pub(super) what: &'static str,
    pub(super) limit: usize,
    pub(super) unit: &'static str,
    pub(super) instead: &'static str,
}

impl TooLarge {
    /// The message without its advice.
    pub fn reason(&self) -> String {
        format!("{} would pass the limit of {} {}", self.what, grouped(self.limit), self.unit)
    }

    pub(super) fn check(what: &'static str, entries: usize, limit: usize) -> Result<(), Self> {
        let refusal = Self { what, limit, unit: "entries", instead: "topological" };
        if entries <= limit { Ok(()) } else { Err(refusal) }
    }
}
