//! Stored H-Index lists.
//!
//! A list may name every other path, so it is kept in chunks. A chunk's key is the list's path and
//! a bound on the other paths that it names. Entries for one other path always share a chunk.

use super::{
    codec::{self, HEntry, malformed, put_h_entry},
    error::{Result, Stored},
    tables::{Readable, Table},
};

/// A chunk is cut where both parts get this many, so that growth leaves no crumbs.
const CHUNK_ENTRIES: usize = 128;

fn chunk_key(path: u32, bound: u32) -> [u8; 8] {
    (u64::from(path) << 32 | u64::from(bound)).to_be_bytes()
}

/// The bound and the entries of a list's first chunk whose bound is at `least` this.
fn first_chunk(
    h_index: &impl Readable,
    path: u32,
    least: u32,
) -> Result<Option<(u32, Vec<HEntry>)>> {
    let (first, last) = (chunk_key(path, least), chunk_key(path, u32::MAX));
    let found = h_index.range(first.as_slice()..=last.as_slice()).stored()?.next();
    let Some((key, value)) = found.transpose().stored()? else { return Ok(None) };
    let bound = codec::path_of(key.value().get(size_of::<u32>()..).ok_or_else(malformed)?)?;
    Ok(Some((bound, codec::h_entries(value.value()).collect::<Result<_>>()?)))
}

pub(super) fn read(h_index: &impl Readable, path: u32) -> Result<Vec<HEntry>> {
    let (mut list, mut next) = (Vec::new(), Some(0));
    while let Some(from) = next
        && let Some((bound, entries)) = first_chunk(h_index, path, from)?
    {
        list.extend(entries);
        next = bound.checked_add(1);
    }
    Ok(list)
}

/// Merges entries into a list, and rewrites only the chunks that they fall in.
pub(super) fn insert(h_index: &mut Table, path: u32, new: &mut [HEntry]) -> Result<()> {
    new.sort_unstable();
    let mut new = &*new;
    while let Some(first) = new.first() {
        let found = first_chunk(h_index, path, first.other)?;
        let (bound, mut entries) = found.unwrap_or((u32::MAX, Vec::new()));
        let (here, rest) = new.split_at(new.partition_point(|entry| entry.other <= bound));
        entries.extend_from_slice(here);
        // The stable sort finds both parts in order, and so is a merge.
        entries.sort();
        write(h_index, path, bound, &entries)?;
        new = rest;
    }
    Ok(())
}

/// Deletes the entries that name these `others`, which are sorted. Says how many there were.
pub(super) fn delete_naming(h_index: &mut Table, path: u32, mut others: &[u32]) -> Result<u64> {
    let mut deleted = 0;
    while let Some(&first) = others.first()
        && let Some((bound, mut entries)) = first_chunk(h_index, path, first)?
    {
        let (here, rest) = others.split_at(others.partition_point(|&other| other <= bound));
        let before = entries.len();
        entries.retain(|entry| here.binary_search(&entry.other).is_err());
        deleted += (before - entries.len()) as u64;
        write(h_index, path, bound, &entries)?;
        others = rest;
    }
    Ok(deleted)
}

/// Deletes a whole list, and says how many entries it had.
pub(super) fn delete(h_index: &mut Table, path: u32) -> Result<u64> {
    let mut deleted = 0;
    while let Some((bound, entries)) = first_chunk(h_index, path, 0)? {
        deleted += entries.len() as u64;
        write(h_index, path, bound, &[])?;
    }
    Ok(deleted)
}

/// Replaces one chunk by as many as its entries need, which may be none.
fn write(h_index: &mut Table, path: u32, bound: u32, mut entries: &[HEntry]) -> Result<()> {
    if entries.is_empty() {
        return h_index.remove(chunk_key(path, bound).as_slice()).stored().map(drop);
    }
    let mut value = Vec::new();
    while !entries.is_empty() {
        let last = entries[entries.len().min(CHUNK_ENTRIES) - 1].other;
        let (chunk, rest) = entries.split_at(entries.partition_point(|entry| entry.other <= last));
        let (bound, chunk, rest) = if rest.len() < CHUNK_ENTRIES {
            (bound, entries, &[][..])
        } else {
            (last, chunk, rest)
        };
        value.clear();
        chunk.iter().for_each(|&entry| put_h_entry(&mut value, entry));
        h_index.insert(chunk_key(path, bound).as_slice(), value.as_slice()).stored()?;
        entries = rest;
    }
    Ok(())
}
