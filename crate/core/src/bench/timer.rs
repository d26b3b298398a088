//! Warming up, checking answers, and timing in batches.

use std::hint::black_box;

use super::{Event, Outcome, Size};
use crate::wording::grouped;

/// A batch lasts this many ticks, so that rounding by the clock costs at most 5%.
const TICKS_PER_BATCH: f64 = 20.0;
/// In milliseconds. On a fine clock, a shorter batch would mostly time the reading of it.
const SHORTEST_BATCH: f64 = 0.1;

/// A value, and how far it can be believed.
#[derive(Clone, Debug)]
pub(super) struct Figure {
    pub value: Option<f64>,
    pub spread: Option<(f64, f64)>,
    pub batches: usize,
    pub outcome: Outcome,
    pub note: String,
}

impl Figure {
    pub fn counted(value: f64) -> Self {
        let note = String::new();
        Self { value: Some(value), spread: None, batches: 0, outcome: Outcome::Ok, note }
    }

    pub fn skipped(reason: impl Into<String>) -> Self {
        Self { value: None, outcome: Outcome::Skipped, ..Self::counted(0.0).noting(reason) }
    }

    fn median_of(mut times: Vec<f64>) -> Self {
        times.sort_by(f64::total_cmp);
        let last = times.len() - 1;
        let median = (times[last / 2] + times[last.div_ceil(2)]) / 2.0;
        let spread = (last > 0).then(|| (times[0], times[last]));
        Self { spread, batches: times.len(), ..Self::counted(median) }
    }

    pub fn times(self, factor: f64) -> Self {
        let spread = self.spread.map(|(low, high)| (low * factor, high * factor));
        Self { value: self.value.map(|value| value * factor), spread, ..self }
    }

    pub fn noting(self, note: impl Into<String>) -> Self {
        let joint = if self.note.is_empty() { "" } else { "; " };
        Self { note: format!("{}{joint}{}", self.note, note.into()), ..self }
    }

    /// Marks it as an estimate, unless all of the work was done.
    pub fn after(self, done: usize, whole: usize, things: &str) -> Self {
        if done == whole {
            return self;
        }
        let note = format!("estimated from {} of {} {things}", grouped(done), grouped(whole));
        Self { outcome: Outcome::CutShort, ..self.noting(note) }
    }

    pub fn checked(self, is_right: bool) -> Self {
        if is_right { self } else { Self { outcome: Outcome::Wrong, ..self } }
    }

    /// Its value, if that is worth comparing.
    pub fn sound(&self) -> Option<f64> {
        self.value.filter(|_| self.outcome != Outcome::Wrong)
    }
}

/// All times are in milliseconds.
#[derive(Clone, Copy)]
pub(super) struct Timer<'a> {
    clock: &'a dyn Fn() -> f64,
    tick: f64,
    batch: f64,
    batches: usize,
    pub allowance: f64,
}

impl<'a> Timer<'a> {
    pub fn new(size: Size, clock: &'a dyn Fn() -> f64) -> Self {
        let next_tick = |_| {
            let start = clock();
            std::iter::repeat_with(clock).find(|&now| now > start).map_or(0.0, |now| now - start)
        };
        let tick = (0..5).map(next_tick).fold(f64::INFINITY, f64::min);
        let batch = (TICKS_PER_BATCH * tick).max(size.pick(0.1, 10.0, 30.0));
        let allowance = batch.max(size.pick(20.0, 300.0, 5000.0));
        Self { clock, tick, batch, batches: size.pick(2, 5, 9), allowance }
    }

    pub fn method(self) -> Event {
        let Self { tick, batch, batches, allowance, .. } = self;
        Event::Method { tick, batch, batches, allowance }
    }

    pub fn now(self) -> f64 {
        (self.clock)()
    }

    /// The time for one run of `work`, from a single batch that is just long enough for the clock.
    pub fn briefly<T>(self, mut work: impl FnMut() -> T) -> f64 {
        let (start, mut runs) = (self.now(), 0_u64);
        loop {
            // Reading the clock can cost more than the work, so it is read ever less often.
            let more = runs / 2 + 1;
            (0..more).for_each(|_| drop(black_box(work())));
            runs += more;
            let time = self.now() - start;
            if time >= (TICKS_PER_BATCH * self.tick).max(SHORTEST_BATCH) {
                return time / runs as f64;
            }
        }
    }

    pub fn once<T>(self, work: impl FnOnce() -> T) -> (T, f64) {
        let start = (self.clock)();
        let result = black_box(work());
        (result, (self.clock)() - start)
    }

