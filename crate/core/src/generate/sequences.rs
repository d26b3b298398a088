//! Path collections and operation sequences. `degree` is below `nodes`.

use rand::RngExt;

use super::{Edges, random_graphs::pair};
use crate::{
    graph::{Action, Node, Operation, Sequence, Walks},
    random::Random,
};

const ZIPF_SKEW: f64 = 0.6;
const MEAN_PATH_NODES: u32 = 10;

pub(super) fn zipf_paths(nodes: u32, degree: u32, random: &mut Random) -> Walks {
    let mut steps_left = (nodes * degree) as usize;
    let (mut walks, mut path) = (Walks::default(), Vec::new());
    let mut is_used = vec![false; nodes as usize];
    while steps_left > 0 {
        for _ in 0..random.random_range(2..2 * MEAN_PATH_NODES - 1) {
            let node = zipf(nodes, random);
            if !path.contains(&node) && path.len() <= steps_left {
                path.push(node);
                is_used[node as usize] = true;
            }
        }
        steps_left -= path.len() - 1;
        walks.push(path.drain(..));
    }
    (0..nodes).filter(|&node| !is_used[node as usize]).for_each(|node| walks.push([node]));
    walks
}

/// Inverts the continuous form of the distribution. `libm` rounds alike on every target.
fn zipf(nodes: u32, random: &mut Random) -> Node {
    let share = libm::pow(random.random::<f64>(), 1.0 / (1.0 - ZIPF_SKEW));
    ((share * f64::from(nodes)) as Node).min(nodes - 1)
}

/// Half are queries, and there are three insertions for each deletion.
pub(super) fn operations(nodes: u32, degree: u32, random: &mut Random) -> Vec<Operation> {
    let (mut operations, mut alive, mut inserted) = (Vec::new(), Vec::new(), 0);
    while inserted < nodes * degree {
        let (action, (one, other)) = match random.random_range(0..8_u32) {
            0..4 => (Action::Query, pair(nodes, random)),
            4 if !alive.is_empty() => (
                Action::Delete,
                alive.swap_remove(random.random_range(0..alive.len() as u32) as usize),
            ),
            _ => {
                inserted += 1;
                alive.push(pair(nodes, random));
                (Action::Insert, alive[alive.len() - 1])
            }
        };
        operations.push(Operation { action, ends: [one, other], line: 0 });
    }
    operations
}

/// Every step of the walks, or every edge that is inserted.
pub(super) fn edges_of(sequence: &Sequence) -> Edges {
    match sequence {
        Sequence::Walks(walks) => {
            walks.iter().flat_map(|walk| walk.windows(2)).map(|step| (step[0], step[1])).collect()
        }
        Sequence::Operations(operations) => operations
            .iter()
            .filter(|it| it.action == Action::Insert)
            .map(|it| it.ends.into())
            .collect(),
        Sequence::Contacts(contacts) => contacts.iter().map(|it| it.ends.into()).collect(),
        Sequence::Matrices(all) => {
            all.iter().flat_map(|it| &it.edges).map(|&it| it.into()).collect()
        }
    }
}
