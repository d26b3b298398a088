//! Tsin's search for 3-edge-connected components, in which nodes absorb others as it backs up.
//!
//! A node's tail lists, from the top down, the nodes below it that may yet join it. Nodes go by
//! their discovery times here, so 0 ends a tail.

use super::{
    depth_first::{DepthFirst, Visitor},
    multigraph::Multigraph,
};

#[derive(Clone, Copy)]
struct State {
    time: u32,
    low: u32,
    /// The edges seen so far that leave the node and all that it has absorbed.
    degree: u32,
    tail: u32,
}

#[derive(Clone, Copy, Default)]
struct Found {
    node: u32,
    /// The ancestor that absorbed it, or else itself.
    leader: u32,
    /// These three are set when it enters a tail.
    degree: u32,
    next: u32,
    last_below: u32,
}

/// The search's results, and buffers that the next search uses again.
#[derive(Default)]
pub(super) struct ThreeEdgeComponents {
    /// For each node, the first one found of its component.
    pub component: Vec<u32>,
    found: Vec<Found>,
    search: DepthFirst<State>,
}

impl ThreeEdgeComponents {
    /// Takes O(n + m).
    pub fn search(&mut self, graph: &Multigraph) {
        let Self { component, found, search } = self;
        found.clear();
        found.push(Found::default());
        search.search(graph, &mut Absorbing(found));
        component.clear();
        component.extend(0..graph.size().nodes);
        // A leader comes before all that it absorbed, so its own component is known by then.
        for &Found { node, leader, .. } in &found[1..] {
            component[node as usize] = component[found[leader as usize].node as usize];
        }
    }
}

struct Absorbing<'a>(&'a mut Vec<Found>);

impl Absorbing<'_> {
    /// Gives the next node of the tail.
    #[inline(always)]
    fn absorb(&mut self, at: &mut State, time: u32) -> u32 {
        let found = &mut self.0[time as usize];
        found.leader = at.time;
        at.degree = at.degree.wrapping_add(found.degree).wrapping_sub(2);
        found.next
    }

    #[inline(always)]
    fn absorb_all(&mut self, at: &mut State, mut tail: u32) {
        while tail != 0 {
            tail = self.absorb(at, tail);
        }
    }
}

impl Visitor for Absorbing<'_> {
    type State = State;

    #[inline(always)]
    fn discover(&mut self, node: u32, edge: Option<u32>, time: u32) -> State {
        self.0.push(Found { node, leader: time, ..Found::default() });
        State { time, low: time, degree: edge.is_some().into(), tail: 0 }
    }

    #[inline(always)]
    fn meet(&mut self, at: &mut State, _: [u32; 2], _: u32, time: u32) {
        if time < at.time {
            at.degree = at.degree.wrapping_add(1);
            if time < at.low {
                self.absorb_all(at, at.tail);
                (at.low, at.tail) = (time, 0);
            }
        } else if time > at.time {
            // Its lower end has counted it as leaving, and it does not.
            at.degree = at.degree.wrapping_sub(1);
            while (at.tail..=self.0[at.tail as usize].last_below).contains(&time) {
                at.tail = self.absorb(at, at.tail);
            }
        }
    }

    #[inline(always)]
    fn retreat(&mut self, at: &mut State, child: State, _: [u32; 2], _: u32) {
        let tail = if child.degree <= 2 {
            // Two edges cut the child's component off, so it is complete. Paths may still cross it.
            at.degree = at.degree.wrapping_add(child.degree - 1);
            child.tail
        } else {
            at.degree = at.degree.wrapping_add(1);
            let last_below = self.0.len() as u32 - 1;
            let found = &mut self.0[child.time as usize];
            *found = Found { degree: child.degree, next: child.tail, last_below, ..*found };
            child.time
        };
        if child.low < at.low {
            self.absorb_all(at, at.tail);
            (at.low, at.tail) = (child.low, tail);
        } else {
            self.absorb_all(at, tail);
        }
    }
}
