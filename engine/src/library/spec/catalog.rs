//! Where specs are found. A file is parsed only once something in it is asked for.

use super::definition::Spec;
use super::files::{File, Files, OTHER_KINDS, TESTS};
use super::inherit;
use super::inherit::Merged;
use super::read::KEYS;
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted, spell_loop, suggest};
use crate::support::text::fields::Reader;
use crate::support::text::{Node, yaml};
use crate::support::{limits, parallel};
use foldhash::HashMap;
use std::sync::Arc;

use super::models;
use crate::library::model;

/// Layers of files. An earlier layer hides a later one's template of the same name.
#[derive(Debug, Default)]
pub struct Catalog {
    files: Vec<File>,
    /// The model for which specs are read.
    pub model: String,
}

impl Catalog {
    pub fn new(layers: Vec<Files>, model: &str) -> Self {
        let numbered = layers
            .into_iter()
            .enumerate()
            .flat_map(|(layer, files)| files.0.into_iter().map(move |file| File { layer, ..file }));
        Catalog {
            files: numbered.filter(|file| file.model.is_none()).collect(),
            model: model.to_owned(),
        }
    }

    /// Parses the files of all templates, on all cores. A fault is left to be reported when its file is asked for.
    pub fn parse_all(&self) {
        let is_due = |file: &&File| !file.names.is_empty() && file.documents.get().is_none();
        let files: Vec<_> = self.files.iter().filter(is_due).collect();
        let sources: Vec<_> = files.iter().map(|file| &file.source).collect();
        let parsed = parallel::map(&sources, true, |source| yaml::documents(source));
        for (file, documents) in files.into_iter().zip(parsed) {
            _ = documents.map(|documents| file.documents.set(documents));
        }
    }

    /// Every template's name, sorted.
    pub fn names(&self) -> Vec<&str> {
        let names: std::collections::BTreeSet<_> = self
            .files
            .iter()
            .flat_map(|file| &file.names)
            .map(String::as_str)
            .collect();
        names.into_iter().collect()
    }

    /// Whether the template of this name comes from the last layer.
    pub fn is_built_in(&self, name: &str) -> bool {
        let declaring = self
            .files
            .iter()
            .find(|file| file.names.iter().any(|known| known == name));
        declaring.map(|file| file.layer) == self.files.last().map(|file| file.layer)
    }

    pub fn has(&self, name: &str) -> bool {
        self.files
            .iter()
            .any(|file| file.names.iter().any(|known| known == name))
    }

    pub fn unknown(&self, name: &str) -> Diagnostic {
        let help = suggest(
            name,
            self.names(),
            "`engine list` shows the library, and --specs adds a folder to it",
        );
        Diagnostic::new(
            Code::UnknownTemplate,
            format!("no template is named {}", quoted(name)),
            help,
        )
    }

    /// The templates of the first layer, in order. A document that is meant as one and has no name is reported.
    pub fn first_layer(&mut self, only_specs: bool, findings: &mut Vec<Diagnostic>) -> Vec<String> {
        let mut all = Vec::new();
        for file in self.files.iter_mut().filter(|file| file.layer == 0) {
            let mut names = Vec::new();
            for document in file
                .documents(findings)
                .iter()
                .filter(|document| OTHER_KINDS.iter().all(|key| document.get(key).is_none()))
            {
                let spec_keys = document
                    .entries()
                    .iter()
                    .filter(|entry| KEYS.contains(&&*entry.key))
                    .count();
                match document.get("template").and_then(Node::text) {
                    Some(name) => names.push(name.to_owned()),
                    None if only_specs || spec_keys > 1 => {
                        _ = Reader {
                            source: &file.source,
                            findings,
                        }
                        .spec(document)
                    }
                    None => {}
                }
            }
            all.extend(names.iter().cloned());
            file.names.extend(names);
        }
        all
    }

    /// The documents of the first layer that have a key, each with its file.
    pub fn first_documents(
        &self,
        key: &str,
        findings: &mut Vec<Diagnostic>,
    ) -> Vec<(Arc<Source>, Node<'static>)> {
        let mut found = Vec::new();
        for file in self.files.iter().filter(|file| file.layer == 0) {
            let documents = file.documents(findings).iter().filter(|document| {
                document.get(key).is_some() && document.get("template").is_none()
            });
            found.extend(documents.map(|document| (file.source.clone(), document.clone())));
        }
        found
    }

    /// The documents of tests: those of the first layer, and those for some templates in the layers up to `last`.
    pub fn tests(
        &self,
        templates: &[&str],
        last: usize,
        findings: &mut Vec<Diagnostic>,
    ) -> Vec<(Arc<Source>, Node<'static>)> {
        let mut found = Vec::new();
        for file in self
            .files
            .iter()
            .filter(|file| file.layer <= last && file.source.text.contains(TESTS))
            // The library's cases speak of the blocks of the default model.
            .filter(|file| self.model == model::DEFAULT || file.layer < self.built_in_layer())
        {
            let mut ignored = Vec::new();
            let documents = file
                .documents(if file.layer == 0 || file.source.name.contains(".test.") {
                    findings
                } else {
                    &mut ignored
                })
                .iter();
            let is_wanted = |document: &&Node| {
                document.get(TESTS).is_some_and(|name| {
                    file.layer == 0 || name.text().is_some_and(|name| templates.contains(&name))
                })
            };
            found.extend(
                documents
                    .filter(is_wanted)
                    .filter(|document| document.get("template").is_none())
                    .map(|document| (file.source.clone(), document.clone())),
            );
        }
        found
    }

