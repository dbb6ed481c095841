//! A compiled template: names have become slots, OCL has become typed trees, and the binding graph a plan.

use super::formula::{Formula, Hop};
use super::shortcut::Shortcut;
pub use super::slots::{ALWAYS, Slot, TemplateId, bit};
use crate::library::model::{BlockId, Multiplicity, NameId, ValueTypeId};
use crate::library::reference::TermId;
use crate::library::spec::{Role, Spec, Test};
use crate::support::diagnostic::{Severity, Span};
use crate::support::text::Node;
use crate::support::text::fields::Word;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Type {
    Value(ValueTypeId),
    /// A block or a select.
    Object(BlockId),
    Template(TemplateId),
    /// Values of several sorts, or of a type that was wrong and has been reported.
    Unknown,
}

#[derive(Debug, Default)]
pub struct Template {
    pub name: String,
    /// `None` for a block's own template, and for one that could not be read.
    pub spec: Option<Arc<Spec>>,
    /// The template that it is a variant of.
    pub base: Option<TemplateId>,
    /// For each slot of that base, its own, unless it has removed the member.
    pub inherited: Vec<Option<Slot>>,
    /// Public properties, then private parts with their `each` variables, then ports.
    pub members: Vec<Member>,
    pub public_count: usize,
    pub first_port: Slot,
    pub primary: Option<Slot>,
    /// Through parts, to the text that names a record.
    pub key: Vec<Slot>,
    pub parts: Vec<Part>,
    pub bindings: Vec<Binding>,
    /// The expression of each port, in the order of their slots.
    pub ports: Vec<Expression>,
    pub constraints: Vec<Constraint>,
    pub plan: Vec<Step>,
    /// The properties whose values reach an object only through parts that may be absent, each with a guard of those.
    pub at_risk: Vec<(Slot, u64)>,
    /// Whether it, or a template compiled with it, has errors.
    pub broken: bool,
}

impl Template {
    pub fn public(&self) -> &[Member] {
        &self.members[..self.public_count]
    }

    pub fn port_slots(&self) -> std::ops::Range<Slot> {
        self.first_port..self.members.len()
    }

    pub fn property(&self, name: &str) -> Option<Slot> {
        self.public().iter().position(|member| member.name == name)
    }

    pub fn port(&self, name: &str) -> Option<Slot> {
        self.port_slots()
            .find(|&slot| self.members[slot].name == name)
    }

    /// The name without its context.
    pub fn local_name(&self) -> &str {
        self.name.rsplit(':').next().unwrap_or_default()
    }

    /// Whether a binding gives the public property a default.
    pub fn has_default_binding(&self, slot: Slot) -> bool {
        self.bindings
            .iter()
            .any(|binding| matches!(&binding.target, Target::Member(path) if path[..] == [slot]))
    }

    /// Whether data must give the public property.
    pub fn needs(&self, slot: Slot) -> bool {
        let member = &self.members[slot];
        member.multiplicity.min > 0
            && member.default.is_none()
            && member.own_class().is_none()
            && !self.has_default_binding(slot)
    }
}

#[derive(Debug, Clone)]
pub struct Member {
    pub name: String,
    pub role: Role,
    pub content: Type,
    pub multiplicity: Multiplicity,
    pub default: Option<Node<'static>>,
    pub create: Option<TemplateId>,
    pub restrictions: Vec<Restriction>,
    /// For a number, the property that takes a unit which is written after it.
    pub unit: Option<Slot>,
    /// Whether the template reads only the values of this part, so that the objects which it makes need no owner.
    pub only_read: bool,
}

impl Member {
    pub fn new(name: &str, role: Role, content: Type, multiplicity: Multiplicity) -> Self {
        Member {
            name: name.to_owned(),
            role,
            content,
            multiplicity,
            default: None,
            create: None,
            restrictions: Vec::new(),
            unit: None,
            only_read: false,
        }
    }

