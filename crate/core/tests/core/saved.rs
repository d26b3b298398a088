//! Saved structures: they come back whole, or are refused.

use std::collections::BTreeSet;

use graphfold::{
    formats::Format,
    graph::{Graph, Names, Numbering, Order, Successors},
    k2tree::{CompactSettings, CompactTree, K2Tree, Settings},
    references::{EntropyCoded, EntropySettings},
    saved::{Saved, Structure},
    trace::Silent,
};
use proptest::{prelude::*, sample::Index};

use crate::support::{Matrix, matrices, orders, seeded, spelled, try_read, with_new_checksum};

fn each_kind(
    Matrix { nodes, cells }: &Matrix,
    directed: bool,
    order: Order,
) -> (Graph, [Saved; 3]) {
    let graph = Graph::new(
        Names::numbered(*nodes as usize),
        &Vec::from_iter(cells.iter().copied()),
        directed,
    );
    let graph = graph.with_labels((0..*nodes).map(|node| format!("é{node}")).collect());
    let numbering = Numbering::new(order, graph.adjacency());
    let (lists, plain) = (
        numbering.renumber(graph.adjacency()),
        Settings { k: 2 + nodes % 3, ones: nodes % 2 == 0, rank_step: 64 },
    );
    let structures: [Structure; 3] = [
        K2Tree::by_sorting(&lists, plain, &mut Silent).unwrap().into(),
        CompactTree::new(&lists, CompactSettings::for_graph(&graph)).into(),
        EntropyCoded::new(&lists, EntropySettings::default(), &mut |_| {}).into(),
    ];
    let saved = structures.map(|structure| Saved::new(&graph, &numbering, structure));
    (graph, saved)
}

fn labelled_arcs(graph: &Graph) -> BTreeSet<[(&str, Option<&str>); 2]> {
    graph
        .adjacency()
        .arcs()
        .map(|(from, to)| [from, to].map(|node| (graph.names().get(node), graph.label(node))))
        .collect()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn a_file_gives_back_the_structure_and_the_graph(matrix in matrices(), directed: bool, order in orders()) {
        let (graph, all) = each_kind(&matrix, directed, order);
        for saved in all {
            let bytes = saved.to_bytes();
            prop_assert_eq!(Saved::from_bytes(&bytes), Ok(saved));
            let reading = try_read(&bytes).unwrap();
            prop_assert_eq!((reading.format, reading.graph.is_directed()), (Format::Saved, directed));
            prop_assert_eq!(labelled_arcs(&reading.graph), labelled_arcs(&graph));
        }
    }

    #[test]
    fn damage_is_refused_and_a_forged_checksum_causes_no_panic(matrix in matrices(), directed: bool, faults in prop::collection::vec((any::<Index>(), 0..8_u8), 60)) {
        for whole in each_kind(&matrix, directed, Order::File).1.map(|saved| saved.to_bytes()) {
            for (place, bit) in &faults {
                let (at, mut bytes) = (place.index(whole.len()), whole.clone());
                bytes[at] ^= 1_u8 << *bit;
                prop_assert!(Saved::from_bytes(&whole[..at]).is_err() && Saved::from_bytes(&bytes).is_err());
                let Ok(forged) = Saved::from_bytes(&with_new_checksum(bytes)) else { continue };
                let (structure, count) = (forged.structure(), forged.to_graph().node_count() as u32);
                let mut scratch = structure.scratch();
                prop_assert!((0..count).all(|node| structure.successors(node, &mut scratch).iter().all(|&to| to < count)));
            }
        }
    }
}

#[test]
fn the_files_of_version_1_open() {
    let files: [&[u8]; 3] = [
        include_bytes!("../../../../tests/fixtures/saved-v1/plain.k2"),
        include_bytes!("../../../../tests/fixtures/saved-v1/compact.k2"),
        include_bytes!("../../../../tests/fixtures/saved-v1/entropy.refs"),
    ];
    let edges = |bytes| {
        BTreeSet::from_iter(spelled(&try_read(bytes).unwrap().graph).split(' ').map(str::to_owned))
    };
    for file in files {
        assert_eq!(
            edges(file),
            edges(include_bytes!("../../../../tests/fixtures/saved-v1/edges.txt"))
        );
    }
    let mut later = files[0].to_vec();
    later[8] = 3;
    assert!(try_read(with_new_checksum(later)).unwrap_err().to_string().contains("later version"));
}
