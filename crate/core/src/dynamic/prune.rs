//! Pruning the forest of components down to its active nodes and the forks between them.
//!
//! A forest with a active nodes has at most a − 2 forks, so what remains has fewer than 2a nodes.

use super::{
    DivideEvent, NONE, bridges::Bridges, event::Detail, multigraph::Multigraph, reduce::Equivalent,
    refill,
};
use crate::trace::Tracer;

#[derive(Clone, Copy)]
struct Component {
    /// Its node in the equivalent graph, once it is known to stay.
    number: u32,
    degree: u32,
    /// If it is spliced out: the node at which its chain starts.
    chain_start: u32,
}

impl Component {
    fn is_kept(self) -> bool {
        self.number != NONE
    }

    /// One comparison in place of two, since neither alone can be predicted.
    fn is_inactive_with(self, degree: u32) -> bool {
        (self.number ^ NONE) | (self.degree ^ degree) == 0
    }
}

/// Components go by their first node, so most entries are unused.
#[derive(Default)]
pub(super) struct Forest {
    components: Vec<Component>,
    /// The bridges that remain, as parent and child.
    branches: Vec<[u32; 2]>,
    /// Only for tracers.
    leaves: Vec<u32>,
}

impl Forest {
    /// Numbers the active components, and sends each operation's nodes to them.
    pub fn activate(
        &mut self,
        nodes: u32,
        bridges: &Bridges,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
    ) {
        let unused = Component { number: NONE, degree: 0, chain_start: NONE };
        refill(&mut self.components, nodes as usize, unused);
        into.activate(
            ends,
            &mut self.components,
            |node| bridges.component(node),
            |it| &mut it.number,
        );
    }

    pub fn prune<T: Tracer<DivideEvent>>(
        &mut self,
        bridges: &Bridges,
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    ) {
        self.remove_leaves::<T>(bridges);
        self.splice(&mut into.graph);
        if T::LISTENS {
            self.report(bridges, into, detail, tracer);
        }
    }

    /// One pass towards the roots and one back remove all that repeated passes would.
    fn remove_leaves<T: Tracer<DivideEvent>>(&mut self, bridges: &Bridges) {
        let Self { components, branches, leaves } = self;
        let components = &mut components[..];
        leaves.clear();
        // Every bridge is written and only some are counted, which is faster than branching.
        branches.clone_from(&bridges.ends);
        let mut count = 0;
        for &[parent, child] in &bridges.ends {
            let (parent, stays) =
                (bridges.component(parent), !components[child as usize].is_inactive_with(0));
            components[parent as usize].degree += u32::from(stays);
            branches[count] = [parent, child];
            count += usize::from(stays);
            if T::LISTENS && !stays {
                leaves.push(child);
            }
        }
        branches.truncate(count);
        branches.reverse();
        branches.retain(|&[parent, child]| {
            let above = &mut components[parent as usize];
            let is_leaf = above.is_inactive_with(1);
            if is_leaf {
                above.degree = 0;
                if T::LISTENS {
                    leaves.push(parent);
                }
            } else {
                components[child as usize].degree += 1;
            }
            !is_leaf
        });
    }

    /// Adds the forks, and one edge for each chain. Branches come parents first, a subtree at a time.
    fn splice(&mut self, graph: &mut Multigraph) {
        let components = &mut self.components[..];
        // A root can lie inside a chain, which then starts where its first branch ends.
        let mut waiting_root = NONE;
        for &[parent, child] in &self.branches {
            let [above, below] = [parent, child].map(|node| {
                let component = &mut components[node as usize];
                if !component.is_kept() && component.degree > 2 {
                    component.number = graph.add_node();
                }
                *component
            });
            let start = if above.is_kept() { above.number } else { above.chain_start };
            if start == NONE && waiting_root == NONE {
                waiting_root = parent;
            }
            if !below.is_kept() {
                components[child as usize].chain_start = start;
            } else if start == NONE {
                components[waiting_root as usize].chain_start = below.number;
                waiting_root = NONE;
            } else {
                graph.add_edge([start, below.number]);
            }
        }
    }

    fn report(
        &mut self,
        bridges: &Bridges,
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut impl Tracer<DivideEvent>,
    ) {
        refill(&mut into.origins, into.graph.first.len(), NONE);
        self.leaves.sort_unstable();
        let (mut spliced, mut isolated) = (0, Vec::new());
        for node in bridges.components() {
            let component = self.components[node as usize];
            if component.is_kept() {
                into.origins[component.number as usize] = node;
            } else if component.degree == 2 {
                spliced += 1;
            } else if self.leaves.binary_search(&node).is_err() {
                isolated.push(node);
            }
        }
        let leaves = self.leaves.iter().copied();
        tracer
            .milestone(|| DivideEvent::Leaves { count: leaves.len(), nodes: detail.list(leaves) });
        let chains = || if detail.has_lists { self.chains(&into.origins) } else { Vec::new() };
        tracer.milestone(|| DivideEvent::Splice { count: spliced, chains: chains() });
        tracer.milestone(|| DivideEvent::Isolated {
            count: isolated.len(),
            nodes: detail.list(isolated),
        });
    }

    /// The paths between kept nodes that pass through spliced ones.
    fn chains(&self, kept: &[u32]) -> Vec<Vec<u32>> {
        let forest = Multigraph::new(self.components.len(), self.branches.iter().copied());
        let mut chains = Vec::new();
        for &start in kept {
            for mut step in forest.arcs_from(start) {
                let mut chain = vec![start, step.1];
                while !self.components[step.1 as usize].is_kept()
                    && let Some(next) = forest.arcs_from(step.1).find(|next| next.0 != step.0 ^ 1)
                {
                    step = next;
                    chain.push(next.1);
                }
                if chain.len() > 2 && start < step.1 {
                    chains.push(chain);
                }
            }
        }
        chains
    }
}
