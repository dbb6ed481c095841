//! Turtle and RDF/XML to triples. Nothing is fetched.

use crate::support::diagnostic::{Code, Diagnostic, Source, quoted};
use crate::support::text::xml::{self, Start};
use oxrdf::Triple;
use quick_xml::escape::escape;
use std::fmt::Write;
use std::sync::Arc;

pub const OWL: &str = "http://www.w3.org/2002/07/owl#";
const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
/// The base of a file that names none. The file's own path would put a local folder in a delivery.
pub const NO_BASE: &str = "http://no-base.invalid/";

#[derive(Default)]
pub struct Graph {
    pub triples: Vec<Triple>,
    /// Each with its namespace.
    pub prefixes: Vec<(String, String)>,
}

/// Whether text starts as XML does, and not with an IRI, as Turtle may.
pub fn is_xml(name: &str, text: &str) -> bool {
    let start = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let first = start
        .split(['>', ' ', '\n', '\r', '\t'])
        .next()
        .unwrap_or("");
    let is_turtle = [".ttl", ".nt", ".n3"]
        .iter()
        .any(|ending| name.to_lowercase().ends_with(ending));
    let is_tag = start.starts_with('<')
        && !first.contains(['/', '#'])
        && first != "<"
        && !first.starts_with("<urn:");
    start.starts_with("<!") || start.starts_with("<?xml") || (is_tag && !is_turtle)
}

/// Relative IRIs in a file with no base are taken to be in its default namespace, or else in its ontology's.
pub fn parse(source: &Arc<Source>) -> Result<Graph, Diagnostic> {
    let parse = if is_xml(&source.name, &source.text) {
        rdf_xml
    } else {
        turtle
    };
    let graph = parse(source, NO_BASE)?;
    // A damaged namespace would take every statement in it out of the hierarchy.
    let predicates: indexmap::IndexSet<_> = graph
        .triples
        .iter()
        .map(|triple| triple.predicate.as_str())
        .collect();
    if let Some(damaged) = predicates
        .into_iter()
        .find(|&iri| oxrdf::NamedNode::new(iri).is_err())
    {
        return Err(fault(
            source,
            "RDF",
            0,
            format!("the property {} is not an IRI", quoted(damaged)),
        ));
    }
    if !graph
        .triples
        .iter()
        .any(|triple| triple.to_string().contains(NO_BASE))
    {
        return Ok(graph);
    }
    let default = graph
        .prefixes
        .iter()
        .filter(|(prefix, _)| prefix.is_empty())
        .map(|(_, namespace)| namespace.clone());
    let ontologies = graph
        .triples
        .iter()
        .filter(|triple| triple.object.to_string() == format!("<{OWL}Ontology>"));
    let ontologies = ontologies.map(|triple| {
        triple
            .subject
            .to_string()
            .trim_matches(['<', '>'])
            .to_owned()
    });
    let is_own = |iri: &String| {
        iri.contains("://") && !iri.starts_with(NO_BASE) && !iri.starts_with("http://www.w3.org/")
    };
    let base = default.chain(ontologies).find(is_own);
    base.map_or(Ok(graph), |base| parse(source, base.trim_end_matches('#')))
}

fn fault(
    source: &Arc<Source>,
    format: &str,
    at: usize,
    reason: impl std::fmt::Display,
) -> Diagnostic {
    let help = "correct it here, or export the ontology again";
    Diagnostic::new(
        Code::Syntax,
        format!("this is not {format}: {reason}"),
        help,
    )
    .at(&source.span(at..at))
}

fn turtle(source: &Arc<Source>, base: &str) -> Result<Graph, Diagnostic> {
    let parser = oxttl::TurtleParser::new().lenient().with_base_iri(base);
    let mut parser = parser
        .map_err(|error| fault(source, "Turtle", 0, error))?
        .for_slice(&*source.text);
    let triples = parser.by_ref().collect::<Result<_, _>>();
    let triples = triples.map_err(|error| {
        fault(
            source,
            "Turtle",
            error.location().start.offset as usize,
            error.message(),
        )
    })?;
    let prefixes = parser
        .prefixes()
        .map(|(prefix, namespace)| (prefix.to_owned(), namespace.to_owned()))
        .collect();
    Ok(Graph { triples, prefixes })
}

