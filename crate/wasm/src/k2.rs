//! The k²-tree, of a graph or of the matrices that it was merged from. Blocks and areas are in rows and columns.

mod query;

use std::borrow::Cow;

use graphfold::{
    graph::{Adjacency, Numbering, Order, Sequence},
    k2tree::{
        Area, BuildEvent, Builder, Matrix, MultiTree, TreeBit, TreeSize, Variant, VariantSizes,
    },
    trace::{Recorder, Silent, Trace},
};
use js_sys::Uint32Array;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{TRACE_BUDGET, clock::timed, graph::JsGraph};

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct K2Settings {
    k: u32,
    #[tsify(type = "K2Variant")]
    variant: Variant,
    rank_step: u32,
    order: Order,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum K2Method {
    /// Sorting, with no trace.
    Silent,
    /// Sorting, a step for each level.
    Sorting,
    /// Subdivision, a step for each bit.
    Subdivision,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct K2Sizes {
    tree: TreeSize,
    c: u64,
    /// The tree, C and the directory.
    total: u64,
    /// Of all the matrices together.
    edges: usize,
    matrix: u64,
    arrays: u64,
    build_ms: f64,
}

#[derive(Serialize, Tsify)]
pub struct K2Building {
    trace: Trace<BuildEvent>,
    /// The node in each row.
    #[serde(with = "preserve")]
    nodes: Uint32Array,
    /// The row of each node.
    #[serde(with = "preserve")]
    rows: Uint32Array,
}

#[derive(Serialize, Tsify)]
pub struct K2Bits(Vec<TreeBit>);

#[derive(Serialize, Tsify)]
pub struct K2Density {
    area: Area,
    square: u32,
    columns: usize,
    #[serde(with = "preserve")]
    counts: Uint32Array,
}

#[wasm_bindgen]
pub struct K2 {
    tree: MultiTree,
    numbering: Numbering,
    trace: Trace<BuildEvent>,
    edges: usize,
    array_bits: u64,
    build_ms: f64,
}

#[wasm_bindgen]
impl K2 {
    #[wasm_bindgen(constructor)]
    pub fn new(
        graph: &JsGraph,
        settings: Ts<K2Settings>,
        method: Ts<K2Method>,
    ) -> Result<K2, JsError> {
        let K2Settings { k, variant, rank_step, order } = settings.to_rust()?;
        let (builder, method) =
            (Builder::new(variant).k(k).rank_step(rank_step), method.to_rust()?);
        let mut recorder = Recorder::with_budget(TRACE_BUDGET);
        let ((tree, numbering, edges, array_bits), build_ms) = timed(|| {
            let numbering = graph.numbering(order, &mut |_| {});
            let (matrices, edges) = matrices_of(graph, &numbering);
            let lists: Vec<&Adjacency> = matrices.iter().map(AsRef::as_ref).collect();
            let tree = match method {
                K2Method::Silent => builder.several_by_sorting(&lists, &mut Silent),
                K2Method::Sorting => builder.several_by_sorting(&lists, &mut recorder),
                K2Method::Subdivision => builder.several_by_subdivision(&lists, &mut recorder),
            };
            (tree, numbering, edges, lists.iter().map(|lists| lists.size_in_bits()).sum())
        });
        Ok(Self { tree: tree?, numbering, trace: recorder.finish(), edges, array_bits, build_ms })
    }

    pub fn sizes(&self) -> Result<Ts<K2Sizes>, JsError> {
        let matrix = self.tree.matrix_count() as u64 * (self.numbering.nodes().len() as u64).pow(2);
        let (tree, c) = (self.tree.size(), self.tree.c_len());
        Ok(K2Sizes {
            tree,
            c,
            total: tree.t + c + tree.l + tree.directory,
            edges: self.edges,
            matrix,
            arrays: self.array_bits,
            build_ms: self.build_ms,
        }
        .into_ts()?)
    }

    #[wasm_bindgen(js_name = variantSizes)]
    pub fn variant_sizes(&self) -> Result<Ts<VariantSizes>, JsError> {
        Ok(self.tree.variant_sizes().into_ts()?)
    }

    pub fn building(&self) -> Result<Ts<K2Building>, JsError> {
        let (nodes, rows) = (self.numbering.nodes().into(), self.numbering.places().into());
        Ok(K2Building { trace: self.trace.clone(), nodes, rows }.into_ts()?)
    }

    pub fn t(&self) -> String {
        self.tree.t().map(digit).collect()
    }

    pub fn l(&self) -> String {
        self.tree.l().map(digit).collect()
    }

    pub fn c(&self) -> String {
        self.tree.c().map(digit).collect()
    }

    #[wasm_bindgen(js_name = describeColours)]
    pub fn describe_colours(&self, start: f64, end: f64) -> Result<Ts<K2Bits>, JsError> {
        Ok(K2Bits(self.tree.describe_colours(start as u64..end as u64)).into_ts()?)
    }

    pub fn describe(&self, start: f64, end: f64) -> Result<Ts<K2Bits>, JsError> {
        Ok(K2Bits(self.tree.describe(start as u64..end as u64)).into_ts()?)
    }

    pub fn density(
        &self,
        matrix: u32,
        window: Ts<Area>,
        resolution: u32,
        max_depth: usize,
    ) -> Result<Option<Ts<K2Density>>, JsError> {
        let density =
            self.matrix(matrix)?.density(window.to_rust()?, resolution, max_depth).map(|density| {
                K2Density {
                    area: density.area,
                    square: density.square,
                    columns: density.columns,
                    counts: density.counts.as_slice().into(),
                }
            });
        Ok(density.map(|density| density.into_ts()).transpose()?)
    }
}

impl K2 {
    fn matrix(&self, number: u32) -> Result<Matrix<'_>, JsError> {
        self.tree.matrix(number).ok_or_else(|| JsError::new("there is no such matrix"))
    }
}

/// The lists of each matrix, and the edges of them all.
fn matrices_of<'a>(graph: &'a JsGraph, numbering: &Numbering) -> (Vec<Cow<'a, Adjacency>>, usize) {
    match &graph.sequence {
        Some(Sequence::Matrices(all)) => (
            all.iter().map(|matrix| Cow::Owned(matrix.lists(numbering))).collect(),
            all.iter().map(|matrix| matrix.edges.len()).sum(),
        ),
        _ => (vec![numbering.renumber(graph.graph.adjacency())], graph.graph.edge_count()),
    }
}

fn digit(bit: bool) -> char {
    if bit { '1' } else { '0' }
}
