//! Merges supernodes in series, and twins, into groups. Within a group, one reaches another just
//! if it is no later in both of the group's lists.
//!
//! Boula (2007) merges twins together with their parent and child, which would invent paths. Here
//! those join only by the series rule.

use std::collections::HashMap;

use foldhash::fast::RandomState;

use super::{
    NONE, ReachEvent,
    search::Asked,
    supernodes::{Supernodes, mapped},
};
use crate::{
    graph::{Adjacency, Node},
    trace::Tracer,
};

#[derive(Clone, Debug)]
pub(super) struct Chains {
    /// For each supernode: its group, and its places in the two lists.
    group: Vec<u32>,
    places: Vec<[u32; 2]>,
    pub children: Adjacency,
    /// The node that names each group. Only for tracers.
    names: Vec<Node>,
}

/// Distinct parents or children. With one left, their exclusive or is that one.
#[derive(Clone, Copy, Default)]
struct Neighbours {
    count: u32,
    xor: u32,
}

impl Neighbours {
    fn toggle(&mut self, other: u32, change: i32) {
        *self = Self { count: self.count.wrapping_add_signed(change), xor: self.xor ^ other };
    }

    fn only(self) -> Option<u32> {
        (self.count == 1).then_some(self.xor)
    }
}

/// A group goes by the supernode at which it is entered. Its children know it by its `exit`, which
/// merging a parent does not change.
#[derive(Clone, Copy)]
struct Group {
    exit: u32,
    parents: Neighbours,
    children: Neighbours,
    /// The first and last member in each list.
    lists: [[u32; 2]; 2],
    is_merged: bool,
}

impl Group {
    fn between(&self) -> Option<[u32; 2]> {
        Some([self.parents.only()?, self.children.only()?]).filter(|_| !self.is_merged)
    }
}

struct Merging {
    groups: Vec<Group>,
    group_of_exit: Vec<u32>,
    /// For each supernode, the next in each list.
    next: Vec<[u32; 2]>,
    /// A group that once had this only parent and only child.
    twins: HashMap<[u32; 2], u32, RandomState>,
    waiting: Vec<u32>,
}

impl Merging {
    fn new(children: &Adjacency) -> Self {
        let all = 0..children.node_count() as u32;
        let (parents, is_merged) = (Neighbours::default(), false);
        let alone =
            |it| Group { exit: it, parents, children: parents, lists: [[it; 2]; 2], is_merged };
        let mut groups: Vec<_> = all.clone().map(alone).collect();
        for (from, to) in children.arcs() {
            groups[from as usize].children.toggle(to, 1);
            groups[to as usize].parents.toggle(from, 1);
        }
        let (next, twins) = (vec![[NONE; 2]; groups.len()], HashMap::default());
        Self {
            groups,
            group_of_exit: all.clone().collect(),
            next,
            twins,
            waiting: all.rev().collect(),
        }
    }

    /// Applies one rule to a group, and gives the two that merged and whether they were twins.
    fn merge(&mut self, at: u32) -> Option<(u32, u32, bool)> {
        let group = Some(self.groups[at as usize]).filter(|group| !group.is_merged)?;
        let parent = group.parents.only().map(|exit| self.group_of_exit[exit as usize]);
        let is_series = |&[a, b]: &[u32; 2]| {
            self.groups[a as usize].children.count == 1
                && self.groups[b as usize].parents.count == 1
        };
        let pairs = [parent.map(|it| [it, at]), group.children.only().map(|it| [at, it])];
        if let Some([into, other]) = pairs.into_iter().flatten().find(is_series) {
            let Group { exit, children, .. } = self.groups[other as usize];
            let kept = &mut self.groups[into as usize];
            (kept.exit, kept.children, self.group_of_exit[exit as usize]) = (exit, children, into);
            self.append(into, other, false);
            return Some((into, other, false));
        }
        let between @ [_, child] = group.between()?;
        let twin = self.twins.entry(between).or_insert(at);
        if *twin == at || self.groups[*twin as usize].between() != Some(between) {
            *twin = at;
            return None;
        }
        let (into, parent) = (*twin, parent?);
        self.groups[parent as usize].children.toggle(at, -1);
        self.groups[child as usize].parents.toggle(group.exit, -1);
        self.waiting.extend([child, parent]);
        self.append(into, at, true);
        Some((into, at, true))
    }

    fn append(&mut self, into: u32, other: u32, are_twins: bool) {
        for list in 0..2 {
            let [ours, theirs] = [into, other].map(|it| self.groups[it as usize].lists[list]);
            let [early, late] =
                if are_twins && list == 1 { [theirs, ours] } else { [ours, theirs] };
            self.next[early[1] as usize][list] = late[0];
            self.groups[into as usize].lists[list] = [early[0], late[1]];
        }
        self.groups[other as usize].is_merged = true;
        self.waiting.push(into);
    }
}

impl Chains {
    /// Takes expected O(n + m).
    pub fn new(
        Supernodes { heads, children, .. }: &Supernodes,
        tracer: &mut impl Tracer<ReachEvent>,
    ) -> Self {
        let mut merging = Merging::new(children);
        while let Some(at) = merging.waiting.pop() {
            if let Some((into, other, are_twins)) = merging.merge(at) {
                let [into, other] = [into, other].map(|it| heads[it as usize]);
                tracer.step(|| ReachEvent::Merge { into, other, are_twins });
            }
        }
        let (mut group, mut places, mut names) =
            (vec![0; heads.len()], vec![[0; 2]; heads.len()], Vec::new());
        for (kept, &head) in merging.groups.iter().zip(heads).filter(|(it, _)| !it.is_merged) {
            for (list, [mut member, _]) in kept.lists.into_iter().enumerate() {
                let mut place = 0;
                while let Some(next) = merging.next.get(member as usize) {
                    (group[member as usize], places[member as usize][list]) =
                        (names.len() as u32, place);
                    (member, place) = (next[list], place + 1);
                }
            }
            names.push(head);
        }
        Self { children: mapped(children, &group, names.len()), group, places, names }
    }

    pub fn reaches(&self, ends: [u32; 2], asked: &mut Asked<impl Tracer<ReachEvent>>) -> bool {
        let groups = ends.map(|end| self.group[end as usize]);
        asked.reads += 2;
        if groups[0] != groups[1] {
            asked
                .tracer
                .step(|| ReachEvent::Ends { ends: groups.map(|it| self.names[it as usize]) });
            return asked.search(&self.children, groups, NONE, |it| self.names[it as usize]);
        }
        asked.reads += 4;
        let [first, second] = [0, 1].map(|list| ends.map(|end| self.places[end as usize][list]));
        asked.tracer.step(|| ReachEvent::Places { first, second });
        first.is_sorted() && second.is_sorted()
    }

    pub fn size_in_bits(&self) -> u64 {
        3 * 32 * self.group.len() as u64 + self.children.size_in_bits()
    }
}
