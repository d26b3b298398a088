use graphfold::{
    graph::Numbering,
    k2tree::{Area, K2Tree, QueryEvent, Settings},
    trace::{Recorder, Silent},
};
use proptest::prelude::*;

use crate::{
    k2_build::settings,
    support::{Matrix, matrices, orders, rectangle, seeded},
};

fn tree_of(matrix: &Matrix, settings: Settings) -> K2Tree {
    K2Tree::by_sorting(&matrix.lists(), settings, &mut Silent).unwrap()
}

/// Some reach past the graph, and some lie wholly outside.
pub fn areas() -> impl Strategy<Value = Area> {
    let span = || (prop_oneof![0..8_u32, 0..75_u32], prop_oneof![0..4_u32, 0..75_u32]);
    (span(), span()).prop_map(|((top, height), (left, width))| Area {
        top,
        bottom: top + height,
        left,
        right: left + width,
    })
}

pub fn inside(cells: &[(u32, u32)], area: Area) -> Vec<(u32, u32)> {
    let holds = |&(row, column): &_| {
        (area.top..=area.bottom).contains(&row) && (area.left..=area.right).contains(&column)
    };
    cells.iter().copied().filter(holds).collect()
}

#[test]
fn any_link_stops_at_a_block_inside_the_range() {
    let tree = tree_of(&Matrix::new(8, [(5, 6)]), Settings::default());
    let mut recorder = Recorder::with_budget(100);
    assert!(tree.any_link(Area { top: 4, bottom: 7, left: 4, right: 7 }, &mut recorder));
    let events = recorder.finish().events;
    assert!(matches!(
        events[..],
        [QueryEvent::Read { .. }, QueryEvent::Inside { .. }, QueryEvent::Done { .. }]
    ));
}

#[test]
fn past_the_budget_steps_are_coarse_and_the_answer_exact() {
    let matrix = Matrix::new(64, rectangle(0..64, 0..64));
    let mut recorder = Recorder::with_budget(10);
    let all = Area { top: 0, bottom: 63, left: 0, right: 63 };
    assert_eq!(tree_of(&matrix, Settings::default()).range(all, &mut recorder).len(), 64 * 64);
    let trace = recorder.finish();
    assert!(trace.dropped > 4000);
    let found = trace.events[10..].iter().map(|event| match event {
        QueryEvent::Searched { cost, .. } | QueryEvent::Done { cost } => cost.found,
        other => panic!("{other:?} is past the budget"),
    });
    assert!(found.eq((1..=16).chain([16]).map(|blocks| blocks * 16 * 16)));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn queries_match_the_matrix(
        matrix in matrices(),
        settings in settings(),
        order in orders(),
        areas in prop::collection::vec(areas(), 20),
    ) {
        let lists = matrix.lists();
        let numbering = Numbering::new(order, &lists);
        let tree = K2Tree::by_sorting(&numbering.renumber(&lists), settings, &mut Silent).unwrap();
        let place = |node: u32| numbering.places()[node as usize];
        let mut cells: Vec<_> = matrix.cells.iter().map(|&(from, to)| (place(from), place(to))).collect();
        cells.sort_unstable();

        for p in 0..matrix.nodes + 2 {
            let row: Vec<_> = cells.iter().filter(|cell| cell.0 == p).map(|cell| cell.1).collect();
            let column: Vec<_> = cells.iter().filter(|cell| cell.1 == p).map(|cell| cell.0).collect();
            for q in 0..matrix.nodes + 2 {
                prop_assert_eq!(tree.link(p, q, &mut Silent), row.contains(&q));
            }
            prop_assert_eq!(tree.successors(p, &mut Silent), row);
            prop_assert_eq!(tree.predecessors(p, &mut Silent), column);
        }
        for area in areas {
            let mut listed = tree.range(area, &mut Silent);
            listed.sort_unstable();
            prop_assert_eq!(tree.any_link(area, &mut Silent), !listed.is_empty());
            prop_assert_eq!(listed, inside(&cells, area));
        }
    }

    #[test]
    fn a_sweep_reports_the_steps_of_a_range_over_its_line(
        matrix in matrices(),
        settings in settings(),
        node in 0..70_u32,
    ) {
        let tree = tree_of(&matrix, settings);
        let [mut swept, mut ranged] = [(); 2].map(|()| Recorder::with_budget(usize::MAX));
        tree.successors(node, &mut swept);
        tree.predecessors(node, &mut swept);
        tree.range(Area { top: node, bottom: node, left: 0, right: u32::MAX }, &mut ranged);
        tree.range(Area { top: 0, bottom: u32::MAX, left: node, right: node }, &mut ranged);
        prop_assert_eq!(swept.finish(), ranged.finish());
    }

    #[test]
    fn reported_ranks_are_plain_counts(matrix in matrices(), settings in settings(), area in areas()) {
        let tree = tree_of(&matrix, settings);
        let t: Vec<bool> = tree.t().collect();
        let ones = |from: u64, to: u64| t[from as usize..to as usize].iter().filter(|&&bit| bit).count() as u32;
        let mut recorder = Recorder::with_budget(usize::MAX);
        let listed = tree.range(area, &mut recorder);
        let (mut reads, mut ranks) = (0, 0);
        for event in recorder.finish().events {
            match event {
                QueryEvent::Read { .. } => reads += 1,
                QueryEvent::Descend { position, rank, children, .. } => {
                    ranks += 1;
                    prop_assert_eq!(rank.from, position - position % u64::from(settings.rank_step));
                    prop_assert_eq!((rank.stored, rank.counted), (ones(0, rank.from), ones(rank.from, position + 1)));
                    prop_assert_eq!(tree.describe(children..children + 1)[0].parent, Some(position));
                }
                QueryEvent::Done { cost } => prop_assert_eq!((cost.reads, cost.ranks, cost.found), (reads, ranks, listed.len() as u64)),
                _ => {}
            }
        }
    }

    #[test]
    fn density_counts_the_edges_in_each_square(
        matrix in matrices(),
        settings in settings(),
        window in areas(),
        resolution in 1..20_u32,
        max_depth in 1..8_usize,
    ) {
        let cells: Vec<_> = matrix.cells.iter().copied().collect();
        let density = tree_of(&matrix, settings).density(window, resolution, max_depth);
        prop_assert_eq!(density.is_some(), window.top.max(window.left) < matrix.nodes);
        if let Some(density) = density {
            prop_assert_eq!(inside(&inside(&cells, density.area), window), inside(&cells, window));
            let mut counts = vec![0; density.counts.len()];
            for (row, column) in inside(&cells, density.area) {
                let (i, j) = ((row - density.area.top) / density.square, (column - density.area.left) / density.square);
                counts[i as usize * density.columns + j as usize] += 1;
            }
            prop_assert_eq!(density.counts, counts);
        }
    }
}
