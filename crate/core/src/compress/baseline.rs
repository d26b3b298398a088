//! Every list in the list code.

use super::{
    CompressorReading, ListRole, Scratch,
    records::{Records, USUAL_STEP, Writer, read_list},
};
use crate::{
    graph::{Adjacency, Node},
    references::ListReader,
    trace::Tracer,
};

pub(super) fn build(lists: &Adjacency) -> Records {
    let mut writer = Writer::new(USUAL_STEP);
    for (node, list) in (0..).zip(lists.lists()) {
        writer.begin();
        writer.list(node, list);
    }
    writer.finish()
}

pub(super) fn decode(
    records: &Records,
    node: Node,
    Scratch { lists, found, .. }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let reader = &mut records.reach(node, tracer, |reader, at| _ = ListReader::skip(reader, at));
    read_list(lists, reader, (ListRole::Successors, node), found, tracer);
}
