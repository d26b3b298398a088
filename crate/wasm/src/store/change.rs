//! Changing a store in a file, for the page and the command.

use graphfold::{
    formats::ReadError,
    store::{BuildMethod, PoolSize, Preview, Report, Store, StoreError},
    trace::Silent,
};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{
    collection::NamedPaths,
    path_files::PathFiles,
    progress::{Listener, Progress},
    thrown,
};
use crate::clock::timed;
use crate::storage::{Input, RandomAccess};

/// What to do with the paths that are given.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Intent {
    Build,
    Rebuild,
    Add,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Growth {
    intent: Intent,
    pool: PoolSize,
    method: BuildMethod,
    is_undoable: bool,
    /// For a build. An addition follows the store.
    #[serde(default)]
    keeps_h_index: bool,
}

#[derive(Serialize, Tsify)]
pub struct Change {
    report: Report,
    ms: f64,
    /// What was assumed in reading a path file.
    notices: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct FilePreview {
    preview: Preview,
    notices: Vec<String>,
}

fn store(file: RandomAccess, is_undoable: bool) -> Store {
    if is_undoable { Store::new(file).undoable() } else { Store::new(file) }
}

fn change(work: impl FnOnce() -> Result<Report, StoreError>) -> Result<Change, JsValue> {
    let (report, ms) = timed(work);
    Ok(Change { report: report.map_err(thrown)?, ms, notices: Vec::new() })
}

fn handed_over<T: Tsify + Serialize>(value: T) -> Result<Ts<T>, JsValue> {
    Ok(value.into_ts().map_err(JsError::from)?)
}

fn grow(
    file: RandomAccess,
    walks: &mut dyn Iterator<Item = Result<Vec<String>, ReadError>>,
    growth: Ts<Growth>,
    listener: &Listener,
) -> Result<Change, JsValue> {
    let Growth { intent, pool, method, is_undoable, keeps_h_index } =
        growth.to_rust().map_err(JsError::from)?;
    let (store, progress) = (store(file, is_undoable), &mut Progress::new(listener));
    let mut store = if keeps_h_index { store.with_h_index() } else { store };
    change(|| match intent {
        Intent::Build => store.build(walks, pool, method, progress),
        Intent::Rebuild => store.rebuild(walks, pool, method, progress),
        Intent::Add => store.add(walks, pool, progress),
    })
}

#[wasm_bindgen(js_name = storePathFiles)]
pub fn store_path_files(
    file: RandomAccess,
    inputs: Vec<Input>,
    growth: Ts<Growth>,
    listener: &Listener,
) -> Result<Ts<Change>, JsValue> {
    let mut walks = PathFiles::new(inputs);
    let change = grow(file, &mut walks, growth, listener)?;
    handed_over(Change { notices: walks.notices, ..change })
}

#[wasm_bindgen(js_name = previewPathFile)]
pub fn preview_path_file(input: Input) -> Result<Ts<FilePreview>, JsValue> {
    let mut walks = PathFiles::new(vec![input]);
    let preview = Preview::of(&mut walks).map_err(thrown)?;
    handed_over(FilePreview { preview, notices: walks.notices })
}

#[wasm_bindgen(js_name = storePaths)]
pub fn store_paths(
    file: RandomAccess,
    paths: &NamedPaths,
    growth: Ts<Growth>,
    listener: &Listener,
) -> Result<Ts<Change>, JsValue> {
    handed_over(grow(file, &mut paths.walks(listener), growth, listener)?)
}

#[wasm_bindgen(js_name = previewPaths)]
pub fn preview_paths(paths: &NamedPaths, listener: &Listener) -> Result<Ts<Preview>, JsValue> {
    handed_over(Preview::of(paths.walks(listener)).map_err(thrown)?)
}

#[wasm_bindgen(js_name = removePaths)]
pub fn remove_paths(
    file: RandomAccess,
    paths: &[u32],
    is_undoable: bool,
) -> Result<Ts<Change>, JsValue> {
    handed_over(change(|| store(file, is_undoable).remove(paths, &mut Silent))?)
}

#[wasm_bindgen(js_name = undoChange)]
pub fn undo_change(file: RandomAccess) -> Result<(), JsValue> {
    Store::new(file).undo().map(drop).map_err(thrown)
}
