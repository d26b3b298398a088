//! Reading and writing files, in a module of its own, which a page loads with its first file.

mod similar;
mod writing;

use graphfold::{
    formats::{self, File, Format, PathSource, ReadError, ReadOptions, Table},
    graph::Sequence,
    limits::MAX_BYTES,
};
use js_sys::{Float32Array, Function, Reflect};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{arrays::GraphArrays, files::JsFiles, grid::GridArrays, progress::teller};

#[derive(Serialize, Tsify)]
pub struct HowRead {
    format: Option<Format>,
    notices: Vec<String>,
    table: Option<Table>,
    preview: String,
    parts: Vec<String>,
    part: usize,
}

#[derive(Serialize, Tsify)]
pub struct ReadGraph {
    arrays: GraphArrays,
    how: HowRead,
    /// Pairs of x and y; empty unless the file places every node.
    #[serde(with = "preserve")]
    positions: Float32Array,
}

/// An `Error` whose `choices` are the formats that the file may be in, with `sketches` of some.
fn thrown(error: ReadError) -> JsValue {
    let thrown = JsValue::from(JsError::from(&error));
    let choices = serde_wasm_bindgen::to_value(&error.choices).unwrap_or_default();
    let sketches = serde_wasm_bindgen::to_value(error.sketches()).unwrap_or_default();
    let set = |key: &str, value| Reflect::set(&thrown, &key.into(), value);
    set("choices", &choices).and_then(|_| set("sketches", &sketches)).err().unwrap_or(thrown)
}

#[wasm_bindgen]
pub fn read(
    files: Ts<JsFiles>,
    options: Ts<ReadOptions>,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> Result<Ts<ReadGraph>, JsValue> {
    let files: Vec<File> = files.to_rust().map_err(JsError::from)?.into();
    let options = options.to_rust().map_err(JsError::from)?;
    let formats::Reading {
        graph,
        sequence,
        format,
        notices,
        table,
        preview,
        parts,
        part,
        positions,
        ..
    } = formats::read_files(files, options, &mut teller(progress)).map_err(thrown)?;
    let how = HowRead { format: Some(format), notices, table, preview, parts, part };
    let arrays = GraphArrays::of(&graph, sequence.as_ref());
    let positions = positions.as_flattened().into();
    Ok(ReadGraph { arrays, how, positions }.into_ts().map_err(JsError::from)?)
}

#[derive(Deserialize, Tsify)]
pub struct TitledGraphs(Vec<(String, GraphArrays)>);

/// One graph with the edges of all, which keeps each as a matrix.
#[wasm_bindgen(js_name = mergeGraphs)]
pub fn merge_graphs(graphs: Ts<TitledGraphs>) -> Result<Ts<GraphArrays>, JsError> {
    let TitledGraphs(titled) = graphs.to_rust()?;
    let graphs: Vec<_> = titled.iter().map(|(_, it)| it.to_graph()).collect::<Result<_, _>>()?;
    let parts = titled.iter().zip(&graphs).map(|((title, _), (graph, _))| (title.as_str(), graph));
    let (graph, matrices) = formats::merge(&parts.collect::<Vec<_>>())?;
    Ok(GraphArrays::of(&graph, Some(&Sequence::Matrices(matrices))).into_ts()?)
}

#[wasm_bindgen(js_name = belongTogether)]
pub fn belong_together(files: Ts<JsFiles>) -> Result<bool, JsError> {
    Ok(formats::belong_together(&Vec::from(files.to_rust()?)))
}

#[derive(Serialize, Tsify)]
pub struct ReadGrid {
    grid: GridArrays,
    notices: Vec<String>,
}

#[wasm_bindgen(js_name = readGrid)]
pub fn read_grid(bytes: &[u8]) -> Result<Ts<ReadGrid>, JsError> {
    let (grid, notices) = formats::read_grid(bytes)?;
    Ok(ReadGrid { grid: GridArrays::of(&grid), notices }.into_ts()?)
}

/// How much of a file `pathSourceOf` looks at.
#[wasm_bindgen(js_name = pathSourceBytes)]
pub fn path_source_bytes() -> usize {
    PathSource::START_BYTES
}

#[wasm_bindgen(js_name = pathSourceOf)]
pub fn path_source_of(name: &str, start: &[u8]) -> Result<Ts<PathSource>, JsError> {
    Ok(PathSource::of(&File::new(name, start)).into_ts()?)
}

/// Refuses files past the limit before any of them is loaded.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<(), JsError> {
    if bytes <= MAX_BYTES as f64 {
        return Ok(());
    }
    let (limit, found) = (MAX_BYTES >> 20, (bytes / f64::from(1 << 20)).ceil());
    Err(JsError::new(&format!("expected at most {limit} MiB (the limit), found {found} MiB")))
}

#[wasm_bindgen(js_name = textOfFile)]
pub fn text_of_file(bytes: &[u8]) -> Result<String, JsError> {
    Ok(formats::decode(bytes)?.into_owned())
}
