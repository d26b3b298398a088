//! Removing paths.

use std::collections::{BTreeMap, BTreeSet};

use redb::WriteTransaction;

use super::{
    Contents, IndexKind, Report, StoreError, StoreEvent, Tally, codec, crossings,
    error::{Result, Stored},
    list::{Tail, first_two, pair},
    tables::{L_INDEX, P_INDEX, PATHS, Table},
};
use crate::trace::Tracer;

/// For each other path, the ids that are now in it alone.
type Unlinked<'a> = BTreeMap<u32, BTreeSet<&'a [u8]>>;

pub(super) fn shrink(
    transaction: &WriteTransaction,
    contents: Contents,
    numbers: &[u32],
    tracer: &mut impl Tracer<StoreEvent>,
) -> Result<Report> {
    let gone: BTreeSet<u32> = numbers.iter().copied().collect();
    let h = match contents.h_pairs {
        Some(_) => crossings::remove(transaction, &gone)?,
        None => Tally::default(),
    };
    let mut paths = transaction.open_table(PATHS).stored()?;
    let mut removal = Removal {
        p_index: transaction.open_table(P_INDEX).stored()?,
        l_index: transaction.open_table(L_INDEX).stored()?,
        report: Report { h, ..Report::default() },
        lost_nodes: 0,
    };
    for path in gone {
        let ids = paths.remove(path.to_be_bytes().as_slice()).stored()?;
        let ids = ids.ok_or(StoreError::UnknownPath(path))?;
        let unlinked = removal.delete_pairs(path, ids.value(), tracer)?;
        removal.delete_links(path, unlinked, tracer)?;
    }
    let Removal { report, lost_nodes, .. } = removal;
    let less = |count: u64, lost| count.checked_sub(lost).ok_or_else(codec::malformed);
    let contents = Contents {
        paths: less(contents.paths, report.paths)?,
        nodes: less(contents.nodes, lost_nodes)?,
        p_pairs: less(contents.p_pairs, report.p.pairs)?,
        l_pairs: less(contents.l_pairs, report.l.pairs)?,
        h_pairs: contents.h_pairs.map(|count| less(count, h.pairs)).transpose()?,
        ..contents
    };
    Ok(Report { contents, ..report })
}

struct Removal<'t> {
    p_index: Table<'t>,
    l_index: Table<'t>,
    report: Report,
    lost_nodes: u64,
}

impl Removal<'_> {
    fn delete_pairs<'a>(
        &mut self,
        path: u32,
        ids: &'a [u8],
        tracer: &mut impl Tracer<StoreEvent>,
    ) -> Result<Unlinked<'a>> {
        let (mut tail, mut unlinked) = (Tail::new(IndexKind::P), Unlinked::new());
        for (position, id) in (0..).zip(codec::ids(ids)) {
            let id = id?;
            tail.load(&self.p_index, id)?;
            tail.delete_path(&mut self.p_index, path)?;
            tail.save_or_remove(&mut self.p_index)?;
            self.report.p.pairs += 1;
            self.report.p.writes += 1;
            self.lost_nodes += u64::from(tail.length == 0);
            if tail.length == 1
                && let [Some((other, _)), _] = first_two(&self.p_index, id)?
            {
                unlinked.entry(other).or_default().insert(id);
            }
            tracer.step(|| StoreEvent::Delete {
                pair: pair(id, (path, position)),
                list: tail.excerpt(None),
            });
        }
        Ok(unlinked)
    }

    /// Each other path's list is rewritten once, however many links it loses.
    fn delete_links(
        &mut self,
        path: u32,
        unlinked: Unlinked,
        tracer: &mut impl Tracer<StoreEvent>,
    ) -> Result<()> {
        let mut tail = Tail::new(IndexKind::L);
        for (other, ids) in unlinked {
            tail.load(&self.l_index, &other.to_be_bytes())?;
            tail.edit_links(|links| links.retain(|(id, _)| !ids.contains(id)))?;
            tail.save_or_remove(&mut self.l_index)?;
            let removed = ids.len() as u32;
            self.report.l.pairs += u64::from(removed);
            self.report.l.writes += 1;
            tracer.step(|| StoreEvent::Unlink { list: tail.excerpt(ids.last().copied()), removed });
        }
        tail.load(&self.l_index, &path.to_be_bytes())?;
        let links = std::mem::take(&mut tail.length);
        tail.save_or_remove(&mut self.l_index)?;
        self.report.l.pairs += u64::from(links);
        self.report.l.writes += u64::from(links > 0);
        self.report.paths += 1;
        tracer.step(|| StoreEvent::Drop { path, links });
        Ok(())
    }
}
