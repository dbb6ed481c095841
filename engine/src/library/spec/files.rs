//! The YAML files of the library and of the user, and what each holds.

use crate::library::reference;
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::text::{Node, decode, yaml};
use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::library::model;

const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/specs.rs"));
/// The keys that mark the documents which are no specs, and no model.
pub const OTHER_KINDS: [&str; 3] = [reference::KEY, "mapping", TESTS];
/// The key that marks a document of tests, and names their template.
pub const TESTS: &str = "tests";
const MODEL_KEYS: [&str; 8] = [
    "blocks",
    "valueTypes",
    "selects",
    "common",
    "namespaces",
    "choices",
    "amends",
    "reading",
];

#[derive(Debug)]
pub struct File {
    pub source: Arc<Source>,
    pub layer: usize,
    /// The templates that it declares.
    pub names: Vec<String>,
    /// The model that it is a part of, if it is a model file.
    pub model: Option<String>,
    pub is_reference_data: bool,
    pub(super) documents: OnceCell<Vec<Node<'static>>>,
}

/// Some YAML files that are searched together.
#[derive(Debug, Default)]
pub struct Files(pub Vec<File>);

impl File {
    fn new(source: Arc<Source>) -> File {
        File {
            source,
            layer: 0,
            names: Vec::new(),
            model: None,
            is_reference_data: false,
            documents: OnceCell::new(),
        }
    }

    /// A built-in file is known by its path, so that only those which are used are parsed.
    fn built_in(path: &'static str, text: &'static str) -> File {
        let name = path
            .strip_prefix("specs/templates/")
            .and_then(|rest| rest.strip_suffix(".yaml"))
            .filter(|name| !name.ends_with(".test"));
        File {
            names: name
                .map(|name| name.replace('/', ":"))
                .into_iter()
                .collect(),
            model: path.strip_prefix("specs/model/").map(|rest| {
                rest.split_once('/')
                    .map_or(model::DEFAULT, |parts| parts.0)
                    .to_owned()
            }),
            is_reference_data: path.starts_with("specs/reference-data/"),
            ..File::new(Source::new(path, text))
        }
    }

    /// Of a file that does not parse, a look at its lines tells what it was meant as, so that its error is shown
    /// where it matters.
    fn parsed(source: Arc<Source>) -> (File, Option<Diagnostic>) {
        let mut file = File::new(source);
        let (documents, fault) = yaml::documents(&file.source)
            .map_or_else(|fault| (Vec::new(), Some(fault)), |all| (all, None));
        let has_line = |key: &str| {
            fault.is_some()
                && file.source.text.lines().any(|line| {
                    line.strip_prefix(key)
                        .is_some_and(|rest| rest.starts_with(':'))
                })
        };
        let has = |key: &str| {
            documents.iter().any(|document| document.get(key).is_some()) || has_line(key)
        };
        let part_of = documents
            .iter()
            .find_map(|document| document.get("partOf")?.text());
        file.model = (has("model") && MODEL_KEYS.into_iter().any(has))
            .then(|| part_of.unwrap_or(model::DEFAULT).to_owned());
        file.is_reference_data = has(reference::KEY);
        if fault.is_some() {
            file.names = scan(&file.source.text);
        } else {
            file.names = documents
                .iter()
                .filter_map(|document| document.get("template")?.text())
                .map(str::to_owned)
                .collect();
            file.documents = documents.into();
        }
        (file, fault)
    }

    pub fn documents(&self, findings: &mut Vec<Diagnostic>) -> &[Node<'static>] {
        self.documents.get_or_init(|| {
            yaml::documents(&self.source)
                .map_err(|finding| findings.push(finding))
                .unwrap_or_default()
        })
    }

    /// What to say of a file from which nothing is taken.
    fn unused(&self, fault: Option<Diagnostic>) -> Option<Diagnostic> {
        if self.model.is_some() || self.is_reference_data || !self.names.is_empty() {
            return None;
        }
        let documents = self.documents.get().map_or(&[][..], Vec::as_slice);
        if documents
            .iter()
            .any(|document| document.get(TESTS).is_some())
        {
            return None;
        }
        let is_near = |key: &str| {
            [
                "template",
                "classes",
                "individuals",
                "blocks",
                "bindings",
                "basedOn",
                reference::KEY,
            ]
            .iter()
            .any(|known| plcs_ocl::nearest(key, [known]).is_some())
        };
        let is_suspect = documents
            .iter()
            .flat_map(Node::entries)
            .any(|entry| !entry.key.starts_with('$') && is_near(&entry.key));
        let message = format!(
            "{} holds no template, model or reference data, and is not used",
            self.source.name
        );
        let finding = Diagnostic::new(
            Code::Skipped,
            message,
            "if it is meant as one, start it with `template:`, `model:` or `referenceData:`",
        );
        Some(fault.map_or_else(
            || {
                if is_suspect {
                    finding.warning()
                } else {
                    finding.note()
                }
            },
            Diagnostic::warning,
        ))
    }
}

