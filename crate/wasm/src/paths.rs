//! Path collections, their indexes and searches.

mod arrays;
mod building;
mod collection;
mod guard;
mod near;
mod search;

use graphfold::{
    graph::Adjacency,
    paths::{HIndex, PathIndex, Searcher},
    trace::Silent,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{clock::timed, graph::JsGraph};
use collection::{PathsSettings, collect, walks_of};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PathsInfo {
    /// The walks that the paths were taken from, if they were.
    walks: Option<usize>,
    paths: usize,
    p_entries: usize,
    l_entries: usize,
    h_entries: u64,
    h_limit: usize,
    arcs: usize,
    notices: Vec<String>,
    build_ms: f64,
}

#[wasm_bindgen]
pub struct Paths {
    settings: PathsSettings,
    index: PathIndex,
    /// Each of these two is built by the first search that reads it.
    parents: Option<Adjacency>,
    h_index: Option<HIndex>,
    guards: guard::Guards,
    searcher: Searcher,
    build_ms: f64,
}

#[wasm_bindgen]
impl Paths {
    #[wasm_bindgen(constructor)]
    pub fn new(graph: &JsGraph, settings: Ts<PathsSettings>) -> Result<Paths, JsError> {
        let settings = settings.to_rust()?;
        let (index, build_ms) =
            timed(|| PathIndex::new(collect(graph, settings, &mut Silent), &mut Silent));
        Ok(Self {
            settings,
            index,
            parents: None,
            h_index: None,
            guards: guard::Guards::default(),
            searcher: Searcher::default(),
            build_ms,
        })
    }

    pub fn info(&self, graph: &JsGraph) -> Result<Ts<PathsInfo>, JsError> {
        let collection = self.index.collection();
        let info = PathsInfo {
            walks: walks_of(graph).map(|walks| walks.len()),
            paths: collection.path_count(),
            p_entries: collection.entry_count(),
            l_entries: self.index.link_count(),
            h_entries: HIndex::entry_count(&self.index),
            h_limit: HIndex::MAX_ENTRIES,
            arcs: graph.graph.adjacency().arc_count(),
            notices: collection.notices(),
            build_ms: self.build_ms,
        };
        Ok(info.into_ts()?)
    }
}
