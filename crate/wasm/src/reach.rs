//! Reachability indexes.

use graphfold::{
    formats,
    graph::Node,
    reach::{Facts, Index, Join, Method, ReachEvent, Scratch, Settings, strong_components},
    trace::{Recorder, Silent, Trace},
};
use js_sys::{Float64Array, Uint8Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{TRACE_BUDGET, clock::timed, graph_copy::GraphCopy};

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReachRecipe {
    #[tsify(type = "ReachMethod")]
    method: Method,
    #[tsify(type = "ReachJoin")]
    join: Join,
    /// Without it, only the closure's rounds are told of.
    is_traced: bool,
}

#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReachBuilding {
    trace: Trace<ReachEvent>,
    #[tsify(type = "ReachFacts")]
    facts: Facts,
    build_ms: f64,
}

#[derive(Serialize, Tsify)]
pub struct ReachQuery {
    trace: Trace<ReachEvent>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReachAnswers {
    answers: Vec<bool>,
    query_ms: f64,
    /// The pairs whose source lies after their target in the topological order.
    by_order: usize,
}

#[derive(Serialize, Tsify)]
pub struct ReachCounts {
    /// 1 or 0 for each question.
    #[serde(with = "preserve")]
    answers: Uint8Array,
    /// The edges and entries that each one reads.
    #[serde(with = "preserve")]
    reads: Float64Array,
}

#[derive(Serialize, Tsify)]
pub struct StrongComponents {
    components: Vec<Vec<u32>>,
}

#[wasm_bindgen]
pub struct Reach {
    index: Index,
    scratch: Scratch,
    nodes: usize,
    building: ReachBuilding,
}

#[wasm_bindgen]
impl Reach {
    #[wasm_bindgen(constructor)]
    pub fn new(graph: &GraphCopy, recipe: Ts<ReachRecipe>) -> Result<Reach, JsError> {
        let (ReachRecipe { method, join, is_traced }, lists) =
            (recipe.to_rust()?, graph.graph.adjacency());
        let mut settings = Settings::of(method);
        settings.join = join;
        let mut recorder = Recorder::with_budget(if is_traced { TRACE_BUDGET } else { 0 });
        let (index, build_ms) = timed(|| {
            if is_traced || method == Method::Closure {
                Index::new(lists, settings, &mut recorder)
            } else {
                Index::new(lists, settings, &mut Silent)
            }
        });
        let index = index?;
        let building = ReachBuilding { trace: recorder.finish(), facts: index.facts(), build_ms };
        Ok(Self { index, scratch: Scratch::default(), nodes: lists.node_count(), building })
    }

    #[wasm_bindgen(js_name = strongComponents)]
    pub fn strong_components(graph: &GraphCopy) -> Result<Ts<StrongComponents>, JsError> {
        Ok(StrongComponents { components: strong_components(graph.graph.adjacency()) }.into_ts()?)
    }

    pub fn building(&self) -> Result<Ts<ReachBuilding>, JsError> {
        Ok(self.building.clone().into_ts()?)
    }

    /// Answers one question step by step.
    pub fn ask(&mut self, from: Node, to: Node) -> Result<Ts<ReachQuery>, JsError> {
        let mut recorder = Recorder::with_budget(TRACE_BUDGET);
        self.index.reaches(self.checked(&[from, to])?[0], &mut self.scratch, &mut recorder);
        Ok(ReachQuery { trace: recorder.finish() }.into_ts()?)
    }

    /// 1 or 0 for each source and target in `pairs`.
    pub fn reaches(&mut self, pairs: &[Node]) -> Result<Vec<u8>, JsError> {
        let pairs = self.checked(pairs)?.iter();
        Ok(pairs
            .map(|&ends| self.index.reaches(ends, &mut self.scratch, &mut Silent).into())
            .collect())
    }

    /// Like [`Self::reaches`], but slower, since it counts what each question reads.
    pub fn counted(&mut self, pairs: &[Node]) -> Result<Ts<ReachCounts>, JsError> {
        let pairs = self.checked(pairs)?.iter();
        let ask = |&ends| {
            let mut recorder = Recorder::with_budget(0);
            let answer = self.index.reaches(ends, &mut self.scratch, &mut recorder);
            match recorder.finish().events.pop() {
                Some(ReachEvent::Answer { reads, .. }) => (u8::from(answer), reads as f64),
                _ => unreachable!("every question ends with its answer"),
            }
        };
        let (answers, reads): (Vec<_>, Vec<_>) = pairs.map(ask).unzip();
        Ok(ReachCounts { answers: answers[..].into(), reads: reads[..].into() }.into_ts()?)
    }

    /// Answers a query file, in the user's names.
    pub fn answer(
        &mut self,
        graph: &GraphCopy,
        queries: &str,
    ) -> Result<Ts<ReachAnswers>, JsError> {
        let pairs = formats::read_pairs(queries, graph.graph.names())?;
        let ask =
            |&ends: &(Node, Node)| self.index.reaches(ends.into(), &mut self.scratch, &mut Silent);
        let (answers, query_ms) = timed(|| pairs.iter().map(ask).collect());
        let is_back =
            |&&(from, to): &&(Node, Node)| self.index.position(from) > self.index.position(to);
        Ok(ReachAnswers { answers, query_ms, by_order: pairs.iter().filter(is_back).count() }
            .into_ts()?)
    }

    fn checked<'a>(&self, pairs: &'a [Node]) -> Result<&'a [[Node; 2]], JsError> {
        match (pairs.as_chunks(), pairs.iter().find(|&&node| node as usize >= self.nodes)) {
            (_, Some(node)) => {
                Err(JsError::new(&format!("expected a node below {}, found {node}", self.nodes)))
            }
            ((pairs, []), _) => Ok(pairs),
            _ => Err(JsError::new("expected a target for each source")),
        }
    }
}
