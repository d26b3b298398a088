//! Turns ids into nodes, and gives the nodes their order.

use crate::{
    formats::ReadError,
    graph::{NameIndex, Names, Node, Numbering},
    limits::MAX_NODES,
    wording::counted,
};

const ABSENT: Node = Node::MAX;

#[derive(Default)]
pub(super) struct Ids {
    names: Names,
    by_name: NameIndex,
    /// Small plain integers skip the hash table.
    by_number: Vec<Node>,
    /// Follows the file's size, so that a huge id sizes no array.
    number_bound: usize,
    declared: Vec<Node>,
    is_numbered: bool,
}

impl Ids {
    pub fn for_file_of(bytes: usize) -> Self {
        Self { number_bound: (bytes / 2).min(2 * MAX_NODES), ..Self::default() }
    }

    #[inline]
    pub fn node(&mut self, id: &str) -> Result<Node, ReadError> {
        match small_number(id) {
            Some(number) => self.numeric_node(id, number),
            None => self.named_node(id),
        }
    }

    #[inline]
    pub fn numeric_node(&mut self, id: &str, number: usize) -> Result<Node, ReadError> {
        match self.by_number.get(number) {
            Some(&node) if node != ABSENT => Ok(node),
            _ if number >= self.number_bound => self.named_node(id),
            _ => {
                self.by_number.resize(self.by_number.len().max(number + 1), ABSENT);
                self.by_number[number] = self.add(id)?;
                Ok(self.by_number[number])
            }
        }
    }

    pub fn declare(&mut self, id: &str) -> Result<Node, ReadError> {
        let node = self.node(id)?;
        self.declared.push(node);
        Ok(node)
    }

    pub fn numbered(numbers: std::ops::Range<usize>) -> Self {
        Self { names: Names::counting(numbers), is_numbered: true, ..Self::default() }
    }

    pub fn name(&self, node: Node) -> &str {
        self.names.get(node)
    }

    pub fn is_numbered(&self) -> bool {
        self.is_numbered
    }

    /// The least and the greatest id, if all are plain numbers.
    pub fn number_range(&self) -> Option<(usize, usize)> {
        self.names.iter().try_fold((usize::MAX, 0), |(least, most), name| {
            small_number(name).map(|number| (least.min(number), most.max(number)))
        })
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The names in their final order, and how nodes move to get there.
    pub fn in_order(
        self,
        notices: &mut Vec<String>,
    ) -> Result<(Names, Option<Numbering>), ReadError> {
        if self.names.is_empty() {
            return Err(ReadError::new("at least one node", "none"));
        }
        let order = if self.is_numbered {
            None
        } else if self.declared.is_empty() {
            natural_order(&self.names)
        } else {
            Some(self.declared_order(notices))
        };
        Ok(match order.filter(|nodes| !nodes.is_sorted()) {
            Some(nodes) => (
                nodes.iter().map(|&node| self.names.get(node)).collect(),
                Some(Numbering::from_nodes(nodes)),
            ),
            None => (self.names, None),
        })
    }

    fn declared_order(&self, notices: &mut Vec<String>) -> Vec<Node> {
        let mut is_placed = vec![false; self.names.len()];
        let mut is_new = |node: &Node| !std::mem::replace(&mut is_placed[*node as usize], true);
        let mut nodes: Vec<Node> = self.declared.iter().copied().filter(&mut is_new).collect();
        let undeclared = self.names.len() - nodes.len();
        if undeclared > 0 {
            notices.push(format!("Added {} that only edges name.", counted(undeclared, "node")));
        }
        nodes.extend((0..self.names.len() as Node).filter(is_new));
        nodes
    }

    fn named_node(&mut self, id: &str) -> Result<Node, ReadError> {
        if let Some(node) = self.by_name.find(&self.names, id) {
            return Ok(node);
        }
        let node = self.add(id)?;
        self.by_name.insert(&self.names, node);
        Ok(node)
    }

    fn add(&mut self, id: &str) -> Result<Node, ReadError> {
        if id.is_empty() {
            return Err(ReadError::new("a node’s id", "an empty one"));
        }
        if self.names.len() == MAX_NODES {
            return Err(ReadError::past_limit(MAX_NODES, "nodes"));
        }
        Ok(self.names.push(id))
    }
}

#[inline]
fn small_number(id: &str) -> Option<usize> {
    let digits = id.as_bytes();
    if !(1..=9).contains(&digits.len()) || (digits[0] == b'0' && digits.len() > 1) {
        return None;
    }
    digits.iter().try_fold(0, |number, digit| {
        digit.is_ascii_digit().then(|| number * 10 + usize::from(digit - b'0'))
    })
}

/// An integer as a program prints it: `01`, `+1` and `-0` are text.
pub(in crate::formats) fn plain_integer(id: &str) -> Option<i128> {
    let is_plain = id == "0" || !id.trim_start_matches('-').starts_with(['0', '+']);
    small_number(id).map(|number| number as i128).or_else(|| id.parse().ok().filter(|_| is_plain))
}

/// Numeric if every id is a plain integer, as text if all are web addresses, else none.
fn natural_order(names: &Names) -> Option<Vec<Node>> {
    let mut nodes: Vec<Node> = (0..names.len() as Node).collect();
    if names.iter().all(|name| plain_integer(name).is_some()) {
        nodes.sort_by_cached_key(|&node| plain_integer(names.get(node)));
    } else if names.iter().all(|name| name.contains("://") || name.starts_with("www.")) {
        nodes.sort_unstable_by_key(|&node| names.get(node));
    } else {
        return None;
    }
    Some(nodes)
}
