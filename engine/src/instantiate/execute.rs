//! Runs plans. An instance that needs another waits on an explicit stack, so nothing recurses as deep as the data.

use super::Machine;
use super::load::Place;
use crate::compile::template::{ALWAYS, Action, Expression, Member, Part, Slot, Step, Target, Template, Type, bit};
use crate::diagnostic::{Code, Diagnostic, Position, quoted, spell_loop};
use crate::limits;
use crate::model::BlockId;
use crate::spec::Role;
use crate::store::{Cell, Fate, InstanceId, Number, Origin, Sameness, State, Tag};
use plcs_ocl::{Evaluator, Limits, Value};

#[derive(Debug, Default)]
pub(super) struct Stack {
    frames: Vec<Frame>,
    /// The instances that the current step waits for.
    waiting: Vec<InstanceId>,
    /// How many instances have been started since the last record was.
    started: usize,
    /// The instances that are the defaults of references, by the address of the property.
    defaults: foldhash::HashMap<usize, Cell>,
}

/// An instance on its way through its plan.
#[derive(Debug, Clone, Copy)]
pub(super) struct Frame {
    pub instance: InstanceId,
    pub position: Position,
    step: u32,
    /// How many items of an `each` the current step has done.
    pub pairs_done: u32,
    /// How many templates lie between it and a record.
    depth: u32,
    /// The slots that hold a value, as guards read them. Zero until the instance has started.
    present: u64,
    pub failed: bool,
}

/// Why a step did not finish.
pub(super) enum Halt {
    /// It runs again once the waiting instances have.
    Wait,
    /// It has been reported.
    Fault,
}

pub(super) type Outcome<T = ()> = Result<T, Halt>;

impl<'m> Machine<'m> {
    /// Runs every record, and then settles the objects. `progress` hears how many are done.
    pub fn instantiate(&mut self, progress: &dyn Fn(usize)) {
        for index in 0..self.run.records.len() {
            if index % 4096 == 0 {
                progress(index);
            }
            self.push(self.run.records[index].instance, 0);
            while let Some(frame) = self.run.stack.frames.pop().filter(|_| !self.run.stopped) {
                self.resume(frame);
            }
        }
        self.settle();
    }

    fn push(&mut self, instance: InstanceId, depth: u32) {
        let position = self.run.store[instance].position;
        self.run.stack.frames.push(Frame {
            instance,
            position,
            step: 0,
            pairs_done: 0,
            depth,
            present: 0,
            failed: false,
        });
    }

    /// Ends the run at a limit.
    fn stop(&mut self, position: Position, message: String, help: &str) -> Halt {
        self.report(position, Diagnostic::new(Code::Limit, message, help));
        self.run.stopped = true;
        Halt::Fault
    }

    pub(super) fn is_full(&mut self, position: Position) -> bool {
        if !self.run.stopped && self.run.store.is_full() {
            self.stop(
                position,
                "the run has made more values than it can number".into(),
                "split the data over several runs",
            );
        }
        self.run.stopped
    }

    /// Starts an instance, unless it has run or cannot.
    fn start(&mut self, frame: &mut Frame, template: &Template) -> bool {
        let instance = self.run.store[frame.instance];
        if !matches!(instance.state, State::Pending | State::Tainted) {
            return false;
        }
        if instance.origin == Origin::Record {
            (frame.depth, self.run.stack.started) = (0, 0);
            self.is_full(frame.position);
        }
        self.run.stack.started += 1;
        if frame.depth as usize > limits::TEMPLATE_NESTING || self.run.stack.started > limits::INSTANCES_PER_RECORD {
            let message = format!(
                "{} goes past the template limits of {} levels and {} instances a record",
                template.name,
                limits::TEMPLATE_NESTING,
                limits::INSTANCES_PER_RECORD
            );
            self.stop(frame.position, message, "see that `create`, defaults and nested templates come to an end");
        }
        (frame.present, frame.failed) = (ALWAYS, instance.state == State::Tainted);
        for (slot, &value) in self.run.store.slots(frame.instance, template.public_count).iter().enumerate() {
            frame.present |= u64::from(!value.is_null()) << slot.min(63);
            frame.failed |= value == Cell::FAULT;
        }
        self.run.store[frame.instance].state = State::Running;
        !self.run.stopped
    }

