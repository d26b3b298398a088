//! What holds for whatever answers `successors`. A new structure adds one test that calls `check`.

use std::hint::black_box;

use graphfold::{
    graph::{Adjacency, Successors},
    k2tree::{self, K2Tree},
    references::{self, Compressed, Method},
    trace::Silent,
};
use proptest::prelude::*;

use crate::{
    allocations::allocations_during,
    compress,
    support::{Matrix, matrices, seeded},
};

fn check(stored: &impl Successors, Matrix { nodes, cells }: &Matrix) {
    let scratch = &mut stored.scratch();
    for from in (0..*nodes).rev() {
        let row = Vec::from_iter(cells.range((from, 0)..(from + 1, 0)).map(|cell| cell.1));
        let mut list = stored.successors(from, scratch).to_vec();
        list.sort_unstable();
        assert_eq!(list, row);
        for to in 0..*nodes {
            assert_eq!(stored.has_arc(from, to, scratch), row.contains(&to), "{from} → {to}");
        }
        let least = u64::from(!row.is_empty());
        assert!((least..=stored.size_in_bits()).contains(&stored.bits_read(from, scratch)));
    }
    let mut list_all = || {
        for node in 0..*nodes {
            black_box(stored.successors(node, scratch));
        }
    };
    // Twice, since two buffers may take turns.
    list_all();
    list_all();
    assert_eq!(allocations_during(list_all), 0);
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_baseline_and_six_compressors(matrix in matrices()) {
        for method in compress::METHODS {
            let (lists, encoded) = compress::encode(&matrix.lists(), method);
            check(&encoded, &Matrix::new(matrix.nodes, lists.arcs()));
        }
    }

    #[test]
    fn adjacency_arrays(matrix in matrices()) {
        check(&matrix.lists(), &matrix);
    }

    #[test]
    fn k2_trees(matrix in matrices(), k in 2..6_u32, ones: bool) {
        let settings = k2tree::Settings { k, ones, ..Default::default() };
        check(&K2Tree::by_sorting(&matrix.lists(), settings, &mut Silent).unwrap(), &matrix);
    }

    #[test]
    fn compact_trees(matrix in matrices(), leaves_only: bool) {
        let mut settings = k2tree::CompactSettings::default();
        settings.leaves_only = leaves_only;
        check(&k2tree::CompactTree::new(&matrix.lists(), settings), &matrix);
    }

    #[test]
    fn grouped_offsets(matrix in matrices(), step in 1..20_u32) {
        for method in [Method::Similarity, Method::Best] {
            let lists = Compressed::new(&matrix.lists(), references::Settings::of(method));
            check(&lists.grouped(step.try_into().unwrap()), &matrix);
        }
    }

    #[test]
    fn entropy_coded_lists(matrix in matrices(), step in 1..40_u32, max_chain in prop::option::of(0..4_u32)) {
        let mut settings = references::EntropySettings::default();
        (settings.offset_step, settings.max_chain) = (step.try_into().unwrap(), max_chain);
        let lists = references::EntropyCoded::new(&matrix.lists(), settings, &mut |_| {});
        prop_assert!(lists.deepest_chain() <= max_chain.unwrap_or(u32::MAX));
        check(&lists, &matrix);
    }

    #[test]
    fn compressed_lists(matrix in matrices()) {
        for method in [Method::Window, Method::Similarity, Method::Best] {
            check(&Compressed::new(&matrix.lists(), references::Settings::of(method)), &matrix);
        }
    }
}

#[test]
fn a_query_reads_its_list_its_blocks_or_its_chain() {
    let bits = |stored: &dyn Fn(u32) -> u64| [0, 1, 9].map(stored);
    let arcs = [0, 1].into_iter().flat_map(|from| [2, 5, 7, 12].map(|to| (from, to)));
    let lists = Adjacency::from_arcs(16, arcs);
    assert_eq!(bits(&|node| lists.bits_read(node, &mut ())), [128, 128, 0]);

    // Row 0 enters the root, 2 blocks of 8, 3 of 4 and 4 of 2, and reads two bits in each.
    let tree = K2Tree::by_sorting(&lists, k2tree::Settings::default(), &mut Silent).unwrap();
    assert_eq!(bits(&|node| tree.bits_read(node, &mut tree.scratch())), [20, 20, 2]);

    let packed = Compressed::new(&lists, references::Settings::default());
    assert_eq!(packed.reference(1), Some(0));
    let ends = [packed.span(0).end, packed.span(1).end, 1];
    assert_eq!(bits(&|node| packed.bits_read(node, &mut packed.scratch())), ends);
}
