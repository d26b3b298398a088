//! Turns one list into its record.

use super::{
    codes::{Code, signed_gap},
    layout::{BitCount, Layout, Reach, RecordPart as Part, Sink, ZETA_K},
};
use crate::graph::{Adjacency, Node};

/// One list, taken apart. It is refilled for each list so that nothing is allocated.
#[derive(Debug)]
pub(super) struct Record {
    layout: Layout,
    node: Node,
    degree: usize,
    reference: Option<Node>,
    /// Runs of the reference's list, copied and skipped in turn. The last run is left out.
    pub blocks: Vec<u32>,
    /// The neighbours that are not copied.
    pub extras: Vec<Node>,
    /// Start and length.
    pub intervals: Vec<(Node, u32)>,
    pub residuals: Vec<Node>,
}

impl Record {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            node: 0,
            degree: 0,
            reference: None,
            blocks: Vec::new(),
            extras: Vec::new(),
            intervals: Vec::new(),
            residuals: Vec::new(),
        }
    }

    pub fn fill(&mut self, lists: &Adjacency, node: Node, reference: Option<Node>) -> &Self {
        self.copy(lists, node, reference);
        self.find_intervals()
    }

    /// Any sorted list, without a reference. Its first gap is taken from `base`.
    pub fn fill_with(&mut self, base: Node, list: &[Node]) -> &Self {
        (self.node, self.degree, self.reference) = (base, list.len(), None);
        self.extras.clear();
        self.extras.extend_from_slice(list);
        self.find_intervals()
    }

    /// The first half of [`Self::fill`]. Returns how many neighbours are copied.
    #[inline(always)]
    pub fn copy(&mut self, lists: &Adjacency, node: Node, reference: Option<Node>) -> usize {
        let list = lists.successors(node);
        let source = reference.map_or(&[][..], |reference| lists.successors(reference));
        (self.node, self.degree, self.reference) = (node, list.len(), reference);
        self.blocks.clear();
        self.extras.clear();
        let (mut mine, mut theirs, mut block_start, mut copying) = (0, 0, 0, true);
        while let (Some(&wanted), Some(&offered)) = (list.get(mine), source.get(theirs)) {
            if wanted < offered {
                self.extras.push(wanted);
                mine += 1;
                continue;
            }
            if copying != (wanted == offered) {
                self.blocks.push((theirs - block_start) as u32);
                (block_start, copying) = (theirs, !copying);
            }
            // The rest of a run goes by in a tighter loop.
            let offers = source[theirs..].iter();
            if copying {
                let run = offers.zip(&list[mine..]).take_while(|(a, b)| a == b).count();
                (mine, theirs) = (mine + run, theirs + run);
            } else {
                theirs += offers.take_while(|&&offered| offered < wanted).count();
            }
        }
        if copying && theirs < source.len() {
            self.blocks.push((theirs - block_start) as u32);
        }
        self.extras.extend_from_slice(&list[mine..]);
        list.len() - self.extras.len()
    }

    /// The second half of [`Self::fill`].
    #[inline(always)]
    pub fn find_intervals(&mut self) -> &Self {
        self.intervals.clear();
        self.residuals.clear();
        let shortest = match self.layout.min_interval {
            0 => usize::MAX,
            // WebGraph never makes an interval of one number.
            minimum => minimum.max(2) as usize,
        };
        // Lists are sorted and distinct, so one subtraction tells whether an interval starts here.
        let mut rest = &self.extras[..];
        while let [start, ref after @ ..] = *rest {
            if rest.get(shortest - 1).is_some_and(|last| (last - start) as usize == shortest - 1) {
                let length = rest.iter().zip(start..).take_while(|&(&a, b)| a == b).count();
                self.intervals.push((start, length as u32));
                rest = &rest[length..];
            } else {
                self.residuals.push(start);
                rest = after;
            }
        }
        self
    }

    #[inline(always)]
    pub fn bits(&self) -> u64 {
        let mut count = BitCount(0);
        self.write(&mut count);
        count.0
    }

    #[inline(always)]
    pub fn write(&self, sink: &mut impl Sink) {
        sink.put(Part::Degree, Code::Gamma, self.degree as u64);
        if self.degree == 0 {
            return;
        }
        self.write_reference(sink);
        if !self.extras.is_empty() && self.layout.min_interval > 0 {
            self.write_intervals(sink);
        }
        for gap in gaps(self.node, &self.residuals) {
            sink.put(Part::Residual, Code::Zeta(ZETA_K), gap);
        }
    }

    #[inline(always)]
    fn write_reference(&self, sink: &mut impl Sink) {
        let target = self.reference.unwrap_or(self.node);
        match self.layout.reach {
            Reach::Nowhere => {}
            Reach::Back(_) => sink.put(Part::Reference, Code::Unary, (self.node - target).into()),
            Reach::Anywhere => {
                sink.put(Part::Reference, Code::Gamma, signed_gap(self.node, target));
            }
        }
        if self.reference.is_some() {
            sink.put(Part::BlockCount, Code::Gamma, self.blocks.len() as u64);
            // Only the first block can be empty.
            for (index, &block) in self.blocks.iter().enumerate() {
                sink.put(Part::Block, Code::Gamma, u64::from(block) - u64::from(index > 0));
            }
        }
    }

    #[inline(always)]
    fn write_intervals(&self, sink: &mut impl Sink) {
        sink.put(Part::IntervalCount, Code::Gamma, self.intervals.len() as u64);
        let mut end: Option<Node> = None;
        for &(start, length) in &self.intervals {
            let gap = end.map_or(signed_gap(self.node, start), |end| u64::from(start - end - 1));
            sink.put(Part::IntervalStart, Code::Gamma, gap);
            sink.put(Part::IntervalLength, Code::Gamma, (length - self.layout.min_interval).into());
            end = Some(start + length);
        }
    }
}

/// The first neighbour's signed gap from the node, then how many numbers each one skips.
#[inline(always)]
pub(crate) fn gaps(node: Node, list: &[Node]) -> impl Iterator<Item = u64> {
    let first = list.first().map(|&first| signed_gap(node, first));
    first.into_iter().chain(list.windows(2).map(|pair| u64::from(pair[1] - pair[0] - 1)))
}
