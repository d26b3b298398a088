use std::collections::BTreeSet;

use graphfold::{
    dynamic::{Cut, DivideEvent, Property, Repeats, Schedule, Watch, random_operations},
    trace::Recorder,
};
use proptest::prelude::*;

use super::{
    flow_oracle::{PROPERTIES, cases_and_cacti, disjoint_paths},
    oracle::{operations, reached, remove},
};
use crate::support::seeded;

fn answers(nodes: usize, start: &[[u32; 2]], steps: &str) -> [Vec<bool>; 4] {
    let schedule = Schedule::new(nodes, start, operations(steps), Repeats::Count).unwrap();
    PROPERTIES.map(|(property, _)| schedule.asking(property).divide().answers)
}

#[test]
fn two_triangles_gain_each_property_in_turn() {
    let steps = "I 1 2, I 2 3, Q 1 3, I 3 1, Q 1 3, I 3 4, I 4 5, I 5 3, Q 1 5, I 1 3, I 3 5, Q 1 5, \
                 I 2 4, Q 1 5, D 1 2, D 1 3, D 1 3, Q 1 5";
    let letters =
        |all: Vec<bool>| String::from_iter(all.iter().map(|&yes| if yes { 'y' } else { 'n' }));
    assert_eq!(answers(6, &[], steps).map(letters), ["yyyyyn", "nyyyyn", "nynnyn", "nnnyyn"]);

    let schedule = Schedule::new(6, &[], operations(steps), Repeats::Count).unwrap();
    let prove = |property, at| schedule.asking(property).prove(at).unwrap();
    assert_eq!(prove(Property::TwoVertex, 2).cut, Some(Cut::Node { node: 2 }));
    assert_eq!(prove(Property::ThreeEdge, 2).cut, Some(Cut::Bridge { bridge: [1, 2] }));
    assert_eq!(prove(Property::ThreeEdge, 8).cut, Some(Cut::Pair { edges: [[1, 2], [1, 3]] }));
    assert_eq!(
        prove(Property::ThreeEdge, 11).paths,
        [&[1, 3, 5][..], &[1, 3, 5], &[1, 2, 3, 4, 5]]
    );
    assert_eq!(prove(Property::TwoVertex, 13).paths, [&[1, 3, 5][..], &[1, 2, 4, 5]]);
    assert_eq!(schedule.asking(Property::Connected).prove(0), None);
}

#[test]
fn chords_must_cross_to_join_their_ends() {
    let ring = Vec::from_iter((0..12).map(|node| [node, (node + 1) % 12]));
    let steps = "I 0 6, I 3 9, Q 0 3, D 0 6, D 3 9, I 0 3, I 6 9, Q 0 6";
    assert_eq!(answers(12, &ring, steps)[3], [true, false]);
}

#[test]
fn runs_keep_three_parallel_edges() {
    let [.., two_vertex, three_edge] =
        answers(3, &[[0, 1], [1, 2]].repeat(3), &["Q 0 2"; 30].join(","));
    assert_eq!((two_vertex, three_edge), (vec![false; 30], vec![true; 30]));
}

#[test]
fn a_path_of_a_million_nodes_needs_no_deep_stack() {
    let path = Vec::from_iter((1..1_000_000).map(|node| [node - 1, node]));
    let expected = [[true, true], [false, true], [false, true], [false, false]];
    assert_eq!(answers(1_000_000, &path, "Q 0 999999, I 0 999999, Q 5 500000"), expected);
}

