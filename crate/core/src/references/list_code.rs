//! The list code: a record without a reference. Other compressors write their lists in it.

use super::{
    codes::{Code, after_signed_gap},
    layout::{Layout, Reach, ZETA_K},
    record::Record,
    stream::{Reader, Stream},
    unpack::{Head, Unpacker},
};
use crate::graph::Node;

const LAYOUT: Layout = Layout { reach: Reach::Nowhere, min_interval: 4 };

#[derive(Debug)]
pub(crate) struct ListWriter(Record);

impl Default for ListWriter {
    fn default() -> Self {
        Self(Record::new(LAYOUT))
    }
}

impl ListWriter {
    /// The list must rise. Its first gap is taken from `base`.
    pub fn write(&mut self, stream: &mut Stream, base: Node, list: &[Node]) {
        self.0.fill_with(base, list).write(stream);
    }
}

/// Reads only what a [`ListWriter`] wrote.
#[derive(Clone, Debug)]
pub(crate) struct ListReader(Unpacker);

impl Default for ListReader {
    fn default() -> Self {
        Self(Unpacker::new(LAYOUT, ZETA_K, Node::MAX as usize))
    }
}

impl ListReader {
    pub fn read(&mut self, reader: &mut Reader, base: Node, list: &mut Vec<Node>) {
        let head = Head { node: base, degree: reader.read(Code::Gamma) as usize, reference: None };
        self.0.body(reader, head, &[], list).expect("the list was written by a ListWriter");
    }

    /// Passes over a list, and gives its first entry.
    #[inline(always)]
    pub fn skip(reader: &mut Reader, base: Node) -> Option<Node> {
        let mut missing = reader.read(Code::Gamma);
        if missing == 0 {
            return None;
        }
        let mut first = u64::MAX;
        for index in 0..reader.read(Code::Gamma) {
            let gap = reader.read(Code::Gamma);
            first = if index == 0 { after_signed_gap(base, gap) } else { first };
            missing -= reader.read(Code::Gamma) + u64::from(LAYOUT.min_interval);
        }
        if missing > 0 {
            first = first.min(after_signed_gap(base, reader.read(Code::Zeta(ZETA_K))));
            (1..missing).for_each(|_| _ = reader.read(Code::Zeta(ZETA_K)));
        }
        Some(first as Node)
    }
}
