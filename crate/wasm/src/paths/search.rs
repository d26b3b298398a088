//! Searches, and the indexes that only some of them read.

use graphfold::{
    formats,
    graph::{Adjacency, Node},
    paths::{self, HIndex, Indexes, Question, Search, SearchEvent, Segment},
    trace::{Recorder, Silent, Trace, Tracer},
};
use js_sys::Uint32Array;
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Paths;
use crate::{TRACE_BUDGET, clock::timed, graph::JsGraph};

#[derive(Serialize, Tsify)]
pub struct PathsParents {
    #[serde(with = "preserve")]
    offsets: Uint32Array,
    #[serde(with = "preserve")]
    sources: Uint32Array,
}

#[derive(Serialize, Tsify)]
pub struct PathsSearch {
    trace: Trace<SearchEvent>,
    /// Empty if there is no path.
    #[serde(with = "preserve")]
    route: Uint32Array,
    legs: Vec<Segment>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PathsAnswers {
    /// Empty where there is no path.
    routes: Vec<Vec<String>>,
    /// The searches that the guard saved.
    guarded: usize,
    query_ms: f64,
}

#[wasm_bindgen]
impl Paths {
    /// Answers one question step by step.
    pub fn search(
        &mut self,
        graph: &JsGraph,
        question: Ts<Question>,
    ) -> Result<Ts<PathsSearch>, JsError> {
        let mut recorder = Recorder::with_budget(TRACE_BUDGET);
        let route = self.find(graph, question.to_rust()?, &mut recorder)?;
        let legs = paths::legs(&self.index, &route);
        Ok(PathsSearch { trace: recorder.finish(), route: route[..].into(), legs }.into_ts()?)
    }

    /// The number of nodes in the answer for each source and target in `pairs`; 0 if it has none.
    pub fn lengths(
        &mut self,
        graph: &JsGraph,
        search: Ts<Search>,
        limit: Option<u32>,
        pairs: &[Node],
    ) -> Result<Vec<u32>, JsError> {
        let search = search.to_rust()?;
        let length = |&[source, target]: &[Node; 2]| {
            let question = Question { search, source, target, limit };
            Ok(self.find(graph, question, &mut Silent)?.len() as u32)
        };
        pairs.as_chunks().0.iter().map(length).collect()
    }

    /// Checks that a search can run with this limit, and builds what it reads.
    pub fn prepare(
        &mut self,
        graph: &JsGraph,
        search: Ts<Search>,
        limit: Option<u32>,
    ) -> Result<(), JsError> {
        let question = Question { search: search.to_rust()?, source: 0, target: 0, limit };
        self.find(graph, question, &mut Silent).map(drop)
    }

    /// Answers a query file, in the user's names. With the `guard`, it searches only where the labels
    /// say that a path exists.
    pub fn answer(
        &mut self,
        graph: &JsGraph,
        search: Ts<Search>,
        limit: Option<u32>,
        queries: &str,
        guard: bool,
    ) -> Result<Ts<PathsAnswers>, JsError> {
        let (search, names) = (search.to_rust()?, graph.graph.names());
        let pairs = formats::read_pairs(queries, names)?;
        let (are_open, guard_ms) = if guard {
            // A wrong question is refused even if no search runs.
            self.find(graph, Question { search, source: 0, target: 0, limit }, &mut Silent)?;
            self.ask_labels(graph, search, &pairs)?
        } else {
            (vec![true; pairs.len()], 0.0)
        };
        let guarded = are_open.iter().filter(|&&is_open| !is_open).count();
        let find = |((source, target), is_open)| {
            let question = Question { search, source, target, limit };
            if is_open { self.find(graph, question, &mut Silent) } else { Ok(Vec::new()) }
        };
        let (routes, search_ms) =
            timed(|| pairs.into_iter().zip(are_open).map(find).collect::<Result<Vec<_>, _>>());
        let named = |route: Vec<Node>| route.iter().map(|&node| names.get(node).into()).collect();
        let routes = routes?.into_iter().map(named).collect();
        Ok(PathsAnswers { routes, guarded, query_ms: guard_ms + search_ms }.into_ts()?)
    }

    /// The lists that `bidirectional` reads backwards.
    pub fn parents(&mut self, graph: &JsGraph) -> Result<Ts<PathsParents>, JsError> {
        let (offsets, sources) = self.parents_in(graph).as_parts();
        Ok(PathsParents { offsets: offsets.into(), sources: sources.into() }.into_ts()?)
    }

    fn parents_in(&mut self, graph: &JsGraph) -> &Adjacency {
        self.parents.get_or_insert_with(|| {
            let lists = graph.graph.adjacency();
            let reversed = lists.arcs().map(|(from, to)| (to, from));
            let (parents, build_ms) = timed(|| Adjacency::from_arcs(lists.node_count(), reversed));
            self.build_ms += build_ms;
            parents
        })
    }

    fn find(
        &mut self,
        graph: &JsGraph,
        question: Question,
        tracer: &mut impl Tracer<SearchEvent>,
    ) -> Result<Vec<Node>, JsError> {
        if question.search == Search::PfsH && question.limit.is_none() && self.h_index.is_none() {
            let (h_index, build_ms) = timed(|| HIndex::new(&self.index, &mut Silent));
            self.h_index = Some(h_index?);
            self.build_ms += build_ms;
        }
        if question.search == Search::Bidirectional {
            self.parents_in(graph);
        }
        let mut indexes = Indexes::new(&self.index).with_adjacency(graph.graph.adjacency());
        if let Some(parents) = &self.parents {
            indexes = indexes.with_parents(parents);
        }
        if let Some(h_index) = &self.h_index {
            indexes = indexes.with_h_index(h_index);
        }
        Ok(self.searcher.find(indexes, question, tracer)?.unwrap_or_default())
    }
}
