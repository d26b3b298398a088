use js_sys::Function;
use wasm_bindgen::JsValue;

/// Passes the fraction done on to JavaScript.
pub fn teller(progress: &Function) -> impl FnMut(f64) {
    |share| _ = progress.call1(&JsValue::NULL, &share.into())
}
