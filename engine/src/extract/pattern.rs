//! A template as a graph pattern: variables for its properties and objects, and facts that link them.

use crate::library::model::{BlockId, Index, NameId};
use crate::library::template::{Member, Slot, TemplateId};
use crate::support::diagnostic::Span;
use std::ops::Range;

use crate::library::Library;
use crate::library::template::Type;

pub type VariableId = usize;
pub type GroupId = usize;

/// The group of what a template always makes.
pub const ALWAYS: GroupId = 0;

#[derive(Debug)]
pub struct Pattern<'l> {
    pub template: TemplateId,
    /// The public properties come first, each at its own slot.
    pub variables: Vec<Variable<'l>>,
    pub groups: Vec<Group<'l>>,
    pub facts: Vec<Fact<'l>>,
    /// The parts of which bindings read properties, rather than ports.
    pub assemblies: Vec<Assembly>,
    /// What each slot of the template holds, ports included; and after those, each of its [`inner_ports`].
    pub slots: Vec<Vec<Term<'l>>>,
    /// Flags, and the value that each has if nothing in the file says otherwise.
    pub flags: Vec<(Term<'l>, bool)>,
    /// The expressions that cannot be read backwards, as they were written.
    pub computed: Vec<(String, &'l Span)>,
    /// For each variable, what matching asks about it at every step. It is filled when the rest is whole.
    pub links: Vec<Links>,
    /// The same for each group that is a scope.
    pub scopes: Vec<Scoped>,
    /// For each slot, the variable that is all it holds, if there is one.
    pub sole_variables: Vec<Option<VariableId>>,
    /// The public properties that a record must give.
    pub needed: Vec<Slot>,
}

#[derive(Debug)]
pub struct Scoped {
    /// Its private objects.
    pub objects: Vec<VariableId>,
    /// The facts whose holder is one of its variables, and is no private object.
    pub outside: Vec<usize>,
    /// The references that may lead from one of its variables to their holder, the best first.
    pub leads: Vec<Lead>,
}

#[derive(Debug)]
pub struct Lead {
    pub fact: usize,
    pub term: usize,
    pub holder: VariableId,
    pub target: VariableId,
}

#[derive(Debug)]
pub struct Links {
    /// The nearest `each` around the variable, within which it has one value.
    scope: GroupId,
    /// The facts that it is the holder of, if it is a private object.
    pub held: Vec<Held>,
    /// The facts that put it into an owner.
    pub owners: Vec<usize>,
}

#[derive(Debug)]
pub struct Held {
    pub fact: usize,
    /// The property's index in the variable's block, if the fact holds of any such object that lacks it.
    pub optional: Option<Index>,
}

#[derive(Debug)]
pub struct Variable<'l> {
    pub member: &'l Member,
    pub kind: Kind,
    pub group: GroupId,
}

/// A part that is put together from a variable for each of its properties.
#[derive(Debug)]
pub struct Assembly {
    pub whole: VariableId,
    pub template: TemplateId,
    pub properties: Range<VariableId>,
}

#[derive(Debug)]
pub enum Kind {
    /// A public property of the template, or of an assembly.
    Public,
    /// The variable of an `each`.
    Item,
    /// A private object, with the variables of its `identity` if it has one.
    Object {
        block: BlockId,
        identity: Option<Vec<VariableId>>,
        exclusive: bool,
    },
}

