//! Push and flush, for the P-Index or the L-Index.

use redb::WriteTransaction;

use super::{
    BuildMethod, IndexKind, Pair, PoolSize, StoreEvent, Tally,
    codec::{put_link, put_occurrence},
    error::{Result, Stored},
    list::pair,
    merge::{Merger, SUMMARY_SPACING, Sample},
    pool::Pool,
    runs::Runs,
    sorter::Sorter,
    tables::{L_INDEX, P_INDEX, RUNS},
};
use crate::trace::Tracer;

/// How pairs reach their lists.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub pool: PoolSize,
    pub method: BuildMethod,
    /// The store is empty, so both indexes get every list's pairs in order.
    pub is_fresh: bool,
}

/// Where pairs wait. To events and tallies, each of a sorter's slots is a block of one pair.
pub(super) enum Buffer<'t> {
    Pool(Pool),
    Runs(Sorter, Runs<'t>),
}

impl<'t> Buffer<'t> {
    pub fn new(transaction: &'t WriteTransaction, plan: Plan) -> Result<Self> {
        Ok(match plan.method {
            BuildMethod::Flush => Self::Pool(Pool::new(plan.pool)),
            BuildMethod::Runs => Self::Runs(
                Sorter::new(plan.pool.blocks * plan.pool.pairs),
                Runs::new(transaction.open_table(RUNS).stored()?),
            ),
        })
    }

    pub fn push(&mut self, key: &[u8], pair: &[u8]) -> Option<(u32, u32)> {
        match self {
            Self::Pool(pool) => pool.push(key, pair),
            Self::Runs(sorter, _) => Some((sorter.push(key, pair)?, 0)),
        }
    }

    pub fn blocks_in_use(&self) -> u32 {
        match self {
            Self::Pool(pool) => pool.blocks_in_use(),
            Self::Runs(sorter, _) => sorter.slots_in_use(),
        }
    }
}

pub(super) struct Indexer<'t, T> {
    plan: Plan,
    buffer: Buffer<'t>,
    merger: Merger<'t, T>,
    /// The flush that is next summed up.
    next_summary: u64,
    pair: Vec<u8>,
}

impl<'t, T: Tracer<StoreEvent>> Indexer<'t, T> {
    pub fn new(
        transaction: &'t WriteTransaction,
        index: IndexKind,
        plan: Plan,
        tracer: &'t mut T,
    ) -> Result<Self> {
        let buffer = Buffer::new(transaction, plan)?;
        let lists = if index == IndexKind::P { P_INDEX } else { L_INDEX };
        let table = transaction.open_table(lists).stored()?;
        let merger = Merger { index, table, tracer, tally: Tally::default(), new_lists: 0 };
        Ok(Self { plan, buffer, merger, next_summary: 0, pair: Vec::new() })
    }

    pub fn tracer(&mut self) -> &mut T {
        self.merger.tracer
    }

    pub fn push(&mut self, id: &[u8], (path, position): (u32, u32)) -> Result<()> {
        let path_key = path.to_be_bytes();
        self.pair.clear();
        let key = if self.merger.index == IndexKind::P {
            put_occurrence(&mut self.pair, (path, position));
            id
        } else {
            put_link(&mut self.pair, (id, position));
            &path_key
        };
        let pushed = || pair(id, (path, position));
        let (block, slot) = loop {
            match self.buffer.push(key, &self.pair) {
                Some(place) => break place,
                None => self.flush(&|| Some(pushed()))?,
            }
        };
        self.tracer().step(|| StoreEvent::Push { pair: pushed(), block, slot });
        Ok(())
    }

    fn flush(&mut self, waiting: &dyn Fn() -> Option<Pair>) -> Result<()> {
        let Self { buffer, merger, plan, .. } = self;
        merger.tracer.step(|| StoreEvent::Flush { waiting: waiting() });
        let (number, blocks) = (merger.tally.flushes, buffer.blocks_in_use());
        merger.tally.flushes += 1;
        merger.tally.blocks += u64::from(blocks);
        let is_summed_up = T::LISTENS && number >= self.next_summary;
        let mut sample = Sample::new(plan.pool.pairs);
        match buffer {
            Buffer::Pool(pool) => {
                merger.merge_pool(pool, plan.is_fresh, is_summed_up.then_some(&mut sample))?;
            }
            Buffer::Runs(sorter, runs) => {
                let keys = sorter.drain(|record| runs.append(record))?;
                runs.end_run()?;
                merger.tally.pairs += u64::from(blocks);
                merger.tracer.step(|| StoreEvent::Run { run: number, keys, pairs: blocks });
                sample.fill.push(blocks);
            }
        }
        if is_summed_up {
            self.next_summary = number + number / SUMMARY_SPACING + 1;
            let (Sample { merged, fill, .. }, tally) = (sample, merger.tally);
            merger.tracer.summary(|| StoreEvent::Progress {
                tally,
                waiting: waiting(),
                merged,
                fill,
            });
        }
        Ok(())
    }

    /// Writes what is still held. Gives the work done, and how many lists are new.
    pub fn finish(mut self) -> Result<(Tally, u64)> {
        if self.buffer.blocks_in_use() > 0 {
            self.flush(&|| None)?;
        }
        let mut merger = self.merger;
        if let Buffer::Runs(sorter, runs) = self.buffer {
            // The merge needs its memory.
            drop(sorter);
            merger.merge_runs(runs)?;
        }
        let Merger { index, tally, new_lists, tracer, .. } = merger;
        tracer.milestone(|| StoreEvent::End { index, tally });
        Ok((tally, new_lists))
    }
}
