//! From values to their places among the distinct ones.

use std::collections::HashMap;

use foldhash::fast::RandomState;

/// A larger hash table no longer fits the cache, and sorting every cell is faster.
const MOST_HASHED: usize = 1 << 18;
/// Cells between two calls, so that WebAssembly's optimised code takes over early.
const CHUNK: usize = 1 << 12;
const SIGN: u64 = 1 << 63;

/// An integer that sorts as the value does. No data comes first, and −0 is 0.
#[inline(always)]
fn key_of(value: f64) -> u64 {
    match (value + 0.0).to_bits() {
        _ if value.is_nan() => 0,
        bits if bits < SIGN => bits | SIGN,
        bits => !bits,
    }
}

fn value_of(key: u64) -> f64 {
    if key == 0 { f64::NAN } else { f64::from_bits(if key < SIGN { !key } else { key ^ SIGN }) }
}

/// The distinct values, rising, and each cell's place among them.
pub(super) fn places_of(cells: &[f64]) -> (Vec<f64>, Vec<u32>) {
    by_hashing(cells).unwrap_or_else(|| by_sorting(cells))
}

fn by_hashing(cells: &[f64]) -> Option<(Vec<f64>, Vec<u32>)> {
    let (mut numbers, mut places) = (HashMap::default(), Vec::with_capacity(cells.len()));
    for chunk in cells.chunks(CHUNK) {
        number_as_met(chunk, &mut numbers, &mut places);
        if numbers.len() > MOST_HASHED {
            return None;
        }
    }
    let mut distinct: Vec<_> = numbers.into_iter().collect();
    distinct.sort_unstable_by_key(key_in);
    let mut place_of = vec![0; distinct.len()];
    (0..).zip(&distinct).for_each(|(place, &(_, number))| place_of[number as usize] = place);
    places.iter_mut().for_each(|number| *number = place_of[*number as usize]);
    Some((distinct.iter().map(|&(key, _)| value_of(key)).collect(), places))
}

#[inline(never)]
fn number_as_met(cells: &[f64], numbers: &mut HashMap<u64, u32, RandomState>, out: &mut Vec<u32>) {
    out.extend(cells.iter().map(|&value| {
        let next = numbers.len() as u32;
        *numbers.entry(key_of(value)).or_insert(next)
    }));
}

fn by_sorting(cells: &[f64]) -> (Vec<f64>, Vec<u32>) {
    let mut sorted: Vec<_> = cells.iter().map(|&value| key_of(value)).zip(0_u32..).collect();
    sorted.sort_unstable_by_key(key_in);
    let (mut values, mut places) = (Vec::new(), vec![0; cells.len()]);
    for equal in sorted.chunk_by(|one, other| one.0 == other.0) {
        equal.iter().for_each(|&(_, cell)| places[cell as usize] = values.len() as u32);
        values.push(value_of(equal[0].0));
    }
    (values, places)
}

fn key_in(pair: &(u64, u32)) -> u64 {
    pair.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_put_no_data_first_and_take_the_two_zeros_as_one() {
        let cells = [2.5, -0.0, f64::NAN, -7.0, 0.0, 2.5, -f64::NAN, -0.5];
        for (values, places) in [by_hashing(&cells).unwrap(), by_sorting(&cells)] {
            assert!(values[0].is_nan());
            assert_eq!(values[1..], [-7.0, -0.5, 0.0, 2.5]);
            assert_eq!(places, [4, 3, 0, 1, 3, 4, 0, 2]);
        }
    }
}