    /// The class that a restriction makes the default of the property itself.
    pub fn own_class(&self) -> Option<TermId> {
        self.restrictions
            .iter()
            .filter(|restriction| restriction.path.is_empty())
            .find_map(|restriction| restriction.default)
    }
}

#[derive(Debug, Clone)]
pub struct Restriction {
    /// Its number among all those of the library.
    pub id: u32,
    /// A page numbers the restrictions of each property from 1.
    pub number: usize,
    /// From a value of the property to its class.
    pub path: Vec<Hop>,
    /// The property and the path, as a user writes them.
    pub text: String,
    pub to: Vec<TermId>,
    pub strict: bool,
    pub some: bool,
    pub default: Option<TermId>,
}

#[derive(Debug)]
pub struct Part {
    pub slot: Slot,
    pub when: Option<Expression>,
    /// The slot of the variable, and the collection.
    pub each: Option<(Slot, Expression)>,
    pub identity: Vec<Expression>,
    /// When its object is one of its own, even if an equal one is there.
    pub distinct: Option<Expression>,
    /// Whether its objects are told apart by what they are, rather than compared by value.
    pub entity: bool,
}

impl Part {
    pub fn expressions(&self) -> impl Iterator<Item = &Expression> {
        self.when
            .iter()
            .chain(self.each.iter().map(|each| &each.1))
            .chain(&self.identity)
            .chain(&self.distinct)
    }
}

#[derive(Debug)]
pub struct Binding {
    pub text: String,
    pub span: Span,
    pub target: Target,
    pub values: Vec<Expression>,
    /// The `each` part for whose items it runs.
    pub paired: Option<usize>,
    /// Whether it makes the parts on its path, where a nested template has been given none.
    pub makes_parts: bool,
}

#[derive(Debug)]
pub enum Target {
    /// A public property of this template, or of an instance below it that has not run yet. Data wins over it.
    Member(Vec<Slot>),
    /// A property of the objects that a path leads to.
    Object {
        root: Slot,
        path: Vec<Hop>,
        property: NameId,
        contains: bool,
        is_default: bool,
    },
}

impl Target {
    pub fn root(&self) -> Slot {
        match self {
            Target::Member(path) => path[0],
            Target::Object { root, .. } => *root,
        }
    }
}

#[derive(Debug)]
pub struct Expression {
    /// On one line, for people.
    pub text: String,
    /// As it was parsed, which the spans of its nodes index.
    pub source: String,
    pub span: Span,
    pub ocl: plcs_ocl::Expression,
    pub formula: Formula,
    /// The scalar that holds it, and where it starts there.
    pub scalar: Word,
    pub offset: usize,
    /// The template whose members are its variables.
    pub template: TemplateId,
    /// The members that it names.
    pub reads: Vec<Slot>,
}

impl Expression {
    /// The place of one of its nodes in the spec.
    pub fn locate(&self, node: &plcs_ocl::tree::Node) -> Span {
        self.scalar
            .narrow(self.offset + node.span.start..self.offset + node.span.end)
    }
}

#[derive(Debug)]
pub struct Constraint {
    pub name: String,
    pub message: Option<String>,
    pub severity: Severity,
    pub test: Test<Expression>,
    /// A variant inherits it unchanged, so its base checks it over the instances of both.
    pub is_left_to_base: bool,
}

#[derive(Debug)]
pub struct Step {
    pub action: Action,
    /// The step does nothing unless each mask has the bit of a slot that holds a value.
    pub guards: [u64; 2],
    pub reads: Vec<Slot>,
    pub shortcut: Shortcut,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    /// Gives a public property its default, and sees that it has enough values.
    Prepare(Slot),
    /// Gives the parts of a public property the classes that its restrictions make their defaults.
    Classify(Slot),
    /// Resolves references, runs the instances in the slot, and checks its restrictions.
    Complete(Slot),
    Make(usize),
    Bind(usize),
    Port(Slot),
    /// For a block's own template: makes the object and gives it every property.
    Build(BlockId),
}
