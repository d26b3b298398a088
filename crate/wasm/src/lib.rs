//! Bindings only: these files turn JavaScript values into calls on `graphfold`, and back.

// Each module uses only some of the shared parts.
#![cfg_attr(not(all(feature = "engine", feature = "store")), allow(dead_code))]

#[cfg(any(feature = "engine", feature = "compact"))]
mod answers;
#[cfg(any(feature = "engine", feature = "compact", feature = "formats", feature = "bench"))]
mod arrays;
#[cfg(feature = "bench")]
mod bench;
mod clock;
#[cfg(feature = "compact")]
mod compact;
#[cfg(feature = "engine")]
mod dynamic;
#[cfg(any(feature = "formats", feature = "sheets"))]
mod files;
#[cfg(feature = "formats")]
mod formats;
#[cfg(feature = "engine")]
mod graph;
mod heap;
#[cfg(feature = "engine")]
mod k2;
#[cfg(feature = "engine")]
mod paths;
#[cfg(feature = "engine")]
mod phase_recorder;
#[cfg(feature = "engine")]
mod reach;
#[cfg(feature = "engine")]
mod references;
#[cfg(feature = "sheets")]
mod sheets;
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
