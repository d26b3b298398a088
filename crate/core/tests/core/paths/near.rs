use graphfold::{
    graph::{Adjacency, Node},
    paths::{NearEvent, NearOutcome, NearSearch, SearchError},
    trace::{Recorder, Silent},
};
use proptest::prelude::*;

use super::{EXAMPLE, edges_of};
use crate::support::seeded;

/// Every path without repeats, by length and then by node order, with no look ahead.
fn all_paths(lists: &Adjacency, source: Node, target: Node) -> Vec<Vec<Node>> {
    let (mut found, mut waiting) = (Vec::new(), vec![vec![source]]);
    while let Some(path) = waiting.pop() {
        let last = path[path.len() - 1];
        if last == target {
            found.push(path);
        } else {
            let new = lists.successors(last).iter().filter(|node| !path.contains(node));
            waiting.extend(new.map(|&node| [&path[..], &[node]].concat()));
        }
    }
    found.sort_by_key(|path| (path.len(), path.clone()));
    found
}

fn questions() -> impl Strategy<Value = (Adjacency, Node, Node)> {
    (1..9_u32).prop_flat_map(|n| {
        let arcs = prop::collection::vec((0..n, 0..n), 0..4 * n as usize);
        let lists = arcs.prop_map(move |arcs| Adjacency::from_arcs(n as usize, arcs.into_iter()));
        (lists, 0..n, 0..n)
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn lists_what_brute_force_does(
        (lists, source, target) in questions(),
        percent in prop_oneof![0..300_u32, Just(u32::MAX)],
        most in prop_oneof![0..6_usize, Just(usize::MAX)],
    ) {
        let search = NearSearch::between(source, target).within_percent(percent).at_most(most);
        let mut recorder = Recorder::with_budget(usize::MAX);
        let found = search.find(&lists, &mut recorder)?;
        prop_assert_eq!(&found, &search.find(&lists, &mut Silent)?);

        let distance = |node| all_paths(&lists, node, target).first().map(|path| path.len() as u32 - 1);
        for node in 0..lists.node_count() as Node {
            prop_assert_eq!(found.distance(node), distance(node));
        }
        prop_assert_eq!(found.shortest, distance(source));
        let allowed = u64::from(found.shortest.unwrap_or(0)) * (100 + u64::from(percent));
        let mut expected = all_paths(&lists, source, target);
        expected.retain(|path| 100 * (path.len() as u64 - 1) <= allowed);
        prop_assert_eq!(found.complete, expected.len() <= most);
        expected.truncate(most);
        prop_assert_eq!(&found.paths, &expected);

        let (mut path, mut replayed) = (Vec::new(), Vec::new());
        for event in recorder.finish().events {
            match event {
                NearEvent::Round { .. } => path.push(source),
                NearEvent::Try { node, outcome: NearOutcome::Taken, .. } => path.push(node),
                NearEvent::Try { node, outcome: NearOutcome::Listed, .. } => {
                    replayed.push([&path[..], &[node]].concat());
                }
                NearEvent::Back { node, .. } => prop_assert_eq!(path.pop(), Some(node)),
                _ => {}
            }
        }
        prop_assert!(source == target || replayed == expected);
    }
}

#[test]
fn the_worked_example_never_enters_a_hopeless_node() {
    let lists = Adjacency::from_arcs(23, edges_of(EXAMPLE.into_iter()).into_iter());
    let mut recorder = Recorder::with_budget(usize::MAX);
    let found = NearSearch::between(1, 8).within_percent(50).find(&lists, &mut recorder).unwrap();
    assert_eq!(found.paths, [vec![1, 6, 7, 8], vec![1, 3, 4, 5, 8]]);
    let entered = recorder.finish().events.into_iter().filter_map(|event| match event {
        NearEvent::Try { node, outcome: NearOutcome::Taken, .. } => Some(node),
        _ => None,
    });
    assert_eq!(entered.collect::<Vec<_>>(), [6, 7, 3, 4, 5, 6, 7]);
    let refused = NearSearch::between(1, 23).find(&lists, &mut Silent);
    assert_eq!(refused, Err(SearchError::UnknownNode(23)));
}

#[test]
fn a_long_path_needs_no_stack() {
    let lists = Adjacency::from_arcs(300_000, (1..300_000).map(|node| (node - 1, node)));
    let found = NearSearch::between(0, 299_999).find(&lists, &mut Silent).unwrap();
    assert_eq!((found.paths.len(), found.shortest, found.complete), (1, Some(299_999), true));
}

#[test]
fn exponentially_many_dead_ends_stop_the_search() {
    // The clique's only way to the target leads back through the source.
    let clique = (0..20).flat_map(|from| (0..20).map(move |to| (from, to)));
    let lists = Adjacency::from_arcs(21, clique.chain([(0, 20)]));
    let found = NearSearch::between(0, 20).within_percent(2000).find(&lists, &mut Silent).unwrap();
    assert_eq!((found.paths, found.complete), (vec![vec![0, 20]], false));
}
