//! Nodes on a common cycle reach the same nodes, so each strongly connected component is one
//! supernode. Those are numbered in topological order, so that every edge points forward.

use super::{NONE, ReachEvent};
use crate::{
    graph::{Adjacency, Node},
    trace::{Silent, Tracer},
};

pub(super) struct Supernodes {
    /// For each node, its supernode's position.
    pub position: Vec<u32>,
    /// For each position, its first member.
    pub heads: Vec<Node>,
    pub children: Adjacency,
}

/// The strongly connected components, each rising, in an order in which every edge points forward.
/// Takes O(n + m).
pub fn strong_components(lists: &Adjacency) -> Vec<Vec<Node>> {
    let Supernodes { position, heads, .. } = Supernodes::new(lists, &mut Silent);
    let mut components = vec![Vec::new(); heads.len()];
    (0..).zip(position).for_each(|(node, at)| components[at as usize].push(node));
    components
}

impl Supernodes {
    pub fn new(lists: &Adjacency, tracer: &mut impl Tracer<ReachEvent>) -> Self {
        let mut position = Tarjan::search(lists, tracer);
        // Until the order is known, supernodes are numbered as their first members are.
        let mut heads = Vec::new();
        for node in 0..position.len() {
            let head = position[node] as usize;
            position[node] = if head == node { heads.len() as u32 } else { position[head] };
            heads.extend((head == node).then_some(node as Node));
        }
        let children = mapped(lists, &position, heads.len());
        let (supernodes, edges) = (heads.len(), children.arc_count());
        tracer.milestone(|| ReachEvent::Contract { supernodes, edges });

        let order = topological_order(&children, &heads, tracer);
        let mut place = vec![0; supernodes];
        (0..).zip(&order).for_each(|(at, &supernode)| place[supernode as usize] = at);
        position.iter_mut().for_each(|supernode| *supernode = place[*supernode as usize]);
        let heads = order.iter().map(|&supernode| heads[supernode as usize]).collect();
        Self { position, heads, children: mapped(&children, &place, supernodes) }
    }
}

/// Each edge between the nodes' `images`, without loops and repeats.
pub(super) fn mapped(lists: &Adjacency, images: &[u32], count: usize) -> Adjacency {
    let mut arcs = Vec::new();
    for (&from, list) in images.iter().zip(lists.lists()) {
        let others = list.iter().map(|&to| images[to as usize]).filter(|&to| to != from);
        others.for_each(|to| arcs.push((from, to)));
    }
    Adjacency::from_arcs(count, arcs.iter().copied())
}

fn topological_order(
    children: &Adjacency,
    heads: &[Node],
    tracer: &mut impl Tracer<ReachEvent>,
) -> Vec<u32> {
    let mut waiting = vec![0_u32; heads.len()];
    children.as_parts().1.iter().for_each(|&child| waiting[child as usize] += 1);
    let mut order: Vec<_> =
        (0..heads.len() as u32).filter(|&it| waiting[it as usize] == 0).collect();
    for position in 0..heads.len() {
        let (next, queued) = (order[position], order.len());
        for &child in children.successors(next) {
            waiting[child as usize] -= 1;
            order.extend((waiting[child as usize] == 0).then_some(child));
        }
        tracer.step(|| ReachEvent::Place {
            node: heads[next as usize],
            position: position as u32,
            freed: order[queued..].iter().map(|&child| heads[child as usize]).collect(),
        });
    }
    order
}

/// A node on the search's path.
#[derive(Clone, Copy)]
struct Visit {
    node: Node,
    /// How many of its edges have been followed.
    followed: usize,
    /// The earliest open node that it is known to reach.
    low: u32,
}

/// Tarjan's search, with its stack on the heap.
struct Tarjan<'a> {
    lists: &'a Adjacency,
    /// 0 for a new node; for an open one, its place in `open` from 1; `NONE` once it is closed.
    state: Vec<u32>,
    open: Vec<Node>,
    path: Vec<Visit>,
    head: Vec<Node>,
}

impl<'a> Tarjan<'a> {
    /// For each node, the first member of its component.
    fn search(lists: &'a Adjacency, tracer: &mut impl Tracer<ReachEvent>) -> Vec<Node> {
        let [state, head] = [(); 2].map(|()| vec![0; lists.node_count()]);
        let mut search = Self { lists, state, open: Vec::new(), path: Vec::new(), head };
        for root in 0..lists.node_count() as Node {
            if search.state[root as usize] == 0 {
                search.enter(root, tracer);
                while let Some(visit) = search.path.pop() {
                    search.resume(visit, tracer);
                }
            }
        }
        search.head
    }

    fn enter(&mut self, node: Node, tracer: &mut impl Tracer<ReachEvent>) {
        tracer.step(|| ReachEvent::Enter { node, parent: self.path.last().map(|it| it.node) });
        self.open.push(node);
        self.state[node as usize] = self.open.len() as u32;
        self.path.push(Visit { node, followed: 0, low: self.open.len() as u32 });
    }

    /// Goes on to the node's next new child, or else leaves it. It is a call of its own, because
    /// V8 optimises a function only for its next call.
    #[inline(never)]
    fn resume(&mut self, mut at: Visit, tracer: &mut impl Tracer<ReachEvent>) {
        let own = self.state[at.node as usize];
        for &to in &self.lists.successors(at.node)[at.followed..] {
            at.followed += 1;
            let state = self.state[to as usize];
            if state == 0 {
                self.path.push(at);
                return self.enter(to, tracer);
            }
            if state < own {
                tracer.step(|| ReachEvent::Cycle { from: at.node, to });
            }
            at.low = at.low.min(state);
        }
        if let Some(parent) = self.path.last_mut() {
            parent.low = parent.low.min(at.low);
        }
        if at.low == own {
            let members = &mut self.open[own as usize - 1..];
            let head = members.iter().copied().min().unwrap_or(at.node);
            for &member in &*members {
                (self.state[member as usize], self.head[member as usize]) = (NONE, head);
            }
            tracer.step(|| {
                members.sort_unstable();
                ReachEvent::Close { members: members.to_vec() }
            });
            self.open.truncate(own as usize - 1);
        }
    }
}
