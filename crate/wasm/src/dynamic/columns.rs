//! A schedule as typed arrays, so that the page can draw any part of it without replaying it.

use graphfold::graph::{Action, Operation};
use js_sys::{Float64Array, Uint8Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Dynamic, input::DynamicWindow};

const MOST_BLOCKS: usize = 256;
const SHORTEST_BLOCK: usize = 64;

/// A schedule, column by column.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DynamicColumns {
    /// 0 inserts, 1 deletes, 2 queries.
    #[serde(with = "preserve")]
    actions: Uint8Array,
    /// Two nodes for each operation.
    #[serde(with = "preserve")]
    ends: Uint32Array,
    /// Start and end of the lifetime that each operation changes; start is past end if none.
    #[serde(with = "preserve")]
    spans: Uint32Array,
    #[serde(with = "preserve")]
    lines: Uint32Array,
    /// Empty without a window.
    #[serde(with = "preserve")]
    times: Float64Array,
    /// Two nodes and the end of the lifetime for each starting edge.
    #[serde(with = "preserve")]
    starting: Uint32Array,
    run_length: usize,
    window: Option<DynamicWindow>,
    notices: Vec<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DynamicCounts {
    /// The operation that each query is.
    #[serde(with = "preserve")]
    queries: Uint32Array,
    /// These two have an entry for each operation, and one for the end.
    #[serde(with = "preserve")]
    queries_before: Uint32Array,
    #[serde(with = "preserve")]
    edges_before: Uint32Array,
    /// Time is cut into blocks of so many operations.
    block_length: usize,
    /// A square table: the edges that are there from one border of a block until another.
    #[serde(with = "preserve")]
    lasting: Uint32Array,
}

#[wasm_bindgen]
impl Dynamic {
    pub fn columns(&self) -> Result<Ts<DynamicColumns>, JsError> {
        let (schedule, operations) = (&self.schedule, self.schedule.operations());
        let code = |operation: &Operation| match operation.action {
            Action::Insert => 0,
            Action::Delete => 1,
            Action::Query => 2,
        };
        let span = |at| schedule.lifetime_of(at).map_or([1, 0], |it| [it.span.start, it.span.end]);
        let starting = schedule.lifetimes().iter().take_while(|edge| edge.span.start == 0);
        let columns = DynamicColumns {
            actions: Vec::from_iter(operations.iter().map(code)).as_slice().into(),
            ends: words(operations.iter().flat_map(|operation| operation.ends)),
            spans: words((0..operations.len()).flat_map(span)),
            lines: words(operations.iter().map(|operation| operation.line)),
            times: self.times.as_slice().into(),
            starting: words(starting.flat_map(|edge| [edge.ends[0], edge.ends[1], edge.span.end])),
            run_length: schedule.run_length(),
            window: self.window,
            notices: schedule.notices(&self.names),
        };
        Ok(columns.into_ts()?)
    }

    pub fn counts(&self) -> Result<Ts<DynamicCounts>, JsError> {
        let (operations, moments) = (self.schedule.operations(), self.schedule.moments());
        let queries = (0..).zip(operations).filter(|(_, next)| next.action == Action::Query);
        let block_length = operations.len().div_ceil(MOST_BLOCKS).max(SHORTEST_BLOCK);
        let counts = DynamicCounts {
            queries: words(queries.map(|(at, _)| at)),
            queries_before: words(moments.iter().map(|moment| moment.queries)),
            edges_before: words(moments.iter().map(|moment| moment.alive)),
            block_length,
            lasting: self.lasting_edges(block_length).as_slice().into(),
        };
        Ok(counts.into_ts()?)
    }

    fn lasting_edges(&self, block_length: usize) -> Vec<u32> {
        let length = self.schedule.operations().len();
        let side = length.div_ceil(block_length) + 1;
        let mut table = vec![0; side * side];
        for edge in self.schedule.lifetimes() {
            let (start, end) = (edge.span.start as usize, edge.span.end as usize);
            let until = if end == length { side - 1 } else { end / block_length };
            table[start.div_ceil(block_length) * side + until] += 1;
        }
        // An edge counts for every later start and every earlier end too.
        for row in table.chunks_mut(side) {
            (1..side).rev().for_each(|until| row[until - 1] += row[until]);
        }
        (side..side * side).for_each(|cell| table[cell] += table[cell - side]);
        table
    }
}

pub fn words(items: impl Iterator<Item = u32>) -> Uint32Array {
    Vec::from_iter(items).as_slice().into()
}