/// What is made together, under one `when` or `each`.
#[derive(Debug)]
pub struct Group<'l> {
    pub parent: GroupId,
    /// The variable of its `each`, and the collection.
    pub each: Option<(VariableId, Vec<Term<'l>>)>,
    /// A flag that has this value if the group is made.
    pub flag: Option<(Term<'l>, bool)>,
}

/// A property of an object holds the values of some terms.
#[derive(Debug)]
pub struct Fact<'l> {
    pub holder: Term<'l>,
    pub property: NameId,
    pub contains: bool,
    /// Each with whether the property must have a value for it.
    pub terms: Vec<(Term<'l>, bool)>,
    /// Whether it says nothing of an object that lacks the property. It is set with the links.
    pub is_optional: bool,
}

/// An expression that can be read backwards.
#[derive(Debug, Clone)]
pub enum Term<'l> {
    Variable(VariableId),
    Literal(String),
    /// A port of a part, or of a record that is referred to.
    Port {
        of: Box<Term<'l>>,
        template: TemplateId,
        slot: Slot,
        is_part: bool,
    },
    /// A part that bindings make from values.
    Fields {
        template: TemplateId,
        fields: Vec<(Slot, Vec<Term<'l>>)>,
    },
    /// What a property of a nested template is given, which must keep that property's restrictions.
    Restricted(Box<Term<'l>>, &'l Member),
    /// A value that is there only if a flag has the given value.
    Given {
        value: Box<Term<'l>>,
        flag: Box<Term<'l>>,
        holds: bool,
    },
    /// It may be any value, and says nothing of the record.
    Opaque,
}

/// The ports of the templates that a template has at its own ports: each as its own port, and that template's.
pub fn inner_ports(library: &Library, template: TemplateId) -> impl Iterator<Item = (Slot, Slot)> {
    library[template].port_slots().flat_map(move |port| {
        let inner = match library[template].members[port].content {
            Type::Template(inner) => library[inner].port_slots(),
            _ => 0..0,
        };
        inner.map(move |slot| (port, slot))
    })
}

impl Term<'_> {
    /// The variable that the term reads, through any ports.
    pub fn variable(&self) -> Option<VariableId> {
        match self {
            Term::Variable(variable) => Some(*variable),
            Term::Port { of, .. } | Term::Restricted(of, _) => of.variable(),
            _ => None,
        }
    }

    /// Visits this term and all inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        match self {
            Term::Port { of, .. } | Term::Restricted(of, _) => of.walk(visit),
            Term::Fields { fields, .. } => fields
                .iter()
                .flat_map(|field| &field.1)
                .for_each(|term| term.walk(visit)),
            Term::Given { value, flag, .. } => {
                [value, flag].into_iter().for_each(|term| term.walk(visit))
            }
            Term::Variable(_) | Term::Literal(_) | Term::Opaque => {}
        }
    }
}

impl<'l> Pattern<'l> {
    /// The group, its parent, and so on up to [`ALWAYS`].
    pub fn lineage(&self, group: GroupId) -> impl Iterator<Item = GroupId> {
        std::iter::successors(Some(group), |&group| {
            (group != ALWAYS).then(|| self.groups[group].parent)
        })
    }

    /// The nearest `each` around a variable, within which it has one value.
    pub fn scope(&self, variable: VariableId) -> GroupId {
        self.links[variable].scope
    }

    pub fn find_links(&mut self, library: &Library) {
        for at in 0..self.facts.len() {
            let mut terms = self.facts[at].terms.iter();
            self.facts[at].is_optional =
                terms.all(|(term, certain)| !certain && self.object(term).is_none());
        }
        let optional = |variable: VariableId, fact: &Fact| {
            let Kind::Object { block, .. } = self.variables[variable].kind else {
                return None;
            };
            let index = library.model.index_of(block, fact.property)?;
            let may_lack = library.model.property(block, index).multiplicity.min == 0;
            (fact.is_optional && may_lack).then_some(index)
        };
        let links = |variable| {
            let facts = || (0..self.facts.len()).map(|at| (at, &self.facts[at]));
            let owners: Vec<_> = self.owners(variable).collect();
            let held = facts().filter(|(_, fact)| self.object(&fact.holder) == Some(variable));
            let owners =
                facts().filter(|(_, fact)| owners.iter().any(|own| std::ptr::eq(*own, *fact)));
            let mut groups = self.lineage(self.variables[variable].group);
            Links {
                scope: groups
                    .find(|&group| self.groups[group].each.is_some())
                    .unwrap_or(ALWAYS),
                held: held
                    .map(|(fact, own)| Held {
                        fact,
                        optional: optional(variable, own),
                    })
                    .collect(),
                owners: owners.map(|fact| fact.0).collect(),
            }
        };
        self.links = (0..self.variables.len()).map(links).collect();
        self.scopes = (0..self.groups.len())
            .map(|scope| self.scoped(scope))
            .collect();
        let sole = |terms: &Vec<Term>| match terms[..] {
            [Term::Variable(only)] => Some(only),
            _ => None,
        };
        self.sole_variables = self.slots.iter().map(sole).collect();
        let template = &library[self.template];
        self.needed = (0..template.public_count)
            .filter(|&slot| template.needs(slot))
            .collect();
    }

