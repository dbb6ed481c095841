//! The one object of each class and individual that a run uses.

use super::loader::Loader;
use crate::instantiate::run::Stage;
use crate::library::model::{BlockId, TermKind};
use crate::library::reference::{TermId, is_iri};
use crate::library::template::{Member, Type};
use crate::store::{Cell, ObjectId, Sameness};
use crate::support::diagnostic::{Code, Diagnostic, Position};
use foldhash::HashMap;

#[derive(Debug, Default)]
pub struct Terms {
    /// By the number of the term.
    objects: Vec<Cell>,
    /// By each name that has been used, undeclared IRIs included. It is null for text that is no name of a term.
    by_name: HashMap<String, Cell>,
    by_label: HashMap<String, Option<TermId>>,
    /// The second objects of classes that are individuals too.
    as_individuals: HashMap<TermId, Cell>,
}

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

    /// The class or individual that text names, if it names one.
    pub fn term(&mut self, name: Cell, wanted: BlockId) -> Option<Cell> {
        let (model, store) = (&self.library.model, &self.run.store);
        let (text, position) = (store.text(name)?, store.position(name)?);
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

    fn of_wanted_kind(&mut self, object: ObjectId, wanted: BlockId, position: Position) -> Cell {
        let (model, block) = (&self.library.model, self.run.store[object].block);
        if model.is(block, wanted) {
            return object.into();
        }
        let terms = &self.library.terms;
        let term = self
            .view()
            .iri(object.into())
            .and_then(|iri| terms.exact(iri));
        if let Some(term) = term.filter(|&term| {
            terms[term].types.is_some() && model.term_block(wanted, TermKind::Individual).is_some()
        }) {
            if !self.loaded.terms.as_individuals.contains_key(&term) {
                let object = self.new_term_object(TermKind::Individual, &terms[term].iri, position);
                self.loaded.terms.as_individuals.insert(term, object);
            }
            return self.loaded.terms.as_individuals[&term];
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
        let known = self.loaded.terms.by_label.get(text).copied();
        let term = known.unwrap_or_else(|| {
            *self
                .loaded
                .terms
                .by_label
                .entry(text.to_owned())
                .or_insert(terms.labelled(text))
        });
        let Type::Object(wanted) = member.content else {
            return Cell::FAULT;
        };
        if let Some(term) = term.filter(|&term| {
            self.library
                .model
                .term_block(wanted, terms[term].kind)
                .is_some()
        }) {
            return self.term_object(term, position);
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
