//! Query files: one query on each line, split on tabs if the line has one, else on spaces.

use serde::{Deserialize, Serialize};

use super::ReadError;
use crate::{
    graph::{NameIndex, Names, Node},
    wording::{counted, quoted},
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

/// Gives `read` the first word and the other words of each line that is no comment.
fn read_lines<T>(
    text: &str,
    names: &Names,
    read: impl Fn(&str, &[&str], Find) -> Result<T, ReadError>,
) -> Result<Vec<T>, ReadError> {
    let index = NameIndex::of(names);
    let find = |name: &str| index.find(names, name).ok_or_else(|| unknown_node(names, name));
    let mut items = Vec::new();
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        let separator = if line.contains('\t') { '\t' } else { ' ' };
        let words: Vec<_> =
            line.split(separator).map(str::trim).filter(|word| !word.is_empty()).collect();
        if let [first, rest @ ..] = &words[..]
            && (!first.starts_with('#') || index.find(names, first).is_some())
        {
            items.push(read(first, rest, &find).map_err(|error| error.at(number))?);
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
    if names.len() != count {
        let hint = if names.len() > count { "; use tabs if names hold spaces" } else { "" };
        return Err(ReadError::new(
            format!("{} after {verb}", counted(count, "node")),
            format!("{}{hint}", names.len()),
        ));
    }
    Ok(make(&names.iter().map(|name| find(name)).collect::<Result<Vec<_>, _>>()?))
}

fn unknown_node(names: &Names, name: &str) -> ReadError {
    let near: Vec<_> = names.suggest(name, 3).iter().map(|&node| quoted(names.get(node))).collect();
    let hint =
        if near.is_empty() { String::new() } else { format!(" (nearest: {})", near.join(", ")) };
    ReadError::new("a node of the graph", format!("{}{hint}", quoted(name)))
}
