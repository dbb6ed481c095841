//! The store as expressions see it: formulas read cells directly, and OCL reads them as values.

use super::cell::{Cell, Tag};
use super::rows::State;
use super::tables::{Number, Store};
use crate::library::Library;
use crate::library::formula::{Access, Formula, Hop};
use crate::library::template::{Expression, Type};
use plcs_ocl::{ClassId, PropertyId, Value};

#[derive(Clone, Copy)]
pub struct View<'v> {
    pub library: &'v Library,
    pub store: &'v Store,
}

impl<'v> View<'v> {
    /// The cell that holds the values one step on from an object or an instance: null, one value or a list.
    #[inline(always)]
    pub fn step(&self, from: Cell, hop: &Hop) -> Cell {
        match (hop.access, from.instance()) {
            (Access::Slot(slot), Some(instance)) if self.store[instance].template == hop.of => {
                self.store.slot(instance, slot.into())
            }
            _ => self.step_apart(from, hop),
        }
    }

    /// Keeps the code for objects and variants out of the loop over slots.
    #[inline(never)]
    fn step_apart(&self, from: Cell, hop: &Hop) -> Cell {
        let (store, model) = (self.store, &self.library.model);
        let found = match (
            hop.access,
            from.object().map(|object| store.current(object)),
        ) {
            (Access::Property(name), Some(object)) => model
                .index_of(store[object].block, name)
                .map(|index| store.packed(object, index)),
            (Access::Owner(wanted), Some(object)) => store
                .owner(object)
                .filter(|&owner| model.is(store[owner].block, wanted))
                .map(Cell::from),
            (Access::Slot(slot), _) => from.instance().and_then(|instance| {
                Some(
                    store.slot(
                        instance,
                        self.library
                            .slot_in(store[instance].template, hop.of, slot.into())?,
                    ),
                )
            }),
            _ => None,
        };
        found.unwrap_or_default()
    }

    /// Adds all that a path leads to, with a null where a single value is absent.
    /// With `strict`, navigating from null gives `None`, since OCL makes that invalid.
    #[inline(always)]
    pub fn follow(
        &self,
        mut from: Cell,
        mut hops: &[Hop],
        strict: bool,
        out: &mut Vec<Cell>,
    ) -> Option<()> {
        while let Some((hop, rest)) = hops.split_first() {
            if strict && from.is_null() {
                return None;
            }
            from = self.step(from, hop);
            if from.is(Tag::List) {
                return self.follow_each(from, rest, strict, out);
            } else if from.is_null() && hop.many {
                return Some(());
            }
            hops = rest;
        }
        out.push(from);
        Some(())
    }

    #[inline(never)]
    fn follow_each(
        &self,
        list: Cell,
        hops: &[Hop],
        strict: bool,
        out: &mut Vec<Cell>,
    ) -> Option<()> {
        self.store
            .items(&list)
            .iter()
            .try_for_each(|&item| self.follow(item, hops, strict, out))
    }

    /// Adds the values of a formula, or gives `None` if only the OCL evaluator can tell them.
    #[inline(always)]
    pub fn compute(
        &self,
        formula: &Formula,
        subject: Cell,
        strict: bool,
        out: &mut Vec<Cell>,
    ) -> Option<()> {
        match formula {
            Formula::Path(hops) => self.follow(subject, hops, strict, out),
            _ => self.combine(formula, subject, strict, out),
        }
    }

    fn combine(
        &self,
        formula: &Formula,
        subject: Cell,
        strict: bool,
        out: &mut Vec<Cell>,
    ) -> Option<()> {
        let start = out.len();
        match formula {
            Formula::Join(all) => {
                return all
                    .iter()
                    .try_for_each(|one| self.compute(one, subject, strict, out));
            }
            Formula::Navigate(source, hop) => {
                self.compute(source, subject, strict, out)?;
                let end = out.len();
                (start..end).try_for_each(|at| self.follow(out[at], &[*hop], strict, out))?;
                out.drain(start..end);
            }
            Formula::First(source) => {
                self.compute(source, subject, strict, out)?;
                out.get(start)?;
                out.truncate(start + 1);
            }
            Formula::If(parts) => {
                let branch = if self.test(&parts[0], subject, strict, out)? {
                    1
                } else {
                    2
                };
                // Only the evaluator tells a null collection from one that holds a null.
                return self
                    .compute(&parts[branch], subject, strict, out)
                    .filter(|()| !out[start..].contains(&Cell::NULL));
            }
            Formula::Null => out.push(Cell::NULL),
            Formula::Path(_) | Formula::Text(_) | Formula::General => return None,
            Formula::Boolean(_) | Formula::Present(..) | Formula::Not(_) | Formula::Logic(..) => {
                let holds = self.test(formula, subject, strict, out)?;
                out.push(holds.into());
            }
        }
        Some(())
    }

    /// The value of a formula, if it is plainly true or false. `scratch` is left as it was.
    pub fn test(
        &self,
        formula: &Formula,
        subject: Cell,
        strict: bool,
        scratch: &mut Vec<Cell>,
    ) -> Option<bool> {
        let start = scratch.len();
        let holds = match formula {
            Formula::Boolean(flag) => Some(*flag),
            Formula::Not(operand) => self
                .test(operand, subject, strict, scratch)
                .map(|holds| !holds),
            Formula::Logic(deciding, pair) => {
                match self.test(&pair[0], subject, strict, scratch)? {
                    first if first == *deciding => Some(first),
                    _ => self.test(&pair[1], subject, strict, scratch),
                }
            }
            Formula::Present(source, is_collection) => match &**source {
                Formula::Path(hops) if hops.len() == 1 => {
                    Some(!self.step(subject, &hops[0]).is_null())
                }
                _ => self.compute(source, subject, strict, scratch).map(|()| {
                    scratch[start..]
                        .iter()
                        .any(|cell| *is_collection || !cell.is_null())
                }),
            },
            other => self
                .compute(other, subject, strict, scratch)
                .and_then(|()| match scratch[start..] {
                    [flag @ (Cell::TRUE | Cell::FALSE)] => Some(flag == Cell::TRUE),
                    _ => None,
                }),
        };
        scratch.truncate(start);
        holds
    }

