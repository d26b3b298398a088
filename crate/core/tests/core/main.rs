//! One test program, so that the crate is linked once.

mod allocations;
mod bench;
mod compact;
mod compress;
mod containers;
mod dynamic;
mod edge_lists;
mod formats;
mod generators;
mod graphs;
mod k2_build;
mod k2_queries;
mod lock_files;
mod notations;
mod path_sources;
mod paths;
mod positions;
mod reach;
mod references;
mod round_trips;
mod saved;
mod statistics;
mod store;
mod successors;
mod support;
mod typed;