#[test]
fn both_methods_agree_on_a_long_sequence() {
    let start = Vec::from_iter((1..500).map(|at| [at % 300, at * 7 / 9 % 299]));
    let steps = random_operations(300, &start, 3000, 1).unwrap();
    let schedule = Schedule::new(300, &start, steps, Repeats::Count).unwrap();
    for (property, _) in PROPERTIES {
        let answers = schedule.asking(property).recompute();
        assert!(answers.contains(&true) && answers.contains(&false), "{property:?}");
        assert_eq!(schedule.asking(property).divide().answers, answers, "{property:?}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn both_methods_and_every_proof_agree_with_a_flow(case in cases_and_cacti()) {
        let (schedule, queries) = (case.schedule(), case.replay());
        for (property, needed) in PROPERTIES {
            let (asking, mut expected) = (schedule.asking(property), Vec::new());
            for (at, alive) in &queries {
                let ends @ [a, b] = case.operations[*at].ends;
                let most = disjoint_paths(case.nodes, alive, ends, property).min(needed);
                expected.push(most == needed);

                let (proof, mut unused, mut inner) = (asking.prove(*at).unwrap(), alive.clone(), BTreeSet::new());
                prop_assert_eq!((proof.paths.len(), proof.cut.is_none()), (most, most == needed));
                prop_assert!(proof.paths.is_sorted_by_key(Vec::len));
                for path in &proof.paths {
                    prop_assert_eq!((path[0], path[path.len() - 1], BTreeSet::from_iter(path).len()), (a, b, path.len()));
                    prop_assert!(path.windows(2).all(|step| remove(&mut unused, [step[0], step[1]])));
                    let is_own = path.iter().all(|node| ends.contains(node) || inner.insert(*node));
                    prop_assert!(is_own || property != Property::TwoVertex);
                }
                let mut rest = alive.clone();
                let members = match proof.cut {
                    None => continue,
                    Some(Cut::Apart { reached: count }) => {
                        prop_assert_eq!(count, reached(alive, a).len());
                        0
                    }
                    Some(Cut::Bridge { bridge }) => {
                        prop_assert!(property != Property::TwoVertex || bridge == ends);
                        usize::from(remove(&mut rest, bridge))
                    }
                    Some(Cut::Node { node }) => {
                        rest.retain(|edge| !edge.contains(&node));
                        usize::from(property == Property::TwoVertex && !ends.contains(&node))
                    }
                    Some(Cut::Pair { edges }) => edges.iter().filter(|&&edge| remove(&mut rest, edge)).count(),
                    Some(other) => unreachable!("{other:?}"),
                };
                prop_assert_eq!((members, reached(&rest, a).contains(&b)), (most, false));
            }
            prop_assert_eq!(&asking.divide().answers, &expected, "{:?}", property);
            prop_assert_eq!(&asking.recompute(), &expected, "{:?}", property);
        }
    }

    #[test]
    fn equivalent_graphs_are_small_and_events_account_for_them(case in cases_and_cacti()) {
        for (property, _) in PROPERTIES {
            let (schedule, mut recorder) = (case.schedule(), Recorder::with_budget(usize::MAX));
            let asking = schedule.asking(property);
            prop_assert_eq!(asking.watch(Watch::default(), &mut recorder), asking.divide());
            let (mut active, mut left, mut joined, mut closed) = (0, 0, None, 0);
            for event in recorder.finish().events {
                match event {
                    DivideEvent::Enter { size, .. } => (left, closed) = (size.nodes as usize, 0),
                    DivideEvent::Active { count, .. } => active = count as u32,
                    DivideEvent::Return { closed: nodes, .. } => closed += usize::from(!nodes.is_empty()),
                    DivideEvent::Blocks { count, .. } if property == Property::TwoVertex => prop_assert_eq!(count, closed),
                    DivideEvent::Contract { count, .. } => left = count,
                    DivideEvent::Leaves { count, .. }
                    | DivideEvent::Splice { count, .. }
                    | DivideEvent::Isolated { count, .. }
                    | DivideEvent::Prune { count, .. } => left -= count,
                    DivideEvent::Join { count, edges, .. } => (left, joined) = (left - count, Some(edges.len())),
                    DivideEvent::Reduced { size, .. } => {
                        prop_assert!(size.nodes <= 4 * active && size.edges <= 7 * active);
                        prop_assert!(active > 2 || size.nodes <= 2, "two active nodes keep no other");
                        prop_assert!(property != Property::Connected || size.edges == 0);
                        prop_assert_eq!(size.nodes as usize, left);
                        prop_assert!(joined.is_none_or(|edges| edges == size.edges as usize));
                    }
                    _ => {}
                }
            }
        }
    }
}
