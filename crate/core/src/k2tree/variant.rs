//! The three ways to store a block full of ones, and what each would cost.

use serde::{Deserialize, Serialize};

use super::K2Tree;

/// How a tree stores a block full of ones, which is called black. An empty block is white. The two
/// ways to stop at one are by de Bernardo, Álvarez-García, Brisaboa, Navarro and Pedreira (2013).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "K2Variant"))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Variant {
    /// It is cut down to its cells, like any other.
    #[default]
    Plain,
    /// It is a 1 whose k² children are all 0.
    Ones,
    /// It is a 0, as a white block is. For the 0 at x, bit x − rank₁(T, x) of **C** says which.
    TwoBit,
}

/// The bits of T, C and L that the same cells take in each [`Variant`], without the directory.
///
/// Two bits beat compressed ones exactly if `white_leaves` < (k² − 1) · `black_leaves`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct VariantSizes {
    /// As [`Variant::Plain`].
    pub plain: u64,
    /// As [`Variant::Ones`].
    pub ones: u64,
    /// As [`Variant::TwoBit`].
    pub two_bit: u64,
    /// The empty blocks of T.
    pub white_leaves: u64,
    /// The full blocks of T that lie in no larger full block with a bit.
    pub black_leaves: u64,
}

impl K2Tree {
    /// The size of every variant, counted from this one in time linear in its bits.
    pub fn variant_sizes(&self) -> VariantSizes {
        let (group_len, t_len) = (self.shape.group_len(), self.t_len());
        let (mut black_leaves, mut below_black, mut marks_in_t) = (0, 0, 0);
        for (depth, count) in self.black_leaves_by_depth() {
            let sides = (depth..self.shape.height()).map(|depth| u64::from(self.shape.side(depth)));
            black_leaves += count;
            below_black += count * sides.map(|side| side * side).sum::<u64>();
            marks_in_t += if depth + 1 < self.shape.height() { count * group_len } else { 0 };
        }
        let (len, zeros) = (self.bits.len(), t_len - self.ones_before(t_len));
        let (shared, white_leaves) = match self.variant {
            Variant::Plain => (len - below_black, zeros),
            Variant::Ones => (len - black_leaves * group_len, zeros - marks_in_t),
            Variant::TwoBit => (len, zeros - black_leaves),
        };
        VariantSizes {
            plain: shared + below_black,
            ones: shared + black_leaves * group_len,
            two_bit: shared + white_leaves + black_leaves,
            white_leaves,
            black_leaves,
        }
    }

    fn black_leaves_by_depth(&self) -> Vec<(usize, u64)> {
        let group_len = self.shape.group_len();
        let below_the_top = self.levels().filter(|(_, level)| level.start > 0);
        match self.variant {
            Variant::TwoBit => {
                self.levels().map(|(depth, level)| (depth, self.black_leaves(level))).collect()
            }
            Variant::Ones => below_the_top
                .map(|(depth, level)| (depth - 1, self.bits.count_zero_groups(level, group_len)))
                .collect(),
            Variant::Plain => {
                let mut counts: Vec<(usize, u64)> = Vec::new();
                // The starts of the groups with only ones in and below them, on the level below.
                let mut full: Vec<u64> = Vec::new();
                for (depth, level) in below_the_top.rev() {
                    let are_children_full = |start| {
                        let first = self.children(start);
                        let last = |at: usize| full.get(at + group_len as usize - 1).copied();
                        full.binary_search(&first).ok().and_then(last)
                            == Some(first + (group_len - 1) * group_len)
                    };
                    let is_full = |&start: &u64| {
                        self.bits.count_ones(start..start + group_len) == group_len
                            && (start >= self.t_len() || are_children_full(start))
                    };
                    full = level.step_by(group_len as usize).filter(is_full).collect();
                    if let Some((_, parts)) = counts.last_mut() {
                        *parts -= group_len * full.len() as u64;
                    }
                    counts.push((depth - 1, full.len() as u64));
                    if full.is_empty() {
                        break;
                    }
                }
                counts
            }
        }
    }
}
