//! The graph that the lessons work on.

use std::cell::RefCell;

use graphfold::{
    formats::read_node,
    generate::Recipe,
    graph::{Graph, Node, Numbering, Order, Sequence},
};
use js_sys::{Function, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    arrays::{GraphArrays, SequenceKind},
    clock::timed,
    progress::teller,
};

#[wasm_bindgen(js_name = Graph)]
pub struct JsGraph {
    pub(crate) graph: Graph,
    pub(crate) sequence: Option<Sequence>,
    /// The last order that was found, since some take seconds.
    ordered: RefCell<Option<(Order, Numbering)>>,
}

#[derive(Serialize, Tsify)]
pub struct NodeOrder {
    /// The node at each place.
    #[serde(with = "preserve")]
    nodes: Uint32Array,
    bits: u64,
    ms: f64,
}

#[derive(Serialize, Tsify)]
pub struct GraphShape {
    directed: bool,
    nodes: usize,
    edges: usize,
    sequence: Option<SequenceKind>,
}

impl From<Graph> for JsGraph {
    fn from(graph: Graph) -> Self {
        Self::new(graph, None)
    }
}

impl JsGraph {
    fn new(graph: Graph, sequence: Option<Sequence>) -> Self {
        Self { graph, sequence, ordered: RefCell::default() }
    }

    pub(crate) fn numbering(&self, order: Order, progress: &mut dyn FnMut(f64)) -> Numbering {
        let mut ordered = self.ordered.borrow_mut();
        let known = ordered.take().filter(|(known, _)| *known == order);
        let found = || (order, Numbering::with_progress(order, self.graph.adjacency(), progress));
        ordered.insert(known.unwrap_or_else(found)).1.clone()
    }
}

#[wasm_bindgen(js_class = Graph)]
impl JsGraph {
    pub fn generate(recipe: Ts<Recipe>) -> Result<JsGraph, JsError> {
        let (graph, sequence) = recipe.to_rust()?.generate_with_sequence()?;
        Ok(Self::new(graph, sequence))
    }

    #[wasm_bindgen(js_name = fromArrays)]
    pub fn from_arrays(arrays: Ts<GraphArrays>) -> Result<JsGraph, JsError> {
        let (graph, sequence) = arrays.to_rust()?.to_graph()?;
        Ok(Self::new(graph, sequence))
    }

    pub fn arrays(&self) -> Result<Ts<GraphArrays>, JsError> {
        Ok(GraphArrays::of(&self.graph, self.sequence.as_ref()).into_ts()?)
    }

    pub fn shape(&self) -> Result<Ts<GraphShape>, JsError> {
        let shape = GraphShape {
            directed: self.graph.is_directed(),
            nodes: self.graph.node_count(),
            edges: self.graph.edge_count(),
            sequence: self.sequence.as_ref().and_then(SequenceKind::of),
        };
        Ok(shape.into_ts()?)
    }

    #[wasm_bindgen(js_name = withDirection)]
    pub fn with_direction(&self, directed: bool) -> JsGraph {
        let sequence = match &self.sequence {
            Some(Sequence::Matrices(all)) => {
                Some(Sequence::Matrices(all.iter().map(|it| it.with_direction(directed)).collect()))
            }
            other => other.clone(),
        };
        Self::new(self.graph.with_direction(directed), sequence)
    }

    #[wasm_bindgen(js_name = withEdgeToggled)]
    pub fn with_edge_toggled(&self, from: Node, to: Node) -> JsGraph {
        self.graph.with_edge_toggled(from, to).into()
    }

    #[wasm_bindgen(js_name = degreeHistogram)]
    pub fn degree_histogram(&self) -> Vec<u32> {
        self.graph.adjacency().degree_histogram()
    }

    /// Finds an order, which the structures that are built next then take as it is.
    pub fn order(
        &self,
        order: Ts<Order>,
        #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
    ) -> Result<Ts<NodeOrder>, JsError> {
        let order = order.to_rust()?;
        let (numbering, ms) = timed(|| self.numbering(order, &mut teller(progress)));
        Ok(NodeOrder { nodes: numbering.nodes().into(), bits: numbering.size_in_bits(), ms }
            .into_ts()?)
    }

    #[wasm_bindgen(js_name = nodeNamed)]
    pub fn node_named(&self, id: &str) -> Result<Node, JsError> {
        Ok(read_node(id, self.graph.names())?)
    }

    pub fn suggest(&self, typed: &str, limit: usize) -> Vec<Node> {
        self.graph.suggest(typed, limit)
    }
}
