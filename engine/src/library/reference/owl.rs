//! Reference data from OWL, as RDF/XML or Turtle. Nothing is fetched.

use super::{Loader, TermId};
use crate::library::model::TermKind;
use crate::support::diagnostic::{Code, Diagnostic, Source};
use crate::support::text::entities;
use oxrdf::vocab::{rdf, rdfs};
use oxrdf::{NamedOrBlankNode, Term, Triple};
use std::collections::HashSet;
use std::sync::Arc;

const OWL: &str = "http://www.w3.org/2002/07/owl#";
/// The vocabularies of RDF and OWL themselves, whose terms are no reference data.
const W3C: &str = "http://www.w3.org/";

fn is_xml(source: &Source) -> bool {
    let start = source.text.trim_start();
    let first = start.split(['>', ' ', '\n', '\r', '\t']).next().unwrap_or("");
    let is_turtle = [".ttl", ".nt", ".n3"].iter().any(|ending| source.name.to_lowercase().ends_with(ending));
    !is_turtle && start.starts_with('<') && !first.contains(['/', '#']) && first != "<" && !first.starts_with("<urn:")
}

pub fn has_owl_name(name: &str) -> bool {
    [".ttl", ".owl", ".rdf", ".nt", ".n3"].iter().any(|ending| name.to_lowercase().ends_with(ending))
}

pub(super) fn is_owl(source: &Source) -> bool {
    is_xml(source) || has_owl_name(&source.name) || source.text.starts_with("@prefix")
}

#[derive(Default)]
struct Ontology {
    triples: Vec<Triple>,
    prefixes: Vec<(String, String)>,
}

pub(super) fn load(sources: &[Arc<Source>], loader: &mut Loader) {
    let (mut known, mut imports) = (HashSet::new(), Vec::new());
    for source in sources {
        let ontology = match parse(source) {
            Ok(ontology) => ontology,
            Err(finding) => {
                loader.findings.push(finding);
                continue;
            }
        };
        for Triple { subject, predicate, object } in &ontology.triples {
            let (NamedOrBlankNode::NamedNode(subject), Term::NamedNode(object)) = (subject, object) else { continue };
            let (subject, object) = (subject.as_str(), object.as_str());
            match (predicate.as_str().strip_prefix(OWL), object.strip_prefix(OWL)) {
                (Some("imports"), _) => imports.push((source, object.to_owned())),
                (Some("versionIRI"), _) => known.extend([object.to_owned()]),
                (_, Some("Ontology")) => known.extend([subject.trim_end_matches(['#', '/']).to_owned()]),
                _ => {}
            }
            let kind = match object.strip_prefix(OWL) {
                _ if *predicate == rdfs::SUB_CLASS_OF => TermKind::Class,
                _ if *predicate != rdf::TYPE => continue,
                Some("Class") => TermKind::Class,
                Some("NamedIndividual" | "Thing") => TermKind::Individual,
                _ if object == rdfs::CLASS.as_str() => TermKind::Class,
                _ if object.starts_with(W3C) => continue,
                _ => TermKind::Individual,
            };
            let term = ontology.declare(subject, kind, source, loader);
            if !object.starts_with(W3C) && object != subject {
                let parent = ontology.declare(object, TermKind::Class, source, loader);
                loader.term(term).parents.push(parent);
            }
        }
    }
    for (source, import) in imports {
        let stem = import.trim_end_matches(['#', '/']);
        let declares = |iri: &str| iri.strip_prefix(stem).is_some_and(|rest| rest.starts_with('#'));
        let loaded =
            || loader.data.terms.iter().any(|term| declares(&term.iri) && !Arc::ptr_eq(&term.span.source, source));
        if !known.contains(stem) && !import.starts_with(W3C) && !loaded() {
            let at = source.text.find(&import).map_or(0..0, |at| at..at + import.len());
            let help = "nothing is fetched; if you need its classes, save it and pass it with another --refdata";
            loader.findings.push(
                Diagnostic::new(Code::MissingImport, format!("the import {import} is not loaded"), help)
                    .at(&source.span(at))
                    .warning(),
            );
        }
    }
}

impl Ontology {
    /// A term is named by the file's prefix for its namespace, or, if that is the empty one, by the file's name.
    fn declare(&self, iri: &str, kind: TermKind, source: &Arc<Source>, loader: &mut Loader) -> TermId {
        let stem = std::path::Path::new(&source.name).file_stem().unwrap_or_default().to_string_lossy();
        let names = self.prefixes.iter().filter_map(|(prefix, namespace)| {
            let local = iri.strip_prefix(namespace).filter(|local| !local.is_empty() && !local.contains(['#', '/']))?;
            Some(format!("{}:{local}", if prefix.is_empty() { &*stem } else { prefix }))
        });
        let free =
            names.into_iter().find(|name| loader.data.exact(name).is_none_or(|term| loader.data[term].iri == iri));
        let term = loader.declare(free.unwrap_or_else(|| iri.to_owned()), iri.to_owned(), kind, &source.span(0..0));
        if kind == TermKind::Class {
            loader.term(term).kind = kind;
        }
        term
    }
}

fn parse(source: &Arc<Source>) -> Result<Ontology, Diagnostic> {
    let fault = |format: &str, at: u64, error: String| {
        let at = at as usize;
        Diagnostic::new(
            Code::Syntax,
            format!("this is not {format}: {error}"),
            "correct it here, or export the ontology again",
        )
        .at(&source.span(at..at))
    };
    let owned = |(prefix, namespace): (&str, &str)| (prefix.to_owned(), namespace.to_owned());
    let mut ontology = Ontology::default();
    if is_xml(source) {
        entities::declared(source)?;
        // The text is UTF-8 by now, whatever its declaration says.
        let start = source
            .text
            .trim_start()
            .starts_with("<?xml")
            .then(|| source.text.find("?>"))
            .flatten()
            .map_or(0, |at| at + 2);
        let mut parser = oxrdfxml::RdfXmlParser::new().for_slice(&source.text[start..]);
        while let Some(triple) = parser.next() {
            ontology.triples.push(
                triple.map_err(|error| fault("RDF/XML", start as u64 + parser.buffer_position(), error.to_string()))?,
            );
            if ontology.prefixes.is_empty() {
                ontology.prefixes.extend(parser.prefixes().map(owned));
            }
        }
    } else {
        let mut parser = oxttl::TurtleParser::new().for_slice(&*source.text);
        for triple in parser.by_ref() {
            ontology.triples.push(
                triple.map_err(|error| fault("Turtle", error.location().start.offset, error.message().to_owned()))?,
            );
        }
        ontology.prefixes.extend(parser.prefixes().map(owned));
    }
    ontology.prefixes.sort_by(|one, other| other.0.cmp(&one.0));
    Ok(ontology)
}
