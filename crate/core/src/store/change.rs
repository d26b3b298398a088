//! Changes to a store, each as one transaction.

use std::sync::Arc;

use redb::WriteTransaction;
use serde::{Deserialize, Serialize};

use super::{
    Contents, PoolSize, Snapshot, Storage, StoreError, StoreEvent, Tally, backend,
    error::{Result, Stored},
    grow::grow,
    header::{self, H_INDEX_VERSION, PLAIN_VERSION},
    indexer::Plan,
    shrink::shrink,
    tables::{H_INDEX, L_INDEX, LENGTHS, P_INDEX, PATHS},
    undo,
    walks::Walk,
};
use crate::trace::Tracer;

/// How a build gets its pairs into their lists. Both give the same indexes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BuildMethod {
    /// Each flush reads, extends and rewrites the list of every key in the pool.
    #[default]
    Flush,
    /// Each flush writes one sorted run. The runs are merged, and each list is written once.
    Runs,
}

/// What a change did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The work on the P-Index.
    pub p: Tally,
    /// The work on the L-Index.
    pub l: Tally,
    /// The work on the H-Index, which is none unless the store keeps it.
    pub h: Tally,
    /// Paths added or removed.
    pub paths: u64,
    /// Walks that came back to a node, and so became several paths.
    pub split: u64,
    /// What the store holds now.
    pub contents: Contents,
}

/// The place of a store.
///
/// A change that fails or is interrupted leaves the store as it was; only if the commit's own last
/// writes fail may it be whole in its new state instead. A store that is damaged or too new is
/// never written to, and finding that out reads it once.
pub struct Store {
    storage: Arc<dyn Storage>,
    is_undoable: bool,
    builds_h_index: bool,
}

impl Store {
    /// Touches nothing yet. The storage may be empty.
    pub fn new(storage: impl Storage) -> Self {
        Self { storage: Arc::new(storage), is_undoable: false, builds_h_index: false }
    }

    /// Lets each later change to a built store be undone, until the change after it. For so long,
    /// the file also keeps the pages that the change replaced.
    #[must_use]
    pub fn undoable(self) -> Self {
        Self { is_undoable: true, ..self }
    }

    /// Makes later builds keep the H-Index, which `pfs-h` reads. Adding and removing keep it up in
    /// any store that has it. A change that would take it past
    /// [`HIndex::MAX_ENTRIES`](crate::paths::HIndex::MAX_ENTRIES) is refused.
    ///
    /// ```
    /// # use graphfold::{store::*, trace::Silent};
    /// let mut store = Store::new(Memory::default()).with_h_index();
    /// store.build(read_walks(&b"a b\nb c"[..]), PoolSize::default(), BuildMethod::Runs, &mut Silent)?;
    /// assert_eq!(store.snapshot()?.crossings(0)?, [(1, "b".to_owned(), 1, 0)]);
    /// # Ok::<(), StoreError>(())
    /// ```
    #[must_use]
    pub fn with_h_index(self) -> Self {
        Self { builds_h_index: true, ..self }
    }

    /// Opens it for reading. Drop the snapshot before the next change.
    pub fn snapshot(&self) -> Result<Snapshot> {
        Snapshot::new(self.storage.clone(), true)
    }

    /// Builds a store from walks, each a list of names, unless there is one already.
    pub fn build(
        &mut self,
        walks: impl IntoIterator<Item = Walk>,
        pool: PoolSize,
        method: BuildMethod,
        tracer: &mut impl Tracer<StoreEvent>,
    ) -> Result<Report> {
        match header::check(&*self.storage) {
            Ok(()) => Err(StoreError::Exists),
            Err(_) => self.rebuild(walks, pool, method, tracer),
        }
    }

    /// Like [`Self::build`], but replaces a sound store.
    pub fn rebuild(
        &mut self,
        walks: impl IntoIterator<Item = Walk>,
        pool: PoolSize,
        method: BuildMethod,
        tracer: &mut impl Tracer<StoreEvent>,
    ) -> Result<Report> {
        let plan = Plan { pool: pool.checked()?, method, is_fresh: true };
        let empty = Contents { h_pairs: self.builds_h_index.then_some(0), ..Contents::default() };
        let fill = |transaction: &WriteTransaction| {
            for table in [PATHS, P_INDEX, L_INDEX, H_INDEX, LENGTHS] {
                transaction.delete_table(table).stored()?;
            }
            grow(transaction, empty, &mut walks.into_iter(), plan, tracer)
        };
        match self.snapshot().map(|snapshot| snapshot.contents()) {
            Ok(contents) => self.change(contents, fill),
            Err(StoreError::Missing) => self.create(fill),
            Err(error) => Err(error),
        }
    }

