//! A graph's statistics, against their definitions on a matrix.

use std::collections::{BTreeMap, BTreeSet};

use graphfold::{
    graph::{Graph, Names, Node},
    statistics::GraphStatistics,
};
use proptest::prelude::*;

use crate::support::{Matrix, matrices, seeded};

fn measured(
    nodes: Node,
    edges: impl IntoIterator<Item = (Node, Node)>,
    directed: bool,
) -> GraphStatistics {
    let graph = Graph::new(Names::numbered(nodes as usize), &Vec::from_iter(edges), directed);
    let mut shares = Vec::new();
    let figures = GraphStatistics::of(&graph, &mut |share| shares.push(share));
    assert!(shares.is_sorted() && shares.iter().all(|share| (0.0..=1.0).contains(share)));
    figures
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len().max(1) as f64
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_figure_is_as_defined(Matrix { nodes, cells } in matrices(), directed: bool) {
        let figures = measured(nodes, cells.iter().copied(), directed);
        let is_joined = |a: Node, b: Node| a != b && (cells.contains(&(a, b)) || cells.contains(&(b, a)));
        let pairs = |among: &[Node]| -> Vec<_> {
            among.iter().flat_map(|&a| among.iter().map(move |&b| (a, b))).filter(|(a, b)| a != b).collect()
        };
        let all = Vec::from_iter(0..nodes);

        let exists = |&(a, b): &_| f64::from(u8::from(if directed { cells.contains(&(a, b)) } else { is_joined(a, b) }));
        prop_assert!((figures.density - mean(&Vec::from_iter(pairs(&all).iter().map(exists)))).abs() < 1e-12);

        let edges: BTreeSet<_> = cells.iter().map(|&(a, b)| if directed { [a, b] } else { [a.min(b), a.max(b)] }).collect();
        let degrees: Vec<_> = (0..nodes).map(|node| edges.iter().flatten().filter(|&&end| end == node).count() as u32).collect();
        let counts: BTreeMap<_, _> = degrees.iter().map(|&degree| (degree, degrees.iter().filter(|&&it| it == degree).count() as u32)).collect();
        prop_assert_eq!(&figures.degrees, &Vec::from_iter(counts));
        prop_assert_eq!((Some(&figures.min_degree), Some(&figures.max_degree)), (degrees.iter().min(), degrees.iter().max()));
        prop_assert_eq!(figures.mean_degree, f64::from(degrees.iter().sum::<u32>()) / f64::from(nodes));

        let mut component = all.clone();
        for &(a, b) in &cells {
            let (old, new) = (component[a as usize], component[b as usize]);
            component.iter_mut().filter(|it| **it == old).for_each(|it| *it = new);
        }
        prop_assert_eq!(figures.components, BTreeSet::from_iter(component).len());

        let around = |node| pairs(&Vec::from_iter((0..nodes).filter(|&other| is_joined(node, other))));
        let closed = |pairs: Vec<_>| pairs.iter().filter(|&&(a, b)| is_joined(a, b)).count() as f64 / pairs.len() as f64;
        let shares: Vec<_> = (0..nodes).map(around).filter(|pairs| !pairs.is_empty()).map(closed).collect();
        prop_assert!((figures.clustering - mean(&shares)).abs() < 1e-12);
        prop_assert!(figures.communities >= figures.components && (0.0..1.0).contains(&figures.modularity));
    }
}

#[test]
fn louvain_finds_each_clique_of_a_ring() {
    let inside = (0..40).flat_map(|a| (0..a).map(move |b| (a, b))).filter(|(a, b)| a / 5 == b / 5);
    let between = (0..8).map(|clique| (5 * clique, (5 * clique + 6) % 40));
    let figures = measured(40, inside.chain(between), false);
    assert_eq!(figures.communities, 8);
    assert!((figures.modularity - (10.0 / 11.0 - 1.0 / 8.0)).abs() < 1e-12);
}

#[test]
fn a_hub_with_billions_of_pairs_of_neighbours_is_measured() {
    const LEAVES: Node = 100_000;
    let blades = (0..LEAVES / 2).map(|blade| (2 * blade + 1, 2 * blade + 2));
    let figures = measured(LEAVES + 1, (1..=LEAVES).map(|leaf| (0, leaf)).chain(blades), false);
    let expected = (f64::from(LEAVES) + 1.0 / f64::from(LEAVES - 1)) / f64::from(LEAVES + 1);
    assert!((figures.clustering - expected).abs() < 1e-12);
}
