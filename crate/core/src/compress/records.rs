//! Records end to end in one stream, with a directory to some of their starts.

use super::{CompressorReading, CompressorStep, ListRole};
use crate::{
    graph::Node,
    references::{Code, ListReader, ListWriter, Reader, Stream},
    trace::Tracer,
};

/// The directory has every record whose number is a multiple of this.
pub(super) const USUAL_STEP: u32 = 16;

/// The digits of a number in binary.
pub(super) fn width_of(number: u64) -> u32 {
    u64::BITS - number.leading_zeros()
}

/// The first start is always 0, and is left out.
pub(super) fn directory_bits(records: u32, step: u32, stream_bits: u64) -> u64 {
    u64::from(records.saturating_sub(1) / step) * u64::from(width_of(stream_bits))
}

#[derive(Debug)]
pub(super) struct Writer {
    pub stream: Stream,
    lists: ListWriter,
    starts: Vec<u64>,
    step: u32,
    count: u32,
}

impl Writer {
    pub fn new(step: u32) -> Self {
        let (lists, starts) = Default::default();
        Self { stream: Stream::new(), lists, starts, step, count: 0 }
    }

    /// Starts the next record, and tells whether a reader can start there.
    pub fn begin(&mut self) -> bool {
        let is_in_directory = self.count.is_multiple_of(self.step);
        if is_in_directory && self.count > 0 {
            self.starts.push(self.stream.len());
        }
        self.count += 1;
        is_in_directory
    }

    #[inline]
    pub fn gamma(&mut self, value: impl Into<u64>) {
        self.stream.push(Code::Gamma, value.into());
    }

    pub fn list(&mut self, base: Node, list: &[Node]) {
        self.lists.write(&mut self.stream, base, list);
    }

    pub fn finish(self) -> Records {
        let Self { stream, starts, step, .. } = self;
        let mut directory = Stream::new();
        starts.iter().for_each(|&start| directory.push_field(width_of(stream.len()), start));
        Records { stream, directory, step, table: Stream::new() }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Records {
    pub stream: Stream,
    /// What all records share, if anything.
    pub table: Stream,
    directory: Stream,
    step: u32,
}

impl Records {
    pub fn directory_bits(&self) -> u64 {
        self.directory.len()
    }

    pub fn size_in_bits(&self) -> u64 {
        self.stream.len() + self.table.len() + self.directory.len()
    }

    /// The start of the directory's last record at or before this one, and that record.
    #[inline(always)]
    pub fn look_up(&self, record: u32) -> (Reader<'_>, u32) {
        let (entry, width) = (record / self.step, width_of(self.stream.len()));
        let start = entry.checked_sub(1).map_or(0, |earlier| {
            self.directory.reader(u64::from(earlier) * u64::from(width)).field(width)
        });
        (self.stream.reader(start), entry * self.step)
    }

    /// The start of a record. `skip` passes over one that lies on the way.
    #[inline(always)]
    pub fn reach(
        &self,
        record: u32,
        tracer: &mut impl Tracer<CompressorReading>,
        mut skip: impl FnMut(&mut Reader, u32),
    ) -> Reader<'_> {
        let (mut reader, first) = self.look_up(record);
        let start = reader;
        (first..record).for_each(|passed| skip(&mut reader, passed));
        tell(tracer, start, &reader, || CompressorStep::Reach { record, first });
        reader
    }
}

/// Reports a step that read from `start` to `end`.
#[inline(always)]
pub(super) fn tell(
    tracer: &mut impl Tracer<CompressorReading>,
    start: Reader,
    end: &Reader,
    step: impl FnOnce() -> CompressorStep,
) {
    tracer.step(|| {
        let bits = end.position - start.position;
        CompressorReading { bits, digits: digits(start, bits), step: step() }
    });
}

/// At most 64.
pub(super) fn digits(start: Reader, count: u64) -> String {
    let mut digits = format!("{:064b}", start.peek());
    digits.truncate(count.min(64) as usize);
    digits
}

/// Reads a list whose base is its owner, and reports it.
#[inline(always)]
pub(super) fn read_list(
    lists: &mut ListReader,
    reader: &mut Reader,
    (role, owner): (ListRole, Node),
    list: &mut Vec<Node>,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let start = *reader;
    lists.read(reader, owner, list);
    tell(tracer, start, reader, || CompressorStep::List { role, owner, entries: list.clone() });
}
