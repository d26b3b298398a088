//! Patterns: the matrix in bands of 64 rows, each covered with shapes.

mod shapes;

use super::{
    CompressorCounts, CompressorEvent, CompressorReading, CompressorStep, ListRole, Scratch,
    records::{Records, Writer, read_list, tell},
};
use crate::{
    graph::{Adjacency, Node},
    marks::Marks,
    references::Code,
    trace::Tracer,
};
use shapes::{Placed, candidates};

/// A column of a band is one word.
const BAND: u32 = u64::BITS;

/// The rows of one band, without its empty columns.
#[derive(Default)]
struct Band {
    top: Node,
    rows: u32,
    columns: Vec<Node>,
    /// The place of a node in `columns`.
    places: Marks,
    words: Vec<u64>,
    shapes: Vec<Placed>,
}

impl Band {
    /// Rows and nodes, in row-major order.
    fn cells(lists: &Adjacency, top: Node, rows: u32) -> impl Iterator<Item = (u32, Node)> {
        (0..rows).flat_map(move |row| lists.successors(top + row).iter().map(move |&to| (row, to)))
    }

    fn column_of(&self, node: Node) -> u32 {
        self.places.get(node).expect("every successor in the band has a column")
    }

    #[inline(never)]
    fn fill(&mut self, lists: &Adjacency, top: Node) {
        (self.top, self.rows) = (top, BAND.min(lists.node_count() as u32 - top));
        self.columns.clear();
        self.places.reset(lists.node_count());
        Self::cells(lists, top, self.rows).for_each(|(_, to)| {
            if self.places.get(to).is_none() {
                self.places.set(to, 0);
                self.columns.push(to);
            }
        });
        self.columns.sort_unstable();
        (0..).zip(&self.columns).for_each(|(place, &to)| self.places.set(to, place));
        self.words.clear();
        self.words.resize(self.columns.len(), 0);
        Self::cells(lists, top, self.rows).for_each(|(row, to)| {
            let column = self.column_of(to);
            self.words[column as usize] |= 1 << row;
        });
    }

    /// Takes the largest shape at each cell that is still set. `on_shape` sees it before it is cleared.
    #[inline(never)]
    fn cover(&mut self, lists: &Adjacency, mut on_shape: impl FnMut(&Self, Placed)) {
        self.shapes.clear();
        Self::cells(lists, self.top, self.rows).for_each(|(row, to)| {
            let column = self.column_of(to);
            if self.words[column as usize] >> row & 1 == 0 {
                return;
            }
            let larger = |best: Placed, it: Placed| if it.size() > best.size() { it } else { best };
            let shape = candidates(&self.words, row, column).reduce(larger);
            let shape = shape.expect("a single cell always fits");
            on_shape(self, shape);
            shape.clear_in(&mut self.words);
            self.shapes.push(shape);
        });
    }

    fn event_for(&self, shape: Placed) -> CompressorEvent {
        let mut trial = Writer::new(1);
        shape.write(self.shapes.last().copied(), &mut trial);
        let rivals = candidates(&self.words, shape.row, shape.column);
        CompressorEvent::Shape {
            shape: shape.in_matrix(self.top, &self.columns),
            sizes: rivals.map(|it| (it.kind, it.size())).collect(),
            bits: trial.stream.len(),
        }
    }
}

pub(super) fn build(
    lists: &Adjacency,
    tracer: &mut impl Tracer<CompressorEvent>,
    progress: &mut dyn FnMut(f64),
) -> (Records, CompressorCounts) {
    let (mut writer, mut band, mut shapes) = (Writer::new(1), Band::default(), 0);
    let node_count = lists.node_count() as u32;
    for top in (0..node_count).step_by(BAND as usize) {
        band.fill(lists, top);
        let start = writer.stream.len();
        writer.begin();
        writer.list(top, &band.columns);
        let (rows, bits) = (band.rows, writer.stream.len() - start);
        tracer.step(|| CompressorEvent::Band { top, rows, columns: band.columns.clone(), bits });
        band.cover(lists, |band, shape| tracer.step(|| band.event_for(shape)));
        writer.gamma(band.shapes.len() as u64);
        let mut previous = None;
        for &shape in &band.shapes {
            shape.write(previous.replace(shape), &mut writer);
        }
        shapes += band.shapes.len();
        if top.is_multiple_of(BAND * BAND * 4) {
            progress(f64::from(top) / f64::from(node_count));
        }
    }
    (writer.finish(), CompressorCounts::Patterns { shapes })
}

pub(super) fn decode(
    records: &Records,
    node: Node,
    Scratch { lists, found, spare: [columns, _], .. }: &mut Scratch,
    tracer: &mut impl Tracer<CompressorReading>,
) {
    let (row, top) = (node % BAND, node - node % BAND);
    let (mut reader, _) = records.look_up(node / BAND);
    read_list(lists, &mut reader, (ListRole::Columns, top), columns, tracer);
    let mut start = reader;
    let (mut left, mut previous) = (reader.read(Code::Gamma), None);
    while left > 0
        && let Some(shape) = Placed::read(previous, &mut reader, row)
    {
        let entries = &columns[shape.columns_in(row)];
        found.extend_from_slice(entries);
        tell(tracer, start, &reader, || CompressorStep::Shape {
            shape: shape.in_matrix(top, columns),
            entries: entries.to_vec(),
        });
        (left, previous, start) = (left - 1, Some(shape), reader);
    }
    tell(tracer, start, &reader, || CompressorStep::NoMoreShapes { left });
    found.sort_unstable();
}
