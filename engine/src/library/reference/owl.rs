//! The classes and individuals that OWL files declare. The order of the files changes nothing.

use super::loader::Loader;
use super::rdf::{self, Graph, NO_BASE, OWL};
use super::terms::is_iri;
use crate::library::model::TermKind;
use crate::support::diagnostic::{Code, Diagnostic, Source, Span, quoted};
use foldhash::{HashMap, HashSet};
use oxrdf::vocab::{rdf as rdf_term, rdfs};
use oxrdf::{NamedOrBlankNode, Term, Triple};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// The vocabularies of RDF and OWL themselves, whose terms are no reference data.
const LANGUAGES: [&str; 4] = [
    OWL,
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "http://www.w3.org/2000/01/rdf-schema#",
    "http://www.w3.org/2001/XMLSchema#",
];

const PREFERRED_LABEL: &str = "http://www.w3.org/2004/02/skos/core#prefLabel";

pub fn has_owl_name(name: &str) -> bool {
    [".ttl", ".owl", ".rdf", ".nt", ".n3"]
        .iter()
        .any(|ending| name.to_lowercase().ends_with(ending))
}

pub fn is_owl(source: &Source) -> bool {
    rdf::is_xml(&source.name, &source.text)
        || has_owl_name(&source.name)
        || source.text.starts_with("@prefix")
}

fn is_language(iri: &str) -> bool {
    LANGUAGES.iter().any(|namespace| iri.starts_with(namespace))
}

fn stem(iri: &str) -> &str {
    iri.trim_end_matches(['#', '/'])
}

fn place_of(source: &Arc<Source>, text: &str) -> Span {
    source.span(
        source
            .text
            .find(text)
            .map_or(0..0, |at| at..at + text.len()),
    )
}

/// What the files say of one IRI.
#[derive(Default)]
struct Said {
    is_class: bool,
    is_individual: bool,
    superclasses: BTreeSet<String>,
    types: BTreeSet<String>,
    /// The files that mention it.
    files: BTreeSet<usize>,
}

#[derive(Default)]
struct Ontologies {
    terms: BTreeMap<String, Said>,
    /// The IRIs of the ontologies and of their versions.
    loaded: HashSet<String>,
    imports: Vec<(usize, String)>,
    labels: BTreeMap<String, BTreeSet<String>>,
}

/// The triples of a file, by subject.
struct Nodes<'g>(HashMap<Term, Vec<&'g Triple>>);

impl<'g> Nodes<'g> {
    fn new(graph: &'g Graph) -> Self {
        let mut nodes = HashMap::<Term, Vec<_>>::default();
        graph.triples.iter().for_each(|triple| {
            nodes
                .entry(triple.subject.clone().into())
                .or_default()
                .push(triple)
        });
        Nodes(nodes)
    }

    /// The named classes that an expression is, or is built from with one operator, however deep.
    fn operands(&self, expression: &'g Term, operator: &str) -> Vec<&'g str> {
        let (mut named, mut pending, mut seen) = (Vec::new(), vec![expression], HashSet::default());
        while let Some(next) = pending.pop() {
            if let Term::NamedNode(class) = next {
                named.extend(Some(class.as_str()).filter(|iri| !is_language(iri)));
            } else if seen.insert(next) {
                let leads_on = |Triple { predicate, .. }: &&&Triple| {
                    *predicate == rdf_term::FIRST
                        || *predicate == rdf_term::REST
                        || predicate.as_str().strip_prefix(OWL) == Some(operator)
                };
                pending.extend(
                    self.0
                        .get(next)
                        .into_iter()
                        .flatten()
                        .filter(leads_on)
                        .map(|triple| &triple.object),
                );
            }
        }
        named
    }
}

impl Ontologies {
    fn term(&mut self, iri: &str, kind: TermKind, file: usize) -> &mut Said {
        let said = self.terms.entry(iri.to_owned()).or_default();
        said.is_class |= kind == TermKind::Class;
        said.is_individual |= kind == TermKind::Individual;
        said.files.insert(file);
        said
    }

    fn subclass(&mut self, class: &str, parent: &str, file: usize) {
        self.term(parent, TermKind::Class, file);
        self.term(class, TermKind::Class, file)
            .superclasses
            .extend((class != parent).then(|| parent.to_owned()));
    }

