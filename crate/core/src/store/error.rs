use std::io;

use super::{FORMAT_VERSION, pool::MOST_PAIRS};
use crate::{formats::ReadError, paths::HIndexTooLarge, wording::grouped};

pub(super) type Result<T> = std::result::Result<T, StoreError>;

/// Why a store could not be read or changed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StoreError {
    /// The storage is empty, or its first build never ended.
    #[error("no store has been built here")]
    Missing,
    /// A build found a store in its place.
    #[error("a store is already there")]
    Exists,
    /// The storage holds some other kind of file.
    #[error("this is not a Graphfold store")]
    Foreign,
    /// The store has this format version, which is later than [`FORMAT_VERSION`].
    #[error("this store has the newer format version {0}; this release reads {FORMAT_VERSION}")]
    Newer(u32),
    /// The store failed a check, for this reason.
    #[error("this store is damaged ({0})")]
    Damaged(String),
    /// The storage failed or is full.
    #[error(transparent)]
    Storage(#[from] io::Error),
    /// The path file has a fault.
    #[error(transparent)]
    Input(#[from] ReadError),
    /// A path to remove is not in the store.
    #[error("the store has no path {0}")]
    UnknownPath(u32),
    /// Every path number has been used.
    #[error("the store has used all of its path numbers")]
    OutOfNumbers,
    /// The pool is empty or too large.
    #[error("a pool must hold from 1 to {} pairs in all", grouped(MOST_PAIRS))]
    PoolSize,
    /// The last change was not [undoable](super::Store::undoable), or is undone already.
    #[error("the store has no change to undo")]
    NothingToUndo,
    /// The H-Index would pass its limit.
    #[error(transparent)]
    HIndexTooLarge(#[from] HIndexTooLarge),
}

impl StoreError {
    pub(super) fn damaged(reason: &str) -> Self {
        Self::Damaged(reason.into())
    }
}

/// Turns `redb`'s errors into ours. It is not `From`, which would make `redb` part of our API.
pub(super) trait Stored<T> {
    fn stored(self) -> Result<T>;
}

impl<T, E: Into<redb::Error>> Stored<T> for std::result::Result<T, E> {
    fn stored(self) -> Result<T> {
        self.map_err(|error| translate(error.into()))
    }
}

fn translate(error: redb::Error) -> StoreError {
    use io::ErrorKind::{InvalidData, UnexpectedEof};
    match error {
        redb::Error::Io(error) if matches!(error.kind(), InvalidData | UnexpectedEof) => {
            StoreError::Damaged(error.to_string())
        }
        redb::Error::Io(error) => StoreError::Storage(error),
        redb::Error::PreviousIo | redb::Error::TransactionPoisoned => {
            StoreError::Storage(io::Error::other("the storage failed"))
        }
        redb::Error::ValueTooLarge(_) => StoreError::Storage(io::Error::other(error.to_string())),
        redb::Error::Corrupted(reason) => StoreError::Damaged(reason),
        other => StoreError::Damaged(other.to_string()),
    }
}
