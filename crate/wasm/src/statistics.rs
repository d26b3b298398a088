//! A graph's statistics. They ride in the `compact` module, so no lesson waits for them.

use graphfold::statistics::GraphStatistics;
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{arrays::GraphArrays, progress::teller};

#[wasm_bindgen(js_name = graphStatistics)]
pub fn graph_statistics(
    arrays: Ts<GraphArrays>,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> Result<Ts<GraphStatistics>, JsError> {
    let (graph, _) = arrays.to_rust()?.to_graph()?;
    Ok(GraphStatistics::of(&graph, &mut teller(progress)).into_ts()?)
}
