//! The similarity method's file: it comes back whole, or is refused with its fault named.

use graphfold::{
    formats::{Format, ReadOptions, read},
    graph::{Adjacency, Graph, Names, Node, Numbering, Order},
    references::{Code, Compressed, Method, Settings, SimilarFile},
};
use proptest::{prelude::*, sample::Index};

use super::graphs;
use crate::support::{orders, seeded, spelled, try_read, with_new_checksum};

fn named(lists: &Adjacency, directed: bool) -> Graph {
    let texts = |start| (0..lists.node_count()).map(|node| format!("{start}{node}")).collect();
    Graph::new(texts("é"), &Vec::from_iter(lists.arcs()), directed).with_labels(texts("Label "))
}

fn file_of(graph: &Graph, numbering: &Numbering, min_interval: u32) -> (SimilarFile, Compressed) {
    let settings = Settings { min_interval, ..Settings::of(Method::Similarity) };
    let lists = Compressed::new(&numbering.renumber(graph.adjacency()), settings);
    (SimilarFile::new(graph, numbering, &lists).unwrap(), lists)
}

/// An anonymous file written by hand, from the numbers in each record, all in γ. Its head is the
/// version, the direction, the nodes and the arcs.
fn forged(head: [u64; 4], records: &[Vec<u32>]) -> Vec<u8> {
    let number = |mut rest: u64| {
        let mut bytes = Vec::new();
        while rest >= 128 {
            bytes.push(rest as u8 | 128);
            rest >>= 7;
        }
        [bytes, vec![rest as u8]].concat()
    };
    let field = |mut digits: String| {
        digits += &"0".repeat(digits.len().next_multiple_of(64) - digits.len());
        let byte = |at| u8::from_str_radix(&digits[at..at + 8], 2).unwrap();
        [number(digits.len() as u64 / 8), (0..digits.len()).step_by(8).map(byte).collect()].concat()
    };
    let (mut stream, mut starts) = (String::new(), Vec::new());
    for record in records {
        starts.push(stream.len());
        stream.extend(record.iter().map(|&value| Code::Gamma.word(value)));
    }
    let width = format!("{:b}", stream.len()).len();
    let table = starts.iter().map(|start| format!("{start:0width$b}")).collect();
    let numbers = head.into_iter().chain([1, stream.len() as u64, 0, 0]).flat_map(number).collect();
    let signature = b"\x89GFSIM\r\n".to_vec();
    with_new_checksum([signature, numbers, field(table), field(stream), vec![0; 4]].concat())
}

/// One neighbour, no reference, and one interval that holds the node itself.
const LOOP: [u32; 5] = [1, 0, 1, 0, 0];
/// One neighbour, copied whole from the next node, or from the one before.
const AS_NEXT: [u32; 3] = [1, 2, 0];
const AS_PREVIOUS: [u32; 3] = [1, 1, 0];

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn a_file_gives_back_each_list_and_the_graph(lists in graphs(), directed: bool, order in orders(), min_interval in 0..5_u32) {
        let graph = named(&lists, directed);
        let numbering = Numbering::new(order, graph.adjacency());
        let (file, compressed) = file_of(&graph, &numbering, min_interval);
        let (bytes, lists) = (file.to_bytes(), numbering.renumber(graph.adjacency()).into_owned());
        let loaded = SimilarFile::from_bytes(&bytes).unwrap();
        for (node, depth) in (0..).zip(compressed.depths()) {
            prop_assert_eq!(loaded.successors(node).unwrap(), lists.successors(node));
            prop_assert_eq!(loaded.lists_read(node), depth as usize + 1);
        }
        let moved = |names: &Names| numbering.nodes().iter().map(|&node| names.get(node)).collect();
        let expected = Graph::from_adjacency(moved(graph.names()), lists.clone(), directed);
        let reading = try_read(&bytes).unwrap();
        prop_assert_eq!((reading.format, reading.graph), (Format::Similar, expected.with_labels(moved(graph.labels()))));

        let anonymous = try_read(file.anonymous().to_bytes()).unwrap();
        prop_assert_eq!(anonymous.graph, Graph::from_adjacency(Names::numbered(lists.node_count()), lists, directed));
        prop_assert!(anonymous.notices[0].contains("no names"));
    }

    #[test]
    fn damage_is_refused_and_a_forged_checksum_causes_no_panic(lists in graphs(), directed: bool, faults in prop::collection::vec((any::<Index>(), 0..8_u8), 100)) {
        let graph = named(&lists, directed);
        let whole = file_of(&graph, &Numbering::new(Order::File, &lists), 2).0.anonymous().to_bytes();
        for (place, bit) in faults {
            let (at, mut bytes) = (place.index(whole.len()), whole.clone());
            bytes[at] ^= 1_u8 << bit;
            prop_assert!(SimilarFile::from_bytes(&whole[..at]).is_err() && SimilarFile::from_bytes(&bytes).is_err());
            let Ok(file) = SimilarFile::from_bytes(&with_new_checksum(bytes)) else { continue };
            let single: Result<Vec<_>, _> = (0..file.to_names().len() as Node).map(|node| file.successors(node)).collect();
            if let Ok(graph) = file.to_graph() {
                prop_assert_eq!(single.unwrap(), Vec::from_iter(graph.adjacency().lists()));
            }
        }
    }
}

