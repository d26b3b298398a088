//! The guard: landmark labels that say “no” before a search starts.

use graphfold::{
    graph::{Adjacency, Node},
    paths::{Question, Search},
    reach::{Index, Method, ReachEvent, Scratch, Settings, TooLarge},
    trace::{Recorder, Silent, Trace},
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Paths;
use crate::{TRACE_BUDGET, clock::timed, graph::JsGraph};

/// Labels for the graph's edges and for the collection's. They can differ: walks stay one-way in a
/// graph that was made undirected and then directed again.
#[derive(Default)]
pub struct Guards {
    of_graph: Option<Index>,
    of_collection: Option<Index>,
}

#[derive(Serialize, Tsify)]
pub struct PathsGuarding {
    trace: Trace<ReachEvent>,
}

#[wasm_bindgen]
impl Paths {
    /// Puts one question to the labels, step by step.
    pub fn guarding(
        &mut self,
        graph: &JsGraph,
        question: Ts<Question>,
    ) -> Result<Ts<PathsGuarding>, JsError> {
        let Question { search, source, target, .. } = question.to_rust()?;
        if source.max(target) as usize >= graph.graph.node_count() {
            return Err(JsError::new("expected two nodes of the graph"));
        }
        let (labels, mut recorder) =
            (self.labels(graph, search)?, Recorder::with_budget(TRACE_BUDGET));
        labels.reaches([source, target], &mut Scratch::default(), &mut recorder);
        Ok(PathsGuarding { trace: recorder.finish() }.into_ts()?)
    }

    /// Builds the labels that guard this search.
    #[wasm_bindgen(js_name = prepareGuard)]
    pub fn prepare_guard(&mut self, graph: &JsGraph, search: Ts<Search>) -> Result<(), JsError> {
        self.labels(graph, search.to_rust()?).map(drop)
    }

    /// Whether a path joins each pair, and the time that the labels took to say so.
    pub(super) fn ask_labels(
        &mut self,
        graph: &JsGraph,
        search: Search,
        pairs: &[(Node, Node)],
    ) -> Result<(Vec<bool>, f64), JsError> {
        let (labels, mut scratch) = (self.labels(graph, search)?, Scratch::default());
        let ask = |&pair: &(Node, Node)| labels.reaches(pair.into(), &mut scratch, &mut Silent);
        Ok(timed(|| pairs.iter().map(ask).collect()))
    }

    /// For the edges that this search follows.
    fn labels(&mut self, graph: &JsGraph, search: Search) -> Result<&Index, JsError> {
        use Search::{BfsAdjacency, Bidirectional, DfsAdjacency};
        let reads_graph = matches!(search, BfsAdjacency | DfsAdjacency | Bidirectional);
        let Guards { of_graph, of_collection } = &mut self.guards;
        let kept = if reads_graph { of_graph } else { of_collection };
        if let Some(labels) = kept {
            return Ok(labels);
        }
        let label =
            |lists: &Adjacency| Index::new(lists, Settings::of(Method::Labels), &mut Silent);
        let (labels, build_ms) = timed(|| {
            if reads_graph {
                return label(graph.graph.adjacency());
            }
            let collection = self.index.collection();
            let steps = collection.paths().flat_map(|path| path.windows(2));
            label(&Adjacency::from_arcs(collection.node_count(), steps.map(|it| (it[0], it[1]))))
        });
        self.build_ms += build_ms;
        let refusal = |error: TooLarge| {
            JsError::new(&format!("{}; search without the guard", error.reason()))
        };
        Ok(kept.insert(labels.map_err(refusal)?))
    }
}
