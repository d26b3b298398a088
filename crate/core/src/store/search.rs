//! A store as the searches see it.

use std::{cell::RefCell, ops::Deref, rc::Rc};

use foldhash::HashMap;
use serde::Serialize;

use super::{
    Snapshot, StoreError,
    codec::{HEntry, malformed},
    error::Result,
};
use crate::{
    graph::{NameIndex, Names, Node},
    paths::{Crossing, Link, Occurrence, PathLists},
};

/// How many lists were fetched from a store. None is fetched twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ListsRead {
    /// P-Index lists.
    pub p: usize,
    /// L-Index lists.
    pub l: usize,
    /// H-Index lists.
    pub h: usize,
    /// Paths.
    pub paths: usize,
}

type Cache<T> = RefCell<HashMap<u32, Rc<[T]>>>;

/// Fetches each list when a search first asks for it. A store knows nodes by name, so they are
/// numbered here as they are met.
///
/// ```
/// use graphfold::paths::{Indexes, Question, Search, Searcher};
/// use graphfold::store::{Memory, BuildMethod, PoolSize, Store, StoredLists, read_walks};
/// use graphfold::trace::Silent;
///
/// let mut store = Store::new(Memory::default());
/// let walks = read_walks(&b"a b c\nb d e\nx y z"[..]);
/// store.build(walks, PoolSize::default(), BuildMethod::Runs, &mut Silent)?;
/// let snapshot = store.snapshot()?;
///
/// let lists = StoredLists::new(&snapshot);
/// let (source, target) = (lists.node("a").unwrap(), lists.node("e").unwrap());
/// let question = Question { search: Search::PfsP, source, target, limit: None };
/// let route = Searcher::default().find(Indexes::new(&lists), question, &mut Silent)?.unwrap();
/// assert_eq!(route.iter().map(|&node| lists.name(node)).collect::<String>(), "abde");
/// assert_eq!(lists.finish()?.paths, 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct StoredLists<'a> {
    snapshot: &'a Snapshot,
    names: RefCell<(Names, NameIndex)>,
    occurrences: Cache<Occurrence>,
    paths: Cache<Node>,
    links: Cache<Link>,
    crossings: Cache<Crossing>,
    failure: RefCell<Option<StoreError>>,
}

impl<'a> StoredLists<'a> {
    /// Nothing is read yet.
    pub fn new(snapshot: &'a Snapshot) -> Self {
        Self {
            snapshot,
            names: RefCell::default(),
            occurrences: Cache::default(),
            paths: Cache::default(),
            links: Cache::default(),
            crossings: Cache::default(),
            failure: RefCell::default(),
        }
    }

    /// The node with this name, if the store has one. Finding out reads its list.
    pub fn node(&self, name: &str) -> Option<Node> {
        let found = self.snapshot.occurrences(name).and_then(|list| {
            if list.is_empty() {
                return Ok(None);
            }
            let node = self.number(name)?;
            self.occurrences.borrow_mut().insert(node, self.checked(list)?);
            Ok(Some(node))
        });
        self.or_default(found)
    }

    /// The name of a node that has been met; empty for any other.
    pub fn name(&self, node: Node) -> String {
        let names = &self.names.borrow().0;
        if (node as usize) < names.len() { names.get(node).into() } else { String::new() }
    }

    /// What was read. If any read failed, this fails, and no answer found meanwhile counts.
    pub fn finish(self) -> Result<ListsRead> {
        let read = ListsRead {
            p: self.occurrences.borrow().len(),
            l: self.links.borrow().len(),
            h: self.crossings.borrow().len(),
            paths: self.paths.borrow().len(),
        };
        self.failure.into_inner().map_or(Ok(read), Err)
    }

    fn number(&self, name: &str) -> Result<Node> {
        let (names, index) = &mut *self.names.borrow_mut();
        if let Some(node) = index.find(names, name) {
            return Ok(node);
        }
        if names.len() >= self.node_count() {
            return Err(StoreError::damaged("it has more nodes than it counts"));
        }
        let node = names.push(name);
        index.insert(names, node);
        Ok(node)
    }

    fn checked(&self, list: Vec<(u32, u32)>) -> Result<Rc<[Occurrence]>> {
        list.into_iter().map(|(path, position)| self.occurrence(path, position)).collect()
    }

    fn occurrence(&self, path: u32, position: u32) -> Result<Occurrence> {
        if path as usize >= self.path_count() {
            return Err(StoreError::damaged("it has more paths than it counts"));
        }
        Ok(Occurrence { path, position })
    }

    fn or_default<T: Default>(&self, result: Result<T>) -> T {
        result.unwrap_or_else(|error| {
            self.failure.borrow_mut().get_or_insert(error);
            T::default()
        })
    }

    fn fetch<T>(
        &self,
        cache: &Cache<T>,
        key: u32,
        read: impl FnOnce() -> Result<Rc<[T]>>,
    ) -> Rc<[T]> {
        cache.borrow_mut().entry(key).or_insert_with(|| self.or_default(read())).clone()
    }
}

impl PathLists for StoredLists<'_> {
    fn node_count(&self) -> usize {
        self.snapshot.contents().nodes as usize
    }

    fn path_count(&self) -> usize {
        self.snapshot.contents().next_path as usize
    }

    fn occurrences(&self, node: Node) -> impl Deref<Target = [Occurrence]> {
        let read = || self.checked(self.snapshot.occurrences(&self.name(node))?);
        self.fetch(&self.occurrences, node, read)
    }

    fn path(&self, path: u32) -> impl Deref<Target = [Node]> {
        let read = || self.snapshot.path(path)?.iter().map(|name| self.number(name)).collect();
        self.fetch(&self.paths, path, read)
    }

    fn links(&self, path: u32) -> impl Deref<Target = [Link]> {
        self.fetch(&self.links, path, || {
            let mut links = self.snapshot.links(path)?;
            links.sort_unstable_by_key(|&(_, position)| position);
            let link =
                |(name, position): (String, u32)| Ok(Link { node: self.number(&name)?, position });
            links.into_iter().map(link).collect()
        })
    }

    fn has_crossings(&self) -> bool {
        self.snapshot.contents().h_pairs.is_some()
    }

    fn crossings(&self, path: u32) -> impl Deref<Target = [Crossing]> {
        self.fetch(&self.crossings, path, || {
            let nodes = self.path(path);
            let crossing = |HEntry { other, here, there }| {
                let link = *nodes.get(here as usize).ok_or_else(malformed)?;
                Ok(Crossing { link, position: here, onto: self.occurrence(other, there)? })
            };
            self.snapshot.h_entries(path)?.into_iter().map(crossing).collect()
        })
    }
}
