//! Objects to bytes, and bytes to a file that is either whole or untouched.

mod json;
mod xml;

pub use json::write as json;
pub use xml::{SCHEMA_INSTANCE, write as xml};

use crate::store::ObjectId;
use crate::support::parallel;
use std::io::{self, Write};
use std::ops::Range;

/// How many objects or records go into one buffer.
const CHUNK: usize = 8192;

/// Writes `count` things, a chunk of them at a time, formatted on all cores.
fn in_chunks(count: usize, out: &mut dyn Write, format: impl Fn(Range<usize>, &mut Vec<u8>) + Sync) -> io::Result<()> {
    let fill = |chunk: usize, buffer: &mut Vec<u8>| format(chunk * CHUNK..count.min((chunk + 1) * CHUNK), buffer);
    parallel::stream(count.div_ceil(CHUNK), fill, |bytes| out.write_all(bytes))
}

trait Buffer {
    fn put<const N: usize>(&mut self, pieces: [&str; N]);
    /// An object's uid, which is the same in both formats.
    fn uid(&mut self, object: ObjectId);
}

impl Buffer for Vec<u8> {
    #[inline(always)]
    fn put<const N: usize>(&mut self, pieces: [&str; N]) {
        for piece in pieces {
            self.extend_from_slice(piece.as_bytes());
        }
    }

    #[inline]
    fn uid(&mut self, object: ObjectId) {
        self.put(["_", itoa::Buffer::new().format(object.0)]);
    }
}
