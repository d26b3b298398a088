//! The `connectivity` module has a memory of its own, and so needs its own copy of the graph.

use graphfold::graph::{Graph, Sequence};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::arrays::GraphArrays;

#[wasm_bindgen]
pub struct GraphCopy {
    pub(crate) graph: Graph,
    pub(crate) sequence: Option<Sequence>,
}

#[wasm_bindgen]
impl GraphCopy {
    #[wasm_bindgen(constructor)]
    pub fn new(arrays: Ts<GraphArrays>) -> Result<GraphCopy, JsError> {
        let (graph, sequence) = arrays.to_rust()?.to_graph()?;
        Ok(Self { graph, sequence })
    }
}
