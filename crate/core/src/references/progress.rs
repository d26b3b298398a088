/// Turns passes over the nodes into occasional reports of the fraction done.
pub(crate) struct Progress<'a> {
    report: &'a mut dyn FnMut(f64),
    done: usize,
    total: usize,
}

impl<'a> Progress<'a> {
    const TICKS_PER_REPORT: usize = 1 << 13;

    pub fn new(total: usize, report: &'a mut dyn FnMut(f64)) -> Self {
        Self { report, done: 0, total }
    }

    #[inline]
    pub fn tick(&mut self) {
        self.done += 1;
        if self.done.is_multiple_of(Self::TICKS_PER_REPORT) {
            (self.report)(self.done as f64 / self.total as f64);
        }
    }
}
