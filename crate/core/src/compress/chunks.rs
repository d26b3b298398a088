//! Breadth-first chunks. A node's children have the next free numbers, so only their count is
//! stored. Its other successors, its row, are guessed from the row above.

use super::{
    CompressorCounts, CompressorEvent, CompressorReading, CompressorStep, Refusal, Scratch,
    records::{Records, Writer, tell},
};
use crate::{
    graph::{Adjacency, Node},
    references::{Code, Progress, Reader, after_signed_gap, signed_gap},
    trace::Tracer,
};

/// Longer chunks save bits and cost time.
const CHUNK: u32 = 32;
const MISS: Code = Code::Zeta(3);

/// Guesses the entries of a row, one after another.
struct Guesser<'a> {
    node: Node,
    /// What is left of the row above.
    above: &'a [Node],
    previous: Option<Node>,
}

impl Guesser<'_> {
    #[inline(always)]
    fn guess(&self) -> Node {
        self.above.first().copied().unwrap_or(self.previous.map_or(self.node, |it| it + 1))
    }

    #[inline(always)]
    fn learn(&mut self, entry: Node) {
        self.previous = Some(entry);
        while self.above.first().is_some_and(|&first| first <= entry) {
            self.above = &self.above[1..];
        }
    }

    fn guesses(mut self, row: &[Node]) -> Vec<Node> {
        row.iter().map(|&entry| (self.guess(), self.learn(entry)).0).collect()
    }
}

pub(super) fn build(
    lists: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> Result<(Records, CompressorCounts), Refusal> {
    let progress = &mut Progress::new(lists.node_count(), progress);
    let (mut writer, mut above, mut next_free) = (Writer::new(CHUNK), &[][..], 0);
    let (mut tree_arcs, mut repeated_rows) = (0, 0);
    for (node, list) in (0..).zip(lists.lists()) {
        let start = writer.stream.len();
        if writer.begin() {
            writer.gamma(next_free - node);
            above = &[];
        }
        let is_root = node == next_free;
        next_free += u32::from(is_root);
        let (row, children) = list.split_at(list.partition_point(|&entry| entry < next_free));
        next_free += children.len() as u32;
        if children.last().is_some_and(|&last| last >= next_free) {
            return Err(Refusal::WrongOrder);
        }
        writer.gamma(children.len() as u64);
        write_row(&mut writer, node, row, above);
        tracer.step(|| {
            let guessed = if row == above { &[] } else { row };
            CompressorEvent::Row {
                node,
                is_root,
                children: children.to_vec(),
                row: row.to_vec(),
                above: above.to_vec(),
                guesses: Guesser { node, above, previous: None }.guesses(guessed),
                bits: writer.stream.len() - start,
            }
        });
        tree_arcs += children.len();
        repeated_rows += usize::from(row == above && !row.is_empty());
        above = row;
        progress.tick();
    }
    Ok((writer.finish(), CompressorCounts::Chunks { tree_arcs, repeated_rows }))
}

#[inline(never)]
fn write_row(writer: &mut Writer, node: Node, row: &[Node], above: &[Node]) {
    writer.stream.push_field(1, (row == above).into());
    if row == above {
        return;
    }
    writer.gamma(signed_gap(above.len() as u32, row.len() as u32));
    let (mut guesser, mut right) = (Guesser { node, above, previous: None }, 0_u32);
    for &entry in row {
        if entry == guesser.guess() {
            right += 1;
        } else {
            writer.gamma(std::mem::take(&mut right));
            let gap =
                guesser.previous.map_or(signed_gap(node, entry), |it| (entry - it - 1).into());
            let error = signed_gap(guesser.guess(), entry) - 1;
            writer.stream.push_field(1, (error < gap).into());
            writer.stream.push(MISS, error.min(gap));
        }
        guesser.learn(entry);
    }
    if right > 0 {
        writer.gamma(right);
    }
}

pub(super) fn decode(
    records: &Records,
    wanted: Node,
    Scratch { found: row, spare: [above, _], .. }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let (mut reader, first) = records.look_up(wanted);
    let start = reader;
    let mut next_free = first + reader.read(Code::Gamma) as u32;
    tell(tracer, start, &reader, || CompressorStep::Chunk { first, next_free });
    let mut children = 0..0;
    for node in first..=wanted {
        let start = reader;
        next_free += u32::from(node == next_free);
        children = next_free..next_free + reader.read(Code::Gamma) as u32;
        next_free = children.end;
        let is_repeat = reader.field(1) == 1;
        if !is_repeat {
            std::mem::swap(row, above);
            read_row(&mut reader, Guesser { node, above, previous: None }, row);
        }
        tell(tracer, start, &reader, || {
            let children = children.clone().collect();
            CompressorStep::Row { node, children, row: row.clone(), is_repeat }
        });
    }
    row.extend(children);
}

#[inline(always)]
fn read_row(reader: &mut Reader, mut guesser: Guesser, row: &mut Vec<Node>) {
    let length = after_signed_gap(guesser.above.len() as u32, reader.read(Code::Gamma)) as usize;
    row.clear();
    while row.len() < length {
        row.extend((0..reader.read(Code::Gamma)).map(|_| {
            let entry = guesser.guess();
            guesser.learn(entry);
            entry
        }));
        if row.len() < length {
            let entry = match (reader.field(1), reader.read(MISS), guesser.previous) {
                (1, error, _) => after_signed_gap(guesser.guess(), error + 1),
                (_, gap, Some(previous)) => u64::from(previous) + 1 + gap,
                (_, gap, None) => after_signed_gap(guesser.node, gap),
            };
            guesser.learn(entry as Node);
            row.push(entry as Node);
        }
    }
}
