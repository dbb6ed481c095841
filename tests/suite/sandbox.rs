//! A scratch folder in which to run the command.

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const ELEMENT: &str = "OASIS:FunctionalElement";

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The files under a folder of the project, sorted.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths
        .into_iter()
        .flat_map(|path| {
            if path.is_dir() {
                files_under(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(10_303),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    }
}

/// The words of a command line, in which single quotes keep spaces.
pub fn words(line: &str) -> Vec<&str> {
    let pieces = line.split('\'').enumerate();
    pieces
        .flat_map(|(at, piece)| {
            if at % 2 == 0 {
                piece.split_whitespace().collect()
            } else {
                vec![piece]
            }
        })
        .collect()
}

pub struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub struct Outcome {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    /// It starts with the files of docs/examples.
    pub fn new() -> Self {
        let sandbox = Sandbox(tempfile::tempdir().unwrap());
        sandbox.copy("docs/examples");
        sandbox
    }

    /// Adds all that is under a folder of the project.
    pub fn copy(&self, folder: &str) -> &Self {
        for path in files_under(&project(folder)) {
            self.write(
                path.strip_prefix(project(folder))
                    .unwrap()
                    .to_str()
                    .unwrap(),
                fs::read(&path).unwrap(),
            );
        }
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_engine"));
        command.args(arguments).current_dir(self.0.path());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        let output = self.command(arguments).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        let code = output
            .status
            .code()
            .filter(|code| *code <= 2)
            .unwrap_or_else(|| panic!("{arguments:?} crashed: {stderr}"));
        Outcome {
            code,
            stdout,
            stderr,
        }
    }

    /// The standard output of a command that must succeed. It is written as in a shell.
    #[track_caller]
    pub fn ok(&self, line: &str) -> String {
        let outcome = self.run(&words(line));
        assert_eq!(outcome.code, 0, "engine {line}\n{}", outcome.stderr);
        outcome.stdout
    }

    /// The exit code of a command, its standard output, and a line for each finding.
    pub fn findings(&self, arguments: &[&str]) -> (i32, String, Vec<String>) {
        let outcome = self.run(&[arguments, &["--error-format", "json"]].concat());
        let findings: Vec<Value> =
            serde_json::from_str(&outcome.stderr).unwrap_or_else(|_| panic!("{}", outcome.stderr));
        (
            outcome.code,
            outcome.stdout,
            findings.iter().map(|finding| self.line(finding)).collect(),
        )
    }

    /// As in ``error[code] file:1:2 «underlined text» record: message | help``.
    fn line(&self, finding: &Value) -> String {
        let (text, number) = (
            |key: &str| finding[key].as_str().unwrap_or(""),
            |key: &str| finding[key].as_u64().unwrap_or(1) as usize,
        );
        let content = fs::read_to_string(self.path(text("file"))).unwrap_or_default();
        let line = content.lines().nth(number("line") - 1).unwrap_or("");
        let end = if number("endLine") == number("line") {
            number("endColumn") - 1
        } else {
            usize::MAX
        };
        let underlined: String = line.chars().take(end).skip(number("column") - 1).collect();
        let place = format!("{}:{}:{}", text("file"), number("line"), number("column"));
        format!(
            "{}[{}] {place} «{underlined}» {}: {} | {}",
            text("severity"),
            text("code"),
            text("record"),
            text("message"),
            text("help")
        )
    }
}

/// Whether the text has the pieces of a pattern in order. Between them stands ` … `.
pub fn resembles(mut text: &str, pattern: &str) -> bool {
    pattern
        .split(" … ")
        .all(|piece| text.split_once(piece).map(|parts| text = parts.1).is_some())
}

#[track_caller]
pub fn assert_findings(found: &[String], expected: &[&str]) {
    let same = found.len() == expected.len()
        && found
            .iter()
            .zip(expected)
            .all(|(found, expected)| resembles(found, expected));
    assert!(same, "expected {expected:#?}\nfound {found:#?}");
}
