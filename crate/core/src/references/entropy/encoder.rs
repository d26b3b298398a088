//! Chooses references twice: at the prices of γ, and then at those of the codes that this gave.

use super::{
    EntropyCoded, EntropySettings, WINDOW,
    decoder::Lookup,
    huffman::{self, LONGEST, TOKENS, token_of},
    record::{self, CONTEXTS, Previous},
};
use crate::{
    elias_fano::EliasFano,
    graph::{Adjacency, Node},
    references::{
        Code, Settings,
        best::{self, Search},
        forest,
        progress::Progress,
        record::Record,
        stream::Stream,
        window::Choice,
    },
};

/// Prices are in such parts of a bit.
const BIT: f64 = 16.0;

struct Pricing<'a> {
    lists: &'a Adjacency,
    record: Record,
    prices: Vec<[u16; TOKENS]>,
    /// What stood before each node under the last choice, which is the best guess for the next.
    previous: Vec<Previous>,
}

impl Pricing<'_> {
    #[inline(always)]
    fn price_of(&self, context: usize, number: u32) -> u64 {
        let (token, rest) = token_of(number);
        u64::from(self.prices[context][token]) + u64::from(rest) * BIT as u64
    }

    /// Of the record that has just been copied.
    #[inline(always)]
    fn price(&self, node: Node, distance: u32) -> u64 {
        let mut total = 0;
        record::spell(
            &self.record,
            self.lists,
            node,
            distance,
            self.previous[node as usize],
            |context, number| total += self.price_of(context, number),
        );
        total
    }
}

impl Search for Pricing<'_> {
    // V8 optimises a function only for its next call, so the work on one node is a call.
    #[inline(never)]
    fn cheapest(&mut self, node: Node, is_allowed: impl Fn(Node) -> bool) -> Choice {
        let list = self.lists.successors(node);
        list.first()?;
        self.record.copy(self.lists, node, None);
        let (alone, context) =
            (self.price(node, 0), self.previous[node as usize].distance_context());
        let (mut least, mut winner, mut last) = (alone, None, (&[][..], 0));
        for distance in (1..=WINDOW.min(node)).filter(|distance| is_allowed(node - distance)) {
            let (source, to_point) =
                (self.lists.successors(node - distance), self.price_of(context, distance));
            if to_point >= least || source.last() < list.first() || source.first() > list.last() {
                continue;
            }
            // The same list again is common, and differs only in its distance.
            if source != last.0 {
                let is_useful = self.record.copy(self.lists, node, Some(node - distance)) > 0;
                last =
                    (source, if is_useful { self.price(node, distance) - to_point } else { alone });
            }
            if last.1 + to_point < least {
                (least, winner) = (last.1 + to_point, Some(node - distance));
            }
        }
        winner.map(|winner| (winner, alone - least))
    }
}

/// Gives `put` every number of every record, after telling `start` the record's node and what stands before it.
fn spell_all<S>(
    lists: &Adjacency,
    references: &[Option<Node>],
    step: u32,
    state: &mut S,
    mut start: impl FnMut(&mut S, Node, Previous),
    put: impl Fn(&mut S, usize, u32),
) {
    let (mut record, mut previous) =
        (Record::new(Settings::default().layout()), Previous::default());
    for (node, &reference) in (0..).zip(references) {
        previous = if node % step == 0 { Previous::default() } else { previous };
        start(state, node, previous);
        record.copy(lists, node, reference);
        let distance = node - reference.unwrap_or(node);
        previous = record::spell(&record, lists, node, distance, previous, |context, number| {
            put(state, context, number)
        });
    }
}

/// What a token would cost in the best code for its context. One that has not occurred is dear.
fn prices_for(counts: &[u64; TOKENS]) -> [u16; TOKENS] {
    let total = counts.iter().sum::<u64>() as f64 + 2.0;
    counts.map(|count| {
        (BIT * libm::log2(total / (count as f64 + 0.125)).clamp(1.0, f64::from(LONGEST + 2))) as u16
    })
}

impl EntropyCoded {
    /// Takes O(edges), but some ten times as long as [`Compressed::new`](crate::references::Compressed::new).
    /// `progress` is told the fraction done.
    ///
    /// # Panics
    /// Past 2³¹ nodes.
    pub fn new(
        lists: &Adjacency,
        settings: EntropySettings,
        progress: &mut dyn FnMut(f64),
    ) -> Self {
        let (count, step) = (lists.node_count(), settings.offset_step.get());
        assert!(count <= 1 << 31, "too many nodes");
        let progress = &mut Progress::new(2 * best::PASSES * count, progress);
        let by_gamma = std::array::from_fn(|token| {
            let (least, rest) = huffman::range_of(token);
            (Code::Gamma.spell(least.into()).len() as u16 - rest as u16) * BIT as u16
        });
        let (mut prices, mut previous) =
            (vec![by_gamma; CONTEXTS], vec![Previous::default(); count]);
        let (mut references, mut counts) = (Vec::new(), Vec::new());
        for _ in 0..2 {
            let pricing = Pricing {
                lists,
                record: Record::new(Settings::default().layout()),
                prices,
                previous: previous.clone(),
            };
            references =
                best::choose(pricing, count, settings.max_chain.unwrap_or(u32::MAX), progress);
            counts = vec![[0; TOKENS]; CONTEXTS];
            let start = |_: &mut Vec<_>, node: Node, before| previous[node as usize] = before;
            spell_all(lists, &references, step, &mut counts, start, |counts, context, number| {
                counts[context][token_of(number).0] += 1
            });
            prices = counts.iter().map(prices_for).collect();
        }

        let lengths: Vec<_> = counts.iter().map(huffman::lengths).collect();
        let words: Vec<_> = lengths
            .iter()
            .map(|lengths| huffman::words(lengths).expect("Huffman's lengths make a code"))
            .collect();
        let (mut stream, mut offsets) = (Stream::new(), Vec::new());
        let start = |stream: &mut Stream, node: Node, _| {
            offsets.extend(node.is_multiple_of(step).then(|| stream.len()))
        };
        spell_all(lists, &references, step, &mut stream, start, |stream, context, number| {
            let (token, rest) = token_of(number);
            let word =
                u64::from(words[context][token]) << rest | u64::from(number) & ((1 << rest) - 1);
            stream.push_field(u32::from(lengths[context][token]) + rest, word);
        });
        Self {
            node_count: count as u32,
            step,
            lookup: Lookup::new(&lengths, &words),
            lengths,
            offsets: EliasFano::new(offsets.into_iter(), stream.len()),
            stream,
            references: references.iter().flatten().count(),
            deepest: forest::depths(&references).into_iter().max().unwrap_or(0),
        }
    }
}
