//! The recursion over time. It is the same for every property: see `reduce`.

use serde::Serialize;

use super::{
    DivideEvent, GraphSize, Schedule, Span, Watch, Work,
    event::Detail,
    moments::Moment,
    multigraph::Multigraph,
    reduce::{Equivalent, Reduce, TwoEdge},
    runs::Edges,
};
use crate::{
    graph::Node,
    trace::{Silent, Tracer},
};

/// The answers, and what they cost.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// One for each query, in order.
    pub answers: Vec<bool>,
    /// The work of both methods.
    pub work: Work,
    /// The equivalent graphs at each depth of the recursion.
    pub tiers: Vec<Tier>,
}

/// The equivalent graphs at one depth. A graph's size is its nodes and edges together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tier {
    /// How many there are.
    pub graphs: u32,
    /// The sum of their sizes.
    pub total: u64,
    /// The largest size.
    pub largest: u64,
}

impl Schedule {
    /// Answers every query, on 2-edge-connectivity, by divide and conquer, in O(n + m + t log n) time and linear memory.
    pub fn divide(&self) -> Solution {
        self.watch(Watch::default(), &mut Silent)
    }

    /// [`Self::divide`], reporting the ranges that `watch` chooses. Only the search for bridges
    /// comes as fine steps, so it is `watch` that bounds the rest of the trace.
    pub fn watch(&self, watch: Watch, tracer: &mut impl Tracer<DivideEvent>) -> Solution {
        self.divide_by::<TwoEdge>(watch, tracer)
    }

    pub(super) fn divide_by<R: Reduce>(
        &self,
        watch: Watch,
        tracer: &mut impl Tracer<DivideEvent>,
    ) -> Solution {
        let mut recursion = Recursion::new(self, R::default(), watch);
        self.for_each_run(R::PROPERTY, |run, lasting| recursion.solve(run, lasting, tracer));
        recursion.report_unwatched(self.operations.len() as u32, tracer);
        recursion.solution
    }
}

/// A range on the way from the root to the current one.
#[derive(Default)]
struct Level {
    equivalent: Equivalent,
    /// One real node for each of its own. Only for tracers.
    labels: Vec<Node>,
    /// All the real nodes for each of its own, while origins are reported.
    members: Option<Vec<Vec<Node>>>,
}

impl Level {
    /// Keeps the members of the components that are left, and gives those of all, each by its label.
    fn gather_members(&mut self, above: &Self) -> Option<Vec<(Node, Vec<Node>)>> {
        let inherited = above.members.as_ref()?;
        let mut groups = vec![Vec::new(); inherited.len()];
        for (members, &into) in inherited.iter().zip(&self.equivalent.melted) {
            groups[into as usize].extend(members);
        }
        let kept = self.equivalent.origins.iter().map(|&node| groups[node as usize].clone());
        self.members = Some(kept.collect());
        let labelled = above.labels.iter().copied().zip(groups);
        Some(labelled.filter(|(_, members)| !members.is_empty()).collect())
    }
}

/// A range that waits to be solved.
#[derive(Clone, Copy)]
struct Call {
    span: Span,
    /// A run is its own parent.
    parent: Span,
    depth: usize,
}

struct Recursion<'a, R> {
    schedule: &'a Schedule,
    reducer: R,
    watch: Watch,
    moments: Vec<Moment>,
    /// Room for the edges that become permanent in one half.
    lasting: Vec<[u32; 2]>,
    /// The real graph, and then one level for each depth.
    levels: Vec<Level>,
    calls: Vec<Call>,
    /// The graph that is being reduced.
    graph: Multigraph,
    /// The operations before this one have been reported.
    reported: u32,
    solution: Solution,
}

impl<'a, R: Reduce> Recursion<'a, R> {
    fn new(schedule: &'a Schedule, reducer: R, watch: Watch) -> Self {
        let moments = schedule.moments();
        let lasting = vec![[0; 2]; schedule.run_length().div_ceil(2)];
        let depths = schedule.run_length().next_power_of_two().ilog2() as usize + 1;
        let levels = (0..=depths).map(|_| Level::default()).collect();
        let answers = Vec::with_capacity(moments[schedule.operations.len()].queries as usize);
        let solution = Solution { answers, ..Solution::default() };
        let (calls, graph) = Default::default();
        Self {
            schedule,
            reducer,
            watch,
            moments,
            lasting,
            levels,
            calls,
            graph,
            reported: 0,
            solution,
        }
    }

    fn solve<T: Tracer<DivideEvent>>(&mut self, run: Span, lasting: &mut Edges, tracer: &mut T) {
        let Level { equivalent: real, labels, members } = &mut self.levels[0];
        real.graph.reset(self.schedule.nodes);
        real.ends.clear();
        real.ends.extend(self.schedule.operations[run.indices()].iter().map(|next| next.ends));
        if T::LISTENS {
            *labels = (0..self.schedule.nodes as Node).collect();
            let is_listed = self.watch.origins && labels.len() <= self.watch.most_listed;
            *members = is_listed.then(|| labels.iter().map(|&node| vec![node]).collect());
        }
        self.calls.push(Call { span: run, parent: run, depth: 0 });
        while let Some(call) = self.calls.pop() {
            if T::LISTENS && self.watch.covers(call.span) {
                self.report_unwatched(call.span.start, tracer);
                let is_finished = self.visit(call, lasting, tracer);
                self.reported = if is_finished { call.span.end } else { call.span.start };
            } else {
                self.visit(call, lasting, &mut Silent);
            }
        }
    }

