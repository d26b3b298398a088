//! A table of numbers without a header. An empty cell is no data.

use super::{Lines, number, too_many_cells};
use crate::{
    formats::ReadError,
    limits::MAX_CELLS,
    wording::{counted, grouped, quoted},
};

fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}

fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

/// Whether a row is numbers with blanks between them, if perhaps with decimal commas.
fn is_spaced(row: &str) -> bool {
    let is_number = |word: &str| {
        !word.starts_with(',') && !word.ends_with(',') && word.matches(',').count() <= 1
    };
    row.split_whitespace().nth(1).is_some() && row.split_whitespace().all(is_number)
}

/// `None` for blanks. A comma comes last, since it may be a decimal one.
fn separator_of(row: &str) -> Option<char> {
    let has_lone_commas = row.contains(',') && !is_spaced(row);
    let is_tabbed =
        row.contains('\t') && row.split('\t').all(|cell| cell.split_whitespace().nth(1).is_none());
    match row {
        _ if row.contains(';') => Some(';'),
        _ if has_lone_commas && !is_tabbed => Some(','),
        // A tab beside a comma only lines the columns up.
        _ if is_tabbed && (row.contains(",\t") || row.contains("\t,")) => Some(','),
        _ if is_tabbed && (row.trim().contains('\t') || !row.contains(',')) => Some('\t'),
        _ => has_lone_commas.then_some(','),
    }
}

/// Not at a separator in quotes.
fn split(row: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    row.split(move |letter| {
        is_quoted ^= letter == '"';
        letter == separator && !is_quoted
    })
}

/// The number of columns, and the cells.
pub(super) fn read<'a>(
    lines: impl Lines<'a>,
    notices: &mut Vec<String>,
) -> Result<(usize, Vec<f64>), ReadError> {
    let is_row = |(_, text): &(usize, &str)| text.contains('\t') || !is_blank(text);
    let mut lines = lines.skip_while(|line| !is_row(line)).peekable();
    // Excel's hint.
    let hint = lines.next_if(|(_, text)| text.starts_with("sep="));
    let first = lines.peek().map_or("", |(_, text)| text);
    let separator = hint.and_then(|(_, text)| text[4..].chars().next()).or(separator_of(first));

    let (mut cells, mut columns) = (Vec::<f64>::new(), 0);
    let (mut blank_lines, mut comma_line, mut empty_line) = (0, None, None);
    for (line, text) in lines {
        if is_blank(text) && !(separator == Some('\t') && text.contains('\t')) {
            blank_lines += 1;
            continue;
        }
        // In a single column, that is how a spreadsheet writes an empty cell.
        if columns == 1 && blank_lines > 0 {
            notices.push(format!("Took the blank lines before line {line} as cells without data."));
            notices.truncate(3);
            cells.resize((cells.len() + blank_lines).min(MAX_CELLS), f64::NAN);
        }
        blank_lines = 0;
        let start = cells.len();
        let mut push = |cell: &str| {
            let cell = unquoted(cell);
            let value = if cell.is_empty() { Some(f64::NAN) } else { number(cell) };
            let value = value.or_else(|| {
                comma_line = comma_line.or(cell.contains(',').then_some(line));
                number(&cell.replacen(',', ".", 1).replacen('−', "-", 1))
            });
            let Some(value) = value else {
                let hint =
                    if cells.iter().all(|it| it.is_nan()) { "; a grid has no header" } else { "" };
                return Err(ReadError::new(
                    "a number or an empty cell",
                    format!("{}{hint}", quoted(cell)),
                )
                .at(line));
            };
            if cells.len() == MAX_CELLS {
                return Err(too_many_cells(line));
            }
            cells.push(value);
            Ok(())
        };
        match separator {
            Some(separator) => split(text, separator).try_for_each(&mut push)?,
            None => text.split_whitespace().try_for_each(&mut push)?,
        }
        let found = cells.len() - start;
        if start == 0 {
            columns = found;
        } else if found != columns {
            let expected = format!("{}, as in the first row", counted(columns, "cell"));
            return Err(ReadError::new(expected, grouped(found)).at(line));
        }
        empty_line = empty_line.or(cells[start..].iter().all(|it| it.is_nan()).then_some(line));
    }
    if let Some(line) = empty_line {
        notices
            .push(format!("Line {line} has only separators, and was read as a row without data."));
    }
    if let Some(line) = comma_line {
        notices.push(format!("Read a comma in a number as a decimal point, first on line {line}."));
    }
    if columns > 1 && cells.iter().skip(columns - 1).step_by(columns).all(|cell| cell.is_nan()) {
        notices.push("The last column has no data. Does every row end in a separator?".to_owned());
    }
    let counts_up = |row: usize| {
        let cells = cells.get(row * columns..(row + 1) * columns).unwrap_or_default();
        cells.len() > 3 && cells[1..].windows(2).all(|pair| pair[1] == pair[0] + 1.0)
    };
    if counts_up(0) && cells[1] <= 2.0 && cells.len() > columns && !counts_up(1) {
        notices.push("The first row counts up like a header, and was read as cells.".to_owned());
    }
    Ok((columns, cells))
}
