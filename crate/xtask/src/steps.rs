//! Runs the steps of a check, side by side where they can be, and says how long each took.

use std::{
    panic::resume_unwind,
    process::Command,
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};

use crate::{
    process::{run, say},
    progress::minutes,
};

pub struct Step {
    name: &'static str,
    work: Box<dyn FnOnce() -> Result<()> + Send>,
}

impl Step {
    pub fn new(name: &'static str, work: impl FnOnce() -> Result<()> + Send + 'static) -> Self {
        Self { name, work: Box::new(work) }
    }

    pub fn running(name: &'static str, mut command: Command) -> Self {
        Self::new(name, move || run(&mut command))
    }
}

/// Steps that run one after another.
pub type Lane = Vec<Step>;

/// Stages run in turn, and the lanes of a stage side by side. No step begins after a failure.
pub fn run_stages(stages: Vec<Vec<Lane>>, outcome: &str) -> Result<()> {
    let (start, log) = (Instant::now(), Log::default());
    let result = stages.into_iter().try_for_each(|lanes| log.run_side_by_side(lanes));
    say("the time of each step; some ran side by side:");
    for (name, time) in log.times.into_inner().unwrap_or_else(PoisonError::into_inner) {
        say(&format!("{:>7}  {name}", minutes(time)));
    }
    result.map(|()| say(&format!("{:>7}  {outcome}", minutes(start.elapsed()))))
}

#[derive(Default)]
struct Log {
    times: Mutex<Vec<(&'static str, Duration)>>,
    has_failed: AtomicBool,
}

impl Log {
    fn run_side_by_side(&self, lanes: Vec<Lane>) -> Result<()> {
        thread::scope(|scope| {
            let begin =
                |lane: Lane| scope.spawn(|| lane.into_iter().try_for_each(|it| self.run(it)));
            let threads: Vec<_> = lanes.into_iter().map(begin).collect();
            threads
                .into_iter()
                .try_for_each(|it| it.join().unwrap_or_else(|panic| resume_unwind(panic)))
        })
    }

    fn run(&self, Step { name, work }: Step) -> Result<()> {
        if self.has_failed.load(Relaxed) {
            return Ok(());
        }
        say(&format!("begun: {name}"));
        let start = Instant::now();
        let result = work();
        let time = start.elapsed();
        self.has_failed.fetch_or(result.is_err(), Relaxed);
        let ending = if result.is_ok() { "done in" } else { "FAILED after" };
        say(&format!("{ending} {}: {name}", minutes(time)));
        self.times.lock().unwrap_or_else(PoisonError::into_inner).push((name, time));
        result.context(name)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use anyhow::bail;

    use super::*;

    #[test]
    fn lanes_run_side_by_side_and_a_failure_in_any_ends_the_check() {
        let (sender, receiver) = mpsc::channel();
        let waiting =
            Step::new("waits", move || Ok(receiver.recv_timeout(Duration::from_secs(60))?));
        let failing = Step::new("fails", move || {
            sender.send(())?;
            bail!("a fault")
        });
        let never = || Step::new("never", || unreachable!("a step began after a failure"));
        let stages = vec![vec![vec![waiting], vec![failing, never()]], vec![vec![never()]]];
        assert_eq!(format!("{:#}", run_stages(stages, "passed").unwrap_err()), "fails: a fault");
    }
}
