//! Virtual nodes: their records follow the real ones, and each record is two lists.

mod mining;

use super::{
    CompressorCounts, CompressorEvent, CompressorReading, CompressorStep, ListRole, Scratch,
    event::MOST_NODES_TOLD,
    records::{Records, USUAL_STEP, Writer, tell},
};
use crate::{
    graph::{Adjacency, Node, Numbering},
    references::ListReader,
    trace::Tracer,
};
use mining::Lists;

/// Where first gaps are taken from. A virtual node's own number says nothing of its entries, so
/// such lists start from the last one of their kind.
#[derive(Default)]
struct Bases {
    real: Node,
    virtual_nodes: u32,
}

impl Bases {
    /// Calls `each` with the base of a record's real entries and then of its virtual ones, and
    /// takes the first entry of each list from it.
    #[inline(always)]
    fn advance(
        &mut self,
        record: u32,
        node_count: u32,
        mut each: impl FnMut(ListRole, u32) -> Option<u32>,
    ) {
        let base = if record < node_count { record } else { self.real };
        self.real = each(ListRole::Successors, base).unwrap_or(self.real);
        let base = self.virtual_nodes;
        self.virtual_nodes = each(ListRole::VirtualNodes, base).unwrap_or(base);
    }
}

pub(super) fn build(
    graph: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> (Records, CompressorCounts) {
    let (lists, node_count) = (mining::mine(graph, tracer, progress), graph.node_count() as u32);
    let numbering = by_lowest_node_reached(&lists, node_count);
    if graph.node_count() <= MOST_NODES_TOLD {
        tracer.milestone(|| CompressorEvent::Renumbered { numbers: numbering.places().to_vec() });
    }
    let (mut writer, mut bases) = (Writer::new(USUAL_STEP), Bases::default());
    let (mut renumbered, mut arcs) = (Vec::new(), 0);
    let owners = (0..node_count).chain(numbering.nodes().iter().map(|age| node_count + age));
    for (record, owner) in (0..).zip(owners) {
        let list = lists.get(owner);
        let (real, others) = list.split_at(list.partition_point(|&entry| entry < node_count));
        renumbered.clear();
        renumbered.extend(others.iter().map(|it| numbering.places()[(it - node_count) as usize]));
        renumbered.sort_unstable();
        arcs += list.len();
        if writer.begin() {
            bases = Bases::default();
        }
        bases.advance(record, node_count, |role, base| {
            let list = if role == ListRole::Successors { real } else { &renumbered };
            writer.list(base, list);
            list.first().copied()
        });
    }
    (writer.finish(), CompressorCounts::Virtual { virtual_nodes: numbering.nodes().len(), arcs })
}

/// Virtual nodes that are used together then have close numbers.
fn by_lowest_node_reached(lists: &Lists, node_count: u32) -> Numbering {
    let mut lowest = Vec::from_iter((0..lists.len()).map(|it| (it < node_count).then_some(it)));
    let mut waiting = Vec::from_iter(node_count..lists.len());
    while let Some(&node) = waiting.last() {
        let (list, before) = (lists.get(node), waiting.len());
        waiting.extend(list.iter().filter(|&&entry| lowest[entry as usize].is_none()));
        if waiting.len() == before {
            lowest[node as usize] = list.iter().filter_map(|&entry| lowest[entry as usize]).min();
            waiting.pop();
        }
    }
    let mut ages = Vec::from_iter(0..lists.len() - node_count);
    ages.sort_unstable_by_key(|&age| (lowest[(node_count + age) as usize], age));
    Numbering::from_nodes(ages)
}

pub(super) fn decode(
    records: &Records,
    node_count: u32,
    node: Node,
    Scratch { lists, found, stack, spare: [list, _] }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    stack.push(node);
    while let Some(owner) = stack.pop() {
        let mut bases = Bases::default();
        let mut reader = records.reach(owner, tracer, |reader, passed| {
            bases.advance(passed, node_count, |_, base| ListReader::skip(reader, base));
        });
        bases.advance(owner, node_count, |role, base| {
            let start = reader;
            lists.read(&mut reader, base, list);
            if role == ListRole::Successors {
                found.extend_from_slice(list);
            } else {
                list.iter_mut().for_each(|entry| *entry += node_count);
                stack.extend(list.iter().rev());
            }
            tell(tracer, start, &reader, || CompressorStep::List {
                role,
                owner,
                entries: list.clone(),
            });
            None
        });
    }
    found.sort_unstable();
}
