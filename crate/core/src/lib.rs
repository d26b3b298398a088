//! Compact graph data structures that can report every step they take.
//!
//! - [`formats`] reads a file into a [`graph::Graph`]; [`generate`] makes one from a seed.
//! - [`k2tree`] stores its adjacency matrix as a tree of bits and queries it in place.
//! - [`raster`] does the same for a grid of values, and finds those in a range.
//! - [`references`] compresses its lists by copying from similar ones, in WebGraph's BV format.
//! - [`compress`] has six more compressors, each for one kind of regularity.
//! - [`saved`] writes such a structure to a file, which answers without being built again.
//! - [`statistics`] measures its shape: degrees, components, clustering and modularity.
//! - [`paths`] holds it as a collection of paths, indexes them and searches them.
//! - `store` keeps such indexes on disk, and builds and changes them in bounded memory.
//! - [`reach`] indexes it to tell at once whether one node leads to another.
//! - [`dynamic`] answers four kinds of connectivity query over a known series of changes.
//! - [`graph::Successors`] puts the same queries to any stored form of a graph.
//! - Every algorithm takes a [`trace::Tracer`]. [`trace::Recorder`] keeps the events for an
//!   animation; [`trace::Silent`] compiles to nothing. Only the builds of the k²-tree and of
//!   landmark labels have one algorithm for watching and another for speed.

#![warn(missing_docs)]

// For the page and the command; it is no part of the library's interface.
#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench;
pub mod compress;
pub mod dynamic;
// What the lessons show of the compact layouts; no part of the interface either.
#[doc(hidden)]
pub mod explain;
pub mod formats;
pub mod generate;
pub mod graph;
pub mod k2tree;
pub mod limits;
pub mod paths;
pub mod raster;
pub mod reach;
pub mod references;
pub mod saved;
pub mod statistics;
#[cfg(feature = "store")]
pub mod store;
pub mod trace;

mod bits;
mod elias_fano;
mod marks;
mod random;
mod ranked_bits;
mod wording;
