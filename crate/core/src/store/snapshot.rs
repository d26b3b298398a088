//! Reading a store, one list at a time.

use std::{ops::ControlFlow, sync::Arc};

use redb::{Database, ReadOnlyTable, ReadableDatabase, ReadableTable};

use super::{
    Contents, Excerpt, IndexKind, Storage, StoreError, backend,
    codec::{self, Decoder, HEntry, malformed, name_of, put_id},
    error::{Result, Stored},
    h_list, header,
    list::{Tail, each_occurrence_from, split_chunk},
    tables::{Bytes, COUNTS, H_INDEX, L_INDEX, P_INDEX, PATHS},
    undo,
};

type Table = ReadOnlyTable<Bytes, Bytes>;

/// A store, open for reading. It never writes to its storage.
///
/// Nodes are in *node order*: by the length of their names, and then by their bytes.
pub struct Snapshot {
    paths: Table,
    p_index: Table,
    l_index: Table,
    h_index: Option<Table>,
    contents: Contents,
    /// Last, so that it outlives its tables.
    database: Database,
}

impl Snapshot {
    /// Opens a store, and verifies the checksum of every page.
    pub fn open(storage: impl Storage) -> Result<Self> {
        Self::new(Arc::new(storage), true)
    }

    /// Opens a store that has passed [`Self::open`] and not been touched since, without reading all
    /// of it again. Damage that goes unnoticed here may cause a panic.
    pub fn reopen(storage: impl Storage) -> Result<Self> {
        Self::new(Arc::new(storage), false)
    }

    pub(super) fn new(storage: Arc<dyn Storage>, verify: bool) -> Result<Self> {
        header::check(&*storage)?;
        let database = backend::open_for_reading(storage, verify)?;
        let transaction = database.begin_read().stored()?;
        let contents = Contents::read(&transaction.open_table(COUNTS).stored()?)?;
        Ok(Self {
            paths: transaction.open_table(PATHS).stored()?,
            p_index: transaction.open_table(P_INDEX).stored()?,
            l_index: transaction.open_table(L_INDEX).stored()?,
            h_index: contents
                .h_pairs
                .map(|_| transaction.open_table(H_INDEX).stored())
                .transpose()?,
            contents,
            database,
        })
    }

    /// How much it holds.
    pub fn contents(&self) -> Contents {
        self.contents
    }

    /// How much it would hold after [`Store::undo`](super::Store::undo), if there is a change to undo.
    pub fn contents_before_last_change(&self) -> Result<Option<Contents>> {
        // This database writes to memory only, and the transaction is never committed.
        undo::restore(&mut self.database.begin_write().stored()?)
    }

    /// A path's nodes.
    pub fn path(&self, path: u32) -> Result<Vec<String>> {
        let ids = self.paths.get(path.to_be_bytes().as_slice()).stored()?;
        names(ids.ok_or(StoreError::UnknownPath(path))?.value())
    }

    /// A node's P-Index list: (path, position), by path. It is empty for an unknown node.
    pub fn occurrences(&self, node: &str) -> Result<Vec<(u32, u32)>> {
        let (mut id, mut list) = (Vec::new(), Vec::new());
        put_id(&mut id, node);
        each_occurrence_from(&self.p_index, &id, 0, |occurrence| {
            list.push(occurrence);
            ControlFlow::Continue(())
        })?;
        Ok(list)
    }

    /// A path's L-Index list: (node, position), in node order.
    pub fn links(&self, path: u32) -> Result<Vec<(String, u32)>> {
        let list = self.l_index.get(path.to_be_bytes().as_slice()).stored()?;
        list.map_or(Ok(Vec::new()), |list| links(list.value()))
    }

