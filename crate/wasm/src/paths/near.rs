//! Near-shortest paths, which follow the graph's own edges and so need no collection.

use graphfold::{
    graph::Node,
    paths::{NearEvent, NearSearch},
    trace::{Silent, Trace},
};
use js_sys::Int32Array;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{graph::JsGraph, phase_recorder::PhaseRecorder};

#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct NearLimits {
    percent: u32,
    most: u32,
}

impl NearLimits {
    fn between(self, source: Node, target: Node) -> NearSearch {
        NearSearch::between(source, target).within_percent(self.percent).at_most(self.most as usize)
    }
}

#[derive(Serialize, Tsify)]
pub struct NearAnswer {
    shortest: Option<u32>,
    paths: Vec<Vec<String>>,
    complete: bool,
}

#[derive(Serialize, Tsify)]
pub struct NearTrace {
    trace: Trace<NearEvent>,
    paths: Vec<Vec<u32>>,
    complete: bool,
    /// Each node's distance to the target; −1 if it has none.
    #[serde(with = "preserve")]
    distances: Int32Array,
}

/// In the user's names.
#[wasm_bindgen(js_name = nearPaths)]
pub fn near_paths(
    graph: &JsGraph,
    from: &str,
    to: &str,
    limits: Ts<NearLimits>,
) -> Result<Ts<NearAnswer>, JsError> {
    let names = graph.graph.names();
    let search = limits.to_rust()?.between(graph.node_named(from)?, graph.node_named(to)?);
    let found = search.find(graph.graph.adjacency(), &mut Silent)?;
    let named = |path: &Vec<Node>| path.iter().map(|&node| names.get(node).into()).collect();
    let paths = found.paths.iter().map(named).collect();
    Ok(NearAnswer { shortest: found.shortest, paths, complete: found.complete }.into_ts()?)
}

/// Step by step.
#[wasm_bindgen(js_name = traceNearPaths)]
pub fn trace_near_paths(
    graph: &JsGraph,
    source: Node,
    target: Node,
    limits: Ts<NearLimits>,
) -> Result<Ts<NearTrace>, JsError> {
    let (lists, mut recorder) = (graph.graph.adjacency(), PhaseRecorder::new());
    let found = limits.to_rust()?.between(source, target).find(lists, &mut recorder)?;
    let distance = |node| found.distance(node).map_or(-1, |distance| distance as i32);
    let distances: Vec<_> = (0..lists.node_count() as Node).map(distance).collect();
    let (trace, distances) = (recorder.trace, distances[..].into());
    Ok(NearTrace { trace, paths: found.paths, complete: found.complete, distances }.into_ts()?)
}
