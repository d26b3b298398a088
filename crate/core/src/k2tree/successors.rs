use super::{K2Tree, Line, QueryEvent, Scratch, TreeSize};
use crate::{
    graph::{Node, Successors},
    trace::{Recorder, Silent},
};

impl Successors for K2Tree {
    type Scratch = Scratch;

    fn scratch(&self) -> Scratch {
        Scratch::new()
    }

    fn successors<'a>(&'a self, node: Node, scratch: &'a mut Scratch) -> &'a [Node] {
        self.sweep_into(Line::Row(node), scratch, &mut Silent)
    }

    fn has_arc(&self, from: Node, to: Node, _: &mut Scratch) -> bool {
        self.link(from, to, &mut Silent)
    }

    /// One for each block that the row crosses below a 1.
    fn bits_read(&self, node: Node, scratch: &mut Scratch) -> u64 {
        let mut recorder = Recorder::with_budget(0);
        self.sweep_into(Line::Row(node), scratch, &mut recorder);
        match recorder.finish().events.last() {
            Some(QueryEvent::Done { cost }) => cost.reads,
            _ => unreachable!("every query ends with its cost"),
        }
    }

    fn size_in_bits(&self) -> u64 {
        let TreeSize { t, l, directory } = self.size();
        t + self.c_len() + l + directory
    }
}
