//! The k²-tree on random matrices of density ½.

use rand::RngExt;

use super::{
    Axis, Fallible,
    compare::Timing,
    lab::{BITS_PER_EDGE, BUILD_TIME, Lab, rounded},
    queries::{Queries, Reader},
    timer::{Figure, Timer},
};
use crate::{
    graph::{Adjacency, Node},
    k2tree::{Area, K2Tree, Settings, TreeSize},
    random::seeded,
    trace::Silent,
    wording::grouped,
};

/// Each k, without and with ones compressed.
const TREES: [(u32, bool); 6] =
    [(2, false), (3, false), (4, false), (2, true), (3, true), (4, true)];
const SIDE: Axis = Axis::log("Nodes, n");
/// The side of a range and the number of ranges, in hundredths of n.
const RANGES: [(u32, u32); 2] = [(4, 8), (64, 1)];
const QUERY_CHARTS: [(&str, &str); 7] = [
    ("Links", "n/10 single cells."),
    ("Successors", "n/10 rows."),
    ("Predecessors", "n/10 columns."),
    ("Small ranges", "Listing the edges in 0.08n squares of side 0.04n."),
    ("Any link in a small range", "The same squares; the search stops at its first find."),
    ("Large ranges", "Listing the edges in 0.01n squares of side 0.64n."),
    ("Any link in a large range", "The same squares; the search stops at its first find."),
];

pub(super) fn run(lab: &mut Lab) -> Fallible {
    let sides: &[u32] =
        lab.size.pick(&[20, 50], &[256, 512, 900, 2048], &[256, 512, 900, 1400, 2048, 4096]);
    lab.plan(sides.len() * TREES.len());
    lab.published(
        "A 2017 implementation in C, at n = 2,048",
        &[
            ("Build, k = 2, 3, 4", "445.6 s, 8.95 s, 1.11 s"),
            ("Large ranges, k = 2, 3, 4", "36.8 s, 27.5 s, 23.8 s"),
        ],
    );
    let about = "Each cell is an edge with chance ½. Timed by sorting, which gives the same bits as \
                 the subdivision that the lesson shows on small graphs.";
    let build_chart = lab.lines("Build", about, SIDE, BUILD_TIME);
    let space_chart = lab.lines("Space", "T, L and the rank directory.", SIDE, BITS_PER_EDGE);
    let query_charts = QUERY_CHARTS
        .map(|(title, about)| lab.lines(title, about, SIDE, Axis::time("Time for all queries")));

    let (timer, mut builds, mut sizes) = (lab.timer, Vec::new(), Vec::new());
    for &n in sides {
        let (lists, count) = (half_full(n), n as usize / 10);
        let queries = Queries::new(&lists, count);
        builds.clear();
        sizes.clear();
        for (k, ones) in TREES {
            let series = format!("k = {k}{}", if ones { ", ones" } else { "" });
            lab.begin(format!("n = {}, {series}", grouped(n as usize)));
            let settings = Settings { k, ones, ..Settings::default() };
            let (tree, build) = timer.work(|| K2Tree::by_sorting(&lists, settings, &mut Silent));
            let tree = tree?;
            let TreeSize { t, l, directory } = tree.size();
            let bits = (t + l + directory) as f64 / lists.arc_count() as f64;
            builds.extend(Timing::of(&build).filter(|_| !ones).map(|time| (k, time)));
            sizes.push(bits);
            lab.on_line(build_chart, &series, n, build);
            lab.on_line(space_chart, &series, n, Figure::counted(bits));

            let lines = queries
                .time(timer, &mut Reader::new(&tree), None)
                .map(|each| each.times(count as f64));
            let ranges = RANGES.into_iter().flat_map(|it| time_ranges(timer, &tree, &lists, it));
            for (chart, figure) in query_charts.into_iter().zip(lines.into_iter().chain(ranges)) {
                lab.on_line(chart, &series, n, figure);
            }
        }
    }
    builds.sort_by(|a, b| a.1.median.total_cmp(&b.1.median));
    if let (&[(k, time), (next_k, next_time), ..], Some(&n)) = (&builds[..], sides.last()) {
        lab.finding(format!(
            "At n = {}, sorting builds the tree for k = {k} in {}, {} as for k = {next_k}. A random \
             matrix has few empty blocks to leave out, so every tree is larger than the plain \
             matrix, which takes 2 bits per edge.",
            grouped(n as usize),
            time.duration(),
            time.pace(next_time),
        ));
    }
    if let [plain, _, _, ones, ..] = sizes[..] {
        lab.finding(format!(
            "With ones compressed, the tree for k = 2 takes {} bits per edge, against {}. A saving \
             needs a full block of 4×4 or more, and only one such block in 65,536 is full.",
            rounded(ones),
            rounded(plain),
        ));
    }
    Ok(())
}

fn half_full(n: u32) -> Adjacency {
    let mut random = seeded(n);
    let cells = (0..n).flat_map(|from| (0..n).map(move |to| (from, to)));
    let arcs: Vec<_> = cells.filter(|_| random.random()).collect();
    Adjacency::from_arcs(n as usize, arcs.iter().copied())
}

/// The times for listing all of the ranges, and for asking whether each has any link.
fn time_ranges(timer: Timer, tree: &K2Tree, lists: &Adjacency, shares: (u32, u32)) -> [Figure; 2] {
    let n = lists.node_count() as u32;
    let [side, count] = [shares.0, shares.1].map(|share| (n * share / 100).max(1));
    let mut random = seeded(side);
    let area = |_| {
        let [top, left] = [(); 2].map(|()| random.random_range(0..=n - side));
        Area { top, bottom: top + side - 1, left, right: left + side - 1 }
    };
    let areas: Vec<_> = (0..count).map(area).collect();
    let edges_in = |at: usize| {
        let Area { top, bottom, left, right } = areas[at];
        let row = move |from| lists.successors(from).iter().map(move |&to| (from, to));
        (top..=bottom).flat_map(row).filter(move |(_, to)| (left..=right).contains(to))
    };
    let listing = timer.queries(
        areas.len(),
        |at| tree.range(areas[at], &mut Silent),
        |at, cells| digest(cells.into_iter()) == digest(edges_in(at)),
    );
    let asking = timer.queries(
        areas.len(),
        |at| tree.any_link(areas[at], &mut Silent),
        |at, answer| answer == edges_in(at).next().is_some(),
    );
    [listing, asking].map(|each| each.times(count.into()))
}

/// The same for the same cells in any order; sorting them would take longer than the suite.
fn digest(cells: impl Iterator<Item = (Node, Node)>) -> u64 {
    let mix = |(row, column)| {
        let product =
            (u64::from(row) << 32 | u64::from(column + 1)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (product ^ product >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
    };
    cells.map(mix).fold(0, u64::wrapping_add)
}
