use graphfold::dynamic::{Cut, Property, ScheduleError, Snapshot};
use proptest::prelude::*;

use super::{
    flow_oracle::{PROPERTIES, cases_and_cacti, disjoint_paths},
    oracle::{Edge, reached, remove, sorted},
};
use crate::support::seeded;

/// The nodes that lose the largest part of their piece, by searching from every node.
fn cut_off(nodes: u32, edges: &[Edge], failed: &[u32], lost: &[Edge]) -> Vec<u32> {
    let mut rest = Vec::from_iter(edges.iter().map(|&edge| sorted(edge)));
    lost.iter().for_each(|&edge| _ = remove(&mut rest, edge));
    rest.retain(|edge| !edge.iter().any(|end| failed.contains(end)));
    let parts = Vec::from_iter((0..nodes).map(|node| reached(&rest, node)));
    let is_cut_off = |node: &u32| {
        let standing = reached(edges, *node).into_iter().filter(|other| !failed.contains(other));
        let main = standing.min_by_key(|&other| (usize::MAX - parts[other as usize].len(), other));
        !failed.contains(node) && !parts[*node as usize].contains(&main.unwrap())
    };
    (0..nodes).filter(is_cut_off).collect()
}

#[test]
fn an_unknown_node_is_an_error() {
    let error = Snapshot::new(2, &[[0, 2]]).unwrap_err();
    assert_eq!(error, ScheduleError::UnknownNode { node: 2, nodes: 2 });
}

#[test]
fn an_empty_graph_has_nothing_to_list() {
    for (property, _) in PROPERTIES {
        let graph = Snapshot::new(0, &[]).unwrap();
        assert!(graph.components(property).is_empty() && graph.weak_points(property).is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn components_hold_just_the_pairs_that_a_flow_joins(case in cases_and_cacti()) {
        let (nodes, graph) = (case.nodes, case.schedule().before(case.operations.len() / 3));
        let edges = Vec::from_iter(graph.edges());
        for (property, needed) in PROPERTIES {
            let lists = graph.components(property);
            prop_assert!(lists.is_sorted() && lists.iter().all(|list| list.is_sorted()));
            for ends @ [a, b] in (0..nodes).flat_map(|a| (a..nodes).map(move |b| [a, b])) {
                let shared = lists.iter().filter(|list| list.contains(&a) && list.contains(&b)).count();
                let is_block = property == Property::TwoVertex && edges.iter().any(|&edge| sorted(edge) == ends);
                prop_assert_eq!(shared > 0, is_block || disjoint_paths(nodes, &edges, ends, property) >= needed);
                prop_assert!(shared < 2 || (a == b && property == Property::TwoVertex));
            }
        }
    }

    #[test]
    fn weak_points_are_what_trying_each_failure_finds(case in cases_and_cacti()) {
        let (nodes, graph) = (case.nodes, case.schedule().before(1));
        let edges = Vec::from_iter(graph.edges().map(sorted));
        let found = |property| {
            let points = graph.weak_points(property);
            assert!(points.is_sorted_by_key(|point| std::cmp::Reverse(point.cuts_off)));
            let mut points = Vec::from_iter(points.iter().map(|it| (it.cut, it.cuts_off as usize)));
            points.sort();
            points
        };
        let tried = |failed: &[u32], lost: &[Edge]| {
            let expected = cut_off(nodes, &edges, failed, lost);
            assert_eq!(graph.cut_off_by(failed, lost), expected);
            expected.len()
        };
        let cut_nodes = (0..nodes).map(|node| (Cut::Node { node }, tried(&[node], &[])));
        prop_assert_eq!(found(Property::TwoVertex), Vec::from_iter(cut_nodes.filter(|it| it.1 > 0)));
        let bridges = edges.iter().map(|&bridge| (Cut::Bridge { bridge }, tried(&[], &[bridge])));
        let mut bridges = Vec::from_iter(bridges.filter(|it| it.1 > 0));
        bridges.sort();
        prop_assert_eq!(&found(Property::TwoEdge), &bridges);
        prop_assert_eq!(found(Property::Connected), []);

        let all = found(Property::ThreeEdge);
        let (single, pairs) = all.split_at(bridges.len());
        prop_assert_eq!(single, &bridges);
        for &(cut, count) in pairs {
            prop_assert!(matches!(cut, Cut::Pair { edges } if tried(&[], &edges) == count), "{:?}", cut);
        }
        let is_bridge = |&bridge: &Edge| bridges.iter().any(|it| it.0 == Cut::Bridge { bridge });
        let rest = Vec::from_iter(edges.iter().copied().filter(|edge| !is_bridge(edge)));
        let every_pair = (0..rest.len()).flat_map(|at| (0..at).map(move |other| [at, other]));
        let worst = every_pair.map(|pair| graph.cut_off_by(&[], &pair.map(|at| rest[at])).len()).max();
        prop_assert_eq!(pairs.iter().map(|it| it.1).max().unwrap_or(0), worst.unwrap_or(0));
    }
}
