//! The three queries. Bounds are included, no data never matches, and cells outside the grid are
//! left out. Recursion goes no deeper than the tree, which has at most 26 levels.

use std::ops::{ControlFlow, Range, RangeInclusive};

use serde::Serialize;

use super::{Node, QueryEvent, Raster, Verdict};
use crate::{k2tree::Area, trace::Tracer};

/// How much of a rectangle matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RasterCover"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Cover {
    /// No cell does.
    None,
    /// Some cells do, and some do not.
    Some,
    /// Every cell does.
    All,
}

impl Raster {
    /// The value of a cell; `None` if it has no data or lies outside the grid.
    pub fn value(
        &self,
        row: u32,
        column: u32,
        tracer: &mut impl Tracer<QueryEvent>,
    ) -> Option<f64> {
        let (cell, mut value) = (Area { top: row, bottom: row, left: column, right: column }, None);
        let judge =
            |node: Node| if node.lowest == node.highest { Verdict::Take } else { Verdict::Descend };
        self.search(cell, tracer, judge, |node, _, _| {
            value = Some(self.values[node.highest as usize]);
            ControlFlow::Break(())
        });
        value.filter(|value| !value.is_nan())
    }

    /// The row and column of each cell in `area` that has one of `values`, block by block.
    pub fn cells(
        &self,
        area: Area,
        values: RangeInclusive<f64>,
        tracer: &mut impl Tracer<QueryEvent>,
    ) -> Vec<(u32, u32)> {
        let mut cells = Vec::new();
        self.for_each_match(area, values, tracer, |found| cells.extend(found.cells()));
        cells
    }

    /// Like [`Self::cells`], but gives whole rectangles, and so takes no room for a large answer.
    pub fn for_each_match(
        &self,
        area: Area,
        values: RangeInclusive<f64>,
        tracer: &mut impl Tracer<QueryEvent>,
        mut visit: impl FnMut(Area),
    ) {
        let places = self.places_within(values);
        self.search(
            area,
            tracer,
            |node| verdict_on(node, &places),
            |_, verdict, cells| {
                if verdict == Verdict::Take {
                    visit(cells);
                }
                ControlFlow::Continue(())
            },
        );
    }

    /// Whether none, some or all of the cells in `area` have one of `values`. It stops once it has
    /// seen both kinds.
    pub fn cover(
        &self,
        area: Area,
        values: RangeInclusive<f64>,
        tracer: &mut impl Tracer<QueryEvent>,
    ) -> Cover {
        let (places, mut seen) = (self.places_within(values), None);
        self.search(
            area,
            tracer,
            |node| verdict_on(node, &places),
            |_, verdict, _| {
                let own = if verdict == Verdict::Take { Cover::All } else { Cover::None };
                if *seen.get_or_insert(own) == own {
                    return ControlFlow::Continue(());
                }
                seen = Some(Cover::Some);
                ControlFlow::Break(())
            },
        );
        seen.unwrap_or(Cover::None)
    }

    /// For a picture: the blocks in `window` at which a search for `values` ends, or without those,
    /// the blocks of one value. A block of `least_side` or less is given as it is, and not cut.
    pub fn outline(
        &self,
        window: Area,
        values: Option<RangeInclusive<f64>>,
        least_side: u32,
    ) -> Vec<(Node, Verdict)> {
        let places = values.map(|values| self.places_within(values));
        let (mut blocks, mut waiting) = (Vec::new(), Vec::new());
        let Some(window) = window.overlap(self.area) else { return blocks };
        waiting.push(self.root());
        while let Some(node) = waiting.pop() {
            let verdict = match &places {
                Some(places) => verdict_on(node, places),
                None if node.lowest == node.highest => Verdict::Take,
                None => Verdict::Descend,
            };
            if verdict != Verdict::Descend || node.block.side <= least_side {
                blocks.push((node, verdict));
                continue;
            }
            let (start, children) =
                (self.children(node), self.shape.children_meeting(node.block, window));
            waiting.extend(children.map(|(block, place)| self.child(node, block, start + place)));
        }
        blocks
    }

    fn places_within(&self, values: RangeInclusive<f64>) -> Range<u32> {
        if values.is_empty() {
            return 0..0;
        }
        let start = self.values.partition_point(|value| value.is_nan() || value < values.start());
        let end = self.values.partition_point(|value| value.is_nan() || value <= values.end());
        start as u32..end as u32
    }

    /// Tells `settle` of each block in `area` that `judge` does not descend into.
    fn search(
        &self,
        area: Area,
        tracer: &mut impl Tracer<QueryEvent>,
        judge: impl Fn(Node) -> Verdict,
        settle: impl FnMut(Node, Verdict, Area) -> ControlFlow<()>,
    ) {
        let mut search =
            Search { raster: self, tracer, judge, settle, read: 0, taken: 0, skipped: 0 };
        if let Some(area) = area.overlap(self.area) {
            _ = search.visit(self.root(), area);
        }
        let Search { tracer, read, taken, skipped, .. } = search;
        tracer.milestone(|| QueryEvent::Done { read, taken, skipped });
    }
}

#[inline(always)]
fn verdict_on(node: Node, places: &Range<u32>) -> Verdict {
    if places.is_empty() || node.highest < places.start || node.lowest >= places.end {
        Verdict::Skip
    } else if node.lowest >= places.start && node.highest < places.end {
        Verdict::Take
    } else {
        Verdict::Descend
    }
}

struct Search<'a, T, J, S> {
    raster: &'a Raster,
    tracer: &'a mut T,
    judge: J,
    settle: S,
    read: u64,
    taken: u64,
    skipped: u64,
}

impl<T, J, S> Search<'_, T, J, S>
where
    T: Tracer<QueryEvent>,
    J: Fn(Node) -> Verdict,
    S: FnMut(Node, Verdict, Area) -> ControlFlow<()>,
{
    fn visit(&mut self, node: Node, area: Area) -> ControlFlow<()> {
        let (raster, verdict) = (self.raster, (self.judge)(node));
        self.read += 1;
        if verdict == Verdict::Descend {
            self.tracer.step(|| QueryEvent::Visit { node, verdict, cells: 0 });
            let children = raster.children(node);
            return raster.shape.children_meeting(node.block, area).try_for_each(
                |(block, place)| self.visit(raster.child(node, block, children + place), area),
            );
        }
        let settled =
            node.block.area().overlap(area).expect("only blocks that meet it are visited");
        let cells = settled.cell_count();
        *if verdict == Verdict::Take { &mut self.taken } else { &mut self.skipped } += cells;
        self.tracer.step(|| QueryEvent::Visit { node, verdict, cells });
        (self.settle)(node, verdict, settled)
    }
}
