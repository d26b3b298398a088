//! The instantaneous codes, most significant bit first, as WebGraph writes them.

use serde::Serialize;

/// A way to write a natural number so that its end can be recognised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Code {
    /// That many zeros, then a one.
    Unary,
    /// Elias's γ: the length of the number plus one in unary, then its digits after the first.
    Gamma,
    /// Boldi and Vigna's ζₖ: like γ, but the length is counted in groups of k digits.
    Zeta(u32),
}

/// A code word: `zeros` zeros, a one, and then `tail` in `width` bits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spelling {
    pub zeros: u64,
    pub tail: u64,
    pub width: u32,
}

impl Spelling {
    #[inline(always)]
    pub fn len(self) -> u64 {
        self.zeros + 1 + u64::from(self.width)
    }

    pub fn digits(self) -> String {
        format!("{}{:b}", "0".repeat(self.zeros as usize), (1 << self.width) | self.tail)
    }
}

impl Code {
    /// The code word of a number, in zeros and ones.
    ///
    /// ```
    /// use graphfold::references::Code;
    ///
    /// let words = [Code::Unary, Code::Gamma, Code::Zeta(3)].map(|code| code.word(4));
    /// assert_eq!(words, ["00001", "00101", "1101"]);
    /// ```
    ///
    /// # Panics
    /// For ζₖ unless k is from 1 to 16.
    pub fn word(self, value: u32) -> String {
        assert!(!matches!(self, Self::Zeta(0 | 17..)), "ζ needs a k from 1 to 16");
        self.spell(value.into()).digits()
    }

    #[inline(always)]
    pub(crate) fn spell(self, value: u64) -> Spelling {
        let positive = value + 1;
        let log = 63 - positive.leading_zeros();
        match self {
            Self::Unary => Spelling { zeros: value, tail: 0, width: 0 },
            Self::Gamma => Spelling { zeros: log.into(), tail: positive - (1 << log), width: log },
            Self::Zeta(k) => {
                let groups = log / k;
                // The smallest numbers with this many groups get by with one bit less.
                let short = u32::from(log == groups * k);
                let tail = positive - (u64::from(short) << log);
                Spelling { zeros: groups.into(), tail, width: groups * k + k - short }
            }
        }
    }
}

/// `to − from` as a natural number: 0, −1, 1, −2 become 0, 1, 2, 3.
#[inline(always)]
pub(crate) fn signed_gap(from: u32, to: u32) -> u64 {
    let difference = i64::from(to) - i64::from(from);
    ((difference << 1) ^ (difference >> 63)) as u64
}

/// Undoes [`signed_gap`]. A result below zero comes out larger than any node.
#[inline(always)]
pub(crate) fn after_signed_gap(from: u32, gap: u64) -> u64 {
    let difference = (gap >> 1) as i64 ^ -((gap & 1) as i64);
    (i64::from(from) + difference) as u64 & (u64::MAX >> 8)
}
