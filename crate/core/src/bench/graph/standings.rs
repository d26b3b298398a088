//! The charts of the comparison, and the best trade-offs in each.

use super::verdict::{Backward, Query, Standing, Subject, judge};
use crate::{
    bench::{
        Axis, Event, Layout, Outcome, Size,
        compare::Timing,
        event::Saveable,
        lab::{BUILD_TIME, ChartId, Lab, QUERY_TIME, rounded},
        timer::Figure,
    },
    graph::{Graph, Order},
    k2tree,
};

const SPACE: Axis = Axis::log("Bits per edge");

#[derive(Clone)]
pub(super) struct Entrant {
    pub family: &'static str,
    pub name: String,
    pub backward: Backward,
    pub order: Order,
    /// Its kind and a plain tree's settings, if a saved structure can hold it.
    pub saved_as: Option<(&'static str, k2tree::Settings)>,
}

impl Entrant {
    pub fn new(family: &'static str, name: &str, backward: Backward) -> Self {
        let suffix = if backward == Backward::Transpose { " + transpose" } else { "" };
        Self {
            family,
            name: format!("{name}{suffix}"),
            backward,
            order: Order::File,
            saved_as: None,
        }
    }

    pub fn saved_as(self, kind: &'static str, settings: k2tree::Settings) -> Self {
        Self { saved_as: Some((kind, settings)), ..self }
    }

    pub fn reordered(self, (order, name): (Order, &str)) -> Self {
        Self { name: format!("{}, {name} order", self.name), order, ..self }
    }
}

pub(super) struct Standings {
    subject: Subject,
    /// In the order of [`Query::ALL`].
    trade_offs: [ChartId; 3],
    space: ChartId,
    build: ChartId,
    /// Those that were built and gave no wrong answer.
    pub sound: Vec<Standing>,
}

impl Standings {
    pub fn new(lab: &mut Lab, graph: &Graph, is_symmetric: bool) -> Self {
        let (nodes, edges) = (graph.node_count(), graph.edge_count());
        let subject = Subject { nodes, edges, is_symmetric, is_rough: lab.size == Size::Smoke };
        let mut scatter =
            |title, about| lab.chart(Layout::Scatter, title, about, SPACE, QUERY_TIME);
        let successors = scatter("Successors", "Listing where the edges of a random node lead.");
        let link = scatter("Link", "Is there an edge? Half are edges, and half random pairs.");
        let predecessors = scatter(
            "Predecessors",
            if is_symmetric {
                "Every edge goes both ways, so these are the successors again."
            } else {
                "Arrays and compressed lists read every list, or keep a reversed copy: the transpose."
            },
        );
        let about = "All that queries need: rank directory and offsets too, but no node names.";
        Self {
            subject,
            trade_offs: [link, successors, predecessors],
            space: lab.rows("Space", about, "Representation", SPACE),
            build: lab.rows(
                "Build",
                "From sorted lists, with any reordering. A k²-tree is built by sorting.",
                "Representation",
                BUILD_TIME,
            ),
            sound: Vec::new(),
        }
    }

    pub fn add(
        &mut self,
        lab: &mut Lab,
        Entrant { family, name, backward, order, saved_as }: Entrant,
        bits: Figure,
        build: Figure,
        queries: [Figure; 3],
    ) {
        let is_right = queries.iter().all(|figure| figure.outcome != Outcome::Wrong);
        let (bits, renumbers) = (bits.checked(is_right), order != Order::File);
        if let (Some(bits), [Some(link), Some(successors), Some(predecessors)]) =
            (bits.sound(), queries.each_ref().map(Timing::of))
        {
            let (name, times) = (name.clone(), [link, successors, predecessors]);
            let save = saved_as.map(|(kind, k2tree::Settings { k, ones, .. })| Saveable {
                name: name.clone(),
                kind,
                k,
                ones,
                order,
            });
            self.sound.push(Standing { family, name, bits, times, backward, renumbers, save });
        }
        let mut per_edge = bits.times(self.subject.per_edge(1.0));
        for (query, figure) in Query::ALL.into_iter().zip(queries) {
            if backward.is_charted_for(query) || figure.outcome == Outcome::Wrong {
                lab.point(self.trade_offs[query as usize], family, &name, per_edge.value, figure);
            }
        }
        if renumbers {
            let more = rounded(self.subject.permutation_per_edge());
            per_edge = per_edge.noting(format!("{more} more to keep the old node numbers"));
        }
        lab.in_row(self.space, family, &name, per_edge);
        lab.in_row(self.build, family, &name, build.checked(is_right));
    }

    pub fn conclude(self, lab: &mut Lab) {
        for query in Query::ALL {
            let is_same = self.subject.is_symmetric && query == Query::Predecessors;
            let timed = if is_same { Query::Successors } else { query };
            let labels = best_trade_offs(&self.sound, timed);
            lab.report(Event::Best { chart: self.trade_offs[query as usize], labels });
        }
        if let Some(verdict) = judge(self.subject, &self.sound) {
            verdict.sentences().for_each(|text| lab.finding(text));
            lab.report(Event::Verdict { verdict });
        }
    }
}

/// From the smallest on, those that clearly beat the last one kept.
fn best_trade_offs(standings: &[Standing], query: Query) -> Vec<String> {
    let mut by_size =
        Vec::from_iter(standings.iter().filter(|it| it.backward.is_charted_for(query)));
    let median = |it: &Standing| it.time(query).median;
    by_size.sort_by(|a, b| a.bits.total_cmp(&b.bits).then(median(a).total_cmp(&median(b))));
    by_size.dedup_by(|larger, kept| !larger.time(query).beats(kept.time(query)));
    by_size.into_iter().map(|it| it.name.clone()).collect()
}
