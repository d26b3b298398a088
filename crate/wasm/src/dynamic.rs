//! Offline connectivity.

mod columns;
mod input;
mod network;

use graphfold::{
    dynamic::{
        self, DivideEvent, Proof, Property, Repeats, Schedule, Span, Tier, Watch, Work,
        starting_edges,
    },
    graph::{Graph, Names, Node},
    trace::{Recorder, Trace},
};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{TRACE_BUDGET, arrays::GraphArrays, clock::timed, graph_copy::GraphCopy};
use input::{DynamicSource, DynamicWindow, Input, from_file};

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum DynamicMethod {
    Divide,
    Recompute,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DynamicWatch {
    property: Property,
    start: u32,
    end: u32,
    shortest: u32,
    most_listed: usize,
    most_searched: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DynamicAnswers {
    #[serde(with = "preserve")]
    answers: Uint8Array,
    /// With the pairing of deletions and insertions.
    solve_ms: f64,
    notices: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct DynamicRun {
    trace: Trace<DivideEvent>,
    #[serde(with = "preserve")]
    answers: Uint8Array,
    work: Work,
    tiers: Vec<Tier>,
}

#[wasm_bindgen]
pub struct Dynamic {
    schedule: Schedule,
    names: Names,
    times: Vec<f64>,
    window: Option<DynamicWindow>,
    pairing_ms: f64,
}

#[wasm_bindgen]
impl Dynamic {
    #[wasm_bindgen(constructor)]
    pub fn new(
        graph: &GraphCopy,
        source: Ts<DynamicSource>,
        simple: bool,
    ) -> Result<Dynamic, JsError> {
        let input = Input::new(graph, source.to_rust()?)?;
        Self::schedule(graph.graph.names().clone(), input, simple)
    }

    /// An operations file that starts from another graph.
    #[wasm_bindgen(js_name = startingFrom)]
    pub fn starting_from(
        start: &GraphCopy,
        file: &GraphCopy,
        simple: bool,
    ) -> Result<Dynamic, JsError> {
        let mut input = Input { start: starting_edges(&start.graph), ..from_file(file, None)? };
        let names =
            dynamic::join_by_name(start.graph.names(), file.graph.names(), &mut input.operations);
        Self::schedule(names, input, simple)
    }

    fn schedule(names: Names, input: Input, simple: bool) -> Result<Dynamic, JsError> {
        let Input { start, operations, times, window } = input;
        let repeats = if simple { Repeats::Ignore } else { Repeats::Count };
        let (schedule, pairing_ms) =
            timed(|| Schedule::new(names.len(), &start, operations, repeats));
        Ok(Self { schedule: schedule?, names, times, window, pairing_ms })
    }

    pub fn name(&self, node: Node) -> String {
        self.names.get(node).to_owned()
    }

    /// Every node, and every edge that is ever there, with the labels of the graph it starts from.
    pub fn union(&self, start: &GraphCopy) -> Result<Ts<GraphArrays>, JsError> {
        let edges: Vec<_> = self.schedule.lifetimes().iter().map(|edge| edge.ends.into()).collect();
        let labels =
            start.graph.labels().iter().chain(std::iter::repeat("")).take(self.names.len());
        let union = Graph::new(self.names.clone(), &edges, false).with_labels(labels.collect());
        Ok(GraphArrays::of(&union, None).into_ts()?)
    }

    pub fn solve(
        &self,
        method: Ts<DynamicMethod>,
        property: Ts<Property>,
    ) -> Result<Ts<DynamicAnswers>, JsError> {
        let (method, asking) = (method.to_rust()?, self.schedule.asking(property.to_rust()?));
        let (answers, solving_ms) = timed(|| match method {
            DynamicMethod::Divide => asking.divide().answers,
            DynamicMethod::Recompute => asking.recompute(),
        });
        let (solve_ms, notices) =
            (self.pairing_ms + solving_ms, self.schedule.notices(&self.names));
        Ok(DynamicAnswers { answers: bytes(answers), solve_ms, notices }.into_ts()?)
    }

    pub fn watch(&self, wanted: Ts<DynamicWatch>) -> Result<Ts<DynamicRun>, JsError> {
        let (wanted, mut watch) = (wanted.to_rust()?, Watch::default());
        watch.window = Span { start: wanted.start, end: wanted.end };
        watch.shortest = wanted.shortest;
        watch.most_listed = wanted.most_listed;
        watch.most_searched = wanted.most_searched;
        watch.origins = true;
        let mut recorder = Recorder::with_budget(TRACE_BUDGET);
        let solution = self.schedule.asking(wanted.property).watch(watch, &mut recorder);
        let (trace, answers) = (recorder.finish(), bytes(solution.answers));
        Ok(DynamicRun { trace, answers, work: solution.work, tiers: solution.tiers }.into_ts()?)
    }

    pub fn witness(&self, operation: usize, property: Ts<Property>) -> Result<Ts<Proof>, JsError> {
        let witness = self.schedule.asking(property.to_rust()?).prove(operation);
        Ok(witness.ok_or_else(|| JsError::new("that operation is not a query"))?.into_ts()?)
    }
}

fn bytes(answers: Vec<bool>) -> Uint8Array {
    Vec::from_iter(answers.into_iter().map(u8::from)).as_slice().into()
}
