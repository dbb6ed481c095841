//! Looks at sixteen bytes at a time. Most values are too short for a loop that the compiler vectorises.

/// Whether any byte passes a test, which should have no branch.
#[inline(always)]
pub fn any_byte(bytes: &[u8], test: impl Fn(u8) -> bool) -> bool {
    let block = |block: &[u8; 16]| block.iter().fold(false, |found, &byte| found | test(byte));
    if let Some(last) = bytes.last_chunk() {
        return block(last) || bytes.as_chunks().0.iter().any(block);
    }
    // The two ends overlap, and so cover all between them.
    let ends = if let Some((first, last)) = bytes.first_chunk().zip(bytes.last_chunk()) {
        [u64::from_le_bytes(*first), u64::from_le_bytes(*last)]
    } else if let Some((first, last)) = bytes.first_chunk().zip(bytes.last_chunk()) {
        [u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last)); 2]
    } else {
        return bytes.iter().any(|&byte| test(byte));
    };
    block(&(u128::from(ends[0]) << 64 | u128::from(ends[1])).to_le_bytes())
}

#[test]
fn a_byte_is_found_at_any_place_of_any_length() {
    for length in 0..50 {
        assert!(!any_byte(&vec![1; length], |byte| byte != 1));
        for at in 0..length {
            let mut bytes = vec![1; length];
            bytes[at] = 2;
            assert!(any_byte(&bytes, |byte| byte == 2));
        }
    }
}
