//! A spec, as it is written.

use crate::library::model::Multiplicity;
use crate::support::diagnostic::{Severity, Span};
use crate::support::text::Node;
use crate::support::text::fields::Word;
use plcs_ocl::Syntax;

#[derive(Debug)]
pub struct Spec {
    pub name: Word,
    pub description: String,
    /// The heading under which it is listed.
    pub subject: String,
    /// The other models that it has bindings for.
    pub models: Vec<String>,
    pub origin: Origin,
    pub based_on: Option<Word>,
    /// Its base, unless `rename` has moved it to other blocks.
    pub variant_of: Option<Variant>,
    pub primary: Option<Word>,
    pub key: Option<Word>,
    pub tree: Option<TreeSpec>,
    pub properties: Vec<PropertySpec>,
    pub parts: Vec<PartSpec>,
    pub bindings: Vec<(Word, Vec<Ocl>)>,
    pub ports: Vec<(Word, Ocl)>,
    pub constraints: Vec<ConstraintSpec>,
    pub example: Node<'static>,
}

#[derive(Debug, Clone)]
pub struct Variant {
    pub base: String,
    /// The base's names of members, where `rename` has changed them.
    pub renamed: Vec<(String, String)>,
}

/// The template that wrote an inherited rule, and the bare name by which the rule means it.
#[derive(Debug, Clone)]
pub struct Author {
    pub template: String,
    pub name: String,
}

/// How two records of a template are linked in a tree.
#[derive(Debug)]
pub struct TreeSpec {
    pub link: Word,
    /// The link's references to its two ends.
    pub parent: Word,
    pub child: Word,
    /// The property for which the last step of a path is the default.
    pub name: Option<Word>,
}

/// Where a spec comes from, and how much of it was seen there.
#[derive(Debug, Default)]
pub struct Origin {
    pub page: Option<String>,
    pub coverage: Option<&'static str>,
    pub notes: Option<String>,
}

/// What a name of a template stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Reference,
    Part,
    Value,
    Private,
    /// The variable of an `each`.
    Item,
    Port,
}

#[derive(Debug)]
pub struct PropertySpec {
    pub name: Word,
    pub role: Role,
    pub description: String,
    pub type_name: Option<Word>,
    /// `None` if it is wrong, which has been reported.
    pub multiplicity: Option<Multiplicity>,
    pub default: Option<Node<'static>>,
    pub create: Option<Word>,
    pub restrictions: Vec<RestrictionSpec>,
    pub unit: Option<Word>,
    /// The headers that its column usually has, the likeliest first.
    pub headers: Vec<String>,
}

#[derive(Debug)]
pub struct RestrictionSpec {
    pub path: Option<Word>,
    pub to: Vec<Word>,
    pub strict: bool,
    pub some: bool,
}

#[derive(Debug)]
pub struct PartSpec {
    pub name: Word,
    pub description: String,
    pub type_name: Option<Word>,
    pub multiplicity: Multiplicity,
    pub when: Option<Ocl>,
    pub each: Option<(Word, Ocl)>,
    pub identity: Vec<Ocl>,
    pub distinct: Option<Ocl>,
}

#[derive(Debug)]
pub struct ConstraintSpec {
    pub name: Word,
    pub description: String,
    pub message: Option<String>,
    pub severity: Severity,
    pub test: Test<Ocl>,
    /// `None` if the spec has written the test itself.
    pub author: Option<Author>,
}

/// What a constraint asks.
#[derive(Debug)]
pub enum Test<E> {
    /// The expression is true of each instance.
    Holds(E),
    /// The links from the first value to the second, over all instances, make no loop.
    Acyclic([E; 2]),
    /// Instances that share the first value and give the second agree on it.
    Consistent([E; 2]),
}

impl<E> Test<E> {
    pub fn expressions(&self) -> &[E] {
        match self {
            Test::Holds(one) => std::slice::from_ref(one),
            Test::Acyclic(pair) | Test::Consistent(pair) => pair,
        }
    }
}

/// An expression and the scalar that holds it.
#[derive(Debug, Clone)]
pub struct Ocl {
    pub scalar: Word,
    /// Where the expression starts in the scalar.
    pub offset: usize,
    /// `None` if it does not parse, which has been reported.
    pub syntax: Option<Syntax>,
}

impl Ocl {
    /// The expression on one line.
    pub fn text(&self) -> String {
        self.scalar.text[self.offset..]
            .lines()
            .map(str::trim)
            .collect::<Vec<_>>()
            .join(" ")
            .trim()
            .to_owned()
    }

    /// The place in the file of some bytes of the expression.
    pub fn locate(&self, part: &std::ops::Range<usize>) -> Span {
        self.scalar
            .narrow(self.offset + part.start..self.offset + part.end)
    }
}

impl Spec {
    /// Whether the text at a place comes from the base, all of which is placed at `basedOn`.
    pub fn is_inherited(&self, span: &Span) -> bool {
        self.based_on
            .as_ref()
            .is_some_and(|base| base.span.range == span.range)
    }
    pub fn expressions(&self) -> impl Iterator<Item = &Ocl> {
        let parts = self.parts.iter().flat_map(|part| {
            part.when
                .iter()
                .chain(part.each.iter().map(|each| &each.1))
                .chain(&part.identity)
                .chain(&part.distinct)
        });
        let bindings = self.bindings.iter().flat_map(|binding| &binding.1);
        let constraints = self
            .constraints
            .iter()
            .flat_map(|constraint| constraint.test.expressions());
        parts
            .chain(bindings)
            .chain(self.ports.iter().map(|port| &port.1))
            .chain(constraints)
    }
}
