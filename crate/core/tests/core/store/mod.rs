//! The index on disk, against its indexes built afresh in ordered maps.

mod changes;
mod example;
mod failures;
mod format;
mod h_index;
mod searches;

use std::collections::BTreeMap;

use graphfold::{
    formats::ReadError,
    store::{BuildMethod, Memory, PoolSize, Snapshot, Store},
    trace::Silent,
};

const EXAMPLE: &str = "0 1 2 3 4 5 8 9\n9 4 3 6\n9 7 6\n6 7 2 10";
const ADDED: &str = "8 2 11 12\n8 11";
const SMALL_POOL: PoolSize = PoolSize { blocks: 4, pairs: 2 };

type Paths = BTreeMap<u32, Vec<String>>;
type Crossings = Vec<(u32, String, u32, u32)>;

fn parsed(text: &str) -> Vec<Vec<String>> {
    text.lines().map(|line| line.split(' ').map(String::from).collect()).collect()
}

fn walks(text: &str) -> Vec<Result<Vec<String>, ReadError>> {
    parsed(text).into_iter().map(Ok).collect()
}

fn built(text: &str) -> (Store, Memory) {
    built_with(text, false)
}

fn keeping(store: Store, has_h_index: bool) -> Store {
    if has_h_index { store.with_h_index() } else { store }
}

fn version(memory: &Memory) -> u8 {
    memory.to_vec()[16]
}

fn built_with(text: &str, has_h_index: bool) -> (Store, Memory) {
    let memory = Memory::default();
    let mut store = keeping(Store::new(memory.clone()), has_h_index);
    store.build(walks(text), SMALL_POOL, BuildMethod::Flush, &mut Silent).unwrap();
    (store, memory)
}

/// Everything in a store, in its order.
#[derive(Debug, PartialEq, Eq)]
struct Dump {
    paths: Paths,
    p_index: Vec<(String, Vec<(u32, u32)>)>,
    l_index: Vec<(u32, Vec<(String, u32)>)>,
    h_index: Option<Vec<(u32, Crossings)>>,
}

impl Dump {
    /// Also holds the store's counts to its lists.
    fn of(snapshot: &Snapshot) -> Self {
        let counted = snapshot.contents();
        let h_index: Vec<_> = snapshot.h_index().unwrap().map(Result::unwrap).collect();
        let entries: usize = h_index.iter().map(|(_, list)| list.len()).sum();
        assert_eq!(counted.h_pairs.unwrap_or(0), entries as u64);
        let dump = Self {
            paths: snapshot.paths().unwrap().map(Result::unwrap).collect(),
            p_index: snapshot.p_index().unwrap().map(Result::unwrap).collect(),
            l_index: snapshot.l_index().unwrap().map(Result::unwrap).collect(),
            h_index: counted.h_pairs.map(|_| h_index),
        };
        assert_eq!(
            [counted.paths, counted.nodes, counted.p_pairs, counted.l_pairs].map(|n| n as usize),
            [
                dump.paths.len(),
                dump.p_index.len(),
                dump.p_index.iter().map(|(_, list)| list.len()).sum(),
                dump.l_index.iter().map(|(_, list)| list.len()).sum(),
            ]
        );
        dump
    }

    fn fresh(paths: Paths) -> Self {
        let mut by_node = BTreeMap::<_, Vec<_>>::new();
        for (&path, nodes) in &paths {
            for (position, node) in (0..).zip(nodes) {
                by_node.entry((node.len(), node.clone())).or_default().push((path, position));
            }
        }
        let mut by_path = BTreeMap::<_, Vec<_>>::new();
        for ((_, node), list) in by_node.iter().filter(|(_, list)| list.len() > 1) {
            for &(path, position) in list {
                by_path.entry(path).or_default().push((node.clone(), position));
            }
        }
        let p_index = by_node.into_iter().map(|((_, node), list)| (node, list)).collect();
        Self { paths, p_index, l_index: by_path.into_iter().collect(), h_index: None }
    }

    /// Tries every node of each path against every node of each other.
    fn keeping(self, has_h_index: bool) -> Self {
        let list = |path: u32, nodes: &[String]| {
            let mut list = Crossings::new();
            for (&other, theirs) in self.paths.iter().filter(|&(&other, _)| other != path) {
                for (here, node) in (0..).zip(nodes).skip(1) {
                    let there = theirs[..theirs.len() - 1].iter().position(|it| it == node);
                    list.extend(there.map(|there| (other, node.clone(), here, there as u32)));
                }
            }
            list
        };
        let lists = self.paths.iter().map(|(&path, nodes)| (path, list(path, nodes)));
        let h_index = has_h_index.then(|| lists.filter(|(_, list)| !list.is_empty()).collect());
        Self { h_index, ..self }
    }

    fn of_text(text: &str) -> Self {
        Self::fresh((0..).zip(parsed(text)).collect())
    }
}
