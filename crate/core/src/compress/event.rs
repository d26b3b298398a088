//! What the lesson shows of a build, and of decoding one list.

use serde::Serialize;

/// Events that hold the state of the whole graph are told only up to this many nodes.
pub(super) const MOST_NODES_TOLD: usize = 256;
/// An event names no more of the lists that it changes.
pub(super) const MOST_LISTS_TOLD: usize = MOST_NODES_TOLD;

/// A step of a build. Names and virtual nodes are numbered on from the count of nodes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum CompressorEvent {
    /// `pair` stands in `count` lists, and becomes `symbol` there.
    Rule { symbol: u32, pair: [u32; 2], count: u32, lists: Vec<u32> },
    /// `count` lists share `entries`, and now point at `node` instead.
    VirtualNode { pass: u32, node: u32, entries: Vec<u32>, count: usize, lists: Vec<u32> },
    /// The final number of each virtual node, counted from 0, by age.
    Renumbered { numbers: Vec<u32> },
    /// A node's record. `guesses` has one for each entry of a row that is no repeat.
    Row {
        node: u32,
        is_root: bool,
        children: Vec<u32>,
        row: Vec<u32>,
        above: Vec<u32>,
        guesses: Vec<u32>,
        bits: u64,
    },
    /// A band of rows keeps only the columns that have an edge.
    Band { top: u32, rows: u32, columns: Vec<u32>, bits: u64 },
    /// The largest shape that starts at a cell. `sizes` are those of each kind there, or 0.
    Shape { shape: MatrixShape, sizes: Vec<(ShapeKind, u32)>, bits: u64 },
    /// Two supernodes merge, and the cost of all that touches them falls.
    Merge { pass: u32, leaders: [u32; 2], before: u64, after: u64 },
    /// The summary after a pass that changed it.
    Summary { pass: u32, superedges: Vec<(u32, u32)>, corrections: Vec<(u32, u32)> },
    /// A pass has made so many virtual nodes or merges.
    Pass { pass: u32, made: usize },
    /// A row of `count` pieces, with those that have an edge.
    Pieces { node: u32, count: u32, width: u32, pieces: Vec<RowPiece>, bits: u64 },
}

/// The kinds of shape, in the order in which they win a tie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ShapeKind {
    Single,
    Row,
    Column,
    Rectangle,
    L,
    Diagonal,
}

/// A shape in the matrix, whose columns need not be neighbours there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MatrixShape {
    pub kind: ShapeKind,
    pub top: u32,
    pub height: u32,
    pub columns: Vec<u32>,
}

/// A piece of a row, from column `start` on, with its edges and its code word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RowPiece {
    pub start: u32,
    pub entries: Vec<u32>,
    pub digits: String,
}

/// A step of decoding, with what it read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CompressorReading {
    pub bits: u64,
    /// The first 64 of them.
    pub digits: String,
    pub step: CompressorStep,
}

/// What some bits say.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum CompressorStep {
    /// The directory leads to record `first`, and those from there to `record` are passed over.
    Reach { record: u32, first: u32 },
    /// A list in the list code, or the symbols of Re-Pair.
    List { role: ListRole, owner: u32, entries: Vec<u32> },
    /// A name is replaced by its pair.
    Expand { symbol: u32, pair: [u32; 2] },
    /// A chunk starts, and `next_free` is the first number that the search had not given out.
    Chunk { first: u32, next_free: u32 },
    /// A record of a chunk.
    Row { node: u32, children: Vec<u32>, row: Vec<u32>, is_repeat: bool },
    /// A shape, and its cells in the wanted row.
    Shape { shape: MatrixShape, entries: Vec<u32> },
    /// The next shape starts below the wanted row, or there is none.
    NoMoreShapes { left: u64 },
    /// A node's supernode.
    Leader { node: u32, leader: u32 },
    /// A piece of a row that has an edge.
    Piece { start: u32, entries: Vec<u32> },
    /// So many empty pieces.
    EmptyPieces { count: u32 },
}

/// What a list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ListRole {
    Successors,
    Symbols,
    VirtualNodes,
    Columns,
    Superedges,
    Members,
    Corrections,
}
