//! A graph that stands still: its components, its weak points, and what failures do to it.

use graphfold::{
    dynamic::{Cut, Proof, Property, Repeats, Schedule, Snapshot, starting_edges},
    graph::{Node, Sequence},
};
use js_sys::Uint32Array;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::columns::words;
use crate::graph_copy::GraphCopy;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct NetworkParts {
    /// The nodes of each component in turn, and where each component ends.
    #[serde(with = "preserve")]
    nodes: Uint32Array,
    #[serde(with = "preserve")]
    ends: Uint32Array,
    /// Six numbers for each weak point, the worst first: how many nodes it cuts off, how many it
    /// names, and those: one node, the two ends of a bridge, or the four of a pair.
    #[serde(with = "preserve")]
    weak_points: Uint32Array,
}

#[derive(Deserialize, Tsify)]
pub struct Failures {
    nodes: Vec<u32>,
    edges: Vec<[u32; 2]>,
}

#[wasm_bindgen]
pub struct Network {
    snapshot: Snapshot,
    nodes: usize,
    notices: Vec<String>,
}

#[wasm_bindgen]
impl Network {
    /// Of an operations file, the graph after its last operation.
    #[wasm_bindgen(constructor)]
    pub fn new(file: &GraphCopy, simple: bool) -> Result<Network, JsError> {
        let nodes = file.graph.node_count();
        let Some(Sequence::Operations(operations)) = &file.sequence else {
            let snapshot = Snapshot::new(nodes, &starting_edges(&file.graph))?;
            return Ok(Self { snapshot, nodes, notices: Vec::new() });
        };
        let repeats = if simple { Repeats::Ignore } else { Repeats::Count };
        let schedule = Schedule::new(nodes, &[], operations.clone(), repeats)?;
        let notices = schedule.notices(file.graph.names());
        Ok(Self { snapshot: schedule.before(usize::MAX), nodes, notices })
    }

    pub fn notices(&self) -> Vec<String> {
        self.notices.clone()
    }

    /// Two nodes for each edge.
    pub fn edges(&self) -> Uint32Array {
        words(self.snapshot.edges().flatten())
    }

    pub fn parts(&self, property: Ts<Property>) -> Result<Ts<NetworkParts>, JsError> {
        let property = property.to_rust()?;
        let components = self.snapshot.components(property);
        let ends = components.iter().scan(0, |end, nodes| {
            *end += nodes.len() as u32;
            Some(*end)
        });
        let points = self.snapshot.weak_points(property).into_iter();
        let rows = points.flat_map(|point| match point.cut {
            Cut::Node { node } => [point.cuts_off, 1, node, 0, 0, 0],
            Cut::Bridge { bridge: [a, b] } => [point.cuts_off, 2, a, b, 0, 0],
            Cut::Pair { edges: [[a, b], [c, d]] } => [point.cuts_off, 4, a, b, c, d],
            _ => unreachable!("a weak point names what fails"),
        });
        let nodes = words(components.iter().flatten().copied());
        Ok(NetworkParts { nodes, ends: words(ends), weak_points: words(rows) }.into_ts()?)
    }

    #[wasm_bindgen(js_name = cutOffBy)]
    pub fn cut_off_by(&self, failures: Ts<Failures>) -> Result<Vec<Node>, JsError> {
        let Failures { nodes, edges } = failures.to_rust()?;
        Ok(self.snapshot.cut_off_by(&nodes, &edges))
    }

    pub fn without(&self, failures: Ts<Failures>) -> Result<Network, JsError> {
        let Failures { nodes, edges } = failures.to_rust()?;
        let snapshot = self.snapshot.without(&nodes, &edges);
        Ok(Self { snapshot, nodes: self.nodes, notices: Vec::new() })
    }

    pub fn witness(
        &self,
        from: Node,
        to: Node,
        property: Ts<Property>,
    ) -> Result<Ts<Proof>, JsError> {
        if from.max(to) as usize >= self.nodes {
            return Err(JsError::new("expected two nodes of the graph"));
        }
        Ok(self.snapshot.prove(property.to_rust()?, [from, to]).into_ts()?)
    }
}
