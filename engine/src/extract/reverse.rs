//! A template's bindings to a pattern. Nested templates are inlined, so that the pattern speaks only of objects and
//! of the template's own public properties.

use super::pattern::{ALWAYS, Assembly, Fact, Group, GroupId, Kind, Pattern, Term, Variable, VariableId};
use crate::compile::formula::{Access, Formula, Hop, Subject};
use crate::compile::template::{Binding, Expression, Member, Part, Slot, Target, TemplateId, Type};
use crate::data::columns::template_for;
use crate::library::Library;
use crate::limits;
use crate::model::{Base, NameId};
use crate::spec::Role;
use plcs_ocl::Operation;
use plcs_ocl::tree::{Form, Literal};

pub fn pattern(library: &Library, template: TemplateId) -> Pattern<'_> {
    let public = |member| Variable { member, kind: Kind::Public, group: ALWAYS };
    let pattern = Pattern {
        template,
        variables: library[template].public().iter().map(public).collect(),
        groups: vec![Group { parent: ALWAYS, each: None, flag: None }],
        facts: Vec::new(),
        assemblies: Vec::new(),
        slots: Vec::new(),
        flags: Vec::new(),
        computed: Vec::new(),
    };
    let mut reverser = Reverser { library, pattern, copies: Vec::new(), steps: 0 };
    reverser.inline(template, None, ALWAYS);
    (0..reverser.copies.len()).for_each(|copy| reverser.state(copy));
    reverser.mark_exclusive();
    for slot in 0..library[template].members.len() {
        let terms = terms(reverser.read(0, slot));
        reverser.pattern.slots.push(terms);
    }
    reverser.pattern
}

/// One use of a template. The first is the template itself.
struct Inlined {
    template: TemplateId,
    /// The copy that nests it, and its slot there.
    outer: Option<(usize, Slot)>,
    group: GroupId,
    /// For each private part and `each` variable, what it became and the group that makes it.
    made: Vec<Option<(Made, GroupId)>>,
}

#[derive(Clone, Copy)]
enum Made {
    Variable(VariableId),
    Nested(usize),
}

/// What an expression gives.
#[derive(Clone)]
enum Source<'l> {
    Term { term: Term<'l>, content: Type, is_part: bool },
    Nested(usize),
}

fn untyped(term: Term) -> Source {
    Source::Term { term, content: Type::Unknown, is_part: false }
}

fn terms(sources: Vec<Source>) -> Vec<Term> {
    sources.into_iter().map(|source| if let Source::Term { term, .. } = source { term } else { Term::Opaque }).collect()
}

/// Puts each term inside another.
fn wrapped<'l>(sources: Vec<Source<'l>>, wrap: impl Fn(Box<Term<'l>>) -> Term<'l>) -> Vec<Source<'l>> {
    let one = |source| match source {
        Source::Term { term, content, is_part } => Source::Term { term: wrap(Box::new(term)), content, is_part },
        nested => nested,
    };
    sources.into_iter().map(one).collect()
}

struct Reverser<'l> {
    library: &'l Library,
    pattern: Pattern<'l>,
    copies: Vec<Inlined>,
    steps: usize,
}

impl<'l> Reverser<'l> {
    /// Whether the pattern has grown past its limit. What is left of it is then opaque.
    fn is_spent(&mut self) -> bool {
        self.steps += 1;
        self.steps > limits::PATTERN_STEPS
    }

    /// Declares the variables and groups of a template and of all that it nests.
    fn inline(&mut self, id: TemplateId, outer: Option<(usize, Slot)>, group: GroupId) -> usize {
        let (template, copy) = (&self.library[id], self.copies.len());
        self.copies.push(Inlined { template: id, outer, group, made: vec![None; template.first_port] });
        for part in &template.parts {
            // A part for each of another private part is made along with that one.
            let along = part.each.as_ref().and_then(|(item, collection)| match collection.formula.as_path()? {
                (slot, []) if template.members[slot].role == Role::Private => {
                    Some((*item, self.copies[copy].made[slot]?))
                }
                _ => None,
            });
            let mut own = along.map_or(group, |(_, (_, group))| group);
            if part.when.is_some() || (part.each.is_some() && along.is_none()) {
                self.pattern.groups.push(Group { parent: own, each: None, flag: None });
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
                Type::Template(inner) => Made::Nested(self.inline(inner, Some((copy, part.slot)), own)),
                Type::Object(block) => {
                    let exclusive = part.identity.is_empty() && (part.entity || self.library.model[block].root);
                    Made::Variable(self.declare(member, Kind::Object { block, identity: None, exclusive }, own))
                }
                Type::Value(_) | Type::Unknown => continue,
            };
            self.copies[copy].made[part.slot] = Some((made, own));
        }
        copy
    }

