//! Runs plans. An instance waits for another record on an explicit stack, so nothing recurses as deep as the data.

use super::executor::Executor;
use super::frame::{Frame, Halt, Outcome, Stack};
use super::learn;
use super::shortcuts::{Shortcuts, advance, pending};
use crate::instantiate::run::Stage;
use crate::library::shortcut::Shortcut;
use crate::library::template::{
    ALWAYS, Action, Member, Slot, Step, Target, Template, TemplateId, bit,
};
use crate::store::{Cell, InstanceId, Origin, Reservation, State, Tag};
use crate::support::diagnostic::{Code, Diagnostic, Position, spell_loop};
use crate::support::{limits, parallel};

/// How many records run between two reports of progress.
const STRETCH: usize = 2048;
/// How deep parts are run by a plain call, which is quicker than the stack.
const CALL_DEPTH: u32 = 8;

impl<'m> Executor<'m, '_> {
    /// Runs every record. `progress` hears how many are done.
    pub fn run_all(mut self, progress: &dyn Fn(usize)) -> crate::instantiate::load::Loaded {
        let (records, instances) = (self.run.records.len(), self.run.store.instances().len());
        std::thread::scope(|scope| {
            let reserve = move || Reservation::for_instances(instances);
            let mut reservation = (records > STRETCH && !self.run.store.has_room_for(instances))
                .then(|| parallel::spawn(scope, reserve))
                .flatten();
            for start in (0..records).step_by(STRETCH) {
                progress(start);
                if let Some(reserved) = reservation.take_if(|thread| thread.is_finished()) {
                    self.run.store.move_into(parallel::join(reserved));
                }
                for index in start..records.min(start + STRETCH) {
                    self.run_record(index);
                }
            }
        });
        if self.merges.has_merged {
            self.run.store.rewrite(|store, cell| {
                cell.object()
                    .map_or(cell, |object| store.current(object).into())
            });
        }
        self.loaded
    }

    fn run_record(&mut self, index: usize) {
        let mut next = Some(Frame::new(
            &self.run.store,
            self.run.records[index].instance,
            None,
        ));
        while let Some(frame) = next.as_mut().filter(|_| !self.run.stopped) {
            self.resume(frame);
            next = self.stack.frames.pop();
        }
    }

    #[cold]
    fn stop_nesting(&mut self, position: Position, template: &Template) {
        let (levels, instances) = (limits::TEMPLATE_NESTING, limits::INSTANCES_PER_RECORD);
        let message = format!(
            "{} goes past the template limits of {levels} levels and {instances} instances a \
             record",
            template.name
        );
        self.stop(
            position,
            message,
            "see that `create`, defaults and nested templates come to an end",
        );
    }

    /// Starts an instance, unless it has run or cannot.
    #[inline(always)]
    fn start(&mut self, frame: &mut Frame, template: &Template) -> bool {
        let instance = self.run.store[frame.instance];
        if !matches!(instance.state, State::Pending | State::Tainted) {
            return false;
        }
        if matches!(instance.origin, Origin::Record | Origin::Line) {
            frame.depth = 0;
            self.stack.started = 0;
            self.is_full(frame.position);
        }
        self.stack.started += 1;
        if frame.depth as usize > limits::TEMPLATE_NESTING
            || self.stack.started > limits::INSTANCES_PER_RECORD
        {
            self.stop_nesting(frame.position, template);
        }
        let slots = self.run.store.slots(frame.instance, template.public_count);
        let (mut present, mut failed) = (0, instance.state == State::Tainted);
        for &value in slots.iter().rev() {
            (present, failed) = (
                present << 1 | u64::from(!value.is_null()),
                failed | (value == Cell::FAULT),
            );
        }
        frame.present = present | ALWAYS;
        frame.given = frame.present;
        frame.failed = failed;
        frame.schedule = self.schedules.of(instance.template, template, frame.given);
        self.run.store[frame.instance].state = State::Running;
        !self.run.stopped
    }

    /// Takes an instance to the end of its plan, or else puts it on the stack below what it waits for.
    fn resume(&mut self, frame: &mut Frame) {
        let template = &self.library[self.run.store[frame.instance].template];
        if frame.present == 0 && !self.start(frame, template) {
            return;
        }
        let height = self.stack.frames.len();
        loop {
            let shortcuts = Shortcuts {
                library: self.library,
                resolutions: &self.resolutions,
                identities: &mut self.identities,
            };
            let Some(task) = advance(&mut self.run.store, frame, &self.schedules.tasks, shortcuts)
            else {
                break;
            };
            let (step, shortcut) = (task.step as usize, task.shortcut);
            let outcome = match shortcut {
                Shortcut::Run {
                    slot,
                    template: own,
                    class,
                } if let Some(part) = self.plain_part(frame, slot, own) => {
                    self.run_part(frame, template, step, part, class)
                }
                _ => self.perform_and_learn(frame, template, step, shortcut),
            };
            match outcome {
                Ok(()) => {}
                Err(Halt::Fault) if self.run.stopped => return,
                Err(Halt::Fault) => self.spoil(frame, template, &template.plan[step]),
                Err(Halt::Wait) => {
                    let Stack {
                        frames, waiting, ..
                    } = &mut self.stack;
                    let next = waiting
                        .drain(..)
                        .rev()
                        .map(|next| Frame::new(&self.run.store, next, Some(frame)));
                    frames.splice(height..height, [*frame].into_iter().chain(next));
                    return;
                }
            }
            frame.schedule.next += 1;
        }
        if !frame.failed
            && template
                .at_risk
                .iter()
                .any(|risk| frame.given & bit(risk.0) != 0 && frame.present & risk.1 == 0)
        {
            self.warn_of_lost_values(frame, template);
        }
        self.run.store[frame.instance].state = if frame.failed {
            State::Failed
        } else {
            State::Done
        };
    }

    /// The one part in a slot, if it can be run by a plain call.
    #[inline(always)]
    fn plain_part(&self, frame: &Frame, slot: u16, template: TemplateId) -> Option<InstanceId> {
        let store = &self.run.store;
        let part = pending(store, store.slot(frame.instance, slot.into()), template)?;
        (!frame.failed && store[part].origin != Origin::Record && self.stack.calls < CALL_DEPTH)
            .then_some(part)
    }

    /// Runs a part. That completes its property, unless it has failed, or has a class that has not been checked.
    #[inline(always)]
    fn run_part(
        &mut self,
        frame: &mut Frame,
        template: &'m Template,
        step: usize,
        part: InstanceId,
        class: Option<u16>,
    ) -> Outcome {
        self.call(frame, part);
        let (store, task) = (&self.run.store, frame.schedule.next as usize);
        let class = class.map(|class| store.slot(part, class.into()));
        match store[part].state {
            State::Running => return Err(Halt::Wait),
            State::Done
                if class.is_none_or(|class| {
                    class.is(Tag::Object) && self.schedules.tasks[task].seen.contains(&class)
                }) =>
            {
                return Ok(());
            }
            _ => {}
        }
        self.perform(frame, template, &template.plan[step])?;
        if let Some(class) = class.filter(|_| !frame.failed) {
            let seen = &mut self.schedules.tasks[task].seen;
            *seen = [class, seen[0]];
        }
        Ok(())
    }

    #[inline(always)]
    fn call(&mut self, around: &Frame, instance: InstanceId) {
        self.stack.calls += 1;
        self.resume(&mut Frame::new(&self.run.store, instance, Some(around)));
        self.stack.calls -= 1;
    }

    #[inline(never)]
    fn perform_and_learn(
        &mut self,
        frame: &mut Frame,
        template: &'m Template,
        step: usize,
        shortcut: Shortcut,
    ) -> Outcome {
        let (subject, findings) = (
            learn::subject(&self.run.store, frame, shortcut),
            self.run.findings.len(),
        );
        self.perform(frame, template, &template.plan[step])?;
        if let Some(subject) =
            subject.filter(|_| !frame.failed && self.run.findings.len() == findings)
        {
            learn::learn(self, frame, template, subject);
        }
        Ok(())
    }

    #[inline(never)]
    fn perform(&mut self, frame: &mut Frame, template: &'m Template, step: &Step) -> Outcome {
        if frame.failed
            && step
                .reads
                .iter()
                .any(|&slot| self.run.store.slot(frame.instance, slot) == Cell::FAULT)
        {
            return Err(Halt::Fault);
        }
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
                self.evaluate(
                    &template.ports[slot - template.first_port],
                    frame,
                    None,
                    &mut values,
                )?;
                self.run.store.fill_slot(frame.instance, slot, &values);
                self.recycle(values);
                Ok(())
            }
        }
    }

    /// Marks what a failed step would have given, so that the steps which need it stay silent.
    #[cold]
    fn spoil(&mut self, frame: &mut Frame, template: &Template, step: &Step) {
        (frame.failed, frame.pairs_done) = (true, 0);
        self.stack.waiting.clear();
        match step.action {
            Action::Prepare(slot) | Action::Complete(slot) => {
                _ = self.set(frame, slot, Cell::FAULT)
            }
            Action::Make(part) => {
                let part = &template.parts[part];
                for slot in part.each.iter().map(|each| each.0).chain([part.slot]) {
                    _ = self.set(frame, slot, Cell::FAULT);
                }
            }
            Action::Bind(binding) => {
                if let Target::Member(path) = &template.bindings[binding].target {
                    _ = self.supply(
                        frame,
                        frame.instance,
                        self.run.store[frame.instance].template,
                        path,
                        None,
                    );
                }
            }
            Action::Classify(_) | Action::Port(_) | Action::Build(_) => {}
        }
    }

    #[inline(always)]
    pub fn set(&mut self, frame: &mut Frame, slot: Slot, value: Cell) -> Outcome {
        self.run.store.set_slot(frame.instance, slot, value);
        frame.present = if value.is_null() {
            frame.present & !bit(slot) | ALWAYS
        } else {
            frame.present | bit(slot)
        };
        if value == Cell::FAULT {
            Err(Halt::Fault)
        } else {
            Ok(())
        }
    }

    /// The instance, once it has run. A part is run here and now if it can be.
    #[inline]
    pub fn await_instance(
        &mut self,
        frame: &Frame,
        instance: InstanceId,
        member: &Member,
        written: Cell,
    ) -> Outcome<Cell> {
        let (own, stack) = (self.run.store[instance], &mut self.stack);
        match own.state {
            State::Done | State::Failed | State::Repeat => return Ok(instance.into()),
            State::Running if stack.calls == 0 => {
                return Ok(self.report_loop(
                    frame,
                    instance,
                    member,
                    self.loaded
                        .names
                        .written_at(&self.run.store, written)
                        .unwrap_or(frame.position),
                ));
            }
            // The loop is reported once all its members are on the stack.
            State::Running => {}
            _ if own.origin == Origin::Record || stack.calls == CALL_DEPTH => {
                stack.waiting.push(instance)
            }
            _ => {
                self.call(frame, instance);
                if self.run.store[instance].state != State::Running {
                    return Ok(instance.into());
                }
            }
        }
        Err(Halt::Wait)
    }

    /// Runs more instances before a waiting step is tried again, so that a long list is not read once for each.
    pub fn wait_also_for(&mut self, cells: &[Cell]) {
        let is_due = |&instance: &InstanceId| {
            matches!(
                self.run.store[instance].state,
                State::Pending | State::Tainted
            )
        };
        self.stack.waiting.extend(
            cells
                .iter()
                .filter_map(|cell| cell.instance())
                .filter(is_due),
        );
    }

    #[cold]
    fn report_loop(
        &mut self,
        frame: &Frame,
        needed: InstanceId,
        member: &Member,
        position: Position,
    ) -> Cell {
        let frames = self
            .stack
            .frames
            .iter()
            .chain([frame])
            .rev()
            .filter(|frame| frame.present != 0);
        let (mut members, mut closed) = (Vec::new(), false);
        for frame in frames
            .take(if self.has_many_findings() {
                64
            } else {
                usize::MAX
            })
            .take_while(|frame| !std::mem::replace(&mut closed, frame.instance == needed))
        {
            members.extend(
                self.run
                    .record_at(frame.position)
                    .filter(|record| members.last() != Some(record)),
            );
        }
        members.reverse();
        let names = spell_loop(&members, |&record| {
            self.name_record(self.run.records[record].position)
        });
        let message = format!("`{}` closes a loop of references: {names}", member.name);
        self.report(
            position,
            Diagnostic::new(
                Code::ReferenceLoop,
                message,
                "remove one of these references",
            ),
        )
    }
}
