//! Sizes that can be worked out by hand.

use graphfold::{
    compress::Compressor,
    graph::{Adjacency, Successors},
};
use serde_json::{Value, json};

use super::{counts, encode};

fn all(from: impl IntoIterator<Item = u32>, to: &[u32]) -> Vec<(u32, u32)> {
    from.into_iter().flat_map(|from| to.iter().map(move |&to| (from, to))).collect()
}

/// The counts, the bits, and the baseline's bits.
fn sizes(method: Compressor, nodes: usize, parts: &[Vec<(u32, u32)>]) -> (Value, u64, u64) {
    let lists = Adjacency::from_arcs(nodes, parts.concat().into_iter());
    let [encoded, baseline] = [method, Compressor::Baseline].map(|it| encode(&lists, it).1);
    (counts(&encoded), encoded.size_in_bits(), baseline.size_in_bits())
}

#[test]
fn repair_turns_every_list_into_one_symbol() {
    let parts = [all(0..6, &[1, 4, 7, 10]), all(6..12, &[1, 4, 9])];
    assert_eq!(
        sizes(Compressor::Repair, 12, &parts),
        (json!({"rules": 4, "symbols": 12}), 116, 263)
    );
}

#[test]
fn a_virtual_node_points_at_another() {
    let parts = [all(0..12, &[6, 8, 10, 11]), all(6..12, &[0, 2, 4]), vec![(0, 3)]];
    let counts = json!({"virtualNodes": 2, "arcs": 21});
    assert_eq!(sizes(Compressor::Virtual, 12, &parts), (counts, 156, 368));
}

#[test]
fn chunks_count_children_and_repeat_rows() {
    let parts = [
        all([0], &[4, 8, 12]),
        all([4], &[1, 2, 3]),
        all([8], &[5, 6, 7]),
        all([12], &[9, 10, 11]),
        all([1, 2, 3, 5, 6, 7, 9, 10, 11], &[0, 4, 8, 12]),
    ];
    let counts = json!({"treeArcs": 12, "repeatedRows": 8});
    assert_eq!(sizes(Compressor::Chunks, 13, &parts), (counts, 61, 288));
}

#[test]
fn patterns_find_a_rectangle_a_diagonal_and_an_l() {
    let diagonal = (6..12).map(|node| (node, node - 6)).collect();
    let parts = [all(0..6, &[8, 10, 12, 14]), diagonal, all([12], &[1, 2, 3]), all(13..16, &[1])];
    assert_eq!(sizes(Compressor::Patterns, 16, &parts), (json!({"shapes": 3}), 90, 270));
}

#[test]
fn a_summary_corrects_both_ways() {
    let mut edges = all((0..12).step_by(2), &[1, 3, 5, 7, 9, 11]);
    edges[0] = (2, 4);
    let back = edges.iter().map(|&(from, to)| (to, from)).collect();
    let counts = json!({"supernodes": 2, "superedges": 2, "corrections": 4});
    assert_eq!(sizes(Compressor::Summary, 12, &[edges, back]), (counts, 164, 384));
}

#[test]
fn markers_store_one_row_raw() {
    let parts = [(0..16).map(|node| (node, (node + 5) % 16)).collect(), vec![(0, 9)]];
    assert_eq!(sizes(Compressor::Markers, 16, &parts), (json!({"rawPieces": 1}), 107, 185));
}

#[test]
fn the_directory_has_every_sixteenth_start_but_the_first() {
    let directory = |nodes| {
        let (_, empty) = encode(&Adjacency::from_arcs(nodes, [].into_iter()), Compressor::Baseline);
        (empty.size_in_bits() - nodes as u64, empty.directory_bits())
    };
    assert_eq!([16, 17, 33].map(directory), [(0, 0), (5, 5), (12, 12)]);
}
