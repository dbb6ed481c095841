//! The store as expressions see it: formulas read cells directly, and OCL reads them as values.

use super::{Cell, Number, State, Store, Tag};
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
    /// The values one step on from an object or an instance.
    #[inline(always)]
    pub fn read(&self, from: Cell, access: Access) -> &'v [Cell] {
        let (store, model) = (self.store, &self.library.model);
        if let (Access::Slot(slot), Some(instance)) = (access, from.instance()) {
            return store.slot_items(instance, slot.into());
        }
        let Some(object) = from.object().map(|object| store.current(object)) else { return &[] };
        match access {
            Access::Property(name) => match model.index_of(store[object].block, name) {
                Some(index) => store.values(object, index),
                None => &[],
            },
            Access::Owner(wanted) if store.owner(object).is_some_and(|owner| model.is(store[owner].block, wanted)) => {
                std::slice::from_ref(&store[object].owner)
            }
            _ => &[],
        }
    }

    /// What a path leads to, if it leads to one value at each step.
    #[inline(always)]
    pub fn single(&self, mut from: Cell, hops: &[Hop]) -> Option<Cell> {
        for hop in hops {
            from = match (hop.access, from.instance()) {
                (Access::Slot(slot), Some(instance)) => self.store.slot(instance, slot.into()),
                _ => *self.read_apart(from, hop.access).split_first().filter(|parts| parts.1.is_empty())?.0,
            };
        }
        (!from.is_null() && !from.is(Tag::List)).then_some(from)
    }

    /// The cell that holds the values of a formula, if it reads one slot by way of single instances.
    #[inline(always)]
    pub fn packed(&self, formula: &Formula, mut from: Cell) -> Option<Cell> {
        let Formula::Path(hops) = formula else { return None };
        for hop in hops {
            let Access::Slot(slot) = hop.access else { return None };
            from = if from.is_null() { from } else { self.store.slot(from.instance()?, slot.into()) };
        }
        Some(from)
    }

    /// Keeps the code for objects out of the loop over slots.
    #[inline(never)]
    fn read_apart(&self, from: Cell, access: Access) -> &'v [Cell] {
        self.read(from, access)
    }

    /// Adds all that a path leads to, with a null where a single value is absent.
    /// With `strict`, navigating from null gives `None`, since OCL makes that invalid.
    pub fn follow(&self, mut from: Cell, mut hops: &[Hop], strict: bool, out: &mut Vec<Cell>) -> Option<()> {
        while let Some((hop, rest)) = hops.split_first() {
            from = match self.read(from, hop.access) {
                [] if strict && from.is_null() => return None,
                [] if !hop.many => Cell::NULL,
                &[one] => one,
                many => return many.iter().try_for_each(|&next| self.follow(next, rest, strict, out)),
            };
            hops = rest;
        }
        out.push(from);
        Some(())
    }

    /// Adds the values of a formula, or gives `None` if only the OCL evaluator can tell them.
    #[inline(always)]
    pub fn compute(&self, formula: &Formula, subject: Cell, strict: bool, out: &mut Vec<Cell>) -> Option<()> {
        match formula {
            Formula::Path(hops) => match self.single(subject, hops) {
                Some(only) => {
                    out.push(only);
                    Some(())
                }
                None => self.follow(subject, hops, strict, out),
            },
            _ => self.combine(formula, subject, strict, out),
        }
    }

    fn combine(&self, formula: &Formula, subject: Cell, strict: bool, out: &mut Vec<Cell>) -> Option<()> {
        let start = out.len();
        match formula {
            Formula::Join(all) => return all.iter().try_for_each(|one| self.compute(one, subject, strict, out)),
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
                let branch = if self.test(&parts[0], subject, strict, out)? { 1 } else { 2 };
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
    pub fn test(&self, formula: &Formula, subject: Cell, strict: bool, scratch: &mut Vec<Cell>) -> Option<bool> {
        let start = scratch.len();
        let holds = match formula {
            Formula::Boolean(flag) => Some(*flag),
            Formula::Not(operand) => self.test(operand, subject, strict, scratch).map(|holds| !holds),
            Formula::Logic(deciding, pair) => match self.test(&pair[0], subject, strict, scratch)? {
                first if first == *deciding => Some(first),
                _ => self.test(&pair[1], subject, strict, scratch),
            },
            Formula::Present(source, is_collection) => match source.as_path().zip(subject.instance()) {
                Some(((slot, []), instance)) => Some(!self.store.slot(instance, slot).is_null()),
                _ => self
                    .compute(source, subject, strict, scratch)
                    .map(|()| scratch[start..].iter().any(|cell| *is_collection || !cell.is_null())),
            },
            other => self.compute(other, subject, strict, scratch).and_then(|()| match scratch[start..] {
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
    pub fn variables(&self, expression: &Expression, subject: Cell, pair: Option<usize>) -> Vec<Value<'v>> {
        let Some(instance) = subject.instance() else { return vec![self.value(subject)] };
        let template = &self.library[self.store[instance].template];
        let mut variables = vec![Value::Null; template.first_port];
        for &slot in &expression.reads {
            let many = template.members[slot].multiplicity.is_many()
                && pair.is_none_or(|part| slot != part && slot != part + 1);
            variables[slot] = self.values(self.store.slot_items(instance, slot), many);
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
                .filter(|&id| store[id].template == template && store[id].state == State::Done)
                .map(Cell::from)
                .collect(),
            Type::Value(_) | Type::Unknown => Vec::new(),
        }
    }

    /// How many objects there are of each block.
    pub fn census(&self) -> std::collections::BTreeMap<&'v str, usize> {
        let model = &self.library.model;
        let mut counts = vec![0; model.block_count()];
        self.store.kept().for_each(|object| counts[usize::from(self.store[object].block.0)] += 1);
        model.blocks().map(|block| model[block].name.as_str()).zip(counts).filter(|entry| entry.1 > 0).collect()
    }

    pub fn type_of(&self, cell: Cell) -> Type {
        let object = cell.object().map(|object| Type::Object(self.store[object].block));
        object
            .or(cell.instance().map(|instance| Type::Template(self.store[instance].template)))
            .unwrap_or(Type::Unknown)
    }
}

impl plcs_ocl::Objects for View<'_> {
    fn property(&self, object: plcs_ocl::ObjectId, property: PropertyId) -> Value<'_> {
        let hop = Hop::from(property);
        self.values(self.read(object.into(), hop.access), hop.many)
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
            (own, wanted) => own == wanted,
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
