//! The state of loading, and what it hands on.

use super::habits::Habits;
use super::names::Names;
use crate::instantiate::run::{Run, stage};
use crate::library::Library;
use crate::library::model::{BlockId, Header, Index};
use crate::library::reference::TermId;
use crate::library::template::Slot;
use crate::records::{Conventions, Setting};
use crate::store::{Cell, ObjectId};
use crate::support::diagnostic::Position;
use foldhash::HashMap;

/// What loading has learnt, beyond the instances themselves.
#[derive(Debug, Default)]
pub struct Loaded {
    pub names: Names,
    pub terms: Terms,
    /// How the file at hand writes its values.
    pub conventions: Conventions,
    pub habits: Habits,
    pub header: Header,
    pub loose_ends: Vec<LooseEnd>,
    /// The objects inside exact records that would turn their owners into other blocks, in order.
    pub exact_parts: Vec<ObjectId>,
}

/// The one object of each class and individual that the run has used.
#[derive(Debug, Default)]
pub struct Terms {
    /// By the number of the term.
    pub(super) objects: Vec<Cell>,
    /// By each name that has been used, undeclared IRIs included. It is null for text that is no name of a term.
    pub(super) by_name: HashMap<String, Cell>,
    pub(super) by_label: HashMap<(BlockId, String), Option<TermId>>,
    /// For each name that has been given for an individual, the class that it is, if that is an individual too.
    pub(super) classes_by_name: HashMap<String, Option<TermId>>,
    /// The second objects of classes that are individuals too.
    pub(super) as_individuals: HashMap<TermId, Cell>,
}

/// A name in an exact record, which is followed when all records have run.
#[derive(Debug, Clone, Copy)]
pub struct LooseEnd {
    pub object: ObjectId,
    pub name: Cell,
    pub tie: Tie,
}

/// What an object has to do with the one that it names.
#[derive(Debug, Clone, Copy)]
pub enum Tie {
    /// It only carries values for that one.
    Of,
    /// It stands inside that one, perhaps in the property that a text names.
    In(Cell),
    Refers(Index),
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
        matches!(self, Place::Data(_, settings)
            if settings.iter().any(|setting| setting.path.contains(&slot)))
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
