//! The six compressors and their contest. Nodes go by their places in an [`OrderedGraph`].

use graphfold::{
    bench::{Contender, ContestResult, Size},
    compress::{
        Compressor, CompressorCounts, CompressorEvent, CompressorReading, Encoded, Scratch,
    },
    formats::Query,
    graph::{Adjacency, Names, Node, Numbering, Successors},
    k2tree::Area,
    trace::{Recorder, Trace},
};
use js_sys::{Function, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    TRACE_BUDGET,
    answers::{K2Answer, K2Answers, answer_file},
    arrays::GraphArrays,
    clock::{now, timed},
    compact::{checked, ordered},
    progress::teller,
};

/// A step of a build holds whole lists, so few are kept. A small graph has fewer.
const BUILD_BUDGET: usize = 2500;

#[derive(Serialize, Tsify)]
pub struct MatrixPicture {
    area: Area,
    square: u32,
    columns: u32,
    #[serde(with = "preserve")]
    counts: Uint32Array,
}

#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EncodedFacts {
    bits: u64,
    directory_bits: u64,
    /// In the order that was chosen, whatever the method then made of it.
    baseline_bits: u64,
    /// What it takes to keep the file's node numbers.
    order_bits: u64,
    counts: CompressorCounts,
    build_ms: f64,
}

#[derive(Serialize, Tsify)]
pub struct EncodedSteps(Trace<CompressorEvent>);

#[derive(Serialize, Tsify)]
pub struct DecodedList {
    trace: Trace<CompressorReading>,
    list: Vec<u32>,
}

#[wasm_bindgen]
pub struct OrderedGraph {
    names: Names,
    numbering: Numbering,
    lists: Adjacency,
    baseline_bits: u64,
    /// The time for a method's own order, which is part of its build.
    order_ms: f64,
}

#[wasm_bindgen]
impl OrderedGraph {
    /// In the order of `nodes`, and then in the one that `method` needs.
    #[wasm_bindgen(constructor)]
    pub fn new(
        arrays: Ts<GraphArrays>,
        nodes: Vec<Node>,
        method: Ts<Compressor>,
    ) -> Result<OrderedGraph, JsError> {
        let ((graph, chosen), order) = (ordered(arrays, nodes)?, method.to_rust()?.order());
        let lists = chosen.renumber(graph.adjacency());
        let baseline_bits = Encoded::new(&lists, Compressor::Baseline)?.size_in_bits();
        let ((lists, own), order_ms) = timed(|| {
            let own = Numbering::new(order, &lists);
            (own.renumber(&lists).into_owned(), own)
        });
        let nodes = own.nodes().iter().map(|&place| chosen.nodes()[place as usize]).collect();
        let numbering = Numbering::from_order(nodes).expect("an order of an order is an order");
        Ok(Self { names: graph.names().clone(), numbering, lists, baseline_bits, order_ms })
    }

    /// The node at each place.
    pub fn nodes(&self) -> Vec<Node> {
        self.numbering.nodes().to_vec()
    }

    /// Counts the edges in `window` on a grid about `resolution` squares across.
    pub fn picture(&self, window: Ts<Area>, resolution: u32) -> Result<Ts<MatrixPicture>, JsError> {
        let window = window.to_rust()?;
        let extent = (window.bottom - window.top).max(window.right - window.left) + 1;
        let square = extent.div_ceil(resolution.max(1));
        let (down, up) = (|at| at / square * square, |at| (at / square + 1) * square - 1);
        let (top, bottom) = (down(window.top), up(window.bottom));
        let (left, right) = (down(window.left), up(window.right));
        let columns = (right - left + 1) / square;
        let mut counts = vec![0; ((bottom - top + 1) / square * columns) as usize];
        for row in top..(bottom + 1).min(self.lists.node_count() as u32) {
            for to in self.lists.successors(row).iter().filter(|to| (left..=right).contains(to)) {
                counts[((row - top) / square * columns + (to - left) / square) as usize] += 1;
            }
        }
        let (area, counts) = (Area { top, bottom, left, right }, counts.as_slice().into());
        Ok(MatrixPicture { area, square, columns, counts }.into_ts()?)
    }

    /// With a `size`, reading a list is timed as the benchmark of that size does it.
    pub fn enter(
        &self,
        #[wasm_bindgen(unchecked_param_type = "'k2' | 'refs' | Compressor")] contender: JsValue,
        size: Option<Ts<Size>>,
        #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
    ) -> Result<Ts<ContestResult>, JsError> {
        let size = size.map(|size| size.to_rust()).transpose()?;
        let timing = size.map(|size| (&now as &dyn Fn() -> f64, size));
        let contender: Contender = serde_wasm_bindgen::from_value(contender)?;
        Ok(contender.run(&self.lists, timing, &mut teller(progress)).into_ts()?)
    }
}

#[wasm_bindgen]
pub struct EncodedGraph {
    encoded: Encoded,
    scratch: Scratch,
    node_count: usize,
    facts: EncodedFacts,
    trace: Trace<CompressorEvent>,
}

#[wasm_bindgen]
impl EncodedGraph {
    #[wasm_bindgen(constructor)]
    pub fn new(
        graph: &OrderedGraph,
        method: Ts<Compressor>,
        is_traced: bool,
        #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
    ) -> Result<EncodedGraph, JsError> {
        let (method, progress) = (method.to_rust()?, &mut teller(progress));
        let mut recorder = Recorder::with_budget(BUILD_BUDGET);
        let (encoded, ms) = timed(|| match is_traced {
            true => Encoded::observed(&graph.lists, method, &mut recorder, progress),
            false => Encoded::with_progress(&graph.lists, method, progress),
        });
        let encoded = encoded?;
        let facts = EncodedFacts {
            bits: encoded.size_in_bits(),
            directory_bits: encoded.directory_bits(),
            baseline_bits: graph.baseline_bits,
            order_bits: graph.numbering.size_in_bits(),
            counts: encoded.counts(),
            build_ms: graph.order_ms + ms,
        };
        let (scratch, node_count) = (encoded.scratch(), graph.lists.node_count());
        Ok(Self { encoded, scratch, node_count, facts, trace: recorder.finish() })
    }

    pub fn facts(&self) -> Result<Ts<EncodedFacts>, JsError> {
        Ok(self.facts.clone().into_ts()?)
    }

    pub fn steps(&self) -> Result<Ts<EncodedSteps>, JsError> {
        Ok(EncodedSteps(self.trace.clone()).into_ts()?)
    }

    pub fn successors(&mut self, place: Node) -> Result<Uint32Array, JsError> {
        Ok(self.encoded.successors(checked(place, self.node_count)?, &mut self.scratch).into())
    }

    pub fn decode(&mut self, place: Node) -> Result<Ts<DecodedList>, JsError> {
        let (place, mut recorder) =
            (checked(place, self.node_count)?, Recorder::with_budget(TRACE_BUDGET));
        let list = self.encoded.decode(place, &mut self.scratch, &mut recorder).to_vec();
        Ok(DecodedList { trace: recorder.finish(), list }.into_ts()?)
    }

    /// Answers a query file, in the names of the graph that it was built from.
    pub fn answer(&mut self, graph: &OrderedGraph, text: &str) -> Result<Ts<K2Answers>, JsError> {
        answer_file(text, &graph.names, &graph.numbering, |query, area| {
            matches!(query, Query::Successors { .. }).then(|| {
                K2Answer::Nodes(self.encoded.successors(area.top, &mut self.scratch).to_vec())
            })
        })
    }
}
