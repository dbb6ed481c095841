//! The rules that objects and instances must keep once all are in: multiplicities, and the constraints of blocks and
//! templates. `run` and `check` share them.

mod groups;
mod unique;
mod values;

pub use values::{DATE_HELP, bad_date, check_value, has_base, satisfies};

use crate::library::formula::{Access, Hop};
use crate::library::spec::Test;
use crate::library::template::{Constraint, Expression, Type};
use crate::store::{Cell, State, View};
use crate::support::diagnostic::{Code, Diagnostic, Position, Span, quoted};
use crate::support::parallel;
use plcs_ocl::tree::Form;
use plcs_ocl::{Evaluator, Exceeded, Limits, Value};

/// How the things that break a rule are known to the user: as records, or as elements of a file.
pub trait Places: Sync {
    fn span(&self, cell: Cell) -> Span;
    fn name(&self, cell: Cell) -> String;
}

/// Checks every rule, on as many cores as there are. The findings come in the order of the input.
pub fn check(view: View, places: &dyn Places) -> Vec<Diagnostic> {
    let (library, store) = (view.library, view.store);
    let (mut blocks, mut templates) = (vec![false; library.model.block_count()], vec![false; library.template_count()]);
    store.kept().for_each(|object| blocks[usize::from(store[object].block.0)] = true);
    store.instances().for_each(|instance| {
        templates[usize::from(store[instance].template.0)] |= store[instance].state == State::Done
    });
    for block in library.model.blocks().filter(|block| blocks[usize::from(block.0)]).collect::<Vec<_>>() {
        library.model.lineage(block).for_each(|ancestor| blocks[usize::from(ancestor.0)] = true);
    }
    let types = library.model.blocks().filter(|block| blocks[usize::from(block.0)]).map(Type::Object);
    let types =
        types.chain(library.templates().filter(|template| templates[usize::from(template.0)]).map(Type::Template));
    let jobs: Vec<_> = types
        .flat_map(|of| library.constraints(of).iter().map(move |constraint| Some((of, constraint))))
        .chain([None])
        .collect();
    let limits = Limits::for_objects(store.objects().len() + store.instances().len());
    let found = parallel::map(&jobs, store.objects().len() > 10_000, |job| match *job {
        Some((of, constraint)) => Rule { view, places, of, constraint, limits }.check(),
        None => multiplicities(view, places),
    });
    let mut found: Vec<_> = found.into_iter().flatten().collect();
    found.sort_by_key(|finding| finding.0);
    found.into_iter().map(|finding| finding.1).collect()
}

type Findings = Vec<(Position, Diagnostic)>;

fn about(view: View, places: &dyn Places, cell: Cell, mut finding: Diagnostic) -> (Position, Diagnostic) {
    finding.0.record = Some(places.name(cell));
    (view.store.position(cell).unwrap_or(0), finding.at(&places.span(cell)))
}

fn multiplicities(view: View, places: &dyn Places) -> Findings {
    let (store, model) = (view.store, &view.library.model);
    let mut found = Vec::new();
    for object in store.kept() {
        let (block, mut required) = (store[object].block, 0);
        let mut within = true;
        for (index, values) in store.fields(object) {
            let multiplicity = model.property(block, index).multiplicity;
            required += usize::from(multiplicity.min > 0);
            within &= multiplicity.allows(values.len());
        }
        if within && required == model[block].required.len() {
            continue;
        }
        for (index, property) in model.properties(block) {
            let (count, bounds) = (store.values(object, index).len(), property.multiplicity);
            if !bounds.allows(count) {
                let message = format!(
                    "`{}` [{bounds}] of {} takes {}, but has {count}",
                    property.name,
                    model[block].name,
                    bounds.in_words()
                );
                let help = format!("give it {} ({} in XML)", bounds.in_words(), property.xml_name);
                found.push(about(view, places, object.into(), Diagnostic::new(Code::Multiplicity, message, help)));
            }
        }
    }
    found
}

/// The members that an expression reads and their values, for a message.
pub fn describe_reads(view: View, expression: &Expression, subject: Cell) -> String {
    let is_self = |form: &Form| matches!(form, Form::Variable(slot) if !expression.reads.contains(slot));
    let own = expression.ocl.root().descendants().filter_map(|node| match &node.form {
        Form::Property(source, property) if is_self(&source.form) => Some(Hop::from(*property).access),
        _ => None,
    });
    let accesses = expression.reads.iter().map(|&slot| Access::Slot(slot as u16)).chain(own);
    let values: indexmap::IndexSet<_> = accesses
        .filter_map(|access| {
            Some(format!("{} is {}", view.access_name(subject, access)?, view.describe_all(view.read(subject, access))))
        })
        .collect();
    if values.is_empty() {
        String::new()
    } else {
        format!(", where {}", values.into_iter().collect::<Vec<_>>().join(" and "))
    }
}

/// One constraint of one type, being checked.
struct Rule<'r> {
    view: View<'r>,
    places: &'r dyn Places,
    of: Type,
    constraint: &'r Constraint,
    limits: Limits,
}

impl Rule<'_> {
    fn check(&self) -> Findings {
        let subjects = self.view.all(self.of);
        let outcome = match &self.constraint.test {
            Test::Holds(expression) => {
                self.unique(expression, &subjects).unwrap_or_else(|| self.holds(expression, &subjects))
            }
            Test::Acyclic(ends) => self.acyclic(ends, &subjects),
            Test::Consistent(pair) => self.consistent(pair, &subjects),
        };
        outcome.unwrap_or_else(|exceeded| {
            let expression = &self.constraint.test.expressions()[0];
            let help =
                "a rule that compares each record with all others is quadratic; write it with `isUnique` or `includes`";
            vec![(
                0,
                Diagnostic::new(Code::Limit, format!("rule {} was stopped: {exceeded}", self.constraint.name), help)
                    .at(&expression.span)
                    .rule(&self.constraint.name),
            )]
        })
    }

    /// A failure of the rule at one object or instance, which may involve others.
    fn failure(&self, subject: Cell, detail: &str, help: &str, others: &[Cell]) -> (Position, Diagnostic) {
        let Constraint { name, message, severity, .. } = self.constraint;
        let own =
            message.as_ref().map_or(String::new(), |message| format!("{}: ", message.trim().trim_end_matches('.')));
        let message = format!("rule {name} of {}: {own}{detail}", self.view.library.type_name(self.of));
        let finding = Diagnostic::new(Code::Constraint, message, help).with_severity(*severity).rule(name);
        let finding = others
            .iter()
            .take(12)
            .fold(finding, |finding, &other| finding.related(&self.places.span(other), self.places.name(other)));
        about(self.view, self.places, subject, finding)
    }

    fn holds(&self, expression: &Expression, subjects: &[Cell]) -> Result<Findings, Exceeded> {
        let (view, mut scratch, mut found) = (&self.view, Vec::new(), Vec::new());
        let mut evaluator = Evaluator::new(&expression.ocl, view, self.limits);
        // What does not depend on `self` is true or false of all at once.
        let is_constant = matches!(expression.ocl.root().form, Form::Constant(..) | Form::Literal(_));
        for &subject in subjects.iter().take(if is_constant { 1 } else { usize::MAX }) {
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
                let help = if matches!(value, Value::Boolean(_)) {
                    "change these values so that the rule holds"
                } else {
                    "give the value that is absent, or let the rule test for it with `->isEmpty()`"
                };
                found.push(self.failure(subject, &detail, help, &[]));
            }
        }
        Ok(found)
    }
}
