use std::ops::Range;

use graphfold::{
    store::{BuildMethod, Memory, PoolSize, Store, StoreError},
    trace::Silent,
};

use super::{ADDED, Dump, EXAMPLE, Paths, SMALL_POOL, built, built_with, parsed, version, walks};

fn lines(numbers: Range<u32>, line: impl Fn(u32) -> String) -> String {
    numbers.map(line).collect::<Vec<_>>().join("\n")
}

/// Lists take several chunks, and two paths share more links than a chunk usually holds.
#[test]
fn long_lists_grow_and_shrink() {
    let long = lines(0..300, |node| format!("n{node}")).replace('\n', " ");
    let spokes = |paths| lines(paths, |path| format!("x{path} n{} y", path * 7 % 300));
    let (old, new) =
        ([long.clone(), spokes(0..400)].join("\n"), [long, spokes(400..600)].join("\n"));
    let plans =
        [(BuildMethod::Flush, 7, 3), (BuildMethod::Runs, 3, 1), (BuildMethod::Runs, 5000, 2)];
    for (method, blocks, pairs) in plans {
        let (mut store, pool) =
            (Store::new(Memory::default()).with_h_index(), PoolSize { blocks, pairs });
        let holds = |store: &Store, paths: &Paths| {
            let found = Dump::of(&store.snapshot().unwrap());
            assert!(found == Dump::fresh(paths.clone()).keeping(true), "{method:?} {pool:?}");
        };
        store.build(walks(&old), pool, method, &mut Silent).unwrap();
        let mut paths: Paths = (0..).zip(parsed(&old)).collect();
        holds(&store, &paths);
        // The last chunk goes, so that the addition has to start another.
        store.remove(&Vec::from_iter(100..401), &mut Silent).unwrap();
        paths.retain(|&path, _| path < 100);
        store.add(walks(&new), pool, &mut Silent).unwrap();
        paths.extend((401..).zip(parsed(&new)));
        holds(&store, &paths);
        store.remove(&[0, 50, 500], &mut Silent).unwrap();
        paths.retain(|path, _| ![0, 50, 500].contains(path));
        holds(&store, &paths);
    }
}

/// More paths start at the hub, or end there, than a change holds in memory.
#[test]
fn a_node_in_thousands_of_paths_is_streamed() {
    for (crowd, is_leaving) in [("hub x", true), ("x hub", false)] {
        let text = format!("a hub b\n{}", lines(0..5000, |_| crowd.into()));
        let (mut store, pool) = (Store::new(Memory::default()).with_h_index(), PoolSize::default());
        store.build(walks(&text), pool, BuildMethod::Flush, &mut Silent).unwrap();
        store.add(walks(&format!("{crowd}\nc hub d")), pool, &mut Silent).unwrap();
        let snapshot = store.snapshot().unwrap();
        assert_eq!(snapshot.contents().h_pairs, Some(2 * 5001 + 2));
        let others = |path| snapshot.crossings(path).unwrap().into_iter().map(|entry| entry.0);
        if is_leaving {
            assert!(others(0).eq(1..5003) && others(5002).eq(0..5002));
        } else {
            assert!((1..5002).all(|path| others(path).eq([0, 5002])));
        }
    }
}

#[test]
fn too_many_entries_are_refused_and_change_nothing() {
    let crowd = |paths| lines(0..paths, |_| "a hub b".into());
    let refused = |outcome| match outcome {
        Err(StoreError::HIndexTooLarge(error)) => error.entries,
        other => panic!("{other:?}"),
    };
    let (mut store, pool) = (built_with(&crowd(3), true).0, PoolSize::default());
    assert_eq!(refused(store.add(walks(&crowd(4470)), pool, &mut Silent)), 4473 * 4472);
    let rebuilt = store.rebuild(walks(&crowd(5000)), pool, BuildMethod::Runs, &mut Silent);
    assert_eq!(refused(rebuilt), 5000 * 4999);
    assert_eq!(Dump::of(&store.snapshot().unwrap()), Dump::of_text(&crowd(3)).keeping(true));
}

#[test]
fn the_version_is_2_just_while_an_h_index_is_there_or_can_come_back() {
    let memory = built(EXAMPLE).1;
    let store = || Store::new(memory.clone());
    let rebuild = |mut store: Store| {
        store.rebuild(walks(EXAMPLE), SMALL_POOL, BuildMethod::Flush, &mut Silent).unwrap();
        version(&memory)
    };
    assert_eq!(rebuild(store().with_h_index().undoable()), 2);
    store().undo().unwrap();
    assert_eq!(version(&memory), 1);
    assert_eq!([rebuild(store().with_h_index()), rebuild(store())], [2, 1]);
    assert_eq!([rebuild(store().with_h_index()), rebuild(store().undoable())], [2, 2]);
    store().with_h_index().add(walks(ADDED), SMALL_POOL, &mut Silent).unwrap();
    assert_eq!(version(&memory), 1);
}
