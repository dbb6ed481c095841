//! The docs say what is so: their commands run, their links lead somewhere, and their lists are whole.

use crate::sandbox::{Sandbox, files_under, project, resembles};
use regex::Regex;
use std::fs;
use std::path::PathBuf;

fn pages() -> Vec<PathBuf> {
    let is_page = |path: &PathBuf| path.extension().is_some_and(|ending| ending == "md");
    files_under(&project("docs"))
        .into_iter()
        .filter(is_page)
        .chain([project("README.md")])
        .collect()
}

fn read(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap()
}

/// A block marked `file=NAME` is saved. In a `console` block, the lines after a command must be in its output.
#[cfg(unix)]
#[test]
fn the_commands_give_what_the_pages_show() {
    let binaries = std::path::Path::new(env!("CARGO_BIN_EXE_engine"))
        .parent()
        .unwrap();
    let (search_path, mut count) = (
        format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap()),
        0,
    );
    for page in pages() {
        let (sandbox, text) = (Sandbox::new(), fs::read_to_string(&page).unwrap());
        for (marks, body) in text
            .split("```")
            .skip(1)
            .step_by(2)
            .map(|block| block.split_once('\n').unwrap())
        {
            marks
                .split_once("file=")
                .into_iter()
                .for_each(|(_, name)| _ = sandbox.write(name, body));
            for step in format!("\n{body}")
                .split("\n$ ")
                .skip(1)
                .filter(|_| marks == "console")
            {
                let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
                let mut shell = std::process::Command::new("sh");
                shell
                    .args(["-c", &format!("exec 2>&1; {command}")])
                    .env("PATH", &search_path);
                let output = shell.current_dir(sandbox.path("")).output().unwrap();
                let printed = String::from_utf8(output.stdout).unwrap();
                let agrees = resembles(&printed, &shown.lines().collect::<Vec<_>>().join(" … "));
                assert!(
                    agrees && output.status.success() != shown.starts_with("error"),
                    "{}: {command}\n{printed}",
                    page.display()
                );
                count += 1;
            }
        }
    }
    assert!(count > 20);
}

#[test]
fn links_lead_to_files_and_headings() {
    let link = Regex::new(r"\]\(([^):#]*)(?:#([^)]*))?\)").unwrap();
    for page in pages() {
        for found in link.captures_iter(&fs::read_to_string(&page).unwrap()) {
            let target = if found[1].is_empty() {
                page.clone()
            } else {
                page.with_file_name(&found[1])
            };
            let has_heading = |anchor: regex::Match| {
                let text = fs::read_to_string(&target)
                    .unwrap()
                    .to_lowercase()
                    .replace(' ', "-")
                    .replace('\'', "");
                text.contains(&format!("#-{}\n", anchor.as_str()))
            };
            assert!(
                target.exists() && found.get(2).is_none_or(has_heading),
                "{}: {}",
                page.display(),
                &found[0]
            );
        }
    }
}

#[test]
fn each_code_has_an_entry_and_a_test_that_gives_it() {
    let named = |pattern: &str, text: &str| {
        Regex::new(pattern)
            .unwrap()
            .captures_iter(text)
            .map(|found| found[1].to_owned())
            .collect::<Vec<_>>()
    };
    let codes = named(
        r#"\w = "([a-z-]+)","#,
        &read("engine/src/support/diagnostic/code.rs"),
    );
    let entries = named(
        r"(?m)^\| `([a-z-]+)` \|",
        read("docs/diagnostics.md")
            .split_once("## Any file")
            .unwrap()
            .1,
    );
    assert_eq!(codes, entries);
    let tests = ["tests/cases", "tests/suite"]
        .into_iter()
        .flat_map(|folder| files_under(&project(folder)));
    let tests: String = tests
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    assert_eq!(
        codes
            .iter()
            .find(|code| !tests.contains(&format!("[{code}]"))),
        None
    );
}

#[test]
fn a_new_spec_lints_clean_and_runs_its_sample() {
    let sandbox = Sandbox::new();
    sandbox
        .write("own/new.yaml", sandbox.ok("new Acme:Certificate"))
        .ok("lint own/new.yaml --deny-warnings");
    let shown = sandbox.ok("show own/new.yaml");
    let objects = sandbox
        .write(
            "sample.yaml",
            shown.split_once("Sample record\n").unwrap().1,
        )
        .ok("run own/new.yaml sample.yaml");
    assert_eq!(crate::graph::census(&objects)["Certification"], 1);
}

#[test]
fn the_readme_counts_the_templates() {
    assert!(read("README.md").contains(&format!(
        "{} are built in",
        crate::library::names(&Sandbox::new()).len()
    )));
}
