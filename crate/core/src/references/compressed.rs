use std::ops::Range;

use serde::Serialize;

use super::{
    Decoder, Method, Settings, SimilarityEvent, best, forest, layout::ZETA_K, progress::Progress,
    record::Record, similarity, stream::Stream, unpack::Unpacker, window,
};
use crate::{
    elias_fano::EliasFano,
    graph::{Adjacency, Node},
    trace::{Silent, Tracer},
};

const WORD: u64 = 64;

/// A graph as one stream of bits, with the offset of each node's record in Elias-Fano form.
///
/// Methods that take a node panic if it is not in the graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Compressed {
    pub(super) settings: Settings,
    pub(super) stream: Stream,
    pub(crate) offsets: EliasFano,
    pub(super) statistics: Statistics,
}

/// What a [`Compressed`] graph costs, in space and in work to decode.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Statistics {
    /// The total length of the lists.
    pub arcs: usize,
    /// The real length of the stream. As in WebGraph's figures, offsets are not counted; to
    /// compare with another structure, take [`Compressed::total_bits`].
    pub bits: u64,
    /// The plain lists in the word model: 64 · (2 · nodes + arcs).
    pub plain_word_bits: u64,
    /// The plain lists as the tables of Szkandera (2022) count them: 2 · nodes + 64 · arcs.
    pub published_plain_bits: u64,
    /// The word model: 64 for each node, reference and extra, and 1 for each copy-list entry.
    /// Its ratio to neither plain size is fair: a path has no reference, yet seems to gain 25% in
    /// one and to lose 48% in the other.
    pub word_bits: u64,
    /// How many nodes have a reference.
    pub references: usize,
    /// How many cycles [`Method::Similarity`] had to cut.
    pub cycles_cut: usize,
    /// How many searches of [`Method::Similarity`] stopped at their bound on work.
    pub searches_bounded: usize,
    /// How many nodes have a chain of depth 0, 1, and so on up to the deepest.
    pub depth_counts: Vec<u32>,
}

impl Compressed {
    /// Chooses references and writes every record.
    ///
    /// The methods with a window take O(window · edges). [`Method::Similarity`] reads at most
    /// 4,096 list entries for each edge; [`Statistics::searches_bounded`] tells if that mattered.
    pub fn new(lists: &Adjacency, settings: Settings) -> Self {
        Self::observed(lists, settings, &mut Silent, &mut |_| {})
    }

    /// Like [`Self::new`], but tells `progress` the fraction done, and `tracer` the steps of
    /// [`Method::Similarity`]. For the steps of the other methods, see [`Self::explain`].
    pub fn observed(
        lists: &Adjacency,
        settings: Settings,
        tracer: &mut impl Tracer<SimilarityEvent>,
        progress: &mut dyn FnMut(f64),
    ) -> Self {
        let passes = if settings.method == Method::Best { best::PASSES } else { 1 };
        let progress = &mut Progress::new(passes * lists.node_count(), progress);
        let mut statistics = Statistics::default();
        let references = match settings.method {
            Method::Window => window::choose_greedily(lists, settings, progress),
            Method::Best => best::choose(
                window::WindowSearch::new(lists, settings),
                lists.node_count(),
                settings.depth_limit(),
                progress,
            ),
            Method::Similarity => {
                let outcome = similarity::choose(lists, settings, tracer, progress);
                statistics.cycles_cut = outcome.cycles_cut;
                statistics.searches_bounded = outcome.searches_bounded;
                outcome.references
            }
        };
        Self::write(lists, settings, &references, statistics)
    }

    fn write(
        lists: &Adjacency,
        settings: Settings,
        references: &forest::References,
        mut statistics: Statistics,
    ) -> Self {
        let (mut stream, mut record) = (Stream::new(), Record::new(settings.layout()));
        let mut offsets = Vec::with_capacity(references.len());
        for (node, &reference) in (0..).zip(references) {
            offsets.push(stream.len());
            record.fill(lists, node, reference).write(&mut stream);
            statistics.word_bits += WORD * (1 + record.extras.len() as u64);
            if let Some(reference) = reference {
                statistics.references += 1;
                statistics.word_bits += WORD + lists.successors(reference).len() as u64;
            }
        }
        for depth in forest::depths(references) {
            let counts = &mut statistics.depth_counts;
            counts.resize(counts.len().max(depth as usize + 1), 0);
            counts[depth as usize] += 1;
        }
        statistics.arcs = lists.arc_count();
        statistics.bits = stream.len();
        statistics.plain_word_bits = WORD * (2 * references.len() + lists.arc_count()) as u64;
        statistics.published_plain_bits =
            2 * references.len() as u64 + WORD * lists.arc_count() as u64;
        let offsets = EliasFano::new(offsets.into_iter(), stream.len());
        Self { settings, stream, offsets, statistics }
    }

    /// Its size, and the depths of its chains.
    pub fn statistics(&self) -> &Statistics {
        &self.statistics
    }

    /// The bits that say where each record starts, with the samples that speed their reading.
    pub fn offset_bits(&self) -> u64 {
        self.offsets.size_in_bits()
    }

    /// All that a query reads: the stream and its offsets.
    pub fn total_bits(&self) -> u64 {
        self.stream.len() + self.offset_bits()
    }

    /// Something to read lists with. Keep it for many lists, since it reuses its buffers.
    pub fn decoder(&self) -> Decoder<'_> {
        Decoder::new(self)
    }

    /// The node whose list a node copies from.
    pub fn reference(&self, node: Node) -> Option<Node> {
        self.reference_at(self.offsets.offset(self.offsets.find(node as usize)), node)
    }

    /// For each node, how many other lists must be decoded to decode its own.
    pub fn depths(&self) -> Vec<u32> {
        forest::depths(&self.references())
    }

    /// Where a node's record lies in the stream.
    pub fn span(&self, node: Node) -> Range<u64> {
        self.offsets.span(node as usize, self.stream.len())
    }

    pub(super) fn references(&self) -> Vec<Option<Node>> {
        self.offsets.iter().zip(0..).map(|(offset, node)| self.reference_at(offset, node)).collect()
    }

    fn reference_at(&self, offset: u64, node: Node) -> Option<Node> {
        self.unpacker().head(&mut self.stream.reader(offset), node).ok()?.reference
    }

    pub(super) fn unpacker(&self) -> Unpacker {
        Unpacker::new(self.settings.layout(), ZETA_K, self.offsets.len())
    }
}
