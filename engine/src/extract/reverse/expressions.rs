//! Expressions to terms.

use super::reverser::Source;
use super::reverser::{Inlined, Made, Reverser, terms, untyped, wrapped};
use crate::extract::pattern::{Assembly, Kind, Term, Variable};
use crate::library::formula::{Access, Formula, Hop, Subject};
use crate::library::spec::Role;
use crate::library::template::{Binding, Expression, Slot, TemplateId, Type};
use plcs_ocl::Operation;
use plcs_ocl::tree::{Form, Literal};

impl<'l> Reverser<'l> {
    pub(super) fn bound(&mut self, copy: usize, binding: &'l Binding) -> Vec<Source<'l>> {
        binding
            .values
            .iter()
            .flat_map(|value| self.expression(copy, &binding.text, value))
            .collect()
    }

    pub(super) fn expression(
        &mut self,
        copy: usize,
        target: &str,
        expression: &'l Expression,
    ) -> Vec<Source<'l>> {
        let sources = match &expression.ocl.root().plain().form {
            Form::Literal(Literal::Integer(number)) => {
                vec![untyped(Term::Literal(number.to_string()))]
            }
            Form::Literal(Literal::Real(number)) => {
                vec![untyped(Term::Literal(format!("{number:?}")))]
            }
            // A value is converted back to the type of its property when it is matched.
            Form::Call(
                Operation::ToString | Operation::ToInteger | Operation::ToReal,
                operands,
            ) if operands.len() == 1 => {
                let members = self.library[self.copies[copy].template].first_port;
                self.formula(
                    copy,
                    &Formula::of(
                        &operands[0],
                        Subject::Variable(members, expression.template),
                    ),
                )
            }
            _ => self.formula(copy, &expression.formula),
        };
        let is_computed = |source: &Source| match source {
            Source::Term {
                term: Term::Given { value, flag, .. },
                ..
            } => {
                matches!(
                    (&**value, &**flag),
                    (Term::Opaque, _) | (Term::Literal(_), Term::Opaque)
                )
            }
            Source::Term { term, .. } => matches!(term, Term::Opaque),
            Source::Nested(_) => false,
        };
        if sources.iter().any(is_computed) {
            self.name(&format!("{target}: {}", expression.text), &expression.span);
        }
        sources
    }

