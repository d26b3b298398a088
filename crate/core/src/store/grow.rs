//! Building and adding: the paths, then the P-Index, the L-Index and any H-Index.

use std::ops::Bound;

use redb::{ReadableTable, WriteTransaction};

use super::{
    Contents, Excerpt, IndexKind, Report, StoreError, StoreEvent, Tally,
    codec::{self, Decoder, put_id},
    crossings,
    error::{Result, Stored},
    indexer::{Indexer, Plan},
    list::{Tail, first_two, pair, split_chunk},
    tables::{P_INDEX, PATHS, RUNS, Table},
    walks::{Walks, split_at_repeats},
};
use crate::trace::Tracer;

pub(super) fn grow<T: Tracer<StoreEvent>>(
    transaction: &WriteTransaction,
    mut contents: Contents,
    walks: Walks,
    plan: Plan,
    tracer: &mut T,
) -> Result<Report> {
    let first_new = u32::try_from(contents.next_path).map_err(|_| StoreError::OutOfNumbers)?;
    let mut paths = transaction.open_table(PATHS).stored()?;

    tracer.milestone(|| StoreEvent::Begin { index: IndexKind::P, pairs: contents.p_pairs });
    let mut indexer = Indexer::new(transaction, IndexKind::P, plan, tracer)?;
    let (next_path, split) = store_paths(&mut paths, first_new, walks, &mut indexer)?;
    let (p, new_nodes) = indexer.finish()?;
    contents.paths += u64::from(next_path - first_new);
    contents.next_path = next_path.into();
    contents.nodes += new_nodes;
    contents.p_pairs += p.pairs;
    drop(paths);

    // Counted now, so that a refusal comes before the rest of the work.
    let counted = contents.h_pairs.map(|old| crossings::prepare(transaction, first_new, old));
    let new_crossings = counted.transpose()?;
    if let Some(total) = new_crossings {
        tracer.milestone(|| StoreEvent::Crossings { written: 0, total });
    }

    tracer.milestone(|| StoreEvent::Begin { index: IndexKind::L, pairs: contents.p_pairs });
    let p_index = transaction.open_table(P_INDEX).stored()?;
    let mut indexer = Indexer::new(transaction, IndexKind::L, plan, tracer)?;
    if plan.is_fresh {
        push_every_link(&p_index, &mut indexer)?;
    } else {
        push_new_links(
            &transaction.open_table(PATHS).stored()?,
            first_new,
            &p_index,
            &mut indexer,
        )?;
    }
    let (l, _) = indexer.finish()?;
    contents.l_pairs += l.pairs;
    drop(p_index);

    let h = match new_crossings {
        Some(total) => crossings::add(transaction, first_new, total, plan, tracer)?,
        None => Tally::default(),
    };
    contents.h_pairs = contents.h_pairs.map(|old| old + h.pairs);

    transaction.delete_table(RUNS).stored()?;
    Ok(Report { p, l, h, paths: (next_path - first_new).into(), split, contents })
}

/// Gives the next path's number, and how many walks were split.
fn store_paths<T: Tracer<StoreEvent>>(
    paths: &mut Table,
    mut path: u32,
    walks: Walks,
    indexer: &mut Indexer<T>,
) -> Result<(u32, u64)> {
    let mut end = paths.upper_bound_mut(Bound::<&[u8]>::Unbounded).stored()?;
    let mut ids = Vec::new();
    let split = split_at_repeats(walks, |names| {
        let next = path.checked_add(1).ok_or(StoreError::OutOfNumbers)?;
        indexer.tracer().step(|| StoreEvent::Path { path });
        ids.clear();
        for (position, name) in (0..).zip(names) {
            let start = ids.len();
            put_id(&mut ids, name);
            indexer.push(&ids[start..], (path, position))?;
        }
        end.insert_before(path.to_be_bytes().as_slice(), ids.as_slice()).stored()?;
        path = next;
        Ok(())
    })?;
    end.close().stored()?;
    Ok((path, split))
}

/// A failed read shows again at the transaction's next step, so an event may pass over it.
fn excerpt(p_index: &Table, id: &[u8]) -> Excerpt {
    Tail::read(IndexKind::P, p_index, id).map(|tail| tail.excerpt(None)).unwrap_or_default()
}

fn push_every_link<T: Tracer<StoreEvent>>(p_index: &Table, indexer: &mut Indexer<T>) -> Result<()> {
    let mut starts_list = true;
    for chunk in p_index.iter().stored()? {
        let (key, value) = chunk.stored()?;
        let id = Decoder(key.value()).id()?;
        let (length, pairs) = split_chunk(value.value())?;
        if starts_list {
            indexer.tracer().step(|| StoreEvent::Examine { list: excerpt(p_index, id), at: None });
        }
        starts_list = length > 0;
        // Only a long list has a chunk before its tail.
        if length != 1 {
            codec::occurrences(pairs).try_for_each(|occurrence| indexer.push(id, occurrence?))?;
        }
    }
    Ok(())
}

fn push_new_links<T: Tracer<StoreEvent>>(
    paths: &Table,
    first_new: u32,
    p_index: &Table,
    indexer: &mut Indexer<T>,
) -> Result<()> {
    for entry in paths.range(first_new.to_be_bytes().as_slice()..).stored()? {
        let (key, ids) = entry.stored()?;
        let path = codec::path_of(key.value())?;
        for (position, id) in (0..).zip(codec::ids(ids.value())) {
            let (id, here) = (id?, (path, position));
            indexer.tracer().step(|| StoreEvent::Examine {
                list: excerpt(p_index, id),
                at: Some(pair(id, here)),
            });
            let [Some(first), Some(second)] = first_two(p_index, id)? else { continue };
            indexer.push(id, here)?;
            // Only the first new path through the node finds itself second, so this happens once.
            if first.0 < first_new && second == here {
                indexer.tracer().step(|| StoreEvent::Promote { pair: pair(id, first) });
                indexer.push(id, first)?;
            }
        }
    }
    Ok(())
}
