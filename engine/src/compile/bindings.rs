//! Resolves the target of each binding, and checks that its value fits there.

use super::compiler::Compiler;
use crate::library::formula::Hop;
use crate::library::model::{Base, BlockId, Content, ValueTypeId};
use crate::library::reference::is_iri;
use crate::library::spec::{Ocl, Role};
use crate::library::template::{Binding, Expression, Slot, Target, TemplateId, Type};
use crate::support::diagnostic::{Code, suggest};
use crate::support::text::fields::Word;
use plcs_ocl::tree::{Form, Literal, Node};

pub(super) fn compile(compiler: &mut Compiler) {
    let spec = compiler.spec;
    let bindings = spec
        .bindings
        .iter()
        .filter_map(|(target, values)| compiler.binding(target, values))
        .collect();
    compiler.template_mut().bindings = bindings;
}

/// What a target takes.
struct Wanted {
    content: Type,
    many: bool,
    is_reference: bool,
    create: Option<TemplateId>,
}

impl Compiler<'_> {
    /// A binding whose value is wrong is kept without it, so that its target does not count as unbound.
    fn binding(&mut self, written: &Word, expressions: &[Ocl]) -> Option<Binding> {
        let segments = written.segments();
        let root = self.root(&segments[0], expressions);
        let members = &self.template().members;
        let pair = root.and_then(|root| match members[root].role {
            Role::Item => Some(root - 1),
            _ => members
                .get(root + 1)
                .filter(|next| next.role == Role::Item)
                .map(|_| root),
        });
        // Without its target, it is not known whether a value sees a pair or all the parts.
        if root.is_none() && members.iter().any(|member| member.role == Role::Item) {
            return None;
        }
        let before = self.findings.len();
        let values: Vec<_> = expressions
            .iter()
            .map(|ocl| self.value(ocl, pair))
            .collect();
        // A variant that removes a property need not also remove the defaults that its base takes from it.
        let is_inherited_default = self.spec.is_inherited(&written.span)
            && root.is_some_and(|root| self.template().members[root].role == Role::Part);
        if is_inherited_default
            && segments.len() > 1
            && self
                .findings
                .get(before)
                .is_some_and(|finding| finding.0.code == Code::UnknownName)
        {
            self.findings.truncate(before);
            return None;
        }
        let (target, wanted) = self.target(root?, &segments)?;
        if expressions.len() > 1 && !wanted.many {
            self.fail(
                Code::ManyToOne,
                &written.span,
                format!("`{}` takes one value, not a list", written.text),
                "choose between them with `if`",
            );
        }
        for (ocl, value) in expressions.iter().zip(&values) {
            value
                .iter()
                .for_each(|value| self.check_value(written, &wanted, ocl, value));
        }
        let paired = pair.and_then(|slot| {
            self.template()
                .parts
                .iter()
                .position(|part| part.slot == slot)
        });
        Some(Binding {
            makes_parts: self.makes_parts(&target),
            text: written.text.clone(),
            span: written.span.clone(),
            target,
            values: values.into_iter().flatten().collect(),
            paired,
        })
    }

    /// Whether a target within a nested template is what each part on the way to it cannot do without.
    fn makes_parts(&self, target: &Target) -> bool {
        let Target::Member(path) = target else {
            return false;
        };
        let mut member = &self.template().members[path[0]];
        let mut steps = path[1..].iter().enumerate();
        member.role == Role::Private
            && path.len() > 2
            && steps.all(|(at, &slot)| {
                let Type::Template(id) = member.content else {
                    return false;
                };
                member = &self.library[id].members[slot];
                at == 0 || self.library[id].primary == Some(slot) || self.library[id].needs(slot)
            })
    }

    fn root(&mut self, name: &Word, expressions: &[Ocl]) -> Option<Slot> {
        let members = &self.template().members[..self.template().first_port];
        let mut found: Vec<_> = (0..members.len())
            .filter(|&slot| members[slot].name == name.text)
            .collect();
        if found.len() > 1 && members[found[0]].role == Role::Item {
            // Several `each` use this variable: the binding belongs to the one whose part it reads.
            let names: Vec<_> = expressions
                .iter()
                .flat_map(|ocl| &ocl.syntax)
                .flat_map(|syntax| syntax.names())
                .collect();
            found.retain(|&slot| names.contains(&members[slot - 1].name.as_str()));
            if found.len() != 1 {
                self.fail(
                    Code::BadTarget,
                    &name.span,
                    format!("several `each` have the variable `{}`", name.text),
                    "give each its own",
                );
                return None;
            }
        } else if found.is_empty() {
            let help = suggest(
                &name.text,
                members.iter().map(|member| &member.name),
                "declare it under `private`",
            );
            self.fail(
                Code::UnknownName,
                &name.span,
                format!(
                    "the template has no property or private part `{}`",
                    name.text
                ),
                help,
            );
        }
        found.first().copied()
    }

    fn target(&mut self, root: Slot, segments: &[Word]) -> Option<(Target, Wanted)> {
        let (mut member, mut path) = (&self.template().members[root], vec![root]);
        let role = member.role;
        // As far as the path runs through parts that have not been made yet, it gives them data.
        while let (Role::Part | Role::Private, Type::Template(id), Some(segment)) =
            (member.role, member.content, segments.get(path.len()))
        {
            let is_last = path.len() + 1 == segments.len();
            let Some(slot) = self.library[id]
                .property(&segment.text)
                .filter(|_| is_last || self.library[id].port(&segment.text).is_none())
            else {
                break;
            };
            path.push(slot);
            member = &self.library[id].members[slot];
        }
        if path.len() == segments.len() {
            if matches!(member.role, Role::Private | Role::Item) {
                let name = &segments[0];
                self.fail(
                    Code::BadTarget,
                    &name.span,
                    format!("`{}` is made, not bound", name.text),
                    format!("bind one of its properties: `{}.…`", name.text),
                );
                return None;
            }
            let wanted = Wanted {
                content: member.content,
                many: member.multiplicity.is_many(),
                is_reference: member.role == Role::Reference,
                create: member.create,
            };
            return Some((Target::Member(path), wanted));
        }
        let (last, between) = segments[1..].split_last()?;
        let (mut at, mut hops) = (self.template().members[root].content, Vec::new());
        let mut is_default = role == Role::Part;
        for segment in between {
            let Some((hop, next)) = self.types().hop(at, &segment.text) else {
                return self.no_property(at, segment, false);
            };
            hops.push(hop);
            at = next;
        }
        is_default &= hops.is_empty() || path.len() > hops.len();
        let block = self.holder(
            at,
            last,
            &mut hops,
            matches!(role, Role::Reference | Role::Item),
        )?;
        let Some(property) = self.library.model.find_property(block, &last.text) else {
            if self.library.model[block]
                .owner
                .as_ref()
                .is_some_and(|owner| owner.0 == last.text)
            {
                let help = format!(
                    "bind it from the owner's side, as in `owner.property: {}`",
                    segments[0].text
                );
                self.fail(
                    Code::BadTarget,
                    &last.span,
                    format!(
                        "`{}` is the way back to the owner, and cannot be bound",
                        last.text
                    ),
                    help,
                );
                return None;
            }
            return self.no_property(at, last, false);
        };
        let contains = matches!(property.content, Content::Contains(_));
        let wanted = Wanted {
            content: property.content.into(),
            many: property.multiplicity.is_many(),
            is_reference: !contains,
            create: None,
        };
        Some((
            Target::Object {
                root,
                path: hops,
                property: property.id,
                contains,
                is_default: is_default && !wanted.many,
            },
            wanted,
        ))
    }

    /// The block whose property is bound. Of a record that is referred to, it is the first port that has the property.
    fn holder(
        &mut self,
        at: Type,
        name: &Word,
        hops: &mut Vec<Hop>,
        referred: bool,
    ) -> Option<BlockId> {
        match at {
            Type::Object(block) => return Some(block),
            Type::Template(id) if referred => {
                let template = &self.library[id];
                for slot in template.port_slots() {
                    if let Type::Object(block) = template.members[slot].content
                        && self
                            .library
                            .model
                            .find_property(block, &name.text)
                            .is_some()
                    {
                        hops.push(Hop::slot(id, slot, true));
                        return Some(block);
                    }
                }
                if template
                    .property(&name.text)
                    .or(template.port(&name.text))
                    .is_some()
                {
                    let message = format!(
                        "`{}` belongs to another record, and cannot be bound from here",
                        name.text
                    );
                    self.fail(
                        Code::BadTarget,
                        &name.span,
                        message,
                        "bind a property of an object at one of its ports",
                    );
                    return None;
                }
            }
            _ => {}
        }
        self.no_property(at, name, true)
    }

    fn check_value(&mut self, target: &Word, wanted: &Wanted, ocl: &Ocl, value: &Expression) {
        let (root, types) = (value.ocl.root(), self.types());
        let (span, found) = (ocl.locate(&root.span), root.result.name(&types));
        if !self.accepts(
            wanted.content,
            wanted.is_reference,
            wanted.create,
            types.stored(&root.result).0,
        ) {
            let message = format!(
                "`{}` takes {}, but this is {found}",
                target.text,
                self.library.type_name(wanted.content)
            );
            let help = match (wanted.content, types.stored(&root.result).0) {
                (Type::Value(_), Type::Template(_) | Type::Object(_)) => {
                    "navigate to one of its values"
                }
                (Type::Value(_), _) => "convert it, with `toString()`, `toInteger()` or `toReal()`",
                _ => "bind an object of that type, or a port that gives one",
            };
            self.fail(Code::BindingType, &span, message, help);
        } else if root.result.is_collection() && !wanted.many && wanted.content != Type::Unknown {
            let help = "take one with `->first()`, or make a part for each with `each`";
            self.fail(
                Code::ManyToOne,
                &span,
                format!("`{}` takes one value, but this is {found}", target.text),
                help,
            );
        } else if self.library.names_term(
            wanted
                .create
                .filter(|_| !wanted.is_reference)
                .map_or(wanted.content, Type::Template),
        ) {
            self.check_class_names(ocl, root);
        }
    }

    /// Looks up each literal that the expression may give.
    fn check_class_names(&mut self, ocl: &Ocl, node: &Node) {
        match &node.plain().form {
            Form::Literal(Literal::String(name)) if !is_iri(name) => {
                self.findings.extend(
                    self.library
                        .terms
                        .find(name)
                        .err()
                        .map(|finding| finding.at(&ocl.locate(&node.span))),
                );
            }
            Form::If(parts) => parts[1..]
                .iter()
                .for_each(|branch| self.check_class_names(ocl, branch)),
            Form::Collection(_, items) => items
                .iter()
                .for_each(|item| self.check_class_names(ocl, &item.0)),
            _ => {}
        }
    }

    fn accepts(
        &self,
        wanted: Type,
        is_reference: bool,
        create: Option<TemplateId>,
        given: Type,
    ) -> bool {
        let (library, model) = (&*self.library, &self.library.model);
        let is_text = |value: ValueTypeId| {
            matches!(
                model[value].base,
                Base::String | Base::Name | Base::DateTime
            )
        };
        match (given, wanted) {
            (Type::Unknown, _) | (_, Type::Unknown) => true,
            (_, Type::Template(template)) if library[template].spec.is_none() => true,
            (Type::Value(given), Type::Value(wanted)) => {
                let bases = (model[given].base, model[wanted].base);
                bases.0 == bases.1
                    || bases == (Base::Integer, Base::Real)
                    || (is_text(given) && is_text(wanted))
            }
            (Type::Value(value), _) if is_reference => is_text(value),
            (Type::Value(value), Type::Object(block)) if model.takes_terms(block) => {
                is_text(value) || model[value].base == Base::Boolean
            }
            (Type::Value(value), _)
                if model[value].base == Base::Boolean
                    && (create.is_some() || matches!(wanted, Type::Template(_))) =>
            {
                true
            }
            (Type::Value(_), _) => {
                let end = library
                    .primary_path(create.map_or(wanted, Type::Template))
                    .1;
                match end {
                    Type::Object(block) if !model.takes_terms(block) => {
                        model[block].primary.is_some_and(|index| {
                            self.accepts(
                                model.property(block, index).content.into(),
                                true,
                                None,
                                given,
                            )
                        })
                    }
                    Type::Template(_) => false,
                    _ => self.accepts(end, true, None, given),
                }
            }
            (Type::Object(given), Type::Object(wanted)) => {
                model.conforms(given, wanted)
                    || (model.is_select(given) && model.overlaps(given, wanted))
            }
            (Type::Template(template), _) => {
                library.fits(template, wanted)
                    || library[template]
                        .port_slots()
                        .any(|slot| library[template].members[slot].content == Type::Unknown)
            }
            (Type::Object(_), _) => false,
        }
    }
}
