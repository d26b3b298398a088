//! Six ways to compress a graph, each a bet on one kind of regularity, and the baseline that they
//! are measured against. Each [`Compressor`] is cut down from its authors' to what can be followed by
//! hand.
//!
//! All write real bits, and decode one list without decoding the graph.
//!
//! ```
//! use graphfold::{compress::{Encoded, Compressor}, graph::{Adjacency, Numbering, Successors}};
//!
//! let menu = (0..12).flat_map(|page| [1, 4, 7, 10].map(|entry| (page, entry)));
//! let lists = Adjacency::from_arcs(12, menu);
//! let baseline = Encoded::new(&lists, Compressor::Baseline)?;
//! let grammar = Encoded::new(&lists, Compressor::Repair)?;
//! assert!(2 * grammar.size_in_bits() < baseline.size_in_bits());
//! assert_eq!(grammar.successors(5, &mut grammar.scratch()), [1, 4, 7, 10]);
//!
//! // One method needs its own numbering, and then takes and gives the new numbers.
//! let numbering = Numbering::new(Compressor::Chunks.order(), &lists);
//! Encoded::new(&numbering.renumber(&lists), Compressor::Chunks)?;
//! # Ok::<(), graphfold::compress::Refusal>(())
//! ```

mod baseline;
mod chunks;
mod encoded;
#[allow(missing_docs, reason = "only the page sees these")]
mod event;
mod groups;
mod markers;
mod patterns;
mod records;
mod repair;
mod summary;
mod virtual_nodes;

pub use encoded::{CompressorCounts, Encoded, Refusal, Scratch};
#[doc(hidden)]
pub use event::{
    CompressorEvent, CompressorReading, CompressorStep, ListRole, MatrixShape, RowPiece, ShapeKind,
};
#[cfg(feature = "bench")]
pub(crate) use markers::size_in_bits as marker_bits;
use serde::{Deserialize, Serialize};

use crate::graph::Order;

/// A way to compress a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Compressor {
    /// Each list by itself, as intervals and gaps.
    Baseline,
    /// A repeated pair gets a name, and names pair up in turn (Larsson and Moffat, 2000; on lists,
    /// Claude and Navarro, 2007).
    Repair,
    /// Lists that share entries point at one new node that holds them (Buehrer and Chellapilla,
    /// 2008).
    Virtual,
    /// In breadth-first order, the edges of the search tree need only be counted (Apostolico and
    /// Drovandi, 2009).
    Chunks,
    /// Rows, columns, rectangles and diagonals of the matrix (Asano, Miyawaki and Nishizeki, 2008).
    Patterns,
    /// A small graph that is nearly right, and its mistakes (Navlakha, Rastogi and Shrivastava,
    /// 2008; with the groups of Shin, Ghoting, Kim and Raghavan, 2019).
    Summary,
    /// A short code for each piece of a row that has at most one edge (Shah, 2018).
    Markers,
}

impl Compressor {
    /// The order that the lists must be in.
    pub fn order(self) -> Order {
        if self == Self::Chunks { Order::Bfs } else { Order::File }
    }
}
