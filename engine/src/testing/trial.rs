//! Runs cases, and reports how each falls short of what it expects.

use super::case::Case;
use super::outline::outline;
use crate::compile::Templates;
use crate::instantiate;
use crate::library::expression;
use crate::library::expression::require_boolean;
use crate::library::spec::Ocl;
use crate::library::template::TemplateId;
use crate::library::types::Types;
use crate::records;
use crate::records::Conventions;
use crate::store::View;
use crate::support::diagnostic::{
    Code, Diagnostic, SHOWN_OF_A_KIND, Severity, Span, has_errors, quoted,
};
use crate::support::text::fields::Word;
use plcs_ocl::{Evaluator, Limits, Scope};

/// Runs the examples of some templates, and the tests in the layers up to `last`. It gives the number of cases.
pub fn test(templates: &mut Templates, own: &[TemplateId], last: usize) -> usize {
    let specs: Vec<_> = own
        .iter()
        .filter_map(|&id| templates.library[id].spec.clone())
        .collect();
    let (names, mut findings): (Vec<_>, _) = (
        specs.iter().map(|spec| spec.name.text.as_str()).collect(),
        Vec::new(),
    );
    let documents = templates.catalog.tests(&names, last, &mut findings);
    let mut cases: Vec<_> = documents
        .iter()
        .flat_map(|(source, document)| Case::read_all(source, document, &mut findings))
        .collect();
    let has_own_case = |name: &str| {
        cases
            .iter()
            .any(|case| case.template.text == name && case.records.is_none())
    };
    let examples: Vec<_> = specs
        .iter()
        .filter(|spec| !spec.example.is_null() && !has_own_case(&spec.name.text))
        .map(|spec| Case::of_example(&spec.name))
        .collect();
    cases.extend(examples);
    for case in &cases {
        findings.extend(try_case(templates, case).unwrap_or_else(|fault| vec![fault]));
    }
    templates.findings.append(&mut findings);
    cases.len()
}

fn failure(case: &Case, span: &Span, what: String, help: impl Into<String>) -> Diagnostic {
    Diagnostic::new(
        Code::TestFailed,
        format!(
            "{}, case {}: {what}",
            case.template.text,
            quoted(&case.name.text)
        ),
        help,
    )
    .at(span)
}

fn try_case(templates: &mut Templates, case: &Case) -> Result<Vec<Diagnostic>, Diagnostic> {
    let template = templates
        .find(&case.template.text)
        .map_err(|unknown| unknown.at(&case.template.span))?;
    for name in case
        .conditions
        .iter()
        .flat_map(|condition| &condition.syntax)
        .flat_map(|syntax| syntax.names())
        .filter(|name| name.contains(':'))
    {
        templates.load(&name.replace("::", ":"));
    }
    let Some(spec) = templates.library[template].spec.clone() else {
        return Ok(Vec::new());
    };
    let (source, records) = case
        .records
        .as_ref()
        .map_or((&spec.name.span.source, spec.example.items()), |records| {
            (&case.name.span.source, records)
        });
    if records.is_empty() {
        return Err(failure(
            case,
            &case.name.span,
            "there are no records to run".into(),
            "give it `records`, or give the spec an `example`",
        ));
    }
    let (run, found) = instantiate::convert_from(
        templates,
        |sink| records::read_nodes(sink, template, source, records),
        Conventions::default(),
        &|_| (),
    );
    // The errors of a spec are reported as such, and once.
    if has_errors(&templates.findings) {
        return Ok(Vec::new());
    }
    let found = &found[templates.findings.len()..];
    let mut failures = Vec::from_iter(check_findings(case, found));
    if !has_errors(found) {
        let view = View {
            library: &templates.library,
            store: &run.store,
        };
        failures.extend(
            case.conditions
                .iter()
                .flat_map(|condition| check_condition(case, view, template, condition)),
        );
        failures.extend(
            case.objects
                .as_ref()
                .and_then(|expected| check_objects(case, view, expected)),
        );
    }
    Ok(failures)
}