    /// The number of the library's own layer.
    pub fn built_in_layer(&self) -> usize {
        self.files.last().map_or(0, |file| file.layer)
    }

    /// The spec of a template. `None` if there is none, or if it cannot be read, which is reported.
    pub fn spec(&self, name: &str, findings: &mut Vec<Diagnostic>) -> Option<Spec> {
        let (
            file,
            Merged {
                mut document,
                variant_of,
                mut authors,
                has_built_in,
            },
        ) = self.document(name, 0, &mut Vec::new(), findings)?;
        let others = models::take(&mut document, models::KEY).filter(|node| !node.is_nothing());
        let others = Reader {
            source: &file.source,
            findings,
        }
        .entries(others.as_ref());
        match others
            .iter()
            .find(|other| other.0.text == self.model && !other.1.is_nothing())
        {
            Some((_, section)) => models::lay(&mut document, section, 3, false),
            None if has_built_in && self.model != model::DEFAULT => {
                let message = format!("{name} has no bindings for the model `{}`", self.model);
                let help = "`engine list` shows which templates have them; a spec gives them \
                            under `models`";
                findings.push(Diagnostic::new(Code::NoBindings, message, help));
                return None;
            }
            None => {}
        }
        let models = others
            .iter()
            .filter(|other| !other.1.is_nothing())
            .map(|other| other.0.text.clone())
            .collect();
        let mut spec = Reader {
            source: &file.source,
            findings,
        }
        .spec(&document)?;
        for constraint in &mut spec.constraints {
            constraint.author = authors.remove(&constraint.name.text);
        }
        Some(Spec {
            variant_of,
            models,
            ..spec
        })
    }

    /// The edition of the library in which a template came. A user's own counts as the first.
    pub fn edition(&self, name: &str) -> u32 {
        let found = self.find(name, 0, &mut Vec::new());
        found
            .and_then(|(_, document)| document.get("since")?.text()?.parse().ok())
            .unwrap_or(1)
    }

    /// A template's document with its bases merged in. `chain` holds those that are based on it.
    fn document(
        &self,
        name: &str,
        layer: usize,
        chain: &mut Vec<(String, usize)>,
        findings: &mut Vec<Diagnostic>,
    ) -> Option<(&File, Merged)> {
        let (file, document) = self.find(name, layer, findings)?;
        let Some((based_on, base)) = document
            .get("basedOn")
            .and_then(|node| Some((node, node.text()?)))
        else {
            if let Some(rename) = document.get("rename") {
                findings.push(
                    Diagnostic::new(
                        Code::MissingKey,
                        "`rename` has no `basedOn`",
                        "name the template to start from",
                    )
                    .at(&rename.span(&file.source)),
                );
            }
            return Some((
                file,
                Merged {
                    document: document.clone(),
                    variant_of: None,
                    authors: HashMap::default(),
                    has_built_in: file.layer == self.built_in_layer(),
                },
            ));
        };
        let (span, link) = (based_on.span(&file.source), (name.to_owned(), file.layer));
        if let Some(start) = chain
            .iter()
            .position(|other| *other == link)
            .or((chain.len() > limits::TEMPLATE_NESTING).then_some(0))
        {
            let message = format!(
                "templates are based on each other: {}",
                spell_loop(&chain[start..], |link| link.0.clone())
            );
            findings.push(
                Diagnostic::new(Code::TemplateCycle, message, "remove one `basedOn`").at(&span),
            );
            return None;
        }
        chain.push(link);
        // A template based on its own name adjusts the one that it hides. The library is based only on itself.
        let is_built_in = self
            .files
            .last()
            .is_some_and(|last| last.layer == file.layer);
        let from = if base == name {
            file.layer + 1
        } else if is_built_in {
            file.layer
        } else {
            0
        };
        if !self
            .files
            .iter()
            .any(|file| file.layer >= from && file.names.iter().any(|known| known == base))
        {
            findings.push(self.unknown(base).at(&span));
            return None;
        }
        let (_, base) = self.document(base, from, chain, findings)?;
        Some((
            file,
            inherit::merge(
                base,
                document,
                name,
                based_on,
                &mut Reader {
                    source: &file.source,
                    findings,
                },
            ),
        ))
    }

    fn find(
        &self,
        name: &str,
        layer: usize,
        findings: &mut Vec<Diagnostic>,
    ) -> Option<(&File, &Node<'static>)> {
        let mut found: Option<(&File, &Node, Span)> = None;
        for file in self
            .files
            .iter()
            .filter(|file| file.layer >= layer && file.names.iter().any(|known| known == name))
        {
            if found
                .as_ref()
                .is_some_and(|first| first.0.layer < file.layer)
            {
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
