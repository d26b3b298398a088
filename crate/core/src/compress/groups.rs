//! Sorts lists into small groups of likely partners, so that nobody compares all with all.
//!
//! Two lists have the same min-hash, the lowest hash of their entries, about as often as they
//! agree (Broder, 1997).

const LEVELS: u32 = 4;

/// Gives groups of 2 to `cap` of the rising `members`. A set within the cap stays whole.
pub(super) fn groups<I: Iterator<Item = u32>>(
    members: Vec<u32>,
    cap: usize,
    pass: u32,
    entries: impl Fn(u32) -> I,
) -> Groups {
    let mut groups = Groups { members, spans: Vec::new() };
    let (mut waiting, mut keys) = (vec![(0..groups.members.len(), 0)], Vec::new());
    while let Some((span, level)) = waiting.pop() {
        if span.len() <= cap || level == LEVELS {
            let runs = span.clone().step_by(cap).map(|start| start..span.end.min(start + cap));
            groups.spans.extend(runs.filter(|run| run.len() > 1));
            continue;
        }
        let (seed, part) = (pass * LEVELS + level, &mut groups.members[span.clone()]);
        keys.clear();
        keys.extend(part.iter().map(|&member| key(member, entries(member), seed)));
        keys.sort_unstable();
        part.iter_mut().zip(&keys).for_each(|(member, &key)| *member = key as u32);
        let mut start = span.start;
        for alike in keys.chunk_by(|a, b| a >> 32 == b >> 32) {
            waiting.push((start..start + alike.len(), level + 1));
            start += alike.len();
        }
    }
    groups
}

pub(super) struct Groups {
    members: Vec<u32>,
    spans: Vec<std::ops::Range<usize>>,
}

impl Groups {
    /// The members of each rise.
    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.spans.iter().map(|span| &self.members[span.clone()])
    }
}

/// The min-hash, and then the member.
#[inline(never)]
fn key(member: u32, entries: impl Iterator<Item = u32>, seed: u32) -> u64 {
    let salt = mix(seed.wrapping_add(0x9e37_79b9));
    let least = entries.map(|entry| mix(entry ^ salt)).min().unwrap_or(0);
    u64::from(least) << 32 | u64::from(member)
}

/// The finaliser of Appleby's MurmurHash3. A library's hash may change between releases, and the
/// sizes with it.
#[inline(always)]
fn mix(value: u32) -> u32 {
    let value = (value ^ value >> 16).wrapping_mul(0x85eb_ca6b);
    let value = (value ^ value >> 13).wrapping_mul(0xc2b2_ae35);
    value ^ value >> 16
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_lists_meet_and_are_cut_into_runs_at_the_cap() {
        let found =
            groups((0..20).collect(), 4, 1, |member| [member % 2, 2 + member % 2].into_iter());
        let mut found = Vec::from_iter(found.iter());
        found.sort_unstable();
        let runs: [&[u32]; 6] = [
            &[0, 2, 4, 6],
            &[1, 3, 5, 7],
            &[8, 10, 12, 14],
            &[9, 11, 13, 15],
            &[16, 18],
            &[17, 19],
        ];
        assert_eq!(found, runs);
    }
}
