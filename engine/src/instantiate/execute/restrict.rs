//! Restrictions on classes: the defaults that they give, and the check that they hold.

use super::executor::Executor;
use crate::instantiate::run::Stage;
use crate::library::formula::{Access, Hop};
use crate::library::model::TermKind;
use crate::library::reference::TermId;
use crate::library::spec::Role;
use crate::library::template::{Member, Restriction, Type};
use crate::rules;
use crate::store::{Cell, InstanceId, Origin, State, View};
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted};

impl Executor<'_, '_> {
    /// Gives a class to each pending part on a path that has none.
    pub fn classify(&mut self, instance: InstanceId, path: &[Hop], class: TermId) {
        let library = self.library;
        let Some((
            Hop {
                access: Access::Slot(slot),
                of,
                ..
            },
            rest,
        )) = path.split_first()
        else {
            return;
        };
        let own = self.run.store[instance];
        let Some(slot) = library.slot_in(own.template, *of, usize::from(*slot)) else {
            return;
        };
        let Some(member) = library[own.template]
            .public()
            .get(slot)
            .filter(|_| matches!(own.state, State::Pending | State::Tainted))
        else {
            return;
        };
        if self.run.store.slot(instance, slot).is_null() {
            let value = match member.content {
                _ if rest.is_empty() => self.loader().term_object(class, own.position),
                // Only a part that is nothing but its class can be made from the class alone.
                Type::Template(inner)
                    if member.role == Role::Part
                        && rest.iter().map(|hop| hop.access).eq(library
                            .primary_path(member.content)
                            .0
                            .iter()
                            .map(|&slot| Access::Slot(slot as u16))) =>
                {
                    self.new_instance(inner, Origin::Part, own.position).into()
                }
                _ => return,
            };
            self.run.store.set_slot(instance, slot, value);
        }
        if member.role != Role::Part || rest.is_empty() {
            return;
        }
        for at in 0..self.run.store.slot_items(instance, slot).len() {
            if let Some(inner) = self.run.store.slot_items(instance, slot)[at].instance() {
                self.classify(inner, rest, class);
            }
        }
    }

    #[inline]
    fn satisfies(&mut self, class: Cell, restriction: &Restriction) -> bool {
        let view = View {
            library: self.library,
            store: &self.run.store,
        };
        self.verdicts.get(
            u64::from(restriction.id) << 32 | class.index() as u64,
            || rules::satisfies(view, class, restriction),
        )
    }

    /// Whether the values of a property keep a restriction. `written` are the same values as the data gave them.
    pub fn check_restriction(
        &mut self,
        restriction: &Restriction,
        values: &[Cell],
        written: &[Cell],
        fallback: Position,
    ) -> bool {
        let mut classes = self.buffer();
        if let [only] = values {
            self.view()
                .follow(*only, &restriction.path, false, &mut classes);
        }
        let is_plainly_kept = matches!(classes[..], [class]
            if class.object().is_some() && self.satisfies(class, restriction));
        self.recycle(classes);
        is_plainly_kept || self.check_each(restriction, values, written, fallback)
    }

    #[inline(never)]
    fn check_each(
        &mut self,
        restriction: &Restriction,
        values: &[Cell],
        written: &[Cell],
        fallback: Position,
    ) -> bool {
        let (mut classes, mut offenders) = (self.buffer(), Vec::new());
        let mut satisfied = false;
        for (at, &value) in values.iter().enumerate() {
            classes.clear();
            self.view()
                .follow(value, &restriction.path, false, &mut classes);
            // A part that failed before its class was known has been reported.
            satisfied |= value == Cell::FAULT
                || classes
                    .iter()
                    .any(|class| !class.is_null() && class.object().is_none());
            for &class in classes.iter().filter(|class| class.object().is_some()) {
                if self.satisfies(class, restriction) {
                    satisfied = true
                } else {
                    offenders.push((class, at))
                }
            }
        }
        self.recycle(classes);
        if if restriction.some {
            satisfied
        } else {
            offenders.is_empty()
        } {
            return true;
        }
        let place = |this: &Self, at: usize| {
            written
                .get(at)
                .and_then(|&cell| this.loaded.names.written_at(&this.run.store, cell))
                .unwrap_or(fallback)
        };
        let groups = if restriction.some {
            vec![&offenders[..]]
        } else {
            offenders.chunks(1).collect()
        };
        for group in groups {
            let position = place(self, group.first().map_or(0, |offender| offender.1));
            // The part's own restriction on this class is wider, and saying both would be two errors for one cause.
            let recent = self.run.findings.len().saturating_sub(16);
            if let Some(at) = self.run.findings[recent..]
                .iter()
                .position(|(finding, _)| {
                    finding.0.code == Code::Restriction
                        && group.iter().any(|offender| {
                            finding
                                .message()
                                .ends_with(&self.view().describe(offender.0))
                        })
                        && !restriction.path.is_empty()
                })
                .filter(|&at| self.run.findings[recent + at].1 >= position)
            {
                self.run.findings.remove(recent + at);
            }
            let classes: Vec<_> = group.iter().map(|offender| offender.0).collect();
            self.report(position, self.violation(restriction, &classes));
        }
        false
    }

    fn violation(&self, restriction: &Restriction, classes: &[Cell]) -> Diagnostic {
        let (view, terms) = (self.view(), &self.library.terms);
        let names = restriction
            .to
            .iter()
            .map(|&to| terms[to].name.as_str())
            .collect::<Vec<_>>()
            .join(" or ");
        let is_individual = classes
            .first()
            .and_then(|class| class.object())
            .is_some_and(|object| {
                self.library.model[self.run.store[object].block].stands_for
                    == Some(TermKind::Individual)
            });
        let (wanted, section, link) = match (is_individual, restriction.strict) {
            (true, _) => (format!("a member of {names}"), "individuals", "memberOf"),
            (_, true) => (
                format!("a proper subclass of {names}"),
                "classes",
                "subclassOf",
            ),
            _ => (format!("{names} or a subclass"), "classes", "subclassOf"),
        };
        let subject = if restriction.some {
            format!("at least one {}", quoted(&restriction.text))
        } else {
            quoted(&restriction.text)
        };
        let message = format!(
            "RDL constraint {}: {subject} must be {wanted}, but found {}",
            restriction.number,
            view.describe_all(classes)
        );
        let parent = restriction.to.first().map_or("", |&to| &terms[to].name);
        let help = format!(
            "use one that is, or declare yours under `{section}` with `{link}: {parent}` in a \
             file for --refdata"
        );
        Diagnostic::new(Code::Restriction, message, help).rule(format!(
            "RDL constraint {} on {}",
            restriction.number, restriction.text
        ))
    }

    /// The default of a property that the data leaves out.
    pub fn class_by_default(&mut self, member: &Member, position: Position) -> Cell {
        member
            .own_class()
            .filter(|_| member.multiplicity.min > 0)
            .map_or(Cell::NULL, |class| {
                self.loader().term_object(class, position)
            })
    }
}
