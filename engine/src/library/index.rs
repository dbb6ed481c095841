//! All that a run knows before it sees data: the model, the reference data and the templates compiled so far.

use super::blocks::block_template;
use super::model::Base;
use super::model::TermKind;
use super::reference::TermId;
use super::spec::Role;
use crate::library::model::{BlockId, Content, Model};
use crate::library::reference::ReferenceData;
use crate::library::template::{Constraint, Slot, Template, TemplateId, Type};
use crate::support::limits;
use foldhash::HashMap;
use std::sync::OnceLock;

#[derive(Debug)]
pub struct Library {
    pub model: Model,
    pub terms: ReferenceData,
    templates: Vec<Template>,
    by_name: HashMap<String, TemplateId>,
    restrictions: u32,
    /// A run uses few of the model's blocks, so their templates and rules are compiled when first asked for.
    block_templates: Vec<OnceLock<Box<Template>>>,
    pub(super) block_rules: Vec<OnceLock<Vec<Constraint>>>,
    pub(super) value_rules: Vec<OnceLock<Vec<Constraint>>>,
}

impl std::ops::Index<TemplateId> for Library {
    type Output = Template;

    #[inline]
    fn index(&self, id: TemplateId) -> &Template {
        match usize::from(id.0).checked_sub(self.block_templates.len()) {
            Some(index) => &self.templates[index],
            None => self.block_templates[usize::from(id.0)]
                .get_or_init(|| Box::new(block_template(&self.model, BlockId(id.0)))),
        }
    }
}

impl Library {
    pub fn new(model: Model, terms: ReferenceData) -> Self {
        fn empty<T>(count: usize) -> Vec<OnceLock<T>> {
            (0..count).map(|_| OnceLock::new()).collect()
        }
        let (blocks, values) = (model.block_count(), model.value_types.len());
        let (templates, by_name) = Default::default();
        Library {
            model,
            terms,
            templates,
            by_name,
            restrictions: 0,
            block_templates: empty(blocks),
            block_rules: empty(blocks),
            value_rules: empty(values),
        }
    }

    pub fn loaded(&self, name: &str) -> Option<TemplateId> {
        self.by_name.get(name).copied()
    }

    /// The templates that have been loaded from specs.
    pub fn templates(&self) -> impl Iterator<Item = TemplateId> + use<> {
        (self.block_templates.len()..self.template_count()).map(|id| TemplateId(id as u16))
    }

    pub fn template_count(&self) -> usize {
        self.block_templates.len() + self.templates.len()
    }

    /// The block, if this is a block's own template.
    pub fn block_of(&self, id: TemplateId) -> Option<BlockId> {
        (usize::from(id.0) < self.block_templates.len()).then_some(BlockId(id.0))
    }

    /// The template whose records make a type, if any can.
    #[inline]
    pub fn template_of(&self, of: Type) -> Option<TemplateId> {
        match of {
            Type::Template(template) => Some(template),
            Type::Object(block)
                if !self.model.is_select(block) && !self.model[block].is_abstract =>
            {
                Some(TemplateId(block.0))
            }
            _ => None,
        }
    }

    /// Makes room for a template that is about to be compiled, unless the numbers have run out.
    pub fn reserve(&mut self, name: &str) -> Option<TemplateId> {
        let id = TemplateId(
            u16::try_from(self.template_count())
                .ok()
                .filter(|&id| id < 1 << 15)?,
        );
        self.templates.push(Template {
            name: name.to_owned(),
            ..Template::default()
        });
        self.by_name.insert(name.to_owned(), id);
        Some(id)
    }

    /// Forgets the templates after the first `count`, of which no earlier one names any.
    pub fn truncate(&mut self, count: usize) {
        self.templates.truncate(count - self.block_templates.len());
        self.by_name.retain(|_, id| usize::from(id.0) < count);
    }

    pub fn template_mut(&mut self, id: TemplateId) -> &mut Template {
        &mut self.templates[usize::from(id.0) - self.block_templates.len()]
    }

    pub fn next_restriction(&mut self) -> u32 {
        self.restrictions += 1;
        self.restrictions
    }

    pub fn has_broken(&self) -> bool {
        self.templates.iter().any(|template| template.broken)
    }

    pub fn type_name(&self, of: Type) -> &str {
        match of {
            Type::Value(value) => &self.model[value].name,
            Type::Object(block) => &self.model[block].name,
            Type::Template(template) => &self[template].name,
            Type::Unknown => "OclAny",
        }
    }