fn rdf_xml(source: &Arc<Source>, base: &str) -> Result<Graph, Diagnostic> {
    let mut plain = PlainXml::default();
    xml::read(source, &mut plain)?;
    if plain.is_owl_xml {
        let help =
            "save it as RDF/XML or Turtle: in Protégé, File > Save as, then \"RDF/XML Syntax\"";
        return Err(
            Diagnostic::new(Code::Syntax, "this is OWL/XML, which is not read", help)
                .at(&source.span(0..0)),
        );
    }
    let parser = oxrdfxml::RdfXmlParser::new().lenient().with_base_iri(base);
    let mut parser = parser
        .map_err(|error| fault(source, "RDF/XML", 0, error))?
        .for_slice(&plain.text);
    let mut triples = Vec::new();
    while let Some(triple) = parser.next() {
        let place = || {
            plain
                .places
                .iter()
                .rfind(|(own, _)| (*own as u64) < parser.buffer_position())
                .map_or(0, |place| place.1)
        };
        triples.push(triple.map_err(|error| fault(source, "RDF/XML", place(), error))?);
    }
    Ok(Graph {
        triples,
        prefixes: plain.prefixes,
    })
}

/// The file with no entities, comments or XML literals, on which the RDF parser departs from the standard.
#[derive(Default)]
struct PlainXml {
    text: String,
    /// Where each element starts, here and in the file.
    places: Vec<(usize, usize)>,
    prefixes: Vec<(String, String)>,
    open: Vec<String>,
    /// How many elements of an XML literal are open.
    literal_depth: usize,
    is_owl_xml: bool,
}

fn qualified(prefix: &str, local: &str) -> String {
    if prefix.is_empty() {
        local.to_owned()
    } else {
        format!("{prefix}:{local}")
    }
}

impl xml::Handler for PlainXml {
    fn start(&mut self, element: &Start) {
        let is_literal = |own: &xml::Attribute| {
            own.local == "parseType"
                && element.scope.namespace(own.prefix) == Some(RDF)
                && !matches!(&*own.value, "Resource" | "Collection")
        };
        if self.literal_depth > 0 || element.attributes.iter().any(is_literal) {
            self.literal_depth += 1;
            return;
        }
        if self.open.is_empty() {
            let is_rdf = element
                .attributes
                .iter()
                .any(|own| element.scope.namespace(own.prefix) == Some(RDF));
            self.is_owl_xml =
                (element.name.namespace, element.name.local) == (OWL, "Ontology") && !is_rdf;
            self.prefixes.extend(
                element
                    .declarations
                    .iter()
                    .map(|(prefix, iri)| (prefix.to_string(), iri.to_string())),
            );
        }
        let name = qualified(element.prefix, element.name.local);
        self.places.push((self.text.len(), element.offset as usize));
        _ = write!(self.text, "<{name}");
        let declarations = element
            .declarations
            .iter()
            .map(|(prefix, namespace)| match *prefix {
                "" => ("xmlns".to_owned(), &**namespace),
                prefix => (qualified("xmlns", prefix), &**namespace),
            });
        let attributes = element
            .attributes
            .iter()
            .map(|own| (qualified(own.prefix, own.local), &*own.value));
        for (key, value) in declarations
            .chain(attributes)
            .filter(|(key, _)| key != "xml:lang")
        {
            _ = write!(self.text, " {key}=\"{}\"", escape(value));
        }
        self.text.push('>');
        self.open.push(name);
    }

    fn text(&mut self, text: &str, _: u32) {
        if self.literal_depth == 0 && !text.trim_ascii().is_empty() {
            self.text.push_str(&escape(text));
        }
    }

    fn end(&mut self) {
        match self.literal_depth {
            0 => _ = write!(self.text, "</{}>", self.open.pop().unwrap_or_default()),
            _ => self.literal_depth -= 1,
        }
    }
}
