//! What the standings come to: which representation to use, and the best one for each goal.

#[cfg(test)]
mod tests;
mod wording;

use crate::bench::{Award, GraphVerdict, compare::Timing, event::Saveable};
use wording::Words;

/// The family that is stored without compression, and two of its members.
pub(super) const PLAIN: &str = "Plain";
pub(super) const ARRAYS: &str = "Adjacency arrays";
pub(super) const PACKED: &str = "Packed arrays";

/// Among those up to this many times the smallest, the fastest is recommended.
const NEARLY_AS_SMALL: f64 = 1.15;
/// Leaving plain arrays is worth it if they are this many times as large, and a megabyte larger.
const LEAST_GAIN: f64 = 1.5;
const LEAST_SAVED_BITS: f64 = 8e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Query {
    Link,
    Successors,
    Predecessors,
}

impl Query {
    pub const ALL: [Self; 3] = [Self::Link, Self::Successors, Self::Predecessors];
}

/// How a representation finds predecessors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Backward {
    /// It reads every list.
    Scan,
    /// It keeps a reversed copy, which its size counts.
    Transpose,
    /// The same bits serve both ways.
    Own,
}

impl Backward {
    /// A transpose makes no difference to the other queries.
    pub fn is_charted_for(self, query: Query) -> bool {
        self != Self::Transpose || query == Query::Predecessors
    }
}

/// The graph that was measured.
#[derive(Clone, Copy, Debug)]
pub(super) struct Subject {
    pub nodes: usize,
    pub edges: usize,
    pub is_symmetric: bool,
    /// The run was too short for its times to mean much.
    pub is_rough: bool,
}

impl Subject {
    pub fn per_edge(self, bits: f64) -> f64 {
        bits / self.edges.max(1) as f64
    }

    /// What it costs to remember a renumbering: ⌈log₂ n⌉ bits a node.
    fn permutation_bits(self) -> f64 {
        self.nodes as f64 * f64::from(self.nodes.next_power_of_two().ilog2())
    }

    pub fn permutation_per_edge(self) -> f64 {
        self.per_edge(self.permutation_bits())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Standing {
    pub family: &'static str,
    pub name: String,
    pub bits: f64,
    /// In the order of [`Query::ALL`].
    pub times: [Timing; 3],
    pub backward: Backward,
    pub renumbers: bool,
    /// How to build it again, if a saved structure can hold it.
    pub save: Option<Saveable>,
}

impl Standing {
    pub fn time(&self, query: Query) -> Timing {
        self.times[query as usize]
    }

    /// As large as it is for a user who keeps the old node numbers.
    fn with_old_numbers(&self, subject: Subject) -> Self {
        let more = if self.renumbers { subject.permutation_bits() } else { 0.0 };
        Self { bits: self.bits + more, ..self.clone() }
    }
}

/// A goal's winner, and the plain arrays that it is held against.
#[derive(Clone, Copy)]
struct Win<'a> {
    winner: &'a Standing,
    arrays: &'a Standing,
    query: Query,
}

impl Win<'_> {
    fn goes_to_arrays(self) -> bool {
        std::ptr::eq(self.winner, self.arrays)
    }
}

#[derive(Clone, Copy)]
enum Advice {
    /// Nothing is much smaller than plain arrays.
    NoGain,
    /// Something is, but the graph is so small that few bytes are saved.
    FewBytes,
    /// A plain form is about as small as any compressed one.
    NoCompression,
    /// Smaller, and slower.
    IfMemoryIsShort,
    /// Smaller, and no slower.
    Outright,
}

impl Advice {
    fn names_a_choice(self) -> bool {
        !matches!(self, Self::NoGain | Self::FewBytes)
    }
}

