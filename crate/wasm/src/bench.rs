//! The benchmark suites. This is a module of its own, so a graph comes as its arrays.

use graphfold::{
    bench::{self, Event, Size, Suite},
    graph::{Adjacency, Graph, Names, Sequence, Walks},
    store::Memory,
};
use js_sys::{Function, Uint32Array};
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    arrays::{SequenceArrays, unflatten},
    clock::now,
    storage::RandomAccess,
};

#[derive(Deserialize, Tsify)]
pub struct BenchGraph {
    directed: bool,
    #[serde(with = "preserve")]
    offsets: Uint32Array,
    #[serde(with = "preserve")]
    targets: Uint32Array,
    #[serde(default)]
    sequence: Option<SequenceArrays>,
}

impl BenchGraph {
    fn to_graph(&self) -> Result<Graph, JsError> {
        let lists = Adjacency::from_parts(self.offsets.to_vec(), self.targets.to_vec())
            .ok_or_else(|| JsError::new("these arrays are not a graph"))?;
        Ok(Graph::from_adjacency(Names::numbered(lists.node_count()), lists, self.directed))
    }

    fn walks(&self, node_count: usize) -> Option<Walks> {
        match unflatten(self.sequence.as_ref()?, node_count)? {
            Sequence::Walks(walks) => Some(walks),
            _ => None,
        }
    }
}

#[derive(Deserialize, Tsify)]
pub struct BenchRequest {
    suite: Suite,
    size: Size,
    #[serde(default)]
    graph: Option<BenchGraph>,
}

/// Without a `scratch` file, stores are built in memory.
#[wasm_bindgen(js_name = runSuite)]
pub fn run_suite(
    request: Ts<BenchRequest>,
    #[wasm_bindgen(unchecked_param_type = "(event: BenchEvent) => void")] listener: &Function,
    scratch: Option<RandomAccess>,
) -> Result<(), JsError> {
    let BenchRequest { suite, size, graph: arrays } = request.to_rust()?;
    let graph = arrays.as_ref().map(BenchGraph::to_graph).transpose()?;
    let report = &mut |event: Event| {
        let event = serde_wasm_bindgen::to_value(&event).expect("events are plain data");
        listener.call1(&JsValue::NULL, &event).unwrap_throw();
    };
    if let (Suite::Paths, Some(graph), Some(arrays)) = (suite, &graph, arrays) {
        let walks = arrays.walks(graph.node_count());
        return Ok(bench::run_paths_on(graph, walks.as_ref(), size, &now, report)?);
    }
    Ok(match scratch {
        Some(file) => bench::run(suite, size, graph.as_ref(), file, &now, report),
        None => bench::run(suite, size, graph.as_ref(), Memory::default(), &now, report),
    }?)
}