    fn resume(&mut self, mut frame: Frame) {
        let template = &self.library[self.run.store[frame.instance].template];
        if frame.present == 0 && !self.start(&mut frame, template) {
            return;
        }
        for (index, step) in template.plan.iter().enumerate().skip(frame.step as usize) {
            if frame.present & step.guards[0] == 0 || frame.present & step.guards[1] == 0 {
                continue;
            }
            let spoilt =
                frame.failed && step.reads.iter().any(|&slot| self.run.store.slot(frame.instance, slot) == Cell::FAULT);
            match if spoilt { Err(Halt::Fault) } else { self.perform(&mut frame, template, step) } {
                Ok(()) => {}
                Err(Halt::Fault) if self.run.stopped => return,
                Err(Halt::Fault) => self.spoil(&mut frame, template, step),
                Err(Halt::Wait) => {
                    self.run.stack.frames.push(Frame { step: index as u32, ..frame });
                    while let Some(instance) = self.run.stack.waiting.pop() {
                        self.push(instance, frame.depth + 1);
                    }
                    return;
                }
            }
        }
        self.run.store[frame.instance].state = if frame.failed { State::Failed } else { State::Done };
    }

    #[inline]
    fn perform(&mut self, frame: &mut Frame, template: &'m Template, step: &Step) -> Outcome {
        match step.action {
            Action::Prepare(slot) => self.prepare(frame, slot, &template.members[slot]),
            Action::Classify(slot) => {
                self.classify_parts(frame.instance, slot, &template.members[slot]);
                Ok(())
            }
            Action::Complete(slot) => self.complete(frame, slot, &template.members[slot]),
            Action::Make(part) => self.make(frame, template, &template.parts[part]),
            Action::Bind(binding) => self.bind(frame, template, &template.bindings[binding]),
            Action::Build(block) => self.build(frame, template, block),
            Action::Port(slot) => {
                let mut values = self.buffer();
                self.evaluate(&template.ports[slot - template.first_port], frame, None, &mut values)?;
                self.run.store.fill_slot(frame.instance, slot, &values);
                self.recycle(values);
                Ok(())
            }
        }
    }

    /// Marks what a failed step would have given, so that the steps which need it stay silent.
    fn spoil(&mut self, frame: &mut Frame, template: &Template, step: &Step) {
        (frame.failed, frame.pairs_done) = (true, 0);
        self.run.stack.waiting.clear();
        match step.action {
            Action::Prepare(slot) | Action::Complete(slot) => _ = self.set(frame, slot, Cell::FAULT),
            Action::Make(part) => {
                let part = &template.parts[part];
                part.each
                    .iter()
                    .map(|each| each.0)
                    .chain([part.slot])
                    .for_each(|slot| _ = self.set(frame, slot, Cell::FAULT));
            }
            Action::Bind(binding) => {
                if let Target::Member(path) = &template.bindings[binding].target {
                    _ = self.supply(frame, frame.instance, path, None);
                }
            }
            Action::Classify(_) | Action::Port(_) | Action::Build(_) => {}
        }
    }

    #[inline]
    pub(super) fn set(&mut self, frame: &mut Frame, slot: Slot, value: Cell) -> Outcome {
        self.run.store.set_slot(frame.instance, slot, value);
        frame.present |= if value.is_null() { 0 } else { bit(slot) };
        if value == Cell::FAULT { Err(Halt::Fault) } else { Ok(()) }
    }

