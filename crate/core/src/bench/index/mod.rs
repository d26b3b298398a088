//! The index on disk, one setting at a time.

mod additions;
mod laps;
mod workload;

use super::{
    Axis, Fallible,
    lab::{BUILD_TIME, Lab, duration},
    timer::{Figure, Timer},
};
use crate::{
    graph::Walks,
    store::{BuildMethod, Memory, PoolSize, Report, Storage, Store, StoreError},
    wording::grouped,
};
use laps::Laps;
use workload::{Workload, expected_digest, named, stored_digest, unlimited};

const SERIES: [&str; 5] =
    ["Flush and merge", "Sorted runs", "No memory limit", "Flush: P-Index", "Flush: L-Index"];
/// The pairs in a block are varied in a pool with this many times the usual blocks.
const ROOM_FOR_PAIRS: u32 = 7;
const PAIRS: Axis = Axis::linear("Pairs in a block");

/// A setting: its name, its values, whether a smaller suite divides them, and how it is set.
type Sweep = (Axis, &'static [f64], bool, fn(&mut Workload, f64));

const SWEEPS: [Sweep; 6] = [
    (Axis::log("Nodes"), &[1e4, 5e4, 1e5, 5e5, 1e6], true, |it, to| it.nodes = to as u32),
    (Axis::log("Paths"), &[5e4, 1e5, 5e5, 1e6], true, |it, to| it.paths = to as u32),
    (Axis::linear("Mean length"), &[5.0, 10.0, 30.0], false, |it, to| it.mean_length = to as u32),
    (Axis::linear("Zipf skew"), &[0.0, 0.3, 0.6, 0.8, 0.999], false, |it, to| it.skew = to),
    (Axis::log("Blocks"), &[2e3, 1e4, 2e4, 5e4, 7e4], true, |it, to| it.pool.blocks = to as u32),
    (PAIRS, &[2.0, 5.0, 10.0, 15.0, 20.0], false, |it, to| {
        it.pool = PoolSize { blocks: it.pool.blocks * ROOM_FOR_PAIRS, pairs: to as u32 };
    }),
];

pub(super) fn run(lab: &mut Lab, scratch: impl Storage + Clone) -> Fallible {
    let divisor = lab.size.pick(1000, 100, 1);
    let (nodes, pool) = (100_000 / divisor, PoolSize { blocks: 10_000 / divisor, pairs: 10 });
    let usual = Workload { nodes, paths: nodes, mean_length: 10, skew: 0.6, pool };
    let bench = Bench { timer: lab.timer, scratch };
    lab.published(
        "Kontogianni (2009), as charts",
        &[
            ("With more nodes", "the P-Index takes longer, the L-Index less long"),
            ("With more pairs in a block", "the time falls, then levels off"),
            ("Adding, with more blocks", "faster"),
            ("Adding, with more pairs", "faster, up to a point"),
        ],
    );
    lab.plan(SWEEPS.iter().map(|it| it.1.len()).sum::<usize>() + additions::STAGES + 1);
    let charts = SWEEPS.map(|(axis, ..)| {
        let blocks = pool.blocks * if axis == PAIRS { ROOM_FOR_PAIRS } else { 1 };
        let about = format!(
            "Otherwise {0} nodes, {0} paths of mean length 10, skew 0.6, {1} blocks of 10 pairs.",
            grouped(nodes as usize),
            grouped(blocks as usize),
        );
        lab.lines(axis.label, &about, axis, BUILD_TIME)
    });

    lab.begin("The usual settings".into());
    // One run does not warm up so much code, and these figures stand in every chart.
    bench.every_method(Workload { paths: usual.paths.min(2000), ..usual })?;
    let at_usual = bench.every_method(usual)?;
    if let [Some(flush), Some(runs), Some(free), Some(p), Some(l)] =
        at_usual.each_ref().map(Figure::sound)
    {
        let [flush, runs, free, p, l] = [flush, runs, free, p, l].map(duration);
        lab.finding(format!(
            "At the usual settings, flush and merge takes {flush}: {p} for the paths and their \
             P-Index, and {l} for the L-Index. Sorted runs in the same memory take {runs}, and a \
             build with no memory limit takes {free}."
        ));
    }
    for (chart, (axis, values, is_divided, set)) in charts.into_iter().zip(SWEEPS) {
        for &value in values {
            let value = if is_divided { value / f64::from(divisor) } else { value };
            lab.begin(format!("{}: {value}", axis.label));
            let mut workload = usual;
            set(&mut workload, value);
            let figures =
                if workload == usual { at_usual.clone() } else { bench.every_method(workload)? };
            for (series, figure) in SERIES.into_iter().zip(figures) {
                lab.on_line(chart, series, value, figure);
            }
        }
    }
    additions::run(lab, &bench, usual)?;
    Ok(bench.scratch.resize(0)?)
}

struct Bench<'a, S> {
    timer: Timer<'a>,
    scratch: S,
}

