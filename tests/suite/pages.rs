//! `engine doc`: links lead somewhere, text stays text, and nothing in a diagram hides anything else.

use crate::sandbox::{Sandbox, files_under};
use regex::Regex;

/// Left, top, right and bottom.
type Area = [f64; 4];

fn overlap(one: &Area, other: &Area) -> bool {
    one[0] < other[2] && other[0] < one[2] && one[1] < other[3] && other[1] < one[3]
}

fn inside(inner: &Area, outer: &Area) -> bool {
    outer[0] <= inner[0] && outer[1] <= inner[1] && inner[2] <= outer[2] && inner[3] <= outer[3]
}

/// The faults of a diagram whose text is 12 pixels high and 7.23 wide.
fn faults(svg: &str) -> Vec<String> {
    let all = |pattern: &str| {
        Regex::new(pattern)
            .unwrap()
            .captures_iter(svg)
            .collect::<Vec<_>>()
    };
    let number = |found: &regex::Captures, at: usize| found[at].parse::<f64>().unwrap();
    let boxes: Vec<Area> = all(r#"<rect x="(\d+)" y="(\d+)" width="(\d+)" height="(\d+)""#)
        .iter()
        .map(|own| {
            [
                number(own, 1),
                number(own, 2),
                number(own, 1) + number(own, 3),
                number(own, 2) + number(own, 4),
            ]
        })
        .collect();
    let mut texts = Vec::new();
    for own in all(r#"<text x="(\d+)" y="(\d+)" class="(\w*)">([^<]*)"#) {
        let width = 7.23
            * quick_xml::escape::unescape(&own[4])
                .unwrap()
                .chars()
                .count() as f64;
        texts.push((
            [
                number(&own, 1),
                number(&own, 2) - 10.0,
                number(&own, 1) + width,
                number(&own, 2) + 3.0,
            ],
            &own[3] == "label",
        ));
    }
    let mut segments = Vec::new();
    for own in all(r#"<polyline [^>]*points="([^"]*)""#) {
        let points: Vec<Vec<f64>> = own[1]
            .split(' ')
            .map(|point| point.split(',').map(|n| n.parse().unwrap()).collect())
            .collect();
        let area = |pair: &[Vec<f64>]| {
            [
                pair[0][0].min(pair[1][0]),
                pair[0][1].min(pair[1][1]),
                pair[0][0].max(pair[1][0]),
                pair[0][1].max(pair[1][1]),
            ]
        };
        // A line of two points within one box only divides it.
        let divides = points.len() == 2 && boxes.iter().any(|own| inside(&area(&points), own));
        segments.extend(
            points
                .windows(2)
                .filter(|_| !divides)
                .map(|pair| (area(pair), points[0].clone())),
        );
    }
    let mut faults = Vec::new();
    let mut note = |is_fault: bool, what: &str, area: &Area| {
        faults.extend(is_fault.then(|| format!("{what} at {area:?}")))
    };
    for (at, own) in boxes.iter().enumerate() {
        note(
            boxes[..at].iter().any(|other| overlap(own, other)),
            "boxes overlap",
            own,
        );
        note(
            segments.iter().any(|segment| overlap(own, &segment.0)),
            "a line crosses a box",
            own,
        );
    }
    for (at, (own, is_label)) in texts.iter().enumerate() {
        note(
            texts[..at].iter().any(|other| overlap(own, &other.0)),
            "texts overlap",
            own,
        );
        note(
            segments.iter().any(|segment| overlap(own, &segment.0)),
            "a line crosses text",
            own,
        );
        note(
            *is_label && boxes.iter().any(|other| overlap(own, other)),
            "a label is on a box",
            own,
        );
        note(
            !is_label && !boxes.iter().any(|other| inside(own, other)),
            "text leaves its box",
            own,
        );
    }
    for (own, source) in &segments {
        let shared = |other: &Area, axis: usize| {
            own[axis + 2].min(other[axis + 2]) - own[axis].max(other[axis])
        };
        let runs_along = |other: &Area| {
            [0, 1]
                .iter()
                .any(|&axis| shared(other, axis) > 0.0 && shared(other, 1 - axis) == 0.0)
        };
        note(
            segments
                .iter()
                .any(|other| other.1 != *source && runs_along(&other.0)),
            "lines of two sources run together",
            own,
        );
    }
    faults
}

#[test]
fn nothing_overlaps_in_any_diagram() {
    let sandbox = Sandbox::new();
    sandbox.ok("doc -o site --specs CodedFunction.yaml");
    let diagrams: Vec<_> = files_under(&sandbox.path("site"))
        .into_iter()
        .filter(|path| path.extension().unwrap() == "svg")
        .collect();
    assert!(diagrams.len() >= 100);
    for path in diagrams {
        assert_eq!(
            faults(&std::fs::read_to_string(&path).unwrap()),
            [""; 0],
            "{}",
            path.display()
        );
    }
    let drawn = sandbox.read("site/OASIS.FunctionalElement.parametric.svg");
    assert!(
        !faults(&drawn.replace("<text x=\"2", "<text x=\"1")).is_empty(),
        "the check sees text that has been moved"
    );
}

#[test]
fn each_binding_is_a_labelled_line() {
    let sandbox = Sandbox::new();
    sandbox.ok("doc -o site");
    let spec: serde_json::Value = serde_yaml::from_str(include_str!(
        "../../specs/templates/OASIS/FunctionalElement.yaml"
    ))
    .unwrap();
    let svg = sandbox.read("site/OASIS.FunctionalElement.parametric.svg");
    let expressions: Vec<_> = ["bindings", "ports"]
        .iter()
        .flat_map(|key| spec[key].as_object().unwrap().values())
        .collect();
    assert_eq!(svg.matches("class=\"label\"").count(), expressions.len());
    for expression in expressions {
        assert!(svg.contains(&format!(
            "class=\"label\">{}<",
            quick_xml::escape::escape(expression.as_str().unwrap())
        )));
    }
    assert_eq!(
        svg,
        std::fs::read_to_string(crate::sandbox::project("docs/FunctionalElement.svg")).unwrap(),
        "the README's diagram is stale"
    );
}

#[test]
fn every_link_leads_to_a_file_and_nothing_is_loaded_from_outside() {
    let sandbox = Sandbox::new();
    sandbox.ok("doc -o site");
    let link = Regex::new(r#"<(\w+) [^>]*(?:href|src)="([^"]*)""#).unwrap();
    for path in files_under(&sandbox.path("site")) {
        for found in link.captures_iter(&std::fs::read_to_string(&path).unwrap()) {
            let is_outside =
                (&found[1] == "a" && found[2].starts_with("http")) || &found[2] == "data:,";
            assert!(
                is_outside || sandbox.path("site").join(&found[2]).is_file(),
                "{}: {}",
                path.display(),
                &found[2]
            );
        }
    }
}

#[test]
fn users_text_stays_text() {
    let (sandbox, attack) = (Sandbox::new(), "<script>x()</script>");
    let spec = format!(
        "template: T:Odd\ndescription: {attack}\nsource: {{page: 'javascript:x()', notes: \
         {attack}}}\nvalues:\n  town: {{type: String, description: {attack}}}\nprivate: \
         {{address: {{type: Address}}}}\nbindings:\n  address.town: \
         town.concat('{attack}')\nexample: {{town: {attack}}}\n"
    );
    sandbox
        .write("own/odd.yaml", spec)
        .ok("doc -o site --specs own --deny-warnings");
    for file in ["index.html", "T.Odd.html", "T.Odd.parametric.svg"] {
        let text = sandbox.read(&format!("site/{file}"));
        assert!(
            text.contains("&lt;script&gt;x()")
                && !text.contains("<script>x()")
                && !text.contains("href=\"javascript"),
            "{file}"
        );
    }
}

#[test]
fn an_example_that_fails_is_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "own/new.yaml",
        sandbox
            .ok("new Acme:Site")
            .replace("issued: 2024-03-01", "issued: never"),
    );
    let (code, _, findings) = sandbox.findings(&["doc", "-o", "site", "--specs", "own"]);
    crate::sandbox::assert_findings(
        &findings,
        &["warning[bad-date] own/new.yaml … the example of Acme:Site does not run"],
    );
    assert_eq!(code, 0);
}
