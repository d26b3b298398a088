//! The structures that can be saved, and what the lessons show of them, in a module of their own.
//! A structure numbers its nodes by their places in the order that it was built in.

use std::num::NonZero;

use graphfold::{
    explain,
    formats::Query,
    graph::{Graph, Node, Numbering, Successors},
    k2tree::{Builder, CompactSettings, CompactTree, TreeSize, Variant, VariantSizes},
    references::{EntropyCoded, EntropySettings},
    saved::{Saved, Scratch, Structure},
    trace::Silent,
};
use js_sys::{Function, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    answers::{K2Answer, K2Answers, answer_file, ask_plain},
    arrays::GraphArrays,
    clock::timed,
    progress::teller,
};

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase", rename_all_fields = "camelCase")]
pub enum StructureRecipe {
    Plain {
        k: u32,
        #[tsify(type = "K2Variant")]
        variant: Variant,
        rank_step: u32,
    },
    Compact,
    Entropy {
        offset_step: u32,
        max_chain: Option<u32>,
    },
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase", rename_all_fields = "camelCase")]
pub enum StructureParts {
    Plain {
        tree: TreeSize,
        #[tsify(type = "K2Variant")]
        variant: Variant,
        c: u64,
    },
    Compact {
        tree: TreeSize,
    },
    Entropy {
        records: u64,
        offsets: u64,
        codes: u64,
        lookup: u64,
        references: usize,
        deepest: u32,
    },
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StructureFacts {
    directed: bool,
    nodes: usize,
    edges: usize,
    bits: u64,
    parts: StructureParts,
    /// 0 if it was loaded.
    build_ms: f64,
}

/// List i runs from `offsets[i]` to `offsets[i + 1]`.
#[derive(Serialize, Tsify)]
pub struct ManyLists {
    #[serde(with = "preserve")]
    offsets: Uint32Array,
    #[serde(with = "preserve")]
    targets: Uint32Array,
}

#[wasm_bindgen]
pub struct Built {
    saved: Saved,
    scratch: Scratch,
    build_ms: f64,
}

pub fn ordered(arrays: Ts<GraphArrays>, nodes: Vec<Node>) -> Result<(Graph, Numbering), JsError> {
    let (graph, _) = arrays.to_rust()?.to_graph()?;
    let numbering =
        Numbering::from_order(nodes).filter(|it| it.nodes().len() == graph.node_count());
    Ok((graph, numbering.ok_or_else(|| JsError::new("expected an order that has each node once"))?))
}

pub fn checked(node: Node, count: usize) -> Result<Node, JsError> {
    if (node as usize) < count {
        Ok(node)
    } else {
        Err(JsError::new(&format!("expected a node below {count}, found {node}")))
    }
}

fn unknown() -> JsError {
    JsError::new("this structure is not known here")
}

#[wasm_bindgen]
impl Built {
    #[wasm_bindgen(constructor)]
    pub fn new(
        arrays: Ts<GraphArrays>,
        nodes: Vec<Node>,
        recipe: Ts<StructureRecipe>,
        #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
    ) -> Result<Built, JsError> {
        let ((graph, numbering), recipe) = (ordered(arrays, nodes)?, recipe.to_rust()?);
        let (structure, build_ms) = timed(|| -> Result<Structure, JsError> {
            let lists = numbering.renumber(graph.adjacency());
            Ok(match recipe {
                StructureRecipe::Plain { k, variant, rank_step } => Builder::new(variant)
                    .k(k)
                    .rank_step(rank_step)
                    .by_sorting(&lists, &mut Silent)?
                    .into(),
                StructureRecipe::Compact => {
                    CompactTree::new(&lists, CompactSettings::for_graph(&graph)).into()
                }
                StructureRecipe::Entropy { offset_step, max_chain } => {
                    let mut settings = EntropySettings::default();
                    settings.offset_step = NonZero::new(offset_step).ok_or_else(|| {
                        JsError::new("expected an offset step of at least 1, found 0")
                    })?;
                    settings.max_chain = max_chain;
                    EntropyCoded::new(&lists, settings, &mut teller(progress)).into()
                }
            })
        });
        Ok(Self::of(Saved::new(&graph, &numbering, structure?), build_ms))
    }

    pub fn load(bytes: &[u8]) -> Result<Built, JsError> {
        Ok(Self::of(Saved::from_bytes(bytes)?, 0.0))
    }

    fn of(saved: Saved, build_ms: f64) -> Self {
        Self { scratch: saved.structure().scratch(), saved, build_ms }
    }

    pub fn save(&self) -> Vec<u8> {
        self.saved.to_bytes()
    }

    pub fn ids(&self) -> Vec<String> {
        self.saved.names().iter().map(str::to_owned).collect()
    }

    pub fn facts(&self) -> Result<Ts<StructureFacts>, JsError> {
        let Self { saved, build_ms, .. } = self;
        let parts = match saved.structure() {
            Structure::Plain(tree) => StructureParts::Plain {
                tree: tree.size(),
                variant: tree.variant(),
                c: tree.c_len(),
            },
            Structure::Compact(tree) => StructureParts::Compact { tree: tree.size() },
            Structure::Entropy(lists) => StructureParts::Entropy {
                records: lists.record_bits(),
                offsets: lists.offset_bits(),
                codes: lists.code_bits(),
                lookup: lists.lookup_bits(),
                references: lists.references(),
                deepest: lists.deepest_chain(),
            },
            _ => return Err(unknown()),
        };
        let (directed, nodes, edges) =
            (saved.is_directed(), saved.names().len(), saved.edge_count());
        Ok(StructureFacts {
            directed,
            nodes,
            edges,
            bits: saved.structure().size_in_bits(),
            parts,
            build_ms: *build_ms,
        }
        .into_ts()?)
    }

