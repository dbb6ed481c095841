//! What both formats do with bytes.

use crate::store::ObjectId;
use crate::support::parallel;
use std::io;
use std::ops::Range;

/// How many objects or records go into one buffer.
const CHUNK: usize = 4096;

/// Writes `count` things, a chunk of them at a time, formatted on all cores.
pub fn in_chunks(
    count: usize,
    out: &mut dyn io::Write,
    format: impl Fn(Range<usize>, &mut Vec<u8>) + Sync,
) -> io::Result<()> {
    let fill = |chunk: usize, buffer: &mut Vec<u8>| {
        format(chunk * CHUNK..count.min((chunk + 1) * CHUNK), buffer)
    };
    parallel::stream(count.div_ceil(CHUNK), fill, |bytes| out.write_all(bytes))
}

pub trait Buffer {
    fn put<const N: usize>(&mut self, pieces: [&str; N]);
    /// The digits of an object's uid, which come after a `_` and are the same in both formats.
    fn uid_digits(&mut self, object: ObjectId);
}

/// The numbers below 10,000, each as four digits.
static QUADS: [[u8; 4]; 10_000] = {
    let (mut table, mut number) = ([[0; 4]; 10_000], 0);
    while number < 10_000 {
        let digits = [
            number / 1000,
            number / 100 % 10,
            number / 10 % 10,
            number % 10,
        ];
        table[number] = [
            b'0' + digits[0] as u8,
            b'0' + digits[1] as u8,
            b'0' + digits[2] as u8,
            b'0' + digits[3] as u8,
        ];
        number += 1;
    }
    table
};

impl Buffer for Vec<u8> {
    #[inline(always)]
    fn put<const N: usize>(&mut self, pieces: [&str; N]) {
        for piece in pieces {
            self.extend_from_slice(piece.as_bytes());
        }
    }

    /// Uids are a third of what is written, so up to eight digits are one word, less its leading zeros.
    #[inline(always)]
    fn uid_digits(&mut self, ObjectId(number): ObjectId) {
        let Some(high) = QUADS.get(number as usize / 10_000) else {
            return self.put([&number.to_string()]);
        };
        let word = u64::from(u32::from_le_bytes(*high))
            | u64::from(u32::from_le_bytes(QUADS[number as usize % 10_000])) << 32;
        let zeros = ((word ^ u64::from_le_bytes(*b"00000000")) | 1 << 56).trailing_zeros() / 8;
        let end = self.len() + 8 - zeros as usize;
        self.extend_from_slice(&(word >> (8 * zeros)).to_le_bytes());
        self.truncate(end);
    }
}
