//! Offline connectivity, after Peng, Sandlund and Sleator (2019).
//!
//! Edges are inserted and deleted, and queries ask whether two nodes are joined by two paths with
//! no edge in common. All operations are known in advance, and make a [`Schedule`].
//!
//! - [`Schedule::divide`] halves time, and shrinks the graph to what each half can tell apart.
//!   [`Schedule::watch`] is the same code, reporting [`DivideEvent`]s.
//! - [`Schedule::recompute`] is the baseline, which finds the bridges anew after each change.
//! - [`Schedule::witness`] proves one answer.
//! - [`Schedule::asking`] does all of that for another [`Property`]. Only the equivalent graph
//!   changes: blocks are by Hopcroft and Tarjan (1973), and 3-edge components by Tsin (2007).
//! - A [`Snapshot`] is a graph that stands still, with its components and [`WeakPoint`]s.
//! - [`random_operations`], [`sliding_window`] and [`join_by_name`] make operations.
//!
//! ```
//! use graphfold::{
//!     dynamic::{Repeats, Schedule, Witness},
//!     graph::{Action, Operation},
//! };
//!
//! // 0 ─ 1 ─ 2, and then the edge that closes the triangle.
//! let operations = [Action::Query, Action::Insert, Action::Query]
//!     .map(|action| Operation { action, ends: [0, 2], line: 0 });
//! let schedule = Schedule::new(3, &[[0, 1], [1, 2]], operations.to_vec(), Repeats::Count)?;
//! assert_eq!(schedule.divide().answers, [false, true]);
//! let paths = [vec![0, 2], vec![0, 1, 2]];
//! assert_eq!(schedule.witness(2), Some(Witness::Paths { paths }));
//! # Ok::<(), graphfold::dynamic::ScheduleError>(())
//! ```

mod block_forest;
mod blocks;
mod bridges;
mod depth_first;
mod divide;
mod event;
mod moments;
mod multigraph;
mod pieces;
mod property;
mod prune;
mod recompute;
mod reduce;
mod runs;
mod schedule;
mod snapshot;
mod sources;
mod three_edge;
mod weak_points;
mod window;
mod witness;

pub use divide::{Solution, Tier};
pub use event::{DivideEvent, GraphSize, Span, Watch, Work};
pub use moments::Moment;
pub use property::{Asking, Property};
pub use schedule::{Lifetime, Repeats, Schedule, ScheduleError};
pub use snapshot::Snapshot;
pub use sources::{join_by_name, random_operations, starting_edges};
pub use weak_points::WeakPoint;
pub use window::{busiest_pair, sliding_window};
pub use witness::{Cut, Proof, Witness};

/// No node, arc or edge.
const NONE: u32 = u32::MAX;

/// Empties `items` and fills it again, keeping its memory.
fn refill<T: Clone>(items: &mut Vec<T>, len: usize, item: T) {
    items.clear();
    items.resize(len, item);
}
