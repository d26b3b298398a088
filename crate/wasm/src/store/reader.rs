//! Reading a store in a file, for the page and the command.

use graphfold::{
    paths::{Indexes, Question, Search, Searcher},
    store::{Contents, ListsRead, Preview, Snapshot, StoreError, StoredLists},
    trace::Silent,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{graph::StoredGraph, thrown};
use crate::{clock::timed, storage::RandomAccess};

#[derive(Deserialize, Tsify)]
pub struct StoredQuestion {
    search: Search,
    source: String,
    target: String,
    #[serde(default)]
    limit: Option<u32>,
}

#[derive(Serialize, Tsify)]
pub struct StoredAnswer {
    route: Option<Vec<String>>,
    read: ListsRead,
    ms: f64,
}

/// A store that is open for reading.
#[wasm_bindgen]
pub struct StoreReader(Snapshot);

#[wasm_bindgen]
impl StoreReader {
    /// A file that `is_verified` has been opened before, and has not changed since.
    #[wasm_bindgen(constructor)]
    pub fn new(file: RandomAccess, is_verified: bool) -> Result<StoreReader, JsValue> {
        let snapshot = if is_verified { Snapshot::reopen(file) } else { Snapshot::open(file) };
        snapshot.map(Self).map_err(thrown)
    }

    pub fn contents(&self) -> Result<Ts<Contents>, JsError> {
        Ok(self.0.contents().into_ts()?)
    }

    #[wasm_bindgen(js_name = contentsBeforeLastChange)]
    pub fn contents_before_last_change(&self) -> Result<Option<Ts<Contents>>, JsError> {
        Ok(self.0.contents_before_last_change()?.map(|contents| contents.into_ts()).transpose()?)
    }

    /// What removing these paths would take away.
    pub fn preview(&self, paths: &[u32]) -> Result<Ts<Preview>, JsError> {
        let walks = paths.iter().map(|&path| self.0.path(path).map(Ok));
        Ok(Preview::of(walks.collect::<Result<Vec<_>, _>>()?)?.into_ts()?)
    }

    pub fn graph(&self) -> Result<Ts<StoredGraph>, JsError> {
        Ok(StoredGraph::of(&self.0)?.into_ts()?)
    }

    /// Visits a table's rows in order, so that a store of any size can be printed.
    pub fn each(
        &self,
        #[wasm_bindgen(unchecked_param_type = "'paths' | 'p_index' | 'l_index' | 'h_index'")] table: &str,
        #[wasm_bindgen(
            unchecked_param_type = "(row: [key: string | number, list: unknown[]]) => void"
        )]
        visit: &js_sys::Function,
    ) -> Result<(), JsValue> {
        fn visit_all<Row: Serialize>(
            rows: Result<impl Iterator<Item = Result<Row, StoreError>>, StoreError>,
            visit: &js_sys::Function,
        ) -> Result<(), JsValue> {
            rows.map_err(thrown)?.try_for_each(|row| {
                let row = serde_wasm_bindgen::to_value(&row.map_err(thrown)?)?;
                visit.call1(&JsValue::NULL, &row).map(drop)
            })
        }
        match table {
            "paths" => visit_all(self.0.paths(), visit),
            "p_index" => visit_all(self.0.p_index(), visit),
            "h_index" => visit_all(self.0.h_index(), visit),
            _ => visit_all(self.0.l_index(), visit),
        }
    }

    pub fn search(&self, question: Ts<StoredQuestion>) -> Result<Ts<StoredAnswer>, JsError> {
        let StoredQuestion { search, source, target, limit } = question.to_rust()?;
        let lists = StoredLists::new(&self.0);
        let (route, ms) = timed(|| -> Result<_, JsError> {
            let node = |name: &str| {
                lists
                    .node(name)
                    .ok_or_else(|| JsError::new(&format!("the store has no node “{name}”")))
            };
            let question =
                Question { search, source: node(&source)?, target: node(&target)?, limit };
            let route = Searcher::default().find(Indexes::new(&lists), question, &mut Silent)?;
            Ok(route.map(|route| route.into_iter().map(|node| lists.name(node)).collect()))
        });
        let read = lists.finish()?;
        Ok(StoredAnswer { route: route?, read, ms }.into_ts()?)
    }
}
