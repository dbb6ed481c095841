//! Inlines nested templates, and states their parts and bindings as facts.

use crate::extract::pattern::{
    ALWAYS, Fact, Group, GroupId, Kind, Pattern, Term, Variable, VariableId,
};
use crate::library::Library;
use crate::library::model::NameId;
use crate::library::spec::Role;
use crate::library::template::{Binding, Member, Part, Slot, Target, TemplateId, Type};
use crate::support::diagnostic::Span;
use crate::support::limits;

pub fn pattern(library: &Library, template: TemplateId) -> Pattern<'_> {
    let public = |member| Variable {
        member,
        kind: Kind::Public,
        group: ALWAYS,
    };
    let pattern = Pattern {
        template,
        variables: library[template].public().iter().map(public).collect(),
        groups: vec![Group {
            parent: ALWAYS,
            each: None,
            flag: None,
        }],
        facts: Vec::new(),
        assemblies: Vec::new(),
        slots: Vec::new(),
        flags: Vec::new(),
        computed: Vec::new(),
        links: Vec::new(),
        scopes: Vec::new(),
        sole_variables: Vec::new(),
        needed: Vec::new(),
    };
    let mut reverser = Reverser {
        library,
        pattern,
        copies: Vec::new(),
        steps: 0,
    };
    reverser.inline(template, None, ALWAYS);
    (0..reverser.copies.len()).for_each(|copy| reverser.state(copy));
    reverser.mark_exclusive();
    for slot in 0..library[template].members.len() {
        let terms = terms(reverser.read(0, slot));
        reverser.pattern.slots.push(terms);
    }
    for (port, slot) in crate::extract::pattern::inner_ports(library, template) {
        let inner = reverser.read(0, port).into_iter();
        let access = crate::library::formula::Access::Slot(slot as u16);
        let terms = terms(
            inner
                .flat_map(|source| reverser.step(source, access))
                .collect(),
        );
        reverser.pattern.slots.push(terms);
    }
    reverser.pattern.find_links(library);
    reverser.pattern
}

/// One use of a template. The first is the template itself.
pub(super) struct Inlined {
    pub(super) template: TemplateId,
    /// The copy that nests it, and its slot there.
    pub(super) outer: Option<(usize, Slot)>,
    pub(super) group: GroupId,
    /// For each private part and `each` variable, what it became and the group that makes it.
    pub(super) made: Vec<Option<(Made, GroupId)>>,
}

#[derive(Clone, Copy)]
pub(super) enum Made {
    Variable(VariableId),
    Nested(usize),
}

/// What an expression gives.
#[derive(Clone)]
pub(super) enum Source<'l> {
    Term {
        term: Term<'l>,
        content: Type,
        is_part: bool,
    },
    Nested(usize),
}

pub(super) fn untyped(term: Term) -> Source {
    Source::Term {
        term,
        content: Type::Unknown,
        is_part: false,
    }
}

pub(super) fn terms(sources: Vec<Source>) -> Vec<Term> {
    sources
        .into_iter()
        .map(|source| {
            if let Source::Term { term, .. } = source {
                term
            } else {
                Term::Opaque
            }
        })
        .collect()
}

/// Puts each term inside another.
pub(super) fn wrapped<'l>(
    sources: Vec<Source<'l>>,
    wrap: impl Fn(Box<Term<'l>>) -> Term<'l>,
) -> Vec<Source<'l>> {
    let one = |source| match source {
        Source::Term {
            term,
            content,
            is_part,
        } => Source::Term {
            term: wrap(Box::new(term)),
            content,
            is_part,
        },
        nested => nested,
    };
    sources.into_iter().map(one).collect()
}

pub(super) struct Reverser<'l> {
    pub(super) library: &'l Library,
    pub(super) pattern: Pattern<'l>,
    pub(super) copies: Vec<Inlined>,
    steps: usize,
}

impl<'l> Reverser<'l> {
    /// Whether the pattern has grown past its limit. What is left of it is then opaque.
    pub(super) fn is_spent(&mut self) -> bool {
        self.steps += 1;
        self.steps > limits::PATTERN_STEPS
    }

