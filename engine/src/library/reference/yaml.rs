//! Reference data from YAML.

use super::loader::Loader;
use super::terms::is_iri;
use crate::library::model::{BlockId, Model, TermKind};
use crate::support::diagnostic::{Code, Diagnostic, Source, quoted};
use crate::support::text::fields::{Fields, Reader, Word};
use crate::support::text::{Node, yaml};
use std::collections::HashMap;
use std::sync::Arc;

/// The key that marks a document as reference data, and gives its prefix.
pub const KEY: &str = "referenceData";
const KEYS: &[&str] = &[
    KEY,
    "namespace",
    "description",
    "classes",
    "individuals",
    "classesFromModel",
    "adopts",
];

pub(super) fn load(built_in: Parsed, added: &[Arc<Source>], model: &Model, loader: &mut Loader) {
    let (mut documents, count) = (Vec::<(&Arc<Source>, Node, bool)>::new(), built_in.0.len());
    for (index, (source, parsed)) in built_in
        .0
        .into_iter()
        .chain(Parsed::new(added).0)
        .enumerate()
    {
        match parsed {
            Ok(all) => {
                let marked = all.iter().any(|document| document.get(KEY).is_some());
                let ours = all
                    .into_iter()
                    .filter(|document| !marked || document.get(KEY).is_some());
                documents.extend(ours.map(|document| (source, document, index >= count)));
            }
            Err(finding) => loader.findings.push(finding),
        }
    }
    // A user's file moves a built-in prefix to its own namespace, so all namespaces are settled first.
    let (mut namespaces, mut files) = (HashMap::<String, (Word, bool)>::new(), Vec::new());
    for (source, document, is_users) in &documents {
        let mut reader = Reader {
            source,
            findings: loader.findings,
        };
        let (fields, start) = (reader.fields(document, KEYS), document.span(source));
        let Some(prefix) = reader.required(&fields, KEY, &start) else {
            continue;
        };
        let Some(namespace) = reader.required(&fields, "namespace", &prefix.span) else {
            continue;
        };
        if !is_iri(&namespace.text) {
            let message = format!("the namespace {} is not an IRI", quoted(&namespace.text));
            reader.fail(
                Code::BadSpec,
                &namespace.span,
                message,
                "write one such as https://example.org/acme#",
            );
        }
        if let Some((other, true)) =
            namespaces.insert(prefix.text.clone(), (namespace.clone(), *is_users))
            && other.text != namespace.text
        {
            let finding = Diagnostic::new(
                Code::RepeatedName,
                format!("the prefix `{}` has two namespaces", prefix.text),
                "give each its own prefix",
            );
            loader.findings.push(
                finding
                    .at(&namespace.span)
                    .related(&other.span, "the other"),
            );
        }
        files.push((*source, fields, prefix, *is_users));
    }
    for (source, fields, prefix, is_users) in files {
        loader.is_added = is_users;
        let namespace = &namespaces[&prefix.text].0.text;
        loader
            .namespaces
            .insert(prefix.text.clone(), namespace.clone());
        if (Reader {
            source,
            findings: loader.findings,
        })
        .flag(fields.get("classesFromModel"))
        {
            classes_from(model, &prefix, namespace, loader);
        }
        terms(source, &fields, &prefix.text, namespace, loader);
        let mut reader = Reader {
            source,
            findings: loader.findings,
        };
        for (name, parents) in reader.entries(fields.get("adopts")) {
            let iri = [namespace.as_str(), &name.text].concat();
            loader.adopted.extend(
                reader
                    .words(Some(parents))
                    .into_iter()
                    .map(|parent| (iri.clone(), parent)),
            );
        }
    }
}

/// A class for each block, descending as the blocks do.
fn classes_from(model: &Model, prefix: &Word, namespace: &str, loader: &mut Loader) {
    let declare = |block: BlockId| {
        let name = model[block].name.as_str();
        loader.declare(
            [&prefix.text, ":", name].concat(),
            [namespace, name].concat(),
            TermKind::Class,
            &prefix.span,
        )
    };
    let classes: Vec<_> = model.blocks().map(declare).collect();
    for (block, &class) in model.blocks().zip(&classes) {
        loader
            .term(class)
            .parents
            .extend(model[block].parent.map(|parent| classes[parent.0 as usize]));
        loader.term(class).inferred = true;
    }
}

fn terms(
    source: &Arc<Source>,
    fields: &Fields,
    prefix: &str,
    namespace: &str,
    loader: &mut Loader,
) {
    for (section, link, kind) in [
        ("classes", "subclassOf", TermKind::Class),
        ("individuals", "memberOf", TermKind::Individual),
    ] {
        for (name, entry) in (Reader {
            source,
            findings: loader.findings,
        })
        .entries(fields.get(section))
        {
            let mut reader = Reader {
                source,
                findings: loader.findings,
            };
            let fields = reader.fields(entry, &[link, "iri", "inferred", "description", "labels"]);
            let labels = reader.words(fields.get("labels"));
            let (parents, own_iri, inferred) = (
                reader.words(fields.get(link)),
                reader.word(fields.get("iri")),
                reader.flag(fields.get("inferred")),
            );
            let iri = own_iri.clone().unwrap_or_else(|| Word {
                text: [namespace, &name.text].concat(),
                span: name.span.clone(),
            });
            if !is_iri(&iri.text) && is_iri(namespace) {
                reader.fail(
                    Code::BadSpec,
                    &iri.span,
                    format!("{} is not an IRI", quoted(&iri.text)),
                    "write `_` for each space in a name",
                );
            }
            let term = loader.declare(
                [prefix, ":", &name.text].concat(),
                iri.text.clone(),
                kind,
                &name.span,
            );
            loader.term(term).inferred = inferred;
            loader
                .term(term)
                .labels
                .extend(labels.into_iter().map(|label| label.text));
            if own_iri.is_some() {
                loader.term(term).iri = iri.text;
            }
            loader.parents.extend(
                parents
                    .into_iter()
                    .map(|parent| (term, parent, prefix.to_owned())),
            );
        }
    }
}

/// Files with their documents. Parsing needs no model, so it can go on while that is built.
pub struct Parsed<'s>(Vec<(&'s Arc<Source>, Documents)>);

type Documents = Result<Vec<Node<'static>>, Diagnostic>;

impl<'s> Parsed<'s> {
    pub fn new(sources: &'s [Arc<Source>]) -> Self {
        Parsed(
            sources
                .iter()
                .map(|source| (source, yaml::documents(source)))
                .collect(),
        )
    }
}