/// The time for a change, and the parts of it that went into each index.
struct Timed {
    whole: Figure,
    p: Figure,
    l: Figure,
}

type Change<'a> = &'a dyn Fn(&mut Store, &mut Laps) -> Result<Report, StoreError>;

impl<S: Storage + Clone> Bench<'_, S> {
    /// A figure for each of [`SERIES`].
    fn every_method(&self, workload: Workload) -> Fallible<[Figure; 5]> {
        let walks = workload.walks();
        let digest = expected_digest(&walks);
        let flush = self.build(&walks, digest, workload.pool, BuildMethod::Flush)?;
        let runs = self.build(&walks, digest, workload.pool, BuildMethod::Runs)?;
        let free = self.build(&walks, digest, unlimited(&walks), BuildMethod::Flush)?;
        Ok([flush.whole, runs.whole, free.whole, flush.p, flush.l])
    }

    fn build(
        &self,
        walks: &Walks,
        digest: u64,
        pool: PoolSize,
        by: BuildMethod,
    ) -> Fallible<Timed> {
        let all = || named(walks, 0..walks.len());
        self.time(&[], &|store, laps| store.build(all(), pool, by, laps), digest)
    }

    /// The bytes of a store with the workload's paths.
    fn file_of(&self, workload: Workload) -> Fallible<Vec<u8>> {
        let (walks, file, laps) = (workload.walks(), Memory::default(), &mut Laps::new(self.timer));
        let all = named(&walks, 0..walks.len());
        Store::new(file.clone()).build(all, workload.pool, BuildMethod::Runs, laps)?;
        Ok(file.to_vec())
    }

    /// Each run starts from a file with these `bytes`. The first must leave pairs with this digest.
    fn time(&self, bytes: &[u8], change: Change, digest: u64) -> Fallible<Timed> {
        let (mut laps, mut total) = (Laps::new(self.timer), 0.0);
        let mut run = || -> Fallible<(Store, Report, f64)> {
            self.scratch.resize(0)?;
            if !bytes.is_empty() {
                self.scratch.write(0, bytes)?;
                self.scratch.sync()?;
            }
            let mut store = Store::new(self.scratch.clone());
            let (report, ms) = self.timer.once(|| change(&mut store, &mut laps));
            total += ms;
            Ok((store, report?, ms))
        };
        let (store, report, first) = run()?;
        let is_right = stored_digest(&store.snapshot()?)? == digest;
        let mut failure = None;
        let figure = self.timer.after_first(first, &mut |runs| {
            (0..runs).map(|_| Ok(run()?.2)).sum::<Fallible<f64>>().unwrap_or_else(|error| {
                failure = Some(error);
                f64::INFINITY
            })
        });
        // One run's part may be shorter than a tick, so it is taken as its share of all the runs.
        let part = |ms: f64, flushes: u64| {
            let flushes = format!("{} flushes", grouped(flushes as usize));
            figure.clone().times(ms / total).noting(flushes).checked(is_right)
        };
        let (p, l) = (report.p.flushes, report.l.flushes);
        let timed = Timed { whole: part(total, p + l), p: part(laps.p, p), l: part(laps.l, l) };
        failure.map_or(Ok(timed), Err)
    }
}
