//! A short list for each object, all in one table.

use super::cell::ObjectId;

pub struct ByObject<T> {
    /// Where each object's items start; and then where the last one's end.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Ord> ByObject<T> {
    /// From pairs in any order, for a store with `count` objects. Each list is sorted.
    pub fn new(count: usize, pairs: &[(ObjectId, T)]) -> Self {
        let mut starts = vec![0; count + 1];
        for (object, _) in pairs {
            starts[object.0 as usize] += 1;
        }
        let mut end = 0;
        for start in &mut starts {
            end += *start;
            *start = end;
        }
        // Each list is filled from its end, which leaves its start behind.
        let mut items: Vec<_> = pairs.iter().map(|pair| pair.1).collect();
        for &(object, item) in pairs.iter().rev() {
            let start = &mut starts[object.0 as usize];
            *start -= 1;
            items[*start as usize] = item;
        }
        for list in starts.windows(2).filter(|list| list[1] - list[0] > 1) {
            items[list[0] as usize..list[1] as usize].sort_unstable();
        }
        ByObject { starts, items }
    }

    pub fn get(&self, object: ObjectId) -> &[T] {
        let at = object.0 as usize;
        &self.items[self.starts[at] as usize..self.starts[at + 1] as usize]
    }
}
