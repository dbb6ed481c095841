//! The one object of each class and individual that a run uses.

use super::loader::Loader;
use crate::instantiate::run::Stage;
use crate::library::model::{BlockId, TermKind};
use crate::library::reference::{TermId, is_iri};
use crate::library::template::{Member, Type};
use crate::store::{Cell, ObjectId, Sameness};
use crate::support::diagnostic::{Code, Diagnostic, Position};

impl Loader<'_, '_> {
    #[inline]
    pub fn term_object(&mut self, term: TermId, position: Position) -> Cell {
        match self.loaded.terms.objects.get(term.index()) {
            Some(&object) if !object.is_null() => object,
            _ => self.add_term_object(term, position),
        }
    }

    #[cold]
    fn add_term_object(&mut self, term: TermId, position: Position) -> Cell {
        let object = self.new_term_object(
            self.library.terms[term].kind,
            &self.library.terms[term].iri,
            position,
        );
        let objects = &mut self.loaded.terms.objects;
        objects.resize(objects.len().max(term.index() + 1), Cell::NULL);
        objects[term.index()] = object;
        object
    }

    fn new_term_object(&mut self, kind: TermKind, iri: &str, position: Position) -> Cell {
        let (model, store) = (&self.library.model, &mut self.run.store);
        let Some((block, Some(primary))) = model
            .block_for(kind)
            .map(|block| (block, model[block].primary))
        else {
            return Cell::FAULT;
        };
        let (object, iri) = (
            store.add_object(block, Sameness::Entity, position),
            store.add_text(iri, position),
        );
        store.add_value(object, primary, iri);
        object.into()
    }

    /// The object that all who write an IRI get, unless that text would give them another.
    pub fn shared_term(
        &mut self,
        kind: TermKind,
        iri: &str,
        position: Position,
    ) -> Option<ObjectId> {
        let terms = &self.library.terms;
        if let Some(term) = terms.exact(iri) {
            return match terms[term].iri == iri {
                true if terms[term].kind == kind => self.term_object(term, position).object(),
                true if self.library.is_individual_too(term) => {
                    self.class_as_individual(term, position).object()
                }
                _ => None,
            };
        }
        if is_iri(iri) && !self.loaded.terms.by_name.contains_key(iri) {
            let object = self.new_term_object(kind, iri, position);
            self.loaded.terms.by_name.insert(iri.to_owned(), object);
        }
        let object = self.loaded.terms.by_name.get(iri)?.object();
        object.filter(|&object| {
            self.library.model[self.run.store[object].block].stands_for == Some(kind)
        })
    }

    /// The class or individual that text names, if it names one.
    pub fn term(&mut self, name: Cell, wanted: BlockId) -> Option<Cell> {
        let (model, store) = (&self.library.model, &self.run.store);
        let (text, position) = (store.text(name)?, store.position(name)?);
        if model.term_block(wanted, TermKind::Class).is_none() {
            let known = self.loaded.terms.classes_by_name.get(text).copied();
            let class = known.unwrap_or_else(|| {
                let found = self.library.terms.candidates(text.trim());
                let class = found
                    .first()
                    .copied()
                    .filter(|&term| found.len() == 1 && self.library.is_individual_too(term));
                *self
                    .loaded
                    .terms
                    .classes_by_name
                    .entry(text.to_owned())
                    .or_insert(class)
            });
            if let Some(class) = class {
                return Some(self.class_as_individual(class, position));
            }
        }
        let object = match self.loaded.terms.by_name.get(text) {
            Some(&known) => known,
            None => {
                let text = text.to_owned();
                let kind = model
                    .term_block(wanted, TermKind::Class)
                    .map_or(TermKind::Individual, |_| TermKind::Class);
                let object = match self.library.terms.candidates(text.trim())[..] {
                    [term] => self.term_object(term, position),
                    [] if is_iri(&text) => self.new_term_object(kind, &text, position),
                    _ => Cell::NULL,
                };
                *self.loaded.terms.by_name.entry(text).or_insert(object)
            }
        };
        Some(self.of_wanted_kind(object.object()?, wanted, position))
    }

    pub fn class_as_individual(&mut self, class: TermId, position: Position) -> Cell {
        self.loaded
            .terms
            .as_individuals
            .get(&class)
            .copied()
            .unwrap_or_else(|| {
                let object = self.new_term_object(
                    TermKind::Individual,
                    &self.library.terms[class].iri,
                    position,
                );
                *self
                    .loaded
                    .terms
                    .as_individuals
                    .entry(class)
                    .or_insert(object)
            })
    }

    fn of_wanted_kind(&mut self, object: ObjectId, wanted: BlockId, position: Position) -> Cell {
        let (model, block) = (&self.library.model, self.run.store[object].block);
        if model.is(block, wanted) {
            return object.into();
        }

        let is_class = model[block].stands_for == Some(TermKind::Class);
        let (found, other) = if is_class {
            ("a class", "an individual")
        } else {
            ("an individual", "a class")
        };
        let message = format!(
            "{} is {found}, but {other} is wanted here",
            self.view().describe(object.into())
        );
        self.report(
            position,
            Diagnostic::new(
                Code::WrongReference,
                message,
                format!("name {other} of the reference data"),
            ),
        )
    }

    /// The term that has a text as its label, or else an error. A label counts only when nothing has it as its name.
    pub fn labelled(&mut self, name: Cell, member: &Member, position: Position) -> Cell {
        let (terms, text) = (
            &self.library.terms,
            self.run.store.text(name).unwrap_or("null"),
        );
        let Type::Object(wanted) = member.content else {
            return Cell::FAULT;
        };
        let found = self
            .loaded
            .terms
            .by_label
            .entry((wanted, text.to_owned()))
            .or_insert_with(|| {
                let found = terms.with_label(text, |kind| {
                    self.library.model.term_block(wanted, kind).is_some()
                });
                found.first().copied().filter(|_| found.len() == 1)
            });
        if let Some(term) = *found {
            return self.term_object(term, position);
        }
        let takes_individuals = self
            .library
            .model
            .term_block(wanted, TermKind::Individual)
            .is_some();
        if let Some(class) = takes_individuals
            .then(|| terms.labelled(text))
            .flatten()
            .filter(|&term| self.library.is_individual_too(term))
        {
            return self.class_as_individual(class, position);
        }
        let mut finding = match self.has_many_findings() {
            true => terms.undeclared(text, false),
            false => terms
                .find(text)
                .err()
                .unwrap_or_else(|| terms.undeclared(text, true)),
        };
        let class = member
            .restrictions
            .iter()
            .find(|restriction| restriction.path.is_empty())
            .and_then(|restriction| restriction.to.first());
        if self
            .library
            .model
            .term_block(wanted, TermKind::Class)
            .is_none()
            && terms.candidates(text).is_empty()
            && !text.contains(':')
        {
            finding.0.help =
                terms.how_to_declare_individual(text, class.copied(), !self.has_many_findings());
        }
        self.report(position, finding)
    }
}
