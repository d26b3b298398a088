use std::collections::{BTreeMap, BTreeSet, VecDeque};

use graphfold::{
    graph::{Adjacency, Node},
    paths::{
        HIndex, Indexes, PathIndex, PathLists, Question, Search, SearchError, SearchEvent,
        SearchMove, Searcher, legs,
    },
    trace::{Recorder, Silent, Trace, Tracer},
};
use proptest::prelude::*;

use super::{EXAMPLE, graph_of, indexed, walks};
use crate::support::seeded;

const SHORTEST: [Search; 3] = [Search::BfsAdjacency, Search::BfsChildren, Search::Bidirectional];

struct Fixture {
    index: PathIndex,
    graph: Adjacency,
    h_index: HIndex,
    searcher: Searcher,
}

impl Fixture {
    fn new(walks: &[impl AsRef<[Node]>], nodes: usize) -> Self {
        let index = indexed(walks, nodes);
        let h_index = HIndex::new(&index, &mut Silent).unwrap();
        Self { graph: graph_of(index.collection()), index, h_index, searcher: Searcher::default() }
    }

    fn find(
        &mut self,
        asked: Question,
        tracer: &mut impl Tracer<SearchEvent>,
    ) -> Option<Vec<Node>> {
        let indexes =
            Indexes::new(&self.index).with_adjacency(&self.graph).with_h_index(&self.h_index);
        self.searcher.find(indexes, asked, tracer).unwrap()
    }

    fn trace(&mut self, asked: Question, budget: usize) -> Trace<SearchEvent> {
        let mut recorder = Recorder::with_budget(budget);
        assert_eq!(self.find(asked, &mut recorder), self.find(asked, &mut Silent));
        recorder.finish()
    }

    /// Plain breadth-first search: the fewest nodes on a way to each node.
    fn depths(&self, source: Node) -> Vec<Option<usize>> {
        let mut depths = vec![None; self.graph.node_count()];
        let mut queue = VecDeque::from([(source, 1)]);
        while let Some((node, depth)) = queue.pop_front() {
            if depths[node as usize].is_none() {
                depths[node as usize] = Some(depth);
                queue.extend(self.graph.successors(node).iter().map(|&next| (next, depth + 1)));
            }
        }
        depths
    }

    fn check(&mut self, asked: Question, least: Option<usize>) {
        let route = self.find(asked, &mut Silent);
        self.check_route(asked, least, route);
        if asked.search == Search::Bidirectional {
            let reversed = self.graph.arcs().map(|(from, to)| (to, from));
            let parents = Adjacency::from_arcs(self.graph.node_count(), reversed);
            let indexes =
                Indexes::new(&self.index).with_adjacency(&self.graph).with_parents(&parents);
            let route = self.searcher.find(indexes, asked, &mut Silent).unwrap();
            self.check_route(asked, least, route);
        }
    }

    fn check_route(&self, asked: Question, least: Option<usize>, route: Option<Vec<Node>>) {
        let most = asked.limit.map_or(usize::MAX, |limit| limit as usize);
        assert_eq!(route.is_some(), least.is_some_and(|least| least <= most), "{asked:?}");
        let Some(route) = route else { return };
        assert_eq!((route[0], route[route.len() - 1]), (asked.source, asked.target), "{asked:?}");
        assert!(route.windows(2).all(|e| self.graph.successors(e[0]).contains(&e[1])), "{asked:?}");
        assert_eq!(BTreeSet::from_iter(&route).len(), route.len(), "{asked:?} repeats a node");
        assert!(route.len() <= most, "{asked:?} passes its limit");
        assert!(!SHORTEST.contains(&asked.search) || Some(route.len()) == least, "{asked:?}");
        let ridden: u32 = legs(&self.index, &route).iter().map(|leg| leg.to - leg.from).sum();
        assert_eq!(ridden as usize + 1, route.len());
    }
}

fn ask(search: Search, source: Node, target: Node, limit: Option<u32>) -> Question {
    Question { search, source, target, limit }
}

fn limited() -> impl Iterator<Item = Search> {
    Search::ALL.iter().copied().filter(|search| search.takes_limit())
}

#[test]
fn the_worked_example_has_its_published_answers() {
    let mut example = Fixture::new(&EXAMPLE, 23);
    for &search in Search::ALL {
        example.check(ask(search, 1, 20, None), Some(6));
        example.check(ask(search, 2, 17, None), None);
    }
    for search in limited() {
        let mut within = |limit| example.find(ask(search, 1, 20, Some(limit)), &mut Silent);
        assert_eq!((within(6), within(5)), (Some(vec![1, 6, 16, 18, 19, 20]), None), "{search}");
    }
}

#[test]
fn a_stack_of_segments_gives_up_last_nodes_unless_there_is_a_limit() {
    let mut example = Fixture::new(&EXAMPLE, 23);
    let mut taken = |limit| -> Vec<_> {
        let events = example.trace(ask(Search::DfsSegments, 1, 20, limit), usize::MAX).events;
        let takes = events.into_iter().filter_map(|event| match event.action {
            SearchMove::Take { node, depth, .. } => Some((node, depth)),
            _ => None,
        });
        takes.take(2).collect()
    };
    assert_eq!(taken(None), [(1, 1), (2, 3)]);
    assert_eq!([taken(Some(6)), taken(Some(23))], [[(1, 1), (13, 2)]; 2]);
}

