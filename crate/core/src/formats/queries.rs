//! Query files: one query on each line, split on tabs if the line has one, else on spaces.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::ReadError;
use crate::{
    graph::{NameIndex, Names, Node},
    k2tree::Area,
    wording::{counted, grouped, quoted},
};

/// A question about a graph's edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Query {
    /// Is there an edge `from` one node `to` another?
    Link { from: u32, to: u32 },
    /// Where do the edges of a `node` lead?
    Successors { node: u32 },
    /// Which nodes lead to a `node`?
    Predecessors { node: u32 },
    /// Which edges lie in a rectangle, given by the nodes at the ends of its `rows` and `columns`?
    Range { rows: [u32; 2], columns: [u32; 2] },
    /// Does any edge lie in such a rectangle?
    Any { rows: [u32; 2], columns: [u32; 2] },
}

/// Reads queries about the nodes in `names`. Blank lines and `#` comments are skipped.
pub fn read_queries(text: &str, names: &Names) -> Result<Vec<Query>, ReadError> {
    read_lines(text, names, read_query)
}

/// A question about several matrices in one tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MatrixQuery {
    /// A query to the matrix with this number, from 0.
    In(u32, Query),
    /// Which matrices have an edge from one node to another?
    Which(Node, Node),
}

/// Reads queries about so many matrices: `which A B`, or a matrix's number and then any [`Query`].
pub fn read_matrix_queries(
    text: &str,
    names: &Names,
    matrices: usize,
) -> Result<Vec<MatrixQuery>, ReadError> {
    read_lines(text, names, |first, rest, find| {
        if first.eq_ignore_ascii_case("which") {
            expect_words(first, rest, 2, "node")?;
            return Ok(MatrixQuery::Which(find(rest[0])?, find(rest[1])?));
        }
        let Some(matrix) = first.parse::<u32>().ok().filter(|&at| (at as usize) < matrices) else {
            let last = matrices.saturating_sub(1);
            let expected = format!("which, or a matrix’s number from 0 to {last}");
            return Err(ReadError::new(expected, quoted(first)));
        };
        let (verb, rest) = rest
            .split_first()
            .ok_or_else(|| ReadError::new("a query after the matrix’s number", "nothing"))?;
        Ok(MatrixQuery::In(matrix, read_query(verb, rest, find)?))
    })
}

/// A question about a grid. Rows and columns count from 0, and all bounds are included.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum GridQuery {
    /// What is in this row and column?
    Value(u32, u32),
    /// Which cells of a rectangle have one of these values?
    Cells(Area, RangeInclusive<f64>),
    /// Do none, some or all of them?
    Cover(Area, RangeInclusive<f64>),
}

/// Reads `value R C`, and `cells` or `cover` with `R1 R2 C1 C2 LOW HIGH`, for a grid of this size.
/// A rectangle may reach past the grid, but must start inside it.
pub fn read_grid_queries(text: &str, rows: u32, columns: u32) -> Result<Vec<GridQuery>, ReadError> {
    let inside = |word: &str, count: u32, noun: &str| {
        word.parse().ok().filter(|&at| at < count).ok_or_else(|| {
            let last = grouped(count.saturating_sub(1) as usize);
            ReadError::new(format!("a {noun} from 0 to {last}"), quoted(word))
        })
    };
    let last = |word: &str, first: u32, noun: &str| {
        let expected = || ReadError::new(format!("a last {noun} of {first} or more"), quoted(word));
        word.parse().ok().filter(|&at| at >= first).ok_or_else(expected)
    };
    let value = |word: &str, least: f64, expected: &str| {
        let number = word.parse().ok().filter(|&number: &f64| number >= least);
        number.ok_or_else(|| ReadError::new(expected, quoted(word)))
    };
    read_words(
        text,
        |_| false,
        |verb, words| {
            let make = match verb.to_lowercase().as_str() {
                "cells" => GridQuery::Cells,
                "cover" => GridQuery::Cover,
                "value" => {
                    expect_words(verb, words, 2, "number")?;
                    let row = inside(words[0], rows, "row")?;
                    return Ok(GridQuery::Value(row, inside(words[1], columns, "column")?));
                }
                _ => return Err(ReadError::new("value, cells or cover", quoted(verb))),
            };
            expect_words(verb, words, 6, "number")?;
            let (top, left) =
                (inside(words[0], rows, "row")?, inside(words[2], columns, "column")?);
            let (bottom, right) = (last(words[1], top, "row")?, last(words[3], left, "column")?);
            let low = value(words[4], f64::NEG_INFINITY, "a lowest value")?;
            let high = value(words[5], low, "a highest value that is not below the lowest")?;
            Ok(make(Area { top, bottom, left, right }, low..=high))
        },
    )
}

