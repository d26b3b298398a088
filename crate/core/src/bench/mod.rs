//! The benchmark suites of the page and the command: each lesson's classic experiment, and every
//! representation compared on one graph.
//!
//! Inputs are seeded and tracers silent. Each method is warmed up while its answers are checked,
//! and then timed in batches that are long for the clock. Results arrive as [`Event`]s.
//!
//! ```
//! use graphfold::{bench::{self, Event, Outcome, Size, Suite}, store::Memory};
//!
//! let start = std::time::Instant::now();
//! let clock = || start.elapsed().as_secs_f64() * 1e3;
//! let mut outcomes = Vec::new();
//! bench::run(Suite::K2, Size::Smoke, None, Memory::default(), &clock, &mut |event| {
//!     if let Event::Point { point, .. } = event {
//!         outcomes.push(point.outcome);
//!     }
//! })?;
//! assert!(!outcomes.is_empty() && !outcomes.contains(&Outcome::Wrong));
//! # Ok::<(), bench::BenchError>(())
//! ```

mod compare;
mod dynamic;
mod event;
mod graph;
mod index;
mod k2;
mod lab;
mod packed;
mod paths;
mod queries;
mod reach;
mod references;
mod timer;

pub use event::{Award, Axis, Chart, Event, GraphVerdict, Layout, Outcome, Point};
pub use graph::{Contender, ContestResult};

use serde::{Deserialize, Serialize};

use crate::{
    graph::{Graph, Walks},
    store::Storage,
};
use lab::Lab;

/// An experiment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Suite {
    /// Every representation of the given graph.
    Graph,
    /// The k²-tree over n, k and query.
    K2,
    /// Reference compression over graph families and chain depths.
    Refs,
    /// Path searches over density, answer, decomposition and limit.
    Paths,
    /// The index on disk over each of its settings.
    Index,
    /// Divide and conquer against recomputing.
    Dynamic,
    /// The reachability indexes against searching.
    Reach,
}

/// How large the inputs are, and how long each is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Size {
    /// Only enough to see that every method answers rightly; the times mean little.
    Smoke,
    /// Seconds, or longer on a large graph.
    Quick,
    /// The published sizes, which take minutes.
    Full,
}

impl Size {
    fn pick<T>(self, smoke: T, quick: T, full: T) -> T {
        match self {
            Self::Smoke => smoke,
            Self::Quick => quick,
            Self::Full => full,
        }
    }
}

/// Why a suite stopped. A wrong answer does not stop it: see [`Outcome::Wrong`].
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct BenchError(Box<dyn std::error::Error + Send + Sync>);

type Fallible<T = ()> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// Runs a suite. `clock` gives milliseconds and must advance.
///
/// Only [`Suite::Graph`] reads `graph`. Only [`Suite::Index`] uses `scratch`, and it erases it.
pub fn run(
    suite: Suite,
    size: Size,
    graph: Option<&Graph>,
    scratch: impl Storage + Clone,
    clock: &dyn Fn() -> f64,
    report: &mut dyn FnMut(Event),
) -> Result<(), BenchError> {
    let lab = &mut Lab::new(size, clock, report);
    match suite {
        Suite::Graph => match graph.filter(|graph| graph.node_count() > 0) {
            Some(graph) => graph::run(lab, graph),
            None => Err("this suite needs a graph with at least one node".into()),
        },
        Suite::K2 => k2::run(lab),
        Suite::Refs => references::run(lab),
        Suite::Paths => paths::run(lab),
        Suite::Index => index::run(lab, scratch),
        Suite::Dynamic => dynamic::run(lab),
        Suite::Reach => reach::run(lab),
    }
    .map_err(BenchError)?;
    lab.report(Event::Done);
    Ok(())
}

/// Runs the part of [`Suite::Paths`] that suits any graph: who wins each query. The graph's `walks`
/// are its collection; without them it is walked at random.
pub fn run_paths_on(
    graph: &Graph,
    walks: Option<&Walks>,
    size: Size,
    clock: &dyn Fn() -> f64,
    report: &mut dyn FnMut(Event),
) -> Result<(), BenchError> {
    let lab = &mut Lab::new(size, clock, report);
    // Walks run one way, so they do not describe a graph that is read as undirected.
    let walks = walks.filter(|_| graph.is_directed());
    paths::run_given(lab, graph.adjacency(), walks).map_err(BenchError)?;
    lab.report(Event::Done);
    Ok(())
}
