//! One term against one value: could the term have given it, and what must the record then hold?

use super::attempt::{Attempt, Wanted};
use super::pattern::{Kind, Term, VariableId};
use crate::library::model::{Base, Content, ValueTypeId};
use crate::library::spec::Role;
use crate::library::template::{Member, Slot, TemplateId, Type};
use crate::store::{Cell, Number, ObjectId, Origin, Tag};
use crate::support::limits;
use smallvec::SmallVec;

impl<'m> Attempt<'_, 'm> {
    /// Leaves everything as it was if the term cannot have given the value.
    pub fn explain(&mut self, term: &'m Term<'m>, value: Cell) -> bool {
        self.all_or_nothing(|this| match term {
            Term::Variable(variable) => this.assign(*variable, value),
            Term::Literal(text) => this.is_literal(text, value),
            Term::Port {
                of,
                template,
                slot,
                is_part,
            } => value
                .object()
                .is_some_and(|object| this.at_port(of, (*template, *slot), *is_part, object)),
            Term::Fields { template, fields } => this.has_fields(*template, fields, value),
            Term::Restricted(of, member) => {
                this.is_allowed(member, value) && this.explain(of, value)
            }
            Term::Given {
                value: given,
                flag,
                holds,
            } => this.explain(given, value) && this.explain(flag, (*holds).into()),
            Term::Opaque => {
                this.matcher.fit.completeness -= 1;
                true
            }
        })
    }

    fn at_port(
        &mut self,
        of: &'m Term<'m>,
        (template, slot): (TemplateId, Slot),
        is_part: bool,
        object: ObjectId,
    ) -> bool {
        let (library, block) = (self.matcher.library, self.matcher.store[object].block);
        if matches!(library[template].members.get(slot).map(|port| port.content), Some(Type::Object(wanted))
            if !library.model.is(block, wanted))
        {
            return false;
        }
        if is_part {
            // An object that the record has already is one of its parts, bound a second time.
            let is_known =
                self.matcher.is_covered[object.0 as usize] && self.is_part_of(of, slot, object);
            return is_known
                || self
                    .part(template, slot, object)
                    .is_some_and(|part| self.explain(of, part));
        }
        if self.is_adopted(object)
            && let Some(part) = self.part(template, slot, object)
        {
            return self.explain(of, part);
        }
        let wanted = Wanted {
            object,
            port: Some((template, slot)),
        };
        let link = Cell::new(Tag::Link, self.matcher.links.insert_full(wanted).0);
        !self.matcher.unavailable.contains(&wanted) && self.explain(of, link)
    }

    /// Whether the record puts an object that it refers to inside one of its own. That can only be written in place.
    fn is_adopted(&self, object: ObjectId) -> bool {
        let (matcher, place) = (&self.matcher, self.matcher.graph.place(object));
        let is_covered = |object: ObjectId| matcher.is_covered[object.0 as usize];
        let is_given = |(term, _): &(Term, bool)| {
            self.pattern.object(term).is_none() && !matches!(term, Term::Port { is_part: true, .. })
        };
        matcher.store.owner(object).is_some_and(is_covered)
            && !is_covered(object)
            && self.pattern.facts.iter().any(|fact| {
                fact.contains && Some(fact.property) == place && fact.terms.iter().any(is_given)
            })
    }

    fn is_part_of(&self, of: &Term, port: Slot, object: ObjectId) -> bool {
        let mut parts = self.known(of, false).into_iter().filter_map(Cell::instance);
        parts.any(|part| {
            self.matcher
                .store
                .slot_items(part, port)
                .contains(&object.into())
        })
    }

    /// The instance of a part's template that has the object at a port.
    fn part(&mut self, template: TemplateId, port: Slot, object: ObjectId) -> Option<Cell> {
        let pattern = self
            .matcher
            .patterns
            .get(&template)
            .filter(|_| self.matcher.depth < limits::NESTING / 4)?;
        self.matcher.depth += 1;
        let part = pattern.slots[port].iter().find_map(|term| {
            Attempt::new(self.matcher, pattern, Some(object)).solve(term, object, Origin::Part)
        });
        self.matcher.depth -= 1;
        part.map(Cell::from)
    }

    fn has_fields(
        &mut self,
        template: TemplateId,
        fields: &'m [(Slot, Vec<Term<'m>>)],
        value: Cell,
    ) -> bool {
        let (own, Some(part)) = (&self.matcher.library[template], value.instance()) else {
            return false;
        };
        for (slot, member) in own.public().iter().enumerate() {
            let values = self.matcher.store.slot_items(part, slot).to_vec();
            let Some((_, terms)) = fields.iter().find(|field| field.0 == slot) else {
                let has_default = member.default.is_some() || member.own_class().is_some();
                self.matcher.fit.completeness -= if has_default { 0 } else { values.len() as i64 };
                continue;
            };
            if !values
                .into_iter()
                .all(|value| terms.iter().any(|term| self.explain(term, value)))
            {
                return false;
            }
        }
        true
    }

    /// Gives a value to a variable.
    pub fn assign(&mut self, variable: VariableId, value: Cell) -> bool {
        let (own, scope) = (
            &self.pattern.variables[variable],
            self.pattern.scope(variable),
        );
        if !self.is_open(scope) {
            return self.item(variable, value);
        }
        let value = match own.kind {
            Kind::Public => self
                .accepted(own.member, value)
                .filter(|&value| self.is_allowed(own.member, value)),
            _ => Some(value),
        };
        let Some(value) = value else { return false };
        let is_single = !matches!(own.kind, Kind::Public) || !own.member.multiplicity.is_many();
        match self.values(variable).first() {
            // One record may be known by several of its ports.
            Some(known) if is_single && (known.tag(), value.tag()) != (Tag::Link, Tag::Link) => {
                *known == value
                    || matches!(own.kind, Kind::Public | Kind::Item)
                        && self.matcher.view().same(*known, value)
            }
            Some(&known)
                if is_single && known != value && self.port_of(known) == self.port_of(value) =>
            {
                false
            }
            _ if matches!(own.kind, Kind::Object { .. }) => value
                .object()
                .is_some_and(|object| self.bind(variable, object)),
            _ if !is_single
                && self.values(variable).len() >= own.member.multiplicity.max as usize =>
            {
                self.values(variable).contains(&value)
            }
            _ => {
                self.push(variable, value);
                true
            }
        }
    }

    pub fn port_of(&self, link: Cell) -> Option<(TemplateId, Slot)> {
        self.matcher.link(link)?.port
    }

    /// What a public property holds if the file has this value where the property is bound.
    fn accepted(&mut self, member: &'m Member, value: Cell) -> Option<Cell> {
        let library = self.matcher.library;
        let (wanted, object) = match (member.content, value.object()) {
            (Type::Value(value_type), _) => return self.scalar(value_type, value),
            (Type::Object(wanted), Some(object)) => (wanted, object),
            (Type::Object(_), None) => return Some(value),
            _ => return matches!(value.tag(), Tag::Instance | Tag::Link).then_some(value),
        };
        let block = self.matcher.store[object].block;
        if !library.model.is(block, wanted) {
            return None;
        }
        if let Some(template) = member
            .create
            .filter(|_| member.role == Role::Part || self.is_adopted(object))
            && let Some(part) = library[template]
                .port_slots()
                .find_map(|port| self.part(template, port, object))
        {
            return Some(part);
        }
        if member.role == Role::Part && !library.model[block].root {
            return self.cover_all(object).then_some(value);
        }
        (!self
            .matcher
            .unavailable
            .contains(&Wanted { object, port: None }))
        .then_some(value)
    }

    /// Covers an object and all inside it, unless some of that is barred.
    fn cover_all(&mut self, object: ObjectId) -> bool {
        let model = &self.matcher.library.model;
        let mut pending = SmallVec::<[_; 8]>::from_slice(&[object]);
        while let Some(object) = pending.pop() {
            if self.matcher.barred[object.0 as usize] {
                return false;
            }
            self.matcher.cover(object, false);
            let store = &*self.matcher.store;
            let contains = |index| {
                matches!(
                    model.property(store[object].block, index).content,
                    Content::Contains(_)
                )
            };
            let inside = store
                .fields(object)
                .filter(|field| contains(field.0))
                .flat_map(|field| field.1);
            pending.extend(inside.filter_map(|value| value.object()));
        }
        true
    }

    /// The value that was bound to give this one. Text that is a name gives a class or a record, which is kept.
    fn bare(&mut self, mut value: Cell) -> Option<Cell> {
        let model = &self.matcher.library.model;
        while let Some(object) = value
            .object()
            .filter(|&object| !model[self.matcher.store[object].block].root)
        {
            let store = &*self.matcher.store;
            let Some(primary) = model[store[object].block].primary else {
                break;
            };
            value = *store
                .values(object, primary)
                .first()
                .filter(|_| !self.matcher.barred[object.0 as usize])?;
            self.matcher.fit.completeness -= store
                .fields(object)
                .map(|field| field.1.len() as i64)
                .sum::<i64>()
                - 1;
            self.matcher.cover(object, false);
        }
        Some(value)
    }

    fn scalar(&mut self, value_type: ValueTypeId, value: Cell) -> Option<Cell> {
        let (value, base) = (
            self.bare(value)?,
            self.matcher.library.model[value_type].base,
        );
        let number = match (base, self.matcher.store.text(value)) {
            (Base::Integer | Base::Real, Some(text)) => Some(
                text.parse()
                    .map(Number::Integer)
                    .or(text.parse().map(Number::Real))
                    .ok()?,
            ),
            _ => None,
        };
        let value = number.map_or(value, |number| self.matcher.store.add_number(number, 0));
        match (base, self.matcher.store.number(value), value.object()) {
            (Base::Integer, Some(Number::Real(real)), _) => {
                (real as i64 as f64 == real).then(|| {
                    self.matcher
                        .store
                        .add_number(Number::Integer(real as i64), 0)
                })
            }
            (_, _, Some(object)) => (!self
                .matcher
                .unavailable
                .contains(&Wanted { object, port: None }))
            .then_some(value),
            _ => Some(value),
        }
    }

    fn is_literal(&mut self, text: &str, value: Cell) -> bool {
        let (Some(value), terms) = (self.bare(value), &self.matcher.library.terms) else {
            return false;
        };
        let view = self.matcher.view();
        let (same, class) = match (view.term(value), view.store.number(value)) {
            (Some(class), _) => (terms.candidates(text) == [class], Some(class)),
            (_, Some(Number::Real(real))) => (text.parse() == Ok(real), None),
            _ => {
                let named = self
                    .matcher
                    .link(value)
                    .map_or(value, |link| link.object.into());
                (
                    view.caption(named).is_some_and(|caption| caption == text),
                    None,
                )
            }
        };
        self.matcher.fit.specificity += 1 + class.map_or(0, |class| self.matcher.depth_of(class));
        same
    }

    /// Whether a value keeps the restrictions that each value of a property must. Its classes count towards the fit.
    fn is_allowed(&mut self, member: &Member, value: Cell) -> bool {
        if member.restrictions.is_empty() && member.default.is_none() {
            return true;
        }
        let (view, terms) = (self.matcher.view(), &self.matcher.library.terms);
        let (mut specificity, mut classes) = (0, Vec::new());
        // The classes of another record are not known yet.
        for restriction in member.restrictions.iter().filter(|_| !value.is(Tag::Link)) {
            classes.clear();
            view.follow(value, &restriction.path, false, &mut classes);
            classes.retain(|class| !class.is_null());
            let kept = classes
                .iter()
                .filter(|&&class| self.matcher.satisfies(class, restriction))
                .count();
            // A part without a class would get the restriction's own when it runs.
            if (!restriction.some && kept < classes.len())
                || (classes.is_empty() && restriction.default.is_some())
            {
                return false;
            }
            specificity += restriction
                .to
                .iter()
                .filter(|_| kept > 0 && !self.matcher.is_lenient)
                .map(|&to| self.matcher.depth_of(to))
                .min()
                .unwrap_or(0);
        }
        let default = member
            .default
            .as_ref()
            .and_then(|default| terms.exact(default.text()?));
        if let Some(default) = default
            && let Some(class) = view.caption(value).and_then(|name| terms.exact(&name))
            && terms.descends(class, default)
        {
            specificity += self.matcher.depth_of(default);
        }
        self.matcher.fit.specificity += specificity;
        true
    }
}
