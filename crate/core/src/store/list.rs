//! Stored lists.
//!
//! A node may lie in every path, so its list is kept in chunks: no change holds or rewrites more
//! than one. A chunk's key is the node's id and a bound on its path numbers. New paths have the
//! highest numbers, so they all go to the last chunk, the *tail*, which also has the list's length.
//! An L-Index list is no longer than its path, and is all tail.

use std::ops::ControlFlow;

use redb::ReadableTable;

use super::{
    Excerpt, IndexKind, Pair,
    codec::{self, Decoder, malformed, name_of, put_link, put_number, put_occurrence},
    error::{Result, Stored},
    tables::{Readable, Table},
};

const CHUNK_BYTES: usize = 1000;
const TAIL: u32 = u32::MAX;
const EXCERPT_PAIRS: usize = 12;

/// Writes one key and its value.
pub(super) trait Put: FnMut(&[u8], &[u8]) -> Result<()> {}
impl<F: FnMut(&[u8], &[u8]) -> Result<()>> Put for F {}

pub(super) fn put_in<'a>(table: &'a mut Table) -> impl Put + 'a {
    |key: &[u8], value: &[u8]| table.insert(key, value).stored().map(drop)
}

fn chunk_key(id: &[u8], bound: u32) -> Vec<u8> {
    [id, &bound.to_be_bytes()].concat()
}

/// The list's length, which is 0 unless this is its tail, and the chunk's pairs.
pub(super) fn split_chunk(value: &[u8]) -> Result<(u32, &[u8])> {
    let mut from = Decoder(value);
    Ok((from.number()?, from.0))
}

/// Visits a node's (path, position) pairs in order, from the path `least`, until told to stop.
pub(super) fn each_occurrence_from(
    p_index: &impl Readable,
    id: &[u8],
    least: u32,
    mut visit: impl FnMut((u32, u32)) -> ControlFlow<()>,
) -> Result<()> {
    let (first, last) = (chunk_key(id, least), chunk_key(id, TAIL));
    for chunk in p_index.range(first.as_slice()..=last.as_slice()).stored()? {
        let (_, value) = chunk.stored()?;
        for occurrence in codec::occurrences(split_chunk(value.value())?.1) {
            let occurrence = occurrence?;
            if occurrence.0 >= least && visit(occurrence).is_break() {
                return Ok(());
            }
        }
    }
    Ok(())
}

