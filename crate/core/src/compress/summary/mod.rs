//! A summary: supernodes and superedges that are nearly right, and each node's corrections.

mod merging;
mod supergraph;

use super::{
    CompressorCounts, CompressorEvent, CompressorReading, CompressorStep, ListRole, Scratch,
    event::MOST_NODES_TOLD,
    records::{Records, USUAL_STEP, Writer, read_list, tell},
};
use crate::{
    graph::{Adjacency, Node},
    references::{Code, ListReader, Reader},
    trace::Tracer,
};
use merging::{PASSES, find_partners};
use supergraph::Supergraph;

/// Supernodes are named by their lowest member, the leader. Only leaders have these lists.
struct Summary {
    leaders: Vec<Node>,
    /// The leader too.
    members: Adjacency,
    superedges: Adjacency,
}

impl Summary {
    fn new(graph: &Supergraph, supernodes: &[u32]) -> Self {
        let leader = |supernode: u32| graph.leaders[supernode as usize];
        let leaders = Vec::from_iter(supernodes.iter().copied().map(leader));
        let superedges = Vec::from_iter(
            (0..graph.len())
                .flat_map(|from| graph.superedges(from).map(move |to| (leader(from), leader(to)))),
        );
        Self {
            members: Adjacency::from_arcs(leaders.len(), leaders.iter().copied().zip(0..)),
            superedges: Adjacency::from_arcs(leaders.len(), superedges.iter().copied()),
            leaders,
        }
    }

    /// Where the summary and a node's true list differ.
    #[inline(never)]
    fn correct(&self, node: Node, list: &[Node], [claimed, corrections]: &mut [Vec<Node>; 2]) {
        claimed.clear();
        for &target in self.superedges.successors(self.leaders[node as usize]) {
            claimed.extend(self.members.successors(target).iter().filter(|&&it| it != node));
        }
        claimed.sort_unstable();
        flip(claimed, list, corrections);
    }

    fn event(&self, lists: &Adjacency, pass: u32) -> CompressorEvent {
        let (mut corrections, mut spare) = (Vec::new(), Default::default());
        for (node, list) in (0..).zip(lists.lists()) {
            self.correct(node, list, &mut spare);
            corrections.extend(spare[1].iter().map(|&to| (node, to)));
        }
        CompressorEvent::Summary { pass, superedges: self.superedges.arcs().collect(), corrections }
    }
}

/// The entries that are in just one of two rising lists.
fn flip(mut one: &[Node], mut other: &[Node], result: &mut Vec<Node>) {
    result.clear();
    while let (Some(&a), Some(&b)) = (one.first(), other.first()) {
        result.extend((a != b).then_some(a.min(b)));
        (one, other) = (&one[usize::from(a <= b)..], &other[usize::from(b <= a)..]);
    }
    result.extend_from_slice(one);
    result.extend_from_slice(other);
}

pub(super) fn build(
    lists: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> (Records, CompressorCounts) {
    let mut graph = Supergraph::of_single_nodes(lists);
    let mut supernodes = Vec::from_iter(0..graph.len());
    for pass in 1..=PASSES {
        if let Some(partners) = find_partners(&graph, pass, tracer) {
            let numbers;
            (graph, numbers) = graph.merged(&partners);
            supernodes.iter_mut().for_each(|it| *it = numbers[*it as usize]);
            if lists.node_count() <= MOST_NODES_TOLD {
                tracer.step(|| Summary::new(&graph, &supernodes).event(lists, pass));
            }
        }
        progress(f64::from(pass) / f64::from(PASSES + 1));
    }

    let summary = Summary::new(&graph, &supernodes);
    let (mut writer, mut spare, mut corrections) = (Writer::new(USUAL_STEP), Default::default(), 0);
    for ((node, list), &leader) in (0..).zip(lists.lists()).zip(&summary.leaders) {
        writer.begin();
        writer.gamma(node - leader);
        if node == leader {
            writer.list(node, &summary.members.successors(node)[1..]);
            writer.list(node, summary.superedges.successors(node));
        }
        summary.correct(node, list, &mut spare);
        writer.list(node, &spare[1]);
        corrections += spare[1].len();
    }
    let (supernodes, superedges) = (graph.len() as usize, summary.superedges.arc_count());
    (writer.finish(), CompressorCounts::Summary { supernodes, superedges, corrections })
}

/// A node's record, after its first number, and its leader.
#[inline(always)]
fn open<'a>(
    records: &'a Records,
    node: Node,
    tracer: &mut impl Tracer<CompressorReading>,
) -> (Reader<'a>, Node) {
    let mut reader = records.reach(node, tracer, |reader, passed| {
        let lists = if reader.read(Code::Gamma) == 0 { 3 } else { 1 };
        (0..lists).for_each(|_| _ = ListReader::skip(reader, passed));
    });
    let start = reader;
    let leader = node - reader.read(Code::Gamma) as u32;
    tell(tracer, start, &reader, || CompressorStep::Leader { node, leader });
    (reader, leader)
}

pub(super) fn decode(
    records: &Records,
    node: Node,
    Scratch { lists, found, stack: targets, spare: [claimed, list] }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let (mut own, leader) = open(records, node, tracer);
    let mut leaders = if leader == node { own } else { open(records, leader, tracer).0 };
    let start = leaders;
    ListReader::skip(&mut leaders, leader);
    lists.read(&mut leaders, leader, targets);
    let role = ListRole::Superedges;
    tell(tracer, start, &leaders, || CompressorStep::List {
        role,
        owner: leader,
        entries: targets.clone(),
    });
    if leader == node {
        own = leaders;
    }
    claimed.clear();
    for target in targets.drain(..) {
        let (mut reader, _) = open(records, target, tracer);
        read_list(lists, &mut reader, (ListRole::Members, target), list, tracer);
        claimed.extend([target].iter().chain(&*list).filter(|&&member| member != node));
    }
    claimed.sort_unstable();
    read_list(lists, &mut own, (ListRole::Corrections, node), list, tracer);
    flip(claimed, list, found);
}
