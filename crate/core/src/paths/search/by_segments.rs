//! The rest of a path as one item of the frontier: `*-segments`.

use super::{
    SearchEvent, SearchMove,
    run::{Flow, Place, Run, Visit, segment},
};
use crate::{
    graph::Node,
    paths::{Occurrence, PathLists, Segment},
    trace::Tracer,
};

/// A segment in the frontier.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pending {
    segment: Segment,
    /// The slot of the node at which its path was entered.
    parent: u32,
    /// The depth of its first node.
    depth: u32,
}

/// Which node of a segment is taken. The last goes deepest, but a limit needs the least depths first.
#[derive(Clone, Copy)]
pub(super) enum End {
    First,
    Last,
}

impl<L: PathLists, T: Tracer<SearchEvent>> Run<'_, L, T> {
    #[inline(never)]
    pub fn by_segments(&mut self, end: End) -> Option<Vec<Node>> {
        let lists = self.lists;
        let goal = lists.occurrences(self.target);
        self.start(self.source, false);
        let (mut from, mut riding) = (self.take()?, None);
        loop {
            let occurrences = lists.occurrences(from.node);
            if let Flow::Break(route) = self.common_path(from, &occurrences, &goal) {
                return Some(route);
            }
            // The last place in the answer is kept for the target.
            let room = self.limit.saturating_sub(from.depth).saturating_sub(1);
            if room > 0 {
                self.push_rests(from, &occurrences, riding, room);
            }
            let (place, path) = self.take_end(end)?;
            (from, riding) = (place, Some(path));
        }
    }

    /// The rest of the path that led here, `riding`, is in the frontier already.
    #[inline(always)]
    fn push_rests(&mut self, from: Place, list: &[Occurrence], riding: Option<u32>, room: u32) {
        for &at in list {
            self.read(1);
            if riding == Some(at.path) {
                continue;
            }
            let (stretch, cut) = self.enter(at, room);
            if let Some(segment) = segment(at.path, &stretch) {
                let depth = from.depth.saturating_add(1);
                self.memory.segments.add(Pending { segment, parent: from.slot, depth });
                self.report(|| SearchMove::Push { segment, cut });
            } else {
                self.report(|| SearchMove::Enter { at, stretch: None, cut });
            }
        }
    }

    /// The next unseen node at one end of a segment, and the path that it was taken from.
    #[inline(always)]
    fn take_end(&mut self, end: End) -> Option<(Place, u32)> {
        loop {
            let Pending { segment, parent, depth: first } = self.memory.segments.take()?;
            let Segment { path, from, to } = segment;
            let (position, rest) = match end {
                End::First => (from, Segment { from: from + 1, ..segment }),
                End::Last => (to, Segment { to: to - 1, ..segment }),
            };
            let Some(node) = self.lists.path(path).get(position as usize).copied() else {
                continue;
            };
            let depth = first.saturating_add(position - from);
            self.read(1);
            let known = self.is_known(node, depth);
            // With a limit, that node's own turn covered the rest, with at least as much room.
            let whole = from == to || (known && self.backtracks);
            if !whole {
                let depth = first.saturating_add(rest.from - from);
                self.memory.segments.put_back(Pending { segment: rest, parent, depth });
            }
            if known {
                self.report(|| SearchMove::Discard { node, depth, segment: Some(segment), whole });
                continue;
            }
            let along = Some(Occurrence { path, position });
            let place = self.mark(Visit { node, parent, along }, depth);
            self.expand(place, Some(segment), false);
            return Some((place, path));
        }
    }
}
