use graphfold::{
    graph::Walks,
    paths::{Collection, HIndex, Indexes, PathIndex, Question, Search, SearchError, Searcher},
    store::{BuildMethod, Memory, PoolSize, Store, StoredLists},
    trace::Silent,
};
use proptest::prelude::*;

use super::{built, built_with};
use crate::support::seeded;

const NODES: u32 = 25;

fn stored_searches() -> impl Iterator<Item = Search> {
    let needs_more = [Search::BfsAdjacency, Search::DfsAdjacency];
    Search::ALL.iter().copied().filter(move |search| !needs_more.contains(search))
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_search_finds_the_same_route_on_disk_as_in_memory(
        walks in prop::collection::vec(prop::collection::vec(0..NODES, 1..7), 2..14),
        ends in prop::collection::vec((0..NODES, 0..NODES, prop::option::of(1..6_u32)), 8),
    ) {
        let mut store = Store::new(Memory::default()).with_h_index();
        let named = |walk: &Vec<u32>| Ok(walk.iter().map(u32::to_string).collect());
        let build = store.build(walks[..1].iter().map(named), PoolSize::default(), BuildMethod::Runs, &mut Silent)?;
        store.add(walks[1..].iter().map(named), PoolSize::default(), &mut Silent)?;
        store.remove(&Vec::from_iter(0..build.paths as u32), &mut Silent)?;
        let snapshot = store.snapshot()?;
        let kept = Walks::from_iter(walks[1..].iter().cloned());
        let index = PathIndex::new(Collection::from_walks(&kept, NODES as usize, &mut Silent), &mut Silent);

        let h_index = HIndex::new(&index, &mut Silent)?;

        let mut searcher = Searcher::default();
        for search in stored_searches() {
            for &(source, target, limit) in &ends {
                let lists = StoredLists::new(&snapshot);
                let found = [source, target].map(|node| lists.node(&node.to_string()));
                prop_assert_eq!(found[0].is_some(), walks[1..].concat().contains(&source));
                let [Some(from), Some(to)] = found else { continue };
                let question = Question { search, source, target, limit: limit.filter(|_| search.takes_limit()) };
                let expected = searcher.find(Indexes::new(&index).with_h_index(&h_index), question, &mut Silent)?;
                let question = Question { source: from, target: to, ..question };
                let route = searcher.find(Indexes::new(&lists), question, &mut Silent)?;
                let number = |node| lists.name(node).parse::<u32>().unwrap();
                prop_assert_eq!(route.map(|route| route.into_iter().map(number).collect()), expected);
                lists.finish()?;
            }
        }
    }
}

#[test]
fn a_search_reads_only_the_lists_that_it_needs() {
    let far: String = (0..200).map(|path| format!("\nx{path} x{}", path + 1)).collect();
    let snapshot = built_with(&format!("a b c\nc d e{far}"), true).0.snapshot().unwrap();
    for search in stored_searches() {
        let lists = StoredLists::new(&snapshot);
        let [source, target] = ["a", "e"].map(|name| lists.node(name).unwrap());
        let question = Question { search, source, target, limit: None };
        let route = Searcher::default().find(Indexes::new(&lists), question, &mut Silent);
        assert_eq!(route.unwrap().unwrap().len(), 5);
        let read = lists.finish().unwrap();
        assert!((2..=5).contains(&read.p) && read.paths == 2 && read.l <= 2, "{search}: {read:?}");
        assert_eq!(read.h, usize::from(search == Search::PfsH));
    }
}

#[test]
fn pfs_h_is_refused_without_the_h_index() {
    let snapshot = built("a b c").0.snapshot().unwrap();
    let lists = StoredLists::new(&snapshot);
    let [source, target] = ["a", "c"].map(|name| lists.node(name).unwrap());
    let question = Question { search: Search::PfsH, source, target, limit: None };
    let route = Searcher::default().find(Indexes::new(&lists), question, &mut Silent);
    assert_eq!(route, Err(SearchError::NoHIndex));
}
