//! The state of loading, and what it hands on.

use super::habits::Habits;
use super::names::Names;
use super::terms::Terms;
use crate::instantiate::run::{Run, stage};
use crate::library::Library;
use crate::library::template::Slot;
use crate::records::{Conventions, Setting};
use crate::support::diagnostic::Position;

/// What loading has learnt, beyond the instances themselves.
#[derive(Debug, Default)]
pub struct Loaded {
    pub names: Names,
    pub terms: Terms,
    /// How the file at hand writes its values.
    pub conventions: Conventions,
    pub habits: Habits,
}

pub struct Loader<'l, 'r> {
    pub library: &'l Library,
    pub run: &'r mut Run,
    pub loaded: &'r mut Loaded,
}

stage!(Loader);

/// Where nodes come from.
#[derive(Clone, Copy)]
pub enum Place<'p> {
    /// A data file that starts at this position, and the settings that will fill its gaps.
    Data(Position, &'p [Setting]),
    /// A setting, used for the data at this position.
    Setting(Position),
    /// A spec's default, used for the data at this position.
    Default(Position),
}

impl Place<'_> {
    pub fn may_set(self, slot: Slot) -> bool {
        matches!(self, Place::Data(_, settings) if settings.iter().any(|setting| setting.path.contains(&slot)))
    }

    /// Whether a user typed the nodes as data, rather than a spec giving them.
    pub fn is_data(self) -> bool {
        !matches!(self, Place::Default(_))
    }

    pub fn of(self, offset: u32) -> Position {
        match self {
            Place::Data(start, _) => start + offset,
            Place::Setting(position) | Place::Default(position) => position,
        }
    }
}
