//! Checks every rule, on as many cores as there are.

use super::multiplicities::multiplicities;
use super::rule::{Findings, Places, Rule};
use crate::library::Library;
use crate::library::model::BlockId;
use crate::library::spec::Test;
use crate::library::template::{Constraint, TemplateId, Type};
use crate::store::{Cell, State, View};
use crate::support::diagnostic::{Code, Diagnostic};
use crate::support::parallel;
use plcs_ocl::Limits;
use std::borrow::Cow;

/// The objects or instances of a type that has rules.
struct Extent {
    of: Type,
    all: Vec<Cell>,
}

enum Job<'j> {
    Rule(&'j Extent, &'j Constraint),
    Multiplicities,
}

/// The findings come in the order of the input.
pub fn check(view: View, places: &dyn Places) -> Vec<Diagnostic> {
    let (library, store, is_large) = (
        view.library,
        view.store,
        view.store.objects().len() > 10_000,
    );
    let extents = parallel::map(&[objects, instances], is_large, |gather| gather(view));
    let rules = extents.iter().flatten().flat_map(|extent| {
        library
            .constraints(extent.of)
            .iter()
            .filter(|rule| !rule.is_left_to_base)
            .map(move |rule| Job::Rule(extent, rule))
    });
    let jobs: Vec<_> = rules.chain([Job::Multiplicities]).collect();
    let limits = Limits::for_objects(store.objects().len() + store.instances().len());
    let found = parallel::map(&jobs, is_large, |job| match *job {
        Job::Rule(&Extent { of, ref all }, constraint) => check_rule(&Rule {
            view,
            places,
            of,
            constraint,
            limits,
            all,
            exempt: &exempt(library, of, constraint),
        }),
        Job::Multiplicities => multiplicities(view, places),
    });
    let mut found: Vec<_> = found.into_iter().flatten().collect();
    found.sort_by_key(|finding| finding.0);
    found.into_iter().map(|finding| finding.1).collect()
}

/// Sorts cells into extents in one pass. Each comes with its block or template, whose `types` are asked for once.
#[inline(always)]
fn gather(
    kinds: usize,
    cells: impl Iterator<Item = (u16, Cell)>,
    types: impl Fn(u16) -> Vec<Type>,
) -> Vec<Extent> {
    let (mut extents, mut places) = (Vec::<Extent>::new(), vec![None::<Vec<usize>>; kinds]);
    let mut has_no_rules = vec![false; kinds];
    cells.for_each(|(kind, cell)| {
        if has_no_rules[usize::from(kind)] {
            return;
        }
        let places = places[usize::from(kind)].get_or_insert_with(|| {
            let found: Vec<_> = types(kind)
                .into_iter()
                .map(|of| place(&mut extents, of))
                .collect();
            has_no_rules[usize::from(kind)] = found.is_empty();
            found
        });
        places
            .iter()
            .for_each(|&place| extents[place].all.push(cell));
    });
    extents
}

/// Where the extent of a type is, which is added if it is new.
fn place(extents: &mut Vec<Extent>, of: Type) -> usize {
    extents
        .iter()
        .position(|extent| extent.of == of)
        .unwrap_or_else(|| {
            extents.push(Extent {
                of,
                all: Vec::new(),
            });
            extents.len() - 1
        })
}

fn objects(View { library, store }: View) -> Vec<Extent> {
    let with_rules = |block| {
        library
            .model
            .lineage(BlockId(block))
            .map(Type::Object)
            .filter(|&of| !library.constraints(of).is_empty())
            .collect()
    };
    gather(
        library.model.block_count(),
        store
            .kept()
            .map(|object| (store[object].block.0, object.into())),
        with_rules,
    )
}

fn instances(View { library, store }: View) -> Vec<Extent> {
    let with_rules = |template| {
        library
            .lineage(TemplateId(template))
            .map(Type::Template)
            .filter(|&of| !library.constraints(of).is_empty())
            .collect()
    };
    let done = store
        .instances()
        .filter(|&instance| store[instance].state == State::Done);
    gather(
        library.template_count(),
        done.map(|instance| (store[instance].template.0, instance.into())),
        with_rules,
    )
}

fn exempt(library: &Library, of: Type, constraint: &Constraint) -> Vec<TemplateId> {
    let Type::Template(base) = of else {
        return Vec::new();
    };
    let leaves_it = |id: TemplateId| {
        library[id]
            .constraints
            .iter()
            .any(|own| own.name == constraint.name && own.is_left_to_base)
    };
    library
        .templates()
        .filter(|&id| {
            library.is_kind_of(id, base)
                && !library
                    .lineage(id)
                    .take_while(|&step| step != base)
                    .all(leaves_it)
        })
        .collect()
}

fn check_rule(rule: &Rule) -> Findings {
    let subjects: Cow<[Cell]> = match rule.exempt {
        [] => rule.all.into(),
        _ => rule
            .all
            .iter()
            .copied()
            .filter(|&cell| !rule.is_exempt(cell))
            .collect(),
    };
    let outcome = match &rule.constraint.test {
        _ if subjects.is_empty() => Ok(Vec::new()),
        Test::Holds(expression) => rule
            .unique(expression, &subjects)
            .unwrap_or_else(|| rule.holds(expression, &subjects)),
        Test::Acyclic(ends) => rule.acyclic(ends, &subjects),
        Test::Consistent(pair) => rule.consistent(pair, &subjects),
    };
    outcome.unwrap_or_else(|exceeded| {
        let (name, expression) = (
            &rule.constraint.name,
            &rule.constraint.test.expressions()[0],
        );
        let help = "a rule that compares each record with all others is quadratic; write it with \
                    `isUnique` or `includes`";
        vec![(
            0,
            Diagnostic::new(
                Code::Limit,
                format!("rule {name} was stopped: {exceeded}"),
                help,
            )
            .at(&expression.span)
            .rule(name),
        )]
    })
}
