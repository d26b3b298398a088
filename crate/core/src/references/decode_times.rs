//! How long a list takes to decode, measured so that a browser's coarse clock will do.

use std::{cmp::Reverse, hint::black_box};

use serde::Serialize;

use super::{Compressed, Decoder, forest};
use crate::{graph::Node, trace::Silent};

/// Decoding every list would be quadratic where chains are deep.
const MOST_SAMPLED: usize = 1000;
const HARDEST_TIMED: usize = 4;
/// Each figure is the best of so many timings, each at least so long.
const ROUNDS: usize = 4;
const LEAST_TIMED_MS: f64 = 4.0;

/// The time to decode one list that is not empty, with its whole chain; 0 if there is none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DecodeTimes {
    /// The mean of up to 1,000 lists, evenly spread, in milliseconds.
    pub mean_ms: f64,
    /// The slowest of the four lists whose chains hold most entries and bits, in milliseconds.
    pub longest_ms: f64,
}

impl Compressed {
    /// Times the decoder, for about a tenth of a second. `clock` gives milliseconds, and
    /// must go on.
    pub fn decode_times(&self, clock: &mut dyn FnMut() -> f64) -> DecodeTimes {
        let mut lists = self.work_of_lists();
        if lists.is_empty() {
            return DecodeTimes::default();
        }
        let step = lists.len().div_ceil(MOST_SAMPLED);
        let sample: Vec<_> = lists.iter().step_by(step).map(|&(_, node)| node).collect();
        let hardest = HARDEST_TIMED.min(lists.len());
        lists.select_nth_unstable(hardest - 1);
        let (mut decoder, mut best) = (self.decoder(), vec![f64::INFINITY; hardest + 1]);
        // Each is timed in every round, since a browser optimises the decoder while it runs.
        for _ in 0..ROUNDS {
            let singles = lists[..hardest].iter().map(|(_, node)| std::slice::from_ref(node));
            for (nodes, best) in singles.chain([&sample[..]]).zip(&mut best) {
                *best = best.min(mean_ms(&mut decoder, nodes, clock));
            }
        }
        DecodeTimes { mean_ms: best[hardest], longest_ms: best.into_iter().fold(0.0, f64::max) }
    }

    /// Each node that has a list, behind the entries and bits of its chain.
    fn work_of_lists(&self) -> Vec<(Reverse<u64>, Node)> {
        let (references, unpacker) = (self.references(), self.unpacker());
        let (mut work, mut lists) = (vec![0; references.len()], Vec::new());
        forest::top_down(&references, |at| {
            let (node, span) = (at as Node, self.span(at as Node));
            let head = unpacker.head(&mut self.stream.reader(span.start), node);
            let degree = head.map_or(0, |head| head.degree as u64);
            let before = references[at].map_or(0, |reference| work[reference as usize]);
            work[at] = before + degree + span.end - span.start;
            lists.extend((degree > 0).then_some((Reverse(work[at]), node)));
        });
        lists
    }
}

/// Batches double, so that reading the clock adds next to nothing.
fn mean_ms(decoder: &mut Decoder, nodes: &[Node], clock: &mut dyn FnMut() -> f64) -> f64 {
    let (start, mut decoded) = (clock(), 0);
    loop {
        let batch = decoded.max(nodes.len());
        for &node in nodes.iter().cycle().take(batch) {
            black_box(decoder.successors(node, &mut Silent));
        }
        decoded += batch;
        let elapsed = clock() - start;
        if elapsed >= LEAST_TIMED_MS {
            return elapsed / decoded as f64;
        }
    }
}
