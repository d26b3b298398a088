/// A number for some keys, forgotten all at once without touching them.
///
/// Values are stored above a floor, and raising the floor past them all forgets them.
#[derive(Debug, Default)]
pub(crate) struct Marks {
    cells: Vec<u32>,
    floor: u32,
    ceiling: u32,
}

/// Values are below this, and so is the floor, so that their sum fits.
const HALF: u32 = 1 << 31;

impl Marks {
    /// Forgets every value, and makes room for keys below `count`.
    pub fn reset(&mut self, count: usize) {
        if self.cells.len() < count || self.ceiling >= HALF - 1 {
            *self = Self { cells: vec![0; count], floor: 0, ceiling: 0 };
        }
        self.floor = self.ceiling + 1;
    }

    #[inline]
    pub fn get(&self, key: u32) -> Option<u32> {
        self.cells[key as usize].checked_sub(self.floor)
    }

    #[inline]
    pub fn set(&mut self, key: u32, value: u32) {
        let cell = self.floor + value.min(HALF - 1);
        self.cells[key as usize] = cell;
        self.ceiling = self.ceiling.max(cell);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reset_forgets_even_when_the_floor_wraps_around() {
        let mut marks = Marks::default();
        for value in [0, 7, HALF / 2, HALF / 2, HALF - 1, 0, HALF - 1] {
            marks.reset(2);
            assert_eq!([marks.get(0), marks.get(1)], [None, None]);
            marks.set(1, value);
            assert_eq!([marks.get(0), marks.get(1)], [None, Some(value)]);
        }
    }
}
