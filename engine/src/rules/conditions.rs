//! The rules that are a condition in OCL.

use super::rule::{Findings, Rule};
use super::unique::cells_in;
use crate::library::formula::Hop;
use crate::library::template::Expression;
use crate::store::{Cell, View};
use crate::support::diagnostic::quoted;
use indexmap::IndexSet;
use plcs_ocl::tree::{Form, Node};
use plcs_ocl::{Evaluator, Exceeded, Iteration, Operation, Value};
use std::ops::Range;

/// How many failures of a rule over all instances are looked for.
const MOST_WITNESSES: usize = 1000;

/// The members that an expression reads and their values, for a message.
pub fn describe_reads(view: View, expression: &Expression, subject: Cell) -> String {
    let is_self =
        |form: &Form| matches!(form, Form::Variable(slot) if !expression.reads.contains(slot));
    let own = expression
        .ocl
        .root()
        .descendants()
        .filter_map(|node| match &node.form {
            Form::Property(source, property) if is_self(&source.form) => Some(Hop::from(*property)),
            _ => None,
        });
    let hops = expression
        .reads
        .iter()
        .map(|&slot| Hop::slot(expression.template, slot, true))
        .chain(own);
    let describe = |hop: Hop| {
        Some(format!(
            "{} is {}",
            view.hop_name(subject, hop)?,
            view.describe_all(view.store.items(&view.step(subject, &hop)))
        ))
    };
    let values: IndexSet<_> = hops.filter_map(describe).collect();
    if values.is_empty() {
        String::new()
    } else {
        format!(", where {}", Vec::from_iter(values).join(" and "))
    }
}

/// The search for the items on which a rule over all instances fails.
struct Witnesses<'w> {
    evaluator: Evaluator<'w>,
    /// The items that the loops around the part at hand are at.
    items: Vec<Value<'w>>,
    found: IndexSet<Vec<Cell>>,
}

impl<'w> Witnesses<'w> {
    /// Finds the items for which a part does not have the `wanted` value.
    fn search(&mut self, node: &'w Node, wanted: bool) -> Result<(), Exceeded> {
        match &node.plain().form {
            Form::Call(Operation::Not, operands) => return self.search(&operands[0], !wanted),
            Form::Call(Operation::And, operands) if wanted => {
                return operands
                    .iter()
                    .try_for_each(|operand| self.search(operand, true));
            }
            Form::Call(Operation::IsEmpty, operands) if wanted => {
                if let Form::Loop(
                    iteration @ (Iteration::Select | Iteration::Reject),
                    locals,
                    parts,
                ) = &operands[0].plain().form
                {
                    return self.each(locals.clone(), parts, *iteration == Iteration::Reject);
                }
            }
            Form::Loop(Iteration::ForAll, locals, parts) if wanted => {
                return self.each(locals.clone(), parts, true);
            }
            Form::Loop(Iteration::Exists, locals, parts) if !wanted => {
                return self.each(locals.clone(), parts, false);
            }
            _ => {}
        }
        if !matches!(self.evaluator.evaluate_part(node, &[], None)?, Value::Boolean(found)
            if found == wanted)
        {
            let mut cells = Vec::new();
            self.items
                .iter()
                .for_each(|item| cells_in(item, &mut cells));
            // A pair is met in both its orders.
            cells.sort_unstable();
            cells.dedup();
            self.found.insert(cells);
        }
        Ok(())
    }

    fn each(
        &mut self,
        mut locals: Range<usize>,
        parts: &'w [Node; 2],
        wanted: bool,
    ) -> Result<(), Exceeded> {
        let Some(local) = locals.next() else {
            return self.search(&parts[1], wanted);
        };
        let Value::Collection(all) = self.evaluator.evaluate_part(&parts[0], &[], None)? else {
            return Ok(());
        };
        for item in all.items() {
            if self.found.len() < MOST_WITNESSES {
                // Evaluating a part with a value for the local leaves the local with that value.
                self.evaluator
                    .evaluate_part(&parts[0], &[], Some((local, item.clone())))?;
                self.items.push(item.clone());
                self.each(locals.clone(), parts, wanted)?;
                self.items.pop();
            }
        }
        Ok(())
    }
}

impl Rule<'_> {
    pub fn holds(&self, expression: &Expression, subjects: &[Cell]) -> Result<Findings, Exceeded> {
        let (view, mut scratch, mut found) = (&self.view, Vec::new(), Vec::new());
        let mut evaluator = Evaluator::new(&expression.ocl, view, self.limits);
        // What does not depend on `self` is true or false of all at once.
        if matches!(
            expression.ocl.root().form,
            Form::Constant(..) | Form::Literal(_)
        ) {
            let value = evaluator.evaluate(&view.variables(expression, subjects[0], None))?;
            return Ok(if matches!(value, Value::Boolean(true)) {
                found
            } else {
                self.blame(expression, &value)
            });
        }
        for &subject in subjects {
            let value = match view.test(&expression.formula, subject, true, &mut scratch) {
                Some(holds) => Value::Boolean(holds),
                None => evaluator.evaluate(&view.variables(expression, subject, None))?,
            };
            if !matches!(value, Value::Boolean(true)) {
                let detail = format!(
                    "{} is {}{}",
                    quoted(&expression.text),
                    value.display(view),
                    describe_reads(*view, expression, subject)
                );
                found.push(self.failure(subject, &detail, help(&value), &[]));
            }
        }
        Ok(found)
    }

    /// The failures of a rule over all instances: at those that take part, or else at the rule itself.
    fn blame(&self, expression: &Expression, value: &Value) -> Findings {
        let mut witnesses = Witnesses {
            evaluator: Evaluator::new(&expression.ocl, &self.view, self.limits),
            items: Vec::new(),
            found: IndexSet::new(),
        };
        // The rule is known to fail, so a search that is stopped at a limit only finds fewer.
        _ = witnesses.search(expression.ocl.root(), true);
        let detail = format!(
            "{} is {}",
            quoted(&expression.text),
            value.display(&self.view)
        );
        let failure = |cells: &Vec<Cell>| {
            let (last, others) = cells.split_last()?;
            let names: Vec<_> = cells
                .iter()
                .map(|&cell| format!("{}{}", self.places.name(cell), self.first_value(cell)))
                .collect();
            Some(self.failure(
                *last,
                &format!("{detail} of {}", names.join(" and ").trim_end_matches(',')),
                help(value),
                others,
            ))
        };
        let found: Findings = witnesses.found.iter().filter_map(failure).collect();
        if !found.is_empty() {
            return found;
        }
        let (_, mut finding) = self.failure(
            self.all[0],
            &format!("{detail} of the records as a whole"),
            help(value),
            &[],
        );
        finding.0.record = None;
        vec![(0, finding.at(&expression.span))]
    }

    /// What tells an instance apart that has no key.
    fn first_value(&self, cell: Cell) -> String {
        let (library, store) = (self.view.library, self.view.store);
        let instance = cell
            .instance()
            .filter(|&instance| library[store[instance].template].key.is_empty());
        let first = instance.and_then(|instance| {
            let mut members = library[store[instance].template]
                .public()
                .iter()
                .enumerate();
            members.find_map(|(slot, member)| {
                Some(format!(
                    ", whose {} is {},",
                    member.name,
                    self.view
                        .describe(*store.slot_items(instance, slot).first()?)
                ))
            })
        });
        first.unwrap_or_default()
    }
}

fn help(value: &Value) -> &'static str {
    match value {
        Value::Boolean(_) => "change these values so that the rule holds",
        _ => "give the value that is absent, or let the rule test for it with `->isEmpty()`",
    }
}