    fn prepare(&mut self, frame: &mut Frame, slot: Slot, member: &'m Member) -> Outcome {
        if self.run.store.slot(frame.instance, slot).is_null() {
            let value = self.default_of(member, frame.position);
            self.set(frame, slot, value)?;
        }
        let values = self.run.store.slot_items(frame.instance, slot);
        if values.len() >= member.multiplicity.min as usize {
            return Ok(());
        }
        self.wrong_count(member, &values.to_vec(), frame.position);
        Err(Halt::Fault)
    }

    pub(super) fn default_of(&mut self, member: &'m Member, position: Position) -> Cell {
        let Some(default) = &member.default else { return self.class_by_default(member, position) };
        let key = std::ptr::from_ref(member).addr();
        // A part is made anew each time, but a reference to a record in place always gives the same instance.
        if member.role != Role::Reference || default.entries().is_empty() && default.text().is_some() {
            return self.property(member, default, Place::Default(position));
        }
        self.run.stack.defaults.get(&key).copied().unwrap_or_else(|| {
            let value = self.property(member, default, Place::Default(position));
            *self.run.stack.defaults.entry(key).or_insert(value)
        })
    }

    fn classify_parts(&mut self, instance: InstanceId, slot: Slot, member: &Member) {
        for restriction in member.restrictions.iter().filter(|_| member.role == Role::Part) {
            for at in 0..self.run.store.slot_items(instance, slot).len() {
                if let Some((part, class)) =
                    self.run.store.slot_items(instance, slot)[at].instance().zip(restriction.default)
                {
                    self.classify(part, &restriction.path, class);
                }
            }
        }
    }

    fn complete(&mut self, frame: &mut Frame, slot: Slot, member: &'m Member) -> Outcome {
        let (mut written, mut named, mut values) = (self.buffer(), self.buffer(), self.buffer());
        written.extend_from_slice(self.run.store.slot_items(frame.instance, slot));
        let outcome = self.await_all(frame, member, &written, &mut named).and_then(|()| {
            for restriction in &member.restrictions {
                frame.failed |= !self.check_restriction(restriction, &named, &written, frame.position);
            }
            self.take_all(frame, member, &written, &named, &mut values)?;
            if member.only_read {
                named.iter().for_each(|&part| self.make_optional(part));
            }
            if values == written {
                return Ok(());
            }
            let packed = if values.is_empty() && member.multiplicity.min > 0 {
                self.wrong_count(member, &[], frame.position)
            } else {
                self.pack(member, &values, frame.position)
            };
            self.set(frame, slot, packed)
        });
        [written, named, values].into_iter().for_each(|buffer| self.recycle(buffer));
        outcome
    }

    /// Resolves each name, and waits for every instance that has not run.
    pub(super) fn await_all(
        &mut self,
        frame: &Frame,
        member: &'m Member,
        written: &[Cell],
        named: &mut Vec<Cell>,
    ) -> Outcome {
        for &cell in written {
            let mut value = if matches!(cell.tag(), Tag::Text | Tag::Link) { self.resolve(cell, member) } else { cell };
            match value.instance().map(|instance| (instance, self.run.store[instance].state)) {
                Some((instance, State::Pending | State::Tainted)) => self.run.stack.waiting.push(instance),
                Some((instance, State::Running)) => {
                    value = self.report_loop(frame, instance, member, self.written_at(cell).unwrap_or(frame.position))
                }
                _ => {}
            }
            named.push(value);
        }
        if named.contains(&Cell::FAULT) {
            Err(Halt::Fault)
        } else if self.run.stack.waiting.is_empty() {
            Ok(())
        } else {
            Err(Halt::Wait)
        }
    }

    /// What the property gets of each thing that was named.
    pub(super) fn take_all(
        &mut self,
        frame: &Frame,
        member: &Member,
        written: &[Cell],
        named: &[Cell],
        values: &mut Vec<Cell>,
    ) -> Outcome {
        for (&written, &named) in written.iter().zip(named).filter(|pair| !pair.1.is_null()) {
            match named.instance() {
                Some(instance) => self.take_from(instance, written, member, frame.position, values),
                None => values.push(named),
            }
        }
        if values.contains(&Cell::FAULT) { Err(Halt::Fault) } else { Ok(()) }
    }

