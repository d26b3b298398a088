//! The tables of a store. `docs/index-on-disk.md` describes their bytes.

use redb::{ReadableTable, TableDefinition, WriteTransaction};
use serde::Serialize;

use super::{
    StoreError,
    error::{Result, Stored},
};

pub(super) type Bytes = &'static [u8];
pub(super) type Table<'t> = redb::Table<'t, Bytes, Bytes>;

/// A table in a transaction of either kind.
pub(super) trait Readable: ReadableTable<Bytes, Bytes> {}
impl<T: ReadableTable<Bytes, Bytes>> Readable for T {}

type Definition = TableDefinition<'static, Bytes, Bytes>;

pub(super) const COUNTS: Definition = TableDefinition::new("counts");
pub(super) const PATHS: Definition = TableDefinition::new("paths");
pub(super) const P_INDEX: Definition = TableDefinition::new("p-index");
pub(super) const L_INDEX: Definition = TableDefinition::new("l-index");
pub(super) const H_INDEX: Definition = TableDefinition::new("h-index");
/// Kept with the H-Index, which must tell a path's last node without reading the path.
pub(super) const LENGTHS: Definition = TableDefinition::new("lengths");
/// Exists only inside a transaction.
pub(super) const RUNS: Definition = TableDefinition::new("runs");

/// This count is there exactly if the store keeps the H-Index.
const H_PAIRS: &[u8] = b"h-pairs";

/// How much a store holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Contents {
    /// Paths.
    pub paths: u64,
    /// Nodes, each of which has a list in the P-Index.
    pub nodes: u64,
    /// Pairs in the P-Index.
    pub p_pairs: u64,
    /// Pairs in the L-Index.
    pub l_pairs: u64,
    /// The number that the next path will get. Numbers are never used again.
    pub next_path: u64,
    /// Entries in the H-Index, if the store keeps it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub h_pairs: Option<u64>,
}

impl Contents {
    fn fields(&mut self) -> [(&'static [u8], &mut u64); 5] {
        [
            (b"paths", &mut self.paths),
            (b"nodes", &mut self.nodes),
            (b"p-pairs", &mut self.p_pairs),
            (b"l-pairs", &mut self.l_pairs),
            (b"next-path", &mut self.next_path),
        ]
    }

    pub(super) fn read(counts: &impl Readable) -> Result<Self> {
        let read = |name: &[u8]| -> Result<Option<u64>> {
            let bytes = counts.get(name).stored()?.and_then(|found| found.value().try_into().ok());
            Ok(bytes.map(u64::from_le_bytes))
        };
        let mut contents = Self { h_pairs: read(H_PAIRS)?, ..Self::default() };
        for (name, count) in contents.fields() {
            *count = read(name)?.ok_or_else(|| StoreError::damaged("a count is missing"))?;
        }
        Ok(contents)
    }

    pub(super) fn write(mut self, transaction: &WriteTransaction) -> Result<()> {
        let mut counts = transaction.open_table(COUNTS).stored()?;
        for (name, count) in self.fields() {
            counts.insert(name, count.to_le_bytes().as_slice()).stored()?;
        }
        match self.h_pairs {
            Some(count) => counts.insert(H_PAIRS, count.to_le_bytes().as_slice()).stored()?,
            None => counts.remove(H_PAIRS).stored()?,
        };
        Ok(())
    }
}
