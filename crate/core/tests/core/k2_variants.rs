use graphfold::{
    formats::{MatrixQuery, Query, merge, read_matrix_queries},
    graph::{Adjacency, Graph, Names, Numbering, Order},
    k2tree::{BuildError, Builder, MultiTree, QueryEvent, Variant},
    saved::Saved,
    trace::{Recorder, Silent},
};
use proptest::prelude::*;

use crate::{
    k2_queries::{areas, inside},
    support::{Matrix, matrices, rectangle, seeded, spelled, try_read},
};

const VARIANTS: [Variant; 3] = [Variant::Plain, Variant::Ones, Variant::TwoBit];

fn builders() -> impl Strategy<Value = Builder> {
    let ks = prop_oneof![4 => Just(2_u32), 3 => 3..6_u32, 1 => 6..=16_u32];
    (prop::sample::select(&VARIANTS[..]), ks, prop::sample::select(vec![1, 5, 64, 256]))
        .prop_map(|(variant, k, step)| Builder::new(variant).k(k).rank_step(step))
}

/// On the same nodes. A side that needs no padding lets a whole matrix be black.
fn several() -> impl Strategy<Value = Vec<Matrix>> {
    let side = prop::option::of(prop::sample::select(vec![2, 3, 4, 8, 9, 16]));
    (prop::collection::vec(matrices(), 1..6), side).prop_map(|(all, side)| {
        let nodes = side.unwrap_or(all[0].nodes);
        let cut = |it: Matrix| it.cells.into_iter().filter(move |cell| cell.0.max(cell.1) < nodes);
        all.into_iter().map(|matrix| Matrix::new(nodes, cut(matrix))).collect()
    })
}

fn tree_of(all: &[Matrix], builder: Builder) -> MultiTree {
    let lists: Vec<_> = all.iter().map(Matrix::lists).collect();
    builder.several_by_sorting(&Vec::from_iter(&lists), &mut Silent).unwrap()
}

fn digits(bits: impl Iterator<Item = bool>) -> String {
    bits.map(|bit| if bit { '1' } else { '0' }).collect()
}

fn strings(tree: &MultiTree) -> [String; 3] {
    [digits(tree.t()), digits(tree.c()), digits(tree.l())]
}

#[test]
fn the_worked_examples() {
    let corner = Matrix::new(8, rectangle(4..8, 4..8).into_iter().chain([(0, 1)]));
    let tree = tree_of(&[corner], Builder::new(Variant::TwoBit));
    assert_eq!(strings(&tree), ["10001000", "001000", "0100"]);
    let sizes = tree.variant_sizes();
    assert_eq!((sizes.two_bit, sizes.ones, sizes.plain), (18, 16, 32));

    let two = [Matrix::new(4, [(0, 1), (0, 2), (2, 1), (3, 1)]), Matrix::new(4, [(0, 1), (3, 3)])];
    let tree = tree_of(&two, Builder::new(Variant::Plain));
    assert_eq!(strings(&tree), ["1111101001", "", "01001000010101000001"]);
}

#[test]
fn a_whole_matrix_can_be_white_or_black() {
    let all = [Matrix::new(2, rectangle(0..2, 0..2)), Matrix::new(2, []), Matrix::new(2, [(1, 0)])];
    let built = VARIANTS.map(|variant| strings(&tree_of(&all, Builder::new(variant))));
    assert_eq!(built, [["101", "", "11110010"], ["101", "", "00000010"], ["001", "10", "0010"]]);
}

#[test]
fn matrices_must_be_of_one_size() {
    let [two, three] = [2, 3].map(|nodes| Adjacency::from_arcs(nodes, [].into_iter()));
    for lists in [&[][..], &[&two, &three]] {
        let built = Builder::new(Variant::Plain).several_by_sorting(lists, &mut Silent);
        assert_eq!(built, Err(BuildError::Matrices));
    }
}

#[test]
fn nodes_are_matched_by_name() {
    let merged = |texts: [&str; 2]| {
        let [one, other] = texts.map(|text| try_read(text).unwrap().graph);
        merge(&[("one", &one), ("other", &other)]).unwrap()
    };
    let (graph, matrices) = merged(["10 -> 2", "3 -> 10"]);
    assert_eq!(Vec::from_iter(graph.names().iter()), ["2", "3", "10"]);
    assert_eq!([&matrices[0].edges[..], &matrices[1].edges], [[[2, 0]], [[1, 2]]]);

    let (graph, matrices) = merged(["10 -> 2", "graph { x -- 2 }"]);
    assert_eq!(Vec::from_iter(graph.names().iter()), ["2", "10", "x"]);
    assert_eq!(spelled(&graph), "2>x 10>2 x>2");
    assert_eq!((matrices[1].directed, matrices[1].edges.len()), (false, 1));
    assert_eq!(matrices[1].with_direction(true).edges, [[0, 2], [2, 0]]);
}

#[test]
fn a_query_names_its_matrix() {
    let read =
        |text| read_matrix_queries(text, &Names::numbered(3), 2).map_err(|it| it.to_string());
    let asked = [MatrixQuery::In(1, Query::Successors { node: 2 }), MatrixQuery::Which(0, 1)];
    assert_eq!(read("1 successors 2\nwhich 0 1").unwrap(), asked);
    for text in ["2 successors 2", "successors 2"] {
        assert!(read(text).unwrap_err().contains("a matrix’s number from 0 to 1"));
    }
}

