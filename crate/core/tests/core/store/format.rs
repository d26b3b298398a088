use graphfold::{
    store::{BuildMethod, Memory, Snapshot, Store, StoreError},
    trace::Silent,
};

use super::{ADDED, Dump, EXAMPLE, SMALL_POOL, built, walks};

/// Why these bytes are refused. Every way in must refuse them, and leave them as they are.
fn refusal(bytes: &[u8]) -> StoreError {
    let memory = Memory::from(bytes.to_vec());
    let mut store = Store::new(memory.clone());
    assert!(store.add(walks(ADDED), SMALL_POOL, &mut Silent).is_err());
    assert!(store.remove(&[0], &mut Silent).is_err());
    assert!(store.rebuild(walks(ADDED), SMALL_POOL, BuildMethod::Flush, &mut Silent).is_err());
    let error = store.snapshot().err().unwrap();
    assert!(memory.to_vec() == bytes, "the store was written to");
    error
}

#[test]
fn a_newer_store_and_other_files_are_refused_by_name() {
    let mut bytes = built(EXAMPLE).1.to_vec();
    bytes[16] = 3;
    assert!(matches!(refusal(&bytes), StoreError::Newer(3)));
    assert!(matches!(refusal(EXAMPLE.as_bytes()), StoreError::Foreign));
    assert!(matches!(refusal(b"a b"), StoreError::Foreign));
}

#[test]
fn a_store_that_is_cut_short_is_damaged() {
    let bytes = built(EXAMPLE).1.to_vec();
    for length in [20, 4096, 4100, 5000, 3 * 4096] {
        let error = refusal(&bytes[..length]);
        assert!(matches!(error, StoreError::Damaged(_)), "{length}: {error:?}");
    }
}

#[test]
fn a_changed_byte_is_noticed_or_harmless() {
    let (mut store, memory) = built(EXAMPLE);
    store.add(walks(ADDED), SMALL_POOL, &mut Silent).unwrap();
    let (bytes, whole) = (memory.to_vec(), Dump::of_text(&[EXAMPLE, ADDED].join("\n")));
    let pages = (4096..bytes.len()).step_by(4096).flat_map(|page| [page, page + 3, page + 40]);
    let mut noticed = 0;
    for at in pages.chain((4096..4096 + 320).step_by(7)) {
        let mut changed = bytes.clone();
        changed[at] ^= 0x10;
        match Snapshot::open(Memory::from(changed.clone())) {
            Ok(snapshot) => assert_eq!(Dump::of(&snapshot), whole, "byte {at}"),
            Err(_) => {
                assert!(matches!(refusal(&changed), StoreError::Damaged(_)), "byte {at}");
                noticed += 1;
            }
        }
    }
    assert!(noticed > 10);
}

#[test]
fn reading_writes_nothing() {
    let (store, memory) = built(EXAMPLE);
    let bytes = memory.to_vec();
    assert_eq!(Dump::of(&store.snapshot().unwrap()), Dump::of_text(EXAMPLE));
    assert!(memory.to_vec() == bytes);
}
