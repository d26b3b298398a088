//! Graphs on which a careless compressor is quadratic, or recurses too deep.

use graphfold::{
    compress::{Compressor, Encoded, Refusal},
    generate::Recipe,
    graph::{Adjacency, Successors},
};

use super::{METHODS, counts, encode};
use crate::support::rectangle;

/// Checks every `step`th list, on a stack too small for any deep recursion.
fn decodes(lists: &Adjacency, methods: &[Compressor], step: usize) {
    let check = || {
        for &method in methods {
            let (lists, encoded) = encode(lists, method);
            let scratch = &mut encoded.scratch();
            for (node, list) in (0..).zip(lists.lists()).step_by(step) {
                assert_eq!(encoded.successors(node, scratch), list, "{method:?}, node {node}");
            }
        }
    };
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(64 << 10).spawn_scoped(scope, check).unwrap();
    });
}

#[test]
fn no_nodes() {
    for method in METHODS {
        assert_eq!(encode(&Adjacency::from_arcs(0, [].into_iter()), method).1.size_in_bits(), 0);
    }
}

#[test]
fn a_hub_both_ways() {
    let arcs = (1..20_000).flat_map(|node| [(0, node), (node, 0)]);
    decodes(&Adjacency::from_arcs(20_000, arcs), &METHODS, 997);
}

#[test]
fn a_complete_graph() {
    decodes(&Adjacency::from_arcs(300, rectangle(0..300, 0..300).into_iter()), &METHODS, 1);
}

#[test]
fn rules_that_nest_as_deep_as_a_list_is_long() {
    let arcs = (0..1500).flat_map(|from| (0..=from).map(move |to| (from, to)));
    let lists = Adjacency::from_arcs(1500, arcs);
    assert_eq!(counts(&encode(&lists, Compressor::Repair).1)["rules"], 1497);
    decodes(&lists, &[Compressor::Repair, Compressor::Virtual], 1499);
}

#[test]
fn a_web_graph_with_more_lists_than_a_group_holds() {
    let recipe: Recipe = serde_json::from_str(WEB).unwrap();
    let graph = recipe.generate().unwrap();
    decodes(graph.adjacency(), &METHODS, 1);
    let bits = |method| encode(graph.adjacency(), method).1.size_in_bits();
    assert!(bits(Compressor::Virtual) < bits(Compressor::Baseline));
}

const WEB: &str = r#"{"family": "web", "nodes": 3000, "degree": 10, "seed": 1}"#;

#[test]
fn markers_refuse_before_they_write() {
    let refusal = Encoded::new(&Adjacency::from_arcs(400_000, [].into_iter()), Compressor::Markers);
    assert!(refusal.unwrap_err().to_string().ends_with("would take 4.1 GiB; the limit is 1 GiB"));
}

#[test]
fn chunks_refuse_another_order() {
    let lists = Adjacency::from_arcs(3, [(0, 2)].into_iter());
    assert_eq!(Encoded::new(&lists, Compressor::Chunks).unwrap_err(), Refusal::WrongOrder);
}
