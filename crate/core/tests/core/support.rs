use std::collections::BTreeSet;

use graphfold::{
    formats::{ReadError, ReadOptions, Reading, read},
    graph::{Adjacency, Graph, Order},
};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2009), failure_persistence: None, ..Config::default() }
}

/// The plain oracle: a set of cells.
#[derive(Clone, Debug)]
pub struct Matrix {
    pub nodes: u32,
    pub cells: BTreeSet<(u32, u32)>,
}

impl Matrix {
    pub fn new(nodes: u32, cells: impl IntoIterator<Item = (u32, u32)>) -> Self {
        Self { nodes, cells: cells.into_iter().collect() }
    }

    pub fn lists(&self) -> Adjacency {
        Adjacency::from_arcs(self.nodes as usize, self.cells.iter().copied())
    }
}

pub fn rectangle(rows: std::ops::Range<u32>, columns: std::ops::Range<u32>) -> Vec<(u32, u32)> {
    rows.flat_map(|row| columns.clone().map(move |column| (row, column))).collect()
}

/// Scattered cells and solid rectangles, with empty, full and one-node graphs among them.
pub fn matrices() -> impl Strategy<Value = Matrix> {
    prop_oneof![1 => Just(1_u32), 3 => 2..10_u32, 6 => 10..70_u32].prop_flat_map(|n| {
        let scattered = prop::collection::vec((0..n, 0..n), 0..3 * n as usize);
        let solid = prop::collection::vec((0..n, 0..=n, 0..n, 0..=n), 0..3);
        let mixed = (scattered, solid).prop_map(move |(scattered, solid)| {
            let solid = solid.into_iter().flat_map(|(a, b, c, d)| rectangle(a..b, c..d));
            Matrix::new(n, scattered.into_iter().chain(solid))
        });
        prop_oneof![1 => Just(Matrix::new(n, [])), 1 => Just(Matrix::new(n, rectangle(0..n, 0..n))), 8 => mixed]
    })
}

pub fn orders() -> impl Strategy<Value = Order> {
    prop::sample::select(vec![
        Order::File,
        Order::Bfs,
        Order::Degree,
        Order::Random,
        Order::Llp,
        Order::Bisection,
    ])
}

pub fn try_read(bytes: impl AsRef<[u8]>) -> Result<Reading, ReadError> {
    read(bytes.as_ref(), ReadOptions::default(), &mut |_| {})
}

/// `a>b c>d`, with `-` for `>` if the graph is undirected.
pub fn spelled(graph: &Graph) -> String {
    let (names, mark) = (graph.names(), if graph.is_directed() { '>' } else { '-' });
    let edges =
        graph.edges().map(|(from, to)| format!("{}{mark}{}", names.get(from), names.get(to)));
    edges.collect::<Vec<_>>().join(" ")
}

/// A file that ends on a CRC-32, with that made to fit.
pub fn with_new_checksum(mut bytes: Vec<u8>) -> Vec<u8> {
    let mut crc = flate2::Crc::new();
    bytes.truncate(bytes.len() - 4);
    crc.update(&bytes);
    [bytes, crc.sum().to_le_bytes().into()].concat()
}
