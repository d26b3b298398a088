//! Menger's theorem by a plain maximum flow on a matrix, and graphs whose cuts are small.

use graphfold::{
    dynamic::{Property, Repeats},
    graph::{Action, Operation},
};
use proptest::{prelude::*, sample::Index};

use super::oracle::{Case, Edge, cases};

pub const PROPERTIES: [(Property, usize); 4] = [
    (Property::Connected, 1),
    (Property::TwoEdge, 2),
    (Property::TwoVertex, 2),
    (Property::ThreeEdge, 3),
];

/// How many disjoint paths join two nodes, up to three.
pub fn disjoint_paths(nodes: u32, edges: &[Edge], ends: Edge, property: Property) -> usize {
    let (n, [source, target]) = (nodes as usize, ends.map(|end| end as usize));
    if source == target {
        return 3;
    }
    let mut room = vec![vec![0; 2 * n]; 2 * n];
    (0..n).for_each(|node| {
        room[node][n + node] = if property == Property::TwoVertex { 1 } else { 3 }
    });
    for [a, b] in edges.iter().map(|edge| edge.map(|end| end as usize)) {
        room[n + a][b] += 1;
        room[n + b][a] += 1;
    }
    (0..3).take_while(|_| send(&mut room, n + source, target, &mut vec![false; 2 * n])).count()
}

fn send(room: &mut [Vec<u32>], from: usize, target: usize, is_seen: &mut [bool]) -> bool {
    is_seen[from] = true;
    from == target
        || (0..room.len()).any(|to| {
            let is_sent = room[from][to] > 0 && !is_seen[to] && send(room, to, target, is_seen);
            if is_sent {
                room[from][to] -= 1;
                room[to][from] += 1;
            }
            is_sent
        })
}

/// Cycles, bridges and bundles that hang on one another, with chords that come and go.
fn cacti() -> impl Strategy<Value = Case> {
    let parts = prop::collection::vec((any::<Index>(), 1..6_u32, 1..4_usize), 1..8);
    let rounds = prop::collection::vec(prop::collection::vec(any::<[Index; 2]>(), 2..6), 1..6);
    (parts, rounds).prop_map(|(parts, rounds)| {
        let (mut nodes, mut start) = (1, Vec::new());
        for (at, added, copies) in parts {
            let top = nodes - 1 - at.index(nodes.min(4) as usize) as u32;
            start.extend((nodes + 1..nodes + added).map(|node| [node - 1, node]));
            start.extend(vec![[top, nodes]; if added == 1 { copies } else { 1 }]);
            start.extend((added > 1).then_some([nodes + added - 1, top]));
            nodes += added;
        }
        let mut operations = Vec::new();
        for pairs in rounds {
            let pairs = Vec::from_iter(
                pairs.iter().map(|it| it.map(|end| end.index(nodes as usize) as u32)),
            );
            let (chords, asked) =
                (&pairs[1..], [pairs[0], pairs[1], [pairs[1][0], pairs[pairs.len() - 1][1]]]);
            for (action, all) in
                [(Action::Insert, chords), (Action::Query, &asked), (Action::Delete, chords)]
            {
                operations.extend(all.iter().map(|&ends| Operation { action, ends, line: 0 }));
            }
        }
        Case { nodes, start, operations, repeats: Repeats::Count }
    })
}

pub fn cases_and_cacti() -> impl Strategy<Value = Case> {
    prop_oneof![cases(), cacti()]
}
