//! Merges supernodes in passes, each content with a smaller saving than the last.

use super::supergraph::{Supergraph, Trial};
use crate::{
    compress::{CompressorEvent, groups::groups},
    trace::Tracer,
};

pub(super) const PASSES: u32 = 10;
const GROUP_CAP: usize = 16;

/// Each supernode's partner in this pass, or itself. `None` if nothing merges.
pub(super) fn find_partners(
    graph: &Supergraph,
    pass: u32,
    tracer: &mut impl Tracer<CompressorEvent>,
) -> Option<Vec<u32>> {
    let targets = |from| graph.targets(from).iter().map(|it| it.0);
    let members = (0..graph.len()).filter(|&from| targets(from).any(|to| to != from)).collect();
    let (mut partners, mut made) = (Vec::from_iter(0..graph.len()), 0);
    for group in groups(members, GROUP_CAP, pass, targets).iter() {
        for (at, &a) in group.iter().enumerate() {
            let is_free = |it: &u32| partners[*it as usize] == *it;
            if is_free(&a)
                && let Some((b, Trial { before, after })) =
                    best_partner(graph, a, group[at + 1..].iter().copied().filter(is_free), pass)
            {
                (partners[a as usize], partners[b as usize], made) = (b, a, made + 1);
                let leaders = [a, b].map(|it| graph.leaders[it as usize]);
                tracer.step(|| CompressorEvent::Merge { pass, leaders, before, after });
            }
        }
    }
    tracer.summary(|| CompressorEvent::Pass { pass, made });
    (made > 0).then_some(partners)
}

/// The first of those that save the largest share, if that is at least 1 / (pass + 1).
#[inline(never)]
fn best_partner(
    graph: &Supergraph,
    a: u32,
    others: impl Iterator<Item = u32>,
    pass: u32,
) -> Option<(u32, Trial)> {
    others.fold(None, |best: Option<(u32, Trial)>, b| {
        let is_enough = |Trial { before, after }| match best {
            Some((_, best)) => after * best.before < best.after * before,
            None => after * u64::from(pass + 1) <= before * u64::from(pass),
        };
        graph.try_merge(a, b, is_enough).map(|trial| (b, trial)).or(best)
    })
}
