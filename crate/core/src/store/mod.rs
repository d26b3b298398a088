//! A path collection with its P-Index and L-Index, kept in a file and changed in bounded memory.
//!
//! Pairs wait in a pool of blocks, each of which serves one list. When a pair needs a block and
//! none is free, a *flush* merges every key's pairs into its stored list. The method and the L-Index
//! are from Kontogianni (2009), the P-Index from Boula (2007), and the H-Index from Bouros,
//! Skiadopoulos, Dalamagas, Sacharidis and Sellis (2009).
//!
//! - [`Store`] builds, adds and removes. Each is one transaction, and needs memory for the pool,
//!   an 8 MiB cache and the longest path.
//!   [`Store::with_h_index`] keeps the H-Index too.
//! - [`Snapshot`] reads lists, and [`StoredLists`] lets the searches of [`crate::paths`] do so.
//! - [`Storage`] is the file underneath: a [`LockedFile`], [`Memory`], or your own.
//!
//! ```
//! use graphfold::{store::{Memory, BuildMethod, PoolSize, Store, read_walks}, trace::Silent};
//!
//! let mut store = Store::new(Memory::default());
//! let pool = PoolSize { blocks: 2, pairs: 2 };
//! let report = store.build(read_walks(&b"a b c\nc d"[..]), pool, BuildMethod::Flush, &mut Silent)?;
//! assert_eq!(report.p.flushes, 2);
//!
//! store.add(read_walks(&b"e a"[..]), pool, &mut Silent)?;
//! store.remove(&[1], &mut Silent)?;
//! let snapshot = store.snapshot()?;
//! assert_eq!(snapshot.occurrences("a")?, [(0, 0), (2, 1)]);
//! assert_eq!(snapshot.links(0)?, [("a".to_owned(), 0)]);
//! # Ok::<(), graphfold::store::StoreError>(())
//! ```

mod backend;
mod change;
mod codec;
mod crossings;
mod error;
mod event;
mod grow;
mod h_indexer;
mod h_list;
mod header;
mod indexer;
mod list;
mod merge;
mod pool;
mod preview;
mod runs;
mod search;
mod shrink;
mod snapshot;
mod sorter;
mod storage;
mod tables;
mod undo;
mod walks;

pub use change::{BuildMethod, Report, Store};
pub use error::StoreError;
pub use event::{Excerpt, IndexKind, Merged, Pair, StoreEvent, Tally};
pub use header::FORMAT_VERSION;
pub use pool::PoolSize;
pub use preview::Preview;
pub use search::{ListsRead, StoredLists};
pub use snapshot::Snapshot;
pub use storage::{LockedFile, Memory, Storage};
pub use tables::Contents;
pub use walks::read_walks;