    /// A path's H-Index list: (other path, link, position here, position there), by the other path
    /// and then by position here. It is empty if the store keeps no H-Index.
    pub fn crossings(&self, path: u32) -> Result<Vec<(u32, String, u32, u32)>> {
        let entries = self.h_entries(path)?;
        let nodes = if entries.is_empty() { Vec::new() } else { self.path(path)? };
        let named = |HEntry { other, here, there }| {
            Ok((other, nodes.get(here as usize).ok_or_else(malformed)?.clone(), here, there))
        };
        entries.into_iter().map(named).collect()
    }

    pub(super) fn h_entries(&self, path: u32) -> Result<Vec<HEntry>> {
        self.h_index.as_ref().map_or(Ok(Vec::new()), |table| h_list::read(table, path))
    }

    /// Every path, with its number.
    pub fn paths(&self) -> Result<impl Iterator<Item = Result<(u32, Vec<String>)>>> {
        Ok(self.paths.iter().stored()?.map(|entry| {
            let (key, ids) = entry.stored()?;
            Ok((codec::path_of(key.value())?, names(ids.value())?))
        }))
    }

    /// Every node with its P-Index list, in node order.
    #[allow(clippy::type_complexity, reason = "a key and its pairs read best spelled out")]
    pub fn p_index(&self) -> Result<impl Iterator<Item = Result<(String, Vec<(u32, u32)>)>>> {
        let mut chunks = self.p_index.iter().stored()?;
        let mut next_list = move || {
            let mut list = Vec::new();
            for chunk in chunks.by_ref() {
                let (key, value) = chunk.stored()?;
                let (length, pairs) = split_chunk(value.value())?;
                for occurrence in codec::occurrences(pairs) {
                    list.push(occurrence?);
                }
                if length > 0 {
                    return Ok(Some((name_of(Decoder(key.value()).id()?), list)));
                }
            }
            Ok(None)
        };
        Ok(std::iter::from_fn(move || next_list().transpose()))
    }

    /// Every path that has links, with its L-Index list.
    #[allow(clippy::type_complexity, reason = "a key and its pairs read best spelled out")]
    pub fn l_index(&self) -> Result<impl Iterator<Item = Result<(u32, Vec<(String, u32)>)>>> {
        Ok(self.l_index.iter().stored()?.map(|entry| {
            let (key, list) = entry.stored()?;
            Ok((codec::path_of(key.value())?, links(list.value())?))
        }))
    }

    /// Every path that has [crossings](Self::crossings), with its H-Index list.
    #[allow(clippy::type_complexity, reason = "a key and its entries read best spelled out")]
    pub fn h_index(
        &self,
    ) -> Result<impl Iterator<Item = Result<(u32, Vec<(u32, String, u32, u32)>)>>> {
        let lists = self.paths.iter().stored()?.map(|entry| {
            let path = codec::path_of(entry.stored()?.0.value())?;
            Ok((path, self.crossings(path)?))
        });
        Ok(lists.filter(|row| !matches!(row, Ok((_, list)) if list.is_empty())))
    }

    /// The end of each of an index's first `most` lists, as events show them.
    pub fn excerpts(&self, index: IndexKind, most: usize) -> Result<Vec<Excerpt>> {
        let table = if index == IndexKind::P { &self.p_index } else { &self.l_index };
        let mut excerpts = Vec::new();
        let mut chunks = table.iter().stored()?;
        while excerpts.len() < most
            && let Some((key, value)) = chunks.next().transpose().stored()?
        {
            if split_chunk(value.value())?.0 > 0 {
                let key = key.value();
                let key = if index == IndexKind::P { Decoder(key).id()? } else { key };
                excerpts.push(Tail::read(index, table, key)?.excerpt(None));
            }
        }
        Ok(excerpts)
    }
}

fn names(ids: &[u8]) -> Result<Vec<String>> {
    codec::ids(ids).map(|id| id.map(name_of)).collect()
}

fn links(list: &[u8]) -> Result<Vec<(String, u32)>> {
    codec::links(split_chunk(list)?.1).map(|link| link.map(|(id, at)| (name_of(id), at))).collect()
}
