//! The file's fields. Loading checks all of them, and the head of each record.

use super::{SimilarFile, damaged_record, refusal};
use crate::{
    formats::ReadError,
    graph::Node,
    limits::{MAX_EDGES, MAX_NODES},
    references::{forest, stream::Stream},
    saved::{Damage, MOST_ARCS, Reader, Writer},
    wording::{counted, grouped},
};

/// As in PNG, the odd bytes show a transfer that took the file for text.
const SIGNATURE: &[u8] = b"\x89GFSIM\r\n";
const VERSION: u64 = 1;

/// The bits that each record's start takes.
fn start_width(stream_bits: u64) -> u32 {
    stream_bits.max(1).ilog2() + 1
}

fn unfit(Damage: Damage) -> ReadError {
    refusal("one whose fields do not fit its length")
}

/// The next field, which must hold just so many bits, and zeros up to a whole word.
fn read_bits(input: &mut Reader, len: u64) -> Result<Stream, ReadError> {
    let bytes = input.bytes().map_err(unfit)?;
    if bytes.len() as u64 != 8 * len.div_ceil(64) {
        return Err(unfit(Damage));
    }
    let mut bits = Stream::new();
    bits.copy_from(&Stream::from_bytes(bytes), 0..len);
    Ok(bits)
}

impl SimilarFile {
    /// The file's content.
    pub fn to_bytes(&self) -> Vec<u8> {
        let (mut out, nodes) = (Writer(SIGNATURE.to_vec()), self.starts.len() as u64);
        let (directed, min_interval) = (self.directed.into(), self.min_interval.into());
        for number in [VERSION, directed, nodes, self.arcs, min_interval, self.stream.len()] {
            out.number(number);
        }
        out.names(&self.names);
        out.names(&self.labels);
        let (mut starts, width) = (Stream::new(), start_width(self.stream.len()));
        self.starts.iter().for_each(|&start| starts.push_field(width, start));
        out.bytes(&starts.to_bytes());
        out.bytes(&self.stream.to_bytes());
        out.with_checksum()
    }

    /// Whether a file starts as this kind does.
    pub(crate) fn is_signed(bytes: &[u8]) -> bool {
        bytes.starts_with(&SIGNATURE[..6])
    }

    /// Checks the file and unpacks no list. It takes memory in proportion to the file's length.
    ///
    /// # Errors
    /// If the file is cut short, its checksum is wrong, it cannot hold what it counts, it is past
    /// the [limits](crate::limits), or its references go round in a circle.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        if !Self::is_signed(bytes) {
            return Err(refusal("another kind of file"));
        }
        let mut input = Reader::checked(bytes, SIGNATURE)
            .ok_or_else(|| refusal("one that is cut short or damaged: its checksum is wrong"))?;
        if input.number(0..=u64::MAX).map_err(unfit)? != VERSION {
            return Err(refusal("one from a later version of Graphfold"));
        }
        let mut file = Self::read_fields(&mut input)?;
        file.references = file.read_references()?;
        match forest::node_on_cycle(&file.references) {
            Some(node) => Err(refusal(format!(
                "one whose references go round in a circle, through record number {node}"
            ))),
            None => Ok(file),
        }
    }

    fn read_fields(input: &mut Reader) -> Result<Self, ReadError> {
        let mut number = |most| input.number(0..=most).map_err(unfit);
        let (directed, nodes, arcs) = (number(1)? == 1, number(u64::MAX)?, number(u64::MAX)?);
        let (min_interval, bits) = (number(u32::MAX.into())? as u32, number(u64::MAX)?);
        // A record takes a bit at least.
        if nodes > bits || bits > 8 * input.0.len() as u64 {
            return Err(refusal("one that counts more nodes or bits than its length can hold"));
        }
        if nodes > MAX_NODES as u64 {
            return Err(ReadError::past_limit(MAX_NODES, "nodes"));
        }
        if arcs > if directed { MAX_EDGES as u64 } else { MOST_ARCS } {
            return Err(ReadError::past_limit(MAX_EDGES, "edges"));
        }
        if nodes == 0 {
            return Err(ReadError::new("at least one node", "none"));
        }
        let (names, labels) = (input.names().map_err(unfit)?, input.names().map_err(unfit)?);
        let width = start_width(bits);
        let (table, stream) =
            (read_bits(input, nodes * u64::from(width))?, read_bits(input, bits)?);
        if !input.0.is_empty() {
            return Err(unfit(Damage));
        }
        let is_whole = |count: usize| count == 0 || count as u64 == nodes;
        if !(is_whole(names.len()) && is_whole(labels.len()) && names.are_distinct()) {
            return Err(refusal("one without a name of its own for each node"));
        }
        let start = |node| table.reader(node * u64::from(width)).peek() >> (64 - width);
        let (starts, references) = ((0..nodes).map(start).collect(), Vec::new());
        Ok(Self { names, labels, directed, arcs, min_interval, starts, stream, references })
    }

    /// The degrees must add up, which bounds all that unpacking can allocate.
    fn read_references(&self) -> Result<Vec<Option<Node>>, ReadError> {
        let (unpacker, count, mut arcs) = (self.unpacker(), self.starts.len(), 0);
        let reference_of = |(node, &start)| {
            let mut reader = self.stream.reader(start);
            let head = unpacker.head(&mut reader, node).map_err(|_| damaged_record(node))?;
            arcs += head.degree as u64;
            let is_sound = reader.position <= self.end_of(node)
                && head.reference.is_none_or(|reference| (reference as usize) < count);
            if is_sound { Ok(head.reference) } else { Err(damaged_record(node)) }
        };
        let references = (0..).zip(&self.starts).map(reference_of).collect::<Result<_, _>>()?;
        if arcs != self.arcs {
            let (stated, found) = (counted(self.arcs as usize, "arc"), grouped(arcs as usize));
            return Err(refusal(format!("one that counts {stated} and holds {found}")));
        }
        Ok(references)
    }
}
