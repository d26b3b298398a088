//! Single lists from the similarity method's file.

use graphfold::{formats::read_node, graph::NameIndex, references::SimilarFile};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DecodedList {
    successors: Vec<String>,
    lists_read: usize,
}

#[derive(Serialize, Tsify)]
pub struct DecodedLists(Vec<DecodedList>);

/// In the file's names.
#[wasm_bindgen(js_name = decodeSimilar)]
pub fn decode_similar(bytes: &[u8], ids: Vec<String>) -> Result<Ts<DecodedLists>, JsError> {
    let file = SimilarFile::from_bytes(bytes)?;
    let names = file.to_names();
    let index = NameIndex::of(&names);
    let decode = |id: &String| {
        let unknown = |error| {
            let hint =
                if file.is_anonymous() { "; an anonymous file numbers them from 0" } else { "" };
            JsError::new(&format!("{error}{hint}"))
        };
        let node = index.find(&names, id).map_or_else(|| read_node(id, &names), Ok);
        let node = node.map_err(unknown)?;
        let successors = file.successors(node)?.iter().map(|&to| names.get(to).into()).collect();
        Ok(DecodedList { successors, lists_read: file.lists_read(node) })
    };
    Ok(DecodedLists(ids.iter().map(decode).collect::<Result<_, JsError>>()?).into_ts()?)
}