/// Reads a source and a target from each line. Blank lines are skipped, and so are `#` comments,
/// unless a node has such a name.
pub fn read_pairs(text: &str, names: &Names) -> Result<Vec<(Node, Node)>, ReadError> {
    read_lines(text, names, |source, rest, find| {
        let found = match rest {
            [target] => return Ok((find(source)?, find(target)?)),
            [] => format!("only {}", quoted(source)),
            _ => format!("{} names; use tabs if names hold spaces", rest.len() + 1),
        };
        Err(ReadError::new("a source and a target", found))
    })
}

/// The node with exactly this id, by one pass over the names. The error suggests the nearest ones.
pub fn read_node(id: &str, names: &Names) -> Result<Node, ReadError> {
    let node = names.iter().position(|name| name == id);
    node.map(|node| node as Node).ok_or_else(|| unknown_node(names, id))
}

type Find<'a> = &'a dyn Fn(&str) -> Result<Node, ReadError>;

fn read_lines<T>(
    text: &str,
    names: &Names,
    read: impl Fn(&str, &[&str], Find) -> Result<T, ReadError>,
) -> Result<Vec<T>, ReadError> {
    let index = NameIndex::of(names);
    let find = |name: &str| index.find(names, name).ok_or_else(|| unknown_node(names, name));
    read_words(
        text,
        |word| index.find(names, word).is_some(),
        |first, rest| read(first, rest, &find),
    )
}

/// Gives `read` the first word and the other words of each line that is no comment.
fn read_words<T>(
    text: &str,
    is_name: impl Fn(&str) -> bool,
    read: impl Fn(&str, &[&str]) -> Result<T, ReadError>,
) -> Result<Vec<T>, ReadError> {
    let mut items = Vec::new();
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        let separator = if line.contains('\t') { '\t' } else { ' ' };
        let words: Vec<_> =
            line.split(separator).map(str::trim).filter(|word| !word.is_empty()).collect();
        if let [first, rest @ ..] = &words[..]
            && (!first.starts_with('#') || is_name(first))
        {
            items.push(read(first, rest).map_err(|error| error.at(number))?);
        }
    }
    Ok(items)
}

fn read_query(verb: &str, names: &[&str], find: Find) -> Result<Query, ReadError> {
    let (count, make): (usize, fn(&[Node]) -> Query) = match verb.to_lowercase().as_str() {
        "link" => (2, |n| Query::Link { from: n[0], to: n[1] }),
        "successors" => (1, |n| Query::Successors { node: n[0] }),
        "predecessors" => (1, |n| Query::Predecessors { node: n[0] }),
        "range" => (4, |n| Query::Range { rows: [n[0], n[1]], columns: [n[2], n[3]] }),
        "any" => (4, |n| Query::Any { rows: [n[0], n[1]], columns: [n[2], n[3]] }),
        _ => {
            return Err(ReadError::new(
                "link, successors, predecessors, range or any",
                quoted(verb),
            ));
        }
    };
    expect_words(verb, names, count, "node")?;
    Ok(make(&names.iter().map(|name| find(name)).collect::<Result<Vec<_>, _>>()?))
}

fn expect_words(verb: &str, words: &[&str], count: usize, noun: &str) -> Result<(), ReadError> {
    if words.len() == count {
        return Ok(());
    }
    let may_be_split = words.len() > count && noun == "node";
    let hint = if may_be_split { "; use tabs if names hold spaces" } else { "" };
    Err(ReadError::new(
        format!("{} after {verb}", counted(count, noun)),
        format!("{}{hint}", words.len()),
    ))
}

fn unknown_node(names: &Names, name: &str) -> ReadError {
    let near: Vec<_> = names.suggest(name, 3).iter().map(|&node| quoted(names.get(node))).collect();
    let hint =
        if near.is_empty() { String::new() } else { format!(" (nearest: {})", near.join(", ")) };
    ReadError::new("a node of the graph", format!("{}{hint}", quoted(name)))
}
