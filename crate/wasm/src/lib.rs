//! Bindings only: these files turn JavaScript values into calls on `graphfold`, and back.

// Each module uses only some of the shared parts.
#![cfg_attr(not(all(feature = "engine", feature = "store")), allow(dead_code))]

#[cfg(any(feature = "engine", feature = "compact"))]
mod answers;
#[cfg(any(
    feature = "engine",
    feature = "compact",
    feature = "formats",
    feature = "connectivity",
    feature = "bench"
))]
mod arrays;
#[cfg(feature = "bench")]
mod bench;
mod clock;
#[cfg(feature = "compact")]
mod compact;
#[cfg(feature = "compact")]
mod compress;
#[cfg(feature = "connectivity")]
mod dynamic;
#[cfg(any(feature = "formats", feature = "sheets"))]
mod files;
#[cfg(feature = "formats")]
mod formats;
#[cfg(feature = "engine")]
mod graph;
#[cfg(feature = "connectivity")]
mod graph_copy;
#[cfg(any(feature = "compact", feature = "formats"))]
mod grid;
mod heap;
#[cfg(feature = "engine")]
mod k2;
#[cfg(feature = "engine")]
mod paths;
#[cfg(feature = "engine")]
mod phase_recorder;
#[cfg(any(feature = "engine", feature = "compact", feature = "formats"))]
mod progress;
#[cfg(feature = "compact")]
mod raster;
#[cfg(feature = "connectivity")]
mod reach;
#[cfg(feature = "engine")]
mod references;
#[cfg(feature = "sheets")]
mod sheets;
#[cfg(feature = "compact")]
mod statistics;
#[cfg(any(feature = "store", feature = "bench"))]
mod storage;
#[cfg(feature = "store")]
mod store;

use wasm_bindgen::prelude::*;

/// The fine steps that one run may record.
const TRACE_BUDGET: usize = 20_000;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
