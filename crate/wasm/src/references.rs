//! Reference compression. Events and arrays count in places, the numbers under the chosen order.

use graphfold::{
    formats::{self, Query},
    graph::{Adjacency, Node, Numbering, Order, Successors},
    references::{
        Code, Compressed, DecodeEvent, DecodeTimes, EncodeEvent, Grouped, Method, Settings,
        SimilarFile, SimilarityEvent, Statistics,
    },
    trace::{Silent, Trace},
};
use js_sys::{Function, Uint8Array, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    clock::{now, timed},
    graph::JsGraph,
    phase_recorder::PhaseRecorder,
    progress::teller,
};

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RefsSettings {
    method: Method,
    window: u32,
    #[tsify(optional)]
    max_chain: Option<u32>,
    min_interval: u32,
    dispersion: u32,
    order: Order,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RefsSizes {
    statistics: Statistics,
    offset_bits: u64,
    /// The stream and its offsets: the size to compare with any other structure's.
    total_bits: u64,
    array_bits: u64,
    build_ms: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RefsForest {
    trace: Trace<SimilarityEvent>,
    /// The node at each place.
    #[serde(with = "preserve")]
    nodes: Uint32Array,
    /// The place of each node.
    #[serde(with = "preserve")]
    places: Uint32Array,
    /// A list without a reference has its own place here.
    #[serde(with = "preserve")]
    references: Uint32Array,
    #[serde(with = "preserve")]
    depths: Uint32Array,
    deepest: u32,
    /// The lists that copy from each list, as adjacency arrays.
    #[serde(with = "preserve")]
    copier_offsets: Uint32Array,
    #[serde(with = "preserve")]
    copiers: Uint32Array,
}

#[derive(Serialize, Tsify)]
pub struct RefsEncoding(Trace<EncodeEvent>);

#[derive(Serialize, Tsify)]
pub struct RefsDecoding {
    trace: Trace<DecodeEvent>,
    list: Vec<u32>,
    /// The size of all the records of the chain.
    bits: u64,
}

#[derive(Serialize, Tsify)]
pub struct RefsFiles {
    #[serde(with = "preserve")]
    graph: Uint8Array,
    properties: String,
    #[serde(with = "preserve")]
    offsets: Uint8Array,
    #[serde(with = "preserve")]
    ef: Uint8Array,
    ids: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RefsAnswers {
    answers: Vec<Vec<String>>,
    query_ms: f64,
}

/// A number in unary, γ and ζ₃.
#[wasm_bindgen(js_name = codeWords)]
pub fn code_words(value: u16) -> Vec<String> {
    [Code::Unary, Code::Gamma, Code::Zeta(3)].map(|code| code.word(value.into())).into()
}

#[wasm_bindgen]
pub struct Refs {
    compressed: Compressed,
    /// The same records with fewer offsets, which then give the sizes and the answers.
    grouped: Option<Grouped>,
    numbering: Numbering,
    trace: Trace<SimilarityEvent>,
    array_bits: u64,
    build_ms: f64,
}

#[wasm_bindgen]
impl Refs {
    /// With `progress`, the steps of the similarity method are recorded too.
    #[wasm_bindgen(constructor)]
    pub fn new(
        graph: &JsGraph,
        settings: Ts<RefsSettings>,
        #[wasm_bindgen(unchecked_optional_param_type = "(share: number) => void")] progress: Option<
            Function,
        >,
    ) -> Result<Refs, JsError> {
        let RefsSettings { method, window, max_chain, min_interval, dispersion, order } =
            settings.to_rust()?;
        let settings = Settings { method, window, max_chain, min_interval, dispersion };
        let lists = graph.graph.adjacency();
        let mut recorder = PhaseRecorder::new();
        let ((compressed, numbering), build_ms) = timed(|| {
            let numbering = graph.numbering(order, &mut |_| {});
            let lists = numbering.renumber(lists);
            let compressed = match &progress {
                None => Compressed::new(&lists, settings),
                Some(progress) => {
                    Compressed::observed(&lists, settings, &mut recorder, &mut teller(progress))
                }
            };
            (compressed, numbering)
        });
        let array_bits = lists.size_in_bits();
        Ok(Self {
            compressed,
            grouped: None,
            numbering,
            trace: recorder.trace,
            array_bits,
            build_ms,
        })
    }

    /// Keeps one offset for every `step` nodes.
    pub fn group(&mut self, step: u32) {
        let (grouped, ms) = timed(|| {
            std::num::NonZero::new(step)
                .filter(|step| step.get() > 1)
                .map(|step| self.compressed.grouped(step))
        });
        (self.grouped, self.build_ms) = (grouped, self.build_ms + ms);
    }

    pub fn offsets(&self) -> Result<Ts<graphfold::explain::Offsets>, JsError> {
        Ok(graphfold::explain::offsets(&self.compressed).into_ts()?)
    }

    pub fn sizes(&self) -> Result<Ts<RefsSizes>, JsError> {
        let offset_bits =
            self.grouped.as_ref().map_or(self.compressed.offset_bits(), Grouped::offset_bits);
        let sizes = RefsSizes {
            statistics: self.compressed.statistics().clone(),
            offset_bits,
            total_bits: self.compressed.statistics().bits + offset_bits,
            array_bits: self.array_bits,
            build_ms: self.build_ms,
        };
        Ok(sizes.into_ts()?)
    }

    pub fn forest(&self) -> Result<Ts<RefsForest>, JsError> {
        let depths = self.compressed.depths();
        let places = 0..depths.len() as Node;
        let references: Vec<_> =
            places.clone().map(|place| self.compressed.reference(place).unwrap_or(place)).collect();
        let copies = references.iter().copied().zip(0..).filter(|(from, to)| from != to);
        let copiers = Adjacency::from_arcs(depths.len(), copies);
        let (copier_offsets, copiers) = copiers.as_parts();
        let forest = RefsForest {
            trace: self.trace.clone(),
            nodes: self.numbering.nodes().into(),
            places: self.numbering.places().into(),
            references: references.as_slice().into(),
            deepest: places.rev().max_by_key(|&place| depths[place as usize]).unwrap_or(0),
            depths: depths.as_slice().into(),
            copier_offsets: copier_offsets.into(),
            copiers: copiers.into(),
        };
        Ok(forest.into_ts()?)
    }

    pub fn encode(&self, graph: &JsGraph, place: Node) -> Result<Ts<RefsEncoding>, JsError> {
        let mut recorder = PhaseRecorder::new();
        let lists = self.numbering.renumber(graph.graph.adjacency());
        self.compressed.explain(&lists, place, &mut recorder);
        Ok(RefsEncoding(recorder.trace).into_ts()?)
    }

    pub fn decode(&self, place: Node) -> Result<Ts<RefsDecoding>, JsError> {
        let mut recorder = PhaseRecorder::new();
        let list = self.compressed.decoder().successors(place, &mut recorder).to_vec();
        let bits = self.compressed.bits_read(place, &mut self.compressed.scratch());
        Ok(RefsDecoding { trace: recorder.trace, list, bits }.into_ts()?)
    }

    /// Decodes many lists for a benchmark, and gives the wrapping sum of all their entries.
    pub fn checksum(&self, places: &[Node]) -> u32 {
        let mut decoder = self.compressed.decoder();
        places.iter().fold(0, |sum, &place| {
            decoder.successors(place, &mut Silent).iter().fold(sum, |sum, &to| sum.wrapping_add(to))
        })
    }

    pub fn files(&self, graph: &JsGraph) -> Result<Ts<RefsFiles>, JsError> {
        let files = self.compressed.to_bv().ok_or_else(|| {
            JsError::new("BV files cannot hold the similarity method's forward references")
        })?;
        let ids = graphfold::references::write_bv_ids(
            self.numbering.nodes().iter().map(|&node| graph.graph.names().get(node)),
        );
        let [graph, offsets, ef] =
            [files.graph, files.offsets, files.ef].map(|bytes| bytes.as_slice().into());
        Ok(RefsFiles { graph, properties: files.properties, offsets, ef, ids }.into_ts()?)
    }

    #[wasm_bindgen(js_name = similarFile)]
    pub fn similar_file(&self, graph: &JsGraph, anonymous: bool) -> Result<Vec<u8>, JsError> {
        let file = SimilarFile::new(&graph.graph, &self.numbering, &self.compressed)
            .ok_or_else(|| JsError::new("only the similarity method writes a .similar file"))?;
        Ok(if anonymous { file.anonymous() } else { file }.to_bytes())
    }

    #[wasm_bindgen(js_name = decodeTimes)]
    pub fn decode_times(&self) -> Result<Ts<DecodeTimes>, JsError> {
        Ok(self.compressed.decode_times(&mut now).into_ts()?)
    }

    /// Answers a query file, in the user's names.
    pub fn answer(&self, graph: &JsGraph, queries: &str) -> Result<Ts<RefsAnswers>, JsError> {
        let names = graph.graph.names();
        let place_asked = |(number, query): (usize, Query)| match query {
            Query::Successors { node } => Ok(self.numbering.places()[node as usize]),
            _ => Err(JsError::new(&format!(
                "query {number}: expected successors, the only query that these lists answer"
            ))),
        };
        let queries = (1..).zip(formats::read_queries(queries, names)?);
        let places = queries.map(place_asked).collect::<Result<Vec<_>, _>>()?;
        let (lists, query_ms) = timed(|| match &self.grouped {
            Some(grouped) => lists_of(grouped, &places),
            None => lists_of(&self.compressed, &places),
        });
        let name = |&place: &Node| names.get(self.numbering.nodes()[place as usize]).to_owned();
        let answers = lists.iter().map(|list| list.iter().map(name).collect()).collect();
        Ok(RefsAnswers { answers, query_ms }.into_ts()?)
    }
}

fn lists_of(graph: &impl Successors, places: &[Node]) -> Vec<Vec<Node>> {
    let mut scratch = graph.scratch();
    places.iter().map(|&place| graph.successors(place, &mut scratch).to_vec()).collect()
}
