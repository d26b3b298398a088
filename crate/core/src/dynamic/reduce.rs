//! The step that builds a range's equivalent graph. It alone knows which kind of connectivity is
//! asked about; the recursion in `divide` works with any [`Reduce`].

use super::{
    DivideEvent, NONE, Property,
    block_forest::{BlockForest, DoubleChain},
    blocks::Blocks,
    bridges::Bridges,
    event::Detail,
    multigraph::Multigraph,
    pieces::Pieces,
    prune::Forest,
    refill,
    three_edge::ThreeEdgeComponents,
};
use crate::trace::{Silent, Tracer};

/// A small graph that answers a range's queries as the real one does.
#[derive(Default)]
pub(super) struct Equivalent {
    pub graph: Multigraph,
    /// The representatives of each operation's two nodes.
    pub ends: Vec<[u32; 2]>,
    /// For each node, one that it stands for in the graph that it was made from. Only for tracers.
    pub origins: Vec<u32>,
    /// For each node of that graph, the one that it has melted into. Only for tracers.
    pub melted: Vec<u32>,
}

impl Equivalent {
    /// Starts the graph with the active nodes, and sends each operation's nodes to them. `number`
    /// finds, in a component's slot, its node here; those are all `NONE` at first.
    #[inline(always)]
    pub fn activate<Slot>(
        &mut self,
        ends: &[[u32; 2]],
        slots: &mut [Slot],
        component: impl Fn(u32) -> u32,
        number: impl Fn(&mut Slot) -> &mut u32,
    ) {
        let mut count = 0;
        // Without a branch, since whether a component is new cannot be predicted.
        let mut representative = |node| {
            let number = number(&mut slots[component(node) as usize]);
            let all_if_new = (number.cast_signed() >> 31).cast_unsigned();
            *number ^= all_if_new & !count;
            count += all_if_new & 1;
            *number
        };
        self.ends.clear();
        self.ends.extend(ends.iter().map(|&[a, b]| [representative(a), representative(b)]));
        self.graph.reset(count as usize);
    }

    /// Tells a listener which node each one has melted into.
    fn contract<T: Tracer<DivideEvent>>(
        &mut self,
        components: impl Iterator<Item = u32>,
        detail: Detail,
        tracer: &mut T,
    ) {
        if T::LISTENS {
            self.melted = components.collect();
            tracer.milestone(|| DivideEvent::Contract {
                count: self.components().count(),
                into: detail.list(self.melted.iter().copied()),
            });
        }
    }

    /// The nodes that have melted into no other. Only for tracers.
    fn components(&self) -> impl Iterator<Item = u32> {
        (0..).zip(&self.melted).filter(|&(node, &into)| node == into).map(|(node, _)| node)
    }
}

pub(super) trait Reduce: Default {
    const PROPERTY: Property;

    /// Shrinks `graph` to a size proportional to `ends`, the nodes of the range's operations.
    /// It is never inlined, because V8 optimises a function only for its next call.
    fn reduce<T: Tracer<DivideEvent>>(
        &mut self,
        graph: &Multigraph,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    );

    /// Answers the query that is a range's only operation.
    fn answer(equivalent: &Equivalent) -> bool {
        let [a, b] = equivalent.ends[0];
        a == b
    }

    /// Searches a whole graph, for [`Self::holds`].
    fn search(&mut self, graph: &Multigraph);

    /// Whether two nodes of the graph that was searched have the property.
    fn holds(&self, ends: [u32; 2]) -> bool;
}

/// Each piece with an active node becomes one node, and no edge is left.
#[derive(Default)]
pub(super) struct Connected {
    pieces: Pieces,
    numbers: Vec<u32>,
}

impl Reduce for Connected {
    const PROPERTY: Property = Property::Connected;

    #[inline(never)]
    fn reduce<T: Tracer<DivideEvent>>(
        &mut self,
        graph: &Multigraph,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    ) {
        self.search(graph);
        let (component, numbers) = (&self.pieces.component[..], &mut self.numbers);
        into.contract(component.iter().copied(), detail, tracer);
        refill(numbers, component.len(), NONE);
        into.activate(ends, numbers, |node| component[node as usize], |number| number);
        if T::LISTENS {
            let (mut kept, isolated): (Vec<_>, Vec<_>) =
                into.components().partition(|&node| numbers[node as usize] != NONE);
            kept.sort_unstable_by_key(|&node| numbers[node as usize]);
            into.origins = kept;
            tracer.milestone(|| DivideEvent::Isolated {
                count: isolated.len(),
                nodes: detail.list(isolated),
            });
        }
    }

    fn search(&mut self, graph: &Multigraph) {
        self.pieces.search(graph);
    }

