//! The shapes in a band, whose empty columns are left out, and their codes.

use crate::{
    compress::{MatrixShape, ShapeKind as Kind, records::Writer},
    graph::Node,
    references::{Code, Reader},
};

/// A shape by its place in the band.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub kind: Kind,
    pub row: u32,
    pub column: u32,
    pub width: u32,
    pub height: u32,
}

/// The shapes of each kind that start at a set cell. A band has one word for each column, whose
/// lowest bit is its first row.
#[inline(always)]
pub(super) fn candidates(band: &[u64], row: u32, column: u32) -> impl Iterator<Item = Placed> {
    let from_here = band[column as usize..].iter().map(|word| word >> row);
    let run = from_here.clone().take_while(|word| word & 1 == 1);
    let (width, common) = run.fold((0, u64::MAX), |(width, all), word| (width + 1, all & word));
    let height = (band[column as usize] >> row).trailing_ones();
    let diagonal = from_here.zip(0..64).take_while(|(word, at)| word >> at & 1 == 1).count() as u32;
    let whole = common.trailing_ones();
    [
        (Kind::Single, 1, 1, true),
        (Kind::Row, width, 1, width > 1),
        (Kind::Column, 1, height, height > 1),
        (Kind::Rectangle, width, whole, width > 1 && whole > 1),
        (Kind::L, width, height, width > 1 && height > 1),
        (Kind::Diagonal, diagonal, diagonal, diagonal > 1),
    ]
    .into_iter()
    .filter_map(move |(kind, width, height, exists)| {
        exists.then_some(Placed { kind, row, column, width, height })
    })
}

impl Placed {
    pub fn size(self) -> u32 {
        match self.kind {
            Kind::L => self.width + self.height - 1,
            Kind::Diagonal => self.width,
            _ => self.width * self.height,
        }
    }

    /// Its columns in one row of the band, which is not above its own.
    #[inline(always)]
    pub fn columns_in(self, row: u32) -> std::ops::Range<usize> {
        let (below, first) = (row - self.row, self.column as usize);
        match self.kind {
            _ if below >= self.height => 0..0,
            Kind::Diagonal => first + below as usize..first + below as usize + 1,
            Kind::L if below > 0 => first..first + 1,
            _ => first..first + self.width as usize,
        }
    }

    pub fn clear_in(self, band: &mut [u64]) {
        for row in self.row..self.row + self.height {
            band[self.columns_in(row)].iter_mut().for_each(|word| *word &= !(1 << row));
        }
    }

    pub fn in_matrix(self, top: Node, columns: &[Node]) -> MatrixShape {
        let Self { kind, row, column, width, height } = self;
        let columns = columns[column as usize..][..width as usize].to_vec();
        MatrixShape { kind, top: top + row, height, columns }
    }

    /// Where a place is counted from: the row of the shape before, and the column after its first.
    #[inline(always)]
    fn origin(previous: Option<Self>) -> (u32, u32) {
        previous.map_or((0, 0), |it| (it.row, it.column + 1))
    }

    pub fn write(self, previous: Option<Self>, writer: &mut Writer) {
        let (row, column) = Self::origin(previous);
        writer.gamma(self.row - row);
        writer.gamma(self.column - if self.row == row { column } else { 0 });
        let (length, code) = match self.kind {
            Kind::Single => (1, 0b0),
            Kind::Column => (2, 0b10),
            Kind::Row => (4, 0b1100),
            Kind::Rectangle => (4, 0b1101),
            Kind::L => (4, 0b1110),
            Kind::Diagonal => (4, 0b1111),
        };
        writer.stream.push_field(length, code);
        if self.width > 1 {
            writer.gamma(self.width - 2);
        }
        if self.height > 1 && self.kind != Kind::Diagonal {
            writer.gamma(self.height - 2);
        }
    }

    /// `None` if it starts below `last_row`, and then only its row is read.
    #[inline(always)]
    pub fn read(previous: Option<Self>, reader: &mut Reader, last_row: u32) -> Option<Self> {
        let (origin, rows_below) = (Self::origin(previous), reader.read(Code::Gamma) as u32);
        let row = Some(origin.0 + rows_below).filter(|&row| row <= last_row)?;
        let column = reader.read(Code::Gamma) as u32 + if rows_below == 0 { origin.1 } else { 0 };
        let (length, kind) = match reader.peek() >> 60 {
            ..0b1000 => (1, Kind::Single),
            0b1000..0b1100 => (2, Kind::Column),
            0b1100 => (4, Kind::Row),
            0b1101 => (4, Kind::Rectangle),
            0b1110 => (4, Kind::L),
            _ => (4, Kind::Diagonal),
        };
        reader.position += length;
        let mut side = || reader.read(Code::Gamma) as u32 + 2;
        let (width, height) = match kind {
            Kind::Single => (1, 1),
            Kind::Row => (side(), 1),
            Kind::Column => (1, side()),
            Kind::Rectangle | Kind::L => (side(), side()),
            Kind::Diagonal => [side(); 2].into(),
        };
        Some(Self { kind, row, column, width, height })
    }
}
