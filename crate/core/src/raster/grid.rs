use crate::limits::MAX_CELLS;

/// A rectangle of numbers. NaN stands for no data.
#[derive(Clone, Debug)]
pub struct Grid {
    columns: usize,
    cells: Vec<f64>,
}

impl Grid {
    /// From its cells, row by row. `None` unless they fill whole rows, and there are from one to
    /// [`MAX_CELLS`] of them.
    pub fn new(columns: usize, cells: Vec<f64>) -> Option<Self> {
        ((1..=MAX_CELLS).contains(&cells.len()) && cells.len().is_multiple_of(columns))
            .then_some(Self { columns, cells })
    }

    /// Its height.
    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns
    }

    /// Its width.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Row by row.
    pub fn cells(&self) -> &[f64] {
        &self.cells
    }
}
