//! Push and flush, for the H-Index.

use redb::WriteTransaction;

use super::{
    StoreEvent, Tally,
    codec::{self, HEntry, put_h_entry},
    error::{Result, Stored},
    h_list,
    indexer::{Buffer, Plan},
    merge::SUMMARY_SPACING,
    runs::Record,
    tables::{H_INDEX, Table},
};
use crate::trace::Tracer;

pub(super) struct HIndexer<'t, T> {
    buffer: Buffer<'t>,
    lists: Lists<'t, T>,
    entry: Vec<u8>,
}

impl<'t, T: Tracer<StoreEvent>> HIndexer<'t, T> {
    /// So many entries will be pushed in `total`.
    pub fn new(
        transaction: &'t WriteTransaction,
        plan: Plan,
        total: u64,
        tracer: &'t mut T,
    ) -> Result<Self> {
        let lists = Lists {
            table: transaction.open_table(H_INDEX).stored()?,
            path: 0,
            held: Vec::new(),
            most_held: (plan.pool.blocks * plan.pool.pairs) as usize,
            tally: Tally::default(),
            total,
            reported: 0,
            tracer,
        };
        Ok(Self { buffer: Buffer::new(transaction, plan)?, lists, entry: Vec::new() })
    }

    pub fn push(&mut self, path: u32, entry: HEntry) -> Result<()> {
        self.entry.clear();
        put_h_entry(&mut self.entry, entry);
        while self.buffer.push(&path.to_be_bytes(), &self.entry).is_none() {
            self.flush()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        let Self { buffer, lists, .. } = self;
        lists.tally.flushes += 1;
        lists.tally.blocks += u64::from(buffer.blocks_in_use());
        match buffer {
            Buffer::Pool(pool) => {
                pool.drain(|record| lists.take(record))?;
                lists.write()
            }
            Buffer::Runs(sorter, runs) => {
                sorter.drain(|record| runs.append(record))?;
                runs.end_run()
            }
        }
    }

    /// Writes what is still held, and gives the work done.
    pub fn finish(mut self) -> Result<Tally> {
        if self.buffer.blocks_in_use() > 0 {
            self.flush()?;
        }
        let mut lists = self.lists;
        if let Buffer::Runs(sorter, runs) = self.buffer {
            // The merge needs its memory.
            drop(sorter);
            runs.merge(|record| lists.take(record))?;
            lists.write()?;
        }
        Ok(lists.tally)
    }
}

/// Entries come by node and are stored by other path, so a list's are gathered and sorted first.
struct Lists<'t, T> {
    table: Table<'t>,
    path: u32,
    held: Vec<HEntry>,
    /// A list that is longer than the pool is written in parts.
    most_held: usize,
    tally: Tally,
    total: u64,
    reported: u64,
    tracer: &'t mut T,
}

impl<T: Tracer<StoreEvent>> Lists<'_, T> {
    fn take(&mut self, record: Record) -> Result<()> {
        let path = codec::path_of(record.key)?;
        if path != self.path || self.held.len() >= self.most_held {
            self.write()?;
            self.path = path;
        }
        codec::h_entries(record.pairs).try_for_each(|entry| entry.map(|it| self.held.push(it)))
    }

    fn write(&mut self) -> Result<()> {
        if self.held.is_empty() {
            return Ok(());
        }
        h_list::insert(&mut self.table, self.path, &mut self.held)?;
        self.tally.writes += 1;
        self.tally.pairs += self.held.len() as u64;
        self.held.clear();
        let (written, total) = (self.tally.pairs, self.total);
        if written - self.reported > total / SUMMARY_SPACING {
            self.reported = written;
            self.tracer.summary(|| StoreEvent::Crossings { written, total });
        }
        Ok(())
    }
}
