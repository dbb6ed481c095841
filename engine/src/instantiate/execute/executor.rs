//! The state of executing.

use super::frame::Stack;
use super::identity::Identities;
use super::merge::{Merger, Merges};
use super::schedule::Schedules;
use crate::instantiate::load::{Loaded, Loader};
use crate::instantiate::resolve::{Resolutions, Resolver};
use crate::instantiate::run::{Run, stage};
use crate::library::Library;
use crate::library::reference::TermId;
use crate::store::Cell;
use crate::support::memo::Memo;
use foldhash::HashMap;

pub struct Executor<'l, 'r> {
    pub(super) library: &'l Library,
    pub(super) run: &'r mut Run,
    pub(super) loaded: Loaded,
    pub(super) resolutions: Resolutions,
    pub(super) stack: Stack,
    pub(super) identities: Identities,
    pub(super) merges: Merges,
    /// The instances that are the defaults of references, by the address of the property.
    pub(super) defaults: HashMap<usize, Cell>,
    /// Whether a class satisfies a restriction, which is known by its number in the library.
    pub(super) verdicts: Memo<bool>,
    pub(super) schedules: Schedules,
    /// The terms that the defaults of parts name, by the address of the property.
    pub(super) default_terms: Memo<Option<TermId>>,
}

stage!(Executor);

impl<'l, 'r> Executor<'l, 'r> {
    pub fn new(
        library: &'l Library,
        run: &'r mut Run,
        loaded: Loaded,
        resolutions: Resolutions,
    ) -> Self {
        let (identities, (stack, merges, defaults, verdicts, schedules, default_terms)) = (
            Identities::for_records(run.records.len()),
            Default::default(),
        );
        Executor {
            library,
            run,
            loaded,
            resolutions,
            stack,
            identities,
            merges,
            defaults,
            verdicts,
            schedules,
            default_terms,
        }
    }

    /// Defaults and computed values are loaded as data is.
    #[inline(always)]
    pub(super) fn loader(&mut self) -> Loader<'l, '_> {
        Loader {
            library: self.library,
            run: self.run,
            loaded: &mut self.loaded,
        }
    }

    #[inline(always)]
    pub(super) fn resolver(&mut self) -> Resolver<'l, '_> {
        Resolver {
            library: self.library,
            run: self.run,
            loaded: &mut self.loaded,
            resolutions: &mut self.resolutions,
        }
    }

    #[inline(always)]
    pub(super) fn merger(&mut self) -> Merger<'l, '_> {
        Merger {
            library: self.library,
            run: self.run,
            merges: &mut self.merges,
        }
    }
}
