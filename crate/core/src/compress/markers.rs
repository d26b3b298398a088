//! Markers: each row in pieces. A piece with at most one edge is 1 and that edge's place from 1,
//! or 0 for none. Any other piece is 0 and its cells.

use super::{
    CompressorCounts, CompressorEvent, CompressorReading, CompressorStep, Refusal, RowPiece,
    Scratch,
    records::{Records, USUAL_STEP, Writer, digits, directory_bits, tell, width_of},
};
use crate::{
    graph::{Adjacency, Node},
    references::{Progress, Reader, Stream},
    trace::Tracer,
};

/// 1 GiB.
pub(super) const MOST_BITS: u64 = 8 << 30;
const WIDEST_PIECE: u32 = 32;

/// How a row is cut.
#[derive(Clone, Copy)]
struct Cut {
    pieces: u32,
    width: u32,
    /// The bits of a piece with at most one edge.
    short: u32,
    /// As many empty pieces as fit in a word, from its top. Most are, so they go by the word.
    empty_word: u64,
}

impl Cut {
    fn new(node_count: u32) -> Self {
        let width = node_count.clamp(1, WIDEST_PIECE);
        let short = 1 + width_of(width.into());
        let empty_word = (0..64 / short).fold(0, |word, at| word | 1 << (63 - at * short));
        Self { pieces: node_count.div_ceil(width), width, short, empty_word }
    }

    /// The entries of each piece that has any.
    fn filled(self, list: &[Node]) -> impl Iterator<Item = &[Node]> {
        list.chunk_by(move |a, b| a / self.width == b / self.width)
    }

    fn raw_pieces(self, lists: &Adjacency) -> usize {
        lists.lists().flat_map(|list| self.filled(list)).filter(|it| it.len() > 1).count()
    }

    fn stream_bits(self, lists: &Adjacency) -> u64 {
        let (raw, pieces) = (self.raw_pieces(lists) as u64, u64::from(self.pieces));
        (lists.node_count() as u64 * pieces - raw) * u64::from(self.short)
            + raw * u64::from(1 + self.width)
    }

    fn write_empty(self, stream: &mut Stream, mut count: u32) {
        while count > 0 {
            let now = count.min(64 / self.short);
            stream.push_field(now * self.short, self.empty_word >> (64 - now * self.short));
            count -= now;
        }
    }

    fn write_filled(self, stream: &mut Stream, entries: &[Node]) {
        if let [only] = entries {
            stream.push_field(self.short, 1 << (self.short - 1) | u64::from(only % self.width + 1));
        } else {
            let cell = |entry: &Node| 1 << (self.width - 1 - entry % self.width);
            stream.push_field(1 + self.width, entries.iter().map(cell).sum());
        }
    }

    #[inline(never)]
    fn write_row(self, stream: &mut Stream, list: &[Node]) {
        let mut written = 0;
        for entries in self.filled(list) {
            self.write_empty(stream, entries[0] / self.width - written);
            self.write_filled(stream, entries);
            written = entries[0] / self.width + 1;
        }
        self.write_empty(stream, self.pieces - written);
    }

    fn piece(self, entries: &[Node]) -> RowPiece {
        let mut word = Stream::new();
        self.write_filled(&mut word, entries);
        let start = entries[0] - entries[0] % self.width;
        RowPiece { start, entries: entries.to_vec(), digits: digits(word.reader(0), word.len()) }
    }

    /// Passes over at most `most` empty pieces, and counts them.
    #[inline(always)]
    fn skip_empty(self, reader: &mut Reader, most: u32) -> u32 {
        let mut count = 0;
        loop {
            let alike = (reader.peek() ^ self.empty_word).leading_zeros() / self.short;
            let now = alike.min(most - count);
            reader.position += u64::from(now * self.short);
            count += now;
            if now < 64 / self.short {
                return count;
            }
        }
    }

    /// The cells of the next piece, with the first one highest.
    #[inline(always)]
    fn read_filled(self, reader: &mut Reader) -> u64 {
        match reader.field(1) {
            0 => reader.field(self.width),
            _ => 1 << (u64::from(self.width) - reader.field(self.short - 1)),
        }
    }
}

/// What [`build`] would take, worked out without writing it.
pub(crate) fn size_in_bits(lists: &Adjacency) -> Result<u64, Refusal> {
    let node_count = lists.node_count() as u32;
    let stream = Cut::new(node_count).stream_bits(lists);
    let bits = stream + directory_bits(node_count, USUAL_STEP, stream);
    if bits <= MOST_BITS { Ok(bits) } else { Err(Refusal::TooLarge { bits }) }
}

pub(super) fn build(
    lists: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> Result<(Records, CompressorCounts), Refusal> {
    let (cut, mut writer) = (Cut::new(lists.node_count() as u32), Writer::new(USUAL_STEP));
    writer.stream.reserve(size_in_bits(lists)?);
    let progress = &mut Progress::new(lists.node_count(), progress);
    for (node, list) in (0..).zip(lists.lists()) {
        let start = writer.stream.len();
        writer.begin();
        cut.write_row(&mut writer.stream, list);
        tracer.step(|| CompressorEvent::Pieces {
            node,
            count: cut.pieces,
            width: cut.width,
            pieces: cut.filled(list).map(|entries| cut.piece(entries)).collect(),
            bits: writer.stream.len() - start,
        });
        progress.tick();
    }
    Ok((writer.finish(), CompressorCounts::Markers { raw_pieces: cut.raw_pieces(lists) }))
}

pub(super) fn decode(
    records: &Records,
    node_count: u32,
    node: Node,
    Scratch { found, .. }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let cut = Cut::new(node_count);
    let mut reader = records.reach(node, tracer, |reader, _| {
        let mut left = cut.pieces;
        while let Some(after) = (left - cut.skip_empty(reader, left)).checked_sub(1) {
            cut.read_filled(reader);
            left = after;
        }
    });
    let mut done = 0;
    while done < cut.pieces {
        let before = reader;
        let count = cut.skip_empty(&mut reader, cut.pieces - done);
        if count > 0 {
            tell(tracer, before, &reader, || CompressorStep::EmptyPieces { count });
            done += count;
            continue;
        }
        let (cells, start, known) = (cut.read_filled(&mut reader), done * cut.width, found.len());
        let is_set = |at: &u32| cells >> (cut.width - 1 - at) & 1 == 1;
        found.extend((0..cut.width).filter(is_set).map(|at| start + at));
        tell(tracer, before, &reader, || CompressorStep::Piece {
            start,
            entries: found[known..].to_vec(),
        });
        done += 1;
    }
}