#[test]
fn a_loop_through_a_skipped_node_is_cut_out() {
    // 2 is taken before 1, and leads back to it.
    let mut fixture = Fixture::new(&[vec![0, 1, 2], vec![2, 1], vec![1, 3]], 4);
    let route = fixture.find(ask(Search::DfsSegments, 0, 3, None), &mut Silent);
    assert_eq!(route, Some(vec![0, 1, 3]));
}

#[test]
fn bad_questions_are_refused_by_name() {
    let index = indexed(&EXAMPLE, 23);
    let refusal =
        |asked| Searcher::default().find(Indexes::new(&index), asked, &mut Silent).unwrap_err();
    let message = refusal(ask(Search::PfsP, 1, 2, Some(3))).to_string();
    assert!(message.starts_with("pfs-p takes no limit; these do: bfs-adjacency,"), "{message}");
    assert_eq!(refusal(ask(Search::DfsNodes, 1, 2, Some(0))), SearchError::ZeroLimit);
    assert_eq!(refusal(ask(Search::Links, 1, 23, None)), SearchError::UnknownNode(23));
    assert_eq!(refusal(ask(Search::PfsH, 1, 2, None)), SearchError::NoHIndex);
    let baseline = Search::BfsAdjacency;
    assert_eq!(refusal(ask(baseline, 1, 2, None)), SearchError::NoAdjacency(baseline));
}

#[test]
fn a_limit_stays_polynomial_on_a_ladder_with_exponentially_many_ways() {
    let rungs = (0..60).map(|rung| 2 * rung);
    let ladder: Vec<_> = rungs.flat_map(|n| [vec![n, n + 2], vec![n, n + 1, n + 2]]).collect();
    let mut fixture = Fixture::new(&ladder, 122);
    for search in limited() {
        let trace = fixture.trace(ask(search, 0, 121, Some(100)), 0);
        assert!(trace.events.last().unwrap().cost.steps <= 100 * 122, "{search}");
    }
}

#[test]
fn no_stretch_is_scanned_twice() {
    // The source enters one long path at every node, from the last to the first.
    let mut walks: Vec<Vec<Node>> = (1..=500).map(|node| vec![0, 501 - node]).collect();
    walks.push((1..=500).collect());
    let mut fixture = Fixture::new(&walks, 502);
    for &search in Search::ALL {
        let trace = fixture.trace(ask(search, 0, 501, None), 0);
        assert!(trace.events.last().unwrap().cost.entries <= 2 * 1500, "{search}");
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn every_search_agrees_with_plain_bfs((walks, nodes) in walks(), source: Node) {
        let (mut fixture, source) = (Fixture::new(&walks, nodes), source % nodes as Node);
        for (target, least) in (0..).zip(fixture.depths(source)) {
            for &search in Search::ALL {
                fixture.check(ask(search, source, target, None), least);
            }
            for (search, limit) in limited().flat_map(|search| (1..9).map(move |n| (search, n))) {
                fixture.check(ask(search, source, target, Some(limit)), least);
            }
        }
    }

    #[test]
    fn a_move_names_the_item_that_leaves_the_frontier((walks, nodes) in walks(), ends: [Node; 2]) {
        let mut fixture = Fixture::new(&walks, nodes);
        let unlimited = Search::ALL.iter().map(|&search| (search, None));
        for (search, limit) in unlimited.chain(limited().map(|search| (search, Some(6)))) {
            let asked = ask(search, ends[0] % nodes as Node, ends[1] % nodes as Node, limit);
            // The nodes that each item still holds.
            let mut items = BTreeMap::new();
            for (number, event) in (1..).zip(fixture.trace(asked, usize::MAX).events) {
                match event.action {
                    SearchMove::Start { node, .. } | SearchMove::Add { node, .. } => {
                        items.insert(number, vec![node]);
                    }
                    SearchMove::Push { segment, .. } => {
                        let path = fixture.index.path(segment.path);
                        items.insert(number, path[segment.from as usize..=segment.to as usize].to_vec());
                    }
                    SearchMove::Take { node, .. } | SearchMove::Discard { node, .. } => {
                        let joined = event.joined.unwrap();
                        let item = items.get_mut(&joined).unwrap();
                        let takes_last = search == Search::DfsSegments && limit.is_none();
                        prop_assert_eq!(item.remove(if takes_last { item.len() - 1 } else { 0 }), node);
                        let is_whole = matches!(event.action, SearchMove::Discard { whole: true, .. });
                        if item.is_empty() || is_whole {
                            items.remove(&joined);
                        }
                    }
                    _ => prop_assert_eq!(event.joined, None),
                }
                prop_assert_eq!(items.len(), event.waiting);
            }
        }
    }

    #[test]
    fn a_budget_changes_neither_answer_nor_cost((walks, nodes) in walks(), ends: [Node; 2]) {
        let mut fixture = Fixture::new(&walks, nodes);
        for &search in Search::ALL {
            let asked = ask(search, ends[0] % nodes as Node, ends[1] % nodes as Node, None);
            let (whole, short) = (fixture.trace(asked, usize::MAX), fixture.trace(asked, 3));
            prop_assert_eq!(whole.events.last(), short.events.last());
            let is_take = |event: &&SearchEvent| matches!(event.action, SearchMove::Take { .. });
            let takes = whole.events.iter().filter(is_take).count() as u64;
            prop_assert_eq!(whole.events.last().unwrap().cost.steps, takes);
        }
    }
}
