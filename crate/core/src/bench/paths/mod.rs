//! The searches over density, answer, decomposition and limit; and who wins each query.

mod finding;
mod questions;
mod wins;

use super::{
    Axis, Fallible,
    compare::Timing,
    lab::{ChartId, Lab, QUERY_TIME},
};
use crate::{
    graph::{Adjacency, Walks},
    paths::{Collection, Decomposition, PathIndex, Search},
    trace::Silent,
    wording::grouped,
};
use finding::{Times, finding};
use questions::{Field, Indexed};
use wins::{Subject, Wins, random_pairs};

const DEGREES: [u32; 3] = [2, 10, 20];
/// The density at which limits are tried.
const USUAL_DEGREE: u32 = 10;
const DECOMPOSITIONS: [(Decomposition, u32, &str); 3] = [
    (Decomposition::Random, 1, "Random, seed 1"),
    (Decomposition::Random, 2, "Random, seed 2"),
    (Decomposition::Long, 1, "Few long paths"),
];
/// Each answer with its name, how its questions are made, and its limits.
const ANSWERS: [(bool, &str, &str, [u32; 3]); 2] = [
    (true, "“Yes”", "The target is a random node that the source reaches.", [100, 300, 1000]),
    (false, "“No”", "No edge enters the target, as bidirectional sees at once.", [3, 6, 10]),
];

pub(super) fn run(lab: &mut Lab) -> Fallible {
    let sizes: &[u32] = lab.size.pick(&[100], &[10_000], &[10_000, 100_000]);
    let compared: &[u32] = lab.size.pick(&[USUAL_DEGREE], &[USUAL_DEGREE], &DEGREES);
    let collections = DEGREES.len() + compared.len() * (DECOMPOSITIONS.len() - 1);
    lab.plan(sizes.len() * (ANSWERS.len() * (collections + 1) + DEGREES.len() * Wins::STAGES));
    lab.published(
        "Boula (2007), whose adjacency lists were ordered maps",
        &[
            ("Fastest “yes” on dense graphs", "segments"),
            ("Fastest “no”", "nodes"),
            ("Fastest under a limit", "adjacency lists"),
        ],
    );
    let wins = Wins::new(
        lab,
        "Rows are nodes × edges per node. Pairs are random; where too few have no path, targets \
         that no edge enters are added.",
    );
    sizes.iter().try_for_each(|&nodes| run_on(lab, nodes, compared, &wins))
}

/// Who wins each query on a given graph: along its `walks`, or else on a random decomposition.
pub(super) fn run_given(lab: &mut Lab, lists: &Adjacency, walks: Option<&Walks>) -> Fallible {
    if lists.node_count() < 2 {
        return Err("this suite needs a graph with at least two nodes".into());
    }
    lab.plan(Wins::STAGES);
    let (paths, row) = match walks {
        Some(walks) => {
            (Collection::from_walks(walks, lists.node_count(), &mut Silent), "Its own paths")
        }
        None => (
            Collection::decompose(lists, Decomposition::Random, 1, &mut Silent),
            "Walked at random",
        ),
    };
    let index = &PathIndex::new(paths, &mut Silent);
    let wins = Wins::new(lab, "The pairs are random.").with_means(lab);
    let pairs = random_pairs(lab, lists);
    let summary = wins.measure(lab, row, Subject { lists, index }, &pairs);
    lab.finding(format!("Each query is raced against adjacency arrays. {summary}"));
    Ok(())
}

/// Decompositions are `compared` at these densities; the others use only the first.
fn run_on(lab: &mut Lab, nodes: u32, compared: &[u32], wins: &Wins) -> Fallible {
    let size = format!("{} nodes", grouped(nodes as usize));
    let by_density = ANSWERS.map(|(_, answer, about, _)| {
        lab.rows(&format!("{answer} by density, {size}"), about, "Search", QUERY_TIME)
    });
    for degree in DEGREES {
        let density = format!("{degree} edges per node");
        let by_decomposition = compared.contains(&degree).then(|| {
            ANSWERS.map(|(_, answer, ..)| {
                let title = format!("{answer} by decomposition, {size}, {density}");
                lab.rows(&title, "One graph, walked into paths three ways.", "Search", QUERY_TIME)
            })
        });
        let field = Field::new(nodes, degree, lab.size.pick(8, 40, 100))?;
        let tried = if by_decomposition.is_some() { DECOMPOSITIONS.len() } else { 1 };
        for (at, &(decomposition, seed, walked)) in DECOMPOSITIONS[..tried].iter().enumerate() {
            let indexed = field.indexed(decomposition, seed);
            let mut times = [Times::new(), Times::new()];
            for (side, (is_yes, answer, ..)) in ANSWERS.into_iter().enumerate() {
                lab.begin(format!("{answer}, {size}, {density}; {}", walked.to_lowercase()));
                let mut charts = Vec::new();
                charts.extend((at == 0).then_some((by_density[side], density.as_str())));
                charts.extend(by_decomposition.map(|charts| (charts[side], walked)));
                times[side] = every_search(lab, &field, &indexed, is_yes, &charts);
            }
            if at > 0 {
                continue;
            }
            let mut pairs = random_pairs(lab, &field.lists);
            let lacking = field.no.len().saturating_sub(pairs[1].len());
            pairs[1].extend(&field.no[..lacking]);
            let subject = Subject { lists: &field.lists, index: &indexed.index };
            let row = format!("{} × {degree}", grouped(nodes as usize));
            let summary = wins.measure(lab, &row, subject, &pairs);
            if degree == USUAL_DEGREE {
                if let Some(text) = finding(&format!("{size} and {density}"), &times) {
                    lab.finding(format!("{text} {summary}"));
                }
                with_limits(lab, &field, &indexed, &size);
            }
        }
    }
    Ok(())
}

/// Each result goes into each of `charts`, under the series named beside it.
fn every_search(
    lab: &mut Lab,
    field: &Field,
    indexed: &Indexed,
    is_yes: bool,
    charts: &[(ChartId, &str)],
) -> Times {
    let time = |&search: &Search| {
        let figure = field.time(lab.timer, indexed, search, is_yes, None);
        for &(chart, series) in charts {
            lab.in_row(chart, series, &search.to_string(), figure.clone());
        }
        Some((search, Timing::of(&figure)?))
    };
    Search::ALL.iter().filter_map(time).collect()
}

fn with_limits(lab: &mut Lab, field: &Field, indexed: &Indexed, size: &str) {
    for (is_yes, answer, _, limits) in ANSWERS {
        let title = format!("{answer} with a limit, {size}");
        let about = format!("{USUAL_DEGREE} edges per node; the searches that take a limit.");
        let chart = lab.lines(&title, &about, Axis::log("Most nodes in the answer"), QUERY_TIME);
        lab.begin(title);
        for limit in limits {
            for &search in Search::ALL.iter().filter(|search| search.takes_limit()) {
                let figure = field.time(lab.timer, indexed, search, is_yes, Some(limit));
                lab.on_line(chart, &search.to_string(), limit, figure);
            }
        }
    }
}