    /// The result of `work`, and the time for one run of it.
    pub fn work<T>(self, mut work: impl FnMut() -> T) -> (T, Figure) {
        let (result, first) = self.once(&mut work);
        let mut repeat = |runs| self.once(|| (0..runs).for_each(|_| drop(black_box(work())))).1;
        (result, self.after_first(first, &mut repeat))
    }

    /// The time for one run, given that of the first; `repeat` gives the time for so many more.
    pub fn after_first(self, first: f64, repeat: &mut dyn FnMut(u64) -> f64) -> Figure {
        if first > self.allowance {
            return Figure::median_of(vec![first]).noting("one run, without warm-up");
        }
        self.in_batches(first, repeat)
    }

    /// The time for one of `count` queries. The first pass checks each answer and is not timed;
    /// the queries that it does not reach within the allowance are left out.
    pub fn queries<A>(
        self,
        count: usize,
        mut ask: impl FnMut(usize) -> A,
        mut is_right: impl FnMut(usize, A) -> bool,
    ) -> Figure {
        self.queries_on(&mut (), count, |(), at| ask(at), |(), at, answer| is_right(at, answer))
    }

    /// Like [`Self::queries`], where asking and checking both need `subject`.
    pub fn queries_on<S, A>(
        self,
        subject: &mut S,
        count: usize,
        mut ask: impl FnMut(&mut S, usize) -> A,
        mut is_right: impl FnMut(&mut S, usize, A) -> bool,
    ) -> Figure {
        let (mut done, mut wrong, mut first) = (0, 0, 0.0);
        while done < count && first <= self.allowance {
            let (answer, time) = self.once(|| ask(subject, done));
            wrong += usize::from(!is_right(subject, done, answer));
            (done, first) = (done + 1, first + time);
        }
        let mut pass =
            || (0..done).for_each(|query| drop(black_box(ask(subject, black_box(query)))));
        let mut repeat = |passes| self.once(|| (0..passes).for_each(|_| pass())).1;
        let figure = self.in_batches(first, &mut repeat).times(1.0 / done as f64);
        match (figure.after(done, count, "queries"), wrong) {
            (figure, 0) => figure,
            (figure, _) => {
                figure.checked(false).noting(format!("{wrong} of {done} answers differ"))
            }
        }
    }

    /// Batches grow until they are long enough, which also warms up what one run did not.
    fn in_batches(self, first: f64, repeat: &mut dyn FnMut(u64) -> f64) -> Figure {
        let (mut runs, mut time) = (1, first);
        let (mut times, mut spent) = (Vec::new(), 0.0);
        while times.len() < self.batches && (times.is_empty() || spent <= self.allowance) {
            if time < self.batch {
                let growth = (1.2 * self.batch / time.max(self.tick)).min(16.0);
                runs = (runs as f64 * growth).ceil() as u64;
            }
            time = repeat(runs);
            if time >= self.batch {
                times.push(time / runs as f64);
                spent += time;
            }
        }
        Figure::median_of(times)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// Times queries that each take `cost`, on a clock that shows whole milliseconds.
    fn measured(count: usize, cost: f64, wrong: Option<usize>) -> Figure {
        let now = Cell::new(0.0_f64);
        let clock = || now.replace(now.get() + 1e-4).floor();
        let ask = |query| {
            now.set(now.get() + cost);
            query
        };
        Timer::new(Size::Quick, &clock).queries(count, ask, |_, answer| Some(answer) != wrong)
    }

    #[test]
    fn a_coarse_clock_still_times_short_work() {
        let figure = measured(10, 0.003, None);
        assert_eq!((figure.outcome, figure.batches), (Outcome::Ok, 5));
        assert!((figure.value.unwrap() / 0.003 - 1.0).abs() < 0.05, "{figure:?}");
    }

    #[test]
    fn slow_work_is_cut_short_and_says_so() {
        let figure = measured(1000, 100.0, None);
        assert_eq!((figure.outcome, figure.value), (Outcome::CutShort, Some(100.0)));
        assert_eq!(figure.note, "estimated from 4 of 1,000 queries");
    }

    #[test]
    fn one_wrong_answer_is_a_failure_even_when_cut_short() {
        assert_eq!(measured(10, 0.1, Some(7)).note, "1 of 10 answers differ");
        assert_eq!(measured(1000, 100.0, Some(2)).outcome, Outcome::Wrong);
    }
}