    /// Adds walks. Their paths are numbered after all that the store has ever had.
    pub fn add(
        &mut self,
        walks: impl IntoIterator<Item = Walk>,
        pool: PoolSize,
        tracer: &mut impl Tracer<StoreEvent>,
    ) -> Result<Report> {
        let plan = Plan { pool: pool.checked()?, method: BuildMethod::Flush, is_fresh: false };
        let contents = self.snapshot()?.contents();
        self.change(contents, |writing| {
            grow(writing, contents, &mut walks.into_iter(), plan, tracer)
        })
    }

    /// Removes paths, or none if one is unknown. The others keep their numbers.
    pub fn remove(
        &mut self,
        paths: &[u32],
        tracer: &mut impl Tracer<StoreEvent>,
    ) -> Result<Report> {
        let contents = self.snapshot()?.contents();
        self.change(contents, |writing| shrink(writing, contents, paths, tracer))
    }

    /// Takes the last change back, with the path numbers that it used, and says what is left.
    ///
    /// ```
    /// # use graphfold::{store::*, trace::Silent};
    /// let mut store = Store::new(Memory::default()).undoable();
    /// store.build(read_walks(&b"a b\nb c"[..]), PoolSize::default(), BuildMethod::Runs, &mut Silent)?;
    /// store.remove(&[0], &mut Silent)?;
    /// assert_eq!(store.undo()?.paths, 2);
    /// assert_eq!(store.snapshot()?.path(0)?, ["a", "b"]);
    /// # Ok::<(), StoreError>(())
    /// ```
    pub fn undo(&mut self) -> Result<Contents> {
        self.snapshot()?;
        let contents =
            self.transact(|writing| undo::restore(writing)?.ok_or(StoreError::NothingToUndo))?;
        if contents.h_pairs.is_none() {
            self.lower_version();
        }
        Ok(contents)
    }

    fn create(&self, fill: impl FnOnce(&WriteTransaction) -> Result<Report>) -> Result<Report> {
        let created = header::start_draft(&*self.storage)
            .and_then(|()| self.transact(|writing| self.counted(writing, fill)))
            .and_then(|report| header::finish(&*self.storage).map(|()| report));
        if created.is_err() {
            // This only gives the space back: a draft counts as no store.
            self.storage.resize(0).ok();
        }
        created
    }

    fn change(
        &self,
        before: Contents,
        change: impl FnOnce(&WriteTransaction) -> Result<Report>,
    ) -> Result<Report> {
        let report = self.transact(|writing| {
            undo::renew(writing, self.is_undoable)?;
            self.counted(writing, change)
        })?;
        let undoing_brings_h_index = self.is_undoable && before.h_pairs.is_some();
        if report.contents.h_pairs.is_none() && !undoing_brings_h_index {
            self.lower_version();
        }
        Ok(report)
    }

    /// Makes a change, and writes down what the store then holds.
    fn counted(
        &self,
        transaction: &WriteTransaction,
        change: impl FnOnce(&WriteTransaction) -> Result<Report>,
    ) -> Result<Report> {
        let report = change(transaction)?;
        report.contents.write(transaction)?;
        if report.contents.h_pairs.is_some() {
            // Before the commit, so that no failure leaves an H-Index under the older version.
            header::set_version(&*self.storage, H_INDEX_VERSION)?;
        }
        Ok(report)
    }

    /// A version that is too high loses nothing, and the next change tries again.
    fn lower_version(&self) {
        header::set_version(&*self.storage, PLAIN_VERSION).ok();
    }

    fn transact<T>(&self, work: impl FnOnce(&mut WriteTransaction) -> Result<T>) -> Result<T> {
        let database = backend::open_for_writing(self.storage.clone())?;
        let mut transaction = database.begin_write().stored()?;
        // With one phase, damage to the last commit would pass for a crash, and undo it silently.
        transaction.set_two_phase_commit(true);
        let outcome = work(&mut transaction)?;
        transaction.commit().stored()?;
        Ok(outcome)
    }
}
