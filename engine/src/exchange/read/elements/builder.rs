//! The objects of a file as far as it has been read, and what has been found wrong.

use super::open::{Open, Place};
use crate::exchange::read::events::Start;
use crate::library::Library;
use crate::library::model::{BlockId, Index, Model, NameId, Property, Xml};
use crate::store::{Cell, Extent, ObjectId, Store};
use crate::support::diagnostic::{Code, Diagnostic, Source, quoted, suggest};
use crate::support::parallel;
use foldhash::HashMap;
use std::sync::Arc;

/// A reference by uid, which is resolved when the whole file has been read.
pub(super) struct Reference {
    pub from: Place,
    pub uid: Cell,
    pub wanted: BlockId,
}

pub struct Builder<'b> {
    pub(super) library: &'b Library,
    pub(super) model: &'b Model,
    pub(super) source: &'b Arc<Source>,
    pub(super) store: Store,
    pub(super) findings: Vec<Diagnostic>,
    pub(super) element_names: HashMap<&'b str, Vec<NameId>>,
    /// For each block, the properties that are attributes.
    pub(super) attributes: Vec<Vec<(&'b str, Index)>>,
    pub(super) open: Vec<Open>,

    pub(super) text: String,
    /// The text of uids, kept apart so that it can be dropped.
    pub(super) names: Store,
    pub(super) uids: Vec<(Cell, ObjectId)>,
    pub(super) references: Vec<Reference>,
    /// The uids inside elements that were skipped, to which a reference is no new error.
    pub(super) lost: foldhash::HashSet<String>,
}

impl<'b> Builder<'b> {
    pub fn new(library: &'b Library, source: &'b Arc<Source>, findings: Vec<Diagnostic>) -> Self {
        let model = &library.model;
        let own = model
            .blocks()
            .flat_map(|block| model.properties(block).skip(model[block].inherited));
        let mut element_names = HashMap::<_, Vec<_>>::default();
        for (_, property) in own.filter(|own| own.1.starts_element()) {
            let known = element_names.entry(property.xml_name.as_str()).or_default();
            if !known.contains(&property.id) {
                known.push(property.id);
            }
        }
        let attributes_of = |block| {
            let own = model
                .properties(block)
                .filter(|own| own.1.xml == Xml::Attribute);
            own.map(|(index, property)| (property.xml_name.as_str(), index))
                .collect()
        };
        let (store, open, text, names, uids, references, lost) = Default::default();
        Builder {
            library,
            model,
            source,
            store,
            findings,
            element_names,
            attributes: model.blocks().map(attributes_of).collect(),
            open,
            text,
            names,
            uids,
            references,
            lost,
        }
    }

    /// Adds the objects of the rest of the file.
    pub(super) fn append(&mut self, rest: Builder) {
        let add = |own: &mut Store, rest| own.append(rest, Extent::default(), |link| link);
        let (shift, names) = parallel::both_with(
            || add(&mut self.store, &rest.store),
            &mut self.names,
            |names| add(names, &rest.names),
        );
        let moved = |object: ObjectId| shift.cell(object.into()).object().unwrap_or(object);
        let uids = rest.uids.into_iter();
        self.uids
            .extend(uids.map(|(uid, object)| (names.cell(uid), moved(object))));
        self.references
            .extend(rest.references.into_iter().map(|mut reference| {
                reference.from.object = moved(reference.from.object);
                reference.uid = names.cell(reference.uid);
                reference
            }));
    }

    pub(super) fn fail(
        &mut self,
        code: Code,
        offset: u32,
        message: String,
        help: impl Into<String>,
    ) -> Open {
        self.findings.push(
            Diagnostic::new(code, message, help)
                .at(&self.source.span(offset as usize..offset as usize)),
        );
        Open::Skipped
    }

    pub(super) fn property(&self, place: Place) -> &'b Property {
        self.model
            .property(self.store[place.object].block, place.index)
    }

    pub(super) fn update(&mut self, open: Open) {
        self.open
            .last_mut()
            .into_iter()
            .for_each(|last| *last = open);
    }

    pub(super) fn unknown<'n>(
        &mut self,
        element: &Start,
        within: &str,
        known: impl IntoIterator<Item = &'n str>,
    ) -> Open {
        let (name, offset) = (element.name.local, element.offset);
        if self.element_names.contains_key(name) || self.model.block(name).is_some() {
            return self.fail(
                Code::MisplacedElement,
                offset,
                format!("{} cannot stand in {within}", quoted(name)),
                "move it into the object that it belongs to",
            );
        }
        let help = suggest(
            name,
            known.into_iter().filter(|_| self.findings.len() < 200),
            "remove it",
        );
        self.fail(
            Code::UnknownElement,
            offset,
            format!("{within} has no element {}", quoted(name)),
            help,
        )
    }

    pub(super) fn unknown_attribute(&mut self, element: &Start, key: &str) {
        self.fail(
            Code::UnknownElement,
            element.offset,
            format!("{} has no attribute {}", element.name.local, quoted(key)),
            "correct its name, or remove it",
        );
    }
}
