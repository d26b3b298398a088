use std::{fmt::Write, hash::BuildHasher};

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::Node;

/// The nodes' ids, end to end in one string.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    text: String,
    ends: Vec<u32>,
}

impl Names {
    /// The names `0`, `1`, … for `count` nodes.
    pub fn numbered(count: usize) -> Self {
        Self::counting(0..count)
    }

    pub(crate) fn counting(numbers: std::ops::Range<usize>) -> Self {
        let mut names = Self::default();
        for number in numbers {
            write!(names.text, "{number}").expect("a string takes any text");
            names.ends.push(names.text.len() as u32);
        }
        names
    }

    /// The names that [`Self::as_parts`] gave, or `None` if `ends` does not cut `text`.
    pub fn from_parts(text: String, ends: Vec<u32>) -> Option<Self> {
        let cuts = ends.is_sorted() && ends.iter().all(|&end| text.is_char_boundary(end as usize));
        cuts.then_some(Self { text, ends })
    }

    /// All names joined, and the byte at which each ends.
    pub fn as_parts(&self) -> (&str, &[u32]) {
        (&self.text, &self.ends)
    }

    /// The number of names.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are no names.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// One node's name.
    pub fn get(&self, node: Node) -> &str {
        let node = node as usize;
        let start = node.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[node] as usize]
    }

    /// Every name, in node order.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as Node).map(|node| self.get(node))
    }

    /// The names of these nodes, in turn; or none, if there are none.
    pub(crate) fn reordered(&self, nodes: &[Node]) -> Self {
        nodes.iter().take(self.len()).map(|&node| self.get(node)).collect()
    }

    pub(crate) fn are_distinct(&self) -> bool {
        let mut index = NameIndex::default();
        (0..).zip(self.iter()).all(|(node, name)| {
            let is_new = index.find(self, name).is_none();
            index.insert(self, node);
            is_new
        })
    }

    pub(crate) fn push(&mut self, name: &str) -> Node {
        self.text.push_str(name);
        self.ends.push(self.text.len() as u32);
        self.ends.len() as Node - 1
    }
}

impl<S: AsRef<str>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(items: I) -> Self {
        let mut names = Self::default();
        for name in items {
            names.push(name.as_ref());
        }
        names
    }
}

/// Finds a node by its name in constant time. It holds numbers only, so it is used together with
/// the [`Names`] that it was made for.
#[derive(Debug, Default)]
pub struct NameIndex {
    nodes: HashTable<Node>,
    hasher: RandomState,
}

impl NameIndex {
    /// Indexes every name.
    pub fn of(names: &Names) -> Self {
        let mut index = Self::default();
        for node in 0..names.len() as Node {
            index.insert(names, node);
        }
        index
    }

    /// The node with exactly this name.
    pub fn find(&self, names: &Names, name: &str) -> Option<Node> {
        let hash = self.hasher.hash_one(name);
        self.nodes.find(hash, |&node| names.get(node) == name).copied()
    }

    pub(crate) fn insert(&mut self, names: &Names, node: Node) {
        let hash = |&node: &Node| self.hasher.hash_one(names.get(node));
        self.nodes.insert_unique(hash(&node), node, hash);
    }
}
