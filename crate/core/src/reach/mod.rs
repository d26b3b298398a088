//! Does a path lead from one node to another? A search says “no” only after it has seen all that
//! the first node reaches. An [`Index`] works once, and then answers at once.
//!
//! A node reaches itself. Nothing here recurses, so long paths are safe.
//!
//! ```
//! use graphfold::{graph::Adjacency, reach::{Index, Method, Scratch, Settings}, trace::Silent};
//!
//! let lists = Adjacency::from_arcs(4, [(0, 1), (1, 0), (1, 2), (3, 2)].into_iter());
//! let index = Index::new(&lists, Settings::of(Method::Labels), &mut Silent)?;
//! let mut scratch = Scratch::default();
//! assert!(index.reaches([0, 2], &mut scratch, &mut Silent));
//! assert!(!index.reaches([0, 3], &mut scratch, &mut Silent));
//! assert_eq!(index.facts().supernodes, Some(3));
//! # Ok::<(), graphfold::reach::TooLarge>(())
//! ```

mod chains;
mod closure;
mod event;
mod index;
mod intervals;
mod label_sweep;
mod labels;
mod search;
mod settings;
mod supernodes;

pub use event::ReachEvent;
pub use index::{Facts, Index};
pub use search::Scratch;
pub use settings::{Join, Method, Settings, TooLarge};
pub use supernodes::strong_components;

use crate::graph::Adjacency;

const NONE: u32 = u32::MAX;

fn reversed(lists: &Adjacency) -> Adjacency {
    Adjacency::from_arcs(lists.node_count(), lists.arcs().map(|(from, to)| (to, from)))
}
