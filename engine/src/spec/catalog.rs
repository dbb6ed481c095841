//! Where specs are found. A file is parsed only once something in it is asked for.

use super::{KEYS, Spec, inherit};
use crate::diagnostic::{Code, Diagnostic, Source, Span, quoted, spell_loop, suggest};
use crate::text::fields::Reader;
use crate::text::{Node, decode, yaml};
use crate::{limits, reference};
use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/specs.rs"));

/// Some YAML files that are searched together.
#[derive(Debug, Default, Clone)]
pub struct Files {
    pub sources: Vec<Arc<Source>>,
    /// Whether they merely lie beside a spec, so that only their templates count.
    pub neighbours: bool,
}

impl Files {
    pub fn built_in() -> Files {
        Files { sources: BUILT_IN.iter().map(|&(name, text)| Source::new(name, text)).collect(), neighbours: false }
    }

    /// One file, or all the YAML files under a folder.
    pub fn at(path: &Path, findings: &mut Vec<Diagnostic>) -> Result<Files, Diagnostic> {
        let mut paths = vec![path.to_owned()];
        if path.is_dir() {
            paths = yaml_files(path, 32).map_err(|error| Diagnostic::io("read", path.display(), &error))?;
        }
        Ok(Files {
            sources: paths.iter().map(|path| decode::read(path, findings)).collect::<Result<_, _>>()?,
            neighbours: false,
        })
    }

    /// The other YAML files in a spec's folder. They may be anything, so those that cannot be specs are passed over.
    pub fn beside(spec: &Path) -> Files {
        let could_be_spec = |path: &&PathBuf| {
            path.file_name() != spec.file_name()
                && path.metadata().is_ok_and(|file| file.is_file() && file.len() < 1 << 22)
        };
        let paths = yaml_files(spec.parent().unwrap_or(spec), 0).unwrap_or_default();
        let sources = paths.iter().filter(could_be_spec).filter_map(|path| decode::read(path, &mut Vec::new()).ok());
        Files { sources: sources.collect(), neighbours: true }
    }

    pub fn models(&self) -> impl Iterator<Item = &Arc<Source>> {
        self.sources.iter().filter(|source| !self.neighbours && is_model(source))
    }

    pub fn reference_data(&self) -> impl Iterator<Item = &Arc<Source>> {
        self.sources.iter().filter(|source| !self.neighbours && has_key(source, reference::KEY))
    }
}

fn has_key(source: &Source, key: &str) -> bool {
    let text = source.text.as_bytes();
    memchr::memmem::find_iter(text, key)
        .any(|at| (at == 0 || text[at - 1] == b'\n') && text[at + key.len()..].starts_with(b":"))
}

fn is_model(source: &Source) -> bool {
    has_key(source, "model") && ["blocks", "valueTypes", "selects"].iter().any(|key| has_key(source, key))
}

