//! Says which step of how many has begun, and how long the task has taken.

use std::{
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
    time::{Duration, Instant},
};

use anyhow::Result;

use crate::{process::say, stamp::Stamp};

pub struct Progress {
    start: Instant,
    total: usize,
    begun: AtomicUsize,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        Self { start: Instant::now(), total, begun: AtomicUsize::new(0) }
    }

    fn begin(&self, doing: &str) {
        let number = self.begun.fetch_add(1, Relaxed) + 1;
        self.say(&format!("step {number} of {}: {doing}", self.total));
    }

    /// A step whose stamp is current is counted, but neither run nor announced.
    pub fn step(&self, doing: &str, stamp: Stamp, work: impl FnOnce() -> Result<()>) -> Result<()> {
        if stamp.is_current() {
            self.begun.fetch_add(1, Relaxed);
        } else {
            self.begin(doing);
        }
        stamp.renew(work)
    }

    pub fn finish(self, outcome: &str) {
        debug_assert_eq!(self.begun.load(Relaxed), self.total, "the steps were miscounted");
        self.say(outcome);
    }

    fn say(&self, message: &str) {
        say(&format!("[{}] {message}", minutes(self.start.elapsed())));
    }
}

/// Such as `3:07`.
pub fn minutes(time: Duration) -> String {
    format!("{}:{:02}", time.as_secs() / 60, time.as_secs() % 60)
}
