//! Each search, against the same rules done the slow way. The graphs fit in one group or band.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
};

use graphfold::compress::Compressor;
use proptest::prelude::*;
use serde_json::{Value, json};

use super::{counts, encode};
use crate::support::{Matrix, seeded};

/// Each list is a copy of one of three, with a few cells flipped.
fn alike(most_nodes: u32) -> impl Strategy<Value = Matrix> {
    (2..=most_nodes).prop_flat_map(|n| {
        let models = prop::collection::vec(prop::collection::btree_set(0..n, 0..n as usize), 3);
        let picks = prop::collection::vec(0..3_usize, n as usize);
        let flips = prop::collection::btree_set((0..n, 0..n), 0..2 * n as usize);
        (models, picks, flips).prop_map(move |(models, picks, flips)| {
            let row = |(from, &pick): (u32, &usize)| models[pick].iter().map(move |&to| (from, to));
            Matrix { nodes: n, cells: &(0..).zip(&picks).flat_map(row).collect() ^ &flips }
        })
    })
}

fn rows(matrix: &Matrix) -> Vec<Vec<u32>> {
    matrix.lists().lists().map(<[_]>::to_vec).collect()
}

fn tally<T: Ord>(items: impl Iterator<Item = T>) -> BTreeMap<T, usize> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    counts
}

fn repair(matrix: &Matrix) -> Value {
    let (mut rows, mut rules) = (rows(matrix), 0);
    loop {
        let pairs = tally(rows.iter().flat_map(|row| row.windows(2).map(<[_]>::to_vec)));
        let Some((pair, 3..)) = pairs.into_iter().min_by_key(|it| Reverse(it.1)) else {
            return json!({"rules": rules, "symbols": rows.concat().len()});
        };
        for row in &mut rows {
            if let Some(at) = row.windows(2).position(|it| it == pair) {
                row.splice(at..at + 2, [matrix.nodes + rules]);
            }
        }
        rules += 1;
    }
}

fn virtual_nodes(matrix: &Matrix) -> Value {
    let mut rows = rows(matrix);
    let saving = |lists: usize, length: usize| (lists * length) as i64 - (lists + length) as i64;
    for _ in 0..10 {
        let counts = tally(rows.iter().filter(|row| row.len() > 1).flatten().copied());
        let mut prefixes: BTreeMap<Vec<u32>, Vec<usize>> = BTreeMap::new();
        for (owner, row) in rows.iter().enumerate().filter(|(_, row)| row.len() > 1) {
            let mut row = Vec::from_iter(row.iter().copied().filter(|it| counts[it] > 1));
            row.sort_by_key(|it| (Reverse(counts[it]), *it));
            (1..=row.len())
                .for_each(|end| prefixes.entry(row[..end].to_vec()).or_default().push(owner));
        }
        let (mut prefixes, mut changed) = (Vec::from_iter(prefixes), BTreeSet::new());
        prefixes.sort_by_key(|(it, owners)| {
            (-saving(owners.len(), it.len()), Reverse(it.len()), owners[0])
        });
        for (prefix, mut owners) in prefixes {
            owners.retain(|owner| !changed.contains(owner));
            if saving(owners.len(), prefix.len()) >= 4 {
                let node = rows.len() as u32;
                for owner in owners {
                    rows[owner].retain(|entry| !prefix.contains(entry));
                    rows[owner].push(node);
                    changed.insert(owner);
                }
                rows.push(prefix);
            }
        }
    }
    json!({"virtualNodes": rows.len() - matrix.nodes as usize, "arcs": rows.concat().len()})
}

