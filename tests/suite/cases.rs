//! Runs the files of tests/cases. Adding a test is adding an entry there.

use crate::graph;
use crate::sandbox::{ELEMENT, Sandbox, files_under, project, resembles, words};
use crate::structure::Structure;
use serde::Deserialize;
use serde_json::Value;
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    /// The SPEC of each run, unless a case has a `spec`.
    template: Option<String>,
    /// Records that follow those of each case.
    #[serde(default)]
    given: Vec<Value>,
    /// A folder of tests/files, whose files each case starts with.
    folder: Option<String>,
    cases: BTreeMap<String, Case>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct Case {
    /// The text of spec.yaml. Without `data` or `input`, it is linted.
    spec: Option<String>,
    /// Records, which become data.json with one on each line.
    data: Option<Vec<Value>>,
    /// Data files to run, by name.
    #[serde(default)]
    input: BTreeMap<String, String>,
    /// Other files, by name.
    #[serde(default)]
    files: BTreeMap<String, String>,
    /// More arguments; or, with none of the above to run or lint, all of them.
    #[serde(default)]
    args: Vec<String>,
    /// The same, as one line.
    #[serde(default)]
    command: String,
    /// A pattern for each finding, in order.
    #[serde(default)]
    findings: Vec<String>,
    /// How many objects there are of some blocks.
    #[serde(default)]
    objects: BTreeMap<String, usize>,
    /// All the ids that the objects have, sorted.
    ids: Option<Vec<String>>,
    /// All their names and descriptions, sorted.
    texts: Option<Vec<String>>,
    /// How many of some parts there are, from the top down.
    #[serde(default)]
    rolled_up: BTreeMap<String, f64>,
    /// Text that standard output must not have.
    lacks: Option<String>,
    /// A pattern for standard output.
    prints: Option<String>,
    /// Records that give the same objects.
    same_as: Option<Vec<Value>>,
    /// Whether `extract` gives the records back, in a form that makes the same objects.
    #[serde(default)]
    round_trip: bool,
}

fn lines(records: &[Value], given: &[Value]) -> String {
    records
        .iter()
        .chain(given)
        .map(|record| format!("{record}\n"))
        .collect()
}

fn check(file: &File, case: &Case) -> Result<(), String> {
    let sandbox = Sandbox::new();
    file.folder
        .iter()
        .for_each(|folder| _ = sandbox.copy(&format!("tests/files/{folder}")));
    case.files
        .iter()
        .chain(&case.input)
        .for_each(|(name, text)| _ = sandbox.write(name, text));
    case.spec
        .iter()
        .for_each(|text| _ = sandbox.write("own/spec.yaml", text));
    case.data
        .iter()
        .for_each(|records| _ = sandbox.write("data.json", lines(records, &file.given)));
    let spec = if case.spec.is_some() {
        "own/spec.yaml"
    } else {
        file.template.as_deref().unwrap_or(ELEMENT)
    };
    let inputs: Vec<_> = case
        .data
        .iter()
        .map(|_| "data.json")
        .chain(case.input.keys().map(String::as_str))
        .collect();
    let mut arguments = match (inputs.is_empty(), &case.spec) {
        (false, _) => [
            &["run", spec, "--refdata", "acme-refdata.yaml"],
            &inputs[..],
        ]
        .concat(),
        (true, Some(_)) => vec!["lint", spec],
        (true, None) => Vec::new(),
    };
    arguments.extend(
        case.args
            .iter()
            .map(String::as_str)
            .chain(words(&case.command)),
    );
    let (code, stdout, found) = sandbox.findings(&arguments);
    let require = |holds: bool, what: &dyn Fn() -> String| if holds { Ok(()) } else { Err(what()) };

    let agree = found.len() == case.findings.len()
        && found
            .iter()
            .zip(&case.findings)
            .all(|(found, pattern)| resembles(found, pattern));
    require(agree, &|| format!("found {found:#?}"))?;
    let is_outside = found
        .iter()
        .any(|line| line.starts_with("error[io]") || line.starts_with("error[usage]"));
    let expected = if is_outside {
        2
    } else {
        i32::from(found.iter().any(|line| line.starts_with("error")))
    };
    require(
        code == expected && (code == 0 || stdout.is_empty()),
        &|| format!("exit code {code}, with {stdout}"),
    )?;
    require(
        case.prints
            .iter()
            .all(|pattern| resembles(&stdout, pattern)),
        &|| format!("printed {stdout}"),
    )?;
    for (block, &count) in &case.objects {
        require(
            graph::census(&stdout).get(block).copied().unwrap_or(0) == count,
            &|| format!("{:?}", graph::census(&stdout)),
        )?;
    }
    require(
        case.lacks.iter().all(|text| !stdout.contains(text)),
        &|| format!("printed {stdout}"),
    )?;
    for (expected, block, property) in [
        (&case.ids, "Identifier", "idString"),
        (&case.texts, "LocalizedString", "value"),
    ] {
        let Some(expected) = expected else { continue };
        let found = Structure::new(&stdout).values(block, property);
        require(found == *expected, &|| format!("{block}: {found:?}"))?;
    }
    for (id, expected) in &case.rolled_up {
        let totals = Structure::new(&stdout).rolled_up();
        require(
            totals
                .get(id)
                .is_some_and(|total| (total - expected).abs() < 1e-9),
            &|| format!("{totals:?}"),
        )?;
    }
    let rerun = |data: &str| sandbox.ok(&format!("run {spec} {data} --refdata acme-refdata.yaml"));
    if let Some(records) = &case.same_as {
        sandbox.write("same.json", lines(records, &file.given));
        require(graph::same(&stdout, &rerun("same.json")), &|| {
            format!("other objects: {stdout}")
        })?;
    }
    if case.round_trip {
        sandbox.run(&[&arguments[..], &["-o", "out.xml"]].concat());
        for data in ["back.json", "back.csv", "back.xlsx"] {
            let mut extract = vec![
                "extract",
                spec,
                "out.xml",
                "-o",
                data,
                "--deny-warnings",
                "--refdata",
                "acme-refdata.yaml",
            ];
            extract.extend((!file.given.is_empty()).then_some("--all"));
            let back = sandbox.run(&extract);
            require(
                back.code == 0 && graph::same(&stdout, &rerun(data)),
                &|| format!("{data}: {}", back.stderr),
            )?;
        }
    }
    Ok(())
}

fn run_folder(folder: &str) {
    let mut failures = Vec::new();
    for path in files_under(&project("tests/cases").join(folder)) {
        let file: File = serde_yaml::from_str(&std::fs::read_to_string(&path).unwrap())
            .unwrap_or_else(|error| panic!("{path:?}: {error}"));
        for (name, case) in &file.cases {
            failures.extend(
                check(&file, case)
                    .err()
                    .map(|why| format!("{}: {name}\n{why}", path.file_name().unwrap().display())),
            );
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn the_five_pages() {
    run_folder("pages");
}

#[test]
fn lint() {
    run_folder("lint");
}

#[test]
fn the_spec_language() {
    run_folder("language");
}

#[test]
fn data() {
    run_folder("data");
}

#[test]
fn commands() {
    run_folder("commands");
}

#[test]
fn mappings() {
    run_folder("mappings");
}

#[test]
fn files_as_their_applications_read_them() {
    run_folder("files");
}