    /// Declares the variables and groups of a template and of all that it nests.
    fn inline(&mut self, id: TemplateId, outer: Option<(usize, Slot)>, group: GroupId) -> usize {
        let (template, copy) = (&self.library[id], self.copies.len());
        self.copies.push(Inlined {
            template: id,
            outer,
            group,
            made: vec![None; template.first_port],
        });
        for part in &template.parts {
            // A part for each of another private part is made along with that one.
            let along = part.each.as_ref().and_then(|(item, collection)| {
                match collection.formula.as_path()? {
                    (slot, []) if template.members[slot].role == Role::Private => {
                        Some((*item, self.copies[copy].made[slot]?))
                    }
                    _ => None,
                }
            });
            let mut own = along.map_or(group, |(_, (_, group))| group);
            if part.when.is_some() || (part.each.is_some() && along.is_none()) {
                self.pattern.groups.push(Group {
                    parent: own,
                    each: None,
                    flag: None,
                });
                own = self.pattern.groups.len() - 1;
            }
            if let Some((slot, other)) = along {
                self.copies[copy].made[slot] = Some(other);
            } else if let Some((slot, _)) = part.each {
                let item = self.declare(&template.members[slot], Kind::Item, own);
                self.pattern.groups[own].each = Some((item, Vec::new()));
                self.copies[copy].made[slot] = Some((Made::Variable(item), own));
            }
            let member = &template.members[part.slot];
            let made = match member.content {
                _ if self.is_spent() => continue,
                Type::Template(inner) => {
                    Made::Nested(self.inline(inner, Some((copy, part.slot)), own))
                }
                Type::Object(block) => {
                    let exclusive = part.identity.is_empty()
                        && (part.entity
                            || part.distinct.is_some()
                            || self.library.model[block].root);
                    Made::Variable(self.declare(
                        member,
                        Kind::Object {
                            block,
                            identity: None,
                            exclusive,
                        },
                        own,
                    ))
                }
                Type::Value(_) | Type::Unknown => continue,
            };
            self.copies[copy].made[part.slot] = Some((made, own));
        }
        copy
    }

    pub(super) fn declare(&mut self, member: &'l Member, kind: Kind, group: GroupId) -> VariableId {
        self.pattern.variables.push(Variable {
            member,
            kind,
            group,
        });
        self.pattern.variables.len() - 1
    }

    /// Adds what the parts and the bindings of one copy say.
    fn state(&mut self, copy: usize) {
        let template = &self.library[self.copies[copy].template];
        template
            .parts
            .iter()
            .for_each(|part| self.state_part(copy, part));
        for binding in &template.bindings {
            let Target::Object {
                root,
                path,
                property,
                contains,
                is_default: false,
            } = &binding.target
            else {
                continue;
            };
            let roots = self.read(copy, *root);
            for holder in terms(self.navigate(roots, path)) {
                let values = self.bound(copy, binding);
                self.state_fact(copy, binding, holder, (*property, *contains), values);
            }
        }
    }

    /// Whether the variable of an `each` has become one of its own.
    pub(super) fn is_item(&self, copy: usize, slot: Slot) -> bool {
        let Some((Made::Variable(own), _)) = self.copies[copy].made[slot] else {
            return false;
        };
        matches!(self.pattern.variables[own].kind, Kind::Item)
    }

    fn state_part(&mut self, copy: usize, part: &'l Part) {
        let Some((made, group)) = self.copies[copy].made[part.slot] else {
            return;
        };
        if let Some((_, collection)) = part.each.as_ref().filter(|each| self.is_item(copy, each.0))
        {
            let collection = terms(self.expression(copy, "each", collection));
            self.pattern.groups[group]
                .each
                .iter_mut()
                .for_each(|each| each.1 = collection.clone());
        }
        if let Some(when) = &part.when {
            self.pattern.groups[group].flag = self.flag(copy, &when.formula);
        }
        if let (Made::Variable(variable), false) = (made, part.identity.is_empty()) {
            let sources = part
                .identity
                .iter()
                .flat_map(|value| self.formula(copy, &value.formula))
                .collect();
            // A key that is not wholly made of variables is never empty.
            let read = terms(sources)
                .iter()
                .map(Term::variable)
                .collect::<Option<_>>()
                .unwrap_or(vec![variable]);
            if let Kind::Object { identity, .. } = &mut self.pattern.variables[variable].kind {
                *identity = Some(read);
            }
        }
    }

