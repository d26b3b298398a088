//! Query files, which any structure answers in rows and columns, and we in the user's names.

use graphfold::{
    formats::{self, Query},
    graph::{Names, Node, Numbering},
    k2tree::{Area, Matrix, QueryEvent},
    trace::Tracer,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::clock::timed;

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum K2Answer<N> {
    Exists(bool),
    Nodes(Vec<N>),
    Edges(Vec<(N, N)>),
    Matrices(Vec<u32>),
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct K2Answers {
    answers: Vec<K2Answer<String>>,
    query_ms: f64,
}

pub fn answer_file(
    text: &str,
    names: &Names,
    numbering: &Numbering,
    mut ask: impl FnMut(Query, Area) -> Option<K2Answer<u32>>,
) -> Result<Ts<K2Answers>, JsError> {
    let queries = formats::read_queries(text, names)?;
    let (answers, query_ms): (Vec<_>, _) =
        timed(|| queries.iter().map(|&query| ask(query, area_of(query, numbering))).collect());
    in_names(answers, query_ms, names, numbering)
}

/// An answer is `None` if the structure cannot give it.
pub fn in_names(
    answers: Vec<Option<K2Answer<u32>>>,
    query_ms: f64,
    names: &Names,
    numbering: &Numbering,
) -> Result<Ts<K2Answers>, JsError> {
    let name = |place: u32| names.get(numbering.nodes()[place as usize]).to_owned();
    let named = |(number, answer): (usize, _)| match answer {
        None => Err(JsError::new(&format!(
            "query {number}: expected successors, the only query that these lists answer"
        ))),
        Some(K2Answer::Exists(answer)) => Ok(K2Answer::Exists(answer)),
        Some(K2Answer::Matrices(numbers)) => Ok(K2Answer::Matrices(numbers)),
        Some(K2Answer::Nodes(places)) => {
            Ok(K2Answer::Nodes(places.into_iter().map(name).collect()))
        }
        Some(K2Answer::Edges(mut cells)) => {
            cells.sort_unstable();
            Ok(K2Answer::Edges(
                cells.into_iter().map(|(row, column)| (name(row), name(column))).collect(),
            ))
        }
    };
    Ok(K2Answers { answers: (1..).zip(answers).map(named).collect::<Result<_, _>>()?, query_ms }
        .into_ts()?)
}

pub fn ask_plain(
    tree: Matrix,
    query: Query,
    area: Area,
    tracer: &mut impl Tracer<QueryEvent>,
) -> K2Answer<u32> {
    match query {
        Query::Link { .. } => K2Answer::Exists(tree.link(area.top, area.left, tracer)),
        Query::Successors { .. } => K2Answer::Nodes(tree.successors(area.top, tracer)),
        Query::Predecessors { .. } => K2Answer::Nodes(tree.predecessors(area.left, tracer)),
        Query::Range { .. } => K2Answer::Edges(tree.range(area, tracer)),
        Query::Any { .. } => K2Answer::Exists(tree.any_link(area, tracer)),
    }
}

/// A range's ends may come in either order, because the user need not know the numbering.
pub fn area_of(query: Query, numbering: &Numbering) -> Area {
    let places = numbering.places();
    let span = |ends: [Node; 2]| {
        let [one, other] = ends.map(|node| places[node as usize]);
        (one.min(other), one.max(other))
    };
    let all = (0, places.len() as u32 - 1);
    let ((top, bottom), (left, right)) = match query {
        Query::Link { from, to } => (span([from; 2]), span([to; 2])),
        Query::Successors { node } => (span([node; 2]), all),
        Query::Predecessors { node } => (all, span([node; 2])),
        Query::Range { rows, columns } | Query::Any { rows, columns } => {
            (span(rows), span(columns))
        }
    };
    Area { top, bottom, left, right }
}