    fn make_optional(&mut self, part: Cell) {
        let (store, model) = (&mut self.run.store, &self.library.model);
        if let Some(object) =
            part.object().filter(|&object| !model[store[object].block].root && store[object].fate == Fate::Kept)
        {
            store[object].fate = Fate::Optional;
        } else if let Some(instance) =
            part.instance().filter(|&instance| matches!(store[instance].origin, Origin::Part | Origin::Private))
        {
            let template = &self.library[store[instance].template];
            let own = template.members.iter().enumerate().filter(|(_, member)| {
                matches!(member.role, Role::Part | Role::Private)
                    || template.spec.is_none() && member.role == Role::Port
            });
            let inner: Vec<_> = own.flat_map(|(slot, _)| store.slot_items(instance, slot)).copied().collect();
            inner.into_iter().for_each(|cell| self.make_optional(cell));
        }
    }

    fn report_loop(&mut self, frame: &Frame, needed: InstanceId, member: &Member, position: Position) -> Cell {
        let frames = self.run.stack.frames.iter().chain([frame]).rev().filter(|frame| frame.present != 0);
        let (mut members, mut closed) = (Vec::new(), false);
        for frame in frames
            .take(if self.is_swamped() { 64 } else { usize::MAX })
            .take_while(|frame| !std::mem::replace(&mut closed, frame.instance == needed))
        {
            members.extend(self.run.record_at(frame.position).filter(|record| members.last() != Some(record)));
        }
        members.reverse();
        let names = spell_loop(&members, |&record| self.name_record(self.run.records[record].position));
        let message = format!("`{}` closes a loop of references: {names}", member.name);
        self.report(position, Diagnostic::new(Code::ReferenceLoop, message, "remove one of these references"))
    }

    fn make(&mut self, frame: &mut Frame, template: &'m Template, part: &'m Part) -> Outcome {
        let Some((variable, collection)) = &part.each else {
            let made = self.make_one(frame, template, part, None)?;
            return self.set(frame, part.slot, made);
        };
        let (mut items, mut kept, mut made) = (self.buffer(), self.buffer(), self.buffer());
        self.evaluate(collection, frame, None, &mut items)?;
        for &item in &items {
            self.run.store.set_slot(frame.instance, *variable, item);
            let one = self.make_one(frame, template, part, Some(part.slot))?;
            if !one.is_null() {
                kept.push(item);
                made.push(one);
            }
        }
        let member = &template.members[part.slot];
        let packed = if member.multiplicity.allows(made.len()) {
            self.run.store.pack(&made)
        } else {
            self.wrong_count(member, &kept, frame.position)
        };
        let variables = self.run.store.pack(&kept);
        [items, kept, made].into_iter().for_each(|buffer| self.recycle(buffer));
        self.set(frame, *variable, variables).and_then(|()| self.set(frame, part.slot, packed))
    }

    fn make_one(&mut self, frame: &Frame, template: &Template, part: &'m Part, pair: Option<Slot>) -> Outcome<Cell> {
        let mut values = self.buffer();
        part.when.iter().try_for_each(|when| self.evaluate(when, frame, pair, &mut values))?;
        let made = match template.members[part.slot].content {
            _ if part.when.is_some() && values.pop() != Some(Cell::TRUE) => Cell::NULL,
            Type::Template(inner) => self.new_instance(inner, Origin::Private, frame.position).into(),
            Type::Object(block) if part.identity.is_empty() => self.new_object(block, part.entity, frame.position),
            Type::Object(block) => {
                for expression in &part.identity {
                    let start = values.len();
                    self.evaluate(expression, frame, pair, &mut values)?;
                    self.close_key_value(&mut values, start);
                }
                self.identified(block, &values, frame.position).into()
            }
            Type::Value(_) | Type::Unknown => Cell::NULL,
        };
        self.recycle(values);
        Ok(made)
    }