    pub fn value(&self, cell: Cell) -> Value<'v> {
        match (cell.tag(), self.store.number(cell)) {
            (_, Some(Number::Integer(integer))) => Value::Integer(integer),
            (_, Some(Number::Real(real))) if real.is_finite() => Value::Real(real),
            (Tag::Text, _) => self.store.text(cell).map_or(Value::Invalid, Value::from),
            (Tag::Object | Tag::Instance, _) => Value::Object(cell.into()),
            _ if cell.is_null() => Value::Null,
            _ if cell == Cell::TRUE || cell == Cell::FALSE => Value::Boolean(cell == Cell::TRUE),
            _ => Value::Invalid,
        }
    }

    fn values(&self, cells: &[Cell], many: bool) -> Value<'v> {
        match many {
            true => Value::sequence(cells.iter().map(|&cell| self.value(cell)).collect()),
            false => cells.first().map_or(Value::Null, |&cell| self.value(cell)),
        }
    }

    /// The variables of an expression about an instance or an object: the members that it reads, and then `self`.
    /// `pair` is the `each` part that, with its variable, is single here.
    pub fn variables(
        &self,
        expression: &Expression,
        subject: Cell,
        pair: Option<usize>,
    ) -> Vec<Value<'v>> {
        if subject.instance().is_none() {
            return vec![self.value(subject)];
        }
        let template = &self.library[expression.template];
        let mut variables = vec![Value::Null; template.first_port];
        for &slot in &expression.reads {
            let many = template.members[slot].multiplicity.is_many()
                && pair.is_none_or(|part| slot != part && slot != part + 1);
            variables[slot] = self.values(
                self.store
                    .items(&self.step(subject, &Hop::slot(expression.template, slot, many))),
                many,
            );
        }
        variables.push(Value::Object(subject.into()));
        variables
    }

    /// The objects or instances of a type that came through without an error.
    pub fn all(&self, of: Type) -> Vec<Cell> {
        let (store, model) = (self.store, &self.library.model);
        match of {
            Type::Object(block) => {
                let is_wanted: Vec<_> = model.blocks().map(|own| model.is(own, block)).collect();
                store.kept_where(|own| is_wanted[usize::from(own.0)])
            }
            Type::Template(template) => store
                .instances()
                .filter(|&id| {
                    store[id].state == State::Done
                        && self.library.is_kind_of(store[id].template, template)
                })
                .map(Cell::from)
                .collect(),
            Type::Value(_) | Type::Unknown => Vec::new(),
        }
    }

    /// How many objects there are of each block.
    pub fn census(&self) -> std::collections::BTreeMap<&'v str, usize> {
        let model = &self.library.model;
        let mut counts = vec![0; model.block_count()];
        self.store
            .kept()
            .for_each(|object| counts[usize::from(self.store[object].block.0)] += 1);
        model
            .blocks()
            .map(|block| model[block].name.as_str())
            .zip(counts)
            .filter(|entry| entry.1 > 0)
            .collect()
    }

    pub fn type_of(&self, cell: Cell) -> Type {
        let object = cell
            .object()
            .map(|object| Type::Object(self.store[object].block));
        object
            .or(cell
                .instance()
                .map(|instance| Type::Template(self.store[instance].template)))
            .unwrap_or(Type::Unknown)
    }
}

impl plcs_ocl::Objects for View<'_> {
    fn property(&self, object: plcs_ocl::ObjectId, property: PropertyId) -> Value<'_> {
        let hop = Hop::from(property);
        self.values(self.store.items(&self.step(object.into(), &hop)), hop.many)
    }

    fn instances(&self, class: ClassId) -> Vec<plcs_ocl::ObjectId> {
        self.all(class.into()).into_iter().map(Into::into).collect()
    }

    fn class_of(&self, object: plcs_ocl::ObjectId) -> ClassId {
        match self.type_of(object.into()) {
            Type::Object(block) => block.into(),
            Type::Template(template) => template.into(),
            _ => self.library.model.any().into(),
        }
    }

    fn is_kind_of(&self, object: plcs_ocl::ObjectId, class: ClassId) -> bool {
        match (self.type_of(object.into()), class.into()) {
            (Type::Object(block), Type::Object(wanted)) => self.library.model.is(block, wanted),
            (Type::Template(own), Type::Template(wanted)) => self.library.is_kind_of(own, wanted),
            _ => false,
        }
    }

    fn label(&self, object: plcs_ocl::ObjectId) -> String {
        self.describe(object.into())
    }

    fn class_label(&self, class: ClassId) -> String {
        self.library.type_name(class.into()).to_owned()
    }

    fn equal(&self, one: plcs_ocl::ObjectId, other: plcs_ocl::ObjectId) -> bool {
        self.same(one.into(), other.into())
    }

    fn hash(&self, object: plcs_ocl::ObjectId) -> u64 {
        View::hash(self, object.into())
    }
}