impl Files {
    pub fn built_in() -> Files {
        Files(
            BUILT_IN
                .iter()
                .map(|&(path, text)| File::built_in(path, text))
                .collect(),
        )
    }

    /// One file, or all the YAML files under a folder. Those that are `added` to the library must each be of use.
    pub fn at(
        path: &Path,
        is_added: bool,
        findings: &mut Vec<Diagnostic>,
    ) -> Result<Files, Diagnostic> {
        let (mut paths, mut files) = (vec![path.to_owned()], Vec::new());
        if path.is_dir() {
            paths = yaml_files(path, 32)
                .map_err(|error| Diagnostic::io("read", path.display(), &error))?;
        }
        for path in paths {
            let (file, fault) = File::parsed(decode::read(&path, findings)?);
            findings.extend(file.unused(fault).filter(|_| is_added));
            files.push(file);
        }
        Ok(Files(files))
    }

    /// The templates in the other YAML files of a spec's folder. Those may be anything, so nothing else of them counts.
    pub fn beside(spec: &Path) -> Files {
        let is_small = |path: &&PathBuf| {
            path.file_name() != spec.file_name()
                && path
                    .metadata()
                    .is_ok_and(|file| file.is_file() && file.len() < 1 << 22)
        };
        let paths = yaml_files(spec.parent().unwrap_or(spec), 0).unwrap_or_default();
        let sources = paths
            .iter()
            .filter(is_small)
            .filter_map(|path| decode::read(path, &mut Vec::new()).ok());
        let may_be_spec = |source: &Arc<Source>| {
            source.text.contains(TESTS)
                || source
                    .text
                    .match_indices("template")
                    .any(|(at, _)| !source.text[..at].ends_with('$'))
        };
        Files(
            sources
                .filter(may_be_spec)
                .map(|source| File {
                    model: None,
                    is_reference_data: false,
                    ..File::parsed(source).0
                })
                .collect(),
        )
    }

    /// The files of one model.
    pub fn model(&self, name: &str) -> impl Iterator<Item = Arc<Source>> {
        let own = self
            .0
            .iter()
            .filter(move |file| file.model.as_deref() == Some(name));
        own.map(|file| file.source.clone())
    }

    pub fn model_names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|file| file.model.as_deref())
    }

    pub fn reference_data(&self) -> impl Iterator<Item = Arc<Source>> {
        self.0
            .iter()
            .filter(|file| file.is_reference_data)
            .map(|file| file.source.clone())
    }
}

pub fn yaml_files(folder: &Path, depth: usize) -> std::io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    })? {
        let entry = entry?;
        let path = folder.join(entry.file_name());
        if entry.file_name().to_string_lossy().starts_with('.') {
            continue;
        } else if entry.file_type()?.is_dir() {
            files.extend(
                depth
                    .checked_sub(1)
                    .map(|depth| yaml_files(&path, depth))
                    .transpose()?
                    .unwrap_or_default(),
            );
        } else if path.extension().is_some_and(|ending| {
            ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
        }) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

/// The value of each `template:` that opens a line or a flow map.
fn scan(text: &str) -> Vec<String> {
    const KEY: &str = "template";
    let name_at = |at: usize| {
        let before = text[..at].trim_end_matches([' ', '"', '\'']);
        let value = text[at + KEY.len()..]
            .trim_start_matches([' ', '"', '\''])
            .strip_prefix(':')?
            .trim_start()
            .trim_start_matches(['"', '\'']);
        let name = value
            .split(|c: char| c.is_whitespace() || "\"',}".contains(c))
            .next()?;
        ((before.is_empty() || before.ends_with(['\n', '\r', '{']))
            && name.contains(':')
            && !name.ends_with(':'))
        .then(|| name.to_owned())
    };
    memchr::memmem::find_iter(text.as_bytes(), KEY)
        .filter_map(name_at)
        .collect()
}
