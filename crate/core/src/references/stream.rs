//! A string of code words that can be read from any position.

use super::codes::Code;

/// What is read in place of a code word too long to be meant. No list has room for it.
const ABSURD: u64 = 1 << 48;

/// Whole words rather than bytes, because WebAssembly has no instruction that swaps bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Stream {
    /// Always reaches one word past the word that holds bit `len`, so that two can be read.
    words: Vec<u64>,
    len: u64,
}

impl Stream {
    pub fn new() -> Self {
        Self { words: vec![0; 2], len: 0 }
    }

    /// Room for so many bits, for a stream too long to grow by doubling.
    pub fn reserve(&mut self, bits: u64) {
        self.words.reserve_exact(bits.div_ceil(64) as usize);
    }

    pub fn from_bytes(bytes: &[u8]) -> Self {
        let mut words = vec![0; bytes.len() / 8 + 2];
        for (word, chunk) in words.iter_mut().zip(bytes.chunks(8)) {
            let mut padded = [0; 8];
            padded[..chunk.len()].copy_from_slice(chunk);
            *word = u64::from_be_bytes(padded);
        }
        Self { words, len: 8 * bytes.len() as u64 }
    }

    /// Padded with zeros to a multiple of eight bytes.
    pub fn to_bytes(&self) -> Vec<u8> {
        let used = &self.words[..self.len.div_ceil(64) as usize];
        used.iter().flat_map(|word| word.to_be_bytes()).collect()
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    #[inline(always)]
    pub fn push(&mut self, code: Code, value: u64) {
        let spelling = code.spell(value);
        let start = self.len + spelling.zeros;
        self.len += spelling.len();
        while self.words.len() < (self.len / 64) as usize + 2 {
            self.words.push(0);
        }
        let bits = (1 << 63) | (spelling.tail << (63 - spelling.width));
        let (index, shift) = ((start / 64) as usize, start % 64);
        self.words[index] |= bits >> shift;
        self.words[index + 1] |= bits << 1 << (63 - shift);
    }

    /// Appends the lowest 1 to 64 bits of `field`, which has no others.
    #[inline(always)]
    pub fn push_field(&mut self, width: u32, field: u64) {
        let (index, shift) = ((self.len / 64) as usize, self.len % 64);
        self.len += u64::from(width);
        self.words.resize((self.len / 64) as usize + 2, 0);
        let bits = field << (64 - width);
        self.words[index] |= bits >> shift;
        self.words[index + 1] |= bits << 1 << (63 - shift);
    }

    pub fn copy_from(&mut self, other: &Self, span: std::ops::Range<u64>) {
        for start in span.clone().step_by(64) {
            let width = (span.end - start).min(64) as u32;
            self.push_field(width, other.reader(start).peek() >> (64 - width));
        }
    }

    #[inline(always)]
    pub fn reader(&self, position: u64) -> Reader<'_> {
        Reader { words: &self.words, position }
    }
}

/// Never fails: past the end it sees zeros, and it is for the caller to doubt what it returns.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader<'a> {
    words: &'a [u64],
    pub position: u64,
}

impl Reader<'_> {
    #[inline(always)]
    pub fn read(&mut self, code: Code) -> u64 {
        let ahead = self.peek();
        let zeros = ahead.leading_zeros();
        match code {
            Code::Unary if ahead == 0 => self.long_unary(),
            Code::Unary => {
                self.position += u64::from(zeros) + 1;
                zeros.into()
            }
            Code::Gamma if zeros < 32 => {
                self.position += u64::from(2 * zeros + 1);
                (ahead >> (63 - 2 * zeros)) - 1
            }
            Code::Zeta(k) if (zeros + 1) * (k + 1) <= 64 => {
                let width = (zeros + 1) * k;
                let (long, least) = (ahead << zeros << 1 >> (64 - width), 1 << (zeros * k));
                let is_short = long >> 1 < least;
                self.position += u64::from(zeros + 1 + width - u32::from(is_short));
                if is_short { (long >> 1) + least - 1 } else { long - 1 }
            }
            Code::Gamma | Code::Zeta(_) => {
                self.position += u64::from(zeros);
                ABSURD
            }
        }
    }

    /// From 1 to 64 bits.
    #[inline(always)]
    pub fn field(&mut self, width: u32) -> u64 {
        let field = self.peek() >> (64 - width);
        self.position += u64::from(width);
        field
    }

    #[inline(always)]
    pub fn peek(&self) -> u64 {
        let (index, shift) = ((self.position / 64) as usize, self.position % 64);
        match self.words.get(index..index + 2) {
            Some(&[high, low]) => (high << shift) | (low >> 1 >> (63 - shift)),
            _ => 0,
        }
    }

    #[inline(always)]
    fn long_unary(&mut self) -> u64 {
        let start = self.position;
        while self.peek() == 0 {
            self.position += 64;
            if self.position / 64 >= self.words.len() as u64 {
                return ABSURD;
            }
        }
        self.position += u64::from(self.peek().leading_zeros()) + 1;
        self.position - start - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_code_reads_back_what_it_wrote() {
        let codes = [Code::Gamma].into_iter().chain((1..=7).map(Code::Zeta));
        let values = (0..70).chain((7..31).flat_map(|log| (1 << log) - 2..=1 << log));
        let words: Vec<_> = codes
            .flat_map(|code| values.clone().map(move |value| (code, value)))
            .chain((0..200).map(|value| (Code::Unary, value)))
            .collect();
        let mut stream = Stream::new();
        words.iter().for_each(|&(code, value)| stream.push(code, value));
        let copy = Stream::from_bytes(&stream.to_bytes());
        let mut reader = copy.reader(0);
        for (code, value) in words {
            assert_eq!(reader.read(code), value, "{code:?}");
        }
        assert_eq!(reader.position, stream.len());
    }
}
