//! Which H-Index entries a change makes or ends.
//!
//! At a node, a path *arrives* unless it starts there and *leaves* unless it ends there. Each path
//! that arrives has an entry for each other path that leaves.

use std::{
    collections::BTreeSet,
    ops::ControlFlow::{Break, Continue},
};

use redb::{ReadableTable, WriteTransaction};

use super::{
    StoreError, StoreEvent, Tally,
    codec::{self, Decoder, HEntry, malformed, put_number},
    error::{Result, Stored},
    h_indexer::HIndexer,
    h_list,
    indexer::Plan,
    list::{each_occurrence_from, split_chunk},
    tables::{H_INDEX, LENGTHS, P_INDEX, PATHS, Table},
};
use crate::{
    paths::{HIndex, HIndexTooLarge},
    trace::Tracer,
};

/// Within the limit, at most this many paths arrive at a node, or at most this many leave it.
const MOST_HELD: usize = HIndex::MAX_ENTRIES.isqrt() + 1;
/// The nodes, and the pairs of paths, that a removal gathers before it acts on them.
const REMOVAL_BATCH: usize = 1 << 16;

/// A path, and a position in it.
type Place = (u32, u32);

/// Counts the entries at one node.
#[derive(Default)]
struct Count {
    arriving: u64,
    leaving: u64,
    both: u64,
}

impl Count {
    fn add(&mut self, arrives: bool, leaves: bool) {
        self.arriving += u64::from(arrives);
        self.leaving += u64::from(leaves);
        self.both += u64::from(arrives && leaves);
    }

    fn entries(&self) -> u64 {
        self.arriving * self.leaving - self.both
    }
}

/// The tables that entries follow from. They are closed between the steps of a change.
struct Sources<'t> {
    paths: Table<'t>,
    p_index: Table<'t>,
    lengths: Table<'t>,
}

/// Counts the entries that the paths from `first_new` on will add to the `old` ones, and refuses
/// too many. The P-Index has those paths already.
pub(super) fn prepare(transaction: &WriteTransaction, first_new: u32, old: u64) -> Result<u64> {
    let mut sources = Sources::open(transaction)?;
    sources.store_lengths(first_new)?;
    let mut added = 0_u64;
    sources.each_new_node(first_new, |id| {
        let (mut now, mut before) = (Count::default(), Count::default());
        sources.each_place(id, |place| {
            let (arrives, leaves) = (place.1 > 0, sources.leaves(place)?);
            now.add(arrives, leaves);
            if place.0 < first_new {
                before.add(arrives, leaves);
            }
            Ok(())
        })?;
        added = added.saturating_add(now.entries() - before.entries());
        Ok(())
    })?;
    match old.saturating_add(added) {
        entries if entries > HIndex::MAX_ENTRIES as u64 => Err(HIndexTooLarge { entries }.into()),
        _ => Ok(added),
    }
}

/// Pushes the entries of which either path is new: as many as [`prepare`] has counted in `total`.
pub(super) fn add(
    transaction: &WriteTransaction,
    first_new: u32,
    total: u64,
    plan: Plan,
    tracer: &mut impl Tracer<StoreEvent>,
) -> Result<Tally> {
    let sources = Sources::open(transaction)?;
    let mut indexer = HIndexer::new(transaction, plan, total, tracer)?;
    sources.each_new_node(first_new, |id| {
        sources.each_new_crossing(id, first_new, |(path, here), (other, there)| {
            indexer.push(path, HEntry { other, here, there })
        })
    })?;
    indexer.finish()
}

/// Deletes the lists of the paths that are `gone`, and every entry that names one. The other
/// tables still have those paths.
pub(super) fn remove(transaction: &WriteTransaction, gone: &BTreeSet<u32>) -> Result<Tally> {
    let mut sources = Sources::open(transaction)?;
    let mut deleter = Deleter {
        h_index: transaction.open_table(H_INDEX).stored()?,
        waiting: Vec::new(),
        tally: Tally::default(),
    };
    // Gathered, so that a popular node's list is not read again for each path.
    let mut nodes = BTreeSet::new();
    for &path in gone {
        let ids = sources.paths.get(path.to_be_bytes().as_slice()).stored()?;
        for id in codec::ids(ids.ok_or(StoreError::UnknownPath(path))?.value()) {
            nodes.insert(id?.to_vec());
        }
        deleter.delete_list(path)?;
        if nodes.len() >= REMOVAL_BATCH || Some(&path) == gone.last() {
            for id in std::mem::take(&mut nodes) {
                sources.each_ended_crossing(&id, gone, |path, other| deleter.push(path, other))?;
            }
        }
    }
    deleter.flush()?;
    for path in gone {
        sources.lengths.remove(path.to_be_bytes().as_slice()).stored()?;
    }
    Ok(deleter.tally)
}

impl<'t> Sources<'t> {
    fn open(transaction: &'t WriteTransaction) -> Result<Self> {
        Ok(Self {
            paths: transaction.open_table(PATHS).stored()?,
            p_index: transaction.open_table(P_INDEX).stored()?,
            lengths: transaction.open_table(LENGTHS).stored()?,
        })
    }

