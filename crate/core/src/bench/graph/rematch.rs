//! Plain arrays are timed more than once. A figure takes a moment and a run many seconds, so if the
//! machine was busy during their turn, everything after it would seem to win.

use super::verdict::{ARRAYS, Backward, Query, Standing};
use crate::bench::compare::Timing;

/// The times that stand for plain arrays. A scan for predecessors is not one of them.
fn is_yardstick(standing: &Standing, query: Query) -> bool {
    let is_scan = query == Query::Predecessors && standing.backward == Backward::Scan;
    standing.name.starts_with(ARRAYS) && !is_scan
}

/// Whether the latest entrant seems to beat plain arrays at anything.
pub(super) fn is_due(standings: &[Standing]) -> bool {
    let Some((latest, earlier)) = standings.split_last() else { return false };
    Query::ALL.into_iter().any(|query| {
        let mut yardsticks = earlier.iter().filter(|it| is_yardstick(it, query));
        yardsticks.any(|arrays| latest.time(query).beats(arrays.time(query)))
    })
}

/// Plain arrays keep the better of their old time and this one.
pub(super) fn record(standings: &mut [Standing], query: Query, time: Timing) {
    for arrays in standings.iter_mut().filter(|it| is_yardstick(it, query)) {
        if time.median < arrays.time(query).median {
            arrays.times[query as usize] = time;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_win_over_arrays_at_a_busy_moment_does_not_stand() {
        let standing = |name: &str, times: [f64; 3]| Standing {
            family: "",
            name: name.into(),
            bits: 1.0,
            times: times.map(|time| Timing::around(time, 0.1)),
            backward: Backward::Scan,
            renumbers: false,
            save: None,
        };
        let mut standings = [standing(ARRAYS, [50.0, 9.0, 1e6]), standing("Paths", [17.0; 3])];
        assert!(is_due(&standings));
        for query in Query::ALL {
            record(&mut standings, query, Timing::around(12.0, 0.1));
        }
        assert!(!is_due(&standings));
        let medians = standings.map(|it| it.times.map(|time| time.median));
        assert_eq!(medians, [[12.0, 9.0, 1e6], [17.0; 3]]);
    }
}