    fn add(&mut self, graph: &Graph, file: usize) {
        let nodes = Nodes::new(graph);
        for Triple {
            subject,
            predicate,
            object,
        } in &graph.triples
        {
            let NamedOrBlankNode::NamedNode(subject) = subject else {
                continue;
            };
            let subject = subject.as_str();
            let named = if let Term::NamedNode(object) = object {
                object.as_str()
            } else {
                ""
            };
            let (mut parents, mut children) = (Vec::new(), Vec::new());
            match (
                predicate.as_str().strip_prefix(OWL),
                named.strip_prefix(OWL),
            ) {
                _ if is_language(subject) => {}
                _ if let Term::Literal(label) = object
                    && (*predicate == rdfs::LABEL || predicate.as_str() == PREFERRED_LABEL) =>
                {
                    self.labels
                        .entry(subject.to_owned())
                        .or_default()
                        .insert(label.value().trim().to_owned());
                }
                (Some("imports"), _) => self.imports.push((file, named.to_owned())),
                (Some("versionIRI"), _) => _ = self.loaded.insert(stem(named).to_owned()),
                (Some("intersectionOf"), _) => parents = nodes.operands(object, "intersectionOf"),
                (Some("unionOf" | "disjointUnionOf"), _) => {
                    children = nodes.operands(object, "unionOf")
                }
                (Some("equivalentClass"), _) => {
                    (parents, children) = (
                        nodes.operands(object, "intersectionOf"),
                        nodes.operands(object, "unionOf"),
                    );
                }
                _ if *predicate == rdfs::SUB_CLASS_OF => {
                    self.term(subject, TermKind::Class, file);
                    parents = nodes.operands(object, "intersectionOf");
                }
                _ if *predicate != rdf_term::TYPE => {}
                (_, Some("Ontology")) => _ = self.loaded.insert(stem(subject).to_owned()),
                (_, Some("Class")) => _ = self.term(subject, TermKind::Class, file),
                (_, Some("NamedIndividual" | "Thing")) => {
                    _ = self.term(subject, TermKind::Individual, file)
                }
                _ if named == rdfs::CLASS.as_str() => _ = self.term(subject, TermKind::Class, file),
                _ => {
                    for class in nodes.operands(object, "intersectionOf") {
                        self.term(class, TermKind::Class, file);
                        self.term(subject, TermKind::Individual, file)
                            .types
                            .insert(class.to_owned());
                    }
                }
            }
            parents
                .into_iter()
                .for_each(|parent| self.subclass(subject, parent, file));
            children
                .into_iter()
                .for_each(|child| self.subclass(child, subject, file));
        }
    }
}

/// The names that a file's prefixes give an IRI. The empty prefix takes the file's name, and comes last.
fn names(iri: &str, source: &Source, graph: &Graph) -> Vec<(bool, String)> {
    let file = std::path::Path::new(&source.name)
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let name = |(prefix, namespace): &(String, String)| {
        let local = iri
            .strip_prefix(namespace)
            .filter(|local| !local.is_empty() && !local.contains(['#', '/']))?;
        Some((
            prefix.is_empty(),
            format!(
                "{}:{local}",
                if prefix.is_empty() { &*file } else { prefix }
            ),
        ))
    };
    graph.prefixes.iter().filter_map(name).collect()
}

pub fn load(sources: &[Arc<Source>], loader: &mut Loader) {
    let parse = |source| {
        rdf::parse(source)
            .map(|graph| (source, graph))
            .map_err(|fault| loader.findings.push(fault))
            .ok()
    };
    let files: Vec<_> = sources.iter().filter_map(parse).collect();
    let mut ontologies = Ontologies::default();
    files
        .iter()
        .enumerate()
        .for_each(|(file, (_, graph))| ontologies.add(graph, file));
    ontologies.terms.retain(|iri, said| {
        said.files
            .iter()
            .all(|&file| is_usable(iri, files[file].0, loader))
    });
    files
        .iter()
        .for_each(|(source, graph)| check_prefixes(source, graph, &ontologies, loader));

    let names_of = |iri: &str, said: &Said| -> BTreeSet<_> {
        said.files
            .iter()
            .flat_map(|&file| names(iri, files[file].0, &files[file].1))
            .collect()
    };
    let mut meanings = BTreeMap::<String, BTreeSet<&str>>::new();
    for (iri, said) in &ontologies.terms {
        let free = names_of(iri, said)
            .into_iter()
            .filter(|(_, name)| loader.data.exact(name).is_none());
        free.for_each(|(_, name)| _ = meanings.entry(name).or_default().insert(iri));
    }
    for (iri, said) in &ontologies.terms {
        let own = names_of(iri, said)
            .into_iter()
            .map(|(_, name)| name)
            .find(|name| meanings.get(name).is_some_and(|iris| iris.len() == 1));
        let kind = if said.is_class {
            TermKind::Class
        } else {
            TermKind::Individual
        };
        let span = files[said.files.first().copied().unwrap_or(0)].0.span(0..0);
        let term = loader.declare(own.unwrap_or_else(|| iri.clone()), iri.clone(), kind, &span);
        loader
            .term(term)
            .labels
            .extend(ontologies.labels.get(iri).into_iter().flatten().cloned());
    }
    meanings
        .into_iter()
        .for_each(|(name, iris)| loader.add_name(name, iris));
    for (iri, said) in &ontologies.terms {
        loader.link(
            iri,
            &said.superclasses,
            said.is_individual.then_some(&said.types),
        );
    }
    for (file, import) in &ontologies.imports {
        let source = files[*file].0;
        let is_in_import = |iri: &str| {
            iri.strip_prefix(stem(import))
                .is_some_and(|rest| rest.starts_with('#'))
        };
        let is_built_in = || {
            loader
                .data
                .terms()
                .any(|(_, term)| is_in_import(&term.iri) && !is_owl(&term.span.source))
        };
        let is_in_other_file = || {
            ontologies.terms.iter().any(|(iri, said)| {
                is_in_import(iri) && said.files.iter().any(|other| other != file)
            })
        };
        if !(ontologies.loaded.contains(stem(import))
            || import.starts_with("http://www.w3.org/")
            || is_built_in()
            || is_in_other_file())
        {
            let help = "nothing is fetched; if you need its classes, save it and pass it with \
                        another --refdata";
            let finding = Diagnostic::new(
                Code::MissingImport,
                format!("the import {import} is not loaded"),
                help,
            );
            loader
                .findings
                .push(finding.at(&place_of(source, import)).warning());
        }
    }
}

/// Whether an IRI can stand in an exchange file. It is an error if not.
fn is_usable(iri: &str, source: &Arc<Source>, loader: &mut Loader) -> bool {
    let (written, fault, help) = match iri.strip_prefix(NO_BASE) {
        Some(relative) => (
            relative,
            "is relative, and the file has no base",
            "add `xml:base` or `@base`, with the ontology's IRI",
        ),
        None if is_iri(iri) || oxrdf::NamedNodeRef::new(iri).is_ok() => return true,
        None => (
            iri,
            "is not an IRI",
            "write `_` or `%20` for each space, and remove other signs",
        ),
    };
    let finding = Diagnostic::new(
        Code::Syntax,
        format!("the name {} {fault}", quoted(written)),
        help,
    );
    loader
        .findings
        .push(finding.at(&place_of(source, written.trim_start_matches('#'))));
    false
}

/// A prefix in an OWL file is that file's shorthand, so it does not move a prefix that the specs use.
fn check_prefixes(
    source: &Arc<Source>,
    graph: &Graph,
    ontologies: &Ontologies,
    loader: &mut Loader,
) {
    for (prefix, namespace) in &graph.prefixes {
        let Some(taken) = loader
            .namespaces
            .get(prefix)
            .filter(|taken| *taken != namespace)
        else {
            continue;
        };
        if ontologies
            .terms
            .keys()
            .any(|iri| iri.starts_with(namespace))
        {
            let help = format!(
                "to move it, save `{{referenceData: {prefix}, namespace: \"{namespace}\"}}` as a \
                 YAML file and add it with --refdata; or give this file another prefix"
            );
            let message =
                format!("the prefix `{prefix}:` still means {taken}, and not this namespace");
            loader.findings.push(
                Diagnostic::new(Code::RepeatedName, message, help)
                    .at(&place_of(source, namespace))
                    .warning(),
            );
        }
    }
}
