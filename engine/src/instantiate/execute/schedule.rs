//! A plan cut down to the steps that an instance can need.
//!
//! Most of a template's properties are optional, and most records leave the same ones out. So for each template and
//! each set of given properties, it is settled once which steps can be due at all.

use crate::library::shortcut::Shortcut;
use crate::library::template::{Action, Target, Template, TemplateId, bit};
use crate::store::Cell;

/// One step of a schedule.
#[derive(Debug, Clone, Copy)]
pub struct Task {
    pub guards: [u64; 2],
    pub shortcut: Shortcut,
    /// The place of the step in the plan.
    pub step: u32,
    /// The last two values that the step was run in full for, and what each came to. Most records repeat them.
    pub seen: [Cell; 2],
    pub gave: [Cell; 2],
    /// The port at which any record of a template has what a reference wants.
    pub port: Option<(TemplateId, u16)>,
}

/// Where the tasks of one schedule are.
#[derive(Debug, Clone, Copy, Default)]
pub struct Schedule {
    pub next: u32,
    pub end: u32,
}

/// Past this many schedules, a template's other instances share the one that has every step.
const MOST_SCHEDULES: usize = 32;

#[derive(Debug, Default)]
pub struct Schedules {
    pub tasks: Vec<Task>,
    /// By template: the properties that are given, and the schedule for those.
    known: Vec<Vec<(u64, Schedule)>>,
}

impl Schedules {
    /// With a `given` of zero, which is no set of properties, it is the whole plan.
    #[inline(always)]
    pub fn of(&mut self, id: TemplateId, template: &Template, given: u64) -> Schedule {
        let known = self
            .known
            .get(usize::from(id.0))
            .and_then(|known| known.iter().find(|entry| entry.0 == given));
        known
            .map(|entry| entry.1)
            .unwrap_or_else(|| self.add(id, template, given))
    }

    #[cold]
    fn add(&mut self, id: TemplateId, template: &Template, given: u64) -> Schedule {
        let index = usize::from(id.0);
        self.known
            .resize(self.known.len().max(index + 1), Vec::new());
        if given != 0 && self.known[index].len() >= MOST_SCHEDULES {
            return self.of(id, template, 0);
        }
        let (next, mut possible) = (
            self.tasks.len() as u32,
            if given == 0 { u64::MAX } else { given },
        );
        for (at, step) in template.plan.iter().enumerate() {
            let is_idle = matches!(step.shortcut, Shortcut::Given(slot)
                if slot < 63 && given & bit(slot.into()) != 0);
            if is_idle || step.guards.iter().any(|guard| guard & possible == 0) {
                continue;
            }
            possible |= fills(template, step.action);
            self.tasks.push(Task {
                guards: step.guards,
                shortcut: step.shortcut,
                step: at as u32,
                seen: [Cell::NULL; 2],
                gave: [Cell::NULL; 2],
                port: None,
            });
        }
        let schedule = Schedule {
            next,
            end: self.tasks.len() as u32,
        };
        self.known[index].push((given, schedule));
        schedule
    }
}

/// The slots to which a step may give a value.
fn fills(template: &Template, action: Action) -> u64 {
    match action {
        Action::Prepare(slot) => bit(slot),
        Action::Make(part) => template.parts[part]
            .each
            .iter()
            .fold(bit(template.parts[part].slot), |bits, each| {
                bits | bit(each.0)
            }),
        Action::Bind(binding) => match &template.bindings[binding].target {
            Target::Member(path) if path.len() == 1 => bit(path[0]),
            _ => 0,
        },
        Action::Classify(_) | Action::Complete(_) | Action::Port(_) | Action::Build(_) => 0,
    }
}
