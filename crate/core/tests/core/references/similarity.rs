use std::cmp::Reverse;

use graphfold::{
    generate::{Family, Recipe},
    graph::{Adjacency, Node},
    references::{Compressed, Method, Settings, SimilarityEvent},
};
use proptest::prelude::*;

use super::{events, graphs};
use crate::support::seeded;

/// The rules as they are stated, tried on every pair.
fn most_similar(lists: &Adjacency, node: Node, dispersion: usize) -> Option<Node> {
    let own = lists.successors(node);
    let qualified = (0..).zip(lists.lists()).filter_map(|(other, list)| {
        let shared = list.iter().filter(|to| own.contains(to)).count();
        let saves = 4 * 64 + list.len() + 64 * (own.len() - shared) < 64 * (own.len() + 2);
        let is_near = list.len().abs_diff(own.len()) <= dispersion;
        (other != node && saves && is_near).then_some((Reverse(shared), other))
    });
    qualified.min().map(|(_, other)| other)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_search_follows_the_rules_and_only_cycles_are_cut(
        lists in graphs(),
        dispersion in prop::sample::select(vec![0, 2, 50]),
    ) {
        let nodes = 0..lists.node_count() as Node;
        let mut expected: Vec<_> =
            nodes.clone().map(|node| most_similar(&lists, node, dispersion as usize)).collect();
        let settings = Settings { dispersion, ..Settings::of(Method::Similarity) };
        let mut cycles = 0;
        for event in events(|tracer| _ = Compressed::observed(&lists, settings, tracer, &mut |_| {})) {
            if let SimilarityEvent::Cycle { nodes, .. } = event {
                for (&node, &next) in nodes.iter().zip(nodes.iter().cycle().skip(1)) {
                    prop_assert_eq!(expected[node as usize], Some(next));
                }
                expected[nodes[0] as usize] = None;
                cycles += 1;
            }
        }
        let graph = Compressed::new(&lists, settings);
        prop_assert_eq!(nodes.map(|node| graph.reference(node)).collect::<Vec<_>>(), expected);
        prop_assert_eq!(graph.statistics().cycles_cut, cycles);
    }
}

#[test]
fn the_complete_graph_gives_the_published_figures() {
    let recipe = Recipe { family: Family::Complete, nodes: 1000, degree: 1, seed: 1 };
    let graph =
        Compressed::new(recipe.generate().unwrap().adjacency(), Settings::of(Method::Similarity));
    let figures = graph.statistics();
    assert_eq!((figures.references, figures.cycles_cut), (999, 1));
    let ratio = figures.word_bits as f64 / figures.plain_word_bits as f64;
    assert_eq!(format!("{ratio:.4}"), "0.0196");
}

#[test]
fn a_path_has_no_reference_yet_gains_in_one_word_model_and_loses_in_the_other() {
    let arcs = (0..9999).flat_map(|node| [(node, node + 1), (node + 1, node)]);
    let graph =
        Compressed::new(&Adjacency::from_arcs(10_000, arcs), Settings::of(Method::Similarity));
    let figures = graph.statistics();
    let ratio = |plain: u64| format!("{:.3}", figures.word_bits as f64 / plain as f64);
    assert_eq!(figures.references, 0);
    assert_eq!(
        [figures.plain_word_bits, figures.published_plain_bits].map(ratio),
        ["0.750", "1.477"]
    );
}

#[test]
fn decode_times_are_for_each_list_that_is_not_empty() {
    // Every timing is then a single pass.
    let mut now = 0.0;
    let mut clock = || {
        now += 10.0;
        now
    };
    let mut times = |arcs: &[(Node, Node)]| {
        let lists = Adjacency::from_arcs(9, arcs.iter().copied());
        let times = Compressed::new(&lists, Settings::default()).decode_times(&mut clock);
        (times.mean_ms, times.longest_ms)
    };
    assert_eq!([times(&[]), times(&[(0, 1), (0, 2), (5, 1)])], [(0.0, 0.0), (5.0, 10.0)]);
}

#[test]
fn searches_through_hubs_stop_at_their_bound() {
    // Three hubs are all that the short lists share with the long ones, which is one too few.
    const LONG: Node = 14_000;
    let long = (0..LONG).flat_map(|from| (0..64).map(move |to| (from, to)));
    let short = (LONG..LONG + 5).flat_map(|from| (0..3).map(move |to| (from, to)));
    let lists = Adjacency::from_arcs(LONG as usize + 5, long.chain(short));
    let graph = Compressed::new(&lists, Settings::of(Method::Similarity));
    assert_eq!(graph.statistics().searches_bounded, 5);
    assert_eq!(graph.reference(LONG), None);
}
