//! What all searches share: marking nodes, the frontier, and reporting.

use std::ops::{ControlFlow, Range};

use super::{
    Question, SearchCost, SearchEvent, SearchMove,
    by_segments::Pending,
    frontier::{Discipline, Frontier},
};
use crate::{
    graph::Node,
    marks::Marks,
    paths::{Occurrence, PathLists, Segment, event::is_round},
    trace::Tracer,
};

/// A node that has been reached, and the number of nodes on the way to it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub node: Node,
    pub depth: u32,
    /// Where its [`Visit`] is.
    pub slot: u32,
}

/// How a node was reached.
#[derive(Clone, Copy, Debug)]
pub(super) struct Visit {
    pub node: Node,
    /// The slot of the node that it was reached from; its own, if the search starts here.
    pub parent: u32,
    /// Where it was read, if that may be more than one edge after its parent.
    pub along: Option<Occurrence>,
}

#[derive(Debug, Default)]
pub(super) struct Memory {
    pub visits: Vec<Visit>,
    /// Each node's place in `visits`.
    pub slots: Marks,
    /// Each node's least depth, if the search backtracks; its half, in `bidirectional`.
    pub notes: Marks,
    /// How far back each path has been entered.
    pub entered: Marks,
    /// The second is for the backward half of `bidirectional`.
    pub nodes: [Frontier<Place>; 2],
    pub segments: Frontier<Pending>,
    /// For each item of each half, the move with which it joined. Only for tracers.
    joined: [Frontier<u32>; 2],
}

/// Breaks with the answer.
pub(super) type Flow = ControlFlow<Vec<Node>>;

pub(super) struct Run<'a, L, T> {
    pub memory: &'a mut Memory,
    pub lists: &'a L,
    pub source: Node,
    pub target: Node,
    pub limit: u32,
    /// A depth-first search with a limit may first reach a node by a way that is too long.
    pub backtracks: bool,
    /// Without it, a path that is found comes back empty.
    pub writes_route: bool,
    tracer: &'a mut T,
    cost: SearchCost,
    moves: u32,
}

impl<'a, L: PathLists, T: Tracer<SearchEvent>> Run<'a, L, T> {
    pub fn new(memory: &'a mut Memory, lists: &'a L, asked: Question, tracer: &'a mut T) -> Self {
        let Question { search, source, target, limit } = asked;
        // No path has more nodes than there are, so such a limit is none.
        let limit = limit.filter(|&limit| (limit as usize) < lists.node_count());
        let discipline = search.discipline();
        memory.visits.clear();
        memory.slots.reset(lists.node_count());
        memory.notes.reset(lists.node_count());
        memory.entered.reset(lists.path_count());
        memory.nodes.iter_mut().for_each(|frontier| frontier.reset(discipline));
        memory.segments.reset(discipline);
        if T::LISTENS {
            memory.joined.iter_mut().for_each(|frontier| frontier.reset(discipline));
        }
        let backtracks = limit.is_some() && discipline == Discipline::Stack;
        let (limit, cost) = (limit.unwrap_or(u32::MAX), SearchCost::default());
        Self {
            memory,
            lists,
            source,
            target,
            limit,
            backtracks,
            writes_route: true,
            tracer,
            cost,
            moves: 0,
        }
    }

    pub fn start(&mut self, node: Node, backward: bool) {
        let parent = self.memory.visits.len() as u32;
        let place = self.mark(Visit { node, parent, along: None }, 1);
        self.memory.nodes[usize::from(backward)].add(place);
        self.report(|| SearchMove::Start { node, backward });
    }

    /// Whether a way to `node` with so many nodes is no better than one that is known.
    #[inline(always)]
    pub fn is_known(&self, node: Node, depth: u32) -> bool {
        if self.backtracks {
            self.memory.notes.get(node).is_some_and(|least| least <= depth)
        } else {
            self.memory.slots.get(node).is_some()
        }
    }

    #[inline(always)]
    pub fn mark(&mut self, visit: Visit, depth: u32) -> Place {
        let (node, memory) = (visit.node, &mut *self.memory);
        if self.backtracks {
            memory.notes.set(node, depth);
            if let Some(slot) = memory.slots.get(node) {
                memory.visits[slot as usize] = visit;
                return Place { node, depth, slot };
            }
        }
        let slot = memory.visits.len() as u32;
        memory.slots.set(node, slot);
        memory.visits.push(visit);
        Place { node, depth, slot }
    }

