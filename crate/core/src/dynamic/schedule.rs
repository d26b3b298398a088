//! Operations with each deletion paired to its insertion.

use std::collections::HashMap;

use foldhash::fast::RandomState;

use super::{NONE, Span};
use crate::{
    graph::{Action, Names, Node, Operation},
    limits::{MAX_EDGES, MAX_NODES, MAX_OPERATIONS},
    wording::{counted, grouped, quoted},
};

const MOST_NOTICES: usize = 100;

/// What inserting an edge that is already there does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    /// It makes a parallel edge.
    Count,
    /// Nothing: the graph is simple.
    Ignore,
}

/// An edge, and the operations that lie between its insertion and its deletion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lifetime {
    /// Its two nodes.
    pub ends: [Node; 2],
    /// From 0 for a starting edge; to the number of operations if it is never deleted.
    pub span: Span,
}

/// Why operations cannot be scheduled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum ScheduleError {
    /// An edge or operation names a `node` that is not below `nodes`.
    #[error("expected a node below {nodes}, found {node}")]
    UnknownNode { node: Node, nodes: usize },
    /// More of `what` were `found` than the `limit`.
    #[error("expected at most {} {what} (the limit), found {}", grouped(*limit), grouped(*found))]
    TooMany { what: &'static str, limit: usize, found: usize },
    /// A window's span is not a positive number.
    #[error("expected a window longer than 0")]
    EmptyWindow,
}

pub(super) fn within(what: &'static str, limit: usize, found: usize) -> Result<(), ScheduleError> {
    if found <= limit { Ok(()) } else { Err(ScheduleError::TooMany { what, limit, found }) }
}

pub(super) fn check_graph(
    nodes: usize,
    edges: &[[Node; 2]],
    operations: &[Operation],
) -> Result<(), ScheduleError> {
    within("nodes", MAX_NODES, nodes)?;
    within("edges", MAX_EDGES, edges.len())?;
    within("operations", MAX_OPERATIONS, operations.len())?;
    let named = edges.iter().chain(operations.iter().map(|operation| &operation.ends));
    match named.flatten().find(|&&node| node as usize >= nodes) {
        Some(&node) => Err(ScheduleError::UnknownNode { node, nodes }),
        None => Ok(()),
    }
}

/// A starting graph and all that happens to it.
#[derive(Clone, Debug)]
pub struct Schedule {
    pub(super) nodes: usize,
    pub(super) operations: Vec<Operation>,
    pub(super) lifetimes: Vec<Lifetime>,
    /// How many of the lifetimes are starting edges.
    pub(super) starting: usize,
    /// The lifetime that each operation starts or ends, if any.
    pub(super) changed: Vec<u32>,
}

impl Schedule {
    /// Pairs each deletion with the latest copy of its edge, in expected O(m + t).
    /// Deleting an edge that is not there changes nothing; see [`Self::notices`].
    pub fn new(
        nodes: usize,
        starting_edges: &[[Node; 2]],
        operations: Vec<Operation>,
        repeats: Repeats,
    ) -> Result<Self, ScheduleError> {
        check_graph(nodes, starting_edges, &operations)?;
        let mut pairing = Pairing::new(starting_edges.len(), &operations, repeats);
        for &ends in starting_edges {
            pairing.insert(ends, 0);
        }
        let starting = pairing.lifetimes.len();
        let changed = operations.iter().zip(0..).map(|(operation, at)| match operation.action {
            Action::Insert => pairing.insert(operation.ends, at + 1),
            Action::Delete => pairing.delete(operation.ends, at),
            Action::Query => NONE,
        });
        let changed = changed.collect();
        Ok(Self { nodes, operations, lifetimes: pairing.lifetimes, starting, changed })
    }

    /// The operations, in order.
    pub fn operations(&self) -> &[Operation] {
        &self.operations
    }

    /// Every edge that is ever there: the starting edges, and then the inserted ones in order.
    pub fn lifetimes(&self) -> &[Lifetime] {
        &self.lifetimes
    }

    /// The edge that an operation inserts or deletes; `None` if it changes nothing.
    pub fn lifetime_of(&self, operation: usize) -> Option<&Lifetime> {
        self.lifetimes.get(*self.changed.get(operation)? as usize)
    }

    /// A sentence for each of the first hundred deletions that found no edge, and one for the rest.
    ///
    /// # Panics
    /// If a node has no name.
    pub fn notices(&self, names: &Names) -> Vec<String> {
        let mut missed = self.operations.iter().enumerate().filter(|&(at, operation)| {
            operation.action == Action::Delete && self.changed[at] == NONE
        });
        let describe = |(at, operation): (usize, &Operation)| {
            let [a, b] = operation.ends.map(|node| quoted(names.get(node)));
            let place = match operation.line {
                0 => format!("operation {}", at + 1),
                line => format!("line {line}"),
            };
            format!("{place}: there is no edge between {a} and {b} to delete, so nothing changes")
        };
        let mut notices: Vec<_> = missed.by_ref().take(MOST_NOTICES).map(describe).collect();
        if let rest @ 1.. = missed.count() {
            notices.push(format!("{} found no edge either", counted(rest, "later deletion")));
        }
        notices
    }
}

pub(super) fn unordered([a, b]: [Node; 2]) -> u64 {
    u64::from(a.min(b)) << 32 | u64::from(a.max(b))
}

/// A stack of living copies for each pair of nodes.
struct Pairing {
    lifetimes: Vec<Lifetime>,
    /// Holds only the pairs that are ever deleted, unless repeats must be noticed.
    latest: HashMap<u64, u32, RandomState>,
    /// For each lifetime, the copy under it.
    earlier: Vec<u32>,
    repeats: Repeats,
    end: u32,
}

impl Pairing {
    fn new(starting: usize, operations: &[Operation], repeats: Repeats) -> Self {
        let with = |action| operations.iter().filter(move |operation| operation.action == action);
        let mut latest = HashMap::default();
        latest.reserve(with(Action::Delete).count());
        latest.extend(with(Action::Delete).map(|operation| (unordered(operation.ends), NONE)));
        let most = starting + with(Action::Insert).count();
        let (lifetimes, earlier) = (Vec::with_capacity(most), Vec::with_capacity(most));
        Self { lifetimes, latest, earlier, repeats, end: operations.len() as u32 }
    }

    fn insert(&mut self, ends: [Node; 2], start: u32) -> u32 {
        let lifetime = self.lifetimes.len() as u32;
        let latest = match self.repeats {
            Repeats::Count => self.latest.get_mut(&unordered(ends)),
            Repeats::Ignore => match self.latest.entry(unordered(ends)).or_insert(NONE) {
                absent @ &mut NONE => Some(absent),
                _ => return NONE,
            },
        };
        self.earlier.push(latest.map_or(NONE, |latest| std::mem::replace(latest, lifetime)));
        self.lifetimes.push(Lifetime { ends, span: Span { start, end: self.end } });
        lifetime
    }

    fn delete(&mut self, ends: [Node; 2], at: u32) -> u32 {
        match self.latest.get_mut(&unordered(ends)) {
            None | Some(&mut NONE) => NONE,
            Some(latest) => {
                self.lifetimes[*latest as usize].span.end = at;
                std::mem::replace(latest, self.earlier[*latest as usize])
            }
        }
    }
}