    /// Whether an instance of a template may stand where a type is wanted, as itself or by one of its ports.
    pub fn fits(&self, id: TemplateId, wanted: Type) -> bool {
        let template = &self[id];
        let port_fits = |slot: Slot| match (template.members[slot].content, wanted) {
            (Type::Object(given), Type::Object(wanted)) => {
                self.model.conforms(given, wanted)
                    || (self.model.is_select(given) && self.model.overlaps(given, wanted))
            }
            _ => false,
        };
        matches!(wanted, Type::Template(wanted) if self.is_kind_of(id, wanted))
            || template.port_slots().any(port_fits)
    }

    /// Whether a template is another, or a variant of it through any number of steps.
    #[inline]
    pub fn is_kind_of(&self, own: TemplateId, wanted: TemplateId) -> bool {
        own == wanted || self.lineage(own).any(|base| base == wanted)
    }

    /// A template, the one that it is a variant of, and so on.
    pub fn lineage(&self, template: TemplateId) -> impl Iterator<Item = TemplateId> {
        std::iter::successors(Some(template), |&template| self[template].base)
            .take(limits::TEMPLATE_NESTING + 2)
    }

    /// The slot in which an instance of `own` has what `declared` has in `slot`. A variant lays its members out anew.
    #[inline]
    pub fn slot_in(&self, own: TemplateId, declared: TemplateId, slot: Slot) -> Option<Slot> {
        if own == declared {
            Some(slot)
        } else {
            self.slot_in_other(own, declared, slot)
        }
    }

    #[cold]
    fn slot_in_other(&self, own: TemplateId, declared: TemplateId, slot: Slot) -> Option<Slot> {
        let template = &self[own];
        if let Some(base) = template.base.filter(|_| self.is_kind_of(own, declared)) {
            return *template
                .inherited
                .get(self.slot_in(base, declared, slot)?)?;
        }
        // A variant may give a property another type, whose members are then known by their names.
        let wanted = self[declared].members.get(slot)?;
        template
            .port(&wanted.name)
            .filter(|_| wanted.role == Role::Port)
            .or(template.property(&wanted.name))
    }

    /// The template that the parts in a slot are declared to have.
    #[inline]
    pub fn declared_template(&self, of: TemplateId, slot: Slot) -> TemplateId {
        let member = &self[of].members[slot];
        self.template_of(member.content)
            .filter(|&inner| self.block_of(inner).is_none())
            .or(member.create)
            .or(self.template_of(member.content))
            .unwrap_or(of)
    }

    /// Whether a class may stand where an individual is wanted, as the individual of the same IRI.
    pub fn is_individual_too(&self, term: TermId) -> bool {
        self.terms[term].kind == TermKind::Class
            && (self.terms[term].types.is_some() || self.model.has_classes_as_individuals)
    }

    pub fn is_number(&self, of: Type) -> bool {
        matches!(of, Type::Value(value)
            if matches!(self.model[value].base, Base::Integer | Base::Real))
    }

    /// Whether a bare value that is given for a type ends as the name of a class or an individual.
    pub fn names_term(&self, of: Type) -> bool {
        let Type::Object(block) = self.primary_path(of).1 else {
            return false;
        };
        let primary = self.model[block]
            .primary
            .map(|index| self.model.property(block, index).content);
        self.model.takes_terms(block)
            || matches!(primary, Some(Content::Refers(target)) if self.model.takes_terms(target))
    }

    /// The primary property of a template, that of its type in turn, and so on; and the type at the end.
    pub fn primary_path(&self, from: Type) -> (Vec<Slot>, Type) {
        let end = self.primary_steps(from).last().map_or(from, |step| step.1);
        (self.primary_slots(from).collect(), end)
    }

    pub fn primary_slots(&self, from: Type) -> impl Iterator<Item = Slot> {
        self.primary_steps(from).map(|step| step.0)
    }

    fn primary_steps(&self, from: Type) -> impl Iterator<Item = (Slot, Type)> {
        let step = |at: Type| {
            let Type::Template(id) = at else { return None };
            self[id]
                .primary
                .map(|slot| (slot, self[id].members[slot].content))
        };
        std::iter::successors(step(from), move |last| step(last.1)).take(limits::NESTING)
    }
}
