//! Queries, which are asked and answered in nodes.

use graphfold::{
    formats::{self, MatrixQuery, Query},
    graph::{Sequence, Successors},
    k2tree::{Area, QueryEvent},
    trace::{Recorder, Silent, Trace},
};
use js_sys::Uint32Array;
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::K2;
use crate::{
    TRACE_BUDGET,
    answers::{K2Answer, K2Answers, answer_file, area_of, ask_plain, in_names},
    clock::timed,
    graph::JsGraph,
};

#[derive(Serialize, Tsify)]
pub struct K2Search {
    trace: Trace<QueryEvent>,
    area: Area,
    answer: bool,
    /// The row and column of each edge listed, in the order found.
    #[serde(with = "preserve")]
    cells: Uint32Array,
    /// Those that have the edge, if that was asked.
    matrices: Vec<u32>,
}

#[wasm_bindgen]
impl K2 {
    /// Answers one query step by step.
    pub fn search(&self, matrix: u32, query: Ts<Query>) -> Result<Ts<K2Search>, JsError> {
        let query = query.to_rust()?;
        let area = area_of(query, &self.numbering);
        let mut recorder = Recorder::with_budget(TRACE_BUDGET);
        let (answer, cells): (bool, Vec<u32>) =
            match ask_plain(self.matrix(matrix)?, query, area, &mut recorder) {
                K2Answer::Matrices(numbers) => (!numbers.is_empty(), Vec::new()),
                K2Answer::Exists(answer) => (answer, Vec::new()),
                K2Answer::Edges(cells) => {
                    (!cells.is_empty(), cells.into_iter().flat_map(<[u32; 2]>::from).collect())
                }
                K2Answer::Nodes(places) => {
                    let is_row = matches!(query, Query::Successors { .. });
                    let cell = |&place| if is_row { [area.top, place] } else { [place, area.left] };
                    (!places.is_empty(), places.iter().flat_map(cell).collect())
                }
            };
        let (trace, cells) = (recorder.finish(), cells.as_slice().into());
        Ok(K2Search { trace, area, answer, cells, matrices: Vec::new() }.into_ts()?)
    }

    /// Finds the matrices that have an edge, step by step.
    pub fn which(&self, from: u32, to: u32) -> Result<Ts<K2Search>, JsError> {
        let area = area_of(Query::Link { from, to }, &self.numbering);
        let mut recorder = Recorder::with_budget(TRACE_BUDGET);
        let matrices = self.tree.which(area.top, area.left, &mut recorder);
        let (trace, cells) = (recorder.finish(), Uint32Array::new_with_length(0));
        Ok(K2Search { trace, area, answer: !matrices.is_empty(), cells, matrices }.into_ts()?)
    }

    /// Answers a query file, in the user's names. If the graph was merged from matrices, each
    /// query names its own.
    pub fn answer(&self, graph: &JsGraph, queries: &str) -> Result<Ts<K2Answers>, JsError> {
        let (names, numbering) = (graph.graph.names(), &self.numbering);
        if !matches!(graph.sequence, Some(Sequence::Matrices(_))) {
            let matrix = self.matrix(0)?;
            return answer_file(queries, names, numbering, |query, area| {
                Some(ask_plain(matrix, query, area, &mut Silent))
            });
        }
        let queries = formats::read_matrix_queries(queries, names, self.tree.matrix_count())?;
        let place = |node: u32| numbering.places()[node as usize];
        let ask = |&query| match query {
            MatrixQuery::In(matrix, query) => {
                let area = area_of(query, numbering);
                Some(ask_plain(self.tree.matrix(matrix)?, query, area, &mut Silent))
            }
            MatrixQuery::Which(from, to) => {
                Some(K2Answer::Matrices(self.tree.which(place(from), place(to), &mut Silent)))
            }
            _ => None,
        };
        let (answers, query_ms) = timed(|| queries.iter().map(ask).collect());
        in_names(answers, query_ms, names, numbering)
    }

    /// Lists many rows for a benchmark, and gives the wrapping sum of all their entries.
    pub fn checksum(&self, rows: &[u32]) -> Result<u32, JsError> {
        let tree = self.tree.single().ok_or_else(|| JsError::new("expected a single matrix"))?;
        let mut scratch = tree.scratch();
        Ok(rows.iter().fold(0, |sum, &row| {
            Successors::successors(tree, row, &mut scratch)
                .iter()
                .copied()
                .fold(sum, u32::wrapping_add)
        }))
    }
}
