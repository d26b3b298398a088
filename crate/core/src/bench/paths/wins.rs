//! Who wins each query: a mean hides how often a search is the faster, so each one is timed alone.

use rand::RngExt;

use super::questions::{is_path, reached_from};
use crate::{
    bench::{
        Axis,
        lab::{ChartId, Lab, QUERY_TIME},
        timer::{Figure, Timer},
    },
    graph::{Adjacency, Node},
    paths::{Indexes, PathIndex, Question, Search, Search::*, Searcher},
    random::seeded,
    trace::Silent,
    wording::grouped,
};

/// Each baseline, and then the path searches that challenge it.
const ORDERS: [(&str, [Search; 4]); 2] = [
    ("Breadth-first", [BfsAdjacency, BfsChildren, BfsNodes, BfsSegments]),
    ("Depth-first", [DfsAdjacency, DfsChildren, DfsNodes, DfsSegments]),
];
const ANSWERS: [&str; 2] = ["“Yes”", "“No”"];
const SHARE: Axis = Axis::linear("Queries won, %");

pub(super) type Pair = (Node, Node);
/// Those with a path, and those with none.
pub(super) type Pairs = [Vec<Pair>; 2];
/// One query's time for each search of an order.
type Times = [f64; 4];

pub(super) struct Wins {
    by_answer: [ChartId; 2],
    means: Option<ChartId>,
}

/// A graph, and a collection with the same edges.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub lists: &'a Adjacency,
    pub index: &'a PathIndex,
}

/// Random pairs of different nodes, sorted by their answer.
pub(super) fn random_pairs(lab: &Lab, lists: &Adjacency) -> Pairs {
    let (mut random, mut pairs) = (seeded(1), Pairs::default());
    let nodes = lists.node_count() as Node;
    for _ in 0..lab.size.pick(12, 30, 300) {
        let source = random.random_range(0..nodes);
        let target = (source + random.random_range(1..nodes)) % nodes;
        pairs[usize::from(!reached_from(lists, source).contains(&target))].push((source, target));
    }
    pairs
}

impl Wins {
    /// The stages that [`Self::measure`] begins.
    pub const STAGES: usize = ANSWERS.len();

    pub fn new(lab: &mut Lab, about: &str) -> Self {
        lab.published(
            "Boula (2007): queries won, breadth-first / depth-first, in %",
            &[
                ("“Yes”, 10,000 nodes, 2, 10, 20 edges per node", "57 / 28, 80 / 80, 84 / 82"),
                ("“Yes”, 100,000 nodes", "57 / 38, 85 / 83, 86 / 91"),
                ("“Yes”, the real graphs ODP and PSN", "96 / 30, 93 / 6"),
                ("“No”, 10,000 nodes", "98 / 62, 98 / 100, 100 / 100"),
                ("“No”, 100,000 nodes", "96 / 50, 100 / 100, 100 / 100"),
                ("“No”, ODP and PSN", "17 / 23, 19 / 17"),
            ],
        );
        let about = format!(
            "How often the best path search beats the same order on adjacency arrays. {about}"
        );
        let by_answer = ANSWERS
            .map(|answer| lab.rows(&format!("Who wins each {answer}"), &about, "Graph", SHARE));
        Self { by_answer, means: None }
    }

    /// Adds a chart of each search's mean time, which has room for one graph only.
    pub fn with_means(self, lab: &mut Lab) -> Self {
        let means = lab.rows("Mean times", "The same queries.", "Search", QUERY_TIME);
        Self { means: Some(means), ..self }
    }

    /// Fills the `row` of each chart, and sums it up in a sentence.
    pub fn measure(&self, lab: &mut Lab, row: &str, subject: Subject, pairs: &Pairs) -> String {
        let mut sentences = Vec::new();
        for (side, (answer, pairs)) in ANSWERS.into_iter().zip(pairs).enumerate() {
            lab.begin(format!("Who wins each {answer}, {row}"));
            let (chart, is_yes, mut summaries) = (self.by_answer[side], side == 0, Vec::new());
            for (order, searches) in ORDERS {
                if pairs.is_empty() {
                    lab.in_row(chart, order, row, Figure::skipped("no pair had this answer"));
                    continue;
                }
                let race = Race::run(lab, subject, searches, pairs, is_yes);
                let share = race.best(&race.with_path);
                summaries.push(format!("{share:.0}% {}", order.to_lowercase()));
                lab.in_row(chart, order, row, race.figure(&race.with_path));
                if is_yes {
                    let series = format!("{order}, path not written");
                    lab.in_row(chart, &series, row, race.figure(&race.without_path));
                }
                if let Some(means) = self.means {
                    for (at, search) in searches.iter().enumerate() {
                        lab.in_row(means, answer, &search.to_string(), race.mean(at));
                    }
                }
            }
            if !summaries.is_empty() {
                sentences.push(format!(
                    "Of the {answer} queries, the best path search wins {}.",
                    summaries.join(" and ")
                ));
            }
        }
        sentences.join(" ")
    }
}