    /// Only a plain k²-tree has variants.
    #[wasm_bindgen(js_name = variantSizes)]
    pub fn variant_sizes(&self) -> Result<Option<Ts<VariantSizes>>, JsError> {
        let Structure::Plain(tree) = self.saved.structure() else { return Ok(None) };
        Ok(Some(tree.variant_sizes().into_ts()?))
    }

    fn checked(&self, node: Node) -> Result<Node, JsError> {
        checked(node, self.saved.names().len())
    }

    #[wasm_bindgen(js_name = hasEdge)]
    pub fn has_edge(&mut self, from: Node, to: Node) -> Result<bool, JsError> {
        Ok(self.saved.structure().has_arc(
            self.checked(from)?,
            self.checked(to)?,
            &mut self.scratch,
        ))
    }

    pub fn successors(&mut self, node: Node) -> Result<Uint32Array, JsError> {
        Ok(self.saved.structure().successors(self.checked(node)?, &mut self.scratch).into())
    }

    pub fn predecessors(&self, node: Node) -> Result<Vec<Node>, JsError> {
        match self.saved.structure() {
            Structure::Plain(tree) => Ok(tree.predecessors(self.checked(node)?, &mut Silent)),
            Structure::Compact(tree) => Ok(tree.predecessors(self.checked(node)?)),
            _ => Err(JsError::new(
                "references list only successors; build a k²-tree for predecessors",
            )),
        }
    }

    #[wasm_bindgen(js_name = successorLists)]
    pub fn successor_lists(&mut self, nodes: &[Node]) -> Result<Ts<ManyLists>, JsError> {
        let (mut offsets, mut targets) = (vec![0], Vec::new());
        for &node in nodes {
            targets.extend_from_slice(
                self.saved.structure().successors(self.checked(node)?, &mut self.scratch),
            );
            offsets.push(targets.len() as u32);
        }
        Ok(ManyLists { offsets: offsets.as_slice().into(), targets: targets.as_slice().into() }
            .into_ts()?)
    }

    /// Lists many nodes for a benchmark, and gives the wrapping sum of all their entries.
    pub fn checksum(&mut self, nodes: &[Node]) -> u32 {
        let structure = self.saved.structure();
        nodes.iter().fold(0, |sum, &node| {
            structure
                .successors(node, &mut self.scratch)
                .iter()
                .copied()
                .fold(sum, u32::wrapping_add)
        })
    }

    /// Answers a query file, in the user's names.
    pub fn answer(&mut self, queries: &str) -> Result<Ts<K2Answers>, JsError> {
        let (names, structure) = (self.saved.names(), self.saved.structure());
        let places =
            Numbering::from_order((0..names.len() as Node).collect()).ok_or_else(unknown)?;
        answer_file(queries, names, &places, |query, area| {
            Some(match (structure, query) {
                (_, Query::Successors { node }) => {
                    K2Answer::Nodes(structure.successors(node, &mut self.scratch).to_vec())
                }
                (Structure::Plain(tree), _) => ask_plain(tree.into(), query, area, &mut Silent),
                (Structure::Compact(tree), Query::Link { from, to }) => {
                    K2Answer::Exists(tree.link(from, to))
                }
                (Structure::Compact(tree), Query::Predecessors { node }) => {
                    K2Answer::Nodes(tree.predecessors(node))
                }
                (Structure::Compact(tree), Query::Range { .. }) => {
                    K2Answer::Edges(tree.range(area))
                }
                (Structure::Compact(tree), Query::Any { .. }) => {
                    K2Answer::Exists(tree.any_link(area))
                }
                _ => return None,
            })
        })
    }
}

#[wasm_bindgen(js_name = explainOrdering)]
pub fn explain_ordering(
    arrays: Ts<GraphArrays>,
    nodes: Vec<Node>,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> Result<Ts<explain::Ordering>, JsError> {
    let (graph, start) = ordered(arrays, nodes)?;
    Ok(explain::ordering(graph.adjacency(), &start, &mut teller(progress)).into_ts()?)
}

#[wasm_bindgen(js_name = explainLeaves)]
pub fn explain_leaves(
    arrays: Ts<GraphArrays>,
    nodes: Vec<Node>,
) -> Result<Ts<explain::Leaves>, JsError> {
    let (graph, numbering) = ordered(arrays, nodes)?;
    Ok(explain::leaves(&numbering.renumber(graph.adjacency())).into_ts()?)
}

#[wasm_bindgen(js_name = explainGapCodes)]
pub fn explain_gap_codes(
    arrays: Ts<GraphArrays>,
    nodes: Vec<Node>,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> Result<Ts<explain::GapCodes>, JsError> {
    let (graph, numbering) = ordered(arrays, nodes)?;
    Ok(explain::gap_codes(&numbering.renumber(graph.adjacency()), &mut teller(progress))
        .into_ts()?)
}
