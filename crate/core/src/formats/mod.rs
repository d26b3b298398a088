//! Reading and writing files. The content decides how a file is read; its name only breaks ties.
//!
//! ```
//! use graphfold::formats::{ReadOptions, WriteFormat, read, write};
//!
//! let reading = read(b"from;to\nQuay;Old Mill\n", ReadOptions::default(), &mut |_| {})?;
//! assert_eq!(reading.graph.names().get(1), "Old Mill");
//!
//! let mut dot = Vec::new();
//! write(&reading.graph, None, WriteFormat::Dot, &mut dot)?;
//! assert!(String::from_utf8(dot)?.contains(r#""Quay" -> "Old Mill""#));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arrows;
mod builder;
mod bundle;
mod bv_files;
mod contest;
mod detect;
mod error;
mod foreign;
mod grid;
mod gunzip;
mod literal;
mod merge;
mod misfit;
mod numeric;
mod open_document;
mod own_files;
mod path_reader;
mod path_source;
mod queries;
mod reading;
mod sectioned;
mod sheet_text;
#[cfg(feature = "sheets")]
mod sheets;
mod structured;
mod table;
mod text;
mod tidy;
mod unpack;
mod write;

pub use bv_files::write_bv_files;
pub use error::{ReadError, Sketch};
pub use grid::read_grid;
pub use merge::{belong_together, merge};
pub use path_reader::{PathLine, PathReader};
pub use path_source::PathSource;
pub use queries::{
    GridQuery, MatrixQuery, Query, read_grid_queries, read_matrix_queries, read_node, read_pairs,
    read_queries,
};
pub use reading::{File, Format, ReadOptions, Reading, Table};
#[cfg(feature = "sheets")]
pub use sheets::{sheets_as_csv, unpack_archive};
pub use write::{WriteFormat, write};

use std::borrow::Cow;

use builder::GraphBuilder;

/// Reads one file. `progress` is told the share read so far, from 0 to 1.
pub fn read(
    bytes: &[u8],
    options: ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading, ReadError> {
    read_files(vec![File::new("", bytes)], options, progress)
}

/// Reads files that belong together: the two of a BV graph, or a node table and its edge table.
/// Among unrelated ones, as in an archive or a workbook, it picks the likeliest graph.
pub fn read_files(
    files: Vec<File>,
    options: ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading, ReadError> {
    bundle::read(unpack::unpack(files)?, options, progress)
}

/// The text of a file in any encoding and with any line ends that [`read`] takes.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    text::decode(bytes, &mut Vec::new())
}

/// What every reader is given, and where it leaves what it learns.
struct Job<'a> {
    text: &'a str,
    /// The text is only the start of the file.
    is_cut: bool,
    options: ReadOptions,
    graph: GraphBuilder,
    table: Option<Table>,
    progress: &'a mut dyn FnMut(f64),
    reported: usize,
}

impl<'a> Job<'a> {
    const BYTES_BETWEEN_REPORTS: usize = 1 << 20;

    fn of(text: &'a str, progress: &'a mut dyn FnMut(f64)) -> Self {
        let (graph, options) = (GraphBuilder::for_file_of(text.len()), ReadOptions::default());
        Self { text, is_cut: false, options, graph, table: None, progress, reported: 0 }
    }

    /// Says that reading has come as far as byte `at`.
    #[inline]
    fn reach(&mut self, at: usize) {
        if at > self.reported + Self::BYTES_BETWEEN_REPORTS {
            self.reported = at;
            (self.progress)(at as f64 / self.text.len() as f64);
        }
    }

    /// Has another reader work on a text that was made from this one.
    fn with_text(
        &mut self,
        text: &str,
        read: fn(&mut Job) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let graph = std::mem::replace(&mut self.graph, GraphBuilder::for_file_of(0));
        let (is_cut, options) = (self.is_cut, self.options);
        let mut inner =
            Job { text, is_cut, options, graph, table: None, progress: self.progress, reported: 0 };
        let outcome = read(&mut inner);
        self.graph = inner.graph;
        outcome
    }

    fn read_as(&mut self, format: Format) -> Result<(), ReadError> {
        match format {
            Format::Edges => table::edges::read(self),
            Format::Adjacency => table::adjacency::read(self),
            Format::Matrix => table::matrix::read(self),
            Format::Paths => table::paths::read(self),
            Format::Operations => table::operations::read(self),
            Format::Mtx => numeric::mtx::read(self),
            Format::Dimacs => numeric::dimacs::read(self),
            Format::Metis => numeric::metis::read(self),
            Format::Pajek => numeric::pajek::read(self),
            Format::Graph6 => numeric::graph6::read(self),
            Format::Graphml => structured::graphml::read(self),
            Format::Gexf => structured::gexf::read(self),
            Format::Gml => structured::gml::read(self),
            Format::Dot => structured::dot::read(self),
            Format::Json => structured::json::read(self),
            Format::CargoLock => structured::locks::cargo::read(self),
            Format::PackageLock => structured::locks::npm::read(self),
            Format::Literal => literal::read(self),
            Format::Arrows => arrows::read(self),
            Format::Dl => sectioned::dl::read(self),
            Format::Gdf => sectioned::gdf::read(self),
            Format::Sif => sectioned::sif::read(self),
            Format::Tgf => sectioned::tgf::read(self),
            Format::Saved => Err(ReadError::new("a saved structure", "text")),
            Format::Similar => Err(ReadError::new("a .similar file", "text")),
            Format::Xlsx => Err(ReadError::new("an Excel workbook", "text")),
            Format::Bv => Err(ReadError::new("a BV graph’s .graph and .properties files", "text")),
        }
    }
}