    fn store_lengths(&mut self, first_new: u32) -> Result<()> {
        let mut length = Vec::new();
        for entry in self.paths.range(first_new.to_be_bytes().as_slice()..).stored()? {
            let (key, ids) = entry.stored()?;
            length.clear();
            put_number(&mut length, codec::ids(ids.value()).count() as u32);
            self.lengths.insert(key.value(), length.as_slice()).stored()?;
        }
        Ok(())
    }

    fn leaves(&self, (path, position): Place) -> Result<bool> {
        let length = self.lengths.get(path.to_be_bytes().as_slice()).stored()?;
        Ok(position < Decoder(length.ok_or_else(malformed)?.value()).number()?.saturating_sub(1))
    }

    fn each_place(&self, id: &[u8], mut visit: impl FnMut(Place) -> Result<()>) -> Result<()> {
        let mut outcome = Ok(());
        each_occurrence_from(&self.p_index, id, 0, |place| {
            outcome = visit(place);
            if outcome.is_ok() { Continue(()) } else { Break(()) }
        })?;
        outcome
    }

    /// Visits once each link that lies in a new path, and when adding the other nodes there too.
    fn each_new_node(
        &self,
        first_new: u32,
        mut visit: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<()> {
        if first_new == 0 {
            for chunk in self.p_index.iter().stored()? {
                let (key, value) = chunk.stored()?;
                if split_chunk(value.value())?.0 > 1 {
                    visit(Decoder(key.value()).id()?)?;
                }
            }
            return Ok(());
        }
        for entry in self.paths.range(first_new.to_be_bytes().as_slice()..).stored()? {
            let (key, ids) = entry.stored()?;
            let path = codec::path_of(key.value())?;
            for id in codec::ids(ids.value()) {
                let (id, mut is_first) = (id?, false);
                each_occurrence_from(&self.p_index, id, first_new, |(first, _)| {
                    is_first = first == path;
                    Break(())
                })?;
                if is_first {
                    visit(id)?;
                }
            }
        }
        Ok(())
    }

    /// Visits each arrival with each other path's departure, unless both paths are old.
    fn each_new_crossing(
        &self,
        id: &[u8],
        first_new: u32,
        mut visit: impl FnMut(Place, Place) -> Result<()>,
    ) -> Result<()> {
        // A node may lie in every path, so only its shorter side is held and the other streamed.
        let (mut arriving, mut leaving) = (Vec::new(), Vec::new());
        self.each_place(id, |place| {
            if place.1 > 0 && arriving.len() <= MOST_HELD {
                arriving.push(place);
            }
            if leaving.len() <= MOST_HELD && self.leaves(place)? {
                leaving.push(place);
            }
            Ok(())
        })?;
        if leaving.len() <= MOST_HELD {
            self.each_place(id, |from| match from.1 {
                0 => Ok(()),
                _ => partners(&leaving, from.0, first_new).try_for_each(|onto| visit(from, onto)),
            })
        } else {
            self.each_place(id, |onto| match self.leaves(onto)? {
                false => Ok(()),
                true => {
                    partners(&arriving, onto.0, first_new).try_for_each(|from| visit(from, onto))
                }
            })
        }
    }

    /// Visits each path that stays and arrives at a node, with each that is gone and leaves it.
    fn each_ended_crossing(
        &self,
        id: &[u8],
        gone: &BTreeSet<u32>,
        mut visit: impl FnMut(u32, u32) -> Result<()>,
    ) -> Result<()> {
        let mut leaving = Vec::new();
        self.each_place(id, |place| {
            if gone.contains(&place.0) && self.leaves(place)? {
                leaving.push(place.0);
            }
            Ok(())
        })?;
        self.each_place(id, |(path, position)| {
            if position == 0 || gone.contains(&path) {
                return Ok(());
            }
            leaving.iter().try_for_each(|&other| visit(path, other))
        })
    }
}

/// The places that make a new entry with `path`: any other if it is new, or else the new ones.
fn partners(places: &[Place], path: u32, first_new: u32) -> impl Iterator<Item = Place> {
    let least = if path < first_new { first_new } else { 0 };
    let places = &places[places.partition_point(|place| place.0 < least)..];
    places.iter().copied().filter(move |place| place.0 != path)
}

/// Deletes in batches, so that a chunk is rewritten once for many entries.
struct Deleter<'t> {
    h_index: Table<'t>,
    /// A list's path, and another that it is to name no longer.
    waiting: Vec<(u32, u32)>,
    tally: Tally,
}

impl Deleter<'_> {
    fn delete_list(&mut self, path: u32) -> Result<()> {
        let deleted = h_list::delete(&mut self.h_index, path)?;
        self.count(deleted);
        Ok(())
    }

    fn push(&mut self, path: u32, other: u32) -> Result<()> {
        self.waiting.push((path, other));
        if self.waiting.len() < REMOVAL_BATCH { Ok(()) } else { self.flush() }
    }

    fn flush(&mut self) -> Result<()> {
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting.sort_unstable();
        for group in waiting.chunk_by(|a, b| a.0 == b.0) {
            let others: Vec<u32> = group.iter().map(|&(_, other)| other).collect();
            let deleted = h_list::delete_naming(&mut self.h_index, group[0].0, &others)?;
            self.count(deleted);
        }
        Ok(())
    }

    fn count(&mut self, deleted: u64) {
        self.tally.pairs += deleted;
        self.tally.writes += u64::from(deleted > 0);
    }
}