    /// Whether the range is finished, rather than left to its halves. It is a call of its own,
    /// because V8 optimises a function only for its next call.
    #[inline(never)]
    fn visit(
        &mut self,
        call: Call,
        lasting: &mut Edges,
        tracer: &mut impl Tracer<DivideEvent>,
    ) -> bool {
        let Call { span, depth, .. } = call;
        let Moment { queries, alive, .. } = self.moments[span.start as usize];
        if queries == self.moments[span.end as usize].queries {
            tracer.milestone(|| DivideEvent::Skip { span, depth });
            return true;
        }
        let detail = self.add_permanent_edges(call, lasting, tracer);
        self.reduce(call, detail, tracer);
        if span.len() > 1 {
            let [early, late] =
                span.halves().map(|half| Call { span: half, parent: span, depth: depth + 1 });
            self.calls.extend([late, early]);
            return false;
        }
        let answer = R::answer(&self.levels[depth + 1].equivalent);
        self.solution.answers.push(answer);
        if self.schedule.follows_change(span.start as usize) {
            self.solution.work.recompute += self.schedule.nodes as u64 + u64::from(alive);
        }
        tracer.milestone(|| DivideEvent::Answer {
            operation: span.start,
            answer,
            work: self.solution.work,
        });
        true
    }

    /// Makes the graph to reduce: the parent's, and the edges that last through the range.
    fn add_permanent_edges<T: Tracer<DivideEvent>>(
        &mut self,
        Call { span, parent, depth }: Call,
        lasting: &mut Edges,
        tracer: &mut T,
    ) -> Detail {
        let (Level { equivalent: inherited, labels, .. }, graph) =
            (&self.levels[depth], &mut self.graph);
        graph.copy_from(&inherited.graph);
        let (mut count, mut listed) = (0, Vec::new());
        let add = |ends| {
            graph.add_edge(ends);
            count += 1;
            if T::LISTENS && listed.len() < self.watch.most_listed {
                listed.push(ends);
            }
        };
        if depth == 0 {
            lasting.for_each(add);
        } else {
            // An edge that lasts through this half but not the parent changes in the other half.
            let [early, late] = parent.halves();
            let other = if span == early { late } else { early };
            let ends = &inherited.ends[(other.start - parent.start) as usize..];
            let (lasting, mut found) = (&mut self.lasting[..], 0);
            // Every edge is written and only some are counted, which is faster than branching.
            for (moment, &ends) in self.moments[other.indices()].iter().zip(ends) {
                lasting[found] = ends;
                found += usize::from(moment.lifetime.covers(span));
            }
            lasting[..found].iter().copied().for_each(add);
        }
        let size = inherited.graph.size();
        let detail = self.watch.detail(GraphSize { edges: size.edges + count as u32, ..size });
        tracer.milestone(|| {
            let (nodes, edges) = (labels.iter().copied(), inherited.graph.edges());
            DivideEvent::Enter {
                span,
                depth,
                size,
                nodes: detail.list(nodes),
                edges: detail.list(edges),
            }
        });
        tracer.milestone(|| DivideEvent::Permanent {
            count,
            size: graph.size(),
            edges: detail.list(listed),
        });
        detail
    }

    fn reduce<T: Tracer<DivideEvent>>(&mut self, call: Call, detail: Detail, tracer: &mut T) {
        let Call { span, parent, depth } = call;
        let (above, below) = self.levels.split_at_mut(depth + 1);
        let (inherited, level) = (&above[depth], &mut below[0]);
        let ends = &inherited.equivalent.ends[(span.start - parent.start) as usize..];
        let ends = &ends[..span.len() as usize];
        tracer.milestone(|| active(self.schedule, span, ends, detail));
        self.reducer.reduce(&self.graph, ends, &mut level.equivalent, detail, tracer);
        if T::LISTENS {
            let origins = level.equivalent.origins.iter();
            level.labels = origins.map(|&node| inherited.labels[node as usize]).collect();
            level.members = None;
            if self.watch.origins && detail.has_lists {
                let members = level.gather_members(inherited);
                let lasts = |&at: &u32| self.moments[at as usize].lifetime.covers(span);
                let operations = (parent.start..parent.end).filter(lasts).collect();
                tracer.milestone(|| DivideEvent::Origins { operations, members });
            }
        }

        let (size, Solution { work, tiers, .. }) =
            (level.equivalent.graph.size(), &mut self.solution);
        work.divide += self.graph.size().total() + u64::from(span.len());
        if tiers.len() == depth {
            tiers.push(Tier::default());
        }
        let tier = &mut tiers[depth];
        tier.graphs += 1;
        tier.total += size.total();
        tier.largest = tier.largest.max(size.total());
        tracer.milestone(|| DivideEvent::Reduced { size, work: *work });
    }

    fn report_unwatched(&self, end: u32, tracer: &mut impl Tracer<DivideEvent>) {
        let span = Span { start: self.reported, end };
        if span.len() > 0 {
            tracer.milestone(|| {
                let answers =
                    &self.solution.answers[self.moments[span.start as usize].queries as usize..];
                let yes = answers.iter().filter(|&&answer| answer).count();
                DivideEvent::Unwatched {
                    span,
                    queries: answers.len(),
                    yes,
                    work: self.solution.work,
                }
            });
        }
    }
}

fn active(schedule: &Schedule, span: Span, ends: &[[u32; 2]], detail: Detail) -> DivideEvent {
    let real = schedule.operations[span.indices()].iter().flat_map(|operation| operation.ends);
    let mut pairs: Vec<_> = ends.iter().flatten().copied().zip(real).collect();
    pairs.sort_unstable();
    pairs.dedup();
    DivideEvent::Active {
        count: pairs.chunk_by(|a, b| a.0 == b.0).count(),
        named: detail.list(pairs.into_iter().map(|(representative, real)| (real, representative))),
    }
}
