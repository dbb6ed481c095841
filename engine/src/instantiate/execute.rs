//! Runs plans. An instance waits for another record on an explicit stack, so nothing recurses as deep as the data.

use super::Machine;
use super::identity::Identities;
use super::shortcuts::advance;
use crate::compile::template::{ALWAYS, Action, Member, Slot, Step, Target, Template, bit};
use crate::diagnostic::{Code, Diagnostic, Position, spell_loop};
use crate::store::{Cell, InstanceId, Origin, Room, State, Store};
use crate::{limits, parallel};

/// How many records run between two reports of progress.
const STRETCH: usize = 2048;
/// How deep parts are run by a plain call, which is quicker than the stack.
const CALL_DEPTH: u32 = 8;

#[derive(Debug, Default)]
pub(super) struct Stack {
    frames: Vec<Frame>,
    /// The instances that the current step waits for, after any that have been put on the stack while it ran.
    waiting: Vec<InstanceId>,
    /// How many instances have been started since the last record was.
    started: usize,
    /// How many instances are running in calls, and so are not among the frames.
    calls: u32,
}

/// An instance on its way through its plan.
#[derive(Debug, Clone, Copy)]
pub(super) struct Frame {
    pub instance: InstanceId,
    pub position: Position,
    pub step: usize,
    /// How many items of an `each` the current step has done.
    pub pairs_done: u32,
    /// How many templates lie between it and a record.
    depth: u32,
    /// The slots that hold a value, as guards read them. Zero until the instance has started.
    pub present: u64,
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

impl Frame {
    fn new(store: &Store, instance: InstanceId, depth: u32) -> Frame {
        Frame { instance, position: store[instance].position, step: 0, pairs_done: 0, depth, present: 0, failed: false }
    }
}

impl<'m> Machine<'m> {
    /// Runs every record, and then settles the objects. `progress` hears how many are done.
    pub fn instantiate(&mut self, progress: &dyn Fn(usize)) {
        self.run.names.look_up_all(&self.run.store);
        self.run.identities = Identities::for_records(self.run.records.len());
        let (records, instances) = (self.run.records.len(), self.run.store.instances().len());
        std::thread::scope(|scope| {
            let mut room =
                (records > STRETCH).then(|| parallel::spawn(scope, move || Room::for_instances(instances))).flatten();
            for start in (0..records).step_by(STRETCH) {
                progress(start);
                room.take_if(|room| room.is_finished())
                    .into_iter()
                    .for_each(|room| self.run.store.move_into(parallel::join(room)));
                (start..records.min(start + STRETCH)).for_each(|index| self.run_record(index));
            }
        });
        self.settle();
    }

    fn run_record(&mut self, index: usize) {
        let mut next = Some(Frame::new(&self.run.store, self.run.records[index].instance, 0));
        while let Some(frame) = next.as_mut().filter(|_| !self.run.stopped) {
            self.resume(frame);
            next = self.run.stack.frames.pop();
        }
    }

    /// Ends the run at a limit.
    pub(super) fn stop(&mut self, position: Position, message: String, help: &str) -> Halt {
        self.report(position, Diagnostic::new(Code::Limit, message, help));
        self.run.stopped = true;
        Halt::Fault
    }

    #[cold]
    fn stop_nesting(&mut self, position: Position, template: &Template) {
        let (levels, instances) = (limits::TEMPLATE_NESTING, limits::INSTANCES_PER_RECORD);
        let message = format!(
            "{} goes past the template limits of {levels} levels and {instances} instances a record",
            template.name
        );
        self.stop(position, message, "see that `create`, defaults and nested templates come to an end");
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
            self.stop_nesting(frame.position, template);
        }
        let (mut present, mut failed) = (0, instance.state == State::Tainted);
        for &value in self.run.store.slots(frame.instance, template.public_count).iter().rev() {
            (present, failed) = (present << 1 | u64::from(!value.is_null()), failed | (value == Cell::FAULT));
        }
        (frame.present, frame.failed) = (present | ALWAYS, failed);
        self.run.store[frame.instance].state = State::Running;
        !self.run.stopped
    }

    /// Takes an instance to the end of its plan, or else puts it on the stack below what it waits for.
    fn resume(&mut self, frame: &mut Frame) {
        let template = &self.library[self.run.store[frame.instance].template];
        if frame.present == 0 && !self.start(frame, template) {
            return;
        }
        let height = self.run.stack.frames.len();
        while let Some(step) = advance(&mut self.run.store, frame, &template.plan) {
            match self.perform(frame, template, step) {
                Ok(()) => {}
                Err(Halt::Fault) if self.run.stopped => return,
                Err(Halt::Fault) => self.spoil(frame, template, step),
                Err(Halt::Wait) => {
                    let Stack { frames, waiting, .. } = &mut self.run.stack;
                    let next = waiting.drain(..).rev().map(|next| Frame::new(&self.run.store, next, frame.depth + 1));
                    frames.splice(height..height, [*frame].into_iter().chain(next));
                    return;
                }
            }
            frame.step += 1;
        }
        self.run.store[frame.instance].state = if frame.failed { State::Failed } else { State::Done };
    }

    #[inline(always)]
    fn perform(&mut self, frame: &mut Frame, template: &'m Template, step: &Step) -> Outcome {
        if frame.failed && step.reads.iter().any(|&slot| self.run.store.slot(frame.instance, slot) == Cell::FAULT) {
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
                self.evaluate(&template.ports[slot - template.first_port], frame, None, &mut values)?;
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

    #[inline(always)]
    pub(super) fn set(&mut self, frame: &mut Frame, slot: Slot, value: Cell) -> Outcome {
        self.run.store.set_slot(frame.instance, slot, value);
        frame.present = if value.is_null() { frame.present & !bit(slot) | ALWAYS } else { frame.present | bit(slot) };
        if value == Cell::FAULT { Err(Halt::Fault) } else { Ok(()) }
    }

    /// The instance, once it has run. A part is run here and now if it can be.
    #[inline]
    pub(super) fn await_instance(
        &mut self,
        frame: &Frame,
        instance: InstanceId,
        member: &Member,
        written: Cell,
    ) -> Outcome<Cell> {
        let (own, stack) = (self.run.store[instance], &mut self.run.stack);
        match own.state {
            State::Done | State::Failed => return Ok(instance.into()),
            State::Running if stack.calls == 0 => {
                return Ok(self.report_loop(
                    frame,
                    instance,
                    member,
                    self.written_at(written).unwrap_or(frame.position),
                ));
            }
            // The loop is reported once all its members are on the stack.
            State::Running => {}
            _ if own.origin == Origin::Record || stack.calls == CALL_DEPTH => stack.waiting.push(instance),
            _ => {
                stack.calls += 1;
                self.resume(&mut Frame::new(&self.run.store, instance, frame.depth + 1));
                self.run.stack.calls -= 1;
                if self.run.store[instance].state != State::Running {
                    return Ok(instance.into());
                }
            }
        }
        Err(Halt::Wait)
    }

    /// Runs more instances before a waiting step is tried again, so that a long list is not read once for each.
    pub(super) fn wait_also_for(&mut self, cells: &[Cell]) {
        let is_due = |&instance: &InstanceId| matches!(self.run.store[instance].state, State::Pending | State::Tainted);
        self.run.stack.waiting.extend(cells.iter().filter_map(|cell| cell.instance()).filter(is_due));
    }

    #[cold]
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
}
