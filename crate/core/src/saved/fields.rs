//! The kinds of field in a saved file: a number, bytes, bits, names, and the closing checksum.

use std::ops::RangeInclusive;

use crate::{bits::Bits, graph::Names, limits::MAX_NODES};

/// The file holds something that we never write.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Damage;

pub(crate) fn ensure(is_sound: bool) -> Result<(), Damage> {
    is_sound.then_some(()).ok_or(Damage)
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum().to_le_bytes()
}

pub(crate) struct Writer(pub Vec<u8>);

impl Writer {
    /// Seven bits to a byte, lowest first, with the top bit set where more follow.
    pub fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        self.number(bytes.len() as u64);
        self.0.extend_from_slice(bytes);
    }

    /// Without its length, which follows from what stands before it.
    pub fn bits(&mut self, bits: &Bits) {
        self.0.extend(bits.words().flat_map(u64::to_le_bytes));
    }

    pub fn names(&mut self, names: &Names) {
        self.number(names.len() as u64);
        names.iter().for_each(|name| self.bytes(name.as_bytes()));
    }

    /// The whole file, which ends on the CRC-32 of all before it.
    pub fn with_checksum(mut self) -> Vec<u8> {
        self.0.extend(checksum(&self.0));
        self.0
    }
}

/// Nothing is allocated for a length until the bytes are seen to be there.
pub(crate) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    /// What stands between a file's signature and its checksum, if both are right.
    pub fn checked(bytes: &'a [u8], signature: &[u8]) -> Option<Self> {
        let whole = bytes.split_last_chunk().filter(|(content, sum)| checksum(content) == **sum);
        whole?.0.strip_prefix(signature).map(Self)
    }

    fn take(&mut self, count: u64) -> Result<&'a [u8], Damage> {
        self.0.split_off(..usize::try_from(count).map_err(|_| Damage)?).ok_or(Damage)
    }

    pub fn number(&mut self, allowed: RangeInclusive<u64>) -> Result<u64, Damage> {
        let mut number = 0;
        for shift in (0..63).step_by(7) {
            let byte = self.take(1)?[0];
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return ensure(allowed.contains(&number)).map(|()| number);
            }
        }
        Err(Damage)
    }

    pub fn bytes(&mut self) -> Result<&'a [u8], Damage> {
        let count = self.number(0..=u64::MAX)?;
        self.take(count)
    }

    pub fn names(&mut self) -> Result<Names, Damage> {
        let count = self.number(0..=MAX_NODES as u64)?;
        (0..count).map(|_| str::from_utf8(self.bytes()?).map_err(|_| Damage)).collect()
    }

    pub fn bits(&mut self, len: u64) -> Result<Bits, Damage> {
        let words = self.take(8 * len.div_ceil(64))?.as_chunks::<8>().0;
        Bits::from_words(len, &Vec::from_iter(words.iter().copied().map(u64::from_le_bytes)))
            .ok_or(Damage)
    }
}