fn yaml_files(folder: &Path, depth: usize) -> std::io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(if folder.as_os_str().is_empty() { Path::new(".") } else { folder })? {
        let entry = entry?;
        let path = folder.join(entry.file_name());
        if entry.file_name().to_string_lossy().starts_with('.') {
            continue;
        } else if entry.file_type()?.is_dir() {
            files.extend(depth.checked_sub(1).map(|depth| yaml_files(&path, depth)).transpose()?.unwrap_or_default());
        } else if path
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml"))
        {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

#[derive(Debug)]
struct File {
    source: Arc<Source>,
    layer: usize,
    /// The templates that it seems to declare, from a scan that is far quicker than parsing.
    names: Vec<String>,
    documents: OnceCell<Vec<Node<'static>>>,
}

/// Layers of files. An earlier layer hides a later one's template of the same name.
#[derive(Debug, Default)]
pub struct Catalog {
    files: Vec<File>,
}

impl Catalog {
    pub fn new(layers: &[Files]) -> Self {
        let sources = layers
            .iter()
            .enumerate()
            .flat_map(|(layer, files)| files.sources.iter().map(move |source| (layer, source)));
        let files = sources.filter(|(_, source)| !is_model(source));
        Catalog {
            files: files
                .map(|(layer, source)| File {
                    source: source.clone(),
                    layer,
                    names: scan(&source.text),
                    documents: OnceCell::new(),
                })
                .collect(),
        }
    }

    /// Every template's name, sorted.
    pub fn names(&self) -> Vec<&str> {
        let names: std::collections::BTreeSet<_> =
            self.files.iter().flat_map(|file| &file.names).map(String::as_str).collect();
        names.into_iter().collect()
    }

    /// Whether the template of this name comes from the last layer.
    pub fn is_built_in(&self, name: &str) -> bool {
        let declaring = self.files.iter().find(|file| file.names.iter().any(|known| known == name));
        declaring.map(|file| file.layer) == self.files.last().map(|file| file.layer)
    }

    pub fn has(&self, name: &str) -> bool {
        self.files.iter().any(|file| file.names.iter().any(|known| known == name))
    }

    pub fn unknown(&self, name: &str) -> Diagnostic {
        let help = suggest(name, self.names(), "`engine list` shows the library, and --specs adds a folder to it");
        Diagnostic::new(Code::UnknownTemplate, format!("no template is named {}", quoted(name)), help)
    }

    /// The templates of the first layer, in order. A document that is meant as one and has no name is reported.
    pub fn first_layer(&mut self, only_specs: bool, findings: &mut Vec<Diagnostic>) -> Vec<String> {
        let mut all = Vec::new();
        for file in self.files.iter_mut().filter(|file| file.layer == 0) {
            let mut names = Vec::new();
            for document in file.documents(findings).iter().filter(|document| document.get(reference::KEY).is_none()) {
                let spec_keys = document.entries().iter().filter(|entry| KEYS.contains(&&*entry.key)).count();
                match document.get("template").and_then(Node::text) {
                    Some(name) => names.push(name.to_owned()),
                    None if only_specs || spec_keys > 1 => _ = Reader { source: &file.source, findings }.spec(document),
                    None => {}
                }
            }
            all.extend(names.iter().cloned());
            file.names.extend(names);
        }
        all
    }

    /// The spec of a template. `None` if there is none, or if it cannot be read, which is reported.
    pub fn spec(&self, name: &str, findings: &mut Vec<Diagnostic>) -> Option<Spec> {
        let (file, document) = self.document(name, 0, &mut Vec::new(), findings)?;
        Reader { source: &file.source, findings }.spec(&document)
    }

    /// A template's document with its bases merged in. `chain` holds those that are based on it.
    fn document(
        &self,
        name: &str,
        layer: usize,
        chain: &mut Vec<(String, usize)>,
        findings: &mut Vec<Diagnostic>,
    ) -> Option<(&File, Node<'static>)> {
        let (file, document) = self.find(name, layer, findings)?;
        let Some((based_on, base)) = document.get("basedOn").and_then(|node| Some((node, node.text()?))) else {
            if let Some(rename) = document.get("rename") {
                findings.push(
                    Diagnostic::new(Code::MissingKey, "`rename` has no `basedOn`", "name the template to start from")
                        .at(&rename.span(&file.source)),
                );
            }
            return Some((file, document.clone()));
        };
        let (span, link) = (based_on.span(&file.source), (name.to_owned(), file.layer));
        if let Some(start) =
            chain.iter().position(|other| *other == link).or((chain.len() > limits::TEMPLATE_NESTING).then_some(0))
        {
            let message =
                format!("templates are based on each other: {}", spell_loop(&chain[start..], |link| link.0.clone()));
            findings.push(Diagnostic::new(Code::TemplateCycle, message, "remove one `basedOn`").at(&span));
            return None;
        }
        chain.push(link);
        // A template based on its own name adjusts the one that it hides. The library is based only on itself.
        let is_built_in = self.files.last().is_some_and(|last| last.layer == file.layer);
        let from = if base == name {
            file.layer + 1
        } else if is_built_in {
            file.layer
        } else {
            0
        };
        if !self.files.iter().any(|file| file.layer >= from && file.names.iter().any(|known| known == base)) {
            findings.push(self.unknown(base).at(&span));
            return None;
        }
        let (_, base) = self.document(base, from, chain, findings)?;
        Some((file, inherit::merge(base, document, based_on, &mut Reader { source: &file.source, findings })))
    }

    fn find(&self, name: &str, layer: usize, findings: &mut Vec<Diagnostic>) -> Option<(&File, &Node<'static>)> {
        let mut found: Option<(&File, &Node, Span)> = None;
        for file in self.files.iter().filter(|file| file.layer >= layer && file.names.iter().any(|known| known == name))
        {
            if found.as_ref().is_some_and(|first| first.0.layer < file.layer) {
                break;
            }
            for document in file.documents(findings) {
                let Some(span) = document
                    .get("template")
                    .filter(|node| node.text() == Some(name))
                    .map(|node| node.span(&file.source))
                else {
                    continue;
                };
                match &found {
                    None => found = Some((file, document, span)),
                    Some((.., first)) => {
                        let finding = Diagnostic::new(
                            Code::RepeatedName,
                            format!("the template {name} is declared twice"),
                            "rename or remove one",
                        );
                        findings.push(finding.at(&span).related(first, "the other"));
                    }
                }
            }
        }
        found.map(|(file, document, _)| (file, document))
    }
}

impl File {
    fn documents(&self, findings: &mut Vec<Diagnostic>) -> &[Node<'static>] {
        self.documents
            .get_or_init(|| yaml::documents(&self.source).map_err(|finding| findings.push(finding)).unwrap_or_default())
    }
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
        let name = value.split(|c: char| c.is_whitespace() || "\"',}".contains(c)).next()?;
        ((before.is_empty() || before.ends_with(['\n', '\r', '{'])) && name.contains(':') && !name.ends_with(':'))
            .then(|| name.to_owned())
    };
    memchr::memmem::find_iter(text.as_bytes(), KEY).filter_map(name_at).collect()
}
