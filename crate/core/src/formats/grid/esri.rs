//! ESRI's ASCII grid: a header, then the numbers, whose line breaks mean nothing.

use super::{Lines, number, too_many_cells};
use crate::{
    formats::ReadError,
    limits::MAX_CELLS,
    wording::{counted, grouped, quoted},
};

const KEYS: [&str; 10] = [
    "ncols",
    "nrows",
    "nodata_value",
    "xllcorner",
    "yllcorner",
    "xllcenter",
    "yllcenter",
    "cellsize",
    "dx",
    "dy",
];

const COLUMNS: usize = 0;
const ROWS: usize = 1;
const NO_DATA: usize = 2;

fn key_of(line: &str) -> Option<usize> {
    let first = line.split_whitespace().next()?;
    KEYS.iter().position(|key| key.eq_ignore_ascii_case(first))
}

pub(super) fn is_header(line: &str) -> bool {
    key_of(line).is_some()
}

/// Only blanks part the numbers, so a comma can only be a decimal one.
fn number_at(word: &str, line: usize) -> Result<f64, ReadError> {
    number(word)
        .or_else(|| number(&word.replacen(',', ".", 1)).filter(|_| !word.ends_with(',')))
        .ok_or_else(|| ReadError::new("a number", quoted(word)).at(line))
}

/// GDAL may name NaN as the mark for no data.
fn is_nan(word: &str) -> bool {
    word.trim_start_matches('-').eq_ignore_ascii_case("nan")
}

/// The number of columns, and the cells.
pub(super) fn read<'a>(lines: impl Lines<'a>) -> Result<(usize, Vec<f64>), ReadError> {
    let mut lines = lines.filter(|(_, text)| !text.trim().is_empty()).peekable();
    let (mut header, mut last_line) = ([None; KEYS.len()], 1);
    while let Some(&(line, text)) = lines.peek()
        && let Some(key) = key_of(text)
    {
        let [_, value] = text.split_whitespace().collect::<Vec<_>>()[..] else {
            return Err(
                ReadError::new(format!("{} and a number", KEYS[key]), quoted(text)).at(line)
            );
        };
        let value =
            if key == NO_DATA && is_nan(value) { f64::NAN } else { number_at(value, line)? };
        if header[key].replace((line, value)).is_some() {
            return Err(ReadError::new(format!("{} once", KEYS[key]), "it again").at(line));
        }
        last_line = line;
        lines.next();
    }
    let size = |key: usize| match header[key] {
        Some((_, count)) if count >= 1.0 && count.fract() == 0.0 => Ok(count),
        Some((line, count)) => {
            let expected = format!("a whole number from 1 for {}", KEYS[key]);
            Err(ReadError::new(expected, count.to_string()).at(line))
        }
        None => Err(ReadError::new(format!("{} in the header", KEYS[key]), "none").at(last_line)),
    };
    let (columns, rows) = (size(COLUMNS)?, size(ROWS)?);
    if columns * rows > MAX_CELLS as f64 {
        return Err(too_many_cells(header[ROWS].map_or(last_line, |(line, _)| line)));
    }
    let (columns, rows) = (columns as usize, rows as usize);
    let no_data = header[NO_DATA].map(|(_, value)| value);
    let takes_nan = no_data.is_some_and(f64::is_nan);
    let miscount = |found: String, line| {
        let size = format!("{} by {}", counted(rows, "row"), counted(columns, "column"));
        ReadError::new(format!("{} for {size}", counted(rows * columns, "number")), found).at(line)
    };

    let mut cells = Vec::new();
    for (line, text) in lines {
        for word in text.split_whitespace() {
            let value = if takes_nan && is_nan(word) { f64::NAN } else { number_at(word, line)? };
            if cells.len() == rows * columns {
                return Err(miscount("more".to_owned(), line));
            }
            cells.push(if Some(value) == no_data { f64::NAN } else { value });
        }
        last_line = line;
    }
    if cells.len() < rows * columns {
        return Err(miscount(format!("only {}", grouped(cells.len())), last_line));
    }
    Ok((columns, cells))
}
