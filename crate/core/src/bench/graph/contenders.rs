//! The part of the comparison that the Compressors lesson shows. Both build from here, so their
//! sizes cannot differ.

use serde::{Deserialize, Serialize};

use super::{
    BFS, one_way::OneWay, query_count, standings::Entrant, two_way::Matrix, verdict::Backward,
};
use crate::{
    bench::{
        Size,
        queries::{random_nodes, time_listing},
        timer::Timer,
    },
    compress::{Compressor, CompressorCounts, Encoded, marker_bits},
    graph::{Adjacency, Numbering, Order, Successors},
    k2tree::{self, K2Tree},
    references::{self, Compressed, EntropySettings, Grouped},
    trace::Silent,
    wording::grouped,
};

pub(super) const COMPRESSORS: [Compressor; 7] = [
    Compressor::Baseline,
    Compressor::Repair,
    Compressor::Virtual,
    Compressor::Chunks,
    Compressor::Patterns,
    Compressor::Summary,
    Compressor::Markers,
];

/// One of the eight methods, or their baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Contender {
    /// With k = 2 and ones compressed, which is never larger than without.
    K2,
    /// The best references, with an offset for every 16th list as the others have.
    Refs,
    /// One of the others.
    #[serde(untagged)]
    Compressor(Compressor),
}

/// How a contender did.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ContestResult {
    /// Its name in the whole comparison.
    pub name: String,
    /// All that a query reads, unless it refuses the graph.
    pub bits: Option<u64>,
    /// What it would take to keep the old node numbers, if it gives new ones.
    pub order_bits: u64,
    /// What a compressor found.
    pub counts: Option<CompressorCounts>,
    /// Milliseconds to list the successors of a random node.
    pub list_ms: Option<f64>,
    /// Why it was not built.
    pub refusal: Option<String>,
}

/// Why a compressor was not built, and its size if that is known all the same.
pub(super) struct NotBuilt {
    pub reason: String,
    pub bits: Option<u64>,
}

/// Markers are as large as a good part of the matrix, so they have its limit.
pub(super) fn encode(
    lists: &Adjacency,
    method: Compressor,
    progress: &mut dyn FnMut(f64),
) -> Result<Encoded, NotBuilt> {
    if method == Compressor::Markers
        && lists.node_count() > Matrix::MOST_NODES
        && let Ok(bits) = marker_bits(lists)
    {
        let reason = format!("counted, but not built past {} nodes", grouped(Matrix::MOST_NODES));
        return Err(NotBuilt { reason, bits: Some(bits) });
    }
    Encoded::with_progress(lists, method, progress)
        .map_err(|why| NotBuilt { reason: why.to_string(), bits: None })
}

pub(super) fn grouped_references(lists: &Adjacency, progress: &mut dyn FnMut(f64)) -> Grouped {
    let best = references::Settings::of(references::Method::Best);
    Compressed::observed(lists, best, &mut Silent, progress)
        .grouped(EntropySettings::default().offset_step)
}

impl Contender {
    pub(super) fn entrant(self) -> Entrant {
        let method = match self {
            Self::K2 => return super::tree_entrant(Self::tree()),
            Self::Refs => {
                let name = "References, best, grouped offsets";
                return Entrant::new("References", name, Backward::Scan);
            }
            Self::Compressor(method) => method,
        };
        let name = match method {
            Compressor::Baseline => "Gaps alone",
            Compressor::Repair => "Re-Pair",
            Compressor::Virtual => "Virtual nodes",
            Compressor::Chunks => "Chunks",
            Compressor::Patterns => "Patterns",
            Compressor::Summary => "Summary",
            Compressor::Markers => "Markers",
        };
        let entrant = Entrant::new("Other compressors", name, Backward::Scan);
        if method.order() == Order::Bfs { entrant.reordered(BFS) } else { entrant }
    }

    fn tree() -> k2tree::Settings {
        k2tree::Settings { k: 2, ones: true, ..Default::default() }
    }

    /// Builds it. With a clock and a size, it also checks and times some lists.
    ///
    /// # Panics
    /// If one of those is wrong.
    pub fn run(
        self,
        lists: &Adjacency,
        timing: Option<(&dyn Fn() -> f64, Size)>,
        progress: &mut dyn FnMut(f64),
    ) -> ContestResult {
        let Entrant { name, order, .. } = self.entrant();
        let numbering = Numbering::new(order, lists);
        let ordered = numbering.renumber(lists);
        let trial = Trial { lists, numbering: &numbering, timing };
        let result = match self {
            Self::K2 => K2Tree::by_sorting(&ordered, Self::tree(), &mut Silent)
                .map(|tree| trial.of(&tree))
                .map_err(|why| NotBuilt { reason: why.to_string(), bits: None }),
            Self::Refs => Ok(trial.of(&grouped_references(&ordered, progress))),
            Self::Compressor(method) => encode(&ordered, method, progress)
                .map(|it| ContestResult { counts: Some(it.counts()), ..trial.of(&it) }),
        };
        let result = result.unwrap_or_else(|NotBuilt { reason, bits }| ContestResult {
            bits,
            refusal: Some(reason),
            ..Default::default()
        });
        ContestResult { name, order_bits: numbering.size_in_bits(), ..result }
    }
}

struct Trial<'a> {
    lists: &'a Adjacency,
    numbering: &'a Numbering,
    timing: Option<(&'a dyn Fn() -> f64, Size)>,
}

impl Trial<'_> {
    fn of(&self, stored: &impl Successors) -> ContestResult {
        let Self { lists, numbering, timing } = *self;
        let list_ms = timing.filter(|_| lists.node_count() > 0).map(|(clock, size)| {
            let graph = &mut OneWay::new(stored, None, lists.node_count());
            let (timer, nodes) = (Timer::new(size, clock), random_nodes(lists, query_count(size)));
            let time = time_listing(timer, graph, (lists, Some(numbering)), &nodes, false);
            time.sound().expect("every structure lists the graph's own successors")
        });
        ContestResult { bits: Some(stored.size_in_bits()), list_ms, ..Default::default() }
    }
}