    fn state_fact(
        &mut self,
        copy: usize,
        binding: &'l Binding,
        holder: Term<'l>,
        (property, contains): (NameId, bool),
        values: Vec<Source<'l>>,
    ) {
        let (library, model) = (self.library, &self.library.model);
        let object = self.pattern.object(&holder);
        let block = self
            .pattern
            .objects()
            .find(|known| Some(known.0) == object)
            .map(|known| known.1);
        let holds = block
            .into_iter()
            .chain(model.blocks())
            .find_map(|block| Some((block, model.index_of(block, property)?)));
        let Some((block, index)) = holds else { return };
        let member = &library[TemplateId(block.0)].members[usize::from(index)];
        let group = holder
            .variable()
            .map_or(ALWAYS, |variable| self.pattern.variables[variable].group);
        let applies = self
            .pattern
            .lineage(group)
            .any(|group| group == self.copies[copy].group);
        let converted = terms(
            values
                .into_iter()
                .flat_map(|value| self.convert(value, member, None))
                .collect(),
        );
        let certain: Vec<_> = converted
            .iter()
            .map(|term| applies && self.is_certain(term, group))
            .collect();
        if holder.variable().is_none() {
            self.name(&binding.text, &binding.span);
        }
        let stated = converted.into_iter().zip(certain);
        let same = |fact: &&mut Fact| {
            fact.property == property && object.is_some() && fact.holder.variable() == object
        };
        match self.pattern.facts.iter_mut().find(same) {
            Some(fact) => fact.terms.extend(stated),
            None => self.pattern.facts.push(Fact {
                holder,
                property,
                contains,
                terms: stated.collect(),
                is_optional: false,
            }),
        }
    }

    /// Whether a term has a value whenever a group is made.
    fn is_certain(&self, term: &Term, group: GroupId) -> bool {
        match term {
            Term::Variable(variable) => match &self.pattern.variables[*variable] {
                Variable {
                    kind: Kind::Public,
                    member,
                    ..
                } => {
                    let mut around = self
                        .pattern
                        .assemblies
                        .iter()
                        .filter(|assembly| assembly.properties.contains(variable));
                    (member.multiplicity.min > 0 || member.default.is_some())
                        && around
                            .all(|assembly| self.is_certain(&Term::Variable(assembly.whole), group))
                }
                variable => self
                    .pattern
                    .lineage(group)
                    .any(|group| group == variable.group),
            },
            Term::Literal(_) => true,
            Term::Port { of, .. } | Term::Restricted(of, _) => self.is_certain(of, group),
            Term::Fields { fields, .. } => fields
                .iter()
                .take(1)
                .flat_map(|field| &field.1)
                .any(|term| self.is_certain(term, group)),
            Term::Given { .. } | Term::Opaque => false,
        }
    }

    /// An object inside one that is referred to belongs to one record, however equal another is.
    fn mark_exclusive(&mut self) {
        for variable in 0..self.pattern.variables.len() {
            let is_given = self
                .pattern
                .owners(variable)
                .any(|fact| self.pattern.object(&fact.holder).is_none());
            if let Kind::Object {
                identity: None,
                exclusive,
                ..
            } = &mut self.pattern.variables[variable].kind
            {
                *exclusive |= is_given;
            }
        }
    }

    pub(super) fn name(&mut self, text: &str, span: &'l Span) {
        if !self
            .pattern
            .computed
            .iter()
            .any(|known| std::ptr::eq(known.1, span))
        {
            self.pattern.computed.push((text.to_owned(), span));
        }
    }
}