fn check_findings(case: &Case, found: &[Diagnostic]) -> Option<Diagnostic> {
    let of = |severity: Severity| {
        found
            .iter()
            .filter(move |finding| finding.severity() == severity)
    };
    let with_all = |failure: Diagnostic| {
        let placed = found
            .iter()
            .take(SHOWN_OF_A_KIND)
            .filter_map(|finding| Some((finding, finding.0.span.as_ref()?)));
        placed.fold(failure, |failure, (finding, span)| {
            failure.related(
                span,
                format!(
                    "{}[{}] {}",
                    finding.severity().as_str(),
                    finding.code(),
                    finding.message()
                ),
            )
        })
    };
    let (mut expected, mut warnings): (Vec<_>, Vec<_>) = (
        case.warnings
            .iter()
            .flatten()
            .map(|code| code.text.as_str())
            .collect(),
        of(Severity::Warning).map(Diagnostic::code).collect(),
    );
    expected.sort_unstable();
    warnings.sort_unstable();
    let severity = if case.error.is_some() {
        Severity::Error
    } else {
        Severity::Warning
    };
    let (span, what, help) = match (&case.error, of(Severity::Error).next(), &case.rule) {
        (None, Some(error), _) => (
            &case.name.span,
            format!("the records do not run: {}", error.message()),
            error.help(),
        ),
        (Some(code), ..) if !of(Severity::Error).any(|error| error.code() == code.text) => (
            &code.span,
            format!("no error {} came", quoted(&code.text)),
            "correct the spec, the records or the code",
        ),
        (.., Some(rule))
            if !of(severity).any(|finding| finding.0.rule.as_ref() == Some(&rule.text)) =>
        {
            (
                &rule.span,
                format!("the rule {} was not broken", quoted(&rule.text)),
                "correct the rule, or the records",
            )
        }
        _ if case.warnings.is_some() && expected != warnings => (
            &case.name.span,
            format!(
                "the warnings are [{}], not [{}]",
                warnings.join(", "),
                expected.join(", ")
            ),
            "correct the spec, the records or `warnings`",
        ),
        _ => return None,
    };
    Some(with_all(failure(case, span, what, help)))
}

/// In a condition, as in a constraint, the template's bare name means the template, unless a block has that name.
fn check_condition(
    case: &Case,
    view: View,
    template: TemplateId,
    condition: &Ocl,
) -> Vec<Diagnostic> {
    let name = view.library[template].local_name();
    let types = Types {
        named: view
            .library
            .model
            .object_type(name)
            .is_none()
            .then_some((name, template)),
        ..Types::new(view.library)
    };
    let checked = expression::check(condition, &types, &Scope::default(), template, 0)
        .and_then(|checked| require_boolean(checked, condition, &types));
    let checked = match checked {
        Ok(checked) => checked,
        Err(findings) => return findings,
    };
    let mut evaluator = Evaluator::new(
        &checked.ocl,
        &view,
        Limits::for_objects(view.store.objects().len()),
    );
    let mut value_of = |node| {
        evaluator.evaluate_part(node, &[], None).map_or_else(
            |exceeded| exceeded.to_string(),
            |value| value.display(&view).to_string(),
        )
    };
    let (root, value) = (checked.ocl.root().plain(), value_of(checked.ocl.root()));
    let left = root
        .children()
        .first()
        .filter(|_| root.children().len() == 2)
        .map(|&left| {
            format!(
                ", where {} is {}",
                quoted(&checked.source[left.span.clone()]),
                value_of(left)
            )
        });
    let what = format!("the condition is {value}{}", left.unwrap_or_default());
    Vec::from_iter((value != "true").then(|| {
        failure(
            case,
            &checked.span,
            what,
            "correct the spec, or the condition",
        )
    }))
}

fn check_objects(case: &Case, view: View, expected: &Word) -> Option<Diagnostic> {
    let found = outline(view);
    let mut pairs = found.lines().map(Some).chain([None]).zip(
        expected
            .text
            .lines()
            .map(|line| Some(line.trim_end()))
            .chain([None]),
    );
    let (own, wanted) = pairs.find(|(own, wanted)| own != wanted)?;
    let [own, wanted] = [own, wanted]
        .map(|line| line.map_or("nothing".to_owned(), |line| format!("«{}»", line.trim())));
    Some(failure(
        case,
        &case.name.span,
        format!("the objects have {own} in place of {wanted}"),
        format!("if they are right, write them under `objects: |`:\n{found}"),
    ))
}
