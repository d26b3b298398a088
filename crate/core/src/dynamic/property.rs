//! The four kinds of connectivity, and the one place that picks the code for each.

use serde::{Deserialize, Serialize};

use super::{
    DivideEvent, Proof, Schedule, Solution, Watch,
    reduce::{Connected, ThreeEdge, TwoEdge, TwoVertex},
};
use crate::{
    graph::Action,
    trace::{Silent, Tracer},
};

/// What a query asks of two nodes. A node has every property with itself, loops count for nothing,
/// and each parallel edge is a path of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Property {
    /// A path joins them.
    #[serde(rename = "connected")]
    Connected,
    /// Two paths with no edge in common join them.
    #[default]
    #[serde(rename = "2-edge")]
    TwoEdge,
    /// Two paths with no edge and no inner node in common join them. This is not transitive.
    #[serde(rename = "2-vertex")]
    TwoVertex,
    /// Three paths with no edge in common join them.
    #[serde(rename = "3-edge")]
    ThreeEdge,
}

impl Property {
    /// How many disjoint paths it takes.
    pub(super) fn paths(self) -> usize {
        match self {
            Self::Connected => 1,
            Self::TwoEdge | Self::TwoVertex => 2,
            Self::ThreeEdge => 3,
        }
    }
}

/// A schedule whose queries ask about one [`Property`]. Made by [`Schedule::asking`].
#[derive(Clone, Copy, Debug)]
pub struct Asking<'a> {
    schedule: &'a Schedule,
    property: Property,
}

impl Schedule {
    /// The same operations, with queries that ask about `property`.
    pub fn asking(&self, property: Property) -> Asking<'_> {
        Asking { schedule: self, property }
    }
}

impl Asking<'_> {
    /// As [`Schedule::divide`].
    pub fn divide(self) -> Solution {
        self.watch(Watch::default(), &mut Silent)
    }

    /// As [`Schedule::watch`]. The searches for bridges and, for [`Property::TwoVertex`], for
    /// blocks come as fine steps.
    pub fn watch(self, watch: Watch, tracer: &mut impl Tracer<DivideEvent>) -> Solution {
        match self.property {
            Property::Connected => self.schedule.divide_by::<Connected>(watch, tracer),
            Property::TwoEdge => self.schedule.divide_by::<TwoEdge>(watch, tracer),
            Property::TwoVertex => self.schedule.divide_by::<TwoVertex>(watch, tracer),
            Property::ThreeEdge => self.schedule.divide_by::<ThreeEdge>(watch, tracer),
        }
    }

    /// As [`Schedule::recompute`]: one search in O(n + m) for each query that follows a change.
    pub fn recompute(self) -> Vec<bool> {
        match self.property {
            Property::Connected => self.schedule.recompute_by::<Connected>(),
            Property::TwoEdge => self.schedule.recompute_by::<TwoEdge>(),
            Property::TwoVertex => self.schedule.recompute_by::<TwoVertex>(),
            Property::ThreeEdge => self.schedule.recompute_by::<ThreeEdge>(),
        }
    }

    /// Proves the answer to an operation, in O(n + m + t); `None` if that is not a query.
    pub fn prove(self, operation: usize) -> Option<Proof> {
        let query = self.schedule.operations.get(operation)?;
        (query.action == Action::Query)
            .then(|| self.schedule.before(operation).prove(self.property, query.ends))
    }
}
