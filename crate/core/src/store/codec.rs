//! Numbers and names as bytes.
//!
//! An *id* is a name after its length, so that ids in byte order are names by length and then by
//! bytes. Every key in a store, a pool or a run is therefore compared as plain bytes.

use super::{StoreError, error::Result};

/// Stands for a length of 255 or more, which follows in four bytes.
const LONG: u8 = u8::MAX;

/// In WebAssembly a block copy is a call out of the module, which costs more than a few pushes.
#[inline]
pub(super) fn append(out: &mut Vec<u8>, bytes: &[u8]) {
    const SHORT: usize = 16;
    if bytes.len() <= SHORT {
        bytes.iter().for_each(|&byte| out.push(byte));
    } else {
        out.extend_from_slice(bytes);
    }
}

pub(super) fn put_number(out: &mut Vec<u8>, mut number: u32) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

pub(super) fn put_bytes(out: &mut Vec<u8>, bytes: &[u8]) {
    put_number(out, bytes.len() as u32);
    append(out, bytes);
}

pub(super) fn put_id(out: &mut Vec<u8>, name: &str) {
    if name.len() < usize::from(LONG) {
        out.push(name.len() as u8);
    } else {
        out.push(LONG);
        out.extend((name.len() as u32).to_be_bytes());
    }
    append(out, name.as_bytes());
}

pub(super) fn name_of(id: &[u8]) -> String {
    let start = if id.first() == Some(&LONG) { 5 } else { 1 };
    String::from_utf8_lossy(id.get(start..).unwrap_or_default()).into_owned()
}

/// A key's first bytes as a number, which settles most comparisons.
pub(super) fn prefix(key: &[u8]) -> u64 {
    key.iter().zip((0..8).rev()).fold(0, |sum, (&byte, place)| sum | u64::from(byte) << (8 * place))
}

pub(super) fn path_of(key: &[u8]) -> Result<u32> {
    key.try_into().map(u32::from_be_bytes).map_err(|_| malformed())
}

#[cold]
pub(super) fn malformed() -> StoreError {
    StoreError::damaged("a list is malformed")
}

/// Reads from the front of some bytes.
#[derive(Clone, Copy)]
pub(super) struct Decoder<'a>(pub &'a [u8]);

impl<'a> Decoder<'a> {
    #[inline]
    pub fn number(&mut self) -> Result<u32> {
        let mut number = 0;
        for (at, &byte) in self.0.iter().take(5).enumerate() {
            number |= u32::from(byte & 0x7f) << (7 * at);
            if byte < 0x80 {
                self.0 = &self.0[at + 1..];
                return Ok(number);
            }
        }
        Err(malformed())
    }

    pub fn bytes(&mut self) -> Result<&'a [u8]> {
        let length = self.number()?;
        self.take(length as usize)
    }

    pub fn id(&mut self) -> Result<&'a [u8]> {
        match *self.0 {
            [LONG, a, b, c, d, ..] => {
                self.take((u32::from_be_bytes([a, b, c, d]) as usize).saturating_add(5))
            }
            [length, ..] => self.take(usize::from(length) + 1),
            [] => Err(malformed()),
        }
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.0.split_off(..length).ok_or_else(malformed)
    }

    /// Reads items until the bytes end or one is malformed.
    fn each<T>(mut self, read: impl Fn(&mut Self) -> Result<T>) -> impl Iterator<Item = Result<T>> {
        std::iter::from_fn(move || {
            (!self.0.is_empty()).then(|| read(&mut self).inspect_err(|_| self.0 = &[]))
        })
    }
}

/// The nodes of a stored path.
pub(super) fn ids(bytes: &[u8]) -> impl Iterator<Item = Result<&[u8]>> {
    Decoder(bytes).each(Decoder::id)
}

/// The (path, position) pairs of a P-Index list.
pub(super) fn occurrences(bytes: &[u8]) -> impl Iterator<Item = Result<(u32, u32)>> {
    Decoder(bytes).each(|from| Ok((from.number()?, from.number()?)))
}

pub(super) fn put_occurrence(out: &mut Vec<u8>, (path, position): (u32, u32)) {
    put_number(out, path);
    put_number(out, position);
}

/// The (id, position) pairs of an L-Index list.
pub(super) fn links(bytes: &[u8]) -> impl Iterator<Item = Result<(&[u8], u32)>> {
    Decoder(bytes).each(|from| Ok((from.id()?, from.number()?)))
}

pub(super) fn put_link(out: &mut Vec<u8>, (id, position): (&[u8], u32)) {
    append(out, id);
    put_number(out, position);
}

/// An H-Index entry, which compares in its list's order. Its link is the path's node at `here`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct HEntry {
    pub other: u32,
    pub here: u32,
    pub there: u32,
}

pub(super) fn h_entries(bytes: &[u8]) -> impl Iterator<Item = Result<HEntry>> {
    Decoder(bytes).each(|from| {
        Ok(HEntry { other: from.number()?, here: from.number()?, there: from.number()? })
    })
}

pub(super) fn put_h_entry(out: &mut Vec<u8>, HEntry { other, here, there }: HEntry) {
    put_number(out, other);
    put_number(out, here);
    put_number(out, there);
}