    fn scoped(&self, scope: GroupId) -> Scoped {
        let is_own = |&variable: &VariableId| self.scope(variable) == scope;
        let (mut outside, mut leads) = (Vec::new(), Vec::new());
        for (at, fact) in self.facts.iter().enumerate() {
            let Some(holder) = fact.holder.variable() else {
                continue;
            };
            let is_private = self.object(&fact.holder).is_some();
            outside.extend((!is_private && is_own(&holder)).then_some(at));
            for (term, (written, _)) in fact.terms.iter().enumerate().filter(|_| !fact.contains) {
                let Some(target) = written.variable().filter(is_own) else {
                    continue;
                };
                // The fewer records can share the target, the better.
                let rank = match &self.variables[target].kind {
                    Kind::Object { identity, .. } => usize::from(identity.is_some()),
                    // Any record may refer to the same, so only a part that is always made is looked for this way.
                    _ if is_private && self.variables[holder].group == scope => 2,
                    _ => continue,
                };
                leads.push((
                    rank,
                    Lead {
                        fact: at,
                        term,
                        holder,
                        target,
                    },
                ));
            }
        }
        leads.sort_by_key(|lead| lead.0);
        Scoped {
            objects: self
                .objects()
                .map(|object| object.0)
                .filter(is_own)
                .collect(),
            outside,
            leads: leads.into_iter().map(|lead| lead.1).collect(),
        }
    }

    /// The private objects, with their blocks.
    pub fn objects(&self) -> impl Iterator<Item = (VariableId, BlockId)> {
        self.variables
            .iter()
            .enumerate()
            .filter_map(|(id, variable)| match variable.kind {
                Kind::Object { block, .. } => Some((id, block)),
                _ => None,
            })
    }

    /// The private object that a term is, if it is one.
    pub fn object(&self, term: &Term) -> Option<VariableId> {
        term.variable()
            .filter(|&variable| matches!(self.variables[variable].kind, Kind::Object { .. }))
    }

    /// The facts that put a private object into an owner.
    pub fn owners(&self, variable: VariableId) -> impl Iterator<Item = &Fact<'l>> {
        self.facts.iter().filter(move |fact| {
            let mut found = false;
            for (term, _) in fact.terms.iter().filter(|_| fact.contains) {
                term.walk(&mut |inner| {
                    found |= matches!(inner, Term::Variable(own) if *own == variable)
                });
            }
            found
        })
    }

    /// How many terms give a variable its values.
    pub fn uses(&self, variable: VariableId) -> usize {
        let stated = self
            .facts
            .iter()
            .flat_map(|fact| fact.terms.iter().map(|term| &term.0).chain([&fact.holder]));
        let collections = self
            .groups
            .iter()
            .flat_map(|group| &group.each)
            .flat_map(|each| &each.1);
        let flags = self
            .groups
            .iter()
            .flat_map(|group| &group.flag)
            .map(|flag| &flag.0);
        let assemblies = self
            .assemblies
            .iter()
            .filter(|assembly| assembly.whole == variable);
        let mut count = assemblies
            .flat_map(|assembly| assembly.properties.clone())
            .map(|inner| self.uses(inner))
            .sum();
        for term in stated.chain(collections).chain(flags) {
            term.walk(&mut |inner| {
                count += usize::from(matches!(inner, Term::Variable(own) if *own == variable))
            });
        }
        count
    }
}
