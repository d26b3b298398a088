//! The k²-raster. Its events give values by their places, so the values that they name come along.

use graphfold::{
    formats::{self, GridQuery},
    k2tree::Area,
    raster::{BuildEvent, Cover, Node, QueryEvent, Raster, RasterSize, Verdict},
    trace::{Recorder, Silent, Trace},
};
use js_sys::{Float64Array, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{TRACE_BUDGET, clock::timed, grid::GridArrays};

/// A search lists so many of its cells, and counts the rest.
const MOST_LISTED: usize = 100_000;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RasterFacts {
    rows: u32,
    columns: u32,
    distinct: usize,
    has_no_data: bool,
    size: RasterSize,
    build_ms: f64,
}

/// Places with their values, which are NaN for no data.
type Values = Vec<(u32, f64)>;

#[derive(Serialize, Tsify)]
pub struct RasterBuilding {
    #[tsify(type = "Trace<RasterBuildEvent>")]
    trace: Trace<BuildEvent>,
    #[tsify(type = "[number, number][]")]
    values: Values,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum RasterQueryType {
    /// Of the rectangle's first cell.
    Value,
    Cells,
    Cover,
}

#[derive(Deserialize, Tsify)]
pub struct RasterQuery {
    r#type: RasterQueryType,
    area: Area,
    low: f64,
    high: f64,
}

#[derive(Serialize, Tsify)]
pub struct RasterSearch {
    #[tsify(type = "Trace<RasterQueryEvent>")]
    trace: Trace<QueryEvent>,
    #[tsify(type = "[number, number][]")]
    values: Values,
    value: Option<f64>,
    #[tsify(type = "RasterCover | undefined")]
    cover: Option<Cover>,
    /// The row and column of the first cells found.
    #[serde(with = "preserve")]
    cells: Uint32Array,
}

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum RasterAnswer {
    Value(Option<f64>),
    Cells(Vec<(u32, u32)>),
    Cover(#[tsify(type = "RasterCover")] Cover),
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RasterAnswers {
    answers: Vec<RasterAnswer>,
    query_ms: f64,
}

#[wasm_bindgen(js_name = Raster)]
pub struct JsRaster {
    raster: Raster,
    trace: Trace<BuildEvent>,
    build_ms: f64,
}

#[wasm_bindgen(js_class = Raster)]
impl JsRaster {
    /// It records so many `steps` for single blocks, and each level in any case.
    #[wasm_bindgen(constructor)]
    pub fn new(grid: Ts<GridArrays>, k: u32, steps: usize) -> Result<JsRaster, JsError> {
        let (grid, mut recorder) = (grid.to_rust()?.to_grid()?, Recorder::with_budget(steps));
        let (raster, build_ms) = timed(|| Raster::new(&grid, k, &mut recorder));
        Ok(Self { raster: raster?, trace: recorder.finish(), build_ms })
    }

    pub fn facts(&self) -> Result<Ts<RasterFacts>, JsError> {
        let Self { raster, build_ms, .. } = self;
        let facts = RasterFacts {
            rows: raster.rows(),
            columns: raster.columns(),
            distinct: raster.values().len(),
            has_no_data: raster.values()[0].is_nan(),
            size: raster.size(),
            build_ms: *build_ms,
        };
        Ok(facts.into_ts()?)
    }

    pub fn building(&self) -> Result<Ts<RasterBuilding>, JsError> {
        let nodes = self.trace.events.iter().filter_map(|event| match *event {
            BuildEvent::Measured { root: node, .. } | BuildEvent::Write { node, .. } => Some(node),
            _ => None,
        });
        Ok(RasterBuilding { values: self.values_in(nodes), trace: self.trace.clone() }.into_ts()?)
    }

    /// At most `count` of the values, from the lowest to the highest at even steps of their places.
    pub fn stops(&self, count: usize) -> Vec<f64> {
        let values = self.raster.values();
        let values = &values[usize::from(values[0].is_nan())..];
        let (count, last) = (count.min(values.len()) as u64, values.len().saturating_sub(1) as u64);
        (0..count).map(|at| values[(at * last / (count - 1).max(1)) as usize]).collect()
    }

    /// Answers one query step by step.
    pub fn search(&self, query: Ts<RasterQuery>) -> Result<Ts<RasterSearch>, JsError> {
        let RasterQuery { r#type, area, low, high } = query.to_rust()?;
        let (raster, mut recorder) = (&self.raster, Recorder::with_budget(TRACE_BUDGET));
        let (mut value, mut cover, mut cells) = (None, None, Vec::new());
        match r#type {
            RasterQueryType::Value => value = raster.value(area.top, area.left, &mut recorder),
            RasterQueryType::Cover => cover = Some(raster.cover(area, low..=high, &mut recorder)),
            RasterQueryType::Cells => {
                raster.for_each_match(area, low..=high, &mut recorder, |it| {
                    let row = |row| (it.left..=it.right).map(move |column| [row, column]);
                    cells
                        .extend((it.top..=it.bottom).flat_map(row).take(MOST_LISTED - cells.len()));
                })
            }
        }
        let trace = recorder.finish();
        let values = self.values_in(trace.events.iter().filter_map(|event| match *event {
            QueryEvent::Visit { node, .. } => Some(node),
            _ => None,
        }));
        let cells = cells.as_flattened().into();
        Ok(RasterSearch { trace, values, value, cover, cells }.into_ts()?)
    }

    /// Six numbers for each block: its row, column and side; the place and the value of its highest;
    /// and 0 if it is skipped, 1 if it is taken, or 2 if it is too small to follow.
    pub fn outline(
        &self,
        window: Ts<Area>,
        least_side: u32,
        low: Option<f64>,
        high: Option<f64>,
    ) -> Result<Float64Array, JsError> {
        let values = low.zip(high).map(|(low, high)| low..=high);
        let numbers = |(Node { block, highest, .. }, verdict): (Node, Verdict)| {
            let verdict = match verdict {
                Verdict::Skip => 0,
                Verdict::Take => 1,
                _ => 2,
            };
            let [row, column, side, place, verdict] =
                [block.row, block.column, block.side, highest, verdict].map(f64::from);
            [row, column, side, place, self.raster.values()[highest as usize], verdict]
        };
        let blocks = self.raster.outline(window.to_rust()?, values, least_side);
        Ok(blocks.into_iter().flat_map(numbers).collect::<Vec<_>>().as_slice().into())
    }

    /// Answers a query file. Cells are listed row by row.
    pub fn answer(&self, queries: &str) -> Result<Ts<RasterAnswers>, JsError> {
        let raster = &self.raster;
        let queries = formats::read_grid_queries(queries, raster.rows(), raster.columns())?;
        let ask = |query| match query {
            GridQuery::Value(row, column) => {
                Some(RasterAnswer::Value(raster.value(row, column, &mut Silent)))
            }
            GridQuery::Cells(area, values) => {
                Some(RasterAnswer::Cells(raster.cells(area, values, &mut Silent)))
            }
            GridQuery::Cover(area, values) => {
                Some(RasterAnswer::Cover(raster.cover(area, values, &mut Silent)))
            }
            _ => None,
        };
        let (answers, query_ms) =
            timed(|| queries.into_iter().map(ask).collect::<Option<Vec<_>>>());
        let mut answers = answers.ok_or_else(|| JsError::new("this query is not known here"))?;
        for answer in &mut answers {
            if let RasterAnswer::Cells(cells) = answer {
                cells.sort_unstable();
            }
        }
        Ok(RasterAnswers { answers, query_ms }.into_ts()?)
    }
}

impl JsRaster {
    fn values_in(&self, nodes: impl Iterator<Item = Node>) -> Values {
        let mut places: Vec<_> = nodes.flat_map(|node| [node.lowest, node.highest]).collect();
        places.sort_unstable();
        places.dedup();
        places.into_iter().map(|place| (place, self.raster.values()[place as usize])).collect()
    }
}
