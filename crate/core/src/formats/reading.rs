//! What goes into reading and what comes out.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::graph::{Graph, Sequence};

/// A kind of graph file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// One edge on each line.
    Edges,
    /// An Excel workbook, whose sheets are read as tables.
    Xlsx,
    /// A node and its neighbours on each line.
    Adjacency,
    /// An adjacency matrix, bare or labelled.
    Matrix,
    /// One path on each line.
    Paths,
    /// One insertion, deletion or query on each line.
    Operations,
    /// Matrix Market.
    Mtx,
    /// The DIMACS challenges' files.
    Dimacs,
    /// METIS.
    Metis,
    /// Pajek.
    Pajek,
    /// graph6.
    Graph6,
    /// WebGraph's `.graph` and `.properties` together.
    Bv,
    /// GraphML.
    Graphml,
    /// GEXF.
    Gexf,
    /// GML.
    Gml,
    /// Graphviz.
    Dot,
    /// Node-link, d3, Cytoscape, graphology or Gephi Lite JSON.
    Json,
    /// Lists and maps as Python, JavaScript, Java, C, MATLAB, R, LaTeX or set notation has them.
    Literal,
    /// Names with arrows, hyphens or colons between them; also Mermaid, Mathematica and igraph.
    Arrows,
    /// UCINET's DL.
    Dl,
    /// GUESS's and Gephi's GDF.
    Gdf,
    /// Cytoscape's SIF.
    Sif,
    /// The Trivial Graph Format.
    Tgf,
    /// A [saved structure](crate::saved).
    Saved,
    /// Cargo's `Cargo.lock`.
    #[serde(rename = "cargo-lock")]
    CargoLock,
    /// npm's `package-lock.json`.
    #[serde(rename = "package-lock")]
    PackageLock,
    /// The [similarity method's file](crate::references::SimilarFile).
    Similar,
}

impl Format {
    /// As a message names it.
    pub(super) fn described(self) -> &'static str {
        match self {
            Self::Edges => "an edge list",
            Self::Xlsx => "an Excel workbook",
            Self::Adjacency => "adjacency lists",
            Self::Matrix => "an adjacency matrix",
            Self::Paths => "a path file",
            Self::Operations => "a list of operations",
            Self::Mtx => "a Matrix Market file",
            Self::Dimacs => "a DIMACS graph",
            Self::Metis => "a METIS graph",
            Self::Pajek => "a Pajek network",
            Self::Graph6 => "a graph in graph6",
            Self::Bv => "a BV graph",
            Self::Graphml => "a graph in GraphML",
            Self::Gexf => "a graph in GEXF",
            Self::Gml => "a graph in GML",
            Self::Dot => "a graph in DOT",
            Self::Json => "JSON",
            Self::Literal => "lists in code",
            Self::Arrows => "names with arrows",
            Self::Dl => "a UCINET network",
            Self::Gdf => "a graph in GDF",
            Self::Sif => "a network in SIF",
            Self::Saved => "a saved structure",
            Self::Similar => "a .similar file",
            Self::Tgf => "a graph in TGF",
            Self::CargoLock => "a Cargo lock file",
            Self::PackageLock => "an npm lock file",
        }
    }
}

/// A file's name and content.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct File<'a> {
    /// May be empty.
    pub name: String,
    /// The content.
    pub bytes: Cow<'a, [u8]>,
}

impl<'a> File<'a> {
    /// A file that borrows or owns its content.
    pub fn new(name: impl Into<String>, bytes: impl Into<Cow<'a, [u8]>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }

    /// In lower case, without the dot.
    pub(super) fn extension(&self) -> String {
        self.name.rsplit_once('.').map_or(String::new(), |(_, end)| end.to_lowercase())
    }
}

/// What the user knows better than the file says. Columns count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadOptions {
    /// Read the file as this, whatever it looks like.
    pub format: Option<Format>,
    /// Read the file as this if it could be several things.
    pub prefer: Option<Format>,
    /// Whether edges have a direction. A file that does not say is directed.
    pub directed: Option<bool>,
    /// What stands between a table's columns; a space means any run of blanks.
    pub separator: Option<char>,
    /// Whether a table starts with a header.
    pub header: Option<bool>,
    /// An edge list's source and target columns.
    pub columns: Option<[usize; 2]>,
    /// An edge list's column of times.
    pub time_column: Option<usize>,
    /// Which of [`Reading::parts`] to read.
    pub part: Option<usize>,
}

/// How a table was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Table {
    /// A space for any run of blanks.
    pub separator: String,
    /// The header; empty if there is none.
    pub titles: Vec<String>,
    /// The first rows below it.
    pub rows: Vec<Vec<String>>,
    /// An edge list's source and target columns.
    pub columns: Option<[usize; 2]>,
    /// An edge list's column of times.
    pub time_column: Option<usize>,
}

/// A graph and how it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The graph.
    pub graph: Graph,
    /// The walks, operations or contacts that it was made from, if any.
    pub sequence: Option<Sequence>,
    /// What the file was taken to be.
    pub format: Format,
    /// Sentences on everything that was assumed, merged or left out.
    pub notices: Vec<String>,
    /// The layout, if the file is a table.
    pub table: Option<Table>,
    /// The first lines of a text file.
    pub preview: String,
    /// The files or sheets that there were to choose from.
    pub parts: Vec<String>,
    /// The one that was read.
    pub part: usize,
    /// Each node’s x and y, with y growing downwards; empty unless the file places every node.
    pub positions: Vec<[f32; 2]>,
}

impl Reading {
    pub(super) fn new(graph: Graph, format: Format) -> Self {
        Self {
            graph,
            sequence: None,
            format,
            notices: Vec::new(),
            table: None,
            preview: String::new(),
            parts: Vec::new(),
            part: 0,
            positions: Vec::new(),
        }
    }
}
