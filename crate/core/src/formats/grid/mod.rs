//! Grids of numbers: a table without a header, or an ESRI ASCII grid.

mod esri;
mod table;

use super::{File, ReadError, text, unpack};
use crate::{limits::MAX_CELLS, raster::Grid};

/// Reads a table of numbers, in which an empty cell is no data, or an ESRI ASCII grid. With the grid
/// come notices of what was assumed. The file may be compressed.
///
/// ```
/// let (grid, _) = graphfold::formats::read_grid(b"5,5,7\n5,,9\n")?;
/// assert_eq!((grid.rows(), grid.columns()), (2, 3));
/// assert!(grid.cells()[4].is_nan());
/// # Ok::<(), graphfold::formats::ReadError>(())
/// ```
pub fn read_grid(bytes: &[u8]) -> Result<(Grid, Vec<String>), ReadError> {
    let unpacked = unpack::unpack(vec![File::new("", bytes)])?;
    let [file] = &unpacked.files[..] else {
        let found = format!("{} files or sheets", unpacked.files.len());
        return Err(ReadError::new("one grid", found));
    };
    let mut notices = Vec::new();
    let text = text::unfenced(text::decode(&file.bytes, &mut notices)?);
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim_start().starts_with('#'));
    let first = lines.clone().find(|(_, line)| !line.trim().is_empty());
    let (columns, cells) = match first {
        None => return Err(ReadError::new("a grid of numbers", "an empty file")),
        Some((_, line)) if esri::is_header(line) => esri::read(lines)?,
        Some(_) => table::read(lines, &mut notices)?,
    };
    let grid = Grid::new(columns, cells).ok_or_else(|| ReadError::new("a grid", "no cells"))?;
    Ok((grid, notices))
}

/// The lines that are no comments, with their numbers.
trait Lines<'a>: Iterator<Item = (usize, &'a str)> + Clone {}

impl<'a, L: Iterator<Item = (usize, &'a str)> + Clone> Lines<'a> for L {}

#[inline]
fn number(word: &str) -> Option<f64> {
    word.parse().ok().filter(|number: &f64| number.is_finite())
}

fn too_many_cells(line: usize) -> ReadError {
    ReadError::past_limit(MAX_CELLS, "cells").at(line)
}
