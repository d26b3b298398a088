//! The operations that a graph gives: its file's, a sliding window's, or random ones.

use graphfold::{
    dynamic::{self, busiest_pair, starting_edges},
    graph::{Action, Contact, Node, Operation, Sequence},
};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::graph_copy::GraphCopy;

/// Where the operations come from.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum DynamicSource {
    /// An operations file. If it opens with `least_starting` insertions or more, those are taken
    /// as starting edges.
    File {
        #[tsify(optional)]
        least_starting: Option<usize>,
    },
    /// A timed edge list. By default, a tenth of its period and its two busiest nodes.
    Window {
        #[tsify(optional)]
        span: Option<f64>,
        #[tsify(optional)]
        from: Option<u32>,
        #[tsify(optional)]
        to: Option<u32>,
    },
    /// Random operations on any graph.
    Random { count: usize, seed: u32 },
}

#[derive(Clone, Copy, Serialize, Tsify)]
pub struct DynamicWindow {
    span: f64,
    /// From the first contact to the last.
    period: f64,
    pair: [u32; 2],
}

/// What a schedule is made from.
#[derive(Default)]
pub struct Input {
    pub start: Vec<[Node; 2]>,
    pub operations: Vec<Operation>,
    pub times: Vec<f64>,
    pub window: Option<DynamicWindow>,
}

impl Input {
    pub fn new(graph: &GraphCopy, source: DynamicSource) -> Result<Self, JsError> {
        Ok(match source {
            DynamicSource::File { least_starting } => from_file(graph, least_starting)?,
            DynamicSource::Window { span, from, to } => match &graph.sequence {
                Some(Sequence::Contacts(contacts)) => from_window(contacts, span, [from, to])?,
                _ => return Err(JsError::new("expected an edge list with a column of times")),
            },
            DynamicSource::Random { count, seed } => {
                let (nodes, start) =
                    (graph.graph.node_count() as u32, starting_edges(&graph.graph));
                let operations = dynamic::random_operations(nodes, &start, count, seed)?;
                Input { start, operations, ..Input::default() }
            }
        })
    }
}

pub fn from_file(file: &GraphCopy, least_starting: Option<usize>) -> Result<Input, JsError> {
    let Some(Sequence::Operations(operations)) = &file.sequence else {
        return Err(JsError::new("expected operations such as “I a b”, found a plain graph"));
    };
    let leading = operations.iter().position(|operation| operation.action != Action::Insert);
    let starting = leading.filter(|&count| least_starting.is_some_and(|least| count >= least));
    let (start, operations) = operations.split_at(starting.unwrap_or(0));
    let start = start.iter().map(|operation| operation.ends).collect();
    Ok(Input { start, operations: operations.to_vec(), ..Input::default() })
}

fn from_window(
    contacts: &[Contact],
    span: Option<f64>,
    chosen: [Option<Node>; 2],
) -> Result<Input, JsError> {
    let times = || contacts.iter().map(|contact| contact.time);
    let period = times().fold(f64::MIN, f64::max) - times().fold(f64::MAX, f64::min);
    let span = span.unwrap_or(if period > 0.0 { period / 10.0 } else { 1.0 });
    let busiest = busiest_pair(contacts).unwrap_or_default();
    let pair = [0, 1].map(|end| chosen[end].unwrap_or(busiest[end]));
    let (operations, times) = dynamic::sliding_window(contacts, span, pair)?.into_iter().unzip();
    Ok(Input {
        start: Vec::new(),
        operations,
        times,
        window: Some(DynamicWindow { span, period, pair }),
    })
}
