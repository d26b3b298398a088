//! A grid as it passes from the module that reads it to the one that builds its raster.

use graphfold::raster::Grid;
use js_sys::Float64Array;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Deserialize, Tsify)]
pub struct GridArrays {
    columns: usize,
    /// Row by row, with NaN for no data.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    cells: Float64Array,
}

impl GridArrays {
    pub fn of(grid: &Grid) -> Self {
        Self { columns: grid.columns(), cells: grid.cells().into() }
    }

    pub fn to_grid(&self) -> Result<Grid, JsError> {
        Grid::new(self.columns, self.cells.to_vec())
            .ok_or_else(|| JsError::new("expected whole rows, and from 1 to 40 million cells"))
    }
}