/// All that it takes to tell whether a node is a link, and since when.
pub(super) fn first_two(p_index: &impl Readable, id: &[u8]) -> Result<[Option<(u32, u32)>; 2]> {
    let mut found = [None; 2];
    each_occurrence_from(p_index, id, 0, |occurrence| {
        found[usize::from(found[0].is_some())] = Some(occurrence);
        if found[1].is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    Ok(found)
}

/// The tail of one list, in memory. Its buffers serve list after list.
pub(super) struct Tail {
    index: IndexKind,
    /// The list's key, and for the P-Index the tail's bound after it.
    key: Vec<u8>,
    pub length: u32,
    pairs: Vec<u8>,
    value: Vec<u8>,
}

impl Tail {
    pub fn new(index: IndexKind) -> Self {
        Self { index, key: Vec::new(), length: 0, pairs: Vec::new(), value: Vec::new() }
    }

    pub fn read(index: IndexKind, table: &impl Readable, key: &[u8]) -> Result<Self> {
        let mut tail = Self::new(index);
        tail.load(table, key)?;
        Ok(tail)
    }

    /// The node's id or the path's number.
    pub fn key(&self) -> &[u8] {
        let bound = if self.index == IndexKind::P { size_of::<u32>() } else { 0 };
        &self.key[..self.key.len().saturating_sub(bound)]
    }

    /// Becomes the empty list of this key.
    pub fn start(&mut self, key: &[u8]) {
        self.key.clear();
        self.key.extend_from_slice(key);
        if self.index == IndexKind::P {
            self.key.extend(TAIL.to_be_bytes());
        }
        self.pairs.clear();
        self.length = 0;
    }

    pub fn load(&mut self, table: &impl Readable, key: &[u8]) -> Result<()> {
        self.start(key);
        if let Some(value) = table.get(self.key.as_slice()).stored()? {
            let (length, pairs) = split_chunk(value.value())?;
            self.length = length;
            self.pairs.extend_from_slice(pairs);
        }
        Ok(())
    }

    /// Appends `count` pairs, and writes out the chunks that they fill.
    pub fn extend(&mut self, pairs: &[u8], count: u32, put: &mut impl Put) -> Result<()> {
        self.length = self.length.checked_add(count).ok_or_else(malformed)?;
        if self.index == IndexKind::L || self.pairs.len() + pairs.len() <= CHUNK_BYTES {
            codec::append(&mut self.pairs, pairs);
            return Ok(());
        }
        for occurrence in codec::occurrences(pairs) {
            let (path, position) = occurrence?;
            if self.pairs.len() >= CHUNK_BYTES {
                self.encode(0);
                put(&chunk_key(self.key(), path.saturating_sub(1)), &self.value)?;
                self.pairs.clear();
            }
            put_occurrence(&mut self.pairs, (path, position));
        }
        Ok(())
    }

    /// Rewrites an L-Index list.
    pub fn edit_links(&mut self, edit: impl FnOnce(&mut Vec<(&[u8], u32)>)) -> Result<()> {
        let old = std::mem::take(&mut self.pairs);
        let mut links = codec::links(&old).collect::<Result<_>>()?;
        edit(&mut links);
        self.length = links.len() as u32;
        links.into_iter().for_each(|link| put_link(&mut self.pairs, link));
        Ok(())
    }

    /// Deletes a path's pair from a P-Index list, in whichever chunk it lies.
    pub fn delete_path(&mut self, p_index: &mut Table, path: u32) -> Result<()> {
        let without = |pairs: &[u8], mut kept: Vec<u8>| -> Result<Vec<u8>> {
            for occurrence in codec::occurrences(pairs) {
                let occurrence = occurrence?;
                if occurrence.0 != path {
                    put_occurrence(&mut kept, occurrence);
                }
            }
            Ok(kept)
        };
        self.length = self.length.checked_sub(1).ok_or_else(malformed)?;
        if codec::occurrences(&self.pairs).next().transpose()?.is_some_and(|first| first.0 <= path)
        {
            self.pairs = without(&self.pairs, Vec::new())?;
            return Ok(());
        }
        let from = chunk_key(self.key(), path);
        let found = p_index.range(from.as_slice()..self.key.as_slice()).stored()?.next();
        let (key, value) = {
            let (key, value) = found.ok_or_else(malformed)?.stored()?;
            (key.value().to_vec(), without(split_chunk(value.value())?.1, vec![0])?)
        };
        match value[..] {
            [_] => p_index.remove(key.as_slice()).stored().map(drop),
            _ => put_in(p_index)(&key, &value),
        }
    }

    pub fn save(&mut self, put: &mut impl Put) -> Result<()> {
        self.encode(self.length);
        put(&self.key, &self.value)
    }

    /// An empty list is not stored.
    pub fn save_or_remove(&mut self, table: &mut Table) -> Result<()> {
        match self.length {
            0 => table.remove(self.key.as_slice()).stored().map(drop),
            _ => self.save(&mut put_in(table)),
        }
    }

    fn encode(&mut self, length: u32) {
        self.value.clear();
        put_number(&mut self.value, length);
        self.value.extend_from_slice(&self.pairs);
    }

    /// The end of the list, or the part that ends with the link of this id.
    pub fn excerpt(&self, up_to: Option<&[u8]>) -> Excerpt {
        let path = codec::path_of(self.key()).unwrap_or_default();
        let (key, all): (_, Vec<_>) = match self.index {
            IndexKind::P => {
                let all = codec::occurrences(&self.pairs).flatten();
                (name_of(self.key()), all.map(|(path, at)| (self.key(), path, at)).collect())
            }
            IndexKind::L => {
                let all = codec::links(&self.pairs).flatten();
                (path.to_string(), all.map(|(id, at)| (id, path, at)).collect())
            }
        };
        let end = up_to.map_or(all.len(), |last| all.partition_point(|&(id, ..)| id <= last));
        let start = end.saturating_sub(EXCERPT_PAIRS);
        let shown = all[start..].iter().take(EXCERPT_PAIRS);
        Excerpt {
            key,
            length: self.length,
            skipped: self.length.saturating_sub((all.len() - start) as u32),
            pairs: shown.map(|&(id, path, position)| pair(id, (path, position))).collect(),
        }
    }
}

pub(super) fn pair(id: &[u8], (path, position): (u32, u32)) -> Pair {
    Pair { node: name_of(id), path, position }
}