/// `None` if plain arrays are not among the standings, since all is measured by them.
pub(super) fn judge(subject: Subject, standings: &[Standing]) -> Option<GraphVerdict> {
    if subject.edges == 0 {
        let advice = "This graph has no edges, so there is nothing to compress.".into();
        return Some(GraphVerdict { advice, awards: Vec::new(), notes: Vec::new(), save: None });
    }
    let without = |left_out| Vec::from_iter(standings.iter().filter(|it| it.backward != left_out));
    let (one_way, two_way) = (without(Backward::Transpose), without(Backward::Scan));
    let arrays = *one_way.iter().find(|it| it.name == ARRAYS)?;
    let mut smallest_wins = vec![smallest_win(&one_way, arrays, Query::Successors)];
    let mut fastest_wins =
        [Query::Successors, Query::Link].map(|it| fastest_win(&one_way, arrays, it)).to_vec();
    if let Some(arrays) = two_way.iter().find(|it| it.name.starts_with(ARRAYS)) {
        smallest_wins.push(smallest_win(&two_way, arrays, Query::Predecessors));
        fastest_wins.push(fastest_win(&two_way, arrays, Query::Predecessors));
    }

    // The advice is for those who keep their node numbers, so an order pays for its permutation.
    let choices = Vec::from_iter(one_way.iter().map(|it| it.with_old_numbers(subject)));
    let least = smallest(choices.iter())?;
    let small = Vec::from_iter(choices.iter().filter(|it| it.bits <= least.bits * NEARLY_AS_SMALL));
    let query = Query::Successors;
    let pick = Win { winner: fastest(&small, query)?, arrays, query };

    let smallest_saveable =
        || smallest(choices.iter().filter(|it| it.save.is_some()))?.save.clone();
    let save = pick.winner.save.clone().or_else(smallest_saveable);

    let words = Words { subject };
    let mut advice = vec![words.advice(advice_on(pick), pick, least)];
    if advice_on(pick).names_a_choice() {
        advice.extend(save.as_ref().map(|save| words.saving(pick.winner, save)));
    }
    let smallest_of_all = smallest_wins[0];
    if smallest_of_all.winner.renumbers && advice_on(smallest_of_all).names_a_choice() {
        advice.push(words.with_new_numbers(smallest_of_all.winner));
    }
    let faster = fastest_wins.iter().filter(|win| !win.goes_to_arrays());
    advice.extend(faster.map(|&win| words.for_speed_alone(win)));

    let mut awards: Vec<Award> = smallest_wins.iter().map(|&win| words.smallest(win)).collect();
    awards.extend(fastest_wins.iter().map(|&win| words.fastest(win)));
    let mut named = smallest_wins.iter().chain(&fastest_wins).chain([&pick]);
    let renumbers = named.any(|win| win.winner.renumbers);
    let packed = one_way.iter().copied().find(|it| it.name == PACKED);
    Some(GraphVerdict {
        advice: advice.join(" "),
        awards,
        notes: words.notes(arrays, packed, renumbers),
        save,
    })
}

fn advice_on(Win { winner, arrays, query }: Win) -> Advice {
    if arrays.bits < winner.bits * LEAST_GAIN {
        Advice::NoGain
    } else if arrays.bits - winner.bits < LEAST_SAVED_BITS {
        Advice::FewBytes
    } else if winner.time(query).keeps_up_with(arrays.time(query)) {
        Advice::Outright
    } else if winner.family == PLAIN {
        Advice::NoCompression
    } else {
        Advice::IfMemoryIsShort
    }
}

fn smallest_win<'a>(field: &[&'a Standing], arrays: &'a Standing, query: Query) -> Win<'a> {
    let winner = smallest(field.iter().copied().filter(|it| it.bits < arrays.bits));
    Win { winner: winner.unwrap_or(arrays), arrays, query }
}

/// Plain arrays win unless something clearly beats them.
fn fastest_win<'a>(field: &[&'a Standing], arrays: &'a Standing, query: Query) -> Win<'a> {
    let faster = field.iter().copied().filter(|it| it.time(query).beats(arrays.time(query)));
    Win { winner: fastest(&Vec::from_iter(faster), query).unwrap_or(arrays), arrays, query }
}

fn smallest<'a>(field: impl Iterator<Item = &'a Standing>) -> Option<&'a Standing> {
    field.min_by(|a, b| a.bits.total_cmp(&b.bits))
}

/// The smallest of those that no other clearly beats.
fn fastest<'a>(field: &[&'a Standing], query: Query) -> Option<&'a Standing> {
    let is_beaten =
        |it: &Standing| field.iter().any(|other| other.time(query).beats(it.time(query)));
    smallest(field.iter().copied().filter(|it| !is_beaten(it)))
}
