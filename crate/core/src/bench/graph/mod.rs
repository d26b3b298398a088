//! Every representation of one graph.

mod contenders;
mod contest;
mod one_way;
mod rematch;
mod standings;
mod two_way;
mod verdict;

use super::{Fallible, Size, lab::Lab, packed::Packed, references::METHODS, timer::Figure};
use crate::{
    graph::{Adjacency, Graph, Order},
    k2tree::{self, CompactSettings, CompactTree, K2Tree},
    references::{self, Compressed, EntropyCoded, EntropySettings, Method},
    trace::Silent,
    wording::grouped,
};
use contenders::{COMPRESSORS, NotBuilt, encode, grouped_references};
pub use contenders::{Contender, ContestResult};
use contest::Contest;
use standings::Entrant;
use two_way::{Matrix, WalkedPaths};
use verdict::{ARRAYS, Backward, PACKED, PLAIN};

const BFS: (Order, &str) = (Order::Bfs, "BFS");
const BISECTION: (Order, &str) = (Order::Bisection, "bisection");
/// How many enter in [`enter_compact`].
const COMPACT: usize = 5;
const REORDERINGS: [(Order, &str); 3] = [BFS, (Order::Degree, "degree"), (Order::Random, "random")];

pub(super) fn run(lab: &mut Lab, graph: &Graph) -> Fallible {
    let trees = trees(lab.size);
    let mut contest = Contest::new(lab, graph);
    let (arrays, compressions) = arrays_and_compressions(contest.is_symmetric());
    let others = compressions.len() + COMPACT + COMPRESSORS.len();
    contest.lab.plan(2 + 2 * arrays.len() + trees.len() + others);

    enter_matrix(&mut contest, graph.node_count());
    for backward in arrays {
        contest.enter_lists(Entrant::new(PLAIN, ARRAYS, backward), Adjacency::clone);
        contest.enter_lists(Entrant::new(PLAIN, PACKED, backward), Packed::new);
    }
    for (entrant, settings) in trees {
        match contest.build(&entrant, |lists| K2Tree::by_sorting(lists, settings, &mut Silent)) {
            (Ok(tree), numbering, build) => {
                contest.enter_two_way(entrant, &tree, build, numbering.as_ref())
            }
            (Err(why), ..) => contest.skip(entrant, Figure::skipped(why.to_string()), "not built"),
        }
    }
    for (entrant, method) in compressions {
        let settings = references::Settings::of(method);
        contest.enter_lists(entrant, |lists| Compressed::new(lists, settings));
    }
    enter_compact(&mut contest, graph);
    enter_compressors(&mut contest);
    let entrant = Entrant::new("Paths", "Paths with P-Index", Backward::Own);
    let (walked, _, build) = contest.build(&entrant, WalkedPaths::new);
    contest.enter_two_way(entrant, &walked, build, None);

    contest.conclude();
    Ok(())
}

fn enter_compact(contest: &mut Contest, graph: &Graph) {
    let tree = Entrant::new("k²-tree", "k²-tree, compact", Backward::Own)
        .saved_as("compact", Default::default());
    for entrant in [tree.clone(), tree.reordered(BISECTION)] {
        let (tree, numbering, build) = contest
            .build(&entrant, |lists| CompactTree::new(lists, CompactSettings::for_graph(graph)));
        contest.enter_two_way(entrant, &tree, build, numbering.as_ref());
    }
    let settings = EntropySettings::default();
    contest.enter_lists(Contender::Refs.entrant(), |lists| grouped_references(lists, &mut |_| {}));
    let coded = Entrant::new("References", "References, entropy-coded", Backward::Scan)
        .saved_as("entropy", Default::default());
    for entrant in [coded.clone(), coded.reordered(BISECTION)] {
        contest.enter_lists(entrant, |lists| EntropyCoded::new(lists, settings, &mut |_| {}));
    }
}

fn enter_compressors(contest: &mut Contest) {
    for method in COMPRESSORS {
        let entrant = Contender::Compressor(method).entrant();
        match contest.build(&entrant, |lists| encode(lists, method, &mut |_| {})) {
            (Ok(encoded), numbering, build) => {
                contest.enter_one_way(entrant, (&encoded, None), build, numbering.as_ref());
            }
            (Err(NotBuilt { reason, bits }), ..) => {
                let bits = bits.map_or(Figure::skipped(&reason), |it| Figure::counted(it as f64));
                contest.skip(entrant, bits, &reason);
            }
        }
    }
}

fn query_count(size: Size) -> usize {
    size.pick(100, 2000, 20_000)
}

fn tree_entrant(settings @ k2tree::Settings { k, ones, .. }: k2tree::Settings) -> Entrant {
    let name = format!("k²-tree, k = {k}{}", if ones { ", ones" } else { "" });
    Entrant::new("k²-tree", &name, Backward::Own).saved_as("plain", settings)
}

fn enter_matrix(contest: &mut Contest, nodes: usize) {
    let entrant = Entrant::new(PLAIN, "Adjacency matrix", Backward::Own);
    let cells = (nodes as u64).pow(2);
    if nodes <= Matrix::MOST_NODES {
        let (matrix, _, build) = contest.build(&entrant, Matrix::new);
        contest.enter_two_way(entrant, &matrix, build, None);
    } else {
        contest.lab.begin(entrant.name.clone());
        let reason = format!("not built past {} nodes", grouped(Matrix::MOST_NODES));
        contest.skip(entrant, Figure::counted(cells as f64), &reason);
    }
}

/// Short of the full size, the other orders are tried only with the plainest tree.
fn trees(size: Size) -> Vec<(Entrant, k2tree::Settings)> {
    let mut trees = Vec::new();
    for order in [None].into_iter().chain(REORDERINGS.map(Some)) {
        for &k in size.pick(&[2, 3][..], &[2, 4, 8], &[2, 3, 4, 8]) {
            for ones in [false, true] {
                if size == Size::Full || order.is_none() || (k == 2 && !ones) {
                    let settings = k2tree::Settings { k, ones, ..Default::default() };
                    let entrant = tree_entrant(settings);
                    trees.push((order.into_iter().fold(entrant, Entrant::reordered), settings));
                }
            }
        }
    }
    trees
}

/// Lists enter alone, and with a transpose unless the graph is its own.
fn arrays_and_compressions(is_symmetric: bool) -> (Vec<Backward>, Vec<(Entrant, Method)>) {
    let entrant =
        |name, backward| Entrant::new("References", &format!("References, {name}"), backward);
    let mut arrays = vec![Backward::Scan];
    let mut compressions = METHODS.map(|(it, name)| (entrant(name, Backward::Scan), it)).to_vec();
    compressions.push((entrant("best", Backward::Scan).reordered(BFS), Method::Best));
    if !is_symmetric {
        arrays.push(Backward::Transpose);
        compressions.push((entrant("best", Backward::Transpose), Method::Best));
    }
    (arrays, compressions)
}
