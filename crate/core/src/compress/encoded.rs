use serde::Serialize;

use super::{
    Compressor, CompressorEvent, CompressorReading, baseline, chunks, markers, patterns,
    records::Records, repair, summary, virtual_nodes,
};
use crate::{
    graph::{Adjacency, Node, Successors},
    references::ListReader,
    trace::{Silent, Tracer},
};

/// A graph as the bits of one [`Compressor`]. Its [`Successors`] rise.
#[derive(Clone, Debug)]
pub struct Encoded {
    node_count: u32,
    records: Records,
    counts: CompressorCounts,
}

/// What a [`Compressor`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "method", rename_all = "lowercase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum CompressorCounts {
    /// The baseline looks for nothing.
    Baseline,
    /// Of [`Compressor::Repair`].
    #[non_exhaustive]
    Repair {
        /// The pairs that have a name.
        rules: usize,
        /// The length of all lists, in nodes and names.
        symbols: usize,
    },
    /// Of [`Compressor::Virtual`].
    #[non_exhaustive]
    Virtual {
        /// The nodes that were added.
        virtual_nodes: usize,
        /// The arcs that are stored, those of virtual nodes included.
        arcs: usize,
    },
    /// Of [`Compressor::Chunks`].
    #[non_exhaustive]
    Chunks {
        /// The arcs that are only counted.
        tree_arcs: usize,
        /// The rows that equal the row above, and are not empty.
        repeated_rows: usize,
    },
    /// Of [`Compressor::Patterns`].
    #[non_exhaustive]
    Patterns {
        /// Single cells count too.
        shapes: usize,
    },
    /// Of [`Compressor::Summary`].
    #[non_exhaustive]
    Summary {
        /// A node that merged with no other counts too.
        supernodes: usize,
        /// Each stands for all arcs from one supernode to another.
        superedges: usize,
        /// The arcs that the superedges get wrong, either way.
        corrections: usize,
    },
    /// Of [`Compressor::Markers`].
    #[non_exhaustive]
    Markers {
        /// The pieces with two edges or more, which are stored cell by cell.
        raw_pieces: usize,
    },
}

/// Why a [`Compressor`] does not take a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The result would pass 1 GiB.
    #[error(
        "markers pay for every empty piece of the matrix, and would take {:.1} GiB; the limit is 1 GiB",
        *bits as f64 / markers::MOST_BITS as f64
    )]
    #[non_exhaustive]
    TooLarge {
        /// What it would take.
        bits: u64,
    },
    /// The lists are not in [`Compressor::order`].
    #[error("chunks need the nodes numbered in breadth-first order")]
    WrongOrder,
}

/// The buffers with which an [`Encoded`] graph lists its [`Successors`].
#[derive(Clone, Debug, Default)]
pub struct Scratch {
    pub(super) lists: ListReader,
    /// The answer.
    pub(super) found: Vec<Node>,
    /// What is still to be followed.
    pub(super) stack: Vec<Node>,
    pub(super) spare: [Vec<Node>; 2],
}

impl Encoded {
    /// Compresses lists that are in [`Compressor::order`]. The time is close to linear in the arcs,
    /// except for [`Compressor::Markers`], which writes the whole matrix.
    pub fn new(lists: &Adjacency, method: Compressor) -> Result<Self, Refusal> {
        Self::observed(lists, method, &mut Silent, &mut |_| {})
    }

    /// Like [`Self::new`], but tells `progress` the fraction done.
    pub fn with_progress(
        lists: &Adjacency,
        method: Compressor,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, Refusal> {
        Self::observed(lists, method, &mut Silent, progress)
    }

    #[doc(hidden)]
    pub fn observed(
        lists: &Adjacency,
        method: Compressor,
        tracer: &mut impl Tracer<CompressorEvent>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, Refusal> {
        let (records, counts) = match method {
            Compressor::Baseline => (baseline::build(lists), CompressorCounts::Baseline),
            Compressor::Repair => repair::build(lists, tracer, progress),
            Compressor::Virtual => virtual_nodes::build(lists, tracer, progress),
            Compressor::Chunks => chunks::build(lists, tracer, progress)?,
            Compressor::Patterns => patterns::build(lists, tracer, progress),
            Compressor::Summary => summary::build(lists, tracer, progress),
            Compressor::Markers => markers::build(lists, tracer, progress)?,
        };
        Ok(Self { node_count: lists.node_count() as u32, records, counts })
    }

    /// What the method found.
    pub fn counts(&self) -> CompressorCounts {
        self.counts
    }

    /// The part of [`Successors::size_in_bits`] that says where records start.
    pub fn directory_bits(&self) -> u64 {
        self.records.directory_bits()
    }

    /// Like [`Successors::successors`], and tells `tracer` what is read.
    #[doc(hidden)]
    pub fn decode<'a>(
        &self,
        node: Node,
        scratch: &'a mut Scratch,
        tracer: &mut impl Tracer<CompressorReading>,
    ) -> &'a [Node] {
        let Self { node_count, ref records, counts } = *self;
        assert!(node < node_count, "the node is not in the graph");
        scratch.found.clear();
        match counts {
            CompressorCounts::Baseline => baseline::decode(records, node, scratch, tracer),
            CompressorCounts::Repair { rules, .. } => {
                repair::decode(
                    records,
                    repair::Symbols::new(node_count, rules),
                    node,
                    scratch,
                    tracer,
                );
            }
            CompressorCounts::Virtual { .. } => {
                virtual_nodes::decode(records, node_count, node, scratch, tracer);
            }
            CompressorCounts::Chunks { .. } => chunks::decode(records, node, scratch, tracer),
            CompressorCounts::Patterns { .. } => patterns::decode(records, node, scratch, tracer),
            CompressorCounts::Summary { .. } => summary::decode(records, node, scratch, tracer),
            CompressorCounts::Markers { .. } => {
                markers::decode(records, node_count, node, scratch, tracer)
            }
        }
        &scratch.found
    }
}

impl Successors for Encoded {
    type Scratch = Scratch;

    fn scratch(&self) -> Scratch {
        Scratch::default()
    }

    fn successors<'a>(&'a self, node: Node, scratch: &'a mut Scratch) -> &'a [Node] {
        self.decode(node, scratch, &mut Silent)
    }

    /// All that is decoded or passed over, up to the size of the whole.
    fn bits_read(&self, node: Node, scratch: &mut Scratch) -> u64 {
        let mut count = BitsRead(0);
        self.decode(node, scratch, &mut count);
        count.0.min(self.size_in_bits())
    }

    fn size_in_bits(&self) -> u64 {
        self.records.size_in_bits()
    }
}

struct BitsRead(u64);

impl Tracer<CompressorReading> for BitsRead {
    fn step(&mut self, event: impl FnOnce() -> CompressorReading) {
        self.0 += event().bits;
    }

    fn summary(&mut self, _: impl FnOnce() -> CompressorReading) {}

    fn milestone(&mut self, _: impl FnOnce() -> CompressorReading) {}
}
