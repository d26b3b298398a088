//! Re-Pair: a table of rules, and each list as symbols of one width.

mod grammar;
mod queue;

use super::{
    CompressorCounts, CompressorEvent, CompressorReading, CompressorStep, ListRole, Scratch,
    records::{Records, USUAL_STEP, Writer, tell, width_of},
};
use crate::{
    graph::{Adjacency, Node},
    references::Code,
    trace::Tracer,
};
use grammar::Grammar;

/// The nodes, and then a name for each rule.
#[derive(Clone, Copy)]
pub(super) struct Symbols {
    nodes: u32,
    width: u32,
}

impl Symbols {
    /// A lone node needs no bit at all.
    pub fn new(nodes: u32, rules: usize) -> Self {
        Self { nodes, width: width_of((u64::from(nodes) + rules as u64).saturating_sub(1)) }
    }
}

pub(super) fn build(
    lists: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> (Records, CompressorCounts) {
    let grammar = Grammar::new(lists, tracer, progress);
    let rules = grammar.rules.len();
    let Symbols { nodes, width } = Symbols::new(lists.node_count() as u32, rules);
    let (mut writer, mut symbols) = (Writer::new(USUAL_STEP), 0);
    for node in 0..nodes {
        let length = grammar.list(node).count();
        symbols += length;
        writer.begin();
        writer.gamma(length as u64);
        if width > 0 {
            grammar.list(node).for_each(|symbol| writer.stream.push_field(width, symbol.into()));
        }
    }
    let mut records = writer.finish();
    for &symbol in grammar.rules.as_flattened() {
        records.table.push_field(width, symbol.into());
    }
    (records, CompressorCounts::Repair { rules, symbols })
}

pub(super) fn decode(
    records: &Records,
    Symbols { nodes, width }: Symbols,
    node: Node,
    Scratch { found, stack, .. }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let mut reader = records.reach(node, tracer, |reader, _| {
        reader.position += reader.read(Code::Gamma) * u64::from(width);
    });
    let start = reader;
    let length = reader.read(Code::Gamma);
    stack.extend((0..length).map(|_| if width == 0 { 0 } else { reader.field(width) as u32 }));
    let role = ListRole::Symbols;
    tell(tracer, start, &reader, || CompressorStep::List {
        role,
        owner: node,
        entries: stack.clone(),
    });
    stack.reverse();
    while let Some(mut symbol) = stack.pop() {
        while let Some(rule) = symbol.checked_sub(nodes) {
            let mut reader = records.table.reader(u64::from(rule) * u64::from(2 * width));
            let start = reader;
            let pair = [(); 2].map(|()| reader.field(width) as u32);
            tell(tracer, start, &reader, || CompressorStep::Expand { symbol, pair });
            stack.push(pair[1]);
            symbol = pair[0];
        }
        found.push(symbol);
    }
}
