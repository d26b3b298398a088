//! Adding paths to a built store. Additions have a pool of their own, much smaller than a build's.

use super::{
    Bench,
    workload::{Workload, expected_digest, named, unlimited},
};
use crate::{
    bench::{Axis, Fallible, lab::Lab, timer::Figure},
    graph::Walks,
    store::{BuildMethod, PoolSize, Storage},
    wording::grouped,
};

const PERCENTS: [u32; 3] = [1, 5, 10];
const USUAL_PERCENT: u32 = 10;
const USUAL_POOL: PoolSize = PoolSize { blocks: 1000, pairs: 4 };
const BLOCKS: [u32; 5] = [100, 200, 500, 1000, 5000];
const PAIRS: [u32; 4] = [2, 3, 4, 5];
const BLOCKS_FOR_PAIRS: u32 = 7000;
/// A chart's title, a series' name, and whether the added paths bring nodes of their own.
const KINDS: [(&str, &str, bool); 2] = [
    ("Adding paths", "Old nodes only", false),
    ("Adding paths with new nodes", "With new nodes", true),
];
const TIME: Axis = Axis::time("Time");

pub(super) const STAGES: usize = KINDS.len() * (PERCENTS.len() + BLOCKS.len() + PAIRS.len());

pub(super) fn run<S: Storage + Clone>(lab: &mut Lab, bench: &Bench<S>, on: Workload) -> Fallible {
    let divisor = lab.size.pick(100, 100, 1);
    let scaled = |blocks: u32, pairs| PoolSize { blocks: blocks / divisor, pairs };
    let usual = scaled(USUAL_POOL.blocks, USUAL_POOL.pairs);
    let about = format!(
        "Adding to a built store through {} blocks of {} pairs, against building all of it again.",
        grouped(usual.blocks as usize),
        usual.pairs,
    );
    let by_percent = KINDS.map(|it| lab.lines(it.0, &about, Axis::linear("Paths added, %"), TIME));
    let about = format!("{USUAL_PERCENT}% more paths; {} pairs in a block.", usual.pairs);
    let by_blocks = lab.lines("Blocks for adding", &about, Axis::log("Blocks"), TIME);
    let blocks = grouped((BLOCKS_FOR_PAIRS / divisor) as usize);
    let about = format!("{USUAL_PERCENT}% more paths; {blocks} blocks.");
    let by_pairs = lab.lines("Pairs for adding", &about, Axis::linear("Pairs in a block"), TIME);

    let (old, built) = (on.paths as usize, bench.file_of(on)?);
    for (chart, (title, series, has_new_nodes)) in by_percent.into_iter().zip(KINDS) {
        let add = |walks: &Walks, digest, pool| -> Fallible<Figure> {
            let added = || named(walks, old..walks.len());
            Ok(bench.time(&built, &|store, laps| store.add(added(), pool, laps), digest)?.whole)
        };
        for percent in PERCENTS {
            lab.begin(format!("{title}: {percent}%"));
            let walks = grown(on, percent, has_new_nodes);
            let digest = expected_digest(&walks);
            lab.on_line(chart, "Adding", percent, add(&walks, digest, usual)?);
            let again = bench.build(&walks, digest, unlimited(&walks), BuildMethod::Flush)?;
            lab.on_line(chart, "Building again, no memory limit", percent, again.whole);
        }
        let walks = grown(on, USUAL_PERCENT, has_new_nodes);
        let digest = expected_digest(&walks);
        for pool in BLOCKS.map(|blocks| scaled(blocks, usual.pairs)) {
            lab.begin(format!("{title}: {} blocks", grouped(pool.blocks as usize)));
            lab.on_line(by_blocks, series, pool.blocks, add(&walks, digest, pool)?);
        }
        for pool in PAIRS.map(|pairs| scaled(BLOCKS_FOR_PAIRS, pairs)) {
            lab.begin(format!("{title}: {} pairs", pool.pairs));
            lab.on_line(by_pairs, series, pool.pairs, add(&walks, digest, pool)?);
        }
    }
    Ok(())
}

/// The workload's paths, and then so many more.
fn grown(on: Workload, percent: u32, has_new_nodes: bool) -> Walks {
    let mut walks = on.walks();
    let mut nodes: Vec<_> = walks.iter().flatten().copied().collect();
    nodes.sort_unstable();
    nodes.dedup();
    if has_new_nodes {
        nodes.extend(on.nodes..on.nodes + on.nodes * percent / 100);
    }
    on.add_paths(&mut walks, on.paths * percent / 100, &nodes);
    walks
}
