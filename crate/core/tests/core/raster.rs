use graphfold::{
    k2tree::Area,
    raster::{BuildEvent, Cover, Grid, QueryEvent, Raster, Verdict},
    trace::{Recorder, Silent},
};
use proptest::prelude::*;

use crate::{
    k2_queries::{areas, inside},
    support::{rectangle, seeded},
};

const EXAMPLE: [u8; 16] = [5, 5, 7, 7, 5, 5, 7, 7, 5, 5, 7, 9, 5, 5, 8, 9];

/// Terraces with odd cells among them, some without data.
fn grids() -> impl Strategy<Value = Grid> {
    (1..40_usize, 1..40_usize, 1..50_usize).prop_flat_map(|(rows, columns, width)| {
        let value =
            prop_oneof![1 => Just(f64::NAN), 3 => (-9..9).prop_map(|it| f64::from(it) / 2.0)];
        prop::collection::vec((0..rows * columns, value), 0..2 * rows).prop_map(move |odd| {
            let terrace = |at: usize| ((at / columns + at % columns) / width) as f64 - 2.0;
            let mut cells = Vec::from_iter((0..rows * columns).map(terrace));
            odd.into_iter().for_each(|(at, value)| cells[at] = value);
            Grid::new(columns, cells).unwrap()
        })
    })
}

#[test]
fn the_worked_example() {
    let mut recorder = Recorder::with_budget(100);
    let grid = Grid::new(4, EXAMPLE.map(f64::from).to_vec()).unwrap();
    let size = Raster::new(&grid, 2, &mut recorder).unwrap().size();
    assert_eq!((size.t, size.max, size.min, size.plain), (4, 16, 1, 32));
    assert_eq!(size.total, 21 + 32 + 3 * 8);
    let written = recorder.finish().events.into_iter().filter_map(|event| match event {
        BuildEvent::Write { node, .. } => Some((node.max, node.min)),
        _ => None,
    });
    let (max, min): (Vec<_>, Vec<_>) = written.unzip();
    assert_eq!(max, [3, 2, 3, 0, 2, 0, 1, 0]);
    assert_eq!(Vec::from_iter(min.into_iter().flatten()), [1]);
}

#[test]
fn a_grid_of_one_value_stores_nothing() {
    for (value, read) in [(4.5, Some(4.5)), (f64::NAN, None)] {
        let raster = Raster::new(&Grid::new(5, vec![value; 15]).unwrap(), 2, &mut Silent).unwrap();
        assert_eq!((raster.size().total, raster.value(2, 4, &mut Silent)), (0, read));
    }
}

#[test]
fn a_search_skips_and_takes_whole_blocks_and_cover_stops_at_both_kinds() {
    let grid = Grid::new(4, EXAMPLE.map(f64::from).to_vec()).unwrap();
    let raster = Raster::new(&grid, 2, &mut Silent).unwrap();
    let all = Area { top: 0, bottom: 3, left: 0, right: 3 };
    let [mut listed, mut covered] = [(); 2].map(|()| Recorder::with_budget(100));
    assert_eq!(raster.cells(all, 6.0..=9.0, &mut listed).len(), 8);
    assert_eq!(raster.cover(all, 6.0..=9.0, &mut covered), Cover::Some);
    let verdicts = |recorder: Recorder<QueryEvent>| {
        Vec::from_iter(recorder.finish().events.into_iter().filter_map(|event| match event {
            QueryEvent::Visit { verdict, .. } => Some(verdict),
            _ => None,
        }))
    };
    let steps = [Verdict::Descend, Verdict::Skip, Verdict::Take, Verdict::Skip, Verdict::Take];
    assert_eq!(verdicts(listed), steps);
    assert_eq!(verdicts(covered), steps[..3]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn queries_match_the_grid(
        grid in grids(),
        k in prop_oneof![2..5_u32, 2..=16_u32],
        asked in prop::collection::vec((areas(), -24..24, -2..40), 12),
    ) {
        let raster = Raster::new(&grid, k, &mut Silent).unwrap();
        let all = rectangle(0..grid.rows() as u32, 0..grid.columns() as u32);
        let at = |(row, column): (u32, u32)| grid.cells()[row as usize * grid.columns() + column as usize];
        for &cell in &all {
            prop_assert_eq!(raster.value(cell.0, cell.1, &mut Silent), Some(at(cell)).filter(|it| !it.is_nan()));
        }
        prop_assert_eq!(raster.value(grid.rows() as u32, 0, &mut Silent), None);
        for (area, low, span) in asked {
            let values = f64::from(low) / 4.0..=f64::from(low + span) / 4.0;
            let window = inside(&all, area);
            let matching = Vec::from_iter(window.iter().copied().filter(|&cell| values.contains(&at(cell))));
            let cover = match matching.len() {
                0 => Cover::None,
                count if count == window.len() => Cover::All,
                _ => Cover::Some,
            };
            prop_assert_eq!(raster.cover(area, values.clone(), &mut Silent), cover);
            let mut cells = raster.cells(area, values.clone(), &mut Silent);
            cells.sort_unstable();
            prop_assert_eq!(&cells, &matching);

            let taken = raster.outline(area, Some(values), 1).into_iter().filter(|it| it.1 == Verdict::Take);
            let drawn = taken.map(|it| it.0.block).flat_map(|it| {
                inside(&window, Area { top: it.row, bottom: it.row + it.side - 1, left: it.column, right: it.column + it.side - 1 })
            });
            prop_assert_eq!(drawn.count(), matching.len());
        }
    }
}
