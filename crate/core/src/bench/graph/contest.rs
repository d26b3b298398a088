//! Builds one representation after another, and puts the same queries to each.

use super::{
    one_way::OneWay,
    rematch,
    standings::{Entrant, Standings},
    verdict::{Backward, Query},
};
use crate::{
    bench::{
        compare::Timing,
        lab::Lab,
        queries::{Predecessors, Queries, Reader, Representation, reversed},
        timer::Figure,
    },
    graph::{Adjacency, Graph, Numbering, Order, Successors},
};

pub(super) struct Contest<'a, 'l> {
    pub lab: &'a mut Lab<'l>,
    lists: &'a Adjacency,
    queries: Queries<'a>,
    standings: Standings,
}

impl<'a, 'l> Contest<'a, 'l> {
    pub fn new(lab: &'a mut Lab<'l>, graph: &'a Graph) -> Self {
        let lists = graph.adjacency();
        let queries = Queries::new(lists, super::query_count(lab.size));
        let standings = Standings::new(lab, graph, queries.is_symmetric);
        let mut contest = Self { lab, lists, queries, standings };
        // Arrays enter first, and would be timed before WebAssembly has been optimised.
        contest.time_arrays_again();
        contest
    }

    /// Whether every edge goes both ways, so that nothing needs a transpose.
    pub fn is_symmetric(&self) -> bool {
        self.queries.is_symmetric
    }

    /// Gives what `build` makes of the lists in this order, and the time for both.
    pub fn build<S>(
        &mut self,
        entrant: &Entrant,
        build: impl Fn(&Adjacency) -> S,
    ) -> (S, Option<Numbering>, Figure) {
        self.lab.begin(entrant.name.clone());
        let ((built, numbering), time) = self.lab.timer.work(|| match entrant.order {
            Order::File => (build(self.lists), None),
            order => {
                let numbering = Numbering::new(order, self.lists);
                (build(&numbering.renumber(self.lists)), Some(numbering))
            }
        });
        (built, numbering, time)
    }

    pub fn enter_lists<S: Successors>(
        &mut self,
        entrant: Entrant,
        store: impl Fn(&Adjacency) -> S,
    ) {
        let has_transpose = entrant.backward == Backward::Transpose;
        let ((forward, transpose), numbering, build) = self.build(&entrant, |lists| {
            (store(lists), has_transpose.then(|| store(&reversed(lists))))
        });
        self.enter_one_way(entrant, (&forward, transpose.as_ref()), build, numbering.as_ref());
    }

    pub fn enter_one_way<S: Successors>(
        &mut self,
        entrant: Entrant,
        (forward, transpose): (&S, Option<&S>),
        build: Figure,
        numbering: Option<&Numbering>,
    ) {
        let bits = forward.size_in_bits() + transpose.map_or(0, S::size_in_bits);
        let mut graph = OneWay::new(forward, transpose, self.lists.node_count());
        self.enter(entrant, bits, build, &mut graph, numbering);
    }

    pub fn enter_two_way(
        &mut self,
        entrant: Entrant,
        stored: &impl Predecessors,
        build: Figure,
        numbering: Option<&Numbering>,
    ) {
        self.enter(entrant, stored.size_in_bits(), build, &mut Reader::new(stored), numbering);
    }

    fn enter(
        &mut self,
        entrant: Entrant,
        bits: u64,
        build: Figure,
        graph: &mut dyn Representation,
        numbering: Option<&Numbering>,
    ) {
        let queries = self.queries.time(self.lab.timer, graph, numbering);
        self.standings.add(self.lab, entrant, Figure::counted(bits as f64), build, queries);
        if rematch::is_due(&self.standings.sound) {
            self.time_arrays_again();
        }
    }

    pub fn skip(&mut self, entrant: Entrant, bits: Figure, reason: &str) {
        let (build, queries) = (Figure::skipped(reason), [reason; 3].map(Figure::skipped));
        self.standings.add(self.lab, entrant, bits, build, queries);
    }

    pub fn conclude(mut self) {
        self.time_arrays_again();
        self.standings.conclude(self.lab);
    }

    fn time_arrays_again(&mut self) {
        let (forward, transpose) = (self.lists, Some(&self.queries.parents));
        let mut arrays = OneWay::new(forward, transpose, forward.node_count());
        let figures = self.queries.time(self.lab.timer, &mut arrays, None);
        for (query, figure) in Query::ALL.into_iter().zip(figures) {
            if let Some(time) = Timing::of(&figure) {
                rematch::record(&mut self.standings.sound, query, time);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Instant;

    use super::*;
    use crate::{
        bench::{Event, Outcome, Size, graph::verdict::ARRAYS},
        graph::Names,
    };

    #[test]
    fn a_representation_that_lost_an_edge_fails_and_is_not_recommended() {
        let graph = Graph::new(Names::numbered(3), &[(0, 1), (1, 2)], true);
        let (start, mut events) = (Instant::now(), Vec::new());
        let clock = || start.elapsed().as_secs_f64() * 1e3;
        let mut report = |event| events.push(event);
        let mut lab = Lab::new(Size::Smoke, &clock, &mut report);
        lab.timer.allowance = f64::INFINITY;
        let mut contest = Contest::new(&mut lab, &graph);
        contest.enter_lists(Entrant::new("Plain", ARRAYS, Backward::Scan), Adjacency::clone);
        contest.enter_lists(Entrant::new("Plain", "lossy", Backward::Scan), |lists| {
            Adjacency::from_arcs(3, lists.arcs().take(1))
        });
        contest.conclude();

        let (mut failures, mut findings) = (0, 0);
        for event in &events {
            match event {
                Event::Point { point, .. } => {
                    assert_eq!(point.outcome == Outcome::Wrong, point.label == "lossy");
                    failures += usize::from(point.outcome == Outcome::Wrong);
                }
                Event::Best { labels, .. } => assert_eq!(labels, &[ARRAYS]),
                Event::Finding { text } => {
                    assert!(!text.contains("lossy"), "{text}");
                    findings += 1;
                }
                _ => {}
            }
        }
        assert!(failures == 5 && findings > 0);
    }
}
