//! What building and querying report. Values are given by their places in
//! [`Raster::values`](super::Raster::values).

use serde::Serialize;

use crate::k2tree::Block;

/// A block, what it knows, and how that is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RasterNode"))]
#[non_exhaustive]
pub struct Node {
    /// Its cells.
    pub block: Block,
    /// Its place in T and in Max; `None` for the root.
    pub position: Option<u64>,
    /// Its lowest value.
    pub lowest: u32,
    /// Its highest value.
    pub highest: u32,
    /// Its number in Max.
    pub max: u32,
    /// Its number in Min, if it is cut and is not the root.
    pub min: Option<u32>,
}

/// One level of a raster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RasterLevel"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Level {
    /// 1 for the root's children.
    pub depth: usize,
    /// The side of its blocks.
    pub side: u32,
    /// Its first position.
    pub start: u64,
    /// How many blocks it has.
    pub blocks: u64,
    /// How many of them are cut again.
    pub cut: u64,
    /// The bits of each of its numbers in Max.
    pub max_width: u32,
    /// The bits of each of its numbers in Min.
    pub min_width: u32,
}

/// A step of building.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RasterBuildEvent"))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum BuildEvent {
    /// Every block has learnt its lowest and highest value, from the cells up to the `root`.
    #[non_exhaustive]
    Measured {
        #[cfg_attr(feature = "typescript", tsify(type = "RasterNode"))]
        root: Node,
    },
    /// A `node` is written.
    #[non_exhaustive]
    Write {
        #[cfg_attr(feature = "typescript", tsify(type = "RasterNode"))]
        node: Node,
    },
    /// A `level` is complete.
    #[non_exhaustive]
    Level {
        #[cfg_attr(feature = "typescript", tsify(type = "RasterLevel"))]
        level: Level,
    },
}

/// What a query does with a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RasterVerdict"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Verdict {
    /// None of its values is wanted.
    Skip,
    /// All of its values are wanted.
    Take,
    /// Its lowest and highest do not settle it, so its parts are asked.
    Descend,
}

/// A step of a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RasterQueryEvent"))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum QueryEvent {
    /// A `node` is read, and gets its `verdict`. That settles so many `cells` of the rectangle.
    #[non_exhaustive]
    Visit {
        #[cfg_attr(feature = "typescript", tsify(type = "RasterNode"))]
        node: Node,
        #[cfg_attr(feature = "typescript", tsify(type = "RasterVerdict"))]
        verdict: Verdict,
        cells: u64,
    },
    /// The query is answered: so many blocks were `read`, and so many cells `taken` and `skipped`.
    #[non_exhaustive]
    Done { read: u64, taken: u64, skipped: u64 },
}
