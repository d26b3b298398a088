//! The first page of a store, which says what the rest is. It is ours and not `redb`'s, so that
//! any release can refuse any later format without looking further.

use super::{Storage, StoreError, error::Result};

/// The latest format that this release reads and writes. Only a store with an H-Index needs it.
pub const FORMAT_VERSION: u32 = H_INDEX_VERSION;

pub(super) const PLAIN_VERSION: u32 = 1;
/// Keeps away the releases that would change the paths and let the H-Index go stale.
pub(super) const H_INDEX_VERSION: u32 = 2;

/// A whole page, so that the database's pages stay aligned with the disk's.
pub(super) const HEADER_BYTES: u64 = 4096;

const FINISHED: &[u8; 16] = b"graphfold store\n";
/// Stands until the first build is committed.
const DRAFT: &[u8; 16] = b"graphfold draft\n";

/// Succeeds if the storage holds a finished store that this release can read.
pub(super) fn check(storage: &dyn Storage) -> Result<()> {
    let (mut mark, mut version) = ([0; 16], [0; 4]);
    let size = storage.size()?;
    if size < (mark.len() + version.len()) as u64 {
        return Err(if size == 0 { StoreError::Missing } else { StoreError::Foreign });
    }
    storage.read(0, &mut mark)?;
    storage.read(mark.len() as u64, &mut version)?;
    match (&mark, u32::from_le_bytes(version)) {
        (DRAFT, _) => Err(StoreError::Missing),
        (FINISHED, 0) => Err(StoreError::damaged("it has no format version")),
        (FINISHED, version) if version > FORMAT_VERSION => Err(StoreError::Newer(version)),
        (FINISHED, _) if size <= HEADER_BYTES => Err(StoreError::damaged("it is cut short")),
        (FINISHED, _) => Ok(()),
        _ => Err(StoreError::Foreign),
    }
}

pub(super) fn start_draft(storage: &dyn Storage) -> Result<()> {
    storage.resize(0)?;
    write(storage, 0, &[DRAFT.as_slice(), &PLAIN_VERSION.to_le_bytes()].concat())?;
    Ok(storage.resize(HEADER_BYTES)?)
}

pub(super) fn finish(storage: &dyn Storage) -> Result<()> {
    write(storage, 0, FINISHED)
}

pub(super) fn set_version(storage: &dyn Storage, version: u32) -> Result<()> {
    let (at, mut found) = (FINISHED.len() as u64, [0; 4]);
    storage.read(at, &mut found)?;
    if found == version.to_le_bytes() { Ok(()) } else { write(storage, at, &version.to_le_bytes()) }
}

fn write(storage: &dyn Storage, at: u64, bytes: &[u8]) -> Result<()> {
    storage.write(at, bytes)?;
    Ok(storage.sync()?)
}
