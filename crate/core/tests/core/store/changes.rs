use graphfold::{
    store::{BuildMethod, Memory, PoolSize, Preview, Store, StoreError},
    trace::Silent,
};
use proptest::{prelude::*, sample::Index};

use super::{Dump, Paths, keeping, version};
use crate::support::seeded;

#[derive(Clone, Debug)]
enum Change {
    Add(Vec<Vec<u32>>, PoolSize),
    Remove(Vec<Index>),
    Undo,
}

/// Short and long names, some alike far past their start.
fn name(node: u32) -> String {
    match node % 8 {
        0 => format!("{}{node}", "é".repeat(125 + node as usize / 8)),
        1 => format!("a shared start {node}"),
        _ => node.to_string(),
    }
}

fn named(paths: &[Vec<u32>]) -> impl Iterator<Item = Vec<String>> {
    paths.iter().map(|path| path.iter().copied().map(name).collect())
}

fn pools() -> impl Strategy<Value = PoolSize> {
    (prop_oneof![1..6_u32, 6..200_u32], 1..6_u32)
        .prop_map(|(blocks, pairs)| PoolSize { blocks, pairs })
}

fn collections() -> impl Strategy<Value = Vec<Vec<u32>>> {
    let path = prop::sample::subsequence((0..40).collect::<Vec<_>>(), 1..8).prop_shuffle();
    prop::collection::vec(path, 0..12)
}

fn changes() -> impl Strategy<Value = Change> {
    prop_oneof![
        (collections(), pools()).prop_map(|(paths, pool)| Change::Add(paths, pool)),
        prop::collection::vec(any::<Index>(), 0..6).prop_map(Change::Remove),
        Just(Change::Undo),
    ]
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_series_of_changes_equals_a_fresh_build(
        first in collections(),
        pool in pools(),
        method in prop_oneof![Just(BuildMethod::Flush), Just(BuildMethod::Runs)],
        has_h_index in any::<bool>(),
        changes in prop::collection::vec((changes(), prop::bool::weighted(0.7)), 0..8),
    ) {
        let memory = Memory::default();
        let mut store = keeping(Store::new(memory.clone()), has_h_index).undoable();
        store.build(named(&first).map(Ok), pool, method, &mut Silent)?;
        let mut paths: Paths = (0..).zip(named(&first)).collect();
        let mut next = paths.len() as u32;
        prop_assert_eq!(Dump::of(&store.snapshot()?), Dump::fresh(paths.clone()).keeping(has_h_index));
        let mut before = None;
        for (change, is_undoable) in changes {
            let plain = Store::new(memory.clone());
            store = if is_undoable { plain.undoable() } else { plain };
            let present = is_undoable.then(|| (paths.clone(), next));
            match change {
                Change::Undo => match (store.undo(), before.take()) {
                    (Ok(_), Some(state)) => (paths, next) = state,
                    (Err(StoreError::NothingToUndo), None) => {}
                    other => panic!("{other:?}"),
                },
                Change::Add(added, pool) => {
                    let preview = Preview::of(named(&added).map(Ok))?;
                    let report = store.add(named(&added).map(Ok), pool, &mut Silent)?;
                    prop_assert_eq!((preview.paths, preview.pairs), (report.paths, report.p.pairs));
                    before = present;
                    paths.extend((next..).zip(named(&added)));
                    next += added.len() as u32;
                }
                Change::Remove(_) if paths.is_empty() => {}
                Change::Remove(picks) => {
                    before = present;
                    let present: Vec<u32> = paths.keys().copied().collect();
                    let gone: Vec<u32> = picks.iter().map(|pick| *pick.get(&present)).collect();
                    store.remove(&gone, &mut Silent)?;
                    paths.retain(|path, _| !gone.contains(path));
                }
            }
            let snapshot = store.snapshot()?;
            let foreseen = snapshot.contents_before_last_change()?.map(|it| (it.paths, it.next_path));
            let expected = before.as_ref().map(|(paths, next)| (paths.len() as u64, u64::from(*next)));
            prop_assert_eq!(foreseen, expected);
            prop_assert_eq!(Dump::of(&snapshot), Dump::fresh(paths.clone()).keeping(has_h_index));
            prop_assert_eq!(version(&memory), 1 + u8::from(has_h_index));
        }
    }

    #[test]
    fn flushes_are_counted_as_they_happen(paths in collections(), pool in pools()) {
        let mut store = Store::new(Memory::default());
        let report = store.build(named(&paths).map(Ok), pool, BuildMethod::Flush, &mut Silent)?;
        let lists = Dump::of(&store.snapshot()?).p_index.into_iter().map(|(_, list)| list);
        let l_keys: Vec<u32> = lists.filter(|list| list.len() > 1).flatten().map(|at| at.0).collect();
        prop_assert_eq!(pool.flushes(&paths.concat()), report.p.flushes);
        prop_assert_eq!(pool.flushes(&l_keys), report.l.flushes);
    }
}

/// The hub's list takes several chunks, and a pool of one pair makes runs for several passes.
#[test]
fn a_node_in_every_path_grows_and_shrinks() {
    let star = |paths: std::ops::Range<u32>| paths.map(|path| vec!["hub".into(), name(path % 700)]);
    let plans =
        [(BuildMethod::Flush, 7, 3), (BuildMethod::Runs, 1, 1), (BuildMethod::Runs, 5000, 2)];
    for (method, blocks, pairs) in plans {
        let (mut store, pool) = (Store::new(Memory::default()), PoolSize { blocks, pairs });
        store.build(star(0..1200).map(Ok), pool, method, &mut Silent).unwrap();
        let mut paths: Paths = (0..).zip(star(0..1200)).collect();
        // The whole tail, a whole chunk, and then all but one pair of the first chunk.
        let mut remove = |store: &mut Store, gone: Vec<u32>| {
            store.remove(&gone, &mut Silent).unwrap();
            paths.retain(|path, _| gone.binary_search(path).is_err());
            assert_eq!(Dump::of(&store.snapshot().unwrap()), Dump::fresh(paths.clone()));
        };
        remove(&mut store, (900..1200).collect());
        remove(&mut store, (300..800).collect());
        remove(&mut store, (1..300).chain(800..900).collect());

        store.add(star(1200..1700).map(Ok), pool, &mut Silent).unwrap();
        paths.extend((1200..).zip(star(1200..1700)));
        assert_eq!(Dump::of(&store.snapshot().unwrap()), Dump::fresh(paths));
    }
}