/// The searches of one order, on the queries that there was time for.
struct Race {
    searches: [Search; 4],
    with_path: Vec<Times>,
    /// Empty where there is no path to write.
    without_path: Vec<Times>,
    asked: usize,
    is_right: bool,
}

impl Race {
    fn run(lab: &Lab, on: Subject, searches: [Search; 4], pairs: &[Pair], is_yes: bool) -> Self {
        let (timer, rounds) = (lab.timer, lab.size.pick(1, 1, 3));
        let (mut searcher, mut spent) = (Searcher::default(), 0.0);
        let (mut with_path, mut without_path, mut is_right) = (Vec::new(), Vec::new(), true);
        let indexes = || Indexes::new(on.index).with_adjacency(on.lists);
        for &(source, target) in pairs {
            let question = |search| Question { search, source, target, limit: None };
            let one_query = || {
                let mut find = |search| searcher.find(indexes(), question(search), &mut Silent);
                is_right &= searches.into_iter().all(|search| match find(search) {
                    Ok(Some(route)) => is_yes && is_path(on.lists, route, (source, target), None),
                    Ok(None) => !is_yes,
                    Err(_) => false,
                });
                with_path.push(least_times(timer, rounds, searches, find));
                if is_yes {
                    let reaches = |search| {
                        is_right &= searcher.reaches(indexes(), question(search)) == Ok(true);
                    };
                    without_path.push(least_times(timer, rounds, searches, reaches));
                }
            };
            spent += timer.once(one_query).1;
            if spent > timer.allowance * searches.len() as f64 {
                break;
            }
        }
        Self { searches, with_path, without_path, asked: pairs.len(), is_right }
    }

    /// Each challenger, with the percentage of queries on which it beat the baseline.
    fn shares(&self, times: &[Times]) -> impl Iterator<Item = (Search, f64)> {
        (1..self.searches.len()).map(move |at| {
            let won = times.iter().filter(|query| query[at] < query[0]).count();
            (self.searches[at], 100.0 * won as f64 / times.len() as f64)
        })
    }

    fn best(&self, times: &[Times]) -> f64 {
        self.shares(times).map(|(_, share)| share).fold(0.0, f64::max)
    }

    fn figure(&self, times: &[Times]) -> Figure {
        let all: Vec<_> =
            self.shares(times).map(|(search, share)| format!("{search} {share:.0}%")).collect();
        let queries = if times.len() == 1 {
            "1 query".into()
        } else {
            format!("{} queries", grouped(times.len()))
        };
        self.qualified(Figure::counted(self.best(times)))
            .noting(format!("{} of {queries}", all.join(", ")))
    }

    fn mean(&self, at: usize) -> Figure {
        let total: f64 = self.with_path.iter().map(|query| query[at]).sum();
        self.qualified(Figure::counted(total / self.with_path.len() as f64))
    }

    fn qualified(&self, figure: Figure) -> Figure {
        figure.after(self.with_path.len(), self.asked, "queries").checked(self.is_right)
    }
}

/// The searches take turns, and each one's best round counts, since noise only adds time.
fn least_times<T>(
    timer: Timer,
    rounds: usize,
    searches: [Search; 4],
    mut ask: impl FnMut(Search) -> T,
) -> Times {
    let mut times = [f64::INFINITY; 4];
    for _ in 0..rounds {
        for (time, search) in times.iter_mut().zip(searches) {
            *time = time.min(timer.briefly(|| ask(search)));
        }
    }
    times
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_search_is_the_one_that_wins_most_often_and_a_tie_is_no_win() {
        let with_path =
            vec![[2.0, 2.0, 1.9, 0.1], [2.0, 2.0, 1.9, 2.1], [2.0, 3.0, 1.9, 0.1], [2.0; 4]];
        let race = Race {
            searches: ORDERS[0].1,
            with_path,
            without_path: vec![],
            asked: 4,
            is_right: true,
        };
        let figure = race.figure(&race.with_path);
        assert_eq!(figure.value, Some(75.0));
        assert_eq!(figure.note, "bfs-children 0%, bfs-nodes 75%, bfs-segments 50% of 4 queries");
    }
}
