//! Finds the graph among one or more files.

use std::cmp::Reverse;

use super::{
    File, Format, GraphBuilder, Job, ReadError, ReadOptions, Reading, bv_files, detect, foreign,
    own_files, sheet_text, structured, table, text, unpack::Unpacked,
};
use crate::wording::quoted;

const PREVIEW_LINES: usize = 12;
/// Enough of a file to tell what it is.
const GLANCE_BYTES: usize = 1 << 14;

pub(super) fn read(
    unpacked: Unpacked,
    mut options: ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading, ReadError> {
    let Unpacked { files, is_workbook } = unpacked;
    if let Some(reading) = bv_files::read(&files, options, progress)? {
        return Ok(reading);
    }
    if is_workbook {
        options.format = options.format.filter(|&format| format != Format::Xlsx);
    }
    let kind_of = |file| if files.len() > 1 { Kind::of(file) } else { Kind::Table };
    let kinds: Vec<Kind> = files.iter().map(kind_of).collect();
    let likeliest = (0..files.len()).min_by_key(|&at| (kinds[at], Reverse(files[at].bytes.len())));
    let part = options.part.filter(|&part| part < files.len()).or(likeliest);
    let part = part.ok_or_else(|| ReadError::new("a graph", "an empty archive or workbook"))?;
    let nodes = (0..files.len()).find(|&at| at != part && kinds[at] == Kind::NodeTable);

    let in_file = |at: usize, error: ReadError| {
        if files.len() > 1 { error.in_file(&files[at].name) } else { error }
    };
    let mut graph = GraphBuilder::for_file_of(files[part].bytes.len());
    if let Some(at) = nodes {
        let text = text::decode(&files[at].bytes, &mut graph.notices)
            .map_err(|error| in_file(at, error))?;
        table::nodes::read(&text, &mut graph).map_err(|error| in_file(at, error))?;
        graph
            .notices
            .push(format!("Took the nodes and their labels from {}.", quoted(&files[at].name)));
    }
    let mut reading =
        read_text(&files[part], graph, options, progress).map_err(|error| in_file(part, error))?;

    if (0..files.len()).any(|at| at != part && Some(at) != nodes) {
        let has_rivals =
            (0..files.len()).any(|at| at != part && Some(at) != nodes && kinds[at] != Kind::Prose);
        let others = if has_rivals { "; there are others to choose" } else { "" };
        reading.notices.push(format!("Read {}{others}.", quoted(&files[part].name)));
    }
    if is_workbook && reading.format == Format::Edges {
        reading.format = Format::Xlsx;
    }
    (reading.parts, reading.part) = (files.into_iter().map(|file| file.name).collect(), part);
    Ok(reading)
}

/// From the likeliest to be the graph to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    CertainGraph,
    /// A table whose name says that it holds edges.
    EdgeTable,
    Table,
    /// A table whose name or content says that it holds something else.
    OtherTable,
    Hidden,
    NodeTable,
    Prose,
}

/// Whether a file only makes sense beside another: a table of nodes, a note, or a BV graph's.
pub(super) fn is_companion(file: &File) -> bool {
    file.extension() == "properties"
        || is_named_as_prose(&short_name(file))
        || Kind::of(file) == Kind::NodeTable
}

fn short_name(file: &File) -> String {
    file.name.rsplit('/').next().unwrap_or_default().to_lowercase()
}

fn is_named_as_prose(name: &str) -> bool {
    ["readme", "license", "licence", "citing", "meta.", "notes", "about"]
        .iter()
        .any(|start| name.starts_with(start))
}

impl Kind {
    fn of(file: &File) -> Self {
        let name = short_name(file);
        let is_prose = is_named_as_prose(&name);
        let says = |words: &[&str]| words.iter().any(|word| name.contains(word));
        let says_edges = says(&["edge", "links", "arcs"]) || name.starts_with("out.");
        let says_nodes = !says_edges && says(&["node", "vertices", "vertex"]);
        let start = text::decode_start(&file.bytes[..file.bytes.len().min(GLANCE_BYTES)]);
        let is_certain = detect::by_signature(&start).map(|format| format.is_some());
        if name.ends_with(sheet_text::HIDDEN) {
            Self::Hidden
        } else if is_certain == Ok(true)
            || own_files::is_signed(&file.bytes)
            || !is_prose && table::has_named_ends(&start)
        {
            Self::CertainGraph
        } else if table::nodes::is_node_table(&start) {
            if says_nodes || table::nodes::is_surely_node_table(&start) {
                Self::NodeTable
            } else {
                Self::OtherTable
            }
        } else if is_prose
            || is_certain.is_err()
            || start.contains('\0')
            || !table::is_regular(&start)
        {
            Self::Prose
        } else if says_edges {
            Self::EdgeTable
        } else if says_nodes
            || detect::settle(
                start.into(),
                &file.extension(),
                ReadOptions::default(),
                &mut Vec::new(),
            )
            .is_err_and(|error| error.choices.is_empty())
        {
            Self::OtherTable
        } else {
            Self::Table
        }
    }
}

fn read_text(
    file: &File,
    mut graph: GraphBuilder,
    options: ReadOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Reading, ReadError> {
    if own_files::is_signed(&file.bytes) {
        return own_files::read(&file.bytes, options);
    }
    foreign::refuse_binary(&file.bytes)?;
    let text = text::unfenced(text::decode(&file.bytes, &mut graph.notices)?);
    if text.trim_start().is_empty() {
        return Err(ReadError::new("a graph", "an empty file"));
    }
    let lines =
        text.lines().take(PREVIEW_LINES).map(|line| line.chars().take(200).collect::<String>());
    let preview = lines.collect::<Vec<_>>().join("\n");
    let (text, format, options) =
        detect::settle(text, &file.extension(), options, &mut graph.notices)?;
    let text = if format == Format::Json { structured::without_nan(text) } else { text };
    let mut job =
        Job { text: &text, is_cut: false, options, graph, table: None, progress, reported: 0 };
    job.read_as(format)?;
    Ok(Reading { table: job.table, preview, ..job.graph.finish(format, options.directed)? })
}