    /// Looks at a node that has been read `at` some place: ends the search if it is the target,
    /// and else tells whether it joined the frontier.
    #[inline(always)]
    pub fn offer(
        &mut self,
        visit: Visit,
        at: Option<Occurrence>,
        depth: u32,
    ) -> ControlFlow<Vec<Node>, bool> {
        let node = visit.node;
        self.read(1);
        let known = self.is_known(node, depth);
        if !known && node == self.target && depth <= self.limit {
            let place = self.mark(visit, depth);
            self.report(|| SearchMove::Meet { node, at });
            return ControlFlow::Break(self.route(place.slot, &[]));
        }
        if known || depth >= self.limit {
            self.report(|| SearchMove::Pass { node, at, depth, full: !known });
            return ControlFlow::Continue(false);
        }
        let again = T::LISTENS && self.memory.slots.get(node).is_some();
        let place = self.mark(visit, depth);
        self.memory.nodes[0].add(place);
        self.report(|| SearchMove::Add { node, at, depth, again, backward: false });
        ControlFlow::Continue(true)
    }

    /// The next node of the frontier that has not been reached by a shorter way since.
    #[inline(always)]
    pub fn take(&mut self) -> Option<Place> {
        loop {
            let place @ Place { node, depth, .. } = self.memory.nodes[0].take()?;
            if !(self.backtracks && self.is_known(node, depth - 1)) {
                self.expand(place, None, false);
                return Some(place);
            }
            self.report(|| SearchMove::Discard { node, depth, segment: None, whole: true });
        }
    }

    /// The positions after `at` that are worth scanning, and whether the `room` cut them short.
    /// Without backtracking, they end where the path has been entered before.
    #[inline(always)]
    pub fn enter(&mut self, at: Occurrence, room: u32) -> (Range<u32>, bool) {
        let start = at.position.saturating_add(1);
        let length = || self.lists.path(at.path).len() as u32;
        if self.backtracks {
            let (length, end) = (length(), start.saturating_add(room));
            return (start..length.min(end), end < length);
        }
        let end = self.memory.entered.get(at.path).unwrap_or_else(length);
        if at.position < end {
            self.memory.entered.set(at.path, at.position);
        }
        (start..end, false)
    }

    /// Counts and reports a step.
    #[inline(always)]
    pub fn expand(&mut self, place: Place, segment: Option<Segment>, backward: bool) {
        if T::LISTENS {
            let Place { node, depth, .. } = place;
            if is_round(self.cost.steps) {
                let event = self.event(SearchMove::Progress { node });
                self.tracer.summary(|| event);
            }
            self.cost.steps += 1;
            self.report(|| SearchMove::Take { node, depth, segment, backward });
        }
    }

    #[inline(always)]
    pub fn read(&mut self, entries: u32) {
        if T::LISTENS {
            self.cost.entries += u64::from(entries);
        }
    }

    #[inline(always)]
    pub fn report(&mut self, action: impl FnOnce() -> SearchMove) {
        if T::LISTENS {
            let event = self.event(action());
            let joined = self.follow_frontier(event);
            self.tracer.step(|| SearchEvent { joined, ..event });
        }
    }

    /// Numbers the items beside the frontier, so that a silent search carries no numbers.
    fn follow_frontier(&mut self, event: SearchEvent) -> Option<u32> {
        use SearchMove::*;
        self.moves = self.moves.wrapping_add(1);
        let [ahead, behind] = &mut self.memory.joined;
        let waited = ahead.len() + behind.len();
        let half = match event.action {
            Start { backward: true, .. }
            | Add { backward: true, .. }
            | Take { backward: true, .. } => behind,
            _ => ahead,
        };
        match event.action {
            Take { .. } | Discard { .. } if event.waiting < waited => return half.take(),
            Take { .. } | Discard { .. } => return half.peek().copied(),
            Start { .. } | Add { .. } | Push { .. } => half.add(self.moves),
            _ => {}
        }
        None
    }

    pub fn finish(self, found: bool) {
        let event = self.event(SearchMove::Done { found });
        self.tracer.milestone(|| event);
    }

    fn event(&self, action: SearchMove) -> SearchEvent {
        let Memory { nodes: [forward, backward], segments, visits, .. } = &*self.memory;
        let cost = SearchCost { nodes: visits.len() as u64, ..self.cost };
        let waiting = forward.len() + backward.len() + segments.len();
        SearchEvent { action, cost, waiting, joined: None }
    }
}

/// The segment at some positions of a path, unless there are none.
pub(super) fn segment(path: u32, positions: &Range<u32>) -> Option<Segment> {
    (!positions.is_empty()).then(|| Segment { path, from: positions.start, to: positions.end - 1 })
}