fn patterns(matrix: &Matrix) -> Value {
    let columns = BTreeSet::from_iter(matrix.cells.iter().map(|cell| cell.1));
    let place = |to| columns.range(..to).count() as u32;
    let mut cells = BTreeSet::from_iter(matrix.cells.iter().map(|&(from, to)| (from, place(to))));
    let mut shapes = 0;
    while let Some(&(top, left)) = cells.first() {
        let run = |down: u32, right: u32| {
            let line = (0..).map(|at| (top + down * at, left + right * at));
            Vec::from_iter(line.take_while(|cell| cells.contains(cell)))
        };
        let (row, column) = (run(0, 1), run(1, 0));
        let lowered = (0..).map(|by| Vec::from_iter(row.iter().map(|it| (it.0 + by, it.1))));
        let rectangle = lowered.take_while(|it| it.iter().all(|it| cells.contains(it))).flatten();
        let l = [&row, &column[1..]].concat();
        let kinds = [row.clone(), column, rectangle.collect(), l, run(1, 1)];
        for cell in kinds.iter().min_by_key(|it| Reverse(it.len())).unwrap() {
            cells.remove(cell);
        }
        shapes += 1;
    }
    json!({"shapes": shapes})
}

fn summary(matrix: &Matrix) -> Value {
    type Group = Vec<u32>;
    // The arcs from one supernode to another, and what a superedge there would cost.
    let pair = |from: &Group, to: &Group| {
        let cells = from.iter().flat_map(|&a| to.iter().map(move |&b| (a, b)));
        let present = tally(cells.filter(|(a, b)| a != b).map(|it| matrix.cells.contains(&it)));
        let count = |is_arc| present.get(&is_arc).copied().unwrap_or(0);
        (count(true), 1 + count(false))
    };
    let touching = |some: &[&Group], others: &[&Group]| -> usize {
        let inner = some.iter().flat_map(|a| some.iter().map(move |b| pair(a, b)));
        let outer =
            some.iter().flat_map(|a| others.iter().flat_map(move |b| [pair(a, b), pair(b, a)]));
        inner.chain(outer).map(|(arcs, superedge)| arcs.min(superedge)).sum()
    };
    let mut groups = Vec::from_iter((0..matrix.nodes).map(|node| vec![node]));
    for pass in 1..=10 {
        let start = groups.clone();
        let points = |a: &usize| start.iter().any(|b| *b != start[*a] && pair(&start[*a], b).0 > 0);
        let mut free = BTreeSet::from_iter((0..start.len()).filter(points));
        while let Some(a) = free.pop_first() {
            let costs = free.iter().map(|&b| {
                let both = [&start[a], &start[b]];
                let others = Vec::from_iter(start.iter().filter(|it| !both.contains(it)));
                let merged = [&start[a][..], &start[b]].concat();
                (touching(&[&merged], &others), touching(&both, &others), b)
            });
            let best = costs.min_by(|x, y| (x.0 * y.1).cmp(&(y.0 * x.1)));
            if let Some((.., b)) = best.filter(|it| it.0 * (pass + 1) <= it.1 * pass) {
                free.remove(&b);
                let members = std::mem::take(&mut groups[b]);
                groups[a].extend(members);
            }
        }
        groups.retain(|group| !group.is_empty());
    }
    let pairs = || groups.iter().flat_map(|a| groups.iter().map(move |b| pair(a, b)));
    let superedges = pairs().filter(|(arcs, superedge)| superedge < arcs).count();
    let loops = matrix.cells.iter().filter(|(from, to)| from == to).count();
    let corrections = pairs().map(|it| it.0.min(it.1)).sum::<usize>() - superedges + loops;
    json!({"supernodes": groups.len(), "superedges": superedges, "corrections": corrections})
}

fn found(matrix: &Matrix, method: Compressor) -> Value {
    counts(&encode(&matrix.lists(), method).1)
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn repair_names_the_pairs_that_counting_afresh_would(matrix in alike(30)) {
        prop_assert_eq!(found(&matrix, Compressor::Repair), repair(&matrix));
    }

    #[test]
    fn virtual_nodes_take_the_prefixes_that_a_whole_trie_has(matrix in alike(30)) {
        prop_assert_eq!(found(&matrix, Compressor::Virtual), virtual_nodes(&matrix));
    }

    #[test]
    fn patterns_take_the_shapes_that_a_set_of_cells_has(matrix in alike(64)) {
        prop_assert_eq!(found(&matrix, Compressor::Patterns), patterns(&matrix));
    }

    #[test]
    fn a_summary_merges_as_if_every_try_were_counted_in_full(matrix in alike(12)) {
        prop_assert_eq!(found(&matrix, Compressor::Summary), summary(&matrix));
    }
}
