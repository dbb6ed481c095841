//! What is left unbound, unowned or unread, and the restrictions that can never hold.

use crate::compile::compiler::Compiler;
use crate::library::formula::{Access, Hop};
use crate::library::model::TermKind;
use crate::library::reference::TermId;
use crate::library::spec::{PartSpec, Role};
use crate::library::template::{Binding, Expression, Restriction, Slot, Target, Type};
use crate::support::diagnostic::Code;
use plcs_ocl::tree::Form;

pub fn check(compiler: &mut Compiler) {
    let spec = compiler.spec;
    for (index, part) in spec.parts.iter().enumerate() {
        compiler.check_part(compiler.template().parts[index].slot, part);
    }
    for (slot, property) in spec.properties.iter().enumerate() {
        if !compiler.is_named(&property.name.text, false) && compiler.is_whole() {
            let message = format!(
                "nothing reads `{}`, so its data would be lost",
                property.name.text
            );
            compiler.warn(
                Code::UnreadProperty,
                &property.name.span,
                message,
                "bind it to a private part, or remove it",
            );
        }
        compiler.check_restrictions(slot);
        compiler.template_mut().members[slot].only_read = compiler.is_only_read(slot);
    }
}

impl Compiler<'_> {
    /// Whether an expression reads the member, or a binding adds to the object that it names.
    fn is_named(&self, name: &str, constraints_count: bool) -> bool {
        let template = self.template();
        let is_it = |slot: &Slot| template.members[*slot].name == name;
        let constraints = template
            .constraints
            .iter()
            .filter(|_| constraints_count)
            .flat_map(|constraint| constraint.test.expressions());
        let added_to = |target: &Target| match target {
            Target::Object {
                root, is_default, ..
            } => !is_default && is_it(root) && *root < template.public_count,
            Target::Member(_) => false,
        };
        // Checking stops at a value whose type is unknown, and forgets what was read on the way there.
        let mut written = self.spec.expressions().flat_map(|ocl| &ocl.syntax);
        (self.types().unsettled && written.any(|syntax| syntax.names().contains(&name)))
            || self
                .expressions()
                .chain(constraints)
                .any(|expression| expression.reads.iter().any(is_it))
            || template
                .bindings
                .iter()
                .any(|binding| added_to(&binding.target))
    }

    /// Whether expressions read the part, but none gives an object or an instance that could come from it.
    fn is_only_read(&self, slot: Slot) -> bool {
        let gives_objects = |expression: &&Expression| {
            !matches!(
                self.types().stored(&expression.ocl.root().result).0,
                Type::Value(_)
            )
        };
        let reading: Vec<_> = self
            .expressions()
            .filter(|expression| expression.reads.contains(&slot))
            .collect();
        self.template().members[slot].role == Role::Part && !reading.iter().any(gives_objects)
    }

    fn check_part(&mut self, slot: Slot, part: &PartSpec) {
        let (template, model, name) = (self.template(), &self.library.model, &part.name.text);
        let content = template.members[slot].content;
        let targets = || {
            template
                .bindings
                .iter()
                .map(|binding| &binding.target)
                .filter(|target| target.root() == slot)
        };
        // A binding whose target is wrong may have been meant for what seems unbound.
        let compiled = |written: &str| {
            template
                .bindings
                .iter()
                .any(|binding| binding.text == written)
        };
        let known_root = |written: &str| {
            template.members.iter().any(|member| {
                member.name != *name && written.split('.').next() == Some(&member.name)
            })
        };
        let lost_target = self
            .spec
            .bindings
            .iter()
            .any(|(target, _)| !compiled(&target.text) && !known_root(&target.text));
        let unbound: Vec<String> = match content {
            _ if lost_target || self.spec.bindings.is_empty() && !self.is_whole() => Vec::new(),
            Type::Object(block) => {
                let required = model[block]
                    .required
                    .iter()
                    .map(|&index| model.property(block, index));
                let bound = |id| {
                    targets().any(|target| match target {
                        Target::Object { path, property, .. } => path.is_empty() && *property == id,
                        Target::Member(_) => false,
                    })
                };
                required
                    .filter(|property| !bound(property.id))
                    .map(|property| property.name.clone())
                    .collect()
            }
            Type::Template(id) => {
                let bound = |inner| {
                    let gives = |binding: &Binding| {
                        matches!(&binding.target, Target::Member(path)
                        if path.starts_with(&[slot, inner]) && (path.len() == 2 || binding.makes_parts))
                    };
                    template.bindings.iter().any(gives)
                };
                let needed = (0..self.library[id].public_count)
                    .filter(|&inner| self.library[id].needs(inner) && !bound(inner));
                needed
                    .map(|inner| self.library[id].members[inner].name.clone())
                    .collect()
            }
            _ => Vec::new(),
        };
        let containing = template.bindings.iter().filter(|binding| {
            !matches!(
                binding.target,
                Target::Object {
                    contains: false,
                    ..
                }
            )
        });
        let items = template
            .parts
            .iter()
            .flat_map(|part| &part.each)
            .map(|each| &each.1);
        let placed = containing
            .flat_map(|binding| &binding.values)
            .chain(&template.ports)
            .chain(items)
            .any(|value| gives(value, slot));
        let homeless = matches!(content, Type::Object(block) if !model[block].root) && !placed;
        let unused =
            content != Type::Unknown && targets().next().is_none() && !self.is_named(name, true);
        let type_name = self.library.type_name(content).to_owned();
        let is_bound = |id| {
            targets()
                .any(|target| matches!(target, Target::Object { property, .. } if *property == id))
        };
        let primary = if let Type::Object(block) = content {
            model[block]
                .primary
                .map(|index| model.property(block, index))
        } else {
            None
        };
        let lacking = primary
            .filter(|primary| !is_bound(primary.id) && targets().next().is_none())
            .map(|primary| primary.name.clone());
        for property in &unbound {
            let message = format!("nothing binds `{name}.{property}`, which {type_name} requires");
            self.fail(
                Code::Unbound,
                &part.name.span,
                message,
                format!("add `{name}.{property}: …` to `bindings`"),
            );
        }
        if homeless && self.is_whole() {
            let message = format!(
                "`{name}` gets no owner and no port, and {type_name} can stand only inside \
                 another object"
            );
            self.fail(
                Code::NoOwner,
                &part.name.span,
                message,
                format!(
                    "bind it from its owner's side, as in `owner.property: {name}`, or give it a \
                     port"
                ),
            );
        } else if let Some(primary) =
            lacking.filter(|_| !unused && unbound.is_empty() && self.is_whole())
        {
            let message =
                format!("nothing binds `{name}.{primary}`, so the {type_name} says nothing");
            self.warn(
                Code::Doubtful,
                &part.name.span,
                message,
                format!("add `{name}.{primary}: …` to `bindings`"),
            );
        } else if unused && unbound.is_empty() && self.is_whole() {
            self.warn(
                Code::UnusedPart,
                &part.name.span,
                format!("`{name}` is made, but nothing binds or reads it"),
                "bind its properties, or remove it",
            );
        }
    }

    /// The restrictions that the parts on a restriction's path put on the same class.
    fn inner_restrictions(&self, slot: Slot, restriction: &Restriction) -> Vec<&Restriction> {
        let (mut member, mut found) = (&self.template().members[slot], Vec::new());
        for (at, hop) in restriction.path.iter().enumerate() {
            let (Type::Template(id), Access::Slot(inner)) = (member.content, hop.access) else {
                break;
            };
            member = &self.library[id].members[usize::from(inner)];
            found.extend(
                member
                    .restrictions
                    .iter()
                    .filter(|inner| inner.path == restriction.path[at + 1..]),
            );
        }
        found
    }

    fn check_restrictions(&mut self, slot: Slot) {
        let (member, written, terms) = (
            &self.template().members[slot],
            &self.spec.properties[slot].restrictions,
            &self.library.terms,
        );
        let clash = member
            .restrictions
            .iter()
            .zip(written)
            .filter(|_| member.restrictions.len() == written.len())
            .find_map(|(restriction, written)| {
                let siblings = member
                    .restrictions
                    .iter()
                    .filter(|other| other.path == restriction.path);
                let others = siblings
                    .chain(self.inner_restrictions(slot, restriction))
                    .filter(|other| !other.some || !member.multiplicity.is_many());
                let all: Vec<_> = others.chain([restriction]).collect();
                // Users may add subclasses, so a class under each restriction's own counts, strict or not.
                let under_all = |term: TermId| {
                    all.iter()
                        .all(|one| one.to.iter().any(|&to| terms.descends(term, to)))
                };
                let is_individual = |&to: &TermId| terms[to].kind == TermKind::Individual;
                let possible = all
                    .iter()
                    .flat_map(|one| &one.to)
                    .any(|&term| under_all(term))
                    || terms.terms().any(|(term, _)| under_all(term));
                let names: indexmap::IndexSet<_> = all
                    .iter()
                    .flat_map(|one| &one.to)
                    .map(|&term| terms[term].name.as_str())
                    .collect();
                let names = names.into_iter().collect::<Vec<_>>().join(" and ");
                (!possible || (restriction.strict && restriction.to.iter().all(is_individual)))
                    .then(|| {
                        (
                            written.to.first(),
                            format!(
                                "no class can satisfy the restriction on `{}`, which must fall \
                                 under {names}",
                                restriction.text
                            ),
                        )
                    })
            });
        if let Some((Some(to), message)) = clash {
            self.warn(
                Code::Unsatisfiable,
                &to.span,
                message,
                "declare the class as a subclass of the other, or restrict to another",
            );
        }
    }
}

/// Whether the value of an expression may be the member's own objects, rather than something read from them.
fn gives(expression: &Expression, slot: Slot) -> bool {
    let is_it = |node: &plcs_ocl::tree::Node| {
        matches!(node.form, Form::Variable(variable)
        if variable == slot)
    };
    let navigated = |node: &&plcs_ocl::tree::Node| match &node.form {
        Form::Property(source, property) => {
            is_it(source) && matches!(Hop::from(*property).access, Access::Property(_))
        }
        _ => false,
    };
    let root = expression.ocl.root();
    root.descendants().filter(|node| is_it(node)).count()
        > root.descendants().filter(navigated).count()
}
