//! A whole graph in typed arrays. So it passes from module to module, and to the page, which draws
//! from them and restores a new worker with them.

use graphfold::{
    graph::{Action, Adjacency, Contact, Graph, MatrixEdges, Names, Operation, Sequence, Walks},
    limits::MAX_MATRICES,
};
use js_sys::{Uint8Array, Uint32Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

const ACTIONS: [Action; 3] = [Action::Insert, Action::Delete, Action::Query];

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GraphArrays {
    directed: bool,
    #[serde(with = "preserve")]
    offsets: Uint32Array,
    #[serde(with = "preserve")]
    targets: Uint32Array,
    /// UTF-8, end to end.
    #[serde(with = "preserve")]
    names: Uint8Array,
    #[serde(with = "preserve")]
    name_ends: Uint32Array,
    #[serde(default)]
    labels: Option<LabelArrays>,
    #[serde(default)]
    sequence: Option<SequenceArrays>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct LabelArrays {
    #[serde(with = "preserve")]
    text: Uint8Array,
    #[serde(with = "preserve")]
    ends: Uint32Array,
}

#[derive(Clone, Copy, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum SequenceKind {
    /// Each as its length and its nodes.
    Walks,
    /// Each as its action (insert, delete, query), two nodes and its line.
    Operations,
    /// Each as two nodes and the low and high halves of its time's bits.
    Contacts,
    /// Each as whether it is directed, the lengths of its title and of its list of edges, the title's
    /// code points, and two nodes for each edge.
    Matrices,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct SequenceArrays {
    kind: SequenceKind,
    #[serde(with = "preserve")]
    values: Uint32Array,
}

impl SequenceKind {
    pub fn of(sequence: &Sequence) -> Option<Self> {
        match sequence {
            Sequence::Walks(_) => Some(Self::Walks),
            Sequence::Operations(_) => Some(Self::Operations),
            Sequence::Contacts(_) => Some(Self::Contacts),
            Sequence::Matrices(_) => Some(Self::Matrices),
            _ => None,
        }
    }
}

fn flatten(sequence: &Sequence) -> Option<SequenceArrays> {
    let values: Vec<u32> = match sequence {
        Sequence::Walks(walks) => walks
            .iter()
            .flat_map(|walk| [walk.len() as u32].into_iter().chain(walk.iter().copied()))
            .collect(),
        Sequence::Operations(all) => {
            all.iter().flat_map(|it| [it.action as u32, it.ends[0], it.ends[1], it.line]).collect()
        }
        Sequence::Contacts(all) => all
            .iter()
            .flat_map(|it| {
                [it.ends[0], it.ends[1], it.time.to_bits() as u32, (it.time.to_bits() >> 32) as u32]
            })
            .collect(),
        Sequence::Matrices(all) => {
            let mut values = Vec::new();
            for MatrixEdges { title, directed, edges, .. } in all {
                values.extend([
                    (*directed).into(),
                    title.chars().count() as u32,
                    edges.len() as u32,
                ]);
                values.extend(title.chars().map(u32::from));
                values.extend_from_slice(edges.as_flattened());
            }
            values
        }
        _ => return None,
    };
    Some(SequenceArrays { kind: SequenceKind::of(sequence)?, values: values.as_slice().into() })
}

/// `None` if the values do not describe a sequence over so many nodes.
pub fn unflatten(arrays: &SequenceArrays, node_count: usize) -> Option<Sequence> {
    let values = arrays.values.to_vec();
    let are_nodes = |nodes: &[u32]| nodes.iter().all(|&node| (node as usize) < node_count);
    let records = values.as_chunks::<4>().0.iter();
    Some(match arrays.kind {
        SequenceKind::Walks => {
            let (mut walks, mut rest) = (Walks::default(), values.as_slice());
            while let [length, after @ ..] = rest {
                let walk;
                (walk, rest) =
                    after.split_at_checked(*length as usize).filter(|(walk, _)| are_nodes(walk))?;
                walks.push(walk.iter().copied());
            }
            Sequence::Walks(walks)
        }
        SequenceKind::Operations => {
            let operation = |&[action, one, other, line]: &[u32; 4]| {
                are_nodes(&[one, other]).then_some(Operation {
                    action: *ACTIONS.get(action as usize)?,
                    ends: [one, other],
                    line,
                })
            };
            Sequence::Operations(records.map(operation).collect::<Option<_>>()?)
        }
        SequenceKind::Contacts => {
            let contact = |&[one, other, low, high]: &[u32; 4]| {
                let time = f64::from_bits(u64::from(high) << 32 | u64::from(low));
                (are_nodes(&[one, other]) && time.is_finite())
                    .then_some(Contact { ends: [one, other], time })
            };
            Sequence::Contacts(records.map(contact).collect::<Option<_>>()?)
        }
        SequenceKind::Matrices => {
            let (mut matrices, mut rest) = (Vec::new(), values.as_slice());
            while let [directed, letters, edges, after @ ..] = rest {
                let (title, after) = after.split_at_checked(*letters as usize)?;
                let ends;
                (ends, rest) = after.split_at_checked(edges.checked_mul(2)? as usize)?;
                let title = title.iter().copied().map(char::from_u32).collect::<Option<_>>()?;
                let edges = are_nodes(ends).then(|| ends.as_chunks().0.to_vec())?;
                matrices.push(MatrixEdges::new(title, *directed == 1, edges));
            }
            let is_sound = rest.is_empty() && (1..=MAX_MATRICES).contains(&matrices.len());
            is_sound.then_some(Sequence::Matrices(matrices))?
        }
    })
}

fn assemble(arrays: &GraphArrays) -> Option<(Graph, Option<Sequence>)> {
    let lists = Adjacency::from_parts(arrays.offsets.to_vec(), arrays.targets.to_vec())?;
    let count = lists.node_count();
    let names = |text: &Uint8Array, ends: &Uint32Array| {
        Names::from_parts(String::from_utf8(text.to_vec()).ok()?, ends.to_vec())
            .filter(|names| names.len() == count && count > 0)
    };
    let labels =
        arrays.labels.as_ref().map_or(Some(Names::default()), |it| names(&it.text, &it.ends))?;
    let sequence =
        arrays.sequence.as_ref().map_or(Some(None), |it| unflatten(it, count).map(Some))?;
    let graph =
        Graph::from_adjacency(names(&arrays.names, &arrays.name_ends)?, lists, arrays.directed);
    Some((graph.with_labels(labels), sequence))
}

impl GraphArrays {
    pub fn of(graph: &Graph, sequence: Option<&Sequence>) -> Self {
        let (offsets, targets) = graph.adjacency().as_parts();
        let ((names, name_ends), (text, ends)) =
            (graph.names().as_parts(), graph.labels().as_parts());
        Self {
            directed: graph.is_directed(),
            offsets: offsets.into(),
            targets: targets.into(),
            names: names.as_bytes().into(),
            name_ends: name_ends.into(),
            labels: (!ends.is_empty())
                .then(|| LabelArrays { text: text.as_bytes().into(), ends: ends.into() }),
            sequence: sequence.and_then(flatten),
        }
    }

    pub fn to_graph(&self) -> Result<(Graph, Option<Sequence>), JsError> {
        assemble(self).ok_or_else(|| JsError::new("these arrays are not a graph"))
    }
}
