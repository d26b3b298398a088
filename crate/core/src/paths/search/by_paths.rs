//! The rest of a path at a time, node by node: `*-nodes`, `pfs-p`, `pfs-h` and `links`.

use std::ops::{ControlFlow, Range};

use super::{
    SearchEvent, SearchMove,
    run::{Flow, Place, Run, Visit, segment},
};
use crate::{
    graph::Node,
    paths::{HIndex, Link, Occurrence, PathLists},
    trace::Tracer,
};

/// What spares the search from scanning. Every one but `None` has the common-path test.
#[derive(Clone, Copy)]
pub(super) enum Shortcut<'a> {
    None,
    CommonPath,
    /// From this index, or else from the lists themselves.
    Crossings(Option<&'a HIndex>),
    LinksOnly,
}

impl<L: PathLists, T: Tracer<SearchEvent>> Run<'_, L, T> {
    #[inline(never)]
    pub fn by_paths(&mut self, shortcut: Shortcut) -> Option<Vec<Node>> {
        let lists = self.lists;
        let goal = (!matches!(shortcut, Shortcut::None)).then(|| lists.occurrences(self.target));
        let goal = goal.as_deref();
        self.drain(|run, from| run.follow_paths(from, shortcut, goal))
    }

    #[inline(always)]
    fn follow_paths(
        &mut self,
        from: Place,
        shortcut: Shortcut,
        goal: Option<&[Occurrence]>,
    ) -> Flow {
        let lists = self.lists;
        let occurrences = lists.occurrences(from.node);
        if let Some(goal) = goal {
            self.common_path(from, &occurrences, goal)?;
        }
        for &at in occurrences.iter() {
            self.read(1);
            let (stretch, cut) = self.enter(at, self.limit.saturating_sub(from.depth));
            self.report(|| SearchMove::Enter { at, stretch: segment(at.path, &stretch), cut });
            if stretch.is_empty() {
                continue;
            }
            if let (Shortcut::Crossings(h_index), Some(goal)) = (shortcut, goal) {
                match h_index {
                    Some(index) => {
                        self.common_crossing(from, at, index.crossings(at.path), goal)?
                    }
                    None => self.common_crossing(from, at, &lists.crossings(at.path), goal)?,
                }
            }
            match shortcut {
                Shortcut::LinksOnly => self.scan_links(from, at, stretch)?,
                _ => self.scan_nodes(from, at, stretch)?,
            }
        }
        Flow::Continue(())
    }

    #[inline(always)]
    fn scan_nodes(&mut self, from: Place, at: Occurrence, stretch: Range<u32>) -> Flow {
        let lists = self.lists;
        let path = lists.path(at.path);
        let nodes = path.get(stretch.start as usize..stretch.end as usize).unwrap_or_default();
        for (position, &node) in stretch.zip(nodes) {
            let added = self.offer_along(from, at, Link { node, position })?;
            // That node's own turn covers the rest of this path, with at least as much room.
            if !added && self.backtracks {
                break;
            }
        }
        Flow::Continue(())
    }

    fn scan_links(&mut self, from: Place, at: Occurrence, stretch: Range<u32>) -> Flow {
        let lists = self.lists;
        let links = lists.links(at.path);
        let first = links.partition_point(|link| link.position < stretch.start);
        for &link in links[first..].iter().take_while(|link| stretch.contains(&link.position)) {
            self.offer_along(from, at, link)?;
        }
        Flow::Continue(())
    }

    #[inline(always)]
    fn offer_along(
        &mut self,
        from: Place,
        entry: Occurrence,
        Link { node, position }: Link,
    ) -> ControlFlow<Vec<Node>, bool> {
        let along = Some(Occurrence { position, ..entry });
        let depth = from.depth.saturating_add(position - entry.position);
        self.offer(Visit { node, parent: from.slot, along }, along, depth)
    }
}
