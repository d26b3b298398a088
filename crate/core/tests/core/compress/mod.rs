mod examples;
mod extremes;
mod oracles;

use graphfold::{
    compress::{Compressor, Encoded},
    graph::{Adjacency, Numbering},
};

pub const METHODS: [Compressor; 7] = [
    Compressor::Baseline,
    Compressor::Repair,
    Compressor::Virtual,
    Compressor::Chunks,
    Compressor::Patterns,
    Compressor::Summary,
    Compressor::Markers,
];

/// The lists in the method's order, and their bits.
pub fn encode(lists: &Adjacency, method: Compressor) -> (Adjacency, Encoded) {
    let ordered = Numbering::new(method.order(), lists).renumber(lists).into_owned();
    let encoded = Encoded::new(&ordered, method).unwrap();
    (ordered, encoded)
}

fn counts(encoded: &Encoded) -> serde_json::Value {
    let mut counts = serde_json::to_value(encoded.counts()).unwrap();
    counts.as_object_mut().unwrap().remove("method");
    counts
}