#[test]
fn each_fault_is_named() {
    let sound = [AS_NEXT.to_vec(), LOOP.to_vec()];
    assert_eq!(spelled(&try_read(forged([1, 1, 2, 2], &sound)).unwrap().graph), "0>1 1>1");
    let circle = [AS_NEXT.to_vec(), AS_PREVIOUS.to_vec()];
    for (bytes, fault) in [
        (forged([1, 1, 2, 2], &sound)[..20].to_vec(), "cut short"),
        (forged([2, 1, 2, 2], &sound), "later version"),
        (forged([1, 1, 1 << 40, 2], &sound), "than its length can hold"),
        (forged([1, 1, 2, 1 << 40], &sound), "the limit"),
        (forged([1, 1, 2, 40_000_000], &sound), "counts 40,000,000 arcs and holds 2"),
        (forged([1, 0, 2, 2], &sound), "only one way"),
        (forged([1, 1, 2, 2], &circle), "in a circle"),
        (forged([1, 1, 2, 2], &[LOOP.to_vec(), AS_NEXT.to_vec()]), "record number 1"),
    ] {
        let message = try_read(bytes).unwrap_err().to_string();
        assert!(message.contains(fault), "{message}");
    }
}

#[test]
fn a_list_needs_only_its_own_chain_however_deep() {
    const DEPTH: usize = 200_000;
    let mut records = vec![AS_NEXT.to_vec(); DEPTH];
    records.extend([LOOP.to_vec(), vec![1, 0, 1, 0, 9]]);
    let count = records.len() as u64;
    let file = SimilarFile::from_bytes(&forged([1, 1, count, count], &records)).unwrap();
    assert_eq!((file.successors(0), file.lists_read(0)), (Ok(vec![DEPTH as Node]), DEPTH + 1));
    assert!(file.successors(DEPTH as Node + 1).is_err() && file.to_graph().is_err());
}

#[test]
fn the_files_of_version_1_open() {
    let named = include_bytes!("../../../../../tests/fixtures/similar-v1/named.similar");
    let anonymous = include_bytes!("../../../../../tests/fixtures/similar-v1/anonymous.similar");
    let source = include_bytes!("../../../../../tests/fixtures/similar-v1/graph.gml");
    let graph = try_read(source).unwrap().graph;
    assert_eq!(try_read(named).unwrap().graph, graph);
    assert_eq!(try_read(anonymous).unwrap().graph.adjacency(), graph.adjacency());

    let mut options = ReadOptions::default();
    options.format = Some(Format::Similar);
    assert!(read(source, options, &mut |_| {}).is_err());
}
