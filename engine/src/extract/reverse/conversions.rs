//! What a binding does to a value on its way into a property, stated as a term.

use super::reverser::Source;
use super::reverser::{Reverser, terms, untyped};
use crate::extract::pattern::Term;
use crate::library::formula::Access;
use crate::library::model::Base;
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, Target, TemplateId, Type};
use crate::records::shape::template_for;
use crate::support::text::Node;

impl<'l> Reverser<'l> {
    /// What a property is given that a path leads to from a nested copy: by the outermost binding, else by default.
    pub(super) fn supplied(
        &mut self,
        copy: usize,
        path: Vec<Slot>,
        member: &'l Member,
    ) -> Vec<Source<'l>> {
        let mut views = vec![(copy, path.clone())];
        while let Some((inner, path)) = views.last()
            && let Some((outer, slot)) = self.copies[*inner].outer
        {
            views.push((outer, [&[slot], &path[..]].concat()));
        }
        let binding_for = |(copy, path): &(usize, Vec<Slot>)| {
            let bindings = &self.library[self.copies[*copy].template].bindings;
            Some((
                *copy,
                bindings.iter().find(
                    |binding| matches!(&binding.target, Target::Member(own) if own == path),
                )?,
            ))
        };
        let given = match (
            views[1..].iter().rev().find_map(binding_for),
            &member.default,
        ) {
            (Some((outer, binding)), _) => self.bound(outer, binding),
            // A part's own defaults are not stated: its pattern has them.
            (None, _) if path.len() > 1 => Vec::new(),
            (None, Some(default)) => {
                let literal = |item: &Node| {
                    item.text()
                        .map_or(Term::Opaque, |text| Term::Literal(text.into()))
                };
                default.items().iter().map(literal).map(untyped).collect()
            }
            (None, None) if binding_for(&views[0]).is_some() => vec![untyped(Term::Opaque)],
            (None, None) => {
                let class = member.own_class().filter(|_| member.multiplicity.min > 0);
                class
                    .map(|class| untyped(Term::Literal(self.library.terms[class].name.clone())))
                    .into_iter()
                    .collect()
            }
        };
        given
            .into_iter()
            .flat_map(|source| self.convert(source, member, Some((copy, &path))))
            .collect()
    }

    /// A value as the property that it is bound to sees it. `at` is where that property is, if it is a template's.
    pub(super) fn convert(
        &mut self,
        source: Source<'l>,
        member: &'l Member,
        at: Option<(usize, &[Slot])>,
    ) -> Vec<Source<'l>> {
        let (library, model) = (self.library, &self.library.model);
        let given = match &source {
            Source::Nested(copy) => Type::Template(self.copies[*copy].template),
            Source::Term { content, .. } => *content,
        };
        let made = template_for(library, member)
            .filter(|&made| member.role == Role::Part && library.block_of(made).is_none());
        match (source, given, member.content) {
            (source, Type::Template(template), Type::Object(wanted)) => {
                let fits = |&slot: &Slot| match library[template].members[slot].content {
                    Type::Object(block) => model.overlaps(block, wanted),
                    _ => false,
                };
                let port = library[template].port_slots().find(fits);
                port.map_or(vec![untyped(Term::Opaque)], |slot| {
                    self.step(source, Access::Slot(slot as u16))
                })
            }
            (Source::Term { term, .. }, Type::Value(_) | Type::Unknown, content) => {
                let Some(template) = made else {
                    return vec![Source::Term {
                        term,
                        content,
                        is_part: false,
                    }];
                };
                let term = self.part(term, given, template, at);
                self.convert(
                    Source::Term {
                        term,
                        content: Type::Template(template),
                        is_part: true,
                    },
                    member,
                    None,
                )
            }
            (source, ..) => vec![source],
        }
    }

    /// The part that is made from a flag or from a bare value, with what else is bound into it.
    fn part(
        &mut self,
        term: Term<'l>,
        given: Type,
        template: TemplateId,
        at: Option<(usize, &[Slot])>,
    ) -> Term<'l> {
        let own = &self.library[template];
        if matches!(given, Type::Value(value) if self.library.model[value].base == Base::Boolean) {
            self.pattern.flags.push((term.clone(), false));
            let value = Box::new(Term::Fields {
                template,
                fields: Vec::new(),
            });
            return Term::Given {
                value,
                flag: Box::new(term),
                holds: true,
            };
        }
        let Some(primary) = own.primary.filter(|_| !self.is_spent()) else {
            return Term::Opaque;
        };
        let value = Source::Term {
            term,
            content: given,
            is_part: false,
        };
        let mut fields = vec![(
            primary,
            terms(self.convert(value, &own.members[primary], None)),
        )];
        for (slot, member) in own
            .public()
            .iter()
            .enumerate()
            .filter(|(slot, _)| *slot != primary)
        {
            let given = at.map_or(Vec::new(), |(copy, path)| {
                self.supplied(copy, [path, &[slot]].concat(), member)
            });
            fields.extend((!given.is_empty()).then(|| (slot, terms(given))));
        }
        Term::Fields { template, fields }
    }
}
