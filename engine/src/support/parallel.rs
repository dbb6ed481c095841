//! Work on several cores, with results in a fixed order, so that the number of cores never shows in the output.

use super::limits;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::sync_channel;
use std::sync::{Mutex, PoisonError};
use std::{fs, thread};

/// Reservation for OCL at its nesting limit, also without optimisation.
pub const STACK_SIZE: usize = 32 << 20;

const LARGE_FILE: u64 = 1 << 22;

fn cores() -> usize {
    thread::available_parallelism()
        .map_or(1, usize::from)
        .min(8)
}

/// Starts a thread, unless the system has none to give.
pub fn spawn<'s, T: Send + 's>(
    scope: &'s thread::Scope<'s, '_>,
    work: impl FnOnce() -> T + Send + 's,
) -> Option<thread::ScopedJoinHandle<'s, T>> {
    thread::Builder::new()
        .stack_size(STACK_SIZE)
        .spawn_scoped(scope, work)
        .ok()
}

pub fn join<T>(worker: thread::ScopedJoinHandle<T>) -> T {
    worker
        .join()
        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// The results of two jobs that run side by side.
pub fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    thread::scope(|scope| {
        let helper = spawn(scope, &second);
        (first(), helper.map_or_else(&second, join))
    })
}

/// A value on cache lines of its own, so that a core which changes it slows no other.
#[repr(align(128))]
pub struct Apart<T>(pub T);

/// The same as [`both`], where the second job changes something of its own.
pub fn both_with<A, B: Send, T: Send>(
    first: impl FnOnce() -> A,
    own: &mut T,
    second: impl Fn(&mut T) -> B + Sync,
) -> (A, B) {
    let own = Mutex::new(own);
    both(first, || {
        second(&mut own.lock().unwrap_or_else(PoisonError::into_inner))
    })
}

/// Frees something large while the caller goes on.
pub fn discard<T: Send + 'static>(value: T) {
    // If there is no thread to be had, it is freed here.
    _ = thread::Builder::new().spawn(move || drop(value));
}

/// The bytes of a file. The halves of a large one are read side by side.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let size = fs::metadata(path).map_or(0, |file| if file.is_file() { file.len() } else { 0 });
    if !(LARGE_FILE..limits::INPUT_SIZE as u64).contains(&size) {
        return fs::read(path);
    }
    let mut bytes = vec![0; size as usize];
    let (first, second) = bytes.split_at_mut(size as usize / 2);
    let halves = [(0, Mutex::new(first)), (size / 2, Mutex::new(second))];
    let fill = |(start, half): &(u64, Mutex<&mut [u8]>)| {
        let mut file = fs::File::open(path)?;
        file.seek(SeekFrom::Start(*start))?;
        file.read_exact(&mut half.lock().unwrap_or_else(PoisonError::into_inner))
    };
    map(&halves, true, fill)
        .into_iter()
        .collect::<io::Result<()>>()?;
    Ok(bytes)
}

/// The result of each job. Threads are used only if the jobs are `large` enough to pay for them.
pub fn map<J: Sync, R: Send>(jobs: &[J], large: bool, work: impl Fn(&J) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take = || {
        let indexes = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indexes
            .map_while(|index| Some((index, work(jobs.get(index)?))))
            .collect::<Vec<_>>()
    };
    thread::scope(|scope| {
        let helpers: Vec<_> = (1..if large { cores().min(jobs.len()) } else { 1 })
            .filter_map(|_| spawn(scope, take))
            .collect();
        let mut results = take();
        results.extend(helpers.into_iter().flat_map(join));
        results.sort_by_key(|result| result.0);
        results.into_iter().map(|result| result.1).collect()
    })
}

/// The result of each batch of items, which is given with the place of its first.
pub fn map_batches<T: Sync, R: Send>(
    items: &[T],
    size: usize,
    work: impl Fn(usize, &[T]) -> R + Sync,
) -> Vec<R> {
    let batches: Vec<_> = (0..).step_by(size).zip(items.chunks(size)).collect();
    map(&batches, batches.len() > 1, |&(first, batch)| {
        work(first, batch)
    })
}

/// Fills `count` buffers on all cores and hands them to `drain` in order, with only a few in memory at a time.
pub fn stream<E>(
    count: usize,
    fill: impl Fn(usize, &mut Vec<u8>) + Sync,
    mut drain: impl FnMut(&[u8]) -> Result<(), E>,
) -> Result<(), E> {
    let (lanes, fill) = (if count > 2 { cores() } else { 1 }, &fill);
    thread::scope(|scope| {
        let lane = |first: usize| {
            let ((send_full, full), (send_empty, empty)) =
                (sync_channel(4), std::sync::mpsc::channel::<Vec<u8>>());
            let work = move || {
                (first..count).step_by(lanes).try_for_each(|index| {
                    let mut buffer = empty.try_recv().unwrap_or_default();
                    fill(index, &mut buffer);
                    send_full.send(buffer)
                })
            };
            (lanes > 1)
                .then(|| spawn(scope, work))
                .flatten()
                .map(|_| (full, send_empty))
        };
        let (lanes, mut own): (Vec<_>, _) = ((0..lanes).map(lane).collect(), Vec::new());
        (0..count)
            .zip(lanes.iter().cycle())
            .try_for_each(|(index, lane)| {
                match lane
                    .as_ref()
                    .and_then(|(full, empty)| Some((full.recv().ok()?, empty)))
                {
                    Some((mut buffer, empty)) => {
                        drain(&buffer)?;
                        buffer.clear();
                        _ = empty.send(buffer);
                        Ok(())
                    }
                    None => {
                        own.clear();
                        fill(index, &mut own);
                        drain(&own)
                    }
                }
            })
    })
}

/// Waking the producer costs as much as using some dozens of its items, so they are handed over in large batches.
const BATCH: usize = 512;

/// Uses each item that `produce` gives. If the job is `large`, the producer runs ahead on its own thread.
pub fn pipe<T: Send, R: Send>(
    large: bool,
    produce: impl Fn(&mut dyn FnMut(T)) -> R + Sync,
    mut consume: impl FnMut(&T),
) -> R {
    let ((send, batches), (give_back, spent)) = (
        sync_channel::<Vec<T>>(4),
        std::sync::mpsc::channel::<Vec<T>>(),
    );
    let produce = &produce;
    let ahead = move || {
        let (mut batch, mut old) = (Vec::new(), Vec::new());
        let outcome = produce(&mut |item| {
            batch.push(item);
            // Memory is freed quickest by the thread that allocated it, and just before it is needed again.
            old.pop();
            if batch.len() == BATCH {
                old.clear();
                let next = std::mem::replace(&mut old, spent.try_iter().last().unwrap_or_default());
                _ = send.send(std::mem::replace(&mut batch, next));
            }
        });
        _ = send.send(batch);
        outcome
    };
    thread::scope(|scope| {
        let Some(producer) = large.then(|| spawn(scope, ahead)).flatten() else {
            return produce(&mut |item| consume(&item));
        };
        for batch in batches {
            batch.iter().for_each(&mut consume);
            _ = give_back.send(batch);
        }
        join(producer)
    })
}
