//! How far a change has come.

use graphfold::{
    store::{IndexKind, StoreEvent},
    trace::Tracer,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Takes the share of the work that is done, from 0 to 1.
    #[wasm_bindgen(extends = js_sys::Function, typescript_type = "(share: number) => void")]
    pub type Listener;
}

impl Listener {
    pub fn tell(&self, share: f64) {
        // Progress is a courtesy: the work goes on without it.
        self.call1(&JsValue::NULL, &share.into()).ok();
    }
}

/// Tells of the second half, the L-Index and any H-Index. The first is told by whatever supplies
/// the paths, since only that knows how many are left.
pub struct Progress<'a> {
    listener: &'a Listener,
    /// The P-Index's pairs before the change.
    old_pairs: u64,
    /// Those that it gained, which is about what the L-Index will gain.
    expected: Option<u64>,
    /// The entries that the H-Index will gain.
    crossings: u64,
}

impl<'a> Progress<'a> {
    pub fn new(listener: &'a Listener) -> Self {
        Self { listener, old_pairs: 0, expected: None, crossings: 0 }
    }

    pub fn observe(&mut self, event: &StoreEvent) {
        match (event, self.expected) {
            (&StoreEvent::Begin { index: IndexKind::P, pairs }, _) => self.old_pairs = pairs,
            (&StoreEvent::Begin { pairs, .. }, _) => self.expected = Some(pairs - self.old_pairs),
            (StoreEvent::Progress { tally, .. }, Some(expected)) => {
                self.tell(tally.pairs.min(expected), expected);
            }
            (&StoreEvent::Crossings { total, .. }, None) => self.crossings = total,
            (&StoreEvent::Crossings { written, .. }, Some(expected)) => {
                self.tell(expected + written, expected)
            }
            _ => {}
        }
    }

    fn tell(&self, done: u64, expected: u64) {
        self.listener.tell(0.5 + done as f64 / (expected + self.crossings).max(1) as f64 / 2.0);
    }
}

impl Tracer<StoreEvent> for Progress<'_> {
    fn step(&mut self, _: impl FnOnce() -> StoreEvent) {}

    fn summary(&mut self, event: impl FnOnce() -> StoreEvent) {
        self.observe(&event());
    }

    fn milestone(&mut self, event: impl FnOnce() -> StoreEvent) {
        self.observe(&event());
    }
}
