//! Seeded property tests.

use crate::{evaluate, evaluate_within};
use plcs_ocl::{Limits, parse};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeSet;

const WORDS: &[&str] = &[
    "0",
    "1",
    "-7",
    "2.5",
    "9223372036854775807",
    "'å\\''",
    "''",
    "true",
    "false",
    "null",
    "invalid",
    "Item.allInstances()",
    "Sequence{1..3}",
];
const OPERATORS: &[&str] = &[
    "+", "-", "*", "/", "<", ">=", "=", "<>", "and", "or", "xor", "implies",
];
const CALLS: &[&str] = &[
    "->size()",
    "->first()",
    "->asSet()",
    "->flatten()",
    "->sum()",
    "->max()",
    ".abs()",
    ".toString()",
    ".oclIsUndefined()",
    ".name",
    ".round()",
];
const WITH_ARGUMENT: &[&str] = &[
    "->at(",
    "->including(",
    "->union(",
    ".div(",
    ".at(",
    ".matches(",
    "->collect(x | ",
    "->sortedBy(x | ",
    "->closure(x | ",
    "->any(x | ",
];

/// Any expression of the grammar, well typed or not, with and without brackets.
fn expression() -> impl Strategy<Value = String> {
    select(WORDS).prop_map(String::from).prop_recursive(4, 24, 3, |inner| {
        let pair = || (inner.clone(), inner.clone());
        prop_oneof![
            3 => (pair(), select(OPERATORS), any::<bool>()).prop_map(|((one, other), operator, bare)| {
                if bare { format!("{one} {operator} {other}") } else { format!("({one}) {operator} ({other})") }
            }),
            1 => (select(&["not", "-"][..]), inner.clone()).prop_map(|(operator, operand)| format!("{operator} ({operand})")),
            2 => (inner.clone(), select(CALLS)).prop_map(|(source, call)| format!("({source}){call}")),
            2 => (pair(), select(WITH_ARGUMENT)).prop_map(|((source, argument), call)| format!("({source}){call}{argument})")),
            2 => (select(KINDS), vec(inner.clone(), 0..3)).prop_map(|(kind, items)| format!("{kind}{{{}}}", items.join(", "))),
            1 => pair().prop_map(|(one, other)| format!("if {one} = 1 then {one} else {other} endif")),
            1 => pair().prop_map(|(one, other)| format!("(let y = {one} in Tuple{{a = y, b = {other}}}).b")),
        ]
    })
}

const KINDS: &[&str] = &["Set", "Bag", "Sequence", "OrderedSet"];

fn literal(kind: &str, items: impl IntoIterator<Item = i8>) -> String {
    format!(
        "{kind}{{{}}}",
        items
            .into_iter()
            .map(|item| item.to_string())
            .collect::<Vec<_>>()
            .join(", ")
    )
}

/// The value, or the kind of error.
fn outcome(text: &str) -> String {
    let mut limits = Limits::default();
    limits.steps = 100_000;
    format!("{:?}", evaluate_within(text, limits))
        .split(" at `")
        .next()
        .unwrap()
        .to_owned()
}

proptest! {
    #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(24), failure_persistence: None, ..Config::default() })]

    #[test]
    fn printing_and_parsing_agree(text in expression()) {
        let Ok(syntax) = parse(&text) else { return Err(TestCaseError::reject("a prefix operator needs brackets here")) };
        let printed = syntax.to_string();
        prop_assert_eq!(&parse(&printed).unwrap().to_string(), &printed);
        prop_assert_eq!(outcome(&printed), outcome(&text));
    }

    #[test]
    fn a_printed_value_is_its_own_literal(text in ".{0,12}", real in proptest::num::f64::NORMAL, items in vec(-3..3_i8, 0..5), kind in select(KINDS)) {
        let string: String = text.chars().map(|own| if matches!(own, '\'' | '\\') { format!("\\{own}") } else { own.into() }).collect();
        let value = format!("Tuple{{a = '{string}', b = {real:e}, c = {}}}", literal(kind, items));
        prop_assert_eq!(evaluate(&format!("{} = {value}", evaluate(&value))), "true");
        prop_assert_eq!(evaluate(&format!("'{string}'.size()")), text.chars().count().to_string());
    }

    #[test]
    fn no_text_panics(text in expression(), noise in "[ -~å]{0,4}", at: prop::sample::Index) {
        let (before, after) = text.split_at(text.floor_char_boundary(at.index(text.len())));
        let damaged = format!("{before}{noise}{after}");
        prop_assert!(!outcome(&damaged).is_empty());
    }

    #[test]
    fn sets_agree_with_the_standard_library(ones in vec(-4..4_i8, 0..24), others in vec(-4..4_i8, 0..24)) {
        let (one, other) = (BTreeSet::from_iter(ones.clone()), BTreeSet::from_iter(others.clone()));
        let results = [("->union", &one | &other), ("->intersection", &one & &other), (" - ", &one - &other), ("->symmetricDifference", &one ^ &other)];
        for (operation, expected) in results {
            let text = format!("({}{operation}({}))->sortedBy(x | x)", literal("Set", ones.clone()), literal("Set", others.clone()));
            prop_assert_eq!(evaluate(&text), literal("OrderedSet", expected));
        }
    }

    #[test]
    fn collections_keep_their_laws(items in vec(-4..4_i8, 0..24), kind in select(KINDS), pivot in -4..4_i8) {
        for law in [
            "all->select(x | x < n)->size() + all->reject(x | x < n)->size() = all->size()",
            "all->forAll(x | x < n) = not all->exists(x | x >= n)",
            "all->iterate(x; total : Integer = 0 | total + x) = all->sum()",
            "all->isUnique(x | x) = (all->asSet()->size() = all->size())",
            "all->one(x | x = n) = (all->count(n) = 1)",
            "all->including(n)->includes(n) and all->excluding(n)->excludes(n)",
            "all->asSequence()->reverse()->asBag() = all->asBag()",
            "all->closure(x | x.abs())->asSet() = all->asSet()->union(all.abs()->asSet())",
        ] {
            let text = format!("let all : {kind}(Integer) = {}, n = {pivot} in {law}", literal(kind, items.clone()));
            prop_assert_eq!(evaluate(&text), "true", "{}", text);
        }
    }
}
