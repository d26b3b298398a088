//! Tells a path file, which can be streamed, from a graph, which must be read whole.

use std::io::Read;

use super::{File, Format, ReadOptions, bv_files, detect, foreign, numeric, table, text, unpack};

/// What a file is to someone who wants paths.
///
/// ```
/// use graphfold::formats::{File, PathSource};
///
/// let source = |text: &str| PathSource::of(&File::new("", text.as_bytes()));
/// assert_eq!(source("a b c\nc d"), PathSource::Paths);
/// assert_eq!(source("digraph { a -> b }"), PathSource::Other);
/// assert_eq!(source("1 2 7\n2 3 7"), PathSource::PathsOrEdges);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum PathSource {
    /// Each line is a path, for [`PathReader`](super::PathReader).
    Paths,
    /// Every line has as many names, so it may also be an edge with a weight. Say so to the user.
    PathsOrEdges,
    /// Anything else. [`read_files`](super::read_files) gives its graph, or says what it is.
    Other,
}

impl PathSource {
    /// No more of a file than this is looked at, so no more need be loaded.
    pub const START_BYTES: usize = 1 << 20;

    /// Detects the format as [`read`](super::read) does when it prefers paths.
    pub fn of(file: &File) -> Self {
        let start = &file.bytes[..file.bytes.len().min(Self::START_BYTES)];
        if !unpack::is_gzip(start) {
            return Self::of_start(&File::new(&file.name, start), start.len() == Self::START_BYTES);
        }
        // The start of a gzip stream ends in an error, and a real fault shows again in reading.
        let (mut inflated, limit) = (Vec::new(), Self::START_BYTES as u64);
        let outcome = super::gunzip::Gunzip::new(start).take(limit).read_to_end(&mut inflated);
        let is_cut = outcome.is_err() || inflated.len() == Self::START_BYTES;
        let name = file.name.strip_suffix(".gz").unwrap_or(&file.name);
        Self::of_start(&File::new(name, inflated), is_cut)
    }

    fn of_start(start: &File, is_cut: bool) -> Self {
        let (text, extension) = (text::decode_start(&start.bytes), start.extension());
        let is_packed =
            unpack::is_packed(&start.bytes) || super::own_files::is_signed(&start.bytes);
        let is_bv = bv_files::is_properties(start)
            || (extension == "graph" && text::is_binary(&start.bytes));
        if is_packed || is_bv || foreign::refuse_binary(&start.bytes).is_err() {
            return Self::Other;
        }
        let whole_lines = text.rfind('\n').filter(|_| is_cut).unwrap_or(text.len());
        let text = text::unfenced(text[..whole_lines].into());
        let options = ReadOptions { prefer: Some(Format::Paths), ..ReadOptions::default() };
        let format = match detect::settle(text.clone(), &extension, options, &mut Vec::new()) {
            // Only plain rows can be streamed.
            Ok((tidied, format, _)) if tidied == text => Ok(format),
            _ => Err(()),
        };
        // Rows of one length may be paths or edges, and the user is told so.
        let format =
            format.map(|format| match table::detect::format_of(&text, &extension, options) {
                Ok(Format::Edges)
                    if format == Format::Paths && table::marked_format(&text).is_none() =>
                {
                    Format::Edges
                }
                _ => format,
            });
        match format {
            Ok(Format::Paths | Format::Edges) if is_cut && numeric::metis::starts(&text) => {
                Self::Other
            }
            Ok(Format::Paths) => Self::Paths,
            Ok(Format::Operations) if table::path_source::are_surely_operations(&text) => {
                Self::Other
            }
            Ok(Format::Edges | Format::Operations) => {
                table::path_source::of_even_rows(&text, &extension)
            }
            _ => Self::Other,
        }
    }
}
