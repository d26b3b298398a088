mod bv;
mod examples;
mod round_trips;
mod similar_file;
mod similarity;

use graphfold::{
    graph::{Adjacency, Node},
    trace::Recorder,
};
use proptest::prelude::*;

fn lists_of(nodes: usize, rows: &[(Node, &[Node])]) -> Adjacency {
    let arcs = rows.iter().flat_map(|&(from, list)| list.iter().map(move |&to| (from, to)));
    Adjacency::from_arcs(nodes, arcs)
}

fn events<E>(run: impl FnOnce(&mut Recorder<E>)) -> Vec<E> {
    let mut recorder = Recorder::with_budget(usize::MAX);
    run(&mut recorder);
    recorder.finish().events
}

/// Lists that each change a few entries of a recent one, and the usual matrices.
fn graphs() -> impl Strategy<Value = Adjacency> {
    let changes = (1..6_usize, prop::collection::vec(0..60_u32, 0..5));
    let drifting = prop::collection::vec(changes, 59).prop_map(|changes| {
        let mut lists = vec![(10..25).collect::<std::collections::BTreeSet<Node>>()];
        for (back, toggled) in changes {
            let source = &lists[lists.len().saturating_sub(back)];
            lists.push(source ^ &toggled.into_iter().collect());
        }
        let arcs =
            (0..).zip(&lists).flat_map(|(from, list)| list.iter().map(move |&to| (from, to)));
        Adjacency::from_arcs(60, arcs)
    });
    prop_oneof![drifting, crate::support::matrices().prop_map(|matrix| matrix.lists())]
}
