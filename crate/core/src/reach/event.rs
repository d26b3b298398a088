use serde::Serialize;

/// A step of building an index, or of answering from it. A supernode goes by its first member.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum ReachEvent {
    /// The search for cycles enters `node`, from its `parent` unless it starts there.
    #[non_exhaustive]
    Enter { node: u32, parent: Option<u32> },
    /// An edge leads `from` one node back `to` an earlier one that is still open, closing a cycle.
    #[non_exhaustive]
    Cycle { from: u32, to: u32 },
    /// Nothing leads back from these `members`, so they are one supernode.
    #[non_exhaustive]
    Close { members: Vec<u32> },
    /// So many `supernodes` remain, with so many `edges`.
    #[non_exhaustive]
    Contract { supernodes: usize, edges: usize },
    /// `node` takes this `position`, and the `freed` children join the queue.
    #[non_exhaustive]
    Place { node: u32, position: u32, freed: Vec<u32> },
    /// The group that starts at `other` merges `into` another, as its twin or else after it.
    #[non_exhaustive]
    Merge { into: u32, other: u32, are_twins: bool },
    /// `node` gets this post-order `number` in the forest, where it hangs from `parent`.
    #[non_exhaustive]
    Number { node: u32, number: u32, parent: Option<u32> },
    /// `node` gets its `intervals`, each with its first and last number.
    #[non_exhaustive]
    Gather { node: u32, intervals: Vec<[u32; 2]> },
    /// `node` is the next landmark, with so many `parents` and `children`.
    #[non_exhaustive]
    Landmark { node: u32, parents: usize, children: usize },
    /// Its search meets `node`, coming from `parent`, and labels it unless it is `pruned_by` an
    /// earlier landmark. A search `backward` writes Out lists, and a forward one In lists.
    #[non_exhaustive]
    Label { node: u32, parent: u32, backward: bool, pruned_by: Option<u32> },
    /// The closure gains these `pairs`.
    #[non_exhaustive]
    Pairs { pairs: Vec<[u32; 2]> },
    /// A `round` has `joined` so many rows, and `added` so many pairs. Round 0 is the edges.
    #[non_exhaustive]
    Round { round: u32, joined: u64, added: u64 },
    /// The question's `ends` lie in these supernodes, or groups of them.
    #[non_exhaustive]
    Ends { ends: [u32; 2] },
    /// The ends have these `positions` in the topological order.
    #[non_exhaustive]
    Positions { positions: [u32; 2] },
    /// They share a group, and have these places in its `first` and `second` list.
    #[non_exhaustive]
    Places { first: [u32; 2], second: [u32; 2] },
    /// A search finds `node` next to `parent`; `backward` if it came from the target.
    #[non_exhaustive]
    Visit { node: u32, parent: u32, backward: bool },
    /// It does not go on from `parent` to `node`, which lies past the target.
    #[non_exhaustive]
    Beyond { node: u32, parent: u32 },
    /// The target's `number` is looked for in the source's `intervals`.
    #[non_exhaustive]
    Intervals { number: u32, intervals: Vec<[u32; 2]> },
    /// The interval `at` this place is read.
    #[non_exhaustive]
    Probe { at: usize },
    /// The source's Out list and the target's In list, as landmarks by rank.
    #[non_exhaustive]
    Lists { outs: Vec<u32>, ins: Vec<u32> },
    /// The entries `at` these places of the two are compared.
    #[non_exhaustive]
    Compare { at: [usize; 2] },
    /// Whether the target `is_reached`, after so many `reads` of an edge or an entry.
    #[non_exhaustive]
    Answer { is_reached: bool, reads: u64 },
}