#[test]
fn a_two_bit_file_of_version_2_opens() {
    let saved = Saved::from_bytes(include_bytes!("../../../../tests/fixtures/saved-v2/two-bit.k2"));
    let graph =
        try_read(include_bytes!("../../../../tests/fixtures/saved-v2/edges.txt")).unwrap().graph;
    assert_eq!(saved.unwrap().to_graph(), graph);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn both_ways_build_the_same_levels(all in several(), builder in builders()) {
        let lists: Vec<_> = all.iter().map(Matrix::lists).collect();
        let [mut sorted, mut cut] = [(); 2].map(|()| Recorder::with_budget(0));
        prop_assert_eq!(
            builder.several_by_sorting(&Vec::from_iter(&lists), &mut sorted),
            builder.several_by_subdivision(&Vec::from_iter(&lists), &mut cut)
        );
        prop_assert_eq!(sorted.finish().events, cut.finish().events);
    }

    #[test]
    fn queries_match_the_matrices(
        all in several(),
        builder in builders(),
        areas in prop::collection::vec(areas(), 8),
    ) {
        let tree = tree_of(&all, builder);
        for area in areas {
            let (p, q) = (area.top, area.left);
            let having = (0..).zip(&all).filter(|(_, it)| it.cells.contains(&(p, q)));
            prop_assert_eq!(tree.which(p, q, &mut Silent), Vec::from_iter(having.map(|it| it.0)));
            for (number, plain) in (0..).zip(&all) {
                let (matrix, cells) = (tree.matrix(number).unwrap(), Vec::from_iter(plain.cells.clone()));
                let row = cells.iter().filter(|cell| cell.0 == p).map(|cell| cell.1);
                let column = cells.iter().filter(|cell| cell.1 == q).map(|cell| cell.0);
                prop_assert_eq!(matrix.link(p, q, &mut Silent), plain.cells.contains(&(p, q)));
                prop_assert_eq!(matrix.successors(p, &mut Silent), Vec::from_iter(row));
                prop_assert_eq!(matrix.predecessors(q, &mut Silent), Vec::from_iter(column));

                let mut recorder = Recorder::with_budget(0);
                let mut listed = matrix.range(area, &mut recorder);
                listed.sort_unstable();
                let end = recorder.finish().events.pop();
                let is_counted = matches!(end, Some(QueryEvent::Done { cost }) if cost.found == listed.len() as u64);
                prop_assert!(is_counted);
                prop_assert_eq!(matrix.any_link(area, &mut Silent), !listed.is_empty());
                prop_assert_eq!(listed, inside(&cells, area));

                if let Some(density) = matrix.density(area, 1 + p % 9, 1 + q as usize % 7) {
                    let mut counts = vec![0; density.counts.len()];
                    for (row, column) in inside(&cells, density.area) {
                        let (i, j) = ((row - density.area.top) / density.square, (column - density.area.left) / density.square);
                        counts[i as usize * density.columns + j as usize] += 1;
                    }
                    prop_assert_eq!(density.counts, counts);
                }
            }
        }
    }

    #[test]
    fn each_variant_knows_the_sizes_of_all_three(all in several(), k in 2..5_u32) {
        let trees = VARIANTS.map(|variant| tree_of(&all, Builder::new(variant).k(k)));
        let built = trees.each_ref().map(|tree| strings(tree).concat().len() as u64);
        let black = trees[2].c().filter(|&bit| bit).count() as u64;
        for tree in &trees {
            let sizes = tree.variant_sizes();
            prop_assert_eq!([sizes.plain, sizes.ones, sizes.two_bit], built);
            prop_assert_eq!((sizes.white_leaves, sizes.black_leaves), (trees[2].c_len() - black, black));
            prop_assert_eq!(sizes.two_bit < sizes.ones, sizes.white_leaves < u64::from(k * k - 1) * black);
        }
    }

    #[test]
    fn a_bit_is_described_by_its_block(all in several(), k in 2..5_u32) {
        let tree = tree_of(&all, Builder::new(Variant::TwoBit).k(k));
        let bits = tree.describe(0..u64::MAX);
        for bit in &bits {
            let (block, cells) = (bit.block, &all[bit.matrix as usize].cells);
            let square = rectangle(block.row..block.row + block.side, block.column..block.column + block.side);
            let held = square.iter().filter(|cell| cells.contains(cell)).count();
            let is_black = block.side > 1 && held == square.len();
            prop_assert_eq!((bit.bit, bit.full), (held > 0 && !is_black, is_black));
        }
        let leaves = Vec::from_iter(bits.into_iter().filter(|bit| bit.colour.is_some()));
        prop_assert!(leaves.iter().map(|leaf| leaf.full).eq(tree.c()));
        prop_assert_eq!(tree.describe_colours(0..u64::MAX), leaves);
    }

    #[test]
    fn a_saved_tree_reads_back(matrix in matrices(), builder in builders()) {
        let graph = Graph::from_adjacency(Names::numbered(matrix.nodes as usize), matrix.lists(), true);
        let tree = builder.by_sorting(graph.adjacency(), &mut Silent).unwrap();
        let saved = Saved::new(&graph, &Numbering::new(Order::File, graph.adjacency()), tree);
        prop_assert_eq!(&Saved::from_bytes(&saved.to_bytes()).unwrap(), &saved);
        prop_assert_eq!(saved.to_graph(), graph);
    }
}