    fn holds(&self, [a, b]: [u32; 2]) -> bool {
        self.pieces.component[a as usize] == self.pieces.component[b as usize]
    }
}

/// Contracts the 2-edge-connected components, and prunes the forest that remains.
#[derive(Default)]
pub(super) struct TwoEdge {
    bridges: Bridges,
    forest: Forest,
}

impl Reduce for TwoEdge {
    const PROPERTY: Property = Property::TwoEdge;

    #[inline(never)]
    fn reduce<T: Tracer<DivideEvent>>(
        &mut self,
        graph: &Multigraph,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    ) {
        if T::LISTENS && detail.has_search {
            self.bridges.search(graph, tracer);
        } else {
            self.search(graph);
        }
        let (bridges, nodes) = (&self.bridges, graph.size().nodes);
        tracer.milestone(|| DivideEvent::Bridges {
            count: bridges.ends.len(),
            ends: detail.list(bridges.ends.iter().copied()),
        });
        into.contract((0..nodes).map(|node| bridges.component(node)), detail, tracer);
        self.forest.activate(nodes, bridges, ends, into);
        self.forest.prune(bridges, into, detail, tracer);
    }

    fn search(&mut self, graph: &Multigraph) {
        self.bridges.search(graph, &mut Silent);
    }

    fn holds(&self, [a, b]: [u32; 2]) -> bool {
        self.bridges.component(a) == self.bridges.component(b)
    }
}

/// Merges no two nodes, and shrinks the forest of their blocks.
#[derive(Default)]
pub(super) struct TwoVertex {
    blocks: Blocks,
    forest: BlockForest,
    /// The block of which each node is a member, unless that is a bridge.
    block_of: Vec<u32>,
}

impl Reduce for TwoVertex {
    const PROPERTY: Property = Property::TwoVertex;

    #[inline(never)]
    fn reduce<T: Tracer<DivideEvent>>(
        &mut self,
        graph: &Multigraph,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    ) {
        if T::LISTENS && detail.has_search {
            self.blocks.search(graph, tracer);
        } else {
            self.blocks.search(graph, &mut Silent);
        }
        let nodes = graph.size().nodes;
        if T::LISTENS {
            into.melted = (0..nodes).collect();
        }
        self.forest.activate(nodes, |node| node, ends, into);
        self.forest.shrink(&self.blocks, DoubleChain::Single, into, detail, tracer);
    }

    /// Only the query's nodes are left, so two edges are a double one.
    fn answer(Equivalent { ends, graph, .. }: &Equivalent) -> bool {
        ends[0][0] == ends[0][1] || graph.size().edges == 2
    }

    fn search(&mut self, graph: &Multigraph) {
        self.blocks.search(graph, &mut Silent);
        refill(&mut self.block_of, graph.first.len(), NONE);
        for (index, block) in (0..).zip(&self.blocks.all).filter(|(_, block)| !block.is_bridge) {
            self.blocks
                .members(block)
                .iter()
                .for_each(|&node| self.block_of[node as usize] = index);
        }
    }

    fn holds(&self, [a, b]: [u32; 2]) -> bool {
        let is_in_block_of = |member: u32, other: u32| {
            let index = self.block_of[member as usize];
            let block = self.blocks.all.get(index as usize);
            block.is_some_and(|block| block.top == other || self.block_of[other as usize] == index)
        };
        a == b || is_in_block_of(a, b) || is_in_block_of(b, a)
    }
}

/// Contracts the 3-edge-connected components, and shrinks the cactus that remains.
#[derive(Default)]
pub(super) struct ThreeEdge {
    components: ThreeEdgeComponents,
    cactus: Multigraph,
    blocks: Blocks,
    forest: BlockForest,
}

impl Reduce for ThreeEdge {
    const PROPERTY: Property = Property::ThreeEdge;

    #[inline(never)]
    fn reduce<T: Tracer<DivideEvent>>(
        &mut self,
        graph: &Multigraph,
        ends: &[[u32; 2]],
        into: &mut Equivalent,
        detail: Detail,
        tracer: &mut T,
    ) {
        self.search(graph);
        let component = &self.components.component[..];
        into.contract(component.iter().copied(), detail, tracer);
        self.cactus.contract_from(graph, component);
        self.blocks.search(&self.cactus, &mut Silent);
        self.forest.activate(graph.size().nodes, |node| component[node as usize], ends, into);
        self.forest.shrink(&self.blocks, DoubleChain::Double, into, detail, tracer);
    }

    fn search(&mut self, graph: &Multigraph) {
        self.components.search(graph);
    }

    fn holds(&self, [a, b]: [u32; 2]) -> bool {
        self.components.component[a as usize] == self.components.component[b as usize]
    }
}