    fn declare(&mut self, member: &'l Member, kind: Kind, group: GroupId) -> VariableId {
        self.pattern.variables.push(Variable { member, kind, group });
        self.pattern.variables.len() - 1
    }

    /// Adds what the parts and the bindings of one copy say.
    fn state(&mut self, copy: usize) {
        let template = &self.library[self.copies[copy].template];
        template.parts.iter().for_each(|part| self.state_part(copy, part));
        for binding in &template.bindings {
            let Target::Object { root, path, property, contains, is_default: false } = &binding.target else {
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
    fn is_item(&self, copy: usize, slot: Slot) -> bool {
        matches!(self.copies[copy].made[slot], Some((Made::Variable(own), _)) if matches!(self.pattern.variables[own].kind, Kind::Item))
    }

    fn state_part(&mut self, copy: usize, part: &'l Part) {
        let Some((made, group)) = self.copies[copy].made[part.slot] else { return };
        if let Some((_, collection)) = part.each.as_ref().filter(|each| self.is_item(copy, each.0)) {
            let collection = terms(self.expression(copy, "each", collection));
            self.pattern.groups[group].each.iter_mut().for_each(|each| each.1 = collection.clone());
        }
        if let Some(when) = &part.when {
            self.pattern.groups[group].flag = self.flag(copy, &when.formula);
        }
        if let (Made::Variable(variable), false) = (made, part.identity.is_empty()) {
            let sources = part.identity.iter().flat_map(|value| self.formula(copy, &value.formula)).collect();
            // A key that is not wholly made of variables is never empty.
            let read = terms(sources).iter().map(Term::variable).collect::<Option<_>>().unwrap_or(vec![variable]);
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
        let block = self.pattern.objects().find(|known| Some(known.0) == object).map(|known| known.1);
        let holds =
            block.into_iter().chain(model.blocks()).find_map(|block| Some((block, model.index_of(block, property)?)));
        let Some((block, index)) = holds else { return };
        let member = &library[TemplateId(block.0)].members[usize::from(index)];
        let group = holder.variable().map_or(ALWAYS, |variable| self.pattern.variables[variable].group);
        let applies = self.pattern.lineage(group).any(|group| group == self.copies[copy].group);
        let converted = terms(values.into_iter().flat_map(|value| self.convert(value, member, None)).collect());
        let certain: Vec<_> = converted.iter().map(|term| applies && self.is_certain(term, group)).collect();
        if holder.variable().is_none() {
            self.name(&binding.text, &binding.span);
        }
        let stated = converted.into_iter().zip(certain);
        let same = |fact: &&mut Fact| fact.property == property && object.is_some() && fact.holder.variable() == object;
        match self.pattern.facts.iter_mut().find(same) {
            Some(fact) => fact.terms.extend(stated),
            None => self.pattern.facts.push(Fact { holder, property, contains, terms: stated.collect() }),
        }
    }

    /// Whether a term has a value whenever a group is made.
    fn is_certain(&self, term: &Term, group: GroupId) -> bool {
        match term {
            Term::Variable(variable) => match &self.pattern.variables[*variable] {
                Variable { kind: Kind::Public, member, .. } => {
                    let mut around =
                        self.pattern.assemblies.iter().filter(|assembly| assembly.properties.contains(variable));
                    (member.multiplicity.min > 0 || member.default.is_some())
                        && around.all(|assembly| self.is_certain(&Term::Variable(assembly.whole), group))
                }
                variable => self.pattern.lineage(group).any(|group| group == variable.group),
            },
            Term::Literal(_) => true,
            Term::Port { of, .. } | Term::Restricted(of, _) => self.is_certain(of, group),
            Term::Fields { fields, .. } => {
                fields.iter().take(1).flat_map(|field| &field.1).any(|term| self.is_certain(term, group))
            }
            Term::Given { .. } | Term::Opaque => false,
        }
    }

    /// An object inside one that is referred to belongs to one record, however equal another is.
    fn mark_exclusive(&mut self) {
        for variable in 0..self.pattern.variables.len() {
            let is_given = self.pattern.owners(variable).any(|fact| self.pattern.object(&fact.holder).is_none());
            if let Kind::Object { identity: None, exclusive, .. } = &mut self.pattern.variables[variable].kind {
                *exclusive |= is_given;
            }
        }
    }

    fn name(&mut self, text: &str, span: &'l crate::diagnostic::Span) {
        if !self.pattern.computed.iter().any(|known| std::ptr::eq(known.1, span)) {
            self.pattern.computed.push((text.to_owned(), span));
        }
    }

    fn bound(&mut self, copy: usize, binding: &'l Binding) -> Vec<Source<'l>> {
        binding.values.iter().flat_map(|value| self.expression(copy, &binding.text, value)).collect()
    }

    fn expression(&mut self, copy: usize, target: &str, expression: &'l Expression) -> Vec<Source<'l>> {
        let sources = match &expression.ocl.root().plain().form {
            Form::Literal(Literal::Integer(number)) => vec![untyped(Term::Literal(number.to_string()))],
            Form::Literal(Literal::Real(number)) => vec![untyped(Term::Literal(format!("{number:?}")))],
            // A value is converted back to the type of its property when it is matched.
            Form::Call(Operation::ToString | Operation::ToInteger | Operation::ToReal, operands)
                if operands.len() == 1 =>
            {
                let members = self.library[self.copies[copy].template].first_port;
                self.formula(copy, &Formula::of(&operands[0], Subject::Variable(members)))
            }
            _ => self.formula(copy, &expression.formula),
        };
        let is_computed = |source: &Source| match source {
            Source::Term { term: Term::Given { value, flag, .. }, .. } => {
                matches!((&**value, &**flag), (Term::Opaque, _) | (Term::Literal(_), Term::Opaque))
            }
            Source::Term { term, .. } => matches!(term, Term::Opaque),
            Source::Nested(_) => false,
        };
        if sources.iter().any(is_computed) {
            self.name(&format!("{target}: {}", expression.text), &expression.span);
        }
        sources
    }

    fn formula(&mut self, copy: usize, formula: &Formula) -> Vec<Source<'l>> {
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
                    wrapped(sources, |value| Term::Given { value, flag: Box::new(flag.clone()), holds })
                };
                branches.into_iter().zip([first, !first]).flat_map(given).collect()
            }
            Formula::Present(..) | Formula::Not(_) | Formula::Logic(..) | Formula::General => {
                vec![untyped(Term::Opaque)]
            }
        }
    }

    /// If a condition is a flag or its negation: the flag, and the value that makes the condition true.
    fn flag(&mut self, copy: usize, condition: &Formula) -> Option<(Term<'l>, bool)> {
        let (path, holds) = match condition {
            Formula::Not(inner) => (&**inner, false),
            other => (other, true),
        };
        let flag = terms(self.formula(copy, path)).pop().filter(|term| term.variable().is_some())?;
        // The first entry for a flag counts, so an `if` may put its own before this.
        self.pattern.flags.insert(0, (flag.clone(), !holds));
        Some((flag, holds))
    }

    fn navigate(&mut self, mut sources: Vec<Source<'l>>, hops: &[Hop]) -> Vec<Source<'l>> {
        for hop in hops {
            sources = sources.into_iter().flat_map(|source| self.step(source, hop.access)).collect();
        }
        sources
    }

    fn step(&mut self, source: Source<'l>, access: Access) -> Vec<Source<'l>> {
        let (library, model) = (self.library, &self.library.model);
        let (term, template, is_part, slot) = match (source, access) {
            (Source::Nested(copy), Access::Slot(slot)) => return self.read(copy, slot.into()),
            (Source::Term { term, content: Type::Template(template), is_part }, Access::Slot(slot)) => {
                (term, template, is_part, Slot::from(slot))
            }
            // A bare value stands for the part whose primary property it is.
            (Source::Term { term, content: Type::Object(block), is_part: true }, Access::Property(name))
                if model[block].primary.is_some_and(|primary| model.property(block, primary).id == name) =>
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
        let term = if slot < own.first_port {
            Term::Opaque
        } else {
            Term::Port { of: Box::new(term), template, slot, is_part }
        };
        vec![Source::Term { term, content, is_part: false }]
    }

    /// The copy that has a variable for each property of a part, if the term is one single part.
    fn assemble(&mut self, part: &Term, template: TemplateId) -> Option<usize> {
        let (&Term::Variable(whole), own) = (part, &self.library[template]) else { return None };
        let Variable { member, ref kind, group } = self.pattern.variables[whole];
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
            own.public().iter().for_each(|member| _ = self.declare(member, Kind::Public, group));
            self.pattern.assemblies.push(Assembly { whole, template, properties: first..first + own.public_count });
            first..first + own.public_count
        });
        let mut made: Vec<_> = properties.map(|variable| Some((Made::Variable(variable), group))).collect();
        made.resize(own.first_port, None);
        self.copies.push(Inlined { template, outer: None, group, made });
        Some(self.copies.len() - 1)
    }

    /// What a member of a copy holds.
    fn read(&mut self, copy: usize, slot: Slot) -> Vec<Source<'l>> {
        let template = &self.library[self.copies[copy].template];
        let member = &template.members[slot];
        let variable =
            |variable, is_part| vec![Source::Term { term: Term::Variable(variable), content: member.content, is_part }];
        match (member.role, self.copies[copy].made.get(slot).copied().flatten()) {
            _ if self.is_spent() => vec![untyped(Term::Opaque)],
            (Role::Port, _) => self.formula(copy, &template.ports[slot - template.first_port].formula),
            (Role::Item, Some((Made::Variable(item), _))) if self.is_item(copy, slot) => {
                let each = template.parts.iter().flat_map(|part| &part.each).find(|each| each.0 == slot);
                let collection = each.map_or(Vec::new(), |each| self.formula(copy, &each.1.formula));
                variable(item, matches!(collection.first(), Some(Source::Term { is_part: true, .. })))
            }
            (role, Some((Made::Variable(own), _))) => variable(own, role == Role::Part),
            (_, Some((Made::Nested(nested), _))) => vec![Source::Nested(nested)],
            (Role::Private | Role::Item, None) => vec![untyped(Term::Opaque)],
            _ if copy == 0 => variable(slot, member.role == Role::Part),
            _ => wrapped(self.supplied(copy, vec![slot], member), |term| Term::Restricted(term, member)),
        }
    }

    /// What a property is given that a path leads to from a nested copy: by the outermost binding, else by default.
    fn supplied(&mut self, copy: usize, path: Vec<Slot>, member: &'l Member) -> Vec<Source<'l>> {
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
                bindings.iter().find(|binding| matches!(&binding.target, Target::Member(own) if own == path))?,
            ))
        };
        let given = match (views[1..].iter().rev().find_map(binding_for), &member.default) {
            (Some((outer, binding)), _) => self.bound(outer, binding),
            // A part's own defaults are not stated: its pattern has them.
            (None, _) if path.len() > 1 => Vec::new(),
            (None, Some(default)) => {
                let literal =
                    |item: &crate::text::Node| item.text().map_or(Term::Opaque, |text| Term::Literal(text.into()));
                default.items().iter().map(literal).map(untyped).collect()
            }
            (None, None) if binding_for(&views[0]).is_some() => vec![untyped(Term::Opaque)],
            (None, None) => {
                let class = member.own_class().filter(|_| member.multiplicity.min > 0);
                class.map(|class| untyped(Term::Literal(self.library.terms[class].name.clone()))).into_iter().collect()
            }
        };
        given.into_iter().flat_map(|source| self.convert(source, member, Some((copy, &path)))).collect()
    }

