//! A small table of answers, for questions that are asked millions of times and are few.

const SIZE: usize = 256;

/// Of two keys that share a place, the later pushes the earlier out.
#[derive(Debug)]
pub struct Memo<T>(Box<[Option<(u64, T)>; SIZE]>);

impl<T: Copy> Default for Memo<T> {
    fn default() -> Self {
        Memo(Box::new([None; SIZE]))
    }
}

impl<T: Copy> Memo<T> {
    #[inline(always)]
    pub fn get(&mut self, key: u64, compute: impl FnOnce() -> T) -> T {
        match &mut self.0[(key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56) as usize] {
            Some((known, answer)) if *known == key => *answer,
            place => Self::fill(place, key, compute),
        }
    }

    #[cold]
    fn fill(place: &mut Option<(u64, T)>, key: u64, compute: impl FnOnce() -> T) -> T {
        place.insert((key, compute())).1
    }
}
