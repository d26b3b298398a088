//! The time that a change spends on each index, read from its milestones.

use crate::{
    bench::timer::Timer,
    store::{IndexKind, StoreEvent},
    trace::Tracer,
};

/// Sums over every change that it has followed, in milliseconds.
pub(super) struct Laps<'a> {
    timer: Timer<'a>,
    began: f64,
    /// The paths are stored in the same pass, so this includes them.
    pub p: f64,
    pub l: f64,
}

impl<'a> Laps<'a> {
    pub fn new(timer: Timer<'a>) -> Self {
        Self { timer, began: 0.0, p: 0.0, l: 0.0 }
    }
}

impl Tracer<StoreEvent> for Laps<'_> {
    const LISTENS: bool = false;

    fn step(&mut self, _: impl FnOnce() -> StoreEvent) {}

    fn summary(&mut self, _: impl FnOnce() -> StoreEvent) {}

    fn milestone(&mut self, event: impl FnOnce() -> StoreEvent) {
        let now = self.timer.now();
        match event() {
            StoreEvent::Begin { .. } => self.began = now,
            StoreEvent::End { index: IndexKind::P, .. } => self.p += now - self.began,
            StoreEvent::End { index: IndexKind::L, .. } => self.l += now - self.began,
            _ => {}
        }
    }
}