    /// A value as the property that it is bound to sees it. `at` is where that property is, if it is a template's.
    fn convert(&mut self, source: Source<'l>, member: &'l Member, at: Option<(usize, &[Slot])>) -> Vec<Source<'l>> {
        let (library, model) = (self.library, &self.library.model);
        let given = match &source {
            Source::Nested(copy) => Type::Template(self.copies[*copy].template),
            Source::Term { content, .. } => *content,
        };
        let made =
            template_for(library, member).filter(|&made| member.role == Role::Part && library.block_of(made).is_none());
        match (source, given, member.content) {
            (source, Type::Template(template), Type::Object(wanted)) => {
                let fits = |&slot: &Slot| matches!(library[template].members[slot].content, Type::Object(block) if model.overlaps(block, wanted));
                let port = library[template].port_slots().find(fits);
                port.map_or(vec![untyped(Term::Opaque)], |slot| self.step(source, Access::Slot(slot as u16)))
            }
            (Source::Term { term, .. }, Type::Value(_) | Type::Unknown, content) => {
                let Some(template) = made else { return vec![Source::Term { term, content, is_part: false }] };
                let term = self.part(term, given, template, at);
                self.convert(Source::Term { term, content: Type::Template(template), is_part: true }, member, None)
            }
            (source, ..) => vec![source],
        }
    }

    /// The part that is made from a flag or from a bare value, with what else is bound into it.
    fn part(&mut self, term: Term<'l>, given: Type, template: TemplateId, at: Option<(usize, &[Slot])>) -> Term<'l> {
        let own = &self.library[template];
        if matches!(given, Type::Value(value) if self.library.model[value].base == Base::Boolean) {
            self.pattern.flags.push((term.clone(), false));
            let value = Box::new(Term::Fields { template, fields: Vec::new() });
            return Term::Given { value, flag: Box::new(term), holds: true };
        }
        let Some(primary) = own.primary.filter(|_| !self.is_spent()) else { return Term::Opaque };
        let value = Source::Term { term, content: given, is_part: false };
        let mut fields = vec![(primary, terms(self.convert(value, &own.members[primary], None)))];
        for (slot, member) in own.public().iter().enumerate().filter(|(slot, _)| *slot != primary) {
            let given = at.map_or(Vec::new(), |(copy, path)| self.supplied(copy, [path, &[slot]].concat(), member));
            fields.extend((!given.is_empty()).then(|| (slot, terms(given))));
        }
        Term::Fields { template, fields }
    }
}