    fn new_object(&mut self, block: BlockId, entity: bool, position: Position) -> Cell {
        let sameness = if entity || self.library.model[block].root { Sameness::Entity } else { Sameness::Contained };
        self.run.store.add_object(block, sameness, position).into()
    }

    fn build(&mut self, frame: &mut Frame, template: &Template, block: BlockId) -> Outcome {
        let is_part = self.run.store[frame.instance].origin == Origin::Part && !self.library.model[block].root;
        let object =
            self.run.store.add_object(block, if is_part { Sameness::Part } else { Sameness::Entity }, frame.position);
        let mut values = self.buffer();
        for (index, property) in self.library.model.properties(block) {
            values.clear();
            values.extend_from_slice(self.run.store.slot_items(frame.instance, index.into()));
            self.give(object, index, property, &values, frame.position)?;
        }
        self.recycle(values);
        self.set(frame, template.first_port, object.into())
    }

    /// Adds the values of an expression, without nulls.
    #[inline]
    pub(super) fn evaluate(
        &mut self,
        expression: &Expression,
        frame: &Frame,
        pair: Option<Slot>,
        out: &mut Vec<Cell>,
    ) -> Outcome {
        let start = out.len();
        if self.view().compute(&expression.formula, frame.instance.into(), false, out).is_none() {
            out.truncate(start);
            return self.evaluate_in_full(expression, frame, pair, out);
        }
        if out[start..].contains(&Cell::NULL) {
            out.extract_if(start.., |value| value.is_null()).for_each(drop);
        }
        Ok(())
    }

    #[cold]
    fn evaluate_in_full(
        &mut self,
        expression: &Expression,
        frame: &Frame,
        pair: Option<Slot>,
        out: &mut Vec<Cell>,
    ) -> Outcome {
        let view = self.view();
        let variables = view.variables(expression, frame.instance.into(), pair);
        let result = Evaluator::new(&expression.ocl, &view, Limits::for_objects(view.store.objects().len()))
            .evaluate(&variables);
        let mut detached = Vec::new();
        match result.map(|value| detach(&value, &mut detached)) {
            Ok(Some(())) => {}
            Ok(None) => {
                let (text, values) =
                    (quoted(&expression.text), crate::rules::describe_reads(view, expression, frame.instance.into()));
                let help = "correct the values, or guard the expression with `if`; an absent value, a failed conversion and a division by zero are invalid";
                let finding = Diagnostic::new(Code::InvalidBinding, format!("{text} is invalid{values}"), help)
                    .related(&expression.span, "the expression");
                self.report(frame.position, finding);
                return Err(Halt::Fault);
            }
            Err(exceeded) => {
                return Err(self.stop(
                    frame.position,
                    format!("{}: {exceeded}", expression.span),
                    "simplify the expression",
                ));
            }
        }
        out.extend(detached.into_iter().map(|value| match value {
            Detached::Cell(cell) => cell,
            Detached::Number(number) => self.run.store.add_number(number),
            Detached::Text(text) => self.run.store.add_text(&text, frame.position),
        }));
        Ok(())
    }
}

/// A value that no longer borrows from the store.
enum Detached {
    Cell(Cell),
    Number(Number),
    Text(String),
}

/// Flattens a value. `None` if it is invalid.
fn detach(value: &Value, out: &mut Vec<Detached>) -> Option<()> {
    match value {
        Value::Null => {}
        Value::Boolean(flag) => out.push(Detached::Cell((*flag).into())),
        Value::Integer(integer) => out.push(Detached::Number(Number::Integer(*integer))),
        Value::Real(real) => out.push(Detached::Number(Number::Real(*real))),
        Value::String(text) => out.push(Detached::Text(text.to_string())),
        Value::Object(object) => out.push(Detached::Cell((*object).into())),
        Value::Collection(all) => all.items().iter().try_for_each(|item| detach(item, out))?,
        _ => return None,
    }
    Some(())
}
