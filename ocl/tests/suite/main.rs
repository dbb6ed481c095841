//! OCL as a host sees it: text in, a printed value or an error out.

mod laws;
mod machines;

use machines::Machines;
use plcs_ocl::{Evaluator, Exceeded, Limits, Scope, check, parse};

fn evaluate_within(text: &str, limits: Limits) -> Result<String, Exceeded> {
    let checked = parse(text)
        .map_err(|error| vec![error])
        .and_then(|syntax| check(&syntax, &Machines, &Scope::default()));
    Ok(match checked {
        Ok(expression) => Evaluator::new(&expression, &Machines, limits)
            .evaluate(&[])?
            .display(&Machines)
            .to_string(),
        Err(errors) => format!(
            "{:?} at `{}`",
            errors[0].kind,
            &text[errors[0].span.clone()]
        ),
    })
}

fn evaluate(text: &str) -> String {
    evaluate_within(text, Limits::default()).unwrap_or_else(|exceeded| format!("{exceeded:?}"))
}

#[test]
fn each_case_has_its_value() {
    let lines = include_str!("cases.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    let cases = lines.map(|line| line.split_once(" ==> ").unwrap());
    let wrong: Vec<_> = cases
        .map(|(text, value)| (text, value, evaluate(text)))
        .filter(|case| case.1 != case.2)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn deep_text_is_refused_however_it_nests() {
    for text in [
        "(".repeat(50_000) + "1",
        "1 + ".repeat(50_000) + "1",
        "not ".repeat(50_000) + "true",
        "'a'".to_owned() + &".trim()".repeat(50_000),
    ] {
        let on_a_main_stack = std::thread::Builder::new()
            .stack_size(8 << 20)
            .spawn(move || evaluate(&text));
        assert!(
            on_a_main_stack
                .unwrap()
                .join()
                .unwrap()
                .starts_with("TooDeep")
        );
    }
}

#[test]
fn each_runaway_meets_a_named_limit() {
    let mut limits = Limits::default();
    (limits.steps, limits.collection_size) = (1_000_000, 10_000);
    for (text, limit) in [
        ("Sequence{1..2000000000}->asSet()", Exceeded::CollectionSize),
        ("Set{1}->closure(x | x + 1)", Exceeded::CollectionSize),
        (
            "Sequence{1..9000}->forAll(a, b, c | a + b + c > 0)",
            Exceeded::Steps,
        ),
        (
            "Sequence{1..99}->iterate(i; text : String = 'x' | text + text)",
            Exceeded::Steps,
        ),
        (
            "Sequence{1..999}->iterate(i; all : Sequence(OclAny) = Sequence{} | Sequence{all})",
            Exceeded::Nesting,
        ),
    ] {
        assert_eq!(evaluate_within(text, limits), Err(limit), "{text}");
    }
}

#[test]
fn the_limits_grow_with_the_model() {
    let text = "Sequence{1..11000000}->select(x | x < 3)";
    assert_eq!(
        evaluate_within(text, Limits::for_objects(0)),
        Err(Exceeded::CollectionSize)
    );
    assert_eq!(
        evaluate_within(text, Limits::for_objects(1_000_000)).as_deref(),
        Ok("Sequence{1, 2}")
    );
}
