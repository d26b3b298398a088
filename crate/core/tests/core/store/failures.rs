use std::{
    io,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use graphfold::{
    store::{BuildMethod, LockedFile, Memory, Snapshot, Storage, Store, StoreError, read_walks},
    trace::Silent,
};

use super::{ADDED, Dump, EXAMPLE, SMALL_POOL, built, built_with, keeping, version, walks};

/// Fails one write, as a disk that is full for a moment does, or every write from then on, which
/// is how a killed process looks to its file.
struct Faulty {
    memory: Memory,
    writes: AtomicUsize,
    fails_at: usize,
    recovers: bool,
}

impl Faulty {
    fn count_write(&self) -> io::Result<()> {
        let write = self.writes.fetch_add(1, Relaxed);
        let fails = write == self.fails_at || (write > self.fails_at && !self.recovers);
        if fails { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) }
    }
}

impl Storage for &'static Faulty {
    fn size(&self) -> io::Result<u64> {
        self.memory.size()
    }

    fn read(&self, at: u64, out: &mut [u8]) -> io::Result<()> {
        self.memory.read(at, out)
    }

    fn write(&self, at: u64, bytes: &[u8]) -> io::Result<()> {
        self.count_write().and_then(|()| self.memory.write(at, bytes))
    }

    fn resize(&self, size: u64) -> io::Result<()> {
        self.count_write().and_then(|()| self.memory.resize(size))
    }

    fn sync(&self) -> io::Result<()> {
        self.count_write()
    }
}

fn state(memory: &Memory) -> Option<Dump> {
    match Snapshot::open(memory.clone()) {
        Ok(snapshot) => {
            let before = snapshot.contents_before_last_change().unwrap().unwrap_or_default();
            let has_h_index = snapshot.contents().h_pairs.or(before.h_pairs).is_some();
            assert!(!has_h_index || version(memory) == 2, "an older release would open it");
            Some(Dump::of(&snapshot))
        }
        Err(StoreError::Missing) => None,
        Err(error) => panic!("{error}"),
    }
}

fn fail_each_write<T: std::fmt::Debug>(
    start: &[u8],
    new: Dump,
    change: impl Fn(Store) -> Result<T, StoreError>,
) {
    let (old, new) = (state(&start.to_vec().into()), Some(new));
    for recovers in [false, true] {
        for fails_at in 0.. {
            let (memory, writes) = (Memory::from(start.to_vec()), AtomicUsize::new(0));
            let faulty: &Faulty =
                Box::leak(Box::new(Faulty { memory, writes, fails_at, recovers }));
            let outcome = change(Store::new(faulty).undoable());
            let found = state(&faulty.memory);
            assert!(matches!(outcome, Ok(_) | Err(StoreError::Storage(_))), "{outcome:?}");
            assert!(found == new || (found == old && outcome.is_err()), "write {fails_at}");
            if found == old {
                change(Store::new(faulty.memory.clone())).unwrap();
                assert_eq!(state(&faulty.memory), new, "again after write {fails_at}");
            }
            if faulty.writes.load(Relaxed) <= fails_at {
                assert!(fails_at > 5, "the change wrote next to nothing");
                break;
            }
        }
    }
}

#[test]
fn a_failed_build_leaves_no_store_or_a_whole_one() {
    for h in [false, true] {
        fail_each_write(&[], Dump::of_text(EXAMPLE).keeping(h), |store| {
            keeping(store, h).build(walks(EXAMPLE), SMALL_POOL, BuildMethod::Flush, &mut Silent)
        });
    }
}

#[test]
fn a_failed_rebuild_leaves_the_old_store_or_the_new() {
    for (old_h, h) in [(false, false), (false, true), (true, false), (true, true)] {
        fail_each_write(
            &built_with(EXAMPLE, old_h).1.to_vec(),
            Dump::of_text(ADDED).keeping(h),
            |store| {
                keeping(store, h).rebuild(walks(ADDED), SMALL_POOL, BuildMethod::Runs, &mut Silent)
            },
        );
    }
}

#[test]
fn a_failed_addition_leaves_the_old_store_or_the_new() {
    for h in [false, true] {
        fail_each_write(
            &built_with(EXAMPLE, h).1.to_vec(),
            Dump::of_text(&[EXAMPLE, ADDED].join("\n")).keeping(h),
            |mut store| store.add(walks(ADDED), SMALL_POOL, &mut Silent),
        );
    }
}

#[test]
fn a_failed_removal_leaves_the_old_store_or_the_new() {
    for h in [false, true] {
        let mut paths = Dump::of_text(EXAMPLE).paths;
        paths.retain(|path, _| path % 2 == 0);
        fail_each_write(
            &built_with(EXAMPLE, h).1.to_vec(),
            Dump::fresh(paths).keeping(h),
            |mut store| store.remove(&[1, 3], &mut Silent),
        );
    }
}

#[test]
fn a_failed_undoing_leaves_the_changed_store_or_the_one_before() {
    for h in [false, true] {
        let (store, memory) = built_with(EXAMPLE, h);
        store.undoable().add(walks(ADDED), SMALL_POOL, &mut Silent).unwrap();
        fail_each_write(&memory.to_vec(), Dump::of_text(EXAMPLE).keeping(h), |mut store| {
            store.undo()
        });

        let memory = built_with(EXAMPLE, h).1;
        let mut store = keeping(Store::new(memory.clone()), !h).undoable();
        store.rebuild(walks(ADDED), SMALL_POOL, BuildMethod::Flush, &mut Silent).unwrap();
        fail_each_write(&memory.to_vec(), Dump::of_text(EXAMPLE).keeping(h), |mut store| {
            store.undo()
        });
    }
}

#[test]
fn bad_input_halfway_changes_nothing() {
    let (mut store, memory) = built(EXAMPLE);
    let file = ["8,2,11,12\n".repeat(8000).as_str(), "8,,11\n"].concat();
    let added = store.add(read_walks(file.as_bytes()), SMALL_POOL, &mut Silent);
    assert!(
        matches!(&added, Err(StoreError::Input(error)) if error.line == Some(8001)),
        "{added:?}"
    );
    assert!(matches!(store.remove(&[0, 4], &mut Silent), Err(StoreError::UnknownPath(4))));
    let built = store.build(walks(ADDED), SMALL_POOL, BuildMethod::Flush, &mut Silent);
    assert!(matches!(built, Err(StoreError::Exists)));
    assert_eq!(state(&memory), Some(Dump::of_text(EXAMPLE)));
}

#[test]
fn a_file_has_one_user_at_a_time() {
    let path = format!("{}/store-{}", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    let mut store = Store::new(LockedFile::open(&path).unwrap());
    store.rebuild(walks(EXAMPLE), SMALL_POOL, BuildMethod::Flush, &mut Silent).unwrap();
    assert_eq!(LockedFile::open(&path).unwrap_err().kind(), io::ErrorKind::WouldBlock);
    drop(store);
    let dump = Dump::of(&Snapshot::open(LockedFile::open(&path).unwrap()).unwrap());
    std::fs::remove_file(path).unwrap();
    assert_eq!(dump, Dump::of_text(EXAMPLE));
}
