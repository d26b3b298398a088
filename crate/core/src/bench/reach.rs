//! Every way to tell whether one node reaches another, on graphs that suit indexes and ones that do not.

use rand::RngExt;

use super::{
    Axis, Fallible,
    lab::{BUILD_TIME, Lab, QUERY_TIME, least, rounded},
    timer::Figure,
};
use crate::{
    generate::{Family, Recipe},
    graph::{Adjacency, Node},
    random::seeded,
    reach::{Index, Method, Scratch, Settings},
    trace::Silent,
    wording::grouped,
};

const METHODS: [(&str, Method); 7] = [
    ("bfs", Method::Bfs),
    ("bidirectional", Method::Bidirectional),
    ("supernodes", Method::Supernodes),
    ("chains", Method::Chains),
    ("topological", Method::Topological),
    ("intervals", Method::Intervals),
    ("labels", Method::Labels),
];
/// Each with its edges per node, and whether every edge is turned to point forward.
const GRAPHS: [(&str, Family, u32, bool); 3] = [
    ("Web", Family::Web, 5, false),
    ("Random", Family::Uniform, 2, false),
    ("No cycles", Family::Uniform, 5, true),
];

pub(super) fn run(lab: &mut Lab) -> Fallible {
    let (nodes, pairs) = (lab.size.pick(300, 20_000, 100_000), lab.size.pick(100, 1000, 4000));
    lab.plan(GRAPHS.len() * METHODS.len());
    let about = format!("Random pairs among {} nodes.", grouped(nodes as usize));
    let by_answer = ["Where no path exists", "Where a path exists"]
        .map(|title| lab.rows(title, &about, "Method", QUERY_TIME));
    let sizes = lab.rows(
        "Size",
        "All that a query reads, except the graph.",
        "Method",
        Axis::log("Bits per node"),
    );
    let builds =
        lab.rows("Building", "Each index contracts the cycles for itself.", "Method", BUILD_TIME);

    for (title, family, degree, is_forward) in GRAPHS {
        let graph = Recipe { family, nodes, degree, seed: 1 }.generate()?;
        let turned = |(a, b): (Node, Node)| if is_forward { (a.min(b), a.max(b)) } else { (a, b) };
        let lists = Adjacency::from_arcs(nodes as usize, graph.adjacency().arcs().map(turned));
        let (asked, mut refusals) = (pairs_by_answer(&lists, pairs)?, Vec::new());
        for (name, method) in METHODS {
            lab.begin(format!("{title}: {name}"));
            let (index, build) =
                lab.timer.work(|| Index::new(&lists, Settings::of(method), &mut Silent));
            let index = match index {
                Ok(index) => index,
                Err(refusal) => {
                    lab.in_row(sizes, title, name, Figure::skipped(refusal.to_string()));
                    continue;
                }
            };
            if method != Method::Bfs {
                lab.in_row(builds, title, name, build);
                lab.in_row(
                    sizes,
                    title,
                    name,
                    Figure::counted(index.facts().bits as f64 / f64::from(nodes)),
                );
            }
            let scratch = &mut Scratch::default();
            for (is_yes, pairs) in
                [false, true].into_iter().zip(&asked).filter(|it| !it.1.is_empty())
            {
                let ask = |at: usize| index.reaches(pairs[at], scratch, &mut Silent);
                let figure = lab.timer.queries(pairs.len(), ask, |_, answer| answer == is_yes);
                refusals.extend((!is_yes).then(|| (name, figure.sound())));
                lab.in_row(by_answer[usize::from(is_yes)], title, name, figure);
            }
        }
        if let (Some(&(_, Some(plain))), Some((name, best))) =
            (refusals.first(), least(refusals.clone()))
        {
            let gain = rounded(plain / best);
            lab.finding(format!(
                "{title}: the quickest “no” is from {name}, at {gain} times the speed of bfs."
            ));
        }
    }
    Ok(())
}

/// Those with no path, and those with one.
fn pairs_by_answer(lists: &Adjacency, count: usize) -> Fallible<[Vec<[Node; 2]>; 2]> {
    let plain = Index::new(lists, Settings::of(Method::Bfs), &mut Silent)?;
    let (mut random, mut scratch, mut pairs) = (seeded(1), Scratch::default(), [vec![], vec![]]);
    for _ in 0..count {
        let ends = [(); 2].map(|()| random.random_range(0..lists.node_count() as Node));
        pairs[usize::from(plain.reaches(ends, &mut scratch, &mut Silent))].push(ends);
    }
    Ok(pairs)
}
