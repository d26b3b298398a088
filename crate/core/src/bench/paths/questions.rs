//! A random graph with questions whose answers are known.

use rand::RngExt;

use crate::{
    bench::{
        Fallible,
        queries::reversed,
        timer::{Figure, Timer},
    },
    generate::{Family, Recipe},
    graph::{Adjacency, Node},
    paths::{
        Collection, Decomposition, HIndex, HIndexTooLarge, Indexes, PathIndex, Question, Search,
        Searcher,
    },
    random::{pick, seeded},
    trace::Silent,
};

/// A dense random graph has no "no" of its own, so the edges into this many nodes are left out.
const CUT_OFF: u32 = 8;

pub(super) struct Field {
    pub lists: Adjacency,
    parents: Adjacency,
    yes: Vec<(Node, Node)>,
    pub no: Vec<(Node, Node)>,
}

pub(super) struct Indexed {
    pub index: PathIndex,
    h_index: Result<HIndex, HIndexTooLarge>,
}

impl Field {
    pub fn new(nodes: u32, degree: u32, questions: usize) -> Fallible<Self> {
        let graph = Recipe { family: Family::Uniform, nodes, degree, seed: 1 }.generate()?;
        let arcs = graph.adjacency().arcs().filter(|&(_, to)| to >= CUT_OFF);
        let lists = Adjacency::from_arcs(nodes as usize, arcs);
        let (mut random, mut yes, mut no) = (seeded(degree), Vec::new(), Vec::new());
        while yes.len() < questions {
            let source = random.random_range(CUT_OFF..nodes);
            if let [_, others @ ..] = &reached_from(&lists, source)[..]
                && !others.is_empty()
            {
                yes.push((source, pick(&mut random, others)));
                no.push((source, random.random_range(0..CUT_OFF)));
            }
        }
        // Each takes a whole search, so they differ little.
        no.truncate(questions.div_ceil(8));
        Ok(Self { parents: reversed(&lists), lists, yes, no })
    }

    pub fn indexed(&self, decomposition: Decomposition, seed: u32) -> Indexed {
        let paths = Collection::decompose(&self.lists, decomposition, seed, &mut Silent);
        let index = PathIndex::new(paths, &mut Silent);
        Indexed { h_index: HIndex::new(&index, &mut Silent), index }
    }

    /// The time for a question whose answer is `is_yes`. Every path that is found is walked.
    pub fn time(
        &self,
        timer: Timer,
        indexed: &Indexed,
        search: Search,
        is_yes: bool,
        limit: Option<u32>,
    ) -> Figure {
        if let (Search::PfsH, Err(refusal)) = (search, &indexed.h_index) {
            return Figure::skipped(refusal.to_string());
        }
        let (pairs, mut searcher) =
            (if is_yes { &self.yes } else { &self.no }, Searcher::default());
        let ask = |at: usize| {
            let (source, target) = pairs[at];
            let mut indexes = Indexes::new(&indexed.index)
                .with_adjacency(&self.lists)
                .with_parents(&self.parents);
            if let Ok(h_index) = &indexed.h_index {
                indexes = indexes.with_h_index(h_index);
            }
            searcher.find(indexes, Question { search, source, target, limit }, &mut Silent)
        };
        timer.queries(pairs.len(), ask, |at, answer| match answer {
            Ok(Some(route)) => is_yes && is_path(&self.lists, route, pairs[at], limit),
            Ok(None) => !is_yes,
            Err(_) => false,
        })
    }
}

pub(super) fn is_path(
    lists: &Adjacency,
    mut route: Vec<Node>,
    ends: (Node, Node),
    limit: Option<u32>,
) -> bool {
    let is_walk = route.first().zip(route.last()) == Some((&ends.0, &ends.1))
        && route.windows(2).all(|step| lists.successors(step[0]).contains(&step[1]));
    route.sort_unstable();
    is_walk
        && route.is_sorted_by(|a, b| a < b)
        && limit.is_none_or(|most| route.len() <= most as usize)
}

/// The source first. It shares no code with the searches that it checks.
pub(super) fn reached_from(lists: &Adjacency, source: Node) -> Vec<Node> {
    let mut is_seen = vec![false; lists.node_count()];
    is_seen[source as usize] = true;
    let (mut reached, mut head) = (vec![source], 0);
    while let Some(&node) = reached.get(head) {
        head += 1;
        let children = lists.successors(node).iter();
        reached.extend(children.filter(|&&to| !std::mem::replace(&mut is_seen[to as usize], true)));
    }
    reached
}