    pub(super) fn formula(&mut self, copy: usize, formula: &Formula) -> Vec<Source<'l>> {
        match formula {
            Formula::Path(hops) => self.navigate(vec![Source::Nested(copy)], hops),
            Formula::Navigate(source, hop) => {
                let sources = self.formula(copy, source);
                self.navigate(sources, &[*hop])
            }
            Formula::First(source) => self.formula(copy, source),
            Formula::Join(all) => all.iter().flat_map(|one| self.formula(copy, one)).collect(),
            Formula::Text(text) => vec![untyped(Term::Literal(text.clone()))],
            Formula::Boolean(flag) => vec![untyped(Term::Literal(flag.to_string()))],
            Formula::Null => Vec::new(),
            Formula::If(parts) => {
                let branches = [&parts[1], &parts[2]].map(|branch| self.formula(copy, branch));
                let (flag, first) = self.flag(copy, &parts[0]).unwrap_or((Term::Opaque, true));
                if branches[0].is_empty() {
                    self.pattern.flags.push((flag.clone(), first));
                }
                let given = |(sources, holds)| {
                    wrapped(sources, |value| Term::Given {
                        value,
                        flag: Box::new(flag.clone()),
                        holds,
                    })
                };
                branches
                    .into_iter()
                    .zip([first, !first])
                    .flat_map(given)
                    .collect()
            }
            Formula::Present(..) | Formula::Not(_) | Formula::Logic(..) | Formula::General => {
                vec![untyped(Term::Opaque)]
            }
        }
    }

    /// If a condition is a flag or its negation: the flag, and the value that makes the condition true.
    pub(super) fn flag(&mut self, copy: usize, condition: &Formula) -> Option<(Term<'l>, bool)> {
        let (path, holds) = match condition {
            Formula::Not(inner) => (&**inner, false),
            other => (other, true),
        };
        let flag = terms(self.formula(copy, path))
            .pop()
            .filter(|term| term.variable().is_some())?;
        // The first entry for a flag counts, so an `if` may put its own before this.
        self.pattern.flags.insert(0, (flag.clone(), !holds));
        Some((flag, holds))
    }

    pub(super) fn navigate(
        &mut self,
        mut sources: Vec<Source<'l>>,
        hops: &[Hop],
    ) -> Vec<Source<'l>> {
        for hop in hops {
            sources = sources
                .into_iter()
                .flat_map(|source| self.step(source, hop.access))
                .collect();
        }
        sources
    }

    pub(super) fn step(&mut self, source: Source<'l>, access: Access) -> Vec<Source<'l>> {
        let (library, model) = (self.library, &self.library.model);
        let (term, template, is_part, slot) = match (source, access) {
            (Source::Nested(copy), Access::Slot(slot)) => return self.read(copy, slot.into()),
            (
                Source::Term {
                    term,
                    content: Type::Template(template),
                    is_part,
                },
                Access::Slot(slot),
            ) => (term, template, is_part, Slot::from(slot)),
            // A bare value stands for the part whose primary property it is.
            (
                Source::Term {
                    term,
                    content: Type::Object(block),
                    is_part: true,
                },
                Access::Property(name),
            ) if model[block]
                .primary
                .is_some_and(|primary| model.property(block, primary).id == name) =>
            {
                return vec![untyped(term)];
            }
            _ => return vec![untyped(Term::Opaque)],
        };
        let (own, content) = (&library[template], library[template].members[slot].content);
        if is_part
            && (slot < own.public_count || own.parts.is_empty())
            && let Some(copy) = self.assemble(&term, template)
        {
            return self.read(copy, slot);
        }
        let inner = |outer: TemplateId, port: Slot| {
            crate::extract::pattern::inner_ports(library, outer).position(|own| own == (port, slot))
        };
        // A reference that is handed to a nested template is the same reference.
        let mut term = term;
        while let Term::Restricted(of, _) = &term
            && matches!(
                **of,
                Term::Port { is_part: false, .. } | Term::Restricted(..)
            )
            && !is_part
        {
            term = (**of).clone();
        }
        let term = if slot < own.first_port {
            Term::Opaque
        } else if let Term::Port {
            of,
            template: outer,
            slot: port,
            is_part: false,
        } = &term
            && let Some(at) = inner(*outer, *port)
        {
            Term::Port {
                of: of.clone(),
                template: *outer,
                slot: library[*outer].members.len() + at,
                is_part: false,
            }
        } else {
            Term::Port {
                of: Box::new(term),
                template,
                slot,
                is_part,
            }
        };
        vec![Source::Term {
            term,
            content,
            is_part: false,
        }]
    }

    /// The copy that has a variable for each property of a part, if the term is one single part.
    fn assemble(&mut self, part: &Term, template: TemplateId) -> Option<usize> {
        let (&Term::Variable(whole), own) = (part, &self.library[template]) else {
            return None;
        };
        let Variable {
            member,
            ref kind,
            group,
        } = self.pattern.variables[whole];
        if matches!(kind, Kind::Public) && member.multiplicity.is_many() {
            return None;
        }
        let first = self.pattern.variables.len();
        let known = self
            .pattern
            .assemblies
            .iter()
            .find(|assembly| assembly.whole == whole)
            .map(|assembly| assembly.properties.clone());
        let properties = known.unwrap_or_else(|| {
            own.public()
                .iter()
                .for_each(|member| _ = self.declare(member, Kind::Public, group));
            self.pattern.assemblies.push(Assembly {
                whole,
                template,
                properties: first..first + own.public_count,
            });
            first..first + own.public_count
        });
        let mut made: Vec<_> = properties
            .map(|variable| Some((Made::Variable(variable), group)))
            .collect();
        made.resize(own.first_port, None);
        self.copies.push(Inlined {
            template,
            outer: None,
            group,
            made,
        });
        Some(self.copies.len() - 1)
    }

    /// What a member of a copy holds.
    pub(super) fn read(&mut self, copy: usize, slot: Slot) -> Vec<Source<'l>> {
        let template = &self.library[self.copies[copy].template];
        let member = &template.members[slot];
        let variable = |variable, is_part| {
            vec![Source::Term {
                term: Term::Variable(variable),
                content: member.content,
                is_part,
            }]
        };
        match (
            member.role,
            self.copies[copy].made.get(slot).copied().flatten(),
        ) {
            _ if self.is_spent() => vec![untyped(Term::Opaque)],
            (Role::Port, _) => {
                self.formula(copy, &template.ports[slot - template.first_port].formula)
            }
            (Role::Item, Some((Made::Variable(item), _))) if self.is_item(copy, slot) => {
                let each = template
                    .parts
                    .iter()
                    .flat_map(|part| &part.each)
                    .find(|each| each.0 == slot);
                let collection =
                    each.map_or(Vec::new(), |each| self.formula(copy, &each.1.formula));
                variable(
                    item,
                    matches!(collection.first(), Some(Source::Term { is_part: true, .. })),
                )
            }
            (role, Some((Made::Variable(own), _))) => variable(own, role == Role::Part),
            (_, Some((Made::Nested(nested), _))) => vec![Source::Nested(nested)],
            (Role::Private | Role::Item, None) => vec![untyped(Term::Opaque)],
            _ if copy == 0 => variable(slot, member.role == Role::Part),
            _ => wrapped(self.supplied(copy, vec![slot], member), |term| {
                Term::Restricted(term, member)
            }),
        }
    }
}
